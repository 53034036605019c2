use crate::testing::*;
use crate::{Column, Options};

#[test]
fn every_dialect_gives_the_same_graph() {
    let texts = [
        r#"{"nodes": [{"name": "a", "age": 3}, {"name": "b"}],
            "links": [{"source": 0, "target": 1, "value": 2.5}]}"#,
        r#"{"directed": false, "graph": {}, "nodes": [{"id": "a", "age": 3}, {"id": "b"}],
            "edges": [{"source": "a", "target": "b", "value": 2.5}]}"#,
        r#"{"directed": false, "nodes": [{"id": "a", "age": 3}, {"id": "b"}],
            "adjacency": [[{"id": "b", "value": 2.5}], [{"id": "a", "value": 2.5}]]}"#,
        r#"{"nodes": [{"key": "a", "attributes": {"age": 3}}, {"key": "b"}],
            "edges": [{"source": "a", "target": "b", "attributes": {"value": 2.5}}]}"#,
        r#"{"elements": {"nodes": [{"data": {"id": "a", "age": 3}}, {"data": {"id": "b"}}],
            "edges": [{"data": {"source": "a", "target": "b", "value": 2.5}}]}}"#,
        r#"[{"data": {"id": "a", "age": 3}}, {"group": "nodes", "data": {"id": "b"}},
            {"data": {"source": "a", "target": "b", "value": 2.5}}]"#,
    ];
    for text in texts {
        let document = read("", text);
        assert_eq!(edges_of(&document), [(0, 1)], "{text}");
        let vertices = [("name", column(["a", "b"])), ("age", column([Some(3), None]))];
        assert_attributes(&document.vertex_attributes, &vertices);
        assert_attributes(&document.edge_attributes, &[("value", column([2.5]))]);
    }
}

#[test]
fn nested_values_are_flattened_and_pythons_words_are_numbers() {
    let text = r#"{"nodes": [{"id": 0, "at": {"x": -Infinity}, "tags": [1, 2], "word": "NaN"}]}"#;
    let expected = [
        ("at_x", column([f64::NEG_INFINITY])),
        ("tags", Column::List(vec![column([1, 2])])),
        ("word", column(["NaN"])),
    ];
    assert_attributes(&read("", text).vertex_attributes, &expected);
}

#[test]
fn faults_name_their_place() {
    let deep = "[".repeat(100_000);
    assert_faults("json", &[("{\"nodes\": [\n{]}", 2, "malformed"), (&deep, 1, "limit")]);
    let unknown = r#"{"nodes": [{"id": "a"}], "ties": [{"source": "a", "target": "a"}]}"#;
    assert!(fault("json", unknown).1.contains("\"links\""));
    let dangling = r#"{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "z"}]}"#;
    assert!(fault("json", dangling).1.contains("Edge 1 ends at \"z\""));
}

#[test]
fn random_graphs_round_trip_in_every_dialect() {
    for document in random_documents(&SCALAR_KINDS) {
        for dialect in ["d3", "networkx", "graphology", "cytoscape"] {
            let options = Options::default().with("dialect", dialect);
            assert_eq!(read("", write_with("json", &document, options).0), document, "{dialect}");
        }
        assert_cuts_are_refused("json", &document);
    }
}
