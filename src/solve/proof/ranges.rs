//! A box of values: the lowest and the highest of each parameter.

use std::rc::Rc;

/// Many regions share one.
pub type Ranges = Rc<[[f64; 2]]>;

/// The box of one set of values.
pub fn only(values: &[f64]) -> Ranges {
    values.iter().map(|&value| [value; 2]).collect()
}

pub fn replaced(ranges: &[[f64; 2]], index: usize, range: [f64; 2]) -> Ranges {
    ranges.iter().enumerate().map(|(at, &kept)| if at == index { range } else { kept }).collect()
}

/// The indices of the ranges that have a width.
pub fn wide(ranges: &[[f64; 2]]) -> impl Iterator<Item = usize> {
    ranges.iter().enumerate().filter(|(_, [low, high])| low < high).map(|(index, _)| index)
}

pub fn lows(ranges: &[[f64; 2]]) -> Vec<f64> {
    ranges.iter().map(|[low, _]| *low).collect()
}

pub fn corners(ranges: &[[f64; 2]]) -> Vec<Vec<f64>> {
    let mut corners = vec![lows(ranges)];
    for index in wide(ranges) {
        let mut raised = corners.clone();
        raised.iter_mut().for_each(|values| [_, values[index]] = ranges[index]);
        corners.extend(raised);
    }
    corners
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_range_with_a_width_doubles_the_corners() {
        let found = corners(&[[1.0, 2.0], [5.0, 5.0], [7.0, 8.0]]);
        assert_eq!(found, [[1.0, 5.0, 7.0], [2.0, 5.0, 7.0], [1.0, 5.0, 8.0], [2.0, 5.0, 8.0]]);
    }
}
