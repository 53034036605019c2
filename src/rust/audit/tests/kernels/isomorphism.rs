use edgewise_audit::{audit, inputs::*};
use edgewise_core::collections::Lists;
use edgewise_core::isomorphism::*;
use edgewise_core::{Graph, Job, Result};

const HEURISTIC: Heuristic = Heuristic { by_joins: true, by_size: 0 };

fn plain(graph: &Graph) -> Colored<'_> {
    Colored { graph, vertex_colors: None, edge_colors: None }
}

fn ring(vertex_count: usize) -> Graph {
    ring_with_chords(vertex_count, 0, false)
}

#[test]
fn canonical_orders() {
    // Many small pieces, and one piece that needs a search.
    for new_graph in [|| random_graph(3000, 1500, false), || ring(1200)] {
        audit(new_graph, |graph, job| symmetry(plain(graph), HEURISTIC, job)?.labeling(job));
    }
    let colors = ids(3000, 2000);
    audit(
        || random_graph(1500, 3000, true),
        |graph, job| {
            let colored =
                Colored { graph, vertex_colors: Some(&colors), edge_colors: Some(&colors) };
            isomorphism([colored; 2], HEURISTIC, job)
        },
    );
}

#[test]
fn groups() {
    audit(|| ring(1200), |graph, job| symmetry(plain(graph), HEURISTIC, job)?.generators(job));
    let group =
        || symmetry(plain(&graph_of(VERTICES, false, [])), HEURISTIC, &Job::default()).unwrap();
    audit(group, Symmetry::group_size);
    for (size, limit) in [(1200, 5), (100, usize::MAX)] {
        audit(|| ring(size), |graph, job| isomorphisms([plain(graph); 2], HEURISTIC, limit, job));
    }
}

fn embedding<'a>([pattern, target]: &'a [Graph; 2], method: Method) -> Embedding<'a> {
    let (pattern, target) = (plain(pattern), plain(target));
    Embedding { pattern, target, method, is_induced: false, domains: None, deadline: None }
}

#[test]
fn embeddings() -> Result<()> {
    let mut domains = Lists::default();
    (0..3).try_for_each(|_| domains.push_from(0..1050, &Job::default()))?;
    let path = || graph_of(3, true, [(0, 1), (1, 2)]);
    // LAD's time is quadratic in the size of the target.
    for (method, size) in [(Method::ForwardChecking, 1100), (Method::Vf2, 1100), (Method::Lad, 100)]
    {
        let new_pair = || [path(), ring_with_chords(size, size / 4, true)];
        audit(new_pair, |pair, job| embedding(pair, method).count(job));
        audit(new_pair, |pair, job| embedding(pair, method).mappings(usize::MAX, job));
        audit(
            || [path(), ring_with_chords(1100, 300, true)],
            |pair, job| {
                let domains = Some(&domains);
                Embedding { is_induced: true, domains, ..embedding(pair, method) }.mappings(2, job)
            },
        );
    }
    Ok(())
}

#[test]
fn large_patterns() {
    let new_pair = || [ring(300), ring(300)];
    for method in [Method::ForwardChecking, Method::Vf2] {
        audit(new_pair, |pair, job| embedding(pair, method).mappings(1, job));
    }
}
