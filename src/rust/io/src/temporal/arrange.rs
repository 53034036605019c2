//! Events to a graph in time order.

use super::Events;
use super::stamps::{NEVER, sort_key};
use crate::{Column, Document, Names, Result};
use edgewise_core::runtime::parallel::BLOCK;
use edgewise_core::runtime::prelude::*;
use edgewise_core::temporal::time_order;
use edgewise_core::{Job, NONE};
use rayon::prelude::*;

impl Events {
    /// The distinct stamps, if they are plain text and the host must say how they sort.
    pub fn text_stamps(&self, job: &Job) -> Result<Option<Names>> {
        let Column::Text(texts) = &self.stamps else { return Ok(None) };
        let mut distinct = Names::default();
        for (count, text) in texts.iter().flatten().enumerate() {
            job.check_at(count)?;
            distinct.intern(text, job)?;
        }
        Ok(Some(distinct))
    }

    /// The graph with `time` attributes. `ranks` gives the place of each of [`Self::text_stamps`].
    ///
    /// Edges are in time order, with ties in file order. Vertices are in order of arrival, then
    /// of their first edge, then of name, so the order in which a file lists them does not show.
    /// It takes O(m log m + n log n) time.
    pub fn arrange(self, ranks: &[u32], job: &Job) -> Result<Document> {
        let keys = self.sort_keys(ranks, job)?;
        let Events { mut document, arrivals, stamps } = self;
        let edge_count = document.edges.edge_count();
        let rows = time_order(&keys[..edge_count], job)?;
        let edges = &mut document.edges;
        if let Some(rows) = &rows {
            let pick =
                |ends: &[u32]| rows.par_iter().map(|&row| ends[row as usize]).collect_vec(job);
            (edges.from, edges.to) = (pick(&edges.from)?, pick(&edges.to)?);
            document.edge_attributes.select_rows(rows, job)?;
        }
        let rows = rows.map_or_else(|| (0..edge_count as u32).collect_vec(job), Ok)?;

        // For each vertex: its first end among the sorted edges, and the row of its first stamp.
        let mut first_ends = memory::filled(NONE, edges.vertex_count, job)?;
        for (end, vertex) in (0..).zip(edges.edges().flat_map(<[u32; 2]>::from)) {
            let first = &mut first_ends[vertex as usize];
            *first = end.min(*first);
        }
        let row_of = |&end: &u32| if end == NONE { NONE } else { rows[end as usize / 2] };
        let mut first_rows = first_ends.iter().map(row_of).collect_vec(job)?;
        let key_of = |row: u32| if row == NONE { NEVER } else { keys[row as usize] };
        for (row, &vertex) in (edge_count as u32..).zip(&arrivals) {
            let first = &mut first_rows[vertex as usize];
            if key_of(row) < key_of(*first) {
                *first = row;
            }
        }
        let names = document.vertex_attributes.get("name");
        let name = |vertex: u32| {
            let name = names.and_then(|names| names.get(vertex as usize).as_text());
            // Shorter first, which puts numbers in their order.
            name.map(|name| (name.len(), name))
        };
        let mut order = (0..)
            .zip(&first_rows)
            .zip(&first_ends)
            .map(|((vertex, &row), &end)| (key_of(row), end, vertex))
            .collect_vec(job)?;
        order.try_sort_by(job, |a, b| {
            (a.0, a.1).cmp(&(b.0, b.1)).then_with(|| name(a.2).cmp(&name(b.2)))
        })?;
        let order = order.into_iter().map(|entry| entry.2).collect_vec(job)?;

        let mut places = memory::zeroed::<u32>(order.len(), job)?;
        (0..).zip(&order).for_each(|(place, &vertex)| places[vertex as usize] = place);
        edges.from.par_iter_mut().chain(&mut edges.to).for_each(|end| *end = places[*end as usize]);
        edges.normalize();
        document.vertex_attributes.select_rows(&order, job)?;
        let first_rows =
            order.iter().map(|&vertex| first_rows[vertex as usize]).collect_vec(job)?;
        for (attributes, position, rows) in [
            (&mut document.vertex_attributes, 1, first_rows),
            (&mut document.edge_attributes, 0, rows),
        ] {
            attributes.insert(position, "time", stamps.take(&rows, job)?, job)?;
        }
        document.check()?;
        Ok(document)
    }

    fn sort_keys(&self, ranks: &[u32], job: &Job) -> Result<Vec<u64>> {
        let Some(distinct) = self.text_stamps(job)? else {
            let rows = (0..self.stamps.len()).into_par_iter().with_min_len(1 << 14);
            return Ok(rows.map(|row| sort_key(self.stamps.get(row))).collect_vec(job)?);
        };
        let rank = |row| ranks.get(distinct.get(self.stamps.get(row).as_text()?)? as usize);
        let mut keys = memory::zeroed::<u64>(self.stamps.len(), job)?;
        keys.par_chunks_mut(BLOCK).enumerate().try_for_each(|(block, keys)| {
            for (row, key) in (block * BLOCK..).zip(keys) {
                *key = rank(row).map_or(NEVER, |&rank| rank.into());
            }
            job.check()
        })?;
        Ok(keys)
    }
}
