//! Compiled code: stores instructions and hands them to the run loop. Knows nothing of the heap.
//!
//! Invariant: a [`Pc`] points at an instruction of a live block. The assembler only makes offsets
//! that stay inside their block and ends every path with a transfer of control, and the database
//! frees a block only once the collector has found no `Pc` that points into it.

use std::cell::Cell as Mutable;
use std::ops::Range;
use std::ptr::NonNull;

use super::instr::{Instr, Offset, Place, Way};
use super::set_bits;
use crate::term::Cell;

/// A block of instructions that never moves, and in which only entries change.
pub struct Code {
    instrs: Box<[Mutable<Instr>]>,
    /// Only a block that has several clauses needs this.
    clause_starts: Option<Box<ClauseStarts>>,
}

/// Each position at which the code of a clause starts, in order, with the index of that clause.
#[derive(Default)]
pub struct ClauseStarts(Vec<(u32, u32)>);

impl ClauseStarts {
    pub fn add(&mut self, position: usize, clause: usize) {
        // What comes before the first entry counts as the first clause.
        if self.0.last().map_or(0, |last| last.1) != clause as u32 {
            self.0.push((position as u32, clause as u32));
        }
    }

    fn clause_at(&self, position: usize) -> usize {
        let earlier = self.0.iter().take_while(|start| start.0 as usize <= position);
        earlier.last().map_or(0, |start| start.1 as usize)
    }
}

impl Code {
    pub fn new(instrs: Vec<Instr>) -> Code {
        assert!(!instrs.is_empty());
        Code { instrs: instrs.into_iter().map(Mutable::new).collect(), clause_starts: None }
    }

    pub fn with_clause_starts(self, starts: ClauseStarts) -> Code {
        Code { clause_starts: (!starts.0.is_empty()).then(|| Box::new(starts)), ..self }
    }

    /// The instruction at `address` if that is in this block, and the index of its clause.
    pub fn locate(&self, address: usize) -> Option<(Pc, usize)> {
        let position = address.checked_sub(self.addresses().start)? / size_of::<Instr>();
        (position < self.instrs.len()).then(|| {
            let clause = self.clause_starts.as_ref().map_or(0, |starts| starts.clause_at(position));
            (self.at(position), clause)
        })
    }

    pub fn at(&self, index: usize) -> Pc {
        Pc(NonNull::from(&self.instrs[..]).cast()).within(index, self.instrs.len())
    }

    /// Makes its entries wait longer for machine code.
    pub fn slow_warm_up(&self) {
        const FACTOR: u32 = 16;
        for pc in (0..self.instrs.len()).map(|index| self.at(index)) {
            if let Instr::Entry { countdown, .. } = *pc.fetch() {
                pc.set_countdown(countdown.saturating_mul(FACTOR));
            }
        }
    }

    pub fn addresses(&self) -> Range<usize> {
        let Range { start, end } = self.instrs.as_ptr_range();
        start.addr()..end.addr()
    }
}

/// The address of an instruction.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[repr(transparent)]
pub struct Pc(NonNull<Instr>);

impl Pc {
    /// An instruction of the engine's own code.
    pub const fn fixed(block: &'static [Instr], index: usize) -> Pc {
        Pc(NonNull::from_ref(block).cast()).within(index, block.len())
    }

    /// The instruction at `index` of the block of `length` that starts here.
    const fn within(self, index: usize, length: usize) -> Pc {
        assert!(index < length);
        // SAFETY: the index is inside the block.
        Pc(unsafe { self.0.add(index) })
    }

    /// Makes this entry one that is not compiled.
    #[inline(always)]
    pub fn set_countdown(self, countdown: u32) {
        self.replace_entry(|way, arity| Instr::Entry { way, arity, countdown });
    }

    /// Makes this entry lead to the machine code at `code`.
    #[cfg(machine_code)]
    pub fn set_code(self, checks: bool, code: usize) {
        self.replace_entry(|way, arity| Instr::Compiled { checks, way, arity, code });
    }

    #[inline(always)]
    fn replace_entry(self, new: impl FnOnce(Way, u8) -> Instr) {
        if let Some((way, arity)) = self.fetch().entry() {
            // SAFETY: only a `Code` has entries, and no reference to one outlives its instruction.
            unsafe { self.0.write(new(way, arity)) }
        }
    }

    /// The instruction, which stays valid until the next collection.
    #[inline(always)]
    pub fn fetch<'c>(self) -> &'c Instr {
        // SAFETY: the block is alive and unchanged, by the invariant.
        unsafe { self.0.as_ref() }
    }

    /// Skips `count` instructions that belong to this one.
    #[inline(always)]
    pub fn plus(self, count: usize) -> Pc {
        // SAFETY: only instructions that something follows are stepped over, by the invariant.
        Pc(unsafe { self.0.add(count) })
    }

    #[inline(always)]
    pub fn next(self) -> Pc {
        self.plus(1)
    }

    #[inline(always)]
    pub fn jump(self, offset: Offset) -> Pc {
        // SAFETY: offsets stay inside their block, by the invariant.
        Pc(unsafe { self.0.offset(offset as isize) })
    }

    pub fn address(self) -> usize {
        self.0.as_ptr().addr()
    }

    /// This address as a cell. Instructions are aligned, so it looks like an integer.
    #[inline(always)]
    pub fn to_cell(self) -> Cell {
        Cell::from_bits(self.0.as_ptr().expose_provenance() as u64)
    }

    /// # Safety
    /// `cell` must come from `to_cell`, and its block must still be alive.
    #[inline(always)]
    pub unsafe fn from_cell(cell: Cell) -> Pc {
        let pointer = std::ptr::with_exposed_provenance_mut(cell.bits() as usize);
        // SAFETY: the caller vouches that this was a `Pc`.
        Pc(unsafe { NonNull::new_unchecked(pointer) })
    }

    /// The words of the `Live` run of this instruction that describe `place`.
    fn live_words(self, place: Place) -> impl Iterator<Item = (usize, u64)> {
        let mut next = self.fetch().live().map(|offset| self.jump(offset));
        let entries = std::iter::from_fn(move || {
            let at = next?;
            let Instr::Live { place, word, last, bits } = *at.fetch() else { return None };
            next = (!last).then(|| at.next());
            Some((place, word as usize, bits))
        });
        entries.filter(move |entry| entry.0 == place).map(|(_, word, bits)| (word, bits))
    }

    /// The registers or slots whose values the code after this instruction needs.
    pub fn live(self, place: Place) -> impl Iterator<Item = usize> {
        self.live_words(place)
            .flat_map(|(word, bits)| set_bits(bits.into()).map(move |bit| word * 64 + bit))
    }

    /// Whether the clause has a frame of its own at this instruction.
    pub fn has_frame(self) -> bool {
        self.live_words(Place::Slot).next().is_some()
    }

    /// How many slots the frame of this continuation has.
    pub fn frame_size(self) -> usize {
        // The code of a path that has a frame follows its `Allocate` with no other between.
        let mut at = self;
        loop {
            at = at.jump(-1);
            if let Instr::Allocate { slots, .. } = *at.fetch() {
                return slots as usize;
            }
        }
    }

    /// The slots that this continuation needs from its frame.
    pub fn slots_needed(self) -> impl Iterator<Item = usize> {
        self.jump(-1).live(Place::Slot)
    }
}
