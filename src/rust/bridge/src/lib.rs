//! The R side of the Rust code: each entry point converts its arguments, calls the core or a
//! file format, and converts the answer back. It holds no algorithm.
//!
//! An entry point is a typed function marked `#[entry_point]`, and listed in the `extendr_module!`
//! of its file. `fn page_rank` is `rs_page_rank()` in R.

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
mod points;
mod power_law;
mod prelude;
mod query;
mod random;
mod runtime;
mod schedule;
mod select;
mod separators;
mod spectral;
mod temporal;
mod transform;
mod traversal;
mod trees;

use extendr_api::extendr_module;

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
    use points;
    use power_law;
    use query;
    use random;
    use runtime;
    use schedule;
    use select;
    use separators;
    use spectral;
    use temporal;
    use transform;
    use traversal;
    use trees;
}
