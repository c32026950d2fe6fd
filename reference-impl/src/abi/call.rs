//! The frame of every exported function.

use std::cell::RefCell;
use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

use smp_conform_abi::{SmpcException, SmpcObject, SmpcStatus};

use crate::choices::Choice;
use crate::exception::{Exception, Result, Thrown};

/// Defines a table, with each function written in Rust types. [`Argument`] and [`Returned`] give
/// the C types, which the compiler then holds against the table's.
///
/// [`Argument`]: super::convert::Argument
/// [`Returned`]: super::convert::Returned
macro_rules! table {
    (
        $table:ident: $type:ident { $($member:ident: $value:expr),* $(,)? }
        $(fn $name:ident($session:ident $(, $argument:ident: $kind:ty)*) $(-> $result:ty)? $body:block)*
    ) => {
        pub(super) static $table: $type = $type {
            size: size_of::<$type>(),
            $($member: $value,)*
            $($name: Some({
                unsafe extern "C" fn $name(
                    simulator: *mut smp_conform_abi::SmpcSimulator,
                    $($argument: <$kind as $crate::abi::convert::Argument>::Raw,)*
                    $(result: *mut <$result as $crate::abi::convert::Returned>::Raw,)?
                ) -> smp_conform_abi::SmpcStatus {
                    let subject = None$(.or(
                        <$kind as $crate::abi::convert::Argument>::subject(&$argument)
                    ))*;
                    let (table, offset) = (&raw const $table, std::mem::offset_of!($type, $name));
                    if let Some(replacement) =
                        $crate::abi::overrides::enter(simulator, subject, table.cast(), offset)
                    {
                        let mut function = $table.$name;
                        // SAFETY: it comes from the same member of a table of the same type, and
                        // gets the caller's arguments.
                        return unsafe {
                            (&raw mut function).cast::<*const std::ffi::c_void>().write(replacement.function);
                            function.unwrap_unchecked()(
                                simulator,
                                $($argument,)*
                                $(result as *mut <$result as $crate::abi::convert::Returned>::Raw,)?
                            )
                        };
                    }
                    $crate::abi::call::guarded_from(|sender| {
                        let $session = &$crate::abi::handles::Session::find(simulator)?;
                        $(
                            // SAFETY: the ABI has the caller pass valid pointers, or null.
                            let $argument: $kind = unsafe {
                                $crate::abi::convert::Argument::read($argument, $session)
                            }?;
                        )*
                        let first = None$(.or(Some($crate::abi::convert::Argument::object(&$argument))))*;
                        let called = <$type as $crate::abi::sender::Called>::sender($session, first.flatten());
                        *sender = $crate::abi::convert::Returned::hand_out(called, $session);
                        $(
                            // Before the call, so that a call that throws has changed nothing.
                            let result = $crate::abi::call::result_place::<
                                <$result as $crate::abi::convert::Returned>::Raw,
                            >(result)?;
                        )?
                        let outcome: $crate::exception::Result<$($result)?> = $body;
                        $(
                            let outcome = outcome.map(|value: $result| {
                                let raw = $crate::abi::convert::Returned::hand_out(value, $session);
                                // SAFETY: the ABI has the caller pass a place for the result.
                                unsafe { result.write(raw) }
                            });
                        )?
                        outcome.map_err(|exception| $session.edition.rename(exception))
                    })
                }
                $name
            }),)*
        };
    };
}

/// What the last call on a thread handed out.
#[derive(Default)]
struct HandedOut {
    text: CString,
    /// The strings in an array of values.
    texts: Vec<CString>,
    list: Vec<*mut SmpcObject>,
    kind: CString,
    description: CString,
    /// The error kind and the error element.
    fault: Option<[CString; 2]>,
    exception: SmpcException,
}

thread_local! {
    static HANDED_OUT: RefCell<HandedOut> = RefCell::default();
}

