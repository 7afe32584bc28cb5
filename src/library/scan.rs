//! Finds the files of lib/ and what each exports. build.rs shares this file, so it uses only `std`.

use std::path::Path;
use std::{fs, io};

/// The line with which a file keeps its exports out of the index.
const NO_AUTOLOAD: &str = "% autoload: no";

/// The name, relative to `root`, and the text of every Prolog file below it, sorted by name.
pub fn read_folder(root: &Path) -> io::Result<Vec<(String, String)>> {
    let mut files = Vec::new();
    let mut folders = vec![String::new()];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(root.join(&folder))? {
            let entry = entry?;
            let name = format!("{folder}{}", entry.file_name().to_string_lossy());
            if entry.path().is_dir() {
                folders.push(name + "/");
            } else if name.ends_with(".pl") {
                files.push((name, fs::read_to_string(entry.path())?));
            }
        }
    }
    files.sort();
    Ok(files)
}

/// The name, arity and file number of each export, sorted. Of two namesakes a built-in comes first.
pub fn index(files: &[(String, String)]) -> Vec<(String, usize, usize)> {
    let mut index = Vec::new();
    for (number, (_, text)) in files.iter().enumerate() {
        index.extend(exports(text).into_iter().map(|(name, arity)| (name, arity, number)));
    }
    index.sort_by_cached_key(|(name, arity, file)| {
        (name.clone(), *arity, !files[*file].0.starts_with("system/"))
    });
    index
}

fn exports(text: &str) -> Vec<(String, usize)> {
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        if line.trim_end() == NO_AUTOLOAD {
            break;
        }
        if line.starts_with(":- module(") {
            return list_elements(&text[start..]).iter().filter_map(|e| indicator(e)).collect();
        }
        start += line.len();
    }
    Vec::new()
}

/// The elements of the first list in `text`, without their comments, layout and quotes.
fn list_elements(text: &str) -> Vec<String> {
    let mut elements = vec![String::new()];
    let mut depth = 0;
    let mut rest = text.split_once('[').map_or("", |(_, rest)| rest).chars();
    while let (Some(character), Some(element)) = (rest.next(), elements.last_mut()) {
        match character {
            '%' => _ = rest.find(|&next| next == '\n'),
            '\'' => {
                while let Some(quoted) = rest.next().filter(|&next| next != '\'') {
                    element.extend(if quoted == '\\' { rest.next() } else { Some(quoted) });
                }
            }
            ']' if depth == 0 => break,
            ',' if depth == 0 => elements.push(String::new()),
            _ if character.is_whitespace() => {}
            _ => {
                depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
                element.push(character);
            }
        }
    }
    elements
}

/// Reads `name/2`, `(+)/2` or `name//0`. An operator declaration gives `None`.
fn indicator(element: &str) -> Option<(String, usize)> {
    let (name, arity) = element.rsplit_once('/')?;
    let arity: usize = arity.parse().ok()?;
    let (name, arity) = name.strip_suffix('/').map_or((name, arity), |name| (name, arity + 2));
    let bare = name.strip_prefix('(').and_then(|name| name.strip_suffix(')'));
    Some((bare.unwrap_or(name).to_owned(), arity))
}
