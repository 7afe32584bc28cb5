//! Lowers single goals: unification, tests and arithmetic inline, and the rest as calls.

use super::{Lowered, Lowering, MAX_NESTING};
use crate::compile::ir::{Op, Operand, Test, Var};
use crate::compile::{IntOp, MAX_INLINE_ARITY, Primitive, Relation, TooLarge, TypeTest};
use crate::term::{Atom, Cell, Functor, atom};

/// A built-in that needs no call.
#[derive(Clone, Copy)]
enum Inline {
    Unify,
    Differ,
    Is,
    Compare,
    Numbers(Relation),
    Terms(Relation),
    Type(TypeTest),
}

fn inline_kind(name: &str, arity: usize) -> Option<Inline> {
    Some(match (name, arity) {
        ("=", 2) => Inline::Unify,
        ("\\=", 2) => Inline::Differ,
        ("compare", 3) => Inline::Compare,
        ("is", 2) => Inline::Is,
        ("<", 2) => Inline::Numbers(Relation::LESS),
        (">", 2) => Inline::Numbers(Relation::GREATER),
        ("=<", 2) => Inline::Numbers(Relation::LESS_EQUAL),
        (">=", 2) => Inline::Numbers(Relation::GREATER_EQUAL),
        ("=:=", 2) => Inline::Numbers(Relation::EQUAL),
        ("=\\=", 2) => Inline::Numbers(Relation::NOT_EQUAL),
        ("@<", 2) => Inline::Terms(Relation::LESS),
        ("@>", 2) => Inline::Terms(Relation::GREATER),
        ("@=<", 2) => Inline::Terms(Relation::LESS_EQUAL),
        ("@>=", 2) => Inline::Terms(Relation::GREATER_EQUAL),
        ("==", 2) => Inline::Terms(Relation::EQUAL),
        ("\\==", 2) => Inline::Terms(Relation::NOT_EQUAL),
        ("var", 1) => Inline::Type(TypeTest::Var),
        ("nonvar", 1) => Inline::Type(TypeTest::Nonvar),
        ("atom", 1) => Inline::Type(TypeTest::Atom),
        ("number", 1) => Inline::Type(TypeTest::Number),
        ("integer", 1) => Inline::Type(TypeTest::Integer),
        ("float", 1) => Inline::Type(TypeTest::Float),
        ("string", 1) => Inline::Type(TypeTest::String),
        ("atomic", 1) => Inline::Type(TypeTest::Atomic),
        ("compound", 1) => Inline::Type(TypeTest::Compound),
        ("callable", 1) => Inline::Type(TypeTest::Callable),
        _ => return None,
    })
}

fn primitive(name: &str, arity: usize) -> Option<Primitive> {
    match (name, arity) {
        ("arg", 3) => Some(Primitive::Arg),
        ("functor", 3) => Some(Primitive::Functor),
        _ => None,
    }
}

fn int_op(name: &str) -> Option<IntOp> {
    Some(match name {
        "+" => IntOp::Add,
        "-" => IntOp::Subtract,
        "*" => IntOp::Multiply,
        "/" => IntOp::Quotient,
        "//" => IntOp::Divide,
        "mod" => IntOp::Modulo,
        "<<" => IntOp::ShiftLeft,
        ">>" => IntOp::ShiftRight,
        "/\\" => IntOp::And,
        "\\/" => IntOp::Or,
        "xor" => IntOp::Xor,
        "min" => IntOp::Min,
        "max" => IntOp::Max,
        _ => return None,
    })
}

