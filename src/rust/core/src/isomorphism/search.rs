//! The search for a canonical order by refinement and individualisation (McKay 1981; Junttila and
//! Kaski 2007).
//!
//! A vertex is individualised and the partition refined, again and again, until it is discrete. Of
//! these leaves the one with the least trace of refinements is canonical. A branch is pruned as
//! soon as its trace is greater. Two equal leaves show an automorphism, and of branches that
//! automorphisms map to each other only one is searched.

use super::labelled::{Labelled, NO_EDGE};
use super::partition::Partition;
use super::split::Split;
use super::symmetry::{Heuristic, Moves, Statistics, Symmetry};
use crate::collections::disjoint_sets::DisjointSets;
use crate::runtime::prelude::*;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::{Ordering, Reverse};

/// The number of cells among which the target cell is chosen.
const CELLS_CONSIDERED: usize = 32;

/// The depth at which a search first looks for independent pieces, which it might otherwise go
/// through one by one. It looks again each time that its depth doubles, and a node that decomposes
/// is a leaf.
const FIRST_SPLIT: usize = 4;

/// Solves the nodes of a search that fall into independent pieces, each of which may need a search.
pub(super) trait Decomposition {
    /// The statistics of all searches together.
    fn statistics(&mut self) -> &mut Statistics;

    /// Whether the limit on nested searches allows one more.
    fn can_divide(&self) -> bool;

    /// The symmetry of the graph coloured by the partition.
    fn solve_pieces(&mut self, partition: &Partition, split: &Split) -> Result<Symmetry>;
}

/// A node on the current path, with its target cell and the child that is being searched.
struct Level {
    first_nonsingleton: u32,
    cell: u32,
    cell_count: usize,
    trace_len: usize,
    child: VertexId,
    /// The cell's vertices in increasing order, listed only once a second one is needed.
    children: Vec<VertexId>,
    orbits: DisjointSets,
    generators_seen: usize,
}

struct Leaf {
    order: Vec<VertexId>,
    path: Vec<VertexId>,
    /// The factors of the number of automorphisms that fix the path.
    factors: Vec<u32>,
}

enum Node {
    Inner { trace_len: usize },
    Leaf(Symmetry),
    Pruned,
}

struct Search<'a> {
    partition: Partition<'a>,
    heuristic: Heuristic,
    levels: Vec<Level>,
    is_on_path: Vec<bool>,
    /// The least trace so far, which is that of `best` once a leaf is reached.
    trace: Vec<u64>,
    best: Option<Leaf>,
    generators: Vec<Moves>,
    labels: Vec<u32>,
    work: WorkMeter,
}

/// Finds the canonical order and the automorphism group of a graph whose equitable partition is not
/// discrete.
pub(super) fn search(
    graph: &Labelled,
    heuristic: Heuristic,
    divider: &mut impl Decomposition,
    job: &Job,
) -> Result<Symmetry> {
    let mut search = Search {
        partition: Partition::equitable(graph, job)?,
        heuristic,
        levels: Vec::new(),
        is_on_path: memory::zeroed(graph.len(), job)?,
        trace: Vec::new(),
        best: None,
        generators: Vec::new(),
        labels: memory::filled(NO_EDGE, graph.len(), job)?,
        work: WorkMeter::default(),
    };
    let mut node = Node::Inner { trace_len: 0 };
    loop {
        match node {
            Node::Inner { trace_len } => search.descend(trace_len, job)?,
            Node::Pruned => divider.statistics().pruned += 1,
            Node::Leaf(ref mut leaf) => {
                divider.statistics().leaves += 1;
                let is_best = search.reach_leaf(std::mem::take(leaf), job)?;
                divider.statistics().improvements += u64::from(is_best);
            }
        }
        if !matches!(node, Node::Inner { .. }) && !search.advance(job)? {
            return search.finish(job);
        }
        job.check()?;
        let statistics = divider.statistics();
        statistics.nodes += 1;
        statistics.depth = statistics.depth.max(search.levels.len() as u64);
        node = search.try_child(divider, job)?;
    }
}

