//! A vector with a fixed layout, so that machine code can push to it and pop from it.
//!
//! Invariant: the three fields are the parts of a `Vec<T>`, which this owns.

use std::mem::{ManuallyDrop, offset_of};
use std::ops::{Deref, DerefMut};

use super::pages;

#[repr(C)]
pub struct Stack<T: Copy> {
    start: *mut T,
    len: usize,
    capacity: usize,
}

// SAFETY: it owns its elements, as a `Vec` does.
unsafe impl<T: Copy + Send> Send for Stack<T> {}

impl<T: Copy> Default for Stack<T> {
    fn default() -> Stack<T> {
        Stack { start: std::ptr::dangling_mut(), len: 0, capacity: 0 }
    }
}

impl<T: Copy> Drop for Stack<T> {
    fn drop(&mut self) {
        self.as_vec(|elements| *elements = Vec::new());
    }
}

impl<T: Copy> Deref for Stack<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: by the invariant.
        unsafe { std::slice::from_raw_parts(self.start, self.len) }
    }
}

impl<T: Copy> DerefMut for Stack<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: by the invariant.
        unsafe { std::slice::from_raw_parts_mut(self.start, self.len) }
    }
}

impl<T: Copy> Stack<T> {
    /// Where the start, the length and the capacity lie.
    pub const OFFSETS: [usize; 3] =
        [offset_of!(Self, start), offset_of!(Self, len), offset_of!(Self, capacity)];

    /// Lends the elements as a `Vec`, for all that changes the capacity.
    pub fn as_vec<R>(&mut self, change: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let taken = ManuallyDrop::new(std::mem::take(self));
        // SAFETY: by the invariant; and `self` is empty meanwhile, so nothing has two owners.
        let mut elements = unsafe { Vec::from_raw_parts(taken.start, taken.len, taken.capacity) };
        let result = change(&mut elements);
        let mut elements = ManuallyDrop::new(elements);
        (self.start, self.len) = (elements.as_mut_ptr(), elements.len());
        self.capacity = elements.capacity();
        if self.capacity > taken.capacity {
            pages::after_growth(self.start.cast(), self.capacity * size_of::<T>());
        } else {
            pages::after_release((taken.capacity - self.capacity) * size_of::<T>());
        }
        result
    }

    /// The address of the first element, which is valid up to the capacity.
    #[inline(always)]
    pub fn start(&self) -> *mut T {
        self.start
    }

    #[inline(always)]
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    /// How many more elements fit without growing.
    #[inline(always)]
    pub fn room(&self) -> usize {
        self.capacity - self.len
    }

    /// Makes room for `count` more. It adds a quarter, since doubling a large stack would overrun
    /// the stack limit or a limit on address space.
    #[cold]
    #[inline(never)]
    pub fn grow(&mut self, count: usize) {
        let spare = (self.capacity / 4).max(4096 / size_of::<T>());
        self.as_vec(|elements| elements.reserve_exact(count + spare));
    }

    #[inline(always)]
    pub fn push(&mut self, value: T) {
        if self.len == self.capacity {
            self.grow(1);
        }
        // SAFETY: there is room.
        unsafe { self.start.add(self.len).write(value) };
        self.len += 1;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        let last = *self.last()?;
        self.len -= 1;
        Some(last)
    }

    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// # Safety
    /// `len` must be within the capacity, and each new element written before it is read.
    #[inline(always)]
    pub unsafe fn set_len(&mut self, len: usize) {
        debug_assert!(len <= self.capacity);
        self.len = len;
    }
}
