//! The flow of least cost, by the network simplex method with strongly feasible trees (Cunningham
//! 1976) and block pricing (Grigoriadis 1986).
//!
//! At first all flow runs through an artificial root. Its arcs cost more than any real path;
//! that part of a potential is kept apart, as a whole number, so that it rounds nothing away.

use super::{ROUNDING, capacity_of};
use crate::collections::Lists;
use crate::collections::ranked::Ranked;
use crate::graph::check_counts;
use crate::runtime::prelude::*;
use crate::{Graph, Job, NONE, Result, ensure};
use std::collections::BinaryHeap;

/// The smallest gain that is not rounding error, as a fraction of the potentials behind it.
const LEAST_GAIN: f64 = 1e-14;

/// The most candidates taken from a block. More would spread the cost of pricing, but go stale and
/// move large subtrees for little gain.
const PIVOTS_PER_BLOCK: usize = 16;

/// Finds the flow of least cost by which every vertex sends out its supply, or takes in a negative
/// one. An undirected edge has no negative cost, and a negative flow runs from head to tail.
///
/// A pivot takes O(n + m) time at worst, and their number has no polynomial bound.
///
/// # Errors
/// If the edges cannot carry the supplies, or a cycle of negative cost has infinite capacity.
///
/// # Panics
/// If an edge has no cost or capacity, or a vertex no supply.
pub fn min_cost_flow(
    graph: &Graph,
    capacities: Option<&[f64]>,
    costs: &[f64],
    supplies: &[f64],
    job: &Job,
) -> Result<Vec<f64>> {
    let (m, copies) = (graph.edge_count(), 2 - usize::from(graph.is_directed()));
    check_counts(0.0, (copies * m + supplies.len()) as f64)?;
    let mut arcs = memory::with_capacity(copies * m + supplies.len(), job)?;
    for (edge, (from, to)) in (0..).zip(graph.edges()) {
        let (cost, capacity) = (costs[edge as usize], capacity_of(capacities, edge));
        let both = [[from, to], [to, from]].into_iter().take(copies);
        arcs.extend(both.map(|ends| Arc { ends, cost, capacity, flow: 0.0, direction: 1 }));
    }
    let mut tree = Tree::new(arcs, supplies, job)?;
    let (mut cursor, mut candidates) = (0, memory::with_capacity(tree.block_size(), job)?);
    while tree.find_candidates(&mut cursor, &mut candidates) {
        for &(_, entering) in &candidates {
            job.check()?;
            if tree.gain(entering).is_some() {
                tree.pivot(entering)?;
            }
        }
    }
    let (real, artificial) = tree.arcs.split_at(copies * m);
    let total = |amounts: &mut dyn Iterator<Item = f64>| amounts.map(f64::abs).sum::<f64>() / 2.0;
    let (asked, unmet) =
        (total(&mut supplies.iter().copied()), total(&mut artificial.iter().map(|arc| arc.flow)));
    let met = asked - unmet;
    ensure!(unmet <= 1e3 * ROUNDING * asked, "The edges can carry {met} of the {asked} asked for.");
    let net = |pair: &[Arc]| pair[0].flow - pair.get(1).map_or(0.0, |back| back.flow);
    real.chunks(copies).map(net).collect_vec(job)
}

struct Arc {
    ends: [u32; 2],
    cost: f64,
    capacity: f64,
    flow: f64,
    /// Which way the flow can change: up from zero, down from the capacity, or 0 in the tree.
    direction: i8,
}

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    /// The arc to or from the parent.
    arc: u32,
    depth: u32,
    first_child: u32,
    siblings: [u32; 2],
}

/// The basis: a spanning tree, and the flow that goes with it.
struct Tree {
    arcs: Vec<Arc>,
    real_count: usize,
    nodes: Vec<Node>,
    /// The artificial and the real cost of the tree's path from the root.
    potentials: Vec<(i32, f64)>,
    pending: Vec<u32>,
}

