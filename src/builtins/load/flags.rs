//! Reading, setting and creating Prolog flags.

use super::flag_table::{self, FLAGS, FlagType};
use crate::builtins::args::{InModule, List, read};
use crate::engine::{Jit, Machine, OccursCheck, Outcome, Raise};
use crate::term::{Atom, Attributes, Cell, Map, atom};

/// Every atom here is pinned.
#[derive(Default)]
struct FlagValues {
    /// Where in the store the value is, for each flag that has been set.
    stored: Map<Atom, u64>,
    /// The flags that the program made, in order.
    created: Vec<(Atom, FlagType)>,
    /// The flag `unknown`, in each module that has set it.
    unknown: Map<Atom, Atom>,
}

/// The stacks must have room to report that they are full.
const LEAST_STACK_LIMIT: i64 = 1 << 16;

const JIT_MODES: [(&str, Jit); 4] =
    [("false", Jit::Off), ("true", Jit::Auto), ("eager", Jit::Eager), ("stress", Jit::Stress)];
const OCCURS_CHECKS: [(&str, OccursCheck); 3] =
    [("false", OccursCheck::Off), ("true", OccursCheck::Fail), ("error", OccursCheck::Error)];

builtins! {
    /// True when the flag Name has Value. `Module:Name` asks for the value in that module of a flag
    /// that governs reading, or of `unknown`. ISO 8.17.2.
    control "current_prolog_flag"/2 => fn(m, name: Cell, value: Cell) {
        let (module, name) = m.strip_module(m.source_module(), name);
        if name.is_var() {
            return each_flag(m, module, name, value);
        }
        let name = read::<Atom>(m, name)?;
        match m.flag_in(module, name) {
            Some(current) => m.unify(value, current),
            None if is_strict(m) && m.flag_type(name).is_none() => {
                Err(m.domain_error("prolog_flag", name.into()))
            }
            None => Ok(false),
        }
    }

    /// Gives the flag Name a Value. Those that govern reading, and `unknown`, belong to the module
    /// being loaded. A flag that does not exist is made, except under `--iso`. ISO 8.17.1.
    control "set_prolog_flag"/2 => fn(m, name: Cell, value: Cell) {
        let (module, name) = m.strip_module(m.source_module(), name);
        if value.is_var() {
            return Err(m.instantiation_error());
        }
        let name = read::<Atom>(m, name)?;
        let flag_type = match m.flag_type(name) {
            Some(flag_type) => flag_type,
            None if is_strict(m) || m.has_flag_value("user_flags", "error") => {
                return Err(m.domain_error("prolog_flag", name.into()));
            }
            None => m.create_flag(name, type_of_value(m, value)),
        };
        let value = checked(m, name, flag_type, value)?;
        m.set_flag_in(module, name, value)?;
        Ok(true)
    }

    /// Makes the flag Name, with Value. The options are `type(boolean|atom|integer|float|term)`,
    /// `access(read_write|read_only)`, and `keep(true)`, which leaves a flag that exists as it is.
    control "create_prolog_flag"/3 => fn(m, name: InModule, value: Cell, options: List) {
        let (module, name) = (m.source_module(), read::<Atom>(m, name.term)?);
        let request = Request::read(m, value, &options.0)?;
        let existing = m.flag_type(name);
        if request.keeps && existing.is_some() {
            return Ok(true);
        }
        let is_fixed = existing == Some(FlagType::ReadOnly) || builtin_flag(m, name).is_some();
        let flag_type = existing.filter(|_| is_fixed).unwrap_or(request.flag_type);
        let value = checked(m, name, flag_type, value)?;
        if !is_fixed {
            m.create_flag(name, if request.is_read_only { FlagType::ReadOnly } else { flag_type });
        }
        m.set_flag_in(module, name, value)?;
        Ok(true)
    }
}

/// Whether the caller is a program under `--iso`.
fn is_strict(m: &mut Machine) -> bool {
    m.flags.iso && !m.is_library_module(m.context_module())
}

fn builtin_flag(
    m: &Machine,
    name: Atom,
) -> Option<&'static (&'static str, FlagType, &'static str)> {
    let name = m.atoms.text(name);
    FLAGS.iter().find(|flag| flag.0 == name)
}

