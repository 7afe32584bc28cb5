//! Terms in registers: reading them, following bindings, taking them apart and building them.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder, Value};
use smallvec::SmallVec;

use super::Codegen;
use super::paths::Path;
use super::state::{Known, Place, Term, Unbound};
use crate::engine::abi::{HEAP_ROOM, field};
use crate::native::ops::{BUILT, GUARD_TOP, Item, Operand, Reg};
use crate::native::profile::Cases;
use crate::term::{Cell, FLOAT_HEADER, Tag};

pub const CELL: usize = size_of::<Cell>();

/// What a term is hoped to be. That is tested first, before whether it is a variable.
#[derive(Clone, Copy)]
pub enum Hope {
    Tag(Tag),
    Const(Cell),
    /// Anything but a variable.
    Bound,
}

impl Hope {
    fn fulfilled_by(self, cell: Value) -> Term {
        match self {
            Hope::Tag(tag) => Term::Cell(cell, Known::Tag(tag)),
            Hope::Const(hoped) => Term::Const(hoped),
            Hope::Bound => Term::Cell(cell, Known::Bound),
        }
    }
}

/// What a step does with an unbound variable. One that would bind it gives up if it has attributes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Look,
    MayBind,
    /// A variable is the likelier end, and so is tested for first.
    Bind,
}

/// The ways in which following the bindings of a term can end, each with the term at the end.
#[derive(Default)]
pub struct Ends {
    pub hoped: Option<(Path, Term)>,
    pub unbound: Option<(Path, Term)>,
    pub other: Option<(Path, Term)>,
}

/// The outcome of a test, where it may be known beforehand.
pub enum Truth {
    Is(bool),
    When(Value),
}

fn register_field(reg: Reg) -> i32 {
    field::REGISTERS + i32::from(reg) * CELL as i32
}

