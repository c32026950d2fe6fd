//! Runs one scenario through cucumber.

use std::convert::Infallible;
use std::rc::Rc;

use cucumber::event::{self, Event, StepError};
use cucumber::gherkin::{self, Feature, GherkinEnv, StepType};
use cucumber::writer::Normalized;
use cucumber::{Cucumber, Parser, World, Writer, cli, parser, runner, step};
use futures::future::LocalBoxFuture;
use futures::{FutureExt, stream};
use regex::Regex;

use super::edition::Edition;
use super::language::Column;
use super::session::{ActivityLog, Session};
use super::steps::{self, Action};
use super::stop::{StepResult, Stop};
use super::{Surroundings, Test, ecoa};
use crate::outcome::Verdict;
use crate::target::Target;

/// Runs `test` in this process, which is of no further use afterwards.
pub fn run(test: &Test, target: &'static Target, surroundings: Surroundings) -> Verdict {
    let run = if test.standard == ecoa::STANDARD { run_ecoa } else { run_smp };
    run(test, target, surroundings).unwrap_or_else(|cause| *Stop::faulty_scenario(cause).0)
}

fn run_smp(
    test: &Test,
    target: &'static Target,
    surroundings: Surroundings,
) -> Result<Verdict, String> {
    let edition = Edition::of(&test.standard);
    let (feature, actions) = prepare(&test.gherkin, |step| prepare_step(edition, step))?;
    let mut columns: Vec<Column> = actions.iter().flat_map(|a| &a.columns).cloned().collect();
    columns.sort_by(|left, right| left.word.cmp(&right.word));
    columns.dedup_by(|left, right| left.word == right.word);
    let session = Session::start(target, &test.standard, columns, surroundings);
    let result = play(feature, &session.activity, move |index| actions[index].run(session));
    Ok(session.verdict(
        result
            .and_then(|()| session.take_trouble())
            .and_then(|()| session.require_all_reactions_ran()),
    ))
}

fn run_ecoa(
    test: &Test,
    target: &'static Target,
    surroundings: Surroundings,
) -> Result<Verdict, String> {
    let (feature, steps) = prepare(&test.gherkin, ecoa::prepare_step)?;
    let stage = ecoa::Stage::new(target, surroundings);
    Ok(stage.finish(play(feature, stage.activity, move |index| stage.run(&steps[index]))))
}

/// `run_step` runs the step with that index.
fn play(
    feature: Feature,
    activity: &'static ActivityLog,
    run_step: impl Fn(usize) -> StepResult + 'static,
) -> StepResult {
    let run_step: RunStep = Rc::new(run_step);
    let any_step = Regex::new("").expect("the empty pattern is valid");
    let runner = runner::Basic::default()
        .given(any_step.clone(), perform)
        .when(any_step.clone(), perform)
        .then(any_step, perform)
        .before(move |_, _, _, world: &mut Progress| {
            world.script = Some((activity, Rc::clone(&run_step)));
            async {}.boxed_local()
        });
    let cucumber =
        Cucumber::<Progress, _, _, _, _, cli::Empty>::custom(Given, runner, Ending(None));
    let Ending(result) = futures::executor::block_on(cucumber.with_default_cli().run(feature));
    result.unwrap_or_else(|| Err(Stop::faulty_scenario("it has no steps")))
}

fn prepare<T>(
    text: &str,
    prepare_step: impl Fn(&gherkin::Step) -> Result<T, String>,
) -> Result<(Feature, Vec<T>), String> {
    let feature = Feature::parse(text, GherkinEnv::default()).map_err(|error| error.to_string())?;
    let steps = feature.scenarios.iter().flat_map(|scenario| &scenario.steps);
    let actions = steps.map(prepare_step).collect::<Result<_, _>>()?;
    Ok((feature, actions))
}

pub fn prepare_step(edition: Edition, step: &gherkin::Step) -> Result<Action, String> {
    let table = step.table.as_ref().map_or(&[][..], |table| &table.rows);
    steps::prepare(edition, &step.value, table, step.docstring.as_deref())
}

type RunStep = Rc<dyn Fn(usize) -> StepResult>;

/// How far the scenario has come.
#[derive(Default)]
struct Progress {
    script: Option<(&'static ActivityLog, RunStep)>,
    steps_done: usize,
}

impl World for Progress {
    type Error = Infallible;

    async fn new() -> Result<Self, Infallible> {
        Ok(Self::default())
    }
}

fn perform(progress: &mut Progress, context: step::Context) -> LocalBoxFuture<'_, ()> {
    async move {
        let (activity, run_step) = progress.script.as_ref().expect("the hook has run");
        let step = context.step;
        let text = format!("{} {}", step.keyword.trim_end(), step.value);
        activity.begin_step(text, step.ty == StepType::Given);
        if let Err(stop) = run_step(progress.steps_done) {
            // Unwinding is the only way to tell cucumber that a step failed.
            std::panic::resume_unwind(Box::new(stop));
        }
        progress.steps_done += 1;
    }
    .boxed_local()
}

/// Hands cucumber a feature that is already parsed.
struct Given;

impl Parser<Feature> for Given {
    type Cli = cli::Empty;
    type Output = stream::Iter<std::option::IntoIter<parser::Result<Feature>>>;

    fn parse(self, feature: Feature, _: cli::Empty) -> Self::Output {
        stream::iter(Some(Ok(feature)))
    }
}

/// Keeps how the last step ended.
struct Ending(Option<StepResult>);

impl Normalized for Ending {}

impl Writer<Progress> for Ending {
    type Cli = cli::Empty;

    async fn handle_event(
        &mut self,
        event: parser::Result<Event<event::Cucumber<Progress>>>,
        _: &cli::Empty,
    ) {
        let Ok(event::Cucumber::Feature(_, event::Feature::Scenario(_, scenario))) =
            event.map(Event::into_inner)
        else {
            return;
        };
        let event::Scenario::Step(_, step) = scenario.event else { return };
        self.0 = match step {
            event::Step::Started => return,
            event::Step::Passed(..) => Some(Ok(())),
            event::Step::Skipped => Some(Err(Stop::faulty_scenario("a step was skipped"))),
            event::Step::Failed(.., error) => Some(Err(stop_behind(&error))),
        };
    }
}

fn stop_behind(error: &StepError) -> Stop {
    let stop =
        if let StepError::Panic(cause) = error { cause.downcast_ref::<Stop>() } else { None };
    stop.cloned().unwrap_or_else(|| {
        Stop::own_fault(format!("a fault in smp-conform, not in the target: {error}"))
    })
}
