//! Graphs whose edges have times.
//!
//! An edge with a time alone is a contact at that instant. One with an end lasts through the
//! half-open spell between the two, and a path may cross it at any moment of that.

mod arcs;
mod betweenness;
mod contacts;
mod layers;
mod motifs;
mod open_arcs;
mod order;
mod outbreaks;
mod path;
mod presence;
mod reach;
mod shuffle;
mod sweep;
#[cfg(test)]
mod tests;
mod timelines;
mod visits;
mod walks;
mod windows;

pub use betweenness::{Counted, betweenness, betweenness_schedule};
pub use contacts::{Contacts, Rules, Spells};
pub use motifs::{MOTIFS, MotifRules, count_motifs};
pub use order::{finite_range, rows_by_time, time_key, time_order};
pub use outbreaks::{Case, Epidemic, Period, simulate_outbreaks};
pub use path::{Goal, best_path};
pub use presence::{SharedPresence, edges_lie_within_vertices, shared_presence};
pub use reach::{Sources, arrival_matrix, closeness, reach};
pub use shuffle::shuffle_within;
pub use timelines::merge_spells;
pub use windows::{Kept, slice, window_members, window_ranges};
