//! Configurations (Level 1, 5.4.3 and Annex C): what they include, and where their paths lead.

use crate::Kind;
use crate::catalogue::TypeModel;
use crate::instances::{InstanceId, Instances, Resolved, Unresolved};
use crate::links::Links;
use crate::path::{Path, Step};
use crate::xml::{Document, Node};

/// The configuration that an `Include` names.
pub fn included<'a>(links: &Links<'a>, include: Node<'a>) -> Option<&'a Document> {
    let root = links.follow(include.child("Configuration")?).ok()?;
    let document = root.document();
    (root.parent().is_none() && document.kind() == Some(Kind::Configuration)).then_some(document)
}

/// Resolves a path of a configuration that is applied to `prefix`. A relative one starts at `from`.
///
/// An absolute one starts at `prefix`. The standards do not say whether it repeats the name of that
/// instance, nor rule out that it starts at the simulator, so either is accepted too.
pub fn resolve<'m, 'a, 't>(
    instances: &Instances<'a>,
    types: &'m TypeModel<'a>,
    prefix: InstanceId,
    from: InstanceId,
    path: &Path<'t>,
) -> Result<Resolved<'m, 'a>, Unresolved<'t>> {
    let owner = &instances[prefix];
    if !path.is_absolute || owner.parent.is_none() {
        return instances.resolve(types, from, path);
    }
    let below = |steps: &[Step<'t>]| {
        instances.resolve(types, prefix, &Path { is_absolute: false, steps: steps.to_vec() })
    };
    let Some((&Step::Name { name, .. }, rest)) = path.steps.split_first() else {
        return below(&path.steps);
    };
    let model_name =
        owner.model.and_then(|model| instances[owner.scope].arguments.attribute(model, "Name"));
    if instances.child(prefix, name).is_some() {
        below(&path.steps)
    } else if owner.name.as_deref() == Some(name) || model_name.is_some_and(|it| it.value == name) {
        below(rest)
    } else if instances.child(owner.simulator, name).is_some() {
        instances.resolve(types, from, path)
    } else {
        below(&path.steps)
    }
}
