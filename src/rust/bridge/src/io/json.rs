//! Trees for the JSON writer, from the lists that `R/io-json.R` describes.

use crate::prelude::*;
use crate::runtime::Texts;
use edgewise_io::json::Json;
use edgewise_io::{Column, Value as Cell};
use extendr_ffi::SEXPTYPE;

/// The package's own code makes the trees, and so decides how deep this recurses.
impl FromR<'_> for Json {
    fn from_r(tree: Sexp) -> Result<Self> {
        if tree.inherits("json_cell") {
            return Ok(Self::Cell(tree.field("column")?));
        } else if tree.inherits("json_rows") {
            return Ok(Self::Rows(Box::new(tree.field("tree")?), tree.field("count")?));
        } else if tree.inherits("json_keyed") {
            return Ok(Self::Object(vec![(tree.field("keys")?, tree.field("tree")?)]));
        } else if tree.is_null() {
            return Ok(Self::Cell(Column::default()));
        } else if !tree.is(SEXPTYPE::VECSXP) {
            return tree.parse().map(Self::Column);
        }
        let (ListOf(items), job) = (tree.parse()?, &conversion_job());
        let Some(names) = tree.names().parse::<Option<Texts>>()? else {
            return Ok(Self::Array(items));
        };
        let members = names.iter().zip(items).map(|(name, item)| {
            let key = Cell::Text(name.as_deref().unwrap_or_default());
            Column::try_from_iter([key], job).map(|key| (key, item))
        });
        Ok(Self::Object(members.try_collect_vec(job)?))
    }
}
