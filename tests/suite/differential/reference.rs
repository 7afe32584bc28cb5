//! A Prolog interpreter that is written to be obviously right: it walks terms, recurses, and
//! passes what is to follow a goal as a closure.

use hornbill::OccursCheck;

use super::term::{Term, app, atom};

const MAX_STEPS: usize = 2000;
/// Anything deeper is taken to be cyclic.
const MAX_DEPTH: usize = 60;
/// How deep `log/1` shows a term. The Prolog side says the same.
const SHOWN_DEPTH: usize = 4;

/// Why a goal gives no more solutions.
#[derive(PartialEq)]
pub enum End {
    Fail,
    /// Fail, as far back as the call with this number.
    Cut(usize),
    Throw(Term),
    /// The run is too long, or the standard leaves its outcome open.
    GiveUp,
}

type Next<'n> = &'n mut dyn FnMut(&mut Reference) -> End;

pub struct Reference {
    pub log: String,
    occurs_check: OccursCheck,
    /// Each `Head :- Body`, and whether it has been retracted.
    clauses: Vec<(Term, bool)>,
    bindings: Vec<Option<Term>>,
    trail: Vec<usize>,
    steps: usize,
}

impl Reference {
    pub fn run(clauses: &[Term], goal: &Term, occurs_check: OccursCheck) -> Option<String> {
        let clauses = clauses.iter().map(|clause| (clause.clone(), false)).collect();
        let (log, bindings, trail) = (String::new(), vec![None; 100], Vec::new());
        let mut reference = Reference { log, occurs_check, clauses, bindings, trail, steps: 0 };
        let goal = reference.copy(goal).ok()?;
        (reference.call(&goal, &mut |_| End::Fail) == End::Fail).then_some(reference.log)
    }

    /// Runs `goal` with cuts of its own.
    fn call(&mut self, goal: &Term, next: Next<'_>) -> End {
        self.with_cut(|m, cut| m.solve(goal, cut, next))
    }

    fn with_cut(&mut self, body: impl FnOnce(&mut Reference, usize) -> End) -> End {
        self.steps += 1;
        let cut = self.steps;
        match body(self, cut) {
            End::Cut(to) if to == cut => End::Fail,
            end => end,
        }
    }

    /// Runs `goal` and `next` for each of its solutions, and then undoes their bindings.
    fn solve(&mut self, goal: &Term, cut: usize, next: Next<'_>) -> End {
        self.steps += 1;
        if self.steps > MAX_STEPS {
            return End::GiveUp;
        }
        let mark = self.trail.len();
        let end = self.step(goal, cut, next).unwrap_or_else(|end| end);
        self.trail.drain(mark..).for_each(|var| self.bindings[var] = None);
        end
    }

    fn step(&mut self, goal: &Term, cut: usize, next: Next<'_>) -> Result<End, End> {
        let holds = match goal.parts() {
            (",", [a, b]) => return Ok(self.solve(a, cut, &mut |m| m.solve(b, cut, next))),
            ("!", []) => return Ok(or_else(next(self), || End::Cut(cut))),
            (";", [left, right]) => return Ok(self.either(left, right, cut, next)),
            ("->" | "*->", _) => return Ok(self.either(goal, &atom("fail"), cut, next)),
            ("\\+", [inner]) => {
                let negation = app("->", [inner.clone(), atom("fail")]);
                return Ok(self.either(&negation, &atom("true"), cut, next));
            }
            ("once", [inner]) => {
                return self.step(&app("->", [inner.clone(), atom("true")]), cut, next);
            }
            ("forall", [each, test]) => {
                let counterexample =
                    app(",", [app("call", [each.clone()]), app("\\+", [test.clone()])]);
                return self.step(&app("\\+", [counterexample]), cut, next);
            }
            ("call", [inner]) => return Ok(self.call(inner, next)),
            ("catch", [inner, catcher, recovery]) => {
                return self.catch(inner, catcher, recovery, next);
            }
            ("throw", [ball]) => return Err(End::Throw(self.copy(ball)?)),
            ("findall", [template, inner, list]) => {
                let mut found = Vec::new();
                let mut gather = |m: &mut Reference| m.copy(template).map(|copy| found.push(copy));
                let end = self.call(inner, &mut |m| gather(m).err().unwrap_or(End::Fail));
                if end != End::Fail {
                    return Err(end);
                }
                let found =
                    found.into_iter().rfold(atom("[]"), |tail, head| app(".", [head, tail]));
                self.unify(list, &found)?
            }
            ("assertz", [clause]) => {
                let clause = self.copy(clause)?;
                self.clauses.push((clause, false));
                true
            }
            ("retract", [clause]) => {
                return Ok(self.each_clause(&clause.parts().1[0], |m, index, stored| {
                    m.solve(&app("=", [clause.clone(), stored]), cut, &mut |m| {
                        m.clauses[index].1 = true;
                        next(m)
                    })
                }));
            }
            ("true", []) | ("watch", _) => true,
            ("fail", []) => false,
            ("=", [a, b]) => self.unify(a, b)?,
            ("\\=", [a, b]) => {
                return self.step(&app("\\+", [app("=", [a.clone(), b.clone()])]), cut, next);
            }
            ("==", [a, b]) => self.resolve(a, 0)? == self.resolve(b, 0)?,
            ("var", [term]) => matches!(self.walk(term), Term::Var(_)),
            ("integer", [term]) => matches!(self.walk(term), Term::Int(_)),
            ("compound", [term]) => !self.walk(term).parts().1.is_empty(),
            ("<", [a, b]) => self.eval(a)? < self.eval(b)?,
            (">=", [a, b]) => self.eval(a)? >= self.eval(b)?,
            ("is", [result, expression]) => {
                let value = Term::Int(self.eval(expression)?);
                self.unify(result, &value)?
            }
            ("copy_term", [term, copy]) => {
                let fresh = self.copy(term)?;
                self.unify(copy, &fresh)?
            }
            ("log", [term]) => {
                self.log += &(self.show(term, SHOWN_DEPTH, &mut Vec::new()) + "\n");
                true
            }
            _ => {
                return Ok(self.with_cut(|m, cut| {
                    m.each_clause(goal, |m, _, clause| {
                        let [head, body] = clause.parts().1 else { unreachable!() };
                        m.solve(
                            &app(",", [app("=", [goal.clone(), head.clone()]), body.clone()]),
                            cut,
                            next,
                        )
                    })
                }));
            }
        };
        Ok(if holds { next(self) } else { End::Fail })
    }

