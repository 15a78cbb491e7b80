//! The items as they are listed, and what their orders cost.

use super::{
    DEMAND, GRID, HOLDING_COST, LIMIT_ON, LIMITS, MULTIPLES, NAME, ORDERING_COST, ORDERS, SPACE,
    UNIT_COST, Values, shown,
};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::error::{Error, unknown_key};
use crate::model::*;
use crate::models::common::lots;
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::{ListCell, ListRow, Policy, Value};
use crate::stock_cycle::Fault;
use crate::units::Unit;

pub(super) struct Item {
    pub(super) name: String,
    pub(super) demand: f64,
    pub(super) ordering_cost: f64,
    pub(super) holding_cost: f64,
    /// What a unit takes of the budget and of the space.
    pub(super) takes: [f64; 2],
}

impl Item {
    pub(super) fn holding(&self, rate: f64) -> f64 {
        self.holding_cost + rate * self.takes[0]
    }
}

/// A point is the order quantities, or, with a shared cost, the base cycle and then the multiples.
pub(super) struct Items {
    pub(super) items: Vec<Item>,
    pub(super) is_joint: bool,
    pub(super) limits: [Option<f64>; 2],
    /// The share of an order that counts toward a limit.
    pub(super) counted: f64,
}

impl Items {
    pub(super) fn new(inputs: &Inputs) -> Result<Self, Error> {
        let (given, rows) = (Values::of(&inputs.values), GRID.rows(inputs.spec)?);
        let limits = [given.budget, given.space_limit].map(|limit| limit.as_ref().map(Value::low));
        let is_joint = given.shared_ordering_cost.is_some();
        if let Some(index) = limits.iter().position(|limit| limit.is_some() && is_joint) {
            return Err(Error::input(
                LIMITS[index],
                "A limit together with shared_ordering_cost is not supported.",
            ));
        }
        let mut items = Vec::with_capacity(rows.len());
        for (index, row) in rows.iter().enumerate() {
            let keys = || GRID.columns.iter().map(|column| column.name);
            let ListRow::Record(entries) = row else {
                return Err(Error::input(
                    "items",
                    "Each item must be an object of names and values.",
                ));
            };
            if let Some((key, _)) = entries.iter().find(|entry| keys().all(|key| key != entry.0)) {
                return Err(Error {
                    reason: format!(
                        "Item {} has “{key}”. {}",
                        index + 1,
                        unknown_key(key, "key", keys()).reason
                    ),
                    ..Error::input("items", "")
                });
            }
            let cell = |column: &Column, is_needed: bool| match GRID.number(column, rows, index)? {
                None if is_needed => {
                    Err(GRID.fault(column, index, &format!("Enter its {}.", column.name)))
                }
                number => Ok(number.unwrap_or(0.0)),
            };
            let name = match row.cell(NAME.key) {
                ListCell::Text(name) if !name.trim().is_empty() => name.clone(),
                ListCell::Number(number) => crate::digits::exact(*number),
                _ => format!("Item {}", index + 1),
            };
            let takes =
                [cell(&UNIT_COST, limits[0].is_some())?, cell(&SPACE, limits[1].is_some())?];
            let item = Item {
                name,
                demand: cell(&DEMAND, true)?,
                ordering_cost: cell(&ORDERING_COST, true)?,
                holding_cost: cell(&HOLDING_COST, false)?,
                takes,
            };
            if item.takes[0] > 0.0
                && given.holding_rate.is_none()
                && *row.cell(HOLDING_COST.key) == ListCell::Empty
            {
                return Err(Error::input(
                    "holding_rate",
                    format!("Enter a value, since item {} has no holding cost.", index + 1),
                ));
            }
            let lacking = [
                (&DEMAND, item.demand),
                (&ORDERING_COST, item.ordering_cost + f64::from(is_joint)),
                (&HOLDING_COST, item.holding(given.holding_rate.as_ref().map_or(0.0, Value::low))),
            ];
            if let Some((column, _)) = lacking.into_iter().find(|cell| cell.1 == 0.0) {
                return Err(GRID.fault(
                    column,
                    index,
                    "Must be above 0, or this item has no best order.",
                ));
            }
            items.push(item);
        }
        Ok(Self {
            items,
            is_joint,
            limits,
            counted: if inputs.chooses(&LIMIT_ON, "average") { 0.5 } else { 1.0 },
        })
    }

    pub(super) fn lots(&self, point: &[f64]) -> Vec<f64> {
        if !self.is_joint {
            return point.to_vec();
        }
        self.items
            .iter()
            .zip(&point[1..])
            .map(|(item, multiple)| item.demand * multiple * point[0])
            .collect()
    }

    /// What some orders take of the budget and of the space.
    pub(super) fn used(&self, lots: &[f64]) -> [f64; 2] {
        [0, 1].map(|limit| {
            self.counted
                * self
                    .items
                    .iter()
                    .zip(lots)
                    .map(|(item, lot)| item.takes[limit] * lot)
                    .sum::<f64>()
        })
    }

    /// The cost if each item has its own best order, and pays any shared cost by itself.
    pub(super) fn apart(&self, [shared, rate]: [f64; 2]) -> f64 {
        self.items
            .iter()
            .map(|item| {
                (2.0 * (shared + item.ordering_cost) * item.demand * item.holding(rate)).sqrt()
            })
            .sum()
    }

