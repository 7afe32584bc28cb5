//! Files and directories.

use std::fs::{self, File, FileTimes, Metadata};
use std::io;
use std::path::Path;
use std::time::SystemTime;

use tempfile::{NamedTempFile, TempPath};

use super::SystemPath;
use super::calendar::{Seconds, seconds_since_epoch};
use super::paths::{WorkingDirectory, current_directory, unify_name};
use super::platform::{self, Access};
use crate::builtins::args::{Natural, Out, read};
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell};

builtins! {
    /// True when File exists and is a regular file.
    "exists_file"/1 => fn(_m, file: SystemPath) {
        Ok(file.path.is_file())
    }
    /// True when Directory exists and is a directory.
    "exists_directory"/1 => fn(_m, directory: SystemPath) {
        Ok(directory.path.is_dir())
    }
    /// True when File can be used for Mode: `read`, `write`, `append`, `execute`, `search`,
    /// `exist` or `none`. A file that could be created can be written.
    "access_file"/2 => fn(m, file: SystemPath, mode: Atom) {
        let path = &file.path;
        Ok(match m.atoms.text(mode) {
            "none" => true,
            "exist" => path.exists(),
            "read" => platform::is_permitted(path, Access::Read),
            "execute" => platform::is_permitted(path, Access::Execute),
            "search" => path.is_dir() && platform::is_permitted(path, Access::Execute),
            "write" | "append" | "update" => can_write(path),
            _ => return Err(m.domain_error("io_mode", mode.into())),
        })
    }
    /// True when First and Second are the same name, or two names of one file.
    "same_file"/2 => fn(_m, first: SystemPath, second: SystemPath) {
        let identity = platform::file_identity(&first.path);
        let is_one_file = identity.is_some() && identity == platform::file_identity(&second.path);
        Ok(is_one_file || first.path == second.path)
    }
    /// Size is the number of bytes in File.
    "size_file"/2 => fn(m, file: SystemPath, size: Out) {
        let bytes = metadata(m, &file)?.len();
        let bytes = m.heap.integer(bytes as i64);
        size.unify(m, bytes)
    }
    /// Time is the time stamp of the last change to File.
    "time_file"/2 => fn(m, file: SystemPath, time: Out) {
        let modified = metadata(m, &file)?.modified();
        unify_time(m, &file, modified, time)
    }
    /// Time is the time stamp of the last access to File.
    "$access_time"/2 => fn(m, file: SystemPath, time: Out) {
        let accessed = metadata(m, &file)?.accessed();
        unify_time(m, &file, accessed, time)
    }
    /// Sets the times of the last access and the last change to File.
    "$set_file_times"/3 => fn(m, file: SystemPath, accessed: Seconds, modified: Seconds) {
        let times = FileTimes::new()
            .set_accessed(accessed.system_time(m)?)
            .set_modified(modified.system_time(m)?);
        let outcome = File::open(&file.path).and_then(|opened| opened.set_times(times));
        succeed(m, "set_time", "file", &file, outcome)
    }
    /// Clears the permission bits Clear of File, then sets the bits Set.
    "$set_file_mode"/3 => fn(m, file: SystemPath, clear: Natural, set: Natural) {
        let outcome = platform::set_mode(&file.path, clear.0 as u32, set.0 as u32);
        succeed(m, "chmod", "file", &file, outcome)
    }
    /// Makes Link a link to Target.
    "$link_file"/3 => fn(m, target: SystemPath, link: SystemPath, symbolic: bool) {
        let outcome = match symbolic {
            true => platform::symbolic_link(Path::new(&read::<String>(m, target.term)?), &link.path),
            false => fs::hard_link(&target.path, &link.path),
        };
        succeed(m, "create", "file", &link, outcome)
    }
    /// True when File is a symbolic link that holds Link and leads in the end to Target.
    "read_link"/3 => fn(m, file: SystemPath, link: Out, target: Out) {
        let Ok(held) = fs::read_link(&file.path) else { return Ok(false) };
        let end = fs::canonicalize(&file.path).unwrap_or_else(|_| file.path.with_file_name(&held));
        Ok(unify_name(m, link.term, &held.to_string_lossy())?
            && unify_name(m, target.term, &end.to_string_lossy())?)
    }
    /// Removes File, which may be an empty directory.
    "delete_file"/1 => fn(m, file: SystemPath) {
        let is_directory = file.path.is_dir() && !file.path.is_symlink();
        let remove = if is_directory { fs::remove_dir } else { fs::remove_file };
        succeed(m, "delete", "file", &file, remove(&file.path))
    }
    /// Gives the file Old the name New, in place of any file that has it.
    "rename_file"/2 => fn(m, old: SystemPath, new: SystemPath) {
        succeed(m, "rename", "file", &old, fs::rename(&old.path, &new.path))
    }
    /// Creates Directory, whose parent must exist.
    "make_directory"/1 => fn(m, directory: SystemPath) {
        succeed(m, "create", "directory", &directory, fs::create_dir(&directory.path))
    }
    /// Removes Directory, which must be empty.
    "delete_directory"/1 => fn(m, directory: SystemPath) {
        succeed(m, "delete", "directory", &directory, fs::remove_dir(&directory.path))
    }
    /// Entries holds `.`, `..` and then the names in Directory, in order.
    "directory_files"/2 => fn(m, directory: SystemPath, entries: Out) {
        metadata(m, &directory)?;
        let names = directory_entries(&directory.path)
            .map_err(|error| failure(m, "read", "directory", &directory, &error))?;
        let names: Vec<Cell> = names.iter().map(|name| m.atom(name)).collect();
        let names = m.heap.list(&names);
        entries.unify(m, names)
    }
    /// Old is the working directory, with a final slash, and New replaces it: for this Prolog
    /// and the commands that it starts, and not for the rest of the process.
    "working_directory"/2 => fn(m, old: Out, new: Cell) {
        let here = current_directory(m)?.join("");
        if !unify_name(m, old.term, &here.to_string_lossy())? {
            return Ok(false);
        }
        let new: SystemPath = read(m, new)?;
        if new.path.as_os_str().is_empty() {
            return Ok(true);
        }
        // Only a directory that may be searched has a `.` in it.
        let entered = fs::metadata(new.path.join(".")).and_then(|_| fs::canonicalize(&new.path));
        let outcome = entered.map(|path| m.extension::<WorkingDirectory>().0 = Some(path));
        succeed(m, "chdir", "directory", &new, outcome)
    }
    /// Name is an unused name for a temporary file, with Base in it. A file of that name is
    /// removed at halt.
    "tmp_file"/2 => fn(m, base: String, name: Out) {
        let path = temporary_file(m, &base, "")?;
        fs::remove_file(&path).map_err(|error| temporary_file_error(m, &error))?;
        keep_until_halt(m, path, name)
    }
    /// Creates an empty file that only this user can read, whose Name ends in Suffix.
    "$create_tmp_file"/2 => fn(m, suffix: String, name: Out) {
        let path = temporary_file(m, "", &suffix)?;
        keep_until_halt(m, path, name)
    }
}

