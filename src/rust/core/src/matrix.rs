//! Adjacency matrices, to and from edges.

use crate::collections::order_by_key;
use crate::graph::check_counts;
use crate::runtime::prelude::*;
use crate::{Csr, EdgeList, Graph, Job, Result, ensure};

/// A row, a column and the value there.
pub type Cell = (u32, u32, f64);

/// How a square matrix is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    Directed,
    Max,
    Min,
    Plus,
    Upper,
    Lower,
}

/// The part of its matrix in which an undirected graph is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Triangle {
    Both,
    Upper,
    Lower,
}

/// The cells of a column-major matrix that are not zero, row by row, in two passes.
pub fn nonzero_cells(values: &[f64], rows: usize, job: &Job) -> Result<Vec<Cell>> {
    let mut next = memory::zeroed::<usize>(rows + 1, job)?;
    let nonzero = || {
        let columns = (0u32..).zip(values.chunks(rows.max(1)));
        let cells = columns.flat_map(|(column, values)| {
            (0u32..).zip(values).map(move |(row, &value)| (row, column, value))
        });
        cells.filter(|cell| cell.2 != 0.0)
    };
    nonzero().for_each(|cell| next[cell.0 as usize + 1] += 1);
    (0..rows).for_each(|row| next[row + 1] += next[row]);
    let mut cells = memory::filled((0, 0, 0.0), next[rows], job)?;
    nonzero().enumerate().try_for_each(|(step, cell)| {
        cells[next[cell.0 as usize]] = cell;
        next[cell.0 as usize] += 1;
        job.check_at(step)
    })?;
    Ok(cells)
}

/// A matrix compressed by column, as R's `dgCMatrix` is.
#[derive(Debug)]
pub struct Compressed {
    pub column_starts: Vec<u32>,
    pub rows: Vec<u32>,
    pub values: Vec<f64>,
}

/// Compresses triplets by column, in linear time. Repeated cells are added up in their order.
pub fn compress(
    rows: &[u32],
    columns: &[u32],
    values: &[f64],
    size: [usize; 2],
    job: &Job,
) -> Result<Compressed> {
    check_counts(0.0, values.len() as f64)?;
    let index = Csr::build(size[0].max(size[1]), &[(columns, rows)], job)?;
    let mut matrix = Compressed {
        column_starts: memory::with_capacity(size[1] + 1, job)?,
        rows: memory::with_capacity(values.len(), job)?,
        values: memory::with_capacity(values.len(), job)?,
    };
    matrix.column_starts.push(0);
    for column in 0..size[1] as u32 {
        job.check_at(column as usize)?;
        let mut cells = index.edges(column);
        for repeats in index.neighbors(column).chunk_by(|a, b| a == b) {
            let own = cells.split_off(..repeats.len()).expect("each row has its cell");
            matrix.rows.push(repeats[0]);
            matrix.values.push(own.iter().rev().map(|&cell| values[cell as usize]).sum());
        }
        matrix.column_starts.push(matrix.rows.len() as u32);
    }
    Ok(matrix)
}

/// Combines the two cells of each pair of vertices as `reading` says. Undirected results are
/// sorted by row in the triangle that is read. The diagonal counts once. It sorts the cells, of
/// which no two may have the same row and column.
pub fn fold_cells(
    mut cells: Vec<Cell>,
    reading: Reading,
    diagonal: bool,
    job: &Job,
) -> Result<Vec<Cell>> {
    cells.retain(|&(row, column, value)| {
        let in_part = match reading {
            Reading::Upper => row <= column,
            Reading::Lower => row >= column,
            _ => true,
        };
        in_part && value != 0.0 && (diagonal || row != column)
    });
    let fold = match reading {
        Reading::Directed | Reading::Upper | Reading::Lower => return Ok(cells),
        Reading::Max => f64::max,
        Reading::Min => f64::min,
        Reading::Plus => |a, b| a + b,
    };
    let pair = |cell: &Cell| (cell.0.min(cell.1), cell.0.max(cell.1));
    // Two stable counting sorts put the pairs in order.
    for end in [u32::max, u32::min] {
        job.check()?;
        let keys = cells.iter().map(|cell| end(cell.0, cell.1)).collect_vec(job)?;
        let order = order_by_key(&keys, job)?;
        cells = order.into_iter().map(|place| cells[place as usize]).collect_vec(job)?;
    }
    let folded = cells.chunk_by(|a, b| pair(a) == pair(b)).map(|both| {
        let ((low, high), first) = (pair(&both[0]), both[0].2);
        let second = both.get(1).map_or(0.0, |cell| cell.2);
        // A missing value stays missing, which `max` and `min` would not see to.
        let missing = [first, second].into_iter().find(|value| value.is_nan());
        (low, high, missing.unwrap_or(if low == high { first } else { fold(first, second) }))
    });
    folded.filter(|cell| cell.2 != 0.0).collect_vec(job)
}

/// One edge per cell, or if `counts`, as many as the whole part of its value. It takes time
/// linear in the cells and the edges.
///
/// # Errors
/// If a count is negative or missing.
pub fn edges_of_cells(
    cells: &[Cell],
    n: usize,
    directed: bool,
    counts: bool,
    job: &Job,
) -> Result<EdgeList> {
    let copies = |cell: &Cell| if counts { cell.2.trunc() } else { 1.0 };
    for cell in cells.iter().filter(|_| counts) {
        ensure!(
            cell.2 >= 0.0,
            "The matrix holds {} for vertices {} and {}, which is not a number of edges. \
             Set `weighted = TRUE` to read the values as weights.",
            cell.2,
            cell.0 + 1,
            cell.1 + 1
        );
    }
    let mut list = EdgeList::sized(n as f64, cells.iter().map(copies).sum(), directed, job)?;
    for cell in cells {
        list.extend(std::iter::repeat_n((cell.0, cell.1), copies(cell) as usize));
    }
    Ok(list)
}

/// The cell, or for an undirected graph the two cells, of each edge, with the edge itself.
pub fn edge_cells(graph: &Graph, part: Triangle) -> impl Iterator<Item = (u32, u32, usize)> + '_ {
    let part = if graph.is_directed() { Triangle::Upper } else { part };
    graph.edges().enumerate().flat_map(move |(edge, (from, to))| {
        let forward = part != Triangle::Lower;
        let backward = part == Triangle::Lower || (part == Triangle::Both && from != to);
        forward.then_some((from, to, edge)).into_iter().chain(backward.then_some((to, from, edge)))
    })
}

/// Adds each edge's weight, or one, to a column-major matrix of zeros, in O(m).
pub fn fill_adjacency(graph: &Graph, part: Triangle, weights: Option<&[f64]>, matrix: &mut [f64]) {
    for (row, column, edge) in edge_cells(graph, part) {
        let cell = column as usize * graph.vertex_count() + row as usize;
        matrix[cell] += weights.map_or(1.0, |weights| weights[edge]);
    }
}
