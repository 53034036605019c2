//! Graphs on words, in which an edge drops a word's first letter and appends another.

use crate::{EdgeList, Job, Result};

/// The de Bruijn graph on all words of `length` letters from an alphabet of `letters`, in O(n + m)
/// time.
pub fn de_bruijn(letters: usize, length: usize, job: &Job) -> Result<EdgeList> {
    if length == 0 {
        return Ok(EdgeList::new(1, true));
    }
    let words = (letters as f64).powf(length as f64);
    let mut list = EdgeList::sized(words, words * letters as f64, true, job)?;
    let words = words as usize;
    for word in 0..words {
        job.check_at(word)?;
        list.extend(
            (0..letters).map(|last| (word as u32, ((word * letters + last) % words) as u32)),
        );
    }
    Ok(list)
}

/// The Kautz graph on the words of `steps + 1` letters from an alphabet of `degree + 1` in which no
/// letter follows itself, in O(n + m) time.
pub fn kautz(degree: usize, steps: usize, job: &Job) -> Result<EdgeList> {
    if steps == 0 {
        return super::full(degree + 1, true, false, job);
    }
    let tails = (degree as f64).powf(steps as f64);
    let words = (degree + 1) as f64 * tails;
    let mut list = EdgeList::sized(words, words * degree as f64, true, job)?;
    // A word's number is its first letter, then each later letter's rank among those allowed.
    let tails = tails as usize;
    for word in 0..words as usize {
        job.check_at(word)?;
        let (first, tail) = (word / tails, word % tails);
        let (rank, rest) = (tail / (tails / degree), tail % (tails / degree));
        let second = rank + usize::from(rank >= first);
        let shifted = second * tails + rest * degree;
        list.extend((0..degree).map(|last| (word as u32, (shifted + last) as u32)));
    }
    Ok(list)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kautz_edges_join_overlapping_words() {
        let all = (0..27).map(|code| [code / 9, code / 3 % 3, code % 3]);
        let words: Vec<_> = all.filter(|w| w[0] != w[1] && w[1] != w[2]).collect();
        let pairs = (0..12).flat_map(|from| (0..12).map(move |to| (from, to)));
        let expected: Vec<(u32, u32)> = pairs
            .filter(|&(from, to)| words[from as usize][1..] == words[to as usize][..2])
            .collect();
        assert_eq!(kautz(2, 2, &Job::default()).unwrap().edges().collect::<Vec<_>>(), expected);
    }
}
