use crate::testing::*;
use crate::{Note, Options};

#[test]
fn the_arguments_order_name_and_weigh_the_graph() {
    let text = "a b 2.5\nb c\n";
    let with = |options| read_with("ncol", text, options).0.unwrap();
    let weights = |how: &str| with(Options::default().with("weights", how)).edge_attributes;
    assert_attributes(&weights("auto"), &[("weight", column([Some(2.5), None]))]);
    assert_attributes(&weights("yes"), &[("weight", column([2.5, 0.0]))]);
    assert_eq!(weights("no").0, []);
    let mut options = Options::default().with("directed", true);
    options.insert("predef", column(["c", "z"]));
    let document = with(options);
    assert_eq!(edges_of(&document), [(2, 3), (3, 0)]);
    assert_attributes(&document.vertex_attributes, &[("name", column(["c", "z", "a", "b"]))]);
    assert_eq!(with(Options::default().with("names", false)).vertex_attributes.0, []);
}

#[test]
fn headers_comments_and_tabs_are_told_from_names() {
    let names = |text| read("ncol", text).vertex_attributes;
    assert_attributes(&names("Source Target Weight\na b 1\n"), &[("name", column(["a", "b"]))]);
    assert_attributes(&names("# by hand\n#topic b\n"), &[("name", column(["#topic", "b"]))]);
    assert_attributes(&names("New York\tRome\t2\n"), &[("name", column(["New York", "Rome"]))]);
}

#[test]
fn lgl_lists_neighbours_under_each_vertex() {
    let document = read("lgl", "# a\nb 1\nc 2\n# lone\n#c\nb 3\n");
    assert_eq!(edges_of(&document), [(0, 1), (0, 2), (1, 2)]);
    assert_attributes(&document.vertex_attributes, &[("name", column(["a", "b", "c", "lone"]))]);
    let (_, notes) = write_with("lgl", &document, Options::default());
    assert!(matches!(&notes[..], [Note::Warning(text)] if text.contains("isolates")));
    let (bytes, _) = write_with("lgl", &document, Options::default().with("isolates", true));
    assert_eq!(read("lgl", bytes), document);
}

#[test]
fn a_name_is_written_as_one_word_with_no_mark_in_it() {
    let document = read("ncol", "\"New York\" C#\n");
    let (bytes, notes) = write_with("lgl", &document, Options::default());
    assert_eq!((&bytes[..], notes.len()), (&b"# \"New%20York\"\n\"C%23\"\n"[..], 1));
}

#[test]
fn faults_name_their_line() {
    assert_faults("ncol", &[("a b\nc\n", 2, "second name"), ("a b 1\na c d\n", 2, "a weight")]);
    assert_faults("lgl", &[("\na 1\n", 2, "# and"), ("# a\nb 1 2\n", 2, "end of the line")]);
}

#[test]
fn random_graphs_round_trip() {
    for document in weighted_documents() {
        for format in ["ncol", "lgl"] {
            assert_eq!(edge_set(&round_trip_as(format, &document)), edge_set(&document));
        }
    }
}
