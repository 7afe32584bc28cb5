//! What makes traversals end on cyclic terms and stay linear on shared ones, at no cost to small
//! terms: nothing is remembered until a traversal has run for a while.

use super::Map;

const PAGE_WORDS: usize = 64;
const PAGE_BITS: usize = PAGE_WORDS * 64;
/// How many compound terms a traversal meets before it starts to remember them.
const UNWATCHED_STEPS: usize = 512;

/// A set of heap addresses that takes memory only where it has members.
#[derive(Default)]
pub struct AddressSet {
    pages: Vec<Option<Box<[u64; PAGE_WORDS]>>>,
}

impl AddressSet {
    /// Adds `address`, and says whether it is new.
    #[inline]
    pub fn insert(&mut self, address: usize) -> bool {
        let page = address / PAGE_BITS;
        if page >= self.pages.len() {
            self.pages.resize(page + 1, None);
        }
        let page = self.pages[page].get_or_insert_with(|| Box::new([0; PAGE_WORDS]));
        let word = &mut page[address % PAGE_BITS / 64];
        let before = *word;
        *word |= 1 << (address % 64);
        *word != before
    }

    #[inline]
    pub fn contains(&self, address: usize) -> bool {
        let page = self.pages.get(address / PAGE_BITS).and_then(Option::as_ref);
        page.is_some_and(|page| page[address % PAGE_BITS / 64] >> (address % 64) & 1 != 0)
    }

    pub fn remove(&mut self, address: usize) {
        if let Some(Some(page)) = self.pages.get_mut(address / PAGE_BITS) {
            page[address % PAGE_BITS / 64] &= !(1 << (address % 64));
        }
    }
}

/// The compound terms that one traversal has entered.
#[derive(Default)]
pub struct Visited {
    steps: usize,
    seen: Option<Box<AddressSet>>,
}

impl Visited {
    /// False only if the term at `address` was entered before; it may say true a few times over.
    #[inline(always)]
    pub fn enter(&mut self, address: usize) -> bool {
        self.steps += 1;
        self.steps < UNWATCHED_STEPS || watch(&mut self.seen, address)
    }
}

#[inline(never)]
fn watch(seen: &mut Option<Box<AddressSet>>, address: usize) -> bool {
    seen.get_or_insert_default().insert(address)
}

/// The pairs of compound terms that a unification or comparison has taken to be equal.
#[derive(Default)]
pub struct PairMemo {
    steps: usize,
    pairs: Option<Box<Pairs>>,
}

#[derive(Default)]
struct Pairs {
    lefts: AddressSet,
    /// A union-find forest, of only those terms that were met twice.
    parents: Map<usize, usize>,
}

impl PairMemo {
    /// False if the terms at these addresses are already taken to be equal. They are from now on.
    #[inline(always)]
    pub fn enter(&mut self, left: usize, right: usize) -> bool {
        self.steps += 1;
        self.steps < UNWATCHED_STEPS || watch_pair(&mut self.pairs, left, right)
    }
}

#[inline(never)]
fn watch_pair(pairs: &mut Option<Box<Pairs>>, left: usize, right: usize) -> bool {
    let Pairs { lefts, parents } = &mut **pairs.get_or_insert_default();
    if lefts.insert(left) {
        return true;
    }
    let (left, right) = (root(parents, left), root(parents, right));
    left != right && parents.insert(left, right).is_none()
}

fn root(parents: &mut Map<usize, usize>, mut node: usize) -> usize {
    while let Some(&parent) = parents.get(&node) {
        let Some(&grandparent) = parents.get(&parent) else { return parent };
        parents.insert(node, grandparent);
        node = grandparent;
    }
    node
}
