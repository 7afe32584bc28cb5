//! What each instruction comes to, in steps. A new instruction needs a line here.

use smallvec::smallvec;

use super::{Builder, NodeId};
use crate::compile::{self, Copies, Instr, IntOp, Offset, Pc, Place, Primitive, Relation, Way};
use crate::engine::arith::FUNCTIONS;
use crate::engine::stubs;
use crate::native::ops::{BUILT, Function, Item, Op, Operand, PARTS, Reg, SUBJECT};
use crate::term::{Cell, Functor, Tag};

/// The engine builds and matches a term of more cells.
const MAX_CELLS: usize = 200;

fn reg(reg: compile::Reg) -> Operand {
    Operand::Reg(reg.into())
}

fn regs(regs: &[compile::Reg]) -> Vec<Reg> {
    regs.iter().map(|&reg| reg.into()).collect()
}

fn function(index: u8) -> Function {
    let function = &FUNCTIONS[index as usize];
    match (function.name, function.parameters.len()) {
        ("rem", 2) => Function::Remainder,
        ("div", 2) => Function::FloorDivide,
        ("+", 1) => Function::Identity,
        ("-", 1) => Function::Negate,
        ("abs", 1) => Function::Absolute,
        ("\\", 1) => Function::Complement,
        ("float", 1) => Function::ToFloat,
        ("sqrt", 1) => Function::SquareRoot,
        ("truncate", 1) => Function::Truncate,
        ("floor", 1) => Function::Floor,
        ("ceiling", 1) => Function::Ceiling,
        ("round" | "integer", 1) => Function::Round,
        _ => Function::Other(index),
    }
}

fn basic(op: IntOp, to: compile::Reg, left: compile::Reg, right: Operand) -> Op {
    Op::Apply { to: to.into(), function: Function::Basic(op), args: smallvec![reg(left), right] }
}

/// Items, each with the address under which the profile knows it.
type Items = Vec<(Instr, usize)>;

fn items_after(pc: Pc, count: usize) -> Items {
    (1..=count).map(|index| (*pc.plus(index).fetch(), pc.plus(index).address())).collect()
}

fn new_vars(regs: &[compile::Reg]) -> Items {
    regs.iter().map(|&reg| (Instr::ItemVar { reg }, 0)).collect()
}

/// The position of the item that gives `reg` its value, among the first `count`.
fn first_use(items: &Items, count: usize, reg: compile::Reg) -> Option<usize> {
    items[..count].iter().position(|item| item.0 == Instr::ItemVar { reg })
}

/// The cells for `items`, which start `offset` cells into the term.
fn cells(items: &Items, offset: usize) -> impl Iterator<Item = Item> {
    let var_at = move |index: usize| Item::Pointer(Cell::pointer(Tag::Var, offset + index));
    items.iter().enumerate().map(move |(index, item)| match item.0 {
        Instr::ItemVal { reg } => {
            first_use(items, index, reg).map_or(Item::Value(reg.into()), var_at)
        }
        Instr::ItemConst { value } => Item::Const(value),
        Instr::ItemPointer { relative } => Item::Pointer(relative),
        _ => var_at(index),
    })
}

/// The step that leaves an instruction with `items` to the engine.
fn step_with_items(items: &Items, from: Option<compile::Reg>, to: Option<compile::Reg>) -> Op {
    let (mut uses, mut defines) = (regs(from.as_slice()), Vec::new());
    for item in items {
        match item.0 {
            Instr::ItemVar { reg } => defines.push(reg.into()),
            Instr::ItemVal { reg } if !defines.contains(&reg.into()) => uses.push(reg.into()),
            _ => {}
        }
    }
    defines.extend(regs(to.as_slice()));
    Op::Step { uses, defines }
}

