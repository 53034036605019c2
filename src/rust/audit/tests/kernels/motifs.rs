use edgewise_audit::{audit, inputs::*};
use edgewise_core::motifs::{Classes, Motifs, dyad_census, triad_census};

fn of_size(size: usize) -> Motifs<'static> {
    Motifs { size, cuts: None, roots: None }
}

#[test]
fn motifs() {
    let roots = ids(2000, VERTICES);
    let sampled = Motifs { size: 4, cuts: Some((&[0.1, 0.0, 0.5, 0.5], 1)), roots: Some(&roots) };
    let sparse = |directed| move || random_graph(VERTICES, VERTICES / 2, directed);
    for (request, directed) in [(of_size(4), true), (of_size(6), false), (sampled, false)] {
        audit(sparse(directed), |graph, job| request.census(graph, job));
    }
    audit(sparse(true), |graph, job| of_size(7).count(graph, job));
    for limit in [1000, usize::MAX] {
        audit(sparse(true), |graph, job| of_size(3).list(graph, limit, job));
    }
    let star = || graph_of(1100, false, (1..1100).map(|leaf| (0, leaf)));
    audit(star, |graph, job| of_size(3).count(graph, job));
}

#[test]
fn censuses() {
    for new_graph in [directed, undirected] {
        audit(new_graph, dyad_census);
        audit(new_graph, triad_census);
    }
}

#[test]
fn classes() {
    audit(undirected, |graph, job| {
        let class = Classes::class_of(graph, &[0, 1, 2, 3, 4], job)?;
        Classes::of(5, false, job)?.example(class as usize)
    });
}
