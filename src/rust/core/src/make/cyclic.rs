//! Rings, and rings with chords.

use super::Orientation;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result, VertexId, ensure};
use rustc_hash::FxHashSet;

/// The cycle on `n` vertices, or if not `circular` the path, in O(n) time.
pub fn ring(n: usize, orientation: Orientation, circular: bool, job: &Job) -> Result<EdgeList> {
    let links = if circular { n } else { n.saturating_sub(1) };
    let mut list = orientation.list(n as f64, links as f64, job)?;
    (0..links).for_each(|from| orientation.link(&mut list, from as u32, shifted(from, 1, n)));
    Ok(list)
}

/// A ring in which vertex `i` also has the chords of column `i % period` of a matrix, in O(n + m)
/// time.
///
/// # Errors
/// If `n` is below 3, or `period` does not divide it.
pub fn chordal_ring(
    n: usize,
    chords: &[i64],
    period: usize,
    directed: bool,
    job: &Job,
) -> Result<EdgeList> {
    ensure!(n >= 3, "A chordal ring needs at least 3 vertices.");
    ensure!(
        period > 0 && n.is_multiple_of(period),
        "The number of columns of `w`, {period}, must divide the number of vertices, {n}."
    );
    let rows = chords.len() / period;
    let mut list = EdgeList::sized(n as f64, n as f64 * (rows + 1) as f64, directed, job)?;
    list.extend((0..n).map(|from| (from as u32, shifted(from, 1, n))));
    for from in 0..n {
        job.check_at(from)?;
        let column = &chords[from % period * rows..][..rows];
        list.extend(column.iter().map(|&shift| (from as u32, shifted(from, shift, n))));
    }
    Ok(list)
}

/// The graph that joins each vertex to those that lie `shifts` further on, with no loops or
/// parallel edges. It takes O(m + s) time for s shifts.
pub fn circulant(n: usize, shifts: &[i64], directed: bool, job: &Job) -> Result<EdgeList> {
    let mut list = EdgeList::sized(n as f64, n as f64 * shifts.len() as f64, directed, job)?;
    let mut seen = FxHashSet::default();
    memory::reserve(&mut seen, shifts.len().min(n), job)?;
    for &shift in shifts.iter().filter(|_| n > 0) {
        let forward = shifted(0, shift, n) as usize;
        let shift = if directed { forward } else { forward.min(n - forward) };
        if shift > 0 && seen.insert(shift) {
            job.check()?;
            let sources = if !directed && 2 * shift == n { shift } else { n };
            list.extend((0..sources).map(|from| (from as u32, shifted(from, shift as i64, n))));
        }
    }
    Ok(list)
}

/// The graph of a Lederberg-Coxeter-Frucht code, with its edges sorted. It takes O(k log k) time,
/// where k is `n` plus the number of chords that the code lists.
pub fn lcf(n: usize, shifts: &[i64], repeats: usize, job: &Job) -> Result<EdgeList> {
    let chord_count = if n == 0 { 0.0 } else { shifts.len() as f64 * repeats as f64 };
    let mut list = EdgeList::sized(n as f64, n as f64 + chord_count, false, job)?;
    let chords = (0..chord_count as usize).map(|step| (step % n, shifts[step % shifts.len()]));
    let mut edges = memory::with_capacity(n + chords.len(), job)?;
    edges.extend(
        (0..n)
            .map(|from| (from, 1))
            .chain(chords)
            .map(|(from, shift)| (from as u32, shifted(from, shift, n)))
            .filter(|(from, to)| from != to)
            .map(|(from, to)| (from.min(to), from.max(to))),
    );
    edges.try_sort(job)?;
    edges.dedup();
    list.extend(edges);
    Ok(list)
}

/// The vertex that lies `shift` places further around a ring of `n`.
fn shifted(vertex: usize, shift: i64, n: usize) -> VertexId {
    ((vertex + shift.rem_euclid(n as i64) as usize) % n) as u32
}
