//! Whether a graph can be drawn without crossings, by the left-right test (de Fraysseix and
//! Rosenstiehl 1985, after Brandes 2009), in linear time but for a sort.
//!
//! In a depth-first tree, each other edge returns to an ancestor on the left or on the right.
//! The graph is planar if the demands to take the same side, or opposite ones, can all be met.

use crate::collections::Lists;
use crate::runtime::escape::LongSort;
use crate::runtime::memory;
use crate::{Graph, Job, Mode, NONE, Result, VertexId};

/// Directions, loops and parallel edges make no difference.
pub fn is_planar(graph: &Graph, job: &Job) -> Result<bool> {
    let neighbors = graph.simple_neighbors(Mode::All)?;
    if neighbors.len() > 2 && neighbors.item_count() / 2 > 3 * neighbors.len() - 6 {
        return Ok(false);
    }
    let tree = Tree::new(&neighbors, job)?;
    let mut order: Vec<u32> = (0..tree.arcs.len() as u32).collect();
    order.long_sort_by_key(|&arc| {
        let Arc { tail, lows, .. } = tree.arcs[arc as usize];
        (lows[0], lows[1] < tree.heights[tail as usize])
    });
    let tails: Vec<_> = order.iter().map(|&arc| tree.arcs[arc as usize].tail).collect();
    let leaving = Lists::group(&tails, neighbors.len())?;
    let mut demands = Demands { tree: &tree, stack: Vec::new(), lower: vec![NONE; order.len()] };
    // For each vertex on the path: its finished arcs, and the stack's height before the next.
    let mut path: Vec<(VertexId, usize, usize)> = Vec::new();
    for root in graph.vertices().filter(|&vertex| tree.heights[vertex as usize] == 0) {
        path.push((root, 0, 0));
        while let Some((vertex, done, bottom)) = path.last_mut() {
            job.check_at(*vertex as usize)?;
            let arc = if let Some(&place) = leaving.get(*vertex as usize).get(*done) {
                let arc = order[place as usize];
                let head = tree.arcs[arc as usize].head;
                *bottom = demands.stack.len();
                if tree.entries[head as usize] == arc {
                    path.push((head, 0, 0));
                    continue;
                }
                demands.stack.push([Run::EMPTY, Run { high: arc, low: arc }]);
                arc
            } else {
                let entry = tree.entries[*vertex as usize];
                path.pop();
                let Some(&(parent, ..)) = path.last() else { break };
                demands.trim(parent);
                entry
            };
            let (vertex, done, bottom) = path.last_mut().expect("the arc's tail is on the path");
            let returns = tree.low(arc) < tree.heights[*vertex as usize];
            if returns && *done > 0 && !demands.add(arc, tree.entries[*vertex as usize], *bottom) {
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
    lows: [u32; 2],
}

/// The edges as a depth-first search directs them.
struct Tree {
    arcs: Vec<Arc>,
    heights: Vec<u32>,
    entries: Vec<u32>,
}

impl Tree {
    fn new(neighbors: &Lists, job: &Job) -> Result<Self> {
        let none = memory::filled(NONE, neighbors.len())?;
        let mut tree = Self { arcs: Vec::new(), heights: none.clone(), entries: none };
        let mut path = Vec::new();
        for root in 0..neighbors.len() {
            if tree.heights[root] == NONE {
                tree.heights[root] = 0;
                path.push((root as u32, neighbors.get(root).iter()));
            }
            while let Some((tail, rest)) = path.last_mut() {
                job.check_at(*tail as usize)?;
                let (tail, height) = (*tail, tree.heights[*tail as usize]);
                let Some(&head) = rest.next() else {
                    path.pop();
                    tree.pass_down(tree.entries[tail as usize]);
                    continue;
                };
                let (arc, theirs) = (tree.arcs.len() as u32, tree.heights[head as usize]);
                if theirs == NONE {
                    tree.arcs.push(Arc { tail, head, lows: [height; 2] });
                    (tree.heights[head as usize], tree.entries[head as usize]) = (height + 1, arc);
                    path.push((head, neighbors.get(head as usize).iter()));
                } else if theirs + 1 < height {
                    tree.arcs.push(Arc { tail, head, lows: [theirs, height] });
                    tree.pass_down(arc);
                }
            }
        }
        Ok(tree)
    }

    /// Tells the tree's arc before a finished one how low that returns.
    fn pass_down(&mut self, arc: u32) {
        let Some(&Arc { tail, lows: [a, b], .. }) = self.arcs.get(arc as usize) else { return };
        if let Some(before) = self.arcs.get_mut(self.entries[tail as usize] as usize) {
            let [c, d] = before.lows;
            before.lows =
                [a.min(c), if a == c { b.min(d) } else { a.max(c).min(if a < c { b } else { d }) }];
        }
    }

    fn low(&self, arc: u32) -> u32 {
        self.arcs[arc as usize].lows[0]
    }
}

/// Returning edges that take the same side, chained from the highest to the lowest.
#[derive(Clone, Copy, PartialEq)]
struct Run {
    high: u32,
    low: u32,
}

impl Run {
    const EMPTY: Self = Self { high: NONE, low: NONE };
}

struct Demands<'a> {
    tree: &'a Tree,
    /// Pairs of runs that take opposite sides.
    stack: Vec<[Run; 2]>,
    lower: Vec<u32>,
}

impl Demands<'_> {
    fn append(&mut self, run: &mut Run, below: Run) {
        if *run == Run::EMPTY {
            *run = below;
        } else if below != Run::EMPTY {
            self.lower[std::mem::replace(&mut run.low, below.low) as usize] = below.high;
        }
    }

    /// What returns from `arc` goes to one side, and what its elder siblings send higher than
    /// its lowest to the other. Whether that can be done.
    fn add(&mut self, arc: u32, entry: u32, bottom: usize) -> bool {
        let (tree, [mut left, mut right]) = (self.tree, [Run::EMPTY; 2]);
        while let Some([a, b]) = (self.stack.len() > bottom).then(|| self.stack.pop()).flatten() {
            if a != Run::EMPTY && b != Run::EMPTY {
                return false;
            }
            let run = if a == Run::EMPTY { b } else { a };
            if tree.low(run.low) > tree.low(entry) {
                self.append(&mut right, run);
            }
        }
        let crosses = |run: Run| run != Run::EMPTY && tree.low(run.high) > tree.low(arc);
        while let Some([a, b]) = self.stack.pop_if(|pair| pair.iter().copied().any(crosses)) {
            if crosses(a) && crosses(b) {
                return false;
            }
            self.append(&mut left, if crosses(a) { a } else { b });
            self.append(&mut right, if crosses(a) { b } else { a });
        }
        self.stack.extend(([left, right] != [Run::EMPTY; 2]).then_some([left, right]));
        true
    }

    /// Forgets the edges that return to `vertex`, which are the highest.
    fn trim(&mut self, vertex: VertexId) {
        while let Some(pair) = self.stack.last_mut() {
            for run in pair.iter_mut() {
                while *run != Run::EMPTY && self.tree.arcs[run.high as usize].head == vertex {
                    let is_last = run.high == run.low;
                    *run = if is_last {
                        Run::EMPTY
                    } else {
                        Run { high: self.lower[run.high as usize], ..*run }
                    };
                }
            }
            if self.stack.pop_if(|pair| *pair == [Run::EMPTY; 2]).is_none() {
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
    fn a_thinned_triangulation_is_planar_until_it_holds_a_stretched_k33() {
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
