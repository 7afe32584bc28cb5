//! Adds the clauses of a source file to the database, and finds what to warn of.

use super::indicator::{Procedure, general_head};
use super::single_sided;
use super::sources::{Frame, Loader};
use crate::builtins::args::InModule;
use crate::compile::PredId;
use crate::database::{Clause, Declarations, Definition, End, Grip, Mark, Source};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Functor, atom};

builtins! {
    /// Adds Clause, which was read in the source module, to its predicate.
    control "$store_clause"/1 => fn(m, clause: Cell) {
        let mut warnings = Vec::new();
        store(m, clause, &mut warnings)?;
        print_warnings(m, warnings)
    }

    /// Makes `Head :- Body` the only clause of its predicate. The clauses that it has, and those
    /// that files give it later, go to the predicate named Inner.
    "$wrap_predicate"/3 => fn(m, head: InModule, inner: Atom, body: Cell) {
        let procedure = Procedure::of_head(m, head.module, head.term)?;
        let outer = m.claim(procedure, &mut Vec::new())?;
        let inner = Functor::new(inner, procedure.functor.arity());
        let inner = m.db.predicate(procedure.module, inner);
        let mut wrapper = outer;
        while let Some(next) = m.db[wrapper].declarations.wrapped {
            if next == inner {
                return Ok(true);
            }
            wrapper = next;
        }
        let head = renamed(m, head.term, m.db[wrapper].functor.name());
        wrap(m, wrapper, inner)?;
        let rule = m.heap.compound(atom::NECK, &[head, body]);
        let source = m.source_frame().map(|frame| place(frame));
        m.add_clause(procedure.module, rule, source)?;
        Ok(true)
    }
}

/// For a control built-in: ends by printing `warnings`.
pub(super) fn print_warnings(m: &mut Machine, warnings: Vec<Cell>) -> Outcome {
    if warnings.is_empty() {
        return Ok(true);
    }
    let goal = warning_goal(m, warnings, atom::TRUE);
    m.continue_with(goal)
}

/// The goal that prints `warnings` and then calls `last`.
pub(super) fn warning_goal(m: &mut Machine, warnings: Vec<Cell>, last: Atom) -> Cell {
    let kind = m.atom("warning");
    warnings.into_iter().rfold(last.into(), |rest, warning| {
        let print = m.term("print_message", &[kind, warning]);
        m.heap.compound(atom::COMMA, &[print, rest])
    })
}

fn place(frame: &Frame) -> Source {
    Source { file: frame.file, line: frame.place.line as u32 }
}

/// Adds a clause that was read in the source module, and returns its predicate.
pub(super) fn store(
    m: &mut Machine,
    clause: Cell,
    warnings: &mut Vec<Cell>,
) -> Result<PredId, Raise> {
    m.enter_source_body(clause)?;
    let (module, mut clause) = m.strip_module(m.source_module(), clause);
    let translated = single_sided::translate(m, module, clause)?;
    clause = translated.unwrap_or(clause);
    let rule = m.heap.match_compound(clause, atom::NECK);
    let head = rule.map_or(clause, |[head, _]| head);
    let procedure = Procedure::of_head(m, module, head)?;
    let frame = m.source_frame().copied();

    let is_current = |&pred: &PredId| {
        let current = &m.db[pred];
        (current.module, current.functor) == (procedure.module, procedure.functor)
            && matches!(current.definition(), Definition::Static | Definition::Dynamic)
    };
    let mut pred = match frame.and_then(|frame| frame.current).filter(is_current) {
        Some(pred) => pred,
        None => begin_run(m, procedure, frame, warnings)?,
    };
    while let Some(inner) = m.db[pred].declarations.wrapped {
        pred = inner;
        let head = renamed(m, head, m.db[inner].functor.name());
        let head = m.qualified(procedure.module, head);
        clause = rule.map_or(head, |[_, body]| m.heap.compound(atom::NECK, &[head, body]));
    }
    let source = frame.as_ref().map(place);
    m.check_rule_kind(pred, translated.is_some())?;
    m.add_clause(module, clause, source)?;
    if translated.is_some() {
        m.renew_fallback(pred, source);
    }
    Ok(pred)
}

