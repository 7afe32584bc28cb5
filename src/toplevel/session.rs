//! One run of the command: load, run the goals, do the task, halt.

use std::io::{self, IsTerminal, Write};
use std::mem::ManuallyDrop;

use hornbill::{Answer, Error, Machine, Term};

use super::editor::Editor;
use super::interrupts::{self, Interrupts};
use super::options::{Options, Task};
use super::{screen, stdin};

const FAILURE: i32 = 1;
const UNCAUGHT_ERROR: i32 = 2;

const BANNER: &str = concat!(
    "hornbill ",
    env!("CARGO_PKG_VERSION"),
    ". Try help(Name) or apropos(Word); leave with halt or Ctrl-D.\n"
);

/// Why the command line is not carried out to its end.
enum End {
    /// The program is still to be halted, with this status.
    Halt(i32),
    /// It has been halted.
    Exit(i32),
    Aborted,
}

pub struct Session {
    /// The process ends with the session, and freeing each clause first would only take time.
    machine: ManuallyDrop<Machine>,
    interrupts: Interrupts,
    /// Whether a person gives the input.
    is_typed: bool,
}

impl Session {
    pub fn new(options: &Options) -> Session {
        let interrupts = Interrupts::default();
        let has_terminal = options.uses_terminal && io::stdin().is_terminal();
        let editor = if has_terminal { Editor::new(interrupts.clone()).ok() } else { None };
        let is_typed = editor.is_some();
        let mut builder =
            Machine::builder().dialect(options.dialect).occurs_check(options.occurs_check);
        if let Some(bytes) = options.stack_limit {
            builder = builder.stack_limit(bytes);
        }
        builder = match editor {
            Some(editor) => builder.terminal(editor),
            None => builder.input(stdin::Input),
        };
        let machine = builder.build();
        interrupts.deliver_to(machine.interrupter());
        Session { machine: ManuallyDrop::new(machine), interrupts, is_typed }
    }

    /// Returns the exit status.
    pub fn run(mut self, options: &Options) -> i32 {
        let has_prompt = matches!(options.task, Task::Run { toplevel: None, .. });
        let mut end = self.carry_out(options).unwrap_or_else(|end| end);
        if has_prompt && self.is_typed && matches!(end, End::Aborted) {
            end =
                self.report_abort().and_then(|()| self.answer_queries()).unwrap_or_else(|end| end);
        }
        let status = match end {
            End::Exit(status) => return status,
            End::Halt(status) => status,
            End::Aborted if self.interrupts.is_pending() => interrupts::STATUS,
            End::Aborted => self.report_abort().map_or(UNCAUGHT_ERROR, |()| FAILURE),
        };
        let goal = if status == 0 { "halt".into() } else { format!("halt({status})") };
        match self.call("halt", &goal, []) {
            Err(End::Exit(status) | End::Halt(status)) => status,
            _ => status,
        }
    }

    fn carry_out(&mut self, options: &Options) -> Result<End, End> {
        self.configure(options)?;
        if self.is_typed
            && !options.is_quiet
            && options.files.is_empty()
            && matches!(options.task, Task::Run { toplevel: None, .. })
        {
            let _ = writeln!(io::stderr(), "{BANNER}");
        }
        let mut is_clean = true;
        for file in options.files.iter().filter(|_| !matches!(options.task, Task::Check)) {
            is_clean &= self.load(file)?;
        }
        for goal in &options.goals {
            self.run_goal("-g", goal)?;
        }
        match &options.task {
            Task::Run { runs_main, toplevel } => {
                if *runs_main {
                    self.call("main", "'$run_main'", [])?;
                }
                match toplevel {
                    Some(goal) => self.run_goal("-t", goal).map(|()| End::Halt(0)),
                    None => self.answer_queries(),
                }
            }
            Task::Test => {
                let has_passed = self.call("--test", "'$run_unit_tests'", [])?.is_some();
                Ok(End::Halt(if has_passed && is_clean { 0 } else { FAILURE }))
            }
            Task::Check => {
                let files =
                    [("Files", Term::list(options.files.iter().map(|file| Term::atom(file))))];
                Ok(End::Halt(status_of(self.call(
                    "--check",
                    "'$check_files'(Files, Status)",
                    files,
                )?)))
            }
            Task::Prove { problem, time_limit } => self.prove(problem, *time_limit),
        }
    }

