//! Which modules there are, what each inherits and imports, and where the autoloader looks.

use super::indicator::Procedure;
use super::store::print_warnings;
use crate::builtins::args::{List, Natural, Out, read};
use crate::database::{Definition, Grip};
use crate::engine::{Machine, Outcome, Raise};
use crate::library::Library;
use crate::term::{Atom, Cell, Set, atom};

/// Every atom here is pinned.
#[derive(Default)]
struct Modules {
    /// In order of declaration. A module also comes to exist by having a predicate.
    declared: Vec<Atom>,
    /// Those that files in lib/ declare.
    libraries: Set<Atom>,
    /// Those that files in lib/system declare.
    built_in: Set<Atom>,
}

impl Machine {
    /// The module in which clauses and queries are read.
    pub fn source_module(&self) -> Atom {
        self.syntax.source_module
    }

    pub fn is_library_module(&mut self, module: Atom) -> bool {
        module == atom::SYSTEM || self.extension::<Modules>().libraries.contains(&module)
    }

    pub(super) fn is_system_module(&mut self, module: Atom) -> bool {
        module == atom::SYSTEM || self.extension::<Modules>().built_in.contains(&module)
    }

    /// `module` and all that it inherits from, nearest first.
    pub(super) fn ancestry(&self, module: Atom) -> Vec<Atom> {
        let (mut found, mut pending) = (Vec::new(), vec![module]);
        while let Some(next) = pending.pop() {
            if !found.contains(&next) {
                found.push(next);
                pending.extend(self.db.bases(next).iter().rev());
            }
        }
        found
    }

    /// The modules whose hooks expand text that is read in `module`. A library has only its own.
    pub(super) fn expansion_modules(&self, module: Atom) -> Vec<Atom> {
        let mut modules = self.ancestry(module);
        if !modules.contains(&atom::USER) {
            modules.retain(|&other| other != atom::SYSTEM);
        }
        modules
    }

    fn declare_module(&mut self, module: Atom) {
        self.atoms.pin(module);
        let declared = &mut self.extension::<Modules>().declared;
        if !declared.contains(&module) {
            declared.push(module);
        }
    }

    pub(super) fn modules(&mut self) -> Vec<Atom> {
        let mut modules = vec![atom::USER, atom::SYSTEM];
        modules.extend(&self.extension::<Modules>().declared);
        modules.extend(self.db.predicates().map(|pred| self.db[pred].module));
        let mut seen = Set::default();
        modules.retain(|&module| seen.insert(module));
        modules
    }

    fn unify_atoms(&mut self, result: Out, atoms: Vec<Atom>) -> Outcome {
        let list = self.heap.list_with_tail(atoms.into_iter().map(Cell::atom), Cell::NIL);
        result.unify(self, list)
    }
}

