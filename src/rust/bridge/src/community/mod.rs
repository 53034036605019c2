//! Communities.

mod detect;
mod hrg;
mod overlapping;
mod scores;

use extendr_api::extendr_module;

extendr_module! {
    mod community;
    use detect;
    use hrg;
    use overlapping;
    use scores;
}
