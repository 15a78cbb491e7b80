//! One student's numbers.
//!
//! A seed must give the same numbers in every release, so the hash, the dice and the rounding here
//! may never change. `tests/practice.rs` holds them to recorded variants.

use crate::digits::round_significant;
use crate::error::{Error, Result};
use crate::features::sharing::Exercise;
use crate::input::field::{self, format_value};
use crate::input::scenario::{Draft, Reading};
use crate::numeric::dice::Dice;
use crate::solve::{Solution, solve};
use crate::spec::{FieldKey, Value};

/// After this many variants with no answer, a student gets the teacher's own numbers.
const MOST_TRIES: usize = 40;

pub struct Variant {
    pub draft: Draft,
    pub reading: Reading,
    pub result: Solution,
}

/// A number from 0 to 1 for a text: Fowler, Noll and Vo's FNV-1a hash, as the seed of one roll.
fn roll(text: &str) -> f64 {
    Dice(text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    }))
    .uniform()
}

/// A round number within `share` of `centre`. Its step is 1, 2 or 5 times a power of ten, which
/// leaves at least ten to choose from; but a whole number stays whole where it has a choice.
fn round_number(centre: f64, share: f64, roll: f64) -> f64 {
    let reach = round_significant(centre.abs() * share, 12);
    let widest = format!("{:.10e}", reach / 5.0);
    let digit = ["5", "2", "1"].into_iter().find(|digit| **digit <= widest[..1]);
    let step = digit
        .zip(widest.split_once('e'))
        .and_then(|(digit, (_, power))| format!("{digit}e{power}").parse().ok());
    let Some(step) = step
        .map(|step: f64| if centre.fract() == 0.0 && reach >= 1.0 { step.max(1.0) } else { step })
    else {
        return centre;
    };
    let [first, last] =
        [((centre - reach) / step - 1e-9).ceil(), ((centre + reach) / step + 1e-9).floor()];
    round_significant((first + (roll * (last - first + 1.0)).floor()) * step, 12)
}

/// Changes the figures of a parameter as they are written, and leaves its words.
fn with_figures(
    draft: &mut Draft,
    reading: &Reading,
    name: &str,
    change: &dyn Fn(Value) -> Value,
) -> Option<()> {
    let key = FieldKey::parameter(name);
    match draft.texts.get(&key) {
        Some(text) => {
            let dial = field::dial(text, &reading.context)?;
            let text =
                dial.before + &format_value(&change(dial.figures), draft.locale()) + &dial.after;
            draft.texts.insert(key, text);
        }
        None => {
            let value = draft.spec.value(name)?;
            draft.spec.set(name, change(value));
        }
    }
    Some(())
}

impl Variant {
    pub fn of(draft: Draft) -> Result<Self> {
        let reading = draft.reading()?;
        reading.check_scenario()?;
        Ok(Self { result: solve(&reading.spec)?, draft, reading })
    }

    /// The first variant for a seed that has every figure in `asked`. No seed gives the teacher's own.
    pub fn seeded(own: &Draft, exercise: &Exercise, asked: &[String], seed: &str) -> Result<Self> {
        let (seed, reading) = (seed.trim().to_ascii_lowercase(), own.reading()?);
        for attempt in 0..MOST_TRIES {
            let mut draft = own.clone();
            for (name, percent) in &exercise.vary {
                if !(0.0..100.0).contains(percent) {
                    return Err(Error::input(
                        "vary",
                        format!("{name} must vary by 0 to under 100 per cent."),
                    ));
                }
                let roll = roll(&format!("{seed}\n{name}\n{attempt}"));
                let change = |figures: Value| match (
                    figures,
                    round_number(figures.centre(), percent / 100.0, roll),
                ) {
                    (Value::Number(_), drawn) => drawn.into(),
                    (_, drawn) => figures
                        .map(|corner| round_significant(corner * drawn / figures.centre(), 3)),
                };
                with_figures(&mut draft, &reading, name, &change).ok_or_else(|| {
                    Error::input("vary", format!("“{name}” is no parameter with a figure to vary."))
                })?;
            }
            let has_answers =
                |variant: &Self| asked.iter().all(|name| variant.result.figure(name).is_some());
            match Self::of(draft) {
                _ if seed.is_empty() => break,
                Ok(variant) if has_answers(&variant) => return Ok(variant),
                _ => {}
            }
        }
        Self::of(own.clone())
    }
}
