//! The Prolog text in lib/, and which file exports each predicate. Reads no Prolog.
//!
//! The text is embedded in the binary. When the environment variable `HORNBILL_LIB` names a folder,
//! it comes from there instead, so that work on the library needs no rebuild.

mod scan;

use std::path::Path;
use std::sync::OnceLock;

/// The folder in which programs see the library. No disk has it.
const FOLDER: &str = "/<library>/";

pub struct Library {
    /// Sorted by name.
    pub files: &'static [File],
    /// Sorted by name and arity.
    pub exports: &'static [Export],
}

pub struct File {
    /// Relative to lib/.
    pub name: &'static str,
    pub text: &'static str,
}

pub struct Export {
    pub name: &'static str,
    pub arity: usize,
    /// An index into [`Library::files`].
    pub file: usize,
}

static EMBEDDED: Library = include!(concat!(env!("OUT_DIR"), "/library.rs"));

impl Library {
    pub fn get() -> &'static Library {
        static ON_DISK: OnceLock<Option<Library>> = OnceLock::new();
        let on_disk = ON_DISK.get_or_init(|| {
            let folder = std::env::var_os("HORNBILL_LIB").filter(|folder| !folder.is_empty())?;
            Library::read(Path::new(&folder))
                .inspect_err(|error| eprintln!("Warning: HORNBILL_LIB is ignored: {error}"))
                .ok()
        });
        on_disk.as_ref().unwrap_or(&EMBEDDED)
    }

    fn read(folder: &Path) -> std::io::Result<Library> {
        let files = scan::read_folder(folder)?;
        if !files.iter().any(|(name, _)| name.starts_with("boot/")) {
            return Err(std::io::Error::other("it has no boot files"));
        }
        let export =
            |(name, arity, file): (String, _, _)| Export { name: name.leak(), arity, file };
        let exports = Vec::from_iter(scan::index(&files).into_iter().map(export)).leak();
        let file = |(name, text): (String, String)| File { name: name.leak(), text: text.leak() };
        Ok(Library { files: Vec::from_iter(files.into_iter().map(file)).leak(), exports })
    }

    /// The path by which programs know a name that is relative to lib/.
    pub fn path_of(name: &str) -> String {
        format!("{FOLDER}{name}")
    }

    pub fn holds(path: &str) -> bool {
        path.starts_with(FOLDER)
    }

    pub fn file_at(&self, path: &str) -> Option<&'static File> {
        let name = path.strip_prefix(FOLDER)?;
        let index = self.files.binary_search_by_key(&name, |file| file.name).ok()?;
        Some(&self.files[index])
    }

    /// The files that export `name/arity`, a built-in's first.
    pub fn exporters(&self, name: &str, arity: usize) -> impl Iterator<Item = &'static File> {
        let (files, exports) = (self.files, self.exports);
        let first = exports.partition_point(|export| (export.name, export.arity) < (name, arity));
        let matching = exports[first..]
            .iter()
            .take_while(move |export| (export.name, export.arity) == (name, arity));
        matching.map(move |export| &files[export.file])
    }
}

impl File {
    pub fn path(&self) -> String {
        Library::path_of(self.name)
    }

    /// Whether its exports are built-in predicates.
    pub fn is_system(&self) -> bool {
        self.name.starts_with("system/")
    }
}
