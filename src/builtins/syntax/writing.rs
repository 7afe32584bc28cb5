//! Writes terms to a machine's streams and to text, and reads the options for that.

use std::{fmt, io};

use super::options::TermOption;
use crate::builtins::args::Natural;
use crate::engine::{Machine, Raise};
use crate::stream::StreamId;
use crate::syntax::{Operator, ShownAttributes, WriteOptions, Writer, letter_name};
use crate::term::{AddressSet, Atom, Cell, Functor, Map, Set, atom};

/// What a list of write options asks for.
pub struct WriteRequest {
    pub options: WriteOptions,
    /// The one whose operators apply.
    pub module: Atom,
    /// The goal to try on each subterm, if there is any to try.
    pub portray: Option<Cell>,
}

/// Hands each chunk of text to a function, and keeps the error that stops it.
struct Sink<F> {
    accept: F,
    failure: Option<io::Error>,
}

impl<F: FnMut(&str) -> io::Result<()>> fmt::Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.failure = (self.accept)(text).err();
        if self.failure.is_some() { Err(fmt::Error) } else { Ok(()) }
    }
}

/// Where the text of a term goes.
enum Target<'t> {
    Stream(StreamId),
    Text(&'t mut String),
}

impl Machine {
    /// Writes `term` to an output stream that the running built-in has resolved.
    pub fn write_term_to(
        &mut self,
        stream: StreamId,
        term: Cell,
        options: &WriteOptions,
    ) -> Result<(), Raise> {
        self.write_term_in(atom::USER, stream, term, options)
    }

    pub(super) fn write_term_in(
        &mut self,
        module: Atom,
        stream: StreamId,
        term: Cell,
        options: &WriteOptions,
    ) -> Result<(), Raise> {
        let written = self.emit(module, term, options, Target::Stream(stream));
        written.map_err(|error| self.io_error(stream, "write", error))
    }

    pub fn term_text(&mut self, term: Cell, options: &WriteOptions) -> Result<String, Raise> {
        self.term_text_in(atom::USER, term, options)
    }

    /// The text of `term` with the operators of `module`.
    pub fn term_text_in(
        &mut self,
        module: Atom,
        term: Cell,
        options: &WriteOptions,
    ) -> Result<String, Raise> {
        let mut text = String::new();
        self.append_term(&mut text, module, term, options).map(|()| text)
    }

    /// Adds to `text` what `term_text_in` gives.
    pub fn append_term(
        &mut self,
        text: &mut String,
        module: Atom,
        term: Cell,
        options: &WriteOptions,
    ) -> Result<(), Raise> {
        if self.emit(module, term, options, Target::Text(text)).is_err() {
            self.poll()?;
            return Err(self.resource_error("memory"));
        }
        Ok(())
    }

    /// Shared subterms can make the text endless in effect, so signals and the memory limit stop it.
    fn emit(
        &mut self,
        module: Atom,
        term: Cell,
        options: &WriteOptions,
        mut target: Target,
    ) -> io::Result<()> {
        let dialect = self.dialect(module);
        let Machine { heap, atoms, syntax, streams, signals, limits, flags, .. } = self;
        let mut is_first_chunk = true;
        let accept = |chunk: &str| {
            if !std::mem::take(&mut is_first_chunk) && limits.is_due(signals) {
                return Err(io::ErrorKind::Interrupted.into());
            }
            match &mut target {
                Target::Stream(id) => {
                    streams.writer(*id).expect("a resolved output stream is open").write_str(chunk)
                }
                Target::Text(text) => {
                    if text.len() > flags.stack_limit / 2 || text.try_reserve(chunk.len()).is_err()
                    {
                        return Err(io::ErrorKind::OutOfMemory.into());
                    }
                    text.push_str(chunk);
                    Ok(())
                }
            }
        };
        let mut sink = Sink { accept, failure: None };
        let operators = dialect.operators(&syntax.operators);
        let writer = Writer { heap, atoms, operators, flags: dialect.flags, options };
        let written = writer.write(term, &mut sink);
        sink.failure.map_or(written.map_err(|_| io::ErrorKind::Other.into()), Err)
    }

    pub fn has_portray_hook(&self) -> bool {
        let hook = self.atoms.find("portray").map(|name| Functor::new(name, 1));
        let pred = hook.and_then(|functor| self.db.resolve(atom::USER, functor));
        pred.is_some_and(|pred| self.db[pred].clauses.count() > 0)
    }

    /// The goal that `print/1` tries on each subterm.
    fn portray_hook(&mut self) -> Option<Cell> {
        self.has_portray_hook().then(|| {
            let name = self.atom("portray");
            self.qualified(atom::USER, name)
        })
    }

    /// The options with which `write_canonical/1` writes `term`.
    pub fn canonical_options(&mut self, term: Cell) -> WriteOptions {
        let variable_names = if self.flags.iso { Map::default() } else { self.letter_names(term) };
        WriteOptions {
            quoted: true,
            ignore_ops: true,
            brace_terms: Some(false),
            quote_non_ascii: !self.flags.iso,
            variable_names,
            ..WriteOptions::default()
        }
    }

