//! Components written in Rust.

use std::io::{Write, stderr};
use std::path::Path;
use std::time::Duration;

use smp_reference::ecoa::Value::{Integer, Real};
use smp_reference::ecoa::{Command, Entry, Error, TimeSource};

use super::{event_link, run, workspace};

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn a_periodic_client_asks_a_server() {
    let signature = "<parameter name='n' type='int32'/><out name='square' type='int32'/>";
    let client = format!(
        "<eventReceived name='tick'/>\
        <requestSent name='ask' isSynchronous='true'>{signature}</requestSent>"
    );
    let server =
        format!("<requestReceived name='ask' immediate='true'>{signature}</requestReceived>");
    let root = workspace(
        &[
            (
                "clock",
                "PERIODIC_TRIGGER_MANAGER",
                "<eventSent name='tick' period='400' delay='5'/>",
            ),
            ("client", "STANDARD", &client),
            ("server", "STANDARD", &server),
        ],
        &(event_link("clock", "tick", "client")
            + "<requestLink><client instance='client' operation='ask'/>\
            <server instance='server' operation='ask'/></requestLink>"),
    );
    let squares = run(root.path(), SECOND, |container, entry| match entry {
        Entry::Event { .. } => {
            let now = container.time(TimeSource::Local).unwrap().as_millis().cast_signed();
            container.request_sync("ask", &[Integer(now)]).unwrap().1.pop()
        }
        Entry::Request { inputs: [Integer(n)], outputs: Some(outputs), .. } => {
            outputs[0] = Integer(n * n);
            None
        }
        _ => None,
    });
    assert_eq!(squares.unwrap(), [5 * 5, 405 * 405, 805 * 805].map(Integer));
}

#[test]
fn a_dynamic_trigger_manager_delays_events_until_it_is_reset() {
    let (delay, tag) =
        ("<parameter name='delay' type='int64'/>", "<parameter name='tag' type='uint8'/>");
    let operations = |inward, outward| {
        format!(
            "<{inward} name='set'>{delay}{tag}</{inward}><{inward} name='reset'/>\
            <{outward} name='due'>{tag}</{outward}>"
        )
    };
    let root = workspace(
        &[
            ("timer", "DYNAMIC_TRIGGER_MANAGER", &operations("eventReceived", "eventSent")),
            ("user", "STANDARD", &operations("eventSent", "eventReceived")),
        ],
        &[("user", "set", "timer"), ("user", "reset", "timer"), ("timer", "due", "user")]
            .map(|(from, operation, to)| event_link(from, operation, to))
            .concat(),
    );
    let events = run(root.path(), SECOND, |container, entry| match entry {
        Entry::LifeCycle(Command::Start) => {
            for (delay, tag) in [(30, 3), (10, 1), (20, 2)] {
                container.send("set", &[Integer(delay), Integer(tag)]).unwrap();
            }
            None
        }
        Entry::Event { inputs: &[Integer(tag)], .. } => {
            if tag == 2 {
                container.send("reset", &[]).unwrap();
            }
            Some((tag, container.time(TimeSource::Local).unwrap().as_nanos()))
        }
        _ => None,
    });
    assert_eq!(events.unwrap(), [(1, 10), (2, 20)]);
}

#[test]
fn what_a_compiler_would_refuse_is_misuse() {
    let event = "<eventSent name='out'><parameter name='n' type='uint8'/></eventSent>";
    let root = workspace(&[("one", "STANDARD", event)], "");
    let errors = run(root.path(), SECOND, |container, entry| {
        matches!(entry, Entry::LifeCycle(Command::Start)).then(|| {
            [
                container.send("other", &[]),
                container.send("out", &[]),
                container.send("out", &[Integer(256)]),
                container.send("out", &[Real(1.0)]),
                container.get_read_access("out").map(drop),
                container.time(TimeSource::Utc).map(drop),
                container.command_component("one", Command::Stop).map(drop),
                container.start_external_task().map(drop),
            ]
        })
    });
    let expected = [
        "`one` has no operation `other`",
        "0 values for 1 parameters",
        "`n` cannot hold 256",
        "`n` cannot hold 1",
        "`out` is not data that it reads",
        "the implementation of `one` lacks `needsUTCTime`",
        "`one` is not a supervisor",
        "`one` is not an external component",
    ];
    assert_eq!(errors.unwrap(), [expected.map(|message| Err(Error::Misuse(message.into())))]);
}

#[test]
fn the_published_projects_deploy() {
    let Some(corpus) = std::env::var_os("SMP_CONFORM_CORPUS") else {
        return stderr().write_all(b"skipped: SMP_CONFORM_CORPUS is not set\n").unwrap();
    };
    for (project, coded_instances) in [("ImageChain", 3), ("Philosopher", 6)] {
        let root = Path::new(&corpus).join("ecoa/as7/examples").join(project);
        let entries = run(&root, SECOND, |_, entry| Some(format!("{entry:?}"))).unwrap();
        let count = |entry: &str| entries.iter().filter(|it| *it == entry).count();
        assert_eq!(count("LifeCycle(Init)"), coded_instances, "{project}");
        assert_eq!(count("LifeCycle(Start)"), coded_instances, "{project}");
    }
}
