//! The R side of the Rust code: each entry point converts its arguments, calls the core or a
//! file format, and converts the answer back. It holds no algorithm.
//!
//! Entry points take `Robj` and wrap their body in [`runtime::guard`], because extendr's own
//! conversions and error path are not safe with users' text.

mod attr;
mod bipartite;
mod centrality;
mod chordal;
mod cliques;
mod coloring;
mod community;
mod connectivity;
mod cycles;
mod flow;
mod graph;
mod growth;
mod io;
mod isomorphism;
mod layout;
mod make;
mod matching;
mod matrix;
mod measures;
mod motifs;
mod object;
mod paths;
mod planarity;
mod plot;
mod power_law;
mod query;
mod random;
mod runtime;
mod select;
mod separators;
mod spectral;
mod temporal;
mod transform;
mod traversal;
mod trees;

use extendr_api::prelude::*;

extendr_module! {
    mod edgewise;
    use attr;
    use bipartite;
    use centrality;
    use chordal;
    use cliques;
    use coloring;
    use community;
    use connectivity;
    use cycles;
    use flow;
    use graph;
    use growth;
    use io;
    use isomorphism;
    use layout;
    use make;
    use matching;
    use matrix;
    use measures;
    use motifs;
    use object;
    use paths;
    use planarity;
    use plot;
    use power_law;
    use query;
    use random;
    use runtime;
    use select;
    use separators;
    use spectral;
    use temporal;
    use transform;
    use traversal;
    use trees;
}
