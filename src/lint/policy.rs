//! Decides which findings are shown, and which of those are errors.

use std::path::Path;

use smp_lint::{Finding, Severity};

use super::scope::Scope;
use super::{Options, rules};

const WARNINGS: &str = "warnings";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Error,
    Warning,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

pub enum Decision {
    Show(Level),
    Allowed,
    /// A pedantic rule that nobody asked for.
    Off,
}

/// The options from one source.
pub struct Layer {
    allowed: Vec<(&'static str, Option<Scope>)>,
    denied: Vec<&'static str>,
    pedantic: bool,
}

impl Layer {
    pub fn new(options: &Options, folder: &Path) -> Result<Self, String> {
        let denied = options.deny.iter().map(|id| known(id, "deny", &[WARNINGS]));
        let denied = denied.collect::<Result<Vec<_>, _>>()?;
        let mut allowed = Vec::new();
        for entry in &options.allow {
            let (id, path) = entry.split_once('=').map_or((&**entry, None), |(i, p)| (i, Some(p)));
            let id = known(id, "allow", &[])?;
            if path.is_none() && denied.contains(&id) {
                return Err(format!("`{id}` is both allowed and denied"));
            }
            let scope = path.map(|path| Scope::new(path.trim(), folder)).transpose();
            allowed.push((id, scope.map_err(|cause| format!("cannot allow `{entry}`: {cause}"))?));
        }
        Ok(Self { allowed, denied, pedantic: options.pedantic })
    }

    fn decide(&self, finding: &Finding, file: &Path) -> Option<Decision> {
        let covers = |scope: &Scope| scope.covers(file, finding.instance_path.as_deref());
        let mut own = self.allowed.iter().filter(|(id, _)| *id == finding.rule.id);
        if own.any(|(_, scope)| scope.as_ref().is_none_or(covers)) {
            return Some(Decision::Allowed);
        }
        self.denied.contains(&finding.rule.id).then_some(Decision::Show(Level::Error))
    }
}

fn known(id: &str, verb: &str, others: &[&'static str]) -> Result<&'static str, String> {
    let ids = || rules::all().map(|rule| rule.id).chain(others.iter().copied());
    ids().find(|known| *known == id.trim()).ok_or_else(|| {
        let hint = match rules::nearest(id, ids()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "`smp-conform explain` lists the rules".to_owned(),
        };
        format!("there is no rule `{id}` to {verb}; {hint}")
    })
}

/// The first layer that speaks of a finding's rule decides.
#[derive(Default)]
pub struct Policy(Vec<Layer>);

impl Policy {
    pub fn add(&mut self, layer: Layer) {
        self.0.push(layer);
    }

    /// `file` is the absolute path of the finding's file.
    pub fn decide(&self, finding: &Finding, file: &Path) -> Decision {
        let layers = || self.0.iter();
        let is_off =
            finding.rule.severity == Severity::Pedantic && !layers().any(|layer| layer.pedantic);
        let is_error = finding.rule.severity == Severity::Error
            || layers().any(|layer| layer.denied.contains(&WARNINGS));
        match layers().find_map(|layer| layer.decide(finding, file)) {
            Some(Decision::Allowed) | None if is_off => Decision::Off,
            Some(decision) => decision,
            None => Decision::Show(if is_error { Level::Error } else { Level::Warning }),
        }
    }
}
