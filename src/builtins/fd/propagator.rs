//! Propagators: terms `'$propagator'(Status, Kind, Argument...)` that their variables share.

use super::int::Int;
use super::solver::{Solver, Step};
use super::variable::Event;
use crate::term::{Cell, Functor, Heap, Tag, atom};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Propagator(Cell);

/// `IDLE` and `QUEUED` are not trailed. No propagator is left `QUEUED` when a built-in ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Status(Cell);

impl Status {
    pub const IDLE: Status = Status(Cell::int(0));
    pub const QUEUED: Status = Status(Cell::int(1));
    /// Its constraint is sure to hold, or others have taken it over.
    const DEAD: Status = Status(Cell::int(2));
    /// It has been given as a residual goal, by a caller that is about to backtrack.
    pub const SHOWN: Status = Status(Cell::int(3));
}

/// The cells of a propagator before its arguments.
const HEADER: usize = 3;

macro_rules! kinds {
    ($($(#[doc = $doc:literal])* $kind:ident = $name:literal => $run:ident,)*) => {
        /// What a propagator enforces, and what its arguments are.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Kind { $($(#[doc = $doc])* $kind,)* }

        impl Kind {
            const ALL: &[Kind] = &[$(Kind::$kind,)*];

            /// The name by which the library knows it.
            pub fn name(self) -> &'static str {
                match self { $(Kind::$kind => $name,)* }
            }
        }

        impl Solver<'_> {
            #[inline]
            pub fn run(&mut self, propagator: Propagator) -> Step {
                match self.kind(propagator) { $(Kind::$kind => self.$run(propagator),)* }
            }
        }
    };
}

kinds! {
    /// `C, A1, X1, A2, X2...`: the sum of the products is C. The next six have the same arguments.
    Equal = "equal" => run_sum,
    AtMost = "at_most" => run_sum,
    Differ = "differ" => run_differ,
    /// The coefficients are 1 and either 1 or -1.
    PairEqual = "equal" => run_pair_equal,
    /// The coefficients are 1 and -1, and C is small.
    PairAtMost = "at_most" => run_pair_at_most,
    /// The coefficients are 1 and -1.
    PairDiffer = "differ" => run_pair_differ,
    /// A truth value follows the sum.
    ReifiedAtMost = "reified_at_most" => run_reified_at_most,
    /// `Sum`: posts again a dead propagator of a sum, two of whose variables have become one.
    Restate = "restate" => run_restate,
    /// `X, Y, C`: X and Y are not C apart.
    DistanceDiffers = "distance_differs" => run_distance_differs,
    /// `X, Y, C, Truth, IfEqual`: Truth is IfEqual exactly when X = Y + C.
    ReifiedEqual = "reified_equal" => run_reified_equal,
    /// `X, Domain, Truth`, with the domain as `in/2` takes it.
    ReifiedIn = "reified_in" => run_reified_in,
    /// `Table, P, Q, Truth`: Truth is bit 2P + Q of Table.
    Gate = "gate" => run_gate,
    /// `X, Y, Z`: Z is X * Y. The next seven have the same arguments.
    Times = "*" => run_times,
    Power = "^" => run_power,
    Quotient = "//" => run_quotient,
    FlooredQuotient = "div" => run_quotient,
    Remainder = "rem" => run_remainder,
    Modulo = "mod" => run_remainder,
    Min = "min" => run_extreme,
    Max = "max" => run_extreme,
    /// `X, Z`: Z is the absolute value of X.
    Abs = "abs" => run_abs,
    /// `Expression, Z`: Z is the value of Expression, once that is ground.
    Function = "function" => run_function,
    /// `Order, X, Y`, as in `zcompare/3`.
    Compare = "zcompare" => run_compare,
    /// `Index, Items, Value`, with the items as the arguments of a term.
    Element = "element" => run_element,
    /// `Constraint`: one that a program propagates with `clpfd:run_propagator/2`.
    Custom = "custom" => run_custom,
    /// `Origin, Items, Position`: no other item equals the one at Position. From here on, the
    /// first argument tells the library which goal posted the propagator.
    Different = "global" => run_different,
    /// `Origin, Start1, Length1, Start2, Length2`: two tasks do not overlap.
    Disjoint = "global" => run_disjoint,
    /// `Origin, Xs, Ys`: Xs is not after Ys in lexicographic order.
    Lexicographic = "global" => run_lexicographic,
    /// `Origin, Items, Rows`, where Rows lists the rows that the items may still be.
    Table = "global" => run_table,
    /// `Origin, Items`.
    Distinct = "global" => run_distinct,
    /// `Origin, Successors`.
    Circuit = "global" => run_circuit,
    /// `Origin, Items, Keys, Counts`, with the keys ascending.
    Cardinality = "global" => run_cardinality,
    /// `Origin, Limit, Tasks`, with a start, a length, an end and a height for each task.
    Cumulative = "global" => run_cumulative,
}