    /// `_` for each variable that occurs once, and `A`, `B`, ... for the others.
    fn letter_names(&mut self, term: Cell) -> Map<Cell, String> {
        let variables = self.heap.variables(term);
        if variables.is_empty() {
            return Map::default();
        }
        // A list cell shares its address with its head, which may be a variable.
        let (mut seen_variables, mut seen_compounds) = <(AddressSet, AddressSet)>::default();
        let is_met_again = |part: &Cell| {
            (part.is_var() && !seen_variables.insert(part.address()))
                || (part.is_compound() && !seen_compounds.insert(part.address()))
        };
        let met_again: Vec<Cell> = self.heap.subterms(term).filter(is_met_again).collect();
        let met_again = self.heap.list(&met_again);
        let repeated: Set<Cell> = self.heap.variables(met_again).into_iter().collect();
        let mut letters = (0..).map(letter_name);
        let name = |variable| {
            let letter = if repeated.contains(&variable) { letters.next() } else { None };
            (variable, letter.unwrap_or_else(|| "_".into()))
        };
        variables.into_iter().map(name).collect()
    }

    pub fn write_request(&mut self, list: Cell) -> Result<WriteRequest, Raise> {
        let options = WriteOptions { unicode_escapes: true, ..WriteOptions::default() };
        let mut request = WriteRequest { options, module: atom::USER, portray: None };
        for option in TermOption::all_in(self, list, "write_option")? {
            request.apply(self, &option)?;
        }
        Ok(request)
    }
}

impl WriteRequest {
    fn apply(&mut self, m: &mut Machine, option: &TermOption) -> Result<(), Raise> {
        let options = &mut self.options;
        match &*option.name {
            "quoted" => options.quoted = option.switch(m)?,
            "ignore_ops" => options.ignore_ops = option.switch(m)?,
            "numbervars" => options.numbervars = option.switch(m)?,
            "variable_names" => options.variable_names = variable_names(m, option)?,
            "dotlists" => options.dotlists = option.switch(m)?,
            "no_lists" => options.no_lists = option.switch(m)?,
            "brace_terms" => options.brace_terms = option.switch(m)?.then_some(true),
            "quote_non_ascii" => options.quote_non_ascii = option.switch(m)?,
            "character_escapes_unicode" => options.unicode_escapes = option.switch(m)?,
            "fullstop" => options.fullstop = option.switch(m)?,
            "nl" => options.newline = option.switch(m)?,
            "module" => self.module = option.read(m)?,
            // These change nothing: cycles always get a finite form, and there are no blobs.
            "cycles" => drop(option.switch(m)?),
            "blobs" => option.choice(m, &[("default", ()), ("portray", ())])?,

            "partial" if option.switch(m)? => return Err(option.invalid(m)),
            "character_escapes" if !option.switch(m)? => return Err(option.invalid(m)),
            "back_quotes" | "float_format" => return Err(option.invalid(m)),
            "max_depth" => {
                let Natural(depth) = option.read(m)?;
                options.max_depth = u32::try_from(depth).unwrap_or(0);
            }
            "priority" => {
                let priority = u16::try_from(option.read::<i64>(m)?).ok();
                let priority = priority.filter(|&priority| priority <= Operator::MAX_PRIORITY);
                options.priority = priority.ok_or_else(|| option.invalid(m))?;
            }
            "spacing" => {
                let choices = [("standard", false), ("next_argument", true)];
                options.spaced_arguments = option.choice(m, &choices)?;
            }
            "attributes" => options.attributes = option.choice(m, ATTRIBUTE_MODES)?,
            "portray" | "portrayed" => {
                let is_on = option.switch(m)?;
                options.numbervars |= is_on;
                self.portray = if is_on { m.portray_hook() } else { None };
            }
            "portray_goal" => {
                let goal = m.qualified(m.context_module(), option.value);
                self.portray = Some(m.term("$portray_goal", &[goal]));
            }
            "$verbatim" => options.verbatim = Some(option.read(m)?),
            _ => option.unknown(m)?,
        }
        Ok(())
    }
}

const ATTRIBUTE_MODES: &[(&str, ShownAttributes)] = &[
    ("ignore", ShownAttributes::Nothing),
    ("dots", ShownAttributes::Dots),
    ("write", ShownAttributes::All),
    ("portray", ShownAttributes::Dots),
];

/// The first name of each variable in a list of `Name = Variable`. ISO 7.10.4.
fn variable_names(m: &mut Machine, option: &TermOption) -> Result<Map<Cell, String>, Raise> {
    let (pairs, tail) = m.heap.list_items(option.value);
    let mut names = Map::default();
    for pair in pairs {
        let parts = m.heap.match_compound(pair, atom::EQUALS);
        if pair.is_var() || parts.is_some_and(|[name, _]| name.is_var()) {
            return Err(m.instantiation_error());
        }
        let named = parts.and_then(|[name, value]| Some((name.as_atom()?, value)));
        let (name, value) = named.ok_or_else(|| option.invalid(m))?;
        if value.is_var() {
            names.entry(value).or_insert_with(|| m.atoms.text(name).to_owned());
        }
    }
    match tail {
        Cell::NIL => Ok(names),
        _ if tail.is_var() => Err(m.instantiation_error()),
        _ => Err(option.invalid(m)),
    }
}
