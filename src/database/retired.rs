//! Code that no new call can reach, but that an old one may still be running.

use std::ops::Range;

use super::clause::Clause;
use crate::compile::Code;

struct Block {
    code: Code,
    /// What it was compiled from, whose atoms it mentions.
    clauses: Vec<Clause>,
}

#[derive(Default)]
pub struct Retired {
    blocks: Vec<Block>,
    /// What the last sweep found unused. The call at whose safe point it ran may be among that, and
    /// is read again if it raises.
    doomed: Vec<Code>,
    bytes_added: usize,
    /// The erased clauses that are counted, with their sizes. A running call may still hold one.
    erased: Vec<(Clause, usize)>,
    /// The size of all code and counted clauses that have not been swept, retired or not.
    pub live_bytes: usize,
}

impl Retired {
    pub fn add(&mut self, code: Code, clauses: Vec<Clause>) {
        self.bytes_added += code.addresses().len() * 2 + 256;
        self.blocks.push(Block { code, clauses });
    }

    pub fn add_erased(&mut self, clause: &Clause, bytes: usize) {
        self.bytes_added += bytes;
        self.erased.push((clause.clone(), bytes));
    }

    /// About how much memory has been retired since the last sweep.
    pub fn bytes_added(&self) -> usize {
        self.bytes_added
    }

    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty() && self.doomed.is_empty() && self.erased.is_empty()
    }

    /// Gives up the blocks into which none of `addresses` points. Tells `note` of those it frees.
    pub(super) fn sweep(
        &mut self,
        addresses: impl Iterator<Item = usize>,
        mut note: impl FnMut(Range<usize>),
    ) {
        self.blocks.sort_unstable_by_key(|block| block.code.addresses().start);
        let mut in_use = vec![false; self.blocks.len()];
        for address in addresses {
            let at = self.blocks.partition_point(|block| block.code.addresses().end <= address);
            if self.blocks.get(at).is_some_and(|block| block.code.addresses().contains(&address)) {
                in_use[at] = true;
            }
        }
        let mut in_use = in_use.into_iter();
        let unused = self.blocks.extract_if(.., |_| in_use.next() != Some(true));
        self.doomed.drain(..).for_each(|code| note(code.addresses()));
        self.doomed.extend(unused.map(|block| block.code));
        let mut freed: usize = self.doomed.iter().map(|code| code.addresses().len()).sum();
        let unheld = self.erased.extract_if(.., |(clause, _)| !clause.is_shared());
        freed += unheld.map(|(_, bytes)| bytes).sum::<usize>();
        self.live_bytes = self.live_bytes.saturating_sub(freed);
        self.bytes_added = 0;
    }

    pub(super) fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.blocks.iter().flat_map(|block| &block.clauses)
    }
}
