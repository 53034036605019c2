//! Each vertex's distinct neighbours with the directions of their edges, under new numbers.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Csr, Error, Graph, Job, Result, VertexId};
use rayon::prelude::*;

pub(super) const FORWARD: u32 = 1;
pub(super) const BACKWARD: u32 = 2;

/// A simple graph in which each pair of neighbours has the directions of its edges.
pub(super) struct Links {
    /// The vertex that has each number.
    pub order: Vec<VertexId>,
    pub directed: bool,
    /// A neighbour's number times four, plus the directions; `FORWARD` if undirected.
    rows: Lists,
}

impl Links {
    /// Numbers the vertices by their places in `order`, and merges parallel edges.
    pub fn new(graph: &Graph, order: Vec<VertexId>, directed: bool, job: &Job) -> Result<Self> {
        if order.len() >= 1 << 30 {
            return Err(Error::TooLarge("Motifs need fewer than 2^30 vertices.".into()));
        }
        let numbers = crate::graph::inverse(&order, job)?;
        let renumber = |ends: &[VertexId], direction: u32| -> Result<(Vec<u32>, Vec<u32>)> {
            let mut plain = memory::with_capacity(ends.len(), job)?;
            let mut with_direction = memory::with_capacity(ends.len(), job)?;
            let own = ends.par_iter().map(|&end| numbers[end as usize]);
            own.map(|number| (number, number << 2 | direction))
                .unzip_into_vecs(&mut plain, &mut with_direction);
            Ok((plain, with_direction))
        };
        let tails = renumber(graph.tails(), if directed { BACKWARD } else { FORWARD })?;
        let heads = renumber(graph.heads(), FORWARD)?;
        let index = Csr::build(order.len(), &[(&tails.0, &heads.1), (&heads.0, &tails.1)], job)?;
        let mut rows = Lists::default();
        for number in graph.vertices() {
            job.check_at(number as usize)?;
            let bundles = index.neighbors(number).chunk_by(|a, b| a >> 2 == b >> 2);
            let merged = bundles.map(|bundle| bundle[0] | bundle[bundle.len() - 1]);
            rows.push_from(merged.filter(|link| link >> 2 != number), job)?;
        }
        Ok(Self { order, directed, rows })
    }

    /// The neighbours with higher numbers than `floor`, each with its directions.
    #[inline]
    pub fn above(&self, number: u32, floor: u32) -> impl Iterator<Item = (u32, u16)> + '_ {
        let links = self.rows.get(number as usize).iter().rev().map(|&l| (l >> 2, l as u16 & 3));
        links.take_while(move |link| link.0 > floor)
    }

    /// Prefetches for a loop that reads the neighbours of each of `upcoming` in turn.
    #[inline]
    pub fn look_ahead(&self, upcoming: &[u32]) {
        self.rows.look_ahead(upcoming);
    }
}
