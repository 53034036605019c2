//! Any graph as a simple one, in which a label stands for all the edges between two vertices.

use crate::graph::inverse;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId};
use rustc_hash::FxHashMap;

/// A graph with optional colours. Only vertices of equal colour are mapped to each other, and
/// likewise edges. A search panics if there are too few colours.
#[derive(Debug, Clone, Copy)]
pub struct Colored<'a> {
    pub graph: &'a Graph,
    pub vertex_colors: Option<&'a [u32]>,
    pub edge_colors: Option<&'a [u32]>,
}

/// The label of no edges.
pub(super) const NO_EDGE: u32 = 0;

/// A neighbour, with the label of all the edges to and from it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Link {
    pub to: VertexId,
    pub label: u32,
}

/// A simple graph with labels on its links. Each row is sorted. A link is listed from both of its
/// ends, each with its own label.
#[derive(Debug, Default)]
pub(super) struct Labelled {
    starts: Vec<usize>,
    links: Vec<Link>,
    /// A vertex's colour, and the label of its loops.
    pub colors: Vec<[u32; 2]>,
}

impl Labelled {
    /// No vertices yet, but capacity for so many, with so many links in all.
    pub fn with_capacity(vertices: usize, links: usize, job: &Job) -> Result<Self> {
        let mut starts = memory::with_capacity(vertices + 1, job)?;
        starts.push(0);
        let (links, colors) =
            (memory::with_capacity(links, job)?, memory::with_capacity(vertices, job)?);
        Ok(Self { starts, links, colors })
    }

    /// Adds a vertex with its links.
    pub fn push(
        &mut self,
        color: [u32; 2],
        row: impl Iterator<Item = Link>,
        job: &Job,
    ) -> Result<()> {
        self.links.try_extend(row, job)?;
        self.starts.try_push(self.links.len(), job)?;
        self.colors.try_push(color, job)
    }

    /// The number of vertices.
    pub fn len(&self) -> usize {
        self.colors.len()
    }

    /// The length of the longest row.
    pub fn max_degree(&self) -> usize {
        self.starts.windows(2).map(|ends| ends[1] - ends[0]).max().unwrap_or(0)
    }

    /// The links of a vertex.
    #[inline]
    pub fn row(&self, vertex: VertexId) -> &[Link] {
        &self.links[self.starts[vertex as usize]..self.starts[vertex as usize + 1]]
    }

    /// The label between two vertices, by binary search.
    #[inline]
    pub fn label(&self, from: VertexId, to: VertexId) -> u32 {
        let row = self.row(from);
        row.binary_search_by_key(&to, |link| link.to).map_or(NO_EDGE, |place| row[place].label)
    }

    /// Encodes the graph with its vertices in this order. Two certificates are equal just if the
    /// reordered graphs are.
    pub fn certificate(&self, order: &[VertexId], job: &Job) -> Result<Vec<[u32; 2]>> {
        let places = inverse(order, job)?;
        let mut certificate = memory::with_capacity(2 * self.len() + self.links.len(), job)?;
        for (step, &vertex) in order.iter().enumerate() {
            job.check_at(step)?;
            let row = self.row(vertex);
            certificate.extend([self.colors[vertex as usize], [row.len() as u32, 0]]);
            let start = certificate.len();
            certificate.extend(row.iter().map(|link| [places[link.to as usize], link.label]));
            certificate[start..].try_sort_by_key(job, |link| link[0])?;
        }
        Ok(certificate)
    }
}

/// The colours of some edges, in order, each with whether the edge points back.
pub(super) type Bundle = Vec<(u32, bool)>;

/// Makes the simple graphs, and lists the bundle that each label stands for. Labels follow the
/// order of their bundles, so they do not depend on how vertices are numbered.
pub(super) fn label<const N: usize>(
    graphs: [Colored; N],
    job: &Job,
) -> Result<([Labelled; N], Vec<Bundle>)> {
    let mut known = FxHashMap::from_iter([(Bundle::new(), NO_EDGE)]);
    let mut labelled = [(); N].map(|()| Labelled::default());
    for (colored, labelled) in graphs.iter().zip(&mut labelled) {
        *labelled = colored.labelled(&mut known, job)?;
    }
    let mut bundles = known.into_iter().collect_vec(job)?;
    bundles.try_sort(job)?;
    let ranks = inverse(&bundles.iter().map(|bundle| bundle.1).collect_vec(job)?, job)?;
    let bundles = bundles.into_iter().map(|bundle| bundle.0).collect_vec(job)?;
    for graph in &mut labelled {
        let loops = graph.colors.iter_mut().map(|color| &mut color[1]);
        let labels = graph.links.iter_mut().map(|link| &mut link.label).chain(loops);
        labels.for_each(|label| *label = ranks[*label as usize]);
    }
    Ok((labelled, bundles))
}

impl Colored<'_> {
    /// The simple graph, with the labels of `known`, to which new bundles are added.
    fn labelled(&self, known: &mut FxHashMap<Bundle, u32>, job: &Job) -> Result<Labelled> {
        let (view, is_directed) =
            (self.graph.adjacency_view(Mode::All, job)?, self.graph.is_directed());
        let mut labelled = Labelled::with_capacity(self.graph.vertex_count(), 0, job)?;
        let mut work = WorkMeter::default();
        let color = |colors: Option<&[u32]>, id: u32| colors.map_or(0, |all| all[id as usize]);
        let (mut arcs, mut row, mut bundle) = (Vec::new(), Vec::new(), Bundle::new());
        // Most bundles are like the one before.
        let (mut last_edges, mut last_is_loop, mut last_label) = (Vec::new(), false, NO_EDGE);
        for vertex in self.graph.vertices() {
            arcs.clear();
            for (index, is_back) in view.indexes().iter().zip([false, true]) {
                let described = |(to, edge)| (to, (color(self.edge_colors, edge), is_back));
                arcs.try_extend(index.arcs(vertex).map(described), job)?;
            }
            work.add(1 + arcs.len(), job)?;
            arcs.try_sort(job)?;
            let mut loops = NO_EDGE;
            for parallel in arcs.chunk_by(|a, b| a.0 == b.0) {
                let (to, edges) = (parallel[0].0, parallel.iter().map(|arc| arc.1));
                if last_is_loop != (to == vertex) || !edges.clone().eq(last_edges.iter().copied()) {
                    bundle.clear();
                    memory::reserve(&mut bundle, 2 * parallel.len(), job)?;
                    // A loop is listed twice in either kind of graph, and has no direction.
                    bundle.extend(edges.clone().map(|edge| (edge.0, edge.1 && to != vertex)));
                    if !is_directed && to != vertex {
                        bundle.extend(edges.clone().map(|edge| (edge.0, true)));
                        bundle.try_sort(job)?;
                    }
                    if !known.contains_key(&bundle) {
                        memory::reserve(known, 1, job)?;
                        known.insert(memory::copied(&bundle, job)?, known.len() as u32);
                    }
                    last_edges.clear();
                    last_edges.try_extend(edges, job)?;
                    (last_is_loop, last_label) = (to == vertex, known[&bundle]);
                }
                match to == vertex {
                    true => loops = last_label,
                    false => row.try_push(Link { to, label: last_label }, job)?,
                }
            }
            labelled.push([color(self.vertex_colors, vertex), loops], row.drain(..), job)?;
        }
        Ok(labelled)
    }
}
