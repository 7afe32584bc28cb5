//! Watches bytecode run, and notes which instructions ran and what kinds of term they met.
//!
//! Machine code covers only what was seen, and leaves the rest to the run loop, which is watched
//! again. Notes are only ever added, so compiling again comes to an end.

use std::ops::Range;

use crate::compile::{Instr, Pc, Primitive, Reg, Way};
use crate::engine::primitives::skeleton_functor;
use crate::engine::{Machine, stubs};
use crate::term::{Cell, Functor, Map, Tag};

/// What one step has met.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct Cases(u16);

impl Cases {
    /// Two compound terms or boxes, which only the engine can unify.
    pub const DEEP: Cases = Cases(1 << 4);
    /// Anything else, which takes the most general code.
    pub const OTHER: Cases = Cases(1 << 5);

    /// With the occurs check, for binding a variable to a compound term: that it was loose, that a
    /// term held it, and that the term had to be scanned.
    pub const LOOSE: Cases = Cases(1 << 6);
    pub const HELD: Cases = Cases(1 << 7);
    pub const SCAN: Cases = Cases(1 << 8);

    /// Whether each operand is unbound or, in arithmetic, a float.
    pub const fn pair(left: bool, right: bool) -> Cases {
        Cases(1 << (left as u8 + 2 * right as u8))
    }

    pub fn has(self, cases: Cases) -> bool {
        self.0 & cases.0 != 0
    }

    /// Whether there is a pair with this on the left.
    pub fn has_left(self, left: bool) -> bool {
        self.has(Cases::pair(left, false)) || self.has(Cases::pair(left, true))
    }

    /// Those of an instruction that stand for each of its steps.
    pub fn shared(self) -> Cases {
        Cases(self.0 & (Cases::OTHER.0 | Cases::LOOSE.0 | Cases::HELD.0 | Cases::SCAN.0))
    }

    pub fn and(self, other: Cases) -> Cases {
        Cases(self.0 | other.0)
    }
}

#[derive(Clone, Copy, Default, Debug)]
pub struct Seen {
    pub runs: u32,
    pub cases: Cases,
}

#[derive(Default)]
pub struct Profile {
    /// By the address of an instruction or item, plus a small number for its further steps.
    seen: Map<usize, Seen>,
    /// Whether everything counts as seen.
    is_full: bool,
    lessons: u64,
}

impl Profile {
    /// The profile for code that is compiled before it has run: every instruction runs, on small
    /// integers and on anything else.
    pub fn full() -> Profile {
        Profile { is_full: true, ..Profile::default() }
    }

    pub fn is_full(&self) -> bool {
        self.is_full
    }

    pub fn seen(&self, address: usize) -> Seen {
        if self.is_full {
            return Seen { runs: 1, cases: Cases::pair(false, false).and(Cases::OTHER) };
        }
        self.seen.get(&address).copied().unwrap_or_default()
    }

    /// How many notes have been news.
    pub fn lessons(&self) -> u64 {
        self.lessons
    }

    pub fn note(&mut self, address: usize, cases: Cases) {
        let seen = self.seen.entry(address).or_default();
        let is_news = seen.runs == 0 || seen.cases.and(cases) != seen.cases;
        *seen = Seen { runs: seen.runs.saturating_add(1), cases: seen.cases.and(cases) };
        self.lessons += u64::from(is_news);
    }

    /// `freed` must be sorted.
    pub fn forget(&mut self, freed: &[Range<usize>]) {
        self.seen.retain(|&address, _| !super::is_in(freed, address));
    }

    /// Runs from `pc` to the next entry or the end of the clause. Returns where to go on.
    pub fn watch(&mut self, m: &mut Machine, mut pc: Pc) -> Pc {
        loop {
            match *pc.fetch() {
                Instr::Entry { way, .. } | Instr::Compiled { way, .. } if way != Way::Retry => {
                    self.note(pc.address(), Cases::default());
                    break;
                }
                Instr::Engine { .. }
                | Instr::Table { .. }
                | Instr::CallBuiltin { .. }
                | Instr::MetaCall { .. } => break,
                _ => {}
            }
            let cases = self.look(m, pc);
            let (address, ends_clause) = (pc.address(), pc.fetch().is_transfer());
            m.take_checks_made();
            pc = m.step(pc);
            let made = m.take_checks_made();
            let checks =
                [(made.loose, Cases::LOOSE), (made.held, Cases::HELD), (made.scan, Cases::SCAN)];
            self.note(
                address,
                checks.iter().filter(|check| check.0).fold(cases, |all, check| all.and(check.1)),
            );
            if pc == stubs::FAIL && m.is_in_guard() {
                pc = m.back_up();
            } else if pc == stubs::FAIL || ends_clause {
                break;
            }
        }
        pc
    }

