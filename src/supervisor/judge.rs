//! Decides what a worker's remains mean.

use std::time::Duration;

use signal_hook::consts::SIGABRT;

use super::SupervisorError;
use super::keeper::{End, Remains};
use crate::machines::Discovery;
use crate::outcome::{Outcome, Verdict};
use crate::suite::Activity;
use crate::worker::{Answer, Description};

/// A test's verdict, with what was seen of its process.
#[derive(Debug, Default)]
pub struct Finding {
    pub verdict: Verdict,
    /// The signal that ended the process before it had a verdict.
    pub signal: Option<String>,
    /// The ABI call that never returned.
    pub call: Option<String>,
    /// smp-conform itself broke, so the test says nothing about the target.
    pub internal_error: bool,
    pub output: String,
    pub duration: Duration,
    pub discovery: Option<Discovery>,
}

pub(super) fn description(remains: Remains) -> Result<Description, SupervisorError> {
    let cause = match (remains.answer, remains.activity) {
        (Some(Answer::Described(description)), _) => return Ok(description),
        (Some(Answer::Unloadable(cause)), _) => cause,
        (None, Some(_)) => format!("it {} while loading", ending(remains.end)),
        (answer, _) => our_fault(answer, remains.end),
    };
    Err(SupervisorError::Unloadable { cause, output: remains.output })
}

pub(super) fn finding(remains: Remains, duration: Duration) -> Finding {
    let of = |verdict| Finding { verdict, ..Finding::default() };
    let finding = match (remains.answer, remains.activity) {
        (Some(Answer::Judged(verdict)), _) => {
            Finding { internal_error: verdict.internal_error, ..of(verdict) }
        }
        (Some(Answer::Unloadable(cause)), _) => {
            of(Verdict::new(Outcome::Blocked, format!("the target did not load: {cause}")))
        }
        (None, Some(activity)) => death(activity, remains.end),
        (answer, activity) => {
            let verdict = Verdict {
                step: activity.map(|activity| activity.step),
                ..Verdict::new(Outcome::Blocked, our_fault(answer, remains.end))
            };
            Finding { internal_error: true, ..of(verdict) }
        }
    };
    Finding { output: remains.output, duration, ..finding }
}

/// The target ended the process, or never gave it back.
fn death(activity: Activity, end: End) -> Finding {
    let place = match &activity.call {
        Some(call) => format!("in {call}"),
        None => "with no ABI call in progress".to_owned(),
    };
    let mut verdict = if activity.may_end && matches!(end, End::Exit(_) | End::Signal(SIGABRT)) {
        let message = format!(
            "the target ends the process {place}, as the standard allows, \
             so what follows cannot be observed"
        );
        Verdict { optional: true, ..Verdict::new(Outcome::Unsupported, message) }
    } else {
        let outcome = match end {
            End::Deadline(_) => Outcome::TimedOut,
            End::Exit(_) | End::Signal(_) => Outcome::Crashed,
        };
        let phase = if activity.setting_up { ", while the test was being set up" } else { "" };
        Verdict::new(outcome, format!("the target {} {place}{phase}", ending(end)))
    };
    verdict.step = Some(activity.step).filter(|step| !step.is_empty());
    verdict.steps_begun = activity.steps_begun;
    verdict.raced_the_clock = activity.raced_the_clock;
    let signal = match end {
        End::Signal(signal) => Some(signal_name(signal)),
        End::Exit(_) | End::Deadline(_) => None,
    };
    Finding { verdict, signal, call: activity.call, ..Finding::default() }
}

pub(super) fn our_fault(answer: Option<Answer>, end: End) -> String {
    let cause = match answer {
        Some(Answer::Fault(cause)) => cause,
        Some(other) => format!("its worker gave the answer to another job: {other:?}"),
        None => format!("its worker {} before it loaded the target", ending(end)),
    };
    format!("a fault of smp-conform, not of the target: {cause}")
}

pub(super) fn ending(end: End) -> String {
    match end {
        End::Exit(status) => format!("ended the process with exit status {status}"),
        End::Signal(signal) => format!("crashed with {}", signal_name(signal)),
        End::Deadline(timeout) => format!("was still busy after {} s", timeout.as_secs_f64()),
    }
}

fn signal_name(signal: i32) -> String {
    signal_hook::low_level::signal_name(signal)
        .map_or_else(|| format!("signal {signal}"), str::to_owned)
}

#[cfg(test)]
mod tests {
    use signal_hook::consts::SIGSEGV;

    use super::*;

    fn judge(answer: Option<Answer>, activity: Option<Activity>, end: End) -> Finding {
        finding(Remains { answer, activity, end, output: String::new() }, Duration::ZERO)
    }

    #[test]
    fn a_target_told_to_terminate_may_exit_or_abort_but_not_crash_or_hang() {
        let told = Activity { may_end: true, ..Activity::default() };
        for (end, outcome, conforms) in [
            (End::Exit(3), Outcome::Unsupported, true),
            (End::Signal(SIGABRT), Outcome::Unsupported, true),
            (End::Signal(SIGSEGV), Outcome::Crashed, false),
            (End::Deadline(Duration::from_secs(1)), Outcome::TimedOut, false),
        ] {
            let verdict = judge(None, Some(told.clone()), end).verdict;
            assert_eq!((verdict.outcome, verdict.conforms()), (outcome, conforms), "{end:?}");
        }
    }

    #[test]
    fn our_own_failures_are_not_charged_to_the_target() {
        let panic = Some(Answer::Fault("panicked".into()));
        for finding in
            [judge(panic, Some(Activity::default()), End::Exit(0)), judge(None, None, End::Exit(2))]
        {
            assert!(finding.internal_error);
            assert_eq!(finding.verdict.outcome, Outcome::Blocked);
            assert!(finding.verdict.message.starts_with("a fault of smp-conform"));
        }
    }

    #[test]
    fn a_death_remembers_the_race_with_the_clock() {
        let racing = Activity { raced_the_clock: true, ..Activity::default() };
        assert!(judge(None, Some(racing), End::Signal(SIGSEGV)).verdict.raced_the_clock);
    }
}
