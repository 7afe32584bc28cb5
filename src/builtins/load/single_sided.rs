//! Rules with `=>`, whose heads match a call without binding it.
//!
//! `p(f(X), X), G => B` becomes `p(A, Y) :- nonvar(A), A = f(X), X == Y, G, !, B`. After the last
//! rule comes a clause that raises an existence error.

use super::indicator::{Procedure, general_head};
use crate::compile::PredId;
use crate::database::{End, Mark, Source};
use crate::engine::{Machine, Raise};
use crate::term::{Atom, Attributes, Cell, Set, atom};

/// The ordinary clause that means the same as `rule`, if that is a `=>` rule.
#[inline]
pub fn translate(m: &mut Machine, module: Atom, rule: Cell) -> Result<Option<Cell>, Raise> {
    match m.heap.match_compound(rule, atom::SINGLE_SIDED) {
        Some([left, body]) => translate_parts(m, module, rule, left, body).map(Some),
        None => Ok(None),
    }
}

fn translate_parts(
    m: &mut Machine,
    module: Atom,
    rule: Cell,
    left: Cell,
    body: Cell,
) -> Result<Cell, Raise> {
    if !m.heap.is_acyclic(rule) {
        return Err(m.representation_error("acyclic_term"));
    }
    let guarded = m.heap.match_compound(left, atom::COMMA);
    let head = guarded.map_or(left, |[head, _]| head);
    let procedure = Procedure::of_head(m, module, head)?;
    let mut matcher = Matcher::default();
    let head = matcher.open(m, m.strip_module(module, head).1);
    while let Some((actual, pattern)) = matcher.pending.pop() {
        matcher.test(m, actual, pattern);
    }
    let mut goals = matcher.goals;
    goals.extend(guarded.map(|[_, guard]| guard));
    goals.push(atom::CUT.into());
    let body =
        goals.into_iter().rfold(body, |rest, goal| m.heap.compound(atom::COMMA, &[goal, rest]));
    let head = m.qualified(procedure.module, head);
    Ok(m.heap.compound(atom::NECK, &[head, body]))
}

#[derive(Default)]
struct Matcher {
    /// The variables of the head that already stand for a part of the call.
    seen: Set<Cell>,
    /// Parts of the call, each with the pattern that it is still to match.
    pending: Vec<(Cell, Cell)>,
    goals: Vec<Cell>,
}

impl Matcher {
    /// `pattern` with a distinct variable for each argument.
    fn open(&mut self, m: &mut Machine, pattern: Cell) -> Cell {
        let Some(functor) = m.heap.functor(pattern) else { return pattern };
        let mut args = m.heap.args(pattern).to_vec();
        let later = self.pending.len();
        for arg in &mut args {
            let part = m.heap.deref(*arg);
            if !(part.is_var() && self.seen.insert(part)) {
                *arg = m.heap.new_var();
                self.pending.push((*arg, part));
            }
        }
        self.pending[later..].reverse();
        m.heap.compound(functor.name(), &args)
    }

    fn test(&mut self, m: &mut Machine, actual: Cell, pattern: Cell) {
        if pattern.is_compound() {
            let opened = self.open(m, pattern);
            self.goals.push(m.term("nonvar", &[actual]));
            self.goals.push(m.heap.compound(atom::EQUALS, &[actual, opened]));
        } else {
            self.goals.push(m.heap.compound(atom::IDENTICAL, &[actual, pattern]));
        }
    }
}

impl Machine {
    /// Raises an error if `pred` has `=>` rules and is to get an ordinary clause, or the reverse.
    #[inline]
    pub fn check_rule_kind(&mut self, pred: PredId, is_single_sided: bool) -> Result<(), Raise> {
        if self.db[pred].declarations.has(Mark::SingleSided) == is_single_sided {
            return Ok(());
        }
        if self.db[pred].clauses.count() == 0 {
            self.db.declare(pred).unmark(Mark::SingleSided);
            return Ok(());
        }
        let culprit = self.predicate_indicator(pred);
        let raise = self.permission_error("assert", "procedure", culprit);
        Err(self.with_message(raise, "it cannot have both => rules and ordinary clauses"))
    }

    /// Puts the clause that raises the error after the rule that `pred` has just been given.
    pub fn renew_fallback(&mut self, pred: PredId, source: Option<Source>) {
        if let Some(old) = self.db.declare(pred).fallback.take() {
            self.db.erase(pred, &old);
        }
        let head = general_head(self, self.db[pred].functor);
        let culprit = match self.db[pred].module {
            atom::USER => head,
            home => self.qualified(home, head),
        };
        let indicator = self.predicate_indicator(pred);
        let raise = self.term("$no_matching_rule", &[culprit, indicator]);
        let rule = self.heap.compound(atom::NECK, &[head, raise]);
        let rule = self.record_whole(rule, Attributes::Drop);
        let fallback = self.db.add_clause(pred, rule.cells(), true, source, End::Back);
        let declarations = self.db.declare(pred);
        declarations.mark(Mark::SingleSided);
        declarations.fallback = Some(fallback);
    }
}
