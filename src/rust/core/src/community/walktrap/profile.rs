//! Where a short random walk from a community ends.

use crate::collections::slices::as_arrays;
use crate::community::network::Network;
use crate::runtime::prelude::*;
use crate::{Graph, Job, Mode, Result, VertexId, query};
use bytemuck::Pod;
use num_traits::Float;

/// The type in which a profile is stored.
pub(super) trait Precision: Float + Pod + Into<f64> + Send + Sync {
    fn rounded(value: f64) -> Self;
}

impl Precision for f32 {
    fn rounded(value: f64) -> Self {
        value as f32
    }
}

impl Precision for f64 {
    fn rounded(value: f64) -> Self {
        value
    }
}

/// The probability of each end, over the root of that vertex's strength.
#[derive(Debug, Clone)]
pub(super) enum Profile<T> {
    /// By increasing vertex.
    Sparse(Vec<(VertexId, T)>),
    Dense(Vec<T>),
}

/// The random walk. Every vertex has an added loop as heavy as its mean edge, so that walks are
/// not periodic.
pub(super) struct Walker {
    pub network: Network,
    strengths: Vec<f64>,
    /// The weight of all loops at each vertex.
    staying: Vec<f64>,
    steps: usize,
}

/// The buffers of one thread, each with capacity for all vertices.
pub(super) struct Scratch {
    probabilities: Vec<f64>,
    next: Vec<f64>,
    /// The vertices at which the walk can be, and could be a step earlier.
    reached: Vec<VertexId>,
    previous: Vec<VertexId>,
}

impl Walker {
    pub fn new(graph: &Graph, weights: Option<&[f64]>, steps: usize, job: &Job) -> Result<Self> {
        let mut strengths = query::strengths(graph, Mode::All, weights, true, job)?;
        let mut staying = query::strengths(graph, Mode::All, weights, false, job)?;
        for (v, degree) in query::degrees(graph, Mode::All, true, job)?.into_iter().enumerate() {
            strengths[v] += if strengths[v] > 0.0 { strengths[v] / f64::from(degree) } else { 1.0 };
            staying[v] = strengths[v] - staying[v];
        }
        Ok(Self {
            network: Network::new(graph, Mode::All, weights, job)?,
            strengths,
            staying,
            steps,
        })
    }

    pub fn scratch(&self, job: &Job) -> Result<Scratch> {
        let count = self.strengths.len();
        Ok(Scratch {
            probabilities: memory::zeroed(count, job)?,
            next: memory::zeroed(count, job)?,
            reached: memory::with_capacity(count, job)?,
            previous: memory::with_capacity(count, job)?,
        })
    }

    /// The profile of one vertex. Probabilities are kept divided by strengths, which makes a step
    /// a plain weighted sum.
    pub fn profile<T: Precision>(
        &self,
        start: VertexId,
        scratch: &mut Scratch,
        job: &Job,
    ) -> Result<Profile<T>> {
        let (Scratch { probabilities, next, reached, previous }, network) =
            (scratch, &self.network);
        let mut is_dense = false;
        reached.clear();
        reached.push(start);
        probabilities[start as usize] = 1.0 / self.strengths[start as usize];
        for _ in 0..self.steps {
            job.check()?;
            is_dense = is_dense
                || 4 * reached.iter().map(|&v| network.degree(v)).sum::<usize>()
                    > network.arc_count();
            if is_dense {
                for (v, next) in next.iter_mut().enumerate() {
                    let mut sum = self.staying[v] * probabilities[v];
                    network.each_arc(v as u32, |other, weight| {
                        sum += weight * probabilities[other as usize]
                    });
                    *next = sum / self.strengths[v];
                }
                std::mem::swap(probabilities, next);
            } else {
                std::mem::swap(reached, previous);
                self.spread(previous, reached, probabilities, next);
            }
        }
        let mut take =
            |v: usize| T::rounded(std::mem::take(&mut probabilities[v]) * self.strengths[v].sqrt());
        if is_dense || 4 * reached.len() > next.len() {
            next.fill(0.0);
            return Ok(Profile::Dense((0..next.len()).map(take).collect_vec(job)?));
        }
        reached.try_sort(job)?;
        Ok(Profile::Sparse(reached.iter().map(|&v| (v, take(v as usize))).collect_vec(job)?))
    }

