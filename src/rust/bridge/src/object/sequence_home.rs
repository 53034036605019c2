//! The home of a sequence: an environment whose variable `g` holds the parts of its graph.
//!
//! R serialises an environment once, however many values refer to it. So all sequences of a graph
//! get the same home. The graph knows its home only through a transient, and is saved without it.

use super::PART_NAMES;
use crate::runtime::{Result, Sexp, ToR, Topic, Transient, Value};

/// The home for the parts `g`, which is made if they have none.
pub fn of(g: Sexp) -> Result<Value> {
    let [transient, own_home] = g.fields(["transient", "home"]);
    let transient = Transient::of(transient);
    let recent = transient.into_iter().flat_map(|transient| transient.recent(Topic::SequenceHome));
    for home in recent.chain([own_home]) {
        if is_same(home.variables([c"g"])?[0], g) {
            return home.to_r();
        }
    }
    // The parts in a home point back to it, for the sequences that are derived from a saved one.
    let home = Value::environment()?;
    let mut values = g.fields(PART_NAMES);
    let [.., transient_part, home_part] = &mut values;
    (*transient_part, *home_part) = (Sexp::null(), home.view());
    home.view().define(&[(c"g", super::named_parts(values)?.view())])?;
    if let Some(transient) = transient {
        transient.remember(Topic::SequenceHome, home.view())?;
    }
    Ok(home)
}

/// Whether two lists of parts hold the very same vectors. The id vouches for count and direction.
fn is_same(first: Sexp, second: Sexp) -> bool {
    const COMPARED: [&str; 6] = ["from", "to", "graph_attrs", "vertex_attrs", "edge_attrs", "id"];
    first.fields(COMPARED) == second.fields(COMPARED)
}
