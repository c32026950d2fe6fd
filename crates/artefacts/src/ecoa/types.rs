//! Libraries, types and constants (9), of either edition.

use std::collections::HashMap;
use std::ops::Index;

use super::{Basic, Edition, Found, Number, Ref, Word};
use crate::Span;
use crate::xml::Node;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LibraryId(pub(super) usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub(super) usize);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ConstantId(pub(super) usize);

/// Index it with any of the three ids. Of two things with one name, the first is meant.
#[derive(Debug, Clone, Default)]
pub struct Types {
    pub(super) libraries: Vec<TypeLibrary>,
    pub(super) types: Vec<Type>,
    pub(super) constants: Vec<Constant>,
    /// Each type after its parts.
    pub(super) order: Vec<TypeId>,
    /// `None` for a library whose file cannot be read.
    pub(super) libraries_by_name: HashMap<String, Option<LibraryId>>,
}

#[derive(Debug, Clone)]
pub struct TypeLibrary {
    /// From the file's name. In AS6, `a__b.types.xml` is `a.b`.
    pub name: String,
    /// Of the root element.
    pub span: Span,
    pub edition: Edition,
    /// The `use` elements of AS6.
    pub uses: Vec<Ref<LibraryId>>,
    pub types: Vec<TypeId>,
    pub constants: Vec<ConstantId>,
    /// Each other library whose types or constants it names, with the first place that does.
    pub needs: Vec<(LibraryId, Span)>,
    /// Shared by the libraries that need each other.
    pub cycle: Option<usize>,
    pub(super) types_by_name: HashMap<String, TypeId>,
    pub(super) constants_by_name: HashMap<String, ConstantId>,
}

#[derive(Debug, Clone)]
pub struct Type {
    pub name: Word,
    pub library: LibraryId,
    pub shape: Shape,
    /// The first type that is not simple, from this one down its bases. `None` if one is broken.
    pub underlying: Option<TypeId>,
    /// What holds a basic, simple or enumerated value.
    pub basic: Option<Basic>,
    /// Its own bounds, and where it has none those of its base.
    pub range: Option<(Number, Number)>,
    /// Shared by the types that contain each other.
    pub cycle: Option<usize>,
}

#[derive(Debug, Clone)]
pub enum Shape {
    Basic(Basic),
    Simple { base: Ref<TypeId>, min: Option<Quantity>, max: Option<Quantity> },
    Enum { base: Ref<TypeId>, labels: Vec<Label> },
    Record { fields: Vec<Field> },
    Variant { selector: Field, fields: Vec<Field>, members: Vec<Member>, default: Option<Field> },
    Array { item: Ref<TypeId>, max: Quantity, is_fixed: bool },
}

/// Also a parameter, a property or a variable.
#[derive(Debug, Clone)]
pub struct Field {
    pub name: Word,
    pub ty: Ref<TypeId>,
}

/// A `union` of a variant record.
#[derive(Debug, Clone)]
pub struct Member {
    pub field: Field,
    /// The target is the selector's value: a label's, or the number written, in range or not.
    pub when: Ref<i128>,
}

#[derive(Debug, Clone)]
pub struct Label {
    pub name: Word,
    pub written: Option<Quantity>,
    /// Written, or one more than the label before (9.3.2).
    pub value: Option<i128>,
}

/// A number, a character, or `%constant%`.
#[derive(Debug, Clone)]
pub struct Quantity {
    pub text: String,
    pub span: Span,
    /// Its text is without the `%`.
    pub constant: Option<Ref<ConstantId>>,
    pub value: Option<Number>,
}

#[derive(Debug, Clone)]
pub struct Constant {
    pub name: Word,
    pub library: LibraryId,
    pub ty: Ref<TypeId>,
    pub value: Quantity,
    /// Shared by the constants that are defined by each other.
    pub cycle: Option<usize>,
}

impl LibraryId {
    /// The library `ECOA` (9.1).
    pub const PREDEFINED: Self = Self(0);
}

impl Quantity {
    /// As the size of an array.
    pub fn count(&self) -> Option<usize> {
        self.value?.integer()?.try_into().ok()
    }
}

impl Shape {
    /// Every type that it names.
    pub fn parts(&self) -> Vec<&Ref<TypeId>> {
        match self {
            Self::Basic(_) => Vec::new(),
            Self::Simple { base, .. } | Self::Enum { base, .. } => vec![base],
            Self::Array { item, .. } => vec![item],
            Self::Record { fields } => fields.iter().map(|field| &field.ty).collect(),
            Self::Variant { selector, fields, members, default } => {
                let members = members.iter().map(|member| &member.field);
                let all = [selector].into_iter().chain(fields).chain(members).chain(default);
                all.map(|field| &field.ty).collect()
            }
        }
    }

