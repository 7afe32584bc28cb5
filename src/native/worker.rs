//! The thread that runs Cranelift, so that a program goes on in bytecode while it is compiled.

use std::sync::mpsc::{self, Receiver, Sender};

use cranelift_codegen::Context;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::Function;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};

use super::codegen;
use super::region::Region;
use crate::engine::Jit;
use crate::engine::abi::Target;

const STACK_BYTES: usize = 4 << 20;

pub enum Job {
    Trampoline,
    Entry { region: Region, entry: usize, target: Target },
}

/// Answers each job in turn: with code that can be copied to any address, or `None`.
pub struct Worker {
    jobs: Sender<Job>,
    results: Receiver<Option<Vec<u8>>>,
}

/// The thread has ended, or there is nowhere to put its code.
pub struct Gone;

impl Worker {
    /// The thread ends when this is dropped.
    pub fn start(jit: Jit) -> Result<Worker, Gone> {
        let ((jobs, inbox), (outbox, results)) = (mpsc::channel(), mpsc::channel());
        let thread =
            std::thread::Builder::new().name("hornbill-jit".into()).stack_size(STACK_BYTES);
        thread.spawn(move || work(jit, &inbox, &outbox)).map_err(|_| Gone)?;
        Ok(Worker { jobs, results })
    }

    pub fn send(&self, job: Job) -> Result<(), Gone> {
        self.jobs.send(job).map_err(|_| Gone)
    }

    /// The result of the oldest job, if it is ready or `waits`.
    pub fn receive(&self, waits: bool) -> Result<Option<Option<Vec<u8>>>, Gone> {
        match self.results.try_recv() {
            Ok(result) => Ok(Some(result)),
            Err(mpsc::TryRecvError::Empty) if waits => {
                self.results.recv().map(Some).map_err(|_| Gone)
            }
            Err(mpsc::TryRecvError::Empty) => Ok(None),
            Err(mpsc::TryRecvError::Disconnected) => Err(Gone),
        }
    }
}

fn work(jit: Jit, jobs: &Receiver<Job>, results: &Sender<Option<Vec<u8>>>) {
    let Some(isa) = host(jit) else { return };
    let mut context = Context::new();
    for job in jobs {
        context.clear();
        translate(&mut context.func, &job);
        if results.send(compile(&mut context, &*isa)).is_err() {
            return;
        }
    }
}

fn translate(function: &mut Function, job: &Job) {
    match job {
        Job::Trampoline => codegen::trampoline(function),
        Job::Entry { region, entry, target } => {
            codegen::translate(function, region, *entry, *target)
        }
    }
}

fn compile(context: &mut Context, isa: &dyn TargetIsa) -> Option<Vec<u8>> {
    let compiled = context.compile(isa, &mut ControlPlane::default());
    debug_assert!(compiled.is_ok(), "{:?}", compiled.as_ref().err());
    let buffer = &compiled.ok()?.buffer;
    buffer.relocs().is_empty().then(|| buffer.data().to_vec())
}

fn host(jit: Jit) -> Option<OwnedTargetIsa> {
    let mut flags = settings::builder();
    let verifies = if jit == Jit::Stress { "true" } else { "false" };
    for (name, value) in [
        ("opt_level", "none"),
        ("regalloc_algorithm", if jit == Jit::Eager { "single_pass" } else { "backtracking" }),
        ("enable_verifier", verifies),
        ("enable_pinned_reg", "true"),
        // Cranelift's tail calls rely on it.
        ("preserve_frame_pointers", "true"),
        ("unwind_info", "false"),
    ] {
        flags.set(name, value).ok()?;
    }
    cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()
}
