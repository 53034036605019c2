//! The R side of the Rust code: each entry point converts its arguments, calls the core or a
//! file format, and converts the answer back. It holds no algorithm.
//!
//! Entry points take `Robj` and wrap their body in [`runtime::guard`], because extendr's own
//! conversions and error path are not safe with users' text.

mod attr;
mod centrality;
mod chordal;
mod community;
mod connectivity;
mod cycles;
mod draw;
mod graph;
mod growth;
mod io;
mod layout;
mod make;
mod matrix;
mod measures;
mod paths;
mod query;
mod random;
mod runtime;
mod select;
mod temporal;
mod transform;
mod traversal;
mod trees;

use extendr_api::prelude::*;

extendr_module! {
    mod edgewise;
    use attr;
    use centrality;
    use chordal;
    use community;
    use connectivity;
    use cycles;
    use draw;
    use graph;
    use growth;
    use io;
    use layout;
    use make;
    use matrix;
    use measures;
    use paths;
    use query;
    use random;
    use runtime;
    use select;
    use temporal;
    use transform;
    use traversal;
    use trees;
}
