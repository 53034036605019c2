use crate::testing::*;
use crate::{Column, Value};

fn gexf(body: &str) -> String {
    format!("<gexf xmlns:viz='v'>\n<graph defaultedgetype='directed'>\n{body}\n</graph></gexf>")
}

#[test]
fn attributes_drawing_and_hierarchy_are_read() {
    let document = read(
        "",
        gexf(
            "<attributes class='node'>
               <attribute id='0' title='age' type='integer'><default>7</default></attribute>
               <attribute id='1' title='tags' type='liststring'/></attributes>
             <nodes><node id='a' label='Ann'>
               <attvalues><attvalue for='0' value='30'/><attvalue for='1' value='x|y'/></attvalues>
               <viz:color r='255' g='0' b='16' a='0.5'/><viz:position x='1' y='2'/>
               <nodes><node id='b'><viz:size value='3'/></node></nodes></node></nodes>
             <edges><edge source='a' target='b' weight='2' type='undirected'/>
               <edge source='b' target='b'/></edges>",
        ),
    );
    assert_eq!(edges_of(&document), [(0, 1), (1, 0), (1, 1)]);
    let vertices = [
        ("id", column(["a", "b"])),
        ("age", column([30, 7])),
        ("tags", Column::List(vec![column(["x", "y"]), Column::default()])),
        ("color", column([Some("#FF001080"), None])),
        ("y", column([Some(2.0), None])),
        ("size", column([None, Some(3.0)])),
        ("parent", column([None, Some("a")])),
    ];
    assert_attributes(&document.vertex_attributes, &vertices);
    assert_attributes(
        &document.edge_attributes,
        &[("weight", column([Some(2.0), Some(2.0), None]))],
    );
    assert_eq!(sorted(round_trip("gexf", &document)), sorted(document));
}

#[test]
fn times_become_time_and_end() {
    let edges = |body: &str| {
        let document =
            read("", gexf(&format!("<nodes><node id='a'/></nodes><edges>{body}</edges>")));
        assert_eq!(round_trip("gexf", &document), document);
        document.edge_attributes
    };
    let dated = edges("<edge source='a' target='a' start='1970-01-03' end='1970-01-05'/>");
    let day = |number| column([Value::Date(number)]);
    assert_attributes(&dated, &[("time", day(2.0)), ("end", day(4.0))]);
    let twice = [("time", Column::List(vec![column([1.0, 5.0])]))];
    let spells = "<spells><spell start='1' end='2'/><spell start='5' end='6'/></spells>";
    assert_attributes(&edges(&format!("<edge source='a' target='a'>{spells}</edge>")), &twice);
    assert_attributes(&edges("<edge source='a' target='a' timestamps='&lt;[1, 5]>'/>"), &twice);
}

#[test]
fn faults_name_their_line() {
    let cases = [
        (&*gexf("<nodes><node id='a'/><node id='a'/></nodes>"), 3, "twice"),
        (&*gexf("<edges><edge source='a'/></edges>"), 3, "a target"),
        (&*gexf("<edges><edge source='a' target='a' weight='x'/></edges>"), 3, "a number"),
    ];
    assert_faults("gexf", &cases);
}

#[test]
fn random_graphs_round_trip() {
    for mut document in random_documents(&SCALAR_KINDS) {
        document.graph_attributes.0.clear();
        let mut back = round_trip("gexf", &document);
        back.vertex_attributes.remove("id");
        assert_eq!(back, document);
        assert_cuts_are_refused("gexf", &document);
    }
}
