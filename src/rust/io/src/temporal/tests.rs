use crate::testing::*;
use crate::{Column, Document, Error, Kind, Options, Result, Value};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Text stamps sort by their bytes here.
fn load_with(content: impl AsRef<[u8]>, options: Options) -> Result<Document> {
    with_context(&options, |context| {
        let events = super::read(source(content), None, None, context)?;
        let texts = events.text_stamps(context.job)?.unwrap_or_default();
        let rank = |text| texts.iter().filter(|other| *other < text).count() as u32;
        events.arrange(&texts.iter().map(rank).collect::<Vec<_>>(), context.job)
    })
    .0
}

fn load(content: impl AsRef<[u8]>) -> Document {
    load_with(content, Options::default()).unwrap()
}

fn saved(document: &Document, format: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("graph");
    let write =
        |context: &crate::Context| super::write(document.clone(), &path, Some(format), context);
    with_context(&Options::default(), write).0.unwrap();
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn a_table_and_gml_give_the_same_graph_in_time_order() {
    let table = load("8 40 10\n9 -1 2\n5 40 2\n12 -1 2\n40 5 2\n8 -1 3\n5 -1 7\n");
    assert_eq!(table.vertex_attributes.get("name"), Some(&column(["5", "40", "9", "12", "8"])));
    assert_eq!(table.vertex_attributes.get("time"), Some(&column([2.0, 2.0, 2.0, 2.0, 3.0])));
    assert_eq!(edges_of(&table), [(0, 1), (1, 0), (4, 1)]);
    assert_eq!(table.edge_attributes.0, [("time".into(), column([2.0, 2.0, 10.0]))]);
    let gml = "graph [ directed 1
        node [ id 12 time 2 isolated 1 ] node [ id 40 time NULL isolated 0 ]
        node [ id 8 time 3 isolated 1 ] node [ id 9 time 2 isolated 1 ] node [ id 5 isolated 0 ]
        edge [ source 5 target 40 time 2 ] edge [ source 8 target 40 time 10 ]
        edge [ source 40 target 5 time 2 ] ]";
    assert_eq!(load(gml), table);
    assert_eq!(saved(&table, "edgelist"), "5 40 2\n40 5 2\n9 -1 2\n12 -1 2\n8 -1 3\n8 40 10\n");
}

#[test]
fn ends_are_stamps_that_follow_their_edges() {
    let with_end = |content| {
        let options = Options::default().with("end", "until");
        load_with(content, options).map(|document| document.edge_attributes.0)
    };
    let expected = [("time", column([1.0, 5.0])), ("end", column([4.0, 5.0]))];
    let expected = Ok(expected.map(|(name, values)| (name.to_owned(), values)).to_vec());
    assert_eq!(with_end("from,to,time,until\na,b,5,5\nc,-1,0,\nb,c,1,4\n"), expected);
    let gml = "graph [ node [ id 1 ] node [ id 2 ]
        edge [ source 1 target 2 until 5 time 5 ] edge [ source 2 target 1 until 4 time 1 ] ]";
    assert_eq!(with_end(gml), expected);
    for table in
        ["from,to,time,until\na,b,1,\nb,c,3,2\n", "from,to,time,until\na,b,1,\nb,c,3,soon\n"]
    {
        assert!(matches!(with_end(table), Err(Error::Parse { line: Some(3), .. })), "{table}");
    }
}

#[test]
fn stamps_are_numbers_dates_or_text() {
    let times = |text| load(text).edge_attributes.remove("time").unwrap();
    assert_eq!(times("a b 010\nb c -1.5\n"), column([-1.5, 10.0]));
    assert_eq!(times("a,b,13/01/1970\nb,c,02/01/1970\n"), Column::Date(vec![1.0, 12.0]));
    assert_eq!(
        times("a b 1970-01-01 00:01:00\nb c 1970-01-01\n"),
        column([Value::DateTime(0.0), Value::DateTime(60.0)])
    );
    assert_eq!(times("1 2 spring\n2 3 autumn\n"), column(["autumn", "spring"]));
    assert_eq!(times("src,dst,rating,Timestamp\n1,2,5,99\n"), column([99.0]));
    assert_eq!(times("1 2 9007199254740993\n"), Column::Int64(vec![(1 << 53) + 1]));
}

#[test]
fn columns_are_picked_by_number_or_name() {
    let options = Options::default().with("from", "B").with("to", 2).with("time", "when");
    let document = load_with("when,a,b,kind\n2,x,y,late\n1,y,z,early\n", options).unwrap();
    assert_eq!(document.vertex_attributes.get("name"), Some(&column(["z", "y", "x"])));
    assert_eq!(document.edge_attributes.get("kind"), Some(&column(["early", "late"])));
    for options in
        [Options::default().with("time", 1).with("from", 1), Options::default().with("time", 9)]
    {
        assert!(matches!(load_with("1 2 3\n", options), Err(Error::Argument(_))));
    }
}

