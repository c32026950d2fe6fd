//! A sequence as the steps of one scenario.

use std::fmt::Write;

use super::sequence::Sequence;
use super::{Machine, Step};
use crate::suite::transcript::{Question, Reply};

#[derive(Clone)]
pub struct Line {
    pub step: Step,
    /// The index of its transition and the clause to charge; `None` in the set-up.
    pub origin: Option<(usize, &'static str)>,
}

pub fn set_up<M: Machine>(start: &M::State) -> Vec<Line> {
    M::set_up(start).into_iter().map(|step| Line { step, origin: None }).collect()
}

pub fn lines<M: Machine>(sequence: &Sequence<M>) -> Vec<Line> {
    let mut lines = set_up::<M>(&sequence.start);
    for (index, rendered) in sequence.moves.iter().enumerate() {
        let reads_record = |step: &Step| matches!(step.question, Question::Executions { .. });
        let restart = rendered.steps.iter().any(reads_record);
        let restart = restart.then(|| Step::when("the record starts again").dispensable());
        lines.extend(restart.into_iter().chain(rendered.steps.iter().cloned()).map(|step| Line {
            origin: Some((index, step.clause.unwrap_or(rendered.clause))),
            step,
        }));
    }
    lines
}

/// Lines that expect what the reference answered.
#[derive(Clone)]
pub struct Script {
    pub lines: Vec<Line>,
    /// One for each line, without its keyword.
    pub texts: Vec<String>,
}

impl Script {
    pub fn new(lines: &[Line], replies: &[Reply]) -> Self {
        let answered = |(line, reply): (&Line, _)| Some((line.clone(), line.step.answered(reply)?));
        let (lines, texts) = lines.iter().zip(replies).filter_map(answered).unzip();
        Self { lines, texts }
    }

    pub fn steps(&self) -> String {
        let (mut steps, mut previous) = (String::new(), "");
        for (line, text) in self.lines.iter().zip(&self.texts) {
            let keyword = if line.step.keyword == previous { "And" } else { line.step.keyword };
            let _ = writeln!(steps, "    {keyword} {text}");
            previous = line.step.keyword;
        }
        steps
    }

    /// A feature file. `number` tells apart the findings of one machine.
    pub fn feature<M: Machine>(&self, clause: &str, number: usize) -> String {
        let (standard, name, title) = (M::STANDARD, M::NAME, M::TITLE);
        // A feature file is refused if a scenario checks nothing, as one that crashes may not.
        let checks = self.lines.iter().any(|line| line.step.keyword == "Then");
        let check = if checks { "" } else { "    Then GetState() returns normally\n" };
        format!(
            "Feature: Found by {standard}/machine-{name}\n  \
             @{standard}:{clause} @id:{name}-finding-{number}\n  \
             Scenario: {title}\n{}{check}",
            self.steps()
        )
    }
}
