//! Vertex and edge sequences: integer vectors with the attributes that igraph gives them.

use super::value::ELEMENT_BYTES;
use super::{Result, Sexp, StringKey, Value, r_api};
use extendr_ffi::{self as ffi, SEXP, SEXPTYPE};

impl Value {
    /// The lazy character vector of `edge-labels.c`, for integer `ids` of edges. `named_ends` is a
    /// list of the vertex names and the two vectors of endpoints.
    pub fn edge_labels(named_ends: Sexp, ids: Sexp) -> Result<Self> {
        check_named_ends(named_ends)?;
        if !ids.is(SEXPTYPE::INTSXP) {
            return Err(ids.mismatch("an integer vector"));
        }
        // SAFETY: the types are checked, C checks the ids, and the closure only borrows.
        unsafe { Self::made_by(|| r_api::edgewise_new_edge_labels(named_ends.raw(), ids.raw())) }
    }

    /// A sequence for each vector of `ids`, which count from one. Each has the attributes of
    /// `template`, the `names` of its own items, and with `named_ends` the labels of its edges.
    pub fn sequences(
        ids: &[&[i32]],
        template: Sexp,
        names: Option<&[StringKey]>,
        named_ends: Option<Sexp>,
    ) -> Result<Self> {
        named_ends.map(check_named_ends).transpose()?;
        let labels_symbol = Sexp::symbol(c"vnames")?;
        let sequence = |index: usize| {
            // SAFETY: each new value is protected, or is at once handed to a call that protects it.
            unsafe {
                let sequence = ffi::Rf_protect(integer_vector(ids[index].iter().copied()));
                r_api::Rf_copyMostAttrib(template.raw(), sequence);
                if let Some(names) = names {
                    let own = ffi::Rf_protect(names_of(ids[index], names));
                    ffi::Rf_setAttrib(sequence, r_api::R_NamesSymbol, own);
                    ffi::Rf_unprotect(1);
                }
                if let Some(named_ends) = named_ends {
                    let labels = r_api::edgewise_new_edge_labels(named_ends.raw(), sequence);
                    ffi::Rf_setAttrib(sequence, labels_symbol.raw(), ffi::Rf_protect(labels));
                    ffi::Rf_unprotect(1);
                }
                ffi::Rf_unprotect(1);
                sequence
            }
        };
        let bytes = ids.iter().map(|ids| 4 * ELEMENT_BYTES + 12 * ids.len()).sum();
        // SAFETY: the closure only borrows, and its indices are within `ids`.
        unsafe { Self::list_made_by(ids.len(), bytes, sequence) }
    }
}

fn check_named_ends(list: Sexp) -> Result<()> {
    let [names, from, to] = [0, 1, 2].map(|index| list.item(index));
    let are_ends = from.is(SEXPTYPE::INTSXP) && to.is(SEXPTYPE::INTSXP) && from.len() == to.len();
    match names.is(SEXPTYPE::STRSXP) && are_ends {
        true => Ok(()),
        false => Err(list.mismatch("a list of vertex names and endpoints")),
    }
}

/// A new, unprotected integer vector.
///
/// # Safety
/// R may jump, so this must be called under `protected`, with `items` that need no dropping.
pub(super) unsafe fn integer_vector(items: impl ExactSizeIterator<Item = i32>) -> SEXP {
    let len = items.len();
    // SAFETY: the vector is new, and no more than its length is written.
    unsafe {
        let vector = ffi::Rf_allocVector(SEXPTYPE::INTSXP, len as isize);
        let start = ffi::INTEGER(vector);
        (0..len).zip(items).for_each(|(index, item)| start.add(index).write(item));
        vector
    }
}

/// A new, unprotected vector of the names of `ids`, with `NA` for an id that has none.
///
/// # Safety
/// R may jump, so this must be called under `protected`.
unsafe fn names_of(ids: &[i32], names: &[StringKey]) -> SEXP {
    // SAFETY: the vector is new and as long as `ids`, and the keys keep their strings alive.
    unsafe {
        let vector = ffi::Rf_allocVector(SEXPTYPE::STRSXP, ids.len() as isize);
        for (index, &id) in (0..).zip(ids) {
            let name = names.get((id as usize).wrapping_sub(1)).copied();
            ffi::SET_STRING_ELT(vector, index, name.unwrap_or(StringKey::missing()).raw());
        }
        vector
    }
}