    pub(super) fn priced(&self, [shared, rate]: [f64; 2], point: &[f64]) -> Ledger {
        crate::numeric::budget::spend(point.len() as i64 / 4);
        let mut ledger = Ledger::default();
        ledger[SHARED] = if self.is_joint { shared / point[0] } else { 0.0 };
        for (item, lot) in self.items.iter().zip(self.lots(point)) {
            ledger[Line::ORDERING] += item.ordering_cost * item.demand / lot;
            ledger[Line::HOLDING] += 0.5 * item.holding(rate) * lot;
            ledger.flows.sold_from_stock += lot;
        }
        ledger
    }
}

pub(super) const SHARED: Line = Line::new(9, "shared_ordering", "Shared ordering", "C_S");

/// The shared ordering cost and the holding rate.
pub(super) fn prices(values: &[f64]) -> [f64; 2] {
    let given = Values::of(values);
    [given.shared_ordering_cost, given.holding_rate].map(Option::unwrap_or_default)
}

impl Mechanics for Items {
    fn outline(&self) -> Outline {
        let any = |_: &[f64]| Axis::positive(Terrain::Valley);
        let space = match self.is_joint {
            true => (Space::default()
                .then(Decision::new("cycle_time", "T", "Base cycle", Unit::TIME, [""; 2]), any))
            .then(
                Decision::new(
                    MULTIPLES,
                    "m",
                    "Cycles between each item’s orders",
                    Unit::NONE,
                    [""; 2],
                ),
                any,
            ),
            false => Space::default()
                .then(Decision::new(ORDERS, "Q", "Order of each item", Unit::GOODS, [""; 2]), any),
        };
        Outline::without_flows(
            space,
            &[SHARED, Line::ORDERING, Line::HOLDING][usize::from(!self.is_joint)..],
            true,
        )
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        Ok(self.priced(prices(values), point))
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let prices @ [_, rate] = prices(values);
        let (apart, cost, used) =
            (self.apart(prices), self.priced(prices, point).loss(), self.used(&self.lots(point)));
        let mut quantities = vec![("separate_cost", apart)];
        if self.is_joint {
            quantities.extend([("saving", apart - cost), ("cycle_time", point[0])]);
        } else if self.limits != [None; 2] {
            quantities.push(("cost_of_limits", (cost - apart).max(0.0)));
        }
        let shadow_prices = self.shadow_prices(rate, self.limits);
        for (index, names) in
            [["budget_used", "budget_shadow_price"], ["space_used", "space_shadow_price"]]
                .into_iter()
                .enumerate()
        {
            quantities.extend(
                names
                    .into_iter()
                    .zip([used[index], shadow_prices[index]])
                    .filter(|_| self.limits[index].is_some()),
            );
        }
        Ok(Remarks {
            quantities,
            warnings: lots::doubtful_rate(Some(rate)).into_iter().collect(),
            ..Remarks::default()
        })
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        Some(self)
    }
}

impl Algorithm for Items {
    /// The cost is linear in both prices, so a blend is their weighted mean.
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        let mean = [0, 1]
            .map(|index| blend.iter().map(|(weight, values)| weight * prices(values)[index]).sum());
        Ok(Some(if self.is_joint {
            self.together(mean)
        } else {
            self.lots_at(mean[1], self.shadow_prices(mean[1], self.limits))
        }))
    }

    fn explanation(&self) -> Option<String> {
        Some(
            if self.is_joint {
                "Every set of multiples that could be best has been tried."
            } else {
                "The cost is convex, and no order can change for a gain within the limits."
            }
            .into(),
        )
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        shown::work_out(self, prices(values), point, derivation);
        true
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

impl Listed for Items {
    fn policy(&self, point: &[f64]) -> Policy {
        let lots = Policy::default().with_list(ORDERS, &self.lots(point));
        if self.is_joint {
            lots.with("cycle_time", point[0]).with_list(MULTIPLES, &point[1..])
        } else {
            lots
        }
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let (name, others): (_, &[&str]) =
            if self.is_joint { (MULTIPLES, &["cycle_time", ORDERS]) } else { (ORDERS, &[]) };
        let list = policy.only_list(name, others, self.items.len(), "item")?;
        if list.iter().any(|number| *number == 0.0 || (self.is_joint && number.fract() != 0.0)) {
            return Err(Error::input(
                name,
                if self.is_joint {
                    "Each must be a whole number from 1 up."
                } else {
                    "Each must be above 0."
                },
            ));
        }
        if self.is_joint {
            let cycle =
                self.outline().space.decisions[0].read(policy, &Axis::positive(Terrain::Valley))?;
            return Ok([&[cycle], list].concat());
        }
        let used = self.used(list);
        match (0..2).find(|index| {
            self.limits[*index].is_some_and(|limit| used[*index] > limit * (1.0 + 1e-9))
        }) {
            Some(index) => Err(Error::input(
                name,
                format!(
                    "These orders take {}, which is more than {} allows.",
                    brief(used[index]),
                    LIMITS[index]
                ),
            )),
            None => Ok(list.to_vec()),
        }
    }

    /// All items at once, or the same number of each.
    fn first_guess(&self) -> Option<Policy> {
        let ones = vec![1.0; self.items.len()];
        let most = self
            .used(&ones)
            .into_iter()
            .zip(self.limits)
            .filter_map(|(used, limit)| Some(0.9 * limit? / used))
            .fold(100.0, f64::min);
        let each = crate::digits::round_significant(most, 2);
        Some(if self.is_joint {
            Policy::default().with_list(MULTIPLES, &ones)
        } else {
            self.policy(&vec![each; ones.len()])
        })
    }
}
