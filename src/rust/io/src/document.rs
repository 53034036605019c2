//! A graph with its attributes: what every reader returns and every writer is given.

use crate::error::quote;
use crate::{Attributes, Error, Result};
use edgewise_core::graph::check_counts;
use edgewise_core::runtime::prelude::*;
use edgewise_core::{EdgeList, Job};
use std::fmt;

/// What an attribute belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Graph,
    Vertex,
    Edge,
}

impl Scope {
    /// Every scope, in order.
    pub const ALL: [Self; 3] = [Self::Graph, Self::Vertex, Self::Edge];
}

impl fmt::Display for Scope {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(["graph", "vertex", "edge"][*self as usize])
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

/// A graph with its attributes.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Document {
    pub edges: EdgeList,
    /// Each column is one attribute's whole value, so it may have any length.
    pub graph_attributes: Attributes,
    pub vertex_attributes: Attributes,
    pub edge_attributes: Attributes,
    /// Whether `name` holds integers that stand for their digits. Spelling out a million takes
    /// longer than reading their table, so that is left to the host, which can put it off.
    pub has_integer_names: bool,
}

impl Document {
    /// A graph with no attributes.
    pub fn new(edges: EdgeList) -> Self {
        Self { edges, ..Self::default() }
    }

    /// The attributes of one scope.
    pub fn attributes(&self, scope: Scope) -> &Attributes {
        [&self.graph_attributes, &self.vertex_attributes, &self.edge_attributes][scope as usize]
    }

    /// The attributes of one scope, for changing.
    pub fn attributes_mut(&mut self, scope: Scope) -> &mut Attributes {
        match scope {
            Scope::Graph => &mut self.graph_attributes,
            Scope::Vertex => &mut self.vertex_attributes,
            Scope::Edge => &mut self.edge_attributes,
        }
    }

    /// Keeps the given edges, in the given order.
    pub fn select_edges(&mut self, rows: &[u32], job: &Job) -> Result<()> {
        for ends in [&mut self.edges.from, &mut self.edges.to] {
            *ends = rows.iter().map(|&row| ends[row as usize]).collect_vec(job)?;
        }
        self.edge_attributes.select_rows(rows, job)
    }

    /// Fails unless the counts are within limits and all ends and columns agree with them.
    pub fn check(&self) -> Result<()> {
        let EdgeList { vertex_count, from, to, .. } = &self.edges;
        check_counts(*vertex_count as f64, 0.0)?;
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
