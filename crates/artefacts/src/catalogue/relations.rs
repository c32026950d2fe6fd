//! Inheritance, and the equivalence of types.

use std::collections::{HashMap, HashSet};

use super::{Member, MemberKind, Shape, TypeId, TypeKind, TypeModel};

/// A type with more ancestors than this counts as partly unknown.
const ANCESTOR_LIMIT: usize = 256;

#[derive(Debug)]
pub(super) struct Lineage<'a> {
    /// The type itself, then its bases and interfaces, nearest first.
    types: Vec<TypeId>,
    is_complete: bool,
    by_name: std::cell::OnceCell<HashMap<&'a str, Vec<(TypeId, usize)>>>,
}

/// The members of a type, inherited ones included.
#[derive(Clone, Copy)]
pub struct Members<'m, 'a> {
    model: &'m TypeModel<'a>,
    lineage: &'m Lineage<'a>,
}

impl<'m, 'a> Members<'m, 'a> {
    /// If not, a base is unknown, and may have any member.
    pub fn is_complete(self) -> bool {
        self.lineage.is_complete
    }

    /// Those of bases first, each type's in the order of its catalogue.
    pub fn iter(self) -> impl Iterator<Item = &'m Member<'a>> + Clone {
        self.lineage.types.iter().rev().flat_map(move |ty| &self.model[*ty].members)
    }

    pub fn of_kind(self, kind: MemberKind) -> impl Iterator<Item = &'m Member<'a>> + Clone {
        self.iter().filter(move |member| member.kind == kind)
    }

    /// All with this name (operations may be overloaded), the most derived first.
    pub fn named(self, name: &str) -> impl Iterator<Item = &'m Member<'a>> + Clone + use<'m, 'a> {
        let by_name = self.lineage.by_name.get_or_init(|| {
            let mut by_name = HashMap::<_, Vec<_>>::new();
            for ty in &self.lineage.types {
                for (index, member) in self.model[*ty].members.iter().enumerate() {
                    by_name.entry(member.name).or_default().push((*ty, index));
                }
            }
            by_name
        });
        let places = by_name.get(name).map_or(&[][..], Vec::as_slice);
        places.iter().map(move |(ty, index)| &self.model[*ty].members[*index])
    }

    pub fn get(self, kind: MemberKind, name: &str) -> Option<&'m Member<'a>> {
        self.named(name).find(|member| member.kind == kind)
    }
}

impl<'a> TypeModel<'a> {
    fn lineage(&self, id: TypeId) -> &Lineage<'a> {
        self[id].lineage.get_or_init(|| {
            let (mut types, mut is_complete, mut next) = (vec![id], true, 0);
            while let Some(ty) = types.get(next).copied() {
                next += 1;
                for base in &self[ty].bases {
                    match base {
                        Some(base) if types.contains(base) => {}
                        Some(base) if types.len() <= ANCESTOR_LIMIT => types.push(*base),
                        _ => is_complete = false,
                    }
                }
            }
            Lineage { types, is_complete, by_name: std::cell::OnceCell::new() }
        })
    }

    pub fn members(&self, id: TypeId) -> Members<'_, 'a> {
        Members { model: self, lineage: self.lineage(id) }
    }

    /// One definition, or two copies of it.
    pub fn is_same(&self, left: TypeId, right: TypeId) -> bool {
        let (a, b) = (&self[left], &self[right]);
        left == right || (a.uuid == b.uuid && a.qualified_name == b.qualified_name)
    }

    /// Whether `ty` is `base`, derives from it or implements it. A component has the interfaces that
    /// the C++ mapping gives it, such as `Smp::IModel`, without naming them.
    pub fn derives_from(&self, ty: TypeId, base: TypeId) -> Option<bool> {
        let lineage = self.lineage(ty);
        if lineage.types.iter().any(|ancestor| self.is_same(*ancestor, base)) {
            return Some(true);
        }
        let kind = self[ty].kind;
        let standard = self[base].qualified_name.strip_prefix("Smp::");
        if let Some(interface) =
            standard.filter(|_| kind.is_component() && self[base].kind == TypeKind::Interface)
        {
            let has = |kind| self.members(ty).of_kind(kind).next().is_some().then_some(true);
            // Hand-written code may add any of the optional interfaces.
            return match interface {
                "IObject" | "IComponent" => Some(true),
                "IModel" => Some(kind == TypeKind::Model),
                "IService" => Some(kind == TypeKind::Service),
                "IComposite" => has(MemberKind::Container),
                "IAggregate" => has(MemberKind::Reference),
                "IEventConsumer" => has(MemberKind::EventSink),
                "IEventProvider" => has(MemberKind::EventSource),
                "IEntryPointPublisher" => has(MemberKind::EntryPoint),
                "IPersist" | "IDynamicInvocation" | "ILinkingComponent" | "IFallibleModel" => None,
                _ => lineage.is_complete.then_some(false),
            };
        }
        lineage.is_complete.then_some(false)
    }

    /// Whether two types are the same, or equivalent by Table 5-3 of Level 1.
    pub fn are_equivalent(&self, left: TypeId, right: TypeId) -> Option<bool> {
        if left == right {
            return Some(true);
        }
        let (mut pending, mut seen, mut verdict) =
            (vec![(left, right)], HashSet::new(), Some(true));
        while let Some((left, right)) = pending.pop() {
            if !self.is_same(left, right) && seen.insert((left, right)) {
                match self.match_outwardly(left, right, &mut pending) {
                    Some(false) => return Some(false),
                    Some(true) => {}
                    None => verdict = None,
                }
            }
        }
        verdict
    }

    /// Compares two different types, leaving their parts in `pending`.
    fn match_outwardly(
        &self,
        left: TypeId,
        right: TypeId,
        pending: &mut Vec<(TypeId, TypeId)>,
    ) -> Option<bool> {
        match (&self[left].shape, &self[right].shape) {
            (Shape::Other, _) | (_, Shape::Other) => None,
            (Shape::String { length: a }, Shape::String { length: b }) => Some((*a)? == (*b)?),
            (Shape::Array { item: a, size: m, .. }, Shape::Array { item: b, size: n, .. }) => {
                pending.extend(a.zip(*b));
                if (*m)? == (*n)? { a.and(*b).map(|_| true) } else { Some(false) }
            }
            (Shape::Structure, Shape::Structure) => {
                let (a, b) = (self.members(left), self.members(right));
                (a.is_complete() && b.is_complete()).then_some(())?;
                let (a, b) = (a.of_kind(MemberKind::Field), b.of_kind(MemberKind::Field));
                if a.clone().count() != b.clone().count() {
                    return Some(false);
                }
                let pairs = a.zip(b).map(|(a, b)| a.ty.zip(b.ty));
                pending.extend(pairs.clone().flatten());
                pairs.into_iter().all(|pair| pair.is_some()).then_some(true)
            }
            (a, b) if is_scalar(a) && is_scalar(b) => {
                Some(self[left].primitive()? == self[right].primitive()?)
            }
            _ => Some(false),
        }
    }
}

fn is_scalar(shape: &Shape) -> bool {
    matches!(shape, Shape::Primitive(_) | Shape::Integer { .. } | Shape::Float { .. })
}
