//! Finds what a call means on its first use, and compiles that if need be.

use super::{Kind, Machine, Raise};
use crate::compile::{ClauseText, Code, Linker, Pc, PredId, compile_predicate, compile_rule};
use crate::database::{Clause, Definition, Mark, RuleCode, Stub};
use crate::term::{Atom, Atoms, Functor, Record, atom};

/// Larger predicates stay in their table, whose indexes are made on demand and for any argument.
const MAX_COMPILED_FACTS: usize = 64;
const MAX_COMPILED_CLAUSES: usize = 1024;
/// A larger fact is quicker to copy from its record than to build.
const MAX_COMPILED_FACT_CELLS: usize = 1024;

impl Machine {
    #[inline(never)]
    pub(super) fn resolve(&mut self, pred: PredId) -> Result<Pc, Raise> {
        let (module, functor) = (self.db[pred].module, self.db[pred].functor);
        let Some(target) = self.db.resolve(module, functor) else { return self.undefined(pred) };
        let entry = match self.db[target].definition() {
            Definition::Builtin(_) => self.db[pred].stub(Stub::Builtin),
            Definition::MetaCall => self.db[pred].stub(Stub::MetaCall),
            _ if !self.db[target].qualified_args().is_empty() => self.db[pred].stub(Stub::Qualify),
            _ if self.db[target].declarations.has(Mark::Transparent) => {
                return Ok(self.call_transparent(pred));
            }
            _ => self.body(target),
        };
        self.db.link(pred, target, entry);
        Ok(entry)
    }

    /// Leaves it to `'$undefined'/2` to load the predicate or to complain.
    fn undefined(&mut self, pred: PredId) -> Result<Pc, Raise> {
        let handler = Functor::new(self.atoms.permanent("$undefined"), 2);
        if self.db.resolve(atom::SYSTEM, handler).is_none() {
            self.running = None;
            let culprit = self.predicate_indicator(pred);
            return Err(self.existence_error("procedure", culprit));
        }
        let goal = self.goal_from_registers(self.db[pred].functor);
        let goal = self.heap.compound(handler.name(), &[self.db[pred].module.into(), goal]);
        Ok(self.goal_entry(atom::SYSTEM, goal))
    }

    /// Leaves it to `@/2` to run the clauses in the caller's module.
    fn call_transparent(&mut self, pred: PredId) -> Pc {
        let (module, goal) =
            (self.db[pred].module, self.goal_from_registers(self.db[pred].functor));
        let goal = self.qualified(module, goal);
        let goal = self.term("@", &[goal, module.into()]);
        self.goal_entry(atom::SYSTEM, goal)
    }

    /// Puts the caller's module on the goal arguments of a meta-predicate, and enters it.
    #[inline(never)]
    pub(super) fn qualify(&mut self, pred: PredId) -> Pc {
        let (module, target) = (self.db[pred].module, self.db[pred].target);
        for position in 0..self.db[target].qualified_args().len() {
            let index = self.db[target].qualified_args()[position];
            let arg = self.heap.deref(self.x[index]);
            if self.heap.functor(arg) != Some(Functor::new(atom::COLON, 2)) {
                self.capture(arg);
                self.x[index] = self.qualified(module, arg);
            }
        }
        self.body(target)
    }

    /// Where the clauses of `pred` start.
    fn body(&mut self, pred: PredId) -> Pc {
        self.db[pred].body().unwrap_or_else(|| {
            let code = self.compile_whole(pred);
            self.count_code(&code);
            self.db.set_body(pred, code)
        })
    }

    #[cold]
    fn compile_whole(&mut self, pred: PredId) -> Option<Code> {
        self.read_unread(pred);
        let predicate = &self.db[pred];
        if predicate.definition() != Definition::Static
            || predicate.clauses.count() > MAX_COMPILED_CLAUSES
        {
            return None;
        }
        self.compile_clauses(pred)
    }

    pub(super) fn compile_clauses(&mut self, pred: PredId) -> Option<Code> {
        let predicate = &self.db[pred];
        let (module, clauses) = (predicate.module, predicate.clauses.clauses());
        let facts = || clauses.iter().filter(|clause| !clause.is_rule());
        if facts().count() == clauses.len() && clauses.len() > MAX_COMPILED_FACTS
            || facts().any(|fact| fact.size() > MAX_COMPILED_FACT_CELLS)
        {
            return None;
        }
        let name = predicate.functor.name();
        let terms: Vec<Record> = clauses.iter().map(|clause| clause.record(name)).collect();
        let text = |(term, clause): (_, &Clause)| ClauseText { term, is_rule: clause.is_rule() };
        let texts: Vec<ClauseText<'_>> = terms.iter().zip(&clauses).map(text).collect();
        self.may_compile(&terms).then(|| compile_predicate(self, module, &texts).ok()).flatten()
    }

    /// Where a rule of a table starts; `None` if it is to be interpreted.
    #[inline]
    pub(super) fn rule_entry(&mut self, pred: PredId, clause: &Clause) -> Option<Pc> {
        let place = clause.code()?;
        match &*place.borrow() {
            RuleCode::Compiled(code) => return Some(code.at(0)),
            RuleCode::TooLarge => return None,
            RuleCode::NotCompiled | RuleCode::Interpreted { .. } => {}
        }
        if self.puts_off_compiling(pred, &mut place.borrow_mut()) {
            return None;
        }
        let (module, term) = (self.db[pred].module, &clause.record(self.db[pred].functor.name()));
        let (fits, text) = (self.may_compile([term]), ClauseText { term, is_rule: true });
        let code = fits.then(|| compile_rule(self, module, text).ok()).flatten();
        self.count_code(&code);
        let entry = code.as_ref().map(|code| code.at(0));
        place.replace(code.map_or(RuleCode::TooLarge, RuleCode::Compiled));
        if clause.is_erased() {
            self.db.discard_rule_code(clause);
        }
        entry
    }
}

impl Linker for Machine {
    fn atoms(&mut self) -> &mut Atoms {
        &mut self.atoms
    }

    fn predicate(&mut self, module: Atom, functor: Functor) -> PredId {
        self.db.predicate(module, functor)
    }

    fn is_builtin(&mut self, module: Atom, functor: Functor) -> bool {
        self.db.inline_builtin(module, functor)
    }

    fn deterministic_builtin(&mut self, module: Atom, functor: Functor) -> Option<u16> {
        let target = self.db.resolve(module, functor)?;
        let Definition::Builtin(builtin) = self.db[target].definition() else { return None };
        // The profiler sees only calls.
        let is_watched = self.is_profiling() && !self.atoms.text(functor.name()).starts_with('$');
        let is_inline = self.builtins[builtin as usize].kind == Kind::Det && !is_watched;
        (is_inline && self.is_builtin(module, functor)).then_some(builtin)
    }

    fn warm_up(&self) -> Option<u32> {
        self.tiering.warm_up()
    }

    fn is_profiling(&self) -> bool {
        Machine::is_profiling(self)
    }

    fn function(&self, functor: Functor) -> Option<u8> {
        self.arithmetic.function(functor)
    }
}
