//! The statements of DOT: vertices, chains of edges, defaults and subgraphs.

use super::tokens::Tokens;
use crate::{AttributesBuilder, Context, Error, MAX_DEPTH, Names, Result, Value, strings};
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
use foldhash::HashMap;
use std::borrow::Cow;
use std::ops::Range;

type Pairs<'a> = Vec<(Cow<'a, str>, Cow<'a, str>)>;
/// A vertex, and its port.
type End = (u32, Option<String>);

/// A statement such as `a -> {b c} -> d [color=red]`.
#[derive(Default)]
struct Chain<'a> {
    ends: Vec<End>,
    /// For each group of vertices between the links, its part of `ends`.
    groups: Vec<Range<usize>>,
    pairs: Pairs<'a>,
}

#[derive(Default)]
struct Subgraph<'a> {
    members: Vec<u32>,
    /// For vertices, and for edges.
    defaults: [Pairs<'a>; 2],
    cluster: Option<Cow<'a, str>>,
}

/// The state of reading one graph.
pub struct Parser<'a, 'c> {
    pub tokens: Tokens<'a>,
    context: &'c Context<'c>,
    job: &'c Job,
    pub names: Names,
    pub edges: EdgeList,
    /// In a strict graph, the one edge of each pair.
    strict: Option<HashMap<(u32, u32), usize>>,
    /// Of the graph, the vertices and the edges.
    pub attributes: [AttributesBuilder; 3],
    /// The graph, and the subgraphs that are open.
    open: Vec<Subgraph<'a>>,
    /// A named subgraph may be opened again.
    closed: HashMap<Cow<'a, str>, Subgraph<'a>>,
    /// The last chain, whose buffers the next one reuses.
    last_chain: Chain<'a>,
}

impl<'a, 'c> Parser<'a, 'c> {
    /// A parser just past a graph's opening brace.
    pub fn new(tokens: Tokens<'a>, strict: bool, directed: bool, context: &'c Context<'c>) -> Self {
        Self {
            tokens,
            context,
            job: context.job,
            names: Names::default(),
            edges: EdgeList::new(0, directed),
            strict: strict.then(HashMap::default),
            attributes: Default::default(),
            open: vec![Subgraph::default()],
            closed: HashMap::default(),
            last_chain: Chain::default(),
        }
    }

