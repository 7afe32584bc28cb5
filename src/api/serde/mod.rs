//! Terms as a serde format. `docs/embedding.md` has the table of what becomes what.

mod decode;
mod encode;

use std::fmt::Display;

use super::Error;

/// Serde recurses, so values nest no deeper than this. The length of a list is not depth.
const MAX_DEPTH: usize = 128;

/// Keeps serde's traits off the public error type.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Fault(String);

impl serde::de::Error for Fault {
    fn custom<T: Display>(message: T) -> Fault {
        Fault(message.to_string())
    }
}

impl serde::ser::Error for Fault {
    fn custom<T: Display>(message: T) -> Fault {
        Fault(message.to_string())
    }
}

impl Fault {
    fn into_error(self) -> Error {
        Error::Conversion(self.0)
    }
}

fn deeper(depth: usize) -> Result<usize, Fault> {
    if depth < MAX_DEPTH {
        Ok(depth + 1)
    } else {
        Err(Fault(format!("nested over {MAX_DEPTH} deep")))
    }
}

/// `NotFound` is `not_found` in Prolog, and `HTTPError` is `http_error`.
fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut snake = String::new();
    for (index, letter) in letters.iter().enumerate() {
        let ends_word = |last: &char| {
            let is_followed_by_word = letters.get(index + 1).is_some_and(|c| c.is_lowercase());
            last.is_alphanumeric() && (!last.is_uppercase() || is_followed_by_word)
        };
        if letter.is_uppercase() && letters[..index].last().is_some_and(ends_word) {
            snake.push('_');
        }
        snake.extend(letter.to_lowercase());
    }
    snake
}
