//! Holds the SMP2 scenarios against the operations and exceptions of chapters 3 and 4.

use std::collections::BTreeSet;
use std::io::{Write, stderr};
use std::path::PathBuf;

use regex::Regex;

use super::edition::Edition;
use super::feature_file::{self, Steps};
use super::{FEATURES, Test, catalogue};

/// The section of each interface, and its operations in the order of their subsections. Behind an
/// operation are the exceptions that it raises.
const INTERFACES: &[(&str, &str)] = &[
    ("3.2.1.1", "GetName GetDescription"),
    ("3.2.2.1", "GetParent"),
    (
        "3.2.2.4",
        "GetState Publish:InvalidModelState Configure:InvalidModelState Connect:InvalidModelState",
    ),
    ("3.3.1.1", "GetReference GetReferences"),
    ("3.3.1.2", "GetComponent GetComponents"),
    ("3.3.2.1", "GetContainer GetContainers"),
    ("3.3.2.2", "GetComponent GetComponents"),
    ("3.3.3.1", "Notify"),
    ("3.3.3.3", "Subscribe:AlreadySubscribed:InvalidEventSink Unsubscribe:NotSubscribed"),
    (
        "3.3.4.1",
        "CreateRequest DeleteRequest
         Invoke:InvalidOperationName:InvalidParameterCount:InvalidParameterType",
    ),
    (
        "3.3.4.2",
        "GetOperationName GetParameterCount GetParameterIndex
         SetParameterValue:InvalidParameterIndex:InvalidParameterValue:InvalidAnyType
         GetParameterValue:InvalidParameterIndex
         SetReturnValue:InvalidReturnValue:VoidOperation:InvalidAnyType
         GetReturnValue:VoidOperation",
    ),
    ("3.3.5.1", "Restore:CannotRestore Store:CannotStore"),
    ("3.4.1.1", "GetOwner Execute"),
    ("3.5.1.1", "SetName:InvalidObjectName SetDescription"),
    ("3.5.1.2", "SetParent"),
    (
        "3.5.2.1",
        "AddComponent:ReferenceFull:InvalidObjectType Count Lower Upper
         RemoveComponent:NotReferenced",
    ),
    ("3.5.2.2", "AddComponent:ContainerFull:DuplicateName:InvalidObjectType Count Lower Upper"),
    ("3.5.2.3", "GetEventSink GetEventSinks"),
    ("3.5.2.4", "GetEventSource GetEventSources"),
    (
        "3.5.3.1",
        "GetFieldValue:InvalidFieldName SetFieldValue:InvalidFieldName:InvalidFieldValue
         GetArrayValue:InvalidFieldName:InvalidArraySize
         SetArrayValue:InvalidFieldName:InvalidArraySize:InvalidArrayValue",
    ),
    ("3.5.3.2", "GetEntryPoint GetEntryPoints"),
    (
        "3.6.1.2",
        "GetModels GetModel AddModel:DuplicateName GetServices GetService AddService:DuplicateName
         GetLogger GetScheduler GetTimeKeeper GetEventManager GetState Publish Configure Connect
         Initialise Run Hold Store Restore Exit Abort AddInitEntryPoint",
    ),
    ("3.6.1.3", "RegisterFactory:DuplicateUuid CreateInstance GetFactory GetFactories"),
    ("3.6.1.4", "GetSpecification GetImplementation CreateInstance DeleteInstance"),
    ("4.1.1.1", "GetLogMessageKind Log"),
    (
        "4.1.2.1",
        "GetSimulationTime GetEpochTime GetMissionTime GetZuluTime SetEpochTime SetMissionStart
         SetMissionTime",
    ),
    (
        "4.1.3.1",
        "AddImmediateEvent AddSimulationTimeEvent AddMissionTimeEvent AddEpochTimeEvent
         AddZuluTimeEvent SetEventSimulationTime:InvalidEventId SetEventMissionTime:InvalidEventId
         SetEventEpochTime:InvalidEventId SetEventZuluTime:InvalidEventId
         SetEventCycleTime:InvalidEventId SetEventCount:InvalidEventId RemoveEvent:InvalidEventId",
    ),
    ("4.1.3.2", "GetEntryPoints AddEntryPoint"),
    (
        "4.1.4.1",
        "GetEventId Subscribe:InvalidEventId:AlreadySubscribed
         Unsubscribe:InvalidEventId:NotSubscribed Emit:InvalidEventId",
    ),
    ("4.2.1.1", "ResolveAbsolute ResolveRelative"),
];

#[derive(Debug, PartialEq)]
struct Operation {
    section: String,
    name: String,
    exceptions: BTreeSet<String>,
}

fn operations() -> impl Iterator<Item = Operation> {
    INTERFACES.iter().flat_map(|(interface, operations)| {
        (1..).zip(operations.split_whitespace()).map(move |(number, operation)| {
            let mut names = operation.split(':').map(str::to_owned);
            let (section, name) = (format!("{interface}.{number}"), names.next().unwrap());
            Operation { section, name, exceptions: names.collect() }
        })
    })
}

