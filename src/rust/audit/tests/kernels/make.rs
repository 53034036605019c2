use edgewise_audit::{audit, inputs::*};
use edgewise_core::make::{self, Orientation};

#[test]
fn rings_and_trees() {
    for orientation in [Orientation::Mutual, Orientation::Undirected] {
        audit(|| VERTICES, |&n, job| make::ring(n, orientation, true, job));
        audit(|| VERTICES, |&n, job| make::star(n, 7, orientation, job));
        audit(|| VERTICES, |&n, job| make::wheel(n, 7, orientation, job));
        audit(|| VERTICES, |&n, job| make::tree(n, 3, orientation, job));
    }
    audit(|| ids(VERTICES, VERTICES), |sequence, job| make::from_prufer(sequence, job));
}

#[test]
fn rings_with_chords() {
    audit(|| VERTICES, |&n, job| make::chordal_ring(n, &[3, -5, 7, 9], 2, true, job));
    audit(|| VERTICES, |&n, job| make::lcf(n, &[5, -5], n / 2, job));
    audit(|| (0..300).collect::<Vec<_>>(), |shifts, job| make::circulant(300, shifts, false, job));
}

#[test]
fn complete_graphs() {
    for directed in [false, true] {
        audit(|| 100, |&n, job| make::full(n, directed, directed, job));
        audit(|| 100, |&n, job| make::full_citation(n, directed, job));
    }
    audit(|| [30, 40, 50], |sizes, job| make::full_multipartite(sizes, Orientation::Mutual, job));
}

#[test]
fn lattices_and_words() {
    for mutual in [false, true] {
        audit(|| [50, 50, 2], |sizes, job| make::lattice(sizes, &[true; 3], true, mutual, job));
    }
    audit(|| 8, |&length, job| make::de_bruijn(3, length, job));
    audit(|| 7, |&steps, job| make::kautz(3, steps, job));
}

#[test]
fn labels() {
    audit(
        || ids(3 * VERTICES, 3 * VERTICES),
        |labels, job| make::number_by_appearance(&[&labels[..VERTICES], &labels[VERTICES..]], job),
    );
}
