//! The calls to the scheduler and the time keeper. Times count from the present on their clock.

use std::fmt;

pub type Label = &'static str;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Clock {
    Simulation,
    Epoch,
    Mission,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Call {
    Add {
        label: Label,
        clock: Clock,
        delay: i64,
        cycle: i64,
        repeats: i64,
    },
    AddImmediate(Label),
    Remove(Label),
    Shift(Label, Clock, i64),
    SetCycle(Label, i64),
    SetCount(Label, i64),
    SetTime(Clock, i64),
    /// Makes mission time jump by so much, through its start.
    SetMissionStart(i64),
}

/// A method's clause, and the uses of it that the machine can go on without.
pub struct Method {
    pub clause: &'static str,
    pub name: &'static str,
    pub refused: &'static str,
    pub inside_an_event: &'static str,
    pub before_a_change: &'static str,
}

macro_rules! method {
    ($clause:literal, $name:literal) => {
        Method {
            clause: $clause,
            name: $name,
            refused: concat!($name, " with a bad argument"),
            inside_an_event: concat!($name, " inside an event"),
            before_a_change: concat!($name, " inside SMP_PreSimTimeChange"),
        }
    };
}

impl Call {
    pub fn method(self) -> Method {
        match self {
            Self::Add { clock: Clock::Simulation, .. } => {
                method!("5.3.3.e", "AddSimulationTimeEvent")
            }
            Self::Add { clock: Clock::Mission, .. } => method!("5.3.3.f", "AddMissionTimeEvent"),
            Self::Add { clock: Clock::Epoch, .. } => method!("5.3.3.g", "AddEpochTimeEvent"),
            Self::AddImmediate(_) => method!("5.3.3.i", "AddImmediateEvent"),
            Self::Remove(_) => method!("5.3.3.k", "RemoveEvent"),
            Self::Shift(_, Clock::Simulation, _) => method!("5.3.3.l", "SetEventSimulationTime"),
            Self::Shift(_, Clock::Mission, _) => method!("5.3.3.m", "SetEventMissionTime"),
            Self::Shift(_, Clock::Epoch, _) => method!("5.3.3.n", "SetEventEpochTime"),
            Self::SetCycle(..) => method!("5.3.3.p", "SetEventCycleTime"),
            Self::SetCount(..) => method!("5.3.3.q", "SetEventCount"),
            Self::SetTime(Clock::Simulation, _) => method!("5.3.2.e", "SetSimulationTime"),
            Self::SetTime(Clock::Epoch, _) => method!("5.3.2.b", "SetEpochTime"),
            Self::SetTime(Clock::Mission, _) => method!("5.3.2.d", "SetMissionTime"),
            Self::SetMissionStart(_) => method!("5.3.2.c", "SetMissionStartTime"),
        }
    }

    /// The clause that says what becomes of the events afterwards.
    pub fn clause_of_effect(self) -> &'static str {
        match self {
            Self::SetTime(Clock::Epoch, _) => "5.3.3.u",
            Self::SetTime(Clock::Mission, _) | Self::SetMissionStart(_) => "5.3.3.v",
            _ => self.method().clause,
        }
    }

    pub fn adds_an_event(self) -> bool {
        matches!(self, Self::Add { .. } | Self::AddImmediate(_))
    }
}

pub fn duration(nanoseconds: i64) -> String {
    const HOUR: i64 = 3_600_000_000_000;
    match nanoseconds {
        i64::MIN => "earliest".to_owned(),
        long if long >= HOUR && long % HOUR == 0 => format!("{} h", long / HOUR),
        short => format!("{short} ns"),
    }
}

fn offset_from(getter: &str, offset: i64) -> String {
    match offset {
        0 => format!("Get{getter}Time()"),
        1.. => format!("Get{getter}Time() + {}", duration(offset)),
        _ => format!("Get{getter}Time() - {}", duration(-offset)),
    }
}

impl Clock {
    fn reading(self, offset: i64) -> String {
        offset_from(&format!("{self:?}"), offset)
    }

    /// The scheduler takes a delay in simulation time, and an instant on the other clocks.
    fn event_time(self, delay: i64) -> String {
        if self == Self::Simulation { duration(delay) } else { self.reading(delay) }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let arguments = match *self {
            Self::Add { label, clock, delay, cycle, repeats } => {
                format!("{label:?}, {}, {}, {repeats}", clock.event_time(delay), duration(cycle))
            }
            Self::AddImmediate(label) | Self::Remove(label) => format!("{label:?}"),
            Self::Shift(label, clock, delay) => format!("{label:?}, {}", clock.event_time(delay)),
            Self::SetCycle(label, cycle) => format!("{label:?}, {}", duration(cycle)),
            Self::SetCount(label, count) => format!("{label:?}, {count}"),
            Self::SetTime(clock, jump) => clock.reading(jump),
            Self::SetMissionStart(jump) => offset_from("MissionStart", -jump),
        };
        write!(f, "{}({arguments})", self.method().name)
    }
}
