use smp_artefacts::assembly::is_valid_name;
use smp_artefacts::xml::Document;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// The name of an instance or a template parameter starts with a letter, and has only letters,
    /// digits and underscores.
    ///
    /// The name of an instance is judged after substitution. The schema lets an empty name or a
    /// leading digit pass, but a simulator does not.
    ///
    /// Example: `<Model Name="{Prefix}1"/>`, where `Prefix` is empty.
    ///
    /// Fix: rename it, or give the argument a value that makes a valid name.
    "instance-name", Error,
    ["smp-l2 5.1.2.a", "smp-l2 5.1.2.a.1", "smp-l2 5.1.2.a.2", "smp-l2 5.1.2.a.3",
        "smp-l2 5.2.1.2.a", "smp-l2 5.2.8.a", "smp-l2 5.2.9.a"],
    ["AEK_InvalidName"]
}

pub(super) fn check(site: Site, findings: &mut Findings) {
    let instance = &site.tree[site.instance];
    if let Some(name) = instance.name.as_deref().filter(|name| !is_valid_name(name))
        && let Some(written) = instance.declaration.attribute("Name")
    {
        findings.add(&RULE, written.span, message(name)).instance_path(site.path());
    }
}

pub(super) fn check_parameters(document: &Document, findings: &mut Findings) {
    let names =
        document.root().children_named("Parameter").filter_map(|node| node.attribute("Name"));
    for name in names.filter(|name| !is_valid_name(name.value)) {
        findings.add(&RULE, name.span, message(name.value));
    }
}

fn message(name: &str) -> String {
    format!("`{name}` is not a name: it must be a letter, then letters, digits or underscores")
}
