//! The steps that machine code is made from. An instruction is a few of them.
//!
//! They are smaller than instructions so that a fused instruction needs no code of its own here,
//! and so that each decision is a branch in the graph, along which knowledge can flow.

use smallvec::SmallVec;

use crate::compile::{IntOp, PredId, Relation, Slot, TypeTest};
use crate::term::{Atom, Cell, Functor, Tag};

/// A register of the machine, or one of the temporaries after them.
pub type Reg = u16;

/// The dereferenced term that a `Match` has looked at.
pub const SUBJECT: Reg = 256;
/// The term that an instruction has just built.
pub const BUILT: Reg = 257;
/// Parts of a term, on their way to a unification.
pub const PARTS: [Reg; 2] = [258, 259];
/// What to tell the run loop on leaving.
pub const EXIT: Reg = 260;
/// The top of the heap when the running guard began.
pub const GUARD_TOP: Reg = 261;
/// The variables that the running guard has bound and not trailed.
pub const UNDO: std::ops::Range<Reg> = 262..268;
/// Added to a register, where its value at the start of the running guard is kept.
pub const BACKUP: Reg = 320;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct RegSet([u64; 9]);

impl RegSet {
    pub fn contains(&self, reg: Reg) -> bool {
        self.0[reg as usize / 64] >> (reg % 64) & 1 != 0
    }

    pub fn insert(&mut self, reg: Reg) {
        self.0[reg as usize / 64] |= 1 << (reg % 64);
    }

    pub fn remove(&mut self, reg: Reg) {
        self.0[reg as usize / 64] &= !(1 << (reg % 64));
    }

    pub fn union(mut self, other: &RegSet) -> RegSet {
        self.0.iter_mut().zip(other.0).for_each(|(word, other)| *word |= other);
        self
    }

    pub fn iter(self) -> impl Iterator<Item = Reg> {
        let words = (0..).step_by(64).zip(self.0);
        words.flat_map(|(first, word): (Reg, u64)| {
            crate::compile::set_bits(word.into()).map(move |bit| first + bit as Reg)
        })
    }
}

impl FromIterator<Reg> for RegSet {
    fn from_iter<I: IntoIterator<Item = Reg>>(regs: I) -> RegSet {
        let mut set = RegSet::default();
        regs.into_iter().for_each(|reg| set.insert(reg));
        set
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Operand {
    Reg(Reg),
    Const(Cell),
}

/// One cell of a term that is built.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Item {
    Value(Reg),
    Const(Cell),
    /// Counted from the first cell. A new variable points at itself.
    Pointer(Cell),
}

/// An evaluable function, as far as machine code knows it.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Function {
    Identity,
    Basic(IntOp),
    Remainder,
    FloorDivide,
    Negate,
    Absolute,
    Complement,
    ToFloat,
    SquareRoot,
    Truncate,
    Floor,
    Ceiling,
    Round,
    /// Another one, by its index.
    Other(u8),
}

/// A test goes to its first successor if it passes, and else to its second.
#[derive(Clone, Debug)]
#[rustfmt::skip]
pub enum Op {
    /// Begins an instruction, at which the run loop can take over. `subject` is what it matches.
    Start { subject: Option<Reg> },
    /// Does nothing, but `regs` must have their values here.
    Keep { regs: Vec<Reg> },
    Copy { to: Reg, from: Operand },
    Float { to: Reg, value: f64 },
    NewVar { to: Reg },
    Save { slot: Slot, from: Reg },
    Load { to: Reg, slot: Slot },

    /// Sets `SUBJECT`. Goes to the first successor if that has `functor`, the second if it is unbound.
    Match { reg: Reg, functor: Functor },
    /// `to` = the cell `offset` places after the one that `from`, which has `tag`, points at.
    Field { to: Reg, from: Reg, tag: Tag, offset: u32 },
    /// `to` = the argument of the compound term `term` at the position `index`, from 1.
    Arg { to: Reg, index: Operand, term: Reg },
    /// `PARTS` = the name and the arity of `term`. If that is unbound, it sets `SUBJECT` and goes to
    /// the second successor.
    Functor { term: Reg },
    /// `BUILT` = a structure of new variables.
    Skeleton { name: Reg, arity: Reg },
    /// Sets `BUILT`.
    Build { tag: Tag, cells: Vec<Item> },
    /// Binds `SUBJECT` to `BUILT`, which has `values` among its arguments.
    Bind { values: Vec<Reg> },
    Unify { left: Reg, right: Operand },

