//! Calls and returns in a region, and the choice of the callees that it takes in.

use super::{Builder, Context, NodeId, past_entries};
use crate::compile::{Instr, Pc, PredId, Way};
use crate::database::{Database, Stub};
use crate::engine::abi::CALLING;
use crate::native::ops::{BUILT, Item, Op, Operand, Reg};
use crate::native::profile::Profile;
use crate::term::{Atom, Functor, Tag, atom};

/// The most instructions, of those seen to run, in one callee that is taken in, and in all.
const MAX_CALLEE: usize = 12;
const MAX_CALLEES: usize = 28;

/// Code that is compiled before it has run covers every case, and so is large enough alone.
pub fn allowance(profile: &Profile) -> usize {
    if profile.is_full() { 0 } else { MAX_CALLEES }
}

/// What a call of a predicate does at present. Code that relies on it is dropped when that changes.
#[derive(PartialEq, Eq)]
pub struct Link {
    pub pred: PredId,
    pub entry: Pc,
    /// The arguments that get the caller's module first.
    qualified: Vec<usize>,
}

impl Link {
    pub fn of(db: &Database, pred: PredId) -> Link {
        let (entry, target) = (db.entry(pred), &db[db[pred].target]);
        match target.body().filter(|_| entry == db[pred].stub(Stub::Qualify)) {
            Some(entry) => Link { pred, entry, qualified: target.qualified_args().to_vec() },
            None => Link { pred, entry, qualified: Vec::new() },
        }
    }
}

impl Builder<'_> {
    /// Follows `previous` with a call that comes back to `continuation`, if that is known.
    pub(super) fn call(
        &mut self,
        previous: NodeId,
        pred: PredId,
        context: usize,
        continuation: Option<(Pc, usize)>,
    ) {
        let (db, runs) = (&self.m.db, self.nodes[previous].runs);
        let (module, arity) = (db[pred].module, db[pred].functor.arity() as Reg);
        let link = Link::of(db, pred);
        // The arguments are in place by now, so what the run loop can take over is the bare call.
        let mut last = self.new_start(self.nodes[previous].address | CALLING, runs);
        self.link(previous, last);
        for &arg in &link.qualified {
            last = self.qualify(last, arg as Reg, module);
        }
        if matches!(link.entry.fetch(), Instr::MetaCall { .. }) {
            self.then(last, Op::MetaCall { module, arity });
        } else if link.entry == self.entry {
            self.then(last, Op::Loop { arity });
        } else if runs > 0 && self.takes_in(link.entry, context) {
            self.contexts.push(Context { continuation, callee: Some((link.entry, context)) });
            last = self.then(last, Op::Keep { regs: (0..arity).collect() });
            last = self.then(last, Op::SafePoint);
            let callee = self.start(past_entries(link.entry), self.contexts.len() - 1);
            self.link(last, callee);
        } else if link.qualified.is_empty() {
            self.then(last, Op::Call { pred, arity });
            return;
        } else {
            last = self.then(last, Op::SafePoint);
            self.then(last, Op::Transfer { address: link.entry.address(), arity });
        }
        self.links.push(link);
    }

    /// Puts `module` on the term in `reg`, unless that has one.
    fn qualify(&mut self, last: NodeId, reg: Reg, module: Atom) -> NodeId {
        let colon = Functor::new(atom::COLON, 2).cell();
        let switch = self.then(last, Op::Switch { reg, keys: vec![colon] });
        let cells = vec![Item::Const(colon), Item::Const(module.into()), Item::Value(reg)];
        let build = self.then(switch, Op::Build { tag: Tag::Struct, cells });
        let copy = self.then(build, Op::Copy { to: reg, from: Operand::Reg(BUILT) });
        let done = self.then(copy, Op::Keep { regs: Vec::new() });
        [build, build, done].into_iter().for_each(|next| self.link(switch, next));
        done
    }

    pub(super) fn proceed(&mut self, previous: NodeId, context: usize) {
        match self.contexts[context].continuation {
            Some((pc, caller)) if self.profile.seen(pc.next().address()).runs > 0 => {
                let next = self.start(pc, caller);
                self.link(previous, next);
            }
            _ => _ = self.then(previous, Op::Proceed),
        }
    }

    fn takes_in(&mut self, entry: Pc, context: usize) -> bool {
        let callers = std::iter::successors(self.contexts[context].callee, |&(_, caller)| {
            self.contexts[caller].callee
        });
        let is_recursive = callers.into_iter().any(|(caller, _)| caller == entry);
        let size = self.size_of(entry).filter(|&size| size <= self.allowance && !is_recursive);
        size.map(|size| self.allowance -= size).is_some()
    }

    /// How many instructions were seen to run from `entry` up to a call or return. `None` for a
    /// predicate that is large, calls itself, or has not been seen.
    fn size_of(&self, entry: Pc) -> Option<usize> {
        entry.fetch().entry().filter(|(way, _)| *way == Way::Call)?;
        let (mut met, mut pending) = (Vec::new(), vec![entry.next()]);
        while let Some(pc) = pending.pop() {
            if met.contains(&pc) || self.profile.seen(pc.address()).runs == 0 {
                continue;
            }
            met.push(pc);
            let is_own = |pred: PredId| Link::of(&self.m.db, pred).entry == entry;
            let is_split = matches!(pc.fetch().entry(), Some((Way::Call, _)));
            if met.len() > MAX_CALLEE || is_split || pc.fetch().callee().is_some_and(is_own) {
                return None;
            }
            pending.extend(pc.successors());
        }
        Some(met.len()).filter(|&size| size > 0)
    }
}
