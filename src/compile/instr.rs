//! The instruction set.
//!
//! Every variable lives on the heap. Instructions work on registers; a frame slot only keeps a
//! value across a call. Offsets count instructions from the one that holds them. In a test, a
//! `fail` offset of zero means "backtrack".

use std::cmp::Ordering;

use crate::term::{Cell, Functor, MIX_MULTIPLIER, Tag};

pub type Reg = u8;
pub type Slot = u8;
pub type Offset = i32;

/// Registers that clause code never keeps a value in.
pub const SCRATCH: [Reg; 2] = [254, 255];
/// The most arguments that an inline built-in takes.
pub const MAX_INLINE_ARITY: usize = 8;

/// Names a predicate as seen from one module.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct PredId(pub u32);

/// The outcomes of a comparison that a test accepts.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Relation(u8);

impl Relation {
    pub const LESS: Relation = Relation(0b001);
    pub const EQUAL: Relation = Relation(0b010);
    pub const GREATER: Relation = Relation(0b100);
    pub const LESS_EQUAL: Relation = Relation(0b011);
    pub const GREATER_EQUAL: Relation = Relation(0b110);
    pub const NOT_EQUAL: Relation = Relation(0b101);

    #[inline(always)]
    pub fn accepts(self, ordering: Ordering) -> bool {
        self.0 >> (ordering as i8 + 1) & 1 != 0
    }

    /// Like `accepts`, where `None` is a comparison with a NaN.
    pub fn accepts_partial(self, ordering: Option<Ordering>) -> bool {
        ordering.map_or(self == Relation::NOT_EQUAL, |ordering| self.accepts(ordering))
    }

    /// The relation that holds with the operands swapped.
    pub fn converse(self) -> Relation {
        Relation(self.0 & 0b010 | self.0 >> 2 | (self.0 & 1) << 2)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum TypeTest {
    Var,
    Nonvar,
    Atom,
    Number,
    Integer,
    Float,
    String,
    Atomic,
    Compound,
    Callable,
}

/// The evaluable functions that the run loop computes itself when the operands are small integers.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum IntOp {
    Add,
    Subtract,
    Multiply,
    /// `/`, which is quick only for floats.
    Quotient,
    Divide,
    Modulo,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
    Min,
    Max,
}

/// Up to `N` copies, each `[to, from]`, made in order.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Copies<const N: usize = 7> {
    count: u8,
    pairs: [[u8; 2]; N],
}

impl<const N: usize> Copies<N> {
    pub const NONE: Copies<N> = Copies { count: 0, pairs: [[0; 2]; N] };

    pub const fn one(to: u8, from: u8) -> Copies<N> {
        Copies { count: 1, pairs: [[to, from]; N] }
    }

    /// Adds `more` if there is room for all of it, and says whether there was.
    pub fn append<const M: usize>(&mut self, more: Copies<M>) -> bool {
        let Some(room) = self.pairs[self.count as usize..].get_mut(..more.count as usize) else {
            return false;
        };
        room.copy_from_slice(&more.pairs[..more.count as usize]);
        self.count += more.count;
        true
    }

    #[inline(always)]
    pub fn each(&self, mut copy: impl FnMut(u8, u8)) {
        let count = self.count as usize;
        for index in 0..N {
            if index == count {
                break;
            }
            copy(self.pairs[index][0], self.pairs[index][1]);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Debug)]
#[repr(u8)]
#[rustfmt::skip]
pub enum Instr {
    // Unification. Each of these may bind a variable or fail.
    /// Unifies `reg` with an atom or a small integer.
    GetConst { reg: Reg, value: Cell },
    /// Unifies two registers.
    GetValue { left: Reg, right: Reg },
    /// Unifies `reg` with a list cell; two items follow.
    GetList { reg: Reg },
    /// `GetList` where head and tail are both new variables.
    GetListVars { reg: Reg, head: Reg, tail: Reg },
    /// `GetList` where the head has a value and the tail is a new variable.
    GetListValVar { reg: Reg, head: Reg, tail: Reg },
    /// Unifies `reg` with a structure; an item follows for each argument.
    GetStruct { reg: Reg, functor: Functor },
    /// `GetStruct` where all arguments, one to six, are new variables.
    GetStructVars { reg: Reg, args: [Reg; 6], functor: Functor },

