//! Which periods to order in, when each period's demand is known: Wagner and Whitin's optimum, and
//! the rules of thumb. For the first example's twelve demands, the optimum costs 501.20.

mod plans;
mod shown;

use super::kit::*;
use crate::cycle::Fault;
use crate::digits::{brief, significant};
use crate::error::Error;
use crate::numeric::axis::{Axis, Terrain};
use crate::scenario::{Policy, Scenario, Setting, Value};
use crate::sheet::Sheet;
use plans::{Costs, Rule};

parameters! {
    ordering_cost as Option: common::ordering_cost("K", 54.0).or_else("listed by period"),
    holding_cost as Option: common::holding_cost("h", 0.4).or_else("listed by period"),
    unit_cost as Option: common::unit_cost("c", 4.0).or_else("not counted"),
    holding_rate as Option: lots::HOLDING_RATE.typically(0.02).or_else("none"),
    deterioration as Option: Parameter::new(Group::Stock, "θ", "Share that spoils in a period", "0 to under 1", 0.1)
        .below(1.0).or_else("none").effect(Effect::Improves),
    opening_stock as Option: Parameter::new(Group::Stock, "I₀", "Opening stock", "units", 50.0).or_else("none"),
}

const ORDERS: &str = "order_quantities";
const RULE: ModelOption = ModelOption::choice("rule", "Plan by", &Rule::NAMES);
const GRID: Grid = Grid {
    row: "Period",
    columns: &[
        Column::new("demands", "", "Demand", "units"),
        Column::new("ordering_costs", "", "Ordering cost", "{money}/order"),
        Column::new("holding_costs", "", "Holding cost", "{money}/unit/{time}"),
        Column::new("unit_costs", "", "Unit cost", "{money}/unit"),
    ],
    only_with: None,
};

const fn list(name: &'static str, meaning: &'static str) -> ModelOption {
    ModelOption::new(name, meaning, Control::Tiers)
}

fn year(scenario: Scenario) -> Scenario {
    let demands = [10.0, 62.0, 12.0, 130.0, 154.0, 129.0, 88.0, 52.0, 124.0, 160.0, 238.0, 41.0];
    scenario
        .with("ordering_cost", 54.0)
        .with("holding_cost", 0.4)
        .with_option("demands", Setting::numbers(&demands))
}

fn price_rise(scenario: Scenario) -> Scenario {
    scenario.with_option("unit_costs", Setting::numbers(&[[4.0; 6], [5.0; 6]].concat()))
}

