use smp_artefacts::Kind;
use smp_artefacts::catalogue::name_of;
use smp_artefacts::xml::Node;
use smp_artefacts::xml::XLINK;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A link in a catalogue lacks the `Name` of its target as its title.
    ///
    /// A title that disagrees often means that the link leads somewhere else than its author
    /// thinks. A qualified name that ends in the `Name` is accepted.
    ///
    /// Example: `<Type xlink:href="#Volt" xlink:title="Ampere"/>`.
    ///
    /// Fix: set `xlink:title` to the `Name` of the target, or mend the link.
    "link-title", Error, ["smp-l1 5.4.1.2.1.f"]
}

pub(super) fn check(link: Node, found: Node, findings: &mut Findings) {
    let name = name_of(found);
    let in_catalogue = link.document().kind() == Some(Kind::Catalogue);
    let rule = if in_catalogue { &RULE } else { &super::stale_link_title::RULE };
    match link.attribute_in(Some(XLINK), "title") {
        _ if name.is_empty() => {}
        Some(title) if title.value.trim().rsplit(['.', ':']).next() == Some(name) => {}
        Some(title) if title.value == name => {}
        Some(title) => {
            let message = format!("the title is `{}`, but the link leads to `{name}`", title.value);
            findings.add(rule, title.span, message).suggestion = Some(name.to_owned());
        }
        None => {
            _ = findings.add(rule, link.span(), format!("this link needs `xlink:title=\"{name}\"`"))
        }
    }
}
