//! What the suite does inside a probe's entry point.

use std::sync::PoisonError;
use std::time::Duration;

use super::compound::{self, field};
use super::fields::{Fields, to_text};
use super::interface::{EXTERNAL_ROUTINE, Level, WAKE};
use super::judge::Scope;
use super::language::{Call, Occasion, Script, Statement, Thread};
use super::orders::Job;
use super::stage::{Stage, State};
use crate::suite::stop::{StepResult, Stop};
use crate::target::{Message, PlatformFault, Visit};

/// How often an open external routine is asked whether its thread still runs.
const PING_INTERVAL: Duration = Duration::from_millis(20);

impl Stage {
    pub fn visit(&self, visit: &Visit, probe: &str, entry: &Message) {
        if !self.state().is_closing
            && let Err(stop) = self.host(visit, probe, entry)
        {
            self.change(|state| state.trouble = state.trouble.take().or(Some(stop)));
        }
    }

    fn host(&self, visit: &Visit, probe: &str, message: &Message) -> StepResult {
        let fields = Fields::of(&message.name, message, self.now()?);
        let Some(index) = self.record(probe, message, &fields) else { return Ok(()) };
        let scope = Scope { stage: self, entry: Some(&fields) };
        let reacted = self.react(visit, scope, probe, index);
        if message.name == WAKE {
            self.do_job(visit, scope, probe, Thread::Component);
        }
        let done = self.now()?;
        self.change(|state| {
            state.entries[index].fields.done = Some(done);
            state.trouble = state.trouble.take().or(reacted.err());
        });
        if message.name == EXTERNAL_ROUTINE {
            self.keep_routine_open(visit, scope, probe);
        }
        Ok(())
    }

    fn react(&self, visit: &Visit, scope: Scope, probe: &str, entry: usize) -> StepResult {
        let (entry, reactions) =
            self.change(|it| (it.entries[entry].clone(), it.reactions.clone()));
        for (index, reaction) in reactions.iter().enumerate() {
            if reaction.probe != probe || !entry.fits(scope, &reaction.entry)? {
                continue;
            }
            let is_due = self.change(|state| {
                let own = &mut state.reactions[index];
                own.seen += 1;
                let is_due = !matches!(own.occasion, Occasion::Nth(count) if count != own.seen);
                own.begun += usize::from(is_due);
                is_due
            });
            if is_due {
                self.keep(reaction.entry.variable.as_ref(), &entry.fields);
                let result = self.run_script(visit, scope, probe, &reaction.script);
                self.change(|state| {
                    state.reactions[index].ended += 1;
                    state.trouble = state.trouble.take().or(result.err());
                });
            }
        }
        Ok(())
    }

    fn do_job(&self, visit: &Visit, scope: Scope, probe: &str, thread: Thread) {
        let take = |state: &mut State| state.job_for(probe, thread)?.script.take();
        let Some(script) = self.change(take) else { return };
        let result = self.run_script(visit, scope, probe, &script);
        self.change(|state| {
            let taken = state.job.as_mut().filter(|job| job.probe == probe && job.script.is_none());
            taken.into_iter().for_each(|job| job.result = Some(result.clone()));
        });
    }

    fn keep_routine_open(&self, visit: &Visit, scope: Scope, probe: &str) {
        let own = self.change(|state| {
            let probe = state.probes.get_mut(probe)?;
            probe.routines += 1;
            probe.open_routine = Some(probe.routines);
            probe.open_routine
        });
        let is_wanted =
            |state: &State| !state.is_closing && state.probes[probe].open_routine == own;
        let is_idle = |state: &mut State| {
            is_wanted(state) && state.job_for(probe, Thread::External).is_none()
        };
        let ping = Message { name: "Ping".to_owned(), ..Message::default() };
        loop {
            let waited = self.changed.wait_timeout_while(self.state(), PING_INTERVAL, is_idle);
            let goes_on = is_wanted(&waited.unwrap_or_else(PoisonError::into_inner).0);
            if !goes_on || visit.call_unwatched(&ping).is_err() {
                break;
            }
            self.do_job(visit, scope, probe, Thread::External);
        }
        self.change(|state| {
            state.probes.get_mut(probe).map(|it| it.open_routine.take_if(|it| Some(*it) == own))
        });
    }

    fn run_script(&self, visit: &Visit, scope: Scope, probe: &str, script: &Script) -> StepResult {
        for statement in &script.statements {
            let reply = self.make_call(visit, scope, probe, statement)?;
            self.keep(statement.variable.as_ref(), &reply);
            let mut judgement = scope.check(&reply, &statement.checks)?;
            let is_status_judged =
                script.takes_any_status || statement.checks.iter().any(|it| it.field == "status");
            if !is_status_judged && reply.get("status").is_some_and(|it| to_text(&it) != "OK") {
                (judgement.is_met, judgement.expected) = (false, "status OK".to_owned());
            }
            if !judgement.is_met {
                let (call, expected) = (&statement.call.text, judgement.expected);
                let observed = if reply.is_empty() { "nothing".into() } else { reply.to_string() };
                let expected = format!("{call} in {probe} gives {expected}");
                return Err(Stop::deviation(expected, format!("it gives {observed}")));
            }
        }
        Ok(())
    }

    fn make_call(
        &self,
        visit: &Visit,
        scope: Scope,
        probe: &str,
        Statement { function, call, .. }: &Statement,
    ) -> StepResult<Fields> {
        let message = scope.message(call)?;
        self.change(|state| state.foresee(&message));
        let at = self.now()?;
        let reply = match compound::make(visit, &message) {
            Ok(reply) => reply,
            // Part 4 does not say that raising a fatal error returns.
            Err(PlatformFault::VisitEnded) if is_fatal(&message) => Message::default(),
            Err(fault @ PlatformFault::VisitEnded) => {
                return Err(Stop::deviation(format!("{} in {probe} returns", call.text), fault));
            }
            Err(fault @ PlatformFault::Unsupported(_)) => {
                let cause = format!("{}: {fault}", function.name);
                return Err(Stop::unsupported(cause, self.is_optional(function.level)));
            }
            Err(fault) => return Err(self.broken(&format!("{} in {probe}", call.text), fault)),
        };
        let mut reply = Fields::of(function.name, &reply, at);
        reply.done = Some(self.now()?);
        Ok(reply)
    }

    pub fn is_optional(&self, level: Level) -> bool {
        match level {
            Level::Mandatory => false,
            Level::Optional => true,
            Level::With(option) => !self.has_option(option),
        }
    }
}

fn is_fatal(call: &Message) -> bool {
    call.name.contains("Fatal")
}

impl State {
    fn job_for(&mut self, probe: &str, thread: Thread) -> Option<&mut Job> {
        let job = self.job.as_mut()?;
        (job.probe == probe && job.thread == thread && job.script.is_some()).then_some(job)
    }

    /// Notes the effects of a call that no entry will show.
    fn foresee(&mut self, call: &Message) {
        self.may_end |= is_fatal(call);
        if field(call, "command") == "KILL"
            && let Some(probe) = self.probes.get_mut(field(call, "asset"))
        {
            probe.is_awake = false;
        }
    }
}

impl Scope<'_> {
    pub fn message(self, call: &Call) -> StepResult<Message> {
        let fields = call.fields.iter();
        let fields = fields.map(|(name, value)| Ok((name.clone(), to_text(&self.value(value)?))));
        let (name, subject) = (call.name.clone(), call.subject.clone());
        Ok(Message { name, subject, fields: fields.collect::<StepResult<_>>()? })
    }
}
