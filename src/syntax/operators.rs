//! The operator table.
//!
//! Each definition belongs to a module, and a lookup takes the first that it finds along a chain of
//! modules. A definition of priority zero hides those further along.

use smallvec::SmallVec;

use crate::term::{Atom, Atoms};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Fixity {
    Prefix,
    Infix,
    Postfix,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Specifier {
    Fx,
    Fy,
    Xfx,
    Xfy,
    Yfx,
    Xf,
    Yf,
}

use Specifier::{Fx, Fy, Xf, Xfx, Xfy, Yf, Yfx};

impl Specifier {
    pub fn from_name(name: &str) -> Option<Specifier> {
        [Fx, Fy, Xfx, Xfy, Yfx, Xf, Yf].into_iter().find(|specifier| specifier.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Fx => "fx",
            Fy => "fy",
            Xfx => "xfx",
            Xfy => "xfy",
            Yfx => "yfx",
            Xf => "xf",
            Yf => "yf",
        }
    }

    pub fn fixity(self) -> Fixity {
        match self {
            Fx | Fy => Fixity::Prefix,
            Xfx | Xfy | Yfx => Fixity::Infix,
            Xf | Yf => Fixity::Postfix,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Operator {
    pub priority: u16,
    pub specifier: Specifier,
}

impl Operator {
    pub const MAX_PRIORITY: u16 = 1200;
    /// The highest priority that an argument has without brackets.
    pub const ARGUMENT_PRIORITY: u16 = 999;
    pub const COMMA: Operator = Operator { priority: 1000, specifier: Xfy };
    /// The dot of `Dict.key`.
    pub const DICT_ACCESS: Operator = Operator { priority: 100, specifier: Yfx };

    /// The highest priority of the left operand.
    pub fn left_limit(self) -> u16 {
        self.priority - u16::from(!matches!(self.specifier, Yfx | Yf))
    }

    /// The highest priority of the right operand.
    pub fn right_limit(self) -> u16 {
        self.priority - u16::from(!matches!(self.specifier, Xfy | Fy))
    }
}

type Table = &'static [(u16, Specifier, &'static str)];

/// ISO 6.3.4.4, with the corrigenda.
const STANDARD: Table = &[
    (1200, Xfx, ":- -->"),
    (1200, Fx, ":- ?-"),
    (1100, Xfy, ";"),
    (1050, Xfy, "->"),
    (1000, Xfy, ","),
    (900, Fy, "\\+"),
    (700, Xfx, "= \\= == \\== @< @=< @> @>= =.. is =:= =\\= < =< > >="),
    (500, Yfx, "+ - /\\ \\/"),
    (400, Yfx, "* / // rem mod div << >>"),
    (200, Xfx, "**"),
    (200, Xfy, "^"),
    (200, Fy, "+ - \\"),
];

/// What modules, declarations and the extra built-ins need in both dialects.
const COMMON: Table = &[
    (1150, Fx, "dynamic discontiguous initialization meta_predicate multifile table"),
    (1050, Xfy, "*->"),
    (700, Xfx, "=@= \\=@="),
    (600, Xfy, ":"),
];

const DEFAULT_ONLY: Table = &[
    (1200, Xfx, "=>"),
    (1150, Fx, "module_transparent public thread_initialization thread_local volatile"),
    (1105, Xfy, "|"),
    (800, Xfx, ":="),
    (700, Xfx, "as :< >:<"),
    (400, Yfx, "rdiv xor"),
    (1, Fx, "$"),
];

/// Whom a definition belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Owner {
    Standard,
    Common,
    DefaultOnly,
    Module(Atom),
}

struct Definition {
    owner: Owner,
    operator: Operator,
}

/// All the definitions of one name.
#[derive(Default)]
struct Entry {
    definitions: SmallVec<[Definition; 2]>,
    /// Its roles in the default dialect and in the standard's, unless a module has defined it.
    predefined: Option<[Roles; 2]>,
}

/// Every operator of one machine.
pub struct Operators {
    /// By the index of an atom: its place in `entries`, where the first is for all that have none.
    places: Vec<u32>,
    entries: Vec<Entry>,
    /// In order of first definition.
    names: Vec<Atom>,
    definition_count: usize,
}

impl Operators {
    pub fn new(atoms: &mut Atoms) -> Operators {
        let mut entries = Vec::with_capacity(96);
        entries.push(Entry::default());
        let mut operators =
            Operators { places: Vec::new(), entries, names: Vec::new(), definition_count: 0 };
        let tables = [
            (Owner::Standard, STANDARD),
            (Owner::Common, COMMON),
            (Owner::DefaultOnly, DEFAULT_ONLY),
        ];
        for (owner, table) in tables {
            for &(priority, specifier, names) in table {
                for name in names.split(' ') {
                    operators.insert(
                        owner,
                        atoms.permanent(name),
                        Operator { priority, specifier },
                    );
                }
            }
        }
        for place in 0..operators.entries.len() {
            let roles = |iso| operators.scope([NO_MODULE; 6], iso).nearest(place);
            operators.entries[place].predefined = Some([roles(false), roles(true)]);
        }
        operators
    }

    /// Defines `name` in `module`, or with priority zero makes it no operator there.
    pub fn define(&mut self, atoms: &mut Atoms, module: Atom, name: Atom, operator: Operator) {
        atoms.pin(module);
        atoms.pin(name);
        self.insert(Owner::Module(module), name, operator);
    }

    #[inline(always)]
    fn place(&self, name: Atom) -> usize {
        self.places.get(name.index() as usize).map_or(0, |&place| place as usize)
    }

    fn insert(&mut self, owner: Owner, name: Atom, operator: Operator) {
        if self.place(name) == 0 {
            let index = name.index() as usize;
            self.places.resize(self.places.len().max(index + 1), 0);
            self.places[index] = self.entries.len() as u32;
            self.entries.push(Entry::default());
            self.names.push(name);
        }
        let place = self.place(name);
        let Entry { definitions, predefined } = &mut self.entries[place];
        *predefined = None;
        let fixity = operator.specifier.fixity();
        self.definition_count -= definitions.len();
        definitions.retain(|old| old.owner != owner || old.operator.specifier.fixity() != fixity);
        definitions.push(Definition { owner, operator });
        self.definition_count += definitions.len();
    }

    /// About how much memory the table takes.
    pub fn bytes(&self) -> usize {
        2 * self.definition_count * size_of::<Definition>() + 128 * self.names.len()
    }

    /// What is seen through the chain `modules`, and then among the predefined operators.
    pub fn scope(&self, modules: ModuleChain, iso: bool) -> OperatorScope<'_> {
        OperatorScope { operators: self, modules, iso }
    }

    /// The operators of the default dialect, whatever a program has defined.
    pub fn predefined(&self) -> OperatorScope<'_> {
        self.scope([NO_MODULE; 6], false)
    }
}

