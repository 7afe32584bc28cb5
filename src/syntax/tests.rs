//! Properties of the reader and the writer together. The cases are in `tests/prolog`.

use std::io;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::term::{Atoms, Cell, Heap, Number, atom};

const NAMES: &[&str] = &[
    "a", "f", "e", "r", "x1", "-", "+", "*", "=", ":-", "\\+", ",", "|", ";", "!", ".", "[]", "{}",
    "", " ", "A", "_", "1", "mod", "dynamic", "$", "/*", "%", "'", "\\", "a.b", "é", "→", "\n",
    "\u{0}", "\u{a0}", "“", "$VAR", "$dot", ":",
];
const SPECIFIERS: &[&str] = &["fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"];

#[derive(Clone, Debug)]
enum Tree {
    Var(usize),
    Atom(&'static str),
    Number(Number),
    String(String),
    Compound(&'static str, Vec<Tree>),
}

fn trees() -> impl Strategy<Value = Tree> {
    let finite = any::<f64>().prop_filter("finite", |value| value.is_finite());
    let leaf = prop_oneof![
        2 => (0..3usize).prop_map(Tree::Var),
        6 => select(NAMES).prop_map(Tree::Atom),
        4 => (-2..3i64).prop_map(|value| Tree::Number(Number::Int(value))),
        1 => any::<i64>().prop_map(|value| Tree::Number(Number::Int(value))),
        1 => finite.prop_map(|value| Tree::Number(Number::Float(value))),
        1 => prop::collection::vec(any::<char>(), 0..4).prop_map(|text| Tree::String(text.into_iter().collect())),
    ];
    leaf.prop_recursive(5, 40, 2, |inner| {
        (select(NAMES), prop::collection::vec(inner, 1..3))
            .prop_map(|(name, args)| Tree::Compound(name, args))
    })
}

type Definition = (u16, &'static str, &'static str);

fn definitions() -> impl Strategy<Value = Vec<Definition>> {
    let priorities = select(&[0, 1, 100, 200, 500, 700, 999, 1000, 1200][..]);
    prop::collection::vec((priorities, select(SPECIFIERS), select(NAMES)), 0..30)
}

/// Gives a text one character at a time, and counts how many it has given.
struct Trickle<'t> {
    text: TextSource<'t>,
    arrived: usize,
}

impl Source for Trickle<'_> {
    fn buffered(&self) -> &str {
        &self.text.buffered()[..self.arrived]
    }

    fn fill(&mut self) -> io::Result<bool> {
        let next = self.text.buffered()[self.arrived..].chars().next();
        self.arrived += next.map_or(0, char::len_utf8);
        Ok(next.is_some())
    }

    fn consume(&mut self, bytes: usize) {
        self.text.consume(bytes);
        self.arrived -= bytes;
    }

    fn place(&self) -> Place {
        self.text.place()
    }
}

struct World {
    heap: Heap,
    atoms: Atoms,
    operators: Operators,
    iso: bool,
}

impl World {
    fn new(iso: bool, definitions: &[Definition]) -> World {
        let mut atoms = Atoms::default();
        let mut operators = Operators::new(&mut atoms);
        for &(priority, specifier, name) in definitions {
            let specifier = Specifier::from_name(specifier).unwrap();
            let name = atoms.intern(name);
            let roles = operators.scope([atom::USER; 6], iso).roles(name);
            let clashes = match specifier.fixity() {
                Fixity::Prefix => false,
                Fixity::Infix => roles.postfix.is_some(),
                Fixity::Postfix => roles.infix.is_some(),
            };
            let is_special = [atom::COMMA, atom::BAR, atom::NIL, atom::CURLY].contains(&name);
            if !(is_special || (iso && clashes)) {
                operators.define(&mut atoms, atom::USER, name, Operator { priority, specifier });
            }
        }
        World { heap: Heap::default(), atoms, operators, iso }
    }

    fn build(&mut self, tree: &Tree, variables: &[Cell]) -> Cell {
        match tree {
            Tree::Var(index) => variables[*index],
            Tree::Atom(name) => self.atoms.intern(name).into(),
            Tree::Number(number) => self.heap.number(number),
            Tree::String(text) if self.iso => self.atoms.intern(text).into(),
            Tree::String(text) => self.heap.string(text),
            Tree::Compound(name, args) => {
                let args: Vec<Cell> = args.iter().map(|arg| self.build(arg, variables)).collect();
                self.heap.compound(self.atoms.intern(name), &args)
            }
        }
    }

