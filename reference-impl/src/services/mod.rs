//! The mandatory services (5.3.1 to 5.3.6). Each module has the service's data, and adds the
//! calls that involve more than that data to [`Simulator`](crate::simulator::Simulator).

pub(crate) mod event_manager;
pub(crate) mod link_registry;
pub(crate) mod logger;
pub(crate) mod resolver;
pub(crate) mod scheduler;
pub(crate) mod time_keeper;

use crate::component::Component;
use crate::tree::Interface;
use crate::value::Uuid;

/// A mandatory service, as a component in the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StandardService {
    Logger,
    TimeKeeper,
    Scheduler,
    EventManager,
    Resolver,
    LinkRegistry,
}

impl StandardService {
    pub(crate) const ALL: [Self; 6] = [
        Self::Logger,
        Self::TimeKeeper,
        Self::Scheduler,
        Self::EventManager,
        Self::Resolver,
        Self::LinkRegistry,
    ];

    /// The name that the standard's headers give the service, its description and its interface.
    pub(crate) fn identity(self) -> (&'static str, &'static str, Interface) {
        match self {
            Self::Logger => ("Logger", "Logs messages", Interface::Logger),
            Self::TimeKeeper => ("TimeKeeper", "Keeps the four times", Interface::TimeKeeper),
            Self::Scheduler => ("Scheduler", "Executes timed events", Interface::Scheduler),
            Self::EventManager => ("EventManager", "Emits global events", Interface::EventManager),
            Self::Resolver => ("Resolver", "Finds objects by path", Interface::Resolver),
            Self::LinkRegistry => ("LinkRegistry", "Counts links", Interface::LinkRegistry),
        }
    }
}

impl Component for StandardService {
    fn offers(&self, interface: Interface) -> bool {
        let (_, _, own) = self.identity();
        interface == own || interface == Interface::Service
    }

    fn uuid(&self) -> Uuid {
        Uuid(0x3b7e91d0_52ac_4f68_9c14_e08d6a27b500 + *self as u128)
    }
}
