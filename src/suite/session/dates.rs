//! Puts a moment of the wall clock into a file, which a doc string cannot know.

use std::fs;

use super::builtins::{Builtin, builtin_table};
use crate::suite::stop::Stop;
use crate::target::Parameter::{File, Plain};
use crate::value::Value;

pub(super) const BUILTINS: &[Builtin] = builtin_table! {
    ReplaceDate(file as File: Value::Text(file), date as Plain: Value::Text(date),
        time as Plain: Value::Time(time)) |_| {
        let failed = |error| Stop::own_fault(format!("cannot change {file}: {error}"));
        let text = fs::read_to_string(file).map_err(failed)?;
        if !text.contains(date) {
            return Err(Stop::faulty_scenario(format!("{file} does not hold `{date}`")));
        }
        fs::write(file, text.replace(date, &date_time(*time))).map_err(failed)?;
        Ok(Value::Void)
    };
};

const DAY: i128 = 86_400_000;

/// A `DateTime` as an `xsd:dateTime`, to the millisecond: an XML reader need not keep more.
fn date_time(time: i128) -> String {
    let since_2000 = time.div_euclid(1_000_000) + DAY / 2;
    let (days, rest) = (since_2000.div_euclid(DAY), since_2000.rem_euclid(DAY));
    // The calendar repeats every 400 years.
    let (mut year, mut day) = (2000 + days.div_euclid(146_097) * 400, days.rem_euclid(146_097));
    let mut month = 1;
    while day >= days_in(year, month) {
        day -= days_in(year, month);
        (year, month) = (year + month / 12, month % 12 + 1);
    }
    let (hour, minute) = (rest / 3_600_000, rest / 60_000 % 60);
    let (day, second, fraction) = (day + 1, rest / 1000 % 60, rest % 1000);
    format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{fraction:03}Z")
}

fn days_in(year: i128, month: i128) -> i128 {
    match month {
        2 => 28 + i128::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use smp_artefacts::time::parse_date_time;

    #[test]
    fn a_date_is_written_as_it_was_read() {
        for date in [
            "2000-01-01T12:00:00.000Z",
            "1999-12-31T23:59:59.999Z",
            "2028-02-29T01:02:03.004Z",
            "2100-03-01T00:00:00.000Z",
        ] {
            assert_eq!(super::date_time(parse_date_time(date).unwrap().into()), date);
        }
    }
}
