//! Steps that make a simulator and its models.

use smp_conform_abi::{SMPC_PROBE_MANAGED, SMPC_PROBE_SERVICE};
use uuid::Uuid;

use super::{Action, Form, Parts};
use crate::suite::edition::Edition;
use crate::suite::session::uuid_of_label;
use crate::target::{MEMBER_KINDS, MemberShape, PROBE_TRAITS, primitive_kind};
use crate::value::Value;

pub static FORMS: [Form; 6] = [
    Form::new("simulator in", "(?:a|another) simulator in (Building|Standby)", simulator),
    Form::new("is set up", "the simulator is set up", |_| {
        Ok(Action::new(|session| session.set_up()))
    }),
    Form::new(
        "\"",
        r#"(?:a )?((?:[a-z]+ )*?(?:model|service))s? ("[^"]+"(?:, "[^"]+")*)"#,
        components,
    ),
    Form::new(
        "factory \"",
        concat!(
            r#"a ((?:[a-z]+ )*)factory "([^"]+)"(?: with UUID "([^"]+)")?"#,
            r#"(?: for specification "([^"]+)")?"#,
        ),
        factory,
    ),
    Form::new("library \"", r#"a library "([A-Za-z0-9_]+)"( without Initialise)?"#, |parts| {
        parts.edition.require("library")?;
        let (label, is_valid) = (parts.text(1), parts.optional(2).is_none());
        Ok(Action::new(move |session| session.provide_library(&label, is_valid)))
    }),
    Form::new(
        " has ",
        concat!(
            r#""([^"]+)" has an? ([a-z ]+) "([^"]+)"(?: of (?:([A-Za-z0-9]+)|"([^"]+)"))?"#,
            "(?: holding ([0-9]+) (?:to ([0-9]+)|or more))?",
        ),
        member,
    ),
];

fn simulator(parts: &Parts) -> Result<Action, String> {
    let to_standby = parts.text(1) == "Standby";
    Ok(Action::new(move |session| {
        session.create_simulator()?;
        if to_standby { session.set_up() } else { Ok(()) }
    }))
}

fn look_up<T: Copy>(edition: Edition, table: &[(&str, T)], word: &str) -> Result<T, String> {
    edition.require(word)?;
    table.iter().find(|(known, _)| *known == word).map(|(_, value)| *value).ok_or_else(|| {
        let mut known: Vec<&str> = table.iter().map(|(known, _)| *known).collect();
        known.retain(|known| edition.require(known).is_ok());
        format!("`{word}` is none of: {}", known.join(", "))
    })
}

/// Whether the words start with `detached`, and the flags that the others stand for.
fn traits(edition: Edition, words: &str) -> Result<(bool, u32), String> {
    let detached = words.starts_with("detached ");
    let mut flags = 0;
    for word in words.split_whitespace().skip(usize::from(detached)) {
        flags |= look_up(edition, PROBE_TRAITS, word)?;
    }
    if flags & SMPC_PROBE_MANAGED != 0 && flags & SMPC_PROBE_SERVICE != 0 {
        return Err("only a model can be managed".to_owned());
    }
    Ok((detached, flags))
}

fn factory(parts: &Parts) -> Result<Action, String> {
    let ((detached, flags), label) = (traits(parts.edition, &parts.text(1))?, parts.text(2));
    let uuid = |group, label: &str| match parts.optional(group) {
        Some(text) => Uuid::try_parse(text).map_err(|_| format!("`{text}` is not a UUID")),
        None => Ok(uuid_of_label(label)),
    };
    parts.optional(4).map_or(Ok(()), |_| parts.edition.require("for specification"))?;
    let (uuid, specification) = (uuid(3, &label)?, uuid(4, &format!("{label} specification"))?);
    Ok(Action::new(move |session| {
        let factory = Value::Object(match session.edition {
            Edition::Ecss => session.create_factory(&label, uuid, flags)?,
            Edition::Smp2 => session.create_smp2_factory(&label, uuid, specification, flags)?,
        });
        if detached { Ok(()) } else { session.lean_on("RegisterFactory", &[factory]).map(drop) }
    }))
}

fn components(parts: &Parts) -> Result<Action, String> {
    let ((detached, flags), labels) = (traits(parts.edition, &parts.text(1))?, parts.text(2));
    Ok(Action::new(move |session| {
        labels.split('"').skip(1).step_by(2).try_for_each(|label| {
            if detached {
                session.create_component(label, flags).map(drop)
            } else {
                session.add_component(label, flags)
            }
        })
    }))
}

fn member(parts: &Parts) -> Result<Action, String> {
    let (owner, name) = (parts.text(1), parts.text(3));
    let kind = look_up(parts.edition, MEMBER_KINDS, &parts.text(2))?;
    let type_name = parts.optional(4).unwrap_or("None");
    parts.edition.require(&format!("PTK_{type_name}"))?;
    let primitive =
        primitive_kind(type_name).ok_or_else(|| format!("`{type_name}` is no primitive type"))?;
    let bound = |group| {
        let number = parts.optional(group).map(str::parse::<i64>).transpose();
        number.map_err(|_| format!("`{}` is too large for a bound", parts.text(group)))
    };
    let bounds = bound(6)?.zip(Some(bound(7)?.unwrap_or(-1)));
    let item_factory = parts.optional(5).map(str::to_owned);
    Ok(Action::new(move |session| {
        let item_uuid = item_factory.as_ref().map(|label| session.factory_uuid(label));
        let item_uuid = item_uuid.transpose()?.unwrap_or_default().into_bytes();
        session.give_member(&owner, &name, MemberShape { kind, primitive, bounds, item_uuid })
    }))
}
