//! Delimited continuations: the frames up to a delimiter, as a term that can be called later.
//!
//! A frame becomes `'$frame'(Point, Value...)`. A program can make such a term up, so it names
//! code only by a place in the machine's own list of points, which also fixes how many values it has.

use super::stacks::Frames;
use super::{Machine, Outcome, Raise, interrupts, stubs};
use crate::compile::{Instr, Pc};
use crate::term::{Cell, Map, atom};

const HANDLER: u8 = 0;
/// How many bags were open when the delimiter was set.
const BAG_COUNT: u8 = 1;

/// What a captured frame goes on with.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Point {
    /// Values: the slots that the continuation needs.
    Clause(Pc),
    /// Values: this many registers.
    Interrupt(Pc, usize),
    /// Values: the catcher, the recovery goal and their module.
    Catch,
    /// Values: the handler.
    Delimiter,
}

/// The points of all frames ever captured. Their code is never freed.
#[derive(Default)]
pub struct Points {
    /// Each with the size of its frame.
    list: Vec<(Point, usize)>,
    ids: Map<Point, usize>,
}

impl Points {
    fn id(&mut self, point: Point) -> usize {
        *self.ids.entry(point).or_insert_with(|| {
            self.list
                .push((point, if let Point::Clause(pc) = point { pc.frame_size() } else { 0 }));
            self.list.len() - 1
        })
    }

    pub fn code(&self) -> impl Iterator<Item = Pc> + '_ {
        self.list.iter().filter_map(|(point, _)| match *point {
            Point::Clause(pc) | Point::Interrupt(pc, _) => Some(pc),
            Point::Catch | Point::Delimiter => None,
        })
    }
}

/// A delimiter among the frames that the running goal will return through.
#[derive(Clone, Copy)]
pub struct Delimiter {
    frame: usize,
    /// The goal that follows the delimited one.
    pub handler: Cell,
    /// Whether a `findall/3` stands between here and there, which no continuation can include.
    pub crosses_findall: bool,
}

impl Machine {
    /// For a control built-in: ends by calling `goal` and then `handler`, with a delimiter between.
    pub fn continue_delimited(&mut self, goal: Cell, handler: Cell) -> Outcome {
        self.push_delimiter(handler);
        self.continue_with(goal)
    }

    fn push_delimiter(&mut self, handler: Cell) {
        self.push_frame(2);
        self.frames.set_slot(HANDLER, handler);
        self.frames.set_slot(BAG_COUNT, Cell::count(self.bags.count()));
        self.continuation = stubs::EXIT_DELIMITER;
    }

    #[inline(never)]
    pub(super) fn exit_delimiter(&mut self) -> Result<Pc, Raise> {
        self.x[0] = self.frames.slot(HANDLER);
        self.pop_frame();
        // Every derivation of a tabled goal ends here, so its usual handler is spared the call.
        if let Some([table, answer]) = self.heap.match_compound(self.x[0], atom::TABLE_ADD)
            && let Some(table) = table.as_handle()
        {
            (self.running, self.inferences) = (None, self.inferences + 1);
            return self.add_table_answer(table.id, answer).map(|()| stubs::FAIL);
        }
        self.meta_call(atom::SYSTEM, 0, None)
    }

    fn slot_of(&self, frame: usize, slot: usize) -> Cell {
        self.frames.cells[Frames::slot_index(frame, slot)]
    }

    /// For a control built-in: the nearest delimiter, or the nearest one outside `inner`.
    pub fn next_delimiter(&self, inner: Option<Delimiter>) -> Option<Delimiter> {
        let start = (self.frames.current, self.continuation);
        let (mut frame, mut continuation) =
            inner.map_or(start, |inner| self.frames.caller(inner.frame));
        while continuation != stubs::EXIT_DELIMITER {
            // An exception that is under way cannot be put off.
            if frame == 0 || continuation == stubs::RETHROW {
                return None;
            }
            (frame, continuation) = self.frames.caller(frame);
        }
        let crosses_findall =
            self.slot_of(frame, BAG_COUNT.into()) != Cell::count(self.bags.count());
        Some(Delimiter { frame, handler: self.slot_of(frame, HANDLER.into()), crosses_findall })
    }

    /// The list of the frames up to `delimiter`, innermost first.
    pub fn capture_continuation(&mut self, delimiter: Delimiter) -> Cell {
        let (mut frame, mut continuation) = (self.frames.current, self.continuation);
        let (mut captured, mut args) = (Vec::new(), Vec::new());
        while frame != delimiter.frame {
            args.clear();
            args.push(Cell::ZERO);
            if let Some(point) = self.describe_frame(frame, continuation, &mut args) {
                args[0] = Cell::count(self.points.id(point));
                args.iter_mut().for_each(|arg| *arg = self.captured(*arg));
                captured.push(self.heap.compound(atom::FRAME, &args));
            }
            (frame, continuation) = self.frames.caller(frame);
        }
        self.heap.list(&captured)
    }

