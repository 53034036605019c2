//! Layouts, which R holds as matrices with a row for each point.

use super::{BridgeError, ErrorKind, FromR, Result, Sexp, ToR, Value, conversion_job};
use edgewise_core::layout::{Layout, Point};
use edgewise_core::runtime::prelude::*;

impl<const D: usize> FromR<'_> for Layout<D> {
    fn from_r(value: Sexp) -> Result<Self> {
        let cells: &[f64] = value.parse()?;
        if !cells.len().is_multiple_of(D) {
            return Err(value.mismatch(&format!("a matrix with {D} columns")));
        }
        let rows = cells.len() / D;
        Ok((0..rows)
            .map(|row| Point(std::array::from_fn(|axis| cells[axis * rows + row])))
            .collect_vec(&conversion_job())?)
    }
}

impl<const D: usize> ToR for Layout<D> {
    fn to_r(self) -> Result<Value> {
        if !self.iter().flat_map(|point| point.0).all(f64::is_finite) {
            let message = "The coordinates overflowed. Use less extreme weights or settings.";
            return Err(BridgeError::new(ErrorKind::NoConvergence, message));
        }
        Value::matrix_with(self.len(), D, |cells| {
            let columns = (0..D).flat_map(|axis| self.iter().map(move |point| point[axis]));
            cells.iter_mut().zip(columns).for_each(|(cell, value)| *cell = value);
            Ok(())
        })
    }
}