impl Lowering<'_> {
    /// Lowers a goal that is not a control construct.
    pub(super) fn goal(&mut self, module: Atom, functor: Functor, args: &[Cell]) -> Lowered {
        self.before_goal(module, functor)?;
        if functor == Functor::new(atom::UNIV, 2) && self.linker.is_builtin(module, functor) {
            return self.univ(module, args[0], args[1]);
        }
        let inline = inline_kind(self.linker.atoms().text(functor.name()), functor.arity());
        let Some(inline) = inline.filter(|_| self.linker.is_builtin(module, functor)) else {
            let args = self.operands(args)?;
            return self.call(module, functor.name(), args);
        };
        let (left, right) = (self.heap.deref(args[0]), self.heap.deref(args[args.len() - 1]));
        let test = match inline {
            Inline::Unify => {
                let (left, right) = if left.is_var() { (left, right) } else { (right, left) };
                let var = self.value(left)?;
                return self.unify(var, right);
            }
            Inline::Is => return self.is(left, right),
            Inline::Compare => return self.compare(module, functor, args),
            Inline::Differ => Test::Differ(self.value(left)?, self.value(right)?),
            Inline::Type(test) => Test::Type(self.value(left)?, test),
            Inline::Numbers(relation) => {
                let sides = [self.expression(left, None, 0)?, self.expression(right, None, 0)?];
                self.comparison(sides, relation, Test::Numbers)?
            }
            Inline::Terms(relation) => {
                let sides = [self.operand(left)?, self.operand(right)?];
                self.comparison(sides, relation, Test::Terms)?
            }
        };
        self.push(Op::Test(test))
    }

    /// Puts a constant on the right.
    fn comparison(
        &mut self,
        sides: [Operand; 2],
        relation: Relation,
        test: fn(Var, Relation, Operand) -> Test,
    ) -> Result<Test, TooLarge> {
        Ok(match sides {
            [left @ Operand::Const(_), Operand::Var(right)] => {
                test(right, relation.converse(), left)
            }
            [left, right] => test(self.in_var(left)?, relation, right),
        })
    }

    pub(super) fn call(&mut self, module: Atom, name: Atom, args: Vec<Operand>) -> Lowered {
        let functor = Functor::new(name, args.len());
        if args.len() > u8::MAX as usize {
            return Err(TooLarge);
        }
        let pred = self.linker.predicate(module, functor);
        let builtin = self.linker.deterministic_builtin(module, functor);
        match builtin.filter(|_| args.len() <= MAX_INLINE_ARITY) {
            Some(builtin) => {
                let primitive = primitive(self.linker.atoms().text(name), args.len());
                if primitive == Some(Primitive::Arg)
                    && matches!(args[0], Operand::Var(position) if !self.seen.contains(position))
                {
                    let name = self.linker.atoms().permanent("$each_arg");
                    return self.call(atom::SYSTEM, name, args);
                }
                self.push(Op::Builtin { pred, builtin, primitive, args })
            }
            None => self.push(Op::Call { pred, args }),
        }
    }

    pub(super) fn call_system(&mut self, name: &str, args: &[Cell]) -> Lowered {
        let (name, args) = (self.linker.atoms().permanent(name), self.operands(args)?);
        self.call(atom::SYSTEM, name, args)
    }

    /// A list that starts with a new variable can only take a term apart. It is matched with the
    /// result, which binds nothing and so needs no occurs check.
    fn univ(&mut self, module: Atom, term: Cell, list: Cell) -> Lowered {
        let (term, end) = (self.operand(term)?, self.heap.list_shape(list).tail);
        let is_new = |part: Cell| {
            part.is_var() && !self.vars.get(&part).is_some_and(|&var| self.seen.contains(var))
        };
        let takes_apart = self.heap.uncons(list).is_some_and(|(name, _)| is_new(name))
            && (end == Cell::NIL || is_new(end));
        if !takes_apart {
            let list = self.operand(list)?;
            return self.call(module, atom::UNIV, vec![term, list]);
        }
        let parts = self.new_var()?;
        self.call(module, atom::UNIV, vec![term, Operand::Var(parts)])?;
        self.unify(parts, list)
    }

    /// Inline where the order is a new variable, which needs no check.
    fn compare(&mut self, module: Atom, functor: Functor, args: &[Cell]) -> Lowered {
        let operands = self.operands(args)?;
        match operands[..] {
            [order @ Operand::Var(to), left, right]
                if !self.seen.contains(to) && order != left && order != right =>
            {
                self.push(Op::Order { to, args: [left, right] })
            }
            _ => self.call(module, functor.name(), operands),
        }
    }

    fn is(&mut self, result: Cell, expression: Cell) -> Lowered {
        let mut new_result = None;
        if result.is_var() && !self.heap.subterms(expression).any(|subterm| subterm == result) {
            new_result = Some(self.var(result)?).filter(|&var| !self.seen.contains(var));
        }
        let is_function = self.function(expression).is_some();
        let mut value = self.expression(expression, new_result, 0)?;
        if let Operand::Var(from) = value
            && !is_function
        {
            let to = new_result.map_or_else(|| self.new_var(), Ok)?;
            self.push(Op::Eval { to, from })?;
            value = Operand::Var(to);
        }
        let value = self.in_var(value)?;
        self.unify(value, result)
    }

    fn function(&self, term: Cell) -> Option<u8> {
        let functor = self.heap.callable_functor(term)?;
        self.linker.function(functor).filter(|_| functor.arity() <= 3 && functor != Functor::LIST)
    }

    /// Computes what can be compiled of an expression. What is left, a variable or any other
    /// term, the step that uses it evaluates. A constant operand is an integer.
    fn expression(
        &mut self,
        term: Cell,
        to: Option<Var>,
        depth: usize,
    ) -> Result<Operand, TooLarge> {
        let heap = self.heap;
        let (Some(function), Some(functor), 0..MAX_NESTING) =
            (self.function(term), heap.callable_functor(term), depth)
        else {
            return match self.operand(term)? {
                Operand::Const(value) if value.as_int().is_none() => {
                    self.value(value).map(Operand::Var)
                }
                operand => Ok(operand),
            };
        };
        let args = heap.args(term).iter().map(|&arg| self.expression(arg, None, depth + 1));
        let args = args.collect::<Result<Vec<Operand>, TooLarge>>()?;
        let op = int_op(self.linker.atoms().text(functor.name())).filter(|_| args.len() == 2);
        let to = to.map_or_else(|| self.new_var(), Ok)?;
        self.push(Op::Apply { to, function, op, args })?;
        Ok(Operand::Var(to))
    }
}
