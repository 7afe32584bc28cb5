//! Taking terms apart, building them, and copying them.

use super::args::{Argument, List, Maybe, Natural, Out, PartialList, read};
use crate::engine::primitives::MAX_SKELETON_ARITY;
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Attributes, Cell, Functor, Map, Tag, View, atom};

builtins! {
    /// True when Term has the name Name and Arity arguments. ISO 8.5.1.
    "functor"/3 => fn(m, term: Cell, name: Cell, arity: Cell) {
        if !term.is_var() {
            require_arguments(m, term)?;
            return unify_functor(m, term, name, arity);
        }
        if name.is_var() || arity.is_var() {
            return Err(m.instantiation_error());
        }
        if name.is_compound() {
            return Err(m.type_error("atomic", name));
        }
        let built = match read(m, arity)? {
            Natural(0) => name,
            Natural(arity) => most_general(m, name, arity)?,
        };
        m.unify(term, built)
    }

    /// As `functor/3`, where Type, which is `atom`, `atomic`, `callable` or `compound`, tells `a`
    /// from `a()`.
    "functor"/4 => fn(m, term: Cell, name: Cell, arity: Cell, kind: Maybe<Atom>) {
        let given = kind.value.map(|kind| m.atoms.text(kind).to_owned());
        if term.is_var() {
            let built = match (read(m, arity)?, given.as_deref()) {
                (Natural(0), None) => return Err(m.instantiation_error()),
                (Natural(0), Some("atom" | "atomic" | "callable")) if name.is_atomic() => name,
                (Natural(arity), _) => most_general(m, name, arity)?,
            };
            m.unify(term, built)?;
        }
        let term = m.heap.deref(term);
        let fits = match given.as_deref() {
            Some("atom") => term.is_atom(),
            Some("atomic") => term.is_atomic(),
            Some("callable") => term.is_callable(),
            Some("compound") => term.is_compound(),
            Some(_) => return Err(m.domain_error("functor_type", kind.term)),
            None => {
                let own = if term.is_compound() { "compound" } else if term.is_atom() { "atom" } else { "atomic" };
                let own = m.atom(own);
                m.unify(kind.term, own)?
            }
        };
        Ok(fits && unify_functor(m, term, name, arity)?)
    }

    /// True when Value is the argument of Term at Position, from 1. Under `--iso` Position must be
    /// given. ISO 8.5.2.
    "arg"/3 => fn(m, position: Cell, term: Cell, value: Out) {
        if let Some(position @ 1..) = position.as_int().filter(|_| term.is_compound()) {
            let arg = m.heap.args(term).get(position as usize - 1).copied();
            return arg.map_or(Ok(false), |arg| value.unify(m, arg));
        }
        if term.is_var() || position.is_var() && m.flags.iso {
            return Err(m.instantiation_error());
        }
        let is_given = Maybe::<Natural>::read(m, position)?.value.is_some();
        if !term.is_compound() {
            return Err(m.type_error("compound", term));
        }
        if is_given {
            return Ok(false);
        }
        let goal = m.term("$each_arg", &[position, term, value.term]);
        m.defer(goal)
    }

    /// Term is compound and has Arity arguments, which `arg/3` may enumerate.
    "$enumerable_arity"/2 => fn(m, term: Cell, arity: Out) {
        let functor = m.heap.functor(term).filter(|_| !m.flags.iso);
        functor.map_or(Ok(false), |functor| arity.unify(m, Cell::count(functor.arity())))
    }

    /// True when List holds the name of Term and then its arguments. ISO 8.5.3.
    "=.."/2 => fn(m, term: Cell, list: PartialList) {
        if !term.is_var() {
            require_arguments(m, term)?;
            let args = arguments(m, term);
            if let Some((first, rest)) = m.heap.uncons(list.0) {
                return Ok(m.unify(first, name_of(m, term))? && m.unify(rest, args)?);
            }
            let parts = m.heap.cons(name_of(m, term), args);
            return m.unify(list.0, parts);
        }
        let length = list_length(m, list.0)?;
        let built = match m.heap.uncons(list.0) {
            None => return Err(m.domain_error("non_empty_list", Cell::NIL)),
            Some((name, Cell::NIL)) if name.is_atomic() => name,
            Some((name, Cell::NIL)) => return Err(m.expected("atomic", name)),
            Some((name, args)) => compound(m, name, args, length - 1)?,
        };
        m.unify(term, built)
    }

    /// True when Compound, which may have no arguments, has the name Name and Arity arguments.
    "compound_name_arity"/3 => fn(m, compound: Cell, name: Cell, arity: Cell) {
        if compound.is_compound() {
            return unify_functor(m, compound, name, arity);
        }
        if !compound.is_var() {
            return Err(m.type_error("compound", compound));
        }
        let Natural(arity) = read(m, arity)?;
        let built = most_general(m, name, arity)?;
        m.unify(compound, built)
    }

    /// True when Term, a compound that may have no arguments, has the name Name and the Arguments.
    "compound_name_arguments"/3 => fn(m, term: Cell, name: Cell, args: Cell) {
        if term.is_compound() {
            let own = arguments(m, term);
            return Ok(m.unify(name, name_of(m, term))? && m.unify(args, own)?);
        }
        if !term.is_var() {
            return Err(m.type_error("compound", term));
        }
        let arity = list_length(m, args)?;
        let built = compound(m, name, args, arity)?;
        m.unify(term, built)
    }

    /// Copy is Term with fresh variables, which have copies of the attributes. ISO 8.5.4.
    "copy_term"/2 => fn(m, term: Cell, copy: Out) { rename(m, term, Attributes::Keep, &copy) }

    /// As `copy_term/2`, but the fresh variables have no attributes.
    "copy_term_nat"/2 => fn(m, term: Cell, copy: Out) { rename(m, term, Attributes::Drop, &copy) }

    /// As `copy_term/2`, but even a ground term is copied, so `setarg/3` on one leaves the other.
    "duplicate_term"/2 => fn(m, term: Cell, copy: Out) {
        let duplicate = m.duplicate(term)?;
        copy.unify(m, duplicate)
    }

    /// Vars lists the variables of Term, from left to right, each once. ISO 8.5.5.
    "term_variables"/2 => fn(m, term: Cell, vars: Out) {
        if m.flags.iso {
            PartialList::read(m, vars.term)?;
        }
        let found = m.heap.list_with_tail(m.heap.variables(term), Cell::NIL);
        vars.unify(m, found)
    }

    /// As `term_variables/2`, with a list that ends in Tail.
    "term_variables"/3 => fn(m, term: Cell, vars: Out, tail: Cell) {
        let found = m.heap.list_with_tail(m.heap.variables(term), tail);
        vars.unify(m, found)
    }

    /// Vars lists the variables that occur just once in Term.
    "term_singletons"/2 => fn(m, term: Cell, vars: Out) {
        let found = m.heap.list_with_tail(singletons(m, term), Cell::NIL);
        vars.unify(m, found)
    }

    /// Var is the first variable in Term. Fails if Term is ground.
    "nonground"/2 => fn(m, term: Cell, var: Out) {
        let first = m.heap.subterms(term).find(|subterm| subterm.is_var());
        first.map_or(Ok(false), |first| var.unify(m, first))
    }

    /// Binds the variables of Term to `'$VAR'(N)`, with N from Start up to but not including End.
    "numbervars"/3 => fn(m, term: Cell, start: i64, end: Out) {
        let mut next = start;
        for var in m.heap.variables(term) {
            let number = m.heap.integer(next);
            let numbered = m.heap.compound(atom::NUMBERED_VAR, &[number]);
            m.unify(var, numbered)?;
            next = next.checked_add(1).ok_or_else(|| m.representation_error("int64_t"))?;
        }
        let next = m.heap.integer(next);
        end.unify(m, next)
    }

    /// Hash is a small integer that is the same for equal terms, in every run. It stays unbound
    /// if Term is not ground.
    "term_hash"/2 => fn(m, term: Cell, hash: Out) {
        if !m.heap.is_ground(term) {
            return Ok(true);
        }
        hash.unify(m, Cell::int((variant_hash(m, term) >> 40) as i64))
    }

    /// Hash is an atom of hexadecimal digits that is the same for terms that are variants.
    "variant_hash"/2 => fn(m, term: Cell, hash: Out) {
        let digits = m.atom(&format!("{:016x}", variant_hash(m, term)));
        hash.unify(m, digits)
    }
}

