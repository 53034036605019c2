use crate::testing::*;
use crate::{Column, Options, Value};

#[test]
fn reads_what_other_programs_write() {
    let document = read(
        "",
        r#"Creator "me" directed 1 source "survey"
        graph [ # why not
          edge [ source "b" target 9007199254740993 w -INF line [ p [ x 1 ] p [ x 2.5 ] ] ]
          node [ id 9007199254740993 label "R&D &eacute;&#10;" graphics [ x 1.5 ] ]
          node [ id b label "say \"hi\" now" path "C:\" ]
          edge [ source b target b w nan ]
          tag "a" tag "b" ]"#,
    );
    assert_eq!((edges_of(&document), document.edges.directed), (vec![(1, 0), (1, 1)], true));
    let (vertex, edge) = (&document.vertex_attributes, &document.edge_attributes);
    assert_eq!(vertex.get("id"), Some(&column(["9007199254740993", "b"])));
    assert_eq!(vertex.get("label"), Some(&column(["R&D é\n", "say \"hi\" now"])));
    assert_eq!(vertex.get("path"), Some(&column([None, Some("C:\\")])));
    assert_eq!(vertex.get("graphics_x"), Some(&column([Some(1.5), None])));
    assert_eq!(edge.get("w"), Some(&column([f64::NEG_INFINITY, f64::NAN])));
    assert_eq!(
        edge.get("line_p_x"),
        Some(&Column::List(vec![column([1.0, 2.5]), Column::default()]))
    );
    let graph = [("source".into(), column(["survey"])), ("tag".into(), column(["a", "b"]))];
    assert_eq!(document.graph_attributes.0, graph);
}

#[test]
fn keywords_may_have_any_case_and_ids_any_size() {
    let text = "graph[node[id 9007199254740993 label \"A\"]node[id 02]edge[source 2 target 2.0]]";
    let document = read("", text);
    assert_eq!(document.vertex_attributes.get("id"), Some(&Column::Int64(vec![(1 << 53) + 1, 2])));
    assert_eq!(read("", text.to_uppercase()), document);
}

#[test]
fn index_picks_a_graph_and_edges_may_have_their_own_direction() {
    let text = "graph [ ] graph [ node [ id 0 ] node [ id 1 ]
                edge [ source 0 target 1 ] edge [ source 1 target 1 directed 1 ] ]";
    let (first, notes) = read_with("", text, Options::default());
    assert_eq!((first.unwrap().edges.vertex_count, notes.len()), (0, 1));
    let second = read_with("", text, Options::default().with("index", 1)).0.unwrap();
    assert_eq!(edges_of(&second), [(0, 1), (1, 0), (1, 1)]);
}

#[test]
fn faults_name_their_line() {
    let deep = format!("graph [\n{}", "a [ ".repeat(100_000));
    let cases = [
        ("graph [\nnode [ id 1 ]\n", 2, "cut off"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", 3, "Two nodes"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1\ntarget 2 ] ]", 4, "no node has"),
        ("graph [\nedge [ source 1 ] ]", 2, "`target`"),
        ("graph [\nnode [ id ] ]", 2, "a value"),
        ("graph [\nnode [ label \"a ] ]", 2, "closing quote"),
        ("graph [\ndirected 2 ]", 2, "0 or 1"),
        ("graph [ ]\n]", 2, "a key"),
        ("1 2\n", 1, "`graph`"),
        (&deep, 2, "nesting"),
    ];
    assert_faults("gml", &cases);
}

#[test]
fn random_graphs_round_trip_and_no_part_of_their_files_reads() {
    for (seed, mut document) in random_documents(&SCALAR_KINDS).enumerate() {
        let awkward = AWKWARD_TEXTS.iter().filter(|name| !name.is_empty());
        for (name, attribute) in awkward.skip(seed % 16).zip(&mut document.edge_attributes.0) {
            attribute.0 = name.to_string();
        }
        let rows = 0..document.edges.edge_count() as i64;
        document.edge_attributes.set("Source", column(rows.clone()));
        document
            .edge_attributes
            .set("steps", Column::List(rows.map(|row| column(0..row % 3)).collect()));
        let (bytes, notes) = write_with("gml", &document, Options::default());
        let mut back = read("", &bytes);
        back.vertex_attributes.remove("id");
        assert_eq!((back, notes), (document, vec![]));
        let cut = bytes.len() * seed / 70;
        assert!(read_with("gml", &bytes[..cut], Options::default()).0.is_err());
    }
}

#[test]
fn an_id_attribute_comes_back_whether_or_not_it_can_be_the_id() {
    let mut document = read("", "graph [ node [ id 5 ] node [ id 3 ] edge [ source 5 target 3 ] ]");
    for ids in [
        column([5, 3]),
        column([5.0, 3.0]),
        column([1, 1]),
        column(["a", "b"]),
        column([Value::Missing; 2]),
    ] {
        document.vertex_attributes.set("id", ids);
        assert_eq!(round_trip("gml", &document), document);
    }
}
