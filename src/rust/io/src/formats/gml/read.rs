//! Reading GML: the blocks of a graph, its nodes and its edges.

use super::tokens::{Token, Tokens};
use crate::error::quote;
use crate::hints::Hint;
use crate::{
    AttributesBuilder, Column, Context, Document, Error, Result, Scope, Value, VertexIds, number,
    strings,
};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
use std::borrow::Cow;

/// Keys outside the graph block that describe the file, not the graph.
const ABOUT_THE_FILE: [&str; 2] = ["creator", "version"];
/// Attributes that have a meaning, and so are put in lower case in a file in upper case.
const KNOWN_KEYS: [&str; 6] = ["label", "name", "weight", "value", "time", "isolated"];

/// Whether `head` has keys and values up to `graph [`, and then no `=` as in DOT.
pub fn recognise(head: &str) -> bool {
    let mut tokens = Tokens::new(head, None);
    while let Ok(Some(key)) = tokens.key() {
        match tokens.value(key) {
            Ok(Token::Open) if key.eq_ignore_ascii_case("graph") => {
                return tokens.key().is_ok_and(|key| key.is_none_or(|key| !key.contains('=')));
            }
            Ok(Token::Open) if tokens.skip_block().is_ok() => {}
            Ok(Token::Word(word)) if !word.contains('{') && !key.contains('{') => {}
            Ok(Token::Quoted(_)) => {}
            _ => break,
        }
    }
    false
}

/// Reads the graph that `index` picks.
pub fn read(text: &str, context: &Context) -> Result<Document> {
    let job = context.job;
    let hints = Hint::leading(text, job)?;
    let mut parser = Parser::new(text, job);
    for hint in &hints {
        parser.attributes[hint.scope as usize].column(&hint.key, job)?;
    }
    let (index, mut count, mut directed_outside) = (context.index()?, 0, None);
    while let Some(key) = parser.tokens.key()? {
        job.check()?;
        match parser.tokens.value(key)? {
            Token::Open if key.eq_ignore_ascii_case("graph") => {
                if count == index {
                    parser.is_upper_case = key != "graph";
                    parser.graph()?;
                } else {
                    parser.tokens.skip_block()?;
                }
                count += 1;
            }
            token if key.eq_ignore_ascii_case("directed") => {
                directed_outside = Some(parser.flag(&token)?)
            }
            Token::Word(_) | Token::Quoted(_)
                if ABOUT_THE_FILE.iter().any(|known| known.eq_ignore_ascii_case(key)) => {}
            token => parser.attribute(Scope::Graph, 0, key, token)?,
        }
    }
    if count == 0 {
        return Err(Error::expected(text, text.len(), "`graph [`"));
    }
    context.found_graphs(count)?;
    parser.directed = parser.directed.or(directed_outside);
    let mut document = parser.finish(&hints, context)?;
    hints.iter().try_for_each(|hint| apply(hint, &mut document, job))?;
    Ok(document)
}

