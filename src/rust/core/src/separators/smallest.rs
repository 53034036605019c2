//! The separators of the least size.

use crate::collections::Lists;
use crate::connectivity::blocks;
use crate::flow::{connectivity_along, each_short_fan};
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};
use rustc_hash::FxHashSet;

/// Lists up to `limit` separators of the least size k: none if the graph is not connected, and
/// every set of all vertices but one if it is complete.
///
/// It costs as much as [`vertex_connectivity`](crate::flow::vertex_connectivity), and O(km) more
/// each time that a separator is met.
pub fn smallest_separators(graph: &Graph, limit: usize, job: &Job) -> Result<Lists> {
    let (size, mut found) = (connectivity_along(graph, Mode::All, job)?, Lists::default());
    if size > 0 && size + 1 == graph.vertex_count() {
        for spared in graph.vertices().take(limit) {
            job.check()?;
            found.push_from(graph.vertices().filter(|&vertex| vertex != spared), job)?;
        }
    } else if size == 1 {
        let points = blocks(graph, job)?.articulation_points;
        points.chunks(1).take(limit).try_for_each(|point| found.push(point, job))?;
    } else if size > 1 {
        let (neighbors, mut seen) = (graph.simple_neighbors(Mode::All, job)?, FxHashSet::default());
        each_short_fan([&neighbors; 2], size + 1, job, |fan, _| {
            let goes_on = fan.each_separator(|separator| {
                memory::reserve(&mut seen, 1, job)?;
                if seen.insert(memory::copied(separator, job)?) {
                    found.push(separator, job)?;
                }
                Ok(found.len() < limit)
            })?;
            Ok(if goes_on { size + 1 } else { 0 })
        })?;
    }
    Ok(found)
}
