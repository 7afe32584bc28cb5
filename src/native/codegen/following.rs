//! Following the bindings of a term, with a path for each way in which that can end.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, Value};

use super::Codegen;
use super::paths::Path;
use super::state::{Known, Place, Term, Unbound};
use crate::native::ops::Operand;
use crate::native::profile::Cases;
use crate::term::{Cell, Tag};

/// What a term is hoped to be. That is tested first, before whether it is a variable.
#[derive(Clone, Copy)]
pub enum Hope {
    Tag(Tag),
    Const(Cell),
    /// Anything but a variable.
    Bound,
}

impl Hope {
    fn fulfilled_by(self, cell: Value) -> Term {
        match self {
            Hope::Tag(tag) => Term::Cell(cell, Known::Tag(tag)),
            Hope::Const(hoped) => Term::Const(hoped),
            Hope::Bound => Term::Cell(cell, Known::Bound),
        }
    }
}

/// What a step does with an unbound variable. One that would bind it gives up if it has attributes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Look,
    MayBind,
    /// A variable is the likelier end, and so is tested for first.
    Bind,
}

/// The ways in which following the bindings of a term can end, each with the term at the end.
#[derive(Default)]
pub struct Ends {
    pub hoped: Option<(Path, Term)>,
    pub unbound: Option<(Path, Term)>,
    pub other: Option<(Path, Term)>,
}

/// The outcome of a test, where it may be known beforehand.
pub enum Truth {
    Is(bool),
    When(Value),
}

