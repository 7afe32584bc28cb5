//! Writes a term, from a stack of the steps that remain.
//!
//! A cyclic term is written as `@(Template, [S_1=Value, ...])`, unless a depth limit cuts it short.

use std::fmt::{self, Write};

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use super::notation::Notation;
use super::output::{self, KeepOff, Output};
use super::{Operator, OperatorScope, ShownAttributes, SyntaxFlags, WriteOptions, number_text};
use crate::term::{Atom, Atoms, Cell, Heap, Map, Number, Tag, View, atom, unseeded_map};

/// All that writing a term needs.
#[derive(Clone, Copy)]
pub struct Writer<'w> {
    pub heap: &'w Heap,
    pub atoms: &'w Atoms,
    pub operators: OperatorScope<'w>,
    pub flags: SyntaxFlags,
    pub options: &'w WriteOptions,
}

impl Writer<'_> {
    /// Sends the text to `sink` in chunks, and stops as soon as that fails.
    pub fn write(self, term: Cell, sink: &mut dyn Write) -> fmt::Result {
        let mut job = Job {
            writer: self,
            output: Output::new(sink),
            steps: Vec::with_capacity(8),
            cycles: unseeded_map(),
        };
        job.start(self.heap.deref(term));
        while let Some(step) = job.steps.pop() {
            job.perform(step);
            job.output.flush_if_full()?;
        }
        if self.options.fullstop {
            job.output.token(".");
        }
        if self.options.newline || self.options.fullstop {
            job.output.raw(if self.options.newline { "\n" } else { " " });
        }
        job.output.flush()
    }
}

/// Where a term stands.
#[derive(Clone, Copy)]
struct Slot {
    /// The highest priority that needs no brackets.
    limit: u16,
    is_operand: bool,
    /// From 1.
    depth: u32,
}

impl Slot {
    fn argument(depth: u32) -> Slot {
        Slot { limit: Operator::ARGUMENT_PRIORITY, is_operand: false, depth }
    }

    fn operand(limit: u16, depth: u32) -> Slot {
        Slot { limit, is_operand: true, depth }
    }
}

