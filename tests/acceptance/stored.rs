//! Reports that are read again: today's, damaged ones, and those of earlier releases.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Desk, outcomes, project};
use crate::{as_whole_suite, column, desk_with, edit, report, run};

#[test]
fn every_format_is_written_again_as_the_run_wrote_it() {
    let desk = desk_with("hostile_text");
    run(&desk, "--json old.json --write-waivers w.toml");
    let outputs = |name| format!("--json {name}.json --junit {name}.xml --html {name}.html");
    let first = run(&desk, &format!("--waivers w.toml --baseline old.json {}", outputs("a")));
    let again = desk.shell(&format!("smp-conform report a.json {}", outputs("b"))).exits(0);
    assert_eq!(again.stdout, first.stdout);
    for suffix in ["json", "xml", "html"] {
        assert_eq!(desk.read(&format!("a.{suffix}")), desk.read(&format!("b.{suffix}")));
    }
}

#[test]
fn a_verdict_is_never_taken_from_the_file() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json");
    let tamper = |change: fn(&mut Value)| {
        edit(&desk, "r.json", "edited.json", |stored| {
            as_whole_suite(stored);
            (stored["conforms"], stored["partial"]) = (true.into(), false.into());
            stored["verdicts"][0]["verdict"] = "conforms".into();
            change(stored);
        });
        desk.run(&["report", "edited.json"])
    };
    tamper(|_| {}).exits(1).prints("DOES NOT CONFORM to smp-l1");
    let pruned = tamper(|stored| {
        stored["results"].as_array_mut().unwrap().retain(|it| it["outcome"] == "passed");
    });
    assert!(!pruned.refuses("interrupted after 5 of 7 tests").stdout.contains("CONFORMS"));
    let own_fault = tamper(|stored| stored["results"][1]["internal_error"] = true.into());
    assert!(!own_fault.exits(2).prints("NO VERDICT").stdout.contains("CONFORM"));
}

#[test]
fn each_standard_has_its_own_verdict() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json");
    edit(&desk, "r.json", "edited.json", |stored| {
        as_whole_suite(stored);
        stored["results"][0]["standard"] = "smp2".into();
        stored["target"]["standards"] = json!(["smp-l1", "smp2", "ecoa"]);
    });
    desk.run(&["report", "edited.json", "--json", "out.json"])
        .exits(1)
        .prints(
            "\nDOES NOT CONFORM to smp-l1: 6 tests, 4 passed, 2 crashed\nCONFORMS to smp2: 1 test",
        )
        .prints("Claimed, but not tested: ecoa\n");
    let verdicts = &report(&desk, "out.json")["verdicts"];
    assert_eq!(column(verdicts, "verdict"), ["does-not-conform", "conforms", "not-tested"]);
}

#[test]
fn a_file_that_is_no_usable_report_is_refused_with_the_cause() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json");
    desk.write("cut.json", &desk.read("r.json")[..500]);
    desk.write("empty.json", "");
    desk.shell("smp-conform clauses --standard smp2 --format json > clauses.json").exits(0);
    for (file, cause) in [
        ("absent.json", "No such file"),
        (".", "Is a directory"),
        ("libsim.so", "it is not UTF-8 text"),
        ("cut.json", "it is no JSON report of a run: EOF"),
        ("empty.json", "it is no JSON report of a run"),
        ("clauses.json", "it is no JSON report of a run: missing field `suite_version`"),
    ] {
        desk.run(&["report", file]).refuses(&format!("cannot use the report `{file}`: {cause}"));
    }
    for (pointer, value, cause) in [
        ("/format", json!(2), "it has format 2, and this release reads only format 1"),
        ("/results/0/outcome", json!("waived"), "does not go with its waiver"),
        ("/results/0/id", json!("smp-l1/abort"), "`smp-l1/abort` stands twice"),
        ("/results/0/number", json!(0), "is not in its plan"),
        ("/shards", json!({"count": 0, "included": [1], "merged": false}), "not among 1 to 0"),
    ] {
        edit(&desk, "r.json", "bad.json", |it| *it.pointer_mut(pointer).unwrap() = value);
        desk.run(&["report", "bad.json"]).refuses(cause);
    }
}

#[test]
fn no_output_replaces_an_input() {
    let desk = desk_with("abort");
    run(&desk, "--json r.json --write-waivers w.toml");
    let before = [desk.read("r.json"), desk.read("w.toml")];
    desk.run(&["report", "r.json", "--json", "./r.json"])
        .refuses("overwrite a report that is read");
    run(&desk, "--baseline r.json --json r.json").refuses("overwrite the baseline");
    run(&desk, "--waivers w.toml --junit w.toml").refuses("overwrite the waiver file");
    run(&desk, "--write-waivers r.json").refuses("cannot use the waiver file `r.json`");
    assert_eq!([desk.read("r.json"), desk.read("w.toml")], before);
}

/// Whether `new` has all that `old` has. Later releases may add fields.
fn holds(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            old.iter().all(|(key, old)| new.get(key).is_some_and(|new| holds(new, old)))
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| holds(new, old))
        }
        _ => new == old,
    }
}

#[test]
fn the_report_and_the_waivers_of_each_release_open_whole() {
    let releases = fs::read_dir(project("fixtures/frozen")).unwrap().map(|it| it.unwrap().path());
    let releases: Vec<_> = releases.filter(|path| path.is_dir()).collect();
    assert!(!releases.is_empty());
    for release in releases {
        let desk = Desk::new();
        std::os::unix::fs::symlink(release, desk.path("old")).unwrap();
        let old = desk.json("old/report.json");
        desk.shell("smp-conform report old/report.json --json r.json --junit r.xml --html r.html")
            .exits(1);
        assert!(holds(&report(&desk, "r.json"), &old));

        let options = "--waivers old/waivers.toml --baseline old/report.json --json r.json";
        desk.shell(&format!("smp-conform report old/report.json {options}")).exits(1);
        let again = report(&desk, "r.json");
        assert_eq!(outcomes(&again), outcomes(&old));
        assert!(holds(&again["waivers"]["entries"], &old["waivers"]["entries"]));
        assert_eq!(again["baseline"]["changes"], json!([]));
    }
}
