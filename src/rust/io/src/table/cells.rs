//! One column of one chunk of a table, before its type is known.

use crate::column::{MISSING_DOUBLE, MISSING_INTEGER};
use crate::{Result, Texts, collect, number};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

/// Consecutive cells of one column.
#[derive(Debug, Clone)]
pub enum Cells {
    /// Integers spelled as they would be printed, so no text needs keeping.
    Integers(Vec<i32>),
    Texts(Texts),
}

impl Default for Cells {
    fn default() -> Self {
        Self::Integers(Vec::new())
    }
}

impl Cells {
    /// The number of cells.
    pub fn len(&self) -> usize {
        match self {
            Self::Integers(numbers) => numbers.len(),
            Self::Texts(texts) => texts.len(),
        }
    }

    /// Whether there are no cells.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The cells, if all are plain integers or missing.
    pub fn integers(&self) -> Option<&[i32]> {
        if let Self::Integers(numbers) = self { Some(numbers) } else { None }
    }

    /// Adds a cell, and turns the others into text if it is no plain integer.
    #[inline]
    pub fn push(&mut self, text: Option<&str>, job: &Job) -> Result<()> {
        match self {
            Self::Texts(texts) => texts.push(text, job)?,
            Self::Integers(numbers) => match text.map_or(Some(MISSING_INTEGER), plain_integer) {
                Some(number) => numbers.try_push(number, job)?,
                None => {
                    let mut texts = std::mem::take(self).into_texts(job)?;
                    texts.push(text, job)?;
                    *self = Self::Texts(texts);
                }
            },
        }
        Ok(())
    }

    /// The cells as the file spells them.
    pub fn into_texts(self, job: &Job) -> Result<Texts> {
        match self {
            Self::Texts(texts) => Ok(texts),
            Self::Integers(numbers) => crate::Column::Integer(numbers).to_texts(job),
        }
    }
}

/// Each part as text, in parallel.
pub fn into_texts(parts: Vec<Cells>, job: &Job) -> Result<Vec<Texts>> {
    parts.into_par_iter().map(|cells| cells.into_texts(job)).try_collect_vec(job)
}

#[inline]
fn plain_integer(text: &str) -> Option<i32> {
    let number = i32::try_from(number::parse_plain_integer(text)?).ok()?;
    (number != MISSING_INTEGER).then_some(number)
}

/// A type of number that cells of integers are joined into.
pub trait FromCell: Send + Sized {
    /// The number in a cell.
    fn from_cell(number: i32) -> Self;

    /// A vector of `len` zeros.
    fn zeros(len: usize, job: &Job) -> Result<Vec<Self>>;
}

macro_rules! from_cell {
    ($type:ty, $number:ident => $value:expr) => {
        impl FromCell for $type {
            #[inline]
            fn from_cell($number: i32) -> Self {
                $value
            }

            fn zeros(len: usize, job: &Job) -> Result<Vec<Self>> {
                Ok(memory::zeroed(len, job)?)
            }
        }
    };
}

from_cell!(i32, number => number);
from_cell!(u32, number => number as u32);
from_cell!(f64, number => if number == MISSING_INTEGER { MISSING_DOUBLE } else { number.into() });

/// All the parts as one vector, if they are all integers. Each part is copied by its own thread.
pub fn join_integers<T: FromCell>(parts: &[Cells], job: &Job) -> Result<Option<Vec<T>>> {
    let Some(parts) = collect::all(parts.iter().map(Cells::integers), job)? else {
        return Ok(None);
    };
    let mut all = T::zeros(parts.iter().map(|part| part.len()).sum(), job)?;
    let mut rest = &mut all[..];
    let targets =
        parts.iter().filter_map(|part| rest.split_off_mut(..part.len())).collect_vec(job)?;
    targets.into_par_iter().zip(parts).for_each(|(target, part)| {
        target.iter_mut().zip(part).for_each(|(slot, &number)| *slot = T::from_cell(number));
    });
    Ok(Some(all))
}

/// Reads rows that are nothing but plain integers and single separators, eight digits at a
/// time, and returns the offset of the first row that is anything else.
pub fn read_plain_rows(
    bytes: &[u8],
    mut position: usize,
    separator: Option<u8>,
    columns: &mut [Cells],
    job: &Job,
) -> Result<usize> {
    const MAX_WIDTH: usize = 8;
    let width = columns.len();
    if !(1..=MAX_WIDTH).contains(&width) || columns.iter().any(|cells| cells.integers().is_none()) {
        return Ok(position);
    }
    let separators = separator.map_or([b' ', b'\t'], |mark| [mark; 2]);
    let mut row = [0; MAX_WIDTH];
    loop {
        let mut next = position;
        for (column, slot) in row[..width].iter_mut().enumerate() {
            let Some((number, len, after)) = leading_digits(bytes, next) else {
                return Ok(position);
            };
            let fits = match column + 1 == width {
                true => after == b'\n',
                false => after == separators[0] || after == separators[1],
            };
            if !fits {
                return Ok(position);
            }
            (*slot, next) = (number, next + len + 1);
        }
        for (cells, &number) in columns.iter_mut().zip(&row) {
            if let Cells::Integers(numbers) = cells {
                numbers.try_push(number, job)?;
            }
        }
        position = next;
    }
}

/// The plain number at `position`, its length, and the byte after it.
#[inline(always)]
fn leading_digits(bytes: &[u8], position: usize) -> Option<(i32, usize, u8)> {
    const EACH: u64 = 0x0101_0101_0101_0101;
    let window: &[u8; 12] = bytes.get(position..)?.first_chunk()?;
    let digits = u64::from_le_bytes(*window.first_chunk()?) ^ (EACH * 0x30);
    // The top bit of each byte that is above 9.
    let others = (digits.wrapping_add(EACH * 0x76) | digits) & (EACH * 0x80);
    let mut len = others.trailing_zeros() as usize / 8;
    if len == 0 || len > 1 && window[0] == b'0' {
        return None;
    }
    // Neighbouring digits, then pairs, then fours are joined by one multiplication each.
    let mut value = digits << (64 - 8 * len);
    value = (value.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    value = (value.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    value = value.wrapping_mul(10_000 << 32 | 1) >> 32;
    while (8..11).contains(&len) && window[len].is_ascii_digit() {
        value = value * 10 + u64::from(window[len] - b'0');
        len += 1;
    }
    Some((i32::try_from(value).ok()?, len, window[len]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng};

    #[test]
    fn the_fast_digits_agree_with_the_standard_library() {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(3);
        for _ in 0..5000 {
            let number = rng.random::<u64>() >> rng.random_range(20..64);
            let after = ["\n", " ", "/", ":", "é"][rng.random_range(0..5)];
            let text = format!("{number}{after}1234567890123");
            let expected = i32::try_from(number).ok();
            let expected = expected.map(|n| (n, n.to_string().len(), after.as_bytes()[0]));
            assert_eq!(leading_digits(text.as_bytes(), 0), expected, "{text}");
        }
        assert_eq!(leading_digits(b"007 1234567890", 0), None);
    }
}
