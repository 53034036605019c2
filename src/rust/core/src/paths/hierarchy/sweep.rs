//! A matrix of distances from a hierarchy (RPHAST; Delling, Goldberg and Werneck 2011).
//!
//! After a search up from the source, one sweep down through the vertices above the targets gives
//! every distance, with no queue. A sweep serves several sources, in the lanes of a vector.

use super::upward_search::UpwardSearch;
use super::{Hierarchy, sides_for};
use crate::paths::Metric;
use crate::runtime::parallel::BLOCK;
use crate::runtime::prelude::*;
use crate::runtime::simd;
use crate::runtime::workspace::WorkspacePool;
use crate::{Graph, Job, NONE, Result, VertexId};
use rayon::prelude::*;

const LANES: usize = 8;

type Lanes = [f64; LANES];

/// The part of a hierarchy through which paths descend to some targets.
struct Descent {
    /// By rank, the vertex's place from the top among those of this part, or [`NONE`].
    places: Vec<u32>,
    len: usize,
    /// The places of each arc's upper and lower end, and its length, in order of the lower end.
    arcs: Vec<(u32, u32, f64)>,
}

impl Descent {
    fn new(hierarchy: &Hierarchy, targets: &[VertexId], side: usize, job: &Job) -> Result<Self> {
        let n = hierarchy.ranks.len() as u32;
        let arcs_into = |rank: u32| {
            let links = if rank < hierarchy.core_len { &[] } else { hierarchy.links_of(rank) };
            links
                .iter()
                .map(|link| (link.neighbor, link.lengths[side]))
                .filter(|arc| arc.1.is_finite())
        };
        let mut is_needed = memory::zeroed::<bool>(n as usize, job)?;
        targets.iter().for_each(|&to| is_needed[hierarchy.ranks[to as usize] as usize] = true);
        for rank in (0..n).rev() {
            job.check_at(rank as usize)?;
            if is_needed[rank as usize] {
                arcs_into(rank).for_each(|(upper, _)| is_needed[upper as usize] = true);
            }
        }
        let (mut places, mut len, mut arcs) =
            (memory::filled(NONE, n as usize, job)?, 0, Vec::new());
        for rank in (0..n).filter(|&rank| is_needed[rank as usize]) {
            job.check_at(len as usize)?;
            places[rank as usize] = len;
            arcs.try_extend(
                arcs_into(rank).map(|(upper, length)| (places[upper as usize], len, length)),
                job,
            )?;
            len += 1;
        }
        Ok(Self { places, len: len as usize, arcs })
    }

    /// Sets the distances of all places from up to [`LANES`] sources.
    fn sweep(
        &self,
        sources: &[VertexId],
        search: &mut UpwardSearch,
        distances: &mut [Lanes],
        job: &Job,
    ) -> Result<()> {
        distances.fill([f64::INFINITY; LANES]);
        for (lane, &source) in sources.iter().enumerate() {
            search.start(source, job)?;
            while let Some(rank) = search.settle_next(job)? {
                if let Some(lanes) = distances.get_mut(self.places[rank as usize] as usize) {
                    lanes[lane] = search.distances[rank as usize];
                }
            }
        }
        self.arcs.chunks(16 * BLOCK).try_for_each(|arcs| {
            simd::widest(
                #[inline(always)]
                || relax(arcs, distances),
            );
            job.check()
        })
    }
}

#[inline(always)]
fn relax(arcs: &[(u32, u32, f64)], distances: &mut [Lanes]) {
    for &(upper, lower, length) in arcs {
        let offered = distances[upper as usize].map(|distance| distance + length);
        for (distance, offered) in distances[lower as usize].iter_mut().zip(offered) {
            *distance = if offered < *distance { offered } else { *distance };
        }
    }
}

impl Hierarchy {
    /// Fills a row-major matrix with a row for each source and a column for each target.
    pub fn fill_rows(
        &self,
        graph: &Graph,
        [sources, targets]: [&[VertexId]; 2],
        metric: Metric,
        rows: &mut [f64],
        job: &Job,
    ) -> Result<()> {
        let [forward, backward] = sides_for(graph, metric);
        let descent = Descent::new(self, targets, backward, job)?;
        let place_of = |&target: &VertexId| descent.places[self.ranks[target as usize] as usize];
        let columns = targets.iter().map(place_of).collect_vec(job)?;
        let new_workspace = || {
            let distances = memory::zeroed::<Lanes>(descent.len, job)?;
            Ok((UpwardSearch::new(self, forward, true, job)?, distances))
        };
        let workspaces = WorkspacePool::default();
        job.begin(sources.len());
        let batches = rows.par_chunks_mut(LANES * targets.len()).zip(sources.par_chunks(LANES));
        batches.try_for_each(|(rows, sources)| {
            workspaces.with(new_workspace, |(search, distances)| {
                descent.sweep(sources, search, distances, job)?;
                for (lane, row) in rows.chunks_mut(targets.len()).enumerate() {
                    for (cell, &place) in row.iter_mut().zip(&columns) {
                        *cell = metric.cut_off(distances[place as usize][lane]);
                    }
                }
                job.advance(sources.len())
            })
        })
    }
}
