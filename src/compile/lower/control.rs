//! Lowers control constructs, and the meta-predicates that come down to them.

use super::{Lowered, Lowering, MAX_NESTING, Scope};
use crate::compile::ir::{Arm, Branch, Exit, Op, Operand, Step, Var, VarSet};
use crate::compile::{BodyShape, TooLarge, body_shape};
use crate::term::{Cell, Functor, atom};

/// A part of an arm.
#[derive(Clone, Copy)]
enum Part<'t> {
    Goal(Cell),
    Succeed,
    Fail,
    /// The first goal, then the negation of the second.
    Counterexample(Cell, Cell),
    /// Adds the template to the open bag for each solution of the goal, and fails.
    Gather {
        template: Cell,
        goal: Cell,
    },
    System(&'static str, &'t [Cell]),
}

/// An arm before it is lowered.
#[derive(Clone, Copy)]
enum Alternative<'t> {
    If(Part<'t>, Part<'t>),
    SoftIf(Part<'t>, Part<'t>),
    Or(Part<'t>),
}

#[derive(Clone, Copy)]
enum Construct {
    True,
    Fail,
    Cut,
    Branch,
    Not,
    Once,
    Ignore,
    Forall,
    Findall,
    GetLevel,
    CutTo,
}

fn construct(name: &str, arity: usize) -> Option<Construct> {
    Some(match (name, arity) {
        ("true", 0) => Construct::True,
        ("fail" | "false", 0) => Construct::Fail,
        ("!", 0) => Construct::Cut,
        (";" | "|" | "->" | "*->", 2) => Construct::Branch,
        ("\\+" | "not", 1) => Construct::Not,
        ("once", 1) => Construct::Once,
        ("ignore", 1) => Construct::Ignore,
        ("forall", 2) => Construct::Forall,
        ("findall", 3) => Construct::Findall,
        ("$choice_level", 1) => Construct::GetLevel,
        ("$cut", 1) => Construct::CutTo,
        _ => return None,
    })
}

