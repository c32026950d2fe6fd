use smp_artefacts::manifest::{Header, Manifest, Version, is_symbolic_name, split_unquoted};

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A value in a manifest does not have the form that its key calls for.
    ///
    /// `Bundle-ManifestVersion` is 2. A version is up to three numbers and then a qualifier, with
    /// dots between. A symbolic name is made of letters, digits, `_` and `-`, with dots between its
    /// parts. `Require-Bundle` lists symbolic names, each with an optional version or range.
    ///
    /// Example:
    ///
    /// ```text
    /// Bundle-Version: v1.2
    /// ```
    ///
    /// Fix: write it in that form; here, `1.2`.
    "manifest-value", Error, ["smp-l1 D.2.1.g"]
}

pub(super) fn check(manifest: &Manifest, findings: &mut Findings) {
    // The faults are in the order of the file.
    let is_faulty = |header: &Header| {
        manifest.faults.binary_search_by_key(&header.key_span.start, |(at, _)| at.start).is_ok()
    };
    for header in manifest.headers.iter().filter(|header| !is_faulty(header)) {
        if let Err(message) = check_header(header) {
            findings.add(&RULE, header.value_span, message);
        }
    }
}

fn check_header(Header { key, value, .. }: &Header) -> Result<(), String> {
    match &*key.to_ascii_lowercase() {
        "bundle-manifestversion" if value != "2" => {
            Err(format!("`{key}` must be 2, not `{value}`"))
        }
        "bundle-version" => version(value),
        "bundle-symbolicname" => bundle(value),
        "require-bundle" if !value.is_empty() => split_unquoted(value, ',').try_for_each(bundle),
        _ => Ok(()),
    }
}

fn version(text: &str) -> Result<(), String> {
    Version::parse(text)
        .map(drop)
        .ok_or_else(|| format!("`{text}` is not a version such as `1.2.0`"))
}

/// A name, and then parameters, of which only the version has a set form.
fn bundle(text: &str) -> Result<(), String> {
    let mut parts = split_unquoted(text, ';');
    let name = parts.next().unwrap_or_default();
    if !is_symbolic_name(name) {
        return Err(format!("`{name}` is not a symbolic name such as `example.power`"));
    }
    let parameters = parts.filter_map(|part| part.split_once('='));
    let mut versions =
        parameters.filter(|(name, _)| name.trim().eq_ignore_ascii_case("bundle-version"));
    versions.try_for_each(|(_, text)| version_or_range(text.trim().trim_matches('"')))
}

fn version_or_range(text: &str) -> Result<(), String> {
    let inside = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    match inside.and_then(|inside| inside.split_once(',')) {
        Some((lowest, highest)) => version(lowest).and(version(highest)),
        None => version(text),
    }
}
