//! The settings of a new machine.

use std::fmt;
use std::io::{self, Read, Write};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use super::{Machine, Terminal, diagnostic, host, terminal};
use crate::builtins;
use crate::engine::{self, Flags, Quota, Signals};
use crate::stream::StandardStreams;

const RESTRICTED_TIME: Duration = Duration::from_secs(10);
const RESTRICTED_MEMORY: usize = 256 << 20;

/// Which Prolog a machine speaks.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
#[non_exhaustive]
pub enum Dialect {
    /// That of SWI-Prolog 9.
    #[default]
    Swi,
    /// ISO/IEC 13211-1 with its three corrigenda, strictly.
    Iso,
}

/// What a unification does when it would make a cyclic term. This is the flag `occurs_check`.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
#[non_exhaustive]
pub enum OccursCheck {
    /// It makes the term.
    #[default]
    False,
    /// It fails.
    True,
    /// It raises `error(occurs_check(Var, Term), _)`.
    Error,
}

/// Sets up a [`Machine`].
///
/// ```
/// use hornbill::{Dialect, Machine};
///
/// let mut machine = Machine::builder().dialect(Dialect::Iso).input(&b"6/3. "[..]).build();
/// let answer = machine.query("read(Formula), X is Formula").next().unwrap()?;
/// assert_eq!(answer["X"].as_f64(), Some(2.0));
/// # Ok::<(), hornbill::Error>(())
/// ```
#[must_use]
pub struct Builder {
    streams: StandardStreams,
    terminal: Option<Box<dyn Terminal>>,
    dialect: Dialect,
    occurs_check: OccursCheck,
    stack_limit: usize,
    system_access: bool,
    jit: bool,
    quota: Quota,
}

impl Builder {
    pub(super) fn new() -> Builder {
        let Flags { stack_limit, system_access, .. } = Flags::default();
        Builder {
            streams: StandardStreams::process(),
            terminal: None,
            dialect: Dialect::default(),
            occurs_check: OccursCheck::default(),
            stack_limit,
            system_access,
            jit: true,
            quota: Quota::default(),
        }
    }

    /// The settings for programs that are not trusted: no [system access](Self::system_access), no
    /// input, output that goes nowhere, a [time limit](Self::time_limit) of 10 seconds and a
    /// [memory limit](Self::memory_limit) of 256 MiB. Each can be changed from here.
    ///
    /// Such a program also cannot hold off an interrupt, or start an operation that is too long to
    /// wait for and cannot be stopped: its integers have at most 2^19 bits, a term that it reads
    /// has at most 256 KiB of text, and its regular expressions do not backtrack.
    ///
    /// ```
    /// use hornbill::{Builder, Error, Limit};
    ///
    /// let mut machine = Builder::restricted().inference_limit(100_000).build();
    /// machine.load_text("guest", "spin :- catch(spin, _, spin).")?;
    /// assert!(matches!(machine.query("spin").next(), Some(Err(Error::Limit(Limit::Inferences)))));
    /// assert!(matches!(machine.query("shell(ls)").next(), Some(Err(Error::Exception(_)))));
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    pub fn restricted() -> Builder {
        let quota = Quota { is_strict: true, ..Quota::default() };
        let builder = Builder { quota, ..Builder::new() }.system_access(false);
        let builder = builder.input(io::empty()).output(io::sink()).error(io::sink());
        builder.time_limit(RESTRICTED_TIME).memory_limit(RESTRICTED_MEMORY)
    }

    /// Connects `user_input`, which is otherwise the process's standard input. A read that blocks
    /// cannot be stopped; one that fails with [`io::ErrorKind::Interrupted`] lets the machine take
    /// an interrupt or a time limit, and is otherwise tried again.
    pub fn input(mut self, input: impl Read + Send + 'static) -> Builder {
        (self.streams.input, self.streams.input_is_terminal) = (Box::new(input), false);
        self.terminal = None;
        self
    }

    /// Connects `user_input` to a person, in place of any [`input`](Self::input).
    pub fn terminal(mut self, terminal: impl Terminal + 'static) -> Builder {
        self.terminal = Some(Box::new(terminal));
        self
    }

    /// Connects `user_output`, which is otherwise the process's standard output. It is flushed
    /// before each answer is returned.
    pub fn output(mut self, output: impl Write + Send + 'static) -> Builder {
        (self.streams.output, self.streams.output_is_terminal) = (Box::new(output), false);
        self
    }

