use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::ecoa::Scope;

rule! {
    /// An implementation's option is nearly, but not quite, one that the standard names.
    ///
    /// The schema takes any name, and platforms add their own, so a misspelt option is just ignored.
    ///
    /// Example: `<option name="hasWarmStartContxt"/>`
    ///
    /// Fix: correct the name.
    "ecoa-misspelt-option", Warning, []
}

const OPTIONS: [&str; 8] = [
    "autoStartExternalThread",
    "hasReset",
    "hasWarmStartContext",
    "isFaultHandler",
    "needsLocalTime",
    "needsSystemTime",
    "needsTimeResolution",
    "needsUTCTime",
];

pub(super) fn check(scope: &Scope, findings: &mut Findings) {
    let implementations = scope.components().flat_map(|component| &component.implementations);
    for option in implementations.flat_map(|implementation| &implementation.options) {
        // Platforms differ in the case of these names.
        let distance =
            |known: &str| strsim::osa_distance(&known.to_lowercase(), &option.text.to_lowercase());
        if let Some(meant) = OPTIONS.into_iter().find(|known| distance(known) == 1) {
            findings
                .add(&RULE, option.span, format!("the standard has no option `{}`", option.text))
                .suggestion = Some(meant.to_owned());
        }
    }
}
