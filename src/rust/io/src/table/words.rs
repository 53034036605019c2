//! What the names in a header say about their columns.

/// The words for the two ends of an arc. Any word on the left pairs with any on its right.
const DIRECTED: [(&[&str], &[&str]); 18] = [
    (&["source", "src"], &["target", "tgt", "trg", "dst", "dest", "destination", "sink"]),
    (&["from"], &["to"]),
    (&["origin", "orig"], &["destination", "dest"]),
    (&["sender", "send"], &["receiver", "receive", "recipient"]),
    (&["start"], &["end"]),
    (&["init"], &["term"]),
    (&["subject"], &["object"]),
    (&["ego"], &["alter"]),
    (&["citing"], &["cited"]),
    (&["caller"], &["callee"]),
    (&["follower"], &["followee", "followed"]),
    (&["regulator", "tf"], &["target"]),
    (&["bait"], &["prey"]),
    (&["exporter"], &["importer"]),
    (&["source"], &["cible"]),
    (&["quelle"], &["ziel"]),
    (&["origen", "origem"], &["destino"]),
    (&["источник"], &["цель"]),
];

/// The words for two ends in no agreed direction, which keep the order of their columns.
const UNDIRECTED: [(&str, &str); 8] = [
    ("1", "2"),
    ("a", "b"),
    ("i", "j"),
    ("u", "v"),
    ("head", "tail"),
    ("parent", "child"),
    ("user", "item"),
    ("pre", "post"),
];

/// The words that stand for one end even beside an unrelated word for the other.
const SOURCES: [&str; 5] = ["source", "src", "from", "origin", "sender"];
const TARGETS: [&str; 10] =
    ["target", "tgt", "trg", "dst", "dest", "to", "destination", "receiver", "recipient", "sink"];

/// The words that say only that a column holds ids, the surest first.
pub const IDS: [&str; 10] =
    ["id", "nid", "key", "name", "node", "vertex", "position", "label", "col", "column"];

/// What vertices often are.
#[rustfmt::skip]
const THINGS: &[&str] = &[
    "account", "actor", "address", "agent", "airport", "animal", "article", "artist", "author",
    "band", "board", "book", "category", "character", "child", "city", "class", "club", "code",
    "committee", "company", "compound", "country", "course", "customer", "director", "disease",
    "document", "drug", "employee", "entity", "event", "film", "firm", "friend", "gene", "group",
    "hashtag", "hero", "host", "individual", "ingredient", "institution", "interactor", "item",
    "journal", "keyword", "loser", "manager", "member", "movie", "neighbor", "neighbour", "neuron",
    "organisation", "organization", "page", "paper", "participant", "partner", "patient", "person",
    "plant", "player", "pollinator", "predator", "prey", "product", "project", "protein", "recipe",
    "respondent", "school", "site", "speaker", "species", "station", "student", "symbol", "tag",
    "teacher", "team", "term", "title", "topic", "user", "who", "whom", "winner", "word",
];

const TIMES: [&str; 10] =
    ["time", "timestamp", "datetime", "date", "stamp", "ts", "t", "when", "timeset", "interval"];
const PERIODS: [&str; 11] =
    ["year", "month", "week", "day", "hour", "minute", "wave", "period", "round", "step", "at"];
const STARTS: [&str; 4] = ["start", "onset", "begin", "since"];
const ENDS: [&str; 5] = ["end", "terminus", "until", "stop", "finish"];

/// What Gephi calls its column of directions, in its languages.
const DIRECTIONS: [&str; 6] = ["type", "typ", "tipo", "тип", "类型", "タイプ"];

/// Names beyond this many are not searched for pairs.
const MOST_PAIRED: usize = 256;

/// A column's name, as words in lower case: `FromNodeId` is from, node, id, and `gene2` is gene, 2.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Words(Vec<String>);

impl Words {
    /// Splits the first 80 letters of `name`.
    pub fn of(name: &str) -> Self {
        let (mut words, mut before) = (Vec::<String>::new(), ' ');
        for letter in name.chars().take(80) {
            let begins_word = !before.is_alphanumeric()
                || before.is_lowercase() && letter.is_uppercase()
                || before.is_numeric() != letter.is_numeric();
            match words.last_mut() {
                _ if !letter.is_alphanumeric() => {}
                Some(word) if !begins_word => word.extend(letter.to_lowercase()),
                _ => words.push(letter.to_lowercase().collect()),
            }
            before = letter;
        }
        Self(words.into_iter().flat_map(split_compound).collect())
    }

    fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    fn has(&self, list: &[&str]) -> bool {
        self.iter().any(|word| list.contains(&word))
    }

    fn has_only(&self, lists: &[&[&str]]) -> bool {
        self.iter().all(|word| lists.iter().any(|list| list.contains(&word)))
    }

    /// Whether one of the words is an id or what a vertex often is.
    pub fn names_vertex(&self) -> bool {
        self.has(&IDS) || self.has(THINGS)
    }

    /// Whether the name is just a word or two for an id or for what a vertex often is.
    pub fn is_vertex(&self) -> bool {
        (1..=2).contains(&self.0.len()) && self.has_only(&[&IDS, THINGS])
    }

    /// How surely this is a table's column of ids, with 0 for the surest.
    pub fn id_rank(&self) -> Option<usize> {
        let last = IDS.iter().position(|word| self.0.last().is_some_and(|last| last == word))?;
        Some(if self.has_only(&[&IDS]) { last } else { IDS.len() + last })
    }

    /// Whether the two names have a word of two or more letters in common.
    pub fn shares_word(&self, other: &Self) -> bool {
        self.iter().any(|word| word.len() > 1 && other.has(&[word]))
    }

    /// How surely this is a column of times, with 0 for the surest.
    pub fn time_rank(&self) -> Option<usize> {
        let first = self.iter().next()?;
        if self.has(&ENDS) {
            None
        } else if self.has_only(&[&TIMES, &STARTS, &["col"]]) && first != "col" {
            Some(0)
        } else if first.len() > 1 && (TIMES.contains(&first) || STARTS.contains(&first)) {
            (!self.has(THINGS) && !self.has(&["id", "censored"])).then_some(1)
        } else {
            (self.has(&TIMES[..4]) || self.has(&PERIODS)).then_some(2)
        }
    }

    /// Whether this is a column of the times at which edges end.
    pub fn is_end_time(&self) -> bool {
        self.has(&ENDS) && self.has_only(&[&ENDS, &TIMES, &PERIODS, &["col"]])
    }

    /// Whether this is a column of the times at which edges begin.
    pub fn is_start_time(&self) -> bool {
        self.has(&STARTS)
    }

    /// The words but for a last one that is a number, and that number.
    pub fn numbered(&self) -> Option<(&[String], usize)> {
        let (last, stem) = self.0.split_last()?;
        Some((stem, last.parse().ok()?))
    }

    fn stands_for(&self, ends: &[&str]) -> Option<usize> {
        let rest = Self(self.0.get(1..)?.to_vec());
        let is_time = rest.has(&TIMES) || rest.has(&PERIODS);
        (ends.contains(&&*self.0[0]) && !is_time).then(|| usize::from(!rest.has_only(&[&IDS])))
    }
}

/// `sourceid` as source and id.
fn split_compound(word: String) -> Vec<String> {
    let split = |end: &&str| {
        let rest = word.strip_prefix(end)?;
        let is_id =
            IDS.contains(&rest) || rest.strip_suffix("id").is_some_and(|r| IDS.contains(&r));
        is_id.then(|| {
            vec![
                end.to_string(),
                rest.strip_suffix("id").filter(|r| r.len() > 1).unwrap_or(rest).to_owned(),
            ]
        })
    };
    SOURCES.iter().chain(&TARGETS).find_map(split).unwrap_or_else(|| vec![word.clone()])
}

/// Whether a column of this name may give the direction of each edge.
pub fn names_direction(name: &str) -> bool {
    name.len() < 16 && DIRECTIONS.contains(&&*name.to_lowercase())
}

/// What two names show of their columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pairing {
    /// The ends of arcs beyond doubt, as `from_id` and `to_id` are.
    Ends,
    /// Two vertices, as `gene1` and `gene2` are.
    Vertices,
    /// Two of something, as `x1` and `x2`, or `start` and `end`, are.
    Alike,
    /// Unlike names that each begin with a word for an end, as `source_gene` and `target_drug` do.
    Loose,
}

/// Two columns whose names could stand for the source and the target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pair {
    pub pairing: Pairing,
    pub columns: [usize; 2],
}

impl Pair {
    /// The column that comes first in the table.
    pub fn leftmost(&self) -> usize {
        self.columns[0].min(self.columns[1])
    }
}

