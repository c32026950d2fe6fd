//! The kinds of type, and the kinds that each link may lead to.

use crate::Kind;
use crate::xml::Node;

macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($variant:ident),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum $name { $($variant),+ }

        impl $name {
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => stringify!($variant)),+ }
            }

            pub fn from_name(name: &str) -> Option<Self> {
                match name { $(stringify!($variant) => Some(Self::$variant),)+ _ => None }
            }
        }
    };
}
pub(super) use named;

named! {
    Primitive {
        Char8, Bool, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64,
        Duration, DateTime, String8,
    }
}

impl Primitive {
    /// The least and greatest value, of the eight integer types only.
    pub fn integer_range(self) -> Option<(i128, i128)> {
        Some(match self {
            Self::Int8 => (i8::MIN.into(), i8::MAX.into()),
            Self::Int16 => (i16::MIN.into(), i16::MAX.into()),
            Self::Int32 => (i32::MIN.into(), i32::MAX.into()),
            Self::Int64 => (i64::MIN.into(), i64::MAX.into()),
            Self::UInt8 => (0, u8::MAX.into()),
            Self::UInt16 => (0, u16::MAX.into()),
            Self::UInt32 => (0, u32::MAX.into()),
            Self::UInt64 => (0, u64::MAX.into()),
            _ => return None,
        })
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::Float32 | Self::Float64)
    }
}

named! {
    /// The `xsi:type` of a type's definition.
    TypeKind {
        PrimitiveType, Enumeration, Integer, Float, String, Array, Structure, Class, Exception,
        ValueReference, NativeType, AttributeType, EventType, Interface, Model, Service,
    }
}

impl TypeKind {
    pub fn of(node: Node) -> Option<Self> {
        Self::from_name(node.type_name().filter(|_| node.name() == "Type")?)
    }

    pub fn is_simple(self) -> bool {
        matches!(
            self,
            Self::PrimitiveType | Self::Enumeration | Self::Integer | Self::Float | Self::String
        )
    }

    pub fn is_value(self) -> bool {
        self.is_simple() || self.is_class() || matches!(self, Self::Array | Self::Structure)
    }

    pub fn is_class(self) -> bool {
        matches!(self, Self::Class | Self::Exception)
    }

    pub fn is_component(self) -> bool {
        matches!(self, Self::Model | Self::Service)
    }

    pub fn is_reference(self) -> bool {
        self.is_component() || self == Self::Interface
    }
}

/// What the schemas declare a link to lead to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    AnyType,
    LanguageType,
    ValueType,
    SimpleType,
    IntegerPrimitive,
    FloatPrimitive,
    Class,
    Component,
    ReferenceType,
    Exactly(TypeKind),
    Field,
    Task,
    Document(Kind),
}

impl Target {
    /// `None` if the element is no link, or may lead anywhere.
    pub fn of(link: Node) -> Option<Self> {
        let owner = link.parent()?;
        let role = owner.type_name().filter(|_| owner.name() == "Type").unwrap_or(owner.name());
        Some(match (role, link.name()) {
            ("Field" | "ValueReference" | "AttributeType", "Type") | ("Array", "ItemType") => {
                Self::ValueType
            }
            ("Constant", "Type") | ("EventType", "EventArgs") => Self::SimpleType,
            ("Property" | "Parameter" | "Association", "Type") => Self::LanguageType,
            ("Container" | "Reference", "Type") => Self::ReferenceType,
            ("EventSink" | "EventSource", "Type") => Self::Exactly(TypeKind::EventType),
            ("Metadata", "Type") => Self::Exactly(TypeKind::AttributeType),
            ("Integer", "PrimitiveType") => Self::IntegerPrimitive,
            ("Float", "PrimitiveType") => Self::FloatPrimitive,
            ("Class" | "Exception", "Base") => Self::Class,
            ("Model" | "Service", "Base") | (_, "DefaultComponent") => Self::Component,
            ("Interface", "Base") | (_, "Interface") => Self::Exactly(TypeKind::Interface),
            (_, "GetRaises" | "SetRaises" | "RaisedException") => {
                Self::Exactly(TypeKind::Exception)
            }
            (_, "AttachedField") | ("EntryPoint", "Input" | "Output") => Self::Field,
            ("Package", "Implementation") => Self::AnyType,
            ("Package", "Dependency") => Self::Document(Kind::Package),
            ("Include", "Configuration") => Self::Document(Kind::Configuration),
            (_, "Task") => Self::Task,
            _ => return None,
        })
    }

    /// A type whose `xsi:type` is wrong is admitted wherever a type is: that fault is the schema's.
    pub fn admits(self, found: Node) -> bool {
        let is_type = found.name() == "Type";
        let kind = |test: &dyn Fn(TypeKind) -> bool| TypeKind::of(found).map_or(is_type, test);
        let primitive = || Primitive::from_name(super::name_of(found));
        let is_primitive = |kind| kind == TypeKind::PrimitiveType;
        match self {
            Self::AnyType => is_type,
            Self::LanguageType => {
                kind(&|k| !matches!(k, TypeKind::AttributeType | TypeKind::EventType))
            }
            Self::ValueType => kind(&TypeKind::is_value),
            Self::SimpleType => kind(&TypeKind::is_simple),
            Self::IntegerPrimitive => kind(&|k| {
                is_primitive(k) && primitive().and_then(Primitive::integer_range).is_some()
            }),
            Self::FloatPrimitive => {
                kind(&|k| is_primitive(k) && primitive().is_some_and(Primitive::is_float))
            }
            Self::Class => kind(&TypeKind::is_class),
            Self::Component => kind(&TypeKind::is_component),
            Self::ReferenceType => kind(&TypeKind::is_reference),
            Self::Exactly(wanted) => kind(&|k| k == wanted),
            Self::Field => found.name() == "Field",
            Self::Task => found.name() == "Task",
            Self::Document(wanted) => {
                found.parent().is_none() && found.document().kind() == Some(wanted)
            }
        }
    }
}
