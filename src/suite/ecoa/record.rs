//! What the probes have entered, and the steps that judge it.

use super::fields::Fields;
use super::interface::{EXTERNAL_ROUTINE, WAKE};
use super::judge::Scope;
use super::language::{Order, Pattern};
use super::stage::Stage;
use super::waiting::Wait;
use crate::suite::stop::{StepResult, Stop};
use crate::target::Message;

/// Later entries are not recorded, so that a platform that floods a probe cannot fill the memory.
const ENTRY_LIMIT: usize = 100_000;
const SHOWN_ENTRIES: usize = 20;

#[derive(Clone)]
pub struct Entry {
    /// Its place in the record.
    index: usize,
    probe: String,
    name: String,
    subject: String,
    pub fields: Fields,
    /// An `enters` step has waited for it.
    is_taken: bool,
}

impl Entry {
    pub fn fits(&self, scope: Scope, pattern: &Pattern) -> StepResult<bool> {
        Ok(self.name == pattern.name
            && pattern.subject.as_ref().is_none_or(|subject| *subject == self.subject)
            && scope.check(&self.fields, &pattern.checks)?.is_met)
    }

    fn show(&self) -> String {
        worded(&self.name, &self.subject, &self.fields.to_string())
    }
}

fn worded(name: &str, subject: &str, fields: &str) -> String {
    let subject = if subject.is_empty() { String::new() } else { format!("({subject})") };
    format!("{name}{subject}{}{fields}", if fields.is_empty() { "" } else { " with " })
}

fn show_entries(entries: &[Entry]) -> String {
    let mut shown: Vec<_> = entries.iter().take(SHOWN_ENTRIES).map(Entry::show).collect();
    if entries.len() > SHOWN_ENTRIES {
        shown.push(format!("and {} more", entries.len() - SHOWN_ENTRIES));
    }
    if shown.is_empty() { "nothing".to_owned() } else { shown.join(", ") }
}

fn names_routine<'a>(patterns: impl IntoIterator<Item = &'a Pattern>) -> bool {
    patterns.into_iter().any(|pattern| pattern.name == EXTERNAL_ROUTINE)
}

impl Stage {
    /// Gives the entry's place, or `None` if it is not recorded.
    pub fn record(&self, name: &str, entry: &Message, fields: &Fields) -> Option<usize> {
        self.change(|state| {
            let probe = state.probes.get_mut(name)?;
            probe.has_started |= entry.name == "Start_Received";
            probe.has_woken |= entry.name == WAKE;
            match entry.name.as_str() {
                "Stop_Received" | "Shutdown_Received" => probe.is_awake = false,
                "Start_Received" | WAKE => probe.is_awake = true,
                _ => {}
            }
            let index = state.entries.len();
            (index < ENTRY_LIMIT).then(|| {
                let Message { name: entry_point, subject, .. } = entry.clone();
                let (probe, fields) = (name.to_owned(), fields.clone());
                let entry =
                    Entry { index, probe, name: entry_point, subject, fields, is_taken: false };
                state.entries.push(entry);
                index
            })
        })
    }

    pub fn forget_entries(&self) {
        self.change(|state| state.forgotten = state.entries.len());
    }

    /// Wakes are the suite's own, and an external routine keeps no order with the other entries,
    /// so these count only where a step names them.
    fn entries_of(&self, probe: &str, named: &[&Pattern]) -> Vec<Entry> {
        let state = self.state();
        let counts = |entry: &&Entry| {
            ![WAKE, EXTERNAL_ROUTINE].contains(&entry.name.as_str())
                || named.iter().any(|pattern| pattern.name == entry.name)
        };
        let own = state.entries[state.forgotten..].iter().filter(|entry| entry.probe == probe);
        own.filter(counts).cloned().collect()
    }

    fn show_patterns(&self, patterns: &[Pattern]) -> StepResult<String> {
        let show = |pattern: &Pattern| {
            let checks = self.scope().check(&Fields::default(), &pattern.checks)?.expected;
            Ok(worded(&pattern.name, pattern.subject.as_deref().unwrap_or_default(), &checks))
        };
        Ok(patterns.iter().map(show).collect::<StepResult<Vec<_>>>()?.join(", "))
    }

    pub fn await_entry(&self, probe: &str, pattern: &Pattern) -> StepResult {
        self.require_probe(probe)?;
        let expected = self.show_patterns(std::slice::from_ref(pattern))?;
        let expected = format!("{probe} enters {expected}");
        self.state().promised.extend(pattern.variable.clone());
        let untaken = || {
            let mut entries = self.entries_of(probe, &[pattern]);
            entries.retain(|entry| !entry.is_taken);
            entries
        };
        let mut found = None;
        self.wait_until(self.wait_for(probe, [pattern], Wait::Timed), || {
            for entry in untaken() {
                if entry.fits(self.scope(), pattern)? {
                    found = Some(entry);
                    break;
                }
            }
            Ok(found.as_ref().is_some_and(|entry| entry.fields.done.is_some()))
        })?;
        let Some(entry) = found else {
            return Err(Stop::deviation(
                expected,
                format!("it enters {}", show_entries(&untaken())),
            ));
        };
        self.state().entries[entry.index].is_taken = true;
        self.keep(pattern.variable.as_ref(), &entry.fields);
        Ok(())
    }

