//! What is known, at one point of a region, about the machine and the terms in its registers.
//!
//! A register that is not listed has its value in the machine. Frames, choice points and the
//! continuation are always written at once, as the run loop would write them.

use cranelift_codegen::ir::Value;
use smallvec::SmallVec;

use crate::native::ops::Reg;
use crate::native::region::NodeId;
use crate::term::{Cell, Functor, Tag};

/// A cell of the heap, by its distance in bytes from the first: a computed word and a constant.
/// That is also what a pointer holds, but for its tag, which the constant can take away.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Place {
    pub base: Value,
    pub offset: i32,
}

impl Place {
    pub fn at(base: Value) -> Place {
        Place { base, offset: 0 }
    }

    pub fn plus(self, cells: usize) -> Place {
        Place { base: self.base, offset: self.offset + (cells * size_of::<Cell>()) as i32 }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Term {
    Const(Cell),
    Cell(Value, Known),
    /// A pointer to cells that this code has made, which takes no register until it is used.
    New(Place, Tag),
    /// A float that is boxed only if it is stored or passed on.
    Float(Value),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Known {
    Nothing,
    /// It was read from a compound term, so it leads to no loose variable.
    Inner,
    /// It is no variable, bound or not; nor is any kind below.
    Bound,
    Tag(Tag),
    Functor(Functor),
    Float,
}

impl Known {
    pub fn tag(self) -> Option<Tag> {
        match self {
            Known::Tag(tag) => Some(tag),
            Known::Functor(_) => Some(Tag::Struct),
            Known::Float => Some(Tag::Boxed),
            Known::Nothing | Known::Inner | Known::Bound => None,
        }
    }

    pub fn is_bound(self) -> bool {
        !matches!(self, Known::Nothing | Known::Inner)
    }

    /// What is true of a term that is either.
    pub fn or(self, other: Known) -> Known {
        match (self.tag(), other.tag()) {
            _ if self == other => self,
            (Some(tag), Some(other)) if tag == other => Known::Tag(tag),
            _ if self.is_bound() && other.is_bound() => Known::Bound,
            _ if self == Known::Nothing || other == Known::Nothing => Known::Nothing,
            _ => Known::Inner,
        }
    }
}

impl Term {
    pub fn known(self) -> Known {
        match self {
            Term::Const(cell) => Known::Tag(cell.tag()),
            Term::Cell(_, known) => known,
            Term::New(_, Tag::Var) => Known::Nothing,
            Term::New(_, tag) => Known::Tag(tag),
            Term::Float(_) => Known::Float,
        }
    }

    pub fn tag(self) -> Option<Tag> {
        self.known().tag()
    }

    /// Whether both are sure to be the same cell, whatever is known of each.
    pub fn is(self, other: Term) -> bool {
        match (self, other) {
            (Term::Cell(left, _), Term::Cell(right, _)) => left == right,
            _ => self == other,
        }
    }

    /// Whether it is an atom or a small integer for certain.
    pub fn is_immediate(self) -> bool {
        matches!(self.tag(), Some(Tag::Int | Tag::Symbol))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Held {
    pub reg: Reg,
    pub term: Term,
    /// Whether the machine's copy is out of date.
    pub is_dirty: bool,
}

/// A variable that is known to be unbound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Unbound {
    pub var: Term,
    /// Whether it is newer than every choice point and the guard, and so needs no trail entry.
    pub is_young: bool,
    /// Whether it is known to have no attributes.
    pub is_plain: bool,
    /// Whether it is loose, where that is known.
    pub is_loose: Option<bool>,
}

/// The running guard. At first the machine does not know of it: its bindings are kept in
/// registers, and failing it writes the variables back. It is made real before the engine is called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Guard {
    /// Its `Try`.
    pub node: NodeId,
    /// How many of the registers `UNDO` are in use.
    pub bindings: u16,
    pub is_real: bool,
}

impl Guard {
    pub fn may_have_bound(self) -> bool {
        self.is_real || self.bindings > 0
    }
}

#[derive(Clone, Default)]
pub struct State {
    pub regs: SmallVec<[Held; 10]>,
    pub unbound: SmallVec<[Unbound; 4]>,
    /// The top of the heap, unless the machine has it.
    pub top: Option<Place>,
    /// How many more cells the heap is known to have room for.
    pub room: usize,
    /// Whether a call has found that nothing needs attention, and the engine has not run since.
    pub is_calm: bool,
    /// The addresses of the machine, the heap and the end of the current frame, and the continuation,
    /// if read.
    pub machine: Option<Value>,
    pub heap: Option<Value>,
    pub frame: Option<Value>,
    pub continuation: Option<Value>,
    pub guard: Option<Guard>,
    /// Whether the choice point that led here is still there, in case the next clause needs it too.
    pub holds_choice: bool,
}

impl State {
    pub fn held(&self, reg: Reg) -> Option<Held> {
        self.regs.iter().find(|held| held.reg == reg).copied()
    }

    pub fn hold(&mut self, reg: Reg, term: Term, is_dirty: bool) {
        self.regs.retain(|held| held.reg != reg);
        self.regs.push(Held { reg, term, is_dirty });
    }

    pub fn set(&mut self, reg: Reg, term: Term) {
        self.hold(reg, term, true);
    }

    pub fn unbound(&self, term: Term) -> Option<Unbound> {
        self.unbound.iter().find(|entry| entry.var.is(term)).copied()
    }

    /// After a choice point or the start of a guard, every binding may have to be undone.
    pub fn age(&mut self) {
        self.unbound.iter_mut().for_each(|entry| entry.is_young = false);
    }
}
