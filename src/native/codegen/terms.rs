//! Terms in registers: reading them, taking them apart and building them.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::SmallVec;

use super::Codegen;
use super::state::{Known, Place, Term, Unbound};
use crate::engine::abi::{HEAP_ROOM, field};
use crate::native::ops::{BUILT, GUARD_TOP, Item, Operand, Reg};
use crate::term::{Cell, FLOAT_HEADER, Tag};

pub const CELL: usize = size_of::<Cell>();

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
