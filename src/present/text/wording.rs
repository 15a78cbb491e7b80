//! Puts the user's units, and computed figures, into fixed phrases.

use crate::digits::{brief, significant};
use crate::features::sharing::Units;
use crate::formula::notation::Notation;
use crate::spec::{Calendar, TimeUnit};

const LONGEST_UNIT: usize = 24;

/// Replaces each `{key}` that `lookup` knows. What it puts in is never read again.
pub fn substitute(template: &str, lookup: &dyn Fn(&str) -> Option<String>) -> String {
    let mut parts = template.split('{');
    let mut text = parts.next().unwrap_or_default().to_string();
    for part in parts {
        match part.split_once('}').and_then(|(key, rest)| Some(lookup(key)? + rest)) {
            Some(filled) => text += &filled,
            None => text += &format!("{{{part}"),
        }
    }
    text
}

fn tidy(name: &str, otherwise: &str) -> String {
    let printable = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let name: String = name.trim().chars().filter(printable).take(LONGEST_UNIT).collect();
    if name.is_empty() { otherwise.into() } else { name }
}

impl Units {
    /// What `{time}`, `{times}` or `{money}` stands for.
    pub(crate) fn word(&self, key: &str) -> Option<String> {
        let time = tidy(&self.time, "period");
        let known = "period second minute hour shift day week fortnight month quarter season year";
        let singular =
            known.split(' ').find(|word| time.strip_suffix('s').unwrap_or(&time) == *word);
        match key {
            "time" => Some(singular.map_or(time.clone(), String::from)),
            "times" => Some(singular.map_or(time.clone(), |word| format!("{word}s"))),
            "money" => Some(tidy(&self.currency, "$")),
            _ => None,
        }
    }

    /// Fills the units into a phrase.
    pub fn fill(&self, template: &str) -> String {
        substitute(template, &|key| self.word(key))
    }

    /// An amount with its currency, to the cent where cents matter.
    pub(crate) fn money(&self, amount: f64) -> String {
        let size = amount.abs();
        let cents = format!("{size:.2}");
        let digits = match cents.split_once('.') {
            Some((whole, cents)) if (1.0..1e6).contains(&size) && (size < 1e3 || cents != "00") => {
                format!("{}.{cents}", brief(whole.parse().unwrap_or(size)))
            }
            _ => brief(size),
        };
        format!("{}{}", if amount < 0.0 { "−" } else { "" }, self.measure(&digits, "{money}"))
    }

    /// A price, whose fractions of a cent matter too.
    pub(crate) fn price(&self, price: f64) -> String {
        let is_in_cents = (100.0 * price - (100.0 * price).round()).abs() < 1e-9;
        self.measure(
            &if is_in_cents && price < 1e3 { format!("{price:.2}") } else { significant(price, 6) },
            "{money}",
        )
    }

    /// Digits with a declared unit. A currency's sign goes before them, and its name after.
    pub(crate) fn measure(&self, digits: &str, unit: &str) -> String {
        let currency = tidy(&self.currency, "$");
        let is_sign = currency.chars().count() == 1 && !currency.starts_with(char::is_alphanumeric);
        match (unit.strip_prefix("{money}").filter(|_| is_sign), unit.strip_prefix("1/")) {
            (Some(rest), _) => format!("{currency}{digits}{}", self.fill(rest)),
            (_, Some(rest)) => format!("{digits} per {}", self.fill(rest)),
            _ if digits == "1" && unit == "{times}" => self.fill("1 {time}"),
            _ => format!("{digits} {}", self.fill(unit)).trim_end().into(),
        }
    }
}

/// A number of units as one would order them: whole from a hundred up.
pub fn quantity(units: f64) -> String {
    if units.abs() >= 100.0 { brief(units.round()) } else { significant(units, 3) }
}

/// A length of time in the unit that a person would choose: "14 days", and not "0.0373 years".
pub fn duration(length: f64, calendar: &Calendar, units: &Units) -> String {
    let Some(own) = calendar.unit else { return units.measure(&brief(length), "{times}") };
    let count = |unit| length * calendar.per_year(unit) / calendar.per_year(own);
    let unit = match () {
        () if count(own) >= 1.0 - 1e-9 && count(own) < 1000.0 => own,
        () if count(TimeUnit::Year) >= 1.0 => TimeUnit::Year,
        () if count(TimeUnit::Day) >= 1.0 => TimeUnit::Day,
        () => TimeUnit::Hour,
    };
    let digits = significant(count(unit), if count(unit) < 10.0 || unit == own { 3 } else { 2 });
    let working =
        if unit == TimeUnit::Day && calendar.days_per_year.is_some_and(|days| days < 360.0) {
            "working "
        } else {
            ""
        };
    format!("{digits} {working}{}{}", unit.name(), if digits == "1" { "" } else { "s" })
}

/// The change from one figure to another in per cent, if the first is not zero.
pub fn percent_change(from: f64, to: f64) -> Option<f64> {
    // Rounding hides the solver's last digits, so that no change reads as none.
    let change = (1e6 * (to - from) / from.abs()).round() / 1e4;
    if from == to { Some(0.0) } else { change.is_finite().then_some(change) }
}

/// A change in per cent, with its sign.
pub fn signed_percent(change: f64) -> String {
    format!("{}{}%", if change > 0.0 { "+" } else { "" }, significant(change, 3))
}

/// Text that LaTeX sets as it stands.
pub fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' | '>' => format!("${character}$"),
        '−' => "$-$".into(),
        '₹' => "Rs".into(),
        '\u{202f}' => r"\,".into(),
        '₀'..='₉' => format!("$_{}$", character as u32 - '₀' as u32),
        'α'..='ω' => format!("${}$", Notation::Latex.name(&character.to_string())),
        _ if character.is_control() => " ".into(),
        _ => character.into(),
    };
    text.chars().map(escape).collect()
}
