//! Makes a failing sequence as short and as simple as time allows.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use super::Machine;
use super::script::{self, Line, Script};
use super::sequence::{Sequence, Tree};
use super::trial::{Bench, Care, Symptom, Trial};
use crate::outcome::Outcome;
use crate::suite::transcript::Question;
use crate::supervisor::SupervisorError;

/// The time for one finding grows with what the target needs for the set-up, so that a slow
/// target or a busy machine gets as far. The pass over single steps has a third as much again.
const BUDGET_IN_SET_UPS: u32 = 200;
const LEAST_BUDGET: Duration = Duration::from_secs(15);
const MOST_BUDGET: Duration = Duration::from_secs(45);
/// A hang is presumed after this long, plus a multiple of what the target needs for the set-up.
const SHORT_DEADLINE: Duration = Duration::from_millis(150);
const SET_UP_FACTOR: u32 = 4;
/// Most of proptest's proposals are answered from memory, so time alone would not bound them.
const PROPOSAL_LIMIT: usize = 2000;

pub struct Failure<M: Machine> {
    /// It ends with the transition that failed.
    pub sequence: Sequence<M>,
    pub symptom: Symptom,
    pub trial: Trial,
}

struct Shrinker<'a, 'b, M: Machine> {
    bench: &'a mut Bench<'b>,
    care: Care,
    end: Instant,
    symptom: Symptom,
    sequence: Sequence<M>,
    script: Script,
    /// The line of `script` that fails.
    last_line: usize,
    /// Whether the questions gave the symptom.
    tried: HashMap<Vec<Question>, bool>,
}

/// `seen` is the counter that `tree` gave with the failing sequence.
pub fn shrink<M: Machine>(
    bench: &mut Bench,
    tree: &mut Tree<M>,
    seen: Option<&AtomicUsize>,
    found: Failure<M>,
) -> Result<Failure<M>, SupervisorError> {
    let Failure { sequence, symptom, trial } = &found;
    // proptest drops whatever was not counted as seen, so count the failing transition too.
    if let (Some(seen), Some((place, _))) = (seen, sequence.transitions.last()) {
        seen.store(place + 1, Ordering::SeqCst);
    }
    let set_up_time = match bench.answer(&script::set_up::<M>(&sequence.start))? {
        Ok(set_up) => bench.run(set_up, Care::Hasty(None))?.finding.duration,
        Err(_) => trial.finding.duration,
    };
    let budget = (set_up_time * BUDGET_IN_SET_UPS).clamp(LEAST_BUDGET, MOST_BUDGET);
    let deadline = (symptom.outcome == Outcome::TimedOut)
        .then(|| SHORT_DEADLINE + set_up_time * SET_UP_FACTOR);
    let mut shrinker = Shrinker {
        bench,
        care: Care::Hasty(deadline),
        end: Instant::now() + budget,
        symptom: symptom.clone(),
        sequence: Sequence::<M>::of(&sequence.start, &sequence.transitions, |_, _| true),
        script: trial.script.clone(),
        last_line: trial.last_line().unwrap_or_default(),
        tried: HashMap::from([(questions(&script::lines(sequence)), true)]),
    };
    shrinker.delete_transitions()?;
    shrinker.simplify(tree)?;
    shrinker.delete_transitions()?;
    shrinker.end = Instant::now() + budget / 3;
    shrinker.delete_steps()?;

    let Shrinker { sequence, script, symptom, .. } = shrinker;
    let trial = bench.run(script, Care::Full)?;
    let is_confirmed = trial.failure().is_some_and(|(_, again)| again == symptom);
    Ok(if is_confirmed { Failure { sequence, symptom, trial } } else { found })
}

fn questions(lines: &[Line]) -> Vec<Question> {
    lines.iter().map(|line| line.step.question.clone()).collect()
}

impl<M: Machine> Shrinker<'_, '_, M> {
    fn has_time(&self) -> bool {
        Instant::now() < self.end
    }

