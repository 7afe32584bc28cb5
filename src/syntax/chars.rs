//! The classes of characters, for all of Unicode.

#[inline]
pub fn is_layout(character: char) -> bool {
    // A byte-order mark in the middle of a text is what concatenating files leaves behind.
    character.is_whitespace() || character == '\u{feff}'
}

#[inline]
pub fn is_alphanumeric(character: char) -> bool {
    unicode_ident::is_xid_continue(character) && !is_invisible(character)
}

pub fn starts_variable(character: char) -> bool {
    character == '_' || (character.is_uppercase() && unicode_ident::is_xid_start(character))
}

pub fn starts_name(character: char) -> bool {
    unicode_ident::is_xid_start(character) && !character.is_uppercase()
}

#[inline]
pub fn is_symbol(character: char) -> bool {
    match character {
        '#' | '$' | '&' | '*' | '+' | '-' | '.' | '/' | ':' => true,
        '<' | '=' | '>' | '?' | '@' | '^' | '~' | '\\' => true,
        '\0'..='\x7f' => false,
        _ => !(is_alphanumeric(character) || is_invisible(character) || is_curly_quote(character)),
    }
}

pub fn is_curly_quote(character: char) -> bool {
    matches!(character, '\u{2018}'..='\u{201f}')
}

/// Controls, format characters, private use, and every kind of layout but the space.
#[inline]
pub fn is_invisible(character: char) -> bool {
    match character {
        ' '..='~' => false,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => true,
        '\u{2060}'..='\u{206f}' | '\u{e000}'..='\u{f8ff}' | '\u{fff0}'..='\u{fffb}' => true,
        '\u{fffe}' | '\u{ffff}' | '\u{e0000}'..='\u{e00ff}' | '\u{e01f0}'.. => true,
        _ => character.is_control() || is_layout(character),
    }
}

/// The length in bytes of the run of characters in `class` that starts `text`.
pub fn span(text: &str, class: impl Fn(char) -> bool) -> usize {
    text.find(|character| !class(character)).unwrap_or(text.len())
}
