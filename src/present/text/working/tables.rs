//! A table within the working, as the page shows it, as plain text, and as LaTeX.

use crate::derivation::{WorkedCell, WorkedTable};
use crate::formula::notation::Notation;
use crate::present::text::markup::escaped;
use serde::Serialize;
use tsify::Tsify;

/// The width in centimetres that LaTeX's article leaves for the columns of arithmetic.
const LATEX_WIDTH: f64 = 8.4;

/// A table whose first column names its rows. Its cells are plain text, which can wrap anywhere.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct WorkingTable {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The row that decides, and a word or two that say why.
    pub marked: Option<(usize, &'static str)>,
}

impl WorkingTable {
    pub(super) fn of(table: &WorkedTable) -> Self {
        let text = |cell: &WorkedCell| match cell {
            WorkedCell::Words(words) => words.clone(),
            WorkedCell::Calculation(shown) => shown[Notation::Text as usize].clone(),
        };
        let rows = table.rows.iter().map(|row| row.iter().map(text).collect()).collect();
        Self { columns: table.columns.clone(), rows, marked: table.marked }
    }
}

fn mark_of(table: &WorkedTable, row: usize) -> Option<&'static str> {
    table.marked.filter(|(marked, _)| *marked == row).map(|(_, why)| why)
}

/// Bars part the columns, so that they can be told apart in any font.
pub fn as_text(table: &WorkedTable) -> String {
    let WorkingTable { columns, rows, .. } = WorkingTable::of(table);
    let width_of = |column: usize| {
        let cells = rows.iter().chain([&columns]).filter_map(|row| row.get(column));
        cells.map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..columns.len()).map(width_of).collect();
    let line = |cells: &[String], mark: Option<&str>| {
        let padded = cells
            .iter()
            .zip(&widths)
            .map(|(cell, width)| cell.clone() + &" ".repeat(width - cell.chars().count()));
        let mark = mark.map(|why| format!(" ← {why}")).unwrap_or_default();
        let line = padded.collect::<Vec<_>>().join(" | ") + &mark;
        format!("  {}\n", line.trim_end())
    };
    let body = rows.iter().enumerate().map(|(row, cells)| line(cells, mark_of(table, row)));
    line(&columns, None) + &body.collect::<String>()
}

/// A `tabular` that needs no package. Its columns have set widths, so that long arithmetic wraps.
pub fn as_latex(table: &WorkedTable) -> String {
    let cell = |cell: &WorkedCell| match cell {
        WorkedCell::Words(words) => escaped(words),
        WorkedCell::Calculation(shown) => format!("${}$", shown[Notation::Latex as usize]),
    };
    let line = |cells: Vec<String>| {
        let ragged: Vec<String> =
            cells.iter().map(|cell| format!("\\raggedright {cell}")).collect();
        ragged.join(" & ") + " \\tabularnewline\n"
    };
    let mut body = String::new();
    for (row, cells) in table.rows.iter().enumerate() {
        let mut cells: Vec<String> = cells.iter().map(cell).collect();
        if let Some((why, last)) = mark_of(table, row).zip(cells.last_mut()) {
            *last += &format!(" \\textbf{{({why})}}");
        }
        body += &line(cells);
    }
    let others = table.columns.len().saturating_sub(1);
    let columns = format!("p{{{:.1}cm}}", LATEX_WIDTH / others as f64).repeat(others);
    let head = line(table.columns.iter().map(|column| escaped(column)).collect());
    format!(
        "\\noindent\\begin{{tabular}}{{p{{1.6cm}}{columns}}}\n\\hline\n{head}\\hline\n{body}\\hline\n\\end{{tabular}}\n\\medskip\n\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::derivation::Arithmetic;

    fn table() -> WorkedTable {
        let mut table = WorkedTable::new(["Item", "Cost"]);
        table.add("A & B", [(&Arithmetic::new("# #", &[2.0, 3.0])).into()]);
        table.add("C", [5.0.into()]);
        table.mark_last("least");
        table
    }

    #[test]
    fn text_lines_up_and_marks_its_row_in_words() {
        let lines = ["  Item  | Cost", "  A & B | 2 × 3 = 6", "  C     | 5         ← least"];
        assert_eq!(as_text(&table()).lines().collect::<Vec<_>>(), lines);
    }

    #[test]
    fn latex_escapes_names_and_sets_arithmetic_as_mathematics() {
        let latex = as_latex(&table());
        assert!(latex.contains(r"A \& B & \raggedright $2 \times 3 = 6$"), "{latex}");
        assert!(latex.contains(r"$5$ \textbf{(least)}"), "{latex}");
    }
}
