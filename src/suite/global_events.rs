//! The predefined global events (Table 5-5).

/// In the order of their ids, which start at 1.
const PREDEFINED: [&str; 19] = [
    "SMP_LeaveConnecting",
    "SMP_EnterInitialising",
    "SMP_LeaveInitialising",
    "SMP_EnterStandby",
    "SMP_LeaveStandby",
    "SMP_EnterExecuting",
    "SMP_LeaveExecuting",
    "SMP_EnterStoring",
    "SMP_LeaveStoring",
    "SMP_EnterRestoring",
    "SMP_LeaveRestoring",
    "SMP_EnterExiting",
    "SMP_EnterAborting",
    "SMP_EpochTimeChanged",
    "SMP_MissionTimeChanged",
    "SMP_EnterReconnecting",
    "SMP_LeaveReconnecting",
    "SMP_PreSimTimeChange",
    "SMP_PostSimTimeChange",
];

pub fn predefined() -> impl Iterator<Item = &'static str> {
    PREDEFINED.into_iter()
}

pub fn id(name: &str) -> Option<i128> {
    (1..).zip(PREDEFINED).find_map(|(id, known)| (known == name).then_some(id))
}

/// Whether a label stands for the global event of that name.
pub fn is_event(label: &str) -> bool {
    label.starts_with("SMP_")
}

/// The table lets these reach their subscribers late.
pub fn is_asynchronous(name: &str) -> bool {
    name.ends_with("SimTimeChange")
}
