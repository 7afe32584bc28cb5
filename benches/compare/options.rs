//! The command line that follows `cargo bench --`.

const DEFAULT_RUNS: usize = 3;

pub struct Options {
    /// False under `cargo test --benches`, whose unoptimised build is not worth timing.
    pub benchmarking: bool,
    /// How many times each system runs each program.
    pub runs: usize,
    /// The suites and programs asked for. None means all.
    pub names: Vec<String>,
}

impl Options {
    pub fn parse(arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let mut options = Self { benchmarking: false, runs: DEFAULT_RUNS, names: Vec::new() };
        for argument in arguments {
            if argument == "--bench" {
                options.benchmarking = true;
            } else if let Some(count) = argument.strip_prefix("--runs=") {
                let runs = count.parse().ok().filter(|&runs| runs > 0);
                options.runs = runs.ok_or(format!("--runs needs 1 or more, not `{count}`"))?;
            } else if argument.starts_with('-') {
                return Err(format!("unknown option `{argument}`; expected [--runs=N] [NAME...]"));
            } else {
                options.names.push(argument);
            }
        }
        Ok(options)
    }

    pub fn wants(&self, name: &str) -> bool {
        self.names.is_empty() || self.names.iter().any(|wanted| wanted == name)
    }
}
