//! Adjacency matrices.

use crate::prelude::*;
use edgewise_core::matrix::{self, Cell, Reading, Triangle};

from_words!(Reading {
    "directed" => Directed, "max" => Max, "min" => Min, "plus" => Plus, "upper" => Upper, "lower" => Lower,
});
from_words!(Triangle { "both" => Both, "upper" => Upper, "lower" => Lower });

/// A sparse matrix as triplets.
struct Cells<'a> {
    row: Ids,
    column: Ids,
    value: &'a [f64],
}

from_fields!(Cells<'a> { row, column, value });

impl Cells<'_> {
    fn iter(&self) -> impl Iterator<Item = Cell> {
        let cells = self.row.iter().zip(self.column.iter()).zip(self.value);
        cells.map(|((&row, &column), &value)| (row, column, value))
    }
}

fn cells_to_r(cells: &[Cell]) -> Result<NamedList> {
    NamedList::new()
        .with("row", Value::one_based(cells.iter().map(|cell| cell.0)))?
        .with("column", Value::one_based(cells.iter().map(|cell| cell.1)))?
        .with("value", Value::doubles(cells.iter().map(|cell| cell.2)))
}

/// The cells of a dense matrix that are not zero, row by row.
#[entry_point]
fn nonzero_cells(values: &[f64], rows: usize) -> Result<NamedList> {
    cells_to_r(&run(Cost::SERIAL, |job| matrix::nonzero_cells(values, rows, job))?)
}

/// The graph of a square matrix's cells, with the values behind its edges.
#[entry_point]
fn edges_of_cells(
    cells: Cells,
    n: usize,
    reading: Reading,
    diagonal: bool,
    counts: bool,
) -> Result<NamedList> {
    let (cells, edges) = run(Cost(cells.row.len() as f64), |job| {
        let cells = matrix::fold_cells(cells.iter().collect_vec(job)?, reading, diagonal, job)?;
        let edges = matrix::edges_of_cells(&cells, n, reading == Reading::Directed, counts, job);
        edges.map(|edges| (cells, edges))
    })?;
    NamedList::new()
        .with("topology", edges)?
        .with("values", Value::doubles(cells.iter().map(|cell| cell.2)))
}

#[entry_point]
fn adjacency_cells(graph: Store, part: Triangle, weights: Weights) -> Result<NamedList> {
    let cell =
        |(row, column, edge): (u32, u32, usize)| (row, column, weights.map_or(1.0, |w| w[edge]));
    cells_to_r(&matrix::edge_cells(&graph, part).map(cell).collect_vec(&conversion_job())?)
}

#[entry_point]
fn adjacency_matrix(graph: Store, part: Triangle, weights: Weights) -> Result<Value> {
    Value::matrix_with(graph.vertex_count(), graph.vertex_count(), |cells| {
        matrix::fill_adjacency(&graph, part, weights, cells);
        Ok(())
    })
}

/// A dense matrix in which repeated cells are summed.
#[entry_point]
fn matrix_of_cells(cells: Cells, rows: usize, columns: usize) -> Result<Value> {
    Value::matrix_with(rows, columns, |matrix| {
        for (row, column, value) in cells.iter() {
            matrix[column as usize * rows + row as usize] += value;
        }
        Ok(())
    })
}

/// The slots of a `dgCMatrix` in which repeated cells are summed.
#[entry_point]
fn compressed_cells(cells: Cells, rows: usize, columns: usize) -> Result<NamedList> {
    let found = run(Cost(cells.row.len() as f64), |job| {
        matrix::compress(&cells.row, &cells.column, cells.value, [rows, columns], job)
    })?;
    NamedList::new()
        .with("i", Integers(found.rows))?
        .with("p", Integers(found.column_starts))?
        .with("x", found.values)
}

extendr_module! {
    mod matrix;
    fn nonzero_cells;
    fn edges_of_cells;
    fn adjacency_cells;
    fn adjacency_matrix;
    fn matrix_of_cells;
    fn compressed_cells;
}
