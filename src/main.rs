//! The `hornbill` command. It uses only the public API of the library.

mod toplevel;

fn main() {
    std::process::exit(toplevel::run(std::env::args_os()))
}
