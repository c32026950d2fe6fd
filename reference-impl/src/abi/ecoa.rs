//! The ECOA table. Handles are numbers that are never given twice, so a stale one is recognised.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::{CString, c_char, c_void};
use std::path::Path;
use std::ptr::without_provenance_mut;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use parking_lot::Mutex;
use smp_conform_abi::*;

use super::call::{c_string, guarded, keep_text, result_place};
use super::convert::{require_buffer, text, unknown};
use crate::ecoa::Error;
use crate::ecoa::probe::{Message, Probes, Visit};
use crate::exception::{Exception, Result, Thrown};

pub(super) const ECOA: &SmpcEcoaTable = &SmpcEcoaTable {
    size: size_of::<SmpcEcoaTable>(),
    options: c"INT64 UINT64 UTC_TIME SUPERVISION FAULT_HANDLER PINFO_WRITE WARM_START_CONTEXT \
        EXTERNAL_INTERFACE DYNAMIC_TRIGGER AUTO_START_EXTERNAL_TASK"
        .as_ptr(),
    start: Some(start),
    stop: Some(stop),
    wake: Some(wake),
    call: Some(call),
    send_external: Some(send_external),
    read_log: Some(read_log),
    advance: Some(advance),
    now: Some(now),
};

static NEXT_HANDLE: AtomicUsize = AtomicUsize::new(1);
static APPLICATIONS: Mutex<BTreeMap<usize, Arc<Probes>>> = Mutex::new(BTreeMap::new());

thread_local! {
    /// The visits in progress on this thread, innermost last: each handle, and its `Visit`.
    static VISITS: RefCell<Vec<(usize, *mut c_void)>> = const { RefCell::new(Vec::new()) };
    static LAST_REPLY: RefCell<Option<Lent>> = const { RefCell::new(None) };
}

unsafe extern "C" fn start(
    _model: *const c_char,
    workspace: *const c_char,
    visitor: SmpcEcoaVisitor,
    context: *mut c_void,
    application: *mut *mut SmpcEcoaApplication,
) -> SmpcStatus {
    guarded(|| {
        let place = result_place(application)?;
        // SAFETY: the ABI has the caller pass a string, or null.
        let workspace = unsafe { text(workspace) }?.ok_or_else(|| null("the workspace"))?;
        let visitor = visitor.ok_or_else(|| null("the visitor"))?;
        let context = context.expose_provenance();
        let probes = Probes::deploy(Path::new(&workspace), move |probe, entry, visit| {
            let (probe, entry) = (c_string(probe), Lent::new(entry));
            let handle = NEXT_HANDLE.fetch_add(1, Ordering::Relaxed);
            VISITS.with_borrow_mut(|all| all.push((handle, std::ptr::from_mut(visit).cast())));
            let context = std::ptr::with_exposed_provenance_mut(context);
            // SAFETY: the ABI lets a visitor be called on any thread, until `stop` returns.
            unsafe { visitor(context, without_provenance_mut(handle), probe.as_ptr(), &entry.raw) };
            VISITS.with_borrow_mut(Vec::pop);
        })?;
        let (probes, handle) = (Arc::new(probes), NEXT_HANDLE.fetch_add(1, Ordering::Relaxed));
        APPLICATIONS.lock().insert(handle, probes.clone());
        // SAFETY: the ABI has the caller pass a place. The first visits may already need it.
        unsafe { place.write(without_provenance_mut(handle)) };
        probes.0.advance(Duration::ZERO).map_err(|error| {
            end(handle, &probes);
            // SAFETY: as above.
            unsafe { place.write(std::ptr::null_mut()) };
            error.into()
        })
    })
}

extern "C" fn stop(application: *mut SmpcEcoaApplication) -> SmpcStatus {
    guarded(|| {
        require_no_visit("stop")?;
        find(application).map(|probes| end(application.addr(), &probes))
    })
}

/// The handle stays valid for the visits that have yet to return.
fn end(handle: usize, probes: &Probes) {
    probes.end();
    APPLICATIONS.lock().remove(&handle);
}

unsafe extern "C" fn wake(
    application: *mut SmpcEcoaApplication,
    probe: *const c_char,
) -> SmpcStatus {
    guarded(|| {
        require_no_visit("wake")?;
        // SAFETY: the ABI has the caller pass a string, or null.
        let probe = unsafe { text(probe) }?.ok_or_else(|| null("the probe's name"))?;
        Ok(find(application)?.wake(&probe)?)
    })
}

