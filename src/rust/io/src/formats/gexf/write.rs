//! Writing GEXF: version 1.2, or 1.3 if there are lists.

use super::META;
use crate::formats::head::charge_head;
use crate::hints::Hint;
use crate::plain::{self, Chosen};
use crate::xml::{has_forbidden, push_escaped, push_value, warn_if_forbidden};
use crate::{Attributes, Column, Context, Document, Kind, Output, Result, Scope, Texts, Value};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Where each attribute of the vertices, or of the edges, goes.
struct Plan<'a> {
    ids: Texts,
    /// Attributes of the start tag.
    own: Vec<(&'a str, &'a Column)>,
    times: [Chosen<'a>; 2],
    /// Elements of the viz module, each with its keys.
    drawing: Vec<(&'a str, Vec<(&'a str, Chosen<'a>)>)>,
    colours: Chosen<'a>,
    declared: Vec<(&'a str, &'a Column)>,
}

fn time_format(column: &Column) -> Option<&'static str> {
    match column.item_kind() {
        Kind::Integer | Kind::Double => Some("double"),
        Kind::Date => Some("date"),
        Kind::DateTime => Some("dateTime"),
        _ => None,
    }
}

/// Red, green, blue and opacity, from a colour spelled as the reader spells it.
fn channels(value: Value) -> Option<[u8; 4]> {
    let digits = value.as_text()?.strip_prefix('#')?;
    let plain = digits.bytes().all(|digit| matches!(digit, b'0'..=b'9' | b'A'..=b'F'));
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| plain)?;
    match digits.len() {
        6 => Some((number << 8 | 255).to_be_bytes()),
        8 if number & 255 < 255 => Some(number.to_be_bytes()),
        _ => None,
    }
}

impl<'a> Plan<'a> {
    fn new(
        attributes: &'a Attributes,
        scope: Scope,
        len: usize,
        format: Option<&str>,
        job: &Job,
    ) -> Result<Self> {
        let pick = |name, test: &dyn Fn(&Column) -> bool| {
            Chosen(Chosen::named(attributes, name).0.filter(|named| test(named.1)))
        };
        let text = |name| pick(name, &|column| column.kind() == Kind::Text);
        let real = |name| pick(name, &|column| column.is_numeric() && column.kind() != Kind::Int64);
        let usable = |name| pick(name, &|c| c.kind() == Kind::Text && !has_forbidden(c));
        let given_ids = usable("id").distinct_texts(job)?;
        // Gephi shows only labels.
        let shown = if attributes.get("label").is_some() { text("label") } else { text("name") };
        let times = ["time", "end"]
            .map(|name| pick(name, &|c| format.is_some() && time_format(c) == format));
        let colours = pick("color", &|column| {
            column.values().all(|v| v.is_missing() || channels(v).is_some())
        });
        let (own, mut drawing) = match scope {
            Scope::Vertex => (vec![text("label")], vec![("size", vec![("value", real("size"))])]),
            _ => (
                vec![text("label"), real("weight")],
                vec![("thickness", vec![("value", real("width"))])],
            ),
        };
        let axes = ["x", "y", "z"].map(|axis| (axis, real(axis)));
        if scope == Scope::Vertex
            && axes[..2].iter().all(|axis| axis.1.0.is_some())
            && !axes.iter().any(|axis| axis.1.has_gaps())
        {
            drawing.push(("position", axes.into()));
        }
        let placed = |name: &str| {
            let drawn = drawing.iter().flat_map(|element| &element.1).map(|key| &key.1);
            own.iter().chain(&times).chain([&colours]).chain(drawn).any(|chosen| chosen.is(name))
                || name == "id" && given_ids.is_some()
        };
        let declared = attributes.iter().filter(|named| !placed(named.0)).collect_vec(job)?;
        let ids = match given_ids {
            None if scope == Scope::Vertex => usable("name").distinct_texts(job)?,
            given => given,
        };
        let ids = ids.map_or_else(|| plain::positions(len, job), Ok)?;
        let stand_in = shown.0.filter(|named| scope == Scope::Vertex && named.0 == "name");
        let stand_in = stand_in.map(|named| ("label", named.1));
        Ok(Self {
            ids,
            own: own.iter().filter_map(|chosen| chosen.0).chain(stand_in).collect(),
            times,
            drawing,
            colours,
            declared,
        })
    }

