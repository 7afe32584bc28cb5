//! The command's allocator: free lists for small blocks, and the system's allocator for the rest.
//!
//! Clauses and short texts come and go by the million, and need neither a header nor a lock. The
//! stacks stay with the system, which grows them without a copy and reserves no address space
//! ahead, as the allocators that replace `malloc` whole do not.
//!
//! Invariant: a block on a free list has the size of its list, holds the address of the next, and
//! is used by nobody. The memory of small blocks is used again but never given back.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering};

const WORD: usize = size_of::<u64>();
const MAX_WORDS: usize = 32;
const CHUNK: Layout = Layout::new::<[u64; 4096]>();

struct Pool {
    /// By size in words.
    free: [Cell<*mut u8>; MAX_WORDS + 1],
    /// What has not been handed out of the newest chunk.
    rest: Cell<(*mut u8, usize)>,
}

impl Pool {
    const fn new() -> Pool {
        Pool {
            free: [const { Cell::new(null_mut()) }; MAX_WORDS + 1],
            rest: Cell::new((null_mut(), 0)),
        }
    }

    #[inline(always)]
    fn take(&self, words: usize) -> *mut u8 {
        let block = self.free[words].get();
        if block.is_null() {
            return self.carve(words * WORD);
        }
        // SAFETY: by the invariant.
        self.free[words].set(unsafe { block.cast::<*mut u8>().read() });
        block
    }

    #[inline(never)]
    fn carve(&self, bytes: usize) -> *mut u8 {
        let (mut block, mut left) = self.rest.get();
        if left < bytes {
            // SAFETY: the layout is not empty.
            (block, left) = (unsafe { System.alloc(CHUNK) }, CHUNK.size());
        }
        if !block.is_null() {
            self.rest.set((block.wrapping_add(bytes), left - bytes));
        }
        block
    }

    /// # Safety
    /// Some pool gave out `block` with this size, and nobody uses it any more.
    #[inline(always)]
    unsafe fn put(&self, block: *mut u8, words: usize) {
        // SAFETY: a block has room for an address, and is aligned for one.
        unsafe { block.cast::<*mut u8>().write(self.free[words].replace(block)) }
    }
}

/// The pool of the threads that help now and then. One of their own would be lost when they end.
struct SharedPool {
    /// Not a `Mutex`, which on some systems allocates.
    is_locked: AtomicBool,
    pool: Pool,
}

// SAFETY: the pool is reached only with the lock.
unsafe impl Sync for SharedPool {}

static SHARED: SharedPool = SharedPool { is_locked: AtomicBool::new(false), pool: Pool::new() };

thread_local! {
    static OWN: Pool = const { Pool::new() };
    static HAS_OWN: Cell<bool> = const { Cell::new(false) };
}

/// Gives the calling thread a pool of its own. It should last as long as the process.
pub fn favour_this_thread() {
    HAS_OWN.set(true);
}

#[inline(always)]
fn with_pool<T>(action: impl FnOnce(&Pool) -> T) -> T {
    if HAS_OWN.get() { OWN.with(action) } else { with_shared_pool(action) }
}

#[cold]
#[inline(never)]
fn with_shared_pool<T>(action: impl FnOnce(&Pool) -> T) -> T {
    while SHARED.is_locked.swap(true, Ordering::Acquire) {
        std::thread::yield_now();
    }
    let result = action(&SHARED.pool);
    SHARED.is_locked.store(false, Ordering::Release);
    result
}

/// The size in words of a block that comes from a pool.
#[inline(always)]
fn small_size(layout: Layout) -> Option<usize> {
    let words = layout.size().div_ceil(WORD);
    (words <= MAX_WORDS && layout.align() <= CHUNK.align()).then_some(words)
}

pub struct Allocator;

// SAFETY: the layout alone says who owns a block, and a pool gives out no block twice.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match small_size(layout) {
            Some(words) => with_pool(move |pool| pool.take(words)),
            // SAFETY: the caller's promise is passed on, here and below.
            None => unsafe { System.alloc(layout) },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as for `alloc`.
        unsafe {
            match small_size(layout) {
                Some(words) => with_pool(move |pool| pool.put(block, words)),
                None => System.dealloc(block, layout),
            }
        }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`; and the block that is filled has that size.
        unsafe {
            if small_size(layout).is_none() {
                return System.alloc_zeroed(layout);
            }
            let block = self.alloc(layout);
            if !block.is_null() {
                block.write_bytes(0, layout.size());
            }
            block
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as for `alloc`; and both blocks hold the bytes that are copied.
        unsafe {
            let wanted = Layout::from_size_align_unchecked(size, layout.align());
            match (small_size(layout), small_size(wanted)) {
                (None, None) => return System.realloc(block, layout, size),
                (old, new) if old == new => return block,
                _ => {}
            }
            let moved = self.alloc(wanted);
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

#[cfg(test)]
mod tests {
    /// The test program runs on this allocator.
    #[test]
    fn blocks_keep_their_bytes_as_they_grow_shrink_and_change_threads() {
        fn churn(seed: u64, mut blocks: Vec<Vec<u8>>) -> Vec<Vec<u8>> {
            let mut random = fastrand::Rng::with_seed(seed);
            for _ in 0..20_000 {
                let (mark, size) = (random.u8(..), random.usize(..400));
                let block = &mut blocks[usize::from(mark)];
                assert!(block.iter().all(|&byte| byte == mark));
                block.resize(size, mark);
                block.shrink_to_fit();
                assert!(vec![0u8; size].iter().all(|&byte| byte == 0));
            }
            blocks
        }
        super::favour_this_thread();
        let blocks = churn(1, vec![Vec::new(); 256]);
        let helpers = [blocks.clone(), blocks].map(|own| std::thread::spawn(|| churn(2, own)));
        helpers.into_iter().for_each(|helper| drop(churn(3, helper.join().unwrap())));
    }
}
