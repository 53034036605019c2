//! Constructors.

use crate::from_words;
use crate::runtime::{Cost, Outcome, Record, ToR, Value, arg, guard, run, string_keys};
use edgewise_core::EdgeList;
use edgewise_core::make::{self, Arrows, Numbering};
use edgewise_core::slices::as_arrays;
use extendr_api::{Robj, extendr, extendr_module};
use std::hash::Hash;

from_words!(Arrows { "out" => Out, "in" => In, "mutual" | "all" => Mutual, "undirected" => Undirected });

#[extendr]
fn rs_ring(n: Robj, arrows: Robj, circular: Robj) -> Robj {
    guard(|| Ok(make::ring(arg(&n)?, arg(&arrows)?, arg(&circular)?)))
}

#[extendr]
fn rs_star(n: Robj, center: Robj, arrows: Robj) -> Robj {
    guard(|| Ok(make::star(arg(&n)?, arg(&center)?, arg(&arrows)?)))
}

#[extendr]
fn rs_wheel(n: Robj, center: Robj, arrows: Robj) -> Robj {
    guard(|| Ok(make::wheel(arg(&n)?, arg(&center)?, arg(&arrows)?)))
}

#[extendr]
fn rs_tree(n: Robj, children: Robj, arrows: Robj) -> Robj {
    guard(|| Ok(make::tree(arg(&n)?, arg(&children)?, arg(&arrows)?)))
}

#[extendr]
fn rs_from_prufer(sequence: Robj) -> Robj {
    guard(|| Ok(make::from_prufer(&arg::<Vec<u32>>(&sequence)?)))
}

#[extendr]
fn rs_full(n: Robj, directed: Robj, loops: Robj) -> Robj {
    guard(|| Ok(make::full(arg(&n)?, arg(&directed)?, arg(&loops)?)))
}

#[extendr]
fn rs_full_citation(n: Robj, directed: Robj) -> Robj {
    guard(|| Ok(make::full_citation(arg(&n)?, arg(&directed)?)))
}

#[extendr]
fn rs_full_multipartite(sizes: Robj, arrows: Robj) -> Robj {
    guard(|| Ok(make::full_multipartite(&arg::<Vec<usize>>(&sizes)?, arg(&arrows)?)))
}

#[extendr]
fn rs_lattice(sizes: Robj, periodic: Robj, directed: Robj, mutual: Robj) -> Robj {
    guard(|| {
        let (sizes, periodic): (Vec<usize>, Vec<bool>) = (arg(&sizes)?, arg(&periodic)?);
        Ok(make::lattice(&sizes, &periodic, arg(&directed)?, arg(&mutual)?))
    })
}

#[extendr]
fn rs_chordal_ring(n: Robj, chords: Robj, period: Robj, directed: Robj) -> Robj {
    guard(|| {
        Ok(make::chordal_ring(arg(&n)?, &arg::<Vec<i64>>(&chords)?, arg(&period)?, arg(&directed)?))
    })
}

#[extendr]
fn rs_circulant(n: Robj, shifts: Robj, directed: Robj) -> Robj {
    guard(|| Ok(make::circulant(arg(&n)?, &arg::<Vec<i64>>(&shifts)?, arg(&directed)?)))
}

#[extendr]
fn rs_lcf(n: Robj, shifts: Robj, repeats: Robj) -> Robj {
    guard(|| Ok(make::lcf(arg(&n)?, &arg::<Vec<i64>>(&shifts)?, arg(&repeats)?)))
}

#[extendr]
fn rs_de_bruijn(letters: Robj, length: Robj) -> Robj {
    guard(|| Ok(make::de_bruijn(arg(&letters)?, arg(&length)?)))
}

#[extendr]
fn rs_kautz(degree: Robj, steps: Robj) -> Robj {
    guard(|| Ok(make::kautz(arg(&degree)?, arg(&steps)?)))
}

/// The graph of two columns of labels, and the labels of its vertices, starting with `known`.
/// All three are character vectors, or all doubles. With no `to`, `from` holds pairs.
#[extendr]
fn rs_labelled_edges(known: Robj, from: Robj, to: Robj, directed: Robj) -> Robj {
    guard(|| {
        let (columns, directed) = ([Some(&known), Some(&from), arg(&to)?], arg(&directed)?);
        let columns = columns.into_iter().flatten();
        if string_keys(&known).is_ok() {
            let columns = columns.map(string_keys).collect::<Outcome<Vec<_>>>()?;
            return labelled_edges(&columns, directed, |keys| {
                Value::known_strings(keys.into_iter())
            });
        }
        // Adding zero makes -0 and 0 one label.
        let bits =
            |column| Ok(arg::<&[f64]>(column)?.iter().map(|x| (x + 0.0).to_bits()).collect());
        let columns = columns.map(bits).collect::<Outcome<Vec<Vec<u64>>>>()?;
        let columns: Vec<&[u64]> = columns.iter().map(Vec::as_slice).collect();
        labelled_edges(&columns, directed, |bits| {
            Value::doubles(bits.into_iter().map(f64::from_bits))
        })
    })
}

fn labelled_edges<K: Copy + Eq + Hash + Send + Sync, T: ToR>(
    columns: &[&[K]],
    directed: bool,
    labels_to_r: impl FnOnce(Vec<K>) -> T,
) -> Outcome<Record> {
    let cost = Cost(columns[1].len() as f64);
    let Numbering { labels, ids } =
        run(cost, |_| Outcome::Ok(make::number_by_appearance(columns)))?;
    let ends = &ids[columns[0].len()..];
    let mut edges = EdgeList::sized(labels.len() as f64, ends.len() as f64 / 2.0, directed)?;
    if columns.len() == 2 {
        edges.extend(as_arrays(ends).0.iter().map(|&[from, to]| (from, to)));
    } else {
        edges.from.extend_from_slice(&ends[..columns[1].len()]);
        edges.to.extend_from_slice(&ends[columns[1].len()..]);
    }
    Record::new().with("shape", edges)?.with("labels", labels_to_r(labels))
}

extendr_module! {
    mod make;
    fn rs_ring;
    fn rs_star;
    fn rs_wheel;
    fn rs_tree;
    fn rs_from_prufer;
    fn rs_full;
    fn rs_full_citation;
    fn rs_full_multipartite;
    fn rs_lattice;
    fn rs_chordal_ring;
    fn rs_circulant;
    fn rs_lcf;
    fn rs_de_bruijn;
    fn rs_kautz;
    fn rs_labelled_edges;
}
