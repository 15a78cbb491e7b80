//! A chart's numbers as a table, for screen readers and for export.

use super::figure::{Figure, Series, Stroke};
use crate::present::text::table::{Table, TableCell};

impl Figure {
    /// One column for each series if they share their x values, and otherwise one row for each point.
    pub fn table(&self) -> Table {
        let (x, y) = (self.x.label.as_str(), self.y.label.as_str());
        if let Some(mesh) = &self.mesh {
            let mut table = Table::new(&self.title, [x, y, &mesh.height.label]);
            for ((x, y), z) in mesh.x.iter().zip(&mesh.y).zip(&mesh.z) {
                table.add(TableCell::number(*x), [TableCell::number(*y), TableCell::number(*z)]);
            }
            return table;
        }
        let lines: Vec<&Series> =
            self.series.iter().filter(|series| series.stroke != Stroke::Marker).collect();
        let table = match lines.first() {
            Some(first) if self.y.names.is_empty() && are_plain_curves_over(&first.x, &lines) => {
                self.by_columns(&first.x, &lines)
            }
            _ => self.by_points(),
        };
        table.noting(&self.summary)
    }

    fn by_columns(&self, positions: &[f64], lines: &[&Series]) -> Table {
        let headings = lines.iter().flat_map(|series| match series.stroke {
            Stroke::Band => {
                vec![format!("{}, low", series.label), format!("{}, high", series.label)]
            }
            _ => vec![series.label.clone()],
        });
        let mut table = Table::new(&self.title, [self.x.label.clone()].into_iter().chain(headings));
        for (index, &x) in positions.iter().enumerate() {
            let cells =
                lines.iter().flat_map(|series| series.values_at(index)).map(TableCell::number);
            table.add(TableCell::number(x), cells);
        }
        table
    }

    fn by_points(&self) -> Table {
        let vertical = if self.y.names.is_empty() { &self.y.label } else { "Parameter" };
        let mut table = Table::new(&self.title, ["Series", &self.x.label, vertical, "Note"]);
        for series in &self.series {
            for (index, x, y) in series.points() {
                let note = TableCell::text(series.picks.get(index).map_or("", |pick| &pick.remark));
                for value in series.values_at(index) {
                    let value = if self.y.names.is_empty() {
                        TableCell::number(value)
                    } else {
                        TableCell::text(self.y.tick_label(y))
                    };
                    table.add(
                        TableCell::text(&series.label),
                        [TableCell::number(x), value, note.clone()],
                    );
                }
            }
        }
        table
    }
}

/// Whether every line has just these x values, and no remarks that would need a column.
fn are_plain_curves_over(positions: &[f64], lines: &[&Series]) -> bool {
    lines.iter().all(|series| series.x == positions && series.picks.is_empty())
}

impl Series {
    /// What the series says at one point: both edges of a band, or the thickness of an area.
    pub(super) fn values_at(&self, index: usize) -> Vec<Option<f64>> {
        let y = self.y.get(index).copied().flatten();
        match self.stroke {
            Stroke::Band => vec![y.map(|_| self.base_at(index)), y],
            Stroke::Area => vec![y.map(|y| (y - self.base_at(index)).abs())],
            _ => vec![y],
        }
    }
}
