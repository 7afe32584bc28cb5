//! Evaluates arithmetic expressions.

use super::{Machine, Raise};
use crate::term::{Cell, Functor, Number};

#[derive(Default)]
pub struct Arithmetic {}

impl Arithmetic {
    /// The index of an evaluable function.
    pub fn function(&self, _functor: Functor) -> Option<u8> {
        None
    }
}

impl Machine {
    pub fn evaluate(&mut self, expression: Cell) -> Result<Number, Raise> {
        self.heap.as_number(expression).ok_or_else(|| self.expected("evaluable", expression))
    }

    pub fn apply_function(&mut self, function: u8, _args: &[Number]) -> Result<Number, Raise> {
        Err(self.type_error("evaluable", Cell::int(function.into())))
    }
}
