//! Finds the cases that are data, and runs them side by side.

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, thread};

/// `Err` says what was wrong.
pub type Verdict = Result<(), String>;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn read(path: &Path) -> String {
    let bytes = fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    String::from_utf8_lossy(&bytes).into_owned()
}

/// The files with this extension anywhere under `folder`, each with its name from the root.
pub fn files(folder: &str, extension: &str) -> Vec<(String, PathBuf)> {
    let (mut found, mut pending) = (Vec::new(), vec![root().join(folder)]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|found| found == extension) {
            found.push((path.strip_prefix(root()).unwrap().display().to_string(), path));
        }
    }
    found.sort();
    found
}

/// Checks every named case, and then panics with all that failed.
pub fn check_all<T: Sync>(cases: &[(String, T)], check: impl Fn(&T) -> Verdict + Sync) {
    assert!(!cases.is_empty(), "no cases were found");
    let filter = std::env::var("CASES").unwrap_or_default();
    let waiting = Mutex::new(cases.iter().filter(|(name, _)| name.contains(&filter)));
    let failures = Mutex::new(Vec::new());
    let next = || waiting.lock().unwrap().next();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some((name, case)) = next() {
                    if let Err(fault) = check(case) {
                        failures.lock().unwrap().push((name.as_str(), fault));
                    }
                }
            });
        }
    });
    let mut failures = failures.into_inner().unwrap();
    failures.sort();
    for (name, fault) in &failures {
        println!("FAILED {name}\n{fault}\n");
    }
    let names: Vec<&str> = failures.iter().map(|failure| failure.0).collect();
    assert!(names.is_empty(), "{} of {} failed:\n{}", names.len(), cases.len(), names.join("\n"));
}
