//! Components.

use crate::runtime::{Counts, Record, Value, arg, guard, run_on};
use edgewise_core::connectivity;
use extendr_api::{Robj, extendr, extendr_module};

#[extendr]
fn rs_components(g: Robj, strong: Robj) -> Robj {
    guard(|| {
        let strong: bool = arg(&strong)?;
        let found = run_on(&g, 1, |graph, _| match strong && graph.is_directed() {
            true => connectivity::strong_components(graph),
            false => connectivity::weak_components(graph),
        })?;
        let membership =
            Value::doubles(found.membership.iter().map(|&label| f64::from(label) + 1.0));
        let count = found.sizes.len() as f64;
        Record::new()
            .with("membership", membership)?
            .with("csize", Counts(found.sizes))?
            .with("no", count)
    })
}

extendr_module! {
    mod connectivity;
    fn rs_components;
}
