//! Turns columns of vertex labels into vertex numbers.

use crate::runtime::prelude::*;
use crate::{Job, Result, VertexId};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::hash::Hash;

/// Labels are numbered so many at a time, after one check and one reservation.
const BATCH: usize = 1024;

/// Vertex labels, and the ids that stand for them.
#[derive(Debug)]
pub struct Numbering<K> {
    /// The distinct labels, in order of first appearance.
    pub labels: Vec<K>,
    /// The position in `labels` of every entry of the columns, one column after another.
    pub ids: Vec<VertexId>,
}

/// Numbers labels in order of first appearance, in expected time linear in the columns' length.
///
/// Each thread numbers its own chunk. The chunks are then merged in order, so the answer does not
/// depend on their number.
pub fn number_by_appearance<K: Copy + Eq + Hash + Send + Sync>(
    columns: &[&[K]],
    job: &Job,
) -> Result<Numbering<K>> {
    let total: usize = columns.iter().map(|column| column.len()).sum();
    let chunk_len = total.div_ceil(rayon::current_num_threads()).max(1);
    let mut ids = memory::zeroed(total, job)?;
    let mut unclaimed = &mut ids[..];
    let mut chunks: Vec<(&[K], &mut [u32])> = columns
        .iter()
        .flat_map(|column| column.chunks(chunk_len))
        .map(|keys| (keys, unclaimed.split_off_mut(..keys.len()).expect("ids cover the columns")))
        .collect_vec(job)?;

    let numberers = chunks
        .par_iter_mut()
        .map(|(keys, ids)| {
            let mut numberer = Numberer::new();
            numberer.number_all(keys, ids, job).map(|()| numberer)
        })
        .try_collect_vec(job)?;

    let mut numberers = numberers.into_iter();
    let mut merged = numberers.next().unwrap_or_else(Numberer::new);
    for ((_, ids), own) in chunks.into_iter().skip(1).zip(numberers) {
        let mut renumbering = memory::zeroed(own.labels.len(), job)?;
        merged.number_all(&own.labels, &mut renumbering, job)?;
        ids.par_iter_mut().for_each(|id| *id = renumbering[*id as usize]);
    }
    Ok(Numbering { labels: merged.labels, ids })
}

/// The labels seen so far, and the number of each.
struct Numberer<K> {
    numbers: FxHashMap<K, u32>,
    labels: Vec<K>,
}

impl<K: Copy + Eq + Hash> Numberer<K> {
    fn new() -> Self {
        Self { numbers: FxHashMap::default(), labels: Vec::new() }
    }

    /// Writes the number of each key to `ids`.
    fn number_all(&mut self, keys: &[K], ids: &mut [u32], job: &Job) -> Result<()> {
        for (keys, ids) in keys.chunks(BATCH).zip(ids.chunks_mut(BATCH)) {
            job.check()?;
            memory::reserve(&mut self.numbers, keys.len(), job)?;
            memory::reserve(&mut self.labels, keys.len(), job)?;
            for (&key, id) in keys.iter().zip(ids) {
                *id = self.numbers.get(&key).copied().unwrap_or_else(|| self.add(key));
            }
        }
        Ok(())
    }

    /// Gives a new key the next number. There must be room for it.
    #[inline(never)]
    fn add(&mut self, key: K) -> u32 {
        let number = self.labels.len() as u32;
        self.numbers.insert(key, number);
        self.labels.push(key);
        number
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::with_threads;

    #[test]
    fn numbers_by_first_appearance_at_any_thread_count() {
        for threads in 1..5 {
            let columns: [&[u32]; 2] = [&[7, 3, 7, 9], &[5, 3, 9, 1]];
            let found =
                with_threads(threads, || number_by_appearance(&columns, &Job::default())).unwrap();
            assert_eq!(found.labels, [7, 3, 9, 5, 1]);
            assert_eq!(found.ids, [0, 1, 0, 2, 3, 1, 2, 4]);
        }
    }

    #[test]
    fn numbers_survive_the_growth_of_the_table() {
        let keys: Vec<_> = (0..30_000).map(|at| f64::from(at % 9000).to_bits()).collect();
        let found = with_threads(2, || number_by_appearance(&[&keys], &Job::default())).unwrap();
        assert!(found.labels == keys[..9000]);
        assert!(found.ids.into_iter().eq((0..30_000).map(|at| at % 9000)));
    }
}
