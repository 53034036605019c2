//! The search for a canonical order by refinement and individualisation (McKay 1981; Junttila and
//! Kaski 2007).
//!
//! A vertex is singled out and the partition refined, again and again, until all are apart. Of
//! these leaves the one with the least trace of refinements wins. A branch ends as soon as its
//! trace is greater. Two equal leaves show an automorphism, and of branches that automorphisms map
//! to each other only one is searched.

use super::labelled::{APART, Labelled};
use super::partition::Partition;
use super::split::Split;
use super::symmetry::{Effort, Heuristic, Moves, Symmetry};
use crate::collections::disjoint_sets::DisjointSets;
use crate::{Job, NONE, Result, VertexId};
use std::cmp::{Ordering, Reverse};

/// So many cells are looked at for the one to branch on.
const CELLS_CONSIDERED: usize = 32;

/// A search that gets this deep may be going through independent pieces one by one. From here on
/// it looks for them each time that its depth doubles, and a node that falls apart is a leaf.
const FIRST_SPLIT: usize = 4;

/// Solves the nodes of a search that fall into independent pieces, each of which may need a search.
pub(super) trait Decomposition {
    /// The statistics of all searches together.
    fn effort(&mut self) -> &mut Effort;

    /// Whether the limit on nested searches allows one more.
    fn can_divide(&self) -> bool;

    /// The symmetry of the graph coloured by the partition.
    fn solve_pieces(&mut self, partition: &Partition, split: &Split) -> Result<Symmetry>;
}

struct Level {
    first_open: u32,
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
    /// Of the number of automorphisms that fix the path.
    factors: Vec<u32>,
}

enum Node {
    Inner { trace_len: usize },
    Leaf(Symmetry),
    DeadEnd,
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
}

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
        is_on_path: vec![false; graph.len()],
        trace: Vec::new(),
        best: None,
        generators: Vec::new(),
        labels: vec![APART; graph.len()],
    };
    let mut node = Node::Inner { trace_len: 0 };
    loop {
        match node {
            Node::Inner { trace_len } => search.descend(trace_len),
            Node::DeadEnd => divider.effort().dead_ends += 1,
            Node::Leaf(ref mut leaf) => {
                divider.effort().leaves += 1;
                divider.effort().improvements += u64::from(search.reach_leaf(std::mem::take(leaf)));
            }
        }
        if !matches!(node, Node::Inner { .. }) && !search.advance() {
            return Ok(search.finish());
        }
        job.check()?;
        let effort = divider.effort();
        effort.nodes += 1;
        effort.depth = effort.depth.max(search.levels.len() as u64);
        node = search.try_child(divider, job)?;
    }
}

