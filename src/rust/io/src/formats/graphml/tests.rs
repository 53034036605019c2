use crate::testing::*;
use crate::{Column, Note, Options};

#[test]
fn keys_may_be_late_repeated_shared_or_absent() {
    let document = read(
        "",
        r#"<!DOCTYPE graphml SYSTEM "nowhere.dtd"><graphml>
        <key id="t" for="all" attr.name="tag" attr.type="string"><default>none</default></key>
        <graph edgedefault="undirected">
          <edge source="b" target="a" label="knows"><data key="i">2</data></edge>
          <node id="a"><data key="t"> x &amp; <![CDATA[<y>]]></data><data key="new">1</data></node>
          <node id="b"><data key="i">TRUE</data></node>
          <edge source="a" target="a"><data key="d"> 0.5 </data></edge>
        </graph>
        <key id="i" for="edge" attr.name="weight" attr.type="long"/>
        <key id="i" for="edge" attr.name="weight" attr.type="long"/>
        <key id="d" for="edge" attr.name="weight" attr.type="double"/>
        <key id="i" for="node" attr.name="ok" attr.type="boolean"/></graphml>"#,
    );
    assert_eq!((edges_of(&document), document.edges.directed), (vec![(0, 1), (0, 0)], false));
    let (vertex, edge) = (&document.vertex_attributes, &document.edge_attributes);
    assert_eq!(vertex.get("id"), Some(&column(["a", "b"])));
    assert_eq!(vertex.get("tag"), Some(&column([" x & <y>", "none"])));
    assert_eq!(vertex.get("new"), Some(&column([Some("1"), None])));
    assert_eq!(vertex.get("ok"), Some(&column([None, Some(true)])));
    assert_eq!(edge.get("weight"), Some(&column([2.0, 0.5])));
    assert_eq!(edge.get("label"), Some(&column([Some("knows"), None])));
}

#[test]
fn nested_graphs_are_flattened_with_their_drawing() {
    let text = r##"<graphml><key id="g" for="node" yfiles.type="nodegraphics"/>
        <graph edgedefault="directed"><node id="team">
          <graph edgedefault="undirected"><node id="ann"/><edge source="ann" target="team"/></graph>
          <data key="g"><y:GroupNode><y:Geometry x="1" y="2"/><y:Fill color="#FFCC00"/>
            <y:NodeLabel>Open<y:LabelModel/></y:NodeLabel><y:NodeLabel>Closed</y:NodeLabel>
          </y:GroupNode></data></node><edge source="team" target="team"/></graph>
        <graph/></graphml>"##;
    let (document, notes) = read_with("", text, Options::default());
    let document = document.unwrap();
    assert_eq!((edges_of(&document), notes.len()), (vec![(1, 0), (0, 1), (0, 0)], 2));
    let vertex = &document.vertex_attributes;
    assert!(vertex.names().eq(["parent", "x", "y", "color", "label", "id"]));
    assert_eq!(vertex.get("parent"), Some(&column([None, Some("team")])));
    assert_eq!(vertex.get("label"), Some(&column([Some("Open"), None])));
    assert_eq!(vertex.get("y"), Some(&column([Some(2.0), None])));
    let second = read_with("", text, Options::default().with("index", 1)).0.unwrap();
    assert_eq!(second.edges.vertex_count, 0);
}

#[test]
fn faults_name_their_line() {
    let deep = "<a>".repeat(100_000);
    let cases = [
        ("<node id='a'/><node id='a'/>", "Two nodes"),
        ("<node/>", "`id`"),
        ("<edge source='a'/>", "`target`"),
        ("<node id='a'></edge>", "malformed"),
        ("<node id=a/>", "malformed"),
        ("<node id='a'><data key='n'>many</data></node>", "a number"),
        ("<node id='a'><data key='n'>&own;</data></node>", "entity"),
        ("<hyperedge/>", "hyperedge"),
        (&deep, "nesting"),
    ];
    for (body, words) in cases {
        let text = format!(
            "<!DOCTYPE graphml [<!ENTITY own SYSTEM 'own.txt'>]>\n\
             <graphml><key id='n' attr.type='int'/><graph>\n{body}\n</graph></graphml>"
        );
        let found = fault("graphml", text);
        assert!(found.0 == Some(3) && found.1.contains(words), "{found:?}");
    }
}

#[test]
fn random_graphs_round_trip_and_no_part_of_their_files_reads() {
    for (seed, mut document) in random_documents(&SCALAR_KINDS).enumerate() {
        let awkward = AWKWARD_TEXTS.iter().filter(|name| !name.is_empty());
        for (name, attribute) in awkward.skip(seed % 16).zip(&mut document.edge_attributes.0) {
            attribute.0 = name.to_string();
        }
        if seed % 3 == 0 && document.edges.vertex_count > 0 {
            let names = document.vertex_attributes.get("name").unwrap().clone();
            document.vertex_attributes.set("id", names);
        }
        let (bytes, notes) =
            write_with("graphml", &document, Options::default().with("prefixAttr", seed % 4 > 0));
        let mut back = read("", &bytes);
        if document.vertex_attributes.get("id").is_none() {
            back.vertex_attributes.remove("id");
        }
        assert_eq!((back, notes), (document, vec![]));
        let cut = bytes.len() * seed / 70;
        assert!(read_with("graphml", &bytes[..cut], Options::default()).0.is_err());
    }
}

#[test]
fn what_xml_cannot_hold_is_named() {
    let mut document = read("edgelist", "0 0\n");
    document.vertex_attributes.set("bell", column(["a\u{7}\r"]));
    document.edge_attributes.set("steps", Column::List(vec![column([1, 2])]));
    let (bytes, notes) = write_with("graphml", &document, Options::default());
    assert!(
        matches!(&notes[..], [Note::Warning(a), Note::Warning(b)] if a.contains("bell") && b.contains("steps"))
    );
    let back = read("", bytes);
    assert_eq!(back.vertex_attributes.get("bell"), Some(&column(["a\u{fffd}\r"])));
    assert_eq!(back.edge_attributes.get("steps"), Some(&column(["1, 2"])));
}
