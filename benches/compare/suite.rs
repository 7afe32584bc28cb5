//! Finds the benchmark programs. Every folder of `benches/` that holds any is a suite.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// `NAME.gprolog.pl` is `NAME.pl` rewritten for GNU Prolog.
const GNU_VARIANT: &str = "gprolog.pl";

/// Directives that GNU Prolog has no use for: it lacks modules and tabling.
const UNPORTABLE: [&str; 2] = [":- use_module", ":- table"];

pub struct Suite {
    pub name: String,
    pub programs: Vec<Program>,
    /// False once some of its programs are left out.
    pub whole: bool,
}

pub struct Program {
    pub name: String,
    pub source: PathBuf,
    /// The text that GNU Prolog can compile, if there is one.
    pub gnu_source: Option<PathBuf>,
}

impl Suite {
    /// Whether this suite or one of its programs has the given name.
    pub fn answers_to(&self, name: &str) -> bool {
        self.name == name || self.programs.iter().any(|program| program.name == name)
    }
}

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches")
}

pub fn discover() -> Result<Vec<Suite>, String> {
    let mut suites = Vec::new();
    for folder in entries(&root())?.into_iter().filter(|path| path.is_dir()) {
        let sources = entries(&folder)?.into_iter().filter(|path| is_program(path));
        let programs = sources.map(program).collect::<Result<Vec<_>, _>>()?;
        if !programs.is_empty() {
            suites.push(Suite { name: stem(&folder), programs, whole: true });
        }
    }
    Ok(suites)
}

fn is_program(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "pl")
        && !path.to_string_lossy().ends_with(GNU_VARIANT)
        // Other scripts live here too. One that cannot be read is kept, to be reported.
        && fs::read_to_string(path).ok().is_none_or(|text| text.contains("\nrounds("))
}

fn program(source: PathBuf) -> Result<Program, String> {
    let text = fs::read_to_string(&source).map_err(|error| unreadable(&source, &error))?;
    let portable = !UNPORTABLE.iter().any(|directive| text.contains(directive));
    let variant = source.with_extension(GNU_VARIANT);
    let gnu_source =
        if variant.exists() { Some(variant) } else { portable.then(|| source.clone()) };
    Ok(Program { name: stem(&source), source, gnu_source })
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let listing: io::Result<Vec<PathBuf>> =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths = listing.map_err(|error| unreadable(folder, &error))?;
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", path.display())
}
