//! Rust closures as predicates.
//!
//! Such a predicate is one clause that hands its head to the built-ins here. One with many solutions
//! has its iterator closed by a cleanup goal, which is how a cut drops it.

use super::convert::{Exporter, Importer};
use super::error::without_panic;
use super::{Error, Machine, Term};
use crate::builtins::args::{Natural, Out};
use crate::engine::{self, MAX_PROCEDURE_ARITY, Outcome, Raise};
use crate::meter::Charge;
use crate::term::{Cell, Functor, Map, atom};

type Solutions = Box<dyn Iterator<Item = Result<Vec<Term>, Error>> + Send>;
type Closure = Box<dyn FnMut(&[Term]) -> Result<Solutions, Error> + Send>;

#[derive(Default)]
pub(super) struct Host {
    /// Each with the number of its inputs.
    closures: Map<Functor, (usize, Closure)>,
    /// Each is charged for its inputs, which it may have kept.
    open: Map<usize, (Solutions, Charge)>,
    last_id: usize,
    /// The message of a panic that the running query has still to report.
    pub panic: Option<String>,
}

impl Host {
    /// Drops the iterators of a query that was ended without its cleanup goals.
    pub fn close_all(&mut self) {
        for (_, solutions) in self.open.drain() {
            // The query has been ended for another reason, and that is the one to report.
            let _ = without_panic(|| drop(solutions));
        }
    }
}

impl Machine {
    /// Makes `closure` a predicate of the module `user` with at most one solution, in place of any
    /// that has this name and arity.
    ///
    /// The closure takes the first arguments and returns the others, which are then unified. The
    /// sizes of the two arrays give the arity. `None` fails, and an [`Error`] is raised in Prolog.
    /// A panic ends the query with [`Error::Panicked`].
    ///
    /// ```
    /// let mut machine = hornbill::Machine::new();
    /// machine.define("hypot", |[x, y]| Ok(Some([f64::try_from(x)?.hypot(y.try_into()?).into()])))?;
    ///
    /// let answer = machine.query("hypot(3, 4, Length)").next().unwrap()?;
    /// assert_eq!(answer["Length"].as_f64(), Some(5.0));
    /// let caught = machine.query("catch(hypot(a, 4, _), error(E, _), true)").next().unwrap()?;
    /// assert_eq!(caught["E"].to_string(), "type_error(number,a)");
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// A permission error for a predicate that the ISO standard defines.
    pub fn define<const IN: usize, const OUT: usize>(
        &mut self,
        name: &str,
        mut closure: impl FnMut(&[Term; IN]) -> Result<Option<[Term; OUT]>, Error> + Send + 'static,
    ) -> Result<(), Error> {
        let closure = erased(move |inputs| Ok(closure(inputs)?.map(Ok)));
        self.install(name, [IN, OUT], "$host_once", closure)
    }

    /// As [`define`](Self::define), for a predicate with any number of solutions. They are taken
    /// from the iterator one at a time, on backtracking, so it may be endless. It is dropped as soon
    /// as it ends, is cut, or is left by an exception.
    ///
    /// ```
    /// let mut machine = hornbill::Machine::new();
    /// machine.define_many("multiple", |[step]| {
    ///     let step = i64::try_from(step)?;
    ///     Ok((1..).map(move |count| Ok([(count * step).into()])))
    /// })?;
    ///
    /// let answer = machine.query("multiple(7, X), X mod 5 =:= 0").next().unwrap()?;
    /// assert_eq!(answer["X"].as_i64(), Some(35));
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`define`](Self::define).
    pub fn define_many<const IN: usize, const OUT: usize, S>(
        &mut self,
        name: &str,
        closure: impl FnMut(&[Term; IN]) -> Result<S, Error> + Send + 'static,
    ) -> Result<(), Error>
    where
        S: IntoIterator<Item = Result<[Term; OUT], Error>, IntoIter: Send + 'static>,
    {
        self.install(name, [IN, OUT], "$host_many", erased(closure))
    }

    fn install(
        &mut self,
        name: &str,
        [inputs, outputs]: [usize; 2],
        runner: &str,
        closure: Closure,
    ) -> Result<(), Error> {
        let m = self.idle_engine()?;
        let heap_top = m.heap.top();
        let defined = add_predicate(m, name, inputs + outputs, runner).map_err(|raise| {
            let (Raise::Formal(formal) | Raise::Ball(formal)) = raise else {
                return Error::Aborted;
            };
            let formal = Exporter::new(m).export(formal);
            Error::Exception(Term::compound("error", [formal, Term::variable("_")]))
        });
        m.discard_terms_from(heap_top);
        m.extension::<Host>().closures.insert(defined?, (inputs, closure));
        Ok(())
    }
}

