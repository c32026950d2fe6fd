//! Wrong calls of the ECOA table get an exception, and harm nothing.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, CString, c_char, c_void};
use std::path::Path;
use std::ptr::{null, null_mut};

use super::{event_link, workspace};
use crate::harness::*;

macro_rules! ecoa {
    ($function:ident($($argument:expr),*)) => {{
        let function = table(target().ecoa).$function.unwrap();
        // SAFETY: tests pass valid pointers, or null.
        outcome(unsafe { function($($argument),*) })
    }};
}

type OnWake<'a> = &'a dyn Fn(*mut SmpcEcoaApplication, *mut SmpcEcoaVisit);

struct Client<'a> {
    application: Cell<*mut SmpcEcoaApplication>,
    on_wake: OnWake<'a>,
}

unsafe extern "C" fn visit(
    context: *mut c_void,
    visit: *mut SmpcEcoaVisit,
    _: *const c_char,
    entry: *const SmpcEcoaMessage,
) {
    // SAFETY: the context is a `Client` that outlives its application, and the entry is lent.
    let (client, name) = unsafe { (&*context.cast::<Client>(), CStr::from_ptr((*entry).name)) };
    if name == c"Wake" {
        (client.on_wake)(client.application.get(), visit);
    }
}

impl Client<'_> {
    fn start(&self, root: &Path) -> Result<*mut SmpcEcoaApplication, String> {
        let root = CString::new(root.to_str().unwrap()).unwrap();
        let (context, place) =
            (std::ptr::from_ref(self).cast_mut().cast(), self.application.as_ptr());
        ecoa!(start(c"any".as_ptr(), root.as_ptr(), Some(visit), context, place))?;
        Ok(self.application.get())
    }
}

/// Starts an application, and gives it to `test`.
fn with_probe(on_wake: OnWake, test: impl FnOnce(*mut SmpcEcoaApplication)) {
    let probe = "<eventReceived name='wake'/><dataRead name='level' type='uint8'/>\
        <eventSent name='out'><parameter name='n' type='uint8'/></eventSent>";
    let root = workspace(
        &[("probe", "STANDARD", probe), ("driver", "EXTERNAL", "<eventSent name='wake_probe'/>")],
        &event_link("driver", "wake", "probe").replacen("'wake'", "'wake_probe'", 1),
    );
    let client = Client { application: Cell::new(null_mut()), on_wake };
    let application = client.start(root.path()).unwrap();
    test(application);
    ecoa!(stop(application)).unwrap();
    assert_throws(ecoa!(stop(application)), "InvalidArgument");
}

fn call(
    visit: *mut SmpcEcoaVisit,
    [name, subject]: [&CStr; 2],
    [field, value]: [&CStr; 2],
) -> Result<(), String> {
    let field = SmpcEcoaField { name: field.as_ptr(), value: value.as_ptr() };
    let (name, subject) = (name.as_ptr(), subject.as_ptr());
    let message = SmpcEcoaMessage { name, subject, fields: &field, count: 1 };
    ecoa!(call(visit, &message, &mut SmpcEcoaMessage::default()))
}

const SEND: [&CStr; 2] = [c"Event_Send", c"out"];

#[test]
fn bad_calls_during_a_visit_are_refused() {
    let (results, ended) = (RefCell::new(Vec::new()), Cell::new(null_mut()));
    let on_wake = |application, visit| {
        ended.set(visit);
        let no_fields = SmpcEcoaMessage { count: 2, ..Default::default() };
        results.replace(vec![
            call(visit, SEND, [c"n", c"256"]),
            call(visit, SEND, [c"n", c"[1]"]),
            call(visit, SEND, [c"m", c"1"]),
            call(visit, [c"Answer", c"out"], [c"n", c"1"]),
            call(visit, [c"Get_Read_Access", c"level"], [c"handle", c"16"]),
            call(visit, [c"Poke", c"level"], [c"data", c"1"]),
            ecoa!(call(visit, null(), &mut SmpcEcoaMessage::default())),
            ecoa!(call(visit, &no_fields, &mut SmpcEcoaMessage::default())),
            ecoa!(advance(application, 0)),
            ecoa!(wake(application, c"probe".as_ptr())),
            ecoa!(stop(application)),
            call(visit, [c"Fly", c""], [c"n", c"1"]),
            call(visit, SEND, [c"n", c"255"]),
        ]);
    };
    with_probe(&on_wake, |application| {
        ecoa!(wake(application, c"probe".as_ptr())).unwrap();
        assert_throws(call(ended.get(), SEND, [c"n", c"1"]), "InvalidArgument");
    });
    let mut expected = vec![Err("InvalidArgument".into()); 11];
    expected.extend([Err("Unsupported".into()), Ok(())]);
    assert_eq!(results.take(), expected);
}

#[test]
fn bad_calls_between_visits_are_refused() {
    with_probe(&|_, _| {}, |application| {
        assert_throws(ecoa!(wake(application, c"nobody".as_ptr())), "InvalidArgument");
        assert_throws(ecoa!(wake(application, null())), "InvalidArgument");
        assert_throws(ecoa!(send_external(application, &Default::default())), "InvalidArgument");
        assert_throws(ecoa!(read_log(application, null_mut())), "InvalidArgument");
        ecoa!(advance(application, 7)).unwrap();
        assert_throws(ecoa!(advance(application, u64::MAX)), "TimeOverflow");
        assert_throws(ecoa!(advance(application, u64::MAX / 2)), "TimeOverflow");
        let mut now = 0;
        ecoa!(now(application, &mut now)).unwrap();
        assert_eq!(now, 7);
    });
}

#[test]
fn a_broken_workspace_does_not_start() {
    let client = Client { application: Cell::new(null_mut()), on_wake: &|_, _| {} };
    let root = workspace(&[("one", "STANDARD", "")], &event_link("one", "missing", "one"));
    assert_throws(client.start(root.path()), "InvalidFile");
    assert_throws(client.start(&root.path().join("absent")), "InvalidFile");
}
