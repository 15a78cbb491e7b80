//! The three fits of some sales, and the ways to send each to a model.

use super::fit::{DemandFit, NAMES, fit_from};
use super::history::{Sales, SalesRequest};
use crate::digits::{brief, round_significant};
use crate::error::Result;
use crate::input::field::sure_numeral;
use crate::model::Model;
use crate::present::chart::{Figure, sales_chart};
use crate::present::text::table::{Cell, Table};
use serde::Serialize;
use tsify::Tsify;

const SHAPES: [&str; 3] = ["Constant", "Linear", "Quadratic"];
/// Where a fit goes if the open model cannot take it: the first of these that can.
const HOMES: [&str; 4] = ["eoq", "reorder-point", "linear-demand", "finite-horizon"];

/// One way to use a fit.
#[derive(Serialize, Tsify)]
pub struct Offer {
    pub shape: &'static str,
    /// The form in which it goes.
    pub label: &'static str,
    pub model: &'static str,
    /// Each parameter's text.
    pub texts: Vec<(&'static str, String)>,
}

/// Sales, fitted.
#[derive(Serialize, Tsify)]
pub struct SalesView {
    pub sold: Vec<f64>,
    pub period: Option<crate::units::TimeUnit>,
    pub figure: Figure,
    pub table: Table,
    pub offers: Vec<Offer>,
}

/// The texts that give a model these figures, each a name and its ends, if they suit it.
fn texts(
    model: &Model,
    figures: &[(&'static str, [f64; 2])],
    period: Option<&str>,
) -> Option<Vec<(&'static str, String)>> {
    let has = |name: &str| model.parameters.iter().find(|own| own.name == name);
    let mut figures = figures.to_vec();
    if figures.iter().all(|figure| figure.0 != NAMES[1]) && has("demand").is_some() {
        figures[0].0 = "demand";
    }
    // A model with more terms than the fit has them at zero, and sells as much in a shortage.
    let rest = NAMES[1..]
        .iter()
        .filter(|name| has(name).is_some() && figures.iter().all(|figure| figure.0 != **name));
    let rest: Vec<_> = rest
        .map(|name| (*name, [0.0; 2]))
        .chain(has("shortage_demand").map(|own| (own.name, figures[0].1)))
        .collect();
    let text = |(name, ends): (&'static str, [f64; 2])| {
        let (own, [low, high]) = (has(name)?, ends.map(|end| round_significant(end, 4)));
        own.check(name, &crate::spec::Value::Interval { interval: [low, high] })
            .ok()
            .filter(|()| name != NAMES[0] || low >= 0.0)?;
        let figure = if low == high {
            sure_numeral(low)
        } else {
            format!("[{}; {}]", sure_numeral(low), sure_numeral(high))
        };
        let power = match own.unit.dimension().time {
            -1 => Some(""),
            -2 => Some("²"),
            -3 => Some("³"),
            _ => None,
        };
        Some((
            name,
            period
                .zip(power)
                .map_or(figure.clone(), |(period, power)| format!("{figure} per {period}{power}")),
        ))
    };
    figures.into_iter().chain(rest).map(text).collect()
}

fn offers(fit: &DemandFit, open: &str, period: Option<&str>) -> Vec<Offer> {
    let names = || NAMES.into_iter().take(fit.params.len());
    let values: Vec<_> = names().map(|name| (name, [fit.params[name]; 2])).collect();
    let spread = [values[0], ("demand_sd", [fit.demand_sd; 2])];
    let intervals: Vec<_> = names().map(|name| (name, fit.intervals[name])).collect();
    let forms = [
        ("as values", &values[..]),
        ("as a mean and deviation", &spread[..]),
        ("as intervals", &intervals[..]),
    ];
    let offer = |(label, figures)| {
        let mut models =
            [open].into_iter().chain(HOMES).filter_map(|id| crate::models::find(id).ok());
        let (model, texts) =
            models.find_map(|model| Some((model.id, texts(model, figures, period)?)))?;
        Some(Offer { shape: SHAPES[values.len() - 1], label, model, texts })
    };
    forms.into_iter().filter_map(offer).collect()
}

/// Reads sales, and fits each shape that they have enough points for.
pub fn study_sales(bytes: &[u8], request: &SalesRequest) -> Result<SalesView> {
    let Sales { sold, period, notes } = Sales::read(bytes, request)?;
    let (count, name) = (sold.len() as f64, period.map(|period| period.name()));
    let origin = if request.is_from_start { 0.0 } else { count };
    let mut table = Table {
        notes,
        ..Table::new(
            "Demand rate a + bt + ct², with 95% intervals",
            ["Shape", "a", "b", "c", "Deviation"],
        )
    };
    let (mut curves, mut all) = (Vec::new(), Vec::new());
    for (terms, shape) in (1..).zip(SHAPES) {
        let fit = match fit_from(&sold, terms, origin) {
            Ok(fit) => fit,
            Err(error) if terms == 1 => return Err(error),
            Err(error) => {
                table.add(Cell::text(shape), [Cell::text(error.reason)]);
                continue;
            }
        };
        let terms = NAMES.map(|name| fit.params.get(name).copied());
        let cell = |(name, value): (&str, Option<f64>)| {
            Cell(
                value
                    .map(|value| {
                        format!(
                            "{} ± {}",
                            brief(value),
                            brief(round_significant(fit.intervals[name][1] - value, 2))
                        )
                    })
                    .unwrap_or_default(),
                value,
            )
        };
        table.add(
            Cell::text(shape),
            NAMES
                .into_iter()
                .zip(terms)
                .map(cell)
                .chain([Cell(brief(fit.demand_sd), Some(fit.demand_sd))]),
        );
        table.notes.extend(fit.warnings.iter().map(|warning| format!("{shape}: {warning}")));
        // The last term that is clearly not zero tells which shape the sales bear out.
        let [low, high] = fit.intervals[NAMES[curves.len()]];
        if curves.is_empty() || low * high > 0.0 {
            table.best = Some(curves.len());
        }
        curves.push((shape, terms.map(Option::unwrap_or_default)));
        all.extend(offers(&fit, &request.model, name));
    }
    table.notes.push("The marked shape is the last whose highest term is clearly not zero.".into());
    Ok(SalesView {
        figure: sales_chart(&sold, &curves, origin, name.unwrap_or("period")),
        sold,
        period,
        table,
        offers: all,
    })
}
