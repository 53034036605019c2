//! The curveball algorithm (Strona, Nappo, Boccacci, Fattorini and San-Miguel-Ayanz 2014).
//!
//! Two rows of a binary matrix pool the columns that only one of them has, and deal them out again
//! at random. Row and column sums stay, and the chain tends to the uniform law (Carstens 2015).

use crate::collections::Lists;
use crate::rng::Rng;
use crate::runtime::prelude::*;
use crate::{EdgeList, Job, Result};
use rand::seq::{IndexedRandom, SliceRandom};

/// Shuffles the heads of the edges by so many trades for each row. Tails are the rows and heads the
/// columns; no two edges may be parallel. Each edge keeps its id and its tail.
///
/// It takes O(n + m · `trades_per_row`) time, as a trade costs the degrees of its two rows.
pub fn curveball(
    edges: &mut EdgeList,
    trades_per_row: usize,
    rng: &mut Rng,
    job: &Job,
) -> Result<()> {
    let by_tail = Lists::group(&edges.from, edges.vertex_count, job)?;
    let rows: Vec<&[u32]> = by_tail.iter().filter(|row| !row.is_empty()).collect_vec(job)?;
    let heads = &mut edges.to;
    let mut holders = memory::zeroed::<u8>(edges.vertex_count, job)?;
    let most_traded = 2 * rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let mut traded = memory::with_capacity(most_traded, job)?;
    let mut pool = memory::with_capacity(most_traded, job)?;
    let mut meter = WorkMeter::default();
    for _ in 0..trades_per_row * rows.len() {
        // A row that meets itself holds every column twice, and so trades nothing.
        let [first, second] = [(); 2].map(|()| *rows.choose(rng).expect("there is a row"));
        meter.add(first.len() + second.len(), job)?;
        let both = || first.iter().chain(second).map(|&edge| edge as usize);
        both().for_each(|edge| holders[heads[edge] as usize] += 1);
        traded.clear();
        traded.extend(both().filter(|&edge| holders[heads[edge] as usize] == 1));
        both().for_each(|edge| holders[heads[edge] as usize] = 0);
        pool.clear();
        pool.extend(traded.iter().map(|&edge| heads[edge]));
        pool.shuffle(rng);
        traded.iter().zip(&pool).for_each(|(&edge, &head)| heads[edge] = head);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::rng_from;
    use std::collections::BTreeMap;

    #[test]
    fn all_matrices_with_the_margins_are_equally_likely() {
        // Five matrices have row sums 2, 1, 1 and column sums 2, 1, 1.
        let (mut counts, rng) = (BTreeMap::new(), &mut rng_from(1));
        for _ in 0..5000 {
            let mut edges = EdgeList::new(6, true);
            edges.extend([(0, 3), (0, 4), (1, 3), (2, 5)]);
            curveball(&mut edges, 20, rng, &Job::default()).unwrap();
            edges.to[..2].sort_unstable();
            *counts.entry(edges.to).or_insert(0) += 1;
        }
        assert_eq!(counts.len(), 5);
        assert!(counts.values().all(|count| (900..1100).contains(count)), "{counts:?}");
    }
}
