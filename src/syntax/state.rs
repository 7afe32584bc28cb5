//! What one machine remembers about syntax.

use super::{CharConversions, ModuleChain, OperatorScope, Operators, Reader, SyntaxFlags};
use crate::term::{Atom, Atoms, Map, atom};

pub struct SyntaxState {
    pub operators: Operators,
    pub reader: Reader,
    /// The module being loaded, or else `user`: the one in which text is read. It must be pinned.
    pub source_module: Atom,
    /// For each module that has set one.
    pub module_flags: Map<Atom, SyntaxFlags>,
    pub conversions: CharConversions,
    /// The flag `char_conversion`, once a program has set it.
    pub converts_chars: Option<bool>,
}

impl SyntaxState {
    pub fn new(atoms: &mut Atoms) -> SyntaxState {
        SyntaxState {
            operators: Operators::new(atoms),
            reader: Reader::default(),
            source_module: atom::USER,
            module_flags: Map::default(),
            conversions: CharConversions::new(),
            converts_chars: None,
        }
    }
}

/// The syntax of one module.
#[derive(Clone, Copy)]
pub struct Dialect {
    pub flags: SyntaxFlags,
    pub modules: ModuleChain,
    pub has_standard_operators: bool,
    pub converts_chars: bool,
}

impl Dialect {
    pub fn operators<'o>(&self, table: &'o Operators) -> OperatorScope<'o> {
        table.scope(self.modules, self.has_standard_operators)
    }
}
