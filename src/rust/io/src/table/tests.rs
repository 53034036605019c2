//! Tables as people have them, and what must be made of each.

use super::{VertexTable, write_vertices};
use crate::testing::*;
use crate::{Column, Document, Error, Kind, Note, Options, Result, Source, Value};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

#[derive(Debug, PartialEq, Clone, Copy)]
enum Told {
    Nothing,
    Message,
    Warning,
}
use Told::*;

fn loudest(notes: &[Note]) -> Told {
    match notes.iter().any(|note| matches!(note, Note::Warning(_))) {
        true => Warning,
        false if notes.is_empty() => Nothing,
        false => Message,
    }
}

/// The edges by name, or else by position.
fn edges(document: &Document) -> String {
    match document.vertex_attributes.get("name") {
        Some(_) => named_edges(document).join(" "),
        None => edges_of(document)
            .iter()
            .map(|(a, b)| format!("#{a}>#{b}"))
            .collect::<Vec<_>>()
            .join(" "),
    }
}

/// Each case is a table with `/` for its line ends, its edges, and the loudest note.
#[track_caller]
fn assert_readings(format: &str, cases: &[(&str, &str, Told)]) {
    for &(table, expected, told) in cases {
        let (document, notes) =
            read_with(format, table.replace('/', "\n") + "\n", Options::default());
        let found = edges(&document.unwrap_or_else(|error| panic!("{table}: {error}")));
        assert_eq!((&*found, loudest(&notes)), (expected, told), "{table}: {notes:?}");
    }
}

#[test]
fn the_names_in_a_header_count_for_more_than_their_order() {
    assert_readings(
        "",
        &[
            ("object,predicate,subject/x,eats,y", "y>x", Message),
            ("Time,id1,id2,c1,c2/5,7,8,a,b", "7>8", Message),
            ("start,end,person,friend/1,5,x,y/2,6,y,z", "x>y y>z", Message),
            ("start,end,km/Ely,Rye,4/Rye,Bow,2", "Ely>Rye Rye>Bow", Nothing),
            ("start_time,end_time,start_station_id,end_station_id/1,2,30,40", "30>40", Message),
            ("send,receive,to_all,from_all/5,6,0,1", "5>6", Nothing),
            ("source,from,to/survey,x,y", "x>y", Message),
            ("from,to,source,target/x,y,p,q", "x>y", Nothing),
            ("from,to,src,dst/2020-01-01,2020-02-01,x,y", "x>y", Message),
            ("#Row,Gene A,Gene B,score/1,x,y,2/2,y,z,3", "x>y y>z", Message),
            ("person,club,score1,score2/x,golf,1,2/y,golf,2,1", "x>golf y>golf", Nothing),
            ("node1,node2,source,target/x,y,p,q/y,z,p,r", "p>q p>r", Warning),
            (":START_ID,:END_ID/88000000001,88000000002", "88000000001>88000000002", Nothing),
        ],
    );
}

#[test]
fn values_show_a_time_or_a_relation_among_the_first_columns() {
    assert_readings(
        "",
        &[
            ("20 7 8/40 7 9/60 8 9/80 9 7", "7>8 7>9 8>9 9>7", Message),
            ("2020-01-02,x,y/2020-01-01,z,w", "x>y z>w", Message),
            ("1,x,y/2,y,z", "x>y y>z", Message),
            ("ant eats bee/bee eats cod", "ant>bee bee>cod", Message),
            ("x,0.5,y/z,1.5,w", "x>y z>w", Message),
            ("a is b/c is d/e is f", "a>is c>is e>is", Warning),
            // Weights and ratings that happen to be among the ids.
            ("0 1 2/0 2 1/0 3 1", "#0>#1 #0>#2 #0>#3", Nothing),
            ("0 1 1/1 2 2/2 3 3/3 0 1", "#0>#1 #1>#2 #2>#3 #3>#0", Nothing),
            ("u,1,1/v,1,2/w,2,1", "u>1 v>1 w>2", Nothing),
        ],
    );
}