    fn push_declarations(&self, out: &mut String, class: &str) {
        if self.declared.is_empty() {
            return;
        }
        *out += &format!("    <attributes class=\"{class}\" mode=\"static\">\n");
        for (id, (name, column)) in self.declared.iter().enumerate() {
            let list = if column.kind() == Kind::List { "list" } else { "" };
            let kind = match column.item_kind() {
                Kind::Logical => "boolean",
                Kind::Integer => "integer",
                Kind::Int64 => "long",
                Kind::Double => "double",
                _ => "string",
            };
            *out += &format!("      <attribute id=\"{id}\"");
            push_attribute(out, "title", Value::Text(name));
            *out += &format!(" type=\"{list}{kind}\"/>\n");
        }
        out.push_str("    </attributes>\n");
    }

    /// Appends everything from the last attributes of the start tag on.
    fn finish_element(&self, out: &mut String, element: &str, row: usize) {
        self.own.iter().for_each(|(name, column)| push_attribute(out, name, column.get(row)));
        let [starts, ends] = self.times.map(|times| times.get(row));
        let spells = starts.item_count().max(ends.item_count());
        let push_spell = |out: &mut String, spell| {
            push_attribute(out, "start", starts.item(spell));
            push_attribute(out, "end", ends.item(spell));
        };
        if spells == 1 {
            push_spell(out, 0);
        }
        out.push('>');
        let empty = out.len();
        if self.declared.iter().any(|named| !named.1.get(row).is_missing()) {
            out.push_str("<attvalues>");
            let values = (0..).zip(&self.declared).map(|(id, named)| (id, named.1.get(row)));
            for (id, value) in values.filter(|pair| !pair.1.is_missing()) {
                out.push_str("<attvalue");
                push_attribute(out, "for", Value::Integer(id));
                push_attribute(out, "value", value);
                out.push_str("/>");
            }
            out.push_str("</attvalues>");
        }
        for spell in (0..spells).filter(|_| spells > 1) {
            out.push_str(if spell == 0 { "<spells><spell" } else { "<spell" });
            push_spell(out, spell);
            out.push_str(if spell + 1 == spells { "/></spells>" } else { "/>" });
        }
        if let Some([red, green, blue, opacity]) = channels(self.colours.get(row)) {
            *out += &format!("<viz:color r=\"{red}\" g=\"{green}\" b=\"{blue}\"");
            push_attribute(out, "a", (opacity < 255).then(|| f64::from(opacity) / 255.0).into());
            out.push_str("/>");
        }
        for (name, keys) in self.drawing.iter().filter(|drawn| !drawn.1[0].1.get(row).is_missing())
        {
            out.extend(["<viz:", name]);
            keys.iter().for_each(|(key, chosen)| push_attribute(out, key, chosen.get(row)));
            out.push_str("/>");
        }
        if out.len() == empty {
            out.replace_range(empty - 1.., "/>\n");
        } else {
            out.extend(["</", element, ">\n"]);
        }
    }
}

fn push_attribute(out: &mut String, key: &str, value: Value) {
    if value.is_missing() {
        return;
    }
    out.extend([" ", key, "=\""]);
    if let Value::List(items) = value {
        for (position, item) in items.values().enumerate() {
            out.push_str(if position == 0 { "[" } else { ", " });
            let quoted = item.as_text().map(|text| text.replace('\\', "\\\\").replace('\'', "\\'"));
            push_value(
                out,
                quoted.map(|text| format!("'{text}'")).as_deref().map_or(item, Value::Text),
            );
        }
        out.push(']');
    } else {
        push_value(out, value);
    }
    out.push('"');
}

