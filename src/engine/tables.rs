//! Walking the table of a predicate: to run its clauses, and for `clause/2` and `retract/1`.
//!
//! A choice point cannot own a cursor, since a cut drops it without a look. So cursors have a stack
//! of their own, from which those of dropped choice points are cleared later.

use super::{Machine, Outcome, Raise, stubs};
use crate::compile::{Code, Pc, PredId};
use crate::database::{Clause, Cursor, Definition, RuleCode};
use crate::term::{Cell, Handle, HandleKind, Heap, Tag, atom};

/// The clauses that the choice point at `level` has still to try.
pub struct OpenCursor {
    pub level: usize,
    pub pred: PredId,
    pub cursor: Cursor,
}

/// What to do with each clause that `match_clauses` finds.
#[derive(Clone, Copy)]
pub enum OnMatch {
    Nothing,
    Erase,
    /// Unify this with a reference to the clause.
    Refer(Cell),
}

/// The registers of `match_clauses`: head, body, reference, and whether to erase and to refer.
const MATCH_REGISTERS: usize = 5;

/// Whether copying the clause costs more than looking for a clash first.
fn is_worth_a_look(clause: &Clause) -> bool {
    clause.size() > 32
}

/// Whether the arguments of `head` are distinct plain variables. May say no for a long head.
fn is_most_general(heap: &Heap, head: Cell) -> bool {
    const MAX_ARITY: usize = 32;
    let args = heap.args(head);
    let is_new_variable = |(index, &arg): (usize, &Cell)| {
        let var = heap.deref(arg);
        var.has_tag(Tag::Var) && args[..index].iter().all(|&earlier| heap.deref(earlier) != var)
    };
    args.len() <= MAX_ARITY && args.iter().enumerate().all(is_new_variable)
}

impl Machine {
    #[inline]
    fn drop_cursors_from(&mut self, level: usize) {
        while self.cursors.last().is_some_and(|open| open.level >= level) {
            self.cursors.truncate(self.cursors.len() - 1);
        }
    }

    /// Lets go of the clauses that only choice points which were cut still hold.
    pub fn drop_cut_cursors(&mut self) {
        self.drop_cursors_from(self.choices.len());
    }

    /// The first clause of `cursor`, which has not begun. If there are more, it leaves a choice point for them.
    #[inline(always)]
    fn first_clause(
        &mut self,
        pred: PredId,
        cursor: Cursor,
        retry: Pc,
        registers: usize,
    ) -> Option<Clause> {
        self.entry_level = self.choices.len();
        // It is slow to move once it has been used, so it goes to its place first.
        let place = self.cursors.len();
        self.cursors.push(OpenCursor { level: self.entry_level, pred, cursor });
        let cursor = &mut self.cursors[place].cursor;
        cursor.begin();
        let clause = cursor.next();
        if cursor.has_more() {
            self.push_choice(retry, registers);
        } else {
            self.cursors.truncate(place);
        }
        clause
    }

    /// The next clause for the choice point that has just been taken, which is also a safe point.
    #[inline(always)]
    fn next_clause(
        &mut self,
        retry: Pc,
        registers: impl FnOnce(usize) -> usize,
    ) -> Result<Option<(PredId, Clause)>, Raise> {
        let level = self.choices.len();
        self.drop_cursors_from(level + 1);
        let Some(pred) = self.cursors.last().map(|open| open.pred) else { return Ok(None) };
        let registers = registers(self.db[pred].functor.arity());
        // The choice point goes back first, so that the collector sees that the cursor is in use.
        self.push_choice(retry, registers);
        if self.needs_attention() {
            self.safe_point_in(pred, registers)?;
        }
        let Some(open) = self.cursors.last_mut() else { return Ok(None) };
        let clause = open.cursor.next();
        if !open.cursor.has_more() {
            self.drop_cursors_from(level);
            self.drop_choices(level);
        }
        self.entry_level = level;
        Ok(clause.map(|clause| (pred, clause)))
    }

    /// Drops the cursors whose choice points are gone.
    pub(super) fn drop_stale_cursors(&mut self) {
        let is_walking =
            |alternative: Pc| [stubs::RETRY_TABLE, stubs::RETRY_CLAUSE].contains(&alternative);
        self.cursors.retain(|open| {
            self.choices.get(open.level).is_some_and(|choice| is_walking(choice.alternative))
        });
    }

    #[inline(never)]
    pub(super) fn call_table(&mut self, pred: PredId) -> Result<Pc, Raise> {
        self.drop_cut_cursors();
        if self.db.usage(pred).note_call() {
            self.settle_if_due(pred);
        }
        let arity = self.db[pred].functor.arity();
        let candidates = self.db.select(pred, &self.heap, &self.x[..arity]);
        let first = if let Some(only) = candidates.at_most_one() {
            self.entry_level = self.choices.len();
            only
        } else {
            let keys = candidates.keys();
            if let Some(count) = candidates.rows(&keys, &mut self.rows) {
                return Ok(self.try_rows(arity, count));
            }
            if let Some(only) = candidates.at_most_one_with(&keys) {
                self.entry_level = self.choices.len();
                only
            } else {
                let cursor = candidates.unbegun_cursor(keys);
                self.first_clause(pred, cursor, stubs::RETRY_TABLE, arity)
            }
        };
        match first {
            Some(clause) => self.run_clause(pred, &clause),
            None => Ok(stubs::FAIL),
        }
    }