unsafe extern "C" fn call(
    visit: *mut SmpcEcoaVisit,
    call: *const SmpcEcoaMessage,
    reply: *mut SmpcEcoaMessage,
) -> SmpcStatus {
    guarded(|| {
        let place = result_place(reply)?;
        let innermost = VISITS.with_borrow(|all| all.last().copied());
        let Some((_, visit)) = innermost.filter(|&(handle, _)| handle == visit.addr()) else {
            return Err(Thrown::InvalidArgument.because("that visit is not this thread's latest"));
        };
        // SAFETY: the ABI has the caller pass a message, or null.
        let call = unsafe { read(call) }?;
        // SAFETY: the visitor that was lent it has not returned, as it is still listed. No other
        // call is using it, since only a later visit could have led from that call to this one.
        let reply = unsafe { &mut *visit.cast::<Visit>() }.call(&call)?;
        let reply = Lent::new(&reply.ok_or_else(|| unknown("container call", &call.name))?);
        // SAFETY: the ABI has the caller pass a place for the result.
        unsafe { place.write(reply.raw) };
        LAST_REPLY.set(Some(reply));
        Ok(())
    })
}

unsafe extern "C" fn send_external(
    application: *mut SmpcEcoaApplication,
    event: *const SmpcEcoaMessage,
) -> SmpcStatus {
    // SAFETY: the ABI has the caller pass a message, or null.
    guarded(|| Ok(find(application)?.send_external(&unsafe { read(event) }?)?))
}

unsafe extern "C" fn read_log(
    application: *mut SmpcEcoaApplication,
    log: *mut *const c_char,
) -> SmpcStatus {
    guarded(|| {
        // SAFETY: the ABI has the caller pass a place for the result.
        unsafe { result_place(log)?.write(keep_text(&find(application)?.0.log())) };
        Ok(())
    })
}

extern "C" fn advance(application: *mut SmpcEcoaApplication, nanoseconds: u64) -> SmpcStatus {
    guarded(|| {
        require_no_visit("advance")?;
        Ok(find(application)?.0.advance(Duration::from_nanos(nanoseconds))?)
    })
}

unsafe extern "C" fn now(application: *mut SmpcEcoaApplication, time: *mut u64) -> SmpcStatus {
    guarded(|| {
        let now = find(application)?.0.now().as_nanos().try_into().or(Err(Error::TimeOverflow))?;
        // SAFETY: the ABI has the caller pass a place for the result.
        unsafe { result_place(time)?.write(now) };
        Ok(())
    })
}

fn find(application: *mut SmpcEcoaApplication) -> Result<Arc<Probes>> {
    let found = APPLICATIONS.lock().get(&application.addr()).cloned();
    found.ok_or_else(|| Thrown::InvalidArgument.because("that is no running application"))
}

fn require_no_visit(function: &str) -> Result {
    if VISITS.with_borrow(Vec::is_empty) {
        return Ok(());
    }
    Err(Thrown::InvalidArgument.because(format!("`{function}` cannot be called during a visit")))
}

fn null(what: &str) -> Exception {
    Thrown::InvalidArgument.because(format!("{what} is null"))
}

/// # Safety
/// `raw` is null, or a message as the ABI describes it.
unsafe fn read(raw: *const SmpcEcoaMessage) -> Result<Message> {
    // SAFETY: the caller vouches for the message, its strings and its fields.
    unsafe {
        let raw = raw.as_ref().ok_or_else(|| null("the message"))?;
        let string = |raw| text(raw).map(Option::unwrap_or_default);
        let fields = (0..require_buffer(raw.fields, raw.count as u64)?)
            .map(|index| raw.fields.add(index).read())
            .map(|field| Ok((string(field.name)?, string(field.value)?)))
            .collect::<Result<_>>()?;
        Ok(Message { name: string(raw.name)?, subject: string(raw.subject)?, fields })
    }
}

/// A message for the other side, with what it points to.
struct Lent {
    raw: SmpcEcoaMessage,
    _fields: Vec<SmpcEcoaField>,
    _texts: Vec<CString>,
}

impl Lent {
    fn new(message: &Message) -> Self {
        let pairs = message.fields.iter().flat_map(|(name, value)| [name, value]);
        let texts = [&message.name, &message.subject].into_iter().chain(pairs);
        let texts: Vec<_> = texts.map(|text| c_string(text)).collect();
        let field = |[name, value]: &[CString; 2]| SmpcEcoaField {
            name: name.as_ptr(),
            value: value.as_ptr(),
        };
        let fields: Vec<_> = texts[2..].as_chunks().0.iter().map(field).collect();
        let (name, subject) = (texts[0].as_ptr(), texts[1].as_ptr());
        let raw = SmpcEcoaMessage { name, subject, fields: fields.as_ptr(), count: fields.len() };
        Self { raw, _fields: fields, _texts: texts }
    }
}

impl From<Error> for Exception {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Workspace(_) => Thrown::InvalidFile,
            Error::Misuse(_) => Thrown::InvalidArgument,
            Error::Ended => Thrown::VisitEnded,
            Error::Endless(_) => Thrown::Endless,
            Error::TimeOverflow => Thrown::TimeOverflow,
        };
        kind.because(error.to_string())
    }
}