pub static MODEL: Model = Model {
    id: "lot-sizing",
    name: "Lot sizing by period",
    applies: "Demand is known for each period, and changes from one to the next.",
    goal: Goal::Cost,
    assumptions: &[
        "An order arrives at the start of its period, and all demand is met.",
        "Stock at a period’s end pays that period’s holding cost, and then loses the share θ.",
        "Each cost holds for all periods, or is listed by period. Purchases count if a unit cost is given.",
        "Under uncertain parameters, the plan meets demand with the fastest decay and the smallest opening stock.",
    ],
    equations: &[
        ("Stock at the end of period t", r"I_t = (1 - \theta) I_{t-1} + Q_t - d_t \ge 0"),
        ("Total cost", r"C = \sum_t \left(K_t [Q_t > 0] + c_t Q_t + h_t I_t\right)"),
        (
            "Wagner and Whitin’s recursion, where one order in s that lasts until t costs C(s, t)",
            r"f(t) = \min_{s \le t} \left(f(s - 1) + C(s, t)\right)",
        ),
    ],
    parameters: PARAMETERS,
    options: &[
        RULE,
        list("demands", "Demand of each period"),
        list("ordering_costs", "Ordering cost of each period"),
        list("holding_costs", "Holding cost of each period"),
        list("unit_costs", "Unit cost of each period"),
    ],
    quantities: &[
        Quantity::new("orders", "Number of orders", ""),
        Quantity::headline("average_stock", "Average closing stock", "units"),
        Quantity::headline("units_spoiled", "Spoiled", "units"),
    ],
    examples: &[
        Example { id: "year", label: "Twelve periods", change: year },
        Example {
            id: "rule",
            label: "By least unit cost",
            change: |s| year(s).with_option("rule", choice("least-unit-cost")),
        },
        Example {
            id: "decay",
            label: "Goods that spoil",
            change: |s| year(s).with("deterioration", 0.1).with("unit_cost", 4.0),
        },
        Example {
            id: "price-rise",
            label: "A price rise is coming",
            change: |s| price_rise(year(s)),
        },
        Example {
            id: "intervals",
            label: "Uncertain ordering and holding costs",
            change: |s| {
                year(s)
                    .with("ordering_cost", interval(40.0, 70.0))
                    .with("holding_cost", interval(0.1, 0.9))
            },
        },
    ],
    lesson: &[
        Step {
            change: |s| s,
            question: "Ordering in each of the twelve periods costs 648. How many orders does the best plan place?",
            answer: "It places {orders}, for a cost of {objective}. Each arrives just as the stock has run out.",
        },
        Step {
            change: |s| s.with_option("rule", choice("least-unit-cost")),
            question: "Each order now covers as many periods as gives the least cost per unit. Is that the optimum?",
            answer: "No: the cost changes by {%objective}. A rule does not see what its lot does to the next.",
        },
        Step {
            change: price_rise,
            question: "The price rises from 4 to 5 after period 6. Does it pay to stock up before that?",
            answer: "Yes, for a while: the average closing stock changes by {%average_stock}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: ["holding_cost"; 2],
    display: Display {
        question: Question::ByPeriod,
        grid: Some(GRID),
        sentence: Some(shown::sentence),
        pictures: &["periods"],
    },
    prepare: |inputs| Ok(Box::new(Periods::new(inputs)?)),
};

struct Periods {
    demands: Vec<f64>,
    /// The ordering, holding and unit costs, where they are listed.
    listed: [Option<Vec<f64>>; 3],
    rule: Rule,
    has_price: bool,
    /// The share that survives a period and the opening stock, at their lowest.
    survival: f64,
    opening_stock: f64,
}

impl Periods {
    fn new(inputs: &Inputs) -> Result<Self, Error> {
        let (given, demands) = (Values::of(&inputs.values), GRID.numbers(0, &GRID.rows(inputs)?)?);
        let mut listed = [None, None, None];
        for (index, single) in
            [given.ordering_cost, given.holding_cost, given.unit_cost].into_iter().enumerate()
        {
            let (option, name) = (GRID.columns[index + 1].option, PARAMETERS[index].name);
            listed[index] = match inputs.scenario.rows(option) {
                Some(_) if single.is_some() => {
                    return Err(Error::input(
                        name,
                        format!("Give this or the list {option}, not both."),
                    ));
                }
                Some(rows) if rows.len() != demands.len() => {
                    return Err(Error::input(
                        option,
                        format!("Must list {} periods, as the demands do.", demands.len()),
                    ));
                }
                None if single.is_none()
                    && (index == 0 || (index == 1 && given.holding_rate.is_none())) =>
                {
                    return Err(Error::input(name, "Enter a value, or list it by period."));
                }
                rows => rows.map(|rows| GRID.numbers(index + 1, &rows)).transpose()?,
            };
        }
        let has_price = given.unit_cost.is_some() || listed[2].is_some();
        lots::check_price(given.holding_rate.is_some(), has_price)?;
        let rule = Rule::ALL
            .into_iter()
            .zip(Rule::NAMES)
            .find(|(_, name)| inputs.chooses(&RULE, name.0))
            .map_or(Rule::Optimal, |rule| rule.0);
        let survival = 1.0 - given.deterioration.as_ref().map_or(0.0, Value::high);
        Ok(Self {
            demands,
            listed,
            rule,
            has_price,
            survival,
            opening_stock: given.opening_stock.as_ref().map_or(0.0, Value::low),
        })
    }

    /// The ordering, holding and unit cost of a period.
    fn prices(&self, given: &Values, period: usize) -> [f64; 3] {
        let of = |index: usize, single: Option<f64>| {
            self.listed[index].as_ref().map(|list| list[period]).or(single)
        };
        let price = of(2, given.unit_cost);
        [
            of(0, given.ordering_cost).unwrap_or(0.0),
            lots::holding(of(1, given.holding_cost), given.holding_rate, price),
            price.unwrap_or(0.0),
        ]
    }

    /// The stock at the end of each period, before it spoils.
    fn closing<'a>(
        &'a self,
        orders: &'a [f64],
        survival: f64,
        opening: f64,
    ) -> impl Iterator<Item = f64> + 'a {
        self.demands.iter().zip(orders).scan(opening, move |stock, (demand, order)| {
            let closing = *stock + order - demand;
            let closing = if closing.abs() <= 1e-9 * demand.max(*order) { 0.0 } else { closing };
            *stock = survival * closing;
            Some(closing)
        })
    }

    fn stocks<'a>(&'a self, given: &Values, orders: &'a [f64]) -> impl Iterator<Item = f64> + 'a {
        self.closing(
            orders,
            1.0 - given.deterioration.unwrap_or(0.0),
            given.opening_stock.unwrap_or(0.0),
        )
    }

    fn cost(&self, values: &[f64], orders: &[f64]) -> f64 {
        self.ledger(values, orders).map_or(f64::NAN, |ledger| ledger.loss())
    }
}

