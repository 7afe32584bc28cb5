//! Tests on terms: their types, their standard order, and whether they differ.

use std::cmp::Ordering;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::following::Hope;
use super::state::{Known, Term};
use crate::compile::{Relation, TypeTest};
use crate::engine::abi;
use crate::native::ops::{Operand, Reg};
use crate::native::profile::Cases;
use crate::term::{BoxKind, Cell, Tag, atom};

/// The comparison of two signed words that `relation` stands for.
pub fn condition_code(relation: Relation) -> IntCC {
    match relation {
        Relation::LESS => IntCC::SignedLessThan,
        Relation::LESS_EQUAL => IntCC::SignedLessThanOrEqual,
        Relation::GREATER => IntCC::SignedGreaterThan,
        Relation::GREATER_EQUAL => IntCC::SignedGreaterThanOrEqual,
        Relation::EQUAL => IntCC::Equal,
        _ => IntCC::NotEqual,
    }
}

impl Codegen<'_> {
    fn conclude(&mut self, passes: bool) {
        self.go_on(usize::from(!passes));
    }

    pub(super) fn has_type(&mut self, reg: Reg, test: TypeTest) {
        let term = self.reg(reg);
        let boxes = match test {
            TypeTest::Integer => Some(BoxKind::Positive..=BoxKind::Negative),
            TypeTest::Number => Some(BoxKind::Float..=BoxKind::Rational),
            TypeTest::Float => Some(BoxKind::Float..=BoxKind::Float),
            TypeTest::String => Some(BoxKind::AsciiString..=BoxKind::String),
            _ => None,
        };
        let takes_small = matches!(test, TypeTest::Integer | TypeTest::Number);
        let ends = self.follow(term, if takes_small { Hope::Tag(Tag::Int) } else { Hope::Bound });
        self.on(ends.unbound, |this, _| this.conclude(test == TypeTest::Var));
        let bound = if takes_small {
            self.on(ends.hoped, |this, _| this.conclude(true));
            ends.other
        } else {
            ends.hoped
        };
        self.on(bound, |this, term| match (boxes, test) {
            (Some(kinds), _) => this.has_box_kind(term, kinds),
            (None, TypeTest::Var | TypeTest::Nonvar) => this.conclude(test == TypeTest::Nonvar),
            (None, _) => {
                let cell = this.cell(term);
                if test != TypeTest::Atom {
                    let is_compound = this.is_compound(cell);
                    let other = this.fork(is_compound);
                    this.conclude(test != TypeTest::Atomic);
                    this.resume(other);
                    if test != TypeTest::Callable {
                        return this.conclude(test == TypeTest::Atomic);
                    }
                }
                let is_atom = this.asm.has_low_bits(cell, 0xff, Tag::Symbol as i64);
                this.require(is_atom, |this| this.conclude(false));
                this.learn(term, Known::Tag(Tag::Symbol));
                this.conclude(true);
            }
        });
    }

    fn has_box_kind(&mut self, term: Term, kinds: std::ops::RangeInclusive<BoxKind>) {
        if term.known() == Known::Float {
            return self.conclude(kinds.contains(&BoxKind::Float));
        }
        let ends = self.follow(term, Hope::Tag(Tag::Boxed));
        self.on(ends.other, |this, _| this.conclude(false));
        self.on(ends.hoped, |this, term| {
            // The lowest byte of a header tells its kind, and grows with it.
            let [first, last] =
                [kinds.start(), kinds.end()].map(|&kind| Cell::box_header(kind, 0).bits() as i64);
            let header = this.read_field(term, Tag::Boxed, 0);
            let above_first = this.asm.plus(header, -first);
            let above_first = this.asm.mask(above_first, 0xff);
            let fits =
                this.asm.compare_with(IntCC::UnsignedLessThanOrEqual, above_first, last - first);
            this.decide(fits);
        });
    }

    /// Calls a function that only reads two terms.
    fn ask_engine(&mut self, function: usize, left: Value, right: Value) -> Value {
        self.write_top();
        self.call_function(function, &[left, right], I64)
    }

    /// The two terms, with their bindings followed and their floats boxed.
    fn resolved_pair(&mut self, left: Term, right: Term) -> [Term; 2] {
        [left, right].map(|term| {
            let term = self.resolved(term);
            self.boxed(term)
        })
    }

    pub(super) fn both_small(&mut self, left: Value, right: Value) -> Value {
        let both = self.asm.ins().bor(left, right);
        self.asm.has_low_bits(both, 7, Tag::Int as i64)
    }

    /// Two words that stand as the terms do in the standard order.
    fn ordered_words(&mut self, left: Term, right: Term) -> [Value; 2] {
        let [left, right] = self.resolved_pair(left, right);
        let (a, b) = (self.cell(left), self.cell(right));
        if [left, right].iter().all(|term| term.tag() == Some(Tag::Int)) {
            return [a, b];
        }
        let are_small = self.both_small(a, b);
        if !self.node().cases.has(Cases::pair(true, false).and(Cases::OTHER)) {
            self.require(are_small, Self::miss);
            return [a, b];
        }
        let (other, done) = (self.asm.sibling(), self.asm.sibling());
        let words = [(); 2].map(|()| self.asm.param(done, I64));
        self.asm.branch(are_small, (done, &[a, b]), (other, &[]));
        self.asm.enter(other);
        let (order, zero) = (self.ask_engine(abi::compare_function(), a, b), self.asm.int(0));
        self.asm.jump(done, &[order, zero]);
        self.asm.enter(done);
        words
    }

    pub(super) fn order(&mut self, to: Reg, left: Reg, right: Reg) {
        let (left, right) = (self.reg(left), self.reg(right));
        let [a, b] = self.ordered_words(left, right);
        let mut name = self.cell(Term::Const(atom::EQUALS.into()));
        for (relation, other) in
            [(IntCC::SignedLessThan, atom::LESS), (IntCC::SignedGreaterThan, atom::GREATER)]
        {
            let (other, holds) =
                (self.cell(Term::Const(other.into())), self.asm.compare(relation, a, b));
            name = self.asm.ins().select(holds, other, name);
        }
        self.state.set(to, Term::Cell(name, Known::Tag(Tag::Symbol)));
    }

    pub(super) fn compare_terms(&mut self, left: Reg, relation: Relation, right: Operand) {
        let (left, right) = (self.reg(left), self.operand(right));
        if relation != relation.converse() {
            let [a, b] = self.ordered_words(left, right);
            let holds = self.asm.compare(condition_code(relation), a, b);
            return self.decide(holds);
        }
        let if_same = relation.accepts(Ordering::Equal);
        if let (term, Term::Const(cell)) | (Term::Const(cell), term) = (left, right) {
            let ends = self.follow(term, Hope::Const(cell));
            self.on(ends.hoped, |this, _| this.conclude(if_same));
            self.on(ends.unbound, |this, _| this.conclude(!if_same));
            return self.on(ends.other, |this, _| this.conclude(!if_same));
        }
        let [left, right] = self.resolved_pair(left, right);
        let (a, b) = (self.cell(left), self.cell(right));
        let differ = self.asm.compare(IntCC::NotEqual, a, b);
        self.require(differ, |this| this.conclude(if_same));
        if left.is_immediate() || right.is_immediate() {
            return self.conclude(!if_same);
        }
        self.require_alike(left, right, |this| this.conclude(!if_same));
        if !self.node().cases.has(Cases::DEEP.and(Cases::OTHER)) {
            return self.miss();
        }
        let are_same = self.ask_engine(abi::identity_function(), a, b);
        let holds = self.asm.compare_with(IntCC::Equal, are_same, if_same.into());
        self.decide(holds);
    }

    pub(super) fn differ(&mut self, left: Reg, right: Reg) {
        let mut terms = Vec::new();
        for reg in [left, right] {
            let Some(term) = self.expect(Operand::Reg(reg), Hope::Bound, Self::defer) else {
                return;
            };
            terms.push(self.boxed(term));
        }
        let (a, b) = (self.cell(terms[0]), self.cell(terms[1]));
        let differ = self.asm.compare(IntCC::NotEqual, a, b);
        self.require(differ, |this| this.conclude(false));
        if terms.iter().any(|term| term.is_immediate()) {
            return self.conclude(true);
        }
        self.require_alike(terms[0], terms[1], |this| this.conclude(true));
        self.look_deeper();
    }
}
