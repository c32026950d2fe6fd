//! The links of an application, followed through composites to the instances at their ends.
//!
//! A chain of links belongs to its outermost one, from which both sides are followed inwards.

use std::collections::HashSet;

use super::application::{Condition, End, Instance, Link};
use super::flatten::{Refusal, need, variable_value};
use super::nesting::{DEPTH_LIMIT, Place};
use super::{Assembly, Nesting, Operation, Owner, Word, Workspace};

const STEP_LIMIT: usize = 2_000_000;

struct Wiring<'a> {
    workspace: &'a Workspace,
    nesting: &'a Nesting,
    instances: &'a [Instance],
    steps: usize,
}

/// What a walk from the outermost link has met.
#[derive(Clone)]
struct Walk {
    is_source: bool,
    depth: usize,
    is_activating: bool,
    is_reference: bool,
    conditions: Vec<Condition>,
}

pub(super) fn links(
    workspace: &Workspace,
    nesting: &Nesting,
    instances: &[Instance],
) -> Result<Vec<Link>, Refusal> {
    let mut wiring = Wiring { workspace, nesting, instances, steps: 0 };
    let scopes = nesting.scopes.iter().map(|scope| &workspace[scope.assembly]).enumerate();
    let written = scopes.flat_map(|(scope, a)| a.links.iter().map(move |link| (scope, a, link)));
    written.clone().try_for_each(|(_, assembly, link)| check(workspace, assembly, link))?;
    let (mut links, mut unfed) = (Vec::new(), Vec::new());
    for (scope, _, link) in written {
        let mut flat = Link {
            kind: link.kind,
            sources: Vec::new(),
            targets: Vec::new(),
            extern_sources: Vec::new(),
            extern_targets: Vec::new(),
            default_value: None,
            is_uncontrolled: true,
        };
        wiring.absorb(scope, link, &mut flat)?;
        for (ends, is_source) in [(&link.sources, true), (&link.targets, false)] {
            let walk = Walk {
                is_source,
                depth: 0,
                is_activating: true,
                is_reference: true,
                conditions: Vec::new(),
            };
            ends.iter().try_for_each(|end| wiring.follow(scope, end, walk.clone(), &mut flat))?;
        }
        // What is left of a link that only leads out of a composite is part of another link.
        let lost_sources =
            !link.sources.is_empty() && flat.sources.is_empty() && flat.extern_sources.is_empty();
        let lost_targets =
            !link.targets.is_empty() && flat.targets.is_empty() && flat.extern_targets.is_empty();
        if !lost_sources && !lost_targets {
            links.push(flat);
        } else if flat.default_value.is_some() {
            unfed.push(flat);
        }
    }
    // An end that no other link reaches still has its default value.
    let place = |end: &End| (end.instance, end.operation);
    let ends = links.iter().flat_map(|link| link.sources.iter().chain(&link.targets));
    let mut linked: HashSet<_> = ends.map(place).collect();
    for mut link in unfed {
        link.sources.retain(|end| linked.insert(place(end)));
        link.targets.retain(|end| linked.insert(place(end)));
        if !link.sources.is_empty() || !link.targets.is_empty() {
            links.push(link);
        }
    }
    Ok(links)
}

/// Each end is an operation of the right kind, and all carry the same types.
fn check(workspace: &Workspace, assembly: &Assembly, link: &super::Link) -> Result<(), Refusal> {
    let signature = |operation: &Operation| {
        (operation.inputs.len(), operation.types().map(|ty| ty.target).collect::<Vec<_>>())
    };
    let mut first = None;
    for (index, end) in link.ends().enumerate() {
        let owner = need(&end.instance, "instance")?;
        need(&end.operation, "operation")?;
        let Some(operation) = workspace.operation_of(assembly, end) else { continue };
        let (name, is_source) = (&operation.name.text, index < link.sources.len());
        let refuse = |message| Err(Refusal(end.operation.span, message));
        if operation.kind.link_kind() != link.kind
            || operation.kind.is_source() != (is_source != (owner == Owner::Extern))
        {
            let role = link.kind.elements()[if is_source { 1 } else { 2 }];
            return refuse(format!("the {} `{name}` cannot be a {role}", operation.kind.element()));
        }
        let first = *first.get_or_insert(operation);
        if signature(first) != signature(operation) {
            return refuse(format!("`{name}` does not have the types of `{}`", first.name.text));
        }
    }
    Ok(())
}

