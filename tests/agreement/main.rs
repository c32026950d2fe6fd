//! The linter and the reference's loader agree on generated artefacts: a set with no lint error
//! loads, and the kind of a load error is among the findings.
//!
//! `SMP_CONFORM_SEED=N` tries other sets. Those that disagree are kept, and their folders printed.

mod assembly;
mod catalogue;
mod draw;
mod links;
mod schedule;
#[path = "../support/mod.rs"]
mod support;
mod values;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs, thread};

use serde_json::Value;

use draw::{Draw, Fault, NO_KIND, document};
use support::Desk;
use values::Values;

const SOUND_SETS: u64 = 24;
/// So many sets offer each kind of fault a place.
const SURVEYED_SETS: u64 = 60;

/// Names and texts.
type Files = Vec<(String, String)>;

fn generate(seed: u64, planted: Option<usize>) -> (Files, Vec<Fault>) {
    let draw = Draw::new(seed, planted);
    let catalogue = catalogue::generate(&draw);
    let values = Values { draw: &draw, catalogue: &catalogue };
    let mut files = vec![("models.smpcat".to_owned(), catalogue.text.clone())];
    let mut inner = None;
    for name in &["Leaf", "Middle"][..draw.below(3)] {
        inner = Some(assembly::generate(&values, name, inner.as_ref(), &mut files));
    }
    let paths = assembly::generate(&values, "Top", inner.as_ref(), &mut files).paths("1", "T");
    let links = links::base(&values, &paths, &paths, catalogue::LANES[2]);
    files.push(("loose.smplnk".to_owned(), document("LinkBase", "loose", 2019, &links)));
    let absolute: Vec<String> = paths.iter().map(|path| format!("/Top/{path}")).collect();
    let settings = values.configuration(&absolute);
    files.push(("loose.smpcfg".to_owned(), document("Configuration", "loose", 2025, &settings)));
    schedule::generate(&values, &paths, &mut files);
    (files, draw.places())
}

fn first_seed() -> u64 {
    let seed = env::var("SMP_CONFORM_SEED").map_or(1, |seed| seed.parse().expect("a number"));
    fastrand::Rng::with_seed(seed).u32(..).into()
}

/// Whether the command exits with 1, and its report.
fn report(desk: &Desk, arguments: &[&str]) -> Result<(bool, Value), String> {
    let run = desk.run(arguments);
    match (run.status, serde_json::from_str(&run.stdout)) {
        (Some(status @ (0 | 1)), Ok(report)) => Ok((status == 1, report)),
        _ => Err(format!("no report from {}: {:?} {:.300}", arguments[0], run.status, run.stderr)),
    }
}

/// `kind` is that of the planted fault, if there is one.
fn judge(files: &Files, kind: Option<&str>) -> Result<(), String> {
    let desk = Desk::new();
    files.iter().for_each(|(name, text)| desk.write(name, text));
    let (has_errors, lint) = report(&desk, &["lint", ".", "--format", "json"])?;
    // Sound sets have placeholders in values on purpose.
    let findings = lint["findings"].as_array().unwrap().iter();
    let findings: Vec<_> =
        findings.filter(|it| it["rule"] != "placeholder-outside-schema").collect();
    let is_found = |kind: &str| {
        findings.iter().any(|it| it["severity"] == "error" && it["error_kind"] == kind)
    };
    let require = |holds: bool, otherwise: &str| {
        let shown = findings.iter().take(3).map(|it| {
            let fields = ["file", "line", "rule", "error_kind", "message"];
            format!("\n  lint: {}", fields.map(|field| it[field].to_string()).join(" "))
        });
        if holds { Ok(()) } else { Err(otherwise.to_owned() + &shown.collect::<String>()) }
    };
    let named = kind.filter(|kind| *kind != NO_KIND);
    require(kind.is_some() || findings.is_empty(), "a sound set has findings")?;
    require(kind.is_none() || has_errors, "the linter misses the fault")?;
    require(named.is_none_or(is_found), "the linter gives another kind")?;

    let (is_refused, load) =
        report(&desk, &["simulate", ".", "--until", "0s", "--format", "json"])?;
    let (error, thrown) = (&load["error"], load["error"]["kind"].as_str());
    require(has_errors || !is_refused, &format!("clean, but does not load: {error}"))?;
    require(named.is_none() || thrown.is_some(), &format!("the loader throws no kind: {error}"))?;
    require(thrown.is_none_or(is_found), &format!("no finding has the loader's kind: {error}"))
}

struct Case {
    seed: u64,
    /// With the index of its place.
    fault: Option<(usize, Fault)>,
}

impl Case {
    fn problem(&self) -> Option<String> {
        let (place, fault) = self.fault.as_ref().map(|(place, fault)| (*place, fault)).unzip();
        let (files, _) = generate(self.seed, place);
        let problem = judge(&files, fault.map(|fault| fault.kind)).err()?;
        let name = format!(
            "agreement/{}-{}",
            self.seed,
            place.map_or("sound".into(), |it| it.to_string())
        );
        let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&kept).unwrap();
        files.iter().for_each(|(name, text)| fs::write(kept.join(name), text).unwrap());
        let fault = fault.map_or("sound".to_owned(), |it| format!("{} [{}]", it.what, it.kind));
        Some(format!("{fault}: {problem}\n  kept: {}", kept.display()))
    }
}

fn assert_agreement(cases: &[Case]) {
    let problems: Vec<String> = thread::scope(|scope| {
        let shares = cases.chunks(cases.len().div_ceil(4));
        let workers = shares.map(|share| {
            scope.spawn(|| share.iter().filter_map(Case::problem).collect::<Vec<_>>())
        });
        workers.collect::<Vec<_>>().into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    assert!(
        problems.is_empty(),
        "{} of {} sets:\n{}",
        problems.len(),
        cases.len(),
        problems.join("\n")
    );
    println!("{} sets agree", cases.len());
}

#[test]
fn sound_sets_are_clean_and_load() {
    let cases = (first_seed()..).take(SOUND_SETS as usize).map(|seed| Case { seed, fault: None });
    assert_agreement(&cases.collect::<Vec<_>>());
}

#[test]
fn each_fault_is_refused_with_a_kind_that_the_linter_gives() {
    let first = first_seed();
    let mut places: BTreeMap<Fault, Vec<(u64, usize)>> = BTreeMap::new();
    for seed in first..first + SURVEYED_SETS {
        for (place, fault) in generate(seed, None).1.into_iter().enumerate() {
            places.entry(fault).or_default().push((seed, place));
        }
    }
    let planted: BTreeSet<&str> = places.keys().map(|fault| fault.kind).collect();
    let rules = smp_lint::all_rules().into_iter().flat_map(|(_, rules)| rules);
    let known: BTreeSet<&str> =
        rules.flat_map(|rule| rule.error_kinds).copied().chain([NO_KIND]).collect();
    assert_eq!(planted, known, "the kinds of the faults, and those of the lint rules");

    let draw = Draw::new(first, None);
    let cases = places.into_iter().map(|(fault, places)| {
        let &(seed, place) = draw.pick(&places);
        Case { seed, fault: Some((place, fault)) }
    });
    assert_agreement(&cases.collect::<Vec<_>>());
}
