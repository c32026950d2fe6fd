//! The event manager under SMP2 (4.1.4).

use super::{Call, EPOCH_CHANGED, EventManager, State, Transition};
use crate::machines::Order;
use crate::machines::shared::Shared;

impl Shared for EventManager {
    const CLAUSES_AS_SECTIONS: &'static [(&'static str, &'static str)] = &[
        ("5.3.4.b", "4.1.4.1.1"),
        ("5.3.4.e", "4.1.4.1.2"),
        ("5.3.4.f", "4.1.4.1.3"),
        ("5.3.4.g", "4.1.4.1.4"),
        ("5.3.4.h", "4.1.4.2"),
    ];
    const SECTIONS: &'static [&'static str] =
        &["4.1.4.1.1", "4.1.4.1.2", "4.1.4.1.3", "4.1.4.1.4", "4.1.4.2"];
    /// 4.1.4.1.4
    const ORDER: Order = Order::Exact;

    fn start_in_smp2() -> State {
        State::default()
    }

    fn is_in_smp2(_: &State, transition: &Transition) -> bool {
        match *transition {
            // It changes mission time too, and so may emit the other event as well.
            Transition::Call(call) | Transition::Prepare(_, call) => {
                !matches!(call, Call::Emit(EPOCH_CHANGED))
            }
            Transition::Query(_) => true,
            // A breakpoint need not hold subscriptions.
            Transition::QueryEmptyName | Transition::Store | Transition::Restore => false,
        }
    }
}
