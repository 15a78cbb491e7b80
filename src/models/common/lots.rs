//! What the models with steady demand share: limits on the order, a lead time and a safety stock.

use super::synonyms;
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::error::{Error, Result};
use crate::model::{Flows, Group, Mark, Parameter, Quantity, Role, StockPath, Synonyms, Tabled};
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Value;
use crate::units::{Ratio, Unit};

pub const HOLDING_RATE: Parameter = Parameter::new(
    Group::Costs,
    "i",
    "Holding rate",
    Unit::of_ratio(Ratio::ShareOfPrice).per(Unit::TIME),
    0.3,
)
.playing(Role::HoldingRate)
.also_called(synonyms::HOLDING_RATE);
pub const LEAD_TIME: Parameter = Parameter::new(Group::Timing, "L", "Lead time", Unit::TIME, 0.05)
    .playing(Role::LeadTime)
    .also_called(synonyms::LEAD_TIME)
    .or_else("none");
pub const SAFETY_STOCK: Parameter =
    Parameter::new(Group::Stock, "S", "Safety stock", Unit::GOODS, 50.0).or_else("none");
pub const PACK_SIZE: Parameter = limit("m", "Pack size", 50.0)
    .playing(Role::PackSize)
    .also_called(Synonyms::sure(&["pack", "case pack", "case size", "order multiple"]))
    .above(0.0);
pub const MIN_ORDER: Parameter = limit("", "Minimum order", 500.0).also_called(Synonyms::sure(&[
    "moq",
    "minimum order quantity",
    "min order quantity",
    "min order qty",
]));
pub const MAX_ORDER: Parameter = limit("", "Maximum order", 500.0)
    .also_called(Synonyms::sure(&["maximum order quantity", "max order qty"]))
    .above(0.0);

pub const QUANTITIES: &[Quantity] = &[
    Quantity::headline("orders_per_period", "Orders per {time}", Unit::NONE)
        .playing(Role::OrderRate)
        .tabled(Tabled::Summed),
    Quantity::headline("reorder_point", "Reorder point", Unit::GOODS).tabled(Tabled::Shown),
    Quantity::new("reorder_on_hand", "On hand when reordering", Unit::GOODS),
    Quantity::new("orders_outstanding", "Orders still on their way", Unit::NONE),
    Quantity::headline("average_stock", "Average stock", Unit::GOODS),
    Quantity::new("unit_price", "Average price", Unit::PRICE),
    Quantity::new("purchase_cost", "Purchases", Unit::MONEY_PER_TIME).playing(Role::Purchases),
    Quantity::new("total_cost", "Total with purchases", Unit::MONEY_PER_TIME)
        .tabled(Tabled::Summed),
    Quantity::new("free_order_quantity", "Best order with no pack or limit", Unit::GOODS)
        .playing(Role::UnlimitedOrder),
    Quantity::new("cost_of_limits", "Cost of the pack and the limits", Unit::MONEY_PER_TIME)
        .playing(Role::CostOfLimits),
];

const fn limit(symbol: &'static str, meaning: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Stock, symbol, meaning, Unit::GOODS, typical).or_else("none").limiting()
}

/// The orders that a pack size, a minimum and a maximum allow. `least` is a further minimum.
pub fn allowed_orders([pack, min, max]: [Option<Value>; 3], least: f64) -> Result<Axis> {
    let pack = pack.map(|pack| pack.low());
    let lower = min.map_or(least, |min| min.low().max(least));
    let upper = max.map_or(f64::INFINITY, |max| max.low());
    if lower > upper {
        let reason = format!("Must be at least the smallest order, {}.", brief(lower));
        return Err(Error::input("max_order", reason));
    }
    let packs = Axis { grain: pack, ..Axis::positive(Terrain::Valley) };
    let [first, last] = [packs.around(lower.max(pack.unwrap_or(0.0)))[1], packs.around(upper)[0]];
    if first > last {
        let reason = format!(
            "No whole number of packs lies between {} and {} units.",
            brief(lower),
            brief(upper)
        );
        return Err(Error::input("pack_size", reason));
    }
    Ok(Axis { lower: first, upper: last, open: first == 0.0, ..packs })
}

/// Says which orders an axis allows, in words.
pub fn describe_limits(axis: &Axis) -> String {
    let rules = [
        axis.grain.map(|pack| format!("in packs of {}", brief(pack))),
        (!axis.open && Some(axis.lower) != axis.grain)
            .then(|| format!("at least {}", brief(axis.lower))),
        axis.upper.is_finite().then(|| format!("at most {}", brief(axis.upper))),
    ];
    format!("An order must be {}.", rules.into_iter().flatten().collect::<Vec<_>>().join(", and "))
}

/// The whole cost of holding a unit: money, a share of its price, or both.
pub fn holding(cost: Option<f64>, rate: Option<f64>, price: Option<f64>) -> f64 {
    cost.unwrap_or(0.0) + rate.zip(price).map_or(0.0, |(rate, price)| rate * price)
}