#[test]
fn a_call_that_names_its_format_keeps_the_plain_reading_and_is_warned() {
    assert_readings(
        "edgelist",
        &[
            ("ant eats bee/bee eats cod", "ant>eats bee>eats", Warning),
            ("a,b/10,11", "#10>#11", Warning),
            ("3 2/0 1 5/1 2 5", "#3>#2 #0>#1 #1>#2", Warning),
            ("person,club/x,golf/y,golf", "person>club x>golf y>golf", Warning),
        ],
    );
}

#[test]
fn a_first_row_may_be_a_header_or_a_size() {
    assert_readings(
        "",
        &[
            ("actor,movie/x,Up/y,Up", "x>Up y>Up", Message),
            ("left,right/g1,g2/g2,g3/g3,g1", "g1>g2 g2>g3 g3>g1", Message),
            ("foo,bar/x,y/y,z/z,x", "foo>bar x>y y>z z>x", Warning),
            ("user1,user2/user3,user4/user4,user1", "user1>user2 user3>user4 user4>user1", Nothing),
            (",p,q/0,x,y/1,y,z", "x>y y>z", Nothing),
            ("4 2/1 2 7/2 3 7", "#0>#1 #1>#2", Message),
            ("3/2/0 1/1 2", "#0>#1 #1>#2", Message),
            ("3 2/0 1/1 2", "#3>#2 #0>#1 #1>#2", Warning),
        ],
    );
    assert_eq!(read("", "4 2\n1 2 7\n2 3 7\n").edges.vertex_count, 4);
}

#[test]
fn rows_that_start_with_a_comment_mark_do_not_vanish() {
    assert_readings(
        "",
        &[
            ("#rain #wind/# remark/sun #rain", "#rain>#wind sun>#rain", Message),
            ("#rain sun/sun hail/hail sun", "sun>hail hail>sun", Warning),
            ("#nodes #edges/0 1", "#0>#1", Nothing),
        ],
    );
}

#[test]
fn whole_ids_are_names_under_a_header_and_otherwise_positions() {
    assert_readings(
        "",
        &[
            ("winner,loser/30,4/4,0", "30>4 4>0", Nothing),
            ("\"from\",\"to\"/30,4", "30>4", Nothing),
            ("from,to/1,0/1,2", "#1>#0 #1>#2", Nothing),
            ("from,to/30,4", "#30>#4", Warning),
            ("1 2/2 3", "#1>#2 #2>#3", Warning),
            ("0 1/1 3", "#0>#1 #1>#3", Message),
        ],
    );
    for (scale, names) in [(1, [0, 4, 30]), (70_000_000, [0, 280_000_000, 2_100_000_000])] {
        let document = read("", format!("a,b\n{},{}\n{},0\n", 30 * scale, 4 * scale, 4 * scale));
        assert_eq!(edges_of(&document), [(2, 1), (1, 0)]);
        assert_attributes(&document.vertex_attributes, &[("name", column(names))]);
    }
}

#[test]
fn matrices_and_nominations_are_told_from_edges() {
    assert_readings(
        "",
        &[
            ("from,to,weight/0,1,3/1,2,1/2,0,2", "#0>#1 #1>#2 #2>#0", Nothing),
            (",golf,polo,judo/7,1,0,1/8,0,1,0", "7>golf 7>judo 8>polo", Message),
            ("person,golf,polo/x,1,0/y,1,1", "x>golf y>golf y>polo", Message),
            (",source,target/7,1,0/8,0,1", "1>0 0>1", Nothing),
            ("id,golf,polo/5,1,0/6,0,1/7,1,1/8,1,0", "5>1 6>0 7>1 8>1", Warning),
            ("id,age,friend1,friend2/1,40,2,3.0/2,50,1,/3,60,,", "1>2 1>3 2>1", Message),
        ],
    );
    let survey = read("", "id,age,friend1,friend2\n1,40,2,3\n2,50,,\n");
    assert_attributes(&survey.vertex_attributes, &[("age", column([Some(40), Some(50), None]))]);
}

