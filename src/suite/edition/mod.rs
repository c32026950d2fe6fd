//! All that the steps need to know of how ECSS SMP and its forerunner SMP2 differ.

mod smp2;
#[cfg(test)]
mod tests;

use std::fmt;
use std::sync::LazyLock;

use super::global_events;
use super::language::Callee;
use super::session::builtins;
use crate::target::{operations, smp2_operations};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Edition {
    /// Levels 1 and 2.
    #[default]
    Ecss,
    Smp2,
}

/// Something that a target need not have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OptionalPart {
    Resolver,
    DynamicSimulator,
    /// The target's own code for the interfaces on a model's side.
    ModelKit,
    /// What the standard leaves to the mapping for a platform.
    PlatformMapping,
}

impl Edition {
    pub fn of(standard: &str) -> Self {
        if standard == smp2::STANDARD { Self::Smp2 } else { Self::Ecss }
    }

    /// Every call, in the order in which overloads are tried.
    pub fn callees(self) -> impl Iterator<Item = Callee> {
        static ECSS: LazyLock<Vec<Callee>> = LazyLock::new(|| {
            operations().map(Callee::Target).chain(builtins().map(Callee::Toolkit)).collect()
        });
        static SMP2: LazyLock<Vec<Callee>> = LazyLock::new(|| {
            let target = operations().filter(|one| smp2::shares(one)).chain(smp2_operations());
            let toolkit = builtins().filter(|one| smp2::suits(one.name));
            target.map(Callee::Target).chain(toolkit.map(Callee::Toolkit)).collect()
        });
        match self {
            Self::Ecss => ECSS.iter().copied(),
            Self::Smp2 => SMP2.iter().copied(),
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Ecss => Self::Smp2,
            Self::Smp2 => Self::Ecss,
        }
    }

    /// Refuses a word of the scenarios that belongs to the other edition alone.
    pub fn require(self, word: &str) -> Result<(), String> {
        let is_foreign = match self {
            Self::Ecss => smp2::OWN_WORDS.contains(&word),
            Self::Smp2 => {
                smp2::LACKING_WORDS.contains(&word)
                    || global_events::predefined().skip(smp2::EVENT_COUNT).any(|it| it == word)
            }
        };
        if is_foreign { Err(self.lacks(word)) } else { Ok(()) }
    }

    /// As `require`, for the event or the method that a label such as `Sat.Connect` ends in. Names
    /// in lower case are the scenario's own.
    pub fn require_label(self, label: &str) -> Result<(), String> {
        let last = label.rsplit('.').next().filter(|name| name.starts_with(char::is_uppercase));
        last.map_or(Ok(()), |name| self.require(name))
    }

    pub fn lacks(self, thing: &str) -> String {
        format!("{self} has no `{thing}`")
    }

    pub fn predefined_events(self) -> impl Iterator<Item = &'static str> {
        global_events::predefined().filter(move |event| self.require(event).is_ok())
    }

    /// Those that mark a change of the simulator's state.
    pub fn life_cycle_events(self) -> impl Iterator<Item = &'static str> {
        self.predefined_events().filter(|name| !name.contains("Time"))
    }

    /// The kinds that meet `throws` with these names. Names that the edition lacks fall away.
    pub fn exceptions(self, names: Vec<String>) -> Result<Vec<String>, String> {
        if self == Self::Ecss {
            return Ok(names);
        }
        let mut kinds: Vec<String> = Vec::new();
        for kind in names.iter().flat_map(|name| smp2::spellings_of_exception(name)) {
            if !kinds.iter().any(|known| known == kind) {
                kinds.push(kind.to_owned());
            }
        }
        if kinds.is_empty() { Err(self.lacks(&names.join(" or "))) } else { Ok(kinds) }
    }

    /// The calls that take a simulator from Building to Standby.
    pub fn set_up_calls(self) -> &'static [&'static str] {
        match self {
            // 5.3.7.c
            Self::Ecss => &["Publish", "Configure", "Connect", "Initialise"],
            // `Initialise` would run every initialisation entry point a second time (3.6.1.2.15).
            Self::Smp2 => &["Publish", "Configure", "Connect"],
        }
    }

    /// SMP2 promises working services only from a model's `Connect` on (3.2.2.4.4).
    pub fn has_services_in_building(self) -> bool {
        self == Self::Ecss
    }

    pub fn is_valid_name(self, name: &str) -> bool {
        let (signs, limit) = match self {
            // 5.2.1.a
            Self::Ecss => ("_", usize::MAX),
            // 3.2.1.1.1
            Self::Smp2 => ("_[]", 32),
        };
        name.len() <= limit
            && name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().all(|one| one.is_ascii_alphanumeric() || signs.contains(one))
    }

    /// The part that an ABI function belongs to, if a target may do without it.
    pub fn optional_part(self, function: &str) -> Option<OptionalPart> {
        match self {
            Self::Ecss => None,
            Self::Smp2 => smp2::optional_part(function),
        }
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::Ecss => "ECSS SMP",
            Self::Smp2 => "SMP2",
        })
    }
}
