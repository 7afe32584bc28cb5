//! The syntax that each module has.

use crate::builtins::args::Out;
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

    /// False if there is no such flag, or it cannot have that value.
    pub fn set_syntax_flag(&mut self, module: Atom, name: &str, value: &str) -> bool {
        match (name, value) {
            ("char_conversion", "true" | "false") if self.flags.iso => return false,
            ("char_conversion", "on" | "true") => self.syntax.converts_chars = Some(true),
            ("char_conversion", "off" | "false") => self.syntax.converts_chars = Some(false),
            _ => {
                let Some(flags) = self.dialect(module).flags.with(name, value) else {
                    return false;
                };
                self.atoms.pin(module);
                self.syntax.module_flags.insert(module, flags);
            }
        }
        true
    }
}

builtins! {
    /// Value is that of the flag Name, one of those that govern reading, in Module.
    "$syntax_flag"/3 => fn(m, module: Atom, name: Atom, value: Out) {
        let Some(current) = m.syntax_flag(module, m.atoms.text(name)) else { return Ok(false) };
        let current = m.atom(current);
        value.unify(m, current)
    }

    /// Sets a flag that governs reading, in Module. Fails if it cannot have that value.
    "$set_syntax_flag"/3 => fn(m, module: Atom, name: Atom, value: Atom) {
        let [name, value] = [name, value].map(|atom| m.atoms.shared_text(atom));
        Ok(m.set_syntax_flag(module, &name, &value))
    }
}
