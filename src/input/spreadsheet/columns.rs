//! Finds a table's header, what each of its columns gives, and which of its rows hold items.

use crate::error::Error;
use crate::input::field::{Locale, in_plain_marks, sure_numeral};
use crate::input::spreadsheet::heading::{Field, Heading};
use crate::input::spreadsheet::{
    Marks, Row, Spreadsheet,
    date::{Date, words},
};
use serde::Serialize;
use tsify::Tsify;

/// How far down the header may stand.
const MOST_TITLE_ROWS: usize = 30;
/// Fewer columns of months say nothing of the spread.
const FEWEST_MONTHS: usize = 3;
const TOTALS: &str = "total,totals,grand total,subtotal,sub total,sum,summe,gesamt,gesamtsumme,totale,totaux,total général,average,all items";

/// How one column of a table was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
pub struct TableColumn {
    /// As it is in the file.
    pub heading: String,
    /// A parameter, `name`, or `month` for one month's demand. It is null if the column is passed over.
    pub gives: Option<String>,
    /// What is added to its numbers, such as "per month".
    pub unit: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Unused,
    /// The field of this index.
    Field(usize),
    Month,
}

pub enum Content {
    Number(f64),
    /// In marks that every locale reads alike, and with its heading's unit.
    Text(String),
    Refused(String),
}

pub struct Layout {
    /// Each column's heading as it is in the file, and as it was read.
    pub titles: Vec<String>,
    pub headings: Vec<Heading>,
    pub roles: Vec<Role>,
    pub marks: Marks,
    pub notes: Vec<String>,
    /// Two columns that give the same.
    pub clash: Option<Error>,
    pub rows: Vec<Row>,
    /// A row of text with more cells than this has been split in the wrong places.
    pub widest: usize,
}

fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Whether a cell is an error, a date, or an accountant's negative, which a field would take for a sum.
fn is_no_figure(text: &str) -> bool {
    let is_date = [true, false].into_iter().any(|order| Date::read(text, order).is_some())
        && (text.matches(['-', '/']).count() == 2
            || (text.contains('-') && text.contains(char::is_alphabetic)));
    let is_negative = text.starts_with('(')
        && text.ends_with(')')
        && !text.contains([' ', ';'])
        && text.matches(',').count() < 2;
    is_date || is_negative || text.starts_with(['#', '=']) || !text.contains(char::is_numeric)
}

/// The index of the row that names the most fields, beside the name.
pub fn header_of(sheet: &Spreadsheet, fields: &[Field]) -> Option<usize> {
    let (mut best, mut most) = (None, 0);
    for (index, row) in sheet.rows.iter().enumerate().take(MOST_TITLE_ROWS) {
        let worded = row.cells.iter().take(200).filter(|cell| {
            cell.number.is_none() && !cell.text.bytes().all(|byte| byte.is_ascii_digit())
        });
        let worth = |heading: Heading| match heading.field(fields) {
            Some((0, _)) => 1,
            Some((_, doubt)) => 2 + usize::from(doubt < 50),
            None => usize::from(heading.is_month()),
        };
        let score = worded.map(|cell| worth(Heading::read(&cell.text))).sum();
        // Figures under a header end the search, so that no item's name is taken for a heading.
        if score < most && most > 3 && row.cells.iter().any(|cell| has_digit(&cell.text)) {
            break;
        } else if score > most.max(1) {
            (best, most) = (Some(index), score);
        }
    }
    best
}

