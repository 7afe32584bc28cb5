//! The precise, compacting collector of the heap, and the sweep of atoms and retired code.
//!
//! It runs only at safe points. The roots are the argument registers, the slots that each
//! continuation needs, the registers of choice points, the global variables and the query.

mod marks;

use super::stacks::{Choice, Frames, TrailEntry};
use super::{Machine, stubs};
use crate::compile::Pc;
use crate::term::{Atom, Cell};
use marks::{Bits, Marker, Slide};

/// How much marking is done between two looks for an interrupt.
const STEPS_PER_POLL: usize = 1 << 16;

/// What marking has found so far.
struct Reached {
    heap: Marker,
    /// The cells of the frame stack that hold roots.
    slots: Bits,
    /// The frames whose callers have been visited.
    frames: Bits,
}

/// Marking gave way to a signal, or found no memory for its own stack.
struct Interrupted;

impl Machine {
    /// Returns false, having freed nothing, if a signal came first or memory ran out.
    pub(super) fn collect_heap(&mut self, registers: usize) -> bool {
        self.drop_stale_cursors();
        let frames_top = self.frames.top();
        let mut reached = Reached {
            heap: Marker::new(&self.heap, self.occurs.marker),
            slots: Bits::new(frames_top),
            frames: Bits::new(frames_top),
        };
        let mut kept_entries = Bits::new(self.trail.len());
        if self.mark(&mut reached, &mut kept_entries, registers).is_err() {
            return false;
        }
        self.occurs.forget();
        let slide = Slide::new(reached.heap.cells);
        slide.compact(&mut self.heap);
        let roots = self.x[..registers]
            .iter_mut()
            .chain(self.globals.values_mut())
            .chain([&mut self.query]);
        roots.for_each(|root| *root = slide.term(*root));
        reached
            .slots
            .for_each(|index| self.frames.cells[index] = slide.term(self.frames.cells[index]));
        self.compact_trail(&kept_entries, &slide);
        self.choices.iter_mut().for_each(|choice| choice.heap_top = slide.address(choice.heap_top));
        self.frozen = slide.address(self.frozen);
        self.drop_choices(self.choices.len());
        true
    }

    /// Marks what the running goal reaches, then what each older choice point adds to that.
    fn mark(
        &mut self,
        reached: &mut Reached,
        kept_entries: &mut Bits,
        registers: usize,
    ) -> Result<(), Interrupted> {
        let roots = self.x[..registers].iter().chain(self.globals.values()).chain([&self.query]);
        roots.for_each(|&root| reached.heap.add_root(root));
        // A cleanup goal, or a catcher in a continuation, is used with the bindings that it has now.
        let is_handler =
            |choice: &&Choice| [stubs::CLEANUP, stubs::CATCH].contains(&choice.alternative);
        for index in self.choices.iter().filter(is_handler).flat_map(Choice::registers) {
            reached.heap.add_root(self.frames.cells[index]);
        }
        self.mark_frames(reached, self.frames.current, self.continuation)?;
        let mut trailed = Bits::new(if self.trail.is_empty() { 0 } else { self.heap.top() });
        let mut trail_end = self.trail.len();
        for level in (0..self.choices.len()).rev() {
            let choice = self.choices[level];
            let entries = choice.trail_top..std::mem::replace(&mut trail_end, choice.trail_top);
            let boundary = choice.heap_top.max(self.frozen);
            for index in entries.clone() {
                let TrailEntry { address, old } = self.trail[index];
                // Backtracking frees a younger cell, and of an older one restores the first value.
                if address >= boundary || !trailed.insert(address) {
                    continue;
                }
                if reached.heap.cells.contains(address) {
                    kept_entries.insert(index);
                    reached.heap.add_root(old);
                } else {
                    // Only backtracking can see this cell again, so its new value is garbage now.
                    self.occurs.before_change(address);
                    self.heap.set(address, old);
                }
            }
            self.trail[entries]
                .iter()
                .filter(|entry| entry.address < boundary)
                .for_each(|entry| trailed.remove(entry.address));
            for index in choice.registers() {
                reached.slots.insert(index);
                reached.heap.add_root(self.frames.cells[index]);
            }
            self.mark_frames(reached, choice.frame, choice.continuation)?;
        }
        Ok(())
    }

    /// Marks from the slots that `continuation` and those after it need, and from the roots added.
    fn mark_frames(
        &self,
        reached: &mut Reached,
        mut frame: usize,
        mut continuation: Pc,
    ) -> Result<(), Interrupted> {
        loop {
            if frame != 0 {
                for index in continuation.slots_needed().map(|slot| Frames::slot_index(frame, slot))
                {
                    if reached.slots.insert(index) {
                        reached.heap.add_root(self.frames.cells[index]);
                    }
                }
            }
            loop {
                let is_done = reached.heap.trace(&self.heap, STEPS_PER_POLL);
                if self.limits.is_due(&self.signals) || !reached.heap.make_room(STEPS_PER_POLL) {
                    return Err(Interrupted);
                }
                if is_done {
                    break;
                }
            }
            if frame == 0 || !reached.frames.insert(frame) {
                return Ok(());
            }
            (frame, continuation) = self.frames.caller(frame);
        }
    }

    fn compact_trail(&mut self, kept_entries: &Bits, slide: &Slide) {
        let mut choices = self.choices.iter_mut().peekable();
        let mut top = 0;
        kept_entries.for_each(|index| {
            while let Some(choice) = choices.next_if(|choice| choice.trail_top <= index) {
                choice.trail_top = top;
            }
            let TrailEntry { address, old } = self.trail[index];
            self.trail[top] = TrailEntry { address: slide.address(address), old: slide.term(old) };
            top += 1;
        });
        choices.for_each(|choice| choice.trail_top = top);
        self.trail.truncate(top);
    }

    /// Frees the retired code and the atoms that nothing refers to, just after the heap has been
    /// collected. Returns the bytes that it had to read.
    pub(super) fn sweep_off_heap(&mut self, registers: usize) -> usize {
        // Slots that are not live are read too: a stale one only keeps something a while longer.
        let frame_cells = &self.frames.cells[..self.frames.top()];
        if !self.db.retired.is_empty() {
            let of_choices =
                self.choices.iter().flat_map(|choice| [choice.alternative, choice.continuation]);
            let addresses =
                of_choices.chain([self.continuation]).chain(self.points.code()).map(Pc::address);
            let addresses = addresses.chain(frame_cells.iter().map(|cell| cell.bits() as usize));
            self.db.sweep_code(addresses, |code| self.tiering.note_freed(code));
        }
        let capacity = self.atoms.index_limit();
        let mut reached = Bits::new(capacity);
        let mut mark = |atom: Atom| {
            if (atom.index() as usize) < capacity {
                reached.insert(atom.index() as usize);
            }
        };
        let roots = self.x[..registers].iter().chain(frame_cells).chain([&self.query]);
        let roots = roots.chain(self.trail.iter().map(|entry| &entry.old));
        roots.filter_map(|cell| cell.as_atom()).for_each(&mut mark);
        Atom::all_in(self.heap.cells()).for_each(&mut mark);
        self.bags
            .atoms()
            .chain(self.store.atoms())
            .chain(self.table_space.atoms())
            .chain(self.globals.keys().copied())
            .for_each(&mut mark);
        let clause_cells =
            self.db.mark_atoms(self.cursors.iter().map(|open| &open.cursor), &mut mark);
        clause_cells * size_of::<Cell>()
            + self.atoms.sweep(|atom| reached.contains(atom.index() as usize))
    }
}