impl Kind {
    pub fn has_sum(self) -> bool {
        self <= Kind::ReifiedAtMost
    }

    pub fn has_origin(self) -> bool {
        self >= Kind::Different
    }

    /// Whether it waits until the other propagators have nothing to do.
    #[inline(always)]
    pub fn is_costly(self) -> bool {
        self >= Kind::Table
    }
}

impl Propagator {
    /// The dereferenced `term`, if it has a propagator's header. A program can make one up, so
    /// nothing more about it may be taken for granted where memory is at stake.
    #[inline(always)]
    pub fn at(heap: &Heap, term: Cell) -> Option<Propagator> {
        let functor = term.has_tag(Tag::Struct).then(|| heap.open(term).0)?;
        (functor.name() == atom::PROPAGATOR && functor.arity() >= HEADER)
            .then_some(Propagator(term))
    }

    pub fn from_term(heap: &Heap, term: Cell) -> Option<Propagator> {
        Propagator::at(heap, heap.deref(term))
    }

    pub fn term(self) -> Cell {
        self.0
    }

    pub fn argument_address(self, index: usize) -> usize {
        self.0.address() + HEADER + index
    }
}

impl Solver<'_> {
    pub fn new_propagator(&mut self, kind: Kind, arguments: &[Cell]) -> Propagator {
        let functor = Functor::new(atom::PROPAGATOR, HEADER - 1 + arguments.len());
        let start = self.m.heap.push(&[functor.cell(), Status::IDLE.0, Cell::int(kind as i64)]);
        self.m.heap.push(arguments);
        Propagator(Cell::pointer(Tag::Struct, start))
    }

    /// Makes and schedules a propagator that waits for an event of each of some variables.
    pub fn post(&mut self, kind: Kind, arguments: &[Cell], waits: &[(Event, &[Cell])]) {
        let propagator = self.new_propagator(kind, arguments);
        for &(event, variables) in waits {
            variables.iter().for_each(|&variable| self.watch(variable, event, propagator));
        }
        self.schedule(propagator);
    }

    #[inline(always)]
    pub fn kind(&self, propagator: Propagator) -> Kind {
        Kind::ALL[self.m.heap.field(propagator.0, Tag::Struct, 2).int_value() as usize]
    }

    #[inline(always)]
    pub fn status(&self, propagator: Propagator) -> Status {
        Status(self.m.heap.field(propagator.0, Tag::Struct, 1))
    }

    #[inline(always)]
    pub fn set_status(&mut self, propagator: Propagator, status: Status) {
        self.m.heap.set(propagator.0.address() + 1, status.0);
    }

    #[inline(always)]
    pub fn is_dead(&self, propagator: Propagator) -> bool {
        self.status(propagator) == Status::DEAD
    }

    /// Switches `propagator` off until backtracking.
    #[inline]
    pub fn kill(&mut self, propagator: Propagator) {
        if !self.is_dead(propagator) {
            self.set_status(propagator, Status::IDLE);
            self.m.assign(propagator.0.address() + 1, Status::DEAD.0);
        }
    }

    pub fn mark_shown(&mut self, propagator: Propagator) {
        self.m.assign(propagator.0.address() + 1, Status::SHOWN.0);
    }

    /// Runs `prune`, a second run of which would find nothing, without its waking `propagator`.
    #[inline(always)]
    pub fn once(&mut self, propagator: Propagator, prune: impl FnOnce(&mut Self) -> Step) -> Step {
        if !self.is_dead(propagator) {
            self.set_status(propagator, Status::QUEUED);
        }
        let pruned = prune(self);
        if !self.is_dead(propagator) {
            self.set_status(propagator, Status::IDLE);
        }
        pruned
    }

    /// The arguments, not dereferenced.
    #[inline(always)]
    pub fn argument_cells(&self, propagator: Propagator) -> &[Cell] {
        &self.m.heap.args(propagator.0)[HEADER - 1..]
    }

    /// The first arguments, dereferenced.
    #[inline(always)]
    pub fn arguments<const N: usize>(&self, propagator: Propagator) -> [Cell; N] {
        let cells = self.argument_cells(propagator).first_chunk::<N>();
        cells.expect("a propagator has the arguments of its kind").map(|cell| self.deref(cell))
    }

    /// An argument that is known to be an integer.
    #[inline(always)]
    pub fn constant(&self, argument: Cell) -> Int {
        Int::stored(&self.m.heap, argument)
    }

    /// Packs `items` into one argument.
    pub fn pack(&mut self, items: &[Cell]) -> Cell {
        self.m.heap.compound(atom::MINUS, items)
    }

    /// The items of a packed argument, dereferenced.
    pub fn unpack(&self, packed: Cell) -> Vec<Cell> {
        self.m.heap.args(packed).iter().map(|&item| self.deref(item)).collect()
    }
}
