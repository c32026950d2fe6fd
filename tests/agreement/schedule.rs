//! A schedule, and a second one whose task it executes.

use crate::Files;
use crate::draw::{Draw, document};
use crate::values::{PARAMETERS, Role, Values};

const SYNTAX: &str = "SEK_InvalidSyntax";
const NO_INPUT: &str = "SEK_ActivityInputFieldDoesNotExist";
const NO_PROPERTY: &str = "SEK_ActivityPropertyDoesNotExist";
const NO_TASK: &str = "SEK_TaskDoesNotExist";

fn activity(draw: &Draw, kind: &str, attributes: &str, content: &str) -> String {
    let id = draw.serial();
    format!(
        "<Activity xsi:type='Schedule:{kind}' Id='a{id}' Name='a{id}' {attributes}>{content}</Activity>"
    )
}

fn task_link(href: &str) -> String {
    format!("<Task xlink:title='{}' xlink:href='{href}'/>", href.rsplit('#').next().unwrap())
}

/// One activity of each kind but `ExecuteTask`. `place` gives an instance's path with its `/`.
fn activities(values: &Values, place: &dyn Fn() -> String) -> String {
    let draw = values.draw;
    let path = |element: &str, member: &str, kind| {
        let member = draw.vary(
            &format!("{}{member}", place()),
            &[
                (kind, &format!("{element}: an unknown member"), &format!("{}absent", place())),
                (kind, &format!("{element}: an unknown instance"), &format!("absent/{member}")),
                (kind, &format!("{element}: another kind of member"), &format!("{}alarm", place())),
                (
                    "SEK_TemplateArgumentDoesNotExist",
                    "activity: an unknown placeholder",
                    "{absent}",
                ),
            ],
        );
        format!("<{element}>{member}</{element}>")
    };
    let ty = values.any_type();
    let input = draw.vary(
        &format!("in{}Own", ty.name),
        &[
            (NO_INPUT, "transfer: unlike types", "inPairOwn"),
            (NO_INPUT, "transfer: no input", &format!("held{}", ty.name)),
        ],
    );
    let transfer =
        path("OutputFieldPath", &format!("out{}", ty.name), "SEK_ActivityOutputFieldDoesNotExist")
            + &path("InputFieldPath", &input, NO_INPUT);
    let (ty, role) = (
        values.any_type(),
        Role { name: "set property", mismatch: NO_PROPERTY, syntax: Some(SYNTAX) },
    );
    let property = path("PropertyPath", &format!("wanted{}", ty.name), NO_PROPERTY)
        + &format!("<Value {}/>", values.simple(ty, role));
    let read_only = format!(
        "<PropertyPath>{}serial</PropertyPath><Value xsi:type='Types:Int32Value' Value='1'/>",
        place()
    );
    let property = draw.vary(&property, &[(NO_PROPERTY, "set property: read-only", &read_only)]);
    let role = Role {
        name: "call operation",
        mismatch: "SEK_ActivityOperationParameterTypeMismatch",
        ..role
    };
    let (name, parameters) = values.call(
        role,
        "SEK_ActivityOperationParameterCountMismatch",
        "SEK_ActivityOperationTypeMismatch",
    );
    let all = [
        ("Trigger", path("EntryPoint", "step", "SEK_ActivityEntryPointDoesNotExist")),
        ("Transfer", transfer),
        ("SetProperty", property),
        (
            "CallOperation",
            path("OperationPath", &name, "SEK_ActivityOperationDoesNotExist") + &parameters,
        ),
        (
            "EmitGlobalEvent",
            draw.vary(
                "<EventName>Done</EventName>",
                &[
                    (SYNTAX, "emit: no event", ""),
                    ("SEK_InvalidName", "emit: an empty name", "<EventName/>"),
                ],
            ),
        ),
    ];
    draw.shuffled(all.map(|(kind, content)| activity(draw, kind, "", &content)).to_vec()).concat()
}

