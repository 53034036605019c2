//! Which character separates the fields of a table.

use super::rows::tuple_len;
use crate::column::infer::looks_typed;
use crate::{Options, Result, number, strings};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// In order of preference: a file that has both semicolons and commas uses decimal commas.
const CANDIDATES: [char; 4] = ['\t', ';', ',', '|'];

/// The separator that the argument `sep` gives, which is `None` for white space.
pub fn given(options: &Options) -> Result<Option<Option<u8>>> {
    let what = "one character, or \"\" for white space";
    options.single("sep", what, |value| match value.as_text()?.trim_matches(' ').as_bytes() {
        [] => Some(None),
        [mark] if !b"\"\n".contains(mark) && !mark.is_ascii_digit() => Some(Some(*mark)),
        _ => None,
    })
}

/// The separator that most lines of `sample` have, or `None` for white space.
pub fn detect(sample: &str, comment: &str, job: &Job) -> Result<Option<u8>> {
    let masked = mask_quoted(sample, comment, job)?;
    let has_content = |line: &&str| line.contains(|c: char| c != ' ' && !CANDIDATES.contains(&c));
    let lines = masked.lines().filter(has_content).take(200).collect_vec(job)?;
    // Words are tried as numbers in a copy.
    strings::charge_temporary(2 * lines.iter().map(|line| line.len()).max().unwrap_or(0), job)?;
    Ok(most_common(&lines))
}

fn most_common(lines: &[&str]) -> Option<u8> {
    let count = |mark: char| lines.iter().filter(|line| line.trim().contains(mark)).count();
    // Of equals, `max_by_key` takes the last.
    let best = CANDIDATES.into_iter().rev().max_by_key(|&mark| count(mark))?;
    // Titles may outnumber the rows of a short table, but they come first.
    let titles = lines.iter().position(|line| line.contains(best))?;
    let after_titles = count(best) == lines.len() - titles && count(best) >= 2 && titles <= 5;
    let spaced = match best {
        '\t' => {
            lines.iter().all(|line| only_numbers(line)) && lines.iter().any(|line| padded(line))
        }
        _ => lines[titles..].iter().all(|line| only_in_later_fields(line, best)),
    };
    ((2 * count(best) > lines.len() || after_titles) && !spaced).then_some(best as u8)
}

fn only_numbers(line: &str) -> bool {
    line.split_whitespace().all(|word| number::parse(word).is_some())
}

/// Whether tabs are mixed with spaces or doubled to align the two ends, as in `1 2<tab>5`.
fn padded(line: &str) -> bool {
    line.split('\t').take(2).any(|field| field.split_whitespace().count() != 1)
}

/// As in `a b 0,5`, or in `1 2 x;y`, but not in `Ann Lee Smith,Bob`.
fn only_in_later_fields(line: &str, mark: char) -> bool {
    let mut words = line.split_whitespace();
    let ends: Vec<_> = words.by_ref().take(2).collect();
    !ends.iter().any(|word| word.contains(mark))
        && (ends.iter().all(|word| number::parse(word).is_some())
            || words.all(|word| !word.contains(mark) || looks_typed(word)))
}

/// The sample without its comments, and with an `x` for each quoted field, tuple or `{...}`.
fn mask_quoted(sample: &str, comment: &str, job: &Job) -> Result<String> {
    let (mut masked, mut rest, mut line_end) = (String::new(), sample, 0);
    memory::reserve(&mut masked, sample.len(), job)?;
    while let Some(letter) = rest.chars().next() {
        job.check_at(masked.len())?;
        let before = masked.chars().next_back().unwrap_or('\n');
        let starts_field = matches!(before, ' ' | '\n') || CANDIDATES.contains(&before);
        if line_end <= sample.len() - rest.len() {
            line_end = sample.len() - rest.len() + rest.find('\n').unwrap_or(rest.len());
        }
        let line = || &sample[sample.len() - rest.len()..line_end];
        if before == '\n' && rest.trim_start_matches(' ').starts_with(|c| comment.contains(c)) {
            rest = rest.split_once('\n').map_or("", |parts| parts.1);
        } else if letter == '{' && starts_field && line().trim_end().ends_with('}') {
            masked.push('x');
            rest = &rest[line().len()..];
        } else if let Some(len) =
            (letter == '(' && starts_field).then(|| tuple_len(rest.as_bytes())).flatten()
        {
            masked.push('x');
            rest = &rest[len..];
        } else if letter == '"' && starts_field && rest[1..].contains('"') {
            masked.push('x');
            while let Some(inside) = rest.strip_prefix('"') {
                rest = inside.split_once('"').map_or("", |parts| parts.1);
            }
        } else {
            masked.push(letter);
            rest = &rest[letter.len_utf8()..];
        }
    }
    Ok(masked)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_separators_from_content() {
        let cases = [
            ("1 2\n2 3\n", None),
            ("# a, b, c\n# d, e\n1 2\n", None),
            ("a b 0,5\nb c 1,5\n", None),
            ("1 2\t0.5\n", None),
            ("a b {'w': 1, 'c': 2}\n", None),
            ("\"a,\"\"b\"\",c\" \"d;e\"\n", None),
            ("Ann Lee Smith,Bob Ray\n", Some(b',')),
            ("Title; by me\nfrom,to\na,b\n", Some(b',')),
            ("One\nTwo\nThree\nfrom,to\na,b\n", Some(b',')),
            ("a;b;0,5\n", Some(b';')),
            ("(0, 0) (0, 1)\n", None),
            ("x,y\n\"a,b\nc,d\n", Some(b',')),
            ("Ann Lee\tBob, Jr.\n", Some(b'\t')),
            ("1\t2\t\t5\n", Some(b'\t')),
        ];
        for (text, expected) in cases {
            assert_eq!(detect(text, "#%", &Job::default()), Ok(expected), "{text}");
        }
    }
}