impl Mechanics for Periods {
    fn outline(&self) -> Outline {
        let space = Space::line(
            Decision::new(ORDERS, "Q", "Order of each period", "units", [""; 2]),
            Axis::positive(Terrain::Valley),
        );
        Outline::without_flows(
            space,
            &[Line::PURCHASES, Line::ORDERING, Line::HOLDING][usize::from(!self.has_price)..],
            false,
        )
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let (given, mut ledger) = (Values::of(values), Ledger::default());
        crate::numeric::budget::spend(point.len() as i64 / 4);
        for (period, (closing, order)) in self.stocks(&given, point).zip(point).enumerate() {
            let [ordering, holding, price] = self.prices(&given, period);
            ledger[Line::ORDERING] += ordering * f64::from(*order > 0.0);
            ledger[Line::HOLDING] += holding * closing;
            ledger[Line::PURCHASES] += price * order;
            ledger.flows.sold_from_stock += order;
        }
        Ok(ledger)
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let given = Values::of(values);
        let held: f64 = self.stocks(&given, point).sum();
        let quantities = vec![
            ("orders", point.iter().filter(|order| **order > 0.0).count() as f64),
            ("average_stock", held / point.len() as f64),
            ("units_spoiled", held * given.deterioration.unwrap_or(0.0)),
        ];
        let best = (self.rule != Rule::Optimal).then(|| {
            self.cost(values, &Costs::of(self, &[(1.0, values.to_vec())]).plan(Rule::Optimal))
        });
        let over = best
            .map(|best| self.cost(values, point) / best - 1.0)
            .filter(|over| *over > 1e-9 && over.is_finite());
        let warning = over.map(|over| {
            format!("This plan costs {}% more than the optimum.", significant(100.0 * over, 3))
        });
        Ok(Remarks {
            quantities,
            warnings: warning.into_iter().chain(lots::doubtful_rate(given.holding_rate)).collect(),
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

impl Algorithm for Periods {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        Ok(Some(Costs::of(self, blend).plan(self.rule)))
    }

    fn is_exact(&self) -> bool {
        self.rule == Rule::Optimal
    }

    fn is_rule(&self) -> bool {
        !self.is_exact()
    }

    fn explanation(&self) -> Option<String> {
        Some(
            if self.is_exact() {
                "Dynamic programming has ruled out every other plan."
            } else {
                "The plan follows the rule, which need not give the optimum."
            }
            .into(),
        )
    }

    fn work_out(&self, values: &[f64], point: &[f64], sheet: &mut Sheet) -> bool {
        shown::work_out(self, values, point, sheet);
        true
    }

    fn listed(&self) -> Option<&dyn Listed> {
        Some(self)
    }
}

impl Listed for Periods {
    fn policy(&self, point: &[f64]) -> Policy {
        Policy::default().with_list(ORDERS, point)
    }

    fn point(&self, policy: &Policy) -> Result<Vec<f64>, Error> {
        let orders = policy.only_list(ORDERS, &[], self.demands.len(), "period")?;
        match self
            .closing(orders, self.survival, self.opening_stock)
            .zip(1..)
            .find(|(closing, _)| *closing < 0.0)
        {
            Some((closing, period)) => Err(Error::input(
                ORDERS,
                format!(
                    "Period {period} is {} units short. All demand must be met.",
                    brief(-closing)
                ),
            )),
            None => Ok(orders.to_vec()),
        }
    }

    fn first_guess(&self) -> Option<Policy> {
        Some(self.policy(&self.demands))
    }
}
