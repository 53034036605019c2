//! An ordered partition of the vertices, refined until those of a cell have equally many neighbours
//! in every cell (McKay 1981). A split costs only the vertices that it moves, as does its undoing.
//!
//! A cell is known by the place where it starts. No choice here depends on a vertex's number.

use super::labelled::Labelled;
use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use std::collections::VecDeque;

#[derive(Clone, Copy, Default)]
struct Member {
    cell: u32,
    place: u32,
    /// The sum over its links to the cell that is splitting the others.
    key: u64,
}

#[derive(Clone, Copy, Default)]
struct Cell {
    len: u32,
    /// So many members have a key; they are at its end.
    touched: u32,
    is_queued: bool,
}

pub(super) struct Partition<'a> {
    pub graph: &'a Labelled,
    pub order: Vec<VertexId>,
    members: Vec<Member>,
    cells: Vec<Cell>,
    /// The cells in the order in which they arose.
    history: Vec<u32>,
    queue: VecDeque<u32>,
    touched: Vec<u32>,
    splitter: Vec<VertexId>,
    keyed: Vec<(u64, VertexId)>,
    work: WorkMeter,
}

/// A bijective hash, so that sums of different values are unlikely to be equal.
#[inline]
fn mix(value: u64) -> u64 {
    let once = (value ^ value >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (once ^ once >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}

/// The vertices in the order of their colours.
fn sorted_by_color(colors: &[[u32; 2]], job: &Job) -> Result<Vec<VertexId>> {
    let mut order = (0..colors.len() as u32).collect_vec(job)?;
    order.try_sort_by_key(job, |&vertex| colors[vertex as usize])?;
    Ok(order)
}

impl<'a> Partition<'a> {
    /// The coarsest equitable partition in which each cell has one colour.
    pub fn equitable(graph: &'a Labelled, job: &Job) -> Result<Self> {
        let color = |vertex: &VertexId| graph.colors[*vertex as usize];
        let (n, order) = (graph.len(), sorted_by_color(&graph.colors, job)?);
        let mut members = memory::filled(Member::default(), n, job)?;
        let mut cells = memory::filled(Cell::default(), n, job)?;
        let (mut history, mut cell) = (memory::with_capacity(n, job)?, 0);
        for alike in order.chunk_by(|a, b| color(a) == color(b)) {
            for (place, &vertex) in (cell..).zip(alike) {
                job.check_at(place as usize)?;
                members[vertex as usize] = Member { cell, place, key: 0 };
            }
            cells[cell as usize] = Cell { len: alike.len() as u32, touched: 0, is_queued: true };
            history.push(cell);
            cell += alike.len() as u32;
        }
        // No list holds a vertex or a cell twice, so refinement never allocates.
        let mut queue = memory::with_capacity(n, job)?;
        queue.extend_from_slice(&history);
        let mut partition = Self {
            graph,
            order,
            members,
            cells,
            history,
            queue: queue.into(),
            touched: memory::with_capacity(n, job)?,
            splitter: memory::with_capacity(n, job)?,
            keyed: memory::with_capacity(n, job)?,
            work: WorkMeter::default(),
        };
        partition.refine(job, |_| Ok(true))?;
        Ok(partition)
    }

    /// The number of cells.
    pub fn cell_count(&self) -> usize {
        self.history.len()
    }

    /// Whether every vertex has a cell of its own.
    pub fn is_discrete(&self) -> bool {
        self.history.len() == self.order.len()
    }

    /// The cell of a vertex.
    #[inline]
    pub fn cell_of(&self, vertex: VertexId) -> u32 {
        self.members[vertex as usize].cell
    }

    /// The vertices of a cell.
    #[inline]
    pub fn cell(&self, cell: u32) -> &[VertexId] {
        &self.order[cell as usize..][..self.cells[cell as usize].len as usize]
    }

    /// The cells of several vertices, from the cell `first` on.
    pub fn nonsingleton_cells(&self, first: u32) -> impl Iterator<Item = u32> + '_ {
        let exists = |&cell: &u32| (cell as usize) < self.order.len();
        let next = move |&cell: &u32| Some(cell + self.cells[cell as usize].len).filter(exists);
        let all = std::iter::successors(Some(first).filter(exists), next);
        all.filter(|&cell| self.cells[cell as usize].len > 1)
    }

    /// The number of cells of which this one's members are joined to some but not all.
    pub fn partial_joins(&mut self, cell: u32) -> usize {
        for link in self.graph.row(self.order[cell as usize]) {
            let other = self.cell_of(link.to);
            self.touched.extend((self.cells[other as usize].touched == 0).then_some(other));
            self.cells[other as usize].touched += 1;
        }
        let is_partial = |&other: &u32| {
            let Cell { len, touched, .. } = &mut self.cells[other as usize];
            std::mem::take(touched) < *len
        };
        self.touched.drain(..).filter(is_partial).count()
    }

    /// Gives a vertex a cell of its own.
    pub fn individualize(&mut self, vertex: VertexId) {
        let cell = self.cell_of(vertex);
        self.cells[cell as usize].len -= 1;
        let last = cell + self.cells[cell as usize].len;
        self.move_to(vertex, last);
        self.members[vertex as usize].cell = last;
        self.cells[last as usize].len = 1;
        self.history.push(last);
        self.enqueue(last);
    }

    /// Merges the newest cells back until so many are left.
    pub fn undo(&mut self, cell_count: usize) {
        for cell in self.history.drain(cell_count..).rev().map(|cell| cell as usize) {
            let (before, len) =
                (self.members[self.order[cell - 1] as usize].cell, self.cells[cell].len);
            for &vertex in &self.order[cell..][..len as usize] {
                self.members[vertex as usize].cell = before;
            }
            self.cells[before as usize].len += len;
        }
    }

    /// Refines the partition until it is equitable. It shows `continues` a summary of each step,
    /// and gives up with `false` as soon as that returns false.
    pub fn refine(
        &mut self,
        job: &Job,
        mut continues: impl FnMut(u64) -> Result<bool>,
    ) -> Result<bool> {
        let mut is_wanted = true;
        while let Some(cell) = self.queue.pop_front() {
            self.cells[cell as usize].is_queued = false;
            if is_wanted && !self.is_discrete() {
                is_wanted = continues(self.split_by(cell, job)?)?;
            }
        }
        Ok(is_wanted && continues(self.cell_count() as u64)?)
    }

    /// Splits every cell by its links to `splitter`, and returns a summary of that. The summary
    /// begins with how many vertices were reached. Short cycles lower that, so the least summaries
    /// are rare ones, from which the others differ early.
    fn split_by(&mut self, splitter: u32, job: &Job) -> Result<u64> {
        let mut vertices = std::mem::take(&mut self.splitter);
        self.cell(splitter).clone_into(&mut vertices);
        let (graph, mut reached, mut summary) = (self.graph, 0u64, 0u64);
        for row in vertices.iter().map(|&vertex| graph.row(vertex)) {
            self.work.add(1 + row.len(), job)?;
            for link in row {
                let (weight, member) =
                    (mix(link.label.into()), &mut self.members[link.to as usize]);
                let cell = &mut self.cells[member.cell as usize];
                if cell.len == 1 {
                    summary = summary.wrapping_add(mix(weight ^ u64::from(member.cell)));
                } else if member.place >= member.cell + cell.len - cell.touched {
                    member.key = member.key.wrapping_add(weight);
                } else {
                    if cell.touched == 0 {
                        self.touched.push(member.cell);
                    }
                    (member.key, reached) = (weight, reached + 1);
                    cell.touched += 1;
                    let place = member.cell + cell.len - cell.touched;
                    self.move_to(link.to, place);
                }
            }
        }
        self.splitter = vertices;
        self.touched.sort_unstable();
        for index in 0..self.touched.len() {
            summary = self.split(self.touched[index], summary, job)?;
        }
        self.touched.clear();
        Ok(reached << 40 | summary >> 24)
    }

    /// Splits one cell, and adds that to the summary. The untouched members keep the cell, and the
    /// others follow in the order of their keys.
    fn split(&mut self, cell: u32, mut summary: u64, job: &Job) -> Result<u64> {
        let Cell { len, touched, is_queued } = self.cells[cell as usize];
        let (mut start, mut keyed) = (cell + len - touched, std::mem::take(&mut self.keyed));
        let moved = &self.order[start as usize..(cell + len) as usize];
        keyed.clear();
        keyed.extend(moved.iter().map(|&vertex| (self.members[vertex as usize].key, vertex)));
        keyed.sort_unstable_by_key(|entry| entry.0);
        self.work.add(keyed.len(), job)?;
        self.cells[cell as usize] = Cell { len: len - touched, touched: 0, is_queued };
        let (first_new, mut largest) = (self.history.len(), (len - touched, cell));
        for part in keyed.chunk_by(|a, b| a.0 == b.0) {
            for (place, &(_, vertex)) in (start..).zip(part) {
                self.order[place as usize] = vertex;
                self.members[vertex as usize] = Member { cell: start, place, key: 0 };
            }
            self.cells[start as usize].len = part.len() as u32;
            self.history.extend((start != cell).then_some(start));
            largest = largest.max((part.len() as u32, start));
            summary = mix(summary ^ part[0].0).wrapping_add(start.into());
            start += part.len() as u32;
        }
        self.keyed = keyed;
        // Links to the largest part follow from those to the whole and to the other parts.
        let skipped = if is_queued { cell } else { largest.1 };
        if skipped != cell {
            self.enqueue(cell);
        }
        for index in first_new..self.history.len() {
            if self.history[index] != skipped {
                self.enqueue(self.history[index]);
            }
        }
        Ok(summary)
    }

    fn enqueue(&mut self, cell: u32) {
        self.cells[cell as usize].is_queued = true;
        match self.cells[cell as usize].len {
            1 => self.queue.push_front(cell),
            _ => self.queue.push_back(cell),
        }
    }

    #[inline]
    fn move_to(&mut self, vertex: VertexId, place: u32) {
        let old = std::mem::replace(&mut self.members[vertex as usize].place, place);
        let other = std::mem::replace(&mut self.order[place as usize], vertex);
        if other != vertex {
            (self.order[old as usize], self.members[other as usize].place) = (other, old);
        }
    }
}
