//! What the sampled values of a column are like, as evidence of its role.

use super::Layout;
use crate::column::infer::{looks_typed, means_missing};
use crate::guess::Confidence;
use crate::{Result, Value, dates, number};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;
use foldhash::HashSet;

/// The narrowest kind of value that fits all the cells of a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Whole,
    Fraction,
    Date,
    Word,
}

/// The sampled cells of one column, without the missing ones.
pub struct Profile<'a> {
    pub class: Class,
    pub cells: Vec<&'a str>,
    pub distinct: HashSet<&'a str>,
    /// The cells that are numbers, or dates as seconds.
    numbers: Vec<f64>,
}

impl<'a> Profile<'a> {
    /// The profile of a column in the rows that `layout` has sampled.
    pub fn of(layout: &'a Layout, column: usize, job: &Job) -> Result<Self> {
        let cells = layout.sampled_rows().filter_map(|row| row.get(column));
        // Ids from a column of doubles equal those from a column of integers.
        let plain = |cell: &'a String| cell.strip_suffix(".0").unwrap_or(cell);
        let cells = cells.filter(|cell| !means_missing(cell)).map(plain).collect_vec(job)?;
        let mut distinct = HashSet::default();
        memory::reserve(&mut distinct, cells.len(), job)?;
        distinct.extend(&cells);
        let (mut class, mut numbers) = (Class::Whole, memory::with_capacity(cells.len(), job)?);
        for cell in &cells {
            let (own, number) = classify(cell);
            class = class.max(own);
            numbers.extend(number);
        }
        Ok(Self { class, cells, distinct, numbers })
    }

    /// Whether the values could be the ids of vertices. Fractions and dates hardly are.
    pub fn may_be_ids(&self) -> bool {
        matches!(self.class, Class::Whole | Class::Word)
    }

    /// The fraction of the values that are 0, 1, true or false.
    pub fn flag_fraction(&self) -> f64 {
        let is_flag =
            |cell: &&&str| matches!(**cell, "0" | "1") || number::parse_logical(cell).is_some();
        self.cells.iter().filter(is_flag).count() as f64 / self.cells.len().max(1) as f64
    }

    /// Whether the values are numbers or dates that never fall.
    pub fn is_sorted(&self) -> bool {
        self.numbers.len() == self.cells.len() && self.numbers.is_sorted()
    }

    /// Whether the values are dates, or could be seconds or finer units since 1970, from 1985 on.
    pub fn looks_like_instants(&self) -> bool {
        let fits =
            |unit: &f64| self.numbers.iter().all(|time| (4.7e8..2.5e9).contains(&(time / unit)));
        !self.cells.is_empty()
            && (self.class == Class::Date
                || self.class != Class::Word && [1.0, 1e3, 1e6, 1e9].iter().any(fits))
    }

    /// The number of distinct values that both columns have.
    pub fn shared(&self, other: &Self) -> usize {
        self.distinct.intersection(&other.distinct).count()
    }

    /// The Jaccard index of the two sets of values.
    pub fn overlap(&self, other: &Self) -> f64 {
        let shared = self.shared(other);
        shared as f64 / (self.distinct.len() + other.distinct.len() - shared).max(1) as f64
    }

    /// Whether both hold whole numbers whose largest are within a factor of two.
    pub fn has_range_of(&self, other: &Self) -> bool {
        let [a, b] = [self, other].map(|own| own.numbers.iter().copied().fold(0.0, f64::max));
        self.class.max(other.class) == Class::Whole && a <= 2.0 * b && b <= 2.0 * a
    }

    /// The fraction of the rows in which the two columns have the same value.
    pub fn loop_fraction(&self, other: &Self) -> f64 {
        let loops = self.cells.iter().zip(&other.cells).filter(|pair| pair.0 == pair.1).count();
        loops as f64 / self.cells.len().max(1) as f64
    }

    /// Whether both hold numbers or dates, and no value is above the other's in its row.
    pub fn precedes(&self, other: &Self) -> bool {
        self.class.max(other.class) != Class::Word
            && (self.numbers.len() != other.numbers.len()
                || self.numbers.iter().zip(&other.numbers).all(|(a, b)| a <= b))
    }
}

fn classify(cell: &str) -> (Class, Option<f64>) {
    const LONGEST_TYPED: usize = 64;
    if cell.len() > LONGEST_TYPED {
        return (Class::Word, None);
    }
    match number::parse(cell).or_else(|| dates::parse(cell, None)) {
        Some(Value::Date(days)) => (Class::Date, Some(days * 86_400.0)),
        Some(Value::DateTime(seconds)) => (Class::Date, Some(seconds)),
        Some(number) => {
            let is_whole = number.as_whole().is_some();
            (if is_whole { Class::Whole } else { Class::Fraction }, number.as_double())
        }
        None if !looks_typed(cell) => (Class::Word, None),
        None if number::parse_regional(cell, ',', &mut String::new()).is_some() => {
            (Class::Fraction, None)
        }
        None => (Class::Date, None),
    }
}

/// How likely it is that the first of three columns is a time or a row number, and the other two
/// are the ends. Unless `by_numbers`, only the kinds of the values count.
pub fn time_first(
    [a, b, c]: &[Profile; 3],
    needs_time: bool,
    by_numbers: bool,
) -> Option<Confidence> {
    let (usual, other) = (a.overlap(b), b.overlap(c));
    if !b.may_be_ids() || !c.may_be_ids() {
        return None;
    } else if !a.may_be_ids() || a.class == Class::Whole && b.class.min(c.class) == Class::Word {
        return (!a.may_be_ids() || other > 0.0 || needs_time)
            .then_some(Confidence::likely_if(!a.may_be_ids() || other > 0.0));
    } else if !by_numbers || b.loop_fraction(c) > 0.1 || a.distinct.len() < 3 {
        return None;
    }
    let is_ordered = a.is_sorted() && !c.is_sorted();
    let by_range = a.looks_like_instants() && b.has_range_of(c) && !a.has_range_of(b);
    if by_range || other >= 0.2 && other > 4.0 * usual {
        let is_clear = (by_range || other > 10.0 * usual) && b.loop_fraction(c) == 0.0;
        let is_time = is_ordered && a.distinct.len() >= 4 || a.looks_like_instants();
        Some(Confidence::likely_if(is_clear && is_time))
    } else {
        (is_ordered && other >= 0.5 && b.shared(c) >= 10).then_some(Confidence::Possible)
    }
}

/// How likely it is that the middle of three columns is a relation or a value between the ends.
pub fn middle_between_ends([a, b, c]: &[Profile; 3]) -> Option<Confidence> {
    if a.class != c.class || !a.may_be_ids() {
        return None;
    }
    let beside = a.overlap(b).max(b.overlap(c));
    let fewest = a.distinct.len().min(c.distinct.len());
    match b.class {
        Class::Fraction | Class::Date => Some(Confidence::Likely),
        Class::Word if beside == 0.0 && a.shared(c) > 0 => {
            Some(Confidence::likely_if(b.distinct.len() < fewest || a.class == Class::Word))
        }
        Class::Word if beside == 0.0 => {
            (2 * b.distinct.len() <= fewest).then_some(Confidence::Possible)
        }
        Class::Whole if a.class == Class::Word => (a.shared(c) > 0).then_some(Confidence::Likely),
        _ => (a.overlap(c) > 4.0 * beside && a.shared(c) >= 10).then_some(Confidence::Possible),
    }
}
