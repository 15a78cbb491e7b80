//! Whether an answer is right, and if not, which usual slip gives it.
//!
//! A slip is found by making it: the scenario is solved again as the student would have read it.
//! Mixed units of time are tried here, and each model declares the rest.

use super::askable::Askable;
use super::precision::{Rounding, agrees, is_next_whole, wanted};
use super::variant::Variant;
use crate::input::field::{self, Context};
use crate::model::Role;
use crate::solve::solve;
use crate::spec::{FieldKey, Spec, Value};
use crate::units::{Ratio, TimeUnit, Unit};
use serde::Serialize;
use tsify::Tsify;

/// A wrong answer within this share is put down to rounding on the way.
const CLOSE: f64 = 0.03;
/// With fewer digits than this, an answer fits some other unit of time by chance.
const FEWEST_TELLING_DIGITS: usize = 2;
const MIXED: &str = "The time units are mixed. Bring every rate and time to one unit first.";
const OTHER_UNIT: &str =
    "The time units are mixed: that is the figure in another unit. Type its unit after it.";

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Mark {
    Right,
    /// The right figure rounds to it, but so do wrong ones.
    Rough,
    Wrong,
}

/// The mark of a typed answer, and what to say of it. `others` are all the figures of the result.
pub fn judge(
    variant: &Variant,
    figure: &Askable,
    others: &[Askable],
    text: &str,
    locale: &str,
) -> (Mark, String) {
    let attempt = match Attempt::read(variant, figure, text, locale) {
        Ok(attempt) => attempt,
        Err(remark) => return (Mark::Wrong, remark),
    };
    if attempt.right_forms().any(|right| attempt.is(right)) {
        return (Mark::Right, "Right.".into());
    }
    let slip = || {
        let slip = attempt
            .in_another_unit()
            .or_else(|| attempt.miscalculation())
            .or_else(|| attempt.misreading());
        slip.map(String::from).or_else(|| attempt.another_figure(others))
    };
    if !attempt.is_rough() {
        let hint = slip().unwrap_or_else(|| attempt.direction().into());
        return (Mark::Wrong, format!("Not yet. {hint}"));
    }
    let wanted = wanted(attempt.right(), figure.unit);
    let mut words =
        format!("That may be right, but it is rounded too far to tell. Give it {wanted}.");
    if attempt.rounding.is_round() {
        let hint = slip().unwrap_or_else(|| attempt.direction().into());
        words += &format!(" If you did not round it: {hint}");
    }
    (Mark::Rough, words)
}

struct Attempt<'a> {
    variant: &'a Variant,
    figure: &'a Askable,
    /// In the figure's own unit.
    answer: f64,
    rounding: Rounding,
    /// What turns the typed figure into `answer`.
    scale: f64,
}

impl<'a> Attempt<'a> {
    /// Fails with what to say instead of marking the answer.
    fn read(
        variant: &'a Variant,
        figure: &'a Askable,
        text: &str,
        locale: &str,
    ) -> Result<Self, String> {
        let Variant { draft, reading, .. } = variant;
        let key = FieldKey::Answer { name: figure.name.clone() };
        let understood = reading
            .understand_answer(&key, text, figure.unit, locale)
            .map_err(|error| error.reason)?;
        if let Some(doubt) = reading.doubt_about_answer(draft, &key, &understood, text) {
            return Err(doubt.question);
        }
        let Some(Value::Number(answer)) = understood.value else {
            return Err("Give one number.".into());
        };
        let dial =
            field::dial(text, figure.unit.dimension(), &Context::new(locale, reading.calendar));
        let digits = dial
            .and_then(|dial| text.trim().strip_prefix(&dial.before)?.strip_suffix(&dial.after))
            .unwrap_or_default();
        let typed = understood.written.figures.centre();
        let scale = if typed == 0.0 { understood.written.scale } else { answer / typed };
        Ok(Self { variant, figure, answer, rounding: Rounding::of(typed, digits), scale })
    }

    fn true_figure(&self, name: &str) -> f64 {
        self.variant.result.figure(name).unwrap_or(f64::NAN)
    }

    fn right(&self) -> f64 {
        self.true_figure(&self.figure.name)
    }

    /// A profit lists its costs as negative, so a line may have either sign.
    fn signed(&self, number: f64) -> f64 {
        let is_line = self.variant.result.breakdown.contains_key(&self.figure.name);
        if is_line { number.copysign(self.answer) } else { number }
    }

