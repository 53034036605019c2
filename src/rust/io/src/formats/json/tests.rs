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
fn a_late_node_can_show_that_a_key_holds_no_ids() {
    let text =
        r#"{"nodes": [{"id": 7, "key": "a"}, {"id": 7, "key": "b"}], "links": [["b", "a"]]}"#;
    let document = read("", text);
    assert_eq!(edges_of(&document), [(1, 0)]);
    let expected = [("id", column([7, 7])), ("name", column(["a", "b"]))];
    assert_attributes(&document.vertex_attributes, &expected);
}

#[test]
fn a_node_with_a_key_gives_directions_to_the_edges_before_it() {
    let text =
        r#"[{"source": "b", "target": "a", "undirected": true}, {"key": "a"}, {"key": "b"}]"#;
    let document = read("", text);
    assert_eq!((edges_of(&document), document.edges.directed), (vec![(0, 1)], false));
    assert_attributes(&document.edge_attributes, &[]);
}

#[test]
fn one_of_several_graphs_is_read_with_its_nodes_in_an_object() {
    let text = r#"{"graphs": [{"nodes": []},
        {"nodes": {"a": {"age": 1}, "b": {}, "a": {"age": 3}}, "edges": [["a", "b"]]}]}"#;
    let document = read_with("", text, Options::default().with("index", 1)).0.unwrap();
    assert_eq!(edges_of(&document), [(0, 1)]);
    let expected = [("age", column([Some(3), None])), ("name", column(["a", "b"]))];
    assert_attributes(&document.vertex_attributes, &expected);
}

#[test]
fn faults_name_their_place() {
    let deep = "[".repeat(100_000);
    assert_faults("json", &[("{\"nodes\": [\n{]}", 2, "malformed"), (&deep, 1, "limit")]);
    let (comma, huge) = ("{\"nodes\": [\n1,]}", "{\"nodes\": [NaN,\n1e999]}");
    assert_faults("json", &[(comma, 2, "trailing comma"), (huge, 2, "out of range")]);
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

#[test]
fn both_versions_of_cx_give_typed_attributes() {
    let first = r#"[{"metaData": []}, {"edges": [{"@id": 5, "s": 9, "t": 8, "i": "binds"}]},
        {"nodes": [{"@id": 8, "n": "a"}]}, {"nodes": [{"@id": 9, "n": "b"}]},
        {"nodeAttributes": [{"po": [8, 9], "n": "mass", "v": "2", "d": "double"}]},
        {"edgeAttributes": [{"po": 5, "n": "ids", "v": ["1", "2"], "d": "list_of_integer"}]},
        {"networkAttributes": [{"n": "name", "v": "net"}]}]"#;
    let second = r#"[{"CXVersion": "2.0"}, {"attributeDeclarations": [{
        "nodes": {"name": {"a": "n"}, "mass": {"d": "double", "v": 2}},
        "edges": {"interaction": {"a": "i"}, "ids": {"d": "list_of_integer"}}}]},
        {"networkAttributes": [{"name": "net"}]},
        {"nodes": [{"id": 8, "v": {"n": "a"}}, {"id": 9, "v": {"n": "b"}}]},
        {"edges": [{"id": 5, "s": 9, "t": 8, "v": {"i": "binds", "ids": [1, 2]}}]}]"#;
    let document = read("", first);
    assert_eq!(named_edges(&document), ["b>a"]);
    assert_attributes(&document.vertex_attributes, &[("mass", column([2.0, 2.0]))]);
    assert_attributes(
        &document.edge_attributes,
        &[("ids", crate::Column::List(vec![column([1, 2])]))],
    );
    assert_eq!(read("", second), document);
    assert!(fault("", first.replace("\"s\": 9", "\"s\": 1")).1.contains("Edge 1"));
    assert!(
        fault("", r#"[{"metaData": []}, {"status": [{"success": false}]}]"#)
            .1
            .contains("incomplete")
    );
}

#[test]
fn random_graphs_round_trip_through_cx() {
    for document in random_documents(&SCALAR_KINDS) {
        for format in ["cx", "cx2"] {
            assert_eq!(round_trip(format, &document), document, "{format}");
            assert_cuts_are_refused(format, &document);
        }
    }
}

#[test]
fn vosviewer_has_labels_and_strengths() {
    let text = r#"{"network": {"items": [{"id": 4, "label": "a", "weights": {"Links": 1}},
        {"id": 9, "label": "b"}], "links": [{"source_id": 9, "target_id": 4, "strength": 2}]}}"#;
    let document = read("", text);
    assert_eq!((named_edges(&document), document.edges.directed), (vec!["a>b".into()], false));
    assert_attributes(&document.vertex_attributes, &[("weights_Links", column([Some(1), None]))]);
    assert_attributes(&document.edge_attributes, &[("weight", column([2]))]);
    for document in weighted_documents() {
        assert_eq!(round_trip_as("vosviewer", &document), document);
    }
    assert_eq!(named_edges(&read("vosviewer", "900\t14\t2\n")), ["14>900"]);
}

#[test]
fn the_default_suits_d3_and_networkx_and_a_cyjs_file_suits_cytoscape() {
    let mut document = crate::Document::new(edgewise_core::EdgeList::new(2, true));
    document.edges.push(0, 1);
    document.edge_attributes.set("weight", column([f64::INFINITY]));
    let parsed = |format| {
        let (bytes, _) = write_with(format, &document, Options::default());
        serde_json::from_slice::<serde_json::Value>(&bytes).unwrap()
    };
    let (plain, cytoscape) = (parsed("json"), parsed("cyjs"));
    assert!(plain["links"].is_array() && plain["links"] == plain["edges"]);
    assert_eq!(
        cytoscape["elements"]["edges"][0]["data"],
        serde_json::json!({"source": "0", "target": "1"})
    );
    assert_eq!(round_trip("cyjs", &document), document);
}
