//! The Markov chain over dendrograms, which visits each in proportion to its likelihood.

use super::Model;
use crate::collections::slices::move_where;
use crate::community::dendrogram::{Merge, parents, tour};
use crate::rng::Rng;
use crate::{Graph, Job, Mode, NONE, Result, VertexId, ensure};
use rand::RngExt;

/// Leaves are numbered first, and the root comes next.
pub(super) struct Chain {
    pub children: Vec<Merge>,
    pub likelihood: f64,
    parents: Vec<u32>,
    /// The number of leaves under each node.
    sizes: Vec<u32>,
    /// For each inner node, the edges between its two sides.
    edges: Vec<Vec<[VertexId; 2]>>,
    marks: Vec<u64>,
    clock: u64,
    pending: Vec<u32>,
}

/// The logarithm of the likelihood of so many edges between two sides, at their best probability.
fn term(edges: usize, left: u32, right: u32) -> f64 {
    let (edges, pairs) = (edges as f64, f64::from(left) * f64::from(right));
    let part =
        |count: f64| if count > 0.0 && count < pairs { count * (count / pairs).ln() } else { 0.0 };
    part(edges) + part(pairs - edges)
}

fn random_tree(leaf_count: usize, rng: &mut Rng) -> Vec<Merge> {
    let (mut roots, mut children) =
        (crate::community::singletons(leaf_count), vec![[0; 2]; leaf_count - 1]);
    for (inner, pair) in children.iter_mut().enumerate().rev() {
        *pair = [(); 2].map(|()| roots.swap_remove(rng.random_range(0..roots.len())));
        roots.push((leaf_count + inner) as u32);
    }
    children
}

impl Chain {
    /// Directions, loops and parallel edges are ignored.
    pub fn new(graph: &Graph, start: Option<&[Merge]>, rng: &mut Rng, job: &Job) -> Result<Self> {
        let n = graph.vertex_count();
        ensure!(n >= 2, "A hierarchy needs at least two vertices.");
        let children = start.map_or_else(|| random_tree(n, rng), <[Merge]>::to_vec);
        ensure!(
            children.len() + 1 == n,
            "The model has {} vertices, and the graph {n}.",
            children.len() + 1
        );
        let (parents, sizes) = (parents(&children, n)?, tour(&children, n)?.sizes);
        ensure!(parents[n] == NONE, "The first group of the model must be its root.");

        let (index, mut edges) = (graph.adjacency(Mode::All)?, vec![Vec::new(); n - 1]);
        for vertex in graph.vertices() {
            job.check()?;
            for other in index.distinct_neighbors(vertex).filter(|&other| other > vertex) {
                let (mut a, mut b) = (vertex as usize, other as usize);
                while a != b {
                    (a, b) = if sizes[a] < sizes[b] {
                        (parents[a] as usize, b)
                    } else {
                        (a, parents[b] as usize)
                    };
                }
                edges[a - n].push([vertex, other]);
            }
        }
        let mut chain = Self {
            children,
            likelihood: 0.0,
            parents,
            sizes,
            edges,
            marks: vec![0; n],
            clock: 0,
            pending: Vec::new(),
        };
        chain.likelihood = (0..n - 1).map(|inner| chain.term_of(inner)).sum();
        Ok(chain)
    }

    fn term_of(&self, inner: usize) -> f64 {
        let [left, right] = self.children[inner].map(|child| self.sizes[child as usize]);
        term(self.edges[inner].len(), left, right)
    }

    pub fn model(&self) -> Model {
        let edges: Vec<u32> = self.edges.iter().map(|edges| edges.len() as u32).collect();
        let probability = |(pair, &count): (&Merge, &u32)| {
            f64::from(count)
                / pair.iter().map(|&child| f64::from(self.sizes[child as usize])).product::<f64>()
        };
        let probabilities = self.children.iter().zip(&edges).map(probability).collect();
        Model {
            children: self.children.clone(),
            probabilities,
            edges,
            sizes: self.sizes[self.marks.len()..].to_vec(),
        }
    }

    fn mark_leaves(&mut self, top: u32) {
        self.clock += 1;
        self.pending.push(top);
        while let Some(node) = self.pending.pop() {
            match (node as usize).checked_sub(self.marks.len()) {
                Some(inner) => self.pending.extend(self.children[inner]),
                None => self.marks[node as usize] = self.clock,
            }
        }
    }

    /// Proposes that a random node give one of its children for its sibling. `before_fall` sees
    /// the chain before a step that lowers its likelihood.
    pub fn step(&mut self, rng: &mut Rng, before_fall: impl FnOnce(&Self)) {
        let n = self.marks.len();
        if n < 3 {
            return;
        }
        let (lower, side) = (rng.random_range(1..n - 1), usize::from(rng.random::<bool>()));
        let upper = self.parents[n + lower] as usize - n;
        let sibling_side = usize::from(self.children[upper][0] as usize == n + lower);
        let nodes = [
            self.children[lower][1 - side],
            self.children[lower][side],
            self.children[upper][sibling_side],
        ];
        let [kept, given, taken] = nodes.map(|node| self.sizes[node as usize]);
        let marks_kept = kept <= given;
        if !self.edges[upper].is_empty() {
            self.mark_leaves(nodes[usize::from(!marks_kept)]);
        }
        let touches_kept = |edge: &[u32; 2]| {
            edge.iter().any(|&end| self.marks[end as usize] == self.clock) == marks_kept
        };
        let below = self.edges[upper].iter().filter(|edge| touches_kept(edge)).count();
        let above = self.edges[upper].len() + self.edges[lower].len() - below;
        let change = term(below, kept, taken) + term(above, kept + taken, given)
            - self.term_of(lower)
            - self.term_of(upper);
        if change < 0.0 {
            if rng.random::<f64>() >= change.exp() {
                return;
            }
            before_fall(self);
        }
        let [lower_edges, upper_edges] =
            self.edges.get_disjoint_mut([lower, upper]).expect("no node is its own parent");
        let rising = lower_edges.len();
        move_where(upper_edges, lower_edges, |edge| touches_kept(edge));
        upper_edges.extend(lower_edges.drain(..rising));
        (self.children[lower][side], self.children[upper][sibling_side]) = (nodes[2], nodes[1]);
        self.parents.swap(nodes[1] as usize, nodes[2] as usize);
        self.sizes[n + lower] = kept + taken;
        self.likelihood += change;
    }

    pub fn run(&mut self, steps: usize, rng: &mut Rng, job: &Job) -> Result<()> {
        (0..steps).try_for_each(|step| {
            self.step(rng, |_| ());
            job.check_at(step)
        })
    }
}