    #[inline(never)]
    pub(super) fn retry_table(&mut self) -> Result<Pc, Raise> {
        match self.next_clause(stubs::RETRY_TABLE, |arity| arity)? {
            Some((pred, clause)) => self.run_clause(pred, &clause),
            None => Ok(stubs::FAIL),
        }
    }

    #[inline(always)]
    fn run_clause(&mut self, pred: PredId, clause: &Clause) -> Result<Pc, Raise> {
        if clause.is_rule()
            && let Some(entry) = self.rule_entry(pred, clause)
        {
            return Ok(entry);
        }
        if is_worth_a_look(clause) && !clause.may_unify(&self.heap, &self.x) {
            return Ok(stubs::FAIL);
        }
        self.running = None;
        match self.unify_head(clause, |m, index| m.x[index])? {
            None => Ok(stubs::FAIL),
            Some(_) if !clause.is_rule() => Ok(self.proceed()),
            Some(body) => self.interpret_clause(pred, clause, body),
        }
    }

    /// Unifies the head of `clause` with the arguments that `arg` gives, and returns its body.
    #[inline(always)]
    fn unify_head(
        &mut self,
        clause: &Clause,
        arg: impl Fn(&Machine, usize) -> Cell,
    ) -> Result<Option<Cell>, Raise> {
        if let Some(constants) = clause.flat_args() {
            let mut constants = constants.iter().enumerate();
            let unified = constants.all(|(index, &own)| self.unify_constant(arg(self, index), own));
            return Ok(unified.then_some(atom::TRUE.into()));
        }
        if let Some((args, shift)) = clause.load_ground_args(&mut self.heap) {
            for (index, &own) in args.iter().enumerate() {
                let given = self.heap.deref(arg(self, index));
                if given.is_var() {
                    self.bind(given, own.shifted(if own.is_pointer() { shift } else { 0 }));
                } else if !own.is_pointer() {
                    if given != own {
                        return Ok(None);
                    }
                } else if !self.unify_unchecked(given, own.shifted(shift)) {
                    return Ok(None);
                }
            }
            return Ok(Some(atom::TRUE.into()));
        }
        let copy = clause.load(&mut self.heap);
        let head = if clause.is_rule() { self.heap.arg(copy, 0) } else { copy };
        let addresses = if head.is_compound() { self.heap.arg_addresses(head) } else { 0..0 };
        for (index, address) in addresses.enumerate() {
            let (given, own) = (arg(self, index), self.heap.get(address));
            let unified = match own.is_pointer() {
                true if clause.is_ground() && self.heap.deref(given).is_var() => {
                    self.bind(self.heap.deref(given), own);
                    true
                }
                true if clause.is_ground() => self.unify_unchecked(given, own),
                true => self.unify(given, own)?,
                false => self.unify_constant(given, own),
            };
            if !unified {
                return Ok(None);
            }
        }
        Ok(Some(if clause.is_rule() { self.heap.arg(copy, 1) } else { atom::TRUE.into() }))
    }

    /// Unifies `clause` with `head`, which has its functor, and `body`.
    #[inline]
    fn unify_clause(&mut self, clause: &Clause, head: Cell, body: Cell) -> Outcome {
        let head = self.heap.deref(head);
        let first = if head.is_compound() { self.heap.open(head).1 } else { 0 };
        if is_worth_a_look(clause) && !clause.may_unify(&self.heap, self.heap.args(head)) {
            return Ok(false);
        }
        match self.unify_head(clause, |m, index| m.heap.get(first + index))? {
            Some(own_body) if own_body == body => Ok(true),
            Some(own_body) => self.unify(body, own_body),
            None => Ok(false),
        }
    }

    /// For a control built-in: unifies `head` and `body` with each clause of `pred` in turn.
    pub fn match_clauses(
        &mut self,
        pred: PredId,
        head: Cell,
        body: Cell,
        action: OnMatch,
    ) -> Outcome {
        self.match_candidates(pred, head, head, body, action)
    }

