//! XGMML, the XML in which Cytoscape saves networks.

mod read;
mod write;

use crate::{Format, Reader, Writer, xml};

/// Reads and writes XGMML files.
pub static FORMAT: Format = Format {
    name: "xgmml",
    aliases: &[],
    extensions: &["xgmml"],
    reader: Reader::Text { read: read::read, recognise: Some(|head| xml::has_root(head, "graph")) },
    read_arguments: &["directed"],
    writer: Some(Writer { write: write::write, arguments: &[], gzip: false }),
};

#[cfg(test)]
mod tests {
    use crate::Column;
    use crate::testing::*;

    #[test]
    fn reads_typed_values_lists_drawing_and_groups() {
        let text = r##"<graph label="net" directed="1" xmlns:cy="urn:cy">
            <att name="networkMetadata"><rdf:RDF><about/></rdf:RDF></att>
            <edge source="7" target="8" weight="2"><att name="kind" value="pp"/></edge>
            <node id="7" label="a"><att name="score" type="real" value="1"/>
              <att name="tags" type="list"><att type="integer" value="1"/><att type="integer" value="2"/></att>
              <graphics x="1.5" y="2" fill="#FF0000"><att name="NODE_SELECTED" value="false"/></graphics>
              <att><graph><node id="8" label="b"/><node xlink:href="#7"/></graph></att>
            </node></graph>"##;
        let document = read("", text);
        assert_eq!((named_edges(&document), document.edges.directed), (vec!["a>b".into()], true));
        let vertices = [
            ("score", column([Some(1.0), None])),
            ("tags", Column::List(vec![column([1, 2]), Column::default()])),
            ("x", column([Some(1.5), None])),
            ("color", column([Some("#FF0000"), None])),
        ];
        assert_attributes(&document.vertex_attributes, &vertices);
        assert_attributes(
            &document.edge_attributes,
            &[("weight", column([2.0])), ("kind", column(["pp"]))],
        );
        assert_attributes(&document.graph_attributes, &[("name", column(["net"]))]);
        let wrong = "<graph>\n<node id='1'><att name='a' type='real' value='x'/></node></graph>";
        assert_faults("", &[(wrong, 2, "\"x\"")]);
    }

    #[test]
    fn random_graphs_round_trip() {
        for document in random_documents(&SCALAR_KINDS) {
            assert_eq!(round_trip("xgmml", &document), document);
            assert_cuts_are_refused("xgmml", &document);
        }
    }
}
