//! Dutta and Kumar's own arithmetic: equation (15), and the interval procedure (24) to (27).

use super::Values;
use crate::error::Error;
use crate::model::*;
use crate::models::common::decisions::STOCKOUT_TIME;
use crate::models::common::timed::{Timed, Truncated, TruncatedStock, divides_by_deterioration};
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Value;
use crate::stock_cycle::Fault;
use crate::units::Unit;

pub fn check_uncertainty(inputs: &Inputs) -> Result<(), Error> {
    inputs.limit_uncertainty(
        "intervals on the cycle time and the ordering cost only",
        |name, value| {
            matches!((name, value), ("cycle_time" | "ordering_cost", Value::Interval { .. }))
        },
    )?;
    if inputs.uncertain().next().is_some() && Values::of(&inputs.values).cycle_time.is_none() {
        let reason = "The paper’s interval procedure needs a given cycle time. Give one, or use the \
                      exact method.";
        return Err(Error::input("cycle_time", reason));
    }
    Ok(())
}

pub fn prepare(inputs: &Inputs, exact: Timed) -> Result<Box<dyn Mechanics>, Error> {
    let given = Values::of(&inputs.values);
    divides_by_deterioration(given.deterioration)?;
    let has_papers_intervals =
        inputs.uncertain().next().is_some() && check_uncertainty(inputs).is_ok();
    let Some(cycle_time) = given.cycle_time.filter(|_| has_papers_intervals) else {
        let divisor = inputs.index_of("deterioration");
        return Ok(Box::new(Truncated { exact, stock, corners: None, divisor }));
    };
    let [shortest, longest] = cycle_time.cut(0.0);
    let values = |end: fn(&Value) -> f64| inputs.values.iter().map(end).collect();
    Ok(Box::new(TwoObjectives {
        exact,
        low: End { values: values(Value::low), length: shortest, spread_over: longest },
        high: End { values: values(Value::high), length: longest, spread_over: shortest },
        weight: inputs.weight(),
    }))
}

/// The stock phase, as the paper cuts its series.
fn stock(values: &[f64], t1: f64) -> TruncatedStock {
    let Values { initial_demand, demand_growth, deterioration, holding_slope, .. } =
        Values::of(values);
    let spoiled = deterioration * t1 * t1 * (initial_demand + demand_growth * t1) / 2.0;
    TruncatedStock {
        sold: t1 * (initial_demand + demand_growth * t1 / 2.0),
        holding_cost: holding_slope * demand_growth * t1 * t1 * t1 / (6.0 * deterioration),
        charged: spoiled,
        spoiled,
    }
}

/// The weighted sum of `X_L` and `X_R`, each with a stock-out time of its own.
struct TwoObjectives {
    exact: Timed,
    low: End,
    high: End,
    weight: f64,
}

/// The low or the high end of all the intervals.
struct End {
    values: Vec<f64>,
    length: f64,
    /// The other end's length, by which interval arithmetic divides.
    spread_over: f64,
}

impl TwoObjectives {
    fn cycle_cost(&self, values: &[f64], t1: f64, length: f64) -> Result<Ledger, Fault> {
        let plain = &self.exact.rates.setup(values).plain;
        plain.price(t1, length, &stock(values, t1), &plain.buyers.shortage(t1, length)?)
    }

    /// `X_L` or `X_R`.
    fn objective(&self, end: &End, t1: f64) -> Result<Ledger, Fault> {
        Ok(self.cycle_cost(&end.values, t1, end.length)?.per(end.spread_over))
    }
}

impl Mechanics for TwoObjectives {
    fn outline(&self) -> Outline {
        let [shortest, longest] = [self.low.length, self.high.length];
        let stockout = |name, symbol, meaning| {
            Decision::new(name, symbol, meaning, Unit::TIME, STOCKOUT_TIME.on_bound)
        };
        let space = Space::line(
            stockout("stockout_time_low", "t₁L", "Earliest stock-out"),
            Axis::between(0.0, shortest, Terrain::Valley),
        )
        .then(stockout("stockout_time_high", "t₁R", "Latest stock-out"), move |earliest| {
            Axis::between(earliest[0], longest, Terrain::Valley)
        });
        Outline::per_unit_time(space, Line::OF_CYCLE)
    }

    /// The flows are those of the middle stock-out time in the middle cycle.
    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let t1 = 0.5 * (point[0] + point[1]);
        let length = Values::of(values).cycle_time.unwrap_or_default();
        let middle = self.cycle_cost(values, t1, length)?;
        let mut ledger = Ledger::new(middle.flows);
        ledger.blend(self.weight, &self.objective(&self.low, point[0])?);
        ledger.blend(1.0 - self.weight, &self.objective(&self.high, point[1])?);
        Ok(ledger)
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.exact.path(values, &[0.5 * (point[0] + point[1])])
    }

    fn remarks(&self, _values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let interval = [
            self.objective(&self.low, point[0])?.loss(),
            self.objective(&self.high, point[1])?.loss(),
        ];
        Ok(Remarks { own_objective: Some(Value::Interval { interval }), ..Remarks::default() })
    }

    fn why_cases_agree(&self) -> Option<&'static str> {
        Some(
            "the paper gives the best and the worst case a stock-out time each, so they never conflict. The exact method must choose one time for both.",
        )
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }
}

impl Algorithm for TwoObjectives {
    /// The two objectives share no variable, so one point is best for every weight. A longer cycle
    /// never has an earlier best stock-out, so `t_L ≤ t_R` holds by itself.
    fn optimum(&self, _blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let [low, high] = [&self.low, &self.high].map(|end| {
            let mut cost = |t1| self.objective(end, t1).map_or(f64::NAN, |ledger| ledger.loss());
            Axis::between(0.0, end.length, Terrain::Valley).minimise(None, &mut cost).at
        });
        Ok(Some(vec![low, high.max(low)]))
    }

    fn is_exact(&self) -> bool {
        false
    }
}
