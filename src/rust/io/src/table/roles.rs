//! Which columns of a table hold the two ends of its edges, their times and their weights.
//!
//! An argument counts most, then the header's names, then the values, and last the order of the
//! columns. [`super::words`] reads the names, and [`super::profile`] weighs the values.

use super::profile::{Class, Profile, middle_between_ends, time_first};
use super::words::{self, Pair, Pairing, Words};
use super::{Convention, Layout};
use crate::error::quote;
use crate::guess::{Confidence, Guess};
use crate::{Context, Error, Result, Value};

/// The columns that have a role, counted from zero.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Roles {
    pub ends: [usize; 2],
    /// The columns after the second end in which a row lists more targets, as surveys do.
    pub further_targets: Vec<usize>,
    pub time: Option<usize>,
    pub end: Option<usize>,
    pub weight: Option<usize>,
    /// The column between the two ends, in a table of triples.
    pub relation: Option<usize>,
    /// Whether only the values showed that the ends are not the first columns.
    pub are_ends_guessed: bool,
}

impl Roles {
    /// Decides the roles. With `needs_time`, `time` is set, and `end` if the header has one.
    ///
    /// # Errors
    /// [`Error::Argument`] if an argument picks no column, or one that has another role.
    pub fn decide(
        layout: &Layout,
        convention: Convention,
        needs_time: bool,
        context: &Context,
    ) -> Result<Self> {
        let has_no_weight = context.options.column("weight").is_some_and(|given| {
            given.len() == 1 && matches!(given.get(0), Value::Missing | Value::Logical(false))
        });
        let roles = Self {
            time: layout.picked("time", context)?,
            end: layout.picked("end", context)?,
            weight: if has_no_weight { None } else { layout.picked("weight", context)? },
            ..Self::default()
        };
        let words = words::of_header(&layout.names, context.job)?;
        let has_fixed_order = convention != Convention::Plain || layout.konect().is_some();
        let mut judge = Judge { layout, words, roles, has_fixed_order, needs_time, context };
        judge.find_ends()?;
        if needs_time {
            judge.find_time()?;
            judge.find_end();
        }
        if !context.options.has("weight") {
            judge.find_weight()?;
        }
        judge.roles.check_distinct()?;
        Ok(judge.roles)
    }

    /// Each role with the argument that picks it, which is also the name of its attribute.
    pub fn named(&self) -> impl Iterator<Item = (&'static str, usize)> {
        let [from, to] = self.ends.map(Some);
        let columns = [from, to, self.time, self.end, self.weight, self.relation];
        let names = ["from", "to", "time", "end", "weight", "relation"];
        names.into_iter().zip(columns).filter_map(|(name, column)| Some((name, column?)))
    }

    fn has(&self, column: usize) -> bool {
        self.named().any(|role| role.1 == column)
    }

    fn check_distinct(&self) -> Result<()> {
        for (position, (name, column)) in self.named().enumerate() {
            if let Some((other, _)) = self.named().take(position).find(|role| role.1 == column) {
                return Err(Error::Argument(format!(
                    "`{other}` and `{name}` both pick column {}. Give each a column of its own.",
                    column + 1
                )));
            }
        }
        Ok(())
    }
}

struct Judge<'a> {
    layout: &'a Layout<'a>,
    words: Vec<Words>,
    roles: Roles,
    /// Whether the kind of file fixes the order of the columns.
    has_fixed_order: bool,
    needs_time: bool,
    context: &'a Context<'a>,
}

