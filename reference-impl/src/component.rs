//! What the simulator asks of a model or a service (5.2.3).

use crate::exception::{Result, Thrown};
use crate::invocation::RequestId;
use crate::simulator::Simulator;
use crate::storage::StorageId;
use crate::tree::{Interface, ObjectId};
use crate::value::{Uuid, Value};

/// Table 5-2, in the order in which a component passes through the states.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ComponentState {
    Created,
    Publishing,
    Configured,
    Connected,
    Disconnected,
}

/// The behaviour of a component. Its name, state and members are kept in the tree, as `this`.
///
/// Every method but `offers` is called with no lock held, and may call the simulator.
pub(crate) trait Component: Send + Sync {
    /// Whether the component has an interface beyond `IObject` and `IComponent`.
    fn offers(&self, interface: Interface) -> bool;

    /// 5.2.3.1.i. Like `offers`, it must not call the simulator.
    fn uuid(&self) -> Uuid;

    /// Whether a transition from the wrong state throws. Like `offers`, it must not call the
    /// simulator.
    fn checks_state(&self) -> bool {
        true
    }

    fn publish(&self, _simulator: &Simulator, _this: ObjectId, _receiver: ObjectId) {}

    fn configure(&self, _simulator: &Simulator, _this: ObjectId) {}

    fn connect(&self, _simulator: &Simulator, _this: ObjectId) {}

    fn disconnect(&self, _simulator: &Simulator, _this: ObjectId) {}

    /// Executes one of the component's entry points.
    fn execute(&self, _simulator: &Simulator, _this: ObjectId, _entry_point: ObjectId) {}

    /// `IPersist`, with a writer in `World::storages`.
    fn store(&self, _simulator: &Simulator, _this: ObjectId, _writer: StorageId) -> Result {
        Ok(())
    }

    /// `IPersist`, with a reader in `World::storages`.
    fn restore(&self, _simulator: &Simulator, _this: ObjectId, _reader: StorageId) -> Result {
        Ok(())
    }

    /// `IDynamicInvocation`. The request, in `World::requests`, has been checked against what the
    /// component published. A property is invoked as `get_NAME` or `set_NAME`.
    fn invoke(&self, _simulator: &Simulator, _this: ObjectId, _request: RequestId) -> Result {
        Err(Thrown::InvalidOperationName.because("the component has no operations"))
    }

    /// `IEventSink`, for one of the component's sinks.
    fn notify(&self, _this: ObjectId, _sink: ObjectId, _sender: Option<ObjectId>, _value: &Value) {}

    /// The destructor. It may be called again, and must then do nothing.
    fn destroy(&self, _this: ObjectId) {}

    /// `ILinkingComponent`.
    fn remove_links(&self, _simulator: &Simulator, _this: ObjectId, _target: ObjectId) {}
}
