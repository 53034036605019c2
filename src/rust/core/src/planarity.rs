//! Whether a graph can be drawn without crossings, by the left-right test (de Fraysseix and
//! Rosenstiehl 1985, after Brandes 2009), in linear time but for a sort.
//!
//! In a depth-first tree, each back edge returns to an ancestor on the left or on the right.
//! The graph is planar if all constraints to take the same side, or opposite ones, can be met.

use crate::collections::Lists;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Whether the graph is planar, in O(m + n log n) time. Directions, loops and parallel edges make
/// no difference.
pub fn is_planar(graph: &Graph, job: &Job) -> Result<bool> {
    let neighbors = graph.simple_neighbors(Mode::All, job)?;
    if neighbors.len() > 2 && neighbors.item_count() / 2 > 3 * neighbors.len() - 6 {
        return Ok(false);
    }
    let tree = Tree::new(&neighbors, job)?;
    let mut order: Vec<u32> = (0..tree.arcs.len() as u32).collect_vec(job)?;
    order.try_sort_by_key(job, |&arc| {
        let Arc { tail, lowpoints, .. } = tree.arcs[arc as usize];
        (lowpoints[0], lowpoints[1] < tree.heights[tail as usize])
    })?;
    let tails: Vec<_> = order.iter().map(|&arc| tree.arcs[arc as usize].tail).collect_vec(job)?;
    let leaving = Lists::group(&tails, neighbors.len(), job)?;
    let mut constraints = Constraints {
        tree: &tree,
        stack: Vec::new(),
        lower: memory::filled(NONE, order.len(), job)?,
    };
    // For each vertex on the path: its finished arcs, and the stack's height before the next.
    let mut path: Vec<(VertexId, usize, usize)> = Vec::new();
    let mut step = 0;
    for root in graph.vertices().filter(|&vertex| tree.heights[vertex as usize] == 0) {
        path.try_push((root, 0, 0), job)?;
        while let Some((vertex, done, bottom)) = path.last_mut() {
            job.check_at(step)?;
            step += 1;
            let arc = if let Some(&place) = leaving.get(*vertex as usize).get(*done) {
                let arc = order[place as usize];
                let head = tree.arcs[arc as usize].head;
                *bottom = constraints.stack.len();
                if tree.parent_arcs[head as usize] == arc {
                    path.try_push((head, 0, 0), job)?;
                    continue;
                }
                constraints
                    .stack
                    .try_push([Interval::EMPTY, Interval { high: arc, low: arc }], job)?;
                arc
            } else {
                let parent_arc = tree.parent_arcs[*vertex as usize];
                path.pop();
                let Some(&(parent, ..)) = path.last() else { break };
                constraints.trim(parent);
                parent_arc
            };
            let (vertex, done, bottom) = path.last_mut().expect("the arc's tail is on the path");
            let returns = tree.lowpoint(arc) < tree.heights[*vertex as usize];
            if returns
                && *done > 0
                && !constraints.add(arc, tree.parent_arcs[*vertex as usize], *bottom, job)?
            {
                return Ok(false);
            }
            *done += 1;
        }
    }
    Ok(true)
}

#[derive(Clone, Copy)]
struct Arc {
    tail: VertexId,
    head: VertexId,
    /// The two lowest heights to which edges return from it, or the height of its tail.
    lowpoints: [u32; 2],
}

/// The edges as a depth-first search directs them.
struct Tree {
    arcs: Vec<Arc>,
    heights: Vec<u32>,
    /// The tree's arc into each vertex, or [`NONE`] at a root.
    parent_arcs: Vec<u32>,
}

impl Tree {
    fn new(neighbors: &Lists, job: &Job) -> Result<Self> {
        let mut tree = Self {
            arcs: memory::with_capacity(neighbors.item_count() / 2, job)?,
            heights: memory::filled(NONE, neighbors.len(), job)?,
            parent_arcs: memory::filled(NONE, neighbors.len(), job)?,
        };
        let (mut path, mut step) = (Vec::new(), 0);
        for root in 0..neighbors.len() {
            if tree.heights[root] == NONE {
                tree.heights[root] = 0;
                path.try_push((root as u32, neighbors.get(root).iter()), job)?;
            }
            while let Some((tail, rest)) = path.last_mut() {
                job.check_at(step)?;
                step += 1;
                let (tail, height) = (*tail, tree.heights[*tail as usize]);
                let Some(&head) = rest.next() else {
                    path.pop();
                    tree.update_parent_lowpoints(tree.parent_arcs[tail as usize]);
                    continue;
                };
                let (arc, theirs) = (tree.arcs.len() as u32, tree.heights[head as usize]);
                if theirs == NONE {
                    tree.arcs.push(Arc { tail, head, lowpoints: [height; 2] });
                    (tree.heights[head as usize], tree.parent_arcs[head as usize]) =
                        (height + 1, arc);
                    path.try_push((head, neighbors.get(head as usize).iter()), job)?;
                } else if theirs + 1 < height {
                    tree.arcs.push(Arc { tail, head, lowpoints: [theirs, height] });
                    tree.update_parent_lowpoints(arc);
                }
            }
        }
        Ok(tree)
    }

