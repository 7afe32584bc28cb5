//! Adding, finding and removing clauses.

use super::args::{Argument, InModule, Out};
use super::load::single_sided;
use crate::compile::PredId;
use crate::database::{Clause, Definition, End, Source};
use crate::engine::{MAX_PROCEDURE_ARITY, Machine, OnMatch, Outcome, Raise};
use crate::term::{Atom, Cell, Functor, HandleKind, Number, atom};

builtins! {
    /// Adds Clause before the other clauses of its predicate. ISO 8.9.1.
    "asserta"/1 => fn(m, clause: InModule) { assert(m, clause, End::Front) }

    /// Adds Clause after the other clauses of its predicate. ISO 8.9.2.
    "assertz"/1 => fn(m, clause: InModule) { assert(m, clause, End::Back) }

    /// The same as `assertz/1`.
    "assert"/1 => fn(m, clause: InModule) { assert(m, clause, End::Back) }

    /// As `asserta/1`; Reference names the new clause.
    "asserta"/2 => fn(m, clause: InModule, reference: Out) { assert_any(m, clause, End::Front, Some(reference)) }

    /// As `assertz/1`; Reference names the new clause.
    "assertz"/2 => fn(m, clause: InModule, reference: Out) { assert_any(m, clause, End::Back, Some(reference)) }

    /// The same as `assertz/2`.
    "assert"/2 => fn(m, clause: InModule, reference: Out) { assert_any(m, clause, End::Back, Some(reference)) }

    /// Removes the first clause that unifies with Clause, and on backtracking the next. ISO 8.9.3.
    control "retract"/1 => fn(m, clause: InModule) {
        if let Some(pred) = own_dynamic(m, clause) {
            return m.match_clauses(pred, clause.term, atom::TRUE.into(), OnMatch::Erase);
        }
        let (head, body) = split_clause(m, clause)?;
        match modifiable(m, head.module, head.functor)? {
            Some(pred) => m.match_clauses(pred, head.term, body.term, OnMatch::Erase),
            None => Ok(false),
        }
    }

    /// Removes every clause whose head unifies with Head. An unknown predicate becomes dynamic.
    /// ISO 8.9.5.
    "retractall"/1 => fn(m, head: InModule) {
        let pred = match own_dynamic(m, head) {
            Some(pred) => pred,
            None => Head::in_module(m, head).and_then(|head| dynamic_predicate(m, &head))?,
        };
        m.erase_matching(pred, head.term).map(|()| true)
    }

    /// Removes the predicate Name/Arity altogether. Under `--iso` it must be dynamic. ISO 8.9.4.
    "abolish"/1 => fn(m, indicator: InModule) {
        let Some([name, arity]) = m.heap.match_compound(indicator.term, atom::SLASH) else {
            return Err(m.expected("predicate_indicator", indicator.term));
        };
        let (module, name) = m.strip_module(indicator.module, name);
        abolish(m, module, name, arity)
    }

    /// The same as `abolish(Name/Arity)`.
    "abolish"/2 => fn(m, name: InModule, arity: Cell) { abolish(m, name.module, name.term, arity) }

    /// True when `Head :- Body` is a clause; a fact has the body `true`. Under `--iso` the
    /// predicate must be dynamic. ISO 8.8.1.
    control "clause"/2 => fn(m, head: Head, body: Out) { find_clauses(m, &head, body.term, OnMatch::Nothing) }

    /// As `clause/2`, also for a static predicate under `--iso`.
    control "$clause"/2 => fn(m, head: Head, body: Cell) {
        let pred = m.db.resolve(head.module, head.functor);
        pred.map_or(Ok(false), |pred| m.match_clauses(pred, head.term, body, OnMatch::Nothing))
    }

    /// As `'$clause'/2`; Reference names the clause.
    control "$clause"/3 => fn(m, head: Head, body: Cell, reference: Cell) {
        let pred = m.db.resolve(head.module, head.functor);
        pred.map_or(Ok(false), |pred| m.match_clauses(pred, head.term, body, OnMatch::Refer(reference)))
    }

    /// As `clause/2`; Reference names the clause. Either Head or Reference must be given.
    control "clause"/3 => fn(m, head: InModule, body: Cell, reference: Cell) {
        if reference.is_var() {
            let head = Head::in_module(m, head)?;
            return find_clauses(m, &head, body, OnMatch::Refer(reference));
        }
        let Some((pred, clause)) = referenced_clause(m, reference)? else { return Ok(false) };
        let [own_head, own_body] = instantiate(m, pred, &clause);
        let home = m.db[pred].module;
        let is_seen_from_here = m.db.resolve(head.module, m.db[pred].functor) == Some(pred);
        let asks_for_module = m.heap.match_compound::<2>(head.term, atom::COLON).is_some();
        let own_head = if is_seen_from_here && !asks_for_module { own_head } else { m.qualified(home, own_head) };
        Ok(m.unify(head.term, own_head)? && m.unify(body, own_body)?)
    }

    /// Removes the clause or the recorded term that Reference names. Fails if it is gone already.
    "erase"/1 => fn(m, reference: Cell) {
        let Some((pred, clause)) = referenced_clause(m, reference)? else { return Ok(false) };
        if m.db[pred].definition() != Definition::Dynamic && is_system_module(m, m.db[pred].module) {
            return Err(static_procedure(m, pred));
        }
        m.db.erase(pred, &clause);
        Ok(true)
    }
}

