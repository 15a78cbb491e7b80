//! A column of sales, or dates and quantities, as the sales of even periods.

use crate::error::{Error, Result};
use crate::input::field::{Locale, plain_number};
use crate::input::spreadsheet::Row;
use crate::input::spreadsheet::columns::{Layout, Role, header_of};
use crate::input::spreadsheet::date::Date;
use crate::input::spreadsheet::heading::{Field, Heading};
use crate::units::TimeUnit;
use serde::Deserialize;
use tsify::Tsify;

const MOST_PERIODS: i64 = 10_000;

/// How to read sales, and what to make of them.
#[derive(Default, Deserialize, Tsify)]
pub struct SalesRequest {
    /// The model that is open.
    pub model: String,
    /// The user's locale.
    pub locale: String,
    /// Whether 1/2/2026 is in February. It is asked for if it matters.
    pub is_day_first: Option<bool>,
    /// The length of a period, if not the one that the dates show.
    pub period: Option<TimeUnit>,
    /// Whether time counts from the first period, and not from the end of the last.
    pub is_from_start: bool,
}

pub struct Sales {
    pub sold: Vec<f64>,
    pub period: Option<TimeUnit>,
    pub notes: Vec<String>,
}

fn refusal(reason: String) -> Error {
    Error::input("sales", reason)
}

/// The column's dates, if it has dates. The field of the error is `date_order` if the user must say.
fn dates(rows: &[Row], column: usize, is_day_first: Option<bool>) -> Result<Option<Vec<Date>>> {
    let read = |order: bool| {
        rows.iter().map(|row| Date::read(row.text(column), order)).collect::<Option<Vec<Date>>>()
    };
    let is_date = |row: &&Row| {
        [true, false].into_iter().any(|order| Date::read(row.text(column), order).is_some())
    };
    match (read(true), read(false), is_day_first) {
        (Some(one), Some(other), None) if one != other => {
            let row = rows
                .iter()
                .zip(one.iter().zip(&other))
                .find(|(_, dates)| dates.0 != dates.1)
                .map_or("", |(row, _)| row.text(column));
            Err(Error::input(
                "date_order",
                format!("In “{row}”, does the day or the month come first?"),
            ))
        }
        (_, Some(dates), Some(false)) | (Some(dates), ..) | (_, Some(dates), _) => Ok(Some(dates)),
        _ if 2 * rows.iter().filter(is_date).count() <= rows.len() => Ok(None),
        _ => Err(refusal(match rows.iter().find(|row| !is_date(row)) {
            Some(row) => format!("Row {}: “{}” is not a date.", row.line, row.text(column)),
            None => "Some dates have the day first, and some the month.".into(),
        })),
    }
}

/// The longest period that the dates step by.
fn step_of(dates: &[Date]) -> TimeUnit {
    let ends_month = |date: &Date| Date::of_day(date.day_number() + 1).day == 1;
    let by_months =
        dates.iter().all(|date| date.day == dates[0].day) || dates.iter().all(ends_month);
    let steps = |months: i64| {
        by_months && dates.iter().all(|date| (date.month - dates[0].month) % months == 0)
    };
    let by_weeks = dates.iter().all(|date| (date.day_number() - dates[0].day_number()) % 7 == 0);
    TimeUnit::ALL
        [[steps(12), steps(3), steps(1), by_weeks].iter().position(|fits| *fits).unwrap_or(4)]
}

