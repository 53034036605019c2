//! Reading DOT: the graphs of a file, and the types of their attributes.

use super::{UNNAMED, statements::Parser, tokens::Tokens};
use crate::hints::Hint;
use crate::{Context, Document, Error, Result, Value, plain};
use edgewise_core::EdgeList;
use std::borrow::Cow;

/// Reads up to the opening brace: whether the graph is strict and directed, and its name.
fn read_head<'a>(tokens: &mut Tokens<'a>) -> Result<(bool, bool, Option<Cow<'a, str>>)> {
    let (strict, directed) = (tokens.keyword("strict"), tokens.keyword("digraph"));
    if !directed && !tokens.keyword("graph") {
        return Err(tokens.expected("\"graph\" or \"digraph\""));
    }
    let name = (!tokens.rest().starts_with('{')).then(|| tokens.id("\"{\"")).transpose()?;
    tokens.require("{").map(|()| (strict, directed, name))
}

/// Whether `head` begins as a graph in DOT does.
pub fn recognise(head: &str) -> bool {
    let mut tokens = Tokens::new(head, None);
    // An edge of networkx from a vertex called "graph" starts in the same way.
    read_head(&mut tokens).is_ok() && !tokens.rest().starts_with('\'')
}

/// Reads the graph that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let mut tokens = Tokens::new(text, Some(job));
    let remarks = text[..tokens.position].lines();
    let hints = Hint::parse_all(remarks.clone().filter_map(|line| line.strip_prefix("//")), job)?;
    let (mut count, mut wanted) = (0, None);
    while count == 0 || !tokens.rest().is_empty() {
        job.check()?;
        let (strict, directed, name) = read_head(&mut tokens)?;
        let mut parser = Parser::new(tokens, strict, directed, context);
        if let Some(name) = name.filter(|name| !name.is_empty()) {
            parser.attributes[0].set("name", 0, Value::Text(&name), job)?;
        }
        parser.statements()?;
        tokens = parser.tokens;
        tokens.eat(";");
        if count == context.index()? {
            wanted = Some(parser);
        }
        count += 1;
    }
    context.found_graphs(count)?;
    let Some(Parser { names, edges, attributes: [graph, vertices, links], .. }) = wanted else {
        return Err(Error::content("The file holds no graph."));
    };
    let mut document = Document {
        graph_attributes: graph.finish(1, job)?,
        vertex_attributes: vertices.finish(names.len(), job)?,
        edge_attributes: links.finish(edges.edge_count(), job)?,
        edges: EdgeList { vertex_count: names.len(), ..edges },
        has_integer_names: false,
    };
    if !remarks.into_iter().any(|line| line == UNNAMED) {
        let vertices = &mut document.vertex_attributes;
        match vertices.get("name") {
            Some(_) => vertices.add("id", names.into_column(), job)?,
            None => vertices.0.insert(0, ("name".into(), names.into_column())),
        }
    }
    Hint::restore_all(&hints, &mut document, job, |name, column| {
        let is_text =
            matches!(name, "name" | "id") || name.ends_with("label") || name.ends_with("port");
        if is_text { Ok(column) } else { plain::typed(column, job) }
    })?;
    Ok(document)
}