/// A callable term, and the module in which it names a predicate.
struct Head {
    module: Atom,
    term: Cell,
    functor: Functor,
}

impl Head {
    #[inline]
    fn in_module(m: &mut Machine, InModule { module, term }: InModule) -> Result<Head, Raise> {
        let functor = m.heap.callable_functor(term).ok_or_else(|| m.expected("callable", term))?;
        if let Some([qualifier, _]) = m.heap.match_compound(term, atom::COLON) {
            return Err(m.expected("atom", qualifier));
        }
        if functor.arity() > MAX_PROCEDURE_ARITY {
            return Err(m.representation_error("max_procedure_arity"));
        }
        Ok(Head { module, term, functor })
    }
}

impl Argument for Head {
    const MODE: &'static str = ":";

    fn read(m: &mut Machine, term: Cell) -> Result<Head, Raise> {
        let term = InModule::read(m, term)?;
        Head::in_module(m, term)
    }
}

#[inline]
fn split_clause(m: &mut Machine, clause: InModule) -> Result<(Head, InModule), Raise> {
    let [head, body] =
        m.heap.match_compound(clause.term, atom::NECK).unwrap_or([clause.term, atom::TRUE.into()]);
    let (module, term) = m.strip_module(clause.module, head);
    Ok((Head::in_module(m, InModule { module, term })?, InModule { term: body, ..clause }))
}

/// The head and the body of a copy of `clause`.
fn instantiate(m: &mut Machine, pred: PredId, clause: &Clause) -> [Cell; 2] {
    let term = clause.instantiate(&mut m.heap, m.db[pred].functor.name());
    if clause.is_rule() {
        [m.heap.arg(term, 0), m.heap.arg(term, 1)]
    } else {
        [term, atom::TRUE.into()]
    }
}

/// The clause that `reference` names; `None` if it has been erased.
pub fn referenced_clause(
    m: &mut Machine,
    reference: Cell,
) -> Result<Option<(PredId, Clause)>, Raise> {
    match reference.as_handle().filter(|handle| handle.kind == HandleKind::Clause) {
        Some(handle) => Ok(m.db.referenced_clause(handle.id)),
        None => Err(m.expected("db_reference", reference)),
    }
}

fn is_system_module(m: &Machine, module: Atom) -> bool {
    module == atom::SYSTEM || m.atoms.text(module).starts_with('$')
}

fn static_procedure(m: &mut Machine, pred: PredId) -> Raise {
    let culprit = if m.is_iso_builtin(m.db[pred].functor) {
        m.indicator(m.db[pred].functor)
    } else {
        m.predicate_indicator(pred)
    };
    m.permission_error("modify", "static_procedure", culprit)
}

