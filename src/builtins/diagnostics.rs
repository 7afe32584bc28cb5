//! What `lib/system/diagnostics` needs of Rust: source text as tokens, and drawn with labels.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::args::{List, Natural, Out, read};
use crate::engine::{Machine, Raise};
use crate::syntax::outline::{Kind, outline};
use crate::term::{Atom, Cell};

/// A longer line is shown only near its labels.
const WIDTH: usize = 120;
/// The work on one byte of a text, at worst: that of a digit in a huge number.
const STEPS_PER_BYTE: usize = 256;

/// Whether `'$suspend_system_access'/0` has taken away access that the machine has.
#[derive(Default)]
struct Suspension(bool);

builtins! {
    /// The last clause that could not be read had its fault at Line and Column, which is Fault
    /// characters into Text. Text begins at FirstLine, FirstColumn and runs to the end of a line.
    "$faulty_text"/6 => fn(
        m, line: Out, column: Out, text: Out, fault: Out, first_line: Out, first_column: Out
    ) {
        let Some(faulty) = &m.syntax.reader.last_faulty else { return Ok(false) };
        let (start, at, source) = (faulty.start, faulty.fault, m.heap.string(&faulty.text));
        let counts = [at.line, at.column, at.offset - start.offset, start.line, start.column];
        for (out, count) in [line, column, fault, first_line, first_column].iter().zip(counts) {
            if !out.unify(m, Cell::count(count as usize))? {
                return Ok(false);
            }
        }
        text.unify(m, source)
    }

    /// Tokens are those of the clause that starts Start characters into Text, each as
    /// `token(Kind, Spelling, From, To)`.
    "$clause_tokens"/3 => fn(m, text: String, start: Natural, tokens: Out) {
        m.check_unstoppable_work(STEPS_PER_BYTE * text.len())?;
        let list = clause_tokens(m, &text[byte_offset(&text, start.0)..], start.0)?;
        tokens.unify(m, list)
    }

    /// Drawn shows the lines of Text, which starts at FirstLine, that have Labels. Each of those
    /// is `label(IsMain, From, To, Caption)`. Colour is `error`, `warning` or `none`.
    "$draw_excerpt"/5 => fn(
        m, text: String, first_line: Natural, labels: List, colour: Atom, drawn: Out
    ) {
        let steps = STEPS_PER_BYTE * text.len().max(WIDTH);
        m.check_unstoppable_work(steps.saturating_mul(labels.0.len().pow(2)))?;
        let labels = labels.0.iter().map(|&label| Label::read(m, label, &text));
        let labels = labels.collect::<Result<Vec<Label>, Raise>>()?;
        let picture = draw(&text, first_line.0, labels, m.atoms.text(colour));
        let picture = m.heap.string(&picture);
        drawn.unify(m, picture)
    }

    /// Keeps programs from files, the environment and processes. Fails if that is so already.
    "$suspend_system_access"/0 => fn(m) {
        let had_access = std::mem::take(&mut m.flags.system_access);
        m.extension::<Suspension>().0 |= had_access;
        Ok(had_access)
    }

    /// Undoes `'$suspend_system_access'/0`, and gives no machine access that it did not have.
    "$resume_system_access"/0 => fn(m) {
        m.flags.system_access |= std::mem::take(&mut m.extension::<Suspension>().0);
        Ok(true)
    }
}

/// Where the character at `index` starts, or else the end.
fn byte_offset(text: &str, index: usize) -> usize {
    text.char_indices().nth(index).map_or(text.len(), |(offset, _)| offset)
}

/// `start` is how many characters come before `text`.
fn clause_tokens(m: &mut Machine, text: &str, start: usize) -> Result<Cell, Raise> {
    let (mut tokens, mut counted, mut count) = (Vec::new(), 0, start);
    let mut index_of = |offset: usize| {
        count += text[counted..offset].chars().count();
        counted = offset;
        Cell::count(count)
    };
    for span in outline(text, m.dialect(m.source_module()).flags) {
        let kind = match span.kind {
            Kind::Comment => continue,
            Kind::Name => "name",
            Kind::Variable => "variable",
            Kind::Number => "number",
            Kind::Quoted => "quoted",
            Kind::OpenQuote => "open_quote",
            Kind::Open => "open",
            Kind::Close => "close",
            Kind::Separator => "separator",
            Kind::End => "end",
            Kind::OpenComment => "open_comment",
            Kind::Fault => "fault",
        };
        m.reserve_cells(7)?;
        let (from, to) = (index_of(span.range.start), index_of(span.range.end));
        let parts = [m.atom(kind), m.atom(&text[span.range]), from, to];
        tokens.push(m.term("token", &parts));
        if span.kind == Kind::End {
            break;
        }
    }
    Ok(m.heap.list(&tokens))
}

struct Label {
    is_main: bool,
    bytes: Range<usize>,
    caption: String,
}

impl Label {
    /// A label that would pass the end of its line stops there.
    fn read(m: &mut Machine, term: Cell, text: &str) -> Result<Label, Raise> {
        let name = m.atoms.intern("label");
        let Some([is_main, from, to, caption]) = m.heap.match_compound(term, name) else {
            return Err(m.expected("label", term));
        };
        let from = byte_offset(text, read::<Natural>(m, from)?.0);
        let line_end = text[from..].find(['\r', '\n']).map_or(text.len(), |length| from + length);
        let to = byte_offset(text, read::<Natural>(m, to)?.0).clamp(from, line_end);
        let caption: String = read(m, caption)?;
        m.check_text_to_parse(caption.len())?;
        Ok(Label { is_main: read(m, is_main)?, bytes: from..to, caption })
    }
}

fn draw(text: &str, first_line: usize, labels: Vec<Label>, colour: &str) -> String {
    let annotations = labels.into_iter().map(|Label { is_main, bytes, caption }| {
        let kind = if is_main { AnnotationKind::Primary } else { AnnotationKind::Context };
        kind.span(bytes).label((!caption.is_empty()).then_some(caption))
    });
    let snippet = Snippet::source(text).line_start(first_line).annotations(annotations);
    let level = if colour == "warning" { Level::WARNING } else { Level::ERROR };
    let renderer = if colour == "none" { Renderer::plain() } else { Renderer::styled() };
    renderer.term_width(WIDTH).render(&[Group::with_level(level).element(snippet)])
}
