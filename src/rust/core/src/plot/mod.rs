//! The geometry of a picture that takes a search or a loop over pixels.

mod labels;
mod raster;
mod spacing;

pub use labels::{Label, Obstacles, Placement, place_labels};
pub use raster::{Dot, Paintable, Stroke, paint};
pub use spacing::{nearest_distances, open_directions};