    /// Connects `user_error`, where messages go. It is otherwise the process's standard error.
    pub fn error(mut self, error: impl Write + Send + 'static) -> Builder {
        (self.streams.error, self.streams.error_is_terminal) = (Box::new(error), false);
        self
    }

    /// Chooses the dialect.
    pub fn dialect(mut self, dialect: Dialect) -> Builder {
        self.dialect = dialect;
        self
    }

    /// Gives the flag `occurs_check` its first value.
    pub fn occurs_check(mut self, occurs_check: OccursCheck) -> Builder {
        self.occurs_check = occurs_check;
        self
    }

    /// Sets how many bytes a query's stacks may take before it raises a resource error. The
    /// default is 1 GiB. The program can catch that error, and can change the flag `stack_limit`.
    pub fn stack_limit(mut self, bytes: usize) -> Builder {
        self.stack_limit = bytes;
        self
    }

    /// With `false`, a program that reaches for files, the environment or processes gets a
    /// permission error. Libraries and [`Machine::consult_text`] still work.
    pub fn system_access(mut self, is_allowed: bool) -> Builder {
        self.system_access = is_allowed;
        self
    }

    /// Ends each query or load that has run for this long, with [`Error::Limit`](super::Error::Limit).
    /// The clock stands still between answers.
    ///
    /// This limit and the next two end the query on the spot. The program cannot catch that or
    /// change them, none of its cleanup goals runs, and the streams that it opened are closed.
    pub fn time_limit(mut self, time: Duration) -> Builder {
        self.quota.time = Some(time);
        self
    }

    /// Ends each query or load that makes more calls than this, over all its answers. Unlike time,
    /// the count is the same in every run; but one call can take long, so set both. This limit and
    /// that on memory turn [`jit`](Self::jit) off.
    pub fn inference_limit(mut self, count: u64) -> Builder {
        self.quota.inferences = Some(count);
        self
    }

    /// Ends a query or a load when the machine holds more than this many bytes in all: stacks,
    /// clauses, atoms, tables, streams and the rest. A new machine holds up to half a MiB.
    pub fn memory_limit(mut self, bytes: usize) -> Builder {
        self.quota.memory = Some(bytes);
        self
    }

    /// Gives the flag `jit` its first value. With `false` the machine runs only bytecode, and so
    /// starts no thread to compile hot predicates. The results are the same either way.
    pub fn jit(mut self, is_on: bool) -> Builder {
        self.jit = is_on;
        self
    }

    /// Makes the machine.
    pub fn build(mut self) -> Machine {
        let keyboard = self.terminal.map(|terminal| terminal::connect(terminal, &mut self.streams));
        let signals = Arc::new(OnceLock::new());
        self.streams.input =
            Box::new(Retrying { input: self.streams.input, signals: signals.clone() });
        let mut m = builtins::boot(self.streams);
        host::BUILTINS
            .iter()
            .chain(diagnostic::BUILTINS)
            .for_each(|builtin| m.add_builtin(builtin));
        signals.get_or_init(|| m.signals.clone());
        if let Some(keyboard) = keyboard {
            *m.extension() = keyboard;
        }
        m.set_dialect(self.dialect == Dialect::Iso);
        m.set_occurs_check(match self.occurs_check {
            OccursCheck::False => engine::OccursCheck::Off,
            OccursCheck::True => engine::OccursCheck::Fail,
            OccursCheck::Error => engine::OccursCheck::Error,
        });
        m.set_stack_limit(self.stack_limit);
        m.flags.system_access = self.system_access;
        m.set_quota(self.quota);
        m.set_jit(if self.jit { engine::Jit::Auto } else { engine::Jit::Off });
        Machine::from_engine(m)
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder").finish_non_exhaustive()
    }
}

/// Tries an interrupted read again, unless the machine has a signal to take.
struct Retrying {
    input: Box<dyn Read + Send>,
    signals: Arc<OnceLock<Arc<Signals>>>,
}

impl Read for Retrying {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let has_signal = || self.signals.get().is_some_and(|signals| signals.is_waiting());
        loop {
            match self.input.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted && !has_signal() => {}
                outcome => return outcome,
            }
        }
    }
}