    // Items describe one cell each. They belong to the instruction before them and never run.
    /// A new variable, which `reg` receives.
    ItemVar { reg: Reg },
    /// The value in `reg`.
    ItemVal { reg: Reg },
    /// A variable that is not used again.
    ItemVoid,
    /// A constant, a header or a raw word.
    ItemConst { value: Cell },
    /// A pointer, counted from the first cell of the `Build`.
    ItemPointer { relative: Cell },

    // Building and moving.
    /// `to` = a term of `count` cells, for which items follow.
    Build { to: Reg, tag: Tag, count: u32 },
    /// `to` = `[head|tail]`.
    PutList { to: Reg, head: Reg, tail: Reg },
    PutConst { to: Reg, value: Cell },
    PutFloat { to: Reg, value: f64 },
    /// `to` = a new variable.
    PutVar { to: Reg },
    /// `PutVar`, and a `Save` of it.
    PutSavedVar { to: Reg, slot: Slot },
    /// Copies registers to registers.
    Move(Copies),
    /// Copies registers to slots.
    Save(Copies),
    /// Copies slots to registers.
    Load(Copies),

    // Arithmetic. `function` is what to apply when the operands are not small integers.
    /// `to` = the value of the expression in `from`.
    Eval { to: Reg, from: Reg },
    Add { to: Reg, left: Reg, right: Reg, function: u8 },
    Subtract { to: Reg, left: Reg, right: Reg, function: u8 },
    Multiply { to: Reg, left: Reg, right: Reg, function: u8 },
    /// `to` = `left + addend`, which the source wrote as `function` of `left` and `written`.
    AddConst { to: Reg, left: Reg, function: u8, written: i32, addend: Cell },
    Binary { op: IntOp, to: Reg, left: Reg, right: Reg, function: u8 },
    BinaryConst { op: IntOp, to: Reg, left: Reg, function: u8, right: Cell },
    /// `to` = `function` of the first `arity` of `args`.
    Apply { to: Reg, function: u8, arity: u8, args: [Reg; 3] },

    /// `to` = `<`, `=` or `>`, as `left` stands to `right` in the standard order.
    Order { to: Reg, left: Reg, right: Reg },

    // Tests. None of them binds.
    /// Compares two arithmetic expressions.
    Compare { left: Reg, right: Reg, relation: Relation, fail: Offset },
    /// Compares an expression with a small integer.
    CompareConst { left: Reg, relation: Relation, fail: Offset, right: Cell },
    /// Compares two terms in the standard order.
    CompareTerms { left: Reg, right: Reg, relation: Relation, fail: Offset },
    /// Passes if `reg == value`, an atom or a small integer, has the outcome `wanted`.
    IsConst { reg: Reg, wanted: bool, fail: Offset, value: Cell },
    IsType { reg: Reg, test: TypeTest, fail: Offset },
    /// Passes if the two do not unify. Attributed variables make it act as a `Wake` too.
    Differ { left: Reg, right: Reg, in_guard: bool, live: Offset, fail: Offset },
    /// Runs a deterministic built-in, which leaves the registers alone.
    Builtin { arity: u8, args: [Reg; MAX_INLINE_ARITY], builtin: u16, pred: PredId },
    /// A `Builtin` whose usual mode the engine runs itself.
    Primitive { primitive: Primitive, args: [Reg; 3], builtin: u16, pred: PredId },

    // Where machine code can start. Only these two are ever overwritten, each by the other.
    /// Goes on, but tells the tier when `countdown` more arrivals have passed.
    Entry { way: Way, arity: u8, countdown: u32 },
    /// Runs `code`, if it `checks` occurrences just as the run loop does.
    Compiled { checks: bool, way: Way, arity: u8, code: usize },

    // Frames and calls. Each call is a safe point.
    /// Pushes a frame of `slots` slots, which keeps the continuation, and makes the `saves`.
    Allocate { saves: Copies<6>, slots: u16 },
    /// Makes the `loads`, calls `pred`, and comes back to the next instruction.
    Call { loads: Copies<3>, pred: PredId, live: Offset },
    /// Makes the `moves` and goes to `pred`, which comes back to the current continuation.
    Execute { moves: Copies<5>, pred: PredId },
    /// Makes the `loads`, pops the frame, and goes to `pred`.
    PopExecute { loads: Copies<5>, pred: PredId },
    /// Goes to the continuation.
    Proceed,
    /// Pops the frame, then acts as `Proceed`.
    PopProceed,
    Jump { target: Offset },
    Fail,

