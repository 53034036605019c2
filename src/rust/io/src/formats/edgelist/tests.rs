use crate::testing::*;
use crate::{Column, Document, Error, Kind, Note, Options, Value};

fn with(text: &str, options: Options) -> Document {
    read_with("edgelist", text, options).0.unwrap()
}

#[test]
fn pairs_are_split_by_any_white_space() {
    let texts = [
        "0 1\n1 2\n2 0\n",
        "0 1 1 2 2 0",
        "0 1  1 2\n2\t0",
        "0\n1\n1\n2\n2\n0\n",
        "# c\n0,1\n\n1,2\n2.0,0\n",
    ];
    for text in texts {
        let document = read("", text);
        assert_eq!(edges_of(&document), [(0, 1), (1, 2), (2, 0)], "{text}");
        assert_eq!((document.edges.vertex_count, document.edge_attributes.0.len()), (3, 0));
    }
    assert_eq!(
        edges_of(&with("0 1 1 2\n2 3 3 0\n", Options::default().with("pairs", true))).len(),
        4
    );
    assert_eq!(with("", Options::default().with("n", 4)).edges.vertex_count, 4);
}

#[test]
fn a_file_as_people_save_it_equals_the_clean_one() {
    let clean = read("", "from,to,weight,day\nAnn Lee,Bob,1.5,2020-04-03\nBob,Cy,2,2020-04-13\n");
    assert_eq!(named_edges(&clean), ["Ann Lee>Bob", "Bob>Cy"]);
    assert_eq!(clean.edge_attributes.get("weight"), Some(&column([1.5, 2.0])));
    assert_eq!(clean.edge_attributes.get("day"), Some(&Column::Date(vec![18355.0, 18365.0])));
    for text in [
        "Friends, 2020;;;\r\n;;;\r\nFROM;TO;Weight;day;\r\nAnn Lee;Bob;1,5;03.04.2020;\r\nBob;Cy;2;13.04.2020;\r\n;;;",
        "sep=|\nfrom|to|weight|day\n Ann Lee | Bob |1.5|4/3/2020\nBob|Cy|2|4/13/2020",
        "A list of my friends\n\nwho whom weight day\n\"Ann Lee\" Bob 1.5 2020-04-03\nBob Cy 2 2020-04-13\n",
        "\"\",\"a\",\"b\",\"weight\",\"day\"\n\"1\",\"Ann Lee\",\"Bob\",\"1.5\",\"3 Apr 2020\"\n\"2\",\"Bob\",\"Cy\",\"2\",\"13 Apr 2020\"\n",
        "#source\ttarget\tweight\tday\nAnn Lee\tBob\t1,5\t2020/04/03\nBob\tCy\t2\t2020/04/13\n",
        "weight,Target,Source,day\n1.5,Bob,Ann Lee,2020-04-03\nweight,Target,Source,day\n2,Cy,Bob,2020-04-13\n",
    ] {
        assert_eq!(read("", text), clean, "{text}");
    }
}

#[test]
fn further_columns_become_attributes() {
    let weight = |text| read("", text).edge_attributes.remove("weight").unwrap();
    assert_eq!(weight("0 1 5\n1 2 7\n"), column([5, 7]));
    assert_eq!(weight("a b\nb c 2.5\n"), column([None, Some(2.5)]));
    assert_eq!(weight("a b {}\nb c {'weight': 2, 'k': 'x, y'}\n"), column([None, Some(2)]));
    let konect = read("", "% sym posweighted\n% 1 2 2\n1 2\t3\t99\n");
    assert!(!konect.edges.directed && konect.edge_attributes.names().eq(["weight", "time"]));
    assert_eq!(named_edges(&read("", "% bip unweighted\n1 1\n2 1\n")), ["a1>b1", "a2>b1"]);
    let gephi = read("", "Source,Target,Type\na,b,Directed\nb,c,Undirected\n");
    assert_eq!(named_edges(&gephi), ["a>b", "b>c", "c>b"]);
}

