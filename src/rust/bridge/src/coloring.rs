//! Colourings.

use crate::prelude::*;
use edgewise_core::coloring::{self, Priority};

from_words!(Priority { "colored_neighbors" => ColoredNeighbors, "dsatur" => Saturation });

#[entry_point]
fn greedy_coloring(graph: Store, priority: Priority) -> Result<Ids> {
    run_on(&graph, 10, |graph, job| coloring::greedy_coloring(graph, priority, job)).map(OneBased)
}

extendr_module! {
    mod coloring;
    fn greedy_coloring;
}
