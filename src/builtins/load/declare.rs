//! Declarations about predicates.

use super::indicator::Procedure;
use super::sources::Loader;
use super::store::print_warnings;
use crate::builtins::args::{InModule, Out};
use crate::compile::PredId;
use crate::database::{Definition, Mark};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, atom};

builtins! {
    /// Lets a program add and remove clauses of Predicates, which fail when they have none. Like
    /// every declaration it takes `Name/Arity`, `Name//Arity`, or a list or conjunction of them.
    /// ISO 7.4.2.1.
    control "dynamic"/1 => fn(m, predicates: InModule) { declare(m, predicates, make_dynamic) }

    /// As dynamic/1: a machine has one thread.
    control "thread_local"/1 => fn(m, predicates: InModule) {
        declare(m, predicates, |m, pred| {
            m.db.declare(pred).mark(Mark::ThreadLocal);
            make_dynamic(m, pred)
        })
    }

    /// Lets the clauses of Predicates lie apart in their file. ISO 7.4.2.3.
    control "discontiguous"/1 => fn(m, predicates: InModule) {
        declare(m, predicates, |m, pred| define_with(m, pred, Mark::Discontiguous))
    }

    /// Lets several files give clauses to Predicates. ISO 7.4.2.2.
    control "multifile"/1 => fn(m, predicates: InModule) {
        declare(m, predicates, |m, pred| define_with(m, pred, Mark::Multifile))
    }

    /// Says that Predicates are called from places that a reader of the program cannot see.
    control "public"/1 => fn(m, predicates: InModule) { mark_all(m, predicates, Mark::Public) }

    /// Says that the clauses of Predicates are of no use to another process.
    control "volatile"/1 => fn(m, predicates: InModule) { mark_all(m, predicates, Mark::Volatile) }

    /// Says that Predicates are grammar rules.
    control "non_terminal"/1 => fn(m, predicates: InModule) {
        mark_all(m, predicates, Mark::NonTerminal)
    }

    /// Says which arguments of Heads mean something in the caller's module: a goal that lacks N
    /// arguments is N, a grammar is `//`, a goal with `^` is `^`, and any other such term is `:`.
    /// A call qualifies those as `Module:Term`. The rest are modes such as `+`, `-` and `?`.
    control "meta_predicate"/1 => fn(m, heads: InModule) {
        let mut warnings = Vec::new();
        for (module, head) in members(m, heads)? {
            declare_meta_args(m, module, head, &mut warnings)?;
        }
        print_warnings(m, warnings)
    }

    /// Makes the meta-calls in the clauses of Predicates run in the caller's module. Such clauses
    /// are interpreted, so prefer meta_predicate/1.
    control "module_transparent"/1 => fn(m, predicates: InModule) {
        declare(m, predicates, |m, pred| {
            m.db.make_transparent(pred);
            Ok(())
        })
    }

    /// Lets the module of Head define it although the standard has such a built-in. Any other name
    /// can be defined as it is, and the control constructs `,`, `;`, `->` and `!` cannot be.
    "redefine_system_predicate"/1 => fn(m, head: Procedure) {
        let is_control = matches!(m.atoms.text(head.functor.name()), "," | ";" | "->" | "!" | ":-");
        if is_control || head.module == atom::SYSTEM {
            let culprit = m.indicator(head.functor);
            return Err(m.permission_error("redefine", "built_in_procedure", culprit));
        }
        m.atoms.pin(head.module);
        m.atoms.pin(head.functor.name());
        m.extension::<Loader>().redefined.insert((head.module, head.functor));
        Ok(true)
    }

    /// Gives Predicates the property Name, such as `det` or `tabled`.
    control "$mark_predicates"/2 => fn(m, predicates: InModule, name: Atom) {
        let mark = mark_named(m.atoms.text(name));
        let mark = mark.ok_or_else(|| m.domain_error("predicate_property", name.into()))?;
        mark_all(m, predicates, mark)
    }

    /// Heads holds a `Module:Head` for each predicate in a declaration.
    "$declared_heads"/2 => fn(m, predicates: InModule, heads: Out) {
        let mut found = Vec::new();
        for (module, indicator) in members(m, predicates)? {
            let Procedure { module, functor } = Procedure::of_indicator(m, module, indicator)?;
            m.reserve_cells(functor.arity())?;
            let head = super::indicator::general_head(m, functor);
            found.push(m.qualified(module, head));
        }
        let found = m.heap.list(&found);
        heads.unify(m, found)
    }

    /// The predicate that `Name/Arity` or `Name//Arity` stands for.
    "$indicator"/4 => fn(m, indicator: InModule, module: Out, name: Out, arity: Out) {
        let procedure = Procedure::of_indicator(m, indicator.module, indicator.term)?;
        Ok(module.unify(m, procedure.module)?
            && name.unify(m, procedure.functor.name())?
            && arity.unify(m, Cell::count(procedure.functor.arity()))?)
    }
}

