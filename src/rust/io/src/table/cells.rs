//! One column of one stretch of a table, before its type is known.

use crate::column::MISSING_INTEGER;
use crate::{Texts, number};
use edgewise_core::collections::slices::TakeFront;
use rayon::prelude::*;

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
    pub fn len(&self) -> usize {
        match self {
            Self::Integers(numbers) => numbers.len(),
            Self::Texts(texts) => texts.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn integers(&self) -> Option<&[i32]> {
        if let Self::Integers(numbers) = self { Some(numbers) } else { None }
    }

    #[inline]
    pub fn push(&mut self, text: Option<&str>) {
        match self {
            Self::Texts(texts) => texts.push(text),
            Self::Integers(numbers) => match text.map_or(Some(MISSING_INTEGER), plain_integer) {
                Some(number) => numbers.push(number),
                None => {
                    let mut texts = std::mem::take(self).into_texts();
                    texts.push(text);
                    *self = Self::Texts(texts);
                }
            },
        }
    }

    pub fn into_texts(self) -> Texts {
        match self {
            Self::Texts(texts) => texts,
            Self::Integers(numbers) => crate::Column::Integer(numbers).to_texts(),
        }
    }
}

#[inline]
fn plain_integer(text: &str) -> Option<i32> {
    let number = i32::try_from(number::parse_plain_integer(text)?).ok()?;
    (number != MISSING_INTEGER).then_some(number)
}

/// All the parts as one vector, if they are all integers. Each part is copied by its own thread.
pub fn join_integers<T: Clone + Default + Send>(
    parts: &[Cells],
    convert: impl Fn(i32) -> T + Sync,
) -> Option<Vec<T>> {
    let parts: Vec<_> = parts.iter().map(Cells::integers).collect::<Option<_>>()?;
    let mut all = vec![T::default(); parts.iter().map(|part| part.len()).sum()];
    let mut rest = &mut all[..];
    let targets: Vec<_> = parts.iter().filter_map(|part| rest.take_front(part.len())).collect();
    targets.into_par_iter().zip(parts).for_each(|(target, part)| {
        target.iter_mut().zip(part).for_each(|(slot, &number)| *slot = convert(number));
    });
    Some(all)
}

/// Reads rows that are nothing but plain integers and single separators, eight digits at a
/// time, and returns the offset of the first row that is anything else.
pub fn read_plain_rows(
    bytes: &[u8],
    mut position: usize,
    separator: Option<u8>,
    columns: &mut [Cells],
) -> usize {
    const MAX_WIDTH: usize = 8;
    let width = columns.len();
    if width > MAX_WIDTH || columns.iter().any(|cells| cells.integers().is_none()) {
        return position;
    }
    let separators = separator.map_or([b' ', b'\t'], |mark| [mark; 2]);
    let mut row = [0; MAX_WIDTH];
    loop {
        let mut next = position;
        for (column, slot) in row[..width].iter_mut().enumerate() {
            let Some((number, len, after)) = leading_digits(bytes, next) else { return position };
            let fits = match column + 1 == width {
                true => after == b'\n',
                false => after == separators[0] || after == separators[1],
            };
            if !fits {
                return position;
            }
            (*slot, next) = (number, next + len + 1);
        }
        for (cells, &number) in columns.iter_mut().zip(&row) {
            if let Cells::Integers(numbers) = cells {
                numbers.push(number);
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
