//! Selecting clauses: by the principal functor of a term, and by the order of two integers.

use std::cmp::Reverse;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, Value};

use super::Codegen;
use super::asm::TRUSTED;
use super::following::Hope;
use super::paths::Path;
use super::state::{Known, Term};
use crate::compile::{BOXED_KEY, Instr, SWITCH_HASH, switch_hash};
use crate::native::ops::{Operand, Reg, SUBJECT};
use crate::term::{Cell, Functor, Tag};

const ON_VAR: usize = 0;
const ON_LIST: usize = 1;
const DEFAULT: usize = 2;
/// More keys than this are looked up in a table.
const MAX_COMPARED_KEYS: usize = 5;

/// A key, and the successor for it.
type Case = (Cell, usize);

impl Codegen<'_> {
    fn runs_of(&self, successor: usize) -> u32 {
        self.nodes[self.node().next[successor]].runs
    }

    pub(super) fn switch(&mut self, reg: Reg, keys: &[Cell]) {
        let all = keys.iter().copied().zip(DEFAULT + 1..).chain([(Functor::LIST.cell(), ON_LIST)]);
        // While no term has gone the default way, the keys that were not seen need not be told apart.
        let has_default = self.runs_of(DEFAULT) > 0;
        let mut cases: Vec<Case> =
            all.filter(|case| has_default || self.runs_of(case.1) > 0).collect();
        let next = &self.node().next;
        cases.retain(|case| !has_default || next[case.1] != next[DEFAULT]);
        cases.sort_by_key(|case| Reverse(self.runs_of(case.1)));
        let term = self.reg(reg);
        self.sort_by_tag(term, cases, has_default);
    }

    /// Ends the path by testing for the tag of the likeliest of `cases`, and then for the others.
    fn sort_by_tag(&mut self, term: Term, mut cases: Vec<Case>, has_default: bool) {
        let kind = |key: Cell| match key.as_functor() {
            Some(Functor::LIST) => Some(Tag::List),
            Some(_) => Some(Tag::Struct),
            None => (key == BOXED_KEY).then_some(Tag::Boxed),
        };
        let Some(&(first, _)) = cases.first() else {
            let ends = self.follow(term, Hope::Bound);
            self.on(ends.hoped, |this, _| this.go_by_default(has_default));
            return self.on(ends.unbound, |this, _| this.go_on(ON_VAR));
        };
        let mut own: Vec<Case> = cases.extract_if(.., |case| kind(case.0) == kind(first)).collect();
        let hope = match kind(first) {
            Some(tag) => Hope::Tag(tag),
            None if own.len() > MAX_COMPARED_KEYS => Hope::Bound,
            None => {
                cases.extend(own.drain(1..));
                cases.sort_by_key(|case| Reverse(self.runs_of(case.1)));
                Hope::Const(first)
            }
        };
        let ends = self.follow(term, hope);
        let mut rest = ends.other;
        self.on(ends.hoped, |this, term| match hope {
            Hope::Tag(Tag::Struct) => {
                if let Known::Functor(functor) = term.known() {
                    let case = own.iter().find(|case| case.0 == functor.cell());
                    return match case {
                        Some(case) => this.go_on(case.1),
                        None => this.go_by_default(has_default),
                    };
                }
                let key = this.read_field(term, Tag::Struct, 0);
                this.search(term, key, &own);
                this.go_by_default(has_default);
            }
            Hope::Bound => {
                let key = this.cell(term);
                this.search(term, key, &own);
                rest = Some((this.suspend(), term));
            }
            _ => this.go_on(own[0].1),
        });
        self.on(ends.unbound, |this, _| this.go_on(ON_VAR));
        self.on(rest, |this, term| this.sort_by_tag(term, cases, has_default));
    }

    fn go_by_default(&mut self, has_default: bool) {
        if has_default { self.go_on(DEFAULT) } else { self.miss() }
    }

    /// Goes to the case for `key`, the key of `term`. The present path is then that of no case.
    fn search(&mut self, term: Term, key: Value, cases: &[Case]) {
        if cases.len() <= MAX_COMPARED_KEYS {
            return self.compare_keys(term, key, cases);
        }
        let mask = (2 * cases.len()).next_power_of_two() - 1;
        let (index, none) = (self.hash(key, mask), self.asm.sibling());
        let mut places = vec![Vec::new(); mask + 1];
        cases.iter().for_each(|&case| places[switch_hash(case.0) & mask].push(case));
        let block_for =
            |cases: &Vec<Case>| if cases.is_empty() { none } else { self.asm.sibling() };
        let blocks: Vec<_> = places.iter().map(block_for).collect();
        self.asm.jump_by_index(index, &blocks);
        let state = self.state.clone();
        for (block, cases) in blocks.into_iter().zip(places).filter(|place| place.0 != none) {
            self.resume(Path { block, state: state.clone() });
            self.compare_keys(term, key, &cases);
            self.asm.jump(none, &[]);
        }
        self.resume(Path { block: none, state });
    }

    fn compare_keys(&mut self, term: Term, key: Value, cases: &[Case]) {
        for &(candidate, successor) in cases {
            let is_same = self.asm.compare_with(IntCC::Equal, key, candidate.bits() as i64);
            let other = self.fork(is_same);
            match candidate.as_functor() {
                Some(functor) => _ = self.learn(term, Known::Functor(functor)),
                None => self.refine(term, Term::Const(candidate)),
            }
            self.go_on(successor);
            self.resume(other);
        }
    }

    /// `switch_hash(key) & mask`.
    fn hash(&mut self, key: Value, mask: usize) -> Value {
        let high = self.asm.shift_right(key, SWITCH_HASH.fold);
        let folded = self.asm.ins().bxor(key, high);
        let mixed = self.asm.ins().imul_imm_u(folded, SWITCH_HASH.multiplier as i64);
        let hash = self.asm.shift_right(mixed, SWITCH_HASH.shift);
        self.asm.mask(hash, mask as i64)
    }

    /// Looks the key up in the table of the instruction itself, as the run loop does.
    pub(super) fn dispatch(&mut self, reg: Reg, mask: u16, arity: Reg) {
        let (term, mut keyed) = (self.reg(reg), Vec::new());
        let mut with_key = |this: &mut Self, key: Value| {
            this.state.set(SUBJECT, Term::Cell(key, Known::Nothing));
            keyed.push(this.suspend());
        };
        let ends = self.follow(term, Hope::Tag(Tag::Struct));
        self.on(ends.unbound, |this, _| this.go_on(ON_VAR));
        self.on(ends.hoped, |this, term| {
            let key = this.read_field(term, Tag::Struct, 0);
            with_key(this, key);
        });
        self.on(ends.other, |this, term| {
            let cell = this.cell(term);
            let is_immediate = this.asm.has_low_bits(cell, 3, 0);
            this.require(is_immediate, |this| {
                let is_list = this.asm.has_low_bits(cell, 7, Tag::List as i64);
                this.require(is_list, |this| {
                    let key = this.asm.int(BOXED_KEY.bits() as i64);
                    with_key(this, key);
                });
                this.go_on(ON_LIST);
            });
            with_key(this, cell);
        });
        if keyed.is_empty() {
            return;
        }
        let mut live = self.live_in(self.at);
        live.insert(SUBJECT);
        self.meet(keyed, &live);
        let key = self.reg_cell(SUBJECT);
        let (first, again) = (self.hash(key, mask.into()), self.asm.sibling());
        let index = self.asm.param(again, I64);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let table = self.asm.address(self.node().address + size_of::<Instr>());
        let case = self.asm.element(table, index, size_of::<Instr>());
        let target = self.asm.ins().sload32(TRUSTED, case, Instr::CASE_TARGET_OFFSET);
        self.require(target, |this| this.go_on(DEFAULT));
        let found = self.asm.load(case, Instr::CASE_KEY_OFFSET);
        let is_same = self.asm.compare(IntCC::Equal, key, found);
        self.require(is_same, |this| {
            let next = this.asm.plus(index, 1);
            let next = this.asm.mask(next, mask.into());
            this.asm.jump(again, &[next]);
        });
        let entry = self.asm.element(case, target, size_of::<Instr>());
        self.transfer(entry, arity);
    }

    pub(super) fn switch_order(&mut self, left: Reg, right: Reg) {
        const OTHERWISE: usize = 3;
        let mut values = Vec::new();
        for reg in [left, right] {
            let Some(term) =
                self.expect(Operand::Reg(reg), Hope::Tag(Tag::Int), |this| this.go_on(OTHERWISE))
            else {
                return;
            };
            values.push(term);
        }
        let next = &self.node().next;
        let mut outcomes =
            [(IntCC::SignedLessThan, 0), (IntCC::Equal, 1), (IntCC::SignedGreaterThan, 2)];
        // An outcome with a successor of its own goes first, so that two with the same need no test.
        let sharers =
            |successor: usize| next[..3].iter().filter(|&&to| to == next[successor]).count();
        outcomes
            .sort_by_key(|&(_, successor)| (sharers(successor), Reverse(self.runs_of(successor))));
        let last = outcomes[2].1;
        for (relation, successor) in
            outcomes.into_iter().filter(|outcome| next[outcome.1] != next[last])
        {
            let (left, right) = (self.cell(values[0]), self.cell(values[1]));
            let holds = self.asm.compare(relation, left, right);
            let other = self.fork(holds);
            self.go_on(successor);
            self.resume(other);
        }
        self.go_on(last);
    }
}
