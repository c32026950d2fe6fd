//! Paths that are kept until they lead somewhere (5.7.2.3.f, 5.7.2.3.g, 5.8.2.a).

use std::sync::Arc;

use smp_artefacts::path::{Path, Step};
use smp_artefacts::template::Arguments;

use crate::tree::{Interface, ObjectId, Tree};

/// A child that is not there yet: its owner, and its name. An item of an array has no name.
pub(super) type Awaited = (ObjectId, String);

/// The root of an assembly, or the simulator, with the arguments that its link bases see.
#[derive(Clone)]
pub(super) struct Root {
    pub(super) object: ObjectId,
    pub(super) arguments: Arc<Arguments>,
}

#[derive(Clone)]
pub(super) enum Place {
    At(ObjectId),
    /// The root of whichever assembly a link base turns out to fit.
    AnyRoot,
    /// An absolute path starts at the simulator.
    Along(Arc<Self>, String),
    /// An absolute path in a file that is applied to an instance.
    Under(Arc<Anchor>, String),
}

/// What `/` means in a link base or a configuration.
pub(super) struct Anchor {
    pub(super) place: Arc<Place>,
    /// In a configuration a path may repeat the instance's name, or this one of its model.
    pub(super) model_name: Option<String>,
}

/// Where a path ended too soon.
#[derive(Default)]
pub(super) struct Miss {
    pub(super) awaited: Vec<Awaited>,
    /// The instance is there, and only its member, or a part of that, is not.
    pub(super) is_member: bool,
    /// How many steps were taken.
    pub(super) progress: usize,
}

type Found = Result<ObjectId, Miss>;

impl Place {
    pub(super) fn follow(from: &Arc<Self>, anchor: Option<&Arc<Anchor>>, path: String) -> Self {
        match anchor {
            Some(anchor) if path.starts_with('/') => Self::Under(Arc::clone(anchor), path),
            _ => Self::Along(Arc::clone(from), path),
        }
    }

    /// `root` is what [`Self::AnyRoot`] stands for, and fills the placeholders that are left.
    pub(super) fn find(&self, tree: &mut Tree, root: Option<&Root>) -> Found {
        let (from, text) = match self {
            Self::At(object) => return Ok(*object),
            Self::AnyRoot => return root.map(|root| root.object).ok_or_else(Miss::default),
            Self::Along(from, text) => (from, text),
            Self::Under(anchor, text) => (&anchor.place, text),
        };
        let from = from.find(tree, root).map_err(|miss| Miss { is_member: false, ..miss })?;
        let text = root.and_then(|root| root.arguments.expand(text).ok()).unwrap_or(text.into());
        let path = Path::parse(&text).map_err(|_| Miss::default())?;
        match self {
            Self::Under(anchor, _) => anchor.walk(tree, from, &path.steps),
            _ if path.is_absolute => walk(tree, ObjectId::SIMULATOR, &path.steps),
            _ => walk(tree, from, &path.steps),
        }
    }

    /// As one path, whether or not that leads anywhere.
    pub(super) fn describe(&self, tree: &Tree) -> String {
        let (from, text) = match self {
            Self::At(object) => return tree.path(*object).unwrap_or_default(),
            Self::AnyRoot => return "/".into(),
            Self::Along(_, text) if text.starts_with('/') => return text.clone(),
            Self::Along(from, text) => (from, text),
            Self::Under(anchor, text) => (&anchor.place, text),
        };
        match text.trim_matches('/') {
            "" | "." => from.describe(tree),
            below => format!("{}/{below}", from.describe(tree).trim_end_matches('/')),
        }
    }
}

impl Anchor {
    /// The standards do not say where such a path starts, so its first name decides.
    fn walk(&self, tree: &mut Tree, anchor: ObjectId, steps: &[Step]) -> Found {
        let Some((&Step::Name { name, .. }, rest)) = steps.split_first() else {
            return walk(tree, anchor, steps);
        };
        let is_repeated = |model: &String| name == model || name == tree[anchor].name;
        if tree.child(anchor, name).is_some() {
            walk(tree, anchor, steps)
        } else if anchor != ObjectId::SIMULATOR && self.model_name.as_ref().is_some_and(is_repeated)
        {
            walk(tree, anchor, rest)
        } else if tree.child(ObjectId::SIMULATOR, name).is_some() {
            walk(tree, ObjectId::SIMULATOR, steps)
        } else {
            let awaited = vec![(anchor, name.into()), (ObjectId::SIMULATOR, name.into())];
            Err(Miss { awaited, is_member: are_indices(rest), progress: 0 })
        }
    }
}

/// As the resolver, but a dot may also stand between components, as it does in real files.
fn walk(tree: &mut Tree, mut current: ObjectId, steps: &[Step]) -> Found {
    for (progress, &step) in steps.iter().enumerate() {
        let (next, owner, name) = match step {
            Step::Parent => (tree[current].parent, current, ""),
            Step::Index(index) => {
                (usize::try_from(index).ok().and_then(|at| tree.item(current, at)), current, "")
            }
            Step::Name { name, .. } if tree.offers(current, Interface::Container) => {
                let held = tree.component_named(current, name).ok().flatten();
                (held, tree.holder_of(current), name)
            }
            Step::Name { name, .. } => (tree.child(current, name), current, name),
        };
        current = next.ok_or_else(|| Miss {
            awaited: vec![(owner, name.into())],
            is_member: tree.offers(owner, Interface::Field) || are_indices(&steps[progress + 1..]),
            progress,
        })?;
    }
    Ok(current)
}

fn are_indices(steps: &[Step]) -> bool {
    steps.iter().all(|step| matches!(step, Step::Index(_)))
}

/// The object, and each one above it.
pub(super) fn ancestry(tree: &Tree, object: ObjectId) -> impl Iterator<Item = ObjectId> {
    std::iter::successors(Some(object), |&below| tree.owner(below))
}
