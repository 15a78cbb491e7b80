//! Which of point and comma is a column's decimal mark.

use super::{Cell, Row, Spreadsheet};
use crate::input::field::{Locale, plain_number};

/// What a column's numerals say of its decimal mark.
#[derive(Clone, Copy, Default, PartialEq)]
struct Evidence {
    point: bool,
    comma: bool,
}

/// The locale in which each column of numbers is read.
pub struct Marks {
    /// Absent where the column has both marks.
    locales: Vec<Option<Locale>>,
    /// Says what the locale had to decide.
    pub note: Option<String>,
}

/// The cell's one numeral, if it has a point or a comma.
fn numeral(cell: &Cell) -> Option<&str> {
    let is_part = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',');
    let is_marked =
        cell.number.is_none() && cell.text.bytes().any(|byte| matches!(byte, b'.' | b','));
    let text = is_marked
        .then(|| cell.text.trim_matches(|c: char| !is_part(c)).trim_end_matches(['.', ',']))?;
    Some(text.trim_start_matches(". ")).filter(|text| text.contains(['.', ',']))
}

/// What a numeral is with a decimal point, and with a decimal comma.
fn readings(numeral: &str) -> [Option<f64>; 2] {
    [Locale::Comma, Locale::Point].map(|locale| plain_number(numeral, locale))
}

fn is_open(numeral: &str) -> bool {
    let [before, after] = [numeral.find(['.', ',']), numeral.rfind(['.', ','])];
    before == after
        && after.is_some_and(|at| at + 4 == numeral.len())
        && matches!(readings(numeral), [Some(one), Some(other)] if one != other)
}

impl Evidence {
    fn of(rows: &[Row], column: usize) -> Self {
        let mut evidence = Self::default();
        for numeral in rows.iter().filter_map(|row| numeral(row.cells.get(column)?)) {
            let last = if numeral.rfind('.') > numeral.rfind(',') { '.' } else { ',' };
            let is_point = (last == '.') == (numeral.matches(last).count() == 1);
            let known = if is_point { &mut evidence.point } else { &mut evidence.comma };
            *known = *known || (!is_open(numeral) && readings(numeral)[0].is_some());
        }
        evidence
    }

    fn joined(self, other: Self) -> Self {
        Self { point: self.point || other.point, comma: self.comma || other.comma }
    }

    fn locale(self) -> Option<Locale> {
        (self.point != self.comma).then_some(if self.point { Locale::Comma } else { Locale::Point })
    }
}

impl Marks {
    /// A column decides for itself if it can, then the other `columns`, then the rest but `names`.
    pub fn of(
        sheet: &Spreadsheet,
        rows: &[Row],
        columns: &[usize],
        names: Option<usize>,
        tag: &str,
    ) -> Self {
        let all: Vec<Evidence> = (0..sheet.width())
            .map(|column| {
                if names == Some(column) { Evidence::default() } else { Evidence::of(rows, column) }
            })
            .collect();
        let used = columns
            .iter()
            .filter_map(|column| all.get(*column).copied())
            .fold(Evidence::default(), Evidence::joined);
        let shared = used.locale().or(all.iter().copied().fold(used, Evidence::joined).locale());
        // Semicolons stand between cells where the comma is taken, and in Switzerland.
        let own = Locale::from_tag(tag);
        let fallback = if own.writes_decimal_comma()
            || (sheet.separator == Some(b';') && own != Locale::Apostrophe)
        {
            Locale::Point
        } else {
            Locale::Comma
        };
        let is_silent =
            |column: &&usize| shared.is_none() && all.get(**column) == Some(&Evidence::default());
        let open = columns.iter().filter(is_silent).find_map(|column| {
            rows.iter()
                .find_map(|row| numeral(row.cells.get(*column)?).filter(|numeral| is_open(numeral)))
        });
        let note = open.map(|numeral| {
            let number = crate::digits::exact(plain_number(numeral, fallback).unwrap_or(0.0));
            format!("The file leaves its decimal mark open, so “{numeral}” is read as {number}.")
        });
        let locale = |own: &Evidence| {
            (!(own.point && own.comma)).then(|| own.locale().or(shared).unwrap_or(fallback))
        };
        Self { locales: all.iter().map(locale).collect(), note }
    }

    /// The locale for a cell, unless it could be read either way and its column has both marks.
    pub fn locale(&self, column: usize, cell: &Cell) -> Option<Locale> {
        self.locales
            .get(column)
            .copied()
            .flatten()
            .or_else(|| (!numeral(cell).is_some_and(is_open)).then_some(Locale::Comma))
    }

    /// A cell that is just a number.
    pub fn number(&self, column: usize, cell: &Cell) -> Option<f64> {
        cell.number.or_else(|| plain_number(&cell.text, self.locale(column, cell)?))
    }
}
