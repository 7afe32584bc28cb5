//! Time stamps and dates. A stamp counts seconds from the start of 1970 in UTC.
//!
//! Prolog counts a zone's offset in seconds west of Greenwich, and `jiff` counts east.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use jiff::civil::{Date, DateTime};
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Timestamp, ZonedDateTime};

use super::process::variable;
use crate::builtins::args::{Argument, Out, read};
use crate::builtins::io::sink::Sink;
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Atom, Cell, Number};

builtins! {
    /// Stamp is the present time, in seconds since the start of 1970 in UTC.
    "get_time"/1 => fn(m, stamp: Out) {
        let now = m.heap.float(seconds_since_epoch(SystemTime::now()));
        stamp.unify(m, now)
    }
    /// Date is `date(Year, Month, Day, Hour, Minute, Seconds, Offset, ZoneName, DaylightSaving)`
    /// for Stamp in Zone: `local`, `'UTC'`, or an offset in seconds west of Greenwich.
    "stamp_date_time"/3 => fn(m, stamp: Seconds, date: Out, zone: Cell) {
        let zone = Zone::read(m, zone)?;
        let time = zone.moment(m, stamp)?.time;
        let [year, month, day, hour, minute] =
            [time.year(), time.month().into(), time.day().into(), time.hour().into(), time.minute().into()]
                .map(|field| Cell::int(field.into()));
        let seconds = m.heap.float(f64::from(time.second()) + stamp.0.rem_euclid(1.0));
        let [offset, name, saving] = zone.describe(m, time.timestamp());
        let term = m.term("date", &[year, month, day, hour, minute, seconds, offset, name, saving]);
        date.unify(m, term)
    }
    /// Stamp is the time of Date, a date/9 or date/3 term whose fields may overflow into each
    /// other. If its offset is unbound, it is in local time and the rest is filled in.
    "date_time_stamp"/2 => fn(m, date: Cell, stamp: Out) {
        let (seconds, _) = read_date(m, date)?;
        let seconds = m.heap.float(seconds.0);
        stamp.unify(m, seconds)
    }
    /// Writes Time, a stamp or a date, to Output (as for format/3) with the `%` directives of
    /// C's strftime in Format. `%f` gives microseconds, and `%3f` milliseconds.
    "format_time"/3 => fn(m, output: Sink, format: String, time: Cell) {
        format_time(m, output, &format, time)
    }
    /// As format_time/3. Locale must be `posix`, which is the only one.
    "format_time"/4 => fn(m, output: Sink, format: String, time: Cell, locale: Atom) {
        if m.atoms.text(locale) != "posix" {
            return Err(m.domain_error("locale", locale.into()));
        }
        format_time(m, output, &format, time)
    }
}

pub fn seconds_since_epoch(time: SystemTime) -> f64 {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => after.as_secs_f64(),
        Err(before) => -before.duration().as_secs_f64(),
    }
}

/// A duration or a time stamp.
#[derive(Clone, Copy)]
pub struct Seconds(pub f64);

impl Argument for Seconds {
    fn read(m: &mut Machine, term: Cell) -> Result<Seconds, Raise> {
        match m.heap.as_number(term) {
            Some(Number::Float(value)) => Ok(Seconds(value)),
            Some(exact) => Ok(Seconds(exact.to_rational().map_or(0.0, |r| r.to_f64().value()))),
            None => Err(m.expected("float", term)),
        }
    }
}

impl Seconds {
    pub fn system_time(self, m: &mut Machine) -> Result<SystemTime, Raise> {
        let time = Duration::try_from_secs_f64(self.0.abs()).ok().and_then(|span| {
            if self.0 < 0.0 { UNIX_EPOCH.checked_sub(span) } else { UNIX_EPOCH.checked_add(span) }
        });
        time.ok_or_else(|| m.representation_error("time"))
    }

    /// To the microsecond, which is about what a float holds of today's stamps.
    fn timestamp(self, m: &mut Machine) -> Result<Timestamp, Raise> {
        let micros = (self.0.rem_euclid(1.0) * 1e6).round().min(999_999.0) as i32;
        let stamp = Timestamp::new(self.0.floor() as i64, micros * 1000).ok();
        stamp.filter(|_| self.0.is_finite()).ok_or_else(|| m.representation_error("time"))
    }
}

enum Zone {
    Local(TimeZone),
    /// An offset, and the name that the program gave it.
    Fixed(Offset, Option<String>),
}

/// A time, and the name of its zone.
struct Moment {
    time: ZonedDateTime,
    zone_name: String,
}

impl Argument for Zone {
    fn read(m: &mut Machine, term: Cell) -> Result<Zone, Raise> {
        match term.as_atom().map(|name| m.atoms.text(name)) {
            Some("local") => Ok(Zone::local(m)),
            Some("UTC") => Ok(Zone::Fixed(Offset::UTC, Some("UTC".into()))),
            Some(_) => Err(m.domain_error("timezone", term)),
            None => {
                let west = i32::try_from(i64::read(m, term)?).ok();
                let offset = west.and_then(|west| Offset::from_seconds(west.checked_neg()?).ok());
                Ok(Zone::Fixed(offset.ok_or_else(|| m.domain_error("timezone", term))?, None))
            }
        }
    }
}

impl Zone {
    fn local(m: &mut Machine) -> Zone {
        if !m.flags.system_access {
            return Zone::Local(TimeZone::UTC);
        }
        let named = variable(m, "TZ");
        let zone =
            named.and_then(|name| TimeZone::get(&name).or_else(|_| TimeZone::posix(&name)).ok());
        Zone::Local(zone.or_else(|| TimeZone::try_system().ok()).unwrap_or(TimeZone::UTC))
    }

