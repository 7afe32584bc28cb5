//! Keeps work on huge numbers within `stack_limit`, and open to interrupts.
//!
//! The big-number crate cannot be stopped in mid-operation, so an operation that could take long
//! runs on a thread of its own while the machine polls. A stopped machine leaves that one
//! operation to finish unheard. Under a strict quota, numbers stay too small to need that.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use dashu_base::BitTest;
use dashu_int::IBig;

use super::fault::Fault;
use crate::engine::Machine;

/// Operands up to these sizes take a few milliseconds at most.
const QUICK_PRODUCT_BITS: usize = 1 << 20;
const QUICK_QUOTIENT_BITS: usize = 1 << 19;
pub const QUICK_GCD_BITS: usize = 1 << 17;
/// An operand this small makes multiplying and dividing linear in the other.
const NARROW_BITS: usize = 1 << 10;
/// The largest number under a strict quota. No operation on one takes a tenth of a second.
const STRICT_BITS: usize = 1 << 19;
const POLL_INTERVAL: Duration = Duration::from_millis(10);

/// Refuses a result of `bits` bits unless it fits twice: once computed, once copied to the heap.
pub fn check_size(m: &Machine, bits: usize) -> Result<(), Fault> {
    let fits =
        bits / 4 <= m.flags.stack_limit && (bits <= STRICT_BITS || !m.limits.quota.is_strict);
    if fits { Ok(()) } else { Err(Fault::TooLarge) }
}

pub fn poll(m: &mut Machine) -> Result<(), Fault> {
    m.poll().map_err(Fault::Stopped)
}

/// `operation(x, y)`, computed so that the machine can be stopped if it `is_slow`.
#[inline]
pub fn run<X, Y, T>(
    m: &mut Machine,
    is_slow: bool,
    x: &X,
    y: &Y,
    operation: fn(&X, &Y) -> T,
) -> Result<T, Fault>
where
    X: Clone + Send + 'static,
    Y: Clone + Send + 'static,
    T: Send + 'static,
{
    if !is_slow || m.limits.quota.is_strict {
        return Ok(operation(x, y));
    }
    let (x, y) = (x.clone(), y.clone());
    in_background(m, move || operation(&x, &y))
}

#[cold]
fn in_background<T: Send + 'static>(
    m: &mut Machine,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T, Fault> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(work())).map_err(|_| Fault::TooLarge)?;
    loop {
        poll(m)?;
        match receiver.recv_timeout(POLL_INTERVAL) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Err(Fault::TooLarge),
        }
    }
}

pub fn product(m: &mut Machine, x: &IBig, y: &IBig) -> Result<IBig, Fault> {
    let (x_bits, y_bits) = (x.bit_len(), y.bit_len());
    check_size(m, x_bits + y_bits)?;
    let is_slow = x_bits + y_bits > QUICK_PRODUCT_BITS && x_bits.min(y_bits) > NARROW_BITS;
    run(m, is_slow, x, y, |x, y| x * y)
}

/// Runs an operation that costs about as much as dividing `x` by `y`.
pub fn quotient<T: Send + 'static>(
    m: &mut Machine,
    x: &IBig,
    y: &IBig,
    operation: fn(&IBig, &IBig) -> T,
) -> Result<T, Fault> {
    run(m, x.bit_len() > QUICK_QUOTIENT_BITS && y.bit_len() > NARROW_BITS, x, y, operation)
}