    /// What the instruction at `pc` is about to meet.
    fn look(&mut self, m: &Machine, pc: Pc) -> Cases {
        let value = |reg: Reg| m.value(reg);
        let numbers = |left: Reg, right: Cell| number_cases(m, value(left), right);
        match *pc.fetch() {
            Instr::GetConst { reg, value: constant } => unify_cases(value(reg), constant),
            Instr::GetValue { left, right } => unify_cases(value(left), value(right)),
            Instr::GetListVars { reg, .. } | Instr::GetStructVars { reg, .. } => {
                unify_cases(value(reg), Cell::NIL)
            }
            Instr::GetListValVar { reg, head, .. } => {
                if let Some((element, _)) = m.heap.uncons(value(reg)) {
                    self.note(pc.address() + 1, unify_cases(m.heap.deref(element), value(head)));
                }
                unify_cases(value(reg), Cell::NIL)
            }
            Instr::GetList { reg } => self.look_at_items(m, pc, value(reg), Functor::LIST),
            Instr::GetStruct { reg, functor } => self.look_at_items(m, pc, value(reg), functor),
            Instr::Eval { from, .. } => numbers(from, Cell::ZERO),
            Instr::AddConst { left, .. }
            | Instr::BinaryConst { left, .. }
            | Instr::CompareConst { left, .. }
            | Instr::Apply { arity: 1, args: [left, ..], .. } => numbers(left, Cell::ZERO),
            Instr::Add { left, right, .. }
            | Instr::Subtract { left, right, .. }
            | Instr::Multiply { left, right, .. }
            | Instr::Binary { left, right, .. }
            | Instr::Compare { left, right, .. }
            | Instr::Apply { arity: 2, args: [left, right, _], .. } => numbers(left, value(right)),
            Instr::CompareTerms { left, right, .. }
            | Instr::Order { left, right, .. }
            | Instr::Differ { left, right, .. } => order_cases(value(left), value(right)),
            Instr::Primitive { primitive, args, .. } => {
                self.look_at_primitive(m, pc, primitive, args.map(value))
            }
            _ => Cases::default(),
        }
    }

    fn look_at_items(&mut self, m: &Machine, pc: Pc, term: Cell, functor: Functor) -> Cases {
        let args = if m.heap.functor(term) == Some(functor) { m.heap.args(term) } else { &[] };
        for (index, &arg) in args.iter().enumerate() {
            let item = pc.plus(1 + index);
            let other = match *item.fetch() {
                Instr::ItemConst { value } => value,
                Instr::ItemVal { reg } => {
                    let is_first = |&at: &usize| *pc.plus(1 + at).fetch() == Instr::ItemVar { reg };
                    (0..index)
                        .find(is_first)
                        .map_or_else(|| m.value(reg), |at| m.heap.deref(args[at]))
                }
                _ => continue,
            };
            self.note(item.address(), unify_cases(m.heap.deref(arg), other));
        }
        unify_cases(term, Cell::NIL)
    }

    fn look_at_primitive(
        &mut self,
        m: &Machine,
        pc: Pc,
        primitive: Primitive,
        args: [Cell; 3],
    ) -> Cases {
        let [term, name, arity] = args;
        if primitive == Primitive::Functor
            && term.is_var()
            && skeleton_functor(name, arity).is_some()
        {
            return unify_cases(term, Cell::NIL);
        }
        let Some(results) = m.primitive_results(primitive, args) else { return Cases::OTHER };
        for (step, (result, given)) in results.into_iter().flatten().enumerate() {
            self.note(pc.address() + 1 + step, unify_cases(m.heap.deref(result), given));
        }
        Cases::pair(false, false)
    }
}

/// The terms are dereferenced, here and below.
fn unify_cases(left: Cell, right: Cell) -> Cases {
    let pair = Cases::pair(left.is_var(), right.is_var());
    if left.has_tag(Tag::AttVar) || right.has_tag(Tag::AttVar) {
        Cases::OTHER
    } else if left != right && left.is_like(right) {
        pair.and(Cases::DEEP)
    } else {
        pair
    }
}

fn number_cases(m: &Machine, left: Cell, right: Cell) -> Cases {
    let is_float = |term: Cell| match m.heap.as_float(term) {
        Some(_) => Some(true),
        None => term.as_int().map(|_| false),
    };
    is_float(left).zip(is_float(right)).map_or(Cases::OTHER, |(l, r)| Cases::pair(l, r))
}

/// A pair with `true` on the left stands for anything but two small integers.
fn order_cases(left: Cell, right: Cell) -> Cases {
    let pair = Cases::pair(!left.both_small(right), false);
    if left != right && left.is_like(right) { pair.and(Cases::DEEP) } else { pair }
}
