//! Asking which predicates there are, and what they are like.

use super::declare::mark_named;
use super::indicator::{Procedure, general_head, read_arity, split_indicator};
use crate::builtins::args::{InModule, Out};
use crate::builtins::assert::referenced_clause;
use crate::compile::PredId;
use crate::database::{Definition, Mark};
use crate::engine::{MAX_PROCEDURE_ARITY, Machine, Outcome, Raise};
use crate::library::Library;
use crate::term::{Atom, Cell, Functor, Set, atom};

builtins! {
    /// True when Indicator, `Name/Arity` or `Module:Name/Arity`, is a defined predicate. Built-in
    /// predicates count only if Name is given, and never under `--iso`. ISO 8.8.2.
    control "current_predicate"/1 => fn(m, indicator: InModule) { current_predicate(m, indicator) }

    /// Module holds the definition that a call of Goal reaches. Nothing is loaded to find one.
    "$defining_module"/2 => fn(m, goal: Procedure, module: Out) {
        let Some(pred) = m.db.resolve(goal.module, goal.functor) else { return Ok(false) };
        module.unify(m, m.db[pred].module)
    }

    /// True when Goal's own module defines or imports its predicate, and that has clauses.
    "$has_own_clauses"/1 => fn(m, goal: Procedure) {
        let pred = m.db.resolve_imports(goal.module, goal.functor);
        let Some(pred) = pred else { return Ok(false) };
        m.read_unread(pred);
        Ok(m.db[pred].clauses.count() > 0)
    }

    /// Heads are those of the predicates that Module defines or imports, in order of first mention.
    "$module_heads"/2 => fn(m, module: Atom, heads: Out) {
        let functors = own_functors(m, module).into_iter();
        let all: Vec<Cell> = functors.map(|functor| general_head(m, functor)).collect();
        let all = m.heap.list(&all);
        heads.unify(m, all)
    }

    /// Heads are those of the predicates that code in Module has called for, and that are
    /// undefined.
    "$undefined_heads"/2 => fn(m, module: Atom, heads: Out) {
        let mut all = Vec::new();
        for pred in m.db.predicates() {
            if m.db[pred].module == module && m.db.resolve(module, m.db[pred].functor).is_none() {
                all.push(general_head(m, m.db[pred].functor));
            }
        }
        let all = m.heap.list(&all);
        heads.unify(m, all)
    }

    /// The definition that Goal reaches has the attribute Key, with Value; a mere mark is `true`.
    "$predicate_attribute"/3 => fn(m, goal: Procedure, key: Atom, value: Out) {
        let Some(pred) = m.db.resolve(goal.module, goal.functor) else { return Ok(false) };
        let key = m.atoms.shared_text(key);
        attribute(m, pred, &key).map_or(Ok(false), |found| value.unify(m, found))
    }

    /// The clause that Reference stands for belongs to `Module:Head`, and was read at Place, which
    /// is `File:Line` or `-`. Kind is `fact` or `rule`. Fails if it has been erased.
    "$clause_origin"/4 => fn(m, reference: Cell, predicate: Out, place: Out, kind: Out) {
        let Some((pred, clause)) = referenced_clause(m, reference)? else { return Ok(false) };
        let head = general_head(m, m.db[pred].functor);
        let head = m.qualified(m.db[pred].module, head);
        let origin = match m.db.source(&clause) {
            Some(source) => m.qualified(source.file, Cell::count(source.line as usize)),
            None => atom::MINUS.into(),
        };
        let form = m.atom(if clause.is_rule() { "rule" } else { "fact" });
        Ok(predicate.unify(m, head)? && place.unify(m, origin)? && kind.unify(m, form)?)
    }
}

fn attribute(m: &mut Machine, pred: PredId, key: &str) -> Option<Cell> {
    if key.starts_with("number_of") {
        m.read_unread(pred);
    }
    let holds = |is_true: bool| is_true.then_some(atom::TRUE.into());
    let (definition, inner) = (m.db[pred].definition(), m.innermost(pred));
    let has_clauses = matches!(definition, Definition::Static | Definition::Dynamic);
    let fallbacks = m.db[inner].declarations.fallback.iter().filter(|it| !it.is_erased()).count();
    match key {
        "dynamic" => holds(definition == Definition::Dynamic),
        "foreign" => holds(!has_clauses),
        "built_in" => holds(m.is_system_module(m.db[pred].module)),
        "iso" => {
            holds(m.is_system_module(m.db[pred].module) && m.is_iso_builtin(m.db[pred].functor))
        }
        "ssu" => holds(m.db[inner].declarations.has(Mark::SingleSided)),
        "number_of_clauses" if has_clauses => {
            Some(Cell::count(m.db[inner].clauses.count() - fallbacks))
        }
        "number_of_rules" if has_clauses => {
            let mut rules = 0;
            m.db[inner]
                .clauses
                .for_each(|it| rules += usize::from(it.is_rule() && !it.is_erased()));
            Some(Cell::count(rules - fallbacks))
        }
        "file" => Some(m.first_source(pred)?.file.into()),
        "line_count" => Some(Cell::count(m.first_source(pred)?.line as usize)),
        "source" => m.db[pred].declarations.source.map(Cell::atom),
        "meta_predicate" => {
            let args = m.db[pred].declarations.meta_args.as_deref().map(Vec::from);
            let args = args.or_else(|| built_in_meta_args(m, pred))?;
            Some(m.heap.callable(m.db[pred].functor.name(), &args))
        }
        _ => holds(m.db[pred].declarations.has(mark_named(key)?)),
    }
}

