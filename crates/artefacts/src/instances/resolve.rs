//! Follows a path through instances, members and the parts of fields.

use super::{InstanceId, Instances};
use crate::catalogue::{Member, MemberKind, Shape, TypeId, TypeModel};
use crate::path::{Path, Step};

#[derive(Debug, Clone, Copy)]
pub enum Object<'m, 'a> {
    Instance,
    Field(FieldPart<'m, 'a>),
    /// Any member but a field. Of overloaded operations, the first.
    Member(&'m Member<'a>),
}

/// A field of a component, or a part of one.
#[derive(Debug, Clone, Copy)]
pub struct FieldPart<'m, 'a> {
    /// The component's own field.
    pub field: &'m Member<'a>,
    /// The type of the part.
    pub ty: Option<TypeId>,
    /// True if the part, or a field around it, is so marked.
    pub input: Option<bool>,
    pub output: Option<bool>,
}

#[derive(Debug, Clone, Copy)]
pub struct Resolved<'m, 'a> {
    /// The object itself, or the instance that has it.
    pub instance: InstanceId,
    pub object: Object<'m, 'a>,
    /// How many steps of the path led to `instance`.
    pub steps_to_instance: usize,
    /// A `.` stood between two instances, where 5.1.3.c of Level 1 wants a `/`.
    pub has_dot_between_instances: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Unresolved<'t> {
    #[error("a catalogue or an assembly that would tell is not at hand")]
    Unknown,
    /// No child has the name, and the instance's members are not known.
    #[error("there is no instance named `{name}`")]
    NoChild { instance: InstanceId, name: &'t str },
    /// `is_last` tells that the path ends with this name, or with indices after it.
    #[error("there is no instance or member named `{name}`")]
    NoMember { instance: InstanceId, name: &'t str, is_last: bool },
    /// `ty` is that of the field in which the name was sought.
    #[error("there is no part named `{name}`")]
    NoPart { ty: Option<TypeId>, name: &'t str },
    #[error("the index {index} is beyond an array of {size} items")]
    OutOfRange { index: u64, size: u64 },
    #[error("an index follows something that is not an array")]
    NotAnArray,
    #[error("the simulator has no parent")]
    AboveRoot,
}

impl Unresolved<'_> {
    /// Whether the path may be right after all, if it is meant to name a member.
    pub fn is_unknown(self) -> bool {
        matches!(self, Self::Unknown | Self::NoChild { .. })
    }
}

impl<'a> Instances<'a> {
    /// An absolute path starts at the simulator. A child hides a member of the same name.
    pub fn resolve<'m, 't>(
        &self,
        types: &'m TypeModel<'a>,
        from: InstanceId,
        path: &Path<'t>,
    ) -> Result<Resolved<'m, 'a>, Unresolved<'t>> {
        let instance = if path.is_absolute { self[from].simulator } else { from };
        let mut at = Resolved {
            instance,
            object: Object::Instance,
            steps_to_instance: 0,
            has_dot_between_instances: false,
        };
        for (place, step) in path.steps.iter().enumerate() {
            let is_last = || path.steps[place + 1..].iter().all(|s| matches!(s, Step::Index(_)));
            match (at.object, *step) {
                (Object::Instance, Step::Parent) => {
                    at.instance = self[at.instance].parent.ok_or(Unresolved::AboveRoot)?;
                }
                (_, Step::Parent) => at.object = Object::Instance,
                (Object::Field(part), step) => at.object = Object::Field(part.step(types, step)?),
                (Object::Instance, Step::Name { name, after_dot }) => {
                    match self.child(at.instance, name) {
                        Some(child) => {
                            at.instance = child;
                            at.has_dot_between_instances |= after_dot;
                        }
                        None => at.object = self.member(types, at.instance, name, is_last())?,
                    }
                }
                (Object::Member(member), Step::Name { name, .. }) => {
                    let child = self.child(at.instance, name);
                    at.instance = match (member.kind, child) {
                        (MemberKind::Container, Some(child)) => child,
                        (MemberKind::Reference, _) => return Err(Unresolved::Unknown),
                        _ => return Err(Unresolved::NoPart { ty: None, name }),
                    };
                    at.object = Object::Instance;
                }
                (_, Step::Index(_)) => return Err(Unresolved::NotAnArray),
            }
            if matches!(at.object, Object::Instance) {
                at.steps_to_instance = place + 1;
            }
        }
        Ok(at)
    }

    fn member<'m, 't>(
        &self,
        types: &'m TypeModel<'a>,
        instance: InstanceId,
        name: &'t str,
        is_last: bool,
    ) -> Result<Object<'m, 'a>, Unresolved<'t>> {
        let owner = &self[instance];
        let members = owner.ty.map(|ty| types.members(ty));
        let is_object = |member: &&Member| {
            !matches!(
                member.kind,
                MemberKind::Constant | MemberKind::Association | MemberKind::Realization
            )
        };
        if let Some(member) = members.and_then(|members| members.named(name).find(is_object)) {
            let is_field = member.kind == MemberKind::Field;
            return Ok(if is_field {
                Object::Field(FieldPart::whole(member))
            } else {
                Object::Member(member)
            });
        }
        // A simulator node has no model either: it may hold services and assemblies not at hand.
        let has_nameless_child =
            owner.children.first().is_some_and(|child| self[*child].name.is_none());
        Err(if owner.model.is_none() || has_nameless_child {
            Unresolved::Unknown
        } else if members.is_some_and(|members| members.is_complete()) {
            Unresolved::NoMember { instance, name, is_last }
        } else {
            Unresolved::NoChild { instance, name }
        })
    }

