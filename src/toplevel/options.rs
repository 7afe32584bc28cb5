//! The command line: `hornbill [options] [FILE...] [-- ARGS]`.

use std::ffi::OsString;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};
use clap_complete::Shell;
use hornbill::{Dialect, OccursCheck};

const SOURCE_EXTENSIONS: [&str; 4] = ["pl", "pro", "prolog", "plt"];
const SMALLEST_STACK_LIMIT: usize = 64 << 10;

/// Options of SWI-Prolog that turn off what hornbill does not have, or ask for what it always does.
const IGNORED_SWITCHES: [&str; 7] =
    ["no-threads", "no-packs", "no-pce", "no-debug", "nodebug", "no-signals", "nosignals"];

pub const DESCRIPTION: &str = "\
Files are loaded in order, the goals of -g run, and then the top level starts. What follows
the files, or `--`, is the program's: it finds those arguments in the flag argv.";

pub const EXIT_STATUS: &str = "0, or 1 if a goal fails, 2 on an uncaught error, N after halt(N).";

/// A text about the command that it can print, to be installed beside it.
#[derive(Clone, Copy)]
pub enum Document {
    Completions(Shell),
    ManPage,
}

/// What to do once the files are loaded and the goals have run.
pub enum Task {
    /// The program's main goal if it has one, and else the goal of `-t` or the top level.
    Run {
        runs_main: bool,
        toplevel: Option<String>,
    },
    Test,
    /// Reports the faults of the files, which are not run.
    Check,
    Prove {
        problem: String,
        time_limit: Option<f64>,
    },
}

