//! The shell completions and the man page, both made from the definition of the command line.

use std::io::{self, Write};

use clap::{Arg, Command, ValueHint};
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use super::options::{self, DESCRIPTION, Document, EXIT_STATUS};

const INTRODUCTION: &str = "\
hornbill runs programs written for SWI-Prolog, and is strictly ISO on request. At its prompt,
help(Name) and apropos(Word) explain the predicates, and trace, why(Goal), why_not(Goal) and
sld_tree(Goal) show how a query runs.";

const ENVIRONMENT: [(&str, &str); 4] = [
    ("NO_COLOR", "Turns colours off, unless it is empty."),
    ("HORNBILL_HISTORY", "The history file, in place of ~/.hornbill_history; none if it is empty."),
    ("HORNBILL_LIB", "A folder to read the library from, in place of the one in the binary."),
    ("TPTP", "A folder in which --prove looks for included files."),
];

const EXAMPLES: [(&str, &str); 4] = [
    ("hornbill family.pl", "Loads a file, and then answers queries."),
    ("hornbill -g main -t halt zebra.pl", "Runs a goal and leaves."),
    ("hornbill --check family.pl", "Looks for faults, and runs nothing."),
    ("hornbill --test family.plt", "Runs unit tests."),
];

/// The generated function misses a value after `=`, and offers options where a file is likelier.
/// With no reply, bash completes a file.
const BASH_CORRECTION: &str = r#"
_hornbill_or_file() {
    local previous=$3
    if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
    _hornbill "$1" "$2" "$previous"
    if [[ $2 != -* && ${COMPREPLY[0]-} == -* ]]; then COMPREPLY=(); fi
}
complete -F _hornbill_or_file -o bashdefault -o default hornbill
"#;

/// Returns the exit status.
pub fn print(document: Document) -> i32 {
    let mut output = io::stdout();
    let printed = render(document).and_then(|text| output.write_all(&text));
    match printed.and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let _ = writeln!(io::stderr(), "ERROR: Cannot write to standard output: {error}");
            1
        }
        _ => 0,
    }
}

/// Into memory, because the generator of completions panics if a write fails.
fn render(document: Document) -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    match document {
        Document::Completions(shell) => {
            clap_complete::generate(shell, &mut command_to_complete(), "hornbill", &mut text);
            if shell == Shell::Bash {
                text.extend(BASH_CORRECTION.as_bytes());
            }
        }
        Document::ManPage => write_man_page(&mut text)?,
    }
    Ok(text)
}

/// The generator would offer hidden options too, and has to be told of the files.
fn command_to_complete() -> Command {
    let whole = options::command();
    Command::new("hornbill")
        .version(env!("CARGO_PKG_VERSION"))
        .args(whole.get_arguments().filter(|option| !option.is_hide_set()))
        .arg(Arg::new("FILE").num_args(1..).value_hint(ValueHint::FilePath))
}

fn write_man_page(output: &mut dyn Write) -> io::Result<()> {
    let page = Man::new(options::command().mut_args(with_values_in_help)).title("HORNBILL");
    page.render_title(output)?;
    page.render_name_section(output)?;
    page.render_synopsis_section(output)?;
    Roff::new()
        .control("SH", ["DESCRIPTION"])
        .text([roman(INTRODUCTION)])
        .control("PP", [])
        .text([roman(DESCRIPTION)])
        .to_writer(output)?;
    page.render_options_section(output)?;

    let mut rest = Roff::new();
    rest.control("SH", ["EXIT STATUS"]).text([roman(EXIT_STATUS)]);
    for (heading, entries) in [("ENVIRONMENT", ENVIRONMENT), ("EXAMPLES", EXAMPLES)] {
        rest.control("SH", [heading]);
        for (name, meaning) in entries {
            rest.control("TP", []).text([bold(name)]).text([roman(meaning)]);
        }
    }
    rest.to_writer(output)
}

/// The generator would give each value a paragraph.
fn with_values_in_help(option: Arg) -> Arg {
    let values = option.get_possible_values();
    let names: Vec<&str> = values.iter().map(|value| value.get_name()).collect();
    match option.get_help() {
        Some(help) if !names.is_empty() => {
            let help = format!("{help} ({})", names.join(", "));
            option.help(help).hide_possible_values(true)
        }
        _ => option,
    }
}
