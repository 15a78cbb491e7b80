//! Sales as the page shows them: each shape's fit in a table and a chart, with its offers.

use super::fit::{DemandShape, Fit, Term};
use super::history::{SalesRequest, read_sales};
use super::offers::{Offer, offers};
use super::periods::Sales;
use crate::digits::{brief, round_significant};
use crate::error::Result;
use crate::present::chart::{Figure, sales_chart};
use crate::present::text::table::{Table, TableCell};
use crate::units::TimeUnit;
use serde::Serialize;
use tsify::Tsify;

/// The digits shown of how far an interval reaches, as is usual for an error.
const DIGITS_OF_REACH: usize = 2;

/// Sales, fitted.
#[derive(Serialize, Tsify)]
pub struct SalesView {
    pub sold: Vec<f64>,
    pub period: Option<TimeUnit>,
    pub figure: Figure,
    pub table: Table,
    pub offers: Vec<Offer>,
}

/// Reads sales, and fits each shape that they have enough points for.
pub fn study_sales(bytes: &[u8], request: &SalesRequest) -> Result<SalesView> {
    let Sales { sold, period, notes } = read_sales(bytes, request)?;
    let origin = if request.is_from_start { 0.0 } else { sold.len() as f64 };
    let title = "Demand rate a + bt + ct², with 95% intervals";
    let mut table = Table { notes, ..Table::new(title, ["Shape", "a", "b", "c", "Deviation"]) };
    let mut fits = Vec::new();
    for shape in DemandShape::ALL {
        match Fit::of(&sold, shape, origin) {
            Ok(fit) => {
                add_row(&mut table, &fit);
                fits.push(fit);
            }
            Err(error) if shape == DemandShape::Constant => return Err(error),
            Err(error) => {
                table.add(TableCell::text(shape.label()), [TableCell::text(error.reason)])
            }
        }
    }
    table.best = Some(fits.iter().rposition(Fit::is_borne_out).unwrap_or(0));
    table.notes.push("The marked shape is the last whose highest term is clearly not zero.".into());
    let curves: Vec<_> = fits.iter().map(|fit| (fit.shape.label(), coefficients(fit))).collect();
    Ok(SalesView {
        figure: sales_chart(&sold, &curves, origin, period.map_or("period", TimeUnit::name)),
        offers: fits.iter().flat_map(|fit| offers(fit, &request.model, period)).collect(),
        sold,
        period,
        table,
    })
}

/// a, b and c, with zero for those that the shape lacks.
fn coefficients(fit: &Fit) -> [f64; 3] {
    std::array::from_fn(|power| fit.terms.get(power).map_or(0.0, |term| term.value))
}

fn add_row(table: &mut Table, fit: &Fit) {
    let shape = fit.shape.label();
    let terms: [TableCell; 3] =
        std::array::from_fn(|power| fit.terms.get(power).map_or(TableCell::text(""), term_cell));
    let deviation = TableCell::new(brief(fit.deviation), Some(fit.deviation));
    table.add(TableCell::text(shape), terms.into_iter().chain([deviation]));
    table.notes.extend(fit.warnings.iter().map(|warning| format!("{shape}: {warning}")));
}

fn term_cell(&Term { value, interval: [_, high] }: &Term) -> TableCell {
    let reach = round_significant(high - value, DIGITS_OF_REACH);
    TableCell::new(format!("{} ± {}", brief(value), brief(reach)), Some(value))
}
