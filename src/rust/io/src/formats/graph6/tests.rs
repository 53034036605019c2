use crate::testing::*;
use crate::{Document, Options};
use edgewise_core::EdgeList;

fn sorted_edges(document: &Document) -> Vec<(u32, u32)> {
    let mut edges = edges_of(document);
    edges.sort();
    edges
}

#[test]
fn the_examples_of_the_specification_are_read_and_written() {
    let cases = [
        ("graph6", "DQc\n", 5, vec![(0, 2), (0, 4), (1, 3), (3, 4)]),
        ("sparse6", ":Fa@x^\n", 7, vec![(0, 1), (0, 2), (1, 2), (5, 6)]),
        ("digraph6", "&DI?AO?\n", 5, vec![(0, 2), (0, 4), (3, 1), (3, 4)]),
    ];
    for (format, text, count, edges) in cases {
        let document = read("", format!(">>{format}<<{text}"));
        assert_eq!((document.edges.vertex_count, sorted_edges(&document)), (count, edges));
        assert_eq!(write_with(format, &document, Options::default()).0, text.as_bytes());
    }
}

#[test]
fn each_line_is_a_graph() {
    let second = read_with("g6", "A?\nA_\n", Options::default().with("index", 1)).0.unwrap();
    assert_eq!(edges_of(&second), [(0, 1)]);
    assert_faults("g6", &[("DQ\n", 1, "2 characters"), ("\nD!c\n", 2, "from ? to ~")]);
    assert_faults("g6", &[(":&COaC\n", 1, "from ? to ~")]);
}

#[test]
fn sizes_at_which_the_encoding_changes_round_trip() {
    for count in [2, 3, 4, 8, 16, 62, 63, 64, 258_047, 258_048] {
        let mut document = Document::new(EdgeList::new(count, false));
        document.edges.push(0, count as u32 - 2);
        assert_eq!(round_trip("sparse6", &document), document);
    }
}

#[test]
fn random_graphs_round_trip() {
    for document in random_documents(&[]) {
        let (back, mut edges) = (round_trip("graph6", &document), sorted_edges(&document));
        if document.edges.directed {
            edges.dedup();
        }
        assert_eq!(sorted_edges(&back), edges);
        assert_eq!(back.edges.vertex_count, document.edges.vertex_count);
    }
}
