//! Turns columns of vertex labels into vertex numbers.

use crate::VertexId;
use crate::collections::slices::TakeFront;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::hash::Hash;

/// Vertex labels, and the ids that stand for them.
pub struct Numbering<K> {
    /// The distinct labels, in order of first appearance.
    pub labels: Vec<K>,
    /// The position in `labels` of every entry of the columns, one column after another.
    pub ids: Vec<VertexId>,
}

/// Numbers labels in order of first appearance. Each thread numbers its own stretch; the
/// stretches are then merged in order, so the answer does not depend on their number.
pub fn number_by_appearance<K: Copy + Eq + Hash + Send + Sync>(columns: &[&[K]]) -> Numbering<K> {
    let total: usize = columns.iter().map(|column| column.len()).sum();
    let stretch = total.div_ceil(rayon::current_num_threads()).max(1);
    let mut ids = vec![0; total];
    let mut unclaimed = &mut ids[..];
    let mut stretches: Vec<(&[K], &mut [u32])> = columns
        .iter()
        .flat_map(|column| column.chunks(stretch))
        .map(|keys| (keys, unclaimed.take_front(keys.len()).expect("ids cover the columns")))
        .collect();

    let numberers: Vec<Numberer<K>> = stretches
        .par_iter_mut()
        .map(|(keys, ids)| {
            let mut numberer = Numberer::new();
            ids.iter_mut().zip(*keys).for_each(|(id, &key)| *id = numberer.number(key));
            numberer
        })
        .collect();

    let mut numberers = numberers.into_iter();
    let mut merged = numberers.next().unwrap_or_else(Numberer::new);
    let renumberings: Vec<Vec<u32>> = numberers
        .map(|own| own.labels.into_iter().map(|key| merged.number(key)).collect())
        .collect();
    for ((_, ids), renumbering) in stretches.into_iter().skip(1).zip(renumberings) {
        ids.par_iter_mut().for_each(|id| *id = renumbering[*id as usize]);
    }
    Numbering { labels: merged.labels, ids }
}

struct Numberer<K> {
    numbers: FxHashMap<K, u32>,
    labels: Vec<K>,
}

impl<K: Copy + Eq + Hash> Numberer<K> {
    fn new() -> Self {
        Self { numbers: FxHashMap::default(), labels: Vec::new() }
    }

    #[inline]
    fn number(&mut self, key: K) -> u32 {
        *self.numbers.entry(key).or_insert_with(|| {
            self.labels.push(key);
            self.labels.len() as u32 - 1
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::with_threads;

    #[test]
    fn numbers_by_first_appearance_at_any_thread_count() {
        for threads in 1..5 {
            let found =
                with_threads(threads, || number_by_appearance(&[&[7, 3, 7, 9], &[5, 3, 9, 1]]));
            assert_eq!(found.labels, [7, 3, 9, 5, 1]);
            assert_eq!(found.ids, [0, 1, 0, 2, 3, 1, 2, 4]);
        }
    }
}
