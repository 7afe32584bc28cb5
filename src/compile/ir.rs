//! The intermediate form: a clause as a list of flat steps over numbered variables.
//!
//! It says nothing of registers or frames, so that any back end can start from it. The first
//! variables are the arguments. A variable that a step mentions for the first time on its path is
//! new, and that step gives it its value.

use std::rc::Rc;

use super::instr::{IntOp, PredId, Primitive, Relation, TypeTest};
use super::set_bits;
use crate::term::{Cell, Functor, Tag};

pub type Var = usize;

#[derive(Clone)]
pub struct Clause {
    pub arity: usize,
    /// The variable that the clause's own cuts go back to. No step defines it yet.
    pub cut_level: Var,
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub struct Step {
    pub op: Op,
    /// The variables that a later step on some path mentions.
    pub needed_after: VarSet,
    /// Which argument of the next call a variable is.
    pub targets: Rc<[(Var, usize)]>,
}

impl From<Op> for Step {
    fn from(op: Op) -> Step {
        Step { op, needed_after: VarSet::default(), targets: Rc::default() }
    }
}

/// A variable, or an atom or small integer.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Operand {
    Var(Var),
    Const(Cell),
}

impl Operand {
    pub fn var(self) -> Option<Var> {
        if let Operand::Var(var) = self { Some(var) } else { None }
    }
}

/// One cell of a term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Item {
    Var(Var),
    Const(Cell),
    /// Counted from the first cell of the same `Op::Build`.
    Pointer(Cell),
}

impl Item {
    pub fn var(self) -> Option<Var> {
        if let Item::Var(var) = self { Some(var) } else { None }
    }
}

#[derive(Clone)]
pub enum Op {
    Unify(Var, Operand),
    /// Unifies `var` with a compound term whose arguments are variables and constants.
    Match {
        var: Var,
        functor: Functor,
        args: Vec<Item>,
    },
    /// Builds a whole term in the new variable `to`.
    Build {
        to: Var,
        tag: Tag,
        cells: Vec<Item>,
    },
    /// Gives the new variable `to` the value of an expression.
    Eval {
        to: Var,
        from: Var,
    },
    /// Gives the new variable `to` the result of an evaluable function.
    Apply {
        to: Var,
        function: u8,
        op: Option<IntOp>,
        args: Vec<Operand>,
    },
    /// Gives the new variable `to` the atom that `compare/3` would.
    Order {
        to: Var,
        args: [Operand; 2],
    },
    Test(Test),
    /// Runs a deterministic built-in.
    Builtin {
        pred: PredId,
        builtin: u16,
        primitive: Option<Primitive>,
        args: Vec<Operand>,
    },
    Call {
        pred: PredId,
        args: Vec<Operand>,
    },
    /// Gives the new variable `to` the number of choice points, less `less`.
    Level {
        to: Var,
        less: u8,
    },
    Cut(Var),
    SoftCut(Var),
    Fail,
    Branch(Branch),
}

#[derive(Clone, Copy)]
pub enum Test {
    Numbers(Var, Relation, Operand),
    Terms(Var, Relation, Operand),
    Type(Var, TypeTest),
    Differ(Var, Var),
}

/// A chain of alternatives and conditions. The last arm has no way out to another.
#[derive(Clone)]
pub struct Branch {
    pub arms: Vec<Arm>,
    /// The variables that the arms which can succeed mention.
    pub mentioned: VarSet,
}

#[derive(Clone)]
pub struct Arm {
    pub exit: Exit,
    /// The steps whose failure leads to the next arm, for the exits that have them.
    pub condition: Vec<Step>,
    pub body: Vec<Step>,
    /// The variables that this arm, the arms after it, or what follows the branch mentions.
    pub needed_before: VarSet,
}

/// How control gets from an arm to the next.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Exit {
    /// The condition binds nothing, so a failing test just jumps.
    Jump,
    /// The condition calls nothing, so it runs as a guard.
    Guard,
    /// By backtracking. A condition is part of the body, and ends in a cut.
    Choice,
    None,
}

impl Op {
    /// Visits the variables of a step that is not a branch.
    pub fn for_each_var(&self, visit: impl FnMut(Var)) {
        let none: &[Operand] = &[];
        let (vars, operands, items): ([Option<Var>; 2], &[Operand], &[Item]) = match self {
            Op::Unify(var, other)
            | Op::Test(Test::Numbers(var, _, other) | Test::Terms(var, _, other)) => {
                ([Some(*var), other.var()], none, &[])
            }
            Op::Match { var, args: items, .. } | Op::Build { to: var, cells: items, .. } => {
                ([Some(*var), None], none, items)
            }
            Op::Eval { to: var, from: other } | Op::Test(Test::Differ(var, other)) => {
                ([Some(*var), Some(*other)], none, &[])
            }
            Op::Apply { to, args, .. } => ([Some(*to), None], args, &[]),
            Op::Order { to, args } => ([Some(*to), None], args, &[]),
            Op::Builtin { args, .. } | Op::Call { args, .. } => ([None; 2], args, &[]),
            Op::Test(Test::Type(var, _))
            | Op::Level { to: var, .. }
            | Op::Cut(var)
            | Op::SoftCut(var) => ([Some(*var), None], none, &[]),
            Op::Fail | Op::Branch(_) => ([None; 2], none, &[]),
        };
        let operands = operands.iter().filter_map(|operand| operand.var());
        let items = items.iter().filter_map(|item| item.var());
        vars.into_iter().flatten().chain(operands).chain(items).for_each(visit);
    }

    /// Whether the step can be part of a guard: it neither calls nor touches choice points.
    pub fn is_inline(&self) -> bool {
        !matches!(
            self,
            Op::Call { .. } | Op::Level { .. } | Op::Cut(_) | Op::SoftCut(_) | Op::Branch(_)
        )
    }

    pub fn is_unification(&self) -> bool {
        matches!(self, Op::Unify(..) | Op::Match { .. } | Op::Build { .. })
    }
}

impl Branch {
    /// Whether some path through it loses the registers.
    pub fn loses_registers(&self) -> bool {
        let loses = |step: &Step| match &step.op {
            Op::Call { .. } => true,
            Op::Branch(inner) => inner.loses_registers(),
            _ => false,
        };
        self.arms.iter().any(|arm| arm.exit == Exit::Choice || arm.body.iter().any(loses))
    }
}

#[derive(Clone, Default, Debug)]
pub struct VarSet {
    /// Most clauses have few variables, and so need no allocation.
    first: u128,
    rest: Vec<u128>,
}

impl VarSet {
    pub fn contains(&self, var: Var) -> bool {
        let word = if var < 128 { Some(&self.first) } else { self.rest.get(var / 128 - 1) };
        word.is_some_and(|word| word >> (var % 128) & 1 != 0)
    }

    pub fn insert(&mut self, var: Var) {
        if var < 128 {
            self.first |= 1 << var;
        } else {
            self.rest.resize(self.rest.len().max(var / 128), 0);
            self.rest[var / 128 - 1] |= 1 << (var % 128);
        }
    }

    pub fn add_all(&mut self, other: &VarSet) {
        self.first |= other.first;
        self.rest.resize(self.rest.len().max(other.rest.len()), 0);
        self.rest.iter_mut().zip(&other.rest).for_each(|(word, other)| *word |= other);
    }

    pub fn iter(&self) -> impl Iterator<Item = Var> + '_ {
        let words = std::iter::once(&self.first).chain(&self.rest).enumerate();
        words.flat_map(|(index, &word)| set_bits(word).map(move |bit| index * 128 + bit))
    }
}
