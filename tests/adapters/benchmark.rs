//! The scheduler benchmark, at a size that says nothing about speed.

use std::env;
use std::process::Command;

use tempfile::TempDir;

use crate::{succeed, text};

#[test]
fn the_scheduler_benchmark_compiles_and_measures_each_target() {
    let folder = TempDir::new().unwrap();
    let program = folder.path().join("scheduler");
    succeed(
        Command::new("cc")
            .args(["-Wall", "-Wextra", "-Werror", "-Iadapters", "benchmarks/scheduler.c", "-o"])
            .arg(&program)
            .args(["-ldl", "-lm"])
            .current_dir(env!("CARGO_MANIFEST_DIR")),
    );

    // It fails unless a target makes exactly the executions that are due.
    let reference = env::current_exe().unwrap().with_file_name("libsmp_reference.so");
    let tiny = ["-e", "20000", "-q", "10000", "-r", "1"];
    let printed = succeed(Command::new(&program).args(tiny).args([&reference, &reference]));
    let first_words = printed.lines().filter_map(|line| line.split_whitespace().next());
    let sizes: Vec<u32> = first_words.filter_map(|word| word.parse().ok()).collect();
    assert_eq!(sizes, [1000, 10_000, 1000, 10_000], "{printed}");

    let refusal = Command::new(&program).arg("./missing.so").output().unwrap();
    assert_eq!(refusal.status.code(), Some(2));
    assert!(text(&refusal).contains("missing.so"), "{}", text(&refusal));
}
