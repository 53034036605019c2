use crate::Options;
use crate::testing::*;

#[test]
fn a_flow_problem_has_terminals_and_capacities() {
    let document = read("", "c pipes\np max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 7\n");
    let facts =
        [("problem", column(["max"])), ("source", column([0.0])), ("target", column([2.0]))];
    assert_attributes(&document.graph_attributes, &facts);
    assert_attributes(&document.edge_attributes, &[("capacity", column([5.0, 7.0]))]);
    assert_eq!(round_trip("dimacs", &document), document);

    let mut options = Options::default().with("source", 2).with("target", 1);
    options.insert("capacity", column([8, 9]));
    let (bytes, _) = write_with("dimacs", &document, options);
    assert_eq!(bytes, b"p max 3 2\nn 3 s\nn 2 t\na 1 2 8\na 2 3 9\n");
}

#[test]
fn unlabelled_vertices_of_an_edge_problem_go_by_their_number() {
    let document = read("", "p edge 3 1\nn 2 40\ne 1 3\n");
    assert_attributes(&document.vertex_attributes, &[("label", column([1.0, 40.0, 3.0]))]);
    assert_eq!(round_trip("dimacs", &document), document);
}

#[test]
fn faults_name_their_line() {
    let cases = [
        ("e 1 2\n", 1, "problem line"),
        ("p sp 2 3\na 1 2 5\n", 2, "cut off"),
        ("p sp 2 1\na 1 3 5\n", 2, "from 1 to 2"),
        ("p max 2 0\nn 1 s\nn 2 s\n", 3, "second source"),
    ];
    assert_faults("dimacs", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for document in weighted_documents() {
        let back = round_trip_as("dimacs", &document);
        assert_eq!((back.edges, back.edge_attributes), (document.edges, document.edge_attributes));
    }
}
