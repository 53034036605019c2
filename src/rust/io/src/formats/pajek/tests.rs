use crate::testing::*;
use crate::{Column, Note, Options};

#[test]
fn vertices_and_edges_carry_drawing_and_time() {
    let document = read(
        "",
        "% remark\n*Network Town\n*VERTICES 3\n1 \"Old mill\" 0.1 0.2 box ic Red [1-5,8-*]\n\
         3 Zoë 0.3 0.4\n*Arcs :2 \"likes\"\n1 2 2.5 c Blue l \"a b\" [3]\n*Arcs :7\n3 1\n",
    );
    assert_eq!(edges_of(&document), [(0, 1), (2, 0)]);
    assert_attributes(&document.graph_attributes, &[("name", column(["Town"]))]);
    let spells =
        |first: [f64; 2]| Column::List(vec![column(first), column::<f64>([]), column::<f64>([])]);
    let vertices = [
        ("name", column([Some("Old mill"), None, Some("Zoë")])),
        ("y", column([Some(0.2), None, Some(0.4)])),
        ("shape", column([Some("box"), None, None])),
        ("color", column([Some("Red"), None, None])),
        ("time", spells([1.0, 8.0])),
        ("end", spells([5.0, f64::INFINITY])),
    ];
    assert_attributes(&document.vertex_attributes, &vertices);
    let edges = [
        ("weight", column([Some(2.5), None])),
        ("label", column([Some("a b"), None])),
        ("time", column([Some(3.0), None])),
        ("relation", column(["likes", "7"])),
    ];
    assert_attributes(&document.edge_attributes, &edges);
    assert_eq!(round_trip("pajek", &document).edge_attributes, document.edge_attributes);
}

#[test]
fn lists_matrices_and_two_modes_give_their_edges() {
    let cases = [
        ("*Vertices 3\n*Arcslist\n1 2 -3\n", true, vec![(0, 1), (0, 2)]),
        ("*Vertices 3\n*Arcs\n1 2\n*Edgeslist\n3 1\n", true, vec![(0, 1), (2, 0), (0, 2)]),
        ("*Vertices 3\n*Arcs\n*Edges\n3 1\n", false, vec![(0, 2)]),
        ("*Vertices 2\n*Matrix\n0 1\n2 0\n", true, vec![(0, 1), (1, 0)]),
        ("*Vertices 3 1\n*Matrix\n0 4\n", false, vec![(0, 2)]),
    ];
    for (text, directed, edges) in cases {
        let document = read("", text);
        assert_eq!((document.edges.directed, edges_of(&document)), (directed, edges), "{text}");
    }
}

#[test]
fn a_project_gives_each_network_its_partitions_and_vectors() {
    let text = "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition side\n*Vertices 2\n1\n2\n\
                *Network b\n*Vertices 3\n*Arcs\n*Vector size\n*Vertices 3\n0.5\n1\n2\n";
    let (first, notes) = read_with("", text, Options::default());
    assert!(matches!(&notes[..], [Note::Message(text)] if text.contains("2 graphs")));
    assert_eq!(first.unwrap().vertex_attributes.0, [("side".into(), column([1, 2]))]);
    let second = read_with("", text, Options::default().with("index", 1)).0.unwrap();
    assert_eq!(second.vertex_attributes.0, [("size".into(), column([0.5, 1.0, 2.0]))]);
    assert_eq!(round_trip("paj", &second), second);
}

#[test]
fn faults_name_their_line() {
    let cases = [
        ("1 2\n", 1, "*Vertices"),
        ("*Vertices 3\n1 a\n2 b\n", 3, "cut off"),
        ("*Vertices 2\n1 \"a\n", 2, "closing quote"),
        ("*Vertices 2\n*Edges\n1 3\n", 3, "from 1 to 2"),
        ("*Vertices 2\n*Edges\n1 2 1 [4-\n", 3, "time intervals"),
        ("*Vertices 2\n*Matrix\n0 1\n", 3, "cut off"),
    ];
    assert_faults("pajek", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for document in weighted_documents() {
        for format in ["pajek", "paj"] {
            let mut back = round_trip(format, &document);
            back.vertex_attributes.remove("id");
            assert_eq!(back, document);
        }
    }
}