#[test]
fn columns_are_picked_by_name_or_number() {
    let options =
        Options::default().with("from", "b").with("to", 1).with("weight", "km").with("time", 4);
    let document = read_with("", "a,b,km,day,weight\nx,y,2.5,7,9\n", options).0.unwrap();
    assert_eq!(named_edges(&document), ["y>x"]);
    assert!(document.edge_attributes.names().eq(["weight", "time", "weight_2"]));
    let unweighted = read_with("", "0 1 5\n", Options::default().with("weight", false)).0.unwrap();
    assert!(unweighted.edge_attributes.names().eq(["V3"]));
    let words =
        read_with("", "from,to,w\nx,y,1\ny,z,much\n", Options::default().with("weight", 3)).0;
    assert!(matches!(words, Err(Error::Parse { line: Some(3), .. })));
}

#[test]
fn an_empty_or_cut_off_table_is_pointed_out() {
    for text in ["", "\n", "from,to\n", "# nothing\n"] {
        assert_warns("", text, "empty");
    }
    assert_warns("ncol", "", "empty");
    assert_warns("", "from,to\nAlice,Robert\nRobert,Rob", "cut off");
    assert_warns("", "0 1 1001\n1 2 1002\n2 0 1003\n0 2 10", "cut off");
    assert_eq!(read_with("", "from,to\nx,y\ny,z", Options::default()).1, []);
}

#[test]
fn many_columns_of_one_name_get_distinct_names() {
    let document = read("", format!("from,to{}\nx,y{}\n", ",w".repeat(5000), ",1".repeat(5000)));
    assert!(
        document
            .edge_attributes
            .names()
            .skip(1)
            .zip(2..)
            .all(|(name, at)| name == format!("w_{at}"))
    );
}

fn with_vertices(edges: &str, vertices: &str, options: Options) -> (Result<Document>, Vec<Note>) {
    with_context(&options, |context| {
        let vertices = VertexTable { source: source(vertices), options: &Options::default() };
        crate::read_with_vertices(source(edges), Some(vertices), None, context)
    })
}

