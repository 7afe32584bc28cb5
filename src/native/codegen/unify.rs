//! Unification, for the cases that have been seen. Two compound terms go to the engine.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC;

use super::Codegen;
use super::following::{Hope, Truth};
use super::paths::{Phase, Stop};
use super::state::{Known, Term};
use crate::native::ops::{BUILT, Operand, Reg, SUBJECT};
use crate::native::profile::Cases;
use crate::term::{Functor, Tag};

impl Codegen<'_> {
    /// Whether a case that takes little code is to have it: it may be met, or is certain here.
    fn covers(&self, case: Cases, is_certain: bool) -> bool {
        is_certain || self.node().cases.has(case.and(Cases::OTHER))
    }

    fn is_decided(&self, term: Term) -> bool {
        term.known().is_bound() || self.state.unbound(term).is_some()
    }

    pub(super) fn match_functor(&mut self, reg: Reg, functor: Functor) {
        let tag = if functor == Functor::LIST { Tag::List } else { Tag::Struct };
        let term = self.reg(reg);
        let is_decided = self.is_decided(term);
        let [reads, writes] =
            [false, true].map(|is| self.covers(Cases::pair(is, false), is_decided));
        let ends =
            self.follow_seen(term, if reads { Hope::Tag(tag) } else { Hope::Bound }, reads, writes);
        self.on(ends.hoped, |this, mut term| {
            if !reads {
                return this.miss();
            }
            if tag == Tag::Struct {
                match this.has_functor(term, functor) {
                    Truth::Is(true) => {}
                    Truth::Is(false) => return this.fail(),
                    Truth::When(condition) => this.require(condition, Self::fail),
                }
                term = this.learn(term, Known::Functor(functor));
            }
            this.state.set(SUBJECT, term);
            this.go_on(0);
        });
        self.on(ends.other, |this, _| this.fail());
        self.on(ends.unbound, |this, var| {
            if !writes {
                return this.miss();
            }
            this.require_plain(var);
            this.state.set(SUBJECT, var);
            this.go_on(1);
        });
    }

    /// Whether a structure has `functor`.
    pub(super) fn has_functor(&mut self, term: Term, functor: Functor) -> Truth {
        if let Known::Functor(known) = term.known() {
            return Truth::Is(known == functor);
        }
        let own = self.read_field(term, Tag::Struct, 0);
        Truth::When(self.asm.compare_with(IntCC::Equal, own, functor.cell().bits() as i64))
    }

    pub(super) fn bind_built(&mut self, values: &[Reg]) {
        let (var, term) = (self.reg(SUBJECT), self.reg(BUILT));
        if self.target.checks {
            return self.bind_built_checked(var, term, values);
        }
        self.bind(var, term);
        self.go_on(0);
    }

    pub(super) fn unify(&mut self, left: Reg, right: Operand) {
        let (left, right) = (self.reg(left), self.operand(right));
        let is_decided = self.is_decided(left) && self.is_decided(right);
        match (left, right) {
            _ if left.is(right) => self.go_on(0),
            (_, Term::Const(_)) => self.unify_with_constant(left, right, Cases::pair(true, false)),
            (Term::Const(_), _) => self.unify_with_constant(right, left, Cases::pair(false, true)),
            _ => {
                let cases = self.node().cases;
                let ends = self.follow_seen(
                    left,
                    Hope::Bound,
                    cases.has_left(false),
                    cases.has_left(true),
                );
                for (end, is_var) in [(ends.hoped, false), (ends.unbound, true)] {
                    self.on(end, |this, left| match is_decided || cases.has_left(is_var) {
                        true => this.unify_resolved(left, is_var, right, is_decided),
                        false => this.defer(),
                    });
                }
            }
        }
    }

    /// `binds` is the case in which `term` is a variable.
    fn unify_with_constant(&mut self, term: Term, constant: Term, binds: Cases) {
        let Term::Const(cell) = constant else { unreachable!("the caller has looked") };
        let is_decided = self.is_decided(term);
        let compares = self.covers(Cases::pair(false, false), is_decided);
        // The run loop may have seen as a variable what is a constant here.
        let binds = self.covers(binds.and(Cases::pair(true, true)), is_decided);
        let ends = self.follow_seen(
            term,
            if compares || !binds { Hope::Const(cell) } else { Hope::Bound },
            compares,
            binds,
        );
        self.on(ends.hoped, |this, _| if compares || !binds { this.go_on(0) } else { this.miss() });
        self.on(ends.other, |this, _| this.fail());
        self.on(ends.unbound, |this, var| {
            if !binds {
                return this.miss();
            }
            this.require_plain(var);
            this.bind(var, constant);
            this.go_on(0);
        });
    }

    /// Unifies `left`, whose bindings have been followed, with `right`.
    fn unify_resolved(&mut self, left: Term, is_var: bool, right: Term, is_decided: bool) {
        let [bound, unbound] =
            [false, true].map(|is| self.node().cases.has(Cases::pair(is_var, is)));
        let ends = self.follow_seen(right, Hope::Bound, bound, unbound);
        for (end, other_is_var) in [(ends.hoped, false), (ends.unbound, true)] {
            self.on(end, |this, right| match (is_var, other_is_var) {
                _ if !is_decided && !this.node().cases.has(Cases::pair(is_var, other_is_var)) => {
                    this.defer()
                }
                (false, false) => this.unify_bound(left, right),
                (true, false) => this.bind_to_bound(left, right),
                (false, true) => this.bind_to_bound(right, left),
                (true, true) => {
                    let (a, b) = (this.cell(left), this.cell(right));
                    let differ = this.asm.compare(IntCC::NotEqual, a, b);
                    this.require(differ, |this| this.go_on(0));
                    this.require_plain(left);
                    this.require_plain(right);
                    this.alias(left, right);
                    this.go_on(0);
                }
            });
        }
    }

    fn bind_to_bound(&mut self, var: Term, value: Term) {
        self.require_plain(var);
        let value = self.boxed(value);
        if self.target.checks {
            return self.bind_checked(var, value);
        }
        self.bind(var, value);
        self.go_on(0);
    }

    fn unify_bound(&mut self, left: Term, right: Term) {
        let (left, right) = (self.boxed(left), self.boxed(right));
        let (a, b) = (self.cell(left), self.cell(right));
        let are_same = self.asm.compare(IntCC::Equal, a, b);
        self.require(are_same, |this| {
            if !left.is_immediate() && !right.is_immediate() {
                this.require_alike(left, right, Self::fail);
                return this.look_deeper();
            }
            this.fail();
        });
        self.go_on(0);
    }

    /// For two cells that differ: goes on unless it is plain that their terms do, by their tags,
    /// their functors or their first arguments.
    pub(super) fn require_alike(&mut self, left: Term, right: Term, differ: impl Fn(&mut Self)) {
        let (a, b) = (self.cell(left), self.cell(right));
        let difference = self.asm.ins().bxor(a, b);
        let have_one_tag = self.asm.has_low_bits(difference, 7, 0);
        self.require(have_one_tag, &differ);
        // As `Cell::is_like`.
        let have_contents = self.asm.mask(a, 2);
        self.require(have_contents, &differ);
        if !self.node().cases.has(Cases::DEEP) {
            return;
        }
        self.heap();
        let (are_structs, [look, has_args, done]) =
            (self.asm.has_low_bits(a, 7, Tag::Struct as i64), [(); 3].map(|()| self.asm.sibling()));
        self.asm.branch(are_structs, (look, &[]), (done, &[]));
        self.asm.enter(look);
        let [functor, other] = [left, right].map(|term| self.read_field(term, Tag::Struct, 0));
        let is_same = self.asm.compare(IntCC::Equal, functor, other);
        self.require(is_same, &differ);
        let arity = self.asm.mask(functor, (Functor::MAX_ARITY as i64) << Functor::ARITY_SHIFT);
        self.asm.branch(arity, (has_args, &[]), (done, &[]));
        self.asm.enter(has_args);
        let [first, other] = [left, right].map(|term| self.read_field(term, Tag::Struct, 1));
        let both = self.asm.ins().bor(first, other);
        let (are_immediate, compare) = (self.asm.has_low_bits(both, 3, 0), self.asm.sibling());
        self.asm.branch(are_immediate, (compare, &[]), (done, &[]));
        self.asm.enter(compare);
        let is_same = self.asm.compare(IntCC::Equal, first, other);
        self.require(is_same, &differ);
        self.asm.jump(done, &[]);
        self.asm.enter(done);
    }

    pub(super) fn unify_in_engine(&mut self, function: usize, left: Term, right: Term) {
        self.make_guard_real();
        let args = [self.cell(left), self.cell(right)];
        let live = self.live_at(Stop::At(self.at, Phase::Step), self.state.guard);
        let status = self.call_engine(function, &args, &live);
        self.check_status(status, Self::fail, Self::leave);
        self.go_on(0);
    }
}
