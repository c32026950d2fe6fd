//! What a lint run found, ready for any format.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use smp_artefacts::{FileId, Library};
use smp_lint::Finding;

use super::place::{Place, Places};
use super::policy::{Decision, Level, Policy};
use super::scope::absolute;

pub struct Report<'a> {
    pub(super) library: &'a Library,
    /// The files that were checked, in the order of their paths.
    pub(super) files: Vec<FileId>,
    /// In the order of file and position.
    pub(super) entries: Vec<Entry>,
    /// How many findings the settings dropped.
    pub(super) allowed: usize,
}

pub(super) struct Entry {
    pub finding: Finding,
    pub level: Level,
    pub place: Place,
    pub related: Vec<(Place, String)>,
}

impl<'a> Report<'a> {
    pub(super) fn new(
        library: &'a Library,
        given: &[FileId],
        findings: Vec<Finding>,
        policy: &Policy,
    ) -> Self {
        let (mut shown, mut allowed) = (Vec::new(), 0);
        let mut whole_paths: HashMap<FileId, PathBuf> = HashMap::new();
        for finding in findings {
            let file = finding.span.file;
            let path =
                whole_paths.entry(file).or_insert_with(|| absolute(&library.source(file).path));
            match policy.decide(&finding, path) {
                Decision::Show(level) => shown.push((finding, level)),
                Decision::Allowed => allowed += 1,
                Decision::Off => {}
            }
        }
        let spans = shown.iter().flat_map(|(finding, _)| {
            finding.related.iter().map(|(span, _)| *span).chain([finding.span])
        });
        let places = Places::new(library, spans);
        let entry = |(mut finding, level): (Finding, Level)| {
            let related =
                finding.related.drain(..).map(|(at, note)| (places.of(at), note)).collect();
            Entry { place: places.of(finding.span), finding, level, related }
        };
        let entries = shown.into_iter().map(entry).collect();
        Self { library, files: given.to_vec(), entries, allowed }
    }

    pub fn has_errors(&self) -> bool {
        self.count(Level::Error) > 0
    }

    /// Whether the run read the file at this canonical path.
    pub fn has_read(&self, canonical: &Path) -> bool {
        let mut paths = self.library.files().map(|file| self.path(file));
        paths.any(|path| path.canonicalize().is_ok_and(|path| path == canonical))
    }

    pub(super) fn count(&self, level: Level) -> usize {
        self.entries.iter().filter(|entry| entry.level == level).count()
    }

    pub fn summary(&self) -> String {
        let counted = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let levels = [Level::Error, Level::Warning].map(|l| counted(self.count(l), l.name()));
        let found = if self.entries.is_empty() { "no findings".into() } else { levels.join(", ") };
        let allowed =
            if self.allowed > 0 { format!(" ({} allowed)", self.allowed) } else { "".into() };
        format!("Checked {}: {found}{allowed}", counted(self.files.len(), "file"))
    }

    pub(super) fn path(&self, file: FileId) -> &'a Path {
        &self.library.source(file).path
    }

    pub(super) fn name(&self, file: FileId) -> String {
        self.path(file).to_string_lossy().into_owned()
    }

    /// `file:line:column`.
    pub(super) fn location(&self, place: Place) -> String {
        format!("{}:{}:{}", self.name(place.span.file), place.start.line, place.start.column)
    }

    /// The headline, then a line for each related place.
    pub(super) fn lines(&self, entry: &Entry) -> Vec<String> {
        let notes =
            entry.related.iter().map(|(at, note)| format!("{}: {note}", self.location(*at)));
        [entry.headline()].into_iter().chain(notes).collect()
    }

    /// One for each entry, all different. They hold no position, so they outlast edits elsewhere.
    pub(super) fn fingerprints(&self, name: impl Fn(FileId) -> String) -> Vec<String> {
        let mut occurrences = HashMap::new();
        let fingerprint = |Entry { finding, .. }: &Entry| {
            let mut hash = Sha256::new();
            let instance = finding.instance_path.as_deref().unwrap_or_default();
            for part in [&name(finding.span.file), finding.rule.id, &finding.message, instance] {
                hash.update(part);
                hash.update([0]);
            }
            let occurrence = occurrences.entry(hash.clone().finalize().to_vec()).or_insert(0_u64);
            *occurrence += 1;
            hash.update(occurrence.to_le_bytes());
            hash.finalize()[..16].iter().map(|byte| format!("{byte:02x}")).collect()
        };
        self.entries.iter().map(fingerprint).collect()
    }
}

impl Entry {
    pub fn did_you_mean(&self) -> Option<String> {
        self.finding.suggestion.as_ref().map(|name| format!("did you mean `{name}`?"))
    }

    /// The clause and the error kind.
    pub fn grounds(&self) -> Option<String> {
        let parts: Vec<_> =
            self.finding.clause.into_iter().chain(self.finding.error_kind).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }

    /// For formats that have one field for all that there is to say.
    pub fn headline(&self) -> String {
        let mut line = self.finding.message.clone();
        line.extend(self.did_you_mean().map(|question| format!("; {question}")));
        line.extend(self.grounds().map(|grounds| format!(" ({grounds})")));
        line
    }
}
