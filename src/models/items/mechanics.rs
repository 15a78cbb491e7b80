//! Several items as the solver sees them: their costs and figures, the optimum, and a checked policy.

use super::assortment::{BASE_CYCLE, Items, MULTIPLES, ORDERS, Prices, SHARED};
use super::joint::joint_point;
use super::resource::Resource;
use super::working;
use crate::derivation::Derivation;
use crate::digits::{brief, round_significant};
use crate::error::Error;
use crate::model::*;
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Policy;
use crate::stock_cycle::Fault;
use crate::units::Unit;

/// Orders that exceed a limit by less than this share do so only by rounding.
const LIMIT_ROUNDING: f64 = 1e-9;
/// A first guess orders this many of each item, if the limits allow.
const GUESSED_LOT: f64 = 100.0;
/// Otherwise it takes this share of a limit, which leaves room to round it to so few digits.
const GUESSED_SHARE: f64 = 0.9;
const GUESSED_DIGITS: usize = 2;

fn base_cycle() -> Decision {
    Decision::new(BASE_CYCLE, "T", "Base cycle", Unit::TIME, [""; 2])
}

impl Mechanics for Items {
    fn outline(&self) -> Outline {
        let positive = |_: &[f64]| Axis::positive(Terrain::Valley);
        if self.is_joint {
            let meaning = "Cycles between each item’s orders";
            let multiples = Decision::new(MULTIPLES, "m", meaning, Unit::NONE, [""; 2]);
            let space = Space::default().then(base_cycle(), positive).then(multiples, positive);
            Outline::without_flows(space, &[SHARED, Line::ORDERING, Line::HOLDING], true)
        } else {
            let orders = Decision::new(ORDERS, "Q", "Order of each item", Unit::GOODS, [""; 2]);
            let space = Space::default().then(orders, positive);
            Outline::without_flows(space, &[Line::ORDERING, Line::HOLDING], true)
        }
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        Ok(self.priced(Prices::of(values), point))
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let prices = Prices::of(values);
        let apart = self.cost_apart(prices);
        let cost = self.priced(prices, point).loss();
        let mut quantities = vec![("separate_cost", apart)];
        if self.is_joint {
            quantities.extend([("saving", apart - cost), ("cycle_time", point[0])]);
        } else if self.limits.given().next().is_some() {
            quantities.push(("cost_of_limits", (cost - apart).max(0.0)));
        }
        let shadow_prices = self.shadow_prices(prices.holding_rate, self.limits);
        for (resource, _) in self.limits.given() {
            let used = self.used(resource, &self.lots(point));
            let price = shadow_prices.of(resource);
            quantities.extend(match resource {
                Resource::Budget => [("budget_used", used), ("budget_shadow_price", price)],
                Resource::Space => [("space_used", used), ("space_shadow_price", price)],
            });
        }
        Ok(Remarks { quantities, ..Remarks::default() })
    }

    fn followed(&self) -> &'static [&'static str] {
        &["saving", "cost_of_limits", "budget_shadow_price", "space_shadow_price"]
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
        let mut mean = Prices { shared_ordering: 0.0, holding_rate: 0.0 };
        for (weight, values) in blend {
            let prices = Prices::of(values);
            mean.shared_ordering += weight * prices.shared_ordering;
            mean.holding_rate += weight * prices.holding_rate;
        }
        Ok(Some(if self.is_joint {
            self.together(mean)
        } else {
            self.lots_within(mean.holding_rate, self.limits)
        }))
    }

    fn explanation(&self) -> Option<String> {
        let explanation = if self.is_joint {
            "Every set of multiples that could be best has been tried."
        } else {
            "The cost is convex, and no order can change for a gain within the limits."
        };
        Some(explanation.into())
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        working::write(self, Prices::of(values), point, derivation);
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
            lots.with(BASE_CYCLE, point[0]).with_list(MULTIPLES, &point[1..])
        } else {
            lots
        }
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        if self.is_joint { self.checked_multiples(policy) } else { self.checked_lots(policy) }
    }

    /// All items at once, or the same number of each.
    fn first_guess(&self) -> Option<Policy> {
        let ones = vec![1.0; self.items.len()];
        if self.is_joint {
            return Some(Policy::default().with_list(MULTIPLES, &ones));
        }
        let fitting = self
            .limits
            .given()
            .map(|(resource, limit)| GUESSED_SHARE * limit / self.used(resource, &ones));
        let each = round_significant(fitting.fold(GUESSED_LOT, f64::min), GUESSED_DIGITS);
        Some(self.policy(&vec![each; ones.len()]))
    }
}

impl Items {
    fn checked_multiples(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let multiples =
            policy.only_list(MULTIPLES, &[BASE_CYCLE, ORDERS], self.items.len(), "item")?;
        if multiples.iter().any(|multiple| *multiple == 0.0 || multiple.fract() != 0.0) {
            return Err(Error::input(MULTIPLES, "Each must be a whole number from 1 up."));
        }
        let base = base_cycle().read(policy, &Axis::positive(Terrain::Valley))?;
        Ok(joint_point(base, multiples))
    }

    fn checked_lots(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let lots = policy.only_list(ORDERS, &[], self.items.len(), "item")?;
        if lots.contains(&0.0) {
            return Err(Error::input(ORDERS, "Each must be above 0."));
        }
        for (resource, limit) in self.limits.given() {
            let used = self.used(resource, lots);
            if used > limit * (1.0 + LIMIT_ROUNDING) {
                let reason = format!(
                    "These orders take {}, which is more than {} allows.",
                    brief(used),
                    resource.parameter()
                );
                return Err(Error::input(ORDERS, reason));
            }
        }
        Ok(lots.to_vec())
    }
}
