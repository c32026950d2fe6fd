//! The suite catches every defect of fixtures/faulty-target, and charges it to the right clause.

mod defects;
mod editions;
#[path = "../support/mod.rs"]
mod support;
mod witnesses;

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex};
use std::{env, fs, iter, thread};

use defects::{Defect, defects};
use serde_json::Value;
use support::{Desk, Finished, PROGRAM, files, project};

const LIBRARY: &str = "./libfaulty.so";
const PACKAGE: &str = "./libthermal.so";
/// Only a package has factories to test.
const FACTORIES: &str = "5.3.11";

/// A desk with the faulty target, and a sound package for it to host.
fn desk_with_libraries() -> Desk {
    static FAULTY: LazyLock<Vec<u8>> = LazyLock::new(|| {
        let desk = Desk::new();
        desk.compile_wrapper("fixtures/faulty-target", LIBRARY);
        fs::read(desk.path(LIBRARY)).unwrap()
    });
    let desk = Desk::new();
    fs::write(desk.path(LIBRARY), &*FAULTY).unwrap();
    let include = format!("-I{}", project("reference-impl/include").display());
    desk.compile("fixtures/packages/thermal.c", PACKAGE, &["-std=c99", &include, "-DDEFECT=SOUND"]);
    desk
}

fn run(desk: &Desk, defect: &str, arguments: &[&str]) -> Finished {
    let mut command = desk.command(PROGRAM);
    command.env("SMP_DEFECT", defect).args(["--target", LIBRARY]).args(arguments);
    command.output().unwrap().into()
}

/// Makes a folder of the feature files that are `wanted`. To parse them all would take longer than
/// to run a clause, and a folder leaves out the state machines.
fn copy_features(desk: &Desk, folder: &str, standard: &str, wanted: impl Fn(&str) -> bool) {
    // What SMP2 shares with Level 1 is among the scenarios of Level 1.
    for home in iter::once(standard).chain((standard == "smp2").then_some("smp-l1")) {
        let tag_start = if home == standard { "@".into() } else { format!("@{standard}:") };
        for path in files(&format!("features/{home}"), "feature") {
            let text = fs::read_to_string(&path).unwrap();
            if text.contains(&tag_start) && wanted(&text) {
                let name = path.file_name().unwrap().display();
                desk.write(&format!("{folder}/{home}/{name}"), &text);
            }
        }
    }
}

/// An outline's tag may take the clause, its start or its end from a table.
fn may_test(feature: &str, clause: &str) -> bool {
    let feature = feature.replace("@smp2:", "@");
    let has = |text: String| feature.contains(&text);
    let mut parents = clause.match_indices('.').map(|(dot, _)| &clause[..dot]);
    has(format!("@{clause}"))
        || has(format!("| {clause}"))
        || parents.any(|it| has(format!("@{it}.<")) || has(format!("| {it} ")))
}

fn may_define(feature: &str, id: &str) -> bool {
    let own_name = id.split_once('/').map_or(id, |(_, name)| name);
    let mut stems = feature.split("@id:").skip(1).flat_map(|it| it.split(['<', ' ', '\n']).next());
    stems.any(|stem| own_name.starts_with(stem))
}

/// To lack a mandatory function is a deviation too.
fn is_deviation(result: &Value) -> bool {
    result["outcome"] == "failed"
        || result["outcome"] == "unsupported" && result["optional"] != true
}

