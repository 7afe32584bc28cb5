//! The flags that a machine starts with, other than those that mirror a part of its state.

use crate::engine::{MAX_PROCEDURE_ARITY, Machine};
use crate::term::{Cell, Functor, atom};

/// What values a flag takes.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum FlagType {
    Boolean,
    Atom,
    Integer,
    Float,
    Term,
    OneOf(&'static [&'static str]),
    ReadOnly,
}

/// The release of SWI-Prolog whose programs run here, as its flag `version` gives it.
const DIALECT_VERSION: &str = "90004";

const ON_MESSAGE: FlagType = FlagType::OneOf(&["print", "halt", "status"]);

/// The name, the type and the first value, as Prolog text. Where that is empty, the value is kept
/// elsewhere or computed.
#[rustfmt::skip]
pub const FLAGS: &[(&str, FlagType, &str)] = &[
    ("bounded", FlagType::ReadOnly, "false"),
    ("max_integer", FlagType::ReadOnly, "9223372036854775807"),
    ("min_integer", FlagType::ReadOnly, "-9223372036854775808"),
    ("integer_rounding_function", FlagType::ReadOnly, "toward_zero"),
    ("char_conversion", FlagType::Boolean, ""),
    ("debug", FlagType::Boolean, "false"),
    ("max_arity", FlagType::ReadOnly, ""),
    ("unknown", FlagType::OneOf(&["error", "warning", "fail"]), ""),
    ("double_quotes", FlagType::OneOf(&["codes", "chars", "atom", "string"]), ""),
    ("back_quotes", FlagType::OneOf(&["codes", "chars", "string", "symbol_char"]), ""),
    ("character_escapes", FlagType::Boolean, ""),
    ("occurs_check", FlagType::OneOf(&["false", "true", "error"]), ""),
    ("iso", FlagType::Boolean, ""),
    ("stack_limit", FlagType::Integer, ""),
    ("table_space", FlagType::Integer, ""),
    ("gc_stress", FlagType::Boolean, ""),
    ("jit", FlagType::OneOf(&["false", "true", "eager", "stress"]), ""),
    ("system_access", FlagType::ReadOnly, ""),
    ("prefer_rationals", FlagType::Boolean, ""),
    ("float_overflow", FlagType::OneOf(&["error", "infinity"]), ""),
    ("float_zero_div", FlagType::OneOf(&["error", "infinity"]), ""),
    ("float_undefined", FlagType::OneOf(&["error", "nan"]), ""),
    ("float_underflow", FlagType::OneOf(&["error", "ignore"]), ""),
    ("float_rounding", FlagType::OneOf(&["to_nearest"]), "to_nearest"),
    ("rational_syntax", FlagType::OneOf(&["compatibility"]), "compatibility"),
    ("float_max", FlagType::ReadOnly, "1.7976931348623157e308"),
    ("float_min", FlagType::ReadOnly, "2.2250738585072014e-308"),
    ("float_max_integer", FlagType::ReadOnly, "9007199254740992.0"),
    ("max_tagged_integer", FlagType::ReadOnly, ""),
    ("min_tagged_integer", FlagType::ReadOnly, ""),
    ("max_procedure_arity", FlagType::ReadOnly, ""),
    ("max_char_code", FlagType::ReadOnly, "1114111"),
    ("address_bits", FlagType::ReadOnly, "64"),
    ("dialect", FlagType::ReadOnly, "swi"),
    ("version", FlagType::ReadOnly, DIALECT_VERSION),
    ("version_data", FlagType::ReadOnly, "swi(9,0,4,[])"),
    ("hornbill_version", FlagType::ReadOnly, concat!("'", env!("CARGO_PKG_VERSION"), "'")),
    ("threads", FlagType::ReadOnly, "false"),
    ("unix", FlagType::ReadOnly, if cfg!(unix) { "true" } else { "false" }),
    ("arch", FlagType::ReadOnly, ""),
    ("cpu_count", FlagType::Integer, ""),
    ("pid", FlagType::ReadOnly, ""),
    ("executable", FlagType::ReadOnly, ""),
    ("tmp_dir", FlagType::Atom, ""),
    ("argv", FlagType::Term, "[]"),
    ("os_argv", FlagType::Term, "[]"),
    ("autoload", FlagType::OneOf(&["true", "false", "explicit", "user", "user_or_explicit"]), "true"),
    ("encoding", FlagType::Atom, "utf8"),
    ("fileerrors", FlagType::OneOf(&["true"]), "true"),
    ("gc", FlagType::Boolean, ""),
    ("optimise", FlagType::Boolean, ""),
    ("clpfd_monotonic", FlagType::Boolean, ""),
    ("generate_debug_info", FlagType::Boolean, "true"),
    ("last_call_optimisation", FlagType::Boolean, "true"),
    ("debug_on_error", FlagType::Boolean, "true"),
    ("determinism_error", FlagType::OneOf(&["error", "warning", "silent"]), "error"),
    ("on_error", ON_MESSAGE, "print"),
    ("on_warning", ON_MESSAGE, "print"),
    ("verbose", FlagType::OneOf(&["normal", "silent"]), "normal"),
    ("verbose_load", FlagType::Term, "silent"),
    ("user_flags", FlagType::OneOf(&["silent", "error"]), "silent"),
    ("xref", FlagType::Boolean, "false"),
    ("tty_control", FlagType::Boolean, "false"),
    ("color_term", FlagType::Boolean, "false"),
    ("toplevel_print_anon", FlagType::Boolean, "true"),
    ("print_write_options", FlagType::Term, "[portray(true),quoted(true),numbervars(true)]"),
    ("answer_write_options", FlagType::Term,
        "[quoted(true),portray(true),max_depth(10),spacing(next_argument)]"),
    ("debugger_write_options", FlagType::Term,
        "[quoted(true),portray(true),max_depth(10),attributes(portray),spacing(next_argument)]"),
];

/// The first value of a flag that depends on the build or on the process.
pub fn computed(m: &mut Machine, name: &str) -> Option<Cell> {
    let text = |m: &mut Machine, path: std::path::PathBuf| m.atom(&path.to_string_lossy());
    Some(match name {
        "max_tagged_integer" => Cell::int(Cell::MAX_INT),
        "min_tagged_integer" => Cell::int(Cell::MIN_INT),
        "max_arity" if m.flags.iso => Cell::count(Functor::MAX_ARITY),
        "max_arity" => m.atom("unbounded"),
        "max_procedure_arity" => Cell::count(MAX_PROCEDURE_ARITY),
        "arch" => m.atom(&format!("{}-{}", std::env::consts::ARCH, std::env::consts::OS)),
        "cpu_count" if !m.flags.system_access => Cell::count(1),
        "cpu_count" => Cell::count(std::thread::available_parallelism().map_or(1, usize::from)),
        _ if !m.flags.system_access => return None,
        "pid" => Cell::count(std::process::id() as usize),
        "executable" => text(m, std::env::current_exe().ok()?),
        "tmp_dir" => text(m, std::env::temp_dir()),
        _ => return None,
    })
}

/// The first value that `text` gives. Most are one word, and need no reader.
pub fn parsed(m: &mut Machine, text: &str) -> Option<Cell> {
    if text.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') {
        return Some(m.atom(text));
    }
    m.parse_term(text, atom::SYSTEM).ok().flatten()
}
