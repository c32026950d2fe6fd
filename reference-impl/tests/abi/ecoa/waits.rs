//! Waits and loops end, one way or another.

use std::sync::mpsc::channel;
use std::time::Duration;

use parking_lot::Mutex;
use smp_reference::ecoa::{Command, Entry, Error, Status, TimeSource};
use tempfile::TempDir;

use super::{event_link, run, workspace};
use crate::harness::PATIENCE;

/// `client` sends itself `go`, and can then ask `server`. `clock` ticks in the background.
fn client_and_server(timeout: u32, server_kind: &str, clock_operations: &str) -> TempDir {
    let client = format!(
        "<eventSent name='out'/><eventReceived name='go'/>\
        <requestSent name='ask' isSynchronous='true' timeout='{timeout}'/>"
    );
    workspace(
        &[
            ("client", "STANDARD", &client),
            ("server", server_kind, "<requestReceived name='ask'/>"),
            ("clock", "PERIODIC_TRIGGER_MANAGER", clock_operations),
        ],
        "<eventLink><sender instance='client' operation='out'/>\
        <receiver instance='client' operation='go'/></eventLink>\
        <requestLink><client instance='client' operation='ask'/>\
        <server instance='server' operation='ask'/></requestLink>",
    )
}

/// The status of the client's request, and the time at which it returned.
fn ask(
    root: &TempDir,
    server: impl Fn(&smp_reference::ecoa::Container, Entry) + Send + Sync + 'static,
) -> Result<(Status, Duration), Error> {
    let results = run(root.path(), Duration::ZERO, move |container, entry| {
        match entry {
            _ if container.instance_name() == "server" => server(container, entry),
            Entry::LifeCycle(Command::Start) => container.send("out", &[]).unwrap(),
            Entry::Event { .. } => {
                let now = || container.time(TimeSource::Local).unwrap();
                return Some(container.request_sync("ask", &[]).map(|(status, _)| (status, now())));
            }
            _ => {}
        }
        None
    });
    results.unwrap().remove(0)
}

const TICK: &str = "<eventSent name='tick' period='1'/>";

#[test]
fn a_request_that_nothing_can_answer_is_an_error() {
    for clock in ["", TICK] {
        let result = ask(&client_and_server(0, "STANDARD", clock), |_, _| {});
        assert!(matches!(result, Err(Error::Endless(_))), "{result:?}");
    }
}

#[test]
fn a_timeout_is_reached_however_much_happens_first() {
    let result = ask(&client_and_server(120_000, "STANDARD", TICK), |_, _| {});
    assert_eq!(result, Ok((Status::NoResponse, Duration::from_secs(120))));
}

#[test]
fn an_external_thread_can_answer_a_blocked_client() {
    let (send, requests) = channel();
    let requests = Mutex::new(requests);
    let result = ask(&client_and_server(0, "EXTERNAL", ""), move |container, entry| match entry {
        Entry::LifeCycle(Command::Start) => _ = container.start_external_task().unwrap(),
        Entry::Request { id, .. } => send.send(id).unwrap(),
        Entry::ExternalRoutine => {
            let id = requests.lock().recv_timeout(PATIENCE).unwrap();
            container.respond("ask", id, &[]).unwrap();
        }
        _ => {}
    });
    assert_eq!(result, Ok((Status::Ok, Duration::ZERO)));
}

#[test]
fn events_that_cause_each_other_for_ever_are_an_error() {
    let root = workspace(
        &[
            ("left", "STANDARD", "<eventSent name='ping'/><eventReceived name='pong'/>"),
            ("right", "STANDARD", "<eventSent name='pong'/><eventReceived name='ping'/>"),
        ],
        &(event_link("left", "ping", "right") + &event_link("right", "pong", "left")),
    );
    let result = run(root.path(), Duration::ZERO, |container, _| {
        container.send(if container.instance_name() == "left" { "ping" } else { "pong" }, &[]).err()
    });
    assert!(matches!(result, Err(Error::Endless(_))), "{result:?}");
}
