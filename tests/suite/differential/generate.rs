//! Random programs. A predicate calls only those after it, so every run ends.

use fastrand::Rng;

use super::term::{Term, app, atom};

/// The last is dynamic.
pub const PREDICATES: [(&str, usize); 6] =
    [("p", 2), ("q", 3), ("r", 1), ("s", 2), ("t", 3), ("d", 2)];
const VARIABLES: usize = 6;
/// Constants at the edges of what machine code handles itself.
const EDGES: [&str; 10] = [
    "0.5",
    "-2.0",
    "1.0e308",
    "-7",
    "1152921504606846975",
    "-1152921504606846976",
    "1152921504606846976",
    "\"text\"",
    "b",
    "h()",
];

pub struct Generator {
    pub rng: Rng,
    /// Keeps indexing from skipping a clause whose head would raise an error.
    pub starts_bodies_with_log: bool,
    /// Numbers the variables that occur only once.
    pub singletons: usize,
    /// Whether to go beyond what the reference knows, and to make large predicates.
    pub is_wide: bool,
}

impl Generator {
    pub fn program(&mut self) -> Vec<Term> {
        let mut clauses = Vec::new();
        for index in 0..PREDICATES.len() {
            let most = if self.is_wide && index > 2 && self.rng.bool() { 20 } else { 4 };
            for _ in 0..self.rng.usize(1..=most) {
                clauses.push(self.clause(index));
            }
        }
        clauses
    }

    /// Logs every answer of a few calls, and how each ends.
    pub fn query(&mut self) -> Term {
        let mut query = atom("true");
        for _ in 0..4 {
            let index = self.rng.usize(..3);
            let goal = self.head(index);
            let goal = app(",", [app("watch", [self.var()]), goal]);
            let answers = app(
                ",",
                [goal.clone(), app(",", [app("log", [goal.parts().1[1].clone()]), atom("fail")])],
            );
            let ball = Term::Var(VARIABLES);
            let answers = app("catch", [answers, app("ball", [ball.clone()]), app("log", [ball])]);
            let answers = app("catch", [answers, self.any_error(), app("log", [atom("error")])]);
            query = app(";", [app(",", [answers, atom("fail")]), query]);
        }
        query
    }

    fn any_error(&mut self) -> Term {
        self.singletons = (self.singletons + 2) % 80;
        app("error", [0, 1].map(|offset| Term::Var(VARIABLES + 1 + self.singletons + offset)))
    }

    fn clause(&mut self, index: usize) -> Term {
        let mut goals: Vec<Term> = (0..self.rng.usize(..5)).map(|_| self.goal(index, 3)).collect();
        if self.starts_bodies_with_log && !goals.is_empty() {
            goals.insert(0, app("log", [atom("body")]));
        }
        let body = goals.into_iter().rev().reduce(|rest, goal| app(",", [goal, rest]));
        app(":-", [self.head(index), body.unwrap_or(atom("true"))])
    }

    fn head(&mut self, index: usize) -> Term {
        let (name, arity) = PREDICATES[index];
        Term::App(name, (0..arity).map(|_| self.term(2)).collect())
    }

    fn var(&mut self) -> Term {
        Term::Var(self.rng.usize(..VARIABLES))
    }

    /// Whether to take one of the ways that only a wide program has.
    fn strays(&mut self) -> bool {
        self.is_wide && self.rng.usize(..5) == 0
    }

