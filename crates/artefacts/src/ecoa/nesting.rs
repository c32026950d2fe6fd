//! The instances of an assembly, with each composite replaced by those inside it.

use super::{AssemblyId, Workspace};

/// A few small files can describe more instances than memory holds.
pub(super) const INSTANCE_LIMIT: usize = 100_000;
pub(super) const DEPTH_LIMIT: usize = 32;

#[derive(Debug, Clone, Default)]
pub struct Nesting {
    pub leaves: Vec<Leaf>,
    /// No broken name, cycle or limit hides any instance.
    pub is_complete: bool,
    /// The top assembly first.
    pub(super) scopes: Vec<Scope>,
}

/// An instance that is not a composite.
#[derive(Debug, Clone)]
pub struct Leaf {
    /// As a deployment names it: `composite_instance`.
    pub name: String,
    pub assembly: AssemblyId,
    /// An index into that assembly's `instances`.
    pub instance: usize,
    pub(super) scope: usize,
}

/// One use of an assembly.
#[derive(Debug, Clone)]
pub(super) struct Scope {
    pub assembly: AssemblyId,
    /// The enclosing scope, and the index of the composite among its instances.
    pub parent: Option<(usize, usize)>,
    /// One for each instance.
    pub places: Vec<Place>,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Place {
    Leaf(usize),
    Scope(usize),
    Hidden,
}

impl Nesting {
    pub fn of(workspace: &Workspace, top: AssemblyId) -> Self {
        let mut nesting = Self { is_complete: true, ..Self::default() };
        let scope = Scope { assembly: top, parent: None, places: Vec::new() };
        nesting.enter(workspace, scope, "", 0, &mut { INSTANCE_LIMIT });
        nesting
    }

    fn enter(
        &mut self,
        workspace: &Workspace,
        new: Scope,
        prefix: &str,
        depth: usize,
        budget: &mut usize,
    ) -> Place {
        let (scope, assembly) = (self.scopes.len(), new.assembly);
        let instances = &workspace[assembly].instances;
        if workspace[assembly].cycle.is_some() || depth == DEPTH_LIMIT || instances.len() > *budget
        {
            self.is_complete = false;
            return Place::Hidden;
        }
        *budget -= instances.len();
        self.scopes.push(new);
        for (index, instance) in instances.iter().enumerate() {
            let name = format!("{prefix}{}", instance.name.text);
            let implementation = workspace.implementation_of(instance);
            let inside = implementation.map(|i| i.composite.as_ref().map(|inner| inner.target));
            let place = match inside {
                Some(None) => {
                    self.leaves.push(Leaf { name, assembly, instance: index, scope });
                    Place::Leaf(self.leaves.len() - 1)
                }
                Some(Some(Some(assembly))) => {
                    let inner =
                        Scope { assembly, parent: Some((scope, index)), places: Vec::new() };
                    self.enter(workspace, inner, &format!("{name}_"), depth + 1, budget)
                }
                None | Some(Some(None)) => {
                    self.is_complete = false;
                    Place::Hidden
                }
            };
            self.scopes[scope].places.push(place);
        }
        Place::Scope(scope)
    }
}
