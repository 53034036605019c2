use edgewise_audit::{audit, inputs::*};
use edgewise_core::planarity::is_planar;

#[test]
fn planar_or_not() {
    let count = VERTICES as u32;
    let wheel = (1..count).flat_map(|at| [(0, at), (at, at % (count - 1) + 1)]);
    audit(|| graph_of(VERTICES, false, wheel.clone()), is_planar);
    audit(|| ring_with_chords(VERTICES, VERTICES, true), is_planar);
}
