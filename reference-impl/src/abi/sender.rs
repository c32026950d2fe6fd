//! The sender of an exception (5.1.5.a.4): the object whose method was called.

use smp_conform_abi::*;

use super::handles::Session;
use super::package::SmpReferenceKit;
use crate::services::StandardService;
use crate::tree::ObjectId;

/// A table of the ABI.
pub(super) trait Called {
    /// `first` is the first argument of the call, if that is an object.
    fn sender(session: &Session, first: Option<ObjectId>) -> Option<ObjectId>;
}

macro_rules! senders {
    ($(|$session:pat_param, $first:pat_param| $sender:expr => $($table:ident)+;)*) => {$($(
        impl Called for $table {
            fn sender($session: &Session, $first: Option<ObjectId>) -> Option<ObjectId> {
                $sender
            }
        }
    )+)*};
}

senders! {
    |_, _| Some(ObjectId::SIMULATOR) => SmpcSimulatorTable SmpcTypeRegistryTable SmpcLevel2Table;
    |all, _| Some(all.standard_service(StandardService::Logger)) => SmpcLoggerTable;
    |all, _| Some(all.standard_service(StandardService::TimeKeeper)) => SmpcTimeKeeperTable;
    |all, _| Some(all.standard_service(StandardService::Scheduler)) => SmpcSchedulerTable;
    |all, _| Some(all.standard_service(StandardService::EventManager)) => SmpcEventManagerTable;
    |all, _| Some(all.standard_service(StandardService::Resolver)) => SmpcResolverTable;
    |all, _| Some(all.standard_service(StandardService::LinkRegistry)) => SmpcLinkRegistryTable;
    |_, first| first =>
        SmpcProbeTable SmpcObjectTable SmpcComponentTable SmpcCompositeTable SmpcContainerTable
        SmpcPublicationTable SmpcValueTable SmpcCollectionTable SmpcReferenceTable SmpcEventTable
        SmpcEntryPointTable SmpcFailureTable SmpcFactoryTable SmpcFieldTable SmpcInvocationTable
        SmpcRequestTable SmpcOperationTable SmpcPropertyTable SmpcStorageTable SmpcTypesTable
        SmpcSmp2Table SmpReferenceKit;
}
