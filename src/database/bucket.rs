//! An ordered run of clauses, and cursors that walk such runs while they change.
//!
//! Invariant: while a cursor shares a run, clauses are only added to its ends, so positions keep
//! their meaning. Erased clauses are dropped in place when no cursor shares the run, and by
//! starting a new run otherwise.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::clause::{Clause, End, Generation};
use super::key::ArgKeys;

#[derive(Default)]
pub struct Run {
    clauses: VecDeque<Clause>,
    /// The position of the first clause, which falls as clauses are put before it.
    first: isize,
    erased: usize,
    /// How many erased clauses new cursors have had to skip at the front.
    skipped: usize,
}

#[derive(Clone, Default)]
pub enum Bucket {
    #[default]
    Empty,
    /// Most keys of an index have one clause, which needs no run.
    One(Clause),
    Many(Rc<RefCell<Run>>),
}

impl Bucket {
    /// The number of clauses that are not erased.
    #[inline(always)]
    pub fn count(&self) -> usize {
        match self {
            Bucket::Empty => 0,
            Bucket::One(_) => 1,
            Bucket::Many(run) => {
                let run = run.borrow();
                run.clauses.len() - run.erased
            }
        }
    }

    pub fn add(&mut self, clause: Clause, end: End) {
        if end == End::Front {
            self.trim();
        }
        match self {
            Bucket::Empty => *self = Bucket::One(clause),
            Bucket::One(only) => {
                let mut both = VecDeque::with_capacity(4);
                both.extend(if end == End::Front {
                    [clause, only.clone()]
                } else {
                    [only.clone(), clause]
                });
                *self = Bucket::of(both);
            }
            Bucket::Many(run) => {
                let mut run = run.borrow_mut();
                if end == End::Front {
                    run.first -= 1;
                    run.clauses.push_front(clause);
                } else {
                    run.clauses.push_back(clause);
                }
            }
        }
    }

    fn of(clauses: VecDeque<Clause>) -> Bucket {
        Bucket::Many(Rc::new(RefCell::new(Run { clauses, ..Run::default() })))
    }

    /// Notes that one of the clauses here has been erased.
    pub fn note_erased(&mut self) {
        let Bucket::Many(shared) = self else { return *self = Bucket::Empty };
        let mut run = shared.borrow_mut();
        run.erased += 1;
        if run.erased * 2 > run.clauses.len() {
            drop(run);
            self.drop_erased();
        }
    }

    fn drop_erased(&mut self) {
        let Bucket::Many(shared) = self else { return };
        if let Some(run) = Rc::get_mut(shared).map(RefCell::get_mut) {
            run.clauses.retain(|clause| !clause.is_erased());
            run.clauses.shrink_to(run.clauses.len() * 4 + 8);
            (run.erased, run.skipped) = (0, 0);
        } else {
            *self = Bucket::of(self.clauses().into());
        }
    }

    /// Keeps a queue or a stack at constant time per step, by dropping erased clauses in front.
    #[inline(always)]
    fn trim(&mut self) {
        let Bucket::Many(shared) = self else { return };
        if shared.borrow().erased > 0 {
            self.trim_erased();
        }
    }

    #[inline(never)]
    fn trim_erased(&mut self) {
        let Bucket::Many(shared) = self else { return };
        let is_shared = Rc::strong_count(shared) > 1;
        let mut run = shared.borrow_mut();
        if !is_shared {
            while run.clauses.front().is_some_and(Clause::is_erased) {
                run.clauses.pop_front();
                run.erased -= 1;
            }
            return;
        }
        run.skipped += run.clauses.iter().take_while(|clause| clause.is_erased()).count();
        if run.skipped > run.clauses.len() {
            drop(run);
            self.drop_erased();
        }
    }

    /// The clauses that are not erased, in order.
    pub fn clauses(&self) -> Vec<Clause> {
        let mut clauses = Vec::with_capacity(self.count());
        self.for_each(|clause| clauses.extend((!clause.is_erased()).then(|| clause.clone())));
        clauses
    }

    /// About `count` of the clauses held, from all over the run.
    pub(super) fn sample(&self, count: usize) -> Vec<Clause> {
        let Bucket::Many(run) = self else { return self.clauses() };
        let clauses = &run.borrow().clauses;
        // An odd step, so that clauses of two kinds in turn are both seen.
        let spaced = clauses.iter().step_by((clauses.len() / count) | 1);
        spaced.filter(|clause| !clause.is_erased()).cloned().collect()
    }

    /// Whether at most `few` clauses are held, erased or not, and all pass `test`.
    #[inline(always)]
    pub(super) fn all_of_few(&self, few: usize, mut test: impl FnMut(&Clause) -> bool) -> bool {
        match self {
            Bucket::Empty => true,
            Bucket::One(clause) => test(clause),
            Bucket::Many(run) => {
                let clauses = &run.borrow().clauses;
                clauses.len() <= few && (0..clauses.len()).all(|index| test(&clauses[index]))
            }
        }
    }

