//! `format/1,2,3`.
//!
//! One call does the whole job, unless a directive has to run Prolog. Then the job is packed into
//! a term, and `'$format_call'/3` runs the goal and hands its output to `'$format_resume'/5`.

mod columns;
mod directives;
mod numbers;

use std::collections::BTreeMap;

use super::args::{InModule, List};
use super::io::characters::Character;
use super::io::sink::Sink;
use crate::engine::{Machine, Outcome};
use crate::term::{Atom, Cell, Functor};
use columns::Page;
use directives::Job;

builtins! {
    /// As format/2, with no arguments.
    control "format"/1 => fn(m, format: String) {
        let output = Sink::Stream(m.text_output(None)?);
        start(m, output, &format, InModule { module: m.context_module(), term: Cell::NIL })
    }
    /// Writes Format to the current output, with each `~` directive replaced. Arguments is a
    /// list, or a single term that is not one. A directive may take a number N between the `~`
    /// and its letter: digits, `*` for the next argument, or a back quote and a character.
    ///
    /// Terms: `~w` write, `~q` writeq, `~p` print, `~k` write_canonical, `~W` write_term (with
    /// an option list), `~a` atomic, `~s` text, `~c` a code N times, `~i` ignore, `~@` the output
    /// of a goal. Integers: `~d` with N decimals, `~D` also grouped, `~I` grouped with `_`, `~r`
    /// and `~R` in radix N. Any number: `~f`, `~e` and `~g` with N digits. Layout: `~n` new line,
    /// `~N` fresh line, `~~` tilde, `~|` column stop at N, `~+` column stop N after the last,
    /// and `~t` the place where a column is padded, with the character N.
    control "format"/2 => fn(m, format: String, arguments: InModule) {
        let output = Sink::Stream(m.text_output(None)?);
        start(m, output, &format, arguments)
    }
    /// As format/2, to Output: a stream, `atom(A)`, `string(S)`, `codes(Cs)`, `codes(Cs, Tail)`,
    /// `chars(Cs)` or `chars(Cs, Tail)`.
    control "format"/3 => fn(m, output: Sink, format: String, arguments: InModule) {
        start(m, output, &format, arguments)
    }
    /// Goes on with a job that stopped for a goal, which wrote Written.
    control "$format_resume"/5 => fn(m, output: Sink, format: String, arguments: InModule, page: List, written: String) {
        let mut page = Page::from_terms(m, &page.0)?;
        m.append_text(&mut page.text, &written)?;
        run(m, output, Job { format: &format, module: arguments.module, arguments: arguments.term, page })
    }
    /// Makes `~Char` a directive of format/2 that calls the predicate of Head, with the
    /// directive's number or `default`, and then as many arguments as it takes.
    "format_predicate"/2 => fn(m, char: Character, head: InModule) {
        let functor = m.heap.functor(head.term).filter(|functor| functor.arity() > 0);
        let functor = functor.ok_or_else(|| m.expected("compound", head.term))?;
        m.atoms.pin(functor.name());
        m.atoms.pin(head.module);
        m.extension::<UserDirectives>().0.insert(char.0, (head.module, functor));
        Ok(true)
    }
    /// True when format_predicate/2 has made the character with this Code call Head.
    control "current_format_predicate"/2 => fn(m, code: Cell, head: InModule) {
        let mut solutions = Vec::new();
        for (letter, (module, functor)) in m.extension::<UserDirectives>().0.clone() {
            let goal = m.heap.most_general(functor);
            let goal = if module == head.module { goal } else { m.qualified(module, goal) };
            solutions.push(m.heap.cons(Cell::int(letter as i64), goal));
        }
        let pattern = m.heap.cons(code, head.term);
        m.unify_each(pattern, solutions)
    }
}

#[derive(Default)]
struct UserDirectives(BTreeMap<char, (Atom, Functor)>);

fn start(m: &mut Machine, output: Sink, format: &str, arguments: InModule) -> Outcome {
    let InModule { module, term } = arguments;
    let is_list = m.heap.list_shape(term).is_proper();
    let arguments = if is_list { term } else { m.heap.list(&[term]) };
    let column = match output {
        Sink::Stream(id) => m.stream(id).position().column,
        _ => 0,
    };
    run(m, output, Job { format, module, arguments, page: Page::new(column) })
}

fn run(m: &mut Machine, output: Sink, mut job: Job) -> Outcome {
    match job.run(m) {
        Ok(None) => output.deliver(m, &job.page.text),
        Ok(Some(goal)) => suspend(m, output, job, goal),
        Err(raise) => {
            if let Sink::Stream(id) = output {
                m.write_text(id, &job.page.text)?;
            }
            Err(raise)
        }
    }
}

fn suspend(m: &mut Machine, output: Sink, mut job: Job, goal: Cell) -> Outcome {
    if let Sink::Stream(id) = output
        && let Some(text) = job.page.take_finished()
    {
        m.write_text(id, &text)?;
    }
    let column = Cell::int(job.page.column() as i64);
    let parts = [
        output.term(m),
        m.heap.string(job.format),
        m.qualified(job.module, job.arguments),
        job.page.into_term(m),
    ];
    let resume = m.term("$format_resume", &parts);
    let call = m.term("$format_call", &[goal, column, resume]);
    m.continue_with(call)
}
