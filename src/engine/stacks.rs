//! Frames, choice points and the trail.
//!
//! Invariant: `frames.current` and the frame of every choice point are ends of whole frames, which
//! lie below `frames.top()`; and the continuation that goes with each names only slots that the
//! frame has and that were written. Compiled code keeps this, and the unchecked accessors rely on it.

use super::Machine;
use crate::compile::Pc;
use crate::term::{Cell, Stack};

/// The cells of a frame before its slots: the caller's frame and continuation.
pub const FRAME_HEADER: usize = 2;
/// Spare room that a stack may keep, since giving it back would only mean asking for it again.
const KEPT_BYTES: usize = 2 << 20;

/// Frames, and the registers that choice points save. A frame is named by its end.
#[derive(Default)]
pub struct Frames {
    pub cells: Stack<Cell>,
    /// The frame of the continuation; zero when there is none.
    pub current: usize,
    /// Everything below this may be needed after backtracking.
    pub protected: usize,
}

impl Frames {
    #[inline(always)]
    pub fn top(&self) -> usize {
        self.current.max(self.protected)
    }

    #[inline(always)]
    pub fn slot_index(frame: usize, slot: usize) -> usize {
        frame - FRAME_HEADER - 1 - slot
    }

    #[inline(always)]
    fn get(&self, index: usize) -> Cell {
        debug_assert!(index < self.cells.len());
        // SAFETY: the index is inside a frame or a choice point's registers, by the invariant.
        unsafe { *self.cells.get_unchecked(index) }
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: Cell) {
        debug_assert!(index < self.cells.len());
        // SAFETY: as for `get`; new frames are made room for first.
        unsafe { *self.cells.get_unchecked_mut(index) = value }
    }

    /// The current frame's slots, found once for several accesses.
    #[inline(always)]
    pub fn slots(&mut self) -> Slots<'_> {
        debug_assert!((FRAME_HEADER..=self.cells.len()).contains(&self.current));
        // SAFETY: only code that has a frame asks, and that frame is inside the stack.
        Slots(unsafe { self.cells.get_unchecked_mut(..self.current - FRAME_HEADER) })
    }

    #[inline(always)]
    pub fn slot(&self, slot: u8) -> Cell {
        self.get(Frames::slot_index(self.current, slot as usize))
    }

    #[inline(always)]
    pub fn set_slot(&mut self, slot: u8, value: Cell) {
        self.set(Frames::slot_index(self.current, slot as usize), value);
    }

    /// The frame and the continuation of the caller of the clause that owns `frame`.
    #[inline(always)]
    pub fn caller(&self, frame: usize) -> (usize, Pc) {
        // SAFETY: `push_frame` wrote this cell from a `Pc`, and the collector sees it.
        (self.get(frame - 1).bits() as usize, unsafe { Pc::from_cell(self.get(frame - 2)) })
    }
}

/// The stack up to the header of the current frame, whose slots count down from there.
pub struct Slots<'f>(&'f mut [Cell]);

impl Slots<'_> {
    #[inline(always)]
    pub fn get(&self, slot: u8) -> Cell {
        // SAFETY: code names only slots that its frame has.
        unsafe { *self.0.get_unchecked(self.0.len() - 1 - slot as usize) }
    }

    #[inline(always)]
    pub fn set(&mut self, slot: u8, value: Cell) {
        let index = self.0.len() - 1 - slot as usize;
        // SAFETY: as for `get`.
        unsafe { *self.0.get_unchecked_mut(index) = value }
    }
}

/// All that backtracking restores.
#[derive(Clone, Copy)]
pub struct Choice {
    pub alternative: Pc,
    pub continuation: Pc,
    pub frame: usize,
    pub heap_top: usize,
    pub trail_top: usize,
    /// The end of the saved registers, in the frame stack.
    pub frames_top: usize,
    pub arity: usize,
}

impl Choice {
    pub fn registers(&self) -> std::ops::Range<usize> {
        self.frames_top - self.arity..self.frames_top
    }
}

/// A heap cell, and what to put back into it.
#[derive(Clone, Copy)]
pub struct TrailEntry {
    pub address: usize,
    pub old: Cell,
}

impl Machine {
    #[inline(always)]
    pub(super) fn push_frame(&mut self, slots: usize) {
        let end = self.frames.top() + FRAME_HEADER + slots;
        self.make_frame_room(end);
        self.frames.set(end - 1, Cell::from_bits(self.frames.current as u64));
        self.frames.set(end - 2, self.continuation.to_cell());
        self.frames.current = end;
    }

