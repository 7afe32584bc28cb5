//! What the tracer and the profiler, in `lib/system`, need of the machine.

use super::args::{InModule, List, Natural, Out, read};
use super::load::indicator::{Procedure, general_head};
use crate::compile::PredId;
use crate::engine::{Cost, Filter, Machine, OnMatch};
use crate::term::{Atom, Cell, Functor, Set};

/// Which calls go to the tracer.
#[derive(Default)]
struct Watched {
    filter: Option<Filter>,
    /// Their names are pinned.
    spied: Set<Functor>,
}

fn is_from_program(m: &mut Machine, module: Atom, _: Functor) -> bool {
    !m.is_library_module(module) && m.atoms.text(module) != "$goals"
}

fn is_spied(m: &mut Machine, module: Atom, functor: Functor) -> bool {
    m.extension::<Watched>().spied.contains(&functor) && is_from_program(m, module, functor)
}

fn cost_term(m: &mut Machine, pred: PredId, cost: Cost) -> Cell {
    let (module, functor) = (m.db[pred].module, m.db[pred].functor);
    let home = m.db.resolve(module, functor).map_or(module, |target| m.db[target].module);
    let indicator = m.indicator(functor);
    let indicator = m.qualified(home, indicator);
    let seconds = m.heap.float(cost.time.as_secs_f64());
    m.term("cost", &[indicator, Cell::count(cost.calls as usize), seconds])
}

builtins! {
    /// Starts the tracer, which shows each port of each goal from here on and asks what to do.
    /// `h` lists the keys.
    control "trace"/0 => fn(m) {
        let start = m.atom("$start_tracing");
        m.continue_with(start)
    }

    /// From now on, Calls go to `'$intercepted'/2`: `all` that the program makes, those that are
    /// `spied`, or `none`.
    "$intercept"/1 => fn(m, calls: Atom) {
        let filter: Option<Filter> = match m.atoms.text(calls) {
            "all" => Some(is_from_program),
            "spied" => Some(is_spied),
            "none" => None,
            _ => return Err(m.domain_error("calls", calls.into())),
        };
        m.extension::<Watched>().filter = filter;
        m.set_interception(filter, false);
        Ok(true)
    }

    /// No call is intercepted until the next `'$intercept'/1` or the end of the query.
    "$pause_interception"/0 => fn(m) {
        let filter = m.extension::<Watched>().filter;
        m.set_interception(filter, true);
        Ok(true)
    }

    /// True while `'$pause_interception'/0` is in force.
    "$interception_is_paused"/0 => fn(m) { Ok(m.interception.is_paused()) }

    /// The calls that are `spied` are those with the name and arity of one of Heads.
    "$set_spied"/1 => fn(m, heads: List) {
        let mut spied = Set::default();
        for &head in &heads.0 {
            let functor = read::<Procedure>(m, head)?.functor;
            m.atoms.pin(functor.name());
            spied.insert(functor);
        }
        m.extension::<Watched>().spied = spied;
        Ok(true)
    }

    /// Calls Goal, which has been intercepted once already.
    control "$call_intercepted"/1 => fn(m, goal: InModule) {
        Procedure::of_head(m, goal.module, goal.term)?;
        m.continue_unintercepted(goal.module, goal.term)
    }

    /// `Head :- Body` is each clause that a call of Goal would try. Goal is not bound.
    control "$candidate_clause"/4 => fn(m, goal: InModule, head: Cell, body: Cell, reference: Cell) {
        let Procedure { module, functor } = Procedure::of_head(m, goal.module, goal.term)?;
        let Some(pred) = m.db.resolve(module, functor) else { return Ok(false) };
        let general = general_head(m, functor);
        let action = OnMatch::Refer(reference);
        Ok(m.unify(head, general)? && m.match_candidates(pred, goal.term, general, body, action)?)
    }

    /// True between `'$start_profile'/0` and `'$finish_profile'/1`.
    "$is_profiling"/0 => fn(m) { Ok(m.is_profiling()) }

    /// Starts counting calls and sampling time.
    control "$start_profile"/0 => fn(m) { m.start_profile().map(|()| true) }

    /// Ends the profile, if there is one. Costs holds `cost(Module:Name/Arity, Calls, Seconds)` for
    /// each predicate and each module that called it, but for the module that calls this.
    control "$finish_profile"/1 => fn(m, costs: Out) {
        let mut all = Vec::new();
        for (pred, cost) in m.finish_profile() {
            if (cost.calls > 0 || !cost.time.is_zero()) && m.db[pred].module != m.context_module() {
                all.push(cost_term(m, pred, cost));
            }
        }
        let all = m.heap.list(&all);
        costs.unify(m, all)
    }

    /// The predicate with this Number is running again. Profiled code calls this.
    "$landmark"/1 => fn(m, number: Natural) {
        if number.0 < m.db.predicates().len() {
            m.charge_time_to(number.0 as u32);
        }
        Ok(true)
    }
}
