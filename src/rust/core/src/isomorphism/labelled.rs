//! Any graph as a simple one, in which a label stands for all the edges between two vertices.

use crate::graph::inverse;
use crate::runtime::{escape, memory};
use crate::{Graph, Mode, Result, VertexId};
use rustc_hash::FxHashMap;

/// Only vertices of equal colour are mapped to each other, and likewise edges.
#[derive(Debug, Clone, Copy)]
pub struct Colored<'a> {
    pub graph: &'a Graph,
    pub vertex_colors: Option<&'a [u32]>,
    pub edge_colors: Option<&'a [u32]>,
}

/// The label of no edges.
pub(super) const APART: u32 = 0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Link {
    pub to: VertexId,
    pub label: u32,
}

/// Each row is sorted. A link is listed from both of its ends, each with its own label.
#[derive(Debug)]
pub(super) struct Labelled {
    starts: Vec<usize>,
    links: Vec<Link>,
    /// A vertex's colour, and the label of its loops.
    pub colors: Vec<[u32; 2]>,
}

impl Labelled {
    pub fn new() -> Self {
        Self { starts: vec![0], links: Vec::new(), colors: Vec::new() }
    }

    pub fn push(&mut self, color: [u32; 2], row: impl Iterator<Item = Link>) {
        self.links.extend(row);
        self.starts.push(self.links.len());
        self.colors.push(color);
    }

    pub fn len(&self) -> usize {
        self.colors.len()
    }

    #[inline]
    pub fn row(&self, vertex: VertexId) -> &[Link] {
        escape::point();
        &self.links[self.starts[vertex as usize]..self.starts[vertex as usize + 1]]
    }

    #[inline]
    pub fn label(&self, from: VertexId, to: VertexId) -> u32 {
        let row = self.row(from);
        row.binary_search_by_key(&to, |link| link.to).map_or(APART, |place| row[place].label)
    }

    /// The whole graph with its vertices in this order, as something to compare.
    pub fn certificate(&self, order: &[VertexId]) -> Vec<[u32; 2]> {
        let places = inverse(order);
        let mut certificate = Vec::with_capacity(2 * self.len() + self.links.len());
        for &vertex in order {
            let row = self.row(vertex);
            certificate.extend([self.colors[vertex as usize], [row.len() as u32, 0]]);
            let start = certificate.len();
            certificate.extend(row.iter().map(|link| [places[link.to as usize], link.label]));
            certificate[start..].sort_unstable_by_key(|link| link[0]);
        }
        certificate
    }
}

/// The colours of some edges, in order, each with whether the edge points back.
pub(super) type Bundle = Vec<(u32, bool)>;

/// The graphs, and the bundle that each label stands for. Labels follow the order of their
/// bundles, so they do not depend on how vertices are numbered.
pub(super) fn label<const N: usize>(graphs: [Colored; N]) -> Result<([Labelled; N], Vec<Bundle>)> {
    let mut known = FxHashMap::from_iter([(Bundle::new(), APART)]);
    let mut labelled = [(); N].map(|()| Labelled::new());
    for (colored, labelled) in graphs.iter().zip(&mut labelled) {
        colored.add_rows(labelled, &mut known)?;
    }
    let mut bundles: Vec<_> = known.into_iter().collect();
    bundles.sort_unstable();
    let (bundles, firsts): (Vec<_>, Vec<_>) = bundles.into_iter().unzip();
    let ranks = inverse(&firsts);
    for graph in &mut labelled {
        let loops = graph.colors.iter_mut().map(|color| &mut color[1]);
        let labels = graph.links.iter_mut().map(|link| &mut link.label).chain(loops);
        labels.for_each(|label| *label = ranks[*label as usize]);
    }
    Ok((labelled, bundles))
}

impl Colored<'_> {
    fn add_rows(&self, labelled: &mut Labelled, known: &mut FxHashMap<Bundle, u32>) -> Result<()> {
        let (sides, is_directed) =
            (self.graph.adjacency_view(Mode::All)?, self.graph.is_directed());
        memory::check_bytes(100.0 * (self.graph.vertex_count() + self.graph.edge_count()) as f64)?;
        let color = |colors: Option<&[u32]>, id: u32| colors.map_or(0, |all| all[id as usize]);
        let (mut arcs, mut row, mut bundle) = (Vec::new(), Vec::new(), Bundle::new());
        // Most bundles are like the one before.
        let mut last = (Vec::new(), false, APART);
        for vertex in self.graph.vertices() {
            arcs.clear();
            for (index, is_back) in sides.indexes().iter().zip([false, true]) {
                let described = |(to, edge)| (to, (color(self.edge_colors, edge), is_back));
                arcs.extend(index.arcs(vertex).map(described));
            }
            arcs.sort_unstable();
            let mut loops = APART;
            for parallel in arcs.chunk_by(|a, b| a.0 == b.0) {
                let (to, edges) = (parallel[0].0, parallel.iter().map(|arc| arc.1));
                if last.1 != (to == vertex) || !edges.clone().eq(last.0.iter().copied()) {
                    bundle.clear();
                    // A loop is listed twice in either kind of graph, and has no direction.
                    bundle.extend(edges.clone().map(|edge| (edge.0, edge.1 && to != vertex)));
                    if !is_directed && to != vertex {
                        bundle.extend(edges.clone().map(|edge| (edge.0, true)));
                        bundle.sort_unstable();
                    }
                    if !known.contains_key(&bundle) {
                        known.insert(bundle.clone(), known.len() as u32);
                    }
                    last.0.clear();
                    last.0.extend(edges);
                    (last.1, last.2) = (to == vertex, known[&bundle]);
                }
                match to == vertex {
                    true => loops = last.2,
                    false => row.push(Link { to, label: last.2 }),
                }
            }
            labelled.push([color(self.vertex_colors, vertex), loops], row.drain(..));
        }
        Ok(())
    }
}
