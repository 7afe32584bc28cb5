//! Where a stream stands, and moving it. ISO 8.11.9.

use std::io::{self, SeekFrom};

use super::Direction;
use super::keywords::SeekMethod;
use crate::builtins::args::Out;
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::{Position, StreamId};
use crate::term::Cell;

const POSITION: &str = "$stream_position";
/// The arguments of a position term.
const FIELDS: [&str; 4] = ["char_count", "line_count", "line_position", "byte_count"];

builtins! {
    /// Returns Stream to a Position that stream_property/2 gave for it. ISO 8.11.9.
    "set_stream_position"/2 => fn(m, stream: Cell, position: Cell) {
        if position.is_var() {
            return Err(m.instantiation_error());
        }
        let id = m.open_stream(stream)?;
        let target = read_position(m, position)?;
        require_reposition(m, id, stream)?;
        m.stream(id).restore(target).map_err(|error| m.io_error(id, "seek", error))?;
        Ok(true)
    }
    /// Moves Stream to Offset bytes from `bof`, `current` or `eof`, as Method says. Location is
    /// the new offset from the start.
    "seek"/4 => fn(m, stream: Cell, offset: i64, method: SeekMethod, location: Out) {
        let id = m.open_stream(stream)?;
        require_reposition(m, id, stream)?;
        let outcome = match method {
            SeekMethod::Start if offset < 0 => Err(io::ErrorKind::InvalidInput.into()),
            SeekMethod::Start => m.stream(id).seek(SeekFrom::Start(offset as u64)),
            SeekMethod::Current => m.stream(id).seek(SeekFrom::Current(offset)),
            SeekMethod::End => m.stream(id).seek(SeekFrom::End(offset)),
        };
        match outcome {
            Ok(reached) => unify_count(m, &location, reached),
            Err(error) if error.kind() == io::ErrorKind::InvalidInput => {
                let offset = m.heap.integer(offset);
                Err(m.domain_error("position", offset))
            }
            Err(error) => Err(m.io_error(id, "seek", error)),
        }
    }
    /// Cuts off the file of the output Stream at its position.
    "set_end_of_stream"/1 => fn(m, stream: Cell) {
        let id = m.directed_stream(Some(stream), Direction::Output)?;
        require_reposition(m, id, stream)?;
        m.write_to(id, |output| output.truncate())?;
        Ok(true)
    }
    /// Value is the char_count, line_count, line_position or byte_count of a stream Position, as
    /// Field says.
    control "stream_position_data"/3 => fn(m, field: Cell, position: Cell, value: Out) {
        read_position(m, position)?;
        let values = m.heap.args(position).to_vec();
        let pair = |(name, value)| {
            let name = m.atom(name);
            m.heap.cons(name, value)
        };
        let solutions = FIELDS.into_iter().zip(values).map(pair).collect();
        let pattern = m.heap.cons(field, value.term);
        m.unify_each(pattern, solutions)
    }
    /// Line is the number of the line that Stream has reached, from 1.
    "line_count"/2 => fn(m, stream: StreamId, line: Out) {
        let position = m.stream(stream).position();
        unify_count(m, &line, position.line)
    }
    /// Column is the column that Stream has reached, from 0. Tab stops are 8 apart.
    "line_position"/2 => fn(m, stream: StreamId, column: Out) {
        let position = m.stream(stream).position();
        unify_count(m, &column, position.column)
    }
    /// Count is the number of characters that have passed through Stream.
    "character_count"/2 => fn(m, stream: StreamId, count: Out) {
        let position = m.stream(stream).position();
        unify_count(m, &count, position.chars)
    }
    /// Count is the number of bytes that have passed through Stream.
    "byte_count"/2 => fn(m, stream: StreamId, count: Out) {
        let position = m.stream(stream).position();
        unify_count(m, &count, position.bytes)
    }
}

fn unify_count(m: &mut Machine, result: &Out, count: u64) -> Outcome {
    let count = m.heap.integer(count as i64);
    result.unify(m, count)
}

fn require_reposition(m: &mut Machine, id: StreamId, stream: Cell) -> Result<(), Raise> {
    if m.stream(id).reposition {
        return Ok(());
    }
    Err(m.permission_error("reposition", "stream", stream))
}

pub fn position_term(m: &mut Machine, position: Position) -> Cell {
    let Position { chars, line, column, bytes } = position;
    let counts = [chars, line, column, bytes].map(|count| m.heap.integer(count as i64));
    m.term(POSITION, &counts)
}

fn read_position(m: &mut Machine, term: Cell) -> Result<Position, Raise> {
    let name = m.atoms.intern(POSITION);
    let count = |cell: Cell| u64::try_from(cell.as_int()?).ok();
    match m.heap.match_compound(term, name).map(|counts| counts.map(count)) {
        Some([Some(chars), Some(line), Some(column), Some(bytes)]) => {
            Ok(Position { chars, line, column, bytes })
        }
        _ if term.is_var() => Err(m.instantiation_error()),
        _ => Err(m.domain_error("stream_position", term)),
    }
}
