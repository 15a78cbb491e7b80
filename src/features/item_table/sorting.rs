//! The order in which a solved table's rows are shown. Rows that tie keep the file's order,
//! whichever way the sort runs.

use super::steps::SteppedTable;
use serde::Deserialize;
use std::cmp::Ordering;
use tsify::Tsify;

/// The column that a table is sorted by.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct TableSort {
    /// Its place as shown, from 0: the names, then each figure, then the class.
    pub column: usize,
    pub is_falling: bool,
}

/// The index of each row, in the order to show them.
pub fn order(table: &SteppedTable, sort: Option<TableSort>) -> Vec<usize> {
    let Some(TableSort { column, is_falling }) = sort else {
        return (0..table.outcomes.len()).collect();
    };
    let Some(place) = column.checked_sub(1) else {
        return by_name(table.rows().iter().map(|row| table.items.name(row)), is_falling);
    };
    match place.cmp(&table.figures.len()) {
        Ordering::Less => by_figure(&table.figures_at(place).collect::<Vec<_>>(), is_falling),
        // The classes rise from A to C as the values fall.
        Ordering::Equal => by_figure(&table.values(), !is_falling),
        Ordering::Greater => order(table, None),
    }
}

fn directed(rising: Ordering, is_falling: bool) -> Ordering {
    if is_falling { rising.reverse() } else { rising }
}

/// By the whole name, whatever its case.
fn by_name(names: impl Iterator<Item = String>, is_falling: bool) -> Vec<usize> {
    let names: Vec<String> = names.map(|name| name.to_lowercase()).collect();
    let mut order: Vec<usize> = (0..names.len()).collect();
    order.sort_by(|&one, &other| directed(names[one].cmp(&names[other]), is_falling));
    order
}

/// Rows without a figure come first either way, so that they are seen.
fn by_figure(figures: &[Option<f64>], is_falling: bool) -> Vec<usize> {
    let mut order: Vec<usize> = (0..figures.len()).collect();
    order.sort_by(|&one, &other| match (figures[one], figures[other]) {
        (Some(one), Some(other)) => directed(one.total_cmp(&other), is_falling),
        (one, other) => one.is_some().cmp(&other.is_some()),
    });
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sorted(names: &[&str], is_falling: bool) -> Vec<usize> {
        by_name(names.iter().map(|name| name.to_string()), is_falling)
    }

    #[test]
    fn long_names_are_sorted_to_their_last_letter() {
        let names =
            ["Stainless steel hexagon head bolt M8", "Stainless steel hexagon head bolt M4"];
        assert_eq!(sorted(&names, false), [1, 0]);
        assert_eq!(sorted(&[names[1], names[0]], true), [1, 0]);
    }

    #[test]
    fn names_that_differ_only_in_case_keep_their_order_both_ways() {
        let names = ["écrou", "Nut", "ÉCROU", "bolt"];
        assert_eq!(sorted(&names, false), [3, 1, 0, 2]);
        assert_eq!(sorted(&names, true), [0, 2, 1, 3]);
    }

    #[test]
    fn rows_without_a_figure_come_first_both_ways() {
        let figures = [Some(2.0), None, Some(-1.0), Some(2.0)];
        assert_eq!(by_figure(&figures, false), [1, 2, 0, 3]);
        assert_eq!(by_figure(&figures, true), [1, 0, 3, 2]);
    }

    #[test]
    fn the_class_column_starts_with_the_dearest_item() {
        let mut table = SteppedTable::sample("Item,Demand,Unit cost\na,4,1\nb,1,90\nc,9,1");
        table.advance(3);
        let sort = TableSort { column: table.figures.len() + 1, is_falling: false };
        assert_eq!(order(&table, Some(sort)), [1, 2, 0]);
    }
}