/// The declaration that a control construct or a built-in would have. The engine needs none.
fn built_in_meta_args(m: &mut Machine, pred: PredId) -> Option<Vec<Cell>> {
    let (functor, goal, any) = (m.db[pred].functor, Cell::ZERO, m.atom("?"));
    match (m.db[pred].definition(), m.atoms.text(functor.name()), functor.arity()) {
        _ if m.db[pred].module != atom::SYSTEM => None,
        (_, "," | ";" | "->" | "*->", 2) => Some(vec![goal, goal]),
        (_, "catch" | "catch_with_backtrace", 3) => Some(vec![goal, any, goal]),
        (Definition::MetaCall, _, arity) => {
            Some([Cell::count(arity - 1)].into_iter().chain(vec![any; arity - 1]).collect())
        }
        (Definition::Builtin(builtin), ..) => {
            let modes = m.builtins()[builtin as usize].params.iter().map(|&(mode, _)| mode);
            modes.clone().any(|mode| mode == ":").then(|| modes.map(|mode| m.atom(mode)).collect())
        }
        _ => None,
    }
}

fn own_functors(m: &Machine, module: Atom) -> Vec<Functor> {
    let own = m.db.predicates().filter(|&pred| m.db[pred].module == module);
    let functors = own.map(|pred| m.db[pred].functor);
    functors.filter(|&functor| m.db.resolve_imports(module, functor).is_some()).collect()
}

/// What `current_predicate/1` was given. `None` stands for a variable.
struct Pattern {
    module: Option<Atom>,
    name: Option<Atom>,
    arity: Option<usize>,
    /// How many arguments the indicator leaves out.
    hidden: usize,
    /// `[Module, Name, Arity]`.
    term: Cell,
}

impl Pattern {
    fn read(m: &mut Machine, given: InModule) -> Result<Pattern, Raise> {
        let strip_variable = |m: &Machine, module: Cell, term: Cell| {
            let qualified = m.heap.match_compound(term, atom::COLON);
            qualified
                .filter(|[module, _]| module.is_var() || module.is_atom())
                .unwrap_or([module, term])
        };
        let [module, indicator] = strip_variable(m, given.module.into(), given.term);
        if indicator.is_var() {
            let general = m.heap.most_general(Functor::new(atom::SLASH, 2));
            m.unify(indicator, general)?;
        }
        let parts =
            split_indicator(m, indicator).filter(|&(.., hidden)| hidden == 0 || !m.flags.iso);
        let Some((name, arity, hidden)) = parts else {
            return Err(m.type_error("predicate_indicator", indicator));
        };
        let [module, name] = strip_variable(m, module, name);
        if !(name.is_var() || name.is_atom()) || !(arity.is_var() || m.heap.is_integer(arity)) {
            return Err(m.type_error("predicate_indicator", indicator));
        }
        let count = if arity.is_var() { None } else { Some(read_arity(m, arity)?) };
        Ok(Pattern {
            module: module.as_atom(),
            name: name.as_atom(),
            arity: count.map(|count| count.saturating_add(hidden)),
            hidden,
            term: m.heap.list(&[module, name, arity]),
        })
    }

    /// The functors that may match in `module`.
    fn candidates(&self, m: &Machine, module: Atom) -> Vec<Functor> {
        match (self.name, self.arity) {
            (_, Some(arity)) if arity > MAX_PROCEDURE_ARITY => Vec::new(),
            (Some(name), Some(arity)) => vec![Functor::new(name, arity)],
            (Some(name), None) => {
                let known = m.db.predicates().map(|pred| m.db[pred].functor);
                let mut seen = Set::default();
                let mut named: Vec<Functor> = known
                    .filter(|&functor| functor.name() == name && seen.insert(functor))
                    .collect();
                named.sort_by_key(|&functor| m.db.resolve_imports(module, functor).is_none());
                named
            }
            (None, _) => own_functors(m, module),
        }
    }
}

fn current_predicate(m: &mut Machine, indicator: InModule) -> Outcome {
    let pattern = Pattern::read(m, indicator)?;
    let is_ground = pattern.module.and(pattern.name).and(pattern.arity).is_some();
    let mut solutions = Vec::new();
    for module in pattern.module.map_or_else(|| m.modules(), |module| vec![module]) {
        for functor in pattern.candidates(m, module) {
            let is_own = m.db.resolve_imports(module, functor).is_some();
            if (is_own || pattern.module.is_some())
                && is_current(m, module, functor)
                && let Some(arity) = functor.arity().checked_sub(pattern.hidden)
            {
                if is_ground {
                    return Ok(true);
                }
                solutions.push(m.heap.list(&[
                    module.into(),
                    functor.name().into(),
                    Cell::count(arity),
                ]));
            }
        }
    }
    m.unify_each(pattern.term, solutions)
}

fn is_current(m: &mut Machine, module: Atom, functor: Functor) -> bool {
    let is_strict = m.flags.iso && !m.is_library_module(module);
    let Some(pred) = m.db.resolve(module, functor) else {
        let mut files = Library::get().exporters(m.atoms.text(functor.name()), functor.arity());
        return !is_strict && files.any(|file| file.is_system());
    };
    let declarations = &m.db[pred].declarations;
    let is_unused_hook = declarations.has(Mark::Multifile)
        && declarations.source.is_none()
        && m.db[pred].clauses.count() == 0;
    let is_provided = m.db[pred].module != module && m.is_library_module(m.db[pred].module);
    !is_strict || !(is_unused_hook || is_provided)
}
