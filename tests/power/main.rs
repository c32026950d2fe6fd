//! The suite catches every defect of fixtures/faulty-target, and charges it to the right clause.

#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Mutex;
use std::{env, fs, iter, thread};

use regex::Regex;
use support::{Desk, Finished, PROGRAM, project};

const LIBRARY: &str = "./libfaulty.so";
const PACKAGE: &str = "./libthermal.so";
/// Only a package has factories to test.
const FACTORIES: &str = "5.3.11";

struct Defect {
    name: String,
    standard: String,
    clause: String,
}

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(project(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension() == Some(extension.as_ref())).collect()
}

fn sources() -> Vec<PathBuf> {
    files("fixtures/faulty-target", "c")
}

fn defects() -> Vec<Defect> {
    let text: String = sources().iter().map(|path| fs::read_to_string(path).unwrap()).collect();
    let declaration = Regex::new(r#"(?m)^[A-Z_]+\((\w+),\s+L([12])\("([^"]+)"\)"#).unwrap();
    let defects: Vec<_> = declaration
        .captures_iter(&text)
        .map(|found| Defect {
            name: found[1].into(),
            standard: format!("smp-l{}", &found[2]),
            clause: found[3].into(),
        })
        .collect();
    let clauses = text.matches("L1(\"").count() + text.matches("L2(\"").count();
    assert_eq!(defects.len(), clauses, "a defect is not declared in the usual form");
    defects
}

/// A desk with the faulty target, and a sound package for it to host.
fn desk_with_libraries() -> Desk {
    let desk = Desk::new();
    let sources = sources();
    let sources: Vec<_> = sources.iter().map(|path| path.to_str().unwrap()).collect();
    desk.compile(sources[0], LIBRARY, &sources[1..]);
    let include = format!("-I{}", project("reference-impl/include").display());
    desk.compile("fixtures/packages/thermal.c", PACKAGE, &["-std=c99", &include, "-DDEFECT=SOUND"]);
    desk
}

fn run(desk: &Desk, defect: &str, arguments: &[&str]) -> Finished {
    let mut command = desk.command(PROGRAM);
    command.env("SMP_DEFECT", defect).args(["--target", LIBRARY]).args(arguments);
    command.output().unwrap().into()
}

/// Makes a folder, named after the defect, of the feature files that may test its clause. To parse
/// them all would take longer than to run the clause, and a folder leaves out the state machines.
fn copy_features(desk: &Desk, Defect { name, standard, clause }: &Defect) {
    let any_letter = format!("{}.<", clause.rsplit_once('.').unwrap().0);
    for path in files(&format!("features/{standard}"), "feature") {
        let text = fs::read_to_string(&path).unwrap();
        if text.contains(clause) || text.contains(&any_letter) {
            let file = path.file_name().unwrap().display();
            desk.write(&format!("{name}/{standard}/{file}"), &text);
        }
    }
}

/// The id of a test that fails and is charged to the defect's clause. A crash or a time-out does
/// not count, since it could be the wrapper's own.
fn witness(desk: &Desk, defect: &Defect) -> Result<String, String> {
    let Defect { name, standard, clause } = defect;
    let report = format!("{name}.json");
    let mut arguments = vec!["--standard", standard, "--clause", clause, "--json", &report];
    if clause.starts_with(FACTORIES) {
        arguments.extend(["--package", PACKAGE]);
    } else {
        copy_features(desk, defect);
        arguments.extend(["--features", name]);
    }
    let Finished { status, stderr, .. } = run(desk, name, &arguments);
    if status != Some(1) {
        return Err(format!("{name} ({clause}) is missed, with status {status:?} {stderr}"));
    }

    let report = desk.json(&report);
    let results = report["results"].as_array().unwrap().iter();
    let mut blamed = BTreeSet::new();
    for result in results.filter(|result| result["outcome"] == "failed") {
        let charged = result["clauses"][0].as_str().unwrap();
        if format!("{charged}.").starts_with(&format!("{clause}.")) {
            return Ok(result["id"].as_str().unwrap().into());
        }
        blamed.insert(charged);
    }
    Err(format!("{name} ({clause}) is charged to {blamed:?}"))
}

#[test]
fn the_defects_cover_both_levels() {
    let defects = defects();
    let names: BTreeSet<_> = defects.iter().map(|defect| &defect.name).collect();
    assert_eq!(names.len(), defects.len(), "two defects share a name");
    assert!(defects.len() >= 80);

    let level_1 = ["5.1".into(), "5.2".into()].into_iter();
    let level_1 = level_1.chain((1..=11).map(|n| format!("5.3.{n}"))).map(|one| ("smp-l1", one));
    let level_2 = (1..=5).map(|n| ("smp-l2", format!("5.{n}")));
    for (standard, section) in level_1.chain(level_2) {
        let prefix = format!("{section}.");
        let is_inside = |one: &Defect| one.standard == standard && one.clause.starts_with(&prefix);
        assert!(defects.iter().any(is_inside), "no defect in {standard} {section}");
    }
}

/// `SMP_DEFECT` narrows the test to the defects that it names, with spaces between them.
#[test]
fn each_defect_fails_a_test_of_its_clause_that_the_sound_wrapper_passes() {
    let desk = desk_with_libraries();
    run(&desk, "no_such_defect", &["--clause", "5.3.1"]).exits(2);

    let mut defects = defects();
    if let Ok(chosen) = env::var("SMP_DEFECT") {
        defects.retain(|defect| chosen.split(' ').any(|name| name == defect.name));
        assert!(!defects.is_empty(), "SMP_DEFECT names no defect");
    }

    let queue = Mutex::new(defects.iter());
    let next = || queue.lock().unwrap().next();
    let work = || iter::from_fn(next).map(|one| (one, witness(&desk, one))).collect::<Vec<_>>();
    let verdicts = thread::scope(|scope| {
        let other_half = scope.spawn(work);
        [work(), other_half.join().unwrap()].concat()
    });
    let escaped: Vec<_> = verdicts.iter().filter_map(|(_, found)| found.clone().err()).collect();
    println!("{} of {} defects caught", verdicts.len() - escaped.len(), verdicts.len());
    assert!(escaped.is_empty(), "\n{}", escaped.join("\n"));

    let witnesses: BTreeSet<_> = verdicts
        .iter()
        .filter(|(defect, _)| !defect.clause.starts_with(FACTORIES))
        .map(|(_, found)| found.as_deref().unwrap())
        .collect();
    let selection: Vec<_> = witnesses.iter().flat_map(|id| ["--test", id]).collect();
    run(&desk, "", &selection).exits(0);
    run(&desk, "", &["--clause", FACTORIES, "--package", PACKAGE]).exits(0);
}
