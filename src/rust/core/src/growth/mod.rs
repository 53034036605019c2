//! Growth by preferential attachment and fitness.
//!
//! At each step, every new edge picks an existing vertex with a probability in proportion to
//! `A(degree) * fitness` (Pham, Sheridan and Shimodaira 2015, 2016).
//!
//! Costs are in the n vertices and m edges of the graph.

mod bins;
mod counting;
mod estimate;
mod history;
mod likelihood;
mod newton;
mod replay;
mod sample;
#[cfg(test)]
mod tests;

pub use bins::Bins;
pub use counting::{jeong, newman};
pub use estimate::{Fit, Fitness, PowerLawFit, maximum_likelihood, power_laws_by_shape};
pub use history::History;
pub use replay::replay;
pub use sample::{Growth, sample};

/// An estimate of `A` in each bin of degrees, up to a factor.
#[derive(Debug, Clone, PartialEq)]
pub struct Curve {
    /// NaN where no vertex was there to be picked.
    pub values: Vec<f64>,
    /// The geometric mean degree of the vertices that were.
    pub degrees: Vec<f64>,
    pub picks: Vec<f64>,
    /// What the picks are set against. For Jeong's method, it is the number of vertices.
    pub exposures: Vec<f64>,
}
