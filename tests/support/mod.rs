//! Runs the built `smp-conform` as a user would. A test binary takes it in with
//! `#[path = "../support/mod.rs"] mod support;`.
#![allow(dead_code, reason = "each test binary uses its own part")]

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_smp-conform");

pub fn project(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The files of a folder of the project that have an extension, in order.
pub fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> =
        paths.filter(|path| path.extension() == Some(extension.as_ref())).collect();
    files.sort();
    files
}

/// Cargo builds it beside the test binaries, since this package depends on it.
pub fn reference_library() -> PathBuf {
    let library = env::current_exe().unwrap().with_file_name("libsmp_reference.so");
    assert!(library.is_file(), "{} was not built", library.display());
    library
}

/// Waits for something that another process does. The limit only keeps a failure from hanging.
pub fn wait_until(what: &str, mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(60), "never happened: {what}");
        thread::sleep(Duration::from_millis(5));
    }
}

/// A user's current folder, with a temporary folder of its own.
pub struct Desk {
    folder: TempDir,
    temporary: TempDir,
}

impl Desk {
    pub fn new() -> Self {
        Self { folder: TempDir::new().unwrap(), temporary: TempDir::new().unwrap() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Compiles a C file of the project to the shared library `name`.
    pub fn compile(&self, source: &str, name: &str, flags: &[&str]) {
        let compiler = env::var("CC").unwrap_or_else(|_| "cc".into());
        let output = Command::new(&compiler)
            .current_dir(self.folder.path())
            .args(["-shared", "-fPIC", "-pthread", "-Wall", "-Wextra", "-Werror", "-o", name])
            .arg(format!("-I{}", project("adapters").display()))
            .arg(format!("-DREFERENCE_LIBRARY={:?}", reference_library()))
            .arg(project(source))
            .args(flags)
            .arg("-ldl")
            .output()
            .unwrap_or_else(|error| panic!("cannot run {compiler}: {error}"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }

    /// Compiles a folder of C files that wrap the reference to the shared library `name`.
    pub fn compile_wrapper(&self, folder: &str, name: &str) {
        let sources = [files(folder, "c"), files("fixtures/wrapping", "c")].concat();
        let sources: Vec<_> = sources.iter().map(|path| path.to_str().unwrap()).collect();
        self.compile(sources[0], name, &sources[1..]);
    }

    /// Any program, set to run here.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder.path()).env("TMPDIR", self.temporary.path());
        command.env_remove("CLICOLOR_FORCE");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Finished {
        self.command(PROGRAM).args(arguments).output().unwrap().into()
    }

    /// Runs a shell script, in which `smp-conform` is the built program.
    pub fn shell(&self, script: &str) -> Finished {
        let programs = Path::new(PROGRAM).parent().unwrap().display();
        let path = format!("{programs}:{}", env::var("PATH").unwrap());
        self.command("sh").env("PATH", path).args(["-c", script]).output().unwrap().into()
    }

    /// Everything in the temporary folder, at any depth.
    pub fn temporary_files(&self) -> Vec<PathBuf> {
        let mut found = vec![self.temporary.path().to_owned()];
        let mut next = 0;
        while let Some(path) = found.get(next) {
            let entries = fs::read_dir(path).into_iter().flatten().flatten();
            found.extend(entries.map(|entry| entry.path()));
            next += 1;
        }
        found.split_off(1)
    }

    /// The live processes that runs from this desk started, and their forks. All of them have
    /// the temporary folder in their arguments.
    pub fn processes(&self) -> Vec<String> {
        let marker = self.temporary.path().to_str().unwrap();
        let entries = fs::read_dir("/proc").unwrap().flatten();
        let lines =
            entries.filter_map(|entry| fs::read_to_string(entry.path().join("cmdline")).ok());
        lines.filter(|line| line.contains(marker)).collect()
    }

    #[track_caller]
    pub fn assert_nothing_left(&self) {
        assert_eq!(self.processes(), Vec::<String>::new());
        assert_eq!(self.temporary_files(), Vec::<PathBuf>::new());
    }
}

#[derive(Debug)]
pub struct Finished {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Finished {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Finished {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "\n{}\n{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no {text:?} in:\n{}", self.stdout);
        self
    }

    /// Exit status 2, with `cause` on standard error.
    #[track_caller]
    pub fn refuses(self, cause: &str) -> Self {
        assert!(self.stderr.contains(cause), "no {cause:?} in:\n{}", self.stderr);
        self.exits(2)
    }
}

/// The result of one test in a JSON report.
#[track_caller]
pub fn result<'a>(report: &'a Value, id: &str) -> &'a Value {
    let results = report["results"].as_array().unwrap();
    results.iter().find(|result| result["id"] == id).unwrap_or_else(|| panic!("no result {id}"))
}

/// The id and outcome of each result in a JSON report, in order.
pub fn outcomes(report: &Value) -> Vec<(&str, &str)> {
    let results = report["results"].as_array().unwrap().iter();
    results.map(|one| (one["id"].as_str().unwrap(), one["outcome"].as_str().unwrap())).collect()
}
