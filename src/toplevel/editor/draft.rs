//! A term as far as it has been typed: its tokens, its brackets, and what it still lacks.

use hornbill::editing::{Kind, Language, Span};

pub struct Draft<'l> {
    pub language: &'l Language,
    /// The lines that have been entered, and then the text being edited.
    pub text: String,
    /// Where the text being edited starts.
    pub start: usize,
    pub spans: Vec<Span>,
}

/// How the brackets pair up. Each is named by its index among the spans.
pub struct Brackets {
    pub partners: Vec<Option<usize>>,
    /// Those that the end of the text is inside, innermost last.
    pub open: Vec<usize>,
}

impl<'l> Draft<'l> {
    pub fn new(language: &'l Language, earlier: &str, edited: &str) -> Draft<'l> {
        let text = [earlier, edited].concat();
        Draft { language, spans: language.outline(&text), text, start: earlier.len() }
    }

    pub fn text_of(&self, span: &Span) -> &str {
        &self.text[span.range.clone()]
    }

    fn last_token(&self) -> Option<&Span> {
        self.spans.iter().rfind(|span| span.kind != Kind::Comment)
    }

    pub fn is_blank(&self) -> bool {
        self.last_token().is_none()
    }

    pub fn is_finished(&self) -> bool {
        self.last_token().is_some_and(|span| span.kind == Kind::End)
    }

    /// How much of the edited text it takes to reach the end of a line that finishes a term.
    pub fn first_entry_length(&self) -> usize {
        let mut is_finished = false;
        let mut previous_end = self.start;
        for span in self.spans.iter().filter(|span| span.range.start >= self.start) {
            if is_finished && let Some(gap) = self.text[previous_end..span.range.start].find('\n') {
                return previous_end + gap - self.start;
            }
            is_finished = span.kind == Kind::End || (is_finished && span.kind == Kind::Comment);
            previous_end = span.range.end;
        }
        let rest = if is_finished { self.text[previous_end..].find('\n') } else { None };
        rest.map_or(self.text.len(), |gap| previous_end + gap) - self.start
    }

    pub fn brackets(&self) -> Brackets {
        let (mut partners, mut open) = (vec![None; self.spans.len()], Vec::new());
        for (index, span) in self.spans.iter().enumerate() {
            let is_closed = |opening: &mut usize| {
                let pair = (self.text_of(&self.spans[*opening]), self.text_of(span));
                matches!(pair, ("(", ")") | ("[", "]") | ("{", "}"))
            };
            match span.kind {
                Kind::Open => open.push(index),
                Kind::Close => {
                    if let Some(opening) = open.pop_if(is_closed) {
                        (partners[opening], partners[index]) = (Some(index), Some(opening));
                    }
                }
                Kind::End => open.clear(),
                _ => {}
            }
        }
        Brackets { partners, open }
    }

    /// The name that touches the bracket at `index`, as that of a compound term does.
    pub fn functor(&self, index: usize) -> Option<&str> {
        let (name, bracket) = (&self.spans[index.checked_sub(1)?], self.spans.get(index)?);
        let touches = name.range.end == bracket.range.start && self.text_of(bracket) == "(";
        (touches && name.kind == Kind::Name).then(|| self.text_of(name))
    }

    /// Why the reader wants another line.
    pub fn lack(&self) -> Option<String> {
        let last = self.last_token()?;
        let opening = match (last.kind, self.brackets().open.last()) {
            (Kind::End, _) => return None,
            (Kind::OpenQuote, _) => format!("the quote {}", &self.text_of(last)[..1]),
            (Kind::OpenComment, _) => "the comment".to_owned(),
            (_, Some(&index)) => {
                [self.functor(index).unwrap_or_default(), self.text_of(&self.spans[index])].concat()
            }
            (_, None) => return Some("go on, or end with a full stop".to_owned()),
        };
        Some(format!("{opening} is still open"))
    }
}
