//! Counts triples of events in which two come from one timeline and the third from another.
//!
//! For a pair of events, the thirds that can come before, between or after them lie in a range of
//! the other timeline. Each end of that range depends on only one event of the pair, so all the
//! pairs of an event are counted at once, as a *term*: a factor times the thirds before a position.

use super::Counts;
use super::shapes::Shape;
use crate::{Job, Result};

/// The classes into which events may fall.
pub const CLASSES: u8 = 4;
/// The kinds of triple whose pairs are of the first two classes.
pub const STAR_KINDS: usize = 12;

/// An edge, as one of its ends sees it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Event {
    /// Its place in time order, which simultaneous events share.
    pub stamp: u32,
    /// The last stamp within `delta` of it.
    pub reach: u32,
    /// Odd if it is incoming.
    pub class: u8,
}

/// When the third event comes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Before,
    Between,
    After,
}

/// The classes of a pair of events, in time order, and the place of the third.
#[derive(Debug, Clone, Copy)]
pub struct Kind {
    pub pair: [u8; 2],
    pub third: Place,
}

impl Kind {
    /// Every kind whose classes are below `classes`, in the order of their numbers.
    pub fn all(classes: u8) -> impl Iterator<Item = Self> {
        let pairs = move || (0..classes * classes).map(move |it| [it / classes, it % classes]);
        let places = [Place::Before, Place::Between, Place::After].into_iter();
        places.flat_map(move |third| pairs().map(move |pair| Self { pair, third }))
    }

    pub fn of_stars() -> impl Iterator<Item = Self> {
        Self::all(2)
    }

    #[inline]
    pub fn number(self, classes: u8) -> usize {
        usize::from((self.third as u8 * classes + self.pair[0]) * classes + self.pair[1])
    }

    #[inline]
    pub fn among_stars(self) -> usize {
        self.number(2)
    }
}

/// The triples of one kind number `factor` times the thirds before `position`, summed over terms.
#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub kind: Kind,
    pub position: usize,
    pub factor: i64,
}

/// Events of the first two classes, in time order.
#[derive(Clone, Copy)]
pub struct Timeline<'a> {
    pub events: &'a [Event],
    /// For each position and for the end. It may start above zero, as the factors add up to zero.
    pub incoming_before: &'a [u32],
}

impl Timeline<'_> {
    /// Adds a term, whose thirds are these events, to the counts of its two motifs.
    #[inline]
    pub fn add(self, Term { kind, position, factor }: Term, shape: &Shape, counts: &mut Counts) {
        let incoming = i64::from(self.incoming_before[position]);
        for (class, thirds) in [(0, position as i64 - incoming), (1, incoming)] {
            counts[shape.motif(kind, class)] += i128::from(factor) * i128::from(thirds);
        }
    }
}

/// The number of events of each class in a range that only moves forward.
#[derive(Default)]
struct Window {
    start: usize,
    end: usize,
    counts: [i64; CLASSES as usize],
}

impl Window {
    #[inline]
    fn slide(
        &mut self,
        events: &[Event],
        is_before_start: impl Fn(&Event) -> bool,
        is_before_end: impl Fn(&Event) -> bool,
    ) {
        while let Some(event) = events.get(self.end).filter(|it| is_before_end(it)) {
            self.counts[event.class as usize] += 1;
            self.end += 1;
        }
        while let Some(event) = events[..self.end].get(self.start).filter(|it| is_before_start(it))
        {
            self.counts[event.class as usize] -= 1;
            self.start += 1;
        }
    }
}

/// Shows `visit` the terms for all triples of two `events`, whose classes `form_pair`, and one of
/// `thirds`. Each event that is in a pair takes four binary searches.
#[inline]
pub fn for_each_term(
    events: &[Event],
    thirds: &[Event],
    form_pair: impl Fn(u8, u8) -> bool,
    job: &Job,
    mut visit: impl FnMut(Term),
) -> Result<()> {
    let (mut earlier, mut later) = (Window::default(), Window::default());
    for (step, event) in (1..).zip(events) {
        job.check_at(step)?;
        let is_too_early = |other: &Event| other.reach < event.stamp;
        let is_earlier = |other: &Event| other.stamp < event.stamp;
        let is_not_later = |other: &Event| other.stamp <= event.stamp;
        let is_not_too_late = |other: &Event| other.stamp <= event.reach;
        earlier.slide(events, is_too_early, is_earlier);
        later.slide(events, is_not_later, is_not_too_late);
        let mut positions = None;
        for class in (0..CLASSES).filter(|&class| form_pair(event.class, class)) {
            let (firsts, seconds) = (earlier.counts[class as usize], later.counts[class as usize]);
            if firsts + seconds == 0 {
                continue;
            }
            let [soonest, start, end, latest] = *positions.get_or_insert_with(|| {
                [
                    thirds.partition_point(is_too_early),
                    thirds.partition_point(is_earlier),
                    thirds.partition_point(is_not_later),
                    thirds.partition_point(is_not_too_late),
                ]
            });
            let (as_first, as_second) = ([event.class, class], [class, event.class]);
            let terms = [
                (Place::Before, as_first, start, seconds),
                (Place::Before, as_second, soonest, -firsts),
                (Place::Between, as_second, start, firsts),
                (Place::Between, as_first, end, -seconds),
                (Place::After, as_first, latest, seconds),
                (Place::After, as_second, end, -firsts),
            ];
            for (third, pair, position, factor) in terms.into_iter().filter(|term| term.3 != 0) {
                visit(Term { kind: Kind { pair, third }, position, factor });
            }
        }
    }
    Ok(())
}
