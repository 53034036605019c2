use edgewise_audit::{audit, inputs::*};
use edgewise_core::Mode;
use edgewise_core::traversal::{breadth_first, depth_first};

#[test]
fn searches() {
    let roots = ids(VERTICES, VERTICES);
    let allowed: Vec<_> = (0..VERTICES).map(|vertex| vertex % 9 > 0).collect();
    for mode in [Mode::Out, Mode::All] {
        for allowed in [None, Some(&allowed[..])] {
            audit(directed, |graph, job| breadth_first(graph, &roots, mode, allowed, job));
        }
        audit(directed, |graph, job| depth_first(graph, &roots, mode, job));
    }
}
