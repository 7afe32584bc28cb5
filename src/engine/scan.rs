//! Looks for a variable in a term, for the occurs check, and remembers the ground terms that it meets.
//!
//! Invariant: a cell in `ground` holds a ground term, or is the functor of one. All are forgotten
//! before any of them changes.

use std::ops::Range;

use super::stacks::TrailEntry;
use crate::term::{Cell, Heap, Tag};

/// A term of no more compound terms, none wider than this, is scanned without remembering anything.
const QUICK_TERMS: usize = 12;
const QUICK_ARITY: usize = 16;
/// A long scan enters this many terms before it starts to note which.
const UNWATCHED_TERMS: usize = 64;
/// Scans that stop at the fence do this many times the work that the last one to pass it did in vain.
const PATIENCE: usize = 8;

#[derive(Default)]
pub struct Scanner {
    remembers: bool,
    pub(super) ground: CellSet,
    /// How often backtracking has looked after `ground` since the last scan.
    idle_rewinds: usize,
    /// How many more terms are to be entered before a scan goes below the fence again.
    until_thorough: usize,
    /// The work of a scan, kept to save setting it up.
    queue: [Cell; QUICK_TERMS],
    pending: Vec<Step>,
    entered: CellSet,
}

/// A term of a long scan.
struct Step {
    term: Cell,
    /// What is left of its arguments.
    args: Range<usize>,
    /// How many unknowns the scan had met when it entered.
    unknowns: usize,
}

impl Scanner {
    pub fn new(remembers: bool) -> Scanner {
        Scanner { remembers, ..Scanner::default() }
    }

    #[inline(always)]
    pub fn before_rewind(&mut self, undone: &[TrailEntry], heap_top: usize) {
        if self.ground.end == 0 {
            return;
        }
        // Keeping it must not come to cost more than scanning again would.
        self.idle_rewinds += 1;
        if self.idle_rewinds > 64 * self.ground.used.len()
            || undone.iter().any(|entry| self.ground.contains(entry.address))
        {
            self.ground.clear();
        } else if heap_top < self.ground.end {
            self.ground.truncate(heap_top);
        }
    }

    #[inline(always)]
    pub fn before_change(&mut self, address: usize) {
        if self.ground.contains(address) {
            self.ground.clear();
        }
    }

    /// Whether `var` occurs in the compound `term`. No term below `fence` leads to it.
    #[inline(always)]
    pub fn finds(&mut self, heap: &Heap, var: Cell, term: Cell, fence: usize) -> bool {
        self.idle_rewinds = 0;
        !self.is_known_ground(term)
            && self
                .quick_scan(heap, var, term, fence)
                .unwrap_or_else(|| self.long_scan(heap, var, term, fence))
    }

    #[inline(always)]
    fn is_known_ground(&self, compound: Cell) -> bool {
        let address = compound.address();
        self.ground.contains(address)
            && (compound.has_tag(Tag::Struct) || self.ground.contains(address + 1))
    }

    /// `None` if it takes long.
    #[inline(always)]
    fn quick_scan(&mut self, heap: &Heap, var: Cell, mut term: Cell, fence: usize) -> Option<bool> {
        let mut queued = 0;
        for _ in 0..QUICK_TERMS {
            for address in
                Some(heap.arg_addresses(term)).filter(|args| args.len() <= QUICK_ARITY)?
            {
                let arg = heap.deref(heap.get(address));
                if arg == var {
                    return Some(true);
                }
                if arg.is_compound() && arg.address() >= fence && !self.is_known_ground(arg) {
                    *self.queue.get_mut(queued)? = arg;
                    queued += 1;
                }
            }
            let Some(last) = queued.checked_sub(1) else { return Some(false) };
            (term, queued) = (self.queue[last], last);
        }
        None
    }