fn event(draw: &Draw, (kind, time): (&str, &str)) -> String {
    let cycle = draw.vary(
        draw.word(&[
            "",
            "CycleTime='PT1S' RepeatCount='-1'",
            "CycleTime='PT2S'",
            "CycleTime='PT0.5S' RepeatCount='3'",
        ]),
        &[("SEK_InvalidEventCycleTime", &format!("{kind}: repeats at once"), "RepeatCount='2'")],
    );
    let task = task_link(&draw.vary(
        "#Main",
        &[
            (NO_TASK, "event: an unknown task", "#absent"),
            (NO_TASK, "event: a task elsewhere", "library.smpsed#Shared"),
        ],
    ));
    let past = time.replace("='PT", "='-PT").replace("PT0S", "PT1S").replace("2030", "2029");
    let time = if past == time {
        past
    } else {
        draw.vary(time, &[(SYNTAX, &format!("{kind}: in the past"), &past)])
    };
    let id = draw.serial();
    format!(
        "<Event xsi:type='Schedule:{kind}' Id='e{id}' Name='e{id}' {time} {cycle}>{task}</Event>"
    )
}

fn parameters(draw: &Draw) -> String {
    let extra = draw.vary(
        "",
        &[
            (
                "SEK_UnknownTemplateArgumentType",
                "schedule: a parameter of an unknown type",
                "<Parameter xsi:type='Assembly:FloatArgument' Name='extra'/>",
            ),
            (
                "SEK_DuplicatedName",
                "schedule: a parameter twice",
                "<Parameter xsi:type='Assembly:Int32Argument' Name='zero' Value='0'/>",
            ),
        ],
    );
    format!(
        "<Parameter xsi:type='Assembly:StringArgument' Name='root' Value='Top'/>{PARAMETERS}{extra}"
    )
}

/// `paths` start at the instance `Top`.
pub fn generate(values: &Values, paths: &[String], files: &mut Files) {
    let draw = values.draw;
    let place = || format!("{}{}/", draw.word(&["", "/Top/", "/{root}/"]), draw.word(paths));
    let argument = |kind: &str, name: &str| {
        format!("<Argument xsi:type='Assembly:{kind}Argument' Name='{name}' Value='0'/>")
    };
    let arguments = draw.vary(
        &argument("Int32", "zero"),
        &[
            (
                "SEK_ActivityTemplateArgDoesNotExist",
                "execute: an unknown argument",
                &argument("Int32", "absent"),
            ),
            (
                "SEK_ActivityUnknownTemplateArgType",
                "execute: an argument of an unknown type",
                &argument("Float", "zero"),
            ),
        ],
    );
    let root = draw.misspelt(
        &format!("/Top/{}", draw.word(paths)),
        "SEK_ActivityCannotResolveRootPath",
        "execute: an unknown root",
    );
    let local = draw.vary(
        "#Local",
        &[(NO_TASK, "execute: an unknown task", "#absent"), (SYNTAX, "execute: itself", "#Main")],
    );
    let extra = |name: &str| format!("<Task Id='Extra' Name='{name}'/>");
    let tasks = format!(
        "<Task Id='Main' Name='Main'>{}{}</Task><Task Id='Local' Name='Local'>{}</Task>{}",
        activity(draw, "ExecuteTask", "", &task_link(&local)),
        activity(
            draw,
            "ExecuteTask",
            &format!("Root='{root}'"),
            &(task_link("library.smpsed#Shared") + &arguments)
        ),
        activities(values, &place),
        draw.vary(
            "",
            &[
                ("SEK_DuplicatedName", "a task twice", &extra("Local")),
                ("SEK_InvalidName", "a task with a bad name", &extra("9th")),
            ]
        ),
    );
    let times = draw.shuffled(vec![
        ("MissionEvent", "MissionTime='PT1S'"),
        ("EpochEvent", "EpochTime='2030-01-01T00:00:05Z'"),
        ("ZuluEvent", "ZuluTime='2200-01-01T00:00:00Z'"),
        ("GlobalEventTriggeredEvent", "StartEvent='Go' StopEvent='Done' Delay='PT1S'"),
    ]);
    let times = [("SimulationEvent", "SimulationTime='PT0S'")].into_iter().chain(times).take(3);
    let events: String = times.map(|time| event(draw, time)).collect();
    let origins = "<EpochTime>2030-01-01T00:00:00Z</EpochTime><MissionStart>2030-01-01T00:00:00Z</MissionStart>";
    let main = parameters(draw) + origins + &tasks + &events;
    files.push(("main.smpsed".to_owned(), document("Schedule", "main", 2019, &main)));
    let library = format!(
        "{}<Task Id='Shared' Name='Shared'>{}</Task>",
        parameters(draw),
        activities(values, &String::new)
    );
    files.push(("library.smpsed".to_owned(), document("Schedule", "library", 2019, &library)));
}
