//! A graph with its attributes: what every reader returns and every writer is given.

use crate::error::quote;
use crate::{Column, Context, Error, Result};
use edgewise_core::EdgeList;
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Graph,
    Vertex,
    Edge,
}

impl Scope {
    pub const ALL: [Self; 3] = [Self::Graph, Self::Vertex, Self::Edge];
}

impl fmt::Display for Scope {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(["graph", "vertex", "edge"][*self as usize])
    }
}

/// Named columns, in order.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Attributes(pub Vec<(String, Column)>);

impl Attributes {
    pub fn get(&self, name: &str) -> Option<&Column> {
        self.iter().find(|(known, _)| *known == name).map(|(_, column)| column)
    }

    /// Adds a column, or replaces the one of that name.
    pub fn set(&mut self, name: &str, column: Column) {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = column,
            None => self.0.push((name.to_owned(), column)),
        }
    }

    /// Adds a column, as `name_2` or the like if the name is taken.
    pub fn add(&mut self, name: &str, column: Column) {
        let name = unused_name(name, |name| self.get(name).is_some());
        self.0.push((name, column));
    }

    pub fn remove(&mut self, name: &str) -> Option<Column> {
        let position = self.names().position(|known| known == name)?;
        Some(self.0.remove(position).1)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Column)> {
        self.0.iter().map(|(name, column)| (name.as_str(), column))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|(name, _)| name)
    }

    /// Keeps the given rows of every column, in the given order.
    pub fn select_rows(&mut self, rows: &[u32]) {
        self.0.iter_mut().for_each(|(_, column)| *column = column.take(rows));
    }
}

/// `name`, or else the first of `name_2`, `name_3` ... that is not `taken`.
pub fn unused_name(name: &str, taken: impl Fn(&str) -> bool) -> String {
    let (mut candidate, mut count) = (name.to_owned(), 1);
    while taken(&candidate) {
        count += 1;
        candidate = format!("{name}_{count}");
    }
    candidate
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Document {
    pub edges: EdgeList,
    /// Each column is one attribute's whole value, so it may have any length.
    pub graph_attributes: Attributes,
    pub vertex_attributes: Attributes,
    pub edge_attributes: Attributes,
}

impl Document {
    pub fn new(edges: EdgeList) -> Self {
        Self { edges, ..Self::default() }
    }

    pub fn attributes(&self, scope: Scope) -> &Attributes {
        [&self.graph_attributes, &self.vertex_attributes, &self.edge_attributes][scope as usize]
    }

    pub fn attributes_mut(&mut self, scope: Scope) -> &mut Attributes {
        match scope {
            Scope::Graph => &mut self.graph_attributes,
            Scope::Vertex => &mut self.vertex_attributes,
            Scope::Edge => &mut self.edge_attributes,
        }
    }

    /// Settles the direction of a graph whose file gives one per edge. If they are mixed, the
    /// graph is directed and each undirected edge becomes two neighbouring arcs.
    pub fn settle_directions(&mut self, is_arc: &[bool], context: &Context) -> Result<()> {
        let undirected = is_arc.iter().filter(|&&arc| !arc).count();
        if !is_arc.is_empty() {
            self.edges.directed = undirected < is_arc.len();
        }
        if undirected == 0 || undirected == is_arc.len() {
            return Ok(());
        }
        let total = is_arc.len() + undirected;
        let mut arcs = EdgeList::sized(self.edges.vertex_count as f64, total as f64, true)?;
        let mut rows = Vec::with_capacity(total);
        for ((row, (from, to)), &arc) in (0..).zip(self.edges.edges()).zip(is_arc) {
            arcs.push(from, to);
            rows.push(row);
            if !arc {
                arcs.push(to, from);
                rows.push(row);
            }
        }
        self.edges = arcs;
        self.edge_attributes.select_rows(&rows);
        context.message(format!(
            "The file mixes directed and undirected edges. The graph is directed, and each \
             undirected edge ({undirected} in all) became two arcs."
        ));
        Ok(())
    }

    /// Fails unless the counts are within limits and all ends and columns agree with them.
    pub fn check(&self) -> Result<()> {
        let EdgeList { vertex_count, from, to, .. } = &self.edges;
        EdgeList::sized(*vertex_count as f64, 0.0, true)?;
        let largest = |ends: &[u32]| ends.iter().copied().max();
        let last = largest(from).max(largest(to));
        if from.len() != to.len() || last.is_some_and(|last| last as usize >= *vertex_count) {
            return Err(Error::content("An edge ends at a vertex that the graph does not have."));
        }
        for (scope, count) in [(Scope::Vertex, *vertex_count), (Scope::Edge, from.len())] {
            if let Some((name, column)) = self.attributes(scope).iter().find(|c| c.1.len() != count)
            {
                let (name, len) = (quote(name), column.len());
                let message =
                    format!("The {scope} attribute {name} has {len} values, not {count}.");
                return Err(Error::Argument(message));
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{column, edges_of, with_context};

    #[test]
    fn an_edge_among_arcs_becomes_two_arcs() {
        let mut document = Document::new(EdgeList::new(3, false));
        document.edges.extend([(0, 1), (2, 1)]);
        document.edge_attributes.set("weight", column([5, 7]));
        let (result, notes) =
            with_context(&Default::default(), |c| document.settle_directions(&[false, true], c));
        assert_eq!((result, notes.len(), document.edges.directed), (Ok(()), 1, true));
        assert_eq!(edges_of(&document), [(0, 1), (1, 0), (2, 1)]);
        assert_eq!(document.edge_attributes.get("weight"), Some(&column([5, 5, 7])));
    }
}
