//! Expected text with wildcards: `[..]` is any text within a line, and the line `...` any lines.

use super::Verdict;

const CONTEXT_LINES: usize = 8;

/// On a mismatch, shows both texts from the furthest line that matching reached.
pub fn compare(expected: &str, actual: &str) -> Verdict {
    let expected: Vec<&str> = expected.split('\n').collect();
    let actual: Vec<&str> = actual.split('\n').collect();
    let mut furthest = (0, 0);
    if match_lines(&expected, &actual, (0, 0), &mut furthest) {
        return Ok(());
    }
    let excerpt = |lines: &[&str], first: usize| {
        let line = |(index, line)| format!("{} {line}\n", if index == first { '>' } else { ' ' });
        let shown = lines.iter().enumerate().skip(first.saturating_sub(2)).take(CONTEXT_LINES);
        shown.map(line).collect::<String>()
    };
    let (wanted, got) = (excerpt(&expected, furthest.0), excerpt(&actual, furthest.1));
    Err(format!("expected:\n{wanted}got, at line {}:\n{got}", furthest.1 + 1))
}

fn match_lines(
    expected: &[&str],
    actual: &[&str],
    (mut wanted, mut got): (usize, usize),
    furthest: &mut (usize, usize),
) -> bool {
    loop {
        if wanted > furthest.0 {
            *furthest = (wanted, got);
        }
        match (expected.get(wanted), actual.get(got)) {
            (None, None) => return true,
            (Some(&"..."), _) => {
                let mut starts = got..=actual.len();
                return starts
                    .any(|got| match_lines(expected, actual, (wanted + 1, got), furthest));
            }
            (Some(pattern), Some(line)) if match_line(pattern, line) => {
                (wanted, got) = (wanted + 1, got + 1);
            }
            _ => return false,
        }
    }
}

fn match_line(pattern: &str, line: &str) -> bool {
    let Some((start, rest)) = pattern.split_once("[..]") else { return pattern == line };
    line.strip_prefix(start).is_some_and(|line| {
        (0..=line.len()).filter_map(|skipped| line.get(skipped..)).any(|end| match_line(rest, end))
    })
}

#[test]
fn wildcards_match_only_what_they_stand_for() {
    for (expected, actual, is_match) in [
        ("a[..]c\n", "abbc\n", true),
        ("a[..]c\n", "ab\nc\n", false),
        ("a\n...\nd\n", "a\nb\nc\nd\n", true),
        ("a\n...\nd\n", "a\nd\n", true),
        ("a\n...\nd\n", "a\nb\n", false),
        ("a\n", "a", false),
        ("", "a\n", false),
    ] {
        assert_eq!(compare(expected, actual).is_ok(), is_match, "{expected:?} {actual:?}");
    }
}