/// The predicate that `module` has or imports, if any. It is an error if that is an ISO built-in.
#[inline]
fn own_predicate(m: &mut Machine, module: Atom, functor: Functor) -> Result<Option<PredId>, Raise> {
    let own = m.db.resolve_imports(module, functor);
    if own.is_none() && m.is_reserved_in(module, functor) {
        let builtin = m.db.predicate(atom::SYSTEM, functor);
        return Err(static_procedure(m, builtin));
    }
    Ok(own)
}

/// The dynamic predicate that `module` has or imports, if any. It is an error if it is static.
#[inline]
fn modifiable(m: &mut Machine, module: Atom, functor: Functor) -> Result<Option<PredId>, Raise> {
    match own_predicate(m, module, functor)? {
        Some(pred) if m.db[pred].definition() != Definition::Dynamic => {
            Err(static_procedure(m, pred))
        }
        own => Ok(own),
    }
}

/// The predicate of a plain head, if its module has that as a dynamic one. This is the usual case,
/// and needs no other check.
#[inline(always)]
fn own_dynamic(m: &Machine, InModule { module, term }: InModule) -> Option<PredId> {
    let functor = m.heap.callable_functor(term)?;
    let is_plain = !matches!(functor.name(), atom::NECK | atom::SINGLE_SIDED | atom::COLON);
    let pred = m.db.find(module, functor).filter(|_| is_plain)?;
    (m.db[pred].definition() == Definition::Dynamic).then_some(pred)
}

/// The dynamic predicate of `head`, made if it is new.
#[inline]
fn dynamic_predicate(m: &mut Machine, head: &Head) -> Result<PredId, Raise> {
    Ok(modifiable(m, head.module, head.functor)?.unwrap_or_else(|| {
        let pred = m.db.predicate(head.module, head.functor);
        m.db.define(pred, Definition::Dynamic);
        pred
    }))
}

fn assert(m: &mut Machine, clause: InModule, end: End) -> Outcome {
    let Some(pred) = own_dynamic(m, clause) else { return assert_any(m, clause, end, None) };
    m.check_rule_kind(pred, false)?;
    m.drop_cut_cursors();
    let mut constants = [Cell::ZERO; 8];
    match flat_args(m, clause.term, &mut constants) {
        Some(args) => m.db.add_flat_fact(pred, args, end),
        None => drop(store(m, pred, clause.term, None, None, end)?),
    }
    Ok(true)
}

/// The arguments of a compound `head`, if they are all atoms and small integers and fit in `room`.
#[inline(always)]
fn flat_args<'r>(m: &Machine, head: Cell, room: &'r mut [Cell]) -> Option<&'r [Cell]> {
    let addresses = head.is_compound().then(|| m.heap.arg_addresses(head))?;
    let args = room.get_mut(..addresses.len()).filter(|args| !args.is_empty())?;
    for (arg, address) in args.iter_mut().zip(addresses) {
        *arg = Some(m.heap.deref(m.heap.get(address))).filter(|arg| !arg.is_pointer())?;
    }
    Some(args)
}

fn assert_any(m: &mut Machine, clause: InModule, end: End, reference: Option<Out>) -> Outcome {
    if let Some(given) =
        reference.as_ref().map(|reference| reference.term).filter(|term| !term.is_var())
    {
        return Err(m.uninstantiation_error(given));
    }
    let single_sided = single_sided::translate(m, clause.module, clause.term)?;
    let term = single_sided.unwrap_or(clause.term);
    let (head, body) = checked_clause(m, InModule { term, ..clause })?;
    let pred = dynamic_predicate(m, &head)?;
    m.check_rule_kind(pred, single_sided.is_some())?;
    m.drop_cut_cursors();
    let clause = store(m, pred, head.term, body, None, end)?;
    if single_sided.is_some() {
        m.renew_fallback(pred, None);
    }
    reference.map_or(Ok(true), |reference| {
        let handle = m.clause_reference(pred, &clause);
        reference.unify(m, handle)
    })
}

/// The head of a clause, and its body as it is stored unless that is `true`.
#[inline]
fn checked_clause(m: &mut Machine, clause: InModule) -> Result<(Head, Option<InModule>), Raise> {
    let (head, body) = split_clause(m, clause)?;
    if body.term == atom::TRUE.into() {
        return Ok((head, None));
    }
    Ok((head, Some(InModule { term: m.convert_body(body.term)?, ..body })))
}