impl Search<'_> {
    fn descend(&mut self, trace_len: usize) {
        let (partition, Heuristic { by_joins, by_size }) = (&mut self.partition, self.heuristic);
        let start = self.levels.last().map_or(0, |level| level.first_open);
        let open: Vec<u32> = partition.open_cells(start).take(CELLS_CONSIDERED).collect();
        let merit = |&cell: &u32| {
            let joins = if by_joins && open.len() > 1 { partition.partial_joins(cell) } else { 0 };
            (joins, i64::from(by_size) * partition.cell(cell).len() as i64, Reverse(cell))
        };
        let cell = open.iter().copied().max_by_key(merit).expect("a cell has several vertices");
        self.levels.push(Level {
            first_open: open[0],
            cell,
            cell_count: partition.cell_count(),
            trace_len,
            child: partition.cell(cell).iter().copied().fold(NONE, u32::min),
            children: Vec::new(),
            orbits: DisjointSets::new(0),
            generators_seen: 0,
        });
    }

    /// Goes to the deepest level's child.
    fn try_child(&mut self, divider: &mut impl Decomposition, job: &Job) -> Result<Node> {
        let &Level { child, mut trace_len, .. } = self.levels.last().expect("there is a level");
        self.is_on_path[child as usize] = true;
        self.partition.single_out(child);
        let mut keeps_up = |step: u64| {
            match self.trace.get(trace_len).map_or(Ordering::Less, |best| step.cmp(best)) {
                Ordering::Greater => return false,
                Ordering::Equal => {}
                Ordering::Less => {
                    self.trace.truncate(trace_len);
                    self.trace.push(step);
                    self.best = None;
                }
            }
            trace_len += 1;
            true
        };
        if !self.partition.refine(job, &mut keeps_up)? {
            return Ok(Node::DeadEnd);
        }
        if self.partition.is_discrete() {
            return Ok(Node::Leaf(Symmetry {
                order: self.partition.order.clone(),
                ..Symmetry::default()
            }));
        }
        let depth = self.levels.len();
        let is_due = depth >= FIRST_SPLIT && depth.is_power_of_two() && divider.can_divide();
        let split = is_due.then(|| Split::new(&self.partition)).transpose()?.filter(Split::is_even);
        Ok(match (keeps_up(split.is_none().into()), split) {
            (false, _) => Node::DeadEnd,
            (true, None) => Node::Inner { trace_len },
            (true, Some(split)) => Node::Leaf(divider.solve_pieces(&self.partition, &split)?),
        })
    }

    /// Whether this leaf is the best so far.
    fn reach_leaf(&mut self, leaf: Symmetry) -> bool {
        let (graph, Symmetry { order, mut generators, factors, .. }) = (self.partition.graph, leaf);
        let path: Vec<_> = self.levels.iter().map(|level| level.child).collect();
        if let Some(best) = &self.best {
            let mut images = vec![0; order.len()];
            best.order.iter().zip(&order).for_each(|(&from, &to)| images[from as usize] = to);
            let moves: Moves =
                (0..).zip(&images).map(|(v, &w)| (v, w)).filter(|m| m.0 != m.1).collect();
            if moves.iter().all(|&(from, _)| keeps_row(graph, from, &images, &mut self.labels)) {
                self.generators.push(moves);
                // The rest of this branch is an image of the best leaf's.
                let shared = path.iter().zip(&best.path).take_while(|(a, b)| a == b).count();
                for level in self.levels.drain(shared + 1..) {
                    self.is_on_path[level.child as usize] = false;
                }
                return false;
            }
            if graph.certificate(&order) > graph.certificate(&best.order) {
                return false;
            }
        }
        self.generators.append(&mut generators);
        self.best = Some(Leaf { order, path, factors });
        true
    }

    /// Moves on to the next child that is the first of its orbit, if any level has one.
    fn advance(&mut self) -> bool {
        while let Some(level) = self.levels.last_mut() {
            self.partition.undo(level.cell_count);
            self.is_on_path[level.child as usize] = false;
            if level.children.is_empty() {
                level.children = self.partition.cell(level.cell).to_vec();
                level.children.sort_unstable();
                level.orbits = DisjointSets::new(level.children.len());
            }
            let place = |vertex| level.children.partition_point(|&child| child < vertex) as u32;
            for moves in &self.generators[level.generators_seen..] {
                if moves.iter().all(|&(from, _)| !self.is_on_path[from as usize]) {
                    let within = moves.iter().filter(|m| self.partition.cell_of(m.0) == level.cell);
                    for &(from, to) in within {
                        level.orbits.join(place(from), place(to));
                    }
                }
            }
            level.generators_seen = self.generators.len();
            let mut later = place(level.child) + 1..level.children.len() as u32;
            if let Some(next) = later.find(|&next| level.orbits.first(next) == next) {
                level.child = level.children[next as usize];
                return true;
            }
            self.levels.pop();
        }
        false
    }

    /// The group's size is the product of the orbits of the best path's vertices, each under the
    /// generators that fix those before it.
    fn finish(self) -> Symmetry {
        let Leaf { order, path, mut factors } =
            self.best.expect("the first descent reaches a leaf");
        let mut depths = vec![NONE; order.len()];
        (0..).zip(&path).for_each(|(depth, &vertex)| depths[vertex as usize] = depth);
        let first_moved = |moves: &Moves| moves.iter().map(|m| depths[m.0 as usize]).min();
        let mut waiting: Vec<_> = self.generators.iter().map(|m| (first_moved(m), m)).collect();
        waiting.sort_unstable_by_key(|entry| entry.0);
        let mut orbits = DisjointSets::new(order.len());
        for (depth, &vertex) in path.iter().enumerate().rev() {
            while let Some((_, moves)) = waiting.pop_if(|entry| entry.0 >= Some(depth as u32)) {
                for &(from, to) in moves {
                    orbits.join(from, to);
                }
            }
            factors.push(orbits.size(vertex));
        }
        Symmetry { order, generators: self.generators, factors, effort: Effort::default() }
    }
}

/// Whether a vertex's links go to those of its image. `labels` is blank before and after.
fn keeps_row(graph: &Labelled, vertex: VertexId, images: &[VertexId], labels: &mut [u32]) -> bool {
    let (own, theirs) = (graph.row(vertex), graph.row(images[vertex as usize]));
    theirs.iter().for_each(|link| labels[link.to as usize] = link.label);
    let keeps = own.iter().all(|link| labels[images[link.to as usize] as usize] == link.label);
    theirs.iter().for_each(|link| labels[link.to as usize] = APART);
    keeps && own.len() == theirs.len()
}
