//! How a table is used, which decides what is worth compiling.

/// A dynamic predicate with more clauses keeps to its table, whose indexes see deeper.
const MAX_SETTLED_CLAUSES: usize = 64;
const CALLS_PER_LOOK: u64 = 256;
/// About how many calls through the table take as long as compiling a clause.
const CALLS_PER_CLAUSE: u64 = 64;
const CAUTION: u64 = 4;
/// A predicate with this many compiled rules is taken to be one of those that a program fills
/// with rules as it would with facts. A new one is then compiled only if it is called again and again.
const MANY_RULES: u8 = 128;
const TRIAL_CALLS: u8 = 8;

#[derive(Default)]
pub struct Usage {
    /// Since the last change.
    calls: u64,
    has_settled: bool,
    compiled_rules: u8,
}

impl Usage {
    #[inline(always)]
    pub(super) fn note_change(&mut self) {
        self.calls = 0;
    }

    /// Counts a call, and says whether it is time to ask `settles`.
    #[inline(always)]
    pub fn note_call(&mut self) -> bool {
        self.calls += 1;
        self.calls.is_multiple_of(CALLS_PER_LOOK)
    }

    /// Whether the clauses have been left alone for long enough to compile them together. After
    /// the first time that takes longer, so that one that keeps changing loses little by it.
    pub fn settles(&mut self, clauses: usize) -> bool {
        let needed = CALLS_PER_LOOK + CALLS_PER_CLAUSE * clauses as u64;
        let needed = if self.has_settled { CAUTION * needed } else { needed };
        let is_due = clauses <= MAX_SETTLED_CLAUSES && self.calls >= needed;
        self.has_settled |= is_due;
        is_due
    }

    pub fn has_settled(&self) -> bool {
        self.has_settled
    }

    /// Whether a rule that has been interpreted this many times is now to be compiled.
    pub fn compiles_rule(&mut self, calls: u8) -> bool {
        let is_due = self.compiled_rules < MANY_RULES || calls >= TRIAL_CALLS;
        self.compiled_rules = self.compiled_rules.saturating_add(is_due.into());
        is_due
    }
}