impl Builder<'_> {
    /// Adds the steps of the instruction at `pc` after `start`, and links them to what follows.
    pub(super) fn expand(&mut self, start: NodeId, pc: Pc, context: usize) {
        let mut last = start;
        let mut add = |builder: &mut Self, op: Op| last = builder.then(last, op);
        // A call's run lists only slots, and its arguments are loaded by the instruction itself.
        let kept: Vec<Reg> = pc.live(Place::Register).map(|reg| reg as Reg).collect();
        if !kept.is_empty() {
            add(self, Op::Keep { regs: kept });
        }
        let op = match *pc.fetch() {
            Instr::GetConst { reg, value } => {
                Op::Unify { left: reg.into(), right: Operand::Const(value) }
            }
            Instr::GetValue { left, right } => Op::Unify { left: left.into(), right: reg(right) },
            Instr::GetList { reg } => {
                return self.get(start, pc, context, reg, Functor::LIST, items_after(pc, 2));
            }
            Instr::GetListVars { reg, head, tail } => {
                return self.get(start, pc, context, reg, Functor::LIST, new_vars(&[head, tail]));
            }
            Instr::GetListValVar { reg, head, tail } => {
                let mut items = new_vars(&[tail]);
                items.insert(0, (Instr::ItemVal { reg: head }, pc.address() + 1));
                return self.get(start, pc, context, reg, Functor::LIST, items);
            }
            Instr::GetStruct { reg, functor } => {
                return self.get(
                    start,
                    pc,
                    context,
                    reg,
                    functor,
                    items_after(pc, functor.arity()),
                );
            }
            Instr::GetStructVars { reg, args, functor } => {
                let items = new_vars(&args[..functor.arity()]);
                return self.get(start, pc, context, reg, functor, items);
            }

            Instr::Build { to, count, .. } if count as usize > MAX_CELLS => {
                step_with_items(&items_after(pc, count as usize), None, Some(to))
            }
            Instr::Build { to, tag, count } => {
                let items = items_after(pc, count as usize);
                add(self, Op::Build { tag, cells: cells(&items, 0).collect() });
                last = self.take_new_vars(last, &items, BUILT, tag, 0);
                Op::Copy { to: to.into(), from: Operand::Reg(BUILT) }
            }
            Instr::PutList { to, head, tail } => {
                let cells = vec![Item::Value(head.into()), Item::Value(tail.into())];
                add(self, Op::Build { tag: Tag::List, cells });
                Op::Copy { to: to.into(), from: Operand::Reg(BUILT) }
            }
            Instr::PutConst { to, value } => {
                Op::Copy { to: to.into(), from: Operand::Const(value) }
            }
            Instr::PutFloat { to, value } => Op::Float { to: to.into(), value },
            Instr::PutVar { to } => Op::NewVar { to: to.into() },
            Instr::PutSavedVar { to, slot } => {
                add(self, Op::NewVar { to: to.into() });
                Op::Save { slot, from: to.into() }
            }
            Instr::Move(moves) => return self.finish(start, pc, context, moving(moves)),
            Instr::Save(saves) => return self.finish(start, pc, context, saving(saves)),
            Instr::Load(loads) => return self.finish(start, pc, context, loading(loads)),

            Instr::Eval { to, from } => Op::Apply {
                to: to.into(),
                function: Function::Identity,
                args: smallvec![reg(from)],
            },
            Instr::Add { to, left, right, .. } => basic(IntOp::Add, to, left, reg(right)),
            Instr::Subtract { to, left, right, .. } => basic(IntOp::Subtract, to, left, reg(right)),
            Instr::Multiply { to, left, right, .. } => basic(IntOp::Multiply, to, left, reg(right)),
            Instr::AddConst { to, left, function, written, .. } => {
                let is_sum = FUNCTIONS[function as usize].name == "+";
                let op = if is_sum { IntOp::Add } else { IntOp::Subtract };
                basic(op, to, left, Operand::Const(Cell::int(written.into())))
            }
            Instr::Binary { op, to, left, right, .. } => basic(op, to, left, reg(right)),
            Instr::BinaryConst { op, to, left, right, .. } => {
                basic(op, to, left, Operand::Const(right))
            }
            Instr::Apply { to, function: index, arity: arity @ 1..=2, args } => {
                let args = args[..arity as usize].iter().copied().map(reg).collect();
                Op::Apply { to: to.into(), function: function(index), args }
            }
            Instr::Apply { to, arity, args, .. } => {
                Op::Step { uses: regs(&args[..arity as usize]), defines: vec![to.into()] }
            }
            Instr::Order { to, left, right } => {
                Op::Order { to: to.into(), left: left.into(), right: right.into() }
            }

            Instr::Compare { left, right, relation, fail } => {
                let op = Op::Compare { left: left.into(), relation, right: reg(right) };
                return self.test(last, pc, context, op, fail);
            }
            Instr::CompareConst { left, relation, fail, right } => {
                let op = Op::Compare { left: left.into(), relation, right: Operand::Const(right) };
                return self.test(last, pc, context, op, fail);
            }
            Instr::CompareTerms { left, right, relation, fail } => {
                let op = Op::CompareTerms { left: left.into(), relation, right: reg(right) };
                return self.test(last, pc, context, op, fail);
            }
            Instr::IsConst { reg, wanted, fail, value } => {
                let relation = if wanted { Relation::EQUAL } else { Relation::NOT_EQUAL };
                let op =
                    Op::CompareTerms { left: reg.into(), relation, right: Operand::Const(value) };
                return self.test(last, pc, context, op, fail);
            }
            Instr::IsType { reg, test, fail } => {
                return self.test(last, pc, context, Op::IsType { reg: reg.into(), test }, fail);
            }
            Instr::Differ { left, right, fail, .. } => {
                let op = Op::Differ { left: left.into(), right: right.into() };
                return self.test(last, pc, context, op, fail);
            }
            Instr::Builtin { arity, args, .. } => {
                Op::Builtin { args: regs(&args[..arity as usize]) }
            }
            Instr::Primitive { primitive, args, .. } => {
                return self.primitive(start, pc, context, primitive, args.map(Reg::from));
            }

            Instr::Allocate { saves, slots } => {
                add(self, Op::Allocate { slots });
                return self.finish(last, pc, context, saving(saves));
            }
            Instr::Call { loads, pred, .. } => {
                loading(loads).into_iter().for_each(|op| add(self, op));
                add(self, Op::SetContinuation { address: pc.next().address() });
                return self.call(last, pred, context, Some((pc.next(), context)));
            }
            Instr::Execute { moves, pred } => {
                moving(moves).into_iter().for_each(|op| add(self, op));
                return self.call(last, pred, context, self.contexts[context].continuation);
            }
            Instr::PopExecute { loads, pred } => {
                loading(loads).into_iter().chain([Op::Pop]).for_each(|op| add(self, op));
                return self.call(last, pred, context, self.contexts[context].continuation);
            }
            Instr::Proceed => return self.proceed(last, context),
            Instr::PopProceed => {
                add(self, Op::Pop);
                return self.proceed(last, context);
            }
            Instr::Fail => return add(self, Op::Fail),

            Instr::Try { next, alternative } => {
                return self.guard(start, context, pc.jump(next), pc.jump(alternative));
            }
            Instr::Neck { arity } => Op::Neck { arity: arity.into() },
            Instr::NeckCut { .. } => Op::NeckCut,
            Instr::Choice { alternative, .. } => {
                Op::Choice { alternative: pc.jump(alternative).address() }
            }
            Instr::GetLevel { to, less } => Op::Level { to: to.into(), less },
            Instr::GetEntryLevel { to } => Op::EntryLevel { to: to.into() },
            Instr::Cut { level, .. } => Op::Cut { level: level.into() },
            Instr::SoftCut { level } => Op::Step { uses: regs(&[level]), defines: Vec::new() },
            Instr::Wake { .. } => return self.finish(last, pc, context, Vec::new()),

            Instr::Switch { reg, on_var, on_list, .. }
            | Instr::SwitchHashed { reg, on_var, on_list, .. } => {
                return self.switch(start, pc, context, reg.into(), [on_var, on_list]);
            }
            Instr::SwitchOrder { left, right, targets } => {
                add(self, Op::SwitchOrder { left: left.into(), right: right.into() });
                let targets = targets.map(|target| pc.jump(target));
                return self.lead_to(last, context, targets.into_iter().chain([pc.next()]));
            }
            Instr::GetField { to, reg, index } => {
                let index = Operand::Const(Cell::count(usize::from(index) + 1));
                Op::Arg { to: to.into(), index, term: reg.into() }
            }
            Instr::Entry { arity, .. } | Instr::Compiled { arity, .. } => {
                self.nodes[start].runs = self.nodes[start].runs.max(1);
                return add(self, Op::Transfer { address: pc.address(), arity: arity.into() });
            }

            Instr::Jump { .. }
            | Instr::ItemVar { .. }
            | Instr::ItemVal { .. }
            | Instr::ItemVoid
            | Instr::ItemConst { .. }
            | Instr::ItemPointer { .. }
            | Instr::Case { .. }
            | Instr::Live { .. }
            | Instr::Engine { .. }
            | Instr::Table { .. }
            | Instr::CallBuiltin { .. }
            | Instr::MetaCall { .. } => unreachable!("no step of a clause starts here"),
        };
        self.finish(last, pc, context, vec![op]);
    }

    /// Adds `ops` after `last`, and then the instruction that follows the one at `pc`.
    fn finish(&mut self, last: NodeId, pc: Pc, context: usize, ops: Vec<Op>) {
        let last = ops.into_iter().fold(last, |last, op| self.then(last, op));
        self.lead_to(last, context, [pc.following()]);
    }

    fn lead_to(&mut self, last: NodeId, context: usize, targets: impl IntoIterator<Item = Pc>) {
        for target in targets {
            let start = self.start(target, context);
            self.link(last, start);
        }
    }

    fn test(&mut self, last: NodeId, pc: Pc, context: usize, op: Op, fail: Offset) {
        let test = self.then(last, op);
        self.lead_to(
            test,
            context,
            [pc.next(), if fail == 0 { stubs::FAIL } else { pc.jump(fail) }],
        );
    }

    /// Unifies `reg` with a compound term, by one sequence for reading and one for writing.
    fn get(
        &mut self,
        start: NodeId,
        pc: Pc,
        context: usize,
        reg: compile::Reg,
        functor: Functor,
        items: Items,
    ) {
        if items.len() > MAX_CELLS {
            let step = step_with_items(&items, Some(reg), None);
            return self.finish(start, pc, context, vec![step]);
        }
        self.nodes[start].op = Op::Start { subject: Some(reg.into()) };
        let fork = self.then(start, Op::Match { reg: reg.into(), functor });
        let header = (functor != Functor::LIST).then_some(Item::Const(functor.cell()));
        let (tag, offset) = if header.is_some() { (Tag::Struct, 1) } else { (Tag::List, 0) };

        // New variables come last, so that the run loop can start the instruction again until then.
        let field = |to: Reg, index: usize| Op::Field {
            to,
            from: SUBJECT,
            tag,
            offset: (offset + index) as u32,
        };
        let mut last = fork;
        for (index, &(item, address)) in items.iter().enumerate() {
            let right = match item {
                Instr::ItemConst { value } => Operand::Const(value),
                Instr::ItemVal { reg } => match first_use(&items, index, reg) {
                    Some(first) => {
                        last = self.then(last, field(PARTS[1], first));
                        Operand::Reg(PARTS[1])
                    }
                    None => Operand::Reg(reg.into()),
                },
                _ => continue,
            };
            last = self.then(last, field(PARTS[0], index));
            last = self.unify(last, PARTS[0], right, address);
        }
        last = self.take_new_vars(last, &items, SUBJECT, tag, offset);
        self.finish(last, pc, context, Vec::new());

        let cells: Vec<Item> = header.into_iter().chain(cells(&items, offset)).collect();
        let value = |cell: &Item| if let Item::Value(reg) = *cell { Some(reg) } else { None };
        let values = cells.iter().filter_map(value).collect();
        last = self.then(fork, Op::Build { tag, cells });
        last = self.then(last, Op::Bind { values });
        last = self.take_new_vars(last, &items, BUILT, tag, offset);
        self.finish(last, pc, context, Vec::new());
    }

    /// A unification that the profile knows under an `address` of its own.
    fn unify(&mut self, last: NodeId, left: Reg, right: Operand, address: usize) -> NodeId {
        let unify = self.then(last, Op::Unify { left, right });
        self.nodes[unify].cases =
            self.profile.seen(address).cases.and(self.nodes[unify].cases.shared());
        unify
    }

    fn take_new_vars(
        &mut self,
        mut last: NodeId,
        items: &Items,
        from: Reg,
        tag: Tag,
        offset: usize,
    ) -> NodeId {
        for (offset, item) in (offset as u32..).zip(items) {
            if let Instr::ItemVar { reg } = item.0 {
                last = self.then(last, Op::Field { to: reg.into(), from, tag, offset });
            }
        }
        last
    }

    /// A step that may leave the work to the engine has the next instruction as its last successor.
    fn primitive(
        &mut self,
        start: NodeId,
        pc: Pc,
        context: usize,
        primitive: Primitive,
        [first, second, third]: [Reg; 3],
    ) {
        let (op, outputs) = match primitive {
            Primitive::Arg => {
                (Op::Arg { to: PARTS[0], index: Operand::Reg(first), term: second }, vec![third])
            }
            Primitive::Functor => (Op::Functor { term: first }, vec![second, third]),
        };
        let fork = self.then(start, op);
        let mut last = fork;
        for (step, output) in outputs.into_iter().enumerate() {
            last = self.unify(last, PARTS[step], Operand::Reg(output), pc.address() + 1 + step);
        }
        self.lead_to(last, context, [pc.next()]);
        if primitive == Primitive::Functor {
            let skeleton = self.then(fork, Op::Skeleton { name: second, arity: third });
            self.finish(skeleton, pc, context, vec![Op::Bind { values: Vec::new() }]);
            self.lead_to(skeleton, context, [pc.next()]);
        }
        self.lead_to(fork, context, [pc.next()]);
    }

    fn guard(&mut self, start: NodeId, context: usize, guard: Pc, alternative: Pc) {
        let fork = self.then(start, Op::Try { alternative: alternative.address() });
        self.lead_to(fork, context, [guard]);
        match alternative.fetch().entry() {
            // A later clause that only backtracking has reached is compiled from its own entry.
            Some((Way::Retry, arity)) if self.profile.seen(alternative.address()).runs == 0 => {
                let again = self.new_start(alternative.address(), 0);
                self.then(again, Op::Keep { regs: (0..arity.into()).collect() });
                self.link(fork, again);
            }
            _ => self.lead_to(fork, context, [alternative]),
        }
    }

    fn switch(&mut self, start: NodeId, pc: Pc, context: usize, reg: Reg, exits: [Offset; 2]) {
        let (mut cases, default) = pc.cases();
        let op = match (*pc.fetch(), cases.first().and_then(|case| case.1.fetch().entry())) {
            (Instr::SwitchHashed { mask, .. }, Some((Way::Call, arity))) => {
                cases.clear();
                Op::Dispatch { reg, mask, arity: arity.into() }
            }
            _ => Op::Switch { reg, keys: cases.iter().map(|case| case.0).collect() },
        };
        self.nodes[start].op = Op::Start { subject: Some(reg) };
        let fork = self.then(start, op);
        let exits = exits.into_iter().map(|exit| pc.jump(exit)).chain([default]);
        self.lead_to(fork, context, exits.chain(cases.iter().map(|case| case.1)));
    }
}

fn copies<const N: usize>(copies: Copies<N>, op: fn(u8, u8) -> Op) -> Vec<Op> {
    let mut ops = Vec::new();
    copies.each(|to, from| ops.push(op(to, from)));
    ops
}

fn moving<const N: usize>(moves: Copies<N>) -> Vec<Op> {
    copies(moves, |to, from| Op::Copy { to: to.into(), from: reg(from) })
}

fn saving<const N: usize>(saves: Copies<N>) -> Vec<Op> {
    copies(saves, |slot, from| Op::Save { slot, from: from.into() })
}

fn loading<const N: usize>(loads: Copies<N>) -> Vec<Op> {
    copies(loads, |to, slot| Op::Load { to: to.into(), slot })
}
