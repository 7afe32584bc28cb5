//! Finding and opening source files, on disk and in the library.

use std::path::{Component, Path, PathBuf};
use std::time::UNIX_EPOCH;

use crate::builtins::args::Out;
use crate::builtins::os::located;
use crate::builtins::text::Text;
use crate::engine::{Machine, Raise};
use crate::library::Library;
use crate::stream::Stream;
use crate::term::{Atom, Cell, Functor, atom};

/// What is tried after the name of a source file, in order.
const EXTENSIONS: [&str; 4] = [".pl", ".prolog", "", ".pro"];
const MAX_SEGMENTS: usize = 1 << 10;
const MAX_PATH: usize = 1 << 16;

builtins! {
    /// File is the source that Spec names, if that is a path or is in the library. A relative path
    /// starts at the file being loaded, or else at the working directory.
    "$usual_source"/2 => fn(m, spec: Cell, file: Out) {
        let library = m.atoms.intern("library");
        let found = match m.heap.match_compound(spec, library) {
            Some(_) if has_own_library_path(m) => None,
            Some([name]) => path_text(m, name).and_then(|name| find(&Library::path_of(&name))),
            None => match path_text(m, spec) {
                Some(name) => find_relative(m, &name)?,
                None => None,
            },
        };
        let Some(found) = found else { return Ok(false) };
        let found = m.atom(&found);
        file.unify(m, found)
    }

    /// Path is the text of an atomic Spec, or of segments such as `dcg/basics`.
    "$path_text"/2 => fn(m, spec: Cell, path: Out) {
        let Some(text) = path_text(m, spec) else { return Ok(false) };
        let text = m.atom(&text);
        path.unify(m, text)
    }

    /// True when Path is a file of the library.
    "$is_library_file"/1 => fn(m, path: Atom) {
        Ok(Library::get().file_at(m.atoms.text(path)).is_some())
    }

    /// Folder is where programs see the library.
    "$library_folder"/1 => fn(m, folder: Out) {
        let path = m.atom(Library::path_of("").trim_end_matches('/'));
        folder.unify(m, path)
    }

    /// Opens the file of the library at Path. Fails if there is none.
    "$open_library_file"/2 => fn(m, path: Atom, stream: Out) {
        let Some(file) = Library::get().file_at(m.atoms.text(path)) else { return Ok(false) };
        let mut opened = Stream::from_text(file.text.to_owned());
        opened.file_name = Some(file.path());
        m.unify_new_stream(stream.term, opened)
    }

    /// Text is the source of the file of the library at Path.
    "$library_text"/2 => fn(m, path: Atom, text: Out) {
        let Some(file) = Library::get().file_at(m.atoms.text(path)) else { return Ok(false) };
        let source = m.heap.string(file.text);
        text.unify(m, source)
    }

    /// Paths are those of all files of the library.
    "$library_files"/1 => fn(m, paths: Out) {
        let all: Vec<Cell> = Library::get().files.iter().map(|file| m.atom(&file.path())).collect();
        let all = m.heap.list(&all);
        paths.unify(m, all)
    }

    /// Exports holds `export(Name, Arity, Path)` for each predicate that loads on first use.
    "$library_index"/1 => fn(m, exports: Out) {
        let library = Library::get();
        let mut all = Vec::new();
        for export in library.exports {
            let (name, path) = (m.atom(export.name), m.atom(&library.files[export.file].path()));
            all.push(m.term("export", &[name, Cell::count(export.arity), path]));
        }
        let all = m.heap.list(&all);
        exports.unify(m, all)
    }

    /// Time is when the file at Path last changed, or 0 if that is not known.
    "$source_time"/2 => fn(m, path: Atom, time: Out) {
        let path = m.atoms.text(path);
        let is_on_disk = m.flags.system_access && !Library::holds(path);
        let modified = is_on_disk.then(|| Path::new(path).metadata().ok()?.modified().ok());
        let age = modified.flatten().and_then(|modified| modified.duration_since(UNIX_EPOCH).ok());
        let seconds = m.heap.float(age.map_or(0.0, |age| age.as_secs_f64()));
        time.unify(m, seconds)
    }
}

/// Whether the program has said where else to look for `library(Name)`, and is the one asking.
fn has_own_library_path(m: &mut Machine) -> bool {
    let has_clauses = |m: &mut Machine, name: &str, arity: usize| {
        let hook = m.db.find(atom::USER, Functor::new(m.atoms.intern(name), arity));
        hook.is_some_and(|hook| m.db[hook].clauses.count() > 0)
    };
    !m.source_frame().is_some_and(|frame| frame.is_library)
        && (has_clauses(m, "file_search_path", 2) || has_clauses(m, "library_directory", 1))
}

fn path_text(m: &Machine, spec: Cell) -> Option<String> {
    if !m.heap.is_acyclic(spec) {
        return None;
    }
    let (mut segments, mut pending) = (Vec::new(), vec![m.heap.deref(spec)]);
    while let Some(part) = pending.pop() {
        match m.heap.match_compound(part, atom::SLASH) {
            Some([folder, name]) => pending.extend([name, folder]),
            None => segments.push(Text::of_atomic(m, part)?.into_string(m)),
        }
        // Shared subterms can stand for a text of any length.
        if segments.len() > MAX_SEGMENTS
            || segments.iter().map(String::len).sum::<usize>() > MAX_PATH
        {
            return None;
        }
    }
    Some(segments.join("/"))
}

fn find_relative(m: &mut Machine, name: &str) -> Result<Option<String>, Raise> {
    let loading = m.source_frame().map(|frame| frame.file);
    let beside = loading.map(|file| Path::new(m.atoms.text(file)).with_file_name(name));
    let beside = beside.map(|path| normalised(&path)).filter(|path| path.is_absolute());
    let beside = beside.map(|path| path.to_string_lossy().into_owned());
    if let Some(path) = beside.as_deref().filter(|path| Library::holds(path)) {
        return Ok(find(path));
    }
    m.require_system_access()?;
    Ok(beside.and_then(|path| find(&path)).or_else(|| {
        let path = normalised(&std::path::absolute(located(m, name)).ok()?);
        find(&path.to_string_lossy())
    }))
}

/// The file at an absolute path whose extension may have been left out.
fn find(path: &str) -> Option<String> {
    let exists = |path: &String| match Library::holds(path) {
        true => Library::get().file_at(path).is_some(),
        false => Path::new(path).metadata().is_ok_and(|metadata| !metadata.is_dir()),
    };
    let as_given = Path::new(path).extension().map(|_| "");
    as_given.into_iter().chain(EXTENSIONS).map(|suffix| format!("{path}{suffix}")).find(exists)
}

/// `path` without `.` and `..`.
fn normalised(path: &Path) -> PathBuf {
    let mut whole = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => _ = whole.pop(),
            _ => whole.push(part),
        }
    }
    whole
}
