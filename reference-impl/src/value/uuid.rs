//! UUIDs (5.1.4).

use std::fmt;

use crate::exception::{Result, Thrown};

/// The number whose hexadecimal digits are those of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Uuid(pub(crate) u128);

impl Uuid {
    pub(crate) const NIL: Self = Self(0);

    pub(crate) fn parse(text: &str) -> Result<Self> {
        let is_sound = text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
            && text.bytes().all(|byte| byte == b'-' || byte.is_ascii_hexdigit());
        let number = u128::from_str_radix(&text.replace('-', ""), 16).ok().filter(|_| is_sound);
        number.map(Self).ok_or_else(|| Thrown::Exception.because(format!("{text:?} is no UUID")))
    }
}

impl fmt::Display for Uuid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = format!("{:032x}", self.0);
        write!(
            out,
            "{}-{}-{}-{}-{}",
            &all[..8],
            &all[8..12],
            &all[12..16],
            &all[16..20],
            &all[20..]
        )
    }
}
