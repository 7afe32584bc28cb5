//! `read/1` and its kin.

use super::options::TermOption;
use super::reading::Origin;
use crate::builtins::args::Out;
use crate::engine::{Machine, Outcome, Raise};
use crate::syntax::{Clause, Dialect, Place};
use crate::term::{Atom, Cell, atom};

/// What an option asks to be told.
#[derive(Clone, Copy, PartialEq)]
enum Report {
    Variables,
    VariableNames,
    Singletons,
    TermPosition,
    Comments,
}

/// What a syntax error does.
#[derive(Clone, Copy, PartialEq)]
pub enum OnSyntaxError {
    Raise,
    FailQuietly,
    PrintAndFail,
    PrintAndGoOn,
}

struct ReadRequest {
    dialect: Dialect,
    reports: Vec<(Report, Cell)>,
    on_error: OnSyntaxError,
    /// Whether `@(Template, Equations)` stands for a cyclic term.
    cycles: bool,
}

impl ReadRequest {
    fn parse(m: &mut Machine, list: Cell, mut on_error: OnSyntaxError) -> Result<Self, Raise> {
        let options = TermOption::all_in(m, list, "read_option")?;
        let mut dialect = match options.iter().rfind(|option| &*option.name == "module") {
            Some(option) => option.read(m).map(|module| m.dialect(module))?,
            None => m.dialect(m.syntax.source_module),
        };
        let (mut reports, mut cycles) = (Vec::new(), false);
        for option in &options {
            match &*option.name {
                "variables" => reports.push((Report::Variables, option.value)),
                "variable_names" => reports.push((Report::VariableNames, option.value)),
                "singletons" => reports.push((Report::Singletons, option.value)),
                "term_position" => reports.push((Report::TermPosition, option.value)),
                "comments" => reports.push((Report::Comments, option.value)),
                "module" => {}
                "double_quotes" | "back_quotes" | "character_escapes" => {
                    let value: Atom = option.read(m)?;
                    let flags = dialect.flags.with(&option.name, m.atoms.text(value));
                    dialect.flags = flags.ok_or_else(|| option.invalid(m))?;
                }
                "syntax_errors" => on_error = option.choice(m, SYNTAX_ERROR_MODES)?,
                "subterm_positions" | "quasi_quotations" => return Err(option.invalid(m)),
                "cycles" => cycles = option.switch(m)?,
                "dotlists" | "var_prefix" if option.switch(m)? => {
                    return Err(option.invalid(m));
                }
                _ => option.unknown(m)?,
            }
        }
        Ok(ReadRequest { dialect, reports, on_error, cycles })
    }
}

const SYNTAX_ERROR_MODES: &[(&str, OnSyntaxError)] = &[
    ("error", OnSyntaxError::Raise),
    ("quiet", OnSyntaxError::FailQuietly),
    ("fail", OnSyntaxError::PrintAndFail),
    ("dec10", OnSyntaxError::PrintAndGoOn),
];

fn term_or_end(clause: &Clause) -> Cell {
    clause.term.unwrap_or(atom::END_OF_FILE.into())
}

fn position_term(m: &mut Machine, place: Place) -> Cell {
    let counts = [place.offset, place.line, place.column, place.byte];
    m.term("$stream_position", &counts.map(|count| Cell::count(count as usize)))
}

fn report(m: &mut Machine, clause: &Clause, subject: Report) -> Cell {
    match subject {
        Report::Variables => m.heap.list(&m.heap.variables(term_or_end(clause))),
        Report::VariableNames => m.variable_names(),
        Report::Singletons => m.variable_names_where(|variable| variable.occurrences == 1),
        Report::TermPosition => position_term(m, clause.start),
        Report::Comments => {
            let pair = |(place, text): &(Place, String)| {
                let parts = [position_term(m, *place), m.heap.string(text)];
                m.heap.compound(atom::MINUS, &parts)
            };
            let pairs: Vec<Cell> = clause.comments.iter().map(pair).collect();
            m.heap.list(&pairs)
        }
    }
}

/// Undoes what the writer does to a cyclic term.
fn tie_cycles(m: &mut Machine, term: Cell) -> Cell {
    let name = m.atoms.intern("@");
    let Some([template, equations]) = m.heap.match_compound(term, name) else { return term };
    let (equations, Cell::NIL) = m.heap.list_items(equations) else { return term };
    let as_binding = |equation| {
        m.heap.match_compound::<2>(equation, atom::EQUALS).filter(|[left, _]| left.is_var())
    };
    let bindings: Option<Vec<_>> = equations.into_iter().map(as_binding).collect();
    let is_tied = bindings
        .is_some_and(|all| all.into_iter().all(|[left, right]| m.unify_unchecked(left, right)));
    if is_tied { template } else { term }
}