/// A module and those that it inherits from, nearest first. The last repeats to fill the array.
pub type ModuleChain = [Atom; 6];

const NO_MODULE: Atom = Atom::from_index(u32::MAX);

/// What one name is as an operator.
#[derive(Clone, Copy, Default, Debug)]
pub struct Roles {
    pub prefix: Option<Operator>,
    pub infix: Option<Operator>,
    pub postfix: Option<Operator>,
    /// Whether the standard's rule that an operator is no operand applies. It spares the predefined
    /// operators that the standard lacks, so that `X = table` stays valid.
    pub is_reserved: bool,
}

impl Roles {
    pub fn is_operator(&self) -> bool {
        self.prefix.is_some() || self.infix.is_some() || self.postfix.is_some()
    }
}

/// The operators that one module sees.
#[derive(Clone, Copy)]
pub struct OperatorScope<'o> {
    operators: &'o Operators,
    modules: ModuleChain,
    iso: bool,
}

impl OperatorScope<'_> {
    /// How far along the chain `owner` is, if it is on it.
    fn distance(&self, owner: Owner) -> Option<usize> {
        match owner {
            Owner::Module(module) => self.modules.iter().position(|&link| link == module),
            Owner::DefaultOnly if self.iso => None,
            _ => Some(self.modules.len()),
        }
    }

    /// False if `name` is no operator in any module.
    #[inline(always)]
    pub fn has_entry(&self, name: Atom) -> bool {
        self.operators.place(name) != 0
    }

    #[inline]
    pub fn roles(&self, name: Atom) -> Roles {
        let place = self.operators.place(name);
        match &self.operators.entries[place].predefined {
            Some(roles) => roles[usize::from(self.iso)],
            None => self.nearest(place),
        }
    }

    /// The roles that the nearest definitions of an entry give it.
    #[inline(never)]
    fn nearest(&self, place: usize) -> Roles {
        let mut nearest: [Option<(usize, &Definition)>; 3] = [None; 3];
        for definition in &self.operators.entries[place].definitions {
            let slot = &mut nearest[definition.operator.specifier.fixity() as usize];
            if let Some(distance) = self.distance(definition.owner)
                && slot.is_none_or(|(other, _)| distance < other)
            {
                *slot = Some((distance, definition));
            }
        }
        let mut is_reserved = false;
        let [prefix, infix, postfix] = nearest.map(|found| {
            let (_, definition) = found.filter(|(_, found)| found.operator.priority > 0)?;
            is_reserved |= definition.owner != Owner::Common;
            Some(definition.operator)
        });
        Roles { prefix, infix, postfix, is_reserved }
    }

    /// The definitions of `name`.
    pub fn definitions(&self, name: Atom) -> impl Iterator<Item = Operator> + use<> {
        let roles = self.roles(name);
        [roles.prefix, roles.infix, roles.postfix].into_iter().flatten()
    }

    /// Every name that is an operator in some module, in order of first definition.
    pub fn names(&self) -> &[Atom] {
        &self.operators.names
    }
}