    /// The one clause that may match `keys` or the lack of any, if at most `few` are held.
    #[inline(always)]
    pub(super) fn only_match(&self, few: usize, keys: &ArgKeys) -> Option<Option<Clause>> {
        let Bucket::Many(run) = self else { return None };
        let (clauses, mut only) = (&run.borrow().clauses, None);
        if clauses.len() > few {
            return None;
        }
        for clause in clauses {
            if !clause.is_erased() && clause.may_match(keys) && only.replace(clause).is_some() {
                return None;
            }
        }
        Some(only.cloned())
    }

    /// Visits every clause held, erased or not.
    pub fn for_each(&self, mut visit: impl FnMut(&Clause)) {
        match self {
            Bucket::Empty => {}
            Bucket::One(clause) => visit(clause),
            Bucket::Many(run) => run.borrow().clauses.iter().for_each(visit),
        }
    }

    #[inline(always)]
    pub(super) fn start(&mut self) -> Position {
        self.trim();
        let at = if let Bucket::Many(run) = self { run.borrow().first } else { 0 };
        Position { bucket: self.clone(), at }
    }
}

#[derive(Default)]
pub(super) struct Position {
    bucket: Bucket,
    at: isize,
}

impl Position {
    #[inline(always)]
    pub(super) fn at_only(clause: &Clause) -> Position {
        Position { bucket: Bucket::One(clause.clone()), at: 0 }
    }

    /// Moves past the next clause that a call with `keys` in `generation` may use, and gives it.
    #[inline(always)]
    fn seek(&mut self, generation: Generation, keys: Option<&ArgKeys>) -> Option<Clause> {
        match &self.bucket {
            Bucket::Empty => None,
            Bucket::One(clause) => {
                self.at += 1;
                (self.at == 1 && clause.is_candidate(generation, keys)).then(|| clause.clone())
            }
            Bucket::Many(run) => {
                let run = run.borrow();
                // Nothing after a clause that was appended later can be visible.
                while let Some(clause) = run.clauses.get((self.at - run.first) as usize)
                    && clause.id() <= generation
                {
                    self.at += 1;
                    if clause.is_candidate(generation, keys) {
                        return Some(clause.clone());
                    }
                }
                None
            }
        }
    }
}

/// The clauses that one call has still to try, as they were when it began.
pub struct Cursor {
    /// The clauses with the call's key, and those with a variable where the index looks.
    positions: [Position; 2],
    /// The next clause from each position.
    ahead: [Option<Clause>; 2],
    generation: Generation,
    keys: ArgKeys,
    /// Whether the keys let every clause pass.
    is_open: bool,
}

impl Cursor {
    #[inline(always)]
    pub(super) fn new(positions: [Position; 2], generation: Generation, keys: ArgKeys) -> Cursor {
        Cursor { positions, ahead: [None, None], generation, is_open: keys.is_open(), keys }
    }

    #[inline(always)]
    pub fn begin(&mut self) {
        self.advance(0);
        if !matches!(self.positions[1].bucket, Bucket::Empty) {
            self.advance_open();
        }
    }

    /// Takes the next clause from one position.
    #[inline(always)]
    fn advance(&mut self, side: usize) -> Option<Clause> {
        let keys = (!self.is_open).then_some(&self.keys);
        let later = self.positions[side].seek(self.generation, keys);
        std::mem::replace(&mut self.ahead[side], later)
    }

    #[inline(never)]
    fn advance_open(&mut self) -> Option<Clause> {
        self.advance(1)
    }

    #[inline(always)]
    pub fn has_more(&self) -> bool {
        self.ahead[0].is_some() || self.ahead[1].is_some()
    }

    /// Visits every clause that the cursor keeps alive.
    pub fn for_each_held(&self, mut visit: impl FnMut(&Clause)) {
        self.positions.iter().for_each(|position| position.bucket.for_each(&mut visit));
    }

    /// Tells apart cursors that hold different clauses.
    pub fn identity(&self) -> [usize; 2] {
        self.positions.each_ref().map(|position| match &position.bucket {
            Bucket::Empty => 0,
            Bucket::One(clause) => clause.address(),
            Bucket::Many(run) => Rc::as_ptr(run).addr(),
        })
    }
}

impl Iterator for Cursor {
    type Item = Clause;

    #[inline(always)]
    fn next(&mut self) -> Option<Clause> {
        match &self.ahead {
            [None, None] => None,
            [None, Some(_)] => self.advance_open(),
            [Some(keyed), Some(open)] if open.rank() < keyed.rank() => self.advance_open(),
            _ => self.advance(0),
        }
    }
}