    fn wait_for<'a>(
        &self,
        probe: &str,
        patterns: impl IntoIterator<Item = &'a Pattern>,
        usual: Wait,
    ) -> Wait {
        let has_started = self.state().probes[probe].has_started;
        match (self.platform.has_virtual_clock() && names_routine(patterns), has_started) {
            (true, _) => Wait::Thread,
            (false, true) => usual,
            (false, false) => Wait::StartUp,
        }
    }

    pub fn judge_entries(
        &self,
        probe: &str,
        only: &[Pattern],
        order: Order,
        wanted: &[Pattern],
    ) -> StepResult {
        self.require_probe(probe)?;
        let (list, narrowed) = (self.show_patterns(wanted)?, self.show_patterns(only)?);
        self.state().promised.extend(wanted.iter().flat_map(|it| it.variable.clone()));
        let named: Vec<&Pattern> = only.iter().chain(wanted).collect();
        let look = || {
            let mut entries = Vec::new();
            for entry in self.entries_of(probe, &named) {
                if only.is_empty() || self.fitting(only, &entry)?.contains(&true) {
                    entries.push(entry);
                }
            }
            let fits = entries.iter().map(|entry| self.fitting(wanted, entry));
            let places = place(wanted.len(), &fits.collect::<StepResult<Vec<_>>>()?, order);
            Ok((entries, places))
        };
        self.wait_until(self.wait_for(probe, wanted, Wait::Due), || {
            let (entries, places) = look()?;
            let has_ended = |index: &usize| entries[*index].fields.done.is_some();
            let is_lost = order != Order::Loose && entries.len() > wanted.len();
            Ok(is_lost || places.is_some_and(|places| places.iter().all(has_ended)))
        })?;
        if order != Order::Loose {
            if names_routine(named.iter().copied()) {
                self.be_quiet();
            }
            self.settle()?;
        }
        let (entries, places) = look()?;
        if let Some(places) =
            places.filter(|_| order == Order::Loose || entries.len() == wanted.len())
        {
            for (pattern, index) in wanted.iter().zip(places) {
                self.keep(pattern.variable.as_ref(), &entries[index].fields);
            }
            return Ok(());
        }
        let expected = match order {
            _ if wanted.is_empty() && only.is_empty() => "enters nothing".to_owned(),
            _ if wanted.is_empty() => format!("does not enter {narrowed}"),
            Order::Exact => format!("enters exactly {list}"),
            Order::Any => format!("enters, in any order, {list}"),
            Order::Loose => format!("enters, among others, {list}"),
        };
        let observed = format!("it enters {}", show_entries(&entries));
        Err(Stop::deviation(format!("{probe} {expected}"), observed))
    }

    fn fitting(&self, patterns: &[Pattern], entry: &Entry) -> StepResult<Vec<bool>> {
        patterns.iter().map(|pattern| entry.fits(self.scope(), pattern)).collect()
    }
}

/// An entry of its own for each of `count` patterns, where `fits[entry][pattern]`.
fn place(count: usize, fits: &[Vec<bool>], order: Order) -> Option<Vec<usize>> {
    if order != Order::Any {
        let mut entries = 0..fits.len();
        return (0..count).map(|pattern| entries.find(|entry| fits[*entry][pattern])).collect();
    }
    let mut owners = vec![None; fits.len()];
    let seat_one = |pattern| seat(pattern, fits, &mut owners, &mut vec![false; fits.len()]);
    (0..count).all(seat_one).then_some(())?;
    (0..count).map(|pattern| owners.iter().position(|owner| *owner == Some(pattern))).collect()
}

/// A vague pattern gives way if it took the only entry that fits an exact one.
fn seat(
    pattern: usize,
    fits: &[Vec<bool>],
    owners: &mut [Option<usize>],
    tried: &mut [bool],
) -> bool {
    for entry in (0..fits.len()).filter(|entry| fits[*entry][pattern]) {
        if !std::mem::replace(&mut tried[entry], true)
            && owners[entry].is_none_or(|owner| seat(owner, fits, owners, tried))
        {
            owners[entry] = Some(pattern);
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_pattern_gets_an_entry_of_its_own() {
        let vague_then_exact = [vec![true, true], vec![true, false]];
        assert_eq!(place(2, &vague_then_exact, Order::Any), Some(vec![1, 0]));
        assert_eq!(place(2, &vague_then_exact, Order::Exact), None);
        assert_eq!(place(2, &vague_then_exact[..1], Order::Any), None);
    }
}
