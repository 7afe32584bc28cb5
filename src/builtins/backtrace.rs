//! Backtraces as terms. `lib/system/diagnostics/backtrace.pl` decides what to show of them.

use super::args::Out;
use crate::compile::PredId;
use crate::engine::Machine;
use crate::engine::backtrace::{Entry, Frames, Trace};
use crate::term::{Cell, atom};

builtins! {
    /// As `catch/3`, and remembers which clauses were running when the ball was thrown.
    /// `print_message/2` shows them if Recovery gives it the ball before another is thrown.
    control "catch_with_backtrace"/3 => fn(m, goal: Cell, catcher: Cell, recovery: Cell) {
        let marked = m.heap.compound(atom::TRACED, &[recovery]);
        m.continue_catching(m.context_module(), goal, catcher, marked)
    }

    /// Entries, newest first, are those of the backtrace that was kept for Ball, which is then
    /// forgotten. Each is `frames(Predicate, ClauseNumber, Source, Callee, Count)` or
    /// `omitted(Count)`. Predicate and Callee are `Module:Name/Arity`, Source is `File:Line`, and
    /// the last two may be `none`.
    "$take_backtrace"/2 => fn(m, ball: Cell, entries: Out) {
        let Some(trace) = m.take_trace(ball) else { return Ok(false) };
        let list = trace_term(m, &trace);
        entries.unify(m, list)
    }

    /// Entries are as for `'$take_backtrace'/2`, of the frames that this call returns through.
    control "$current_backtrace"/1 => fn(m, entries: Out) {
        let trace = m.current_trace();
        let list = trace_term(m, &trace);
        entries.unify(m, list)
    }
}

fn trace_term(m: &mut Machine, trace: &Trace) -> Cell {
    let term = |m: &mut Machine, entry: Entry| match entry {
        Entry::Frames(frames) => frames_term(m, &frames),
        Entry::Omitted(count) => m.term("omitted", &[Cell::count(count)]),
    };
    let entries: Vec<Cell> =
        m.resolve_trace(trace).into_iter().map(|entry| term(m, entry)).collect();
    m.heap.list(&entries)
}

fn frames_term(m: &mut Machine, frames: &Frames) -> Cell {
    let (none, pred) = (m.atom("none"), indicator(m, frames.pred));
    let source = m.db.source(&frames.clause).map_or(none, |source| {
        m.heap.compound(atom::COLON, &[source.file.into(), Cell::count(source.line as usize)])
    });
    let callee = frames.callee.map_or(none, |callee| {
        let defined = m.db.resolve(m.db[callee].module, m.db[callee].functor);
        indicator(m, defined.unwrap_or(callee))
    });
    let (number, count) = (Cell::count(frames.position + 1), Cell::count(frames.count));
    m.term("frames", &[pred, number, source, callee, count])
}

fn indicator(m: &mut Machine, pred: PredId) -> Cell {
    let indicator = m.indicator(m.db[pred].functor);
    m.qualified(m.db[pred].module, indicator)
}