    /// Every bound, size and label value that it writes.
    pub fn quantities(&self) -> Vec<&Quantity> {
        match self {
            Self::Simple { min, max, .. } => min.iter().chain(max).collect(),
            Self::Enum { labels, .. } => labels.iter().flat_map(|label| &label.written).collect(),
            Self::Array { max, .. } => vec![max],
            Self::Basic(_) | Self::Record { .. } | Self::Variant { .. } => Vec::new(),
        }
    }

    /// What a variant record holds for this value of its selector.
    pub fn member(&self, selected: i128) -> Option<&Field> {
        let Self::Variant { members, default, .. } = self else { return None };
        let chosen = members.iter().find(|member| member.when.target == Some(selected));
        chosen.map(|member| &member.field).or(default.as_ref())
    }
}

impl Types {
    /// Those that files define: not the predefined one.
    pub fn libraries(&self) -> impl Iterator<Item = (LibraryId, &TypeLibrary)> {
        self.libraries.iter().enumerate().skip(1).map(|(id, library)| (LibraryId(id), library))
    }

    /// Those that files define, each after its parts.
    pub fn types(&self) -> impl Iterator<Item = (TypeId, &Type)> {
        let all = self.order.iter().map(|id| (*id, &self[*id]));
        all.filter(|(_, ty)| ty.library != LibraryId::PREDEFINED)
    }

    pub fn constants(&self) -> impl Iterator<Item = (ConstantId, &Constant)> {
        self.constants.iter().enumerate().map(|(id, constant)| (ConstantId(id), constant))
    }

    /// By a name such as `uint8` or `library.Type`.
    pub fn find(&self, name: &str) -> Option<TypeId> {
        self.find_type(name, None).target()
    }

    /// As a file of another library would write it.
    pub fn name(&self, id: TypeId) -> String {
        let (ty, library) = (&self[id], &self[self[id].library]);
        match (&ty.shape, library.edition) {
            (Shape::Basic(basic), _) => basic.name().to_owned(),
            (_, Edition::As6) => format!("{}:{}", library.name, ty.name.text),
            (_, Edition::As7) => format!("{}.{}", library.name, ty.name.text),
        }
    }

    /// The labels of an enumeration, or of a simple type that is based on one.
    pub fn labels(&self, id: TypeId) -> Option<&[Label]> {
        match &self[self[id].underlying?].shape {
            Shape::Enum { labels, .. } => Some(labels),
            _ => None,
        }
    }

    /// A type of the library itself hides a basic type of the same name.
    pub(super) fn find_type(&self, name: &str, from: Option<LibraryId>) -> Found<TypeId> {
        match self.look_up(name, from, |library| &library.types_by_name) {
            Found::No => {
                Basic::ALL.iter().position(|basic| basic.name() == name).map(TypeId).into()
            }
            found => found,
        }
    }

    pub(super) fn find_constant(&self, name: &str, from: Option<LibraryId>) -> Found<ConstantId> {
        self.look_up(name, from, |library| &library.constants_by_name)
    }

    pub(super) fn find_library(&self, name: &str) -> Found<LibraryId> {
        match self.libraries_by_name.get(name) {
            Some(None) => Found::Unknown,
            found => found.copied().flatten().into(),
        }
    }

    /// Takes the separator of either edition: the wrong one is for schema validation to report.
    fn look_up<T: Copy>(
        &self,
        name: &str,
        from: Option<LibraryId>,
        table: fn(&TypeLibrary) -> &HashMap<String, T>,
    ) -> Found<T> {
        let (library, local) = match name.rsplit_once([':', '.']) {
            Some((library, local)) => (self.find_library(library), local),
            None => (from.into(), name),
        };
        match library {
            Found::Yes(library) => table(&self[library]).get(local).copied().into(),
            Found::No => Found::No,
            Found::Unknown => Found::Unknown,
        }
    }

    pub(super) fn named(
        &self,
        node: Node,
        attribute: &str,
        from: Option<LibraryId>,
    ) -> Ref<TypeId> {
        Word::name(node, attribute).resolve(|name| self.find_type(name, from))
    }

    /// The children of `parent` that are called `element`.
    pub(super) fn fields(
        &self,
        parent: Node,
        element: &str,
        from: Option<LibraryId>,
    ) -> Vec<Field> {
        parent.children_named(element).map(|node| self.field(node, from)).collect()
    }

    pub(super) fn field(&self, node: Node, from: Option<LibraryId>) -> Field {
        Field { name: Word::name(node, "name"), ty: self.named(node, "type", from) }
    }
}

impl Index<LibraryId> for Types {
    type Output = TypeLibrary;

    fn index(&self, id: LibraryId) -> &TypeLibrary {
        &self.libraries[id.0]
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.types[id.0]
    }
}

impl Index<ConstantId> for Types {
    type Output = Constant;

    fn index(&self, id: ConstantId) -> &Constant {
        &self.constants[id.0]
    }
}