fn is_syntax_error(m: &mut Machine, ball: Cell) -> bool {
    let name = m.atoms.intern("syntax_error");
    let error = m.heap.match_compound(ball, atom::ERROR);
    error.is_some_and(|[formal, _]| m.heap.match_compound::<1>(formal, name).is_some())
}

/// For a control built-in: reads `term` as `options` say, and by default `on_error`.
pub fn read_term(
    m: &mut Machine,
    origin: Origin,
    term: Cell,
    options: Cell,
    on_error: OnSyntaxError,
) -> Outcome {
    let request = ReadRequest::parse(m, options, on_error)?;
    let keeps_comments = request.reports.iter().any(|(subject, _)| *subject == Report::Comments);
    let clause = match m.read_in_dialect(origin, request.dialect, keeps_comments) {
        Err(Raise::Ball(ball))
            if request.on_error != OnSyntaxError::Raise && is_syntax_error(m, ball) =>
        {
            let then = match (request.on_error, origin) {
                (OnSyntaxError::FailQuietly, _) => return Ok(false),
                (OnSyntaxError::PrintAndGoOn, Origin::Stream(id)) => {
                    m.term("read_clause", &[m.stream_term(id), term, options])
                }
                _ => atom::FAIL.into(),
            };
            let print = m.term("print_message", &[atom::ERROR.into(), ball]);
            let goal = m.heap.compound(atom::COMMA, &[print, then]);
            return m.continue_with(goal);
        }
        outcome => outcome?,
    };
    // Every report is made before any unification can bind the term's variables.
    let (mut asked, mut found) = (vec![term], vec![term_or_end(&clause)]);
    for (subject, target) in request.reports {
        asked.push(target);
        found.push(report(m, &clause, subject));
    }
    if request.cycles {
        found[0] = tie_cycles(m, found[0]);
    }
    let (asked, found) = (m.heap.list(&asked), m.heap.list(&found));
    m.unify(asked, found)
}

fn read(m: &mut Machine, stream: Option<Cell>, term: Out) -> Outcome {
    let stream = m.text_input(stream)?;
    let clause = m.read_clause_from(stream, m.syntax.source_module)?;
    term.unify(m, term_or_end(&clause))
}

builtins! {
    /// Reads the next Term from the current input, or `end_of_file`. After a syntax error the
    /// input stands after the full stop of the bad term. ISO 8.14.1.
    "read"/1 => fn(m, term: Out) {
        read(m, None, term)
    }

    /// As read/1, from Stream. ISO 8.14.1.
    "read"/2 => fn(m, stream: Cell, term: Out) {
        read(m, Some(stream), term)
    }

    /// As read_term/3, from the current input. ISO 8.14.1.
    control "read_term"/2 => fn(m, term: Out, options: Cell) {
        let stream = m.text_input(None)?;
        read_term(m, Origin::Stream(stream), term.term, options, OnSyntaxError::Raise)
    }

    /// Reads the next Term from Stream. Options that report: `variables(Vars)`,
    /// `variable_names(Pairs)` and `singletons(Pairs)` with pairs `Name = Var`,
    /// `term_position(Position)`, and `comments(Pairs)` with pairs `Position-String`. Options that
    /// govern: `module(M)`, `double_quotes(As)`, `back_quotes(As)`, `character_escapes(Bool)`,
    /// `cycles(Bool)` to read `@(Template, Equations)` as a cyclic term, and
    /// `syntax_errors(Mode)`, where Mode is `error` (raise it), `fail` (print it and fail), `quiet`
    /// (fail) or `dec10` (print it and read on). ISO 8.14.1.
    control "read_term"/3 => fn(m, stream: Cell, term: Out, options: Cell) {
        let stream = m.text_input(Some(stream))?;
        read_term(m, Origin::Stream(stream), term.term, options, OnSyntaxError::Raise)
    }

    /// As read_term/3, but by default prints a syntax error and reads on.
    control "read_clause"/3 => fn(m, stream: Cell, term: Out, options: Cell) {
        let stream = m.text_input(Some(stream))?;
        read_term(m, Origin::Stream(stream), term.term, options, OnSyntaxError::PrintAndGoOn)
    }

    /// Reads a query from Stream. A syntax error has the query's text in its context.
    "$read_typed_term"/3 => fn(m, stream: Cell, term: Out, names: Out) {
        let origin = Origin::Typed(m.text_input(Some(stream))?);
        let clause = m.read_in_dialect(origin, m.dialect(m.source_module()), false)?;
        let all = m.variable_names();
        Ok(term.unify(m, term_or_end(&clause))? && names.unify(m, all)?)
    }

}
