use std::collections::HashSet;

use smp_artefacts::FileId;
use smp_artefacts::instances::InstanceId;
use smp_artefacts::xml::Text;

use crate::context::Context;
use crate::finding::Findings;
use crate::rule::rule;

rule! {
    /// A catalogue is at hand for every model that an assembly instantiates.
    ///
    /// Without it, the containers, values, calls and link ends of those instances cannot be
    /// checked. Each file gets one warning, and one more for each missing model of a namespace that
    /// is at hand, since that may be a misspelling.
    ///
    /// Example: `Implementation="vendor::Gyro"`, with no catalogue that defines it.
    ///
    /// Fix: give the catalogue too, or its folder with `--search-path`.
    "unchecked-model", Warning,
    ["smp-l2 5.2.8.c", "smp-l2 5.7.2.3.e"]
}

const NAMES_SHOWN: usize = 5;
const SUGGESTIONS_MADE: usize = 100;

/// The first instance of each model that no catalogue defines, by file.
#[derive(Default)]
pub(super) struct Missing<'a> {
    seen: HashSet<(FileId, std::borrow::Cow<'a, str>)>,
    by_file: std::collections::BTreeMap<FileId, Vec<(Text<'a>, InstanceId)>>,
}

impl<'a> Missing<'a> {
    pub fn note(&mut self, name: Text<'a>, instance: InstanceId) {
        if self.seen.insert((name.span.file, name.value.clone())) {
            self.by_file.entry(name.span.file).or_default().push((name, instance));
        }
    }

    pub fn report(self, context: &Context, findings: &mut Findings) {
        let (tree, types) = (context.instances(), context.types().types());
        let models =
            || types.iter().filter(|ty| ty.kind.is_component()).map(|ty| &ty.qualified_name);
        let known: HashSet<&str> = models().filter_map(|name| namespace(name)).collect();
        for (file, mut missing) in self.by_file {
            missing.sort_by_key(|(name, _)| name.span);
            // What is missing for a file that was not given is said where a given one uses it.
            let place = |name: &Text, instance: InstanceId| {
                let sites = tree.instantiations(tree[instance].scope).map(|(site, _)| site.span());
                let mut places = std::iter::once(name.span).chain(sites);
                places.find(|span| context.given.contains(&span.file)).unwrap_or(name.span)
            };
            let is_near = |name: &str| {
                context.given.contains(&file) && namespace(name).is_some_and(|n| known.contains(n))
            };
            let near: Vec<_> = missing
                .extract_if(.., |(name, _)| is_near(&name.value))
                .take(SUGGESTIONS_MADE)
                .collect();
            for (name, instance) in near {
                findings
                    .add(&RULE, name.span, message(&format!("`{}`", name.value), "its"))
                    .suggest(&name.value, models())
                    .instance_path(tree.path(instance));
            }
            let Some((first, instance)) = missing.first() else { continue };
            let names: Vec<_> = missing
                .iter()
                .take(NAMES_SHOWN)
                .map(|(name, _)| format!("`{}`", name.value))
                .collect();
            let mut list = names.join(", ");
            if missing.len() > NAMES_SHOWN {
                list += &format!(" and {} more", missing.len() - NAMES_SHOWN);
            }
            let whose = if missing.len() == 1 { "its" } else { "their" };
            findings
                .add(&RULE, place(first, *instance), message(&list, whose))
                .instance_path(tree.path(*instance));
        }
    }
}

fn namespace(name: &str) -> Option<&str> {
    Some(name.rsplit_once("::")?.0)
}

fn message(names: &str, whose: &str) -> String {
    format!(
        "no catalogue at hand defines {names}, so {whose} containers, values, calls and link ends are not checked"
    )
}
