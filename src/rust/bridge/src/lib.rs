//! The R side of the Rust code: each entry point converts its arguments, calls the core or a
//! file format, and converts the answer back. It holds no algorithm.
//!
//! Entry points take `Robj` and wrap their body in [`runtime::guard`], because extendr's own
//! conversions and error path are not safe with users' text.

mod attr;
mod centrality;
mod connectivity;
mod graph;
mod io;
mod make;
mod matrix;
mod paths;
mod query;
mod runtime;
mod select;
mod transform;

use extendr_api::prelude::*;

extendr_module! {
    mod edgewise;
    use attr;
    use centrality;
    use connectivity;
    use graph;
    use io;
    use make;
    use matrix;
    use paths;
    use query;
    use runtime;
    use select;
    use transform;
}
