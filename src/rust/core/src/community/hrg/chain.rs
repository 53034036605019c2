//! The Markov chain over dendrograms, which visits each in proportion to its likelihood.

use super::Model;

use crate::community::dendrogram::{Merge, parents, tour};
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, NONE, Result, VertexId, ensure};
use rand::RngExt;

/// The state of the chain: a dendrogram whose leaves are numbered first, and its root next.
pub(super) struct Chain<'a> {
    pub children: Vec<Merge>,
    pub likelihood: f64,
    parents: Vec<u32>,
    /// The number of leaves under each node.
    sizes: Vec<u32>,
    /// For each inner node, the edges between its two sides.
    edges: Vec<Vec<[VertexId; 2]>>,
    /// A leaf is marked while its entry equals `clock`.
    marks: Vec<u64>,
    clock: u64,
    /// A stack with capacity for all leaves.
    pending: Vec<u32>,
    job: &'a Job,
    meter: WorkMeter,
}

/// The logarithm of the likelihood of so many edges between two sides, at their best probability.
fn term(edges: usize, left: u32, right: u32) -> f64 {
    let (edges, pairs) = (edges as f64, f64::from(left) * f64::from(right));
    let part =
        |count: f64| if count > 0.0 && count < pairs { count * (count / pairs).ln() } else { 0.0 };
    part(edges) + part(pairs - edges)
}

fn random_tree(leaf_count: usize, rng: &mut Rng, job: &Job) -> Result<Vec<Merge>> {
    let mut roots = crate::community::singletons(leaf_count, job)?;
    let mut children = memory::zeroed::<Merge>(leaf_count - 1, job)?;
    for (inner, pair) in children.iter_mut().enumerate().rev() {
        job.check_at(inner)?;
        *pair = [(); 2].map(|()| roots.swap_remove(rng.random_range(0..roots.len())));
        roots.push((leaf_count + inner) as u32);
    }
    Ok(children)
}

impl<'a> Chain<'a> {
    /// Starts from a given or a random dendrogram. Directions, loops and parallel edges are ignored.
    pub fn new(
        graph: &Graph,
        start: Option<&[Merge]>,
        rng: &mut Rng,
        job: &'a Job,
    ) -> Result<Self> {
        let n = graph.vertex_count();
        ensure!(n >= 2, "A hierarchy needs at least two vertices.");
        let children = match start {
            Some(start) => memory::copied(start, job)?,
            None => random_tree(n, rng, job)?,
        };
        ensure!(
            children.len() + 1 == n,
            "The model has {} vertices, and the graph {n}.",
            children.len() + 1
        );
        let (parents, sizes) = (parents(&children, n, job)?, tour(&children, n, job)?.sizes);
        ensure!(parents[n] == NONE, "The first group of the model must be its root.");

        let index = graph.adjacency(Mode::All, job)?;
        let (mut edges, mut meter) =
            (memory::filled(Vec::new(), n - 1, job)?, WorkMeter::default());
        for vertex in graph.vertices() {
            meter.add(index.degree(vertex), job)?;
            for other in index.distinct_neighbors(vertex).filter(|&other| other > vertex) {
                let (mut a, mut b) = (vertex as usize, other as usize);
                while a != b {
                    meter.add(0, job)?;
                    (a, b) = if sizes[a] < sizes[b] {
                        (parents[a] as usize, b)
                    } else {
                        (a, parents[b] as usize)
                    };
                }
                edges[a - n].try_push([vertex, other], job)?;
            }
        }
        let mut chain = Self {
            children,
            likelihood: 0.0,
            parents,
            sizes,
            edges,
            marks: memory::zeroed(n, job)?,
            clock: 0,
            pending: memory::with_capacity(n, job)?,
            job,
            meter,
        };
        chain.likelihood = (0..n - 1).map(|inner| chain.term_of(inner)).sum();
        Ok(chain)
    }

    fn term_of(&self, inner: usize) -> f64 {
        let [left, right] = self.children[inner].map(|child| self.sizes[child as usize]);
        term(self.edges[inner].len(), left, right)
    }

    pub fn model(&self) -> Result<Model> {
        let job = self.job;
        let edges = self.edges.iter().map(|edges| edges.len() as u32).collect_vec(job)?;
        let probability = |(pair, &count): (&Merge, &u32)| {
            f64::from(count)
                / pair.iter().map(|&child| f64::from(self.sizes[child as usize])).product::<f64>()
        };
        let probabilities = self.children.iter().zip(&edges).map(probability).collect_vec(job)?;
        Ok(Model {
            children: memory::copied(&self.children, job)?,
            probabilities,
            edges,
            sizes: memory::copied(&self.sizes[self.marks.len()..], job)?,
        })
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
    pub fn step(&mut self, rng: &mut Rng, before_fall: impl FnOnce(&Self)) -> Result<()> {
        let n = self.marks.len();
        if n < 3 {
            return self.meter.add(0, self.job);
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
        self.meter.add(kept.min(given) as usize + self.edges[upper].len(), self.job)?;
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
                return Ok(());
            }
            before_fall(self);
        }
        let [lower_edges, upper_edges] =
            self.edges.get_disjoint_mut([lower, upper]).expect("no node is its own parent");
        let rising = lower_edges.len();
        memory::reserve(lower_edges, below, self.job)?;
        upper_edges.retain(|edge| {
            let sinks = touches_kept(edge);
            if sinks {
                lower_edges.push(*edge);
            }
            !sinks
        });
        upper_edges.try_extend(lower_edges.drain(..rising), self.job)?;
        (self.children[lower][side], self.children[upper][sibling_side]) = (nodes[2], nodes[1]);
        self.parents.swap(nodes[1] as usize, nodes[2] as usize);
        self.sizes[n + lower] = kept + taken;
        self.likelihood += change;
        Ok(())
    }

    pub fn run(&mut self, steps: usize, rng: &mut Rng) -> Result<()> {
        (0..steps).try_for_each(|_| self.step(rng, |_| ()))
    }
}
