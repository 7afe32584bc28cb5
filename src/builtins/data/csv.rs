//! Splits CSV records into fields, and joins fields into records.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::syntax_error;
use crate::builtins::args::{Argument, List, Out, read};
use crate::builtins::io::characters::Character;
use crate::builtins::text::Atomic;
use crate::engine::{Machine, Raise};
use crate::stream::StreamId;
use crate::term::{Cell, Map, atom};

builtins! {
    /// Reads one record as a list of strings, or `end_of_file`. An empty line has one field.
    "$csv_read_record"/4 => fn(m, stream: Cell, separator: Separator, quoting: bool, fields: Out) {
        let id = m.text_input(Some(stream))?;
        let record = match m.read_from(id, |reader| reader.peek_char())? {
            None => return fields.unify(m, atom::END_OF_FILE),
            Some('\r' | '\n') => {
                let end = m.read_from(id, |reader| reader.get_char())?;
                finish_line_end(m, id, end == Some('\r'))?;
                vec![m.heap.string("")]
            }
            Some(_) => {
                let dialect = (separator.0, quoting);
                let spare = m.extension::<Parsers>().0.remove(&dialect);
                let build = || ReaderBuilder::new().delimiter(separator.0).quoting(quoting).build();
                let mut parser = spare.unwrap_or_else(build);
                let record = read_record(m, id, &mut parser)?;
                parser.reset();
                m.extension::<Parsers>().0.insert(dialect, parser);
                record
            }
        };
        let record = m.heap.list(&record);
        fields.unify(m, record)
    }
    /// Line is the record of the atomic Fields, quoted where they need it, and ended by CRLF.
    "$csv_line"/3 => fn(m, fields: List, separator: Separator, line: Out) {
        let separator = char::from(separator.0);
        let mut texts = Vec::new();
        for field in fields.0 {
            let text = read::<Atomic>(m, field)?.0.into_string(m);
            let needs_quotes = text.contains([separator, '"', '\r', '\n']);
            texts.push(if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text });
        }
        let text = m.heap.string(&(texts.join(&separator.to_string()) + "\r\n"));
        line.unify(m, text)
    }
}

/// A parser for each separator and way of quoting, since building one costs more than a record.
#[derive(Default)]
struct Parsers(Map<(u8, bool), Reader>);

struct Separator(u8);

impl Argument for Separator {
    fn read(m: &mut Machine, term: Cell) -> Result<Separator, Raise> {
        match Character::read(m, term)?.0 {
            c if c.is_ascii() && !matches!(c, '\r' | '\n' | '"') => Ok(Separator(c as u8)),
            _ => Err(m.domain_error("csv_separator", term)),
        }
    }
}

fn read_record(m: &mut Machine, id: StreamId, parser: &mut Reader) -> Result<Vec<Cell>, Raise> {
    let start = m.stream(id).position();
    let mut record = Vec::new();
    let mut field = String::new();
    let mut space = [0; 256];
    loop {
        let has_ended = m.reader(id).buffered().is_empty() && !m.fill_input(id)?;
        let mut reader = m.reader(id);
        // The last line may lack its line end. Whole characters that fit `space` stay whole in it.
        let text = if has_ended { "\n" } else { reader.buffered() };
        let length =
            (0..space.len()).rev().map(|n| n.min(text.len())).find(|&n| text.is_char_boundary(n));
        let input = &text.as_bytes()[..length.unwrap_or(0)];
        let (result, taken, written) = parser.read_field(input, &mut space);
        let ends_in_return = input[..taken].ends_with(b"\r");
        reader.consume(if has_ended { 0 } else { taken });
        m.append_text(&mut field, &String::from_utf8_lossy(&space[..written]))?;
        match result {
            ReadFieldResult::Field { record_end } => {
                m.reserve_cells(record.len() + field.len() / 8)?;
                record.push(m.heap.string(&field));
                field.clear();
                if record_end {
                    finish_line_end(m, id, ends_in_return)?;
                    return Ok(record);
                }
            }
            _ if has_ended => return Err(syntax_error(m, "csv", "unclosed_quote", id, start)),
            _ => {}
        }
    }
}

/// Takes the LF of a CRLF.
fn finish_line_end(m: &mut Machine, id: StreamId, after_return: bool) -> Result<(), Raise> {
    if after_return && m.read_from(id, |reader| reader.peek_char())? == Some('\n') {
        m.reader(id).consume(1);
    }
    Ok(())
}
