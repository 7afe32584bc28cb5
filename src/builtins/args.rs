//! The types of built-ins' arguments. Reading one raises its errors.

use std::marker::PhantomData;

use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Number};

pub trait Argument: Sized {
    /// The sign that the help text puts before the argument.
    const MODE: &'static str = "+";

    /// `term` is dereferenced.
    fn read(m: &mut Machine, term: Cell) -> Result<Self, Raise>;
}

/// A bit for each argument whose mode is `-`.
pub const fn output_mask(modes: &[&str]) -> u16 {
    let [first, rest @ ..] = modes else { return 0 };
    output_mask(rest) << 1 | matches!(first.as_bytes(), b"-") as u16
}

/// Reads a term that is not itself an argument, such as the value of an option.
pub fn read<T: Argument>(m: &mut Machine, term: Cell) -> Result<T, Raise> {
    T::read(m, m.heap.deref(term))
}

/// Any term, dereferenced when the built-in began.
impl Argument for Cell {
    const MODE: &'static str = "?";

    #[inline(always)]
    fn read(_: &mut Machine, term: Cell) -> Result<Cell, Raise> {
        Ok(term)
    }
}

impl Argument for Atom {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Atom, Raise> {
        term.as_atom().ok_or_else(|| m.expected("atom", term))
    }
}

impl Argument for bool {
    fn read(m: &mut Machine, term: Cell) -> Result<bool, Raise> {
        match term.as_atom().map(|atom| m.atoms.text(atom)) {
            Some("true" | "on") => Ok(true),
            Some("false" | "off") => Ok(false),
            _ => Err(m.expected("bool", term)),
        }
    }
}

impl Argument for Number {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Number, Raise> {
        m.heap.as_number(term).ok_or_else(|| m.expected("number", term))
    }
}

impl Argument for i64 {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<i64, Raise> {
        match m.heap.as_number(term) {
            Some(Number::Int(value)) => Ok(value),
            Some(Number::Big(_)) => Err(m.representation_error("int64_t")),
            _ => Err(m.expected("integer", term)),
        }
    }
}

/// An integer of any size.
pub struct Integer(pub Number);

impl Argument for Integer {
    fn read(m: &mut Machine, term: Cell) -> Result<Integer, Raise> {
        match m.heap.as_number(term) {
            Some(number @ (Number::Int(_) | Number::Big(_))) => Ok(Integer(number)),
            _ => Err(m.expected("integer", term)),
        }
    }
}

/// A count or a position. One too large for memory reads as `usize::MAX`.
#[derive(Clone, Copy)]
pub struct Natural(pub usize);

impl Argument for Natural {
    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Natural, Raise> {
        if let Some(value @ 0..) = term.as_int() {
            return Ok(Natural(value as usize));
        }
        match Integer::read(m, term)?.0 {
            Number::Int(value) if value >= 0 => Ok(Natural(value as usize)),
            Number::Big(value) if value > 0.into() => Ok(Natural(usize::MAX)),
            _ => Err(m.domain_error("not_less_than_zero", term)),
        }
    }
}

/// The dereferenced elements of a proper list.
pub struct List(pub Vec<Cell>);

impl Argument for List {
    fn read(m: &mut Machine, term: Cell) -> Result<List, Raise> {
        match m.heap.list_items(term) {
            (items, Cell::NIL) => Ok(List(items)),
            (_, tail) if tail.is_var() => Err(m.instantiation_error()),
            _ => Err(m.type_error("list", term)),
        }
    }
}

/// A result that must be a list or a partial list.
#[derive(Clone, Copy)]
pub struct PartialList(pub Cell);

impl Argument for PartialList {
    const MODE: &'static str = "-";

    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<PartialList, Raise> {
        let tail = m.heap.list_shape(term).tail;
        if tail.is_var() || tail == Cell::NIL {
            Ok(PartialList(term))
        } else {
            Err(m.type_error("list", term))
        }
    }
}

/// A term whose meaning depends on a module: the one that qualifies it, or else the caller's.
#[derive(Clone, Copy)]
pub struct InModule {
    pub module: Atom,
    pub term: Cell,
}

impl Argument for InModule {
    const MODE: &'static str = ":";

    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<InModule, Raise> {
        let (module, term) = m.strip_module(m.context_module(), term);
        Ok(InModule { module, term })
    }
}

/// A result: either unbound, or else a valid `T`. It must not be put inside another result, since
/// the occurs check relies on that.
pub struct Out<T = Cell> {
    pub term: Cell,
    checked_as: PhantomData<T>,
}

impl<T> Out<T> {
    #[inline]
    pub fn unify(&self, m: &mut Machine, value: impl Into<Cell>) -> Outcome {
        m.unify(self.term, value.into())
    }
}

impl<T: Argument> Argument for Out<T> {
    const MODE: &'static str = "-";

    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Out<T>, Raise> {
        if !term.is_var() {
            T::read(m, term)?;
        }
        Ok(Out { term, checked_as: PhantomData })
    }
}

/// An argument that may be given or asked for.
pub struct Maybe<T> {
    pub term: Cell,
    /// `None` if it is unbound.
    pub value: Option<T>,
}

impl<T: Argument> Argument for Maybe<T> {
    const MODE: &'static str = "?";

    #[inline]
    fn read(m: &mut Machine, term: Cell) -> Result<Maybe<T>, Raise> {
        let value = if term.is_var() { None } else { Some(T::read(m, term)?) };
        Ok(Maybe { term, value })
    }
}
