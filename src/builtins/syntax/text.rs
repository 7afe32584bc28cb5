//! Between terms and their text, with no stream.

use super::read::{OnSyntaxError, read_term};
use super::reading::Origin;
use crate::builtins::args::{self, Argument, List, Natural, Out};
use crate::builtins::text::{AnyText, Text, TextKind};
use crate::engine::{Machine, Outcome, Raise};
use crate::syntax::WriteOptions;
use crate::term::{Cell, atom};

/// Text to read. `[]` is the atom of that name: the empty list would hold no term.
struct TermText(String);

impl Argument for TermText {
    fn read(m: &mut Machine, term: Cell) -> Result<TermText, Raise> {
        let text =
            if term == Cell::NIL { Text::Atom(atom::NIL) } else { AnyText::read(m, term)?.0 };
        Ok(TermText(text.into_string(m)))
    }
}

fn parse(m: &mut Machine, TermText(text): TermText, term: Cell) -> Outcome {
    let parsed = m.parse_term(&text, m.syntax.source_module)?;
    m.unify(term, parsed.unwrap_or(atom::END_OF_FILE.into()))
}

/// Reads `text` if it is given, and otherwise makes it from `term` as the given `kind` of text.
fn convert(m: &mut Machine, term: Cell, text: Cell, kind: TextKind) -> Outcome {
    if !text.is_var() {
        let given = args::read(m, text)?;
        return parse(m, given, term);
    }
    let written = m.term_text(term, &WriteOptions { quoted: true, ..WriteOptions::default() })?;
    let written = kind.make(m, &written)?;
    m.unify(text, written)
}

builtins! {
    /// True when Atom is the text of Term. Reads Atom if it is given, and otherwise writes Term
    /// with quotes.
    "term_to_atom"/2 => fn(m, term: Cell, atom: Cell) {
        convert(m, term, atom, TextKind::Atom)
    }

    /// As term_to_atom/2, with a string.
    "term_string"/2 => fn(m, term: Cell, string: Cell) {
        convert(m, term, string, TextKind::String)
    }

    /// As term_string/2, with the Options of read_term/2 or of write_term/2.
    control "term_string"/3 => fn(m, term: Cell, string: Cell, options: Cell) {
        if !string.is_var() {
            let TermText(given) = args::read(m, string)?;
            return read_term(m, Origin::Text(&given), term, options, OnSyntaxError::Raise);
        }
        let quoted = m.term("quoted", &[atom::TRUE.into()]);
        let options = m.heap.cons(quoted, options);
        let write = m.term("write_term", &[term, options]);
        let sink = m.term("string", &[string]);
        let goal = m.term("with_output_to", &[sink, write]);
        m.continue_with(goal)
    }

    /// Reads Term from the text Atom. Bindings holds `Name = Var` for each named variable.
    "atom_to_term"/3 => fn(m, atom: TermText, term: Out, bindings: Out) {
        if !parse(m, atom, term.term)? {
            return Ok(false);
        }
        let names = m.variable_names();
        bindings.unify(m, names)
    }

    /// As atom_to_term/3, but Text must hold exactly one term.
    "$parse_goal"/3 => fn(m, text: TermText, goal: Out, bindings: Out) {
        let parsed = m.parse_sole_term(&text.0, m.syntax.source_module)?;
        let names = m.variable_names();
        Ok(goal.unify(m, parsed)? && bindings.unify(m, names)?)
    }

    /// Reads Term from the text Atom, with the Options of read_term/2. The full stop is optional.
    control "read_term_from_atom"/3 => fn(m, atom: TermText, term: Out, options: Cell) {
        read_term(m, Origin::Text(&atom.0), term.term, options, OnSyntaxError::Raise)
    }

    /// Length is the number of characters that write_term/2 writes for Term and Options. Fails if
    /// that is above the option `max_length(Limit)`.
    "write_length"/3 => fn(m, term: Cell, length: Out, options: Cell) {
        let List(all) = args::read(m, options)?;
        let name = m.atoms.intern("max_length");
        let (limits, others): (Vec<Cell>, Vec<Cell>) =
            all.into_iter().partition(|&option| m.heap.match_compound::<1>(option, name).is_some());
        let Natural(limit) = match limits.first() {
            Some(&option) => args::read(m, m.heap.arg(option, 0))?,
            None => Natural(usize::MAX),
        };
        let others = m.heap.list(&others);
        let request = m.write_request(others)?;
        let count = m.term_text_in(request.module, term, &request.options)?.chars().count();
        Ok(count <= limit && length.unify(m, Cell::count(count))?)
    }
}