fn each_flag(m: &mut Machine, module: Atom, name: Cell, value: Cell) -> Outcome {
    let mut names: Vec<Atom> = FLAGS.iter().map(|flag| m.atoms.intern(flag.0)).collect();
    names.extend(m.extension::<FlagValues>().created.iter().map(|&(name, _)| name));
    let mut solutions = Vec::new();
    for name in names {
        solutions.extend(m.flag_in(module, name).map(|value| m.heap.cons(name.into(), value)));
    }
    let pattern = m.heap.cons(name, value);
    m.unify_each(pattern, solutions)
}

fn type_of_value(m: &Machine, value: Cell) -> FlagType {
    match value.as_atom() {
        Some(atom::TRUE | atom::FALSE) => FlagType::Boolean,
        Some(name) if name != atom::NIL => FlagType::Atom,
        _ if m.heap.is_integer(value) => FlagType::Integer,
        _ if m.heap.as_float(value).is_some() => FlagType::Float,
        _ => FlagType::Term,
    }
}

/// `value` as the flag will hold it.
fn checked(m: &mut Machine, name: Atom, flag_type: FlagType, value: Cell) -> Result<Cell, Raise> {
    let word = value.as_atom().map(|word| m.atoms.text(word));
    let error = match (flag_type, word) {
        (FlagType::ReadOnly, _) => return Err(m.permission_error("modify", "flag", name.into())),
        (FlagType::Boolean, Some("true" | "false")) if is_on_or_off(m, name) => None,
        (FlagType::Boolean, Some("true" | "on")) => return Ok(atom::TRUE.into()),
        (FlagType::Boolean, Some("false" | "off")) => return Ok(atom::FALSE.into()),
        (FlagType::OneOf(_), Some("string")) if m.flags.iso => None,
        (FlagType::OneOf(words), Some(word)) if words.contains(&word) => return Ok(value),
        (FlagType::Atom, Some(_)) | (FlagType::Term, _) => return Ok(value),
        (FlagType::Integer, _) if m.heap.is_integer(value) => return Ok(value),
        (FlagType::Float, _) if m.heap.is_number(value) => return Ok(value),
        (FlagType::OneOf(_), Some(_)) => None,
        (FlagType::Boolean, _) => Some("bool"),
        (FlagType::Atom | FlagType::OneOf(_), _) => Some("atom"),
        (FlagType::Integer, _) => Some("integer"),
        (FlagType::Float, _) => Some("float"),
    };
    Err(match error {
        Some(expected) if !m.flags.iso => m.expected(expected, value),
        _ => bad_value(m, name, value),
    })
}

fn bad_value(m: &mut Machine, name: Atom, value: Cell) -> Raise {
    if m.flags.iso {
        let culprit = m.heap.compound(atom::PLUS, &[name.into(), value]);
        m.domain_error("flag_value", culprit)
    } else {
        m.error("domain_error", &[], &[name.into(), value])
    }
}

/// Whether this is one of the standard's switches, whose values are `on` and `off`.
fn is_on_or_off(m: &Machine, name: Atom) -> bool {
    m.flags.iso && matches!(m.atoms.text(name), "debug" | "char_conversion")
}

/// The options of `create_prolog_flag/3`.
struct Request {
    flag_type: FlagType,
    is_read_only: bool,
    keeps: bool,
}

impl Request {
    fn read(m: &mut Machine, value: Cell, options: &[Cell]) -> Result<Request, Raise> {
        let flag_type = type_of_value(m, value);
        let mut request = Request { flag_type, is_read_only: false, keeps: false };
        for &option in options {
            let Some(functor) = m.heap.functor(option).filter(|functor| functor.arity() == 1)
            else {
                return Err(m.domain_error("prolog_flag_option", option));
            };
            let setting = m.heap.arg(option, 0);
            let word = setting.as_atom().map_or("", |word| m.atoms.text(word));
            match (m.atoms.text(functor.name()), word) {
                ("type", "boolean") => request.flag_type = FlagType::Boolean,
                ("type", "atom") => request.flag_type = FlagType::Atom,
                ("type", "integer") => request.flag_type = FlagType::Integer,
                ("type", "float") => request.flag_type = FlagType::Float,
                ("type", "term") => request.flag_type = FlagType::Term,
                ("access", "read_only" | "read_write") => {
                    request.is_read_only = word == "read_only"
                }
                ("keep", _) => request.keeps = read(m, setting)?,
                _ => return Err(m.domain_error("prolog_flag_option", option)),
            }
        }
        Ok(request)
    }
}