impl Search<'_> {
    /// Chooses the target cell of the current node, and adds its level.
    fn descend(&mut self, trace_len: usize, job: &Job) -> Result<()> {
        let (partition, Heuristic { by_joins, by_size }) = (&mut self.partition, self.heuristic);
        let start = self.levels.last().map_or(0, |level| level.first_nonsingleton);
        let cells: Vec<u32> = partition.nonsingleton_cells(start).take(CELLS_CONSIDERED).collect();
        let merit = |&cell: &u32| {
            let joins = if by_joins && cells.len() > 1 { partition.partial_joins(cell) } else { 0 };
            (joins, i64::from(by_size) * partition.cell(cell).len() as i64, Reverse(cell))
        };
        let cell = cells.iter().copied().max_by_key(merit).expect("a cell has several vertices");
        let level = Level {
            first_nonsingleton: cells[0],
            cell,
            cell_count: partition.cell_count(),
            trace_len,
            child: partition.cell(cell).iter().copied().fold(NONE, u32::min),
            children: Vec::new(),
            orbits: DisjointSets::new(0, job)?,
            generators_seen: 0,
        };
        self.levels.try_push(level, job)
    }

    /// Goes to the deepest level's child.
    fn try_child(&mut self, divider: &mut impl Decomposition, job: &Job) -> Result<Node> {
        let &Level { child, mut trace_len, .. } = self.levels.last().expect("there is a level");
        self.is_on_path[child as usize] = true;
        self.partition.individualize(child);
        let mut extend_trace = |step: u64| {
            match self.trace.get(trace_len).map_or(Ordering::Less, |best| step.cmp(best)) {
                Ordering::Greater => return Ok(false),
                Ordering::Equal => {}
                Ordering::Less => {
                    self.trace.truncate(trace_len);
                    self.trace.try_push(step, job)?;
                    self.best = None;
                }
            }
            trace_len += 1;
            Ok(true)
        };
        if !self.partition.refine(job, &mut extend_trace)? {
            return Ok(Node::Pruned);
        }
        if self.partition.is_discrete() {
            return Ok(Node::Leaf(Symmetry {
                order: memory::copied(&self.partition.order, job)?,
                ..Symmetry::default()
            }));
        }
        let depth = self.levels.len();
        let is_due = depth >= FIRST_SPLIT && depth.is_power_of_two() && divider.can_divide();
        let split = is_due
            .then(|| Split::new(&self.partition, job))
            .transpose()?
            .filter(Split::is_balanced);
        Ok(match (extend_trace(split.is_none().into())?, split) {
            (false, _) => Node::Pruned,
            (true, None) => Node::Inner { trace_len },
            (true, Some(split)) => Node::Leaf(divider.solve_pieces(&self.partition, &split)?),
        })
    }

    /// Compares a leaf with the best so far, and tells whether it replaces that.
    fn reach_leaf(&mut self, leaf: Symmetry, job: &Job) -> Result<bool> {
        let (graph, Symmetry { order, generators, factors, .. }) = (self.partition.graph, leaf);
        let path = self.levels.iter().map(|level| level.child).collect_vec(job)?;
        if let Some(best) = &self.best {
            if let Some(moves) = automorphism(graph, [&best.order, &order], &mut self.labels, job)?
            {
                self.generators.try_push(moves, job)?;
                // The rest of this branch is an image of the best leaf's.
                let shared = path.iter().zip(&best.path).take_while(|(a, b)| a == b).count();
                for level in self.levels.drain(shared + 1..) {
                    self.is_on_path[level.child as usize] = false;
                }
                return Ok(false);
            }
            if graph.certificate(&order, job)? > graph.certificate(&best.order, job)? {
                return Ok(false);
            }
        }
        self.generators.try_extend(generators, job)?;
        self.best = Some(Leaf { order, path, factors });
        Ok(true)
    }

    /// Moves on to the next child that is the first of its orbit, if any level has one.
    fn advance(&mut self, job: &Job) -> Result<bool> {
        while let Some(level) = self.levels.last_mut() {
            self.partition.undo(level.cell_count);
            self.is_on_path[level.child as usize] = false;
            if level.children.is_empty() {
                level.children = memory::copied(self.partition.cell(level.cell), job)?;
                level.children.try_sort(job)?;
                level.orbits = DisjointSets::new(level.children.len(), job)?;
            }
            self.work.add(level.children.len(), job)?;
            let place = |vertex| level.children.partition_point(|&child| child < vertex) as u32;
            for moves in &self.generators[level.generators_seen..] {
                self.work.add(moves.len(), job)?;
                if moves.iter().all(|&(from, _)| !self.is_on_path[from as usize]) {
                    let within = moves.iter().filter(|m| self.partition.cell_of(m.0) == level.cell);
                    for (step, &(from, to)) in within.enumerate() {
                        job.check_at(step)?;
                        level.orbits.join(place(from), place(to));
                    }
                }
            }
            level.generators_seen = self.generators.len();
            let mut later = place(level.child) + 1..level.children.len() as u32;
            if let Some(next) = later.find(|&next| level.orbits.first(next) == next) {
                level.child = level.children[next as usize];
                return Ok(true);
            }
            self.levels.pop();
        }
        Ok(false)
    }

    /// Makes the result. The group's size is the product of the orbits of the best path's vertices,
    /// each under the generators that fix those before it.
    fn finish(mut self, job: &Job) -> Result<Symmetry> {
        let Leaf { order, path, mut factors } =
            self.best.expect("the first descent reaches a leaf");
        let mut depths = memory::filled(NONE, order.len(), job)?;
        (0..).zip(&path).for_each(|(depth, &vertex)| depths[vertex as usize] = depth);
        let first_moved = |moves: &Moves| moves.iter().map(|m| depths[m.0 as usize]).min();
        let entry =
            |moves| self.work.add(Vec::len(moves), job).map(|()| (first_moved(moves), moves));
        let mut waiting = self.generators.iter().map(entry).try_collect_vec(job)?;
        waiting.try_sort_by_key(job, |entry| entry.0)?;
        let mut orbits = DisjointSets::new(order.len(), job)?;
        for (depth, &vertex) in path.iter().enumerate().rev() {
            while let Some((_, moves)) = waiting.pop_if(|entry| entry.0 >= Some(depth as u32)) {
                for &(from, to) in moves {
                    self.work.add(1, job)?;
                    orbits.join(from, to);
                }
            }
            factors.try_push(orbits.size(vertex), job)?;
        }
        Ok(Symmetry {
            order,
            generators: self.generators,
            factors,
            statistics: Statistics::default(),
        })
    }
}

