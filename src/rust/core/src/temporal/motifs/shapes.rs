//! Which motif each kind of triple is.

use super::triples::{CLASSES, Kind, Place};

/// An edge among vertices that are known by any three numbers.
type Edge = [u32; 2];

/// The number of the motif of three edges in time order, on at most three vertices.
pub fn motif_of([first, second, third]: [Edge; 3]) -> usize {
    // With the first edge from a to b, the paper's columns are ab, ba, ac, ca, bc and cb. Its rows
    // are the same, from the bottom up.
    let place = |edge: Edge| match edge.map(|end| first.iter().position(|&known| known == end)) {
        [Some(tail), Some(_)] => tail,
        [Some(tail), None] => 2 + 2 * tail,
        [None, head] => 3 + 2 * head.expect("there is only one other vertex"),
    };
    5 - place(second) + 6 * place(third)
}

/// For each kind of triple, its motif if the third event is outgoing, and if it is incoming.
pub struct Shape([[u8; 2]; 3 * (CLASSES * CLASSES) as usize]);

impl Shape {
    /// `sides` are the outgoing edges of the first two classes and of the last two.
    fn new(sides: [Edge; 2], third: Edge) -> Self {
        let along =
            |[tail, head]: Edge, class: u8| [[tail, head], [head, tail]][class as usize % 2];
        let mut motifs = [[0; 2]; 3 * (CLASSES * CLASSES) as usize];
        for (kind, motifs) in Kind::all(CLASSES).zip(&mut motifs) {
            let [a, b] = kind.pair.map(|class| along(sides[class as usize / 2], class));
            *motifs = [0, 1].map(|class| along(third, class)).map(|c| match kind.third {
                Place::Before => motif_of([c, a, b]) as u8,
                Place::Between => motif_of([a, c, b]) as u8,
                Place::After => motif_of([a, b, c]) as u8,
            });
        }
        Self(motifs)
    }

    #[inline]
    pub fn motif(&self, kind: Kind, class_of_third: u8) -> usize {
        self.0[kind.number(CLASSES)][class_of_third as usize].into()
    }
}

/// The static graphs that a motif can have.
pub struct Shapes {
    pub pair: Shape,
    pub star: Shape,
    pub triangle: Shape,
}

impl Shapes {
    pub fn new() -> Self {
        Self {
            pair: Shape::new([[0, 1]; 2], [0, 1]),
            star: Shape::new([[0, 1]; 2], [0, 2]),
            triangle: Shape::new([[0, 2], [1, 2]], [0, 1]),
        }
    }
}
