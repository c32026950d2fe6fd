//! Readings that the standard allows besides the reference's own, and that a wrapper cannot take
//! from outside. `smp_reference_choices.h` describes them. They hold for the whole process.

use std::sync::atomic::{AtomicU32, Ordering};

#[derive(Clone, Copy)]
pub(crate) enum Choice {
    RunOnThread,
    ImmediateEventsInOrder,
    SubscribersReversed,
    EmitReachesRemoved,
    OtherServiceNames,
    OtherWording,
    ModelsFirst,
    ConnectInPhases,
    LinkCountsNotRestored,
    PostTimeChangeOnThread,
    MovedEventRunsAgain,
    RunningEventIsNext,
    FieldsStoredFirst,
    ReconnectExcludesRoot,
    FinaliseOnDestruction,
    OperationStartsAnew,
    LoadInStandby,
    ScheduleCountsFromLoad,
    EventStartsOnce,
    SameTimeEventsReversed,
    HoldIsHard,
    EcoaStartOneByOne,
    EcoaSilentRefusals,
    EcoaSeekStopsAtEnd,
    EcoaOperationsWaitForStart,
    EcoaOverflowDropsOldest,
    EcoaLastComponentFirst,
    EcoaUpdatesMerge,
}

const NAMES: &[(&str, Choice)] = &[
    ("run-on-thread", Choice::RunOnThread),
    ("immediate-events-in-order", Choice::ImmediateEventsInOrder),
    ("subscribers-reversed", Choice::SubscribersReversed),
    ("emit-reaches-removed", Choice::EmitReachesRemoved),
    ("other-service-names", Choice::OtherServiceNames),
    ("other-wording", Choice::OtherWording),
    ("models-first", Choice::ModelsFirst),
    ("connect-in-phases", Choice::ConnectInPhases),
    ("link-counts-not-restored", Choice::LinkCountsNotRestored),
    ("post-time-change-on-thread", Choice::PostTimeChangeOnThread),
    ("moved-event-runs-again", Choice::MovedEventRunsAgain),
    ("running-event-is-next", Choice::RunningEventIsNext),
    ("fields-stored-first", Choice::FieldsStoredFirst),
    ("reconnect-excludes-root", Choice::ReconnectExcludesRoot),
    ("finalise-on-destruction", Choice::FinaliseOnDestruction),
    ("operation-starts-anew", Choice::OperationStartsAnew),
    ("load-in-standby", Choice::LoadInStandby),
    ("schedule-counts-from-load", Choice::ScheduleCountsFromLoad),
    ("event-starts-once", Choice::EventStartsOnce),
    ("same-time-events-reversed", Choice::SameTimeEventsReversed),
    ("hold-is-hard", Choice::HoldIsHard),
    ("ecoa-start-one-by-one", Choice::EcoaStartOneByOne),
    ("ecoa-silent-refusals", Choice::EcoaSilentRefusals),
    ("ecoa-seek-stops-at-end", Choice::EcoaSeekStopsAtEnd),
    ("ecoa-operations-wait-for-start", Choice::EcoaOperationsWaitForStart),
    ("ecoa-overflow-drops-oldest", Choice::EcoaOverflowDropsOldest),
    ("ecoa-last-component-first", Choice::EcoaLastComponentFirst),
    ("ecoa-updates-merge", Choice::EcoaUpdatesMerge),
];

static TAKEN: AtomicU32 = AtomicU32::new(0);

impl Choice {
    pub(crate) fn named(name: &str) -> Option<Self> {
        NAMES.iter().find(|(known, _)| *known == name).map(|&(_, choice)| choice)
    }

    pub(crate) fn take(self) {
        TAKEN.fetch_or(1 << self as u32, Ordering::Relaxed);
    }

    #[inline]
    pub(crate) fn is_taken(self) -> bool {
        TAKEN.load(Ordering::Relaxed) & (1 << self as u32) != 0
    }
}