builtins! {
    /// Module is the one from which this is called.
    "context_module"/1 => fn(m, module: Out) { module.unify(m, m.context_module()) }

    /// Module is the one in which clauses and queries are read.
    "$current_source_module"/1 => fn(m, module: Out) { module.unify(m, m.source_module()) }

    /// Reads what follows in Module.
    "$set_source_module"/1 => fn(m, module: Atom) {
        m.declare_module(module);
        m.set_source_module(module);
        Ok(true)
    }

    /// Reads what follows in New, in place of Old.
    "$set_source_module"/2 => fn(m, old: Out, new: Cell) {
        if !old.unify(m, m.source_module())? {
            return Ok(false);
        }
        let new = read(m, new)?;
        m.declare_module(new);
        m.set_source_module(new);
        Ok(true)
    }

    /// Starts the text of Module, which the file being loaded declares.
    "$enter_module"/1 => fn(m, module: Atom) {
        let source = m.source_frame().map(|frame| frame.source);
        if let Some(file) = source.and_then(|source| Library::get().file_at(m.atoms.text(source))) {
            m.db.set_bases(module, vec![atom::SYSTEM]);
            let modules = m.extension::<Modules>();
            modules.libraries.insert(module);
            modules.built_in.extend(file.is_system().then_some(module));
        }
        m.syntax.module_flags.remove(&module);
        m.declare_module(module);
        m.set_source_module(module);
        Ok(true)
    }

    /// Modules are all that exist.
    "$modules"/1 => fn(m, modules: Out) {
        let all = m.modules();
        m.unify_atoms(modules, all)
    }

    /// Class is `system`, `library` or `user`.
    "$module_class"/2 => fn(m, module: Atom, class: Out) {
        let name = match (m.is_system_module(module), m.is_library_module(module)) {
            (true, _) => "system",
            (_, true) => "library",
            _ => "user",
        };
        let name = m.atom(name);
        class.unify(m, name)
    }

    /// Module asks Bases for what it does not define.
    "$module_bases"/2 => fn(m, module: Atom, bases: Out) {
        m.unify_atoms(bases, m.db.bases(module).to_vec())
    }

    /// Makes Module ask Bases for what it does not define.
    "$set_module_bases"/2 => fn(m, module: Atom, bases: List) {
        let bases: Vec<Atom> = bases.0.iter().map(|&base| read(m, base)).collect::<Result<_, _>>()?;
        if let Some(&base) = bases.iter().find(|&&base| m.ancestry(base).contains(&module)) {
            return Err(m.permission_error("add_import", "module", base.into()));
        }
        m.declare_module(module);
        m.db.set_bases(module, bases);
        Ok(true)
    }

    /// Modules are those whose hooks expand text that is read in Module, nearest first.
    "$expansion_modules"/2 => fn(m, module: Atom, modules: Out) {
        m.unify_atoms(modules, m.expansion_modules(module))
    }

    /// Makes Name/Arity in Into mean what it does in From. Grip is `automatic`, `weak` or `strong`.
    control "$import"/5 => fn(m, from: Atom, name: Atom, arity: Natural, into: Atom, grip: Atom) {
        let grip = match m.atoms.text(grip) {
            "automatic" => Grip::Automatic,
            "weak" => Grip::Weak,
            _ => Grip::Strong,
        };
        let procedure = Procedure::new(m, from, name, arity.0)?;
        let warning = import(m, procedure, into, grip)?;
        print_warnings(m, Vec::from_iter(warning))
    }

    /// Files holds `Into-File` for each file of the library that exports Goal's predicate, where
    /// Into is the module that should import it.
    "$autoload_files"/2 => fn(m, goal: Procedure, files: Out) {
        let name = m.atoms.shared_text(goal.functor.name());
        let mut found = Vec::new();
        for file in Library::get().exporters(&name, goal.functor.arity()) {
            let into = if file.is_system() { atom::SYSTEM } else { goal.module };
            if file.is_system() || m.autoloads() || m.is_library_module(into) {
                let path = m.atom(&file.path());
                found.push(m.heap.compound(atom::MINUS, &[into.into(), path]));
            }
        }
        let found = m.heap.list(&found);
        files.unify(m, found)
    }
}

/// Returns a warning if Into keeps another meaning. The library always yields to the program.
fn import(
    m: &mut Machine,
    export: Procedure,
    into: Atom,
    grip: Grip,
) -> Result<Option<Cell>, Raise> {
    let [import, local] =
        [export.module, into].map(|module| m.db.predicate(module, export.functor));
    let origin = |m: &Machine, mut pred| {
        while let Definition::Imported(next) = m.db[pred].definition() {
            pred = next;
        }
        pred
    };
    let (offered, held) = (origin(m, import), origin(m, local));
    if offered == held {
        let declarations = m.db.declare(local);
        declarations.grip = declarations.grip.max(grip);
        return Ok(None);
    }
    let is_from_library = m.is_library_module(m.db[offered].module);
    let is_free = match m.db[local].definition() {
        Definition::Undefined => true,
        Definition::Imported(_) if m.is_library_module(m.db[held].module) => {
            !is_from_library
                || grip > m.db[local].declarations.grip
                || m.db[held].definition() == Definition::Undefined
        }
        _ => false,
    };
    if is_free {
        m.db.define(local, Definition::Imported(import));
        m.db.declare(local).grip = grip;
        return Ok(None);
    }
    if is_from_library {
        return Ok(None);
    }
    Ok(Some(if held == local {
        let local = m.predicate_indicator(local);
        m.term("ignored_weak_import", &[local, export.module.into()])
    } else {
        let offered = m.predicate_indicator(offered);
        m.term("import_conflict", &[offered, into.into(), m.db[held].module.into()])
    }))
}
