//! The predicates that were last found by name. None is ever removed, so no entry goes stale.

use std::cell::Cell as Mutable;

use crate::compile::PredId;
use crate::term::{Atom, Functor, mix};

const PLACES: usize = 32;

#[derive(Default)]
pub struct Recent([Mutable<Option<(Functor, Atom, PredId)>>; PLACES]);

impl Recent {
    /// The predicate `module:functor`, which `search` is asked for if it is not here.
    #[inline(always)]
    pub fn find(
        &self,
        module: Atom,
        functor: Functor,
        search: impl FnOnce() -> Option<PredId>,
    ) -> Option<PredId> {
        let place =
            &self.0[(mix(0, functor.cell().bits()) >> (u64::BITS - PLACES.ilog2())) as usize];
        match place.get() {
            Some((known, home, pred)) if known == functor && home == module => Some(pred),
            _ => search().inspect(|&pred| place.set(Some((functor, module, pred)))),
        }
    }
}
