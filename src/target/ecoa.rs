//! An ECOA platform: one running probe model, and the visits of its probes.

use std::ffi::{CStr, CString, c_char, c_void};
use std::fmt;
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicPtr, Ordering};

use smp_conform_abi::*;

use super::CallWatcher;
use super::load::{Target, read_sized, read_text};

/// A longer value or log is cut.
const TEXT_LIMIT: usize = 1 << 24;
const FIELD_LIMIT: usize = 1024;

/// An entry point, a container call or its reply.
#[derive(Debug, Clone, Default)]
pub struct Message {
    pub name: String,
    pub subject: String,
    pub fields: Vec<(String, String)>,
}

/// Why a function of the ECOA table gave no result. Each has the adapter's message, if any.
#[derive(Debug, Clone)]
pub enum PlatformFault {
    Unsupported(String),
    UnknownModel,
    VisitEnded,
    ApplicationEnded(String),
    Other(String),
}

impl fmt::Display for PlatformFault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unsupported(cause) if cause.is_empty() => out.write_str("it is unsupported"),
            Self::Unsupported(cause) => write!(out, "it is unsupported ({cause})"),
            Self::UnknownModel => out.write_str("the adapter does not know the model"),
            Self::VisitEnded => out.write_str("the probe's thread has ended"),
            Self::ApplicationEnded(how) => write!(out, "the application ended ({how})"),
            Self::Other(cause) => write!(out, "the adapter gives {cause}"),
        }
    }
}

type Answer<T = ()> = Result<T, PlatformFault>;
type Visitor = Box<dyn Fn(&Visit, &str, Message) + Send + Sync>;

pub struct Platform {
    target: &'static Target,
    watcher: &'static dyn CallWatcher,
    /// Null unless a model runs. The target writes it, perhaps after the first visits.
    application: AtomicPtr<SmpcEcoaApplication>,
}

/// A probe inside an entry point. It is not `Send`, and is only lent, as the ABI requires.
pub struct Visit {
    platform: &'static Platform,
    handle: *mut SmpcEcoaVisit,
}

impl Platform {
    pub fn new(target: &'static Target, watcher: &'static dyn CallWatcher) -> Self {
        Self { target, watcher, application: AtomicPtr::default() }
    }

    pub fn has_virtual_clock(&self) -> bool {
        self.target.ecoa.advance.is_some() && self.target.ecoa.now.is_some()
    }

    pub fn is_running(&self) -> bool {
        !self.application().is_null()
    }

    fn application(&self) -> *mut SmpcEcoaApplication {
        self.application.load(Ordering::SeqCst)
    }

    /// `invoke` reads what the function gave too, so that a crash there is charged to the call.
    fn watched<Function, T>(
        &self,
        name: &'static str,
        function: Option<Function>,
        invoke: impl FnOnce(Function) -> Answer<T>,
    ) -> Answer<T> {
        let function = function.ok_or_else(|| lacking(name))?;
        self.watcher.entering(name);
        let answer = invoke(function);
        self.watcher.left();
        answer
    }

    fn running(&self) -> Answer<*mut SmpcEcoaApplication> {
        let application = self.application();
        let none = || PlatformFault::Other("no application".to_owned());
        if application.is_null() { Err(none()) } else { Ok(application) }
    }

    pub fn start(
        &'static self,
        model: &str,
        workspace: &str,
        visitor: impl Fn(&Visit, &str, Message) + Send + Sync + 'static,
    ) -> Answer {
        let (model, workspace) = (c_text(model), c_text(workspace));
        // Never freed: a faulty target may visit until the process ends.
        let context: *mut (&Self, Visitor) = Box::into_raw(Box::new((self, Box::new(visitor))));
        let result = self.application.as_ptr();
        // SAFETY: the texts outlive the call, and the context and the result the process.
        let started = self.watched("ecoa.start", self.target.ecoa.start, |start| unsafe {
            check(start(model.as_ptr(), workspace.as_ptr(), Some(visited), context.cast(), result))
        });
        if started.is_err() {
            self.application.store(null_mut(), Ordering::SeqCst);
        }
        started.and_then(|()| self.running().map(drop))
    }

    pub fn stop(&self) -> Answer {
        let application = self.running()?;
        self.application.store(null_mut(), Ordering::SeqCst);
        // SAFETY: the application came from `start`, and is not used again.
        self.watched("ecoa.stop", self.target.ecoa.stop, |stop| unsafe { check(stop(application)) })
    }

    pub fn wake(&self, probe: &str) -> Answer {
        let (application, probe) = (self.running()?, c_text(probe));
        // SAFETY: the application runs, and the text outlives the call.
        self.watched("ecoa.wake", self.target.ecoa.wake, |wake| unsafe {
            check(wake(application, probe.as_ptr()))
        })
    }

    pub fn send_external(&self, event: &Message) -> Answer {
        let application = self.running()?;
        self.watched("ecoa.send_external", self.target.ecoa.send_external, |send| {
            // SAFETY: the application runs, and the message outlives the call.
            event.lend(|event| unsafe { check(send(application, event)) })
        })
    }