    fn innermost(&mut self) -> &mut Subgraph<'a> {
        let last = self.open.len() - 1;
        &mut self.open[last]
    }

    /// Reads up to and including the closing brace.
    pub fn statements(&mut self) -> Result<()> {
        while !self.tokens.eat("}") {
            self.job.check()?;
            if !self.tokens.eat(";") && !self.attribute_statement()? && !self.assignment()? {
                self.chain()?;
            }
        }
        Ok(())
    }

    /// Reads the graph's attributes, or defaults for vertices or edges, if those come next.
    fn attribute_statement(&mut self) -> Result<bool> {
        let job = self.job;
        if self.tokens.keyword("graph") {
            for (key, value) in self.pairs(Vec::new())? {
                self.set_on_graph(&key, &value)?;
            }
            return Ok(true);
        }
        let Some(kind) = ["node", "edge"].iter().position(|word| self.tokens.keyword(word)) else {
            return Ok(false);
        };
        for (key, value) in self.pairs(Vec::new())? {
            job.check()?;
            let defaults = &mut self.innermost().defaults[kind];
            defaults.retain(|known| known.0 != key);
            defaults.try_push((key, value), job)?;
        }
        Ok(true)
    }

    fn set_on_graph(&mut self, key: &str, value: &str) -> Result<()> {
        if self.open.len() == 1 {
            return self.attributes[0].set(key, 0, Value::Text(value), self.job);
        }
        self.context.message("The attributes of subgraphs themselves were left out.");
        Ok(())
    }

    /// Reads `key = value`, if that comes next.
    fn assignment(&mut self) -> Result<bool> {
        let mut after = self.tokens;
        // Making an error costs a count of the lines.
        if after.rest().starts_with('{') {
            return Ok(false);
        }
        let key = after.id("a statement or \"}\"")?;
        let found = after.eat("=");
        if found {
            self.set_on_graph(&key, &after.id("a value")?)?;
            self.tokens = after;
        }
        Ok(found)
    }

    /// Reads any lists of attributes into `pairs`, in place of what it holds.
    fn pairs(&mut self, mut pairs: Pairs<'a>) -> Result<Pairs<'a>> {
        pairs.clear();
        while self.tokens.eat("[") {
            while !self.tokens.eat("]") {
                let key = self.tokens.id("an attribute or \"]\"")?;
                let value =
                    if self.tokens.eat("=") { self.tokens.id("a value")? } else { "true".into() };
                pairs.try_push((key, value), self.job)?;
                let _ = self.tokens.eat(",") || self.tokens.eat(";");
            }
        }
        Ok(pairs)
    }

    /// Reads vertices, or a chain of edges between them, and their attributes.
    fn chain(&mut self) -> Result<()> {
        let (link, wrong) = if self.edges.directed { ("->", "--") } else { ("--", "->") };
        let Chain { mut ends, mut groups, pairs } = std::mem::take(&mut self.last_chain);
        ends.clear();
        groups.clear();
        while groups.is_empty() || self.tokens.eat(link) {
            let start = ends.len();
            self.group(!groups.is_empty(), &mut ends)?;
            groups.try_push(start..ends.len(), self.job)?;
        }
        if self.tokens.rest().starts_with(wrong) {
            return Err(self.tokens.expected(&format!("\"{link}\" in this kind of graph")));
        }
        let pairs = self.pairs(pairs)?;
        self.add_chain(Chain { ends, groups, pairs })
    }

    fn add_chain(&mut self, Chain { ends, groups, pairs }: Chain<'a>) -> Result<()> {
        if groups.len() == 1 {
            for (vertex, _) in &ends {
                self.set_all(1, *vertex as usize, &pairs)?;
            }
        }
        for two in groups.windows(2) {
            let count = two[0].len() as f64 * two[1].len() as f64;
            if count > 1e4 {
                memory::check_bytes(count * 32.0 * (1 + pairs.len()) as f64)?;
            }
            for from in &ends[two[0].clone()] {
                ends[two[1].clone()].iter().try_for_each(|to| self.add_edge(from, to, &pairs))?;
            }
        }
        self.last_chain = Chain { ends, groups, pairs };
        Ok(())
    }

    fn add_edge(&mut self, from: &End, to: &End, pairs: &Pairs) -> Result<()> {
        let (from, to) =
            if !self.edges.directed && from.0 > to.0 { (to, from) } else { (from, to) };
        let next = self.edges.edge_count();
        let row = match &mut self.strict {
            Some(rows) => {
                memory::reserve(rows, 1, self.job)?;
                *rows.entry((from.0, to.0)).or_insert(next)
            }
            None => next,
        };
        if row == next {
            self.edges.try_push(from.0, to.0, self.job)?;
            self.apply_defaults(1, row)?;
        }
        for (key, port) in [("tailport", &from.1), ("headport", &to.1)] {
            if let Some(port) = port {
                self.attributes[2].set(key, row, Value::Text(port), self.job)?;
            }
        }
        self.set_all(2, row, pairs)
    }

    /// Checks the job, and gives a vertex or an edge the values of its statement.
    fn set_all(&mut self, scope: usize, row: usize, pairs: &Pairs) -> Result<()> {
        self.job.check()?;
        pairs.iter().try_for_each(|(key, value)| {
            self.attributes[scope].set(key, row, Value::Text(value), self.job)
        })
    }

    fn apply_defaults(&mut self, kind: usize, row: usize) -> Result<()> {
        for (key, value) in self.open.iter().flat_map(|subgraph| &subgraph.defaults[kind]) {
            self.attributes[kind + 1].set(key, row, Value::Text(value), self.job)?;
        }
        Ok(())
    }

    /// Reads a subgraph, or vertices separated by commas, and adds them to `ends`. A subgraph's are
    /// added only if edges need them.
    fn group(&mut self, linked: bool, ends: &mut Vec<End>) -> Result<()> {
        if self.tokens.keyword("subgraph") || self.tokens.rest().starts_with('{') {
            let (name, earlier) = self.open_subgraph()?;
            if self.tokens.eat("{") {
                self.statements()?;
            }
            return self.close_subgraph(name, earlier, linked, ends);
        }
        self.vertices(ends)
    }

    fn vertices(&mut self, ends: &mut Vec<End>) -> Result<()> {
        let (job, start) = (self.job, ends.len());
        while ends.len() == start || self.tokens.eat(",") {
            job.check_at(ends.len())?;
            let (name, known) = (self.tokens.id("a vertex")?, self.names.len());
            let vertex = self.names.intern(&name, self.job)?;
            if vertex as usize == known {
                self.apply_defaults(0, known)?;
            }
            if self.open.len() > 1 {
                self.innermost().members.try_push(vertex, job)?;
            }
            if let Some(cluster) = self.open.iter().rev().find_map(|open| open.cluster.as_ref()) {
                self.attributes[1].set("cluster", vertex as usize, Value::Text(cluster), job)?;
            }
            ends.try_push((vertex, self.port()?), job)?;
        }
        Ok(())
    }

    /// Reads the `:port:compass` that may follow a vertex.
    fn port(&mut self) -> Result<Option<String>> {
        if !self.tokens.eat(":") {
            return Ok(None);
        }
        let mut port = strings::copied(&self.tokens.id("a port")?, self.job)?;
        while self.tokens.eat(":") {
            strings::push(&mut port, ":", self.job)?;
            strings::push(&mut port, &self.tokens.id("a port")?, self.job)?;
        }
        Ok(Some(port))
    }

    /// Opens a subgraph, and returns its name and the number of members that it already has.
    fn open_subgraph(&mut self) -> Result<(Option<Cow<'a, str>>, usize)> {
        let job = self.job;
        if self.open.len() > MAX_DEPTH {
            return Err(Error::too_deep(self.tokens.text, self.tokens.position));
        }
        let name =
            (!self.tokens.rest().starts_with('{')).then(|| self.tokens.id("\"{\"")).transpose()?;
        let mut subgraph =
            name.as_ref().and_then(|name| self.closed.remove(name)).unwrap_or_default();
        if let Some(Cow::Owned(name)) = &name {
            job.charge_estimate(name.len())?;
        }
        subgraph.cluster = name.clone().filter(|name| name.starts_with("cluster"));
        let earlier = subgraph.members.len();
        self.open.try_push(subgraph, job)?;
        Ok((name, earlier))
    }

    fn close_subgraph(
        &mut self,
        name: Option<Cow<'a, str>>,
        earlier: usize,
        linked: bool,
        ends: &mut Vec<End>,
    ) -> Result<()> {
        let job = self.job;
        let subgraph = self.open.pop().unwrap_or_default();
        if self.open.len() > 1 {
            self.innermost().members.try_extend_from_slice(&subgraph.members[earlier..], job)?;
        }
        let needed = linked || ["->", "--"].iter().any(|link| self.tokens.rest().starts_with(link));
        if needed {
            let mut members = memory::copied(&subgraph.members, job)?;
            members.try_sort(job)?;
            members.dedup();
            ends.try_extend(members.into_iter().map(|vertex| (vertex, None)), job)?;
        }
        if let Some(name) = name {
            memory::reserve(&mut self.closed, 1, job)?;
            self.closed.insert(name, subgraph);
        }
        Ok(())
    }
}