    fn configure(&mut self, options: &Options) -> Result<(), End> {
        let atoms = |words: &[String]| Term::list(words.iter().map(|word| Term::atom(word)));
        let lists =
            [("argv", atoms(&options.arguments)), ("os_argv", atoms(&options.command_line))];
        let flags = options.flags.iter().map(|(name, value)| (*name, Term::atom(value)));
        for (name, value) in lists.into_iter().chain(flags) {
            let inputs = [("Name", Term::atom(name)), ("Value", value)];
            self.call(name, "set_prolog_flag(Name, Value)", inputs)?;
        }
        for (alias, directory) in &options.search_paths {
            let inputs = [("Alias", Term::atom(alias)), ("Directory", Term::atom(directory))];
            self.call("-p", "assertz(user:file_search_path(Alias, Directory))", inputs)?;
        }
        if options.uses_terminal { self.configure_screen(options) } else { Ok(()) }
    }

    fn configure_screen(&mut self, options: &Options) -> Result<(), End> {
        let shows_messages = io::stderr().is_terminal();
        if screen::wants_colour() && (shows_messages || io::stdout().is_terminal()) {
            self.call("color_term", "set_prolog_flag(color_term, true)", [])?;
        }
        if screen::takes_escapes() && shows_messages && !options.is_quiet {
            self.call("progress", "'$show_load_progress'", [])?;
        }
        Ok(())
    }

    /// Says whether the file was free of errors.
    fn load(&mut self, file: &str) -> Result<bool, End> {
        self.interrupts.clear();
        match self.machine.consult(file) {
            Ok(()) => Ok(true),
            Err(Error::Load(_)) => Ok(false),
            Err(error) => Err(self.end_for(&format!("Cannot load {file}"), error, FAILURE)),
        }
    }

    fn run_goal(&mut self, option: &str, goal: &str) -> Result<(), End> {
        let origin = format!("{option} {goal}");
        let inputs = [("Origin", origin.as_str().into()), ("Text", goal.into())];
        match status_of(self.call(&origin, "'$command_goal'(Origin, Text, Status)", inputs)?) {
            0 => Ok(()),
            status => Err(End::Halt(status)),
        }
    }

    fn prove(&mut self, problem: &str, time_limit: Option<f64>) -> Result<End, End> {
        let options = Term::list(time_limit.map(|seconds| Term::compound("time_limit", [seconds])));
        let goal = "use_module(library(tptp), []), tptp:prove_file(File, Options, Status)";
        let inputs = [("File", Term::atom(problem)), ("Options", options)];
        Ok(End::Halt(status_of(self.call("--prove", goal, inputs)?)))
    }

    fn answer_queries(&mut self) -> Result<End, End> {
        loop {
            match self.answer_query() {
                Ok(true) => {}
                Ok(false) => return Ok(End::Halt(0)),
                Err(End::Aborted) => while let Err(End::Aborted) = self.report_abort() {},
                Err(end) => return Err(end),
            }
        }
    }

    /// False at the end of the input.
    fn answer_query(&mut self) -> Result<bool, End> {
        Ok(self.call("top level", "'$answer_next_query'", [])?.is_some())
    }

    fn report_abort(&mut self) -> Result<(), End> {
        self.call("top level", "'$report_abort'", []).map(drop)
    }

    /// Runs `goal` once. `origin` is what to blame for an exception.
    fn call<const N: usize>(
        &mut self,
        origin: &str,
        goal: &str,
        inputs: [(&str, Term); N],
    ) -> Result<Option<Answer>, End> {
        self.first_answer(goal, inputs).map_err(|error| self.end_for(origin, error, UNCAUGHT_ERROR))
    }

    fn first_answer<const N: usize>(
        &mut self,
        goal: &str,
        inputs: [(&str, Term); N],
    ) -> Result<Option<Answer>, Error> {
        self.interrupts.clear();
        let query = self.machine.query(goal);
        inputs
            .into_iter()
            .fold(query, |query, (name, value)| query.bind(name, value))
            .next()
            .transpose()
    }

    /// Reports `error`, which calls for `status` if it is an exception.
    fn end_for(&mut self, origin: &str, error: Error, status: i32) -> End {
        let is_reported = match &error {
            Error::Halted(status) => return End::Exit(*status),
            Error::Aborted => return End::Aborted,
            Error::Output(cause) if cause.kind() == io::ErrorKind::BrokenPipe => {
                return End::Exit(0);
            }
            Error::Exception(ball) => {
                let inputs = [("Origin", origin.into()), ("Ball", ball.clone())];
                let outcome = self.first_answer("'$report_uncaught'(Origin, Ball)", inputs);
                matches!(outcome, Ok(Some(_)) | Err(Error::Halted(_)))
            }
            _ => false,
        };
        if !is_reported {
            let _ = writeln!(io::stderr(), "ERROR: {origin}: {error}");
        }
        End::Halt(status)
    }
}

/// The value of the variable `Status`.
fn status_of(answer: Option<Answer>) -> i32 {
    let status = answer.and_then(|answer| answer["Status"].as_i64()?.try_into().ok());
    status.unwrap_or(UNCAUGHT_ERROR)
}