    fn either(&mut self, left: &Term, right: &Term, cut: usize, next: Next<'_>) -> End {
        let (arrow @ ("->" | "*->"), [condition, then]) = left.parts() else {
            return or_else(self.solve(left, cut, next), || self.solve(right, cut, next));
        };
        let mut held = false;
        let end = self.with_cut(|m, commit| {
            m.call(condition, &mut |m| {
                held = true;
                or_else(m.solve(then, cut, next), || {
                    if arrow == "->" { End::Cut(commit) } else { End::Fail }
                })
            })
        });
        or_else(end, || if held { End::Fail } else { self.solve(right, cut, next) })
    }

    fn catch(
        &mut self,
        goal: &Term,
        catcher: &Term,
        recovery: &Term,
        next: Next<'_>,
    ) -> Result<End, End> {
        let mut came_after_exit = false;
        let end = self.call(goal, &mut |m| {
            let end = next(m);
            came_after_exit = matches!(end, End::Throw(_));
            end
        });
        let (End::Throw(ball), false) = (&end, came_after_exit) else { return Ok(end) };
        let copy = self.copy(ball)?;
        match self.unify(catcher, &copy) {
            Ok(true) => Ok(self.call(recovery, next)),
            Ok(false) => Ok(end),
            Err(_) => Err(End::GiveUp),
        }
    }

    /// Visits fresh copies of the clauses that there are now for the predicate of `head`.
    fn each_clause(
        &mut self,
        head: &Term,
        mut visit: impl FnMut(&mut Reference, usize, Term) -> End,
    ) -> End {
        for (index, (clause, is_retracted)) in self.clauses.clone().into_iter().enumerate() {
            if !is_retracted && clause.parts().1[0].parts().0 == head.parts().0 {
                let fresh = self.rename(&clause, &mut Vec::new());
                match visit(self, index, fresh) {
                    End::Fail => {}
                    end => return end,
                }
            }
        }
        End::Fail
    }

    fn walk(&self, term: &Term) -> Term {
        match term {
            Term::Var(var) => {
                self.bindings[*var].as_ref().map_or(term.clone(), |value| self.walk(value))
            }
            _ => term.clone(),
        }
    }

    /// The term with every binding applied.
    fn resolve(&self, term: &Term, depth: usize) -> Result<Term, End> {
        match self.walk(term) {
            _ if depth > MAX_DEPTH => Err(End::GiveUp),
            Term::App(name, args) => Ok(Term::App(
                name,
                args.iter().map(|arg| self.resolve(arg, depth + 1)).collect::<Result<_, _>>()?,
            )),
            other => Ok(other),
        }
    }

    fn copy(&mut self, term: &Term) -> Result<Term, End> {
        Ok(self.rename(&self.resolve(term, 0)?, &mut Vec::new()))
    }

