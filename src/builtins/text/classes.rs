//! The classes and the cases of characters, for all of Unicode and in no locale.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The upper case of `character`, if that is one character.
#[inline]
pub fn to_upper(character: char) -> char {
    if character.is_ascii() {
        return character.to_ascii_uppercase();
    }
    let mut upper = character.to_uppercase();
    if upper.len() == 1 { upper.next().unwrap_or(character) } else { character }
}

#[inline]
pub fn to_lower(character: char) -> char {
    if character.is_ascii() {
        return character.to_ascii_lowercase();
    }
    character.to_lowercase().next().unwrap_or(character)
}

pub fn is_upper(character: char) -> bool {
    character.is_uppercase() || to_lower(character) != character
}

pub fn is_lower(character: char) -> bool {
    character.is_lowercase() || to_upper(character) != character
}

/// Letters, and the digits of other scripts, which `digit` leaves out.
pub fn is_alpha(character: char) -> bool {
    character.is_alphabetic() || (!character.is_ascii() && is_decimal(character))
}

pub fn is_alnum(character: char) -> bool {
    character.is_ascii_digit() || is_alpha(character)
}

pub fn is_decimal(character: char) -> bool {
    character.is_numeric() && character.general_category() == GeneralCategory::DecimalNumber
}

/// Unicode lays out each set of digits in order from zero.
pub fn decimal_weight(character: char) -> Option<u32> {
    let run = ('\0'..=character).rev().take_while(|&earlier| is_decimal(earlier)).count() as u32;
    Some(run.checked_sub(1)? % 10)
}

/// White space at which a line may break.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

pub fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}' | '\u{2029}')
}

pub fn is_printable(character: char) -> bool {
    !is_control(character)
        && (character.is_ascii() || character.general_category() != GeneralCategory::Unassigned)
}

pub fn is_graphic(character: char) -> bool {
    is_printable(character) && !is_space(character)
}

pub fn is_punctuation(character: char) -> bool {
    !is_alnum(character) && is_graphic(character)
}
