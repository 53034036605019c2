//! Random graphs, and random processes on graphs. R gives a seed for each `rng`.

mod degrees;
mod growing;
mod independent;
mod processes;
mod vectors;

use crate::prelude::*;

from_fields!(edgewise_core::random::Allowed { loops, multiple });

extendr_module! {
    mod random;
    use degrees;
    use growing;
    use independent;
    use processes;
    use vectors;
}
