//! Collects instructions whose offsets are labels, and turns them into a block of code.

use super::code::{ClauseStarts, Code};
use super::instr::{Instr, Offset, Place, Way};

/// Stands where an offset will be.
pub type Label = Offset;

/// The label that becomes the offset zero.
pub const NO_LABEL: Label = 0;

#[derive(Default)]
pub struct Assembler {
    instrs: Vec<Instr>,
    /// The position of each label, from label 1.
    positions: Vec<Option<usize>>,
    /// The `Live` runs, which go after the code.
    live_runs: Vec<(Label, Vec<Instr>)>,
    /// Nothing before this may be merged with what comes, since a label points here.
    merge_floor: usize,
    clause_starts: ClauseStarts,
    /// The countdown of each entry, if the code has any.
    warm_up: Option<u32>,
}

impl Assembler {
    pub fn new(warm_up: Option<u32>) -> Assembler {
        Assembler { warm_up, ..Assembler::default() }
    }

    /// Marks a place where machine code can start, with `arity` registers in use.
    pub fn entry(&mut self, way: Way, arity: usize) {
        if let Some(countdown) = self.warm_up {
            self.push(Instr::Entry { way, arity: arity as u8, countdown });
        }
    }

    pub fn new_label(&mut self) -> Label {
        self.positions.push(None);
        self.positions.len() as Label
    }

    pub fn place(&mut self, label: Label) {
        self.positions[label as usize - 1] = Some(self.position());
        self.merge_floor = self.position();
    }

    /// Notes that what follows belongs to the clause at `index`.
    pub fn begin_clause(&mut self, index: usize) {
        self.clause_starts.add(self.instrs.len(), index);
    }

    pub fn position(&self) -> usize {
        self.instrs.len()
    }

    pub fn push(&mut self, instr: Instr) {
        match self.instrs[self.merge_floor..]
            .last_mut()
            .and_then(|last| Some((merged(*last, instr)?, last)))
        {
            Some((both, last)) => *last = both,
            None => self.instrs.push(instr),
        }
    }

    pub fn any_since(&self, position: usize, test: impl Fn(&Instr) -> bool) -> bool {
        self.instrs[position..].iter().any(test)
    }

    /// Makes the `Allocate` at `position` hold at least `count` slots.
    pub fn widen_frame(&mut self, position: usize, count: usize) {
        if let Instr::Allocate { slots, .. } = &mut self.instrs[position] {
            *slots = (*slots).max(count as u16);
        }
    }

    /// The label of a `Live` run. `slots` is `None` where the clause has no frame.
    pub fn live_run(&mut self, registers: &[u8], slots: Option<&[u8]>) -> Label {
        let mut run = Vec::new();
        for (place, members) in [(Place::Register, Some(registers)), (Place::Slot, slots)] {
            let Some(members) = members else { continue };
            let mut words = [0u64; 4];
            members.iter().for_each(|&member| words[member as usize / 64] |= 1 << (member % 64));
            let used = (0..4).zip(words).filter(|&(word, bits)| word == 0 || bits != 0);
            run.extend(used.map(|(word, bits)| Instr::Live { place, word, last: false, bits }));
        }
        if let Some(Instr::Live { last, .. }) = run.last_mut() {
            *last = true;
        }
        match self.live_runs.last() {
            Some((label, previous)) if *previous == run => *label,
            _ => {
                let label = self.new_label();
                self.live_runs.push((label, run));
                label
            }
        }
    }

    pub fn finish(mut self) -> Code {
        for (label, run) in std::mem::take(&mut self.live_runs) {
            self.place(label);
            self.instrs.extend(run);
        }
        for (at, instr) in self.instrs.iter_mut().enumerate() {
            instr.for_each_offset(|offset| {
                if *offset != NO_LABEL {
                    let target =
                        self.positions[*offset as usize - 1].expect("every label is placed");
                    *offset = target as Offset - at as Offset;
                }
            });
        }
        Code::new(self.instrs).with_clause_starts(self.clause_starts)
    }
}

/// One instruction that does the work of `first` and then `second`, if there is one.
fn merged(mut first: Instr, mut second: Instr) -> Option<Instr> {
    match (&mut first, &mut second) {
        (Instr::Move(copies), Instr::Move(more))
        | (Instr::Save(copies), Instr::Save(more))
        | (Instr::Load(copies), Instr::Load(more)) => copies.append(*more).then_some(first),
        (Instr::Allocate { saves, .. }, Instr::Save(more)) => saves.append(*more).then_some(first),
        (Instr::Load(copies), Instr::Call { loads, .. }) => loads.append(*copies).then_some(second),
        (Instr::Load(copies), Instr::PopExecute { loads: own, .. })
        | (Instr::Move(copies), Instr::Execute { moves: own, .. }) => {
            own.append(*copies).then_some(second)
        }
        _ => None,
    }
}
