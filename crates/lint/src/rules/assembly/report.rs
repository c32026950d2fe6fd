//! Reports a fault in a sub-assembly once, however often that is instantiated.

use std::collections::{HashMap, HashSet};

use smp_artefacts::instances::ScopeId;
use smp_artefacts::{FileId, Span};

use crate::Severity;
use crate::context::Context;
use crate::finding::Findings;

pub(crate) struct Report<'c, 'a> {
    context: &'c Context<'a>,
    findings: &'c mut Findings,
    given: HashSet<FileId>,
    first_seen_in: HashMap<(Span, &'static str), ScopeId>,
}

impl<'c, 'a> Report<'c, 'a> {
    pub fn new(context: &'c Context<'a>, findings: &'c mut Findings) -> Self {
        Self {
            context,
            findings,
            given: context.given.iter().copied().collect(),
            first_seen_in: HashMap::new(),
        }
    }

    /// Runs a check on one instantiation of a file.
    pub fn within<T>(&mut self, scope: ScopeId, check: impl FnOnce(&mut Findings) -> T) -> T {
        let mut found = Findings::default();
        let result = check(&mut found);
        let tree = self.context.instances();
        for mut finding in found.drain() {
            let matters =
                finding.rule.severity == Severity::Error || self.given.contains(&finding.span.file);
            if matters
                && *self.first_seen_in.entry((finding.span, finding.rule.id)).or_insert(scope)
                    == scope
            {
                for (site, instance) in tree.instantiations(scope) {
                    finding.related(
                        site.span(),
                        format!("instantiated here as `{}`", tree.path(instance)),
                    );
                }
                self.findings.push(finding);
            }
        }
        result
    }
}
