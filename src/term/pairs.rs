//! The quick way through two small terms, to unify them or to compare them.

use std::mem::MaybeUninit;

use super::{ArgPairs, Cell, Heap, Tag};

/// The most pairs of compound terms that a quick walk enters, and the most of them unfinished.
const QUICK_TERMS: usize = 256;
const QUICK_DEPTH: usize = 16;
const QUICK_VARIABLES: usize = 16;

/// A walk over two small terms side by side. It remembers nothing of what it has seen, so it gives
/// up on terms that might be cyclic or share much.
pub struct QuickPairs<'s> {
    args: ArgPairs,
    outer: &'s mut QuickStack,
    depth: usize,
    entered: usize,
}

/// The memory of a quick walk. It is apart so that the rest can stay in registers.
pub type QuickStack = [MaybeUninit<ArgPairs>; QUICK_DEPTH];
pub const QUICK_STACK: QuickStack = [MaybeUninit::uninit(); QUICK_DEPTH];

/// Why a quick walk does not go into two terms.
pub enum Refusal {
    Differ,
    TooLarge,
}

impl QuickPairs<'_> {
    #[inline(always)]
    pub fn new(outer: &mut QuickStack) -> QuickPairs<'_> {
        QuickPairs { args: ArgPairs::default(), outer, depth: 0, entered: 0 }
    }

    /// Goes into two terms of which one `is_like` the other.
    #[inline(always)]
    pub fn enter(&mut self, heap: &Heap, left: Cell, right: Cell) -> Result<(), Refusal> {
        self.entered += 1;
        if self.entered > QUICK_TERMS {
            return Err(Refusal::TooLarge);
        }
        if left.has_tag(Tag::Boxed) {
            return heap.are_equal_boxes(left, right).then_some(()).ok_or(Refusal::Differ);
        }
        if !self.args.is_empty() {
            self.outer.get_mut(self.depth).ok_or(Refusal::TooLarge)?.write(self.args);
            self.depth += 1;
        }
        self.args = ArgPairs::of_like(heap, left, right).ok_or(Refusal::Differ)?;
        Ok(())
    }

    /// The next pair of arguments, dereferenced.
    #[inline(always)]
    pub fn next(&mut self, heap: &Heap) -> Option<(Cell, Cell)> {
        if self.args.is_empty() {
            self.depth = self.depth.checked_sub(1)?;
            // SAFETY: `enter` has written the places below the old depth, with arguments left.
            self.args = unsafe { self.outer.get_unchecked(self.depth).assume_init() };
        }
        self.args.next(heap)
    }
}

impl Heap {
    /// True if a quick walk finds a part of `general` that is bound, and differs in `specific`.
    pub fn is_plainly_no_instance(&self, mut general: Cell, mut specific: Cell) -> bool {
        let mut stack = QUICK_STACK;
        let mut pairs = QuickPairs::new(&mut stack);
        loop {
            if general != specific && !general.is_var() {
                if !general.is_like(specific) {
                    return true;
                }
                if let Err(refusal) = pairs.enter(self, general, specific) {
                    return matches!(refusal, Refusal::Differ);
                }
            }
            let Some(next) = pairs.next(self) else { return false };
            (general, specific) = next;
        }
    }

    /// Whether two dereferenced terms differ only in the names of their variables. `None` if they
    /// are too large.
    pub fn quickly_variant(&self, mut left: Cell, mut right: Cell) -> Option<bool> {
        let (mut stack, mut partners, mut count) =
            (QUICK_STACK, [[Cell::ZERO; 2]; QUICK_VARIABLES], 0);
        let mut pairs = QuickPairs::new(&mut stack);
        loop {
            if left.is_var() && right.is_var() {
                match partners[..count].iter().find(|known| known[0] == left || known[1] == right) {
                    Some(&known) if known != [left, right] => return Some(false),
                    Some(_) => {}
                    None => (*partners.get_mut(count)?, count) = ([left, right], count + 1),
                }
            } else if left.is_like(right) {
                match pairs.enter(self, left, right) {
                    Ok(()) => {}
                    Err(Refusal::Differ) => return Some(false),
                    Err(Refusal::TooLarge) => return None,
                }
            } else if left != right {
                return Some(false);
            }
            let Some(next) = pairs.next(self) else { return Some(true) };
            (left, right) = next;
        }
    }

    /// For dereferenced terms of which one `is_like` the other. `None` if they are too large.
    #[inline(never)]
    pub fn quickly_identical(&self, mut left: Cell, mut right: Cell) -> Option<bool> {
        let mut stack = QUICK_STACK;
        let mut pairs = QuickPairs::new(&mut stack);
        loop {
            match pairs.enter(self, left, right) {
                Ok(()) => {}
                Err(Refusal::Differ) => return Some(false),
                Err(Refusal::TooLarge) => return None,
            }
            (left, right) = loop {
                match pairs.next(self) {
                    None => return Some(true),
                    Some((left, right)) if left == right => {}
                    Some((left, right)) if left.is_like(right) => break (left, right),
                    Some(_) => return Some(false),
                }
            };
        }
    }
}
