//! What the machine has used of time and memory.

use std::time::{Duration, Instant, SystemTime};

use cpu_time::ProcessTime;

use super::args::Out;
use crate::engine::Machine;
use crate::engine::arith::processor_time;
use crate::term::{Atom, Cell, Map};

builtins! {
    /// Value is the figure for Key. Times: `cputime`, which is that of this thread,
    /// `process_cputime`, which includes making machine code, and `epoch` in seconds;
    /// `runtime`, `walltime` and `real_time` as `[Total, SinceLast]`. Bytes: `globalused`,
    /// `localused`, `trailused`, `stack`, `stack_limit`, `collected`, `table_space_used`,
    /// `machine_code`. Counts: `inferences`, `atoms`, `predicates`,
    /// `collections`, `errors`, `warnings`. And `garbage_collection`, as
    /// `[Count, Bytes, Milliseconds, Free]`.
    "statistics"/2 => fn(m, key: Atom, value: Out) {
        let name = m.atoms.shared_text(key);
        let figure = figure(m, &name).ok_or_else(|| m.domain_error("statistics_key", key.into()))?;
        value.unify(m, figure)
    }
}

/// The last total that each clock reported.
#[derive(Default)]
struct Readings(Map<&'static str, usize>);

fn since_epoch(time: SystemTime) -> Duration {
    time.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default()
}

fn figure(m: &mut Machine, key: &str) -> Option<Cell> {
    let (usage, limit) = (m.usage(), m.flags.stack_limit);
    let free = limit.saturating_sub(usage.total());
    let age = Instant::now() - m.started;
    let counts = match key {
        "cputime" => return Some(m.heap.float(processor_time().as_secs_f64())),
        "process_cputime" => {
            let time = ProcessTime::try_now().map_or(Duration::ZERO, |time| time.as_duration());
            return Some(m.heap.float(time.as_secs_f64()));
        }
        "epoch" | "process_epoch" => {
            return Some(m.heap.float(since_epoch(SystemTime::now() - age).as_secs_f64()));
        }
        "errors" | "warnings" => {
            let counter = m.atom(&format!("${key}"));
            return super::globals::counter(m, counter).ok();
        }
        "runtime" => total_and_lap(m, "runtime", processor_time().as_millis() as usize),
        "walltime" => total_and_lap(m, "walltime", age.as_millis() as usize),
        "real_time" => {
            total_and_lap(m, "real_time", since_epoch(SystemTime::now()).as_secs() as usize)
        }
        "inferences" => vec![m.inferences as usize],
        "global" | "globalused" => vec![usage.heap + usage.bags],
        "local" | "localused" => vec![usage.control],
        "trail" | "trailused" => vec![usage.trail],
        "stack" => vec![usage.total()],
        "stack_limit" => vec![limit.min(Cell::MAX_INT as usize)],
        "global_stack" => vec![usage.heap + usage.bags, free],
        "local_stack" => vec![usage.control, free],
        "memory" | "core" => vec![usage.total(), free],
        "atoms" => vec![m.atoms.count()],
        "predicates" => vec![m.db.predicates().count()],
        "table_space_used" => vec![m.table_space.bytes()],
        "machine_code" => vec![m.machine_code_bytes()],
        "threads" => vec![1],
        "collections" => vec![m.limits.collections as usize],
        "collected" => vec![m.limits.collected_bytes as usize],
        "garbage_collection" => {
            let limits = &m.limits;
            vec![
                limits.collections as usize,
                limits.collected_bytes as usize,
                limits.collection_time.as_millis() as usize,
                free,
            ]
        }
        _ => return None,
    };
    let counts: Vec<Cell> = counts.into_iter().map(|count| m.heap.integer(count as i64)).collect();
    Some(if let [only] = counts[..] { only } else { m.heap.list(&counts) })
}

fn total_and_lap(m: &mut Machine, clock: &'static str, total: usize) -> Vec<usize> {
    let last = m.extension::<Readings>().0.insert(clock, total).unwrap_or(0);
    vec![total, total.saturating_sub(last)]
}
