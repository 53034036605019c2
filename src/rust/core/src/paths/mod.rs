//! Shortest paths. A weight is a length here, and an infinite one is as good as no edge.

mod ball;
mod bellman_ford;
mod bfs;
mod bit_parallel;
mod bucket_queue;
mod dijkstra;
mod distances;
mod lengths;
mod profiles;

pub use ball::Ball;
pub use bfs::hop_counts;
pub use bit_parallel::{BATCH, BitSearch, locality_order};
pub use dijkstra::Dijkstra;
pub use distances::distance_matrix;
pub use lengths::{Lengths, Metric, same_length};
pub use profiles::{Profile, profiles};