#[inline(always)]
fn name_of(m: &Machine, term: Cell) -> Cell {
    m.heap.functor(term).map_or(term, |functor| functor.name().into())
}

/// The list of the arguments of the dereferenced `term`.
#[inline]
fn arguments(m: &mut Machine, term: Cell) -> Cell {
    let addresses = if term.is_compound() { m.heap.arg_addresses(term) } else { 0..0 };
    addresses.rfold(Cell::NIL, |list, address| m.heap.cons(m.heap.get(address), list))
}

fn unify_functor(m: &mut Machine, term: Cell, name: Cell, arity: Cell) -> Outcome {
    Ok(m.unify(name, name_of(m, term))? && m.unify(arity, Cell::count(m.heap.args(term).len()))?)
}

/// `a()` has no place where `a` stands for a term with no arguments.
#[inline(always)]
fn require_arguments(m: &mut Machine, term: Cell) -> Result<(), Raise> {
    match m.heap.functor(term) {
        Some(functor) if functor.arity() == 0 => {
            Err(m.domain_error("compound_non_zero_arity", term))
        }
        _ => Ok(()),
    }
}

#[inline(always)]
fn checked_functor(m: &mut Machine, name: Cell, arity: usize) -> Result<Functor, Raise> {
    let name = Atom::read(m, name)?;
    if arity > Functor::MAX_ARITY {
        return Err(if m.flags.iso {
            m.representation_error("max_arity")
        } else {
            m.resource_error("memory")
        });
    }
    if arity > MAX_SKELETON_ARITY {
        m.reserve_cells(arity)?;
    }
    Ok(Functor::new(name, arity))
}

