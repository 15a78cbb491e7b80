//! Stock that sells faster the more of it there is, in closed form.

use super::Values;

/// Below this share of the peak sold, a difference of areas would lose its digits, and three terms
/// of its series are as good.
const SERIES_BELOW: f64 = 3e-3;

/// What is left at some time before the stock-out.
#[derive(Clone, Copy)]
pub struct Remaining {
    pub stock: f64,
    /// The stock's integral from then until the stock-out.
    pub area: f64,
}

/// The stock on the shelf, as a function of the time left until it runs out.
#[derive(Clone, Copy)]
pub struct StockDrivenShelf {
    /// Demand is `scale` times the stock, or else the threshold, to the power `shape`.
    scale: f64,
    pub threshold: f64,
    shape: f64,
    /// `W`, the demand at or below the threshold.
    pub level_demand: f64,
    /// `Q₀/W`, the time in which the threshold's worth of stock sells.
    pub tail: f64,
}

impl StockDrivenShelf {
    pub(super) fn new(given: &Values) -> Self {
        let level_demand =
            given.demand_scale * libm::pow(given.stock_threshold, given.demand_shape);
        let tail = given.stock_threshold / level_demand;
        Self {
            scale: given.demand_scale,
            threshold: given.stock_threshold,
            shape: given.demand_shape,
            level_demand,
            tail,
        }
    }

    /// Shelves that sell no faster and no slower, at every stock, than any between two sets of values.
    ///
    /// Demand is `W (max(I, Q₀) / Q₀)^β`, and rises with the scale and the threshold. `W` rises with
    /// the shape only if the threshold is above 1, so it is taken at both of its ends.
    pub(super) fn slowest_and_fastest(low: &Values, high: &Values) -> [Self; 2] {
        let extreme = |given: &Values, other: &Values| {
            let shape_of_level =
                if given.stock_threshold < 1.0 { other } else { given }.demand_shape;
            let shift = libm::pow(given.stock_threshold, shape_of_level - given.demand_shape);
            Self::new(&Values { demand_scale: given.demand_scale * shift, ..*given })
        };
        [extreme(low, high), extreme(high, low)]
    }

    pub fn remaining(&self, time_left: f64) -> Remaining {
        if time_left <= self.tail {
            let stock = self.level_demand * time_left;
            return Remaining { stock, area: 0.5 * stock * time_left };
        }
        let rise = (1.0 - self.shape) * (time_left / self.tail - 1.0);
        let ratio = libm::exp(libm::log1p(rise) / (1.0 - self.shape));
        let above = (ratio * (1.0 + rise) - 1.0) / (2.0 - self.shape);
        Remaining {
            stock: self.threshold * ratio,
            area: self.threshold * self.tail * (0.5 + above),
        }
    }

    /// Whether these values give this shelf.
    pub(super) fn fits(&self, given: &Values) -> bool {
        [self.scale, self.threshold, self.shape]
            == [given.demand_scale, given.stock_threshold, given.demand_shape]
    }

    /// The integral, over the first `period`, of the units sold so far from a stock that lasts
    /// `time_left`, and whose [`Self::remaining`] is `opening`.
    pub fn sales_area(&self, time_left: f64, opening: Remaining, period: f64) -> f64 {
        let peak = opening.stock;
        // The parts of the period in which the stock is above the threshold, and below it.
        let above = period.min(time_left - self.tail).max(0.0);
        let level = period.min(time_left) - above;
        let after_above = self.remaining(time_left - above);
        // The share of the peak that would sell at the opening rate.
        let share = above / (self.tail + (1.0 - self.shape) * (time_left - self.tail).max(0.0));
        let while_above = if share > SERIES_BELOW {
            peak * above - (opening.area - after_above.area)
        } else {
            // The Taylor series of that difference, by Horner's rule.
            let series = [3.0, 2.0, 1.0].iter().fold(1.0, |sum, order| {
                1.0 - sum * share * (order * self.shape - order + 1.0) / (order + 2.0)
            });
            0.5 * peak * above * share * series
        };
        let while_level = level * (peak - after_above.stock + 0.5 * self.level_demand * level);
        while_above + while_level + peak * (period - time_left).max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::trade_credit::PARAMETERS;

    /// With a demand of 2 √max(I, 4), the last 4 units sell in one unit of time. Before that, the
    /// stock is (1 + time left)².
    fn shelf() -> StockDrivenShelf {
        let others = Values::of(&[0.0; PARAMETERS.len()]);
        StockDrivenShelf::new(&Values {
            demand_scale: 2.0,
            stock_threshold: 4.0,
            demand_shape: 0.5,
            ..others
        })
    }

    #[track_caller]
    fn assert_close(found: f64, expected: f64) {
        assert!((found - expected).abs() <= 1e-12 * expected, "{found} is not {expected}");
    }

    #[test]
    fn the_stock_is_a_line_below_the_threshold_and_a_parabola_above_it() {
        let [below, above] = [0.5, 3.0].map(|time_left| shelf().remaining(time_left));
        assert_close(below.stock, 2.0);
        assert_close(below.area, 0.5);
        assert_close(above.stock, 16.0);
        assert_close(above.area, 2.0 + 56.0 / 3.0);
    }

    #[test]
    fn early_sales_match_the_closed_form_by_both_methods() {
        // From a stock of 16, 8t - t² units are sold by the time t.
        for period in [1e-6, 5e-3, 1.5] {
            let area = shelf().sales_area(3.0, shelf().remaining(3.0), period);
            assert_close(area, period * period * (4.0 - period / 3.0));
        }
    }

    #[test]
    fn after_the_stockout_the_whole_order_counts_as_sold() {
        let area = shelf().sales_area(3.0, shelf().remaining(3.0), 5.0);
        assert_close(area, 16.0 * 5.0 - (2.0 + 56.0 / 3.0));
    }
}
