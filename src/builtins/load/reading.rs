//! Reads the text being loaded, and stores on the spot each clause that needs nothing more.

use super::store::{FactRun, store, warning_goal};
use crate::builtins::args::Out;
use crate::builtins::syntax::reading::Origin;
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::StreamId;
use crate::syntax::{Dialect, Variable};
use crate::term::{Atom, Cell, Functor, atom};

builtins! {
    /// Stores clauses up to a Term that Prolog must see: a directive, `end_of_file`, one with
    /// Singletons or one to expand. Names holds its `Name = Variable`. Fails after a warning.
    control "$load_plain_clauses"/3 => fn(m, term: Out, names: Out, singletons: Out) {
        load_plain_clauses(m, [term.term, names.term, singletons.term])
    }

    /// Term is the next in the text being loaded.
    "$read_source_term"/1 => fn(m, term: Out) {
        let Some(stream) = source_stream(m)? else { return Ok(false) };
        let next = read(m, stream, m.dialect(m.source_module()))?.0;
        term.unify(m, next)
    }

    /// True when Term is a grammar rule that needs nothing but its translation.
    "$is_plain_grammar_rule"/1 => fn(m, term: Cell) {
        let is_sugar = |part: Cell| part == atom::DOLLAR.into() || m.heap.functor(part) == Some(DICT_ACCESS);
        Ok(m.heap.functor(term) == Some(GRAMMAR_RULE)
            && !m.heap.subterms(term).any(is_sugar)
            && !has_expansion_hook(m, m.source_module()))
    }

    /// True when Term may not be stored or run as it is, because of its form or of a hook.
    "$needs_expansion"/1 => fn(m, term: Cell) {
        Ok(has_expansion_hook(m, m.source_module()) || has_sugar(m, term))
    }

    /// True when the calls of library(debug) are left out of the clauses of Module.
    "$omits_debugging"/1 => fn(m, module: Atom) { Ok(omits_debugging(m, module)) }
}

fn load_plain_clauses(m: &mut Machine, results: [Cell; 3]) -> Outcome {
    let Some(stream) = source_stream(m)? else { return Ok(false) };
    let (module, checks_singletons) = (m.source_module(), m.checks_style("singleton"));
    let (heap_top, mut warnings) = (m.heap.top(), Vec::new());
    let (dialect, mut has_hook) = (m.dialect(module), has_expansion_hook(m, module));
    let mut run: Option<FactRun> = None;
    loop {
        m.poll()?;
        m.review_memory()?;
        let (term, line) = read(m, stream, dialect)?;
        let has_singletons = checks_singletons && m.syntax.reader.variables().any(|v| is_lone(&v));
        let is_plain = !(has_hook
            || has_singletons
            || may_hold_sugar(&m.heap.cells()[heap_top..]) && has_sugar(m, term));
        if is_plain && let Some(run) = run.filter(|run| run.continues_with(m, term)) {
            run.add(m, term, line)?;
            m.discard_terms_from(heap_top);
            continue;
        }
        if !is_plain || !is_clause(m, term) {
            let names = m.variable_names();
            let lone = if has_singletons { m.variable_names_where(is_lone) } else { Cell::NIL };
            let [asked, found] = [results, [term, names, lone]].map(|terms| m.heap.list(&terms));
            return m.unify(asked, found);
        }
        let pred = store(m, term, &mut warnings)?;
        if !warnings.is_empty() {
            let goal = warning_goal(m, warnings, atom::FAIL);
            return m.continue_with(goal);
        }
        run = FactRun::begun_by(m, term, pred);
        m.discard_terms_from(heap_top);
        if matches!(m.db[pred].functor.name(), atom::TERM_EXPANSION | atom::GOAL_EXPANSION) {
            has_hook = has_expansion_hook(m, module);
        }
    }
}

fn source_stream(m: &mut Machine) -> Result<Option<StreamId>, Raise> {
    let Some(stream) = m.source_frame().map(|frame| frame.stream) else { return Ok(None) };
    m.text_input(Some(m.stream_term(stream))).map(Some)
}

/// The next term, and the line on which it starts.
#[inline(always)]
fn read(m: &mut Machine, stream: StreamId, dialect: Dialect) -> Result<(Cell, u64), Raise> {
    let clause = m.read_in_dialect(Origin::Stream(stream), dialect, false)?;
    m.show_load_progress(stream);
    if let Some(frame) = m.source_frame() {
        frame.place = clause.start;
    }
    let term = clause.term.map_or(atom::END_OF_FILE.into(), |term| m.heap.deref(term));
    Ok((term, clause.start.line))
}

fn is_lone(variable: &Variable) -> bool {
    variable.occurrences == 1 && !variable.name.starts_with('_')
}

fn is_clause(m: &Machine, term: Cell) -> bool {
    const OTHERS: [Functor; 4] = [
        Functor::new(atom::NECK, 1),
        Functor::new(atom::QUERY, 1),
        Functor::new(atom::END_OF_FILE, 0),
        Functor::LIST,
    ];
    m.heap.callable_functor(term).is_some_and(|functor| !OTHERS.contains(&functor))
}

const GRAMMAR_RULE: Functor = Functor::new(atom::GRAMMAR_RULE, 2);
const DICT_ACCESS: Functor = Functor::new(atom::DICT_ACCESS, 2);

/// False if a term that is made of `cells` is sure to have no sugar.
#[inline]
fn may_hold_sugar(cells: &[Cell]) -> bool {
    const SIGNS: [Cell; 3] = [GRAMMAR_RULE.cell(), DICT_ACCESS.cell(), Cell::atom(atom::DOLLAR)];
    cells.iter().any(|cell| SIGNS.contains(cell))
}

/// Whether `term` is a grammar rule, or holds `Dict.key` or the goal `$`. In the library those two
/// are data.
fn has_sugar(m: &mut Machine, term: Cell) -> bool {
    const CONJUNCTION: Functor = Functor::new(atom::COMMA, 2);
    let is_sugar = |subterm: Cell| match m.heap.functor(subterm) {
        Some(DICT_ACCESS) => true,
        Some(CONJUNCTION) => m.heap.arg(subterm, 0) == atom::DOLLAR.into(),
        _ => false,
    };
    m.heap.functor(term) == Some(GRAMMAR_RULE)
        || m.heap.subterms(term).any(is_sugar) && !m.is_library_module(m.source_module())
}

fn omits_debugging(m: &Machine, module: Atom) -> bool {
    const HOOK: Functor = Functor::new(atom::OMITTED, 2);
    m.flags.optimise
        && m.db.resolve_imports(atom::PROLOG_DEBUG, HOOK).is_some()
        && m.expansion_modules(module).contains(&atom::USER)
}

fn has_expansion_hook(m: &Machine, module: Atom) -> bool {
    const HOOKS: [Functor; 4] = [
        Functor::new(atom::TERM_EXPANSION, 2),
        Functor::new(atom::TERM_EXPANSION, 4),
        Functor::new(atom::GOAL_EXPANSION, 2),
        Functor::new(atom::GOAL_EXPANSION, 4),
    ];
    omits_debugging(m, module)
        || m.expansion_modules(module).into_iter().any(|module| {
            let mut hooks = HOOKS.iter().filter_map(|&hook| m.db.resolve_imports(module, hook));
            hooks.any(|hook| m.db[hook].clauses.count() > 0)
        })
}
