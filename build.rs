//! Compiles the libraries that scenarios load, and rebuilds the binary when a file that it embeds
//! is added, changed or removed.

use std::env;
use std::path::Path;

const TEST_LIBRARY: &str = "src/target/test_library.c";

fn main() {
    for folder in ["features", "adapters", "fixtures/spacecraft"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    println!("cargo::rerun-if-changed={TEST_LIBRARY}");
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|library| library == "gnu") {
        // Every test starts the program again, and relocating it took a tenth of a run.
        println!("cargo::rustc-link-arg-bins=-no-pie");
    }
    compile_test_library("valid.so", &[]);
    compile_test_library("without_initialise.so", &["-DWITHOUT_INITIALISE"]);
}

fn compile_test_library(name: &str, definitions: &[&str]) {
    let output = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    let mut command = cc::Build::new().debug(false).get_compiler().to_command();
    command.args(["-shared", "-fPIC", "-Wall", "-Wextra", "-Werror"]).args(definitions);
    let status = command.arg(TEST_LIBRARY).arg("-o").arg(output).status();
    assert!(status.is_ok_and(|status| status.success()), "a C compiler must run: {command:?}");
}