impl Machine {
    /// Chooses between the strict dialect and the default one. The library reads the same in both.
    pub fn set_dialect(&mut self, iso: bool) {
        self.flags.iso = iso;
    }

    /// The value of a flag, in the source module.
    pub fn flag(&mut self, name: &str) -> Option<Cell> {
        let name = self.atoms.intern(name);
        self.flag_in(self.source_module(), name)
    }

    fn has_flag_value(&mut self, name: &str, word: &str) -> bool {
        self.flag(name).and_then(Cell::as_atom).is_some_and(|value| self.atoms.text(value) == word)
    }

    /// Whether a program's call loads the library that defines it.
    pub(super) fn autoloads(&mut self) -> bool {
        !self.has_flag_value("autoload", "false")
    }

    fn flag_type(&mut self, name: Atom) -> Option<FlagType> {
        builtin_flag(self, name).map(|flag| flag.1).or_else(|| {
            let created = &self.extension::<FlagValues>().created;
            created.iter().find(|flag| flag.0 == name).map(|flag| flag.1)
        })
    }

    fn create_flag(&mut self, name: Atom, flag_type: FlagType) -> FlagType {
        self.atoms.pin(name);
        let created = &mut self.extension::<FlagValues>().created;
        created.retain(|flag| flag.0 != name);
        created.push((name, flag_type));
        flag_type
    }

    fn store_flag(&mut self, name: Atom, value: Cell) {
        self.atoms.pin(name);
        let record = self.record_whole(value, Attributes::Drop);
        let id = self.store.insert(record);
        if let Some(old) = self.extension::<FlagValues>().stored.insert(name, id) {
            self.store.remove(old);
        }
    }

    fn flag_in(&mut self, module: Atom, name: Atom) -> Option<Cell> {
        let value = self.mirrored_flag(module, name).or_else(|| self.plain_flag(name))?;
        Some(match value.as_atom() {
            Some(atom::TRUE) if is_on_or_off(self, name) => self.atom("on"),
            Some(atom::FALSE) if is_on_or_off(self, name) => self.atom("off"),
            _ => value,
        })
    }

    fn plain_flag(&mut self, name: Atom) -> Option<Cell> {
        if let Some(&id) = self.extension::<FlagValues>().stored.get(&name) {
            return self.store.get(id).map(|record| self.heap.instantiate(record));
        }
        match *builtin_flag(self, name)? {
            (name, _, "") => flag_table::computed(self, name),
            (_, _, text) => flag_table::parsed(self, text),
        }
    }

    /// The value of a flag that stands for a part of the machine's state.
    fn mirrored_flag(&mut self, module: Atom, name: Atom) -> Option<Cell> {
        let arithmetic = &self.arithmetic.flags;
        let either = |holds: bool, yes, no| if holds { yes } else { no };
        let word = match self.atoms.text(name) {
            "iso" => return Some(Cell::boolean(self.flags.iso)),
            "gc" => return Some(Cell::boolean(self.flags.gc)),
            "gc_stress" => return Some(Cell::boolean(self.flags.gc_stress)),
            "optimise" => return Some(Cell::boolean(self.flags.optimise)),
            "clpfd_monotonic" => return Some(Cell::boolean(self.flags.clpfd_monotonic)),
            "system_access" => return Some(Cell::boolean(self.flags.system_access)),
            "prefer_rationals" => return Some(Cell::boolean(arithmetic.prefer_rationals)),
            "stack_limit" => return Some(self.heap.integer(self.flags.stack_limit as i64)),
            "table_space" => return Some(self.heap.integer(self.flags.table_space as i64)),
            "unknown" => return Some(self.unknown_action(module).into()),
            "jit" => JIT_MODES.iter().find(|mode| mode.1 == self.jit())?.0,
            "occurs_check" => OCCURS_CHECKS.iter().find(|mode| mode.1 == self.occurs_check())?.0,
            "float_overflow" => either(arithmetic.allows_overflow, "infinity", "error"),
            "float_zero_div" => either(arithmetic.allows_zero_division, "infinity", "error"),
            "float_undefined" => either(arithmetic.allows_nan, "nan", "error"),
            "float_underflow" => either(arithmetic.rejects_underflow, "error", "ignore"),
            other => self.syntax_flag(module, other)?,
        };
        Some(self.atom(word))
    }

