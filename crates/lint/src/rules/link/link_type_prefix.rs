use smp_artefacts::links::Href;
use smp_artefacts::xml::Node;

use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// Links start with the type of their target, as Eclipse tools write them.
    ///
    /// Such a link is no URI, and other tools may fail to follow it. The linter follows it without
    /// the prefix, and warns once for a file.
    ///
    /// Example: `xlink:href="Catalogue:Model power.smpcat#Battery"`.
    ///
    /// Fix: remove the type and the space after it.
    "link-type-prefix", Warning, ["smp-l1 5.4.1.2.1.e"]
}

pub(super) fn check(links: &[Node], findings: &mut Findings) {
    let hrefs = links.iter().filter_map(|link| link.href());
    let mut prefixed =
        hrefs.filter_map(|href| Some((href.span, Href::parse(href.value).type_prefix?)));
    if let Some((span, prefix)) = prefixed.next() {
        let mut message = format!("the prefix `{prefix}` keeps this link from being a URI");
        if let more @ 1.. = prefixed.count() {
            message += &format!(" (and {more} more in this file)");
        }
        findings.add(&RULE, span, message);
    }
}
