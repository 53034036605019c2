use crate::Options;
use crate::testing::*;

#[test]
fn every_layout_gives_the_same_path() {
    let bodies = [
        "n=3\nlabels: a,b,c\ndata:\n0 1 0\n0 0 1\n0 0 0\n",
        "N = 3, FORMAT = FULLMATRIX LABELS:\na\nb\nc\nDATA:\n010\n001\n000\n",
        "n 3 diagonal absent labels:\na b c\ndata: 1 0 0 1 0 0",
        "n=3\nlabels embedded\ndata:\n a b c\na 0 1 0\nb 0 0 1\nc 0 0 0\n",
        "n=3 format=upperhalf\nlabels: a b c\ndata:\n0 1 0\n0 1\n0\n",
        "n=3 format=lh diagonal=absent\nlabels: a b c\ndata:\n1\n0 1\n",
        "n=3 format=edgelist1\nlabels embedded:\ndata:\na b\nb c\n",
        "n=3 format=nodelist1\nlabels: a b c\ndata:\n1 2\n2 3\n3\n",
        "n=3 format=nodelist1b\nlabels: a b c\ndata:\n1 2\n1 3\n0\n",
    ];
    for body in bodies {
        let document = read("", format!("DL {body}"));
        assert_eq!(edges_of(&document), [(0, 1), (1, 2)], "{body}");
        assert_attributes(&document.vertex_attributes, &[("name", column(["a", "b", "c"]))]);
    }
}

#[test]
fn two_modes_and_several_matrices() {
    let text = "dl nr=1 nc=2 nm=2\nrow labels: ann\ncolumn labels: golf chess\n\
                matrix labels: plays likes\ndata:\n1 0\n0 2.5\n";
    let mut document = read_with("", text, Options::default().with("index", 1)).0.unwrap();
    assert_eq!(edges_of(&document), [(0, 2)]);
    assert_eq!(document.graph_attributes.remove("name"), Some(column(["likes"])));
    assert_attributes(&document.vertex_attributes, &[("type", column([false, true, true]))]);
    assert_attributes(&document.edge_attributes, &[("weight", column([2.5]))]);
    assert_eq!(round_trip("dl", &document), document);
}

#[test]
fn faults_name_their_line() {
    let cases = [
        ("dl n=2\n", 1, "cut off"),
        ("dl\ndata:\n0", 2, "the size"),
        ("dl n=2\nformat=round\n", 2, "a format"),
        ("dl n=2\ndata:\n0 1\n1\n", 4, "cut off"),
        ("dl n=2\ndata:\n0 1\n1 0\n1 1\n", 5, "end of the data"),
        ("dl n=2 format=el1\nlabels embedded\ndata:\na b\nb c\n", 5, "one of the labels"),
    ];
    assert_faults("dl", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for document in weighted_documents() {
        assert_eq!(round_trip_as("dl", &document), document);
    }
}