    fn rename(&mut self, term: &Term, fresh: &mut Vec<(usize, usize)>) -> Term {
        match term {
            Term::Text(_) => unreachable!("only wide programs have these"),
            Term::Var(old) => {
                if !fresh.iter().any(|pair| pair.0 == *old) {
                    fresh.push((*old, self.bindings.len()));
                    self.bindings.push(None);
                }
                Term::Var(fresh.iter().find(|pair| pair.0 == *old).unwrap().1)
            }
            Term::App(name, args) => {
                Term::App(name, args.iter().map(|arg| self.rename(arg, fresh)).collect())
            }
            Term::Int(_) => term.clone(),
        }
    }

    /// Unifies as rational trees, and then asks whether that made a cycle.
    fn unify(&mut self, left: &Term, right: &Term) -> Result<bool, End> {
        let mark = self.trail.len();
        let unified = self.unify_trees(left, right, &mut Vec::new());
        let is_finite = |var: &usize| self.resolve(&Term::Var(*var), 0).is_ok();
        let made_no_cycle = self.trail[mark..].iter().all(is_finite);
        let mode = self.occurs_check;
        match mode {
            OccursCheck::False => Ok(unified),
            // Which of a clash and a cycle is met first is for each system to choose.
            OccursCheck::Error
                if !unified && could_make_a_cycle(&self.undone(mark, [left, right])?) =>
            {
                Err(End::GiveUp)
            }
            _ if made_no_cycle => Ok(unified),
            OccursCheck::Error => Err(error()),
            _ => Ok(false),
        }
    }

    /// Undoes the bindings since `mark`, and gives the two terms as they were before.
    fn undone(&mut self, mark: usize, [left, right]: [&Term; 2]) -> Result<Term, End> {
        self.trail.drain(mark..).for_each(|var| self.bindings[var] = None);
        self.resolve(&app("=", [left.clone(), right.clone()]), 0)
    }

    fn unify_trees(&mut self, left: &Term, right: &Term, assumed: &mut Vec<(Term, Term)>) -> bool {
        match (self.walk(left), self.walk(right)) {
            pair if pair.0 == pair.1 || assumed.contains(&pair) => true,
            (Term::Var(var), other) | (other, Term::Var(var)) => {
                self.bindings[var] = Some(other);
                self.trail.push(var);
                true
            }
            (left @ Term::App(..), right @ Term::App(..)) => {
                assumed.push((left.clone(), right.clone()));
                let ((name, args), (other, others)) = (left.parts(), right.parts());
                (name, args.len()) == (other, others.len())
                    && args.iter().zip(others).all(|(a, b)| self.unify_trees(a, b, assumed))
            }
            _ => false,
        }
    }

    fn eval(&self, expression: &Term) -> Result<i64, End> {
        let expression = self.resolve(expression, 0)?;
        match (&expression, expression.parts()) {
            (Term::Int(value), _) => Ok(*value),
            (_, ("+", [a, b])) => Ok(self.eval(a)? + self.eval(b)?),
            (_, ("-", [a, b])) => Ok(self.eval(a)? - self.eval(b)?),
            // `[X]` is evaluable in one dialect.
            (_, (".", _)) => Err(End::GiveUp),
            _ => Err(error()),
        }
    }

    fn show(&self, term: &Term, depth: usize, seen: &mut Vec<usize>) -> String {
        match self.walk(term) {
            Term::Text(_) => unreachable!("only wide programs have these"),
            _ if depth == 0 => "*".to_owned(),
            Term::Var(var) => {
                seen.extend((!seen.contains(&var)).then_some(var));
                format!("_{}", seen.iter().position(|&other| other == var).unwrap())
            }
            Term::Int(value) => value.to_string(),
            Term::App(name, args) => {
                let args: String =
                    args.iter().map(|arg| self.show(arg, depth - 1, seen) + " ").collect();
                format!("{name}({args})")
            }
        }
    }
}

fn or_else(end: End, otherwise: impl FnOnce() -> End) -> End {
    if end == End::Fail { otherwise() } else { end }
}

/// Programs catch errors without looking inside them.
fn error() -> End {
    End::Throw(app("error", [atom("some"), atom("where")]))
}

/// Unifying the two sides of an equation can make a cycle only if a variable occurs at two depths.
fn could_make_a_cycle(equation: &Term) -> bool {
    let (mut seen, mut pending) = (Vec::new(), vec![(equation, 0)]);
    while let Some((term, depth)) = pending.pop() {
        if matches!(term, Term::Var(_))
            && seen.iter().any(|&(other, at)| other == term && at != depth)
        {
            return true;
        }
        seen.push((term, depth));
        pending.extend(term.parts().1.iter().map(|arg| (arg, depth + 1)));
    }
    false
}