#[test]
fn ids_are_positions_or_names() {
    let ids = |mode| Options::default().with("ids", mode);
    let (document, notes) = read_with("", "1 2\n", Options::default());
    assert_eq!(document.unwrap().edges.vertex_count, 3);
    assert!(matches!(&notes[..], [Note::Warning(text)] if text.contains("0 never occurs")));
    assert_eq!(named_edges(&with("70000 -5\n2 70000\n", ids("name"))), ["70000>-5", "2>70000"]);
    assert_eq!(named_edges(&read("", "007 7\nNA 7\n")), ["007>7", "NA>7"]);
    for text in ["1 2000000000\n", "1 123456789012345678901234\n"] {
        assert!(fault("", text).1.contains("ids = \"name\""));
    }
    assert_eq!(with("1 2000000\n", ids("position")).edges.vertex_count, 2_000_001);
    let refused = read_with("", "0 1\n# c\n1 x\n", ids("position")).0;
    assert!(matches!(refused, Err(Error::Parse { line: Some(3), .. })));
}

#[test]
fn faults_name_their_line() {
    let cases = [
        ("0 1\n1 2\n2", 3, "a vertex in column 2"),
        ("a b\nb c\nc\nd e\n", 3, "a vertex in column 2"),
        ("0 1 5\n1 2 6\n2 3", 3, "cut off"),
        ("from,to\na,b\n,c\n", 3, "a vertex in column 1"),
        ("from,to\na,b\nLee, Ann,c\n", 3, "2 fields as in the header"),
        ("from,to\na,\"b\nc,d\n", 2, "closing quote"),
        ("a,b,01/01/2020\n\nb,c,03/04/2020\n", 3, "date_order"),
        ("a b {}\nb c {'w' 2}\n", 2, "attributes like"),
    ];
    assert_faults("", &cases);
}

#[test]
fn a_row_that_may_be_a_comment_is_not_dropped_in_silence() {
    let text = "from,to\n#rstats,data\na,b\n";
    assert!(matches!(&read_with("", text, Options::default()).1[..], [Note::Warning(_)]));
    assert_eq!(named_edges(&with(text, Options::default().with("comment", ""))).len(), 2);
}

#[test]
fn a_damaged_cell_that_changes_the_reading_is_pointed_out() {
    let cases = [
        ("0 1\n1 2\n2 3x\n", "\"3x\""),
        ("a,b,1\nb,c,2\nc,a,(3)\n", "\"(3)\" on line 3"),
        ("a,b,\"1,5\"\nb,c,2\n", "`decimal"),
        ("#a,b\nc,d\nd,c\n", "Line 1"),
    ];
    for (text, words) in cases {
        let notes = read_with("", text, Options::default()).1;
        assert!(matches!(&notes[..], [Note::Warning(found)] if found.contains(words)), "{notes:?}");
    }
}

#[test]
fn stretches_join_up_whatever_they_cut() {
    let rows = 120_000u32;
    let plain: String = (0..rows).map(|row| format!("{row} {}\n", row * 7 % rows)).collect();
    assert!(read("", &plain).edges.edges().eq((0..rows).map(|row| (row, row * 7 % rows))));
    let quoted: String =
        (0..rows).map(|row| format!("v{row},v{},\"a\n\n\nb,c\"\n", row + 1)).collect();
    let document = read("", format!("from,to,note\n{quoted}"));
    assert!(document.edges.edges().eq((0..rows).map(|row| (row, row + 1))));
    let notes = document.edge_attributes.get("note").unwrap();
    assert!(notes.values().all(|note| note == Value::Text("a\n\n\nb,c")));
    assert_eq!(fault("", plain + "5\n6 7\n").0, Some(rows as usize + 1));
}

#[test]
fn random_graphs_round_trip() {
    for document in random_documents(&SCALAR_KINDS) {
        let options = || Options::default().with("directed", document.edges.directed);
        let (bytes, _) = write_with("edgelist", &document, Options::default());
        let count = document.edges.vertex_count as i64;
        let back = read_with("", bytes, options().with("n", count)).0.unwrap();
        let mut sorted = edges_of(&document);
        sorted.sort();
        assert_eq!((edges_of(&back), back.edges.vertex_count as i64), (sorted, count));
        for format in ["csv", "tsv"].into_iter().filter(|_| document.edges.edge_count() > 0) {
            let (bytes, notes) = write_with(format, &document, Options::default());
            let back = read(format, bytes);
            assert_eq!(named_edges(&back), named_edges(&document));
            for (name, column) in document.edge_attributes.iter() {
                let warned = |note: &Note| matches!(note, Note::Warning(text) if text.contains("no types") && text.contains(&format!("\"{name}\"")));
                let same = back.edge_attributes.get(name) == Some(column);
                assert!(same || notes.iter().any(warned), "{name}");
                assert!(same || column.len() < 9 || column.kind() == Kind::Int64, "{name}");
            }
        }
    }
}