    /// Merges the lowpoints of a finished arc into those of the tree's arc into its tail.
    fn update_parent_lowpoints(&mut self, arc: u32) {
        let Some(&Arc { tail, lowpoints: [a, b], .. }) = self.arcs.get(arc as usize) else {
            return;
        };
        if let Some(parent) = self.arcs.get_mut(self.parent_arcs[tail as usize] as usize) {
            let [c, d] = parent.lowpoints;
            parent.lowpoints =
                [a.min(c), if a == c { b.min(d) } else { a.max(c).min(if a < c { b } else { d }) }];
        }
    }

    fn lowpoint(&self, arc: u32) -> u32 {
        self.arcs[arc as usize].lowpoints[0]
    }
}

/// Return edges that take the same side, linked from the highest to the lowest.
#[derive(Clone, Copy, PartialEq)]
struct Interval {
    high: u32,
    low: u32,
}

impl Interval {
    const EMPTY: Self = Self { high: NONE, low: NONE };
}

struct Constraints<'a> {
    tree: &'a Tree,
    /// The conflict pairs: intervals that take opposite sides.
    stack: Vec<[Interval; 2]>,
    /// The next return edge of the same interval.
    lower: Vec<u32>,
}

impl Constraints<'_> {
    fn append(&mut self, interval: &mut Interval, below: Interval) {
        if *interval == Interval::EMPTY {
            *interval = below;
        } else if below != Interval::EMPTY {
            self.lower[std::mem::replace(&mut interval.low, below.low) as usize] = below.high;
        }
    }

    /// Adds the constraints of `arc`, and tells whether they can be met. Its return edges go to one
    /// side, and those of its earlier siblings that end above its lowpoint go to the other.
    fn add(&mut self, arc: u32, parent_arc: u32, bottom: usize, job: &Job) -> Result<bool> {
        let (tree, [mut left, mut right]) = (self.tree, [Interval::EMPTY; 2]);
        while let Some([a, b]) = (self.stack.len() > bottom).then(|| self.stack.pop()).flatten() {
            if a != Interval::EMPTY && b != Interval::EMPTY {
                return Ok(false);
            }
            let interval = if a == Interval::EMPTY { b } else { a };
            if tree.lowpoint(interval.low) > tree.lowpoint(parent_arc) {
                self.append(&mut right, interval);
            }
        }
        let conflicts = |interval: Interval| {
            interval != Interval::EMPTY && tree.lowpoint(interval.high) > tree.lowpoint(arc)
        };
        while let Some([a, b]) = self.stack.pop_if(|pair| pair.iter().copied().any(conflicts)) {
            if conflicts(a) && conflicts(b) {
                return Ok(false);
            }
            self.append(&mut left, if conflicts(a) { a } else { b });
            self.append(&mut right, if conflicts(a) { b } else { a });
        }
        if [left, right] != [Interval::EMPTY; 2] {
            self.stack.try_push([left, right], job)?;
        }
        Ok(true)
    }

    /// Removes the edges that return to `vertex`, which are the highest.
    fn trim(&mut self, vertex: VertexId) {
        while let Some(pair) = self.stack.last_mut() {
            for interval in pair.iter_mut() {
                while *interval != Interval::EMPTY
                    && self.tree.arcs[interval.high as usize].head == vertex
                {
                    let is_last = interval.high == interval.low;
                    *interval = if is_last {
                        Interval::EMPTY
                    } else {
                        Interval { high: self.lower[interval.high as usize], ..*interval }
                    };
                }
            }
            if self.stack.pop_if(|pair| *pair == [Interval::EMPTY; 2]).is_none() {
                return;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::rng_from;
    use crate::testing::graph_of;
    use rand::RngExt;
    use rand::seq::SliceRandom;

    #[test]
    fn counts_the_labelled_planar_graphs() {
        // OEIS A066537.
        for (n, expected) in [(0, 1), (4, 64), (5, 1023), (6, 32071)] {
            let pairs: Vec<_> = (0..n).flat_map(|b| (0..b).map(move |a| (a, b))).collect();
            let planar = (0..1u32 << pairs.len()).filter(|&set| {
                let edges: Vec<_> =
                    crate::testing::members(set).iter().map(|&e| pairs[e as usize]).collect();
                is_planar(&graph_of(n as usize, false, &edges), &Job::default()).unwrap()
            });
            assert_eq!(planar.count(), expected);
        }
    }

    #[test]
    fn a_thinned_triangulation_is_planar_until_it_holds_a_subdivided_k33() {
        for seed in 0..300 {
            let (mut rng, n) = (rng_from(seed), 60);
            let mut names: Vec<u32> = (0..n + 9).collect();
            names.shuffle(&mut rng);
            let (mut faces, mut edges) = (vec![[0, 1, 2]; 2], vec![(0, 1), (1, 2), (2, 0)]);
            for vertex in 3..n {
                let [a, b, c] = faces.swap_remove(rng.random_range(0..faces.len()));
                faces.extend([[a, b, vertex], [b, c, vertex], [c, a, vertex]]);
                edges.extend([a, b, c].map(|corner| (corner, vertex)));
            }
            edges.retain(|_| rng.random_range(0..300) >= seed / 2);
            let test = |edges: &[(u32, u32)]| {
                let named: Vec<_> =
                    edges.iter().map(|&(a, b)| (names[a as usize], names[b as usize])).collect();
                is_planar(&graph_of(names.len(), true, &named), &Job::default()).unwrap()
            };
            assert!(test(&edges));
            edges.extend((0..9).flat_map(|i| [(10 + i / 3, n + i), (20 + i % 3, n + i)]));
            assert!(!test(&edges));
        }
    }
}
