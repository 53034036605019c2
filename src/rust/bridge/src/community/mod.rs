//! Communities.

mod detect;
mod hrg;
mod overlapping;
mod scores;

use crate::prelude::*;

/// A dendrogram, as a matrix with the two children of each inner node.
type Merges = OneBased<Vec<edgewise_core::community::Merge>>;

extendr_module! {
    mod community;
    use detect;
    use hrg;
    use overlapping;
    use scores;
}
