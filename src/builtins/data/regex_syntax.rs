//! Rewrites a PCRE pattern for `fancy-regex`, where the two read the same text differently.

const WORD: &str = "0-9A-Za-z_";
const SPACE: &str = r"\t-\r\x20";
/// The other place where PCRE's dollar matches.
pub const FINAL_LINE_END: &str = r"|(?=\n\z)";

/// `unicode_classes` lets `\d`, `\w` and `\s` match beyond ASCII.
pub fn translate(pattern: &str, unicode_classes: bool) -> String {
    let mut translator = Translator { rest: pattern, out: String::new(), unicode_classes };
    while let Some(c) = translator.next() {
        match c {
            '\\' => translator.escape(),
            '[' => translator.class(),
            '$' => translator.out.extend(["(?:$", FINAL_LINE_END, ")"]),
            _ => translator.out.push(c),
        }
    }
    translator.out
}

struct Translator<'p> {
    rest: &'p str,
    out: String,
    unicode_classes: bool,
}

impl Translator<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn take(&mut self, wanted: char) -> bool {
        self.rest.starts_with(wanted) && self.next().is_some()
    }

    fn literal(&mut self, c: char) {
        self.out.push_str(&format!(r"\x{{{:x}}}", u32::from(c)));
    }

    /// What follows a backslash. Classes may nest, so this serves inside one too.
    fn escape(&mut self) {
        let Some(c) = self.next() else { return self.out.push('\\') };
        let members = match c.to_ascii_lowercase() {
            'd' if !self.unicode_classes => "0-9",
            'w' if !self.unicode_classes => WORD,
            's' if !self.unicode_classes => SPACE,
            'h' => r"\t\p{Zs}",
            'v' => r"\n-\r\x{85}\x{2028}\x{2029}",
            _ if c == 'Q' => {
                let (quoted, rest) = self.rest.split_once(r"\E").unwrap_or((self.rest, ""));
                self.rest = rest;
                return quoted.chars().for_each(|c| self.literal(c));
            }
            // `\0` would be a back-reference.
            '0' => {
                let length =
                    self.rest.bytes().take(2).take_while(|b| (b'0'..=b'7').contains(b)).count();
                let (digits, rest) = self.rest.split_at(length);
                self.rest = rest;
                return self.literal(u8::from_str_radix(digits, 8).unwrap_or(0).into());
            }
            // `\<` and `\>` would be word boundaries.
            _ if !c.is_ascii_alphanumeric() => return self.literal(c),
            _ => return self.out.extend(['\\', c]),
        };
        let negation = if c.is_ascii_uppercase() { "^" } else { "" };
        self.out.push_str(&format!("[{negation}{members}]"));
    }

    /// What follows an opening bracket. PCRE has no nested classes and no set operators.
    fn class(&mut self) {
        self.out.push('[');
        if self.take('^') {
            self.out.push('^');
        }
        let mut may_start_range = self.take(']');
        if may_start_range {
            self.literal(']');
        }
        let mut ends_range = false;
        while let Some(c) = self.next() {
            let named = self.rest.strip_prefix(':').and_then(|rest| rest.split_once(":]"));
            let is_range = c == '-' && may_start_range && !self.rest.starts_with(']');
            match (c, named) {
                (']', _) => return self.out.push(']'),
                ('[', Some((name, rest))) if !name.contains(']') => {
                    self.out.push_str(&format!("[:{name}:]"));
                    self.rest = rest;
                }
                ('\\', _) => self.escape(),
                _ if is_range || c.is_alphanumeric() || matches!(c, '{' | '}') => self.out.push(c),
                _ => self.literal(c),
            }
            may_start_range = !is_range && !ends_range && !self.out.ends_with(']');
            ends_range = is_range;
        }
    }
}
