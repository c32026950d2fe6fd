//! Traces a run's results to the requirements of a standard, and gives each its mark.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::{Coverage, Deviations, Mark};
use crate::clauses::{Entry, Index, order};
use crate::report::verdict::{outcomes, tally};
use crate::report::{Run, TestResult, count};

/// The section of the clauses that results name and the index lacks.
pub(super) const UNINDEXED: (&str, &str) = ("", "Not in the clause index");

pub(super) struct Requirement<'a> {
    pub clause: &'a str,
    pub summary: &'a str,
    pub section: (&'a str, &'a str),
    pub mark: Mark,
    /// Sentences that give the grounds for the mark.
    pub notes: Vec<String>,
    /// The numbers of the deviations that are charged to it, or else of those that name it.
    pub deviations: Vec<usize>,
    /// For the filter: its mark, and what the deviations that are charged to it are.
    pub outcomes: BTreeSet<&'static str>,
    /// For the filter: itself, and the parts of it that results name.
    pub clauses: BTreeSet<&'a str>,
}

/// The results that name a requirement, or a part of it.
#[derive(Default)]
struct Evidence<'a> {
    clauses: BTreeSet<&'a str>,
    /// Passes, optional tests, and the deviations that are charged to it.
    own: Vec<&'a TestResult>,
    /// Deviations that are charged to another requirement, and so do not judge this one.
    elsewhere: Vec<&'a TestResult>,
}

/// What could have checked a requirement, and did not in this run.
#[derive(Default)]
struct Absent {
    tests: usize,
    package_tests: usize,
    rules: usize,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Place<'a> {
    Indexed(usize),
    Unindexed(&'a str),
}

pub(super) struct Tracer<'a, 'b> {
    pub run: &'a Run,
    pub coverage: &'a Coverage,
    pub deviations: &'b Deviations<'a>,
}

impl<'a> Tracer<'a, '_> {
    /// Those of the index in its order, then those that only results name.
    pub fn requirements(&self, standard: &str, index: Option<&'a Index>) -> Vec<Requirement<'a>> {
        let results = || self.run.results.iter().filter(|result| result.standard == standard);
        let mut evidence = gather(results(), index);
        let by_test: HashMap<_, _> = results().rev().map(|it| (it.test_id(), it)).collect();
        let mut requirements = Vec::new();
        for (position, entry) in index.into_iter().flat_map(Index::entries).enumerate() {
            let found = evidence.remove(&Place::Indexed(position)).unwrap_or_default();
            requirements.push(self.indexed(entry, found, &by_test));
        }
        let mut others: Vec<_> = evidence.into_values().map(|it| self.unindexed(it)).collect();
        others.sort_by_cached_key(|other| order(other.clause));
        requirements.extend(others);
        requirements
    }

    fn indexed(
        &self,
        entry: Entry<'a>,
        mut evidence: Evidence<'a>,
        by_test: &HashMap<&str, &'a TestResult>,
    ) -> Requirement<'a> {
        if evidence.is_empty() {
            // A machine's finding names one clause only, so just the index ties it to the others.
            let ran = entry.tests.iter().filter_map(|id| by_test.get(id.as_str()));
            evidence.elsewhere.extend(ran.filter(|result| result.deviates()));
        }
        let (for_packages, others): (Vec<_>, Vec<_>) =
            entry.tests.iter().partition(|id| self.coverage.package_tests.contains(*id));
        let not_run = others.iter().filter(|id| !by_test.contains_key(id.as_str())).count();
        let rules = entry.rules.len();
        let absent = match self.run.package {
            None if evidence.is_empty() => {
                Absent { tests: others.len(), package_tests: for_packages.len(), rules }
            }
            None => Absent { tests: not_run, package_tests: for_packages.len(), rules },
            Some(_) if evidence.is_empty() => {
                Absent { tests: entry.tests.len(), package_tests: 0, rules }
            }
            // The host's tests are not due, and the package's own are known only from its results.
            Some(_) => Absent { rules, ..Absent::default() },
        };
        let mut requirement = self.requirement(entry.clause, evidence, &absent);
        (requirement.summary, requirement.section) = (entry.summary, entry.section);
        requirement.notes.extend(entry.reason.map(sentence));
        for (clause, reason) in entry.unchecked_behaviours {
            requirement.notes.push(format!("{clause} has no test."));
            requirement.notes.extend(reason.map(sentence));
        }
        requirement
    }