    /// With the variables named in order, so that variants give the same text.
    fn write(&self, term: Cell, ignore_ops: bool) -> String {
        let variables = self.heap.variables(term).into_iter();
        let variable_names = variables.zip((0..).map(letter_name)).collect();
        let base = WriteOptions { quoted: true, fullstop: true, ..WriteOptions::default() };
        let options = &WriteOptions { ignore_ops, no_lists: ignore_ops, variable_names, ..base };
        let operators = self.operators.scope([atom::USER; 6], self.iso);
        let flags = SyntaxFlags::of_dialect(self.iso);
        let mut text = String::new();
        let writer = Writer { heap: &self.heap, atoms: &self.atoms, operators, flags, options };
        writer.write(term, &mut text).unwrap();
        text
    }

    /// The canonical text of the next clause, or its error.
    fn read(&mut self, source: &mut dyn Source) -> Option<String> {
        let options = ReadOptions {
            flags: SyntaxFlags::of_dialect(self.iso),
            operators: self.operators.scope([atom::USER; 6], self.iso),
            conversions: None,
            is_end_optional: false,
            keeps_comments: false,
        };
        match Reader::default().read(source, &mut self.heap, &mut self.atoms, options) {
            Ok(clause) => clause.term.map(|term| self.write(term, true)),
            Err(error) => Some(format!("{error:?}")),
        }
    }
}

fn token_soup() -> impl Strategy<Value = String> {
    const FRAGMENTS: &[&str] = &[
        "a", "X", "_", "0", "1", "000", "e", "r", "x", "Inf", ".", ". ", " ", "\n", "'", "\"", "`",
        "0'", "\\", "\\x41", "\\c", "\\u00e9", "+", "-", ":", "/*", "*/", "%", "(", ")", "[", "]",
        "{", "}", ",", "|", "é", "→", "“", "\u{a0}", "\t",
    ];
    prop::collection::vec(select(FRAGMENTS), 0..12).prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn quoted_output_reads_back(iso: bool, definitions in definitions(), tree in trees()) {
        let mut world = World::new(iso, &definitions);
        let variables = [(); 3].map(|()| world.heap.new_var());
        let term = world.build(&tree, &variables);
        let canonical = world.write(term, true);
        for text in [world.write(term, false), canonical.clone()] {
            let read = world.read(&mut TextSource::new(&text));
            prop_assert_eq!(read.as_ref(), Some(&canonical), "from {}", text);
        }
    }

    #[test]
    fn text_reads_the_same_however_it_arrives(iso: bool, text in token_soup()) {
        let mut world = World::new(iso, &[]);
        let mut whole = TextSource::new(&text);
        let mut trickle = Trickle { text: TextSource::new(&text), arrived: 0 };
        while let Some(expected) = world.read(&mut whole) {
            prop_assert_eq!(world.read(&mut trickle), Some(expected));
            prop_assert_eq!(trickle.place(), whole.place());
        }
        prop_assert_eq!(world.read(&mut trickle), None);
    }

    #[test]
    fn reading_waits_for_nothing_past_the_end_token(iso: bool, tree in trees()) {
        let mut world = World::new(iso, &[]);
        let variables = [(); 3].map(|()| world.heap.new_var());
        let term = world.build(&tree, &variables);
        let text = world.write(term, false) + "next";
        let mut trickle = Trickle { text: TextSource::new(&text), arrived: 0 };
        world.read(&mut trickle);
        prop_assert_eq!(trickle.buffered(), " ");
    }
}

#[test]
fn deep_and_long_terms_need_no_native_stack() {
    const SIZE: usize = 100_000;
    // Each is an opening and a closing that repeat around `x`, and the canonical form of both.
    let shapes = [
        ["f(", ",a)", "f(", ",a)"],
        ["[", "]", "'.'(", ",[])"],
        ["{", "}", "{", "}"],
        ["(", ")", "", ""],
        ["", "+a", "+(", ",a)"],
        ["a^", "", "^(a,", ")"],
        ["- ", "", "-(", ")"],
        ["long", "", "long", ""],
    ];
    let check = move || {
        let mut world = World::new(false, &[]);
        for shape in shapes {
            let [open, close, canonical_open, canonical_close] =
                shape.map(|part| part.repeat(SIZE));
            let read = world.read(&mut TextSource::new(&format!("{open}x{close}.")));
            assert!(read == Some(format!("{canonical_open}x{canonical_close}. ")), "{shape:?}");
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(check).unwrap().join().unwrap();
}