    /// Takes `candidate` as the best so far if it shows the symptom, and tells whether it does.
    fn adopt(&mut self, mut candidate: Sequence<M>) -> Result<bool, SupervisorError> {
        let lines = script::lines(&candidate);
        let key = questions(&lines);
        if let Some(&fails) = self.tried.get(&key) {
            return Ok(fails);
        }
        self.tried.insert(key.clone(), false);
        if candidate.moves.is_empty() || !self.has_time() {
            return Ok(false);
        }
        let Ok(script) = self.bench.answer(&lines)? else { return Ok(false) };
        let trial = self.bench.run(script, self.care)?;
        let same = trial.failure().filter(|(_, symptom)| *symptom == self.symptom);
        let (Some((index, _)), Some(last_line)) = (same, trial.last_line()) else {
            return Ok(false);
        };
        candidate.truncate(index + 1);
        self.tried.extend([(key, true), (questions(&script::lines(&candidate)), true)]);
        (self.sequence, self.script, self.last_line) = (candidate, trial.script, last_line);
        Ok(true)
    }

    /// Long runs first, which spares most attempts; then single ones, until none can go.
    fn delete_transitions(&mut self) -> Result<(), SupervisorError> {
        let mut size = self.sequence.moves.len().saturating_sub(1);
        while size > 0 && self.has_time() {
            let before = self.sequence.places();
            for run in before[..before.len() - 1].rchunks(size) {
                let Sequence { start, transitions, .. } = &self.sequence;
                self.adopt(Sequence::of(start, transitions, |place, _| !run.contains(&place)))?;
            }
            let may_have_more = size == 1 && self.sequence.moves.len() < before.len();
            size = if may_have_more { 1 } else { size / 2 };
        }
        Ok(())
    }

    /// Lets proptest simplify the transitions that are left, and the initial state.
    fn simplify(&mut self, tree: &mut Tree<M>) -> Result<(), SupervisorError> {
        let mut fails = true;
        for _ in 0..PROPOSAL_LIMIT {
            if !(self.has_time() && ((!fails && tree.complicate()) || tree.simplify())) {
                break;
            }
            let ((_, start), transitions, _) = tree.current();
            let (places, needs) = (self.sequence.places(), self.sequence.needs());
            // A new call might be one that an earlier finding has ruled out.
            fails = self.adopt(Sequence::of(&start, &transitions, |place, rendered| {
                places.contains(&place) && rendered.needs.iter().all(|need| needs.contains(need))
            }))?;
        }
        Ok(())
    }

    /// Deletes what follows the failing step, then each step that the failure does not need.
    fn delete_steps(&mut self) -> Result<(), SupervisorError> {
        let mut cut = self.script.clone();
        cut.lines.truncate(self.last_line + 1);
        cut.texts.truncate(self.last_line + 1);
        if self.holds_on_reference(&cut)? {
            self.script = cut;
        }
        let is_candidate = |index: &usize| self.script.lines[*index].step.is_dispensable;
        let candidates: Vec<usize> = (0..self.last_line).rev().filter(is_candidate).collect();
        let words = |trial: Trial| (trial.finding.verdict.expected, trial.finding.verdict.observed);
        let difference = words(self.bench.run(self.script.clone(), self.care)?);
        for index in candidates {
            let mut shorter = self.script.clone();
            shorter.lines.remove(index);
            shorter.texts.remove(index);
            if !self.has_time() || !self.holds_on_reference(&shorter)? {
                continue;
            }
            let trial = self.bench.run(shorter.clone(), self.care)?;
            if trial.failure().is_some_and(|(_, symptom)| symptom == self.symptom)
                && trial.last_line() == Some(self.last_line - 1)
                && words(trial) == difference
            {
                (self.script, self.last_line) = (shorter, self.last_line - 1);
            }
        }
        Ok(())
    }

    fn holds_on_reference(&mut self, script: &Script) -> Result<bool, SupervisorError> {
        Ok(self.bench.answer(&script.lines)?.is_ok_and(|again| again.texts == script.texts))
    }
}