impl Sales {
    pub fn read(bytes: &[u8], request: &SalesRequest) -> Result<Self> {
        let fields = [Field::of_names(), Field::new("demand", "Sales", "")];
        let mut sheet = crate::features::pasted_grid::periods(
            bytes,
            &|sheet| sheet.rows.len() > 2,
            &request.locale,
        )?;
        let is_number = |text: &str| plain_number(text, Locale::Comma).is_some();
        let first =
            sheet.rows.iter().position(|row| row.cells.iter().any(|cell| is_number(&cell.text)));
        let first = first.ok_or_else(|| {
            refusal(
                "There are no figures here. Give a column of sales, or dates and quantities."
                    .into(),
            )
        })?;
        let header =
            header_of(&sheet, &fields).filter(|header| *header < first).or(first.checked_sub(1));
        let is_headed = header.is_some_and(|header| {
            sheet.rows[header]
                .cells
                .iter()
                .any(|cell| Heading::read(&cell.text).field(&fields[1..]).is_some())
        });
        let numeric: Vec<usize> = (0..sheet.width())
            .filter(|column| is_number(sheet.rows[first].text(*column)))
            .collect();
        let mut renamed = vec![None; sheet.width()];
        if !is_headed {
            renamed[numeric[numeric.len() - 1]] = Some("demand".into());
            sheet.notes.extend(
                (numeric.len() > 1)
                    .then(|| "The last column of figures is taken for the sales.".into()),
            );
        }
        let layout = Layout::of(sheet, header, &fields, &renamed, &request.locale);
        layout.clash.clone().map_or(Ok(()), Err)?;
        let column = layout.column_of(1).unwrap_or(0);
        let sold = |row: &Row| {
            let number = row
                .cells
                .get(column)
                .filter(|_| row.cells.len() <= layout.widest)
                .and_then(|cell| layout.marks.number(column, cell));
            number.ok_or_else(|| {
                refusal(format!(
                    "Row {} needs one number of units sold, and has “{}”.",
                    row.line,
                    row.text(column)
                ))
            })
        };
        let mut sales = Self {
            sold: layout.rows.iter().map(sold).collect::<Result<_>>()?,
            period: request.period,
            notes: layout.notes.clone(),
        };
        let names =
            layout.column_of(0).filter(|names| layout.headings[*names].field(&fields).is_some());
        if names.is_some_and(|names| {
            layout.rows.iter().any(|row| row.text(names) != layout.rows[0].text(names))
        }) {
            sales.notes.push("The rows name several items, and all are counted together.".into());
        }
        for other in (0..layout.roles.len().min(20))
            .filter(|other| layout.roles[*other] != Role::Field(1) && !layout.rows.is_empty())
        {
            if let Some(dates) = dates(&layout.rows, other, request.is_day_first)? {
                return sales.by_period(&dates);
            }
        }
        if sales.sold.len() as i64 > MOST_PERIODS {
            return Err(Error::limit("sales", "At most 10000 periods can be fitted."));
        }
        Ok(sales)
    }

    /// Sums the sales in each period, and leaves out a period that the dates cover only in part.
    fn by_period(mut self, dates: &[Date]) -> Result<Self> {
        let step = step_of(dates);
        let period = self.period.filter(|period| *period as usize <= step as usize).unwrap_or(step);
        let days = dates.iter().map(|date| date.day_number());
        let [first, last] =
            days.fold([i64::MAX, i64::MIN], |[first, last], day| [first.min(day), last.max(day)]);
        let index = |day: i64| {
            let Date { year, month, .. } = Date::of_day(day);
            [year, 4 * year + (month - 1) / 3, 12 * year + month, (day - first).div_euclid(7), day]
                [period as usize]
        };
        if index(last) - index(first) >= MOST_PERIODS {
            return Err(Error::limit(
                "sales",
                "At most 10000 periods can be fitted. Choose a longer period.",
            ));
        }
        let mut sums = vec![None; (index(last) - index(first)) as usize + 1];
        for (date, sold) in dates.iter().zip(&self.sold) {
            *sums[(index(date.day_number()) - index(first)) as usize].get_or_insert(0.0) += sold;
        }
        let stride = [366, 92, 31, 7, 1][step as usize];
        let [starts_late, ends_early] = [(first, -stride), (last, stride)]
            .map(|(day, stride)| period != step && index(day + stride) == index(day));
        let kept = sums
            .get(usize::from(starts_late)..sums.len() - usize::from(ends_early))
            .unwrap_or_default();
        let (name, empty) = (period.name(), kept.iter().filter(|sum| sum.is_none()).count());
        self.notes.push(format!(
            "Sales are by the {name}, from {} to {}.",
            Date::of_day(first),
            Date::of_day(last)
        ));
        self.notes.extend(
            (kept.len() < sums.len())
                .then(|| format!("A {name} that is covered only in part is left out.")),
        );
        self.notes.extend(
            (empty > 0)
                .then(|| format!("A {name} with no row counts as no sales: {empty} in all.")),
        );
        Ok(Self {
            sold: kept.iter().map(|sum| sum.unwrap_or(0.0)).collect(),
            period: Some(period),
            ..self
        })
    }
}
