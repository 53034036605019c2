//! Finds the integer endpoints of a graph object, so that its copies share one store.
//!
//! A store is tied to the addresses of two integer vectors. igraph saves doubles, with the larger
//! end of an undirected edge first, and copies both vectors whenever it sets an attribute. So
//! vectors at new addresses are compared with the store's once, and then remembered.

use crate::runtime::{Result, Sexp, ToR, Topic, Transient, Value, cached_endpoints, damaged};

/// The endpoints as the store wants them. They are not yet checked against the vertex count.
pub fn as_integers(
    saved: [Sexp; 2],
    directed: bool,
    cache: Sexp,
    transient: Sexp,
) -> Result<[Value; 2]> {
    let cached = cached_endpoints(cache)?;
    if cached == Some(saved) {
        return both_to_r(saved);
    }
    // An entry is the two saved vectors, the two that stand for them, and the direction.
    let transient = Transient::of(transient).expect("the caller has made a transient");
    for entry in transient.recent(Topic::Endpoints) {
        let [source, known] = [0, 2].map(|first| [entry.item(first), entry.item(first + 1)]);
        let is_current = cached.is_none_or(|cached| cached == known);
        if source == saved && is_current && entry.item(4).number() == Some(directed.into()) {
            return both_to_r(known);
        }
    }
    let found = match cached {
        Some(cached) if are_same_edges(saved, cached, directed)? => both_to_r(cached)?,
        _ if integer_pair(saved)?.is_some() => return both_to_r(saved),
        _ => converted(saved, directed)?,
    };
    let direction = directed.to_r()?;
    let entry = [saved[0], saved[1], found[0].view(), found[1].view(), direction.view()];
    transient.remember(Topic::Endpoints, Value::list(entry.into_iter())?.view())?;
    Ok(found)
}

fn both_to_r([from, to]: [Sexp; 2]) -> Result<[Value; 2]> {
    Ok([from.to_r()?, to.to_r()?])
}

fn integer_pair([from, to]: [Sexp<'_>; 2]) -> Result<Option<(&[i32], &[i32])>> {
    Ok(from.integers()?.zip(to.integers()?))
}

/// The edges in two double vectors of one length, with the smaller end first if undirected.
fn double_edges(
    [from, to]: [Sexp<'_>; 2],
    directed: bool,
) -> Result<Option<impl ExactSizeIterator<Item = [i32; 2]>>> {
    // A value that is no id becomes negative, which the store refuses.
    let id = |value: f64| if f64::from(value as i32) == value { value as i32 } else { -1 };
    let ends = from.doubles()?.zip(to.doubles()?).filter(|(from, to)| from.len() == to.len());
    let edge = move |(&tail, &head)| {
        let (tail, head) = (id(tail), id(head));
        if directed { [tail, head] } else { [tail.min(head), tail.max(head)] }
    };
    Ok(ends.map(|(from, to)| from.iter().zip(to).map(edge)))
}

fn are_same_edges(saved: [Sexp; 2], cached: [Sexp; 2], directed: bool) -> Result<bool> {
    Ok(match (double_edges(saved, directed)?, integer_pair(cached)?) {
        (Some(edges), Some((from, to))) => edges.eq(from.iter().zip(to).map(|(&a, &b)| [a, b])),
        (None, cached) => integer_pair(saved)? == cached,
        (Some(_), None) => false,
    })
}

fn converted(saved: [Sexp; 2], directed: bool) -> Result<[Value; 2]> {
    let [from, to] = [0, 1].map(|end| {
        let edges = double_edges(saved, directed)?
            .ok_or_else(|| damaged("Its endpoints are not two equally long vectors of numbers."))?;
        Value::integers(edges.map(|edge| edge[end]))
    });
    Ok([from?, to?])
}