impl Layout {
    /// `renamed` holds other headings for some columns, by their places.
    pub fn of(
        mut sheet: Spreadsheet,
        header: Option<usize>,
        fields: &[Field],
        renamed: &[Option<String>],
        locale: &str,
    ) -> Self {
        let mut first = header.map_or(0, |header| header + 1);
        let text = |row: Option<usize>, column| {
            row.and_then(|row| sheet.rows.get(row)).map_or("", |row| row.text(column))
        };
        let mut titles: Vec<String> =
            (0..sheet.width()).map(|column| text(header, column).into()).collect();
        let gives_units = |row: &Row| {
            row.cells.iter().all(|cell| !has_digit(&cell.text) || cell.text.contains("000"))
                && row.cells.iter().skip(1).any(|cell| {
                    cell.text.parse::<f64>().is_err()
                        && Heading::read(&format!("x ({}", cell.text)).has_unit()
                })
                && row
                    .cells
                    .iter()
                    .all(|cell| !cell.text.starts_with(|c: char| ('1'..='9').contains(&c)))
        };
        if header.is_some() && sheet.rows.get(first).is_some_and(gives_units) {
            for (column, title) in titles
                .iter_mut()
                .enumerate()
                .filter(|(column, _)| !text(Some(first), *column).is_empty())
            {
                *title += &format!(" ({})", text(Some(first), column).trim_matches(['(', ')']));
            }
            first += 1;
        }
        let chosen = |column: usize| renamed.get(column).and_then(Option::as_ref);
        let headings: Vec<Heading> = titles
            .iter()
            .enumerate()
            .map(|(column, title)| Heading::read(chosen(column).unwrap_or(title)))
            .collect();
        let found = |(column, heading): (usize, &Heading)| {
            heading
                .field(fields)
                .map(|(field, doubt)| (field, doubt + 1000 * usize::from(chosen(column).is_none())))
        };
        let found: Vec<_> = headings.iter().enumerate().map(found).collect();
        let months = headings.iter().filter(|heading| heading.is_month()).count();
        let mut roles: Vec<Role> = headings
            .iter()
            .map(|heading| {
                if heading.is_month() && months >= FEWEST_MONTHS {
                    Role::Month
                } else {
                    Role::Unused
                }
            })
            .collect();
        let mut clash = None;
        for (index, field) in fields.iter().enumerate() {
            let doubts = || {
                found.iter().enumerate().filter_map(|(column, found)| {
                    Some((column, found.filter(|found| found.0 == index)?.1))
                })
            };
            let Some((column, doubt)) = doubts().min_by_key(|found| found.1) else { continue };
            roles[column] = Role::Field(index);
            if let Some((other, _)) =
                doubts().find(|other| index > 0 && other.0 != column && other.1 == doubt)
            {
                clash = Some(Error::input(
                    field.name,
                    format!(
                        "Both “{}” and “{}” give it. Use one of them.",
                        titles[column], titles[other]
                    ),
                ));
            }
        }
        if !roles.contains(&Role::Field(0))
            && roles.first() == Some(&Role::Unused)
            && chosen(0).is_none()
        {
            roles[0] = Role::Field(0);
        }
        let names = roles.iter().position(|role| *role == Role::Field(0));
        let used: Vec<usize> = (0..roles.len())
            .filter(|column| roles[*column] != Role::Unused && names != Some(*column))
            .collect();
        let marks = Marks::of(&sheet, &sheet.rows[first..], &used, names, locale);
        let mut rows = sheet.rows.split_off(first);
        let mut passed: Vec<usize> =
            sheet.rows[..header.unwrap_or(0)].iter().map(|row| row.line).collect();
        let has_figures = |row: &Row| used.iter().any(|column| !row.text(*column).is_empty());
        let end = rows.iter().rposition(has_figures).map_or(usize::MAX, |last| rows[last].line);
        let sum = rows.iter().rfind(|row| has_figures(row)).filter(|last| {
            rows.len() > 2
                && names.is_some_and(|names| {
                    last.text(names).is_empty() || words(last.text(names)).contains(&"total".into())
                })
        });
        let adds_up = |last: &&Row| {
            used.iter().any(|column| {
                let number = |row: &Row| marks.number(*column, row.cells.get(*column)?);
                number(last).is_some_and(|total| {
                    (rows.iter().filter_map(number).sum::<f64>() - 2.0 * total).abs() < 1e-6 * total
                })
            })
        };
        let sum = sum.filter(adds_up).map(|last| last.line);
        rows.retain(|row| {
            let label = row.cells.iter().find(|cell| !cell.text.is_empty()).map_or("", |cell| {
                cell.text.split([':', '(']).next().unwrap_or_default().trim_end()
            });
            let is_total = !has_digit(label)
                && TOTALS.split(',').any(|total| total.eq_ignore_ascii_case(label));
            let is_header = header.is_some_and(|header| {
                !used.is_empty()
                    && used
                        .iter()
                        .all(|column| row.text(*column) == sheet.rows[header].text(*column))
            });
            let is_passed = is_total || is_header || row.line > end || sum == Some(row.line);
            passed.extend(is_passed.then_some(row.line));
            !is_passed
        });
        let widest = header
            .filter(|_| sheet.separator.is_some())
            .map_or(usize::MAX, |header| sheet.rows[header].width);
        let mut notes = sheet.notes;
        notes.extend(marks.note.clone());
        if !passed.is_empty() {
            let lines: Vec<String> = passed.iter().take(12).map(usize::to_string).collect();
            notes.push(format!(
                "Passed over as a title, a total or a note: row {}{}.",
                lines.join(", "),
                if passed.len() > 12 { " and more" } else { "" }
            ));
        }
        Self { titles, headings, roles, marks, notes, clash, rows, widest }
    }

    pub fn column_of(&self, field: usize) -> Option<usize> {
        self.roles.iter().position(|role| *role == Role::Field(field))
    }

    /// What a cell holds. For `power`, see [`Heading::completed`].
    pub fn value(&self, row: &Row, column: usize, power: Option<f64>) -> Content {
        let (heading, empty) = (&self.headings[column], Default::default());
        let cell = row.cells.get(column).unwrap_or(&empty);
        let text = match self.marks.number(column, cell) {
            Some(number) if !heading.has_unit() && !cell.text.ends_with('%') => {
                return Content::Number(number);
            }
            Some(number) if cell.number.is_none() => sure_numeral(number),
            _ if cell.text.is_empty() => return Content::Text(String::new()),
            _ if is_no_figure(&cell.text) => {
                return Content::Refused(format!("“{}” is not a figure.", cell.text));
            }
            _ => match cell.number.map(|_| Locale::Comma).or(self.marks.locale(column, cell)) {
                Some(locale) => in_plain_marks(&cell.text, locale),
                None => {
                    return Content::Refused(format!(
                        "The column has both decimal marks, so “{}” could be read in two ways.",
                        cell.text
                    ));
                }
            },
        };
        Content::Text(heading.completed(&text, power))
    }
}
