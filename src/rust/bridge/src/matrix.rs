//! Adjacency matrices.

use crate::from_words;
use crate::runtime::{Cost, Integers, Outcome, Record, Store, Value, arg, field, get, guard, run};
use edgewise_core::matrix::{self, Cell, Reading, Triangle};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Reading {
    "directed" => Directed, "max" => Max, "min" => Min, "plus" => Plus, "upper" => Upper, "lower" => Lower,
});
from_words!(Triangle { "both" => Both, "upper" => Upper, "lower" => Lower });

/// The cells of a dense matrix that are not zero, row by row.
#[extendr]
fn rs_nonzero_cells(values: Robj, rows: Robj) -> Robj {
    guard(|| {
        let cells = matrix::nonzero_cells(arg(&values)?, arg(&rows)?)?;
        cells_to_r(&cells)
    })
}

/// The graph of a square matrix's cells, with the values behind its edges.
#[extendr]
fn rs_edges_of_cells(cells: Robj, n: Robj, reading: Robj, diagonal: Robj, counts: Robj) -> Robj {
    guard(|| {
        let reading = arg(&reading)?;
        let cells = matrix::fold_cells(cells_from_r(&cells)?, reading, arg(&diagonal)?);
        let edges =
            matrix::edges_of_cells(&cells, arg(&n)?, reading == Reading::Directed, arg(&counts)?);
        Record::new()
            .with("shape", edges)?
            .with("values", Value::doubles(cells.iter().map(|cell| cell.2)))
    })
}

#[extendr]
fn rs_adjacency_cells(g: Robj, part: Robj, weights: Robj) -> Robj {
    guard(|| {
        let (graph, weights) = (Store::open(&g)?, arg::<Option<&[f64]>>(&weights)?);
        let cell = |(row, column, edge): (u32, u32, usize)| {
            (row, column, weights.map_or(1.0, |w| w[edge]))
        };
        cells_to_r(&matrix::edge_cells(&graph, arg(&part)?).map(cell).collect::<Vec<_>>())
    })
}

#[extendr]
fn rs_adjacency_matrix(g: Robj, part: Robj, weights: Robj) -> Robj {
    guard(|| {
        let graph = Store::open(&g)?;
        Value::matrix_with(graph.vertex_count(), graph.vertex_count(), |cells| {
            matrix::fill_adjacency(&graph, arg(&part)?, arg(&weights)?, cells);
            Ok(())
        })
    })
}

/// A dense matrix in which repeated cells are summed.
#[extendr]
fn rs_matrix_of_cells(cells: Robj, rows: Robj, columns: Robj) -> Robj {
    guard(|| {
        let rows = arg(&rows)?;
        Value::matrix_with(rows, arg(&columns)?, |matrix| {
            for (row, column, value) in cells_from_r(&cells)? {
                matrix[column as usize * rows + row as usize] += value;
            }
            Ok(())
        })
    })
}

fn cells_from_r(cells: &Robj) -> Outcome<Vec<Cell>> {
    let [rows, columns, values] = ["row", "column", "value"].map(|name| field(cells, name));
    let (rows, columns): (Vec<u32>, Vec<u32>) = (arg(&rows)?, arg(&columns)?);
    let cells = rows.into_iter().zip(columns).zip(arg::<&[f64]>(&values)?);
    Ok(cells.map(|((row, column), &value)| (row, column, value)).collect())
}

fn cells_to_r(cells: &[Cell]) -> Outcome<Record> {
    Record::new()
        .with("row", Value::integers(cells.iter().map(|cell| cell.0 as i32 + 1)))?
        .with("column", Value::integers(cells.iter().map(|cell| cell.1 as i32 + 1)))?
        .with("value", Value::doubles(cells.iter().map(|cell| cell.2)))
}

/// The slots of a `dgCMatrix` in which repeated cells are summed.
#[extendr]
fn rs_compressed_cells(cells: Robj, rows: Robj, columns: Robj) -> Robj {
    guard(|| {
        let (size, values) = ([arg(&rows)?, arg(&columns)?], field(&cells, "value"));
        let (rows, columns): (Vec<u32>, Vec<u32>) = (get(&cells, "row")?, get(&cells, "column")?);
        let values = arg(&values)?;
        let found =
            run(Cost(rows.len() as f64), |_| matrix::compress(&rows, &columns, values, size))?;
        Record::new()
            .with("i", Integers(found.rows))?
            .with("p", Integers(found.column_starts))?
            .with("x", found.values)
    })
}

extendr_module! {
    mod matrix;
    fn rs_nonzero_cells;
    fn rs_edges_of_cells;
    fn rs_adjacency_cells;
    fn rs_adjacency_matrix;
    fn rs_matrix_of_cells;
    fn rs_compressed_cells;
}