enum Step<'w> {
    Term(Cell, Slot),
    /// The value of a term at which a cycle was cut.
    CycleValue(Cell),
    Mark(char),
    Comma,
    Infix(Atom),
    Postfix(Atom),
    /// Those after the first, and the closing bracket.
    Arguments(&'w [Cell], u32),
    /// Keys and values, and the closing brace.
    Pairs(&'w [Cell], u32),
    /// What follows an element at this depth, and the closing bracket.
    ListTail(Cell, u32),
    /// What follows the dot of `Dict.key`.
    Key(Cell, u32),
}

struct Job<'w, 's> {
    writer: Writer<'w>,
    output: Output<'s>,
    steps: Vec<Step<'w>>,
    /// The terms at which cycles are cut, each with its number.
    cycles: Map<Cell, usize>,
}

impl<'w> Job<'w, '_> {
    fn start(&mut self, term: Cell) {
        let Writer { heap, options, .. } = self.writer;
        if !term.is_compound() || options.max_depth > 0 || heap.is_acyclic(term) {
            let slot = Slot { limit: options.priority, is_operand: options.is_operand, depth: 1 };
            return self.term(term, slot);
        }
        let entries = heap.cycle_entries(term);
        self.cycles = entries.iter().copied().zip(1..).collect();
        self.output.raw("@(");
        self.steps.extend([Step::Mark(')'), Step::Mark(']')]);
        for (index, &entry) in entries.iter().enumerate().rev() {
            self.steps.push(Step::CycleValue(entry));
            self.steps.push(if index == 0 { Step::Mark('[') } else { Step::Comma });
        }
        self.steps.extend([Step::Comma, Step::Term(term, Slot::argument(1))]);
    }

    fn perform(&mut self, step: Step<'w>) {
        match step {
            Step::Term(term, slot) => self.term(term, slot),
            Step::CycleValue(term) => {
                self.term(term, Slot::argument(1));
                self.output.mark('=');
                self.compound(term, Slot::operand(699, 1));
            }
            Step::Mark(mark) => self.output.mark(mark),
            Step::Comma => self.separator(','),
            Step::Infix(name) => self.infix(name),
            Step::Postfix(name) => drop(self.name(name)),
            Step::Arguments([], _) => self.output.mark(')'),
            Step::Arguments([next, rest @ ..], depth) => {
                self.separator(',');
                self.steps.push(Step::Arguments(rest, depth));
                self.term(*next, Slot::argument(depth));
            }
            Step::Pairs(pairs, depth) => self.pairs(pairs, depth),
            Step::ListTail(tail, depth) => self.list_tail(tail, depth),
            Step::Key(key, depth) => self.key(key, depth),
        }
    }

    fn separator(&mut self, mark: char) {
        self.output.mark(mark);
        if self.writer.options.spaced_arguments {
            self.output.mark(' ');
        }
    }

    fn is_too_deep(&self, depth: u32) -> bool {
        self.writer.options.max_depth > 0 && depth > self.writer.options.max_depth
    }

    fn is_cut(&self, term: Cell) -> bool {
        !self.cycles.is_empty() && self.cycles.contains_key(&term)
    }

    /// Writes the start of a term, and leaves steps for its parts.
    fn term(&mut self, term: Cell, slot: Slot) {
        let Writer { heap, flags, options, .. } = self.writer;
        let term = heap.deref(term);
        if self.is_too_deep(slot.depth) {
            return self.token("...");
        }
        if let Some(value) = term.as_int() {
            return self.token(itoa::Buffer::new().format(value));
        }
        match heap.view(term) {
            View::Compound(..) if self.is_cut(term) => {
                self.token(&format!("S_{}", self.cycles[&term]));
            }
            View::Compound(..) => self.compound(term, slot),
            View::Atom(name) => self.atom(name, slot),
            View::Var(variable) => self.variable(variable, slot.depth),
            View::Number(number) => self.number(number),
            View::String(text) if options.quoted => {
                self.token(&output::quote(text, '"', flags, options.unicode_escapes));
            }
            View::String(text) => self.token(text),
            View::Handle(handle) => {
                self.token(&format!("<{}>({:#x})", handle.kind.name(), handle.id));
            }
        }
    }

    /// The digits of a huge integer take seconds, so a thread works them out while the sink is
    /// given the chance to refuse more.
    fn number(&mut self, number: Number) {
        const QUICK_WORDS: usize = 1 << 13;
        let flags = self.writer.flags;
        if !matches!(&number, Number::Big(big) if big.as_sign_words().1.len() > QUICK_WORDS) {
            return self.token(&number_text(&number, flags));
        }
        let ((sender, receiver), copy) = (mpsc::channel(), number.clone());
        drop(std::thread::Builder::new().spawn(move || sender.send(number_text(&copy, flags))));
        while self.output.flush().is_ok() {
            match receiver.recv_timeout(Duration::from_millis(10)) {
                Ok(digits) => return self.token(&digits),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    return self.token(&number_text(&number, flags));
                }
            }
        }
    }

    fn token(&mut self, text: &str) {
        self.output.token(text);
    }

    /// Writes an atom, and says whether it took a space before it.
    fn name(&mut self, name: Atom) -> bool {
        let Writer { atoms, flags, options, .. } = self.writer;
        let text = atoms.text(name);
        let is_foreign = options.quote_non_ascii && text.contains(|c| c > '\u{ff}');
        if options.quoted && (is_foreign || output::needs_quotes(text)) {
            self.output.token(&output::quote(text, '\'', flags, options.unicode_escapes))
        } else {
            self.output.token(text)
        }
    }

    fn atom(&mut self, name: Atom, slot: Slot) {
        if slot.is_operand && self.writer.operators.roles(name).is_operator() {
            self.open_bracket();
        }
        self.name(name);
    }

    fn open_bracket(&mut self) {
        self.token("(");
        self.steps.push(Step::Mark(')'));
    }

    fn variable(&mut self, variable: Cell, depth: u32) {
        let Writer { heap, options, .. } = self.writer;
        match options.variable_names.get(&variable) {
            Some(name) => self.token(name),
            None => self.token(&format!("_{}", variable.address())),
        }
        if !variable.has_tag(Tag::AttVar) || options.attributes == ShownAttributes::Nothing {
            return;
        }
        // Attributes often hold their own variable, so only those that hold none are shown.
        let attributes = heap.get(variable.address() + 1);
        let is_finite = || {
            heap.is_acyclic(attributes)
                && !heap.subterms(attributes).any(|part| part.has_tag(Tag::AttVar))
        };
        if options.attributes == ShownAttributes::All && is_finite() {
            self.output.mark('{');
            self.steps.extend([Step::Mark('}'), Step::Term(attributes, Slot::argument(depth))]);
        } else {
            self.output.raw("{...}");
        }
    }

    fn compound(&mut self, term: Cell, slot: Slot) {
        let heap = self.writer.heap;
        let (name, args) = (heap.open(term).0.name(), heap.args(term));
        let depth = slot.depth.saturating_add(1);
        let notation = self.writer.notation(term);
        if notation.priority() > slot.limit {
            self.open_bracket();
        }
        match notation {
            Notation::Canonical => self.canonical(term, depth),
            Notation::Text(text) => self.token(&text),
            Notation::List => {
                self.token("[");
                self.steps.push(Step::ListTail(args[1], depth));
                self.steps.push(Step::Term(args[0], Slot::argument(depth)));
            }
            Notation::Curly => {
                self.token("{");
                let inside = Slot { limit: Operator::MAX_PRIORITY, is_operand: false, depth };
                self.steps.extend([Step::Mark('}'), Step::Term(args[0], inside)]);
            }
            Notation::Prefix(operator) => self.prefix(name, operator, args[0], depth),
            Notation::Infix(operator) => {
                self.right_operand(args[1], operator, depth);
                self.steps.push(Step::Infix(name));
                self.left_operand(args[0], operator, depth);
            }
            Notation::Postfix(operator) => {
                self.steps.push(Step::Postfix(name));
                self.left_operand(args[0], operator, depth);
            }
            Notation::Dict => {
                self.steps.extend([Step::Pairs(&args[1..], depth), Step::Mark('{')]);
                self.steps.push(Step::Term(args[0], Slot::argument(slot.depth)));
            }
            Notation::DictAccess => {
                self.steps.push(Step::Key(args[1], depth));
                self.left_operand(args[0], Operator::DICT_ACCESS, depth);
            }
        }
    }

    fn canonical(&mut self, term: Cell, depth: u32) {
        let Writer { heap, options, .. } = self.writer;
        if options.dotlists && term.has_tag(Tag::List) {
            self.token(".");
        } else {
            self.name(heap.open(term).0.name());
        }
        self.output.mark('(');
        match heap.args(term) {
            [] => self.output.mark(')'),
            [first, rest @ ..] => {
                self.steps.push(Step::Arguments(rest, depth));
                self.steps.push(Step::Term(*first, Slot::argument(depth)));
            }
        }
    }

    fn prefix(&mut self, name: Atom, operator: Operator, operand: Cell, depth: u32) {
        let flags = self.writer.flags;
        self.name(name);
        let is_minus = name == atom::MINUS;
        self.output.keep_off =
            KeepOff { bracket: true, brace: flags.extended_terms, digit: is_minus };
        if is_minus && flags.detached_minus && self.may_start_with_numeral(operand) {
            self.open_bracket();
            self.steps.push(Step::Term(operand, Slot::operand(Operator::MAX_PRIORITY, depth)));
        } else {
            self.right_operand(operand, operator, depth);
        }
    }

    /// Whether the standard puts `term` in brackets after a minus sign (ISO 7.10.5).
    fn may_start_with_numeral(&self, term: Cell) -> bool {
        match self.writer.heap.as_number(term) {
            Some(number) => match number {
                Number::Float(_) => !number_text(&number, self.writer.flags).starts_with('-'),
                _ => number.compare(&Number::Int(0)).is_some_and(|order| order.is_ge()),
            },
            None => matches!(self.writer.notation(term), Notation::Infix(_) | Notation::Postfix(_)),
        }
    }

    /// An operand that is open to the right would take in an `operator` of its own priority, so it
    /// gets brackets even where its priority is allowed.
    fn left_operand(&mut self, operand: Cell, operator: Operator, depth: u32) {
        let is_open = !self.writer.flags.ties_group_left
            && operator.left_limit() == operator.priority
            && matches!(self.writer.notation(operand),
                Notation::Prefix(inner) | Notation::Infix(inner)
                    if inner.right_limit() >= operator.priority);
        let limit = operator.left_limit() - u16::from(is_open);
        self.steps.push(Step::Term(operand, Slot::operand(limit, depth)));
    }

    /// Where ties group to the left, it is an operand open to the left that would take in `operator`.
    /// It gets brackets if the text is meant to be read back.
    fn right_operand(&mut self, operand: Cell, operator: Operator, depth: u32) {
        let is_open = self.writer.flags.ties_group_left
            && self.writer.options.quoted
            && operator.right_limit() == operator.priority
            && matches!(self.writer.notation(operand),
                Notation::Postfix(inner) | Notation::Infix(inner)
                    if inner.left_limit() >= operator.priority);
        let limit = operator.right_limit() - u16::from(is_open);
        self.steps.push(Step::Term(operand, Slot::operand(limit, depth)));
    }

    /// An operator that needs a space before it gets one after it too.
    fn infix(&mut self, name: Atom) {
        match name {
            atom::COMMA => self.separator(','),
            atom::BAR => self.separator('|'),
            _ => {
                let is_word = self.writer.atoms.text(name).starts_with(char::is_alphabetic);
                if self.name(name) && (is_word || !self.writer.flags.standard_output) {
                    self.output.mark(' ');
                }
            }
        }
    }

    fn list_tail(&mut self, tail: Cell, depth: u32) {
        let heap = self.writer.heap;
        let (tail, depth) = (heap.deref(tail), depth.saturating_add(1));
        match heap.uncons(tail) {
            _ if tail == Cell::NIL => self.output.mark(']'),
            Some((head, rest)) if !self.is_too_deep(depth) && !self.is_cut(tail) => {
                self.separator(',');
                self.steps.push(Step::ListTail(rest, depth));
                self.term(head, Slot::argument(depth));
            }
            _ => {
                self.output.mark('|');
                self.steps.push(Step::Mark(']'));
                self.term(tail, Slot::argument(depth));
            }
        }
    }

    fn pairs(&mut self, pairs: &'w [Cell], depth: u32) {
        let [key, value, rest @ ..] = pairs else { return self.output.mark('}') };
        self.term(*key, Slot::argument(1));
        self.token(":");
        self.output.keep_off.bracket = true;
        self.steps.push(Step::Pairs(rest, depth));
        if !rest.is_empty() {
            self.steps.push(Step::Comma);
        }
        self.steps.push(Step::Term(*value, Slot { limit: 599, is_operand: false, depth }));
    }

    fn key(&mut self, key: Cell, depth: u32) {
        self.output.mark('.');
        match self.writer.notation(key) {
            Notation::Prefix(_) | Notation::Infix(_) | Notation::Postfix(_)
                if !self.is_cut(self.writer.heap.deref(key)) && !self.is_too_deep(depth) =>
            {
                self.canonical(self.writer.heap.deref(key), depth.saturating_add(1));
            }
            _ => self.term(key, Slot::argument(depth)),
        }
    }
}
