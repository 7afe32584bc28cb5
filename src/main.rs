//! The `hornbill` command. It uses the library's public API, and its hidden module `editing`.

mod allocator;
mod toplevel;

#[global_allocator]
static ALLOCATOR: allocator::Allocator = allocator::Allocator;

fn main() {
    allocator::favour_this_thread();
    std::process::exit(toplevel::run(std::env::args_os()))
}
