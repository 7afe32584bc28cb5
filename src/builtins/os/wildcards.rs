//! Finds the files that match a pattern.

use super::files::directory_entries;
use super::paths::located;
use super::process::variable;
use crate::builtins::args::Out;
use crate::builtins::text::{Text, wildcard};
use crate::engine::{Machine, Raise};
use crate::term::Cell;

const SPECIAL: [char; 4] = ['*', '?', '[', '{'];

builtins! {
    /// Files holds, in order, the files that match Pattern, in which `~` and `$NAME` stand for
    /// the home directory and for variables. A Pattern with no wildcard matches itself.
    "expand_file_name"/2 => fn(m, pattern: String, files: Out) {
        m.require_system_access()?;
        let pattern = expand_variables(m, &pattern)?;
        let names = if pattern.contains(SPECIAL) { expand(m, &pattern)? } else { vec![pattern] };
        let names: Vec<Cell> = names.iter().map(|name| m.atom(name)).collect();
        let names = m.heap.list(&names);
        files.unify(m, names)
    }
}

fn expand(m: &mut Machine, pattern: &str) -> Result<Vec<String>, Raise> {
    let mut paths = vec![String::new()];
    for part in pattern.split_inclusive('/') {
        let name = part.trim_end_matches('/');
        if !name.contains(SPECIAL) {
            paths.iter_mut().for_each(|path| path.push_str(part));
            continue;
        }
        let regex = wildcard::compile(m, Text::Made(name.into()), true)?;
        for directory in std::mem::take(&mut paths) {
            m.poll()?;
            let entries = directory_entries(&located(m, ".").join(&directory)).unwrap_or_default();
            let shown =
                entries.iter().filter(|entry| name.starts_with('.') || !entry.starts_with('.'));
            let found = shown.filter(|entry| regex.is_match(entry));
            paths.extend(found.map(|entry| format!("{directory}{entry}{}", &part[name.len()..])));
        }
    }
    paths.retain(|path| located(m, path).symlink_metadata().is_ok());
    paths.sort();
    Ok(paths)
}

fn expand_variables(m: &mut Machine, pattern: &str) -> Result<String, Raise> {
    let mut expanded = String::new();
    let mut rest = pattern;
    if pattern == "~" || pattern.starts_with("~/") {
        expanded = required_variable(m, "HOME")?;
        rest = &pattern[1..];
    }
    while let Some((before, after)) = rest.split_once('$') {
        expanded.push_str(before);
        let braced = after.strip_prefix('{').and_then(|inside| inside.split_once('}'));
        let end = after.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(after.len());
        let name;
        (name, rest) = braced.unwrap_or(after.split_at(end));
        match name {
            "" => expanded.push('$'),
            _ => expanded.push_str(&required_variable(m, name)?),
        }
    }
    Ok(expanded + rest)
}

fn required_variable(m: &mut Machine, name: &str) -> Result<String, Raise> {
    variable(m, name).ok_or_else(|| {
        let name = m.atom(name);
        m.existence_error("variable", name)
    })
}