/// The mark that `predicate_property/2` calls `name`.
pub(super) fn mark_named(name: &str) -> Option<Mark> {
    Some(match name {
        "det" => Mark::Det,
        "discontiguous" => Mark::Discontiguous,
        "multifile" => Mark::Multifile,
        "non_terminal" => Mark::NonTerminal,
        "public" => Mark::Public,
        "ssu" => Mark::SingleSided,
        "tabled" => Mark::Tabled,
        "thread_local" => Mark::ThreadLocal,
        "transparent" => Mark::Transparent,
        "volatile" => Mark::Volatile,
        _ => return None,
    })
}

/// The members of nested lists and conjunctions, each with its module. Options after `as` only
/// tune tables and threads, and are dropped.
fn members(m: &mut Machine, all: InModule) -> Result<Vec<(Atom, Cell)>, Raise> {
    if !m.heap.is_acyclic(all.term) {
        return Err(m.type_error("predicate_indicator", all.term));
    }
    let with_options = m.atoms.intern("as");
    let (mut found, mut pending) = (Vec::new(), vec![(all.module, all.term)]);
    while let Some((module, term)) = pending.pop() {
        // Shared subterms can stand for any number of members.
        m.poll()?;
        m.reserve_cells(2 * found.len())?;
        let (module, term) = m.strip_module(module, term);
        let pair = m.heap.match_compound(term, atom::COMMA);
        if let Some([first, rest]) = pair.or(m.heap.match_compound(term, atom::DOT)) {
            pending.extend([(module, rest), (module, first)]);
        } else if let Some([inner, _]) = m.heap.match_compound(term, with_options) {
            pending.push((module, inner));
        } else if term != Cell::NIL {
            found.push((module, term));
        }
    }
    Ok(found)
}

fn declare(
    m: &mut Machine,
    predicates: InModule,
    action: impl Fn(&mut Machine, PredId) -> Result<(), Raise>,
) -> Outcome {
    let mut warnings = Vec::new();
    for (module, indicator) in members(m, predicates)? {
        let procedure = Procedure::of_indicator(m, module, indicator)?;
        let pred = claim_for_source(m, procedure, &mut warnings)?;
        action(m, pred)?;
        m.review_memory()?;
    }
    print_warnings(m, warnings)
}

/// A declaration gives a predicate to the file being loaded, unless another has defined it.
fn claim_for_source(
    m: &mut Machine,
    procedure: Procedure,
    warnings: &mut Vec<Cell>,
) -> Result<PredId, Raise> {
    let pred = m.claim(procedure, warnings)?;
    let source = m.source_frame().map(|frame| frame.source);
    let declarations = m.db.declare(pred);
    if !declarations.has(Mark::Multifile) {
        declarations.source = declarations.source.or(source);
    }
    Ok(pred)
}

fn mark_all(m: &mut Machine, predicates: InModule, mark: Mark) -> Outcome {
    declare(m, predicates, |m, pred| {
        m.db.declare(pred).mark(mark);
        Ok(())
    })
}

/// Marks `pred`, and makes a call to it fail where it would have been unknown.
fn define_with(m: &mut Machine, pred: PredId, mark: Mark) -> Result<(), Raise> {
    m.db.declare(pred).mark(mark);
    if m.db[pred].definition() == Definition::Undefined {
        m.db.define(pred, Definition::Static);
    }
    Ok(())
}

fn make_dynamic(m: &mut Machine, pred: PredId) -> Result<(), Raise> {
    let is_compiled =
        m.db[pred].definition() == Definition::Static && m.db[pred].clauses.count() > 0;
    if is_compiled && m.flags.iso {
        let culprit = m.predicate_indicator(pred);
        return Err(m.permission_error("modify", "static_procedure", culprit));
    }
    let frame = m.source_frame().copied();
    if m.db[pred].clauses.count() == 0 && frame.is_some() {
        m.db.declare(pred).source = frame.map(|frame| frame.source);
    }
    m.db.declare(pred).dynamic_in = frame.map(|frame| frame.load);
    m.db.define(pred, Definition::Dynamic);
    Ok(())
}

fn declare_meta_args(
    m: &mut Machine,
    module: Atom,
    head: Cell,
    warnings: &mut Vec<Cell>,
) -> Result<(), Raise> {
    let procedure = Procedure::of_head(m, module, head)?;
    let args: Vec<Cell> = m.heap.args(head).iter().map(|&arg| m.heap.deref(arg)).collect();
    let mut qualified = Vec::new();
    for (index, &arg) in args.iter().enumerate() {
        match (arg.as_int(), arg.as_atom().map(|name| m.atoms.text(name))) {
            (Some(0..=9), _) | (_, Some(":" | "^" | "//")) => qualified.push(index),
            (_, Some("+" | "-" | "?" | "*" | "@" | "++" | "--" | "!")) => {}
            _ if arg.is_var() => return Err(m.instantiation_error()),
            _ => return Err(m.domain_error("meta_argument_specifier", arg)),
        }
        arg.as_atom().into_iter().for_each(|name| m.atoms.pin(name));
    }
    let pred = claim_for_source(m, procedure, warnings)?;
    m.db.declare(pred).meta_args = Some(args.into());
    m.db.set_qualified_args(pred, qualified);
    Ok(())
}
