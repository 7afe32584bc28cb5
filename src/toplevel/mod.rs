//! Carries out a command line. Queries are read and answered by `lib/system/toplevel.pl`.

mod documents;
mod editor;
mod interrupts;
mod options;
mod screen;
mod session;
mod stdin;

use std::ffi::OsString;

use options::Options;
use session::Session;

/// Returns the exit status.
pub fn run(words: impl Iterator<Item = OsString>) -> i32 {
    match Options::parse(words) {
        Ok(Options { document: Some(document), .. }) => documents::print(document),
        Ok(options) => Session::new(&options).run(&options),
        Err(reply) => {
            // If even this cannot be written, the status is all that is left to tell.
            let _ = reply.print();
            i32::from(reply.use_stderr())
        }
    }
}
