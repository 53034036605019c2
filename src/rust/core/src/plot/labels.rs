//! Labels beside their vertices, clear of each other and, where possible, of vertices and edges.
//!
//! Each label in turn takes the cheapest of the spots around its vertex (Christensen, Marks and
//! Shieber 1995); later passes let it move again once the others are known.

use crate::layout::{Bounds, Point, spatial_index};
use crate::runtime::prelude::*;
use crate::{Job, Result};
use rstar::primitives::{GeomWithData, Line, Rectangle};
use rstar::{AABB, RTree, RTreeObject};
use std::f64::consts::TAU;

const DIRECTIONS: usize = 16;
const PASSES: usize = 3;

const EDGE_COST: f64 = 1.0;
const VERTEX_COST: f64 = 12.0;
const COLLISION_COST: f64 = 1000.0;

/// More obstacles than this of a kind make a spot no worse.
const MOST_COUNTED: usize = 6;

/// A label that is to be placed beside a vertex.
#[derive(Debug, Clone, Copy)]
pub struct Label {
    pub vertex: usize,
    pub size: Point<2>,
}

/// What labels should avoid.
#[derive(Debug, Clone, Copy)]
pub struct Obstacles<'a> {
    pub centers: &'a [Point<2>],
    pub radii: &'a [f64],
    pub edges: &'a [[Point<2>; 2]],
    /// Labels stay within this.
    pub page: Bounds<2>,
}

/// Where a label went.
#[derive(Debug, Clone, Copy)]
pub struct Placement {
    pub center: Point<2>,
    /// Whether the best spot still runs into another label or off the page.
    pub collides: bool,
    pub covers_vertex: bool,
}

type IndexedBox = GeomWithData<Rectangle<[f64; 2]>, usize>;

fn indexed_box(center: Point<2>, half: Point<2>, id: usize) -> IndexedBox {
    IndexedBox::new(Rectangle::from_corners((center - half).0, (center + half).0), id)
}

/// Places each label beside its vertex.
///
/// Earlier labels have the first choice. One that collides is no obstacle to others, unless
/// `all_shown`. It indexes k obstacles in O(k log k) time, and makes a fixed number of range
/// queries for each label.
///
/// # Panics
/// If the vertex of a label has no centre or radius.
pub fn place_labels(
    labels: &[Label],
    obstacles: Obstacles,
    all_shown: bool,
    job: &Job,
) -> Result<Vec<Placement>> {
    let Obstacles { centers, radii, edges, page } = obstacles;
    let discs = centers.iter().zip(radii).enumerate();
    let discs = discs.map(|(id, (&at, &radius))| indexed_box(at, Point([radius; 2]), id));
    let discs = spatial_index::bulk_load(discs.collect_vec(job)?, job)?;
    let lines = edges.iter().map(|[a, b]| Line::new(a.0, b.0));
    let lines = spatial_index::bulk_load(lines.collect_vec(job)?, job)?;
    let mut taken: RTree<IndexedBox> = spatial_index::empty(labels.len(), job)?;
    let mut placements: Vec<Placement> = memory::with_capacity(labels.len(), job)?;
    for (id, label) in (0..PASSES).flat_map(|_| labels.iter().enumerate()) {
        let half = label.size / 2.0;
        if let Some(before) = placements.get(id) {
            taken.remove(&indexed_box(before.center, half, id));
        }
        let evaluate = |(center, preference): (Point<2>, f64)| {
            let (area, bounds) = (
                indexed_box(center, half, id).envelope(),
                Bounds::of([center - half, center + half]),
            );
            let touches = |disc: &&IndexedBox| {
                let at = centers[disc.data];
                disc.data != label.vertex && (bounds.nearest(at) - at).length() < radii[disc.data]
            };
            let vertices = discs
                .locate_in_envelope_intersecting(&area)
                .filter(touches)
                .take(MOST_COUNTED)
                .count();
            let crossing =
                lines.locate_in_envelope_intersecting(&area).filter(|line| cuts(line, &area));
            let collisions =
                taken.locate_in_envelope_intersecting(&area).take(MOST_COUNTED).count()
                    + usize::from(page.with(bounds) != page);
            let cost = COLLISION_COST * collisions as f64
                + VERTEX_COST * vertices as f64
                + EDGE_COST * crossing.take(MOST_COUNTED).count() as f64;
            (
                cost + preference,
                Placement { center, collides: collisions > 0, covers_vertex: vertices > 0 },
            )
        };
        let mut cheapest: Option<(f64, Placement)> = None;
        for spot in spots(centers[label.vertex], radii[label.vertex], half) {
            job.check()?;
            let (cost, placement) = evaluate(spot);
            if cheapest.is_none_or(|(least, _)| cost.total_cmp(&least).is_lt()) {
                cheapest = Some((cost, placement));
            }
        }
        let Some((_, best)) = cheapest else { continue };
        if all_shown || !best.collides {
            taken.insert(indexed_box(best.center, half, id));
        }
        if id < placements.len() { placements[id] = best } else { placements.push(best) }
    }
    Ok(placements)
}

