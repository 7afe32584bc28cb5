//! Emits the steps that keep the registers: unification, building, arithmetic, tests and cuts.

use super::{Emitted, Emitter};
use crate::compile::ir::{Item, Op, Operand, Step, Test, Var};
use crate::compile::{Instr, IntOp, MAX_INLINE_ARITY, Reg, Relation, SCRATCH, TooLarge};
use crate::term::{BoxKind, Cell, Functor, Tag};

impl Emitter<'_> {
    pub(super) fn inline(&mut self, step: &Step) -> Emitted {
        match step.op {
            Op::Build { .. } | Op::Cut(_) => {}
            Op::Unify(..) | Op::Match { .. } if !self.places.may_have_deferred => {}
            _ => self.wake(),
        }
        let instr = match &step.op {
            Op::Unify(var, other) => return self.unify(*var, *other, step),
            Op::Match { var, functor, args } => {
                return self.match_compound(*var, *functor, args, step);
            }
            Op::Build { to, tag, cells } => return self.build(*to, *tag, cells, step),
            Op::Eval { to, from } => {
                let from = self.fetch(*from, &step.targets)?;
                Instr::Eval { to: self.result(*to, step)?, from }
            }
            Op::Apply { to, function, op, args } => self.apply(*to, *function, *op, args, step)?,
            Op::Order { to, args } => {
                let [left, right] = self.fetch_all(args, step)?;
                Instr::Order { to: self.result(*to, step)?, left, right }
            }
            Op::Test(test) => self.test(*test, step)?,
            &Op::Builtin { pred, builtin, primitive: Some(primitive), ref args } => {
                (self.places.may_have_woken, self.places.may_have_deferred) = (true, true);
                Instr::Primitive { primitive, args: self.fetch_all(args, step)?, builtin, pred }
            }
            Op::Builtin { pred, builtin, args, .. } => {
                (self.places.may_have_woken, self.places.may_have_deferred) = (true, true);
                let (arity, args) =
                    (args.len() as u8, self.fetch_all::<MAX_INLINE_ARITY>(args, step)?);
                Instr::Builtin { arity, args, builtin: *builtin, pred: *pred }
            }
            Op::Level { to, less } => Instr::GetLevel { to: self.result(*to, step)?, less: *less },
            Op::Cut(level) => {
                let level = self.fetch(*level, &[])?;
                self.places.may_have_woken = false;
                Instr::Cut { level, live: self.live() }
            }
            Op::SoftCut(level) => Instr::SoftCut { level: self.fetch(*level, &[])? },
            Op::Call { .. } | Op::Branch(_) | Op::Fail => unreachable!("`steps` emits these"),
        };
        self.push(instr);
        Ok(())
    }

    /// The register for the result of an instruction that has read its operands by then.
    fn result(&mut self, to: Var, step: &Step) -> Result<Reg, TooLarge> {
        self.places.retain(&step.needed_after, &self.kept);
        self.new_register(to, &step.targets)
    }

    fn fetch_all<const N: usize>(
        &mut self,
        args: &[Operand],
        step: &Step,
    ) -> Result<[Reg; N], TooLarge> {
        self.load_saved(args.iter().filter_map(|arg| arg.var()), step)?;
        let mut regs = [0; N];
        for (reg, &arg) in regs.iter_mut().zip(args) {
            *reg = self.fetch_operand(arg, &step.targets)?;
        }
        Ok(regs)
    }

    /// Loads those of `vars` that are only in slots.
    fn load_saved(&mut self, vars: impl Iterator<Item = Var>, step: &Step) -> Emitted {
        for var in vars {
            if self.places.has_value(var) {
                self.fetch(var, &step.targets)?;
            }
        }
        Ok(())
    }

    fn unify(&mut self, var: Var, other: Operand, step: &Step) -> Emitted {
        let instr = match other {
            Operand::Const(value) if !self.places.has_value(var) => {
                let to = self.result(var, step)?;
                self.push(Instr::PutConst { to, value });
                return Ok(());
            }
            Operand::Const(value) => {
                Instr::GetConst { reg: self.fetch(var, &step.targets)?, value }
            }
            Operand::Var(other) if self.places.has_value(var) && self.places.has_value(other) => {
                let [left, right] =
                    self.fetch_all(&[Operand::Var(var), Operand::Var(other)], step)?;
                Instr::GetValue { left, right }
            }
            Operand::Var(other) => {
                let (new, old) =
                    if self.places.has_value(var) { (other, var) } else { (var, other) };
                let reg = self.fetch(old, &step.targets)?;
                self.places.registers.push((new, reg));
                return Ok(());
            }
        };
        self.push(instr);
        self.places.may_have_woken = true;
        Ok(())
    }

    fn match_compound(
        &mut self,
        var: Var,
        functor: Functor,
        args: &[Item],
        step: &Step,
    ) -> Emitted {
        self.load_saved(args.iter().filter_map(|item| item.var()), step)?;
        let reg = self.fetch(var, &step.targets)?;
        if !step.needed_after.contains(var)
            && !self.kept.contains(var)
            && !args.contains(&Item::Var(var))
        {
            self.places.registers.retain(|entry| entry.0 != var);
        }
        let items = self.items(args, step)?;
        let new_register = |item: &Instr| match *item {
            Instr::ItemVar { reg } => Some(reg),
            Instr::ItemVoid => Some(SCRATCH[0]),
            _ => None,
        };
        let new_registers: Option<Vec<Reg>> = items.iter().map(new_register).collect();
        self.places.may_have_woken = true;
        let whole = match (functor, new_registers.as_deref(), &items[..]) {
            (Functor::LIST, Some(&[head, tail]), _) => Instr::GetListVars { reg, head, tail },
            (Functor::LIST, _, &[Instr::ItemVal { reg: head }, Instr::ItemVar { reg: tail }]) => {
                Instr::GetListValVar { reg, head, tail }
            }
            (_, Some(regs), _) if (1..=6).contains(&regs.len()) => {
                let args = std::array::from_fn(|index| regs.get(index).copied().unwrap_or(0));
                Instr::GetStructVars { reg, args, functor }
            }
            _ => {
                let is_list = functor == Functor::LIST;
                self.push(if is_list {
                    Instr::GetList { reg }
                } else {
                    Instr::GetStruct { reg, functor }
                });
                items.into_iter().for_each(|item| self.push(item));
                return Ok(());
            }
        };
        self.push(whole);
        Ok(())
    }

    fn build(&mut self, to: Var, tag: Tag, cells: &[Item], step: &Step) -> Emitted {
        self.load_saved(cells.iter().filter_map(|item| item.var()), step)?;
        let items = self.items(cells, step)?;
        let to = self.result(to, step)?;
        match (tag, &items[..]) {
            (Tag::List, &[Instr::ItemVal { reg: head }, Instr::ItemVal { reg: tail }]) => {
                self.push(Instr::PutList { to, head, tail });
            }
            (Tag::Boxed, &[Instr::ItemConst { value: header }, Instr::ItemConst { value }])
                if header.box_kind() == BoxKind::Float =>
            {
                self.push(Instr::PutFloat { to, value: f64::from_bits(value.bits()) });
            }
            _ => {
                self.push(Instr::Build { to, tag, count: items.len() as u32 });
                items.into_iter().for_each(|item| self.push(item));
            }
        }
        Ok(())
    }

    /// The instructions for `cells`, whose variables are either in registers or new.
    fn items(&mut self, cells: &[Item], step: &Step) -> Result<Vec<Instr>, TooLarge> {
        let mut items = Vec::with_capacity(cells.len());
        for (index, &cell) in cells.iter().enumerate() {
            items.push(match cell {
                Item::Const(value) => Instr::ItemConst { value },
                Item::Pointer(relative) => Instr::ItemPointer { relative },
                Item::Var(var) => match self.places.register(var) {
                    Some(reg) => Instr::ItemVal { reg },
                    None if step.needed_after.contains(var)
                        || cells[index + 1..].contains(&cell) =>
                    {
                        Instr::ItemVar { reg: self.new_register(var, &step.targets)? }
                    }
                    None => Instr::ItemVoid,
                },
            });
        }
        Ok(items)
    }

    fn apply(
        &mut self,
        to: Var,
        function: u8,
        op: Option<IntOp>,
        args: &[Operand],
        step: &Step,
    ) -> Result<Instr, TooLarge> {
        let Some(op) = op else {
            let (arity, args) = (args.len() as u8, self.fetch_all(args, step)?);
            return Ok(Instr::Apply { to: self.result(to, step)?, function, arity, args });
        };
        let commutes = matches!(op, IntOp::Add | IntOp::Multiply);
        let constant = match *args {
            [left, Operand::Const(right)] => Some((left, right)),
            [Operand::Const(left), right] if commutes => Some((right, left)),
            _ => None,
        };
        let Some((left, right)) = constant else {
            let [left, right] = self.fetch_all(args, step)?;
            let to = self.result(to, step)?;
            return Ok(match op {
                IntOp::Add => Instr::Add { to, left, right, function },
                IntOp::Subtract => Instr::Subtract { to, left, right, function },
                IntOp::Multiply => Instr::Multiply { to, left, right, function },
                _ => Instr::Binary { op, to, left, right, function },
            });
        };
        let left = self.fetch_operand(left, &step.targets)?;
        let to = self.result(to, step)?;
        let add = |written: i32, addend: i64| Instr::AddConst {
            to,
            left,
            function,
            written,
            addend: Cell::int(addend),
        };
        Ok(match (op, i32::try_from(right.int_value())) {
            (IntOp::Add, Ok(written)) => add(written, written.into()),
            (IntOp::Subtract, Ok(written)) => add(written, -i64::from(written)),
            _ => Instr::BinaryConst { op, to, left, function, right },
        })
    }

    fn test(&mut self, test: Test, step: &Step) -> Result<Instr, TooLarge> {
        let fail = self.on_failure;
        Ok(match test {
            Test::Type(var, test) => {
                Instr::IsType { reg: self.fetch(var, &step.targets)?, test, fail }
            }
            Test::Numbers(left, relation, Operand::Const(right)) => Instr::CompareConst {
                left: self.fetch(left, &step.targets)?,
                relation,
                fail,
                right,
            },
            Test::Numbers(left, relation, right) => {
                let [left, right] = self.fetch_all(&[Operand::Var(left), right], step)?;
                Instr::Compare { left, right, relation, fail }
            }
            Test::Terms(
                var,
                relation @ (Relation::EQUAL | Relation::NOT_EQUAL),
                Operand::Const(value),
            ) => {
                let wanted = relation == Relation::EQUAL;
                Instr::IsConst { reg: self.fetch(var, &step.targets)?, wanted, fail, value }
            }
            Test::Terms(left, relation, right) => {
                let [left, right] = self.fetch_all(&[Operand::Var(left), right], step)?;
                Instr::CompareTerms { left, right, relation, fail }
            }
            Test::Differ(left, right) => {
                let [left, right] =
                    self.fetch_all(&[Operand::Var(left), Operand::Var(right)], step)?;
                Instr::Differ { left, right, in_guard: self.in_guard, live: self.live(), fail }
            }
        })
    }
}
