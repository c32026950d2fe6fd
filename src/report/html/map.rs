//! Lays out the requirements of a standard by section.

use super::requirements::{Requirement, Tracer, UNINDEXED};
use super::{Coverage, Deviations, Mark};
use crate::report::{Run, StandardVerdict};

pub(super) struct StandardMap<'a> {
    pub verdict: &'a StandardVerdict,
    /// `None` if the standard has no clause index.
    pub document: Option<&'a str>,
    requirements: Vec<Requirement<'a>>,
}

impl<'a> StandardMap<'a> {
    pub fn of(
        verdict: &'a StandardVerdict,
        run: &'a Run,
        coverage: &'a Coverage,
        deviations: &Deviations<'a>,
    ) -> Self {
        let index = coverage.indexes.iter().find(|index| index.standard == verdict.standard);
        let tracer = Tracer { run, coverage, deviations };
        Self {
            verdict,
            document: index.map(|index| index.document()),
            requirements: tracer.requirements(&verdict.standard, index),
        }
    }

    pub fn sections(&self) -> impl Iterator<Item = &[Requirement<'a>]> {
        self.requirements.chunk_by(|one, next| one.section == next.section)
    }

    pub fn total(&self) -> usize {
        self.requirements.len()
    }

    /// How many requirements have each mark, of those that any has.
    pub fn tally(&self) -> impl Iterator<Item = (Mark, usize)> {
        let with = |mark| (mark, self.requirements.iter().filter(|it| it.mark == mark).count());
        Mark::ALL.into_iter().map(with).filter(|(_, number)| *number > 0)
    }
}

/// The requirements of a section, by the number that they share.
pub(super) fn families<'a, 'b>(
    section: &'b [Requirement<'a>],
) -> impl Iterator<Item = &'b [Requirement<'a>]> {
    section.chunk_by(|one, next| one.family() == next.family())
}

impl Requirement<'_> {
    /// `5.3.3` of `5.3.3.k`.
    pub fn family(&self) -> &str {
        self.split().0
    }

    /// `k` of `5.3.3.k`.
    pub fn last_part(&self) -> &str {
        self.split().1
    }

    fn split(&self) -> (&str, &str) {
        let parts = self.clause.rsplit_once('.').filter(|_| self.section != UNINDEXED);
        parts.unwrap_or(("", self.clause))
    }
}
