//! Bron and Kerbosch's search with Tomita's pivots, on the bit matrix of one neighbourhood.

use crate::{Job, Result, memory};

/// Candidates are numbered first. The other vertices are excluded: they join no clique, but one
/// that they could extend is not maximal.
pub(crate) struct Search {
    candidate_count: usize,
    vertex_count: usize,
    words: usize,
    /// For each vertex, the candidates that it is joined to.
    rows: Vec<u64>,
}

#[derive(Default)]
struct Level {
    candidates: Vec<u64>,
    excluded: Vec<u32>,
    /// The candidates that are still to be tried.
    branches: Vec<u32>,
}

fn ones(words: impl Iterator<Item = u64>) -> impl Iterator<Item = u32> {
    words.zip((0..).step_by(64)).flat_map(|(word, first)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests.take_while(|&rest| rest != 0).map(move |rest| first + rest.trailing_zeros())
    })
}

impl Search {
    pub fn new(candidate_count: usize, excluded_count: usize) -> Result<Self> {
        let (words, vertex_count) =
            (candidate_count.div_ceil(64), candidate_count + excluded_count);
        Ok(Self {
            candidate_count,
            vertex_count,
            words,
            rows: memory::filled(0, vertex_count * words)?,
        })
    }

    pub fn join(&mut self, vertex: usize, candidate: usize) {
        self.rows[vertex * self.words + candidate / 64] |= 1 << (candidate % 64);
        if vertex < self.candidate_count {
            self.rows[candidate * self.words + vertex / 64] |= 1 << (vertex % 64);
        }
    }

    fn row(&self, vertex: u32) -> &[u64] {
        &self.rows[vertex as usize * self.words..][..self.words]
    }

    /// Visits each clique of at least `least` candidates that no other vertex extends.
    pub fn each_maximal(
        &self,
        least: usize,
        job: &Job,
        mut visit: impl FnMut(&[u32]) -> Result<()>,
    ) -> Result<()> {
        let mut all = vec![0; self.words];
        (0..self.candidate_count).for_each(|v| all[v / 64] |= 1 << (v % 64));
        let excluded = (self.candidate_count as u32..self.vertex_count as u32).collect();
        let mut levels = vec![Level { candidates: all, excluded, branches: Vec::new() }];
        let mut clique = Vec::new();
        for step in 0.. {
            job.check_at(step)?;
            let level = &mut levels[clique.len()];
            let left =
                level.candidates.iter().map(|word| word.count_ones() as usize).sum::<usize>();
            if clique.len() + left >= least {
                if left > 0 {
                    self.choose_branches(level);
                } else if level.excluded.is_empty() {
                    visit(&clique)?;
                }
            }
            let vertex = loop {
                if let Some(vertex) = levels[clique.len()].branches.pop() {
                    break vertex;
                }
                if clique.pop().is_none() {
                    return Ok(());
                }
            };
            clique.push(vertex);
            levels.resize_with(levels.len().max(clique.len() + 1), Level::default);
            let (above, below) = levels.split_at_mut(clique.len());
            self.descend(&mut above[clique.len() - 1], &mut below[0], vertex);
        }
        Ok(())
    }

    /// Every maximal clique holds the pivot or a vertex that is not joined to it.
    fn choose_branches(&self, level: &mut Level) {
        let shared = |&vertex: &u32| -> u32 {
            self.row(vertex).iter().zip(&level.candidates).map(|(a, b)| (a & b).count_ones()).sum()
        };
        let all = ones(level.candidates.iter().copied()).chain(level.excluded.iter().copied());
        let pivot = self.row(all.max_by_key(shared).expect("there is a candidate"));
        level.branches.extend(ones(level.candidates.iter().zip(pivot).map(|(a, b)| a & !b)));
    }

    fn descend(&self, above: &mut Level, below: &mut Level, vertex: u32) {
        let (word, bit) = (vertex as usize / 64, 1 << (vertex % 64));
        below.candidates.clear();
        below.candidates.extend(above.candidates.iter().zip(self.row(vertex)).map(|(a, b)| a & b));
        below.excluded.clear();
        below.excluded.extend(above.excluded.iter().filter(|&&v| self.row(v)[word] & bit != 0));
        above.candidates[word] &= !bit;
        above.excluded.push(vertex);
    }
}
