//! Every predicate is documented, and `docs/reference` says what the source says.

use std::collections::BTreeMap;
use std::path::Path;

use hornbill::{Machine, Term};

use crate::common::{answers, read, root};

#[test]
fn every_predicate_has_a_description() {
    let goal = "use_module(library(help/entries)), undocumented(Missing)";
    assert_eq!(answers(&mut Machine::new(), goal), ["Missing = []"]);
}

#[test]
fn the_reference_is_up_to_date() {
    let folder = tempfile::tempdir().unwrap();
    let goal = "use_module(library(help/reference)), write_reference(Folder)";
    let place = Term::atom(folder.path().to_str().unwrap());
    Machine::new().query(goal).bind("Folder", place).next().unwrap().unwrap();
    let (fresh, kept) = (pages(folder.path()), pages(&root().join("docs/reference")));
    let mut stale: Vec<&String> = fresh.keys().filter(|name| !kept.contains_key(*name)).collect();
    stale.extend(kept.keys().filter(|name| fresh.get(*name) != kept.get(*name)));
    assert!(stale.is_empty(), "run the command in docs/reference/README.md; stale: {stale:?}");
}

fn pages(folder: &Path) -> BTreeMap<String, String> {
    let page =
        |entry: std::fs::DirEntry| (entry.file_name().display().to_string(), read(&entry.path()));
    folder.read_dir().unwrap().map(Result::unwrap).map(page).collect()
}