    pub fn read_log(&self) -> Answer<String> {
        let (application, mut text) = (self.running()?, null());
        // SAFETY: the application runs, and the text lasts until this thread's next call.
        self.watched("ecoa.read_log", self.target.ecoa.read_log, |read| unsafe {
            check(read(application, &mut text)).map(|()| long_text(text))
        })
    }

    pub fn advance(&self, nanoseconds: u64) -> Answer {
        let application = self.running()?;
        // SAFETY: the application runs.
        self.watched("ecoa.advance", self.target.ecoa.advance, |advance| unsafe {
            check(advance(application, nanoseconds))
        })
    }

    /// The virtual time, which is zero for as long as `start` has given no application.
    pub fn now(&self) -> Answer<u64> {
        let (Ok(application), mut time) = (self.running(), 0) else { return Ok(0) };
        // SAFETY: the application runs, and the result outlives the call.
        self.watched("ecoa.now", self.target.ecoa.now, |now| unsafe {
            check(now(application, &mut time)).map(|()| time)
        })
    }
}

impl Visit {
    /// `name` is the call's, for the report of a crash or a hang.
    pub fn call(&self, name: &'static str, call: &Message) -> Answer<Message> {
        self.platform.watched(name, self.platform.target.ecoa.call, |_| self.call_unwatched(call))
    }

    /// For a call in the background, which must not hide the one that the test is making.
    pub fn call_unwatched(&self, call: &Message) -> Answer<Message> {
        let function = self.platform.target.ecoa.call.ok_or_else(|| lacking("ecoa.call"))?;
        let mut reply = SmpcEcoaMessage::default();
        // SAFETY: the visit is in progress on this thread, and the reply lasts until its next call.
        call.lend(|call| unsafe {
            check(function(self.handle, call, &mut reply)).map(|()| Message::read(&reply))
        })
    }
}

unsafe extern "C" fn visited(
    context: *mut c_void,
    handle: *mut SmpcEcoaVisit,
    probe: *const c_char,
    entry: *const SmpcEcoaMessage,
) {
    // SAFETY: the context is the one that `start` leaked, and the rest is valid during the visit.
    let ((platform, visitor), probe, entry) = unsafe {
        let entry = entry.as_ref().map(|entry| Message::read(entry));
        (&*context.cast::<(&'static Platform, Visitor)>(), read_text(probe), entry)
    };
    visitor(&Visit { platform, handle }, &probe.unwrap_or_default(), entry.unwrap_or_default());
}

impl Message {
    fn lend<T>(&self, borrower: impl FnOnce(&SmpcEcoaMessage) -> T) -> T {
        let (name, subject) = (c_text(&self.name), c_text(&self.subject));
        let texts: Vec<_> =
            self.fields.iter().map(|(name, value)| (c_text(name), c_text(value))).collect();
        let fields: Vec<_> = texts
            .iter()
            .map(|(name, value)| SmpcEcoaField { name: name.as_ptr(), value: value.as_ptr() })
            .collect();
        borrower(&SmpcEcoaMessage {
            name: name.as_ptr(),
            subject: subject.as_ptr(),
            fields: fields.as_ptr(),
            count: fields.len(),
        })
    }

    /// # Safety
    /// The message has `count` fields or none, and each text is null or NUL-terminated.
    unsafe fn read(message: &SmpcEcoaMessage) -> Self {
        let count = if message.fields.is_null() { 0 } else { message.count.min(FIELD_LIMIT) };
        // SAFETY: the caller's promise.
        unsafe {
            let fields = (0..count).map(|index| message.fields.add(index).read());
            let short = |text| read_text(text).unwrap_or_default();
            Self {
                name: short(message.name),
                subject: short(message.subject),
                fields: fields.map(|field| (short(field.name), long_text(field.value))).collect(),
            }
        }
    }
}

fn lacking(function: &str) -> PlatformFault {
    PlatformFault::Unsupported(format!("the target lacks {function}"))
}

/// C would not read past a NUL either.
fn c_text(text: &str) -> CString {
    CString::new(text.split('\0').next().unwrap_or_default()).unwrap_or_default()
}

/// # Safety
/// `text` is null or NUL-terminated.
unsafe fn long_text(text: *const c_char) -> String {
    // SAFETY: the caller's promise.
    let bytes = if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() };
    String::from_utf8_lossy(&bytes[..bytes.len().min(TEXT_LIMIT)]).into_owned()
}

/// # Safety
/// `status` is null, or points to an exception whose strings are null or NUL-terminated.
unsafe fn check(status: SmpcStatus) -> Answer {
    if status.is_null() {
        return Ok(());
    }
    // SAFETY: the caller's promise.
    let [kind, message] = unsafe {
        let exception = read_sized(status);
        [exception.kind, exception.message].map(|text| read_text(text).unwrap_or_default())
    };
    let is = |special: &CStr| special.to_bytes() == kind.as_bytes();
    Err(if is(SMPC_UNSUPPORTED) {
        PlatformFault::Unsupported(message)
    } else if is(SMPC_UNKNOWN_MODEL) {
        PlatformFault::UnknownModel
    } else if is(SMPC_VISIT_ENDED) {
        PlatformFault::VisitEnded
    } else if is(SMPC_APPLICATION_ENDED) {
        PlatformFault::ApplicationEnded(message)
    } else {
        PlatformFault::Other(format!("{kind} ({message:?})"))
    })
}
