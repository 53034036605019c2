//! Long runs of edges, read in parallel.
//!
//! The text ahead is cut where `<edge` occurs, and each piece is read on its own. A cut may fall
//! inside a comment, so a piece counts only if the one before it ended exactly there. Whatever
//! is unusual or faulty is left to the one parser that reads the file from its start.

use super::keys::Keys;
use super::plain;
use super::read::Parser;
use crate::{AttributesBuilder, Error, Result, Scope};
use edgewise_core::EdgeList;
use edgewise_core::runtime::prelude::*;
use rayon::prelude::*;

const PIECE: usize = if cfg!(test) { 1 << 10 } else { 1 << 20 };
const OPENING: &str = "<edge";

/// The error that leaves a piece to the parser of the whole file. The user never sees it.
pub fn needs_whole_file() -> Error {
    Error::content("")
}

/// Reads as many of the edges ahead as it can. Returns the offset from which to try again.
pub fn read_ahead(parser: &mut Parser, directed: bool) -> Result<usize> {
    let (text, job) = (parser.xml.text, parser.context.job);
    loop {
        job.check()?;
        let next_cut = |&cut: &usize| {
            let rest = text.as_bytes().get(cut + PIECE..)?;
            Some(cut + PIECE + memchr::memmem::find(rest, OPENING.as_bytes())?)
        };
        let cuts = std::iter::successors(Some(parser.xml.position()), next_cut);
        let cuts: Vec<_> = cuts.take(4 * rayon::current_num_threads() + 1).collect();
        if cuts.len() < 3 {
            return Ok(text.len());
        }
        let read = |piece: &[usize]| read_piece(parser, piece[0], piece[1], directed);
        let pieces = cuts.par_windows(2).map(read).collect_vec(job)?;
        for (piece, &cut) in pieces.into_iter().zip(&cuts[1..]) {
            let piece = match piece {
                Err(Error::Parse { .. }) => return Ok(cuts[cuts.len() - 1]),
                other => other?,
            };
            let first_row = parser.is_arc.len();
            parser.edges.try_extend(piece.edges.edges(), job)?;
            parser.is_arc.try_extend_from_slice(&piece.is_arc, job)?;
            parser.keys.append_run(&piece.keys, first_row, job)?;
            parser.extras[Scope::Edge as usize].append(&piece.extras, first_row, job)?;
            parser.xml.jump_to(cut);
        }
    }
}

struct Piece {
    edges: EdgeList,
    is_arc: Vec<bool>,
    keys: Keys,
    extras: AttributesBuilder,
}

/// Reads the text from `start` to exactly `end`, which must hold nothing but whole edges.
fn read_piece(outer: &Parser, start: usize, end: usize, directed: bool) -> Result<Piece> {
    let text = &outer.xml.text[start..end];
    let fresh = || -> Result<Parser> {
        let mut parser = Parser::new(text, outer.context);
        (parser.keys, parser.outer_ids) =
            (outer.keys.for_run(outer.context.job)?, Some(&outer.ids));
        Ok(parser)
    };
    let mut parser = fresh()?;
    if !plain::read_edges(&mut parser, &outer.ids, directed)? {
        parser = fresh()?;
        while let Some(element) = parser.xml.child()? {
            if !element.is("edge") {
                return Err(needs_whole_file());
            }
            parser.edge(&element, directed)?;
        }
    }
    let Parser { edges, is_arc, keys, extras: [.., extras], .. } = parser;
    Ok(Piece { edges, is_arc, keys, extras })
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn pieces_join_up_whatever_lies_between_the_edges() {
        let hidden = r#"<edge source="0" target="0"/>"#.repeat(60);
        let edge = |row: i64| {
            let between = match row % 1000 {
                300 => format!("<!-- {hidden} -->"),
                600 => format!("<desc><![CDATA[{hidden}]]></desc>"),
                _ => String::new(),
            };
            let late = if row == 2900 { "<data key='late'>x</data>" } else { "" };
            let (target, data) = (row / 1500, format!("<data key='w'>{row}</data>{late}"));
            format!("{between}<edge id='e{row}' source='0' target='{target}'>{data}</edge>\n")
        };
        let edges: String = (0..4000).map(edge).collect();
        let text = format!(
            "<graphml><key id='w' for='edge' attr.type='int'/><graph><node id='0'/>\
             {edges}<node id='2'/><node id='1'/></graph></graphml>"
        );
        let document = read("", &text);
        assert_eq!(read("", text.replace('\'', "\"")), document);
        assert!(document.edges.edges().eq((0..4000).map(|row| (0, [0, 2, 1][row / 1500]))));
        let ids: Vec<_> = (0..4000).map(|row| format!("e{row}")).collect();
        let expected = [
            ("w", column(0..4000)),
            ("id", column(ids.iter().map(String::as_str))),
            ("late", column((0..4000).map(|row| (row == 2900).then_some("x")))),
        ];
        assert_attributes(&document.edge_attributes, &expected);
        let faulty = text.replace('\'', "\"").replace(">2100<", ">many<");
        assert_eq!(fault("", faulty).0, Some(2101));
    }
}