pub struct Options {
    /// To be printed in place of all else.
    pub document: Option<Document>,
    pub files: Vec<String>,
    pub goals: Vec<String>,
    pub task: Task,
    /// The program's own arguments.
    pub arguments: Vec<String>,
    /// The whole command line.
    pub command_line: Vec<String>,
    /// Prolog flags, each with the atom that is its value.
    pub flags: Vec<(&'static str, String)>,
    /// Pairs of an alias and a directory.
    pub search_paths: Vec<(String, String)>,
    pub is_quiet: bool,
    pub uses_terminal: bool,
    pub dialect: Dialect,
    pub occurs_check: OccursCheck,
    pub stack_limit: Option<usize>,
}

pub fn command() -> Command {
    let short = |name, letter, value| Arg::new(name).short(letter).value_name(value);
    let long = |name, value| Arg::new(name).long(name).value_name(value);
    let switch = |name| Arg::new(name).long(name).action(ArgAction::SetTrue);
    let goal = |name, letter| {
        short(name, letter, "GOAL").allow_hyphen_values(true).value_hint(ValueHint::Other)
    };
    let file = |name, letter| short(name, letter, "FILE").value_hint(ValueHint::FilePath);
    let many = ArgAction::Append;
    let styles = || PossibleValuesParser::new(["print", "halt", "status"]);
    Command::new("hornbill")
        .version(env!("CARGO_PKG_VERSION"))
        .about("A Prolog system")
        .override_usage("hornbill [options] [FILE...] [-- ARGS]")
        .after_help(format!("{DESCRIPTION}\n\nExit status: {EXIT_STATUS}"))
        .args_override_self(true)
        .args([
            goal("goal", 'g').action(many.clone()).help("Run GOAL after loading; may be repeated"),
            goal("toplevel", 't').help("Run GOAL in place of the top level, as in -t halt"),
            switch("quiet").short('q').help("Print no banner and no informational messages"),
            switch("iso").help("Speak strict ISO Prolog"),
            long("occurs-check", "MODE")
                .alias("occurs_check")
                .value_parser(["false", "true", "error"])
                .help("Set the flag occurs_check"),
            long("stack-limit", "SIZE")
                .alias("stack_limit")
                .value_parser(parse_size)
                .value_hint(ValueHint::Other)
                .help("Limit the stacks, as in 512m or 4g [default: 1g]"),
            switch("test").help("Load the files and run their unit tests"),
            switch("check")
                .conflicts_with_all(["test", "prove", "goal", "toplevel"])
                .help("Report the faults of the files without running them"),
            long("prove", "FILE")
                .value_hint(ValueHint::FilePath)
                .conflicts_with("test")
                .help("Prove the TPTP problem in FILE"),
            long("time-limit", "SECONDS")
                .requires("prove")
                .value_parser(parse_seconds)
                .value_hint(ValueHint::Other)
                .help("Give up the proof after this time"),
            file("script", 's').action(many.clone()).help("Load FILE, whatever its name"),
            file("load", 'l')
                .action(many.clone())
                .help("Load FILE, but do not start its main goal"),
            file("init", 'f').help("Load FILE first, unless it is `none`"),
            short("path", 'p', "ALIAS=DIR")
                .action(many)
                .value_parser(parse_search_path)
                .value_hint(ValueHint::Other)
                .help("Add to file_search_path/2"),
            long("on-error", "STYLE")
                .alias("on_error")
                .value_parser(styles())
                .help("After printing an error: go on, halt, or end with status 1"),
            long("on-warning", "STYLE")
                .alias("on_warning")
                .value_parser(styles())
                .help("The same for a warning"),
            switch("no-tty").help("Treat the input as a pipe even if it is a terminal"),
            switch("no-jit").help("Run bytecode only, and make no machine code"),
            long("jit", "MODE")
                .value_parser(["true", "false", "eager", "stress"])
                .conflicts_with("no-jit")
                .help("When to make machine code; eager and stress are for testing it"),
            switch("gc-stress").help("Collect garbage at every chance, to test the collector"),
            long("completions", "SHELL")
                .value_parser(value_parser!(Shell))
                .exclusive(true)
                .help("Print the completion script for SHELL"),
            switch("man").exclusive(true).help("Print the man page"),
            Arg::new("optimise")
                .short('O')
                .action(ArgAction::SetTrue)
                .help("Leave out the calls of assertion/1 and debug/3"),
            short("site", 'F', "FILE").value_parser(["none"]).hide(true),
        ])
        .args(IGNORED_SWITCHES.map(|name| switch(name).hide(true)))
}

impl Options {
    /// The error is also how `--help` and `--version` come back.
    pub fn parse(words: impl Iterator<Item = OsString>) -> Result<Options, clap::Error> {
        let command_line: Vec<String> = words.map(|word| word.to_string_lossy().into()).collect();
        let mut command = command().no_binary_name(true);
        command.build();
        let parts = Parts::split(&command, command_line.get(1..).unwrap_or_default());
        let matches = command.try_get_matches_from_mut(parts.options)?;
        let one = |name| matches.get_one::<String>(name).cloned();

        let mut files = Vec::from_iter(one("init").filter(|file| file != "none"));
        files.extend([all(&matches, "script"), all(&matches, "load"), parts.files].concat());
        let task = if let Some(problem) = one("prove") {
            Task::Prove { problem, time_limit: matches.get_one("time-limit").copied() }
        } else if matches.get_flag("test") {
            Task::Test
        } else if matches.get_flag("check") {
            if files.is_empty() {
                return Err(
                    command.error(ErrorKind::MissingRequiredArgument, "--check needs a file")
                );
            }
            Task::Check
        } else {
            let toplevel = one("toplevel").filter(|goal| goal != "prolog");
            Task::Run { runs_main: !matches.contains_id("load"), toplevel }
        };
        let if_given = |name, value: &str| matches.get_flag(name).then(|| value.to_owned());
        let flags = [
            ("verbose", if_given("quiet", "silent")),
            ("jit", if_given("no-jit", "false").or_else(|| one("jit"))),
            ("gc_stress", if_given("gc-stress", "true")),
            ("optimise", if_given("optimise", "true")),
            ("on_error", one("on-error")),
            ("on_warning", one("on-warning")),
        ];
        let completions = matches.get_one("completions").copied().map(Document::Completions);
        Ok(Options {
            document: completions.or(matches.get_flag("man").then_some(Document::ManPage)),
            files,
            goals: all(&matches, "goal"),
            task,
            arguments: parts.arguments,
            flags: flags.into_iter().filter_map(|(name, value)| Some((name, value?))).collect(),
            search_paths: all(&matches, "path"),
            is_quiet: matches.get_flag("quiet"),
            uses_terminal: !matches.get_flag("no-tty"),
            dialect: if matches.get_flag("iso") { Dialect::Iso } else { Dialect::Swi },
            occurs_check: match one("occurs-check").as_deref() {
                Some("true") => OccursCheck::True,
                Some("error") => OccursCheck::Error,
                _ => OccursCheck::False,
            },
            stack_limit: matches.get_one("stack-limit").copied(),
            command_line,
        })
    }
}

fn all<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches.get_many(name).into_iter().flatten().cloned().collect()
}

