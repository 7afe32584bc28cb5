//! Imports point one way, as the table of folders in `docs/architecture.md` says.

use std::collections::BTreeMap;

use regex::Regex;

use crate::common::{files, read, root};

/// Each path in the table, with the paths that it may use.
struct Layers(BTreeMap<String, Vec<String>>);

impl Layers {
    fn documented() -> Layers {
        let mut layers = BTreeMap::new();
        let paths = |cell: &str| captures(r"`((?:src|lib)[\w/.]*)`", cell);
        let page = read(&root().join("docs/architecture.md"));
        let table = page.lines().skip_while(|line| !line.starts_with("| folder |"));
        let mut above: Vec<String> = Vec::new();
        for row in table.take_while(|line| line.starts_with('|')) {
            let cells: Vec<&str> = row.split('|').collect();
            let mut usable = paths(cells[3]);
            if cells[3].contains("the above") {
                usable.extend(above.iter().cloned());
            }
            usable.extend(paths(cells[1]));
            layers.extend(paths(cells[1]).into_iter().map(|path| (path, usable.clone())));
            above.extend(paths(cells[1]));
        }
        Layers(layers)
    }

    /// The longest path in the table that holds `file`, with or without its extension.
    fn of(&self, file: &str) -> &String {
        let folder = |path: &str| format!("{}/", path.split('.').next().unwrap());
        let holding = self.0.keys().filter(|path| folder(file).starts_with(&folder(path)));
        holding.max_by_key(|path| path.len()).unwrap_or_else(|| panic!("no row for {file}"))
    }

    fn check(&self, imports: &[(String, String)]) {
        assert!(imports.len() > 100, "too few imports were found");
        let is_wrong =
            |(from, to): &&(String, String)| !self.0[self.of(from)].contains(self.of(to));
        let wrong: Vec<_> = imports.iter().filter(is_wrong).collect();
        assert!(wrong.is_empty(), "imports against the table: {wrong:#?}");
    }
}

fn captures(pattern: &str, text: &str) -> Vec<String> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
}

fn sources(folder: &str, extension: &str) -> impl Iterator<Item = (String, String)> + use<> {
    files(folder, extension).into_iter().map(|(name, file)| (name.replace('\\', "/"), read(&file)))
}

#[test]
fn rust_imports_follow_the_table() {
    let path = Regex::new(r"\b(crate::|(?:super::)+)(\w+|\{)").unwrap();
    let mut imports = Vec::new();
    for (name, text) in sources("src", "rs").chain(sources("src", "lalrpop")) {
        let depth = name.trim_end_matches("/mod.rs").matches('/').count();
        for (_, [start, module]) in path.captures_iter(&text).map(|found| found.extract()) {
            assert!((start, module) != ("crate::", "{"), "{name}: write one `use` for each folder");
            let climbs_out =
                start.matches("super").count() >= depth && root().join("src").join(module).is_dir();
            if start == "crate::" || climbs_out {
                imports.push((name.clone(), format!("src/{module}")));
            }
        }
    }
    Layers::documented().check(&imports);
}

#[test]
fn only_the_api_is_public() {
    let mut public = captures(r"(?m)^pub (\w+ \w+)", &read(&root().join("src/lib.rs")));
    public.dedup();
    assert_eq!(public, ["use api"]);
}

#[test]
fn prolog_imports_follow_the_table() {
    Layers::documented().check(&prolog_imports());
}

#[test]
fn prolog_imports_have_no_cycle() {
    let mut imports = prolog_imports();
    loop {
        let importers: Vec<String> = imports.iter().map(|(from, _)| from.clone()).collect();
        imports.retain(|(_, to)| importers.contains(to));
        if imports.len() == importers.len() {
            break;
        }
    }
    assert!(imports.is_empty(), "these lead into a cycle: {imports:#?}");
}

fn prolog_imports() -> Vec<(String, String)> {
    let directive = r"(?m)^:- (?:use_module|reexport|ensure_loaded)\((library\()?'?([\w/.]+)";
    let directive = Regex::new(directive).unwrap();
    let mut imports = Vec::new();
    for (name, text) in sources("lib", "pl") {
        for found in directive.captures_iter(&text) {
            let mut path: Vec<&str> = name.split('/').collect();
            path.truncate(if found.get(1).is_some() { 1 } else { path.len() - 1 });
            for part in found[2].split('/') {
                if part == ".." { _ = path.pop() } else { path.push(part) }
            }
            imports.push((name.clone(), path.join("/") + ".pl"));
        }
    }
    imports
}
