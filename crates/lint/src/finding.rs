//! Findings, and their collection.

use std::collections::HashSet;

use smp_artefacts::{Library, Span};

use crate::{Rule, Severity};

#[derive(Debug, Clone)]
pub struct Finding {
    pub rule: &'static Rule,
    pub span: Span,
    pub message: String,
    /// A standard and a clause, such as `smp-l2 5.2.7.4.a`.
    pub clause: Option<&'static str>,
    /// For a finding that has no clause, but is about the files of one standard.
    pub(crate) standard: Option<&'static str>,
    /// What a loader would throw.
    pub error_kind: Option<&'static str>,
    /// The name that was probably meant.
    pub suggestion: Option<String>,
    /// Other places that explain it, such as a first definition or an instantiation.
    pub related: Vec<(Span, String)>,
    /// The absolute path of the instance or member that it is about, for `allow` by path.
    pub instance_path: Option<String>,
}

impl Finding {
    /// Such as `smp-l2` and `5.2.7.4.a`.
    pub fn standard_and_clause(&self) -> (Option<&'static str>, Option<&'static str>) {
        let (standard, clause) = self.clause.and_then(|clause| clause.split_once(' ')).unzip();
        (standard.or(self.standard), clause)
    }

    /// One of the rule's clauses.
    pub(crate) fn clause(&mut self, clause: &'static str) -> &mut Self {
        debug_assert!(self.rule.clauses.contains(&clause), "{} lacks {clause}", self.rule.id);
        self.clause = Some(clause);
        self
    }

    /// One of the rule's error kinds. A rule that has only one need not say so.
    pub(crate) fn error_kind(&mut self, kind: &'static str) -> &mut Self {
        debug_assert!(self.rule.error_kinds.contains(&kind), "{} lacks {kind}", self.rule.id);
        self.error_kind = Some(kind);
        self
    }

    /// Suggests the candidate that is nearest to what was written, if any is near.
    pub(crate) fn suggest<S: AsRef<str>>(
        &mut self,
        written: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> &mut Self {
        /// Keeps the cost of a finding bounded in a huge file.
        const CANDIDATES_TRIED: usize = 2_000;
        let (lower, tolerance) = (written.to_lowercase(), written.len().div_ceil(3).clamp(1, 4));
        let near = candidates.into_iter().take(CANDIDATES_TRIED).filter_map(|candidate| {
            let candidate = candidate.as_ref();
            let is_plausible =
                candidate != written && candidate.len().abs_diff(written.len()) <= tolerance;
            let distance = (is_plausible && written.len() < 200)
                .then(|| strsim::osa_distance(&lower, &candidate.to_lowercase()))?;
            (distance <= tolerance && distance < written.len())
                .then(|| (distance, candidate.to_owned()))
        });
        self.suggestion = near.min().map(|(_, candidate)| candidate);
        self
    }

    pub(crate) fn related(&mut self, span: Span, note: impl Into<String>) -> &mut Self {
        self.related.push((span, note.into()));
        self
    }

    pub(crate) fn instance_path(&mut self, path: impl Into<String>) -> &mut Self {
        self.instance_path = Some(path.into());
        self
    }
}

#[derive(Default)]
pub(crate) struct Findings(Vec<Finding>);

impl Findings {
    pub fn add(
        &mut self,
        rule: &'static Rule,
        span: Span,
        message: impl Into<String>,
    ) -> &mut Finding {
        self.0.push_mut(Finding {
            rule,
            span,
            message: message.into(),
            clause: rule.clauses.first().copied(),
            standard: None,
            error_kind: if let [only] = rule.error_kinds { Some(only) } else { None },
            suggestion: None,
            related: Vec::new(),
            instance_path: None,
        })
    }

    pub fn as_slice(&self) -> &[Finding] {
        &self.0
    }

    pub fn drain(&mut self) -> impl Iterator<Item = Finding> {
        self.0.drain(..)
    }

    pub fn push(&mut self, finding: Finding) -> &mut Finding {
        self.0.push_mut(finding)
    }

    /// One fault gives one finding: where the schema objects, no other rule is heard.
    pub fn finish(self, library: &Library) -> Vec<Finding> {
        let mut findings = self.0;
        let is_schema = |finding: &Finding| finding.rule.id == "schema";
        let refused: HashSet<Span> =
            findings.iter().filter(|f| is_schema(f)).map(|f| f.span).collect();
        findings.retain(|finding| is_schema(finding) || !refused.contains(&finding.span));
        let key = |f: &Finding| {
            (
                &library.source(f.span.file).path,
                f.span.start,
                f.rule.severity != Severity::Error,
                f.rule.id,
            )
        };
        findings.sort_by(|left, right| key(left).cmp(&key(right)));
        findings.dedup_by(|later, first| {
            (later.span, later.rule.id, &later.message, &later.instance_path)
                == (first.span, first.rule.id, &first.message, &first.instance_path)
        });
        findings
    }
}
