use super::{UNNAMED, tokens::Tokens};
use crate::hints::Hint;
use crate::{AttributesBuilder, Context, Document, Error, MAX_DEPTH, Names, Result, Value, plain};
use edgewise_core::EdgeList;
use edgewise_core::runtime::memory;
use foldhash::HashMap;
use std::borrow::Cow;

type Pairs<'a> = Vec<(Cow<'a, str>, Cow<'a, str>)>;
/// A vertex, and its port.
type End = (u32, Option<String>);

#[derive(Default)]
struct Subgraph<'a> {
    members: Vec<u32>,
    /// For vertices, and for edges.
    defaults: [Pairs<'a>; 2],
    cluster: Option<Cow<'a, str>>,
}

struct Parser<'a, 'c> {
    tokens: Tokens<'a>,
    context: &'c Context<'c>,
    names: Names,
    edges: EdgeList,
    /// In a strict graph, the one edge of each pair.
    strict: Option<HashMap<(u32, u32), usize>>,
    /// Of the graph, the vertices and the edges.
    attributes: [AttributesBuilder; 3],
    /// The graph, and the subgraphs that are open.
    open: Vec<Subgraph<'a>>,
    /// A named subgraph may be opened again.
    closed: HashMap<Cow<'a, str>, Subgraph<'a>>,
}

/// Reads up to the opening brace: whether the graph is strict and directed, and its name.
fn read_head<'a>(tokens: &mut Tokens<'a>) -> Result<(bool, bool, Option<Cow<'a, str>>)> {
    let (strict, directed) = (tokens.keyword("strict"), tokens.keyword("digraph"));
    if !directed && !tokens.keyword("graph") {
        return Err(tokens.expected("\"graph\" or \"digraph\""));
    }
    let name = (!tokens.rest().starts_with('{')).then(|| tokens.id("\"{\"")).transpose()?;
    tokens.require("{").map(|()| (strict, directed, name))
}

pub fn recognise(head: &str) -> bool {
    let mut tokens = Tokens::new(head);
    // An edge of networkx from a vertex called "graph" starts in the same way.
    read_head(&mut tokens).is_ok() && !tokens.rest().starts_with('\'')
}

