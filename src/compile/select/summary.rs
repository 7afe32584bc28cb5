//! What a clause demands of a call before it does anything else.

use std::cmp::Ordering;

use crate::compile::emit::guard_length;
use crate::compile::ir::{Clause, Item, Op, Operand, Test, Var};
use crate::compile::{BOXED_KEY, Relation, TypeTest};
use crate::term::{Cell, Functor, Tag};

/// A value that can be read from a call without unifying.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Source {
    Arg(usize),
    /// An argument of an argument, which must be known to have the clause's functor.
    Field(usize, usize),
    Int(Cell),
}

/// The first step after a clause's unifications, where that compares two sources.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub step: usize,
    pub sources: [Source; 2],
    pub relation: Relation,
}

impl Comparison {
    /// Whether the test passes if `sources` are small integers in this order; `None` if it
    /// compares something else.
    pub fn passes(&self, sources: [Source; 2], order: Ordering) -> Option<bool> {
        if self.sources == sources {
            Some(self.relation.accepts(order))
        } else {
            (self.sources == [sources[1], sources[0]])
                .then(|| self.relation.accepts(order.reverse()))
        }
    }
}

pub struct Summary {
    /// For each argument, the switch key that it must have unless it is unbound.
    pub keys: Vec<Option<Cell>>,
    pub comparison: Option<Comparison>,
    /// The first step after the unifications, where that tests the type of an argument.
    type_test: Option<(usize, TypeTest)>,
    /// Whether the guard ends in a cut.
    pub commits: bool,
    /// Whether the comparison is all of the guard.
    pub only_compares: bool,
}

impl Summary {
    pub fn of(clause: &Clause) -> Summary {
        let mut keys = vec![None; clause.arity];
        let mut fields: Vec<(Var, Source)> = Vec::new();
        let mut boxes: Vec<Var> = Vec::new();
        let unifications = clause.steps.iter().take_while(|step| step.op.is_unification()).count();
        for step in &clause.steps[..unifications] {
            let (var, key) = match step.op {
                Op::Unify(var, Operand::Const(value)) => (var, value),
                Op::Unify(var, Operand::Var(other)) if boxes.contains(&other) => (var, BOXED_KEY),
                Op::Match { var, functor, .. } => (var, functor.cell()),
                Op::Build { to, tag: Tag::Boxed, .. } => {
                    boxes.push(to);
                    continue;
                }
                _ => continue,
            };
            let Some(place @ None) = keys.get_mut(var) else { continue };
            *place = Some(key);
            if let Op::Match { args, .. } = &step.op {
                let field =
                    |(index, item): (usize, &Item)| Some((item.var()?, Source::Field(var, index)));
                fields.extend(args.iter().enumerate().take(256).filter_map(field));
            }
        }
        let source = |operand: Operand| match operand {
            Operand::Const(value) => value.as_int().map(|_| Source::Int(value)),
            Operand::Var(var) if var < clause.arity => Some(Source::Arg(var)),
            Operand::Var(var) => fields.iter().find(|field| field.0 == var).map(|field| field.1),
        };
        let (mut comparison, mut type_test) = (None, None);
        match clause.steps.get(unifications).map(|step| &step.op) {
            Some(&Op::Test(Test::Numbers(left, relation, right))) => {
                let sources = source(Operand::Var(left)).zip(source(right));
                comparison = sources.map(|pair| Comparison {
                    step: unifications,
                    sources: pair.into(),
                    relation,
                });
            }
            Some(&Op::Test(Test::Type(var, test))) => type_test = Some((var, test)),
            _ => {}
        }
        let (length, commits) = guard_length(clause);
        let only_compares = comparison.is_some() && length == 1;
        Summary { keys, comparison, type_test, commits, only_compares }
    }

    /// Whether the clause can succeed when argument `arg` is bound, and has `key` or, for `None`,
    /// a key that no clause has.
    pub fn admits(&self, arg: usize, key: Option<Cell>) -> bool {
        if self.keys[arg].is_some() && self.keys[arg] != key {
            return false;
        }
        if let Some(Comparison {
            sources: [Source::Arg(left), Source::Int(right)], relation, ..
        }) = self.comparison
            && let Some(value) = key.and_then(Cell::as_int).filter(|_| left == arg)
        {
            return relation.accepts(value.cmp(&right.int_value()));
        }
        match self.type_test.filter(|test| test.0 == arg) {
            Some((_, TypeTest::Var)) => false,
            Some((_, test)) => key.is_none_or(|key| may_have_type(key, test)),
            None => true,
        }
    }
}

fn may_have_type(key: Cell, test: TypeTest) -> bool {
    let is_compound = key.as_functor().is_some();
    match test {
        TypeTest::Var => false,
        TypeTest::Nonvar => true,
        TypeTest::Atom => key.is_atom(),
        TypeTest::Number | TypeTest::Integer => key.as_int().is_some() || key == BOXED_KEY,
        TypeTest::Float | TypeTest::String => key == BOXED_KEY,
        TypeTest::Atomic => !is_compound,
        TypeTest::Compound => is_compound,
        TypeTest::Callable => is_compound || key.is_atom(),
    }
}

pub const LIST_KEY: Cell = Functor::LIST.cell();