#[inline(always)]
fn store(
    m: &mut Machine,
    pred: PredId,
    head: Cell,
    body: Option<InModule>,
    source: Option<Source>,
    end: End,
) -> Result<Clause, Raise> {
    let term = body.map_or(head, |body| {
        let is_at_home = body.module == m.db[pred].module;
        let body = if is_at_home { body.term } else { m.qualified(body.module, body.term) };
        m.heap.compound(atom::NECK, &[head, body])
    });
    let record = m.record_cells(term)?;
    if m.copier.kept_sharing() && !m.heap.is_acyclic(term) {
        return Err(m.representation_error("acyclic_term"));
    }
    let clause = m.db.add_clause(pred, &record, body.is_some(), source, end);
    m.copier.recycle(record);
    Ok(clause)
}

impl Machine {
    /// Appends a clause of a source text. A predicate that is not yet defined becomes static.
    pub fn add_clause(
        &mut self,
        module: Atom,
        term: Cell,
        source: Option<Source>,
    ) -> Result<PredId, Raise> {
        let (module, term) = self.strip_module(module, term);
        let (head, body) = checked_clause(self, InModule { module, term })?;
        let own = self.db.resolve_imports(head.module, head.functor);
        let pred = own.unwrap_or_else(|| self.db.predicate(head.module, head.functor));
        if matches!(self.db[pred].definition(), Definition::Builtin(_) | Definition::MetaCall) {
            return Err(static_procedure(self, pred));
        }
        store(self, pred, head.term, body, source, End::Back)?;
        if own.is_none() {
            self.db.define(pred, Definition::Static);
        }
        Ok(pred)
    }
}

fn abolish(m: &mut Machine, module: Atom, name: Cell, arity: Cell) -> Outcome {
    if name.is_var() || arity.is_var() {
        return Err(m.instantiation_error());
    }
    let (name, count) = (Atom::read(m, name)?, super::args::Integer::read(m, arity)?.0);
    let functor = match count {
        Number::Int(count @ 0..) if count as usize <= MAX_PROCEDURE_ARITY => {
            Functor::new(name, count as usize)
        }
        // The flag `max_arity` allows this many arguments, though no predicate has them.
        Number::Int(count @ 0..) if m.flags.iso && count as usize <= Functor::MAX_ARITY => {
            return Ok(true);
        }
        _ if count.compare(&Number::Int(0)).is_some_and(|order| order.is_lt()) => {
            return Err(m.domain_error("not_less_than_zero", arity));
        }
        _ => {
            return Err(m.representation_error(if m.flags.iso {
                "max_arity"
            } else {
                "max_procedure_arity"
            }));
        }
    };
    let Some(pred) = own_predicate(m, module, functor)? else { return Ok(true) };
    let is_protected = m.flags.iso || is_system_module(m, m.db[pred].module);
    if is_protected && m.db[pred].definition() != Definition::Dynamic {
        return Err(static_procedure(m, pred));
    }
    match m.db.find(module, functor).filter(|&local| local != pred) {
        Some(import) => m.db.define(import, Definition::Undefined),
        None => m.db.abolish(pred),
    }
    Ok(true)
}

fn find_clauses(m: &mut Machine, head: &Head, body: Cell, action: OnMatch) -> Outcome {
    if m.flags.iso && !body.is_var() && !body.is_callable() {
        return Err(m.type_error("callable", body));
    }
    let pred = m.db.resolve(head.module, head.functor);
    let is_private = match pred {
        Some(pred) if m.db[pred].definition() == Definition::Dynamic => false,
        Some(pred) => m.flags.iso || is_system_module(m, m.db[pred].module),
        None => m.is_iso_builtin(head.functor),
    };
    if is_private {
        let culprit = m.indicator(head.functor);
        return Err(m.permission_error("access", "private_procedure", culprit));
    }
    pred.map_or(Ok(false), |pred| m.match_clauses(pred, head.term, body, action))
}
