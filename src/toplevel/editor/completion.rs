//! What Tab offers, by where the cursor stands: a file, a library, a variable or a predicate.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use hornbill::editing::{Kind, Span};
use rustyline::completion::Pair;

use super::draft::Draft;
use crate::toplevel::options::has_source_extension;

/// The predicates whose first argument is a source file or a list of them.
const LOADERS: [&str; 8] = [
    "consult",
    "ensure_loaded",
    "include",
    "load_files",
    "reconsult",
    "reexport",
    "unload_file",
    "use_module",
];
const INDENT: &str = "    ";

/// What the innermost bracket holds.
#[derive(PartialEq)]
enum Place {
    Source,
    Library,
    Other,
}

/// `draft` ends at the cursor, and `after` follows it. Returns how many bytes before the cursor
/// are to be replaced, and by what.
pub fn complete(draft: &Draft, after: &str) -> (usize, Vec<Pair>) {
    let edited = &draft.text[draft.start..];
    let line = edited.rsplit('\n').next().unwrap_or_default();
    let last = draft.spans.last().filter(|span| span.range.end == draft.text.len());
    let path = line.rsplit(|c: char| c.is_whitespace() || "([,".contains(c)).next().unwrap_or("");
    let (typed, candidates) =
        match (last.map(|span| (span.kind, draft.text_of(span))), place(draft)) {
            _ if line.trim().is_empty() => ("", vec![pair(INDENT, INDENT)]),
            (Some((Kind::OpenQuote, text)), place) if text.len() <= line.len() => {
                (text, quoted_files(text, after, place == Place::Source))
            }
            (Some((Kind::Variable, word)), Place::Other) => (word, variables(draft, word)),
            (Some((Kind::Name, word)), Place::Other) => (word, predicates(draft, word)),
            (Some((Kind::OpenQuote | Kind::Comment | Kind::OpenComment, _)), _)
            | (_, Place::Other) => ("", Vec::new()),
            (_, Place::Library) => (path, libraries(draft, path)),
            (_, Place::Source) => (path, sources(path)),
        };
    (typed.len(), candidates)
}

fn pair(display: &str, replacement: &str) -> Pair {
    Pair { display: display.to_owned(), replacement: replacement.to_owned() }
}

fn place(draft: &Draft) -> Place {
    let brackets = draft.brackets();
    let Some(&innermost) = brackets.open.last() else { return Place::Other };
    let is_loader = |index| draft.functor(index).is_some_and(|name| LOADERS.contains(&name));
    let is_source = if draft.text_of(&draft.spans[innermost]) == "[" {
        // A list is a goal where it starts a query or a directive, or follows a comma there.
        let before = draft.spans[..innermost].iter().rposition(|span| span.kind != Kind::Comment);
        before.is_none_or(|before| match draft.text_of(&draft.spans[before]) {
            "(" => is_loader(before),
            text => brackets.open.len() == 1 && [".", ",", ":-", "?-"].contains(&text),
        })
    } else {
        is_loader(innermost) && draft.spans[innermost..].iter().all(|s| s.kind != Kind::Separator)
    };
    match draft.functor(innermost) {
        Some("library") => Place::Library,
        _ if is_source => Place::Source,
        _ => Place::Other,
    }
}

fn variables(draft: &Draft, prefix: &str) -> Vec<Pair> {
    let others = draft.spans.iter().rev().skip(1).take_while(|span| span.kind != Kind::End);
    let name = |span: &Span| (span.kind == Kind::Variable).then(|| draft.text_of(span));
    let names: BTreeSet<&str> = others.filter_map(name).collect();
    names.into_iter().filter(|name| name.starts_with(prefix)).map(|name| pair(name, name)).collect()
}