/// Removes its files when it is dropped.
#[derive(Default)]
struct TemporaryFiles(Vec<TempPath>);

impl Machine {
    /// For a process that is about to end without dropping its machine.
    pub fn remove_temporary_files(&mut self) {
        self.extension::<TemporaryFiles>().0.clear();
    }
}

fn temporary_file(m: &mut Machine, base: &str, suffix: &str) -> Result<TempPath, Raise> {
    m.require_system_access()?;
    let prefix = format!("hornbill_{base}_");
    let file = tempfile::Builder::new().prefix(&prefix).suffix(suffix).tempfile();
    file.map(NamedTempFile::into_temp_path).map_err(|error| temporary_file_error(m, &error))
}

fn temporary_file_error(m: &mut Machine, error: &io::Error) -> Raise {
    let directory = m.atom(&std::env::temp_dir().to_string_lossy());
    let raise = m.permission_error("create", "temporary_file", directory);
    m.with_cause(raise, error)
}

fn keep_until_halt(m: &mut Machine, path: TempPath, name: Out) -> Outcome {
    let text = m.atom(&path.to_string_lossy());
    m.extension::<TemporaryFiles>().0.push(path);
    name.unify(m, text)
}

/// `.`, `..` and the sorted names in a directory.
pub fn directory_entries(path: &Path) -> io::Result<Vec<String>> {
    let mut names = vec![".".to_owned(), "..".to_owned()];
    for entry in fs::read_dir(path)? {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names[2..].sort();
    Ok(names)
}

fn can_write(path: &Path) -> bool {
    if path.exists() {
        return platform::is_permitted(path, Access::Write);
    }
    path.parent().map(|parent| Path::new(".").join(parent)).is_some_and(|directory| {
        directory.is_dir() && platform::is_permitted(&directory, Access::Write)
    })
}

fn metadata(m: &mut Machine, file: &SystemPath) -> Result<Metadata, Raise> {
    fs::metadata(&file.path).map_err(|error| failure(m, "access", "file", file, &error))
}

fn unify_time(
    m: &mut Machine,
    file: &SystemPath,
    time: io::Result<SystemTime>,
    result: Out,
) -> Outcome {
    let time = time.map_err(|error| failure(m, "time", "file", file, &error))?;
    let stamp = m.heap.float(seconds_since_epoch(time));
    result.unify(m, stamp)
}

fn succeed(
    m: &mut Machine,
    action: &str,
    kind: &str,
    file: &SystemPath,
    outcome: io::Result<()>,
) -> Outcome {
    outcome.map(|()| true).map_err(|error| failure(m, action, kind, file, &error))
}

fn failure(
    m: &mut Machine,
    action: &str,
    kind: &str,
    file: &SystemPath,
    error: &io::Error,
) -> Raise {
    use io::ErrorKind::{AlreadyExists, NotADirectory, NotFound};
    let raise = match error.kind() {
        NotFound | NotADirectory | AlreadyExists => m.existence_error(kind, file.term),
        _ => m.permission_error(action, kind, file.term),
    };
    m.with_cause(raise, error)
}
