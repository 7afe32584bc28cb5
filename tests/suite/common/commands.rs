//! Cases that are a title, a command and sections of text, as `cli.rs` shows.

use super::{files, read};

#[derive(Default)]
pub struct Case {
    pub command: String,
    /// Each heading with its text.
    pub sections: Vec<(String, String)>,
}

impl Case {
    /// Each with its name.
    pub fn all_in(folder: &str) -> Vec<(String, Case)> {
        files(folder, "txt").iter().flat_map(|(name, file)| parse(name, &read(file))).collect()
    }
}

fn parse(name: &str, text: &str) -> Vec<(String, Case)> {
    let parse_case = |text: &str| {
        let mut lines = text.trim_end_matches('\n').lines();
        let title = format!("{name}: {}", lines.next().unwrap());
        let command = lines.next().and_then(|line| line.strip_prefix("$ "));
        let command = command.unwrap_or_else(|| panic!("{title}: no command")).to_owned();
        let mut case = Case { command, ..Case::default() };
        for line in lines {
            match (line.strip_prefix("--- "), case.sections.last_mut()) {
                (Some(heading), _) => case.sections.push((heading.to_owned(), String::new())),
                (None, Some((_, text))) => text.extend([line, "\n"]),
                (None, None) => panic!("{title}: text outside a section"),
            }
        }
        (title, case)
    };
    format!("\n{text}").split("\n=== ").skip(1).map(parse_case).collect()
}