    /// Sets the flag `jit`, which stays off where no machine code can be made, and where the host
    /// limits inferences or memory, since compiling is work that no program is charged for.
    pub fn set_jit(&mut self, jit: Jit) {
        let jit = if self.limits.quota.counts_work() { Jit::Off } else { jit };
        #[cfg(machine_code)]
        let tier = (jit != Jit::Off).then(|| crate::native::tier(jit));
        #[cfg(not(machine_code))]
        let tier = None;
        if jit != self.jit() {
            self.set_tier(jit, tier);
        }
    }

    fn unknown_action(&mut self, module: Atom) -> Atom {
        let ancestry = self.ancestry(module);
        let actions = &self.extension::<FlagValues>().unknown;
        ancestry.iter().find_map(|module| actions.get(module).copied()).unwrap_or(atom::ERROR)
    }

    /// No flag may allow more memory than the host does.
    fn permitted_size(&mut self, flag: Atom, bytes: i64) -> Result<usize, Raise> {
        if self.limits.quota.memory.is_none_or(|limit| bytes as usize <= limit) {
            return Ok(bytes as usize);
        }
        let error = self.permission_error("modify", "flag", flag.into());
        Err(self.with_message(error, "above the machine's memory limit"))
    }

    /// `value` suits the flag's type.
    fn set_flag_in(&mut self, module: Atom, name: Atom, value: Cell) -> Result<(), Raise> {
        let setting = value.as_atom().unwrap_or(atom::NIL);
        let [text, word] = [name, setting].map(|atom| self.atoms.shared_text(atom));
        let (is_true, is_error) = (setting == atom::TRUE, setting == atom::ERROR);
        match &*text {
            "iso" => {
                // The rest of the text was written for the syntax in which this goal was.
                self.atoms.pin(module);
                self.syntax.module_flags.insert(module, self.dialect(module).flags);
                self.set_dialect(is_true);
            }
            "debug" => {
                self.store_flag(name, value);
                let goal = self.atom("$follow_debug_flag");
                self.defer(goal)?;
            }
            "gc" => {
                if is_true && !self.flags.gc {
                    self.request_collection(false);
                }
                self.flags.gc = is_true;
            }
            "encoding" => {
                self.streams.default_encoding = read(self, value)?;
                self.store_flag(name, value);
            }
            "optimise" => self.flags.optimise = is_true,
            "clpfd_monotonic" => self.flags.clpfd_monotonic = is_true,
            "gc_stress" => {
                self.flags.gc_stress = is_true;
                self.request_safe_point();
            }
            "jit" => {
                let mode = JIT_MODES.iter().find(|mode| mode.0 == &*word);
                self.set_jit(mode.map_or(Jit::Off, |mode| mode.1));
            }
            "table_space" => match read::<i64>(self, value)? {
                bytes @ 0.. => self.flags.table_space = self.permitted_size(name, bytes)?,
                _ => return Err(bad_value(self, name, value)),
            },
            "stack_limit" => match read::<i64>(self, value)? {
                bytes @ LEAST_STACK_LIMIT.. => {
                    let bytes = self.permitted_size(name, bytes)?;
                    self.set_stack_limit(bytes);
                }
                _ => return Err(bad_value(self, name, value)),
            },
            "occurs_check" => {
                let mode = OCCURS_CHECKS.iter().find(|mode| mode.0 == &*word);
                self.set_occurs_check(mode.map_or(OccursCheck::Off, |mode| mode.1));
            }
            "unknown" => {
                [module, setting].into_iter().for_each(|atom| self.atoms.pin(atom));
                self.extension::<FlagValues>().unknown.insert(module, setting);
            }
            "prefer_rationals" => self.arithmetic.flags.prefer_rationals = is_true,
            "float_overflow" => self.arithmetic.flags.allows_overflow = !is_error,
            "float_zero_div" => self.arithmetic.flags.allows_zero_division = !is_error,
            "float_undefined" => self.arithmetic.flags.allows_nan = !is_error,
            "float_underflow" => self.arithmetic.flags.rejects_underflow = is_error,
            "char_conversion" => self.syntax.converts_chars = Some(is_true),
            _ if self.syntax_flag(module, &text).is_none() => self.store_flag(name, value),
            _ if self.set_syntax_flag(module, &text, &word) => {}
            _ => return Err(bad_value(self, name, value)),
        }
        Ok(())
    }
}
