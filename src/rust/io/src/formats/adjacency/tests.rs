use crate::testing::*;
use crate::{Document, Options};

fn read_as(text: &str, options: Options) -> Document {
    read_with("adjacency", text, options).0.unwrap()
}

#[test]
fn names_may_be_on_either_side_and_in_another_order() {
    let texts = [
        ",a,b\na,0,1\nb,0,0\n",
        "\"a\" \"b\"\n\"a\" 0 1\n\"b\" 0 0\n",
        "# remark\na\t0\t1\nb\t0\t0\n",
        "a;b\n0;1,0\n0;0\n",
        ",A,B\na,0,1\nb,0,0\n",
        "Survey of 2020,,\nwho,b,a\na,1,\nb,,\n,,\n",
    ];
    for text in texts {
        let document = read("adjacency", text);
        assert_eq!(edges_of(&document), [(0, 1)], "{text}");
        assert_attributes(&document.vertex_attributes, &[("name", column(["a", "b"]))]);
    }
}

#[test]
fn cells_are_counts_unless_an_attribute_takes_them() {
    let text = "0 2\n3 0\n";
    assert_eq!(read("adjacency", text).edges.edge_count(), 5);
    for (mode, weight) in [("max", 3.0), ("min", 2.0), ("plus", 5.0), ("lower", 3.0)] {
        let document = read_as(text, Options::default().with("attribute", "w").with("mode", mode));
        assert_attributes(&document.edge_attributes, &[("w", column([weight]))]);
    }
    assert!(read_with("adjacency", text, Options::default().with("directed", false)).0.is_err());
    assert!(fault("adjacency", "0 1e12\n0 0\n").1.contains("`attribute"));
}

#[test]
fn a_rectangle_has_two_modes() {
    let document = read("adjacency", ",x,y\nann,0,1\n");
    assert_eq!((edges_of(&document), document.edges.directed), (vec![(0, 2)], false));
    assert_attributes(&document.vertex_attributes, &[("type", column([false, true, true]))]);
    assert_eq!(round_trip("adjacency", &document), document);
}

#[test]
fn a_matrix_is_told_from_an_edge_list_unless_the_extension_says_more() {
    let count = |text: &str, name: &str| {
        let source = crate::Source::from_bytes(text.into(), name, &Default::default()).unwrap();
        let read = with_context(&Options::default(), |context| crate::read(source, None, context));
        read.0.unwrap().edges.edge_count()
    };
    assert_eq!(count(",golf,chess\nann,1,1\nbob,0,1\n", "a.csv"), 3);
    assert_eq!(count(",source,target\nfirst,1,1\nsecond,0,1\n", "a.csv"), 2);
    assert_eq!(count("a,b,c\n1,.5,.2\n.5,1,.3\n.2,.3,1\n", "a.csv"), 9);
    let either = "0 1 1\n1 0 1\n1 1 0\n";
    assert_eq!((count(either, "a.txt"), count(either, "a.ncol")), (6, 3));
}

#[test]
fn faults_name_their_line() {
    let cases = [
        ("0 1 0\n1 0\n0 0 0\n", 2, "3 cells"),
        (",a,b\na,0,1\nb,x,0\n", 3, "a number"),
        (",a,b,c\na,0,1,0\nb,1,0,0\n", 3, "cut off"),
    ];
    assert_faults("adjacency", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for mut document in weighted_documents() {
        document.edge_attributes.remove("weight");
        let back = round_trip_as("adjacency", &document);
        assert_eq!(edge_set(&back), edge_set(&document));
        assert_eq!(back.vertex_attributes, document.vertex_attributes);
    }
}

#[test]
fn a_row_of_sums_and_a_damaged_matrix_are_pointed_out() {
    assert_warns("", "who,golf,polo,judo\nann,1,0,1\nbo,0,0,1\nTotal,1,0,2\n", "sums");
    assert_warns("", "who,golf,polo,note\nann,1,0,new\nbo,0,0,\ncy,1,1,\n", "may be a matrix");
}