/// Refuses a holding rate with no price to take it of.
pub fn check_price(has_rate: bool, has_price: bool) -> Result<()> {
    let reason = "Enter the price of a unit, since holding costs a share of it.";
    if has_rate && !has_price { Err(Error::input("unit_cost", reason)) } else { Ok(()) }
}

/// A bare 10 for a holding rate is most likely meant as 10%.
pub fn doubtful_rate(holding_rate: Option<f64>) -> Option<String> {
    let rate = holding_rate.filter(|rate| *rate >= 2.0)?;
    let (given, percent) = (brief(rate), brief(100.0 * rate));
    Some(format!(
        "A holding rate of {given} is {percent}% of the price. For {given}%, type the sign."
    ))
}

/// One cycle of steady demand, with what decides when to order.
pub struct Supply {
    pub demand: f64,
    pub lead_time: Option<f64>,
    pub safety_stock: Option<f64>,
    pub flows: Flows,
    /// The times and levels of the cycle without its safety stock.
    pub corners: Vec<(f64, f64)>,
}

impl Supply {
    fn reorder_point(&self) -> Option<f64> {
        Some(
            self.demand * self.lead_time? + self.safety_stock.unwrap_or(0.0)
                - self.flows.max_backlog,
        )
    }

    /// The earlier orders still on their way when one is placed, its time, and the stock then.
    fn placing(&self) -> Option<(f64, [f64; 2])> {
        let (lead_time, cycle_time) = (self.lead_time?, self.flows.cycle_time);
        let outstanding = ((lead_time / cycle_time * (1.0 - 1e-12)).ceil() - 1.0).max(0.0);
        let time = ((outstanding + 1.0) * cycle_time - lead_time).clamp(0.0, cycle_time);
        Some((
            outstanding,
            [
                time,
                StockPath::through(&self.corners).level_at(time) + self.safety_stock.unwrap_or(0.0),
            ],
        ))
    }

    pub fn path(self) -> StockPath {
        let mut cycle = StockPath::through(&self.corners);
        if let (Some(point), Some((_, place))) = (self.reorder_point(), self.placing()) {
            let label =
                if is_apart(place[1], point) { "Reorder, on hand" } else { "Reorder point" };
            cycle.marks.extend([Mark::Level(label, place[1]), Mark::Order(place)]);
        }
        if let Some(stock) = self.safety_stock.filter(|stock| *stock > 0.0) {
            cycle.level.iter_mut().for_each(|level| *level += stock);
            cycle.marks.push(Mark::Level("Safety stock", stock));
        }
        cycle
    }

    pub fn quantities(&self) -> Vec<(&'static str, f64)> {
        let Flows { cycle_time, peak_stock, max_backlog, .. } = self.flows;
        let safety_stock = self.safety_stock.unwrap_or(0.0);
        let peak = self.corners.iter().fold(0.0, |peak: f64, corner| peak.max(corner.1));
        let average = if peak_stock > 0.0 { peak * peak / (peak + max_backlog) / 2.0 } else { 0.0 };
        let mut quantities = vec![
            ("orders_per_period", 1.0 / cycle_time),
            ("average_stock", average + safety_stock),
        ];
        if let (Some(point), Some((outstanding, [_, on_hand]))) =
            (self.reorder_point(), self.placing())
        {
            quantities.push(("reorder_point", point));
            if is_apart(on_hand, point) {
                quantities
                    .extend([("reorder_on_hand", on_hand), ("orders_outstanding", outstanding)]);
            }
        }
        quantities
    }

    /// How often and when to order. The derivation knows D and Q, and B if there is a backlog.
    pub fn work_out(&self, derivation: &mut Derivation) {
        derivation.section("When to order");
        derivation.step("Number of orders", "N", "D/Q", Unit::ORDERS.per(Unit::TIME));
        derivation.step("Time between orders", "T", "Q/D", Unit::TIME);
        let Some((outstanding, [_, on_hand])) = self.placing() else { return };
        let formula =
            ["D L", derivation.if_known("S", " + S"), derivation.if_known("B", " - B")].concat();
        let point = derivation.step(
            "Reorder point, on the stock on hand and on order",
            "R",
            &formula,
            Unit::GOODS,
        );
        if outstanding > 0.0 {
            derivation.state(
                "The lead time is longer than a cycle. Orders still on their way",
                "k",
                outstanding,
                Unit::NONE,
            );
        }
        if !is_apart(on_hand, point - outstanding * self.flows.ordered()) && outstanding > 0.0 {
            derivation.step("Stock on hand at that moment", "I", "R - k Q", Unit::GOODS);
        } else if is_apart(on_hand, point) {
            derivation.state(
                "The order falls within a production run. Stock on hand then",
                "I",
                on_hand,
                Unit::GOODS,
            );
        }
    }
}

fn is_apart(one: f64, other: f64) -> bool {
    (one - other).abs() > 1e-9 * one.abs().max(other.abs()).max(1.0)
}
