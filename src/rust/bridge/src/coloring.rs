//! Colourings.

use crate::from_words;
use crate::runtime::{Ids, arg, guard, run_on};
use edgewise_core::coloring::{Priority, greedy_coloring};
use extendr_api::{Robj, extendr, extendr_module};

from_words!(Priority { "colored_neighbors" => ColoredNeighbors, "dsatur" => Saturation });

#[extendr]
fn rs_greedy_coloring(g: Robj, priority: Robj) -> Robj {
    guard(|| {
        let priority = arg(&priority)?;
        run_on(&g, 10, |graph, job| greedy_coloring(graph, priority, job)).map(Ids)
    })
}

extendr_module! {
    mod coloring;
    fn rs_greedy_coloring;
}
