//! Turns a clause into the intermediate form: unifications for the head, then the body's steps.

mod control;
mod debugging;
mod goals;
mod terms;

use super::ir::{Clause, Op, Operand, Step, Var, VarSet};
use super::{ClauseText, Linker, PredId, TooLarge};
use crate::term::{Atom, Cell, Heap, Map};

/// Keeps the sets of variables, of which each step has one, small.
const MAX_VARIABLES: usize = 2048;
/// Bounds the code for one clause, whose terms may share subterms without limit.
const MAX_CELLS: usize = 1 << 21;
const MAX_NESTING: usize = 24;

type Lowered = Result<(), TooLarge>;

struct Lowering<'l> {
    linker: &'l mut dyn Linker,
    heap: &'l Heap,
    /// The variable that stands for each variable of the clause.
    vars: Map<Cell, Var>,
    var_count: usize,
    /// The variables that may have a value on this path. The others are certain to be new.
    seen: VarSet,
    steps: Vec<Step>,
    cells: usize,
    /// The clause's predicate, if the profiler is on.
    profiled: Option<PredId>,
}

/// What a goal inherits from the constructs around it.
#[derive(Clone, Copy)]
struct Scope {
    module: Atom,
    /// The level that `!` goes back to.
    cut_level: Var,
    nesting: usize,
}

pub fn lower(
    linker: &mut dyn Linker,
    module: Atom,
    text: ClauseText<'_>,
) -> Result<Clause, TooLarge> {
    if text.term.cells().len() > MAX_CELLS {
        return Err(TooLarge);
    }
    let mut heap = Heap::default();
    heap.try_reserve(text.term.cells().len());
    let term = heap.instantiate(text.term);
    let head = if text.is_rule { heap.arg(term, 0) } else { term };
    let arity = heap.args(head).len();
    let (vars, seen, steps) = Default::default();
    let profiled = heap.callable_functor(head).filter(|_| linker.is_profiling());
    let profiled = profiled.map(|functor| linker.predicate(module, functor));
    let mut lowering =
        Lowering { linker, heap: &heap, vars, var_count: arity, seen, steps, cells: 0, profiled };
    let cut_level = lowering.new_var()?;
    lowering.head(head)?;
    if text.is_rule {
        lowering.body(heap.arg(term, 1), Scope { module, cut_level, nesting: 0 })?;
    }
    Ok(Clause { arity, cut_level, steps: lowering.steps })
}

impl Lowering<'_> {
    fn head(&mut self, head: Cell) -> Lowered {
        let args: Vec<Cell> =
            self.heap.args(head).iter().map(|&arg| self.heap.deref(arg)).collect();
        // A variable that is a whole argument simply is that argument.
        for (index, &arg) in args.iter().enumerate() {
            self.seen.insert(index);
            if arg.is_var() {
                self.vars.entry(arg).or_insert(index);
            }
        }
        args.iter().enumerate().try_for_each(|(index, &arg)| self.unify(index, arg))
    }

    fn new_var(&mut self) -> Result<Var, TooLarge> {
        self.var_count += 1;
        if self.var_count > MAX_VARIABLES { Err(TooLarge) } else { Ok(self.var_count - 1) }
    }

    /// The variable that stands for the clause's variable `var`.
    fn var(&mut self, var: Cell) -> Result<Var, TooLarge> {
        if let Some(&known) = self.vars.get(&var) {
            return Ok(known);
        }
        let new = self.new_var()?;
        self.vars.insert(var, new);
        Ok(new)
    }

    /// A variable that holds `operand`.
    fn in_var(&mut self, operand: Operand) -> Result<Var, TooLarge> {
        if let Operand::Var(var) = operand {
            return Ok(var);
        }
        let var = self.new_var()?;
        self.push(Op::Unify(var, operand))?;
        Ok(var)
    }

    fn push(&mut self, op: Op) -> Lowered {
        op.for_each_var(|var| self.seen.insert(var));
        self.steps.push(op.into());
        self.spend(4)
    }

    fn spend(&mut self, cells: usize) -> Lowered {
        self.cells += cells;
        if self.cells > MAX_CELLS { Err(TooLarge) } else { Ok(()) }
    }
}
