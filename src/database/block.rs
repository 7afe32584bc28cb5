//! The memory of one clause: a single counted allocation with a header of two words.
//!
//! Invariant: the header is followed by an [`Annex`] if the form is `Whole`, and then by as many
//! cells as the annex, or else the header, says. All of it lives while `holders` is not zero, and
//! only the header's `state` and the annex's `code` ever change.

use std::alloc::{self, Layout};
use std::cell::{Cell as Mutable, RefCell};
use std::ptr::NonNull;

use super::clause::{Generation, RuleCode};
use super::key::ArgKeys;
use crate::term::Cell;

/// What the cells of a block are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// The arguments of a fact that has only atoms and small integers.
    Flat = 0,
    /// The cells of a record.
    Whole = 1,
    /// The cells of a record, as `packing` shortens them.
    Packed = 2,
}

/// A property that a clause has from birth.
#[derive(Clone, Copy)]
pub enum Trait {
    Rule = 4,
    Ground = 8,
    AtFront = 16,
}

/// What only a clause in the form `Whole` has.
pub struct Annex {
    pub keys: ArgKeys,
    pub code: RefCell<RuleCode>,
    length: usize,
}

struct Header {
    /// From the top: the generation of birth, the length, the traits and the form.
    fixed: u64,
    /// From the top: the fate, and the number of holders.
    state: Mutable<u64>,
}

/// Generations and fates have the bits above these.
const LOW_BITS: u32 = 16;
const LENGTH_SHIFT: u32 = 5;
/// The most cells of a block that has no annex.
const MAX_LENGTH: usize = (1 << (LOW_BITS - LENGTH_SHIFT)) - 1;
/// A block that once has this many holders is never freed.
const MAX_HOLDERS: u16 = u16::MAX;
pub const MAX_FATE: u64 = u64::MAX >> LOW_BITS;

pub struct Block(NonNull<Header>);

impl Block {
    /// `traits` is a sum of [`Trait`]s. Only the form `Whole` has `keys`.
    #[inline(always)]
    pub fn new(
        form: Form,
        traits: u64,
        born: Generation,
        fate: u64,
        keys: impl FnOnce() -> ArgKeys,
        cells: &[Cell],
    ) -> Block {
        let length = if form == Form::Whole { 0 } else { cells.len() };
        assert!(length <= MAX_LENGTH);
        let fixed = born << LOW_BITS | (length as u64) << LENGTH_SHIFT | traits | form as u64;
        let layout = layout(form, cells.len());
        // SAFETY: the layout is not empty, and has room for each part where it is written.
        unsafe {
            let Some(start) = NonNull::new(alloc::alloc(layout)) else {
                alloc::handle_alloc_error(layout)
            };
            let header = start.cast::<Header>();
            header.write(Header { fixed, state: Mutable::new(fate << LOW_BITS | 1) });
            if form == Form::Whole {
                let code = RefCell::new(RuleCode::NotCompiled);
                header.add(1).cast().write(Annex { keys: keys(), code, length: cells.len() });
            }
            let first = start.add(cells_offset(form)).cast::<Cell>();
            first.as_ptr().copy_from_nonoverlapping(cells.as_ptr(), cells.len());
            Block(header)
        }
    }

    #[inline(always)]
    fn header(&self) -> &Header {
        // SAFETY: this holder keeps the block alive.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    pub fn form(&self) -> Form {
        match self.header().fixed & 3 {
            0 => Form::Flat,
            1 => Form::Whole,
            _ => Form::Packed,
        }
    }

    #[inline(always)]
    pub fn has(&self, wanted: Trait) -> bool {
        self.header().fixed & wanted as u64 != 0
    }

    #[inline(always)]
    pub fn born(&self) -> Generation {
        self.header().fixed >> LOW_BITS
    }

    /// A number up to [`MAX_FATE`] that may change.
    #[inline(always)]
    pub fn fate(&self) -> u64 {
        self.header().state.get() >> LOW_BITS
    }

    #[inline(always)]
    pub fn set_fate(&self, fate: u64) {
        self.header().state.set(fate << LOW_BITS | u64::from(self.holders()));
    }

    #[inline(always)]
    fn holders(&self) -> u16 {
        self.header().state.get() as u16
    }

    #[inline(always)]
    pub fn annex(&self) -> Option<&Annex> {
        // SAFETY: in this form an annex follows the header, by the invariant.
        (self.form() == Form::Whole).then(|| unsafe { self.0.add(1).cast().as_ref() })
    }

    #[inline(always)]
    pub fn cells(&self) -> &[Cell] {
        let short_length = (self.header().fixed >> LENGTH_SHIFT) as usize & MAX_LENGTH;
        let length = self.annex().map_or(short_length, |annex| annex.length);
        // SAFETY: that many cells are there, and never change, by the invariant.
        unsafe {
            let first = self.0.byte_add(cells_offset(self.form())).cast();
            std::slice::from_raw_parts(first.as_ptr(), length)
        }
    }

    pub fn bytes(&self) -> usize {
        layout(self.form(), self.cells().len()).size()
    }

    pub fn is_shared(&self) -> bool {
        self.holders() > 1
    }

    pub fn address(&self) -> usize {
        self.0.addr().get()
    }

    /// # Safety
    /// This must be the last holder, and must not be used again.
    #[inline(never)]
    unsafe fn free(&mut self) {
        let layout = layout(self.form(), self.cells().len());
        // SAFETY: nothing else sees the block, which `new` made with this layout.
        unsafe {
            if self.form() == Form::Whole {
                self.0.add(1).cast::<Annex>().drop_in_place();
            }
            alloc::dealloc(self.0.as_ptr().cast(), layout);
        }
    }
}

#[inline(always)]
fn cells_offset(form: Form) -> usize {
    const { assert!(align_of::<Annex>() == align_of::<Header>()) };
    size_of::<Header>() + if form == Form::Whole { size_of::<Annex>() } else { 0 }
}

#[inline(always)]
fn layout(form: Form, length: usize) -> Layout {
    Layout::from_size_align(cells_offset(form) + length * size_of::<Cell>(), align_of::<Header>())
        .expect("the cells are in memory already")
}

impl Clone for Block {
    #[inline(always)]
    fn clone(&self) -> Block {
        let state = &self.header().state;
        state.set(state.get() + u64::from(self.holders() != MAX_HOLDERS));
        Block(self.0)
    }
}

impl Drop for Block {
    #[inline(always)]
    fn drop(&mut self) {
        match self.holders() {
            // SAFETY: this is the last holder.
            1 => unsafe { self.free() },
            MAX_HOLDERS => {}
            _ => self.header().state.set(self.header().state.get() - 1),
        }
    }
}