/// In SMP2's names, whichever the scenario wrote.
fn expected_exceptions(test: &Test, throws: &Regex) -> Vec<String> {
    let kinds = throws.captures_iter(&test.gherkin).flat_map(|found| {
        Edition::Smp2.exceptions(found[1].split(" or ").map(str::to_owned).collect())
    });
    kinds.flatten().collect()
}

/// Each operation and exception that no scenario of its section checks, behind that section.
fn unchecked(tests: &[Test]) -> BTreeSet<String> {
    let throws = Regex::new(r"throws? ([A-Z]\w+(?: or [A-Z]\w+)*)").unwrap();
    let mut open = BTreeSet::new();
    for Operation { section, name, exceptions } in operations() {
        let is_own = |test: &&Test| test.standard == "smp2" && test.clauses.contains(&section);
        let own: Vec<&Test> = tests.iter().filter(is_own).collect();
        let expected = own.iter().flat_map(|test| expected_exceptions(test, &throws)).collect();
        let missing = exceptions.difference(&expected).chain(own.is_empty().then_some(&name));
        open.extend(missing.map(|name| format!("{section} {name}")));
    }
    open
}

/// The reason of an operation's section, in the clause index, holds for its exceptions too.
#[test]
fn each_operation_and_exception_has_a_scenario_or_a_reason() {
    let index = FEATURES.get_file("smp2/clauses.toml").unwrap().contents_utf8().unwrap();
    let index: toml::Table = toml::from_str(index).unwrap();
    let mut open = unchecked(&catalogue(None).unwrap());
    open.retain(|item| index["reasons"].get(item.split_once(' ').unwrap().0).is_none());
    assert!(open.is_empty(), "neither a scenario nor a reason: {open:?}");
}

#[test]
fn an_exception_counts_only_in_a_scenario_of_its_own_operation() {
    let text = "Feature: F\n@4.1.4.1.2\nScenario: S\n\
                Then Subscribe(1, \"a\") throws EntryPointAlreadySubscribed\n";
    let tests = feature_file::tests(text, "smp2", Steps::Check).unwrap();
    let open = unchecked(&tests.into_iter().map(|(_, test)| test).collect::<Vec<_>>());
    let closed: Vec<_> = unchecked(&[]).difference(&open).cloned().collect();
    assert_eq!(closed, ["4.1.4.1.2 AlreadySubscribed", "4.1.4.1.2 Subscribe"]);
}

#[test]
fn a_scenario_can_name_each_operation_and_exception() {
    for Operation { name, exceptions, .. } in operations() {
        assert!(Edition::Smp2.callees().any(|callee| callee.name() == name), "{name}");
        for kind in exceptions {
            assert!(Edition::Smp2.exceptions(vec![kind.clone()]).unwrap().contains(&kind));
        }
    }
}

/// The sections that describe an operation: each has its own paragraph on exceptions.
fn operations_in(chapters: &str, declared: &BTreeSet<&str>) -> Vec<Operation> {
    let heading = Regex::new(r"(?m)^([34](?:\.\d+)+) (.+)$").unwrap();
    let bodies = heading.split(chapters).skip(1);
    let sections = heading.captures_iter(chapters).zip(bodies);
    let described = sections.filter(|(_, body)| body.contains("Exceptions:"));
    let operation = |(heading, body): (regex::Captures, &str)| {
        let words = body.split("Remarks:").next().unwrap().split(|c: char| !c.is_alphanumeric());
        Operation {
            section: heading[1].to_owned(),
            name: heading[2].replace([' ', '*'], ""),
            exceptions: words.filter(|word| declared.contains(word)).map(str::to_owned).collect(),
        }
    };
    described.map(operation).collect()
}

#[test]
fn the_operations_and_exceptions_are_those_of_the_standard() {
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS") else {
        return stderr()
            .write_all(b"skipped: the text of SMP2 needs SMP_CONFORM_CORPUS\n")
            .unwrap();
    };
    let path = PathBuf::from(corpus).join("../standards/smp2-component-model-1.2.txt");
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path:?}: {error}"));
    let declaration = Regex::new(r"(?m)^\s*exception ([A-Z]\w+)").unwrap();
    let declared = declaration.captures_iter(&text).map(|found| found.get(1).unwrap().as_str());
    let declared: BTreeSet<&str> = declared.collect();
    let place = |heading: &str| text.rfind(heading).unwrap_or_else(|| panic!("no {heading:?}"));
    let chapters = &text[place("\n3.1 Exceptions\n")..place("\n4.2.1.2 Component Paths\n")];

    let (ours, theirs): (Vec<_>, _) = (operations().collect(), operations_in(chapters, &declared));
    ours.iter().zip(&theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs));
    assert_eq!(ours.len(), theirs.len());

    let raised = ours.into_iter().flat_map(|operation| operation.exceptions).collect();
    let spellings = Edition::Smp2.exceptions(raised).unwrap();
    assert_eq!(spellings.iter().map(String::as_str).collect::<BTreeSet<_>>(), declared);
}
