//! The answers to one tabled call, and the computations that wait for them.

use super::variants::Variants;
use crate::term::{Atom, Cell, Record};

/// What a stored term costs besides its cells.
const OVERHEAD_BYTES: usize = 32;

pub fn stored_bytes(term: &[Cell]) -> usize {
    size_of_val(term) + OVERHEAD_BYTES
}

/// A suspended call: `Template-Continuation`, to be run once for each answer.
struct Consumer {
    term: Record,
    /// How many answers it has had.
    consumed: usize,
}

/// The answers of a table with answer modes, which keeps one for each key.
#[derive(Default)]
struct Aggregates {
    /// In the order in which they came; one that was replaced leaves a gap.
    answers: Vec<Option<Box<[Cell]>>>,
    /// For each key, where its answer is.
    latest: Vec<usize>,
}

#[derive(Default)]
pub struct Table {
    /// Its place among the incomplete tables; `None` once it is complete.
    pub(super) position: Option<usize>,
    /// Whether it is listed as having work.
    pub(super) is_queued: bool,
    pub(super) bytes: usize,
    /// The answers, or their keys if there are `aggregates`.
    keys: Variants,
    aggregates: Option<Box<Aggregates>>,
    consumers: Vec<Consumer>,
    /// The consumer to look at next, and whether those before it may have fallen behind.
    turn: usize,
    needs_another_round: bool,
}

impl Table {
    pub fn is_complete(&self) -> bool {
        self.position.is_none()
    }

    /// The first answer from `index` on, and the index after it.
    #[inline]
    pub fn answer_from(&self, index: usize) -> Option<(&[Cell], usize)> {
        let Some(aggregates) = &self.aggregates else {
            return Some((self.keys.get(index)?, index + 1));
        };
        let mut later = aggregates.answers.iter().zip(1..).skip(index);
        later.find_map(|(answer, next)| Some((answer.as_deref()?, next)))
    }

    #[inline]
    pub(super) fn add_answer(&mut self, answer: &[Cell]) -> bool {
        let is_new = self.aggregates.is_none() && self.keys.insert(answer).1;
        self.bytes += if is_new { stored_bytes(answer) } else { 0 };
        self.needs_another_round |= is_new;
        is_new
    }

    /// The answer that is kept for `key`.
    pub fn aggregate(&self, key: &[Cell]) -> Option<&[Cell]> {
        let aggregates = self.aggregates.as_ref()?;
        aggregates.answers[*aggregates.latest.get(self.keys.find(key)?)?].as_deref()
    }

    pub(super) fn set_aggregate(&mut self, key: &[Cell], answer: &[Cell]) {
        let aggregates = self.aggregates.get_or_insert_default();
        let (number, place) = (self.keys.insert(key).0, aggregates.answers.len());
        if let Some(latest) = aggregates.latest.get_mut(number) {
            let replaced = aggregates.answers[std::mem::replace(latest, place)].take();
            self.bytes -= replaced.map_or(0, |cells| size_of_val(&*cells));
        } else {
            aggregates.latest.push(place);
            self.bytes += stored_bytes(key);
        }
        aggregates.answers.push(Some(answer.into()));
        self.bytes += stored_bytes(answer);
        self.needs_another_round = true;
    }

    pub(super) fn add_consumer(&mut self, term: Record) {
        self.bytes += stored_bytes(term.cells());
        self.consumers.push(Consumer { term, consumed: 0 });
    }

    /// The number of a consumer that has not had every answer.
    pub(super) fn hungry_consumer(&mut self) -> Option<usize> {
        loop {
            match self.consumers.get(self.turn) {
                Some(consumer) if self.answer_from(consumer.consumed).is_some() => {
                    return Some(self.turn);
                }
                Some(_) => self.turn += 1,
                None if std::mem::take(&mut self.needs_another_round) => self.turn = 0,
                None => return None,
            }
        }
    }

    pub fn consumer(&self, number: usize) -> Option<&Record> {
        self.consumers.get(number).map(|consumer| &consumer.term)
    }

    /// The next answer for a consumer, which counts as consumed.
    pub fn feed(&mut self, number: usize) -> Option<&[Cell]> {
        let next = self.answer_from(self.consumers.get(number)?.consumed)?.1;
        self.consumers[number].consumed = next;
        self.answer_from(next - 1).map(|(answer, _)| answer)
    }

    pub(super) fn complete(&mut self) {
        self.position = None;
        let consumers = std::mem::take(&mut self.consumers);
        self.bytes -=
            consumers.iter().map(|consumer| stored_bytes(consumer.term.cells())).sum::<usize>();
        match &mut self.aggregates {
            Some(aggregates) => {
                aggregates.answers.retain(Option::is_some);
                (aggregates.latest, self.keys) = Default::default();
            }
            None => self.keys.seal(),
        }
    }

    pub(super) fn atoms(&self) -> impl Iterator<Item = Atom> + '_ {
        let aggregates =
            self.aggregates.iter().flat_map(|aggregates| aggregates.answers.iter().flatten());
        let consumers = self.consumers.iter().map(|consumer| consumer.term.cells());
        aggregates
            .map(|answer| &**answer)
            .chain(consumers)
            .chain([self.keys.cells()])
            .flat_map(Atom::all_in)
    }
}