/// The permutation that takes one order to the other, if it is an automorphism.
fn automorphism(
    graph: &Labelled,
    [first, second]: [&[VertexId]; 2],
    labels: &mut [u32],
    job: &Job,
) -> Result<Option<Moves>> {
    let mut images = memory::zeroed(first.len(), job)?;
    first.iter().zip(second).for_each(|(&from, &to)| images[from as usize] = to);
    let moves =
        (0..).zip(images.iter().copied()).filter(|(from, to)| from != to).collect_vec(job)?;
    for (step, &(from, _)) in moves.iter().enumerate() {
        job.check_at(step)?;
        if !keeps_row(graph, from, &images, labels) {
            return Ok(None);
        }
    }
    Ok(Some(moves))
}

/// Whether a vertex's links go to those of its image. `labels` is blank before and after.
fn keeps_row(graph: &Labelled, vertex: VertexId, images: &[VertexId], labels: &mut [u32]) -> bool {
    let (own, theirs) = (graph.row(vertex), graph.row(images[vertex as usize]));
    theirs.iter().for_each(|link| labels[link.to as usize] = link.label);
    let keeps = own.iter().all(|link| labels[images[link.to as usize] as usize] == link.label);
    theirs.iter().for_each(|link| labels[link.to as usize] = NO_EDGE);
    keeps && own.len() == theirs.len()
}