#[test]
fn a_table_of_vertices_is_matched_by_the_column_that_has_the_ids() {
    let tables = [
        ("from,to\nx,y\n", "name,age\nz,3\ny,2\nx,1\n"),
        ("x y\n", "z 3\ny 2\nx 1\n"),
        ("from,to\nx,y\n", "People\n\"\",age,who\n1,3,z\n2,2,y\n3,1,x\n"),
        ("Source,Target\n10,20\n", "age;Id;name\n3;30;z\n2;20.0;y\n1;10;x\n"),
        ("3 2\n", "name,age\nz,30\ny,20\nx,10\n"),
    ];
    for (edges, vertices) in tables {
        let document = with_vertices(edges, vertices, Options::default()).0.unwrap();
        assert_eq!(edges_of(&document), [(2, 1)], "{vertices}");
        assert_attributes(&document.vertex_attributes, &[("name", column(["z", "y", "x"]))]);
    }
    let (document, notes) = with_vertices("x,y\nx,y\n", "name,age\nx,1\n", Options::default());
    assert_attributes(&document.unwrap().vertex_attributes, &[("age", column([Some(1), None]))]);
    assert_eq!(loudest(&notes), Warning);
    for (vertices, words) in [("name\nx\ny\nx\n", "Line 4"), ("name\nv\nw\n", "`vertex_id`")] {
        let message =
            with_vertices("x y\n", vertices, Options::default()).0.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}

/// Names that have a role somewhere, and text that a spreadsheet would run.
#[rustfmt::skip]
const LOADED_WORDS: [&str; 30] = [
    "source", "target", "src", "dst", "from", "to", "time", "end", "start", "Weight", "weight",
    "type", "Type", "id", "name", "position", "node1", "node2", "friend1", "friend2", "friend3",
    "undirected", "2020", "=1+1", "'=1+1", "@SUM(A1,B1)", "-x", "@ann", "(a", "b)",
];

/// A graph whose names, attributes and values are drawn from [`LOADED_WORDS`].
fn loaded_document(mut document: Document, rng: &mut Xoshiro256PlusPlus) -> Document {
    let mut words = LOADED_WORDS;
    words.shuffle(rng);
    if rng.random() {
        document
            .vertex_attributes
            .set("name", column(words[..document.edges.vertex_count].iter().copied()));
    } else {
        document.vertex_attributes.remove("name");
    }
    let lens = [document.edges.vertex_count, document.edges.edge_count()];
    for (attributes, len) in
        [&mut document.vertex_attributes, &mut document.edge_attributes].into_iter().zip(lens)
    {
        words.shuffle(rng);
        for name in words.iter().filter(|name| **name != "name").take(rng.random_range(0..8)) {
            let (kind, word) =
                (rng.random_range(0..3), ["undirected", "=A1", "''-x y"][rng.random_range(0..3)]);
            let mut value = |_| match kind {
                0 => Value::Integer(rng.random_range(0..3)),
                1 => Value::Date(rng.random_range(0..9).into()),
                _ => Value::Text(word),
            };
            attributes.set(name, column((0..len).map(&mut value)));
        }
    }
    document
}

#[test]
fn our_tables_come_back_whatever_their_attributes_are_called() {
    let (rng, folder) = (&mut Xoshiro256PlusPlus::seed_from_u64(1), tempfile::tempdir().unwrap());
    let documents =
        (0..8).flat_map(|_| random_documents(&[])).filter(|all| all.edges.edge_count() > 0);
    for (mut document, count) in documents.zip(0..) {
        document = loaded_document(document, rng);
        let (format, is_guarded) = (["csv", "tsv"][count % 2], count % 5 > 0);
        let guard = || Options::default().with("guard_formulas", is_guarded);
        let (edges, _) = write_with(format, &document, guard().with("vertices", true));
        let path = folder.path().join("vertices");
        with_context(&guard(), |context| write_vertices(&document, &path, Some(format), context))
            .0
            .unwrap();
        let [edges, vertices] =
            [edges, std::fs::read(path).unwrap()].map(|bytes| String::from_utf8(bytes).unwrap());
        let options = match document.edges.directed {
            true => Options::default(),
            false => Options::default().with("directed", false),
        };
        let (back, notes) = with_vertices(&edges, &vertices, options.clone());
        assert_eq!((back.as_ref(), &notes[..]), (Ok(&document), &[][..]), "{edges}{vertices}");
        let alone = read_with("", &edges, options).0.unwrap();
        assert_eq!(
            (edge_set(&alone), &alone.edge_attributes),
            (edge_set(&document), &document.edge_attributes)
        );
        let runs = |field: &str| super::formulas::is_formula(field.trim_start_matches('"'));
        assert!(!is_guarded || !(edges + &vertices).split([',', '\t', '\n']).any(runs));
    }
}

#[test]
fn an_apostrophe_in_an_unguarded_table_stays() {
    assert_eq!(named_edges(&read("", "from,to\n\"'=1\",=2\n")), ["'=1>=2"]);
}

#[test]
fn the_cells_of_a_sheet_keep_their_types() {
    let cells = |values: [Value; 4]| Column::List(values.map(|value| column([value])).into());
    let (text, day) = (Value::Text, Value::DateTime(86_400.0));
    let mut frame = crate::Attributes::default();
    frame.set("1", cells([text("Title"), text("from"), Value::Double(7.0), text("#x")]));
    frame.set("2", cells([Value::Missing, text("to"), text("y"), text("y")]));
    frame.set("3", cells([Value::Missing, text("code"), text("12"), text("13")]));
    frame.set("4", cells([Value::Missing, text("day"), day, Value::Missing]));
    let source: Source = super::frame::to_source(&frame, false, &Default::default()).unwrap();
    let document =
        with_context(&Options::default(), |context| crate::read(source, None, context)).0.unwrap();
    assert_eq!(named_edges(&document), ["7>y", "#x>y"]);
    assert_attributes(&document.edge_attributes, &[("code", column(["12", "13"]))]);
    assert_eq!(document.edge_attributes.get("day").map(Column::kind), Some(Kind::Date));
}
