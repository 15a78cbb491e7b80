//! The ways to send a fit to a model: to the open one if it can take it, or else to the first that
//! can.

use super::fit::Fit;
use crate::digits::round_significant;
use crate::input::field::sure_numeral;
use crate::model::{Model, Parameter, Role};
use crate::models::MODELS;
use crate::spec::Value;
use crate::units::TimeUnit;
use serde::Serialize;
use tsify::Tsify;

/// The digits that a figure keeps: more than a fit is sure of, and few enough to read.
const DIGITS: usize = 4;

/// One way to use a fit.
#[derive(Serialize, Tsify)]
pub struct Offer {
    pub shape: &'static str,
    /// The form in which it goes.
    pub label: &'static str,
    pub model: &'static str,
    /// Each parameter's name and its text.
    pub texts: Vec<(&'static str, String)>,
}

/// A fit in one form. Each figure is `[low, high]`, with equal ends for a plain number.
struct Form {
    label: &'static str,
    /// By their power of time.
    terms: Vec<[f64; 2]>,
    deviation: Option<f64>,
}

/// A figure, and the parameter that it is for.
struct Setting {
    parameter: &'static Parameter,
    ends: [f64; 2],
}

pub fn offers(fit: &Fit, open_model: &str, period: Option<TimeUnit>) -> Vec<Offer> {
    let open = crate::models::find(open_model).ok();
    let models = open.into_iter().chain(MODELS.iter().copied().filter(|own| !has_one_season(own)));
    let offer = |form: Form| {
        models.clone().find_map(|model| {
            let texts = form.texts(model, period)?;
            Some(Offer { shape: fit.shape.label(), label: form.label, model: model.id, texts })
        })
    };
    Form::all_of(fit).into_iter().filter_map(offer).collect()
}

/// Such a model takes one period's sales for the whole season's, so only the user may choose it.
fn has_one_season(model: &Model) -> bool {
    model.parameter_playing(Role::Demand).is_some_and(|demand| !demand.unit.has_time())
}

impl Form {
    fn all_of(fit: &Fit) -> [Self; 3] {
        let values: Vec<[f64; 2]> = fit.terms.iter().map(|term| [term.value; 2]).collect();
        let mean = vec![values[0]];
        let intervals = fit.terms.iter().map(|term| term.interval).collect();
        [
            Self { label: "as values", terms: values, deviation: None },
            Self { label: "as a mean and deviation", terms: mean, deviation: Some(fit.deviation) },
            Self { label: "as intervals", terms: intervals, deviation: None },
        ]
    }

    /// The texts that give it to a model, if the model has a place for each figure and allows it.
    fn texts(
        &self,
        model: &Model,
        period: Option<TimeUnit>,
    ) -> Option<Vec<(&'static str, String)>> {
        let settings = self.settings(model)?;
        settings.iter().map(|own| Some((own.parameter.name, own.text(period)?))).collect()
    }

    fn settings(&self, model: &Model) -> Option<Vec<Setting>> {
        let setting =
            |role, ends| Some(Setting { parameter: model.parameter_playing(role)?, ends });
        let mut settings = Vec::new();
        for (power, &ends) in self.terms.iter().enumerate() {
            let steady = if self.terms.len() == 1 { setting(Role::Demand, ends) } else { None };
            settings.push(steady.or_else(|| setting(Role::DemandTerm(power), ends))?);
        }
        if let Some(deviation) = self.deviation {
            settings.push(setting(Role::Deviation(&Role::Demand), [deviation; 2])?);
        }
        // A model with more terms than the fit has them at zero, and sells as much in a shortage.
        for parameter in model.parameters {
            if matches!(parameter.role, Some(Role::DemandTerm(power)) if power >= self.terms.len())
            {
                settings.push(Setting { parameter, ends: [0.0; 2] });
            }
        }
        settings.extend(setting(Role::ShortageDemand, self.terms[0]));
        Some(settings)
    }
}

impl Setting {
    /// What to type into the parameter's field, unless the figure is out of its range.
    fn text(&self, period: Option<TimeUnit>) -> Option<String> {
        let Parameter { name, role, unit, .. } = *self.parameter;
        let [low, high] = self.ends.map(|end| round_significant(end, DIGITS));
        self.parameter.check(name, &Value::Interval { interval: [low, high] }).ok()?;
        if role == Some(Role::DemandTerm(0)) && low < 0.0 {
            return None;
        }
        let figure = if low == high {
            sure_numeral(low)
        } else {
            format!("[{}; {}]", sure_numeral(low), sure_numeral(high))
        };
        Some(match (period.map(TimeUnit::name), unit.dimension().time) {
            (Some(period), -1) => format!("{figure} per {period}"),
            (Some(period), -2) => format!("{figure} per {period}²"),
            (Some(period), -3) => format!("{figure} per {period}³"),
            _ => figure,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::features::sales::DemandShape::{self, Constant, Linear};

    fn offered(sales: &[f64], shape: DemandShape, open: &str) -> Vec<Offer> {
        offers(&Fit::of(sales, shape, 0.0).unwrap(), open, Some(TimeUnit::Week))
    }

    fn models(offers: &[Offer]) -> Vec<&str> {
        offers.iter().map(|offer| offer.model).collect()
    }

    #[test]
    fn a_fit_goes_to_the_open_model_or_else_to_the_first_that_takes_it() {
        let level = [9.0, 10.0, 11.0];
        assert_eq!(
            models(&offered(&level, Constant, "discount")),
            ["discount", "reorder-point", "discount"]
        );
        assert_eq!(offered(&level, Linear, "eoq")[0].model, "linear-demand");
        assert_eq!(offered(&[11.0, 10.0, 9.0], Linear, "eoq")[0].model, "finite-horizon");
    }

    #[test]
    fn a_model_s_further_terms_are_zero_and_it_sells_as_much_in_a_shortage() {
        let offer = offered(&[9.0, 11.0], Constant, "linear-demand").remove(0);
        let texts: Vec<String> = offer.texts.into_iter().map(|(_, text)| text).collect();
        assert_eq!(texts, ["10 per week", "0 per week²", "10 per week"]);
    }

    #[test]
    fn a_season_gets_a_fit_only_when_it_is_open() {
        assert!(!models(&offered(&[0.0; 3], Constant, "eoq")).contains(&"newsvendor"));
        assert_eq!(offered(&[9.0, 11.0], Constant, "newsvendor")[0].texts[0].1, "10");
    }
}
