//! Durations and dates as XML Schema writes them, and as SMP holds them: nanoseconds in an Int64.

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum TimeError {
    #[error("is not written as XML Schema requires")]
    Malformed,
    #[error("counts years or months, which have no fixed length")]
    YearsOrMonths,
    #[error("is beyond the 292 years either way that an Int64 of nanoseconds holds")]
    OutOfRange,
}

const SECOND: i128 = 1_000_000_000;
const MINUTE: i128 = 60 * SECOND;
const HOUR: i128 = 60 * MINUTE;
const DAY: i128 = 24 * HOUR;

/// Digits beyond the nanosecond are dropped.
pub fn parse_duration(text: &str) -> Result<i64, TimeError> {
    let (nanoseconds, has_months) = duration(text.trim_ascii()).ok_or(TimeError::Malformed)?;
    if has_months {
        return Err(TimeError::YearsOrMonths);
    }
    i64::try_from(nanoseconds).map_err(|_| TimeError::OutOfRange)
}

/// Counts from noon on 1 January 2000. A time with no zone is taken as UTC.
pub fn parse_date_time(text: &str) -> Result<i64, TimeError> {
    let nanoseconds = date_time(text.trim_ascii()).ok_or(TimeError::Malformed)?;
    i64::try_from(nanoseconds).map_err(|_| TimeError::OutOfRange)
}

fn duration(text: &str) -> Option<(i128, bool)> {
    let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
    let text = text.strip_prefix('P').filter(|rest| !rest.is_empty() && !rest.ends_with('T'))?;
    let (mut date, mut time) = text.split_once('T').unwrap_or((text, ""));
    let months = take(&mut date, 'Y')? + take(&mut date, 'M')?;
    let whole =
        take(&mut date, 'D')? * DAY + take(&mut time, 'H')? * HOUR + take(&mut time, 'M')? * MINUTE;
    let rest = if time.is_empty() { 0 } else { seconds(time.strip_suffix('S')?)? };
    date.is_empty().then_some((sign * (whole + rest), months != 0))
}

/// Removes the leading count of this unit, which is zero if the unit is absent.
fn take(text: &mut &str, unit: char) -> Option<i128> {
    let Some((count, rest)) = text.split_once(unit) else { return Some(0) };
    *text = rest;
    digits(count)
}

/// Saturates far beyond what is in range, and far below what could overflow.
fn digits(text: &str) -> Option<i128> {
    let add = |sum: i128, c: char| Some((sum * 10 + i128::from(c.to_digit(10)?)).min(1 << 64));
    text.chars().try_fold(0, add).filter(|_| !text.is_empty())
}

fn seconds(text: &str) -> Option<i128> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if fraction.is_empty() {
        return Some(digits(whole)? * SECOND);
    }
    digits(fraction)?;
    let kept = &fraction[..fraction.len().min(9)];
    let whole = if whole.is_empty() { 0 } else { digits(whole)? };
    Some(whole * SECOND + digits(kept)? * 10_i128.pow(9 - kept.len() as u32))
}

fn two_digits(text: &str, maximum: i128) -> Option<i128> {
    digits(text).filter(|number| text.len() == 2 && *number <= maximum)
}