pub fn read(text: &str, context: &Context) -> Result<Document> {
    let mut tokens = Tokens::new(text);
    let remarks = text[..tokens.position].lines();
    let hints: Vec<_> =
        remarks.clone().filter_map(|line| Hint::parse(line.strip_prefix("//")?)).collect();
    let (mut count, mut wanted) = (0, None);
    while count == 0 || !tokens.rest().is_empty() {
        let (strict, directed, name) = read_head(&mut tokens)?;
        let mut parser = Parser {
            tokens,
            context,
            names: Names::default(),
            edges: EdgeList::new(0, directed),
            strict: strict.then(HashMap::default),
            attributes: Default::default(),
            open: vec![Subgraph::default()],
            closed: HashMap::default(),
        };
        if let Some(name) = name.filter(|name| !name.is_empty()) {
            parser.attributes[0].set("name", 0, Value::Text(&name));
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
        graph_attributes: graph.finish(1)?,
        vertex_attributes: vertices.finish(names.len())?,
        edge_attributes: links.finish(edges.edge_count())?,
        edges: EdgeList { vertex_count: names.len(), ..edges },
    };
    if !remarks.into_iter().any(|line| line == UNNAMED) {
        let vertices = &mut document.vertex_attributes;
        match vertices.get("name") {
            Some(_) => vertices.add("id", names.into_column()),
            None => vertices.0.insert(0, ("name".into(), names.into_column())),
        }
    }
    Hint::restore_all(&hints, &mut document, |name, column| {
        let is_text =
            matches!(name, "name" | "id") || name.ends_with("label") || name.ends_with("port");
        if is_text { column } else { plain::typed(column) }
    })?;
    Ok(document)
}

impl<'a> Parser<'a, '_> {
    fn innermost(&mut self) -> &mut Subgraph<'a> {
        let last = self.open.len() - 1;
        &mut self.open[last]
    }

    /// Reads up to and including the closing brace.
    fn statements(&mut self) -> Result<()> {
        while !self.tokens.eat("}") {
            self.context.job.check()?;
            if self.tokens.eat(";") {
                continue;
            } else if self.tokens.keyword("graph") {
                self.pairs()?.iter().for_each(|(key, value)| self.set_on_graph(key, value));
            } else if let Some(kind) =
                ["node", "edge"].iter().position(|word| self.tokens.keyword(word))
            {
                for (key, value) in self.pairs()? {
                    let defaults = &mut self.innermost().defaults[kind];
                    defaults.retain(|known| known.0 != key);
                    defaults.push((key, value));
                }
            } else if !self.assignment()? {
                self.chain()?;
            }
        }
        Ok(())
    }

    fn set_on_graph(&mut self, key: &str, value: &str) {
        if self.open.len() == 1 {
            self.attributes[0].set(key, 0, Value::Text(value));
        } else {
            self.context.message("The attributes of subgraphs themselves were left out.");
        }
    }

    fn assignment(&mut self) -> Result<bool> {
        let mut after = self.tokens;
        // Making an error costs a count of the lines.
        if after.rest().starts_with('{') {
            return Ok(false);
        }
        let key = after.id("a statement or \"}\"")?;
        let found = after.eat("=");
        if found {
            self.set_on_graph(&key, &after.id("a value")?);
            self.tokens = after;
        }
        Ok(found)
    }

    fn pairs(&mut self) -> Result<Pairs<'a>> {
        let mut pairs = Vec::new();
        while self.tokens.eat("[") {
            while !self.tokens.eat("]") {
                let key = self.tokens.id("an attribute or \"]\"")?;
                let value =
                    if self.tokens.eat("=") { self.tokens.id("a value")? } else { "true".into() };
                pairs.push((key, value));
                let _ = self.tokens.eat(",") || self.tokens.eat(";");
            }
        }
        Ok(pairs)
    }

    /// Vertices, or a chain of edges between them, and their attributes.
    fn chain(&mut self) -> Result<()> {
        let (link, wrong) = if self.edges.directed { ("->", "--") } else { ("--", "->") };
        let mut groups = Vec::new();
        while groups.is_empty() || self.tokens.eat(link) {
            groups.push(self.group(!groups.is_empty())?);
        }
        if self.tokens.rest().starts_with(wrong) {
            return Err(self.tokens.expected(&format!("\"{link}\" in this kind of graph")));
        }
        let pairs = self.pairs()?;
        if let [vertices] = &groups[..] {
            for ((vertex, _), (key, value)) in
                vertices.iter().flat_map(|v| pairs.iter().map(move |p| (v, p)))
            {
                self.attributes[1].set(key, *vertex as usize, Value::Text(value));
            }
        }
        for two in groups.windows(2) {
            let count = two[0].len() as f64 * two[1].len() as f64;
            if count > 1e4 {
                memory::check_bytes(count * 32.0 * (1 + pairs.len()) as f64)?;
            }
            for from in &two[0] {
                self.context.job.check()?;
                two[1].iter().try_for_each(|to| self.add_edge(from, to, &pairs))?;
            }
        }
        Ok(())
    }

    fn add_edge(&mut self, from: &End, to: &End, pairs: &Pairs) -> Result<()> {
        let (from, to) =
            if !self.edges.directed && from.0 > to.0 { (to, from) } else { (from, to) };
        let next = self.edges.edge_count();
        let row =
            self.strict.as_mut().map_or(next, |rows| *rows.entry((from.0, to.0)).or_insert(next));
        if row == next {
            self.edges.try_push(from.0, to.0)?;
            self.apply_defaults(1, row);
        }
        for (key, port) in [("tailport", &from.1), ("headport", &to.1)] {
            port.iter().for_each(|port| self.attributes[2].set(key, row, Value::Text(port)));
        }
        pairs.iter().for_each(|(key, value)| self.attributes[2].set(key, row, Value::Text(value)));
        Ok(())
    }

    fn apply_defaults(&mut self, kind: usize, row: usize) {
        for (key, value) in self.open.iter().flat_map(|subgraph| &subgraph.defaults[kind]) {
            self.attributes[kind + 1].set(key, row, Value::Text(value));
        }
    }

    /// A subgraph, or vertices parted by commas. A subgraph's are listed only if edges need them.
    fn group(&mut self, linked: bool) -> Result<Vec<End>> {
        if self.tokens.keyword("subgraph") || self.tokens.rest().starts_with('{') {
            return self.subgraph(linked);
        }
        let mut ends = Vec::new();
        while ends.is_empty() || self.tokens.eat(",") {
            let (name, known) = (self.tokens.id("a vertex")?, self.names.len());
            let vertex = self.names.intern(&name);
            if vertex as usize == known {
                self.apply_defaults(0, known);
            }
            if self.open.len() > 1 {
                self.innermost().members.push(vertex);
            }
            if let Some(cluster) = self.open.iter().rev().find_map(|open| open.cluster.as_ref()) {
                self.attributes[1].set("cluster", vertex as usize, Value::Text(cluster));
            }
            let mut port = Vec::new();
            while self.tokens.eat(":") {
                port.push(self.tokens.id("a port")?);
            }
            ends.push((vertex, (!port.is_empty()).then(|| port.join(":"))));
        }
        Ok(ends)
    }

    fn subgraph(&mut self, linked: bool) -> Result<Vec<End>> {
        if self.open.len() > MAX_DEPTH {
            return Err(Error::too_deep(self.tokens.text, self.tokens.position));
        }
        let name =
            (!self.tokens.rest().starts_with('{')).then(|| self.tokens.id("\"{\"")).transpose()?;
        let mut subgraph =
            name.as_ref().and_then(|name| self.closed.remove(name)).unwrap_or_default();
        subgraph.cluster = name.clone().filter(|name| name.starts_with("cluster"));
        let earlier = subgraph.members.len();
        self.open.push(subgraph);
        if self.tokens.eat("{") {
            self.statements()?;
        }
        let subgraph = self.open.pop().unwrap_or_default();
        if self.open.len() > 1 {
            self.innermost().members.extend(&subgraph.members[earlier..]);
        }
        let needed = linked || ["->", "--"].iter().any(|link| self.tokens.rest().starts_with(link));
        let mut members = if needed { subgraph.members.clone() } else { Vec::new() };
        members.sort_unstable();
        members.dedup();
        self.closed.extend(name.map(|name| (name, subgraph)));
        Ok(members.into_iter().map(|vertex| (vertex, None)).collect())
    }
}