    /// Only a look below the fence can show the terms above it to be ground. It is wasted if they
    /// are not, and then is not taken again for a while.
    #[inline(never)]
    fn long_scan(&mut self, heap: &Heap, var: Cell, mut term: Cell, fence: usize) -> bool {
        let lowest = if self.until_thorough == 0 { 0 } else { fence };
        // Variables, and terms that were skipped without being known to be ground.
        let (mut unknowns, mut unknowns_before) = (0, 0);
        let (mut args, mut steps, mut wasted) = (heap.arg_addresses(term), 0, 0);
        self.pending.clear();
        self.entered.clear();
        let is_found = loop {
            let Some(address) = args.next() else {
                if unknowns == unknowns_before {
                    self.note_ground(heap, term);
                } else {
                    wasted += usize::from(term.address() < fence);
                }
                let Some(outer) = self.pending.pop() else { break false };
                Step { term, args, unknowns: unknowns_before } = outer;
                continue;
            };
            let arg = heap.deref(heap.get(address));
            if arg == var {
                break true;
            }
            if !arg.is_compound() || self.is_known_ground(arg) {
                unknowns += usize::from(arg.is_var());
            } else if arg.address() >= lowest
                && (steps < UNWATCHED_TERMS || self.entered.insert(arg.address()))
            {
                self.pending.push(Step { term, args, unknowns: unknowns_before });
                (term, args, unknowns_before) = (arg, heap.arg_addresses(arg), unknowns);
                steps += 1;
            } else {
                unknowns += 1;
            }
        };
        self.until_thorough = self.until_thorough.saturating_sub(steps) + PATIENCE * wasted;
        is_found
    }

    /// Remembers the cells of `compound`, and the bound variables that its arguments pass through.
    #[inline(always)]
    fn note_ground(&mut self, heap: &Heap, compound: Cell) {
        if !self.remembers {
            return;
        }
        let args = heap.arg_addresses(compound);
        self.ground.insert_all(compound.address()..args.end);
        for address in args {
            let mut content = heap.get(address);
            while content.is_var() {
                self.ground.insert(content.address());
                content = heap.get(content.address());
            }
        }
    }
}

/// One bit for each heap cell.
#[derive(Default)]
pub(super) struct CellSet {
    words: Vec<u64>,
    /// The words that may have a bit set, so that clearing is quick.
    used: Vec<usize>,
    /// No bit is set from here on.
    pub(super) end: usize,
}

impl CellSet {
    #[inline(always)]
    fn contains(&self, address: usize) -> bool {
        address < self.end && self.words[address / 64] >> (address % 64) & 1 != 0
    }

    /// Says whether `address` is new.
    #[inline(always)]
    fn insert(&mut self, address: usize) -> bool {
        self.end = self.end.max(address + 1);
        self.set_bits(address / 64, 1 << (address % 64))
    }

    #[inline(always)]
    fn insert_all(&mut self, Range { mut start, end }: Range<usize>) {
        self.end = self.end.max(end);
        while start < end {
            let count = (end - start).min(64 - start % 64);
            self.set_bits(start / 64, u64::MAX >> (64 - count) << (start % 64));
            start += count;
        }
    }

    /// Says whether any of the `bits` of the word at `index` is new.
    #[inline(always)]
    fn set_bits(&mut self, index: usize, bits: u64) -> bool {
        match self.words.get_mut(index) {
            Some(word @ 1..) => std::mem::replace(word, *word | bits) & bits != bits,
            _ => self.start_word(index, bits),
        }
    }

    #[inline(never)]
    fn start_word(&mut self, index: usize, bits: u64) -> bool {
        if index + 1 >= self.words.len() {
            self.words.resize(2 * index + 2, 0);
        }
        self.used.push(index);
        self.words[index] = bits;
        true
    }

    #[inline]
    fn clear(&mut self) {
        self.used.drain(..).for_each(|word| self.words[word] = 0);
        self.end = 0;
    }

    fn truncate(&mut self, top: usize) {
        self.words[top / 64] &= (1 << (top % 64)) - 1;
        self.words[top / 64 + 1..self.end.div_ceil(64).max(top / 64 + 1)].fill(0);
        self.end = top;
        while self.used.last().is_some_and(|&word| self.words[word] == 0) {
            self.used.pop();
        }
        if self.used.len() > 2 * self.words.len() {
            self.clear();
        }
    }
}