    #[inline(always)]
    pub(super) fn pop_frame(&mut self) {
        (self.frames.current, self.continuation) = self.frames.caller(self.frames.current);
    }

    #[inline(always)]
    fn make_frame_room(&mut self, end: usize) {
        if end > self.frames.cells.len() {
            self.grow_frames(end);
        }
    }

    #[cold]
    #[inline(never)]
    fn grow_frames(&mut self, end: usize) {
        let cells = &mut self.frames.cells;
        cells.grow(end - cells.len());
        cells.as_vec(|cells| cells.resize(cells.capacity(), Cell::ZERO));
        self.signals.request_attention();
    }

    /// Pushes a choice point for the present state, which keeps the first `arity` registers.
    #[inline(always)]
    pub(super) fn push_choice(&mut self, alternative: Pc, arity: usize) {
        self.boundary = self.heap.top();
        self.push_choice_since(self.trail.len(), alternative, arity);
    }

    /// Pushes a choice point for the state in which the heap ended at the boundary.
    #[inline(always)]
    pub(super) fn push_choice_since(&mut self, trail_top: usize, alternative: Pc, arity: usize) {
        let start = self.frames.top();
        self.make_frame_room(start + arity);
        for index in 0..arity {
            let value = self.register(index);
            self.frames.set(start + index, value);
        }
        if self.choices.room() == 0 {
            self.grow_choices();
        }
        self.choices.push(Choice {
            alternative,
            continuation: self.continuation,
            frame: self.frames.current,
            heap_top: self.boundary,
            trail_top,
            frames_top: start + arity,
            arity,
        });
        self.frames.protected = start + arity;
        self.choice_boundary = self.boundary;
    }

    /// A register, read in a way that keeps short copying loops from turning into calls.
    #[inline(always)]
    fn register(&self, index: usize) -> Cell {
        debug_assert!(index < self.x.len());
        // SAFETY: no predicate has more arguments than there are registers.
        unsafe { self.x.as_ptr().add(index).read_volatile() }
    }

    /// Writes a register, in the way of `register`.
    #[inline(always)]
    pub(super) fn set_register(&mut self, index: usize, value: Cell) {
        debug_assert!(index < self.x.len());
        // SAFETY: as for `register`.
        unsafe { self.x.as_mut_ptr().add(index).write_volatile(value) }
    }

    #[inline(always)]
    pub(super) fn copy_register(&mut self, to: usize, from: usize) {
        self.set_register(to, self.register(from));
    }

    /// Gives back the memory that the stacks will not need soon; the heap keeps `heap_room` bytes.
    pub(super) fn release_spare_memory(&mut self, heap_room: usize) {
        fn release<T>(stack: &mut Vec<T>, used: usize) {
            let keep = 2 * used + KEPT_BYTES / size_of::<T>();
            if stack.capacity() > 2 * keep {
                stack.truncate(keep);
                stack.shrink_to(keep);
            }
        }
        let used = (self.frames.top(), self.choices.len(), self.trail.len(), self.cursors.len());
        self.frames.cells.as_vec(|cells| release(cells, used.0));
        self.choices.as_vec(|choices| release(choices, used.1));
        self.trail.as_vec(|trail| release(trail, used.2));
        release(&mut self.cursors, used.3);
        release(&mut self.unify_stack, 0);
        let keep = self.heap.top() + (heap_room + 2 * KEPT_BYTES) / size_of::<Cell>();
        self.heap.release_beyond(keep + keep / 2);
        // The threshold stands for room that may be gone now.
        self.signals.request_attention();
    }

    #[cold]
    #[inline(never)]
    fn grow_choices(&mut self) {
        self.choices.grow(1);
        self.signals.request_attention();
    }

    /// Keeps only the first `level` choice points. No cleanup goal may be among the others.
    #[inline(always)]
    pub(super) fn drop_choices(&mut self, level: usize) {
        self.choices.truncate(level);
        let (heap_top, frames_top) =
            self.choices.last().map_or((0, 0), |choice| (choice.heap_top, choice.frames_top));
        self.choice_boundary = heap_top.max(self.frozen);
        self.boundary = self.choice_boundary;
        self.frames.protected = frames_top;
    }

