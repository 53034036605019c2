use crate::testing::*;

#[test]
fn chains_subgraphs_and_defaults_are_expanded() {
    let document = read(
        "",
        r#"/* remark */ DiGraph "my " + "net" {
          rankdir = LR
          a -> { b; c } -> d [weight=2]   // four edges
          subgraph cluster_x { node [shape=box] edge [weight=-.5] e:out:n -> a }
          f [label=<<b>bold</b>>]; "say \"f\"" }"#,
    );
    assert_eq!(edges_of(&document), [(0, 1), (0, 2), (1, 3), (2, 3), (4, 0)]);
    let graph = [("name", column(["my net"])), ("rankdir", column(["LR"]))];
    assert_attributes(&document.graph_attributes, &graph);
    let only = |row, len, text| column((0..len).map(|at| (at == row).then_some(text)));
    let vertices = [
        ("name", column(["a", "b", "c", "d", "e", "f", "say \"f\""])),
        ("shape", only(4, 7, "box")),
        ("label", only(5, 7, "<b>bold</b>")),
    ];
    assert_attributes(&document.vertex_attributes, &vertices);
    let edges = [("weight", column([2.0, 2.0, 2.0, 2.0, -0.5])), ("tailport", only(4, 5, "out:n"))];
    assert_attributes(&document.edge_attributes, &edges);
}

#[test]
fn a_strict_graph_merges_repeated_edges() {
    let document = read("", "strict graph { a -- b [w=1]; b -- a [w=2] }");
    assert_eq!(edges_of(&document), [(0, 1)]);
    assert_attributes(&document.edge_attributes, &[("w", column([2]))]);
}

#[test]
fn faults_name_their_line() {
    let deep = format!("graph {{\n{}", "{".repeat(100_000));
    let cases = [
        ("graph {\na -> b }", 2, "\"--\""),
        ("graph {\na [x=\"1] }", 2, "closing quote"),
        ("graph {\na -- }", 2, "a vertex"),
        (&deep, 2, "nesting"),
    ];
    assert_faults("dot", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for mut document in random_documents(&SCALAR_KINDS) {
        assert_eq!(sorted(round_trip("dot", &document)), sorted(document.clone()));
        assert_cuts_are_refused("dot", &document);
        document.vertex_attributes.remove("name");
        assert_eq!(round_trip("dot", &document), document);
    }
}
