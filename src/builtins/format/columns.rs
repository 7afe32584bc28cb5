//! The text of a format, and its padding at column stops.

use crate::builtins::args::{Natural, read};
use crate::builtins::io::characters::Character;
use crate::engine::{Machine, Raise};
use crate::stream::Position;
use crate::term::Cell;

pub struct Page {
    pub text: String,
    /// Where `text[..measured]` ends. Most formats never ask for a column.
    position: Position,
    measured: usize,
    last_stop: u64,
    /// The places in `text`, since the last stop, that take padding, and their characters.
    fills: Vec<(usize, char)>,
}

impl Page {
    pub fn new(column: u64) -> Page {
        let position = Position { column, ..Position::START };
        Page {
            text: String::with_capacity(128),
            position,
            measured: 0,
            last_stop: 0,
            fills: Vec::new(),
        }
    }

    pub fn column(&mut self) -> u64 {
        self.position.advance(&self.text[self.measured..]);
        self.measured = self.text.len();
        self.position.column
    }

    /// Adds text from the format itself. There SWI-Prolog counts a tab as ending one column early,
    /// and programs have their column stops tuned to that.
    #[inline]
    pub fn add_literal(&mut self, mut literal: &str) {
        if literal.is_empty() {
            return;
        }
        while let Some(tab) = literal.bytes().position(|byte| byte == b'\t') {
            self.text.push_str(&literal[..tab]);
            self.position.column = (self.column() + 1) | 7;
            self.text.push('\t');
            self.measured = self.text.len();
            literal = &literal[tab + 1..];
        }
        self.text.push_str(literal);
    }

    pub fn last_stop(&self) -> u64 {
        self.last_stop
    }

    pub fn add_fill(&mut self, fill: char) {
        self.fills.push((self.text.len(), fill));
    }

    /// Pads the text since the last stop so that it ends at `stop`, unless it is past that. The
    /// fills share the padding, and what is left over goes to those from the middle on.
    pub fn stop_at(&mut self, m: &mut Machine, stop: u64) -> Result<(), Raise> {
        let padding = usize::try_from(stop.saturating_sub(self.column())).unwrap_or(usize::MAX);
        m.reserve_text(&mut self.text, padding)?;
        if self.fills.is_empty() {
            self.add_fill(' ');
        }
        let places = self.fills.len();
        m.check_unstoppable_work(places.saturating_mul((self.text.len() + padding) / 16))?;
        for (index, (offset, fill)) in self.fills.drain(..).enumerate().rev() {
            let from_middle = (index + places - places / 2) % places;
            let count = padding / places + usize::from(from_middle < padding % places);
            self.text.insert_str(offset, &fill.encode_utf8(&mut [0; 4]).repeat(count));
        }
        self.measured = self.text.len();
        self.position.column += padding as u64;
        self.last_stop = self.position.column;
        Ok(())
    }

    /// Takes the text so far, unless padding may yet go into it.
    pub fn take_finished(&mut self) -> Option<String> {
        self.fills.is_empty().then(|| {
            self.column();
            self.measured = 0;
            std::mem::take(&mut self.text)
        })
    }

    /// `[Text, Column, LastStop, Offset, Fill, ...]`.
    pub fn into_term(mut self, m: &mut Machine) -> Cell {
        let counts = [self.column(), self.last_stop].map(|count| Cell::count(count as usize));
        let mut items = vec![m.heap.string(&self.text), counts[0], counts[1]];
        for (offset, fill) in self.fills {
            items.extend([Cell::count(offset), Cell::count(fill as usize)]);
        }
        m.heap.list(&items)
    }

    pub fn from_terms(m: &mut Machine, items: &[Cell]) -> Result<Page, Raise> {
        let malformed = |m: &mut Machine| {
            let items = m.heap.list(items);
            m.domain_error("format_state", items)
        };
        let &[text, column, last_stop, ref fills @ ..] = items else { return Err(malformed(m)) };
        let count =
            |m: &mut Machine, term| read(m, term).map(|Natural(n)| n.min(u32::MAX as usize));
        let mut page = Page::new(count(m, column)? as u64);
        page.last_stop = count(m, last_stop)? as u64;
        page.text = read(m, text)?;
        page.measured = page.text.len();
        for pair in fills.chunks_exact(2) {
            let (offset, Character(fill)) = (count(m, pair[0])?, read(m, pair[1])?);
            let is_in_order = page.fills.last().is_none_or(|last| last.0 <= offset);
            if !is_in_order || !page.text.is_char_boundary(offset) {
                return Err(malformed(m));
            }
            page.fills.push((offset, fill));
        }
        Ok(page)
    }
}
