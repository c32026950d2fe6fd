//! The toolkit's calls for the scenarios of a package. `docs/packages.md` describes them.

use super::exports::exports;
use super::members::{COLLECTIONS, Collection};
use super::stage::skip;
use crate::suite::session::{Answer, Builtin, Session, builtin_table};
use crate::suite::stop::{StepResult, Stop};
use crate::target::Parameter::Plain;
use crate::target::simple_value;
use crate::value::Value;

pub const CALLS: &[Builtin] = builtin_table! {
    LoadThePackage() |session| session.load_the_package()?;
    PackageExports(symbol as Plain: Value::Text(symbol)) |session| {
        let found = exports(&session.subject()?.package, symbol);
        Ok(Value::Bool(found.ok_or_else(|| skip("the library has no section of symbols"))?))
    };
    Registrations() |session| {
        Ok(texts(session.registered(&[])?.into_iter().map(|one| one.name).collect()))
    };
    ServiceUuids() |session| {
        let uuids = session.services()?.into_iter().map(|one| session.ask("GetUuid", &one));
        Ok(Value::List(uuids.collect::<StepResult<_>>()?))
    };
    TheFactory() |session| Ok(session.source()?);
    Advance(state as Plain: Value::Symbol(state)) |session| {
        session.advance(state)?;
        Ok(Value::Void)
    };
    Ancestors(object as Plain: object @ Value::Object(_)) |session| Ok(session.ancestors(object)?);
    SharedNames() |session| Ok(texts(session.shared_names()?));

    FillTo(holder as Plain: holder, count as Plain: Value::Integer(count))
        |session| session.fill(holder, *count)?;
    AnotherFor(holder as Plain: holder, name as Plain: Value::Text(name))
        |session| session.another_for(holder, name)?;
    NamesakeOf(item as Plain: item) |session| session.namesake(item)?;
    AddTwin(container as Plain: container, item as Plain: item)
        |session| session.add_twin(container, item)?;
    UpperLimit(holder as Plain: holder) |session| {
        let upper = session.ask_number("GetUpper", holder)?;
        Ok(Value::Integer(if upper == -1 { i64::MAX.into() } else { upper }))
    };
    StrangerFor(holder as Plain: holder) |session| session.stranger(holder)?;
    SubscribeAnySink(source as Plain: source) |session| Ok(session.subscribe_any(source)?);
    AcceptedArguments(source as Plain: source) |session| {
        Ok(Value::List(session.accepted_arguments(source)?.into_iter().map(Value::text).collect()))
    };
    UnfailAll() |session| {
        for failure in session.ask_list("GetFailures", &session.component()?)? {
            session.ask("Unfail", &failure)?;
        }
        Ok(Value::Void)
    };
    AnotherValue(typed as Plain: typed, value as Plain: value)
        |session| Ok(session.another_value(typed, value)?);
    AnotherKind(value as Plain: Value::Simple(kind, _)) |_| match *kind {
        "String8" => simple_value("Float64", &Value::Float(0.5)),
        _ => simple_value("String8", &Value::text("text")),
    };
    Copies(value as Plain: value, count as Plain: Value::Integer(count)) |_| {
        let count = usize::try_from(*count).ok().filter(|count| *count <= 100_000);
        Ok(Value::List(vec![value.clone(); count.ok_or_else(|| skip("the array is too long"))?]))
    };
    Joined(first as Plain: Value::List(first), rest as Plain: Value::List(rest))
        |_| Ok(Value::List([&first[..], rest].concat()));
    Joined(start as Plain: Value::Text(start), end as Plain: Value::Text(end))
        |_| Ok(Value::text(format!("{start}{end}")));
    FirstSimpleParameter(operation as Plain: operation) |session| {
        let parameters = session.ask_list("GetParameters", operation)?;
        for parameter in &parameters {
            session.require_simple(parameter)?;
        }
        Ok(parameters.into_iter().next().unwrap_or(Value::Null))
    };
    ParameterKinds(operation as Plain: operation) |session| {
        let kind = |one| Ok(Value::Symbol(format!("PTK_{}", session.require_simple(one)?)));
        let parameters = session.ask_list("GetParameters", operation)?;
        Ok(Value::List(parameters.iter().map(kind).collect::<StepResult<_>>()?))
    };
    OtherKinds(kinds as Plain: Value::List(kinds)) |_| {
        let (real, flag) = (Value::symbol("PTK_Float64"), Value::symbol("PTK_Bool"));
        let other = |kind| if kind == &flag { real.clone() } else { flag.clone() };
        Ok(Value::List(kinds.iter().map(other).collect()))
    };
    ForeignRequest(name as Plain: Value::Text(name), kinds as Plain: Value::List(kinds))
        |session| Ok(session.foreign_request(name, kinds)?);
    InputLike(field as Plain: field, name as Plain: Value::Text(name))
        |session| Ok(session.peer_input(field, name, true)?);
    InputUnlike(field as Plain: field, name as Plain: Value::Text(name))
        |session| Ok(session.peer_input(field, name, false)?);
    FirstItem(field as Plain: field) |session| session.first_item(field)?;
    ValueFor(parameter as Plain: parameter) |session| {
        let kind = session.require_simple(parameter)?;
        let samples = [Value::text("a"), Value::Bool(true), Value::Integer(1)];
        let sample = samples.iter().find_map(|content| simple_value(&kind, content).ok());
        match sample.filter(|_| session.is_unrestricted(parameter).unwrap_or(false)) {
            Some(sample) => Ok(sample),
            None => return Err(skip("the type may limit its values")),
        }
    };

    DeclaredUuid() |session| {
        let uuid = session.subject()?.uuid.clone();
        Ok(Value::Text(uuid.ok_or_else(|| Stop::faulty_scenario("its scope is no declared type"))?))
    };
    DeclaredAs() |session| {
        let declaration = session.subject()?.declaration.as_ref();
        Ok(declaration.map_or(Value::Null, |declaration| Value::text(&declaration.kind)))
    };
    Undeclared(kind as Plain: Value::Text(kind)) |session| Ok(texts(session.undeclared(kind)?));
    Unpublished(kind as Plain: Value::Text(kind)) |session| Ok(texts(session.unpublished(kind)?));
    Differences(kind as Plain: Value::Text(kind)) |session| Ok(texts(session.differences(kind)?));
};