/// Facts of one predicate that follow each other, of which only the first needs any checks.
#[derive(Clone, Copy)]
pub(super) struct FactRun {
    pred: PredId,
    functor: Functor,
    file: Atom,
}

impl FactRun {
    /// The run that starts with `clause`, which went to `pred`, if that is a fact stored as it is.
    pub fn begun_by(m: &mut Machine, clause: Cell, pred: PredId) -> Option<FactRun> {
        let functor = m.heap.functor(clause).filter(|&functor| functor == m.db[pred].functor)?;
        let is_fact = !matches!(functor.name(), atom::NECK | atom::SINGLE_SIDED | atom::COLON);
        let file = m.source_frame()?.file;
        is_fact.then_some(FactRun { pred, functor, file })
    }

    #[inline]
    pub fn continues_with(self, m: &Machine, clause: Cell) -> bool {
        m.heap.functor(clause) == Some(self.functor)
    }

    /// Adds a fact that has just been read, and so is not cyclic.
    #[inline]
    pub fn add(self, m: &mut Machine, fact: Cell, line: u64) -> Result<(), Raise> {
        let (record, source) =
            (m.record_cells(fact)?, Source { file: self.file, line: line as u32 });
        m.db.add_clause(self.pred, &record, false, Some(source), End::Back);
        m.copier.recycle(record);
        Ok(())
    }
}

/// Prepares for a clause that does not follow another of its predicate.
fn begin_run(
    m: &mut Machine,
    procedure: Procedure,
    frame: Option<Frame>,
    warnings: &mut Vec<Cell>,
) -> Result<PredId, Raise> {
    let pred = m.claim(procedure, warnings)?;
    let Some(frame) = frame else { return Ok(pred) };
    let declarations = &m.db[pred].declarations;
    if !declarations.has(Mark::Multifile) {
        if declarations.extended_in == Some(frame.load) {
            if !declarations.has(Mark::Discontiguous) && m.checks_style("discontiguous") {
                let [scattered, between] =
                    [pred, frame.current.unwrap_or(pred)].map(|pred| m.predicate_indicator(pred));
                let earlier = first_place(m, pred);
                warnings.push(m.term("discontiguous", &[scattered, between, earlier]));
            }
        } else if declarations.source != Some(frame.source) && m.leading_clause(pred).is_some() {
            let (redefined, earlier) = (m.predicate_indicator(pred), first_place(m, pred));
            warnings.push(m.term("redefine_procedure", &[redefined, earlier]));
            wipe(m, pred, &frame);
        }
    }
    let mut owned = Some(pred);
    while let Some(part) = owned {
        let declarations = m.db.declare(part);
        if !declarations.has(Mark::Multifile) || declarations.source.is_none() {
            declarations.source = Some(frame.source);
        }
        declarations.extended_in = Some(frame.load);
        owned = declarations.wrapped;
    }
    if let Some(frame) = m.source_frame() {
        frame.current = Some(pred);
    }
    Ok(pred)
}

/// Removes the definition that another file made.
fn wipe(m: &mut Machine, pred: PredId, frame: &Frame) {
    let pred = m.innermost(pred);
    let stays_dynamic = m.db[pred].declarations.dynamic_in == Some(frame.load);
    m.db.abolish(pred);
    m.db.declare(pred).unmark(Mark::SingleSided);
    if stays_dynamic {
        m.db.define(pred, Definition::Dynamic);
    }
}

/// `File:Line` of the first clause, or `-`.
fn first_place(m: &mut Machine, pred: PredId) -> Cell {
    match m.first_source(pred) {
        Some(Source { file, line }) => m.qualified(file, Cell::count(line as usize)),
        None => atom::MINUS.into(),
    }
}

/// `head` without its module, under another name.
fn renamed(m: &mut Machine, head: Cell, name: Atom) -> Cell {
    let args = m.heap.args(m.strip_module(atom::USER, head).1).to_vec();
    m.heap.callable(name, &args)
}

