//! Between the ABI's types and the core's.

use std::ffi::{CStr, c_char, c_void};

use smp_conform_abi::{SmpcObject, SmpcObjectList, SmpcValue};

use super::call::{keep_list, keep_text};
use super::handles::Session;
use crate::exception::{Exception, Result, Thrown};
use crate::tree::ObjectId;

/// What an exported function can take.
pub(super) trait Argument: Sized {
    type Raw;

    /// The object, if this argument is one that a package can override methods of.
    fn subject(_raw: &Self::Raw) -> Option<*mut SmpcObject> {
        None
    }

    /// # Safety
    /// Pointers in `raw`, other than handles, are null or valid as the ABI describes them.
    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self>;

    /// The object that the argument stands for, as the sender of an exception.
    fn object(&self) -> Option<ObjectId> {
        None
    }
}

/// What an exported function can give.
pub(super) trait Returned {
    type Raw;

    fn hand_out(self, session: &Session) -> Self::Raw;
}

macro_rules! unconverted {
    ($($type:ty),*) => {$(
        impl Argument for $type {
            type Raw = Self;

            unsafe fn read(raw: Self, _: &Session) -> Result<Self> {
                Ok(raw)
            }
        }

        impl Returned for $type {
            type Raw = Self;

            fn hand_out(self, _: &Session) -> Self {
                self
            }
        }
    )*};
}

unconverted!(bool, i32, u32, i64, u64);
unconverted!(*const c_void, *mut c_void, *const SmpcValue, *mut SmpcValue);

impl Argument for ObjectId {
    type Raw = *mut SmpcObject;

    fn subject(raw: &Self::Raw) -> Option<*mut SmpcObject> {
        Some(*raw)
    }

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        session.object_id(raw)
    }

    fn object(&self) -> Option<ObjectId> {
        Some(*self)
    }
}

impl Argument for Option<ObjectId> {
    type Raw = *mut SmpcObject;

    unsafe fn read(raw: Self::Raw, session: &Session) -> Result<Self> {
        (!raw.is_null()).then(|| session.object_id(raw)).transpose()
    }
}

impl Argument for String {
    type Raw = *const c_char;

    unsafe fn read(raw: Self::Raw, _: &Session) -> Result<Self> {
        // SAFETY: passed on from the caller.
        unsafe { text(raw) }?.ok_or_else(|| Thrown::InvalidArgument.because("a string is null"))
    }
}

impl Returned for ObjectId {
    type Raw = *mut SmpcObject;

    fn hand_out(self, session: &Session) -> Self::Raw {
        session.handles.object(self)
    }
}

impl Returned for Option<ObjectId> {
    type Raw = *mut SmpcObject;

    fn hand_out(self, session: &Session) -> Self::Raw {
        self.map_or(std::ptr::null_mut(), |id| id.hand_out(session))
    }
}

impl Returned for Vec<ObjectId> {
    type Raw = SmpcObjectList;

    fn hand_out(self, session: &Session) -> Self::Raw {
        let count = self.len();
        let items = keep_list(self.into_iter().map(|id| id.hand_out(session)).collect());
        SmpcObjectList { items, count, is_null: false }
    }
}

impl Returned for String {
    type Raw = *const c_char;

    fn hand_out(self, _: &Session) -> Self::Raw {
        keep_text(&self)
    }
}

/// The name and description with which every description of an object starts.
pub(super) struct Label {
    pub(super) name: String,
    pub(super) description: String,
}

impl Label {
    /// A null text reads as empty.
    ///
    /// # Safety
    /// As for [`text`].
    pub(super) unsafe fn read(name: *const c_char, description: *const c_char) -> Result<Self> {
        // SAFETY: passed on from the caller.
        let (name, description) = unsafe { (text(name)?, text(description)?) };
        Ok(Self { name: name.unwrap_or_default(), description: description.unwrap_or_default() })
    }
}

/// # Safety
/// `raw` is null or a NUL-terminated string.
pub(super) unsafe fn text(raw: *const c_char) -> Result<Option<String>> {
    if raw.is_null() {
        return Ok(None);
    }
    // SAFETY: it is not null, so the caller vouches for it.
    let bytes = unsafe { CStr::from_ptr(raw) };
    match bytes.to_str() {
        Ok(text) => Ok(Some(text.into())),
        Err(_) => Err(Thrown::InvalidArgument.because(format!("{bytes:?} is not UTF-8"))),
    }
}

/// Reads a struct that starts with its size. Members beyond that size are zero.
///
/// # Safety
/// `T` is such a struct of the ABI, and `raw` is null or points to as many bytes of it as it says.
pub(super) unsafe fn growable<T: Copy + Default>(raw: *const T) -> Result<T> {
    if raw.is_null() {
        return Err(Thrown::InvalidArgument.because("a description is null"));
    }
    let mut value = T::default();
    // SAFETY: no more is copied than the source says that it has, and than `value` can hold.
    unsafe {
        let size = raw.cast::<usize>().read().min(size_of::<T>());
        raw.cast::<u8>().copy_to_nonoverlapping((&raw mut value).cast(), size);
    }
    Ok(value)
}

/// The number of items at `start`, unless there cannot be such a buffer.
pub(super) fn require_buffer<T>(start: *const T, count: u64) -> Result<usize> {
    let fits = |&count: &usize| std::alloc::Layout::array::<T>(count).is_ok();
    let length =
        usize::try_from(count).ok().filter(fits).filter(|_| count == 0 || !start.is_null());
    length.ok_or_else(|| {
        Thrown::InvalidArgument.because(format!("no {count} items are at {start:p}"))
    })
}

/// The answer to a kind, flag or name that a later ABI may define.
pub(super) fn unknown(what: &str, value: impl std::fmt::Debug) -> Exception {
    Thrown::Unsupported.because(format!("unknown {what} {value:?}"))
}