impl<'a> Judge<'a> {
    fn profile(&self, column: usize) -> Result<Profile<'a>> {
        Profile::of(self.layout, column, self.context.job)
    }

    /// A column as a message calls it.
    fn describe(&self, column: usize) -> String {
        self.layout.names.get(column).map_or((column + 1).to_string(), |name| quote(name))
    }

    /// The first columns that neither an argument nor their name gives another role.
    fn first_free(&self) -> Vec<usize> {
        let Roles { time, end, weight, .. } = self.roles;
        let unpicked = || {
            let columns = self.layout.first_column()..self.layout.width().max(3);
            columns.filter(move |&column| ![time, end, weight].contains(&Some(column)))
        };
        let is_free = |&column: &usize| {
            self.words.get(column).is_none_or(|words| {
                words.time_rank().is_none_or(|rank| rank > 1)
                    && !words.is_end_time()
                    && !self.layout.names[column].eq_ignore_ascii_case("weight")
            })
        };
        let is_there = |&column: &usize| column < self.layout.width().max(2);
        let free: Vec<_> = unpicked().filter(is_there).filter(is_free).take(3).collect();
        if free.len() >= 2 { free } else { unpicked().chain(0..2).take(2).collect() }
    }

    fn find_ends(&mut self) -> Result<()> {
        let (layout, context) = (self.layout, self.context);
        let picked = [layout.picked("from", context)?, layout.picked("to", context)?];
        let free = self.first_free();
        let named = if picked.contains(&None) { self.named_ends(&free)? } else { None };
        let usual = named.map_or([free[0], free[1]], |pair| pair.columns);
        self.roles.ends = [picked[0].unwrap_or(usual[0]), picked[1].unwrap_or(usual[1])];
        if picked != [None; 2] || self.has_fixed_order {
            return Ok(());
        }
        let is_sure = named.is_some_and(|pair| pair.pairing == Pairing::Ends);
        if !is_sure && !self.needs_time && self.find_nominations(free[0])? {
            return Ok(());
        }
        if let (None, &[first, second, third]) = (named, &free[..]) {
            self.guess_ends([first, second, third])?;
        }
        let first = layout.first_column();
        if usual != [first, first + 1] && self.roles.ends == usual && !layout.names.is_empty() {
            let [from, to] = usual.map(|end| self.describe(end));
            context.message(format!(
                "The edges run from the column {from} to {to}. Pick others with `from` and `to`."
            ));
        }
        Ok(())
    }

    /// The pair of columns that the header names as the ends, and whose values agree.
    fn named_ends(&self, free: &[usize]) -> Result<Option<Pair>> {
        if self.layout.own_header.is_some() {
            // Someone else's `from` and `to` may be the dates between which an edge lasts.
            let names = &self.layout.names;
            let is_ours = names[0] != "from" || self.layout.has_own_times();
            if is_ours || self.profile(0)?.class != Class::Date {
                return Ok(Some(Pair { pairing: Pairing::Ends, columns: [0, 1] }));
            }
        }
        let mut fitting = Vec::new();
        for pair in words::pairs(&self.words) {
            if self.fits(pair, free)? {
                fitting.push(pair);
            }
        }
        let rank = |pair: &&Pair| (pair.pairing != Pairing::Ends, pair.pairing == Pairing::Loose);
        let best = fitting.iter().min_by_key(|pair| (rank(pair), pair.leftmost())).copied();
        let is_rival = |pair: &&Pair| {
            let is_before = |best: Pair| pair.columns.iter().all(|&end| end < best.leftmost());
            pair.pairing == Pairing::Vertices && best.is_some_and(is_before)
        };
        if let Some(rival) = fitting.iter().find(is_rival) {
            let [from, to] = rival.columns.map(|end| self.describe(end));
            self.context.warn(format!(
                "The columns {from} and {to} could be the ends too. Pick with `from` and `to`."
            ));
        }
        Ok(best)
    }

    /// Whether the values and the place of a pair of columns bear out their names.
    fn fits(&self, pair: Pair, free: &[usize]) -> Result<bool> {
        let Roles { time, end, weight, .. } = self.roles;
        let [from, to] = [self.profile(pair.columns[0])?, self.profile(pair.columns[1])?];
        let is_picked = |&column: &usize| [time, end, weight].contains(&Some(column));
        if !from.may_be_ids() || !to.may_be_ids() || pair.columns.iter().any(is_picked) {
            return Ok(false);
        }
        let usual_overlap = self.profile(free[0])?.overlap(&self.profile(free[1])?);
        let are_flags = from.flag_fraction().min(to.flag_fraction()) == 1.0;
        Ok(match pair.pairing {
            Pairing::Ends => true,
            // `start` and `end` are times, unless nothing else could be the ends.
            Pairing::Alike if self.words[pair.columns[0]].is_start_time() => {
                pair.leftmost() == self.layout.first_column()
                    && (free[0] == pair.leftmost() || !from.precedes(&to))
            }
            _ if pair.leftmost() == free[0] => true,
            _ if are_flags => false,
            Pairing::Loose => true,
            Pairing::Vertices => pair.leftmost() == free[1] || usual_overlap <= from.overlap(&to),
            Pairing::Alike => pair.leftmost() == free[1] && usual_overlap < from.overlap(&to),
        })
    }

    /// Finds columns such as `friend1`, `friend2` and `friend3`, in which each row lists targets.
    fn find_nominations(&mut self, source: usize) -> Result<bool> {
        let numbered = |column: usize| self.words.get(column)?.numbered();
        let Some(first) = (source + 1..self.words.len()).find(|&column| {
            numbered(column).is_some_and(|(stem, number)| number == 1 && !stem.is_empty())
        }) else {
            return Ok(false);
        };
        let stem = |column| numbered(column).map(|numbered| numbered.0);
        let series: Vec<_> =
            (first..self.words.len()).filter(|&at| stem(at) == stem(first)).collect();
        let [sources, targets] = [self.profile(source)?, self.profile(first)?];
        let has_gaps = self.profile(series[series.len() - 1])?.cells.len() < sources.cells.len();
        if series.len() < 3 - usize::from(has_gaps)
            || stem(source) == stem(first)
            || sources.distinct.len() < sources.cells.len()
            || sources.overlap(&targets) < self.profile(source + 1)?.overlap(&sources)
            || sources.class != targets.class
            || sources.shared(&targets) == 0 && first > source + 1
        {
            return Ok(false);
        }
        let guess = Guess {
            confidence: Confidence::Likely,
            finding: format!(
                "Each row looks like a vertex with its targets, in {} and the like",
                self.describe(first)
            ),
            to_follow: "format = NULL".into(),
            to_reject: format!(
                "from = {}, to = {}",
                self.roles.ends[0] + 1,
                self.roles.ends[1] + 1
            ),
        };
        if guess.settle(self.context) {
            self.roles.ends = [source, first];
            self.roles.further_targets = series[1..].to_vec();
        }
        Ok(true)
    }

    /// Looks at the values of three columns for signs that the ends are not the first two.
    fn guess_ends(&mut self, columns: [usize; 3]) -> Result<()> {
        let [a, b, c] = columns;
        let profiles = [self.profile(a)?, self.profile(b)?, self.profile(c)?];
        if profiles[2].cells.is_empty() {
            return Ok(());
        }
        // PAFit's files and ours are from, to and time, in the order of time.
        let is_in_time_order = self.needs_time && profiles[2].is_sorted();
        let by_numbers = !is_in_time_order || self.layout.dialect.separator.is_some();
        let (confidence, finding, ends) = if let Some(found) =
            time_first(&profiles, self.needs_time, by_numbers)
        {
            (found, format!("Column {} looks like times or row numbers", self.describe(a)), [b, c])
        } else if let Some(found) = middle_between_ends(&profiles).filter(|_| !is_in_time_order) {
            (
                found,
                format!("Column {} looks like a value between the two ends", self.describe(b)),
                [a, c],
            )
        } else {
            self.warn_of_matrix(&profiles);
            return Ok(());
        };
        let arguments = |[from, to]: [usize; 2]| format!("from = {}, to = {}", from + 1, to + 1);
        let guess =
            Guess { confidence, finding, to_follow: arguments(ends), to_reject: arguments([a, b]) };
        if guess.settle(self.context) {
            let is_triple = ends == [a, c] && profiles[1].class == Class::Word;
            self.roles.relation = (is_triple && self.layout.names.is_empty()).then_some(b);
            self.roles.ends = ends;
            self.roles.are_ends_guessed = true;
        }
        Ok(())
    }

    /// Warns of columns of zeros and ones beside distinct ids, which is how a matrix looks.
    fn warn_of_matrix(&self, profiles: &[Profile; 3]) {
        let flags = profiles.iter().filter(|profile| profile.flag_fraction() > 0.6).count();
        let has_ids = profiles.iter().any(|profile| profile.distinct.len() == profile.cells.len());
        let has_header = !self.layout.names.is_empty();
        let has_rows = self.layout.sample.len() >= if has_header { 3 } else { 6 };
        if has_rows && (flags == 2 && has_ids || flags == 3 && has_header) {
            self.context.warn(
                "An end is nearly always 0 or 1, so the table may be a matrix. If it is, use \
                 `format = \"adjacency\"`; if not, `from` and `to` end this warning.",
            );
        }
    }

    fn find_time(&mut self) -> Result<()> {
        if self.roles.time.is_some() {
            return Ok(());
        }
        let first = self.layout.first_column();
        let mut unused = (first..).filter(|&column| !self.roles.has(column));
        let usual =
            if self.roles.has(first + 2) { unused.next() } else { None }.unwrap_or(first + 2);
        self.roles.time = Some(match self.named_time(usual) {
            Some(named) => named,
            None if self.layout.konect().is_some() && self.layout.width() == 4 => 3,
            None => self.guess_time(usual)?,
        });
        Ok(())
    }

    /// The column that the header names as the time. Of equals, it is the `usual` one.
    fn named_time(&self, usual: usize) -> Option<usize> {
        let unused = self.words.iter().zip(0..).filter(|named| !self.roles.has(named.1));
        let mut ranked: Vec<(usize, bool, usize)> =
            unused.filter_map(|(words, at)| Some((words.time_rank()?, at != usual, at))).collect();
        ranked.sort_unstable();
        let &(rank, _, column) = ranked.first()?;
        let is_ours = self.layout.own_header.is_some() && self.layout.names[column] == "time";
        match ranked.get(1).filter(|next| next.0 == rank && !is_ours) {
            Some(&(.., other)) => self.context.warn(format!(
                "The time stamps were taken from the column {}, but {} could hold them too. Pick \
                 one with `time`.",
                self.describe(column),
                self.describe(other)
            )),
            None if column != usual || rank > 1 => self.context.message(format!(
                "The time stamps are in the column {}. Pick another with `time`.",
                self.describe(column)
            )),
            None => {}
        }
        Some(column)
    }

    /// The `usual` column, unless only another one has dates or seconds since 1970.
    fn guess_time(&self, usual: usize) -> Result<usize> {
        const MOST_TRIED: usize = 16;
        if usual >= self.layout.width() || self.profile(usual)?.looks_like_instants() {
            return Ok(usual);
        }
        for column in (usual + 1..self.layout.width()).take(MOST_TRIED) {
            if !self.roles.has(column) && self.profile(column)?.looks_like_instants() {
                let guess = Guess {
                    confidence: Confidence::Likely,
                    finding: format!("Column {} looks like the time", self.describe(column)),
                    to_follow: format!("time = {}", column + 1),
                    to_reject: format!("time = {}", usual + 1),
                };
                return Ok(if guess.settle(self.context) { column } else { usual });
            }
        }
        if !self.layout.names.is_empty() {
            self.context.warn(format!(
                "The header names no time, so the stamps were taken from the column {}. Pick it or \
                 another with `time`.",
                self.describe(usual)
            ));
        }
        Ok(usual)
    }

    fn find_end(&mut self) {
        let is_end = |&at: &usize| self.words[at].is_end_time() && !self.roles.has(at);
        let found = (0..self.words.len()).find(is_end).filter(|_| self.roles.end.is_none());
        let Some(column) = found.filter(|&column| !self.layout.is_literal(column)) else { return };
        // A column called `end` is the attribute of that name in any case.
        let is_plain = self.layout.names[column] == "end";
        let time = self.roles.time.and_then(|time| self.words.get(time));
        let is_spell = time.is_some_and(Words::is_start_time);
        if !self.layout.has_own_times() && (is_plain || is_spell && !self.context.is_format_named) {
            self.roles.end = Some(column);
        } else if !is_plain {
            let name = self.describe(column);
            self.context
                .message(format!("If edges end at the times in {name}, use `end = {name}`."));
        }
    }

    fn find_weight(&mut self) -> Result<()> {
        let (layout, roles) = (self.layout, &self.roles);
        let is_free = |&column: &usize| !roles.has(column);
        let is_alike = |&column: &usize| {
            layout.names[column].eq_ignore_ascii_case("weight") && !layout.is_literal(column)
        };
        let is_third = layout.konect().is_some() || layout.width() == 3 && roles.ends == [0, 1];
        self.roles.weight = if layout.names.is_empty() {
            let has_numbers = is_third && self.profile(2)?.class <= Class::Fraction;
            Some(2).filter(|_| has_numbers).filter(is_free)
        } else {
            let exact = layout.names.iter().position(|name| name == "weight");
            exact.or_else(|| (0..layout.names.len()).find(is_alike)).filter(is_free)
        };
        if layout.konect().is_some() && layout.names.is_empty() && !self.roles.has(3) {
            self.roles.time.get_or_insert(3);
        }
        Ok(())
    }
}