    /// As `match_clauses`, for the clauses that a call of `goal` would try.
    pub fn match_candidates(
        &mut self,
        pred: PredId,
        goal: Cell,
        head: Cell,
        body: Cell,
        action: OnMatch,
    ) -> Outcome {
        self.read_unread(pred);
        self.drop_cut_cursors();
        let candidates = self.db.select(pred, &self.heap, self.heap.args(goal));
        if let Some(only) = candidates.at_most_one().filter(|_| goal == head) {
            return only
                .map_or(Ok(false), |only| self.match_clause(pred, &only, head, body, action));
        }
        let keys = candidates.keys();
        if let Some(only) = candidates.at_most_one_with(&keys) {
            return only
                .map_or(Ok(false), |only| self.match_clause(pred, &only, head, body, action));
        }
        let cursor = candidates.unbegun_cursor(keys);
        let reference = if let OnMatch::Refer(reference) = action { Some(reference) } else { None };
        let (erases, refers) = (matches!(action, OnMatch::Erase), reference.is_some());
        self.x[..MATCH_REGISTERS].copy_from_slice(&[
            head,
            body,
            reference.unwrap_or(Cell::NIL),
            Cell::boolean(erases),
            Cell::boolean(refers),
        ]);
        match self.first_clause(pred, cursor, stubs::RETRY_CLAUSE, MATCH_REGISTERS) {
            Some(clause) => self.match_clause(pred, &clause, head, body, action),
            None => Ok(false),
        }
    }

    #[inline(never)]
    pub(super) fn retry_clause(&mut self) -> Result<Pc, Raise> {
        let Some((pred, clause)) = self.next_clause(stubs::RETRY_CLAUSE, |_| MATCH_REGISTERS)?
        else {
            return Ok(stubs::FAIL);
        };
        let [head, body, reference, erases, refers] = std::array::from_fn(|index| self.x[index]);
        let action = match [erases, refers].map(|flag| flag == Cell::boolean(true)) {
            [true, _] => OnMatch::Erase,
            [_, true] => OnMatch::Refer(reference),
            _ => OnMatch::Nothing,
        };
        let matched = self.match_clause(pred, &clause, head, body, action)?;
        Ok(if matched { self.proceed() } else { stubs::FAIL })
    }

    fn match_clause(
        &mut self,
        pred: PredId,
        clause: &Clause,
        head: Cell,
        body: Cell,
        action: OnMatch,
    ) -> Outcome {
        if !self.unify_clause(clause, head, body)? {
            return Ok(false);
        }
        match action {
            OnMatch::Nothing => {}
            OnMatch::Erase => self.db.erase(pred, clause),
            OnMatch::Refer(reference) => {
                let handle = self.clause_reference(pred, clause);
                return self.unify(reference, handle);
            }
        }
        Ok(true)
    }

    /// Erases the clauses of `pred` whose heads unify with `head`, which has its functor.
    pub fn erase_matching(&mut self, pred: PredId, head: Cell) -> Result<(), Raise> {
        self.drop_cut_cursors();
        if is_most_general(&self.heap, head) {
            self.db.erase_all(pred);
            return Ok(());
        }
        let candidates = self.db.select(pred, &self.heap, self.heap.args(head));
        if let Some(only) = candidates.at_most_one() {
            if let Some(clause) = only
                && self.head_unifies(&clause, head)?
            {
                self.db.erase(pred, &clause);
            }
            return Ok(());
        }
        let mut matching = Vec::new();
        for clause in candidates.cursor() {
            self.poll()?;
            if self.head_unifies(&clause, head)? {
                matching.push(clause);
            }
        }
        matching.iter().for_each(|clause| self.db.erase(pred, clause));
        Ok(())
    }

    fn head_unifies(&mut self, clause: &Clause, head: Cell) -> Outcome {
        let top = self.heap.top();
        let body = if clause.is_rule() { self.heap.new_var() } else { atom::TRUE.into() };
        let unifies = self.tentatively(|m| m.unify_clause(clause, head, body))?;
        self.discard_terms_from(top);
        Ok(unifies)
    }

    /// Whether a rule of `pred`, which has no code, is to be interpreted this time.
    pub(super) fn puts_off_compiling(&mut self, pred: PredId, code: &mut RuleCode) -> bool {
        let calls = if let RuleCode::Interpreted { calls } = *code { calls } else { 0 };
        if self.db.usage(pred).compiles_rule(calls) || self.is_profiling() {
            return false;
        }
        *code = RuleCode::Interpreted { calls: calls + 1 };
        true
    }

    /// Makes a dynamic predicate that is called far more often than it changes run as a static one
    /// does, until its next change. Calls that have begun then go on in the old code.
    #[cold]
    fn settle_if_due(&mut self, pred: PredId) {
        let (definition, count) = (self.db[pred].definition(), self.db[pred].clauses.count());
        let has_changed = self.db.usage(pred).has_settled();
        if definition == Definition::Dynamic && self.db.usage(pred).settles(count) {
            let code = self.compile_clauses(pred);
            // Machine code costs more, and would likely be dropped again.
            code.iter().filter(|_| has_changed).for_each(Code::slow_warm_up);
            self.count_code(&code);
            self.db.set_body(pred, code);
        }
    }

    /// The term by which a program names `clause`.
    pub fn clause_reference(&mut self, pred: PredId, clause: &Clause) -> Cell {
        self.db.keep_reference(pred, clause);
        Cell::handle(Handle { kind: HandleKind::Clause, id: clause.id() })
    }
}
