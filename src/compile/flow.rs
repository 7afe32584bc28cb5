//! Reading code without running it: where control goes from an instruction, and the layout of the
//! few instructions that machine code reads.
#![cfg_attr(not(machine_code), allow(dead_code))]

use super::{Instr, Pc, PredId, Way};
use crate::term::Cell;

impl Instr {
    // A variant is laid out as a C structure that starts with the tag.
    pub const CODE_OFFSET: i32 = 8;
    pub const CASE_TARGET_OFFSET: i32 = 4;
    pub const CASE_KEY_OFFSET: i32 = 8;

    /// The first two bytes of a `Compiled` that `checks`.
    pub fn compiled_mark(checks: bool) -> u16 {
        let instr = Instr::Compiled { checks, way: Way::Call, arity: 0, code: 0 };
        // SAFETY: those bytes are the tag and `checks`.
        unsafe { std::ptr::from_ref(&instr).cast::<u16>().read() }
    }

    /// Whether it calls or returns.
    pub fn is_transfer(&self) -> bool {
        self.callee().is_some() || matches!(self, Instr::Proceed | Instr::PopProceed)
    }

    /// The predicate that it enters, if it is a call.
    #[inline]
    pub fn callee(&self) -> Option<PredId> {
        match *self {
            Instr::Call { pred, .. }
            | Instr::Execute { pred, .. }
            | Instr::PopExecute { pred, .. } => Some(pred),
            _ => None,
        }
    }
}

impl Pc {
    /// The instruction after this one and its items.
    pub fn following(self) -> Pc {
        self.plus(match *self.fetch() {
            Instr::GetList { .. } => 3,
            Instr::GetStruct { functor, .. } => 1 + functor.arity(),
            Instr::Build { count, .. } => 1 + count as usize,
            _ => 1,
        })
    }

    /// Where this test jumps to if it fails, unless it backtracks.
    pub fn exit_of_test(self) -> Option<Pc> {
        match *self.fetch() {
            Instr::Compare { fail, .. }
            | Instr::CompareConst { fail, .. }
            | Instr::CompareTerms { fail, .. }
            | Instr::IsConst { fail, .. }
            | Instr::IsType { fail, .. }
            | Instr::Differ { fail, .. } => (fail != 0).then(|| self.jump(fail)),
            _ => None,
        }
    }

    /// The keys of this switch with their targets, and its default.
    pub fn cases(self) -> (Vec<(Cell, Pc)>, Pc) {
        let is_case = |at: &Pc| matches!(at.fetch(), Instr::Case { .. });
        let target = |at: Pc| match *at.fetch() {
            Instr::Case { key, target } if target != 0 => Some((key, at.jump(target))),
            _ => None,
        };
        let table = (1..).map(|index| self.plus(index)).take_while(is_case);
        let mut cases: Vec<(Cell, Pc)> = table.filter_map(target).collect();
        let (_, default) = cases.pop().expect("a switch ends with its default");
        (cases, default)
    }

    /// Where control can go from here without a call, a return or a choice point.
    pub fn successors(self) -> Vec<Pc> {
        match *self.fetch() {
            ref instr if instr.is_transfer() => Vec::new(),
            Instr::Fail => Vec::new(),
            Instr::Jump { target } => vec![self.jump(target)],
            Instr::Try { next, alternative } => vec![self.jump(next), self.jump(alternative)],
            Instr::Switch { on_var, on_list, .. } | Instr::SwitchHashed { on_var, on_list, .. } => {
                let (cases, default) = self.cases();
                let others = [default, self.jump(on_var), self.jump(on_list)];
                cases.into_iter().map(|case| case.1).chain(others).collect()
            }
            Instr::SwitchOrder { targets, .. } => {
                targets.iter().map(|&target| self.jump(target)).chain([self.next()]).collect()
            }
            _ => [self.following()].into_iter().chain(self.exit_of_test()).collect(),
        }
    }
}