fn predicates(draft: &Draft, prefix: &str) -> Vec<Pair> {
    let candidate = |(name, arities): (&String, &BTreeSet<usize>)| {
        let arities: Vec<String> = arities.iter().map(usize::to_string).collect();
        pair(&format!("{name}/{}", arities.join(",")), name)
    };
    let known = draft.language.predicates.iter();
    known.filter(|(name, _)| name.starts_with(prefix) && is_word(name)).map(candidate).collect()
}

fn libraries(draft: &Draft, prefix: &str) -> Vec<Pair> {
    let names = draft.language.libraries.iter();
    names.filter(|name| name.starts_with(prefix)).map(|name| pair(name, name)).collect()
}

/// Whether `text` is an atom as it stands.
fn is_word(text: &str) -> bool {
    text.starts_with(char::is_lowercase) && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// A path of words needs no quotes, and no `.pl`. Candidates are all quoted or all bare, so that
/// Tab can fill in what they have in common.
fn sources(typed: &str) -> Vec<Pair> {
    let found = entries(typed, true);
    let bare = |entry: &Entry| {
        let path = entry.path.strip_suffix(".pl").unwrap_or(&entry.path);
        let is_bare = path.starts_with(typed) && path.split_terminator('/').all(is_word);
        is_bare.then(|| pair(&entry.name, path))
    };
    let mut candidates = match found.iter().map(bare).collect::<Option<Vec<Pair>>>() {
        Some(candidates) => candidates,
        None => found.iter().map(|entry| entry.quoted('\'', "")).collect(),
    };
    if found.is_empty() && !typed.is_empty() && "library".starts_with(typed) {
        candidates.push(pair("library(", "library("));
    }
    candidates
}

/// `typed` starts with its quote.
fn quoted_files(typed: &str, after: &str, wants_source: bool) -> Vec<Pair> {
    let Some(quote) = typed.chars().next() else { return Vec::new() };
    let path = typed[1..].replace(&format!("{quote}{quote}"), &typed[..1]).replace(r"\\", r"\");
    let mut found = entries(&path, wants_source);
    if found.is_empty() && wants_source {
        found = entries(&path, false);
    }
    found.iter().map(|entry| entry.quoted(quote, after)).collect()
}

/// A file, or a folder with a slash at the end of both fields.
struct Entry {
    path: String,
    name: String,
}

impl Entry {
    /// The quote stays open after a folder, and where `after` closes it.
    fn quoted(&self, quote: char, after: &str) -> Pair {
        let escaped = self.path.replace('\\', r"\\").replace(quote, &format!("{quote}{quote}"));
        let mut replacement = format!("{quote}{escaped}");
        if !self.path.ends_with('/') && !after.starts_with(quote) {
            replacement.push(quote);
        }
        Pair { display: self.name.clone(), replacement }
    }
}

/// Those whose path starts with `typed`, sorted. A hidden one must be asked for by its dot.
fn entries(typed: &str, wants_source: bool) -> Vec<Entry> {
    let (folder, prefix) = typed.split_at(typed.rfind('/').map_or(0, |slash| slash + 1));
    let entry = |found: std::fs::DirEntry| {
        let mut name = found.file_name().into_string().ok()?;
        let is_hidden = name.starts_with('.') && prefix.is_empty();
        if !name.starts_with(prefix) || is_hidden || name.contains(char::is_control) {
            return None;
        }
        if found.path().is_dir() {
            name.push('/');
        } else if wants_source && !has_source_extension(&name) {
            return None;
        }
        Some(Entry { path: format!("{folder}{name}"), name })
    };
    let listing = on_disk(folder).read_dir().into_iter().flatten().flatten();
    let mut entries: Vec<Entry> = listing.filter_map(entry).collect();
    entries.sort_by(|left, right| left.name.cmp(&right.name));
    entries
}

fn on_disk(folder: &str) -> PathBuf {
    match folder.strip_prefix("~/").zip(std::env::home_dir()) {
        Some((rest, home)) => home.join(rest),
        None => Path::new(".").join(folder),
    }
}