impl Codegen<'_> {
    pub(super) fn is_var(&mut self, cell: Value) -> Value {
        self.asm.has_low_bits(cell, 3, Tag::Var as i64)
    }

    pub(super) fn is_compound(&mut self, cell: Value) -> Value {
        // The tags of structures and lists differ in just their lowest bit.
        self.asm.has_low_bits(cell, 0b110, Tag::Struct as i64)
    }

    /// Whether a bound term is as hoped.
    fn is_as_hoped(&mut self, term: Term, hope: Hope) -> Truth {
        match (hope, term, term.tag()) {
            (Hope::Bound, ..) => Truth::Is(true),
            (Hope::Tag(hoped), _, Some(tag)) => Truth::Is(hoped == tag),
            (Hope::Const(hoped), Term::Const(cell), _) => Truth::Is(hoped == cell),
            (Hope::Const(hoped), _, Some(tag)) if hoped.tag() != tag => Truth::Is(false),
            _ => {
                let cell = self.cell(term);
                Truth::When(self.test_hope(cell, hope))
            }
        }
    }

    fn test_hope(&mut self, cell: Value, hope: Hope) -> Value {
        match hope {
            Hope::Tag(tag) => self.asm.has_low_bits(cell, 7, tag as i64),
            Hope::Const(hoped) => self.asm.compare_with(IntCC::Equal, cell, hoped.bits() as i64),
            Hope::Bound => {
                let difference = self.asm.plus(cell, -(Tag::Var as i64));
                self.asm.mask(difference, 3)
            }
        }
    }

    /// Ends the present path, on which `old` has turned out to stand for `new`.
    fn end_with(&mut self, old: Term, new: Term) -> Option<(Path, Term)> {
        self.refine(old, new);
        Some((self.suspend(), new))
    }

    /// Ends the present path by following the bindings of `term`.
    pub(super) fn follow(&mut self, term: Term, hope: Hope) -> Ends {
        self.follow_for(term, hope, Purpose::Look)
    }

    /// As `follow`, for a unification that has been seen to meet `bound` or `unbound` terms.
    pub(super) fn follow_seen(
        &mut self,
        term: Term,
        hope: Hope,
        bound: bool,
        unbound: bool,
    ) -> Ends {
        let has_others = self.node().cases.has(Cases::OTHER);
        let purpose = match (bound, unbound && !has_others) {
            (_, false) => Purpose::Look,
            (true, true) => Purpose::MayBind,
            (false, true) => Purpose::Bind,
        };
        self.follow_for(term, hope, purpose)
    }

    fn follow_for(&mut self, term: Term, hope: Hope, purpose: Purpose) -> Ends {
        let mut ends = Ends::default();
        if self.state.unbound(term).is_some() {
            ends.unbound = self.end_with(term, term);
        } else if term.known().is_bound() {
            match self.is_as_hoped(term, hope) {
                Truth::Is(true) => ends.hoped = self.end_with(term, term),
                Truth::Is(false) => ends.other = self.end_with(term, term),
                Truth::When(condition) => {
                    ends.other = Some((self.fork(condition), term));
                    let cell = self.cell(term);
                    ends.hoped = self.end_with(term, hope.fulfilled_by(cell));
                }
            }
        } else {
            ends = self.follow_unknown(term, hope, purpose);
        }
        ends
    }

    fn follow_unknown(&mut self, term: Term, hope: Hope, purpose: Purpose) -> Ends {
        if purpose == Purpose::Bind {
            self.heap();
        }
        let (first, again) = (self.cell(term), self.asm.sibling());
        let cell = self.asm.param(again, I64);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let (mut ends, var) = (Ends::default(), Term::Cell(cell, term.known()));
        let is_plain = |this: &mut Self| this.asm.has_low_bits(cell, 7, Tag::Var as i64);
        let plain = (purpose == Purpose::Bind).then(|| {
            let condition = is_plain(self);
            let other = self.fork(condition);
            let plain = self.suspend();
            self.resume(other);
            plain
        });
        let condition = self.test_hope(cell, hope);
        let not_as_hoped = self.fork(condition);
        ends.hoped = self.end_with(term, hope.fulfilled_by(cell));
        self.resume(not_as_hoped);
        if !matches!(hope, Hope::Bound) {
            let is_var = self.is_var(cell);
            let other = self.fork(is_var);
            let var = self.suspend();
            self.resume(other);
            ends.other = self.end_with(term, Term::Cell(cell, Known::Bound));
            self.resume(var);
        }
        let place = if purpose == Purpose::Look {
            self.place(var)
        } else {
            let attributed = |this: &mut Self| {
                this.asm.make_cold(this.asm.block());
                let place = this.place_with_tag(var, Tag::AttVar);
                this.require_unbound(cell, place, again, false);
                this.give_up();
            };
            if let Some(plain) = plain {
                attributed(self);
                self.resume(plain);
            } else {
                let condition = is_plain(self);
                self.require(condition, attributed);
            }
            self.place_with_tag(var, Tag::Var)
        };
        self.require_unbound(cell, place, again, purpose == Purpose::Bind);
        let is_loose = (term.known() == Known::Inner).then_some(false);
        let is_plain = purpose != Purpose::Look;
        self.state.unbound.push(Unbound { var, is_young: false, is_plain, is_loose });
        ends.unbound = self.end_with(term, var);
        ends
    }

    /// Goes on if the variable `cell`, at `place`, is unbound, and else to `again` with its value.
    fn require_unbound(&mut self, cell: Value, place: Place, again: Block, is_likely: bool) {
        let value = self.read_cell(place);
        let is_unbound = self.asm.compare(IntCC::Equal, value, cell);
        let (unbound, bound) = (self.asm.sibling(), self.asm.sibling());
        if is_likely {
            self.asm.make_cold(bound);
            self.asm.branch(is_unbound, (unbound, &[]), (bound, &[]));
        } else {
            self.asm.branch_rarely(is_unbound, (unbound, &[]), (bound, &[]));
        }
        self.asm.enter(bound);
        self.asm.jump(again, &[value]);
        self.asm.enter(unbound);
    }

    /// Ends the block: at `unbound` if the variable `cell` is so, and else at `again` with its value.
    pub(super) fn follow_once(&mut self, cell: Value, unbound: Block, again: Block) {
        let place = self.place(Term::Cell(cell, Known::Nothing));
        let value = self.read_cell(place);
        let is_unbound = self.asm.compare(IntCC::Equal, value, cell);
        self.asm.branch(is_unbound, (unbound, &[]), (again, &[value]));
    }

    /// Has `finish` end the path of `end`, if there is one.
    pub(super) fn on(&mut self, end: Option<(Path, Term)>, finish: impl FnOnce(&mut Self, Term)) {
        if let Some((path, term)) = end {
            self.resume(path);
            finish(self, term);
        }
    }

    /// Goes on where the term in `operand` is as hoped, and returns it. `otherwise` ends other paths.
    /// With `None` there is no path to go on with.
    pub(super) fn expect(
        &mut self,
        operand: Operand,
        hope: Hope,
        otherwise: impl Fn(&mut Self),
    ) -> Option<Term> {
        let term = self.operand(operand);
        let ends = self.follow(term, hope);
        self.on(ends.unbound, |this, _| otherwise(this));
        self.on(ends.other, |this, _| otherwise(this));
        let (path, term) = ends.hoped?;
        self.resume(path);
        Some(term)
    }

    /// Follows the bindings of `term` and stays on one path, whether it is bound or not.
    pub(super) fn resolved(&mut self, term: Term) -> Term {
        if term.known().is_bound() || self.state.unbound(term).is_some() {
            return term;
        }
        self.resolve(term, term.known(), |_, _| {})
    }

    /// As `resolved`, where `known` is true of the result once `if_unbound` has seen a variable.
    pub(super) fn resolve(
        &mut self,
        term: Term,
        known: Known,
        if_unbound: impl FnOnce(&mut Self, Term),
    ) -> Term {
        let (first, [again, unbound, done]) =
            (self.cell(term), [(); 3].map(|()| self.asm.sibling()));
        let (cell, heap) = (self.asm.param(again, I64), self.state.heap);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let (is_bound, var) = (self.test_hope(cell, Hope::Bound), self.asm.sibling());
        self.asm.branch(is_bound, (done, &[]), (var, &[]));
        self.asm.enter(var);
        self.follow_once(cell, unbound, again);
        self.asm.enter(unbound);
        if_unbound(self, Term::Cell(cell, Known::Nothing));
        self.asm.jump(done, &[]);
        self.asm.enter(done);
        self.state.heap = heap;
        self.refine(term, Term::Cell(cell, known));
        Term::Cell(cell, known)
    }
}
