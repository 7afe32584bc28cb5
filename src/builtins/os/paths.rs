//! File names as text, and the working directory that each machine has for itself.

use std::path::{Component, Path, PathBuf};

use crate::builtins::args::{Argument, Maybe, Out};
use crate::builtins::text::AnyText;
use crate::engine::{Machine, Outcome, Raise};
use crate::term::Cell;

builtins! {
    /// Name is the last part of Path.
    "file_base_name"/2 => fn(m, path: AnyText, name: Out) {
        let path = path.0.into_string(m);
        let trimmed = path.trim_end_matches('/');
        let base = match trimmed.rsplit_once('/') {
            Some((_, base)) => base,
            None if trimmed.is_empty() && !path.is_empty() => "/",
            None => trimmed,
        };
        unify_name(m, name.term, base)
    }
    /// Directory is Path without its last part, or `.` if it has only one.
    "file_directory_name"/2 => fn(m, path: String, directory: Out) {
        let trimmed = path.trim_end_matches('/');
        let parent = match trimmed.rsplit_once('/').map(|(parent, _)| parent.trim_end_matches('/')) {
            Some("") => "/",
            Some(parent) => parent,
            None if path.starts_with('/') => "/",
            None => ".",
        };
        unify_name(m, directory.term, parent)
    }
    /// Name is Base with Extension, which is not added if Base has it already.
    "file_name_extension"/3 => fn(m, base: Cell, extension: Maybe<String>, name: Maybe<String>) {
        let wanted = extension.value.as_deref().map(|text| text.strip_prefix('.').unwrap_or(text));
        if let Some(name) = &name.value {
            let (stem, found) = split_extension(name);
            let agrees = match wanted {
                Some(wanted) => wanted == found,
                None => unify_name(m, extension.term, found)?,
            };
            return Ok(agrees && unify_name(m, m.heap.deref(base), stem)?);
        }
        let base = AnyText::read(m, base)?.0.into_string(m);
        match wanted.ok_or_else(|| m.instantiation_error())? {
            wanted if wanted.is_empty() || split_extension(&base).1 == wanted => {
                unify_name(m, name.term, &base)
            }
            wanted => unify_name(m, name.term, &format!("{base}.{wanted}")),
        }
    }
    /// True when Path does not depend on the working directory.
    "is_absolute_file_name"/1 => fn(_m, path: String) {
        let is_scheme = |text: &str| text.len() > 1 && text.bytes().all(|b| b.is_ascii_alphabetic());
        let is_url = path.split_once("://").is_some_and(|(scheme, _)| is_scheme(scheme));
        Ok(is_url || Path::new(&path).is_absolute())
    }
    /// Prolog and System are the same path: Prolog's notation works with the system as it is.
    "prolog_to_os_filename"/2 => fn(m, prolog: Cell, system: Cell) {
        String::read(m, if prolog.is_var() { system } else { prolog })?;
        m.unify(prolog, system)
    }
    /// Absolute is Path from the root, with no `.` or `..` in it. Links are not followed.
    "$canonical_path"/2 => fn(m, path: SystemPath, absolute: Out) {
        let mut whole = if path.path.is_absolute() { PathBuf::new() } else { current_directory(m)? };
        for part in path.path.components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir => drop(whole.pop()),
                _ => whole.push(part),
            }
        }
        unify_name(m, absolute.term, &whole.to_string_lossy())
    }
}

/// A file that is about to be touched.
pub struct SystemPath {
    pub path: PathBuf,
    pub term: Cell,
}

impl Argument for SystemPath {
    fn read(m: &mut Machine, term: Cell) -> Result<SystemPath, Raise> {
        m.require_system_access()?;
        let name = String::read(m, term)?;
        if name.contains('\0') {
            return Err(m.domain_error("file_name", term));
        }
        Ok(SystemPath { path: located(m, &name), term })
    }
}

/// An absolute path, once the program has left the working directory of the process.
#[derive(Default)]
pub(super) struct WorkingDirectory(pub Option<PathBuf>);

/// The path by which the process reaches what the program calls `name`.
pub fn located(m: &mut Machine, name: &str) -> PathBuf {
    match &m.extension::<WorkingDirectory>().0 {
        Some(directory) if !name.is_empty() => directory.join(name),
        _ => name.into(),
    }
}

pub fn current_directory(m: &mut Machine) -> Result<PathBuf, Raise> {
    m.require_system_access()?;
    let own = m.extension::<WorkingDirectory>().0.clone();
    own.map_or_else(std::env::current_dir, Ok).map_err(|error| {
        let here = m.atom(".");
        let raise = m.existence_error("directory", here);
        m.with_cause(raise, &error)
    })
}

/// Unifies `result` with an atom, or compares it as text if it is a string.
pub fn unify_name(m: &mut Machine, result: Cell, name: &str) -> Outcome {
    if let Some(given) = m.heap.as_string(result) {
        return Ok(given == name);
    }
    let name = m.atom(name);
    m.unify(result, name)
}

fn split_extension(name: &str) -> (&str, &str) {
    name.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).unwrap_or((name, ""))
}
