//! The `hornbill` command. It uses the library's public API, and its hidden module `editing`.

mod toplevel;

fn main() {
    std::process::exit(toplevel::run(std::env::args_os()))
}