    /// Whether the answer is this number.
    fn is(&self, number: f64) -> bool {
        agrees(self.answer, self.signed(number), self.figure.unit)
    }

    /// Whether the answer is this number, rounded to the digits that were typed.
    fn is_rounded_from(&self, number: f64) -> bool {
        self.rounding.comes_from(self.signed(number) / self.scale)
    }

    /// The right figure, and for a share also its per cent, typed without the sign.
    fn right_forms(&self) -> impl Iterator<Item = f64> {
        let is_share = matches!(self.figure.unit.ratio(), Some(Ratio::Share | Ratio::ShareOfPrice));
        let percent = (is_share && self.scale == 1.0).then(|| 100.0 * self.right());
        [self.right()].into_iter().chain(percent)
    }

    /// Whether it is the right figure with too few digits. Goods may be rounded up or down.
    fn is_rough(&self) -> bool {
        self.right_forms().any(|right| self.is_rounded_from(right))
            || (self.figure.unit == Unit::GOODS && is_next_whole(self.answer, self.right()))
    }

    fn in_another_unit(&self) -> Option<&'static str> {
        let calendar = self.variant.reading.calendar;
        let own = calendar.unit.filter(|_| self.figure.is_timed)?;
        let gives_it = |other| {
            let count = calendar.per_year(other) / calendar.per_year(own);
            let is_telling = other != own && self.rounding.digits >= FEWEST_TELLING_DIGITS;
            [self.right() * count, self.right() / count]
                .into_iter()
                .any(|number| self.is(number) || (is_telling && self.is_rounded_from(number)))
        };
        TimeUnit::ALL.into_iter().any(gives_it).then_some(OTHER_UNIT)
    }

    fn miscalculation(&self) -> Option<&'static str> {
        let mut slips = self.variant.reading.model.display.miscalculations.iter();
        let slip = slips.find(|slip| {
            (slip.gives)(&self.figure.name, &|name| self.true_figure(name))
                .is_some_and(|wrong| self.is(wrong))
        });
        slip.map(|slip| slip.hint)
    }

    fn misreading(&self) -> Option<&'static str> {
        let reading = &self.variant.reading;
        let gives_it = |spec: &Spec| {
            solve(spec)
                .ok()
                .and_then(|result| result.figure(&self.figure.name))
                .is_some_and(|wrong| self.is(wrong))
        };
        if with_times_ignored(self.variant).iter().any(gives_it) {
            return Some(MIXED);
        }
        let mut slips = reading.model.display.misreadings.iter();
        slips
            .find(|slip| (slip.scenarios)(&reading.spec).iter().any(gives_it))
            .map(|slip| slip.hint)
    }

    fn another_figure(&self, others: &[Askable]) -> Option<String> {
        let other = others.iter().find(|other| {
            other.unit == self.figure.unit && self.is(self.true_figure(&other.name))
        })?;
        Some(format!("That is another figure: {}.", other.label.replace("{time}", "unit of time")))
    }

    fn direction(&self) -> &'static str {
        if (self.answer - self.right()).abs() < CLOSE * self.right().abs() {
            "It is close: keep more digits on the way."
        } else if self.answer > self.right() {
            "It is too high."
        } else {
            "It is too low."
        }
    }
}

/// The scenarios in which a text's figure is taken without its unit of time: each alone, then all.
fn with_times_ignored(Variant { draft, reading, .. }: &Variant) -> Vec<Spec> {
    let holding_rate = reading.model.parameter_playing(Role::HoldingRate);
    let mut specs = Vec::new();
    let mut all_bare = reading.spec.clone();
    for (key, outcome) in &reading.fields {
        let (Some(name), Ok(understood)) = (key.parameter_name(), outcome) else { continue };
        let text = &draft.texts[key];
        let Some(dial) = understood.time_unit.and(field::dial(
            text,
            understood.subject.unit.dimension(),
            &reading.context,
        )) else {
            continue;
        };
        let name = understood.share.and(holding_rate).map_or(name, |rate| rate.name);
        let bare = if text.contains('%') {
            dial.figures.map(|figure| figure / 100.0)
        } else {
            dial.figures
        };
        specs.push(reading.spec.clone().with(name, bare));
        all_bare.set(name, bare);
    }
    specs.push(all_bare);
    specs
}