impl Lowering<'_> {
    pub(super) fn body(&mut self, body: Cell, scope: Scope) -> Lowered {
        let heap = self.heap;
        let mut pending = vec![(heap.deref(body), scope)];
        while let Some((goal, scope)) = pending.pop() {
            self.spend(1)?;
            let qualified = heap.match_compound(goal, atom::COLON);
            if let Some([first, second]) = heap.match_compound(goal, atom::COMMA) {
                pending.extend([(second, scope), (first, scope)]);
            } else if let Some([module, inner]) = qualified
                && let Some(module) = module.as_atom()
            {
                pending.push((inner, Scope { module, ..scope }));
            } else if let Some(functor) =
                heap.callable_functor(goal).filter(|_| qualified.is_none())
            {
                self.callable(goal, functor, scope)?;
            } else {
                let goal = self.operand(goal)?;
                self.call(scope.module, atom::CALL, vec![goal])?;
            }
        }
        Ok(())
    }

    fn callable(&mut self, goal: Cell, functor: Functor, scope: Scope) -> Lowered {
        use Part::{Fail, Goal, Succeed};
        let args = self.heap.args(goal);
        let construct = construct(self.linker.atoms().text(functor.name()), functor.arity());
        let Some(construct) = construct.filter(|&construct| {
            self.can_inline(construct, args) && self.linker.is_builtin(scope.module, functor)
        }) else {
            return self.goal(scope.module, functor, args);
        };
        match construct {
            Construct::True => Ok(()),
            Construct::Fail => self.push(Op::Fail),
            Construct::Cut => self.push(Op::Cut(scope.cut_level)),
            Construct::Branch => self.branch(&self.alternatives(goal)?, scope),
            Construct::Not => self.negation(Goal(args[0]), scope),
            Construct::Once => self
                .branch(&[Alternative::If(Goal(args[0]), Succeed), Alternative::Or(Fail)], scope),
            Construct::Ignore => self.branch(
                &[Alternative::If(Goal(args[0]), Succeed), Alternative::Or(Succeed)],
                scope,
            ),
            Construct::Forall => self.negation(Part::Counterexample(args[0], args[1]), scope),
            Construct::Findall => {
                self.call_system("$open_bag", &args[2..])?;
                let gather = Part::Gather { template: args[0], goal: args[1] };
                let close = Part::System("$close_bag", &[args[2], Cell::NIL]);
                self.branch(&[Alternative::Or(gather), Alternative::Or(close)], scope)
            }
            Construct::GetLevel => {
                let to = self.new_var()?;
                self.push(Op::Level { to, less: 0 })?;
                self.unify(to, args[0])
            }
            Construct::CutTo => {
                let level = self.value(args[0])?;
                self.push(Op::Cut(level))
            }
        }
    }

    /// A meta-predicate makes a body of its argument when it is called. That can be done now only
    /// if no binding can change the outcome.
    fn can_inline(&self, construct: Construct, args: &[Cell]) -> bool {
        let is_settled = |&goal: &Cell| {
            self.heap.deref(goal).is_var() || body_shape(self.heap, goal) == BodyShape::Plain
        };
        match construct {
            Construct::Not => body_shape(self.heap, args[0]) != BodyShape::NotCallable,
            Construct::Once | Construct::Ignore | Construct::Forall => args.iter().all(is_settled),
            Construct::Findall => is_settled(&args[1]),
            _ => true,
        }
    }

    /// Flattens a chain of disjunctions and conditionals.
    fn alternatives(&self, chain: Cell) -> Result<Vec<Alternative<'static>>, TooLarge> {
        let heap = self.heap;
        let mut clauses = Vec::new();
        let mut rest = Some(chain);
        while let Some(term) = rest {
            let split =
                heap.match_compound(term, atom::SEMICOLON).or(heap.match_compound(term, atom::BAR));
            let first = split.map_or(term, |[first, _]| first);
            rest = split.map(|[_, others]| others);
            clauses.push(
                if let Some([condition, then]) = heap.match_compound(first, atom::ARROW) {
                    Alternative::If(Part::Goal(condition), Part::Goal(then))
                } else if let Some([condition, then]) = heap.match_compound(first, atom::SOFT_ARROW)
                {
                    Alternative::SoftIf(Part::Goal(condition), Part::Goal(then))
                } else {
                    Alternative::Or(Part::Goal(first))
                },
            );
            if clauses.len() > super::MAX_VARIABLES {
                return Err(TooLarge);
            }
        }
        if !matches!(clauses.last(), Some(Alternative::Or(_))) {
            clauses.push(Alternative::Or(Part::Fail));
        }
        Ok(clauses)
    }

    fn negation(&mut self, part: Part<'_>, scope: Scope) -> Lowered {
        self.branch(&[Alternative::If(part, Part::Fail), Alternative::Or(Part::Succeed)], scope)
    }

    fn branch(&mut self, clauses: &[Alternative<'_>], scope: Scope) -> Lowered {
        if scope.nesting == MAX_NESTING {
            return Err(TooLarge);
        }
        let scope = Scope { nesting: scope.nesting + 1, ..scope };
        let (outer_steps, seen_before) = (std::mem::take(&mut self.steps), self.seen.clone());
        let mut seen_after = seen_before.clone();
        let mut arms = Vec::new();
        for (index, &clause) in clauses.iter().enumerate() {
            self.seen = seen_before.clone();
            let (exit, condition, then) = match clause {
                Alternative::Or(part) if index + 1 == clauses.len() => {
                    (Exit::None, Vec::new(), part)
                }
                Alternative::Or(part) => (Exit::Choice, Vec::new(), part),
                Alternative::If(condition, then) => {
                    let (exit, condition) = self.condition(condition, Op::Cut, scope)?;
                    (exit, condition, then)
                }
                Alternative::SoftIf(condition, then) => {
                    let (exit, condition) = self.condition(condition, Op::SoftCut, scope)?;
                    (exit, condition, then)
                }
            };
            self.part(then, scope)?;
            let body = std::mem::take(&mut self.steps);
            if !matches!(body.last(), Some(Step { op: Op::Fail, .. })) {
                seen_after.add_all(&self.seen);
            }
            arms.push(Arm { exit, condition, body, needed_before: VarSet::default() });
        }
        (self.steps, self.seen) = (outer_steps, seen_after);
        self.push(Op::Branch(Branch { arms, mentioned: VarSet::default() }))
    }

    /// Returns the steps of a condition that needs no choice point. One that does is left in
    /// `self.steps`, ending in `commit`.
    fn condition(
        &mut self,
        part: Part<'_>,
        commit: fn(Var) -> Op,
        scope: Scope,
    ) -> Result<(Exit, Vec<Step>), TooLarge> {
        let seen_before = self.seen.clone();
        self.opaque(part, scope)?;
        // A guard can be woken into several solutions, which only a real soft cut keeps.
        let is_soft = matches!(commit(0), Op::SoftCut(_));
        if binds_nothing(&self.steps, seen_before) {
            return Ok((Exit::Jump, std::mem::take(&mut self.steps)));
        }
        if !is_soft && self.steps.iter().all(|step| step.op.is_inline()) {
            return Ok((Exit::Guard, std::mem::take(&mut self.steps)));
        }
        let level = self.new_var()?;
        self.steps.insert(0, Op::Level { to: level, less: 1 }.into());
        self.push(commit(level))?;
        Ok((Exit::Choice, Vec::new()))
    }

    /// Lowers a part whose cuts are local to it.
    fn opaque(&mut self, part: Part<'_>, scope: Scope) -> Lowered {
        let (start, cut_level) = (self.steps.len(), self.new_var()?);
        self.part(part, Scope { cut_level, ..scope })?;
        if cuts_to(&self.steps[start..], cut_level) {
            self.steps.insert(start, Op::Level { to: cut_level, less: 0 }.into());
        }
        Ok(())
    }

    fn part(&mut self, part: Part<'_>, scope: Scope) -> Lowered {
        match part {
            Part::Goal(goal) => self.body(goal, scope),
            Part::Succeed => Ok(()),
            Part::Fail => self.push(Op::Fail),
            Part::Counterexample(generator, test) => {
                self.body(generator, scope)?;
                self.negation(Part::Goal(test), scope)
            }
            Part::Gather { template, goal } => {
                self.opaque(Part::Goal(goal), scope)?;
                self.call_system("$add_to_bag", &[template])?;
                self.push(Op::Fail)
            }
            Part::System(name, args) => self.call_system(name, args),
        }
    }
}

/// Whether the steps only test, and give values to variables that are not among `seen`.
fn binds_nothing(steps: &[Step], mut seen: VarSet) -> bool {
    steps.iter().all(|step| {
        let is_pure = match step.op {
            Op::Test(_) | Op::Eval { .. } | Op::Apply { .. } | Op::Build { .. } | Op::Fail => true,
            Op::Unify(var, Operand::Const(_)) => !seen.contains(var),
            _ => false,
        };
        step.op.for_each_var(|var| seen.insert(var));
        is_pure
    })
}

fn cuts_to(steps: &[Step], level: Var) -> bool {
    steps.iter().any(|step| match &step.op {
        Op::Cut(var) => *var == level,
        Op::Branch(branch) => branch.arms.iter().any(|arm| cuts_to(&arm.body, level)),
        _ => false,
    })
}
