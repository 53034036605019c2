use edgewise_audit::{audit, inputs::*};
use edgewise_core::collections::Lists;
use edgewise_core::graph::{AdjacencyMatrix, has_distinct, in_own_unit, sorted_set};
use edgewise_core::{EdgeList, Mode};

#[test]
fn indexes() {
    for new_graph in [directed, undirected] {
        audit(new_graph, |graph, job| graph.simple_neighbors(Mode::All, job));
        audit(new_graph, |graph, job| graph.adjacency(Mode::In, job).map(|index| index.degree(7)));
        audit(new_graph, |graph, job| graph.adjacency_view(Mode::All, job).map(|it| it.degree(7)));
        audit(new_graph, EdgeList::of);
    }
}

#[test]
fn matrices() {
    let (weights, ones) = (weights(3 * VERTICES), vec![1.0; VERTICES]);
    audit(directed, |graph, job| {
        AdjacencyMatrix::new(graph, Mode::All, Some(&weights), job).map(|it| it.row_times(7, &ones))
    });
    audit(|| vec![1e200; VERTICES], |huge, job| in_own_unit(Some(huge), job).map(|it| it.1));
}

#[test]
fn sets_and_lists() {
    for limit in [VERTICES, 1 << 30] {
        audit(|| ids(4 * VERTICES, limit), |ids, job| sorted_set(ids, job));
    }
    let new_ids = || ids(VERTICES, VERTICES);
    audit(new_ids, |ids, job| has_distinct(ids.iter().copied(), VERTICES, 9, job));
    audit(new_ids, |ids, job| Lists::group(ids, VERTICES, job)?.sorted(job));
    audit(new_ids, |ids, job| {
        let mut lists = Lists::default();
        lists.push(ids, job).map(|()| lists)
    });
    audit(|| 9000.0, |&count, job| EdgeList::sized(count, count, true, job));
}
