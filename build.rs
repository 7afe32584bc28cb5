//! Generates the parser, and embeds lib/ with the index of what it exports.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

#[path = "src/library/scan.rs"]
mod scan;

fn main() {
    lalrpop::Configuration::new()
        .use_cargo_dir_conventions()
        .emit_rerun_directives(true)
        .process()
        .expect("the grammar is LR(1)");

    // Relocating the binary's tables would take a quarter of the page faults of a start.
    if env::var("TARGET").is_ok_and(|target| target == "x86_64-unknown-linux-gnu") {
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }

    // The platforms are those for which Cargo.toml takes Cranelift.
    println!("cargo::rustc-check-cfg=cfg(machine_code)");
    let is_x86 = env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "x86_64");
    if is_x86
        && ["CARGO_CFG_UNIX", "CARGO_FEATURE_JIT"].iter().all(|name| env::var_os(name).is_some())
    {
        println!("cargo::rustc-cfg=machine_code");
    }

    println!("cargo::rerun-if-changed=lib");
    let out_dir = env::var_os("OUT_DIR").expect("cargo names the output folder");
    fs::write(Path::new(&out_dir).join("library.rs"), embedded_library())
        .expect("the output folder is writable");
}

/// The expression that src/library/mod.rs includes.
fn embedded_library() -> String {
    let files = scan::read_folder(Path::new("lib")).expect("lib/ is readable");
    let mut code = String::from("Library { files: &[\n");
    for (name, _) in &files {
        let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/lib/\", {name:?})");
        let _ = writeln!(code, "File {{ name: {name:?}, text: include_str!({path}) }},");
    }
    code.push_str("], exports: &[\n");
    for (name, arity, file) in scan::index(&files) {
        let _ = writeln!(code, "Export {{ name: {name:?}, arity: {arity}, file: {file} }},");
    }
    code + "] }"
}
