//! The isomorphism classes of small graphs, numbered as igraph numbers them: by the least of a
//! class's adjacency matrices, read column by column as a binary number, low bits first.
//!
//! A subgraph is looked up by its code, which has the links of its second vertex to the first,
//! then those of the third to the two before, and so on.

use crate::runtime::prelude::*;
use crate::{EdgeList, Graph, Job, Mode, NONE, Result, VertexId, ensure};
use std::sync::OnceLock;

/// The table of isomorphism classes for one size and direction.
#[derive(Debug)]
pub struct Classes {
    size: usize,
    directed: bool,
    by_code: Vec<u32>,
    /// The edges of each class's least graph.
    examples: Vec<Vec<(VertexId, VertexId)>>,
}

/// Where in a code the links of the vertex at `place` begin.
#[inline]
pub(super) fn offset(place: usize, directed: bool) -> usize {
    (place * place.saturating_sub(1) / 2) << u8::from(directed)
}

/// The bit of a code that stands for an edge.
fn bit_of((from, to): (usize, usize), directed: bool) -> usize {
    let within = from.min(to) << u8::from(directed) | usize::from(directed && from > to);
    1 << (offset(from.max(to), directed) + within)
}

impl Classes {
    /// Whether classes are numbered for this size: 3 to 6 vertices, or 3 and 4 if directed.
    pub fn exist(size: usize, directed: bool) -> bool {
        (3..=if directed { 4 } else { 6 }).contains(&size)
    }

    /// The table for a size, which is built on first use and then kept.
    ///
    /// # Errors
    /// Unless classes [exist](Self::exist) for the size.
    pub fn of(size: usize, directed: bool, job: &Job) -> Result<&'static Self> {
        static TABLES: [[OnceLock<Classes>; 2]; 4] = [const { [const { OnceLock::new() }; 2] }; 4];
        ensure!(
            Self::exist(size, directed),
            "Classes are numbered for 3 to 6 vertices, or 3 and 4 if directed; not for {size}."
        );
        let slot = &TABLES[size - 3][usize::from(directed)];
        if let Some(table) = slot.get() {
            return Ok(table);
        }
        let table = Self::new(size, directed, job)?;
        Ok(slot.get_or_init(|| table))
    }

    fn new(size: usize, directed: bool, job: &Job) -> Result<Self> {
        // The orders and the examples: at most 720 and 218 short lists.
        job.charge_estimate(200 << 10)?;
        let cells = (0..size).flat_map(|to| (0..size).map(move |from| (from, to)));
        let cells: Vec<_> = cells.filter(|&(a, b)| a < b || (directed && a > b)).collect();
        let orders = (0..size).fold(vec![Vec::new()], |shorter: Vec<Vec<usize>>, next| {
            let insert = |order: &[usize], at| [&order[..at], &[next], &order[at..]].concat();
            shorter.iter().flat_map(|order| (0..=next).map(|at| insert(order, at))).collect()
        });
        let (mut by_code, mut examples) =
            (memory::filled(NONE, 1 << cells.len(), job)?, Vec::new());
        for matrix in 0..by_code.len() {
            let edges =
                || (0..cells.len()).rev().filter(|i| matrix >> i & 1 == 1).map(|i| cells[i]);
            let code = |order: &[usize]| -> usize {
                edges().map(|(a, b)| bit_of((order[a], order[b]), directed)).sum()
            };
            if by_code[code(&orders[0])] == NONE {
                orders.iter().for_each(|order| by_code[code(order)] = examples.len() as u32);
                examples.push(edges().map(|(a, b)| (a as u32, b as u32)).collect());
            }
        }
        Ok(Self { size, directed, by_code, examples })
    }

    /// The number of classes.
    pub fn count(&self) -> usize {
        self.examples.len()
    }

    /// The class of each code.
    pub(super) fn by_code(&self) -> &[u32] {
        &self.by_code
    }

    /// The least graph of a class.
    ///
    /// # Errors
    /// If there is no such class.
    pub fn example(&self, class: usize) -> Result<EdgeList> {
        ensure!(class < self.count(), "The classes of that size are 0 to {}.", self.count() - 1);
        let mut edges = EdgeList::new(self.size, self.directed);
        edges.extend(self.examples[class].iter().copied());
        Ok(edges)
    }

    /// The class of the subgraph that these vertices induce, in O(log m) time once the graph is
    /// indexed.
    ///
    /// # Errors
    /// Unless classes [exist](Self::exist) for so many vertices.
    ///
    /// # Panics
    /// If an id is not a vertex.
    pub fn class_of(graph: &Graph, vertices: &[VertexId], job: &Job) -> Result<u32> {
        let (classes, index) =
            (Self::of(vertices.len(), graph.is_directed(), job)?, graph.adjacency(Mode::Out, job)?);
        let pairs = (0..classes.size).flat_map(|a| (0..classes.size).map(move |b| (a, b)));
        let joined = pairs
            .filter(|&(a, b)| a != b && !index.edges_between(vertices[a], vertices[b]).is_empty());
        Ok(classes.by_code[joined.fold(0, |code, pair| code | bit_of(pair, classes.directed))])
    }

    /// Whether the graphs of a class are weakly connected.
    pub(super) fn is_connected(&self, class: usize) -> bool {
        let spread =
            |set: u32, &(a, b): &(u32, u32)| set | (set >> a & 1) << b | (set >> b & 1) << a;
        let reached =
            (0..self.size).fold(1, |set, _| self.examples[class].iter().fold(set, spread));
        reached.count_ones() as usize == self.size
    }
}