impl Tree {
    fn new(arcs: Vec<Arc>, supplies: &[f64], job: &Job) -> Result<Self> {
        let root = supplies.len() as u32;
        let lone =
            Node { parent: NONE, arc: NONE, depth: 0, first_child: NONE, siblings: [NONE; 2] };
        let mut tree = Self {
            real_count: arcs.len(),
            arcs,
            nodes: memory::filled(lone, supplies.len() + 1, job)?,
            potentials: memory::filled((0, 0.0), supplies.len() + 1, job)?,
            pending: memory::with_capacity(supplies.len() + 1, job)?,
        };
        for (vertex, &supply) in (0..).zip(supplies) {
            let ends = if supply >= 0.0 { [vertex, root] } else { [root, vertex] };
            tree.attach(vertex, root, tree.arcs.len() as u32);
            let flow = supply.abs();
            tree.arcs.push(Arc { ends, cost: 0.0, capacity: f64::INFINITY, flow, direction: 0 });
            tree.update_potentials(vertex);
        }
        tree.lead_to_demands(supplies, job)?;
        Ok(tree)
    }

    /// Hangs the vertices that only pass flow on along their cheapest paths to a demand, which
    /// saves a pivot or more for each.
    fn lead_to_demands(&mut self, supplies: &[f64], job: &Job) -> Result<()> {
        let heads: Vec<u32> =
            self.arcs[..self.real_count].iter().map(|arc| arc.ends[1]).collect_vec(job)?;
        let entering = Lists::group(&heads, supplies.len(), job)?;
        let mut best = memory::filled((f64::INFINITY, NONE), supplies.len(), job)?;
        let demands = (0..).zip(supplies).filter(|vertex| *vertex.1 < 0.0);
        let mut queue =
            BinaryHeap::from(demands.map(|(vertex, _)| Ranked(0.0, vertex)).collect_vec(job)?);
        let mut meter = WorkMeter::default();
        while let Some(Ranked(key, vertex)) = queue.pop() {
            meter.add(entering.get(vertex as usize).len(), job)?;
            let (distance, arc) = best[vertex as usize];
            if -key > distance {
                continue;
            }
            if arc != NONE {
                self.detach(vertex);
                self.attach(vertex, heads[arc as usize], arc);
                self.arcs[arc as usize].direction = 0;
                self.update_potentials(vertex);
            }
            for &arc in entering.get(vertex as usize) {
                let Arc { ends: [tail, _], cost, capacity, .. } = self.arcs[arc as usize];
                let length = cost.max(0.0) - key;
                if capacity > 0.0
                    && supplies[tail as usize] == 0.0
                    && length < best[tail as usize].0
                {
                    best[tail as usize] = (length, arc);
                    queue.try_push(Ranked(-length, tail), job)?;
                }
            }
        }
        Ok(())
    }

    /// What a unit round the arc's cycle would change in the two costs, if that is for the better.
    #[inline]
    fn gain(&self, arc: usize) -> Option<(i32, f64)> {
        let arc = &self.arcs[arc];
        let [tail, head] = arc.ends.map(|end| self.potentials[end as usize]);
        let rounding = LEAST_GAIN * (arc.cost.abs() + tail.1.abs() + head.1.abs());
        let real = f64::from(arc.direction) * (arc.cost + tail.1 - head.1) + rounding;
        Some((i32::from(arc.direction) * (tail.0 - head.0), real))
            .filter(|&change| change < (0, 0.0))
    }

    /// The number of arcs that are priced together.
    fn block_size(&self) -> usize {
        4 * self.real_count.isqrt() + 1
    }

    /// Finds the best few arcs of the next block that has any with a gain. Whether one has.
    fn find_candidates(&self, cursor: &mut usize, found: &mut Vec<((i32, f64), usize)>) -> bool {
        let block = self.block_size();
        found.clear();
        for seen in 1..=self.real_count {
            found.extend(self.gain(*cursor).map(|change| (change, *cursor)));
            *cursor = if *cursor + 1 == self.real_count { 0 } else { *cursor + 1 };
            if !found.is_empty() && seen % block == 0 {
                break;
            }
        }
        found.sort_unstable_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        found.truncate(PIVOTS_PER_BLOCK);
        !found.is_empty()
    }