    /// Takes one step from the vertices `previous`, and lists where it ends in `reached`.
    fn spread(
        &self,
        previous: &[VertexId],
        reached: &mut Vec<VertexId>,
        probabilities: &mut [f64],
        next: &mut [f64],
    ) {
        reached.clear();
        for &vertex in previous {
            let probability = std::mem::take(&mut probabilities[vertex as usize]);
            let mut give = |other: VertexId, weight: f64| {
                if next[other as usize] == 0.0 && weight * probability > 0.0 {
                    reached.push(other);
                }
                next[other as usize] += weight * probability;
            };
            give(vertex, self.staying[vertex as usize]);
            self.network.each_arc(vertex, give);
        }
        for v in reached.iter().map(|&v| v as usize) {
            probabilities[v] = std::mem::take(&mut next[v]) / self.strengths[v];
        }
    }
}

/// Visits every vertex of either list, with its value in each.
fn align<T: Precision>(
    a: &[(VertexId, T)],
    b: &[(VertexId, T)],
    mut visit: impl FnMut(VertexId, T, T),
) {
    let (mut i, mut j) = (0, 0);
    while i < a.len() && j < b.len() {
        let vertex = a[i].0.min(b[j].0);
        let (in_a, in_b) = (a[i].0 == vertex, b[j].0 == vertex);
        visit(vertex, if in_a { a[i].1 } else { T::zero() }, if in_b { b[j].1 } else { T::zero() });
        (i, j) = (i + usize::from(in_a), j + usize::from(in_b));
    }
    a[i..].iter().for_each(|&(vertex, value)| visit(vertex, value, T::zero()));
    b[j..].iter().for_each(|&(vertex, value)| visit(vertex, T::zero(), value));
}

impl<T: Precision> Profile<T> {
    pub fn bytes(&self) -> usize {
        match self {
            Self::Sparse(entries) => size_of_val(&entries[..]),
            Self::Dense(values) => size_of_val(&values[..]),
        }
    }

    pub fn squared_distance(&self, other: &Self, job: &Job) -> Result<f64> {
        let square = |x: T, y: T| (x - y).into().powi(2);
        Ok(match (self, other) {
            (Self::Sparse(a), Self::Sparse(b)) => {
                let mut sum = 0.0;
                align(a, b, |_, x, y| sum += square(x, y));
                sum
            }
            (Self::Dense(a), Self::Dense(b)) => dense_distance(a, b),
            (Self::Dense(dense), Self::Sparse(sparse))
            | (Self::Sparse(sparse), Self::Dense(dense)) => {
                dense_distance(dense, &densified(sparse, dense.len(), job)?)
            }
        })
    }

    /// The mean in which this profile has the given fraction.
    pub fn blend(self, other: Self, fraction: f64, vertex_count: usize, job: &Job) -> Result<Self> {
        let mix = |x: T, y: T| T::rounded(fraction * x.into() + (1.0 - fraction) * y.into());
        if let (Self::Sparse(a), Self::Sparse(b)) = (&self, &other) {
            if 4 * a.len().max(b.len()) <= vertex_count {
                let mut entries = memory::with_capacity(a.len() + b.len(), job)?;
                align(a, b, |vertex, x, y| entries.push((vertex, mix(x, y))));
                return Ok(Self::Sparse(entries));
            }
        }
        let mut values = self.into_dense(vertex_count, job)?;
        values
            .iter_mut()
            .zip(other.into_dense(vertex_count, job)?)
            .for_each(|(x, y)| *x = mix(*x, y));
        Ok(Self::Dense(values))
    }

    fn into_dense(self, vertex_count: usize, job: &Job) -> Result<Vec<T>> {
        match self {
            Self::Dense(values) => Ok(values),
            Self::Sparse(entries) => densified(&entries, vertex_count, job),
        }
    }
}

fn densified<T: Precision>(
    entries: &[(VertexId, T)],
    vertex_count: usize,
    job: &Job,
) -> Result<Vec<T>> {
    let mut values = memory::zeroed(vertex_count, job)?;
    entries.iter().for_each(|&(vertex, value)| values[vertex as usize] = value);
    Ok(values)
}

/// The squared Euclidean distance. Short runs are summed in their own precision and in lanes, so
/// that the loop is vectorised.
fn dense_distance<T: Precision>(a: &[T], b: &[T]) -> f64 {
    let run = |(a, b): (&[T], &[T])| {
        let ((a, a_rest), (b, b_rest)) = (as_arrays::<16, _>(a), as_arrays::<16, _>(b));
        let mut lanes = [T::zero(); 16];
        for (a, b) in a.iter().zip(b) {
            (0..16).for_each(|lane| lanes[lane] = lanes[lane] + (a[lane] - b[lane]).powi(2));
        }
        let rest = a_rest.iter().zip(b_rest).map(|(&x, &y)| (x - y).powi(2));
        lanes.into_iter().chain(rest).map(T::into).sum::<f64>()
    };
    a.chunks(1024).zip(b.chunks(1024)).map(run).sum()
}
