use smp_artefacts::instances::{InstanceId, Object, Resolved, Unresolved};
use smp_artefacts::path::Path;
use smp_artefacts::xml::Node;

use super::Walk;
use crate::rule::rule;

rule! {
    /// A configuration names a component that the assembly does not have.
    ///
    /// None of its values can be set. The `Path` of an `Include` is put before the paths of the
    /// included file. An absolute path in an included or applied file may also begin with the name
    /// of the instance that it is applied to, or at the simulator.
    ///
    /// Example:
    ///
    /// ```xml
    /// <Component Path="/Sat/Batery"/>
    /// ```
    ///
    /// Fix: correct the path. If a model creates the component at run time, allow this rule for
    /// that path.
    "configuration-component", Error,
    ["smp-l1 5.4.3.2.a"],
    ["AEK_CannotResolveInstancePath"]
}

/// The instance that the `Path` of a `Component` or `Include` names.
pub(super) fn check<'a>(
    walk: &mut Walk<'_, 'a>,
    node: Node<'a>,
    prefix: InstanceId,
    from: InstanceId,
) -> Option<InstanceId> {
    let Some(written) = node.attribute("Path") else {
        return (node.name() == "Include").then_some(from);
    };
    let (text, instances, types) = (written.value.trim(), walk.instances, walk.types);
    let path = Path::parse(text).ok()?;
    let resolved = smp_artefacts::configuration::resolve(instances, types, prefix, from, &path);
    let is_unknown = matches!(resolved, Err(Unresolved::Unknown));
    *walk.is_placed.entry(node).or_default() |= !is_unknown;
    let finding = match resolved {
        Ok(Resolved { object: Object::Instance, instance, .. }) => return Some(instance),
        Err(Unresolved::Unknown) => return None,
        Ok(_) => {
            walk.findings.add(&RULE, written.span, format!("`{text}` is a member, not a component"))
        }
        Err(
            Unresolved::NoChild { instance, name } | Unresolved::NoMember { instance, name, .. },
        ) => {
            let message = format!("`{}` has no component `{name}`", instances.path(instance));
            let names =
                instances[instance].children.iter().filter_map(|it| instances[*it].name.as_deref());
            walk.findings.add(&RULE, written.span, message).suggest(name, names)
        }
        Err(failure) => walk.findings.add(
            &RULE,
            written.span,
            format!("`{text}` names no component: {failure}"),
        ),
    };
    let start = if path.is_absolute { prefix } else { from };
    finding.instance_path(instances.path_below(start, text.trim_start_matches('/')));
    finding.related.extend(walk.applied_at.map(super::application_note));
    None
}
