//! Code that no new call can reach, but that an old one may still be running.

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
    bytes_added: usize,
}

impl Retired {
    pub fn add(&mut self, code: Code, clauses: Vec<Clause>) {
        self.bytes_added += code.addresses().len() * 2 + 256;
        self.blocks.push(Block { code, clauses });
    }

    /// About how much memory has been retired since the last sweep.
    pub fn bytes_added(&self) -> usize {
        self.bytes_added
    }

    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty()
    }

    /// Frees the blocks into which none of `addresses` points.
    pub fn sweep(&mut self, addresses: impl Iterator<Item = usize>) {
        self.blocks.sort_unstable_by_key(|block| block.code.addresses().start);
        let mut in_use = vec![false; self.blocks.len()];
        for address in addresses {
            let at = self.blocks.partition_point(|block| block.code.addresses().end <= address);
            if self.blocks.get(at).is_some_and(|block| block.code.addresses().contains(&address)) {
                in_use[at] = true;
            }
        }
        let mut in_use = in_use.into_iter();
        self.blocks.retain(|_| in_use.next() == Some(true));
        self.bytes_added = 0;
    }

    pub(super) fn clauses(&self) -> impl Iterator<Item = &Clause> {
        self.blocks.iter().flat_map(|block| &block.clauses)
    }
}