#[inline(always)]
fn most_general(m: &mut Machine, name: Cell, arity: usize) -> Result<Cell, Raise> {
    checked_functor(m, name, arity).map(|functor| m.heap.most_general(functor))
}

/// The length of what must be a proper list.
#[inline(always)]
fn list_length(m: &mut Machine, list: Cell) -> Result<usize, Raise> {
    let shape = m.heap.list_shape(list);
    if shape.is_proper() { Ok(shape.length) } else { List::read(m, list).map(|list| list.0.len()) }
}

/// The term whose arguments are the `arity` elements of the list `args`.
#[inline(always)]
fn compound(m: &mut Machine, name: Cell, mut args: Cell, arity: usize) -> Result<Cell, Raise> {
    let term = most_general(m, name, arity)?;
    for address in m.heap.arg_addresses(term) {
        let Some((arg, rest)) = m.heap.uncons(args) else { break };
        m.heap.set(address, arg);
        args = rest;
    }
    Ok(term)
}

fn rename(m: &mut Machine, term: Cell, attributes: Attributes, copy: &Out) -> Outcome {
    let renamed = m.rename(term, attributes)?;
    copy.unify(m, renamed)
}

fn singletons(m: &Machine, term: Cell) -> Vec<Cell> {
    // Entering each subterm up to twice counts every variable up to two, even through sharing.
    let mut uses: Map<Cell, u8> = Map::default();
    let mut pending = vec![term];
    while let Some(subterm) = pending.pop().map(|cell| m.heap.deref(cell)) {
        if subterm.is_atomic() {
            continue;
        }
        let count = uses.entry(subterm).or_default();
        if *count < 2 {
            *count += 1;
            pending.extend(m.heap.args(subterm));
        }
    }
    m.heap.variables(term).into_iter().filter(|var| uses[var] == 1).collect()
}

/// Hashes the first nodes of the tree, so that it ends on cyclic terms and ignores sharing.
fn variant_hash(m: &Machine, term: Cell) -> u64 {
    const HASHED_NODES: usize = 1 << 20;
    const HASHED_BYTES: usize = 1 << 28;
    let hasher = ahash::RandomState::with_seeds(1, 2, 3, 4);
    let mut numbers: Map<Cell, usize> = Map::default();
    let (mut hash, mut pending) = (0, vec![std::slice::from_ref(&term)]);
    let mut bytes = 0;
    for _ in 0..HASHED_NODES {
        let Some([first, rest @ ..]) = pending.pop().filter(|_| bytes < HASHED_BYTES) else {
            break;
        };
        pending.extend(Some(rest).filter(|rest| !rest.is_empty()));
        let subterm = m.heap.deref(*first);
        bytes += match m.heap.callable_functor(subterm) {
            Some(functor) => m.atoms.text(functor.name()).len(),
            None if subterm.has_tag(Tag::Boxed) => size_of_val(m.heap.box_cells(subterm)),
            None => 0,
        };
        hash = match m.heap.view(subterm) {
            View::Var(var) => {
                let count = numbers.len();
                hasher.hash_one((hash, Tag::Var as u8, *numbers.entry(var).or_insert(count)))
            }
            View::Atom(name) => hasher.hash_one((hash, m.atoms.text(name))),
            View::Compound(functor, args) => {
                pending.extend(Some(args).filter(|args| !args.is_empty()));
                hasher.hash_one((hash, m.atoms.text(functor.name()), args.len()))
            }
            _ if subterm.has_tag(Tag::Boxed) => hasher.hash_one((hash, m.heap.box_cells(subterm))),
            _ => hasher.hash_one((hash, subterm)),
        };
    }
    hash
}
