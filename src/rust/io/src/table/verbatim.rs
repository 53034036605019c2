//! graph-tool's CSV, read with no guess at its layout or its types.

use super::rows::{Dialect, Rows};
use crate::{Error, Result, Texts};
use edgewise_core::Job;
use edgewise_core::runtime::prelude::*;

/// Reads the header and up to `max_rows` further rows as columns of text, in linear time.
///
/// # Errors
/// [`Error::Parse`] for an open quote, or a row that is longer or shorter than the first.
pub fn read(text: &str, max_rows: usize, job: &Job) -> Result<Vec<Texts>> {
    let dialect = Dialect { is_strict: true, ..Dialect::new(Some(b','), "") };
    let (mut rows, mut fields) = (Rows::new(text, 0, dialect, job), Vec::new());
    let mut columns = Vec::new();
    for _ in 0..=max_rows {
        let next = rows.next_into(&mut fields).map_err(|error| error.in_text(text))?;
        let Some(offset) = next else { break };
        if columns.is_empty() {
            columns = memory::filled(Texts::default(), fields.len(), job)?;
        } else if fields.len() != columns.len() {
            let what = format!("{} fields as in the header", columns.len());
            return Err(Error::expected(text, offset, &what));
        }
        for (column, field) in columns.iter_mut().zip(&fields) {
            column.push(Some(&field.text), job)?;
        }
    }
    Ok(columns)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_commas_double_quotes_and_backslashes_are_special() {
        let text = r#"# a, b,c
'x',NA,{1}
"1,""
",007 ,
"a\",b",\"q\",c:\\d\e"#;
        let columns = read(text, 9, &Job::default()).unwrap();
        let columns: Vec<Vec<_>> = columns.iter().map(|it| it.iter().flatten().collect()).collect();
        assert_eq!(columns[0], ["# a", "'x'", "1,\"\n", "a\",b"]);
        assert_eq!(columns[1], [" b", "NA", "007 ", "\"q\""]);
        assert_eq!(columns[2], ["c", "{1}", "", "c:\\d\\e"]);
    }

    #[test]
    fn names_the_line_of_a_short_row() {
        let found = read("a,b\n1,2\n3\n", 9, &Job::default());
        assert!(matches!(found, Err(Error::Parse { line: Some(3), .. })));
    }
}
