use smp_artefacts::catalogue::MemberKind;

use crate::finding::Findings;
use crate::rule::rule;
use crate::rules::assembly::site::Site;

rule! {
    /// A reference gets at least as many links as its `Lower` bound.
    ///
    /// The model counts on them. The assembly still loads, and code or a link base that is not at
    /// hand may add the rest.
    ///
    /// Example: a `Pump` with no link, whose `supply` has `Lower="1"`.
    ///
    /// Fix: add the links, or give the link base that has them.
    "reference-underfilled", Warning,
    ["smp-l2 5.2.7.2.a"]
}

pub(super) fn check(site: Site, count: impl Fn(&str) -> u64, findings: &mut Findings) {
    let Some(model) = site.tree[site.instance].model else { return };
    for reference in site.members(MemberKind::Reference) {
        let count = count(reference.name);
        if let Some(bounds) = reference.bounds().filter(|bounds| count < bounds.lower) {
            let message = format!(
                "the reference `{}` gets {count}, but its lower bound is {}",
                reference.name, bounds.lower
            );
            findings
                .add(&RULE, model.span(), message)
                .instance_path(site.path_below(reference.name));
        }
    }
}
