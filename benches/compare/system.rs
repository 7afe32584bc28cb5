//! The Prolog systems that are compared, and how each is told to run a program.

use std::env;
use std::ffi::OsString;
use std::fmt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::job::Job;
use crate::suite::{self, Program};

/// GNU Prolog's stacks do not grow and are not collected. These sizes are in kilobytes.
const GNU_STACKS: [(&str, &str); 4] =
    [("GLOBALSZ", "524288"), ("LOCALSZ", "131072"), ("TRAILSZ", "131072"), ("CSTRSZ", "131072")];

const NOTHING: &str = "write(ok), nl";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum System {
    Hornbill,
    HornbillWithoutJit,
    HornbillWithOccursCheck,
    Swipl,
    Gplc,
    /// GNU Prolog's top level, of which only the start-up is timed.
    Gprolog,
}

/// hornbill, and those of its rivals that are installed.
pub fn installed() -> Result<Vec<System>, String> {
    if !System::Hornbill.is_installed() {
        return Err(format!("cannot run {}", System::Hornbill.executable().display()));
    }
    let mut systems = vec![System::Hornbill, System::HornbillWithOccursCheck];
    match System::HornbillWithoutJit.run_goal(NOTHING, &[]).run() {
        Ok(_) => systems.insert(1, System::HornbillWithoutJit),
        Err(_) => println!("This hornbill does not take --no-jit, so that is left out."),
    }
    for rival in [System::Swipl, System::Gplc, System::Gprolog] {
        if rival.is_installed() {
            systems.push(rival);
        } else {
            println!("{} is not installed, so it is left out.", rival.executable().display());
        }
    }
    Ok(systems)
}

impl System {
    /// The process that runs every round of a program, if this system can run it.
    pub fn benchmark(self, program: &Program) -> Result<Option<Job>, String> {
        let driver = suite::root().join("driver.pl");
        match (self, &program.gnu_source) {
            (Self::Gplc, Some(source)) => compile(&driver, source, &program.name).map(Some),
            (Self::Gplc, None) | (Self::Gprolog, _) => Ok(None),
            _ => Ok(Some(self.run_goal("run_benchmark", &[&driver, &program.source]))),
        }
    }

    /// The process that starts this system and does next to nothing.
    pub fn startup(self) -> Option<Job> {
        if self == Self::Gprolog {
            let arguments = vec!["--init-goal".into(), format!("{NOTHING}, halt").into()];
            return Some(Job {
                system: self,
                executable: self.executable(),
                arguments,
                environment: &[],
            });
        }
        self.consult(NOTHING, &[])
    }

    /// The process that loads files and runs a goal, for hornbill as it comes and for swipl.
    pub fn consult(self, goal: &str, files: &[&Path]) -> Option<Job> {
        matches!(self, Self::Hornbill | Self::Swipl).then(|| self.run_goal(goal, files))
    }

    fn run_goal(self, goal: &str, files: &[&Path]) -> Job {
        let options: &[&str] = match self {
            Self::HornbillWithOccursCheck => &["--occurs-check=true"],
            Self::HornbillWithoutJit => &["--no-jit"],
            Self::Swipl => &["-O", "-f", "none"],
            Self::Hornbill | Self::Gplc | Self::Gprolog => &[],
        };
        let common = ["-q", "-g", goal, "-t", "halt"];
        let mut arguments: Vec<OsString> = options.iter().chain(&common).map(Into::into).collect();
        arguments.extend(files.iter().map(Into::into));
        Job { system: self, executable: self.executable(), arguments, environment: &[] }
    }

    fn executable(self) -> PathBuf {
        match self {
            Self::Hornbill | Self::HornbillWithoutJit | Self::HornbillWithOccursCheck => {
                env::var_os("HORNBILL_BIN")
                    .map_or_else(|| env!("CARGO_BIN_EXE_hornbill").into(), PathBuf::from)
            }
            Self::Swipl => "swipl".into(),
            Self::Gplc => "gplc".into(),
            Self::Gprolog => "gprolog".into(),
        }
    }

    fn is_installed(self) -> bool {
        Command::new(self.executable()).arg("--version").output().is_ok()
    }
}

/// Builds a native executable with gplc. The time this takes is not counted.
fn compile(driver: &Path, source: &Path, name: &str) -> Result<Job, String> {
    let executable = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("gplc-{name}"));
    let output = Command::new(System::Gplc.executable())
        .args(["--no-top-level", "-o"])
        .args([&executable, driver, source, &suite::root().join("gprolog_main.pl")])
        .output()
        .map_err(|error| format!("cannot run gplc: {error}"))?;
    if !output.status.success() {
        let messages = [output.stdout, output.stderr].concat();
        let messages = String::from_utf8_lossy(&messages);
        return Err(format!("gplc cannot compile {}:\n{messages}", source.display()));
    }
    Ok(Job { system: System::Gplc, executable, arguments: Vec::new(), environment: &GNU_STACKS })
}

impl fmt::Display for System {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Hornbill => "hornbill",
            Self::HornbillWithOccursCheck => "occurs check",
            Self::Swipl => "swipl -O",
            Self::Gplc => "gplc",
            Self::Gprolog => "gprolog",
            Self::HornbillWithoutJit => "--no-jit",
        })
    }
}
