//! Small connected induced subgraphs, by class. Loops and parallel edges are ignored.

mod census;
mod classes;
mod esu;
mod links;
#[cfg(test)]
mod tests;

pub use census::{Motifs, dyad_census, triad_census};
pub use classes::Classes;
