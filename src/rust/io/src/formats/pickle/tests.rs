use crate::Options;
use crate::testing::*;

#[test]
fn a_graph_with_shared_values_is_read() {
    let bytes = b"cigraph\nGraph\n(I2\n(l(I0\nI1\ntaI01\n(d(dVname\n(lVZo\xeb\np1\nag1\nas\
                  (dVweight\n(lF0.5\nastR.";
    let document = read("", bytes);
    assert_eq!((edges_of(&document), document.edges.directed), (vec![(0, 1)], true));
    assert_attributes(&document.vertex_attributes, &[("name", column(["Zoë", "Zoë"]))]);
    assert_attributes(&document.edge_attributes, &[("weight", column([0.5]))]);
}

#[test]
fn a_stored_layout_is_left_out_with_a_warning() {
    let bytes = b"cigraph\nGraph\n(I2\n(lI00\n(dVlayout\ncigraph.layout\nLayout\n)\x81}bs(d(dtR.";
    let (document, notes) = read_with("", bytes, Options::default());
    assert_eq!((document.unwrap().edges.vertex_count, notes.len()), (2, 1));
}

#[test]
fn a_value_of_an_unknown_class_costs_only_its_attribute() {
    let values: [&[u8]; 4] = [
        b"cdecimal\nDecimal\n(V1.5\ntR",
        b"ccollections\nOrderedDict\n)RVa\nI1\ns",
        b"cdatetime\ndatetime\n(C\x0a\x07\xe4\x01\x02\0\0\0\0\0\0cdatetime\ntimezone\n)RtR",
        b"L99999999999999999999L\n",
    ];
    for value in values {
        let bytes =
            [b"cigraph\nGraph\n(I1\n(lI00\n(d(dVodd\n(l", value, b"asVage\n(lI7\nas(dtR."].concat();
        let (document, notes) = read_with("", bytes, Options::default());
        assert_eq!(
            (document.unwrap().vertex_attributes.0, notes.len()),
            (vec![("age".into(), column([7]))], 1)
        );
    }
}

#[test]
fn anything_but_a_graph_is_refused() {
    assert!(fault("pickle", b"cbuiltins\nprint\n(Vhello\ntR.").1.contains("Nothing was run"));
    assert!(fault("pickle", b"(lp0\ng0\na.").1.contains("something else"));
    let beyond = b"cigraph\nGraph\n(I1\n(l(I0\nI1\ntaI01\n(d(d(dtR.";
    assert!(fault("pickle", beyond).1.contains("something else"));
    let nested = [&b"(".repeat(200_000)[..], &b"l".repeat(200_000), b"."].concat();
    assert!(fault("pickle", nested).1.contains("something else"));
}

#[test]
fn random_graphs_round_trip_in_text_and_binary() {
    for document in random_documents(&SCALAR_KINDS) {
        for version in [0, 2, -1] {
            let options = Options::default().with("version", version);
            assert_eq!(read("", write_with("pickle", &document, options).0), document);
        }
        assert_cuts_are_refused("pickle", &document);
    }
}
