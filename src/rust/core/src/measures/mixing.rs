//! Assortativity (Newman 2003): whether edges join like with like.

use crate::numeric::linalg::sum_over_pairs;
use crate::query::degrees;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result};

/// How often each vertex is a tail and a head. Ignoring directions, an edge counts half each way.
fn end_counts(graph: &Graph, directed: bool, job: &Job) -> Result<([Vec<u32>; 2], f64)> {
    if directed && graph.is_directed() {
        return Ok((
            [degrees(graph, Mode::Out, true, job)?, degrees(graph, Mode::In, true, job)?],
            1.0,
        ));
    }
    let both = degrees(graph, Mode::All, true, job)?;
    Ok(([memory::copied(&both, job)?, both], 0.5))
}

/// The correlation, or else the covariance, between the values at tails and those at heads. It
/// takes O(n + m) time.
pub fn assortativity(
    graph: &Graph,
    values: [&[f64]; 2],
    directed: bool,
    normalized: bool,
    job: &Job,
) -> Result<f64> {
    let ((counts, fraction), m) = (end_counts(graph, directed, job)?, graph.edge_count() as f64);
    // At one end of the edges: each vertex's distance from the mean, and the sum of their squares.
    let center = |end: usize| {
        let (values, counts) = (values[end], &counts[end]);
        // Taken from a value that occurs, the mean of equal values is exact.
        let origin = counts.iter().position(|&count| count > 0).map_or(0.0, |v| values[v]);
        let offset = sum_over_pairs(values, counts, |x, count| (x - origin) * f64::from(count));
        let mean = origin + fraction * offset / m;
        let centered = values.iter().map(|value| value - mean).collect_vec(job)?;
        let squares = sum_over_pairs(&centered, counts, |x, count| x * x * f64::from(count));
        Result::Ok((centered, fraction * squares))
    };
    let ((at_tails, tail_squares), (at_heads, head_squares)) = (center(0)?, center(1)?);
    let products = sum_over_pairs(graph.tails(), graph.heads(), |tail, head| {
        at_tails[tail as usize] * at_heads[head as usize]
    });
    Ok(products / if normalized { (tail_squares * head_squares).sqrt() } else { m })
}

/// The fraction of edges within categories, less its expected value, in O(n + m) time. Categories
/// are numbered below the vertex count.
pub fn nominal_assortativity(
    graph: &Graph,
    categories: &[u32],
    directed: bool,
    normalized: bool,
    job: &Job,
) -> Result<f64> {
    let ((counts, fraction), m) = (end_counts(graph, directed, job)?, graph.edge_count() as f64);
    let category_count = categories.iter().max().map_or(0, |&last| last as usize + 1);
    let mut totals = memory::zeroed::<[f64; 2]>(category_count, job)?;
    for (vertex, &category) in categories.iter().enumerate() {
        for end in 0..2 {
            totals[category as usize][end] += fraction * f64::from(counts[end][vertex]);
        }
    }
    let expected = totals.iter().map(|[tails, heads]| tails * heads).sum::<f64>() / (m * m);
    let is_within = |&(a, b): &(u32, u32)| categories[a as usize] == categories[b as usize];
    let excess = graph.edges().filter(is_within).count() as f64 / m - expected;
    Ok(if normalized { excess / (1.0 - expected) } else { excess })
}