    fn rules(&self) -> TimeZone {
        match self {
            Zone::Local(zone) => zone.clone(),
            Zone::Fixed(offset, _) => TimeZone::fixed(*offset),
        }
    }

    fn name(&self, at: Timestamp) -> Option<String> {
        match self {
            Zone::Local(zone) => Some(zone.to_offset_info(at).abbreviation().into()),
            Zone::Fixed(_, name) => name.clone(),
        }
    }

    fn moment(&self, m: &mut Machine, stamp: Seconds) -> Result<Moment, Raise> {
        let at = stamp.timestamp(m)?;
        let zone_name = self.name(at).unwrap_or_default();
        Ok(Moment { time: ZonedDateTime::new(at, self.rules()), zone_name })
    }

    /// The last three arguments of a date.
    fn describe(&self, m: &mut Machine, at: Timestamp) -> [Cell; 3] {
        let west = -self.rules().to_offset(at).seconds();
        let saving = match self {
            Zone::Local(zone) => Cell::boolean(zone.to_offset_info(at).dst().is_dst()),
            Zone::Fixed(..) => m.atom("-"),
        };
        [Cell::int(west.into()), m.atom(self.name(at).as_deref().unwrap_or("-")), saving]
    }
}

/// The stamp and the zone of a date term. Fills in what the term leaves open about its zone.
fn read_date(m: &mut Machine, date: Cell) -> Result<(Seconds, Zone), Raise> {
    let name = m.atoms.intern("date");
    let fields: [Cell; 9] = match m.heap.match_compound(date, name) {
        Some([year, month, day]) => {
            let [offset, name, saving] = [(); 3].map(|()| m.heap.new_var());
            let zero = Cell::int(0);
            [year, month, day, zero, zero, zero, offset, name, saving]
        }
        None => m.heap.match_compound(date, name).ok_or_else(|| m.expected("time", date))?,
    };
    let [year, month, day, hour, minute, seconds, offset, zone_name, saving] = fields;
    let mut counts = [0; 5];
    for (count, field) in counts.iter_mut().zip([year, month, day, hour, minute]) {
        *count = read(m, field)?;
    }
    let Seconds(seconds) = read(m, seconds)?;
    let given_name = zone_name.as_atom().map(|name| m.atoms.text(name).to_owned());
    let zone = match offset.is_var() {
        true if given_name.as_deref() == Some("UTC") => Zone::read(m, zone_name)?,
        true => Zone::local(m),
        false => match Zone::read(m, offset)? {
            Zone::Fixed(offset, _) => Zone::Fixed(offset, given_name.filter(|name| name != "-")),
            local => local,
        },
    };
    let at =
        civil_time(counts, seconds.floor()).and_then(|time| zone.rules().to_timestamp(time).ok());
    let at = at.ok_or_else(|| m.representation_error("time"))?;
    if offset.is_var() {
        for (field, value) in [offset, zone_name, saving].into_iter().zip(zone.describe(m, at)) {
            if m.heap.deref(field).is_var() {
                m.unify(field, value)?;
            }
        }
    }
    Ok((Seconds(at.as_second() as f64 + seconds.rem_euclid(1.0)), zone))
}

fn civil_time([year, month, day, hour, minute]: [i64; 5], seconds: f64) -> Option<DateTime> {
    let months = i128::from(year) * 12 + i128::from(month) - 1;
    let year = i16::try_from(months.div_euclid(12)).ok()?;
    let first = Date::new(year, months.rem_euclid(12) as i8 + 1, 1).ok()?;
    let minutes = ((i128::from(day) - 1) * 24 + i128::from(hour)) * 60 + i128::from(minute);
    let elapsed = i64::try_from(minutes * 60 + i128::from(seconds as i64)).ok()?;
    DateTime::from(first).checked_add(SignedDuration::from_secs(elapsed)).ok()
}

fn format_time(m: &mut Machine, output: Sink, format: &str, time: Cell) -> Outcome {
    let (stamp, zone) = match m.heap.is_number(time) {
        true => (Seconds::read(m, time)?, Zone::local(m)),
        false => read_date(m, time)?,
    };
    let moment = zone.moment(m, stamp)?;
    let mut text = String::new();
    let mut rest = format;
    while let Some(start) = rest.find('%') {
        text.push_str(&rest[..start]);
        let body = rest[start + 1..].trim_start_matches(|c: char| c.is_ascii_digit() || c == ':');
        let end = rest.len() - body.len() + body.chars().next().map_or(0, char::len_utf8);
        let directive = &rest[start..end];
        text.push_str(&moment.show(directive).ok_or_else(|| {
            let directive = m.atom(directive);
            m.existence_error("format", directive)
        })?);
        rest = &rest[end..];
    }
    output.deliver(m, &(text + rest))
}

impl Moment {
    /// What one directive, such as `%Y`, stands for.
    fn show(&self, directive: &str) -> Option<String> {
        const KNOWN: &str = "aAbBcCdDeFfGhHIjklmMnpPrRsStTuUVwWxXYz%";
        let last_two_digits = |year: i16| Some(format!("{:02}", year.rem_euclid(100)));
        let directive = match directive {
            "%Z" => return Some(self.zone_name.clone()),
            "%y" => return last_two_digits(self.time.year()),
            "%g" => return last_two_digits(self.time.date().iso_week_date().year()),
            "%D" | "%x" => {
                return Some(self.show("%m")? + "/" + &self.show("%d")? + "/" + &self.show("%y")?);
            }
            "%+" => "%c",
            "%f" => "%6f",
            _ if directive.len() > 1 && directive.ends_with(|c| KNOWN.contains(c)) => directive,
            _ => return None,
        };
        let config = Config::new().custom(PosixCustom::new());
        BrokenDownTime::from(&self.time).to_string_with_config(&config, directive).ok()
    }
}