/// For a thread that is so near its end that it has no storage left.
const THREAD_ENDING: &SmpcException = &SmpcException {
    size: size_of::<SmpcException>(),
    kind: c"InternalError".as_ptr(),
    message: c"the call failed on a thread that is ending".as_ptr(),
    is_standard: false,
    name: std::ptr::null(),
    description: std::ptr::null(),
    sender: std::ptr::null_mut(),
    error_kind: std::ptr::null(),
    error_element: std::ptr::null(),
};

/// Runs a call, and lets nothing unwind out of it.
pub(super) fn guarded(call: impl FnOnce() -> Result) -> SmpcStatus {
    guarded_from(|_| call())
}

/// As [`guarded`], for a call that names the sender of its exception.
pub(super) fn guarded_from(call: impl FnOnce(&mut *mut SmpcObject) -> Result) -> SmpcStatus {
    let mut sender = std::ptr::null_mut();
    match catch_unwind(AssertUnwindSafe(|| call(&mut sender))) {
        Ok(Ok(())) => std::ptr::null(),
        Ok(Err(exception)) => raise(&exception, sender),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or_else(|| panic.downcast_ref::<&str>().copied());
            raise(&Thrown::InternalError.because(text.unwrap_or("the reference panicked")), sender)
        }
    }
}

pub(super) fn result_place<T>(result: *mut T) -> Result<std::ptr::NonNull<T>> {
    std::ptr::NonNull::new(result)
        .ok_or_else(|| Thrown::InvalidArgument.because("the place for the result is null"))
}

pub(super) fn keep_text(text: &str) -> *const c_char {
    HANDED_OUT.with_borrow_mut(|kept| {
        kept.text = c_string(text);
        kept.text.as_ptr()
    })
}

pub(super) fn keep_list(list: Vec<*mut SmpcObject>) -> *const *mut SmpcObject {
    HANDED_OUT.with_borrow_mut(|kept| {
        kept.list = list;
        kept.list.as_ptr()
    })
}

/// Runs `fill` with a function that keeps any number of strings.
pub(super) fn keep_texts(fill: impl FnOnce(&mut dyn FnMut(&str) -> *const c_char)) {
    HANDED_OUT.with_borrow_mut(|kept| {
        kept.texts.clear();
        fill(&mut |text| {
            kept.texts.push(c_string(text));
            kept.texts[kept.texts.len() - 1].as_ptr()
        });
    });
}

pub(super) fn last_list() -> Vec<*mut SmpcObject> {
    HANDED_OUT.with_borrow(|kept| kept.list.clone())
}

fn raise(exception: &Exception, sender: *mut SmpcObject) -> SmpcStatus {
    let kept = HANDED_OUT.try_with(|kept| {
        let kept = &mut *kept.borrow_mut();
        kept.kind = c_string(&format!("{:?}", exception.kind));
        kept.text = c_string(&exception.message);
        kept.description = c_string(&exception.kind.description());
        if Choice::OtherWording.is_taken() {
            (kept.text, kept.description) = (c"Refused.".into(), c"A call failed.".into());
        }
        kept.fault = exception.fault.as_ref().map(|it| [it.kind, &it.element].map(c_string));
        let [error_kind, error_element] = (kept.fault.as_ref())
            .map_or([std::ptr::null(); 2], |texts| texts.each_ref().map(|text| text.as_ptr()));
        kept.exception = SmpcException {
            size: size_of::<SmpcException>(),
            kind: kept.kind.as_ptr(),
            message: kept.text.as_ptr(),
            is_standard: exception.kind.is_standard(),
            name: kept.kind.as_ptr(),
            description: kept.description.as_ptr(),
            sender,
            error_kind,
            error_element,
        };
        &raw const kept.exception
    });
    kept.unwrap_or(THREAD_ENDING)
}

pub(super) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "\u{fffd}")).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;

    #[test]
    fn a_panic_becomes_an_exception() {
        let status = guarded(|| panic!("broken {}", "inside"));
        // SAFETY: the exception and its texts last until this thread's next call.
        let texts = unsafe { [CStr::from_ptr((*status).kind), CStr::from_ptr((*status).message)] };
        assert_eq!(texts, [c"InternalError", c"broken inside"]);
    }
}
