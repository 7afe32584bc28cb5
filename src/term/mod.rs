//! Terms: cells, the heap, atoms, numbers, the standard order and copying.
//!
//! Knows nothing of bindings being undone or of how programs run. Nothing here recurses over a
//! term, and every traversal ends on cyclic terms and takes linear time on shared ones.

pub mod atom;
mod atom_table;
mod boxed;
mod cell;
mod copier;
mod digits;
mod heap;
mod list;
mod number;
mod order;
mod pages;
mod pairs;
mod record;
mod stack;
mod string;
mod visited;
mod walk;

pub use atom::Atom;
pub use atom_table::{Atoms, leading_bytes};
#[cfg(machine_code)]
pub use boxed::FLOAT_HEADER;
pub use cell::{BoxKind, Cell, Functor, Handle, HandleKind, Tag};
pub use copier::{Copier, Place, ShouldStop, TreeFault};
pub use heap::{Heap, View};
pub use number::Number;
pub use order::{NumberOrder, Order};
pub use pairs::{QUICK_STACK, QuickPairs, Refusal};
pub use record::{Attributes, Record};
pub use stack::Stack;
pub use string::{IndexedText, char_index};
pub use visited::{AddressSet, PairMemo, Visited};
pub use walk::ArgPairs;

/// A hash map for tables whose iteration order never reaches the output.
pub type Map<K, V> = ahash::AHashMap<K, V>;
/// The work that a traversal has put off. Most need no allocation.
pub type Pending<T> = smallvec::SmallVec<[T; 8]>;
/// The set that goes with [`Map`].
pub type Set<K> = ahash::AHashSet<K>;

/// A map that is quicker to make than `Map::default`, for keys that a program cannot choose.
#[inline]
pub fn unseeded_map<K, V>() -> Map<K, V> {
    Map::with_hasher(const { ahash::RandomState::with_seeds(1, 2, 3, 4) })
}

pub const MIX_MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Folds `word` into `hash`. Quick, and best in its high bits.
#[inline(always)]
pub fn mix(hash: u64, word: u64) -> u64 {
    (hash.rotate_left(26) ^ word).wrapping_mul(MIX_MULTIPLIER)
}
