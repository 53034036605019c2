//! Layouts, which R holds as matrices with a row for each point.

use super::{Failure, FromR, Outcome, ToR, Value};
use edgewise_core::layout::{Layout, Point};
use extendr_api::Robj;

impl<const D: usize> FromR<'_> for Layout<D> {
    fn from_r(value: &Robj) -> Option<Self> {
        let cells = <&[f64]>::from_r(value).filter(|cells| cells.len() % D == 0)?;
        let rows = cells.len() / D;
        Some(
            (0..rows)
                .map(|row| Point(std::array::from_fn(|axis| cells[axis * rows + row])))
                .collect(),
        )
    }
}

impl<const D: usize> ToR for Layout<D> {
    fn to_r(self) -> Outcome<Value> {
        if !self.iter().flat_map(|point| point.0).all(f64::is_finite) {
            let message = "The coordinates overflowed. Use less extreme weights or settings.";
            return Err(Failure::new("no_convergence", message));
        }
        Value::matrix_with(self.len(), D, |cells| {
            let columns = (0..D).flat_map(|axis| self.iter().map(move |point| point[axis]));
            cells.iter_mut().zip(columns).for_each(|(cell, value)| *cell = value);
            Ok(())
        })
    }
}