impl Wiring<'_> {
    /// Takes from one link of a chain what applies to the whole.
    fn absorb(&self, scope: usize, link: &super::Link, flat: &mut Link) -> Result<(), Refusal> {
        flat.is_uncontrolled &= link.is_uncontrolled;
        let assembly = &self.workspace[self.nesting.scopes[scope].assembly];
        let ty = link
            .ends()
            .find_map(|end| self.workspace.operation_of(assembly, end)?.data_type.as_ref()?.target);
        if let (None, Some(word), Some(ty)) = (&flat.default_value, &link.default_value, ty) {
            let value = self.workspace.types.value(ty, &word.text);
            flat.default_value = Some(value.map_err(|error| Refusal(word.span, error.message))?);
        }
        Ok(())
    }

    fn follow(
        &mut self,
        scope: usize,
        end: &super::End,
        mut walk: Walk,
        flat: &mut Link,
    ) -> Result<(), Refusal> {
        self.steps += 1 + walk.conditions.len();
        if self.steps > STEP_LIMIT || walk.depth > 8 * DEPTH_LIMIT {
            return Err(Refusal(
                end.span,
                "links through composites form a loop, or are too many".to_owned(),
            ));
        }
        walk.is_activating &= end.is_activating;
        walk.is_reference &= end.is_reference;
        for condition in &end.conditions {
            walk.conditions.push(self.condition(scope, condition)?);
        }
        let (here, operation) = (&self.nesting.scopes[scope], need(&end.operation, "operation")?);
        let (next, owner) = match (need(&end.instance, "instance")?, here.parent) {
            (Owner::Instance(index), _) => match here.places[index] {
                Place::Scope(inner) => (inner, Owner::Extern),
                Place::Hidden => return Ok(()),
                Place::Leaf(instance) => {
                    let Walk { is_source, is_activating, is_reference, conditions, .. } = walk;
                    let ends = if is_source { &mut flat.sources } else { &mut flat.targets };
                    let fifo_size = end.fifo_size;
                    ends.push(End {
                        instance,
                        operation,
                        is_activating,
                        fifo_size,
                        is_reference,
                        conditions,
                    });
                    return Ok(());
                }
            },
            (Owner::Extern, None) => {
                if walk.is_source { &mut flat.extern_sources } else { &mut flat.extern_targets }
                    .push(operation);
                return Ok(());
            }
            // A composite may pass an operation straight through. Only targets follow that out.
            (Owner::Extern, Some(_)) if walk.is_source || walk.depth == 0 => return Ok(()),
            (Owner::Extern, Some((outer, index))) => (outer, Owner::Instance(index)),
        };
        let is_joint = |end: &&super::End| {
            (end.instance.target, end.operation.target) == (Some(owner), Some(operation))
        };
        let workspace = self.workspace;
        for link in &workspace[self.nesting.scopes[next].assembly].links {
            self.steps += 1;
            let (near, far) = if walk.is_source {
                (&link.targets, &link.sources)
            } else {
                (&link.sources, &link.targets)
            };
            for joint in near.iter().filter(is_joint) {
                self.absorb(next, link, flat)?;
                let mut onward = Walk { depth: walk.depth + 1, ..walk.clone() };
                for condition in &joint.conditions {
                    onward.conditions.push(self.condition(next, condition)?);
                }
                far.iter().try_for_each(|end| self.follow(next, end, onward.clone(), flat))?;
            }
        }
        Ok(())
    }

    fn condition(&self, scope: usize, condition: &super::Condition) -> Result<Condition, Refusal> {
        let name = &condition.variable;
        let found = match need(&condition.instance, "instance")? {
            Owner::Instance(index) => match self.nesting.scopes[scope].places[index] {
                Place::Leaf(instance) => name.target.map(|variable| (instance, variable)),
                Place::Scope(inner) => self.aliased(inner, &name.text),
                Place::Hidden => None,
            },
            Owner::Extern => self.aliased(scope, &name.text),
        };
        let unknown = || Refusal(name.span, format!("there is no variable `{}`", name.text));
        let (instance, variable) = found.ok_or_else(unknown)?;
        let word = Word { text: condition.value.text.clone(), span: condition.value.span };
        let field = &self.instances[instance].component.variables[variable];
        Ok(Condition {
            instance,
            variable,
            value: variable_value(&self.workspace.types, field, &word)?,
        })
    }

    /// The leaf and the variable that a composite shows under a name.
    fn aliased(&self, scope: usize, name: &str) -> Option<(usize, usize)> {
        let scope = &self.nesting.scopes[scope];
        self.workspace[scope.assembly].instances.iter().zip(&scope.places).find_map(
            |(instance, place)| {
                let alias = instance.aliases.iter().find(|alias| alias.alias.text == name)?;
                match *place {
                    Place::Leaf(leaf) => Some((leaf, alias.variable.target?)),
                    Place::Scope(inner) => self.aliased(inner, &alias.variable.text),
                    Place::Hidden => None,
                }
            },
        )
    }
}