fn date_time(text: &str) -> Option<i128> {
    let (date, time) = text.split_once('T')?;
    let (time, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    Some(days_since_2000(date)? * DAY + time_of_day(time)? - zone_offset(zone)? - 12 * HOUR)
}

fn days_since_2000(date: &str) -> Option<i128> {
    let (sign, date) = date.strip_prefix('-').map_or((1, date), |rest| (-1, rest));
    let (year, rest) = date.split_once('-').filter(|(year, _)| year.len() >= 4)?;
    let (month, day) = rest.split_once('-')?;
    let year = sign * digits(year)?;
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let lengths = [31, 28 + i128::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let month = usize::try_from(two_digits(month, 12)? - 1).ok()?;
    let day = two_digits(day, lengths[month]).filter(|day| *day > 0)?;
    let days_before = |year: i128| {
        let past = year - 1;
        past * 365 + past.div_euclid(4) - past.div_euclid(100) + past.div_euclid(400)
    };
    Some(days_before(year) - days_before(2000) + lengths[..month].iter().sum::<i128>() + day - 1)
}

fn time_of_day(time: &str) -> Option<i128> {
    let (hours, rest) = time.split_once(':')?;
    let (minutes, rest) = rest.split_once(':').filter(|_| !time.ends_with('.'))?;
    two_digits(rest.split('.').next()?, 59)?;
    let time = two_digits(hours, 24)? * HOUR + two_digits(minutes, 59)? * MINUTE + seconds(rest)?;
    (time <= DAY).then_some(time)
}

fn zone_offset(zone: &str) -> Option<i128> {
    if matches!(zone, "" | "Z") {
        return Some(0);
    }
    let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
    let offset = two_digits(hours, 14)? * HOUR + two_digits(minutes, 59)? * MINUTE;
    (offset <= 14 * HOUR).then_some(if zone.starts_with('-') { -offset } else { offset })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngAlgorithm, RngSeed};

    use super::{TimeError, parse_date_time, parse_duration};

    fn config() -> Config {
        Config {
            cases: 1000,
            max_shrink_iters: 1000,
            max_shrink_time: 0,
            failure_persistence: None,
            rng_algorithm: RngAlgorithm::ChaCha,
            rng_seed: RngSeed::Fixed(3),
            ..Config::default()
        }
    }

    /// Walks the calendar a month at a time, unlike the parser's formula.
    fn date_after_1600(mut days: i64) -> String {
        for (year, month) in (1600..).flat_map(|year| (1..=12).map(move |month| (year, month))) {
            let length = match month {
                2 if year % 400 == 0 => 29,
                2 if year % 100 == 0 || year % 4 != 0 => 28,
                2 => 29,
                4 | 6 | 9 | 11 => 30,
                _ => 31,
            };
            if days < length {
                return format!("{year}-{month:02}-{:02}", days + 1);
            }
            days -= length;
        }
        unreachable!()
    }

    proptest! {
        #![proptest_config(config())]

        #[test]
        fn any_text_gets_an_answer(
            text in r"\PC{0,30}|-?P([0-9]{0,45}[YMDTHS.é]){0,7}|-?[0-9]{3,45}(-[0-3][0-9]){2}T([0-6][0-9][:.é]?){3}[Z+-]?[0-9:]{0,5}"
        ) {
            prop_assert!(parse_duration(&text).is_err() || parse_date_time(&text).is_err());
        }

        #[test]
        fn a_written_duration_reads_back(nanoseconds: i64) {
            let length = std::time::Duration::from_nanos(nanoseconds.unsigned_abs());
            let (s, sign) = (length.as_secs(), if nanoseconds < 0 { "-" } else { "" });
            let (d, h, m) = (s / 86_400, s / 3600 % 24, s / 60 % 60);
            let text = format!("{sign}P{d}DT{h}H{m}M{}.{:09}S", s % 60, length.subsec_nanos());
            prop_assert_eq!(parse_duration(&text), Ok(nanoseconds));
        }

        #[test]
        fn a_written_date_reads_back(nanoseconds: i64, zone in -840..=840_i64) {
            // 400 years have 146,097 days.
            let s = nanoseconds.div_euclid(1_000_000_000) + 146_097 * 86_400 + 43_200 + zone * 60;
            let (date, fraction) = (date_after_1600(s / 86_400), nanoseconds.rem_euclid(1_000_000_000));
            let time = format!("{:02}:{:02}:{:02}.{fraction:09}", s / 3600 % 24, s / 60 % 60, s % 60);
            let sign = if zone < 0 { '-' } else { '+' };
            let text = format!("{date}T{time}{sign}{:02}:{:02}", zone.abs() / 60, zone.abs() % 60);
            prop_assert_eq!(parse_date_time(&text), Ok(nanoseconds));
        }
    }

    #[test]
    fn each_fault_is_named() {
        assert_eq!(parse_duration("-PT9223372036.854775808S"), Ok(i64::MIN));
        assert_eq!(parse_duration("PT9223372036.854775808S"), Err(TimeError::OutOfRange));
        assert_eq!(parse_duration("P1M"), Err(TimeError::YearsOrMonths));
        assert_eq!(parse_date_time("1999-12-31T24:00:00-12:00"), Ok(0));
        assert_eq!(parse_date_time("2293-01-01T00:00:00"), Err(TimeError::OutOfRange));
        assert_eq!(parse_date_time("2100-02-29T00:00:00"), Err(TimeError::Malformed));
        for text in ["", "P", "PT", "P1DT", "PT1S1M", "P1.5D", "PT.S", "P-1D"] {
            assert_eq!(parse_duration(text), Err(TimeError::Malformed), "{text}");
        }
    }
}
