//! Random graphs, and random processes on graphs. The last argument of each is a seed.

mod degrees;
mod growing;
mod independent;
mod processes;

use crate::runtime::{FromR, get};
use edgewise_core::random::Allowed;
use extendr_api::{Robj, extendr_module};

/// From a list of `loops` and `multiple`.
impl FromR<'_> for Allowed {
    fn from_r(value: &Robj) -> Option<Self> {
        Some(Self { loops: get(value, "loops").ok()?, multiple: get(value, "multiple").ok()? })
    }
}

extendr_module! {
    mod random;
    use degrees;
    use growing;
    use independent;
    use processes;
}