/// Every pair among the first names, from left to right.
pub fn pairs(names: &[Words]) -> Vec<Pair> {
    let names = &names[..names.len().min(MOST_PAIRED)];
    let mut pairs = Vec::new();
    for left in 0..names.len() {
        let mut later = (left + 1..names.len()).filter_map(|right| pair_of(names, left, right));
        pairs.extend(later.next());
    }
    let best = |ends: &[&str]| {
        names.iter().zip(0..).filter_map(|(name, at)| Some((name.stands_for(ends)?, at))).min()
    };
    if let Some((source, target)) = best(&SOURCES).zip(best(&TARGETS)) {
        let is_plain =
            source.0 + target.0 == 0 && !pairs.iter().any(|p| p.pairing == Pairing::Ends);
        let pairing = if is_plain { Pairing::Ends } else { Pairing::Loose };
        pairs.push(Pair { pairing, columns: [source.1, target.1] });
    }
    pairs
}

/// The pair that two names make if they differ in just one word.
fn pair_of(names: &[Words], left: usize, right: usize) -> Option<Pair> {
    let (first, second) = (&names[left].0, &names[right].0);
    let at = first.iter().zip(second).position(|(a, b)| a != b)?;
    if first.get(at + 1..) != second.get(at + 1..) {
        return None;
    }
    let (a, b) = (&*first[at], &*second[at]);
    let leads = |a, b| DIRECTED.iter().any(|ends| ends.0.contains(&a) && ends.1.contains(&b));
    let is_directed = leads(a, b) || leads(b, a);
    if !is_directed && !UNDIRECTED.iter().any(|&pair| pair == (a, b) || pair == (b, a)) {
        return None;
    }
    let with = |word: &str| Words([&first[..at], &[word.to_owned()], &first[at + 1..]].concat());
    let is_series =
        matches!(b, "2" | "b") && names.contains(&with(if b == "2" { "3" } else { "c" }));
    let rest = Words([&first[..at], &first[at + 1..]].concat());
    if is_series || rest.has(&TIMES) || rest.has(&PERIODS) || rest.has(&["valid"]) {
        return None;
    }
    let may_be_spell = rest.0.is_empty() && [a, b].contains(&"start");
    let pairing = match (is_directed && !may_be_spell, rest.has_only(&[&IDS])) {
        (true, true) => Pairing::Ends,
        _ if rest.names_vertex() || rest.0.is_empty() && a.len() > 1 && !may_be_spell => {
            Pairing::Vertices
        }
        _ => Pairing::Alike,
    };
    Some(Pair { pairing, columns: if leads(b, a) { [right, left] } else { [left, right] } })
}

/// The words of the first names, which are all that roles are sought among.
pub fn of_header(names: &[String], job: &edgewise_core::Job) -> crate::Result<Vec<Words>> {
    let names = &names[..names.len().min(MOST_PAIRED)];
    // Each letter may be a word of its own.
    let letters: usize = names.iter().map(|name| 2 + name.len().min(80)).sum();
    crate::strings::charge_temporary(64 * letters, job)?;
    Ok(names.iter().map(|name| Words::of(name)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_names_into_words() {
        let cases = [
            ("FromNodeId", "from node id"),
            (":START_ID", "start id"),
            ("#node1", "node 1"),
            ("sourceid", "source id"),
            ("fromnodeid", "from node"),
            ("tomato", "tomato"),
        ];
        for (name, words) in cases {
            assert_eq!(Words::of(name).0.join(" "), words);
        }
    }

    #[test]
    fn pairs_names_that_differ_in_one_word() {
        let first = |header: &str| {
            let names: Vec<_> = header.split(',').map(Words::of).collect();
            pairs(&names).iter().map(|pair| (pair.pairing, pair.columns)).min()
        };
        assert_eq!(first("weight,Target,Source"), Some((Pairing::Ends, [2, 1])));
        assert_eq!(first("source,from,to"), Some((Pairing::Ends, [1, 2])));
        assert_eq!(first("sender,to"), Some((Pairing::Ends, [0, 1])));
        assert_eq!(first("id,Gene B,Gene A"), Some((Pairing::Vertices, [1, 2])));
        assert_eq!(first("start,end"), Some((Pairing::Alike, [0, 1])));
        assert_eq!(first("source_gene,target_drug"), Some((Pairing::Loose, [0, 1])));
        for header in ["V1,V2,V3", "start_time,end_time", "from_date,to_date", "ann,bo"] {
            assert_eq!(first(header), None, "{header}");
        }
    }
}
