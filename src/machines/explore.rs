//! Runs the cases of one machine, and goes on after each finding.

use std::collections::HashMap;
use std::time::Instant;

use super::sequence::{Sequence, draw};
use super::shrink::{Failure, shrink};
use super::trial::{Bench, Care, Symptom};
use super::{Discovery, Machine, Sampling, script};
use crate::outcome::{Outcome, Verdict};
use crate::supervisor::{Finding, SupervisorError};

const FINDING_LIMIT: usize = 8;
/// How many cases show how often a machine needs each call.
const SURVEYED_CASES: u32 = 20;

enum Case<M: Machine> {
    /// It passed, or could not be judged for want of something optional.
    Conforms(Box<Verdict>),
    Failed(Box<Failure<M>>),
    /// No case can get further, as when the set-up fails.
    Hopeless(Box<Finding>),
}

/// Gives each finding, or else one that conforms: a pass if any case could be judged.
pub fn explore<M: Machine>(
    bench: &mut Bench,
    sampling: Sampling,
) -> Result<Vec<Finding>, SupervisorError> {
    let (mut findings, mut symptoms, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
    let (mut case, mut start) = (0, Instant::now());
    let mut conforming = Verdict::default();
    while case < sampling.cases && findings.len() < FINDING_LIMIT {
        let failure = match run_case::<M>(bench, sampling.seed, case, &left_out)? {
            Case::Conforms(verdict) => {
                if case == 0 || verdict.outcome == Outcome::Passed {
                    let first_attempt = conforming.first_attempt.or(verdict.first_attempt);
                    conforming = Verdict { first_attempt, ..*verdict };
                }
                case += 1;
                continue;
            }
            Case::Hopeless(finding) => {
                findings.push(Finding { duration: start.elapsed(), ..*finding });
                break;
            }
            Case::Failed(failure) => *failure,
        };
        let need = need_to_leave_out(&failure, &symptoms, sampling.seed);
        let minimal = failure.sequence.transitions.iter().map(|(_, transition)| transition.clone());
        let clause = M::blame(&minimal.collect::<Vec<_>>()).unwrap_or(failure.symptom.clause);
        let number = findings.len() + 1;
        let discovery = Discovery {
            clause,
            scenario: failure.trial.script.feature::<M>(clause, number),
            left_out: if number < FINDING_LIMIT { need } else { "all further cases" },
        };
        let (discovery, duration) = (Some(discovery), start.elapsed());
        findings.push(Finding { discovery, duration, ..failure.trial.finding });
        symptoms.push(failure.symptom);
        left_out.push(need);
        start = Instant::now();
    }
    if findings.is_empty() {
        let duration = start.elapsed();
        findings.push(Finding { verdict: conforming, duration, ..Finding::default() });
    }
    Ok(findings)
}

fn run_case<M: Machine>(
    bench: &mut Bench,
    seed: u64,
    case: u32,
    left_out: &[&str],
) -> Result<Case<M>, SupervisorError> {
    let own_fault = |cause: String| {
        let message = format!("the state machine is at fault, not the target: {cause}");
        let verdict = Verdict::new(Outcome::Blocked, message);
        Case::Hopeless(Box::new(Finding { verdict, internal_error: true, ..Finding::default() }))
    };
    let mut tree = match draw::<M>(seed, case) {
        Ok(tree) => tree,
        Err(cause) => return Ok(own_fault(cause)),
    };
    let ((_, start), transitions, seen) = tree.current();
    let mut sequence = Sequence::<M>::of(&start, &transitions, |_, rendered| {
        !rendered.needs.iter().any(|need| left_out.contains(need))
    });
    let script = match bench.answer(&script::lines(&sequence))? {
        Ok(script) => script,
        Err(cause) => return Ok(own_fault(format!("on the reference, case {case}: {cause}"))),
    };
    let trial = bench.run(script, Care::Full)?;
    if trial.finding.verdict.conforms() {
        return Ok(Case::Conforms(Box::new(trial.finding.verdict)));
    }
    let Some((index, symptom)) = trial.failure() else {
        return Ok(Case::Hopeless(Box::new(trial.finding)));
    };
    sequence.truncate(index + 1);
    let failure = shrink(bench, &mut tree, seen.as_deref(), Failure { sequence, symptom, trial })?;
    Ok(Case::Failed(Box::new(failure)))
}

/// Without any one of its needs the sequence cannot recur, so the rarest goes. If that did not
/// help before, or the target lacks a function, the failing transition's own goes.
fn need_to_leave_out<M: Machine>(
    failure: &Failure<M>,
    earlier: &[Symptom],
    seed: u64,
) -> &'static str {
    let needs = failure.sequence.needs();
    let own = needs.first().copied().unwrap_or_default();
    if earlier.contains(&failure.symptom) || failure.symptom.outcome == Outcome::Unsupported {
        return own;
    }
    let mut uses: HashMap<&str, usize> = HashMap::new();
    for tree in (0..SURVEYED_CASES).flat_map(|case| draw::<M>(seed, case)) {
        let ((_, start), transitions, _) = tree.current();
        for need in Sequence::<M>::of(&start, &transitions, |_, _| true).needs() {
            *uses.entry(need).or_default() += 1;
        }
    }
    needs.into_iter().min_by_key(|need| uses.get(need)).unwrap_or(own)
}