/// The words of a command line, sorted by whom they are for.
#[derive(Default)]
struct Parts {
    options: Vec<String>,
    files: Vec<String>,
    arguments: Vec<String>,
}

impl Parts {
    /// The program's arguments start after `--`, after a script that is run as a command, or at
    /// the first word after a file that is neither a source file nor one of our options.
    fn split(command: &Command, words: &[String]) -> Parts {
        let mut parts = Parts::default();
        let has_no_arguments = words.iter().any(|word| word == "--test" || word == "--check");
        let mut rest = words;
        while let [word, after @ ..] = rest
            && word != "--"
        {
            if word.starts_with('-') {
                let count = match words_of_option(command, word, !parts.files.is_empty()) {
                    Some(count) => count.min(rest.len()),
                    None if parts.files.is_empty() || has_no_arguments => 1,
                    None => break,
                };
                parts.options.extend_from_slice(&rest[..count]);
                rest = &rest[count..];
            } else if parts.files.is_empty() || has_no_arguments || has_source_extension(word) {
                parts.files.push(word.clone());
                rest = after;
                if parts.files.len() == 1 && !has_no_arguments && is_command(word) {
                    break;
                }
            } else {
                break;
            }
        }
        parts.arguments = rest.strip_prefix(&["--".to_owned()]).unwrap_or(rest).to_vec();
        parts
    }
}

/// How many words the option that starts with `word` takes up, if it is one of ours. One that
/// must stand alone is not, after a file.
fn words_of_option(command: &Command, word: &str, is_after_file: bool) -> Option<usize> {
    let (name, has_value) = word.split_once('=').map_or((word, false), |(name, _)| (name, true));
    let mut ours = command.get_arguments().filter(|it| !(is_after_file && it.is_exclusive_set()));
    let option = ours.find(|option| match name.strip_prefix("--") {
        Some(long) => {
            let aliases = option.get_all_aliases().unwrap_or_default();
            option.get_long() == Some(long) || aliases.contains(&long)
        }
        None => word.chars().skip(1).eq(option.get_short()),
    })?;
    Some(1 + usize::from(option.get_action().takes_values() && !has_value))
}

pub fn has_source_extension(file: &str) -> bool {
    let extension = Path::new(file).extension();
    SOURCE_EXTENSIONS.iter().any(|&known| extension == Some(known.as_ref()))
}

/// Whether `file` is executable and starts with `#!`.
fn is_command(file: &str) -> bool {
    let mut start = [0; 2];
    is_executable(file)
        && File::open(file).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"#!"
}

#[cfg(unix)]
fn is_executable(file: &str) -> bool {
    use std::os::unix::fs::PermissionsExt;
    std::fs::metadata(file)
        .is_ok_and(|data| data.is_file() && data.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
fn is_executable(_: &str) -> bool {
    false
}

fn parse_size(text: &str) -> Result<usize, String> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let shift = match text[digits.len()..].to_lowercase().as_str() {
        "" | "b" => Some(0),
        "k" | "kb" => Some(10),
        "m" | "mb" => Some(20),
        "g" | "gb" => Some(30),
        _ => None,
    };
    let count = digits.parse::<usize>().ok();
    match count.zip(shift).and_then(|(count, shift)| count.checked_mul(1 << shift)) {
        Some(size) if size >= SMALLEST_STACK_LIMIT => Ok(size),
        Some(_) => Err(format!("the smallest limit is {}k", SMALLEST_STACK_LIMIT >> 10)),
        None => Err("expected a whole number of bytes, or one that ends in k, m or g".into()),
    }
}

fn parse_seconds(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0 && seconds.is_finite());
    seconds.ok_or("expected a positive number")
}

fn parse_search_path(text: &str) -> Result<(String, String), &'static str> {
    let (alias, directory) = text.split_once('=').ok_or("expected ALIAS=DIR")?;
    Ok((alias.into(), directory.into()))
}