    /// The names that could have stood where a path failed.
    pub fn candidates<'s>(
        &'s self,
        types: &'s TypeModel<'a>,
        failure: Unresolved,
    ) -> impl Iterator<Item = &'s str> {
        let (children, ty) = match failure {
            Unresolved::NoChild { instance, .. } | Unresolved::NoMember { instance, .. } => {
                (&self[instance].children[..], self[instance].ty)
            }
            Unresolved::NoPart { ty, .. } => (&[][..], ty),
            _ => (&[][..], None),
        };
        let members =
            ty.into_iter().flat_map(|ty| types.members(ty).iter().map(|member| member.name));
        members.chain(children.iter().filter_map(|child| self[*child].name.as_deref()))
    }
}

impl<'m, 'a> FieldPart<'m, 'a> {
    pub fn whole(field: &'m Member<'a>) -> Self {
        Self { field, ty: field.ty, input: field.input, output: field.output }
    }

    fn step<'t>(self, types: &'m TypeModel<'a>, step: Step<'t>) -> Result<Self, Unresolved<'t>> {
        let ty = self.ty.ok_or(Unresolved::Unknown)?;
        let either =
            |outer, inner| if inner == Some(false) || outer == Some(true) { outer } else { inner };
        match (&types[ty].shape, step) {
            (Shape::Other, _) | (_, Step::Parent) => Err(Unresolved::Unknown),
            (Shape::Array { size: Some(size), .. }, Step::Index(index)) if index >= *size => {
                Err(Unresolved::OutOfRange { index, size: *size })
            }
            (Shape::Array { item, .. }, Step::Index(_)) => Ok(Self { ty: *item, ..self }),
            (_, Step::Index(_)) => Err(Unresolved::NotAnArray),
            (_, Step::Name { name, .. }) => match types.members(ty).get(MemberKind::Field, name) {
                Some(part) => Ok(Self {
                    field: self.field,
                    ty: part.ty,
                    input: either(self.input, part.input),
                    output: either(self.output, part.output),
                }),
                None if types.members(ty).is_complete() => {
                    Err(Unresolved::NoPart { ty: Some(ty), name })
                }
                None => Err(Unresolved::Unknown),
            },
        }
    }
}
