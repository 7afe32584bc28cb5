//! Counts memory whose owners are scattered, so that a machine can hold it to a limit.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

/// The sum of the charges that are alive. The default one is off: it counts nothing, at no cost.
#[derive(Default)]
pub struct Meter(Option<Arc<AtomicUsize>>);

impl Meter {
    pub fn switch_on(&mut self) {
        self.0.get_or_insert_default();
    }

    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub fn bytes(&self) -> usize {
        self.0.as_ref().map_or(0, |total| total.load(Relaxed))
    }

    /// Counts `bytes` for as long as the charge lives. Keep it with what takes them.
    #[inline]
    pub fn charge(&self, bytes: usize) -> Charge {
        let owed =
            |total: &Arc<AtomicUsize>| Box::new(Owed { total: total.clone(), bytes: 0.into() });
        let charge = Charge(self.0.as_ref().map(owed));
        charge.add(bytes + size_of::<Owed>());
        charge
    }
}

#[derive(Default)]
pub struct Charge(Option<Box<Owed>>);

impl Charge {
    #[inline]
    pub fn add(&self, bytes: usize) {
        if let Some(owed) = &self.0 {
            owed.bytes.fetch_add(bytes, Relaxed);
            owed.total.fetch_add(bytes, Relaxed);
        }
    }

    pub fn set(&self, bytes: usize) {
        if let Some(owed) = &self.0 {
            owed.total.fetch_sub(owed.bytes.swap(0, Relaxed), Relaxed);
        }
        self.add(bytes);
    }
}

struct Owed {
    total: Arc<AtomicUsize>,
    bytes: AtomicUsize,
}

impl Drop for Owed {
    fn drop(&mut self) {
        self.total.fetch_sub(*self.bytes.get_mut(), Relaxed);
    }
}