    /// Adds the values of a frame to `values`. `None` for one that a continuation leaves out.
    fn describe_frame(
        &self,
        frame: usize,
        continuation: Pc,
        values: &mut Vec<Cell>,
    ) -> Option<Point> {
        if continuation == stubs::EXIT_CLEANUP {
            None
        } else if continuation == stubs::EXIT_DELIMITER {
            values.push(self.slot_of(frame, HANDLER.into()));
            Some(Point::Delimiter)
        } else if continuation == stubs::EXIT_CATCH {
            let is_own = |choice: &&super::stacks::Choice| {
                choice.alternative == stubs::CATCH && choice.frame == frame
            };
            let registers = self.choices.iter().rev().find(is_own)?.registers();
            values.extend(&self.frames.cells[registers][..3]);
            Some(Point::Catch)
        } else if continuation == stubs::RESUME {
            let registers = self.heap.args(self.slot_of(frame, interrupts::REGISTERS.into()));
            values.extend(registers);
            // SAFETY: as in `resume`.
            let resume =
                unsafe { Pc::from_cell(self.slot_of(frame, interrupts::RESUME_AT.into())) };
            Some(Point::Interrupt(resume, registers.len()))
        } else {
            values.extend(continuation.slots_needed().map(|slot| self.slot_of(frame, slot)));
            Some(Point::Clause(continuation))
        }
    }

    /// For a control built-in: has it return to what follows `delimiter`, without its handler.
    pub fn return_past(&mut self, delimiter: Delimiter) {
        (self.frames.current, self.continuation) = self.frames.caller(delimiter.frame);
    }

    /// For a control built-in: ends by running captured `frames`. Their cuts reach no further
    /// back than to here.
    pub fn continue_with_frames(&mut self, frames: &[Cell]) -> Outcome {
        let points =
            frames.iter().map(|&frame| self.checked_point(frame)).collect::<Result<Vec<_>, _>>()?;
        // An interrupt in a clause with a frame, and that frame, work only as a pair.
        let mut awaited = None;
        for (&frame, &(point, _)) in frames.iter().zip(&points) {
            let is_interrupted = |pc: Pc| !matches!(pc.jump(-1).fetch(), Instr::Call { .. });
            let interrupted =
                if let Point::Clause(pc) = point { is_interrupted(pc).then_some(pc) } else { None };
            if interrupted != awaited {
                return Err(self.type_error("continuation", frame));
            }
            awaited = if let Point::Interrupt(pc, _) = point {
                pc.has_frame().then(|| pc.next())
            } else {
                None
            };
        }
        if awaited.is_some() {
            return Err(self.type_error("continuation", Cell::NIL));
        }
        for (&frame, &(point, size)) in frames.iter().zip(&points).rev() {
            self.restore_frame(frame, point, size);
        }
        Ok(true)
    }

    fn checked_point(&mut self, frame: Cell) -> Result<(Point, usize), Raise> {
        let args = self.heap.args(frame);
        let id = args.first().and_then(|&id| usize::try_from(self.heap.deref(id).as_int()?).ok());
        let fits = |&(point, _): &(Point, usize)| match point {
            Point::Clause(pc) => args.len() == 1 + pc.slots_needed().count(),
            Point::Interrupt(_, registers) => args.len() == 1 + registers,
            Point::Catch => args.len() == 4 && self.heap.deref(args[3]).is_atom(),
            Point::Delimiter => args.len() == 2,
        };
        let point = id.and_then(|id| self.points.list.get(id).copied()).filter(fits);
        point.ok_or_else(|| self.type_error("continuation", frame))
    }

    fn restore_frame(&mut self, frame: Cell, point: Point, size: usize) {
        let level = Cell::level(self.choices.len());
        let value = |m: &Machine, index: usize| {
            let value = m.heap.arg(frame, 1 + index);
            if value.as_level().is_some() { level } else { value }
        };
        match point {
            Point::Clause(pc) => {
                self.push_frame(size);
                for (index, slot) in pc.slots_needed().enumerate() {
                    let value = value(self, index);
                    self.frames.set_slot(slot as u8, value);
                }
                self.continuation = pc;
            }
            Point::Interrupt(pc, count) => {
                (0..count).for_each(|index| self.x[index] = value(self, index));
                let in_guard = pc.fetch().is_in_guard();
                self.push_interrupt(pc, count, if in_guard { level } else { Cell::NIL });
            }
            Point::Catch => self.push_catch(value(self, 0), value(self, 1), value(self, 2)),
            Point::Delimiter => self.push_delimiter(value(self, 0)),
        }
    }
}