#[test]
fn faults_name_their_place() {
    let cases = [
        ("1 2\n2 3\n", "Line 1: Expected a time stamp in column 3"),
        ("1 2 0\n2 3\n3 4 1\n", "Line 2: Expected a time stamp"),
        ("1 2 0\n2 3 1\n3 4 x\n", "Line 3: Expected a number"),
        ("1 2 2020-01-30\n2 3 2020-02-30\n", "Line 2: Expected a date"),
        ("1 2 03/04/2020\n", "Line 1: The date"),
        ("1 2 0\n-1 2 0\n", "Line 2: Expected a vertex"),
        ("graph [ node [ id 1 ] edge [ source 1 target 1 ] ]", "The edges have no attribute"),
        ("graph [ node [ id 1 time NULL isolated 1 ] ]", "Node \"1\": Expected a time"),
    ];
    for (text, start) in cases {
        let message = load_with(text, Options::default()).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn random_networks_round_trip_through_every_format() {
    for (seed, mut document) in random_documents(&SCALAR_KINDS).enumerate() {
        let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed as u64);
        let kind = [Kind::Integer, Kind::Double, Kind::Date, Kind::DateTime, Kind::Text][seed % 5];
        let mut stamp = |_| match (kind, rng.random_range(0..6)) {
            (Kind::Integer, step) => Value::Integer(step),
            (Kind::Double, step) => Value::Double(step as f64 / 3.0),
            (Kind::Date, step) => Value::Date(step as f64),
            (Kind::DateTime, step) => Value::DateTime(1e9 + step as f64 / 3.0),
            (_, step) => Value::Text(["a b", "c,d", "#e", "f", "g\"", "h"][step as usize]),
        };
        document.graph_attributes.0.clear();
        document.vertex_attributes.0.truncate(1);
        document
            .vertex_attributes
            .set("time", crate::testing::column((0..document.edges.vertex_count).map(&mut stamp)));
        document
            .edge_attributes
            .set("time", crate::testing::column((0..document.edges.edge_count()).map(&mut stamp)));
        let ordered = load(saved(&document, "gml"));
        assert_eq!(ordered.edges.edge_count(), document.edges.edge_count());
        for format in ["edgelist", "csv", "tsv", "gml"] {
            let text = saved(&ordered, format);
            assert_eq!(load(&text), ordered, "{text}");
        }
    }
}

#[test]
fn times_and_ends_are_found_by_name_or_by_value() {
    let tables = [
        "onset,terminus,tail,head,onset.censored\n1,4,7,8,FALSE\n2,5,8,9,FALSE\n",
        "start_time,end_time,send_col,receive_col\n1,4,7,8\n2,5,8,9\n",
        "Source,Target,timeset\n7,8,\"<[1.0, 4.0]>\"\n8,9,\"<[2.0, 5.0]>\"\n",
    ];
    for table in tables {
        let document = load(table);
        assert_eq!(named_edges(&document), ["7>8", "8>9"], "{table}");
        let spells = [("time", column([1.0, 2.0])), ("end", column([4.0, 5.0]))];
        assert_attributes(&document.edge_attributes, &spells);
    }
    assert_eq!(
        named_edges(&load("20\t7\t8\n40\t7\t9\n60\t8\t9\n80\t9\t7\n")),
        ["7>8", "7>9", "8>9", "9>7"]
    );
    let rated = load("7,8,5,1500000009\n8,9,1,1500000001\n");
    assert_attributes(&rated.edge_attributes, &[("time", column([1500000001.0, 1500000009.0]))]);
    // This is how our own files look, whatever else their values suggest.
    assert_eq!(named_edges(&load("20 7 7\n40 9 8\n60 8 9\n80 7 9\n"))[0], "20>7");
}

#[test]
fn each_time_of_a_set_is_an_edge() {
    let times = |sets: [&str; 2]| {
        let table = format!(
            "Source,Target,Type,timeset\na,b,Undirected,\"{}\"\nb,c,Directed,\"{}\"\n",
            sets[0], sets[1]
        );
        let document = load(table);
        (
            document.edge_attributes.get("time").cloned(),
            document.edge_attributes.get("end").cloned(),
        )
    };
    assert_eq!(times(["<[1]>", "<[2, 3, 4]>"]), (Some(column([1.0, 1.0, 2.0, 3.0, 4.0])), None));
    let ends = column([Some(2.0), Some(2.0), Some(4.0), None]);
    assert_eq!(
        times(["<[1, 2]>", "<[3, 4]; [5, Infinity]>"]),
        (Some(column([1.0, 1.0, 3.0, 5.0])), Some(ends))
    );
}

#[test]
fn spells_of_nanoseconds_are_compared_exactly() {
    let spell = |end: i64| {
        load_with(format!("a,b,start,end\nx,y,{},{end}\n", (1i64 << 60) + 1), Options::default())
    };
    assert!(spell((1 << 60) + 2).is_ok() && spell((1 << 60) - 1).is_err());
}