fn erased<const IN: usize, const OUT: usize, S>(
    mut closure: impl FnMut(&[Term; IN]) -> Result<S, Error> + Send + 'static,
) -> Closure
where
    S: IntoIterator<Item = Result<[Term; OUT], Error>, IntoIter: Send + 'static>,
{
    Box::new(move |inputs| {
        let solutions = closure(inputs.try_into().expect("it is called with its own inputs"))?;
        Ok(Box::new(solutions.into_iter().map(|solution| solution.map(Vec::from))))
    })
}

/// Makes `Head :- system:Runner(Head)` the only clause of its predicate.
fn add_predicate(
    m: &mut engine::Machine,
    name: &str,
    arity: usize,
    runner: &str,
) -> Result<Functor, Raise> {
    if arity > MAX_PROCEDURE_ARITY {
        return Err(m.representation_error("max_procedure_arity"));
    }
    let functor = Functor::new(m.atoms.intern(name), arity);
    if m.is_iso_builtin(functor) || functor == Functor::new(atom::COLON, 2) {
        let culprit = m.indicator(functor);
        return Err(m.permission_error("modify", "static_procedure", culprit));
    }
    let pred = m.db.predicate(atom::USER, functor);
    m.db.abolish(pred);
    m.db.set_qualified_args(pred, Vec::new());
    *m.db.declare(pred) = Default::default();
    let args: Vec<Cell> = (0..arity).map(|_| m.heap.new_var()).collect();
    let head = m.heap.callable(functor.name(), &args);
    let body = m.term(runner, &[head]);
    let body = m.qualified(atom::SYSTEM, body);
    let rule = m.heap.compound(atom::NECK, &[head, body]);
    m.add_clause(atom::USER, rule, None).map(|_| functor)
}

builtins! {
    /// Unifies the outputs of Goal with the first solution of its closure.
    "$host_once"/1 => fn(m, goal: Cell) {
        let (mut solutions, _, variables) = start(m, goal)?;
        let first = without_panic(move || solutions.next()).map_err(|message| panicked(m, message))?;
        let Some(solution) = first else { return Ok(false) };
        unify_outputs(m, goal, solution, &variables)
    }

    /// Calls the closure of Goal. Id names its solutions, and Variables are those of its inputs.
    "$host_open"/3 => fn(m, goal: Cell, id: Out, variables: Out) {
        let (solutions, inputs, found) = start(m, goal)?;
        let bytes = if m.db.meter.is_on() { inputs.iter().map(Term::bytes).sum() } else { 0 };
        let charge = m.db.meter.charge(bytes + size_of_val(&*solutions) + 64);
        let host = m.extension::<Host>();
        host.last_id += 1;
        let opened = host.last_id;
        host.open.insert(opened, (solutions, charge));
        let found = m.heap.list(&found);
        Ok(id.unify(m, Cell::count(opened))? && variables.unify(m, found)?)
    }

    /// Unifies the outputs of Goal with each solution that is left.
    control "$host_next"/3 => fn(m, goal: Cell, id: Natural, variables: Cell) {
        let Some((solutions, _)) = m.extension::<Host>().open.get_mut(&id.0) else { return Ok(false) };
        let step = without_panic(|| (solutions.next(), solutions.size_hint().1 != Some(0)));
        let (Some(solution), has_more) = step.map_err(|message| panicked(m, message))? else { return Ok(false) };
        if has_more {
            m.retry_with(Cell::NIL);
        }
        let variables = m.heap.list_items(variables).0;
        unify_outputs(m, goal, solution, &variables)
    }

    /// Drops the solutions that Id names.
    "$host_close"/1 => fn(m, id: Natural) {
        let solutions = m.extension::<Host>().open.remove(&id.0);
        without_panic(|| drop(solutions)).map(|()| true).map_err(|message| panicked(m, message))
    }
}

