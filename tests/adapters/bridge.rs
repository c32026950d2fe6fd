//! The SMP headers and simulators are not ours to ship, so the environment names them, in variables
//! that are called like the bridge's CMake variables.

use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::{count, report_on, succeed, text, written_adapter};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/adapters");

/// Writes past the harness, which hides what a passing test prints.
fn skip(test: &str, reason: &str) {
    std::io::stderr().write_all(format!("skipped {test}: {reason}\n").as_bytes()).unwrap();
}

fn configure(folder: &Path, settings: &[(&str, &str)]) -> Command {
    let mut command = Command::new("cmake");
    command.args(["-B", "build"]).current_dir(folder);
    command.args(settings.iter().map(|(name, value)| format!("-D{name}={value}")));
    command
}

fn build(folder: &Path, settings: &[(&str, &str)]) {
    succeed(&mut configure(folder, settings));
    succeed(Command::new("cmake").args(["--build", "build"]).current_dir(folder));
}

#[test]
fn cmake_says_what_is_missing() {
    let installed = |tool| Command::new(tool).arg("--version").output().is_ok();
    if !installed("cmake") || !installed("c++") {
        return skip("the bridge's CMake errors", "they need cmake and c++");
    }
    let folder = written_adapter("smp-cpp");
    let expect = |setting, complaint| {
        let output = configure(folder.path(), &[setting]).output().unwrap();
        assert!(!output.status.success() && text(&output).contains(complaint), "{}", text(&output));
    };
    expect(("SMP_INCLUDE_DIR", ""), "SMP_INCLUDE_DIR is not set");
    expect(("SMP_INCLUDE_DIR", "src"), "src/Smp/ISimulator.h");

    fs::create_dir_all(folder.path().join("Smp/Services")).unwrap();
    for header in ["ISimulator.h", "IDataflowField.h", "Services/ILinkRegistry.h"] {
        fs::write(folder.path().join("Smp").join(header), "").unwrap();
    }
    expect(("SMP_INCLUDE_DIR", "."), "SMP_SIMULATOR_SOURCES is not set");
    expect(("SMP_SIMULATOR_LIBRARIES", "libabsent.so"), "libabsent.so");
    expect(("SMP_SIMULATOR_SOURCES", "absent.cpp"), "absent.cpp");
}

#[test]
fn the_bridge_keeps_the_abi_on_an_awkward_simulator() {
    let Ok(headers) = env::var("SMP_INCLUDE_DIR") else {
        return skip("the bridge on a fake simulator", "set SMP_INCLUDE_DIR");
    };
    let folder = written_adapter("smp-cpp");
    let source = "#include <fake_simulator.h>
        #include <fake_values.h>
        Smp::ISimulator* smp_conform_create_simulator() { return new FakeSimulator; }";
    fs::write(folder.path().join("create.cpp"), source).unwrap();
    let name = r#"A "fake"; C:\sim"#;
    build(
        folder.path(),
        &[
            ("SMP_INCLUDE_DIR", &headers),
            ("SMP_SIMULATOR_SOURCES", "create.cpp"),
            ("SMP_SIMULATOR_INCLUDE_DIRS", FIXTURES),
            ("SMP_SIMULATOR_NAME", name),
        ],
    );
    let output_of = |program: &str, flags: &[&str]| {
        succeed(
            Command::new("c++")
                .args(["-std=c++17", "-Wall", "-Wextra", "-Werror", "-pthread", "-o", "check"])
                .args(["-I.", "-Isrc", "-isystem", &headers, &format!("{FIXTURES}/{program}")])
                .args(["-Lbuild", "-lsmp_bridge", "-Wl,-rpath,$ORIGIN/build"])
                .args(flags)
                .current_dir(&folder),
        );
        succeed(&mut Command::new(folder.path().join("check"))).trim().to_owned()
    };
    assert_eq!(output_of("bridge_contract.cpp", &[]), name);
    assert_eq!(output_of("level_2_contract.cpp", &[]), "smp-l1");
    assert_eq!(output_of("level_2_contract.cpp", &["-DALL_FOUR"]), "smp-l1 smp-l2");
}

#[test]
fn the_suite_runs_on_a_real_simulator() {
    let (Ok(headers), Ok(sources)) =
        (env::var("SMP_INCLUDE_DIR"), env::var("SMP_SIMULATOR_SOURCES"))
    else {
        return skip(
            "the bridge on a real simulator",
            "set SMP_INCLUDE_DIR and SMP_SIMULATOR_SOURCES",
        );
    };
    let optional = |name| env::var(name).unwrap_or_default();
    let folder = written_adapter("smp-cpp");
    build(
        folder.path(),
        &[
            ("SMP_INCLUDE_DIR", &headers),
            ("SMP_SIMULATOR_SOURCES", &sources),
            ("SMP_SIMULATOR_INCLUDE_DIRS", &optional("SMP_SIMULATOR_INCLUDE_DIRS")),
            ("SMP_SIMULATOR_LIBRARIES", &optional("SMP_SIMULATOR_LIBRARIES")),
        ],
    );

    // The simulator may deviate. The bridge must only reach all of it.
    let report = report_on("build/libsmp_bridge.so", folder.path());
    assert_eq!(count(&report, "unsupported"), 0);
    assert!(count(&report, "passed") > count(&report, "blocked"));
}