/// Moves the clauses of `outer` to `inner`.
fn wrap(m: &mut Machine, outer: PredId, inner: PredId) -> Result<(), Raise> {
    let (module, name) = (m.db[inner].module, m.db[inner].functor.name());
    let is_dynamic = m.db[outer].definition() == Definition::Dynamic;
    m.db.abolish(inner);
    m.db.define(inner, if is_dynamic { Definition::Dynamic } else { Definition::Static });
    for clause in m.db[outer].clauses.clauses() {
        let term = clause.instantiate(&mut m.heap, m.db[outer].functor.name());
        let moved = match m.heap.match_compound(term, atom::NECK).filter(|_| clause.is_rule()) {
            Some([head, body]) => {
                let head = renamed(m, head, name);
                m.heap.compound(atom::NECK, &[head, body])
            }
            None => renamed(m, term, name),
        };
        m.add_clause(module, moved, m.db.source(&clause))?;
        m.db.erase(outer, &clause);
    }
    let source = m.source_frame().map(|frame| frame.source);
    let declarations = m.db.declare(outer);
    declarations.source = declarations.source.or(source);
    declarations.wrapped = Some(inner);
    let (source, is_single_sided) = (declarations.source, declarations.has(Mark::SingleSided));
    declarations.unmark(Mark::SingleSided);
    let declarations = m.db.declare(inner);
    *declarations = Declarations::default();
    declarations.source = source;
    if is_single_sided {
        declarations.mark(Mark::SingleSided);
    }
    Ok(())
}

impl Machine {
    /// Whether the standard keeps `module` from defining `functor`.
    pub fn is_reserved_in(&mut self, module: Atom, functor: Functor) -> bool {
        self.is_iso_builtin(functor)
            && !self.extension::<Loader>().redefined.contains(&(module, functor))
    }

    /// The predicate that the program may define under this name, which no longer means an import.
    pub(super) fn claim(
        &mut self,
        Procedure { module, functor }: Procedure,
        warnings: &mut Vec<Cell>,
    ) -> Result<PredId, Raise> {
        let pred = self.db.predicate(module, functor);
        let is_library_text = self.source_frame().is_some_and(|frame| frame.is_library);
        let definition = self.db[pred].definition();
        let is_sealed = module == atom::SYSTEM
            && !matches!(definition, Definition::Undefined | Definition::Dynamic)
            && !self.db[pred].declarations.has(Mark::Multifile);
        let is_protected = is_sealed || (self.is_reserved_in(module, functor) && !is_library_text);
        if is_protected && self.extension::<Loader>().has_booted {
            let culprit = self.indicator(functor);
            return Err(self.permission_error("modify", "static_procedure", culprit));
        }
        if let Definition::Imported(import) = definition {
            let exporter = self.db[import].module;
            if !self.is_library_module(exporter) {
                if self.db[pred].declarations.grip == Grip::Strong {
                    let culprit = self.predicate_indicator(import);
                    return Err(self.permission_error("define", "imported_procedure", culprit));
                }
                let local = self.predicate_indicator(pred);
                warnings.push(self.term("ignored_weak_import", &[local, exporter.into()]));
            }
            self.db.define(pred, Definition::Undefined);
        }
        Ok(pred)
    }

    /// The predicate that holds the clauses which the program wrote for `pred`.
    pub(super) fn innermost(&self, mut pred: PredId) -> PredId {
        while let Some(inner) = self.db[pred].declarations.wrapped {
            pred = inner;
        }
        pred
    }

    /// Where the first clause of `pred` was read.
    pub(super) fn first_source(&mut self, pred: PredId) -> Option<Source> {
        self.leading_clause(pred).and_then(|clause| self.db.source(&clause))
    }

    fn leading_clause(&mut self, pred: PredId) -> Option<Clause> {
        let pred = self.innermost(pred);
        let head = general_head(self, self.db[pred].functor);
        self.db.select(pred, &self.heap, self.heap.args(head)).cursor().next()
    }
}