    /// Goes back to the newest alternative, and returns where to go on.
    #[inline(always)]
    pub(super) fn backtrack<const CHECK: bool>(&mut self) -> Pc {
        self.woken.clear();
        if let Some(alternative) = self.alternative.take() {
            self.rewind::<CHECK>(self.guard_trail);
            self.boundary = self.choice_boundary;
            return alternative;
        }
        // The choice point at the bottom ends the query, so there always is one.
        let level = self.choices.len() - 1;
        let choice = self.choices[level];
        self.rewind::<CHECK>(choice.trail_top);
        let start = choice.frames_top - choice.arity;
        for index in 0..choice.arity {
            self.set_register(index, self.frames.get(start + index));
        }
        (self.frames.current, self.continuation) = (choice.frame, choice.continuation);
        self.drop_choices(level);
        choice.alternative
    }

    /// Undoes the trail down to `trail_top`, and cuts the heap back to the boundary.
    #[inline(always)]
    pub(super) fn rewind<const CHECK: bool>(&mut self, trail_top: usize) {
        if CHECK {
            self.occurs.before_rewind(&self.trail[trail_top..], self.boundary);
        }
        while self.trail.len() > trail_top
            && let Some(entry) = self.trail.pop()
        {
            self.heap.restore(entry.address, entry.old);
        }
        self.heap.truncate(self.boundary);
    }

    /// Writes `value` over `old`, at `address`, so that backtracking undoes it.
    #[inline(always)]
    pub(super) fn overwrite(&mut self, address: usize, old: Cell, value: Cell) {
        self.heap.set(address, value);
        if address < self.boundary {
            if self.trail.room() == 0 {
                self.grow_trail(1);
            }
            self.trail.push(TrailEntry { address, old });
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn grow_trail(&mut self, count: usize) {
        self.trail.grow(count);
        self.signals.request_attention();
    }

    /// Changes the heap cell at `address` until backtracking.
    pub fn assign(&mut self, address: usize, value: Cell) {
        let old = self.heap.cells()[address];
        self.occurs.before_change(address);
        self.overwrite(address, old, value);
    }

    /// Changes the heap cell at `address` for good. `value` must be atomic or frozen.
    pub fn assign_permanently(&mut self, address: usize, value: Cell) {
        self.occurs.before_change(address);
        self.heap.cells_mut()[address] = value;
    }

    /// Makes every term that is now on the heap survive backtracking. Bindings are still undone.
    pub fn freeze_heap(&mut self) {
        self.frozen = self.heap.top();
        (self.boundary, self.choice_boundary) = (self.frozen, self.frozen);
    }

    /// Gives back the heap from `top` on, which the running built-in made and nothing refers to.
    pub fn discard_terms_from(&mut self, top: usize) {
        self.occurs.before_rewind(&[], top);
        self.heap.truncate(top);
    }

    /// Runs `attempt` and then undoes its bindings. Terms that it builds stay.
    pub fn tentatively<T>(&mut self, attempt: impl FnOnce(&mut Machine) -> T) -> T {
        let (boundary, trail_top, woken) = (self.boundary, self.trail.len(), self.woken.len());
        self.boundary = self.heap.top();
        let result = attempt(self);
        self.boundary = self.heap.top();
        self.rewind::<true>(trail_top);
        self.boundary = boundary.max(self.frozen);
        self.woken.truncate(woken);
        result
    }

    /// Unifies `left` and `right` if they unify, and otherwise binds nothing. `None`, with nothing
    /// bound, if the answer depends on the hooks of attributed variables.
    #[inline]
    pub fn unify_or_undo(&mut self, left: Cell, right: Cell) -> Result<Option<bool>, super::Raise> {
        let (boundary, trail_top, woken) = (self.boundary, self.trail.len(), self.woken.len());
        self.boundary = self.heap.top();
        let unified = self.unify(left, right)?;
        let has_hooks = self.woken.len() > woken;
        if !unified || has_hooks {
            self.rewind::<true>(trail_top);
            self.woken.truncate(woken);
        }
        self.boundary = boundary;
        Ok((!(unified && has_hooks)).then_some(unified))
    }

    /// Unifies `left` and `right` and undoes it. If they unify, returns each variable that was
    /// bound, with its value.
    pub fn unifier(
        &mut self,
        left: Cell,
        right: Cell,
    ) -> Result<Option<Vec<(Cell, Cell)>>, super::Raise> {
        self.tentatively(|m| {
            let start = m.trail.len();
            let unified = m.unify(left, right)?;
            let binding = |entry: &TrailEntry| (entry.old, m.heap.get(entry.address));
            Ok(unified.then(|| m.trail[start..].iter().map(binding).collect()))
        })
    }
}