impl Codegen<'_> {
    pub(super) fn reg(&mut self, reg: Reg) -> Term {
        if let Some(held) = self.state.held(reg) {
            return held.term;
        }
        let term = Term::Cell(self.asm.get(register_field(reg)), Known::Nothing);
        self.state.hold(reg, term, false);
        term
    }

    pub(super) fn operand(&mut self, operand: Operand) -> Term {
        match operand {
            Operand::Reg(reg) => self.reg(reg),
            Operand::Const(cell) => Term::Const(cell),
        }
    }

    pub(super) fn reg_cell(&mut self, reg: Reg) -> Value {
        let term = self.reg(reg);
        self.cell(term)
    }

    /// Brings the machine's copy of a register up to date.
    pub(super) fn write_reg(&mut self, reg: Reg) {
        if self.state.held(reg).is_some_and(|held| held.is_dirty) {
            let value = self.reg_cell(reg);
            self.asm.set(register_field(reg), value);
            let term = self.reg(reg);
            self.state.hold(reg, term, false);
        }
    }

    /// `term`, with a box on the heap if it is a float without one.
    pub(super) fn boxed(&mut self, term: Term) -> Term {
        let Term::Float(value) = term else { return term };
        // Beyond the room that the float's maker saw to, the heap has a margin for one in each register.
        let place = self.take_cells(2);
        let header = self.asm.int(FLOAT_HEADER.bits() as i64);
        self.write_cell(place, header);
        self.write_cell(place.plus(1), value);
        self.refine(term, Term::New(place, Tag::Boxed));
        Term::New(place, Tag::Boxed)
    }

    pub(super) fn cell(&mut self, term: Term) -> Value {
        match self.boxed(term) {
            Term::Const(cell) => self.asm.int(cell.bits() as i64),
            Term::Cell(value, _) | Term::Float(value) => value,
            Term::New(place, tag) => {
                self.asm.plus(place.base, i64::from(place.offset) + tag as i64)
            }
        }
    }

    /// Has the registers that hold `old` hold `new`, which stands for the same term.
    pub(super) fn refine(&mut self, old: Term, new: Term) {
        // What a guard keeps for its alternative must not come to depend on the guard's bindings.
        let guard = self.state.guard.filter(|guard| guard.may_have_bound() && !old.is(new));
        let kept = guard.map(|guard| *self.kept_by(guard)).unwrap_or_default();
        for held in &mut self.state.regs {
            if held.term.is(old) && held.reg < GUARD_TOP && !kept.contains(held.reg) {
                held.term = new;
            }
        }
    }

    /// Notes more of what a bound term is.
    pub(super) fn learn(&mut self, term: Term, known: Known) -> Term {
        let Term::Cell(value, _) = term else { return term };
        self.refine(term, Term::Cell(value, known));
        Term::Cell(value, known)
    }

    pub(super) fn heap(&mut self) -> Value {
        let heap = self.state.heap.unwrap_or_else(|| self.asm.get(field::HEAP.start));
        *self.state.heap.insert(heap)
    }

    pub(super) fn top(&mut self) -> Place {
        let top = self.state.top.unwrap_or_else(|| self.place_in(field::HEAP.len));
        *self.state.top.insert(top)
    }

    /// The place whose index is in a field of the machine.
    pub(super) fn place_in(&mut self, field: i32) -> Place {
        let index = self.asm.get(field);
        Place::at(self.asm.shift_left(index, Cell::TAG_BITS))
    }

    /// The index of a cell, as the engine counts.
    pub(super) fn index(&mut self, place: Place) -> Value {
        let cells = self.asm.shift_right(place.base, Cell::TAG_BITS);
        // A part of a cell in the offset makes up for a tag, which the shift has dropped.
        self.asm.plus(cells, -i64::from(-place.offset >> Cell::TAG_BITS))
    }

    pub(super) fn top_index(&mut self) -> Value {
        let top = self.top();
        self.index(top)
    }

    /// The top of the heap as machine code passes it on.
    pub(super) fn top_value(&mut self) -> Value {
        let top = self.top();
        self.asm.plus(top.base, top.offset.into())
    }

    /// Makes sure of room for `cells`. Only for the start of a step, since it may leave.
    pub(super) fn need_room(&mut self, cells: usize) {
        if self.state.room < cells {
            let top = self.top();
            let end = self.index(top.plus(2 * HEAP_ROOM));
            let capacity = self.asm.get(field::HEAP.capacity);
            let fits = self.asm.compare(IntCC::UnsignedLessThanOrEqual, end, capacity);
            self.require(fits, Self::leave);
            self.state.room = HEAP_ROOM;
        }
    }

    fn take_cells(&mut self, count: usize) -> Place {
        let start = self.top();
        self.state.top = Some(start.plus(count));
        self.state.room = self.state.room.saturating_sub(count);
        start
    }

    /// Where a pointer of any tag points.
    pub(super) fn place(&mut self, pointer: Term) -> Place {
        match (pointer, pointer.tag()) {
            (Term::New(place, _), _) => place,
            (_, Some(tag)) => self.place_with_tag(pointer, tag),
            (_, None) => {
                let cell = self.cell(pointer);
                Place::at(self.asm.mask(cell, -(CELL as i64)))
            }
        }
    }

    /// Where a pointer that is known to have `tag` points.
    pub(super) fn place_with_tag(&mut self, pointer: Term, tag: Tag) -> Place {
        match self.boxed(pointer) {
            Term::New(place, _) => place,
            _ => Place { base: self.cell(pointer), offset: -(tag as i32) },
        }
    }

    /// A base and a displacement for the cell at `place`.
    pub(super) fn cell_address(&mut self, place: Place) -> (Value, i32) {
        let heap = self.heap();
        (self.asm.ins().iadd(heap, place.base), place.offset)
    }

    pub(super) fn read_cell(&mut self, place: Place) -> Value {
        let (base, offset) = self.cell_address(place);
        self.asm.load(base, offset)
    }

    pub(super) fn write_cell(&mut self, place: Place, value: Value) {
        let (base, offset) = self.cell_address(place);
        self.asm.store(base, offset, value);
    }

    /// The cell `offset` after the one at which `pointer`, which has `tag`, points.
    pub(super) fn read_field(&mut self, pointer: Term, tag: Tag, offset: u32) -> Value {
        let place = self.place_with_tag(pointer, tag);
        self.read_cell(place.plus(offset as usize))
    }

    pub(super) fn take_field(&mut self, to: Reg, from: Reg, tag: Tag, offset: u32) {
        let pointer = self.reg(from);
        let fresh = match pointer {
            Term::New(place, _) => {
                self.state.unbound(Term::New(place.plus(offset as usize), Tag::Var))
            }
            _ => None,
        };
        let term = match fresh {
            Some(fresh) => fresh.var,
            None => Term::Cell(self.read_field(pointer, tag, offset), Known::Inner),
        };
        self.state.set(to, term);
    }

    pub(super) fn is_var(&mut self, cell: Value) -> Value {
        self.asm.has_low_bits(cell, 3, Tag::Var as i64)
    }

    pub(super) fn is_compound(&mut self, cell: Value) -> Value {
        // The tags of structures and lists differ in just their lowest bit.
        self.asm.has_low_bits(cell, 0b110, Tag::Struct as i64)
    }

    /// Whether a bound term is as hoped.
    fn is_as_hoped(&mut self, term: Term, hope: Hope) -> Truth {
        match (hope, term, term.tag()) {
            (Hope::Bound, ..) => Truth::Is(true),
            (Hope::Tag(hoped), _, Some(tag)) => Truth::Is(hoped == tag),
            (Hope::Const(hoped), Term::Const(cell), _) => Truth::Is(hoped == cell),
            (Hope::Const(hoped), _, Some(tag)) if hoped.tag() != tag => Truth::Is(false),
            _ => {
                let cell = self.cell(term);
                Truth::When(self.test_hope(cell, hope))
            }
        }
    }

    fn test_hope(&mut self, cell: Value, hope: Hope) -> Value {
        match hope {
            Hope::Tag(tag) => self.asm.has_low_bits(cell, 7, tag as i64),
            Hope::Const(hoped) => self.asm.compare_with(IntCC::Equal, cell, hoped.bits() as i64),
            Hope::Bound => {
                let difference = self.asm.plus(cell, -(Tag::Var as i64));
                self.asm.mask(difference, 3)
            }
        }
    }

    /// Ends the present path, on which `old` has turned out to stand for `new`.
    fn end_with(&mut self, old: Term, new: Term) -> Option<(Path, Term)> {
        self.refine(old, new);
        Some((self.suspend(), new))
    }

    /// Ends the present path by following the bindings of `term`.
    pub(super) fn follow(&mut self, term: Term, hope: Hope) -> Ends {
        self.follow_for(term, hope, Purpose::Look)
    }

    /// As `follow`, for a unification that has been seen to meet `bound` or `unbound` terms.
    pub(super) fn follow_seen(
        &mut self,
        term: Term,
        hope: Hope,
        bound: bool,
        unbound: bool,
    ) -> Ends {
        let has_others = self.node().cases.has(Cases::OTHER);
        let purpose = match (bound, unbound && !has_others) {
            (_, false) => Purpose::Look,
            (true, true) => Purpose::MayBind,
            (false, true) => Purpose::Bind,
        };
        self.follow_for(term, hope, purpose)
    }

    fn follow_for(&mut self, term: Term, hope: Hope, purpose: Purpose) -> Ends {
        let mut ends = Ends::default();
        if self.state.unbound(term).is_some() {
            ends.unbound = self.end_with(term, term);
        } else if term.known().is_bound() {
            match self.is_as_hoped(term, hope) {
                Truth::Is(true) => ends.hoped = self.end_with(term, term),
                Truth::Is(false) => ends.other = self.end_with(term, term),
                Truth::When(condition) => {
                    ends.other = Some((self.fork(condition), term));
                    let cell = self.cell(term);
                    ends.hoped = self.end_with(term, hope.fulfilled_by(cell));
                }
            }
        } else {
            ends = self.follow_unknown(term, hope, purpose);
        }
        ends
    }

    fn follow_unknown(&mut self, term: Term, hope: Hope, purpose: Purpose) -> Ends {
        if purpose == Purpose::Bind {
            self.heap();
        }
        let (first, again) = (self.cell(term), self.asm.sibling());
        let cell = self.asm.param(again, I64);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let (mut ends, var) = (Ends::default(), Term::Cell(cell, term.known()));
        let is_plain = |this: &mut Self| this.asm.has_low_bits(cell, 7, Tag::Var as i64);
        let plain = (purpose == Purpose::Bind).then(|| {
            let condition = is_plain(self);
            let other = self.fork(condition);
            let plain = self.suspend();
            self.resume(other);
            plain
        });
        let condition = self.test_hope(cell, hope);
        let not_as_hoped = self.fork(condition);
        ends.hoped = self.end_with(term, hope.fulfilled_by(cell));
        self.resume(not_as_hoped);
        if !matches!(hope, Hope::Bound) {
            let is_var = self.is_var(cell);
            let other = self.fork(is_var);
            let var = self.suspend();
            self.resume(other);
            ends.other = self.end_with(term, Term::Cell(cell, Known::Bound));
            self.resume(var);
        }
        let place = if purpose == Purpose::Look {
            self.place(var)
        } else {
            let attributed = |this: &mut Self| {
                this.asm.make_cold(this.asm.block());
                let place = this.place_with_tag(var, Tag::AttVar);
                this.require_unbound(cell, place, again, false);
                this.give_up();
            };
            if let Some(plain) = plain {
                attributed(self);
                self.resume(plain);
            } else {
                let condition = is_plain(self);
                self.require(condition, attributed);
            }
            self.place_with_tag(var, Tag::Var)
        };
        self.require_unbound(cell, place, again, purpose == Purpose::Bind);
        let is_loose = (term.known() == Known::Inner).then_some(false);
        let is_plain = purpose != Purpose::Look;
        self.state.unbound.push(Unbound { var, is_young: false, is_plain, is_loose });
        ends.unbound = self.end_with(term, var);
        ends
    }

    /// Goes on if the variable `cell`, at `place`, is unbound, and else to `again` with its value.
    fn require_unbound(&mut self, cell: Value, place: Place, again: Block, is_likely: bool) {
        let value = self.read_cell(place);
        let is_unbound = self.asm.compare(IntCC::Equal, value, cell);
        let (unbound, bound) = (self.asm.sibling(), self.asm.sibling());
        if is_likely {
            self.asm.make_cold(bound);
            self.asm.branch(is_unbound, (unbound, &[]), (bound, &[]));
        } else {
            self.asm.branch_rarely(is_unbound, (unbound, &[]), (bound, &[]));
        }
        self.asm.enter(bound);
        self.asm.jump(again, &[value]);
        self.asm.enter(unbound);
    }

    /// Has `finish` end the path of `end`, if there is one.
    pub(super) fn on(&mut self, end: Option<(Path, Term)>, finish: impl FnOnce(&mut Self, Term)) {
        if let Some((path, term)) = end {
            self.resume(path);
            finish(self, term);
        }
    }

    /// Goes on where the term in `operand` is as hoped, and returns it. `otherwise` ends other paths.
    /// With `None` there is no path to go on with.
    pub(super) fn expect(
        &mut self,
        operand: Operand,
        hope: Hope,
        otherwise: impl Fn(&mut Self),
    ) -> Option<Term> {
        let term = self.operand(operand);
        let ends = self.follow(term, hope);
        self.on(ends.unbound, |this, _| otherwise(this));
        self.on(ends.other, |this, _| otherwise(this));
        let (path, term) = ends.hoped?;
        self.resume(path);
        Some(term)
    }

    /// Follows the bindings of `term` and stays on one path, whether it is bound or not.
    pub(super) fn resolved(&mut self, term: Term) -> Term {
        if term.known().is_bound() || self.state.unbound(term).is_some() {
            return term;
        }
        self.resolve(term, term.known(), |_, _| {})
    }

    /// As `resolved`, where `known` is true of the result once `if_unbound` has seen a variable.
    pub(super) fn resolve(
        &mut self,
        term: Term,
        known: Known,
        if_unbound: impl FnOnce(&mut Self, Term),
    ) -> Term {
        let (first, [again, unbound, done]) =
            (self.cell(term), [(); 3].map(|()| self.asm.sibling()));
        let (cell, heap) = (self.asm.param(again, I64), self.state.heap);
        self.asm.jump(again, &[first]);
        self.asm.enter(again);
        let (is_bound, var) = (self.test_hope(cell, Hope::Bound), self.asm.sibling());
        self.asm.branch(is_bound, (done, &[]), (var, &[]));
        self.asm.enter(var);
        let place = self.place(Term::Cell(cell, Known::Nothing));
        let value = self.read_cell(place);
        let is_unbound = self.asm.compare(IntCC::Equal, value, cell);
        self.asm.branch(is_unbound, (unbound, &[]), (again, &[value]));
        self.asm.enter(unbound);
        if_unbound(self, Term::Cell(cell, Known::Nothing));
        self.asm.jump(done, &[]);
        self.asm.enter(done);
        self.state.heap = heap;
        self.refine(term, Term::Cell(cell, known));
        Term::Cell(cell, known)
    }

    pub(super) fn new_var(&mut self, to: Reg) {
        let count = 1 + usize::from(self.target.checks);
        self.need_room(count);
        let place = self.take_cells(count);
        let var = self.write_var(place, self.target.checks);
        if self.target.checks {
            let marker = self.asm.get(field::MARKER);
            self.write_cell(place.plus(1), marker);
        }
        self.state.set(to, var);
    }

    fn write_var(&mut self, place: Place, is_loose: bool) -> Term {
        let var = Term::New(place, Tag::Var);
        let cell = self.cell(var);
        self.write_cell(place, cell);
        self.state.unbound.push(Unbound {
            var,
            is_young: true,
            is_plain: true,
            is_loose: Some(is_loose),
        });
        var
    }

    pub(super) fn build(&mut self, tag: Tag, cells: &[Item]) {
        self.need_room(cells.len());
        let mut values: SmallVec<[Term; 8]> = SmallVec::new();
        for &item in cells {
            if let Item::Value(reg) = item {
                values.push(self.stored_value(reg));
            }
        }
        let (start, mut values) = (self.take_cells(cells.len()), values.into_iter());
        for (index, &item) in cells.iter().enumerate() {
            let term = match item {
                Item::Const(cell) => Term::Const(cell),
                Item::Value(_) => values.next().expect("each value has been read"),
                Item::Pointer(own) if own == Cell::pointer(Tag::Var, index) => {
                    self.write_var(start.plus(index), false);
                    continue;
                }
                Item::Pointer(relative) => {
                    Term::New(start.plus(relative.address()), relative.tag())
                }
            };
            let cell = self.cell(term);
            self.write_cell(start.plus(index), cell);
        }
        self.state.set(BUILT, Term::New(start, tag));
    }
}
