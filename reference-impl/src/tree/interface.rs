//! Which standard interfaces an object offers.

use super::{Kind, ObjectId, Tree};
use crate::exception::{Exception, Result, Thrown};

macro_rules! interfaces {
    ($($name:ident)*) => {
        /// A standard interface, named without its leading `I`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Interface {
            $($name,)*
        }

        impl Interface {
            /// Reads a name such as `IModel`.
            pub(crate) fn from_name(name: &str) -> Option<Self> {
                match name.strip_prefix('I')? {
                    $(stringify!($name) => Some(Self::$name),)*
                    _ => None,
                }
            }
        }
    };
}

interfaces! {
    Object Collection Simulator Factory Persist
    Component Model FallibleModel Service LinkingComponent DynamicInvocation
    Composite Container Aggregate Reference
    EntryPointPublisher EntryPoint EventProvider EventSource EventConsumer EventSink Failure
    Field SimpleField SimpleArrayField ArrayField StructureField ForcibleField DataflowField
    Operation Parameter Property
    Type EnumerationType ArrayType StructureType ClassType
    ManagedObject ManagedComponent ManagedModel ManagedContainer ManagedReference
    DynamicSimulator Task
    Logger TimeKeeper Scheduler EventManager Resolver LinkRegistry
}

impl Tree {
    pub(crate) fn offers(&self, object: ObjectId, interface: Interface) -> bool {
        use Interface as I;
        let own: &[Interface] = match &self[object].kind {
            Kind::Component(component) if component.behaviour.offers(interface) => return true,
            Kind::Component(_) => &[I::Component],
            Kind::Simulator => &[I::Simulator, I::Composite],
            Kind::Container(_) => &[I::Container],
            Kind::Factory(_) => &[I::Factory],
            Kind::Reference(_) => &[I::Reference],
            Kind::EntryPoint { .. } => &[I::EntryPoint],
            Kind::EventSource(_) => &[I::EventSource],
            Kind::EventSink { .. } => &[I::EventSink],
            Kind::Failure { .. } => &[I::Failure, I::Persist],
            Kind::Field(field) => return interface == I::Object || field.offers(interface),
            Kind::Type(it) => return interface == I::Object || it.definition.offers(interface),
            Kind::Operation(_) => &[I::Operation],
            Kind::Parameter(_) => &[I::Parameter],
            Kind::Property(_) => &[I::Property],
        };
        interface == I::Object
            || own.contains(&interface)
            || (self.edition.also_offers)(&self[object].kind, interface)
    }

    pub(crate) fn require(&self, object: ObjectId, interface: Interface) -> Result {
        if self.offers(object, interface) { Ok(()) } else { Err(self.lacks(object, interface)) }
    }

    pub(crate) fn lacks(&self, object: ObjectId, interface: Interface) -> Exception {
        Thrown::MissingInterface.because(format!("{} is no I{interface:?}", self[object].name))
    }
}