    fn unindexed(&self, evidence: Evidence<'a>) -> Requirement<'a> {
        let clause = evidence.clauses.first().copied().unwrap_or_default();
        let summary = evidence.own.iter().find_map(|result| result.requirement.as_deref());
        let requirement = self.requirement(clause, evidence, &Absent::default());
        Requirement { summary: summary.unwrap_or_default(), ..requirement }
    }

    fn requirement(
        &self,
        clause: &'a str,
        found: Evidence<'a>,
        absent: &Absent,
    ) -> Requirement<'a> {
        let may_lack_tests = absent.tests > 0 || (self.run.package.is_some() && self.run.partial);
        let mark = found.mark(may_lack_tests).unwrap_or_else(|| absent.mark());
        let charged: Vec<_> = found.own.iter().copied().filter(|it| it.deviates()).collect();
        let cited = if charged.is_empty() { &found.elsewhere } else { &charged };
        let mut deviations: Vec<_> =
            cited.iter().filter_map(|result| self.deviations.number(&result.id)).collect();
        deviations.sort_unstable();
        let kinds =
            charged.iter().flat_map(|it| [Mark::of(it).look().key, it.own_outcome().name()]);
        Requirement {
            clause,
            summary: "",
            section: UNINDEXED,
            mark,
            notes: found.notes().into_iter().chain(absent.notes()).flatten().collect(),
            deviations,
            outcomes: kinds.chain([mark.look().key]).collect(),
            clauses: found.clauses.into_iter().chain([clause]).collect(),
        }
    }
}

fn gather<'a>(
    results: impl Iterator<Item = &'a TestResult>,
    index: Option<&Index>,
) -> BTreeMap<Place<'a>, Evidence<'a>> {
    let place = |clause| match index.and_then(|index| index.position(clause)) {
        Some(position) => Place::Indexed(position),
        None => Place::Unindexed(clause),
    };
    let mut gathered = BTreeMap::<_, Evidence>::new();
    for result in results {
        let mut counted = BTreeSet::new();
        for (nth, clause) in result.clauses.iter().enumerate() {
            let evidence = gathered.entry(place(clause)).or_default();
            evidence.clauses.insert(clause);
            if counted.insert(place(clause)) {
                let is_own = nth == 0 || !result.deviates();
                if is_own { &mut evidence.own } else { &mut evidence.elsewhere }.push(result);
            }
        }
    }
    gathered
}

impl Evidence<'_> {
    fn is_empty(&self) -> bool {
        self.own.is_empty() && self.elsewhere.is_empty()
    }

    /// `None` if there is no evidence.
    fn mark(&self, may_lack_tests: bool) -> Option<Mark> {
        let has = |mark: &Mark| self.own.iter().any(|result| Mark::of(result) == *mark);
        let gravest = [Mark::Deviates, Mark::Stopped, Mark::Waived, Mark::Passed, Mark::Optional];
        let is_whole = self.elsewhere.is_empty() && !may_lack_tests;
        match gravest.into_iter().find(has) {
            Some(Mark::Passed) if !is_whole => Some(Mark::PassedInPart),
            Some(Mark::Optional) | None if !self.elsewhere.is_empty() => Some(Mark::NotJudged),
            Some(Mark::Optional) if may_lack_tests => Some(Mark::NotRun),
            mark => mark,
        }
    }

    fn notes(&self) -> [Option<String>; 2] {
        let only_passes = self.own.iter().all(|result| Mark::of(result) == Mark::Passed);
        let own = if only_passes {
            note(self.own.len(), "test", "passed")
        } else {
            Some(format!("{}.", tally(&outcomes(&self.own))))
        };
        let elsewhere = note(self.elsewhere.len(), "test", "deviated under another clause");
        [own, elsewhere]
    }
}

impl Absent {
    fn mark(&self) -> Mark {
        match self {
            Self { tests: 1.., .. } => Mark::NotRun,
            Self { package_tests: 1.., .. } => Mark::NeedsPackage,
            Self { rules: 1.., .. } => Mark::LintOnly,
            _ => Mark::NoTest,
        }
    }

    fn notes(&self) -> [Option<String>; 3] {
        [
            note(self.tests, "test", "not run"),
            note(self.package_tests, "test", "for --package"),
            note(self.rules, "lint rule", "for files"),
        ]
    }
}

fn note(number: usize, noun: &str, rest: &str) -> Option<String> {
    (number > 0).then(|| format!("{} {rest}.", count(number, noun)))
}

fn sentence(text: &str) -> String {
    format!("{}.", text.trim_end_matches('.'))
}
