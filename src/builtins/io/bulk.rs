//! Reading and copying many characters at a time.

use super::{Direction, Unit};
use crate::builtins::args::{Natural, Out, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::stream::StreamId;
use crate::term::Cell;

builtins! {
    /// Reads Length characters from Stream, or fewer at its end. If Length is unbound, reads all
    /// that is left and counts it.
    "read_string"/3 => fn(m, stream: Cell, length: Cell, string: Out) {
        let id = m.text_input(Some(stream))?;
        let limit = if length.is_var() { usize::MAX } else { char_limit(m, length)? };
        let mut text = String::new();
        let count = take_chars(m, id, limit, |m, piece| m.append_text(&mut text, piece))?;
        let text = m.heap.string(&text);
        Ok(string.unify(m, text)? && (!length.is_var() || m.unify(length, Cell::count(count))?))
    }
    /// Reads from Stream up to one of the characters in Separators, whose code is Separator, or
    /// to the end, where Separator is -1. String lacks the characters of Pad at either end.
    "read_string"/5 => fn(m, stream: Cell, separators: String, pad: String, separator: Out, string: Out) {
        let id = m.text_input(Some(stream))?;
        while m.read_from(id, |reader| reader.peek_char())?.is_some_and(|c| pad.contains(c)) {
            m.read_from(id, |reader| reader.get_char())?;
            m.poll()?;
        }
        let (text, found) = take_until(m, id, |c| separators.contains(c))?;
        let text = m.heap.string(text.trim_end_matches(|c| pad.contains(c)));
        Ok(separator.unify(m, Cell::int(found.map_or(-1, |c| c as i64)))? && string.unify(m, text)?)
    }
    /// String holds the next Length characters of Stream, or fewer at its end. They stay unread.
    "peek_string"/3 => fn(m, stream: Cell, length: Cell, string: Out) {
        let id = m.text_input(Some(stream))?;
        let limit = char_limit(m, length)?;
        while prefix(m.reader(id).buffered(), limit).1 < limit && m.fill_input(id)? {}
        let text = prefix(m.reader(id).buffered(), limit).0.to_owned();
        let text = m.heap.string(&text);
        string.unify(m, text)
    }
    /// Waits until Stream has input at hand, or has ended.
    "fill_buffer"/1 => fn(m, stream: Cell) {
        let id = m.text_input(Some(stream))?;
        m.read_from(id, |reader| reader.peek_char())?;
        Ok(true)
    }
    /// Reads the input that Stream has at hand, without waiting, as the codes in front of Tail.
    /// If there is none, both lists are empty.
    "read_pending_codes"/3 => fn(m, stream: Cell, codes: Out, tail: Cell) {
        read_pending(m, stream, codes, tail, |_, c| Cell::int(c as i64))
    }
    /// As read_pending_codes/3, with characters.
    "read_pending_chars"/3 => fn(m, stream: Cell, chars: Out, tail: Cell) {
        read_pending(m, stream, chars, tail, |m, c| m.atom(c.encode_utf8(&mut [0; 4])))
    }
    /// Copies all that is left of the stream From to the stream To.
    "copy_stream_data"/2 => fn(m, from: Cell, to: Cell) {
        copy(m, from, to, usize::MAX)
    }
    /// Copies at most Length characters from the stream From to the stream To.
    "copy_stream_data"/3 => fn(m, from: Cell, to: Cell, length: Natural) {
        copy(m, from, to, length.0)
    }
}

impl Machine {
    /// Adds to the text that an input stream has at hand, within the limits on time and memory.
    /// False at the end of the stream.
    pub fn fill_input(&mut self, id: StreamId) -> Result<bool, Raise> {
        self.poll()?;
        // Each character at hand is held raw, decoded and measured, and a fill may double them.
        if self.reader(id).buffered().len() > self.flags.stack_limit / 6 {
            return Err(self.resource_error("memory"));
        }
        self.read_from(id, |reader| reader.fill())
    }

    /// Adds `piece` to a text that is being gathered, within the limit on memory.
    #[inline]
    pub fn append_text(&mut self, text: &mut String, piece: &str) -> Result<(), Raise> {
        self.reserve_text(text, piece.len())?;
        text.push_str(piece);
        Ok(())
    }

    #[inline]
    pub fn reserve_text(&mut self, text: &mut String, bytes: usize) -> Result<(), Raise> {
        let fits = text.len().saturating_add(bytes) <= self.flags.stack_limit / 2;
        if fits && text.try_reserve(bytes).is_ok() {
            return Ok(());
        }
        Err(self.resource_error("memory"))
    }
}

fn char_limit(m: &mut Machine, term: Cell) -> Result<usize, Raise> {
    let limit: i64 = read(m, term)?;
    usize::try_from(limit).map_err(|_| m.domain_error("not_less_than_zero", term))
}

/// The first `limit` characters of `text`, and how many there are.
fn prefix(text: &str, limit: usize) -> (&str, usize) {
    if limit < text.len()
        && let Some((end, _)) = text.char_indices().nth(limit)
    {
        return (&text[..end], limit);
    }
    (text, text.chars().count())
}

/// Hands up to `limit` characters to `take`, piece by piece, and counts them.
fn take_chars(
    m: &mut Machine,
    id: StreamId,
    limit: usize,
    mut take: impl FnMut(&mut Machine, &str) -> Result<(), Raise>,
) -> Result<usize, Raise> {
    let mut taken = 0;
    let mut piece = String::new();
    while taken < limit {
        if m.reader(id).buffered().is_empty() && !m.fill_input(id)? {
            m.reader(id).mark_past_end();
            break;
        }
        let mut reader = m.reader(id);
        let (text, count) = prefix(reader.buffered(), limit - taken);
        text.clone_into(&mut piece);
        reader.consume(piece.len());
        take(m, &piece)?;
        taken += count;
    }
    Ok(taken)
}

/// The text before the first character that `is_end`, and that character, which is read too.
fn take_until(
    m: &mut Machine,
    id: StreamId,
    is_end: impl Fn(char) -> bool,
) -> Result<(String, Option<char>), Raise> {
    let mut text = String::new();
    loop {
        let at_hand = m.reader(id).buffered().len();
        m.reserve_text(&mut text, at_hand)?;
        let mut reader = m.reader(id);
        let end = reader.buffered().find(&is_end);
        text.push_str(&reader.buffered()[..end.unwrap_or(at_hand)]);
        reader.consume(end.unwrap_or(at_hand));
        if end.is_some() || !m.fill_input(id)? {
            return Ok((text, m.read_from(id, |reader| reader.get_char())?));
        }
    }
}

fn read_pending(
    m: &mut Machine,
    stream: Cell,
    list: Out,
    tail: Cell,
    element: fn(&mut Machine, char) -> Cell,
) -> Outcome {
    let id = m.text_input(Some(stream))?;
    let text = m.reader(id).take_pending();
    if text.is_empty() {
        return Ok(list.unify(m, Cell::NIL)? && m.unify(tail, Cell::NIL)?);
    }
    m.reserve_cells(2 * text.len())?;
    let items: Vec<Cell> = text.chars().map(|c| element(m, c)).collect();
    let items = m.heap.list_with_tail(items, tail);
    list.unify(m, items)
}

fn copy(m: &mut Machine, from: Cell, to: Cell, limit: usize) -> Outcome {
    // A binary stream's characters are its bytes, so one loop copies both kinds.
    let unit = |m: &mut Machine, term| {
        m.open_stream(term).map(|id| if m.stream(id).binary { Unit::Byte } else { Unit::Char })
    };
    let (from_unit, to_unit) = (unit(m, from)?, unit(m, to)?);
    let from = m.input(Some(from), from_unit)?;
    let to = m.typed_stream(Some(to), Direction::Output, to_unit)?;
    take_chars(m, from, limit, |m, piece| m.write_text(to, piece))?;
    Ok(true)
}