fn texts(items: Vec<String>) -> Value {
    Value::List(items.into_iter().map(Value::Text).collect())
}

impl Session {
    fn ancestors(&'static self, object: &Value) -> StepResult<Value> {
        const DEEPEST: usize = 64;
        let (mut ancestors, mut parent) = (Vec::new(), self.ask("GetParent", object)?);
        while parent.is_handle() && ancestors.len() < DEEPEST {
            let next = self.ask("GetParent", &parent)?;
            ancestors.push(std::mem::replace(&mut parent, next));
        }
        Ok(Value::List(ancestors))
    }

    /// The first field of a structure, item of an array, or value of a simple array.
    fn first_item(&'static self, field: &Value) -> StepResult<Answer> {
        if self.offers(field, "IStructureField")? {
            let first = self.ask_list("GetFields", field)?.into_iter().next();
            return first.map(Ok).ok_or_else(|| skip("the structure is empty"));
        }
        if self.ask_number("GetSize", field)? == 0 {
            return Err(skip("the array is empty"));
        }
        let method = if self.offers(field, "ISimpleArrayField")? { "GetValue" } else { "GetItem" };
        self.call(method, &[field.clone(), Value::Integer(0)])
    }

    /// The names that two resolvable children of the component share. Operations may be
    /// overloaded, and a property may have the name of its field.
    fn shared_names(&'static self) -> StepResult<Vec<String>> {
        let (component, mut children) = (self.component()?, Vec::new());
        let exempt = ["Container", "Reference", "Operation", "Property"];
        for collection in COLLECTIONS.iter().filter(|one| !exempt.contains(&one.kind)) {
            children.extend(self.members(&component, collection)?);
        }
        for (_, container) in self.members(&component, Collection::of("Container")?)? {
            children.extend(self.named_items("GetComponents", &container)?);
        }
        children.sort_by(|left, right| left.0.cmp(&right.0));
        // One object may be in two collections, as a failure that is also a field.
        let clashes =
            children.windows(2).filter(|pair| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1);
        Ok(clashes.map(|pair| pair[0].0.clone()).collect())
    }

    /// A request spreads a parameter of another type over several values, in a way left open.
    fn require_simple(&'static self, parameter: &Value) -> StepResult<String> {
        let kind = self.ask_literal("GetTypeKind", &self.ask("GetType", parameter)?)?;
        if kind == "None" { Err(skip("a parameter is not of a simple type")) } else { Ok(kind) }
    }

    /// Whether the type is a primitive one, with no range, literals or length.
    fn is_unrestricted(&'static self, typed: &Value) -> StepResult<bool> {
        let mut ty = self.ask("GetType", typed)?;
        if ty.is_handle() && self.offers(&ty, "IArrayType")? {
            ty = self.ask("GetItemType", &ty)?;
        }
        if !ty.is_handle() {
            return Ok(true);
        }
        let kind = self.ask("GetTypeKind", &ty)?;
        Ok(kind == Value::symbol("PTK_None") || self.ask("GetPrimitiveType", &kind)? == ty)
    }

    /// A value that differs from `value`, or `value` itself if the type allows none that we know.
    fn another_value(&'static self, typed: &Value, value: &Value) -> StepResult<Value> {
        let Value::Simple(kind, content) = value else { return Ok(value.clone()) };
        let neighbours = match &**content {
            _ if *kind == "String8" => Vec::new(),
            Value::Bool(flag) => vec![Value::Bool(!flag)],
            Value::Text(text) => vec![Value::text(if text == "a" { "b" } else { "a" })],
            Value::Float(number) => [number + 1.0, number - 1.0, 1.0].map(Value::Float).into(),
            Value::Integer(number) | Value::Time(number) => {
                vec![Value::Integer(number + 1), Value::Integer(number - 1)]
            }
            _ => Vec::new(),
        };
        let others = neighbours.iter().filter_map(|content| simple_value(kind, content).ok());
        for other in others.filter(|other| !self.is_same(other, value)) {
            if self.is_unrestricted(typed)? || self.holds_on_trial(typed, &other)? {
                return Ok(other);
            }
        }
        Ok(value.clone())
    }

    /// Whether a simple field takes the value. It gets its own back.
    fn holds_on_trial(&'static self, field: &Value, value: &Value) -> StepResult<bool> {
        if !self.offers(field, "ISimpleField")? {
            return Ok(false);
        }
        let own = self.ask("GetValue", field)?;
        let is_taken = self.call("SetValue", &[field.clone(), value.clone()])?.is_ok()
            && self.is_same(value, &self.ask("GetValue", field)?);
        let _ = self.call("SetValue", &[field.clone(), own])?;
        Ok(is_taken)
    }
}