    // Choice. A guard runs with an alternative but no choice point: failing it costs a jump.
    /// Starts a guard at `next`; if it fails, goes to `alternative`.
    Try { next: Offset, alternative: Offset },
    /// Ends a guard, and makes its alternative a choice point that keeps `arity` registers.
    Neck { arity: u8 },
    /// Ends a guard and drops its alternative.
    NeckCut { live: Offset },
    /// Pushes a choice point that resumes at `alternative` with no registers.
    Choice { alternative: Offset, live: Offset },
    /// `to` = the number of choice points, less `less`.
    GetLevel { to: Reg, less: u8 },
    /// `to` = the number of choice points before this clause was picked from its table.
    GetEntryLevel { to: Reg },
    /// Drops the choice points above `level`, running their cleanup goals.
    Cut { level: Reg, live: Offset },
    /// Disables the one choice point at `level`.
    SoftCut { level: Reg },
    /// Runs the goals that bindings of attributed variables have woken.
    Wake { in_guard: bool, live: Offset },

    // Selecting clauses.
    /// Goes by the principal functor of `reg`: `cases` cases follow, then the default.
    Switch { reg: Reg, cases: u16, on_var: Offset, on_list: Offset },
    /// Like `Switch`, with `mask + 1` cases as an open hash table.
    SwitchHashed { reg: Reg, mask: u16, on_var: Offset, on_list: Offset },
    /// Part of a switch. A target of zero marks an empty place in the table.
    Case { target: Offset, key: Cell },
    /// Goes by the order of two small integers, and falls through for other terms.
    SwitchOrder { left: Reg, right: Reg, targets: [Offset; 3] },
    /// `to` = the argument `index` of the compound term that a switch left in `reg`.
    GetField { to: Reg, reg: Reg, index: u8 },

    /// Data: 64 of the registers or slots that hold a needed value. A run ends with `last`.
    Live { place: Place, word: u8, last: bool, bits: u64 },
    /// Hands over to the engine; only the engine's own code has these.
    Engine { routine: Routine, pred: PredId },
    /// Picks a clause from the table of `pred`.
    Table { pred: PredId },
    /// Runs the built-in that `pred` resolves to, with its arguments in the registers.
    CallBuiltin { pred: PredId },
    /// `call/N`, in the module of `pred`.
    MetaCall { pred: PredId },
}

const _: () = assert!(size_of::<Instr>() == 16);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Primitive {
    Arg,
    Functor,
}

/// How control reaches an entry.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Way {
    /// With arguments: by a call, or from the part of a large predicate that selects a clause.
    Call,
    Return,
    /// By backtracking. One that a failed guard jumps to does nothing.
    Retry,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Place {
    Register,
    /// Any entry of this kind, even an empty one, says that the clause has a frame.
    Slot,
}

/// The less frequent steps of the engine; `Machine::run_routine` says what each does.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Routine {
    Resolve,
    Qualify,
    RetryBuiltin,
    RetryTable,
    RetryRows,
    RetryAnswers,
    RetryClause,
    CallGoal,
    Resume,
    ExitCatch,
    ExitDelimiter,
    ExitCleanup,
    FailCleanup,
    Rethrow,
    Raise,
    Answer,
    Exhausted,
}

impl Instr {
    /// The offset of the `Live` run of an instruction after which a continuation can point.
    pub fn live(&self) -> Option<Offset> {
        match *self {
            Instr::Call { live, .. }
            | Instr::Choice { live, .. }
            | Instr::Cut { live, .. }
            | Instr::Differ { live, .. }
            | Instr::NeckCut { live }
            | Instr::Wake { live, .. } => Some(live),
            _ => None,
        }
    }

