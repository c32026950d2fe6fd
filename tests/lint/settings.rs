//! `--allow`, `--deny` and `smp-conform.toml`.

use crate::support::{Desk, project};
use crate::{MALFORMED, doubtful_manifest, findings};

/// The example, with one change.
fn write_spacecraft(desk: &Desk, file: &str, old: &str, new: &str) {
    for entry in project("fixtures/spacecraft").read_dir().unwrap().map(Result::unwrap) {
        std::fs::copy(entry.path(), desk.path(entry.file_name().to_str().unwrap())).unwrap();
    }
    desk.write(file, &desk.read(file).replacen(old, new, 1));
}

#[test]
fn a_warning_fails_the_run_only_if_denied() {
    let desk = Desk::new();
    desk.write("SMP.MF", &doubtful_manifest());
    let rule = "manifest-duplicate-key";
    desk.run(&["lint", "."]).exits(0).prints("0 errors, 1 warning");
    desk.run(&["lint", ".", "--deny", rule]).exits(1).prints(&format!("error[{rule}]"));
    desk.run(&["lint", ".", "--deny", "warnings"]).exits(1);
    let allowed = desk.run(&["lint", ".", "--deny", "warnings", "--allow", rule]);
    allowed.exits(0).prints("no findings (1 allowed)");
}

#[test]
fn a_pedantic_rule_is_off_until_asked_for() {
    let desk = Desk::new();
    write_spacecraft(&desk, "power.smpcat", r#"Lower="1""#, r#"Lower="0""#);
    let found = |level| [format!("power.smpcat {level} optional-reference")];
    desk.run(&["lint", ".", "--deny", "warnings"]).exits(0).prints("no findings\n");
    assert_eq!(findings(&desk, &[".", "--pedantic"]), found("warning"));
    assert_eq!(findings(&desk, &[".", "--deny", "optional-reference"]), found("error"));
}

#[test]
fn a_rule_is_allowed_in_some_files() {
    let desk = Desk::new();
    desk.write("vendor/a.smpcat", MALFORMED);
    desk.write("own/a.smpcat", MALFORMED);
    let absolute = desk.path("vendor").canonicalize().unwrap();
    for path in ["vendor", "./vendor/*.smpcat", absolute.to_str().unwrap()] {
        let found = findings(&desk, &[".", "--allow", &format!("malformed-xml={path}")]);
        assert_eq!(found, ["own/a.smpcat error malformed-xml"], "{path}");
    }
}

#[test]
fn the_file_is_found_above_and_yields_to_the_command_line() {
    let desk = Desk::new();
    desk.write("models/old/a.smpcat", MALFORMED);
    desk.write("types/notes.txt", "");
    let settings = "[lint]\nsearch-path = ['types']\nallow = ['malformed-xml=models/old']";
    desk.write("smp-conform.toml", &format!("\u{feff}format = 1\n{settings}"));
    desk.write("strict.toml", "format = 1\n[lint]\ndeny = ['malformed-xml']");
    let lint = |options| desk.shell(&format!("cd models && smp-conform lint old {options}"));
    lint("").exits(0).prints("(1 allowed)");
    lint("--deny malformed-xml").exits(1);
    lint("--config ../strict.toml").exits(1);
    lint("--config ../strict.toml --allow malformed-xml").exits(0);
    lint("--config gone.toml").refuses("gone.toml: cannot read");
}

#[test]
fn a_mistake_in_the_settings_stops_the_run() {
    let desk = Desk::new();
    for (options, cause) in [
        ("--allow malformed-xlm", "did you mean `malformed-xml`?"),
        ("--deny warning", "did you mean `warnings`?"),
        ("--allow encoding --deny encoding", "both allowed and denied"),
        ("--allow encoding=", "no path follows"),
        ("--allow 'encoding=a['", "cannot allow `encoding=a[`"),
    ] {
        desk.shell(&format!("smp-conform lint . {options}")).refuses(cause);
    }
    for (text, cause) in [
        ("[lint]", "must start with `format = 1`"),
        ("format = 2\nnew = 1", "reads only 1"),
        ("format = 1\nallow = []", "belongs under `[lint]`"),
        ("format = 1\n[lint]\nsearch_paths = []", "did you mean `search-path`?"),
        ("format = 1\n[lint]\ndeny = ['encodng']", "did you mean `encoding`?"),
        ("format = 1\n[lint]\npedantic = 'yes'", "line 3"),
    ] {
        desk.write("smp-conform.toml", text);
        desk.run(&["lint", "."]).refuses("smp-conform.toml: ").refuses(cause);
    }
}

#[test]
fn a_rule_is_allowed_under_an_instance_path() {
    let desk = Desk::new();
    write_spacecraft(&desk, "harness.smplnk", "Battery/voltage", "Battery/madeAtRunTime");
    let lint = |path| desk.run(&["lint", ".", "--allow", &format!("unresolved-link-end={path}")]);
    lint("/Sat/Bat").exits(1).prints("= at /Sat/Battery/madeAtRunTime");
    lint("/Sat/Battery").exits(0).prints("(1 allowed)");
    lint("/Sat/*/made*").exits(0);
}
