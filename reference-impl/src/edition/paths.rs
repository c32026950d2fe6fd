//! SMP2's paths, which lead only to components (4.2.1).

use crate::tree::{ObjectId, Tree};

/// 4.2.1.2. A path with no `sender` is absolute.
pub(super) fn resolve(tree: &Tree, sender: Option<ObjectId>, path: &str) -> Option<ObjectId> {
    let mut steps = path.split(['\\', '/', '!']).filter(|step| !step.is_empty());
    let mut current = match sender {
        Some(sender) => sender,
        None => root(tree, steps.next()?, &mut steps)?,
    };
    while let Some(step) = steps.next() {
        current = match (step, current) {
            ("..", _) => tree[current].parent?,
            ("Models" | "Services", ObjectId::SIMULATOR) => root(tree, step, &mut steps)?,
            _ => child(tree, current, step)?,
        };
    }
    Some(current)
}

/// 4.2.1.1.1: the only containers that a path names are the simulator's.
fn root<'a>(
    tree: &Tree,
    container: &str,
    steps: &mut impl Iterator<Item = &'a str>,
) -> Option<ObjectId> {
    let container = tree.container_named(ObjectId::SIMULATOR, container).ok()??;
    tree.component_named(container, steps.next()?).ok()?
}

/// Of the children with one name, that of the first container.
fn child(tree: &Tree, composite: ObjectId, name: &str) -> Option<ObjectId> {
    let mut containers = tree.containers(composite).ok()?.into_iter();
    containers.find_map(|container| tree.component_named(container, name).ok()?)
}