    /// Whether a `Neck` or `NeckCut` will end a guard that this instruction interrupts.
    pub fn is_in_guard(&self) -> bool {
        matches!(
            self,
            Instr::NeckCut { .. }
                | Instr::Wake { in_guard: true, .. }
                | Instr::Differ { in_guard: true, .. }
        )
    }

    /// The way and the arity of an entry, compiled or not.
    #[inline(always)]
    pub fn entry(&self) -> Option<(Way, u8)> {
        match *self {
            Instr::Entry { way, arity, .. } | Instr::Compiled { way, arity, .. } => {
                Some((way, arity))
            }
            _ => None,
        }
    }

    /// Visits every offset in the instruction.
    #[rustfmt::skip]
    pub fn for_each_offset(&mut self, mut visit: impl FnMut(&mut Offset)) {
        match self {
            Instr::Compare { fail: offset, .. }
            | Instr::CompareConst { fail: offset, .. }
            | Instr::CompareTerms { fail: offset, .. }
            | Instr::IsConst { fail: offset, .. }
            | Instr::IsType { fail: offset, .. }
            | Instr::Call { live: offset, .. }
            | Instr::Cut { live: offset, .. }
            | Instr::NeckCut { live: offset }
            | Instr::Wake { live: offset, .. }
            | Instr::Jump { target: offset }
            | Instr::Case { target: offset, .. } => visit(offset),
            Instr::Differ { live: first, fail: second, .. }
            | Instr::Try { next: first, alternative: second }
            | Instr::Choice { alternative: first, live: second }
            | Instr::Switch { on_var: first, on_list: second, .. }
            | Instr::SwitchHashed { on_var: first, on_list: second, .. } => {
                visit(first);
                visit(second);
            }
            Instr::SwitchOrder { targets, .. } => targets.iter_mut().for_each(visit),
            Instr::GetConst { .. } | Instr::GetValue { .. } | Instr::GetList { .. }
            | Instr::GetListVars { .. } | Instr::GetListValVar { .. } | Instr::GetStruct { .. }
            | Instr::GetStructVars { .. } | Instr::ItemVar { .. } | Instr::ItemVal { .. }
            | Instr::ItemVoid | Instr::ItemConst { .. } | Instr::ItemPointer { .. }
            | Instr::Build { .. } | Instr::PutList { .. } | Instr::PutConst { .. }
            | Instr::PutFloat { .. } | Instr::PutVar { .. } | Instr::PutSavedVar { .. }
            | Instr::Move(_) | Instr::Save(_) | Instr::Load(_) | Instr::Eval { .. }
            | Instr::Add { .. } | Instr::Subtract { .. } | Instr::Multiply { .. }
            | Instr::AddConst { .. } | Instr::Binary { .. } | Instr::BinaryConst { .. }
            | Instr::Apply { .. } | Instr::Order { .. } | Instr::Builtin { .. }
            | Instr::Primitive { .. } | Instr::Entry { .. } | Instr::Compiled { .. }
            | Instr::Allocate { .. } | Instr::Execute { .. } | Instr::PopExecute { .. }
            | Instr::Proceed | Instr::PopProceed | Instr::Fail | Instr::Neck { .. }
            | Instr::GetLevel { .. } | Instr::GetEntryLevel { .. } | Instr::SoftCut { .. }
            | Instr::GetField { .. } | Instr::Live { .. } | Instr::Engine { .. }
            | Instr::Table { .. } | Instr::CallBuiltin { .. } | Instr::MetaCall { .. } => {}
        }
    }
}

/// What a switch goes by: a constant, a functor cell, or this for every box.
pub const BOXED_KEY: Cell = Cell::pointer(Tag::Boxed, 0);

/// The steps of `switch_hash`, which machine code takes too.
pub struct SwitchHash {
    pub fold: u32,
    pub multiplier: u64,
    pub shift: u32,
}

pub const SWITCH_HASH: SwitchHash = SwitchHash { fold: 29, multiplier: MIX_MULTIPLIER, shift: 48 };

/// Where the search for `key` starts in a hashed switch, before masking.
#[inline(always)]
pub fn switch_hash(key: Cell) -> usize {
    let bits = key.bits() ^ key.bits() >> SWITCH_HASH.fold;
    (bits.wrapping_mul(SWITCH_HASH.multiplier) >> SWITCH_HASH.shift) as usize
}