    /// Sends flow round the cycle that the arc closes: down from the apex to `ends[0]`, along the
    /// arc, and up again. Of the arcs that this fills or empties, the last leaves the tree.
    fn pivot(&mut self, entering: usize) -> Result<()> {
        let Arc { ends: [tail, head], direction, capacity, .. } = self.arcs[entering];
        let ends = if direction > 0 { [tail, head] } else { [head, tail] };
        let mut tightest = [(f64::INFINITY, NONE); 2];
        self.walk_cycle(ends, |tree, side, vertex, arc, is_forward| {
            let arc = &tree.arcs[arc];
            let residual = if is_forward { arc.capacity - arc.flow } else { arc.flow };
            if residual < tightest[side].0 || (side == 1 && residual == tightest[side].0) {
                tightest[side] = (residual, vertex);
            }
        });
        let amount = capacity.min(tightest[0].0).min(tightest[1].0);
        ensure!(amount.is_finite(), "A cycle of negative cost has infinite capacity.");
        self.arcs[entering].flow += f64::from(direction) * amount;
        if amount > 0.0 {
            self.walk_cycle(ends, |tree, _, _, arc, is_forward| {
                let arc = &mut tree.arcs[arc];
                let flow = if is_forward { arc.flow + amount } else { arc.flow - amount };
                arc.flow = flow.min(arc.capacity);
            });
        }
        let side = usize::from(tightest[1].0 == amount);
        if side == 0 && capacity == amount {
            self.arcs[entering].direction = -direction;
            return Ok(());
        }
        let last = tightest[side].1;
        let leaving = &mut self.arcs[self.nodes[last as usize].arc as usize];
        let is_full = (leaving.ends[0] == last) == (side == 1);
        (leaving.flow, leaving.direction) = if is_full { (leaving.capacity, -1) } else { (0.0, 1) };
        self.arcs[entering].direction = 0;
        let (mut vertex, mut parent, mut arc) = (ends[side], ends[1 - side], entering as u32);
        while parent != last {
            let old = self.detach(vertex);
            self.attach(vertex, parent, arc);
            (vertex, parent, arc) = (old.parent, vertex, old.arc);
        }
        self.update_potentials(ends[side]);
        Ok(())
    }

    /// Visits the tree's arcs on the cycle with their side, lower end, id and direction.
    fn walk_cycle(
        &mut self,
        mut ends: [u32; 2],
        mut visit: impl FnMut(&mut Self, usize, u32, usize, bool),
    ) {
        while ends[0] != ends[1] {
            let [down, up] = ends.map(|end| self.nodes[end as usize].depth);
            let side = usize::from(up > down);
            let Node { parent, arc, .. } = self.nodes[ends[side] as usize];
            let points_up = self.arcs[arc as usize].ends[0] == ends[side];
            visit(self, side, ends[side], arc as usize, points_up == (side == 1));
            ends[side] = parent;
        }
    }

    fn detach(&mut self, vertex: u32) -> Node {
        let node = self.nodes[vertex as usize];
        let [before, after] = node.siblings;
        match before {
            NONE => self.nodes[node.parent as usize].first_child = after,
            _ => self.nodes[before as usize].siblings[1] = after,
        }
        if after != NONE {
            self.nodes[after as usize].siblings[0] = before;
        }
        node
    }

    fn attach(&mut self, vertex: u32, parent: u32, arc: u32) {
        let after = std::mem::replace(&mut self.nodes[parent as usize].first_child, vertex);
        if after != NONE {
            self.nodes[after as usize].siblings[0] = vertex;
        }
        let node = &mut self.nodes[vertex as usize];
        (node.parent, node.arc, node.siblings) = (parent, arc, [NONE, after]);
    }

    /// Sets the potentials and depths of a subtree. They are taken from the parents anew, so that
    /// rounding does not pile up.
    fn update_potentials(&mut self, top: u32) {
        self.pending.push(top);
        while let Some(vertex) = self.pending.pop() {
            let Node { parent, arc, first_child, siblings, .. } = self.nodes[vertex as usize];
            let Arc { ends, cost, .. } = self.arcs[arc as usize];
            let (sign, above) =
                (if ends[0] == parent { 1 } else { -1 }, self.potentials[parent as usize]);
            let artificial = sign * i32::from(arc as usize >= self.real_count);
            self.potentials[vertex as usize] =
                (above.0 + artificial, above.1 + f64::from(sign) * cost);
            self.nodes[vertex as usize].depth = self.nodes[parent as usize].depth + 1;
            let after = if vertex == top { NONE } else { siblings[1] };
            self.pending.extend([after, first_child].into_iter().filter(|&next| next != NONE));
        }
    }
}
