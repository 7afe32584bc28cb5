//! Global variables. Each is a frozen heap cell, so reading one copies nothing.

use super::Machine;
use crate::term::{Atom, Cell, Tag};

impl Machine {
    /// The value of a global variable, if it has been set.
    pub fn global(&self, name: Atom) -> Option<Cell> {
        let holder = self.globals.get(&name)?;
        self.heap
            .uncons(*holder)
            .and_then(|(value, is_set)| (is_set == Cell::boolean(true)).then_some(value))
    }

    /// The address of a list cell that holds the value and whether there is one.
    fn global_address(&mut self, name: Atom) -> usize {
        if let Some(holder) = self.globals.get(&name) {
            return holder.address();
        }
        let address = self.heap.push(&[Cell::NIL, Cell::boolean(false)]);
        self.freeze_heap();
        self.globals.insert(name, Cell::pointer(Tag::List, address));
        address
    }

    /// Sets a global variable until backtracking.
    pub fn set_global(&mut self, name: Atom, value: Cell) {
        let address = self.global_address(name);
        self.assign(address, value);
        if self.heap.get(address + 1) != Cell::boolean(true) {
            self.assign(address + 1, Cell::boolean(true));
        }
    }

    /// Sets a global variable for good. `value` must be atomic or frozen.
    pub fn set_global_permanently(&mut self, name: Atom, value: Cell) {
        let address = self.global_address(name);
        self.assign_permanently(address, value);
        self.assign_permanently(address + 1, Cell::boolean(true));
    }

    pub fn remove_global(&mut self, name: Atom) {
        self.globals.remove(&name);
    }

    /// The names of the global variables, in alphabetical order.
    pub fn global_names(&self) -> Vec<Atom> {
        let mut names: Vec<Atom> = self.globals.keys().copied().collect();
        names.sort_by_key(|&name| self.atoms.text(name));
        names
    }
}
