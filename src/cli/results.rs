//! Turns a test's findings into the results of a report.

use super::args::RunArgs;
use crate::clauses::Index;
use crate::outcome::Outcome;
use crate::report::TestResult;
use crate::suite::{Test, TestKind};
use crate::supervisor::Finding;

pub struct Recorder<'a> {
    pub args: &'a RunArgs,
    pub indexes: &'a [Index],
}

impl Recorder<'_> {
    /// `number` is the test's among the selected ones.
    pub fn results(&self, number: usize, test: &Test, findings: Vec<Finding>) -> Vec<TestResult> {
        let numbered = (1..).zip(findings).map(|(nth, finding)| {
            let id = if nth == 1 { test.id.clone() } else { format!("{}/{nth}", test.id) };
            self.result(id, number, test, finding)
        });
        numbered.collect()
    }

    fn result(&self, id: String, number: usize, test: &Test, finding: Finding) -> TestResult {
        let (verdict, discovery) = (finding.verdict, finding.discovery);
        let deviates = !verdict.conforms();
        let clauses = discovery.as_ref().map_or(test.clauses.clone(), |it| vec![it.clause.into()]);
        let index = self.indexes.iter().find(|index| deviates && index.standard == test.standard);
        TestResult {
            id,
            number,
            name: test.name.clone(),
            kind: test.kind,
            standard: test.standard.clone(),
            requirement: index.and_then(|index| index.summary(&clauses[0])).map(str::to_owned),
            clauses,
            steps: test.scenario().filter(|_| deviates).map(str::to_owned),
            left_out: discovery.as_ref().map(|it| it.left_out.to_owned()),
            scenario: discovery.map(|it| it.scenario),
            outcome: verdict.outcome,
            message: verdict.message,
            expected: verdict.expected,
            observed: verdict.observed,
            step: verdict.step,
            interpretation: verdict.interpretation,
            first_attempt: verdict.first_attempt,
            optional: verdict.optional,
            signal: finding.signal,
            call: finding.call,
            internal_error: finding.internal_error,
            output: if verdict.outcome == Outcome::Passed { String::new() } else { finding.output },
            waiver: None,
            rerun: self.rerun_command(test),
            seconds: finding.duration.as_millis() as f64 / 1000.0,
        }
    }

    fn rerun_command(&self, test: &Test) -> String {
        let args = self.args;
        let mut words = vec![env!("CARGO_PKG_NAME").to_owned()];
        words.extend(args.target.iter().flat_map(|file| option("--target", file)));
        words.extend(args.package.iter().flat_map(|file| option("--package", file)));
        for file in &args.catalogues {
            words.extend(option("--catalogue", &file.to_string_lossy()));
        }
        if let Some(folder) = &args.features {
            words.extend(option("--features", &folder.to_string_lossy()));
        }
        if let Some(timeout) = args.timeout {
            words.extend(option("--timeout", &timeout.as_secs_f64().to_string()));
        }
        if test.kind == TestKind::StateMachine {
            words.extend(option("--seed", &args.seed.to_string()));
            words.extend(option("--cases", &args.cases.to_string()));
        }
        words.extend(option("--test", &test.id));
        words.join(" ")
    }
}

/// An option and its value, quoted for a shell.
fn option(name: &str, value: &str) -> [String; 2] {
    // Of our values only a path can start like an option.
    let value = if value.starts_with('-') { format!("./{value}") } else { value.to_owned() };
    let quoted = shlex::Quoter::new().allow_nul(true).quote(&value).unwrap_or_default();
    [name.to_owned(), quoted.into_owned()]
}