    fn pick(&mut self, names: &[&'static str]) -> &'static str {
        names[self.rng.usize(..names.len())]
    }

    fn wide_goal(&mut self, caller: usize) -> Term {
        let tests = ["nonvar", "atom", "atomic", "callable", "number", "float", "string"];
        match self.rng.usize(..9) {
            0 => app("arg", [self.term(0), self.term(1), self.term(1)]),
            1 => app("functor", [self.term(1), self.var(), self.var()]),
            2 => app("compare", [self.var(), self.term(1), self.term(1)]),
            3 => app(self.pick(&["@<", "@>=", "\\=="]), [self.term(1), self.term(1)]),
            4 => app(self.pick(&tests), [self.var()]),
            5 => app(self.pick(&["=:=", "=\\=", "=<"]), [self.expression(), self.expression()]),
            6 => app("between", [Term::Int(0), Term::Int(2), self.var()]),
            7 => app("is", [self.var(), self.expression()]),
            _ if caller + 1 == PREDICATES.len() => atom("true"),
            _ => {
                let (name, arity) = PREDICATES[self.rng.usize(caller + 1..PREDICATES.len())];
                let mut args: Vec<Term> = (0..arity).map(|_| self.term(1)).collect();
                let given = args.drain(..self.rng.usize(..=arity)).collect();
                args.insert(0, Term::App(name, given));
                Term::App("call", args.into())
            }
        }
    }

    fn term(&mut self, depth: usize) -> Term {
        if self.strays() && self.rng.bool() {
            return Term::Text(self.pick(&EDGES));
        }
        match self.rng.usize(..if depth == 0 { 13 } else { 17 }) {
            0..9 => self.var(),
            9..12 => Term::Int(self.rng.i64(0..3)),
            12 => atom(["a", "[]"][self.rng.usize(..2)]),
            13 => app("f", [self.term(depth - 1)]),
            14 => app("g", [self.term(depth - 1), self.term(depth - 1), self.term(0)]),
            _ => app(".", [self.term(depth - 1), self.term(depth - 1)]),
        }
    }

    fn expression(&mut self) -> Term {
        if self.strays() {
            let functions = ["+", "*", "/", "//", "mod", "min", ">>"];
            return app(self.pick(&functions), [self.expression(), self.term(0)]);
        }
        match self.rng.usize(..8) {
            0..4 => self.var(),
            4..6 => Term::Int(self.rng.i64(0..3)),
            6 => app("+", [self.var(), Term::Int(1)]),
            _ => app("-", [self.expression(), self.expression()]),
        }
    }

    fn goal(&mut self, caller: usize, depth: usize) -> Term {
        if self.strays() {
            return self.wide_goal(caller);
        }
        let inner = |generator: &mut Generator| generator.goal(caller, depth - 1);
        let dynamic = PREDICATES.len() - 1;
        match self.rng.usize(..if depth == 0 { 26 } else { 44 }) {
            0..7 if caller < dynamic => {
                let callee = self.rng.usize(caller + 1..=dynamic);
                self.head(callee)
            }
            // A woken goal that changes no answer, but interrupts the clause and leaves a choice point.
            7 => app("watch", [self.var()]),
            0..11 => app("=", [self.var(), self.term(2)]),
            11..13 => atom("!"),
            13..16 => app("log", [self.term(1)]),
            16 => {
                app(["\\=", "==", "copy_term"][self.rng.usize(..3)], [self.term(1), self.term(1)])
            }
            17..19 => app(["var", "integer", "compound"][self.rng.usize(..3)], [self.var()]),
            19 => app(["<", ">="][self.rng.usize(..2)], [self.expression(), self.expression()]),
            20 => app("is", [self.term(0), self.expression()]),
            21 => app("=", [self.var(), Term::Int(self.rng.i64(0..3))]),
            22 => atom(["true", "fail"][self.rng.usize(..2)]),
            23 if self.rng.bool() => app("throw", [app("ball", [self.term(1)])]),
            23 | 24 => {
                let body = if self.rng.bool() { atom("true") } else { app("log", [self.term(1)]) };
                app("assertz", [app(":-", [self.head(dynamic), body])])
            }
            25 => app("retract", [app(":-", [self.head(dynamic), atom("true")])]),
            26..30 => app(",", [inner(self), inner(self)]),
            30..33 => app(";", [inner(self), inner(self)]),
            33..37 => app(";", [app("->", [inner(self), inner(self)]), inner(self)]),
            37 => app(";", [app("*->", [inner(self), inner(self)]), inner(self)]),
            38 => app(["->", "*->", "forall"][self.rng.usize(..3)], [inner(self), inner(self)]),
            39 | 40 => app(["\\+", "once", "call"][self.rng.usize(..3)], [inner(self)]),
            41 => app("findall", [self.term(1), inner(self), self.var()]),
            42 => app("catch", [inner(self), app("ball", [self.term(0)]), inner(self)]),
            _ => app("catch", [inner(self), self.any_error(), inner(self)]),
        }
    }
}
