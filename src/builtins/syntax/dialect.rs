//! The syntax that each module has.

use crate::engine::Machine;
use crate::syntax::{Dialect, ModuleChain, SyntaxFlags};
use crate::term::{Atom, atom};

impl Machine {
    /// A module that does not inherit from `user` is a library, whose text means the same whatever
    /// the program and the command line say.
    pub fn dialect(&self, module: Atom) -> Dialect {
        let mut link = module;
        let modules: ModuleChain = std::array::from_fn(|_| {
            if link == atom::SYSTEM {
                return link;
            }
            let base = self.db.bases(link).first().copied().unwrap_or(link);
            std::mem::replace(&mut link, base)
        });
        let is_library = link == atom::SYSTEM && !modules.contains(&atom::USER);
        let iso = self.flags.iso && !is_library;
        let own_flags = self.syntax.module_flags.get(&module).copied();
        Dialect {
            flags: own_flags.unwrap_or(SyntaxFlags::of_dialect(iso)),
            modules,
            has_standard_operators: iso,
            converts_chars: !is_library && self.converts_chars(),
        }
    }

    fn converts_chars(&self) -> bool {
        self.syntax.converts_chars.unwrap_or(self.flags.iso)
    }

    pub fn syntax_flag(&self, module: Atom, name: &str) -> Option<&'static str> {
        match name {
            "char_conversion" => {
                let values = if self.flags.iso { ["off", "on"] } else { ["false", "true"] };
                Some(values[usize::from(self.converts_chars())])
            }
            _ => self.dialect(module).flags.get(name),
        }
    }

    /// Sets a flag that each module has for itself. False if it cannot have that value.
    pub fn set_syntax_flag(&mut self, module: Atom, name: &str, value: &str) -> bool {
        let Some(flags) = self.dialect(module).flags.with(name, value) else { return false };
        self.atoms.pin(module);
        self.syntax.module_flags.insert(module, flags);
        true
    }
}
