//! Graphs that join points to their nearest neighbours.
//!
//! The points are cut into cells by k-means, and each is compared with those of the cells that
//! could hold a neighbour (an inverted file; Jégou, Douze and Schmid 2011). The triangle inequality
//! says which those are. An approximate search also skips the cells that are unlikely to, with a
//! threshold that it sets from the exact neighbours of a sample.

mod blocks;
mod cells;
mod cloud;
mod edges;
mod search;
#[cfg(test)]
mod tests;

pub use cloud::Distance;
pub use edges::{Joining, PointGraph};

use crate::rng::Rng;
use crate::{Job, Result};
use cells::Cells;
use cloud::Cloud;
use search::Search;

/// Which points count as a point's neighbours. A point is not its own.
#[derive(Debug, Clone, Copy)]
pub struct Neighborhood {
    /// At most so many, nearest first, with ties going to the earlier point.
    pub count: usize,
    /// None that is farther.
    pub radius: f64,
    pub distance: Distance,
    /// If not, about one neighbour in a hundred gives way to a slightly farther point.
    pub is_exact: bool,
}

/// Joins the rows of a column-major matrix of finite numbers to their neighbours.
///
/// For n points in d dimensions it takes O(d n^1.5) time where they cluster or d is small, and
/// O(d n²) at worst. An exact result does not depend on `rng`.
///
/// # Errors
/// If the distance is the cosine's and a row is all zeros.
pub fn graph_from_points(
    matrix: &[f64],
    rows: usize,
    wanted: Neighborhood,
    joining: Joining,
    rng: &mut Rng,
    job: &Job,
) -> Result<PointGraph> {
    let cloud = Cloud::new(matrix, rows, wanted.distance, job)?;
    let neighbors = {
        let cells = Cells::new(&cloud, rng, job)?;
        let mut search = Search::exact(&cloud, &cells, wanted);
        if !wanted.is_exact {
            search.relax(rng, job)?;
        }
        search.run(job)?
    };
    edges::join(&cloud, &neighbors, joining, job)
}