/// Gives an attribute its hinted name and type, or removes it if it is a copy.
fn apply(hint: &Hint, document: &mut Document, job: &Job) -> Result<()> {
    let attributes = document.attributes_mut(hint.scope);
    let Some(column) = attributes.remove(&hint.key) else { return Ok(()) };
    if !hint.name.is_empty() {
        attributes.remove(&hint.name);
        attributes.try_set(&hint.name, hint.restore(column, job)?, job)?;
    }
    Ok(())
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    job: &'a Job,
    is_upper_case: bool,
    directed: Option<bool>,
    ids: VertexIds,
    edges: EdgeList,
    /// Edges that state their own direction, as Gephi's do.
    own_directions: Vec<(usize, bool)>,
    attributes: [AttributesBuilder; 3],
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, job: &'a Job) -> Self {
        Self {
            tokens: Tokens::new(text, Some(job)),
            job,
            is_upper_case: false,
            directed: None,
            ids: VertexIds::default(),
            edges: EdgeList::default(),
            own_directions: Vec::new(),
            attributes: Default::default(),
        }
    }

    fn graph(&mut self) -> Result<()> {
        while let Some(key) = self.tokens.key()? {
            self.job.check()?;
            let is = |word: &str| key.eq_ignore_ascii_case(word);
            match self.tokens.value(key)? {
                Token::Open if is("edge") => self.edge()?,
                Token::Open if is("node") => self.node()?,
                _ if is("edge") || is("node") => return Err(self.tokens.expected("`[`")),
                token if is("directed") => self.directed = Some(self.flag(&token)?),
                Token::Word(_) if is("multigraph") => {}
                token => self.attribute(Scope::Graph, 0, key, token)?,
            }
        }
        Ok(())
    }

    fn node(&mut self) -> Result<()> {
        let (row, mut offset, mut id) = (self.ids.count(), self.tokens.start, None);
        while let Some(key) = self.tokens.key()? {
            let token = self.tokens.value(key)?;
            if key.eq_ignore_ascii_case("id") && id.is_none() {
                (offset, id) = (self.tokens.start, Some(self.id(token)?));
            } else if key == "id" {
                return Err(self.tokens.expected("one `id` in a node"));
            } else {
                self.attribute(Scope::Vertex, row, key, token)?;
            }
        }
        if !self.ids.declare(id.as_deref(), offset, self.job)? {
            let message = format!("Two nodes have the id {}.", quote(&id.unwrap_or_default()));
            return Err(Error::at(self.tokens.text, offset, message));
        }
        Ok(())
    }

    fn edge(&mut self) -> Result<()> {
        const ENDS: [&str; 2] = ["source", "target"];
        let (row, offset, mut ends) = (self.edges.edge_count(), self.tokens.start, [None; 2]);
        while let Some(key) = self.tokens.key()? {
            let token = self.tokens.value(key)?;
            match ENDS.iter().position(|end| key.eq_ignore_ascii_case(end)) {
                Some(end) if ends[end].is_none() => {
                    let id = self.id(token)?;
                    ends[end] = Some(self.ids.refer(&id, self.tokens.start, self.job)?);
                }
                Some(end) if key == ENDS[end] => {
                    return Err(self.tokens.expected(&format!("one `{key}` in an edge")));
                }
                None if key == "directed" && matches!(token, Token::Word("0" | "1")) => {
                    let is_arc = self.flag(&token)?;
                    self.own_directions.try_push((row, is_arc), self.job)?;
                }
                _ => self.attribute(Scope::Edge, row, key, token)?,
            }
        }
        let [Some(from), Some(to)] = ends else {
            let message =
                format!("Expected a `{}` in this edge.", ENDS[usize::from(ends[0].is_some())]);
            return Err(Error::at(self.tokens.text, offset, message));
        };
        Ok(self.edges.try_push(from, to, self.job)?)
    }

    /// An id as text, with one spelling for each number.
    #[inline]
    fn id(&self, token: Token<'a>) -> Result<Cow<'a, str>> {
        match token {
            Token::Open => Err(self.tokens.expected("an id")),
            Token::Quoted(text) => Ok(text),
            Token::Word(word)
                if word.bytes().all(|b| b.is_ascii_digit()) && !number::has_leading_zero(word) =>
            {
                Ok(word.into())
            }
            Token::Word(word) => Ok(number::parse(word)
                .and_then(Value::as_whole)
                .map_or(word.into(), |id| id.to_string().into())),
        }
    }

    fn flag(&self, token: &Token) -> Result<bool> {
        match token.value() {
            Value::Integer(0) | Value::Logical(false) | Value::Text("0") => Ok(false),
            Value::Integer(1) | Value::Logical(true) | Value::Text("1") => Ok(true),
            _ => Err(self.tokens.expected("0 or 1 after `directed`")),
        }
    }

    /// Stores a value, or each value of a block as `outer_inner`. [`Tokens`] limits the depth.
    fn attribute(&mut self, scope: Scope, row: usize, key: &str, token: Token) -> Result<()> {
        if !matches!(token, Token::Open) {
            let known = || KNOWN_KEYS.into_iter().find(|known| known.eq_ignore_ascii_case(key));
            let key = self.is_upper_case.then(known).flatten().unwrap_or(key);
            return self.attributes[scope as usize].set(key, row, token.value(), self.job);
        }
        strings::charge_temporary(2 * key.len(), self.job)?;
        let mut path = format!("{key}_");
        while let Some(inner) = self.tokens.key()? {
            self.job.check()?;
            let token = self.tokens.value(inner)?;
            // A forgotten bracket would otherwise turn the rest of the graph into attributes.
            if matches!((inner, &token), ("node" | "edge", Token::Open)) && scope != Scope::Graph {
                return Err(self.tokens.expected("`]` before the next node or edge"));
            }
            path.truncate(key.len() + 1);
            strings::charge_temporary(2 * (path.len() + inner.len()), self.job)?;
            path.push_str(inner);
            self.attribute(scope, row, &path, token)?;
        }
        Ok(())
    }

    fn finish(mut self, hints: &[Hint], context: &Context) -> Result<Document> {
        let job = self.job;
        if let Some((id, offset)) = self.ids.undeclared().next() {
            let message = format!("An edge ends at {}, but no node has that id.", quote(id));
            return Err(Error::at(self.tokens.text, offset, message));
        }
        let ids = self.ids.resolve(&mut self.edges, job)?;
        self.edges.directed = self.directed.unwrap_or(false);
        let [graph, vertices, edges] = self.attributes;
        let mut document = Document {
            graph_attributes: graph.finish_keeping_repeats(1, job)?,
            vertex_attributes: vertices.finish_keeping_repeats(self.edges.vertex_count, job)?,
            edge_attributes: edges.finish_keeping_repeats(self.edges.edge_count(), job)?,
            edges: self.edges,
            has_integer_names: false,
        };
        for (_, column) in &mut document.graph_attributes.0 {
            if let Column::List(rows) = column {
                *column = rows.swap_remove(0);
            }
        }
        let is_hinted = hints.iter().any(|hint| hint.scope == Scope::Vertex && hint.key == "id");
        if ids.iter().any(|id| id.is_some()) || is_hinted {
            let as_number = |id: Option<&str>| {
                id.map_or(Some(Value::Missing), |id| {
                    number::parse_plain_integer(id).map(Value::Integer)
                })
            };
            let ids = match Column::from_all(ids.iter().map(as_number), job)? {
                Some(numbers) => numbers.narrowed(job)?,
                None => Column::Text(ids),
            };
            document.vertex_attributes.remove("id");
            memory::reserve(&mut document.vertex_attributes.0, 1, job)?;
            document.vertex_attributes.0.insert(0, ("id".into(), ids));
        }
        if !self.own_directions.is_empty() {
            let mut is_arc =
                memory::filled(document.edges.directed, document.edges.edge_count(), job)?;
            self.own_directions.iter().for_each(|&(row, arc)| is_arc[row] = arc);
            document.settle_directions(&is_arc, context)?;
        }
        Ok(document)
    }
}
