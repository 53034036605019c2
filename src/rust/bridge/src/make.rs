//! Constructors.

use crate::prelude::*;
use crate::runtime::{StringKey, topology_list};
use edgewise_core::collections::slices::as_arrays;
use edgewise_core::graph::{check_counts, check_isolates};
use edgewise_core::make::{self, Numbering, Orientation};
use std::hash::Hash;

from_words!(Orientation { "out" => Out, "in" => In, "mutual" | "all" => Mutual, "undirected" => Undirected });

#[entry_point]
fn ring(n: usize, orientation: Orientation, circular: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::ring(n, orientation, circular, job))
}

#[entry_point]
fn star(n: usize, center: Id, orientation: Orientation) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::star(n, *center, orientation, job))
}

#[entry_point]
fn wheel(n: usize, center: Id, orientation: Orientation) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::wheel(n, *center, orientation, job))
}

#[entry_point]
fn tree(n: usize, children: usize, orientation: Orientation) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::tree(n, children, orientation, job))
}

#[entry_point]
fn from_prufer(sequence: Ids) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::from_prufer(&sequence, job))
}

#[entry_point]
fn full(n: usize, directed: bool, loops: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::full(n, directed, loops, job))
}

#[entry_point]
fn full_citation(n: usize, directed: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::full_citation(n, directed, job))
}

#[entry_point]
fn full_multipartite(sizes: Vec<usize>, orientation: Orientation) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::full_multipartite(&sizes, orientation, job))
}

#[entry_point]
fn lattice(
    sizes: Vec<usize>,
    periodic: Vec<bool>,
    directed: bool,
    mutual: bool,
) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::lattice(&sizes, &periodic, directed, mutual, job))
}

#[entry_point]
fn chordal_ring(n: usize, chords: Vec<i64>, period: usize, directed: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::chordal_ring(n, &chords, period, directed, job))
}

#[entry_point]
fn circulant(n: usize, shifts: Vec<i64>, directed: bool) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::circulant(n, &shifts, directed, job))
}

#[entry_point]
fn lcf(n: usize, shifts: Vec<i64>, repeats: usize) -> Result<EdgeList> {
    let cost = Cost(n as f64 + shifts.len() as f64 * repeats as f64);
    run(cost, |job| make::lcf(n, &shifts, repeats, job))
}

#[entry_point]
fn de_bruijn(letters: usize, length: usize) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::de_bruijn(letters, length, job))
}

#[entry_point]
fn kautz(degree: usize, steps: usize) -> Result<EdgeList> {
    run(Cost::SERIAL, |job| make::kautz(degree, steps, job))
}

/// The graph of two columns of labels, and the labels of its vertices, starting with `known`.
/// All three are character vectors, or all doubles. With no `to`, `from` holds pairs.
#[entry_point]
fn labelled_edges(known: Sexp, from: Sexp, to: Option<Sexp>, directed: bool) -> Result<NamedList> {
    let columns = [Some(known), Some(from), to].into_iter().flatten();
    if known.strings()?.is_some() {
        let columns = columns.map(Sexp::parse).collect::<Result<Vec<&[StringKey]>>>()?;
        return number_labels(&columns, directed, |keys| Value::known_strings(keys.into_iter()));
    }
    let columns = columns.map(Sexp::parse).collect::<Result<Vec<&[f64]>>>()?;
    // Adding zero makes -0 and 0 one label.
    let job = conversion_job();
    let bits = |column: &[f64]| column.iter().map(|x| (x + 0.0).to_bits()).collect_vec(&job);
    let columns = columns.into_iter().map(bits).try_collect_vec(&job)?;
    let columns: Vec<&[u64]> = columns.iter().map(Vec::as_slice).collect();
    number_labels(&columns, directed, |bits| Value::doubles(bits.into_iter().map(f64::from_bits)))
}

fn number_labels<K: Copy + Eq + Hash + Send + Sync, T: ToR>(
    columns: &[&[K]],
    directed: bool,
    labels_to_r: impl FnOnce(Vec<K>) -> T,
) -> Result<NamedList> {
    let cost = Cost(columns[1].len() as f64);
    let Numbering { labels, ids } = run(cost, |job| make::number_by_appearance(columns, job))?;
    let ends = &ids[columns[0].len()..];
    let topology = match columns {
        [_, from, _] => {
            let (from, to) = ends.split_at(from.len());
            topology_to_r(labels.len(), directed, from.iter().copied().zip(to.iter().copied()))
        }
        _ => topology_to_r(labels.len(), directed, as_arrays(ends).0.iter().map(|&[a, b]| (a, b))),
    };
    NamedList::new().with("topology", topology)?.with("labels", labels_to_r(labels))
}

/// Writes edges straight into R's vectors, which saves the copy that an `EdgeList` would be.
fn topology_to_r(
    n: usize,
    directed: bool,
    edges: impl ExactSizeIterator<Item = (u32, u32)> + Clone,
) -> Result<NamedList> {
    check_counts(n as f64, edges.len() as f64)?;
    check_isolates(n, edges.len())?;
    let edges = edges.map(|(a, b)| if directed { (a, b) } else { (a.min(b), a.max(b)) });
    let from = Value::integers(edges.clone().map(|edge| edge.0 as i32))?;
    topology_list(n, directed, from, Value::integers(edges.map(|edge| edge.1 as i32)))
}

extendr_module! {
    mod make;
    fn ring;
    fn star;
    fn wheel;
    fn tree;
    fn from_prufer;
    fn full;
    fn full_citation;
    fn full_multipartite;
    fn lattice;
    fn chordal_ring;
    fn circulant;
    fn lcf;
    fn de_bruijn;
    fn kautz;
    fn labelled_edges;
}