/// The id of a test that fails and is charged to the defect's clause, out of that clause's tests
/// or `only` one of them. A crash or a time-out does not count, since it could be the wrapper's own.
fn witness(desk: &Desk, defect: &Defect, only: Option<&str>) -> Result<String, String> {
    let Defect { name, standard, clause } = defect;
    let report = format!("{name}.json");
    let mut arguments = vec!["--standard", standard, "--clause", clause, "--json", &report];
    arguments.extend(only.iter().flat_map(|id| ["--test", id]));
    if clause.starts_with(FACTORIES) {
        arguments.extend(["--package", PACKAGE]);
    } else {
        let wanted =
            |text: &str| may_test(text, clause) && only.is_none_or(|id| may_define(text, id));
        copy_features(desk, name, standard, wanted);
        arguments.extend(["--features", name]);
    }
    let Finished { status, stderr, .. } = run(desk, name, &arguments);
    if status != Some(1) {
        return Err(format!("{name} ({clause}) is missed, with status {status:?} {stderr}"));
    }

    let report = desk.json(&report);
    let mut results: Vec<_> = report["results"].as_array().unwrap().iter().collect();
    results.sort_by_key(|result| (result["seconds"].as_f64().unwrap() * 10.0) as u64);
    let mut blamed = BTreeSet::new();
    for result in results.into_iter().filter(|result| is_deviation(result)) {
        let charged = result["clauses"][0].as_str().unwrap();
        if format!("{charged}.").starts_with(&format!("{clause}.")) {
            return Ok(result["id"].as_str().unwrap().into());
        }
        blamed.insert(charged);
    }
    Err(format!("{name} ({clause}) is charged to {blamed:?}"))
}

#[test]
fn the_defects_cover_each_standard() {
    let defects = defects();
    let names: BTreeSet<_> = defects.iter().map(|defect| &defect.name).collect();
    assert_eq!(names.len(), defects.len(), "two defects share a name");
    assert!(defects.len() >= 80);

    let level_1 = ["5.1".into(), "5.2".into()].into_iter();
    let level_1 = level_1.chain((1..=11).map(|n| format!("5.3.{n}"))).map(|one| ("smp-l1", one));
    let level_2 = (1..=5).map(|n| ("smp-l2", format!("5.{n}")));
    let ecoa = "8 9 10.1 10.2 10.3 10.4 11.1 11.2 11.3 11.4 11.5 11.6 11.7 11.8 13 14 15 16";
    let ecoa = ecoa.split(' ').map(|section| ("ecoa", section.into()));
    let smp2 = "3.2 3.3 3.4 3.5 3.6 4.1.1 4.1.2 4.1.3 4.1.4 4.2";
    let smp2 = smp2.split(' ').map(|section| ("smp2", section.into()));
    for (standard, section) in level_1.chain(level_2).chain(smp2).chain(ecoa) {
        let prefix = format!("{section}.");
        let is_inside = |one: &Defect| {
            one.standard == standard && format!("{}.", one.clause).starts_with(&prefix)
        };
        assert!(defects.iter().any(is_inside), "no defect in {standard} {section}");
    }
}

/// `SMP_DEFECT` narrows the test to the defects or standards that it names, with spaces between.
#[test]
fn each_defect_fails_a_test_of_its_clause_that_the_sound_wrapper_passes() {
    let desk = desk_with_libraries();
    run(&desk, "no_such_defect", &["--clause", "5.3.1"]).exits(2);

    let mut defects = defects();
    let mut known = witnesses::read();
    known.retain(|name, _| defects.iter().any(|defect| defect.name == *name));
    if let Ok(chosen) = env::var("SMP_DEFECT") {
        defects.retain(|defect| {
            chosen.split(' ').any(|it| it == defect.name || it == defect.standard)
        });
        assert!(!defects.is_empty(), "SMP_DEFECT names no defect");
    }

    let queue = Mutex::new(defects.iter());
    let next = || queue.lock().unwrap().next();
    let judge = |one: &Defect| {
        let again = known.get(&one.name).and_then(|id| witness(&desk, one, Some(id)).ok());
        again.map_or_else(|| witness(&desk, one, None), Ok)
    };
    let work = || iter::from_fn(next).map(|one| (one, judge(one))).collect::<Vec<_>>();
    let verdicts: Vec<_> = thread::scope(|scope| {
        // More than there are cores, since some tests wait on the clock.
        let workers = [(); 4].map(|()| scope.spawn(work));
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    if env::var_os("SMP_CONFORM_BLESS").is_some() {
        known.extend(
            verdicts.iter().flat_map(|(one, id)| Some((one.name.clone(), id.clone().ok()?))),
        );
        witnesses::write(&known);
    }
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