/// Centres at which the label just clears its vertex, each with a small cost: straight above,
/// below or beside is the easiest to read.
fn spots(center: Point<2>, radius: f64, half: Point<2>) -> impl Iterator<Item = (Point<2>, f64)> {
    (0..DIRECTIONS).map(move |step| {
        let direction = Point::<2>::polar(1.0, TAU * (0.25 + step as f64 / DIRECTIONS as f64));
        let outward = direction.zip(half, |part, half| (1.42 * part).clamp(-1.0, 1.0) * half);
        let preference = if step % 4 == 0 { 0.0 } else { 0.6 } + 0.01 * step as f64;
        (center + direction * (radius + 0.1 * half[1]) + outward, preference)
    })
}

/// Whether a line whose bounding box meets `area` passes through it.
fn cuts(line: &Line<[f64; 2]>, area: &AABB<[f64; 2]>) -> bool {
    let (from, low, high) = (Point(line.from), Point(area.lower()), Point(area.upper()));
    let (direction, half) = (Point(line.to) - from, (high - low) / 2.0);
    direction.cross(low + half - from).abs()
        <= (direction[0] * half[1]).abs() + (direction[1] * half[0]).abs()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn place(centers: &[Point<2>], edges: &[[Point<2>; 2]], size: Point<2>) -> Vec<Placement> {
        let labels: Vec<_> = (0..centers.len()).map(|vertex| Label { vertex, size }).collect();
        let page = Bounds::of([Point([-9.0; 2]), Point([19.0; 2])]);
        let obstacles = Obstacles { centers, radii: &vec![0.2; centers.len()], edges, page };
        place_labels(&labels, obstacles, false, &Job::default()).unwrap()
    }

    #[test]
    fn labels_that_are_kept_do_not_overlap() {
        let centers: Vec<_> =
            (0..100).map(|at| Point([f64::from(at / 10), f64::from(at % 10)])).collect();
        for (width, least) in [(0.9, 100), (3.0, 30)] {
            let placed = place(&centers, &[], Point([width, 0.4]));
            let kept: Vec<_> =
                placed.iter().filter(|label| !label.collides).map(|l| l.center).collect();
            assert!(kept.len() >= least);
            for (at, a) in kept.iter().enumerate() {
                assert!(
                    kept[..at]
                        .iter()
                        .all(|b| (a[0] - b[0]).abs() >= width || (a[1] - b[1]).abs() >= 0.4)
                );
            }
        }
    }

    #[test]
    fn a_label_takes_the_side_without_edges() {
        let edges = [[0.0, 5.0], [5.0, 0.0], [-5.0, 0.0]].map(|end| [Point::ZERO, Point(end)]);
        let center = place(&[Point::ZERO], &edges, Point([1.0, 0.4]))[0].center;
        assert!(center[0].abs() < 1e-9 && center[1] < -0.39);
    }
}