/// Calls the closure. Returns its solutions, its inputs, and the variables in those.
fn start(m: &mut engine::Machine, goal: Cell) -> Result<(Solutions, Vec<Term>, Vec<Cell>), Raise> {
    let functor = m.heap.callable_functor(goal).ok_or_else(|| m.expected("callable", goal))?;
    let Some(&(count, _)) = m.extension::<Host>().closures.get(&functor) else {
        let culprit = m.indicator(functor);
        return Err(m.existence_error("procedure", culprit));
    };
    let mut exporter = Exporter::new(m);
    let inputs = exporter.export_all(m.heap.args(goal)[..count].to_vec());
    let variables = exporter.into_numbered_variables();
    let (_, closure) = m.extension::<Host>().closures.get_mut(&functor).expect("it was just found");
    match without_panic(|| closure(&inputs)).map_err(|message| panicked(m, message))? {
        Ok(solutions) => Ok((solutions, inputs, variables)),
        Err(error) => Err(raise(m, goal, &error, &variables)),
    }
}

fn unify_outputs(
    m: &mut engine::Machine,
    goal: Cell,
    solution: Result<Vec<Term>, Error>,
    variables: &[Cell],
) -> Outcome {
    let outputs = solution.map_err(|error| raise(m, goal, &error, variables))?;
    let mut importer = Importer::new(&mut m.heap, &mut m.atoms).with_numbered_variables(variables);
    let values: Vec<Cell> = outputs.iter().map(|output| importer.import(output)).collect();
    let args = m.heap.args(goal);
    let wanted = args[args.len().saturating_sub(values.len())..].to_vec();
    let [wanted, values] = [wanted, values].map(|terms| m.heap.list(&terms));
    m.unify(wanted, values)
}

fn panicked(m: &mut engine::Machine, message: String) -> Raise {
    m.extension::<Host>().panic.get_or_insert(message);
    Raise::Abort
}

/// What Prolog sees of a closure's `error`. An `error/2` term with no context blames `goal`.
fn raise(m: &mut engine::Machine, goal: Cell, error: &Error, variables: &[Cell]) -> Raise {
    let unknown = || Term::variable("_");
    let (formal, message) = match error {
        Error::Aborted => return Raise::Abort,
        Error::Halted(status) => return Raise::Halt(*status),
        Error::Exception(ball) => match ball.as_compound() {
            Some(("error", [formal, context])) if context.as_variable().is_some() => {
                (formal.clone(), unknown())
            }
            _ if ball.as_variable().is_some() => (Term::atom("instantiation_error"), unknown()),
            _ => return Raise::Ball(import(m, ball, variables)),
        },
        Error::Type { found, .. } if found.as_variable().is_some() => {
            (Term::atom("instantiation_error"), unknown())
        }
        Error::Type { expected, found } => {
            (Term::compound("type_error", [&Term::atom(expected), found]), unknown())
        }
        other => (Term::atom("system_error"), Term::atom(&other.to_string())),
    };
    let [formal, message] = [formal, message].map(|term| import(m, &term, variables));
    let culprit = m.heap.callable_functor(goal).map_or(goal, |functor| m.indicator(functor));
    let context = m.term("context", &[culprit, message]);
    Raise::Ball(m.heap.compound(atom::ERROR, &[formal, context]))
}

fn import(m: &mut engine::Machine, term: &Term, variables: &[Cell]) -> Cell {
    Importer::new(&mut m.heap, &mut m.atoms).with_numbered_variables(variables).import(term)
}