fn push_hints(out: &mut String, document: &Document, context: &Context) {
    for scope in Scope::ALL {
        for (name, column) in document.attributes(scope).iter() {
            if warn_if_forbidden(scope, name, column, context) && scope != Scope::Graph {
                *out += &format!("<!-- {} -->\n", Hint::new(scope, name, name, column));
            }
        }
    }
    for (scope, made_up) in [(Scope::Vertex, "label"), (Scope::Edge, "id")] {
        if document.attributes(scope).get(made_up).is_none() {
            let hint = Hint::new(scope, made_up, "", &Column::new(Kind::Text));
            *out += &format!("<!-- {hint} -->\n");
        }
    }
}

/// Writes the graph with all attributes of its vertices and edges.
pub fn write(document: &Document, out: &mut Output, context: &Context) -> Result<()> {
    charge_head(document, context.job)?;
    let (edges, job) = (&document.edges, context.job);
    let times = [Scope::Edge, Scope::Vertex]
        .into_iter()
        .flat_map(|scope| ["time", "end"].map(|name| document.attributes(scope).get(name)));
    let format = times.flatten().find_map(time_format);
    let nodes =
        Plan::new(&document.vertex_attributes, Scope::Vertex, edges.vertex_count, format, job)?;
    let links = Plan::new(&document.edge_attributes, Scope::Edge, edges.edge_count(), format, job)?;
    let about = |name: &str| plain::whole_value(document.graph_attributes.get(name)?).as_text();
    context.warn_unwritten("GEXF", document, |scope, name| {
        scope != Scope::Graph || (name == "name" || META.contains(&name)) && about(name).is_some()
    });
    // More programs read 1.2, but only 1.3 has typed lists.
    let has_lists =
        nodes.declared.iter().chain(&links.declared).any(|named| named.1.kind() == Kind::List);
    let (version, space) = if has_lists {
        ("1.3", "http://gexf.net/1.3")
    } else {
        ("1.2", "http://www.gexf.net/1.2draft")
    };
    let mut head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned();
    push_hints(&mut head, document, context);
    head += &format!(
        "<gexf xmlns=\"{space}\" xmlns:viz=\"{space}/viz\" version=\"{version}\">\n  <meta>"
    );
    for (name, text) in META.into_iter().filter_map(|name| Some((name, about(name)?))) {
        head.extend(["<", name, ">"]);
        push_escaped(&mut head, text);
        head.extend(["</", name, ">"]);
    }
    head += "</meta>\n  <graph";
    push_attribute(
        &mut head,
        "defaultedgetype",
        if edges.directed { "directed" } else { "undirected" }.into(),
    );
    push_attribute(&mut head, "mode", if format.is_some() { "dynamic" } else { "static" }.into());
    push_attribute(&mut head, "timeformat", format.into());
    push_attribute(&mut head, "name", about("name").into());
    head += ">\n";
    nodes.push_declarations(&mut head, "node");
    links.push_declarations(&mut head, "edge");
    out.text(&(head + "    <nodes>\n"))?;
    out.rows(edges.vertex_count, |row, text| {
        text.push_str("      <node");
        push_attribute(text, "id", nodes.ids.get(row).into());
        nodes.finish_element(text, "node", row);
    })?;
    out.text("    </nodes>\n    <edges>\n")?;
    out.rows(edges.edge_count(), |row, text| {
        text.push_str("      <edge");
        push_attribute(text, "id", links.ids.get(row).into());
        push_attribute(text, "source", nodes.ids.get(edges.from[row] as usize).into());
        push_attribute(text, "target", nodes.ids.get(edges.to[row] as usize).into());
        links.finish_element(text, "edge", row);
    })?;
    out.text("    </edges>\n  </graph>\n</gexf>\n")
}