    Apply { to: Reg, function: Function, args: SmallVec<[Operand; 2]> },
    Order { to: Reg, left: Reg, right: Reg },
    Compare { left: Reg, relation: Relation, right: Operand },
    CompareTerms { left: Reg, relation: Relation, right: Operand },
    IsType { reg: Reg, test: TypeTest },
    Differ { left: Reg, right: Reg },
    Builtin { args: Vec<Reg> },
    /// Has the engine run the instruction, which reads `uses` and sets `defines`.
    Step { uses: Vec<Reg>, defines: Vec<Reg> },

    Allocate { slots: u16 },
    Pop,
    SetContinuation { address: usize },
    /// The part of a call that is left when the callee's code follows.
    SafePoint,
    /// Calls the predicate that is being compiled.
    Loop { arity: Reg },
    Call { pred: PredId, arity: Reg },
    MetaCall { module: Atom, arity: Reg },
    /// Goes to another entry of the same predicate.
    Transfer { address: usize, arity: Reg },
    Proceed,
    Fail,

    /// Successors: the guard, and `alternative`.
    Try { alternative: usize },
    Neck { arity: Reg },
    NeckCut,
    Choice { alternative: usize },
    Level { to: Reg, less: u8 },
    EntryLevel { to: Reg },
    Cut { level: Reg },

    /// Successors: for a variable, for a list, by default, and for each of `keys`.
    Switch { reg: Reg, keys: Vec<Cell> },
    /// Goes to the entry that the hashed switch, which this is, has for a bound `reg`.
    /// Successors: for a variable, for a list, and by default.
    Dispatch { reg: Reg, mask: u16, arity: Reg },
    /// Successors: for less, equal and greater small integers, and for other terms.
    SwitchOrder { left: Reg, right: Reg },
}

impl Op {
    /// Turns the registers that are live after the step into those that are live before it.
    pub fn step_back(&self, live: &mut RegSet) {
        self.for_each_definition(|reg| live.remove(reg));
        self.for_each_use(|operand| {
            if let Operand::Reg(reg) = operand {
                live.insert(reg);
            }
        });
    }

    pub fn for_each_definition(&self, mut visit: impl FnMut(Reg)) {
        match self {
            Op::Copy { to, .. }
            | Op::Float { to, .. }
            | Op::NewVar { to }
            | Op::Load { to, .. }
            | Op::Field { to, .. }
            | Op::Arg { to, .. }
            | Op::Apply { to, .. }
            | Op::Order { to, .. }
            | Op::Level { to, .. }
            | Op::EntryLevel { to } => visit(*to),
            Op::Match { .. } => visit(SUBJECT),
            Op::Build { .. } | Op::Skeleton { .. } => visit(BUILT),
            Op::Functor { .. } => PARTS.into_iter().chain([SUBJECT]).for_each(visit),
            Op::Step { defines, .. } => defines.iter().copied().for_each(visit),
            _ => {}
        }
    }

    fn for_each_use(&self, mut visit: impl FnMut(Operand)) {
        let mut each = |regs: &[Reg]| regs.iter().copied().map(Operand::Reg).for_each(&mut visit);
        match self {
            Op::Keep { regs } | Op::Builtin { args: regs } | Op::Step { uses: regs, .. } => {
                each(regs)
            }
            Op::Bind { values } => [values, &[SUBJECT, BUILT][..]].into_iter().for_each(each),
            Op::Save { from: reg, .. }
            | Op::Match { reg, .. }
            | Op::Field { from: reg, .. }
            | Op::Functor { term: reg }
            | Op::IsType { reg, .. }
            | Op::Cut { level: reg }
            | Op::Switch { reg, .. } => each(&[*reg]),
            Op::Order { left, right, .. }
            | Op::Differ { left, right }
            | Op::Skeleton { name: left, arity: right }
            | Op::SwitchOrder { left, right } => each(&[*left, *right]),
            Op::Arg { term: left, index: right, .. }
            | Op::Unify { left, right }
            | Op::Compare { left, right, .. }
            | Op::CompareTerms { left, right, .. } => {
                each(&[*left]);
                visit(*right);
            }
            Op::Copy { from, .. } => visit(*from),
            Op::Apply { args, .. } => args.iter().copied().for_each(visit),
            Op::Build { cells, .. } => cells.iter().for_each(|cell| {
                if let Item::Value(reg) = cell {
                    each(&[*reg]);
                }
            }),
            Op::Loop { arity }
            | Op::Call { arity, .. }
            | Op::MetaCall { arity, .. }
            | Op::Transfer { arity, .. }
            | Op::Dispatch { arity, .. }
            | Op::Neck { arity } => (0..*arity).map(Operand::Reg).for_each(visit),
            _ => {}
        }
    }
}
