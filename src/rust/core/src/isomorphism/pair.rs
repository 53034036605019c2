//! A pattern and a target with common labels, and which of their parts may stand for which.

use super::Embedding;
use super::labelled::{Bundle, Labelled, NO_EDGE, label};
use crate::{Job, Result, VertexId};

pub(super) struct GraphPair {
    pub pattern: Labelled,
    pub target: Labelled,
    bundles: Vec<Bundle>,
    pub is_induced: bool,
}

impl GraphPair {
    pub fn new(request: &Embedding, job: &Job) -> Result<Self> {
        let ([pattern, target], bundles) = label([request.pattern, request.target], job)?;
        Ok(Self { pattern, target, bundles, is_induced: request.is_induced })
    }

    /// Whether the colour, the loops and the degree of `image` allow `vertex` to go there.
    pub fn is_compatible(&self, vertex: VertexId, image: VertexId) -> bool {
        let (own, theirs) =
            (self.pattern.colors[vertex as usize], self.target.colors[image as usize]);
        own[0] == theirs[0]
            && self.fits(own[1], theirs[1])
            && self.pattern.row(vertex).len() <= self.target.row(image).len()
    }

    /// Whether the target's edges of one label can stand for the pattern's of another.
    #[inline]
    pub fn fits(&self, own: u32, theirs: u32) -> bool {
        let holds_all = || {
            let mut offered = self.bundles[theirs as usize].iter();
            self.bundles[own as usize].iter().all(|edge| offered.any(|other| other == edge))
        };
        own == theirs || (!self.is_induced && (own == NO_EDGE || holds_all()))
    }
}
