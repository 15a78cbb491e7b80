//! A policy as a row of dials, which a search can turn without knowing the model.

use lotlab::{Decided, Policy, Scenario, Setting, Solution, Value};

const DELIVERIES: &str = "delivery_times";
const STOCKOUTS: &str = "stockout_times";
const LOTS: &str = "order_quantities";

/// One number of a policy.
#[derive(Clone)]
pub struct Dial {
    name: String,
    /// Where it stands in the policy that the dials were made from.
    pub setting: f64,
    /// How far a whole turn moves it. Without a reach, a turn multiplies it by e.
    reach: Option<f64>,
    bounds: [f64; 2],
    /// If given, only its multiples are allowed.
    pub grain: Option<f64>,
}

impl Dial {
    fn positive(name: &str, setting: f64) -> Self {
        Self { name: name.into(), setting, reach: None, bounds: [0.0, f64::MAX], grain: None }
    }

    fn within(name: &str, setting: f64, bounds @ [low, high]: [f64; 2]) -> Self {
        Self { reach: Some(high - low), bounds, ..Self::positive(name, setting) }
    }

    fn in_steps(self, grain: Option<f64>) -> Self {
        Self { grain, ..self }
    }

    pub fn allowed(&self, setting: f64) -> f64 {
        let [low, high] = self.bounds;
        self.grain.map_or(setting, |grain| grain * (setting / grain).round()).clamp(low, high)
    }

    pub fn turned(&self, from: f64, turn: f64) -> f64 {
        self.allowed(self.reach.map_or(from * turn.exp(), |reach| from + turn * reach))
    }
}

/// The dials of one policy. Times within a cycle or a horizon are shares of it, and a plan by
/// periods has a switch for each, so that most settings are valid.
pub struct Panel<'a> {
    scenario: &'a Scenario,
    pub dials: Vec<Dial>,
}

impl<'a> Panel<'a> {
    pub fn of(scenario: &'a Scenario, result: &Solution) -> Self {
        let policy = &result.policy;
        let mut dials = Vec::new();
        for (name, decided) in &policy.0 {
            match decided {
                Decided::Number(_) if name == "orders" && policy.times(DELIVERIES).is_some() => {}
                Decided::Number(number) => dials.push(dial_of(scenario, result, name, *number)),
                Decided::Times(list) => dials.extend(dials_of_list(scenario, policy, name, list)),
            }
        }
        Self { scenario, dials }
    }

    pub fn settings(&self) -> Vec<f64> {
        self.dials.iter().map(|dial| dial.setting).collect()
    }

    pub fn policy(&self, settings: &[f64]) -> Policy {
        let named = |name: &str| -> Vec<f64> {
            let all = self.dials.iter().zip(settings);
            all.filter(|(dial, _)| dial.name == name).map(|(_, setting)| *setting).collect()
        };
        let mut policy = Policy::default();
        for (dial, &setting) in self.dials.iter().zip(settings) {
            policy = match dial.name.as_str() {
                DELIVERIES | STOCKOUTS => policy,
                name @ (LOTS | "multiples") => policy.with_list(name, &named(name)),
                name => policy.with(name, setting),
            };
        }
        for name in ["stockout_time", "delivery_time"] {
            if let Some(share) = policy.number(name) {
                let length = given(self.scenario, &policy, "cycle_time", Value::low);
                policy = policy.with(name, share * length);
            }
        }
        if self.scenario.options.get("schedule") == Some(&Setting::Choice("free".into())) {
            with_schedule(self.scenario, policy, named(DELIVERIES), &named(STOCKOUTS))
        } else if self.scenario.options.contains_key("demands") {
            let lots = covering_lots(self.scenario, &policy, &named(LOTS));
            policy.with_list(LOTS, &lots)
        } else {
            policy
        }
    }
}

/// A decision, or else one end of the parameter of that name, or else 0.
fn given(scenario: &Scenario, policy: &Policy, name: &str, end: fn(&Value) -> f64) -> f64 {
    policy.number(name).or(scenario.params.get(name).map(end)).unwrap_or(0.0)
}

fn dial_of(scenario: &Scenario, result: &Solution, name: &str, number: f64) -> Dial {
    if let Some(choice) = scenario.choice_of(name) {
        return Dial::within(name, number, choice.decide).in_steps(choice.whole.then_some(1.0));
    }
    let is_poisson =
        scenario.options.get("distribution") == Some(&Setting::Choice("poisson".into()));
    let whole_if_poisson = is_poisson.then_some(1.0);
    let figure = |name: &str| result.figure(name).unwrap_or(0.0);
    match name {
        "stockout_time" | "delivery_time" => {
            let length = given(scenario, &result.policy, "cycle_time", Value::low);
            Dial::within(name, number / length, [0.0, 1.0])
        }
        "service_level" => Dial::within(name, number, [0.0, 1.0]),
        "orders" => {
            Dial { bounds: [1.0, f64::MAX], ..Dial::positive(name, number) }.in_steps(Some(1.0))
        }
        "max_backlog" => {
            Dial { reach: Some(result.order_quantity), ..Dial::positive(name, number) }
        }
        "reorder_point" | "order_up_to" => {
            let reach = 3.0 * figure("lead_time_demand_sd") + 0.5 * figure("lead_time_demand");
            let signed = Dial::within(name, number, [f64::MIN, f64::MAX]);
            Dial { reach: Some(reach), ..signed }.in_steps(whole_if_poisson)
        }
        "order_quantity" if scenario.params.contains_key(name) => {
            Dial::within(name, number, [number; 2]).in_steps(Some(number))
        }
        "order_quantity" if scenario.model == "newsvendor" => {
            let reach = figure("units_sold") + figure("units_lost");
            Dial { reach: Some(reach), ..Dial::positive(name, number) }.in_steps(whole_if_poisson)
        }
        "order_quantity" if scenario.params.contains_key("pack_size") => {
            let pack = given(scenario, &result.policy, "pack_size", Value::low);
            Dial::positive(name, number).in_steps(Some(pack))
        }
        "order_quantity" if scenario.params.contains_key("shortage_cost") => {
            Dial::positive(name, number).in_steps(whole_if_poisson)
        }
        _ => Dial::positive(name, number),
    }
}

fn dials_of_list(scenario: &Scenario, policy: &Policy, name: &str, list: &[f64]) -> Vec<Dial> {
    let each = |dial: &dyn Fn(f64) -> Dial| list.iter().map(|entry| dial(*entry)).collect();
    match name {
        DELIVERIES => {
            let horizon = given(scenario, policy, "horizon", Value::low);
            let reach = Some(1.0 / list.len() as f64);
            let dial =
                |time: &f64| Dial { reach, ..Dial::within(name, time / horizon, [0.0, 1.0]) };
            list[1..].iter().map(dial).collect()
        }
        STOCKOUTS if scenario.options.get("shortages") == Some(&Setting::Switch(false)) => vec![],
        STOCKOUTS => {
            let cycles = policy.times(DELIVERIES).unwrap().windows(2).zip(list);
            let share =
                |(ends, stockout): (&[f64], &f64)| (stockout - ends[0]) / (ends[1] - ends[0]);
            cycles.map(|cycle| Dial::within(name, share(cycle).min(1.0), [0.0, 1.0])).collect()
        }
        "multiples" => each(&|multiple| {
            Dial { bounds: [1.0, f64::MAX], ..Dial::positive(name, multiple) }.in_steps(Some(1.0))
        }),
        // They follow from the multiples.
        _ if policy.times("multiples").is_some() => vec![],
        _ if scenario.options.contains_key("demands") => {
            each(&|lot| Dial::within(name, f64::from(lot > 0.0), [0.0, 1.0]).in_steps(Some(1.0)))
        }
        _ => each(&|lot| Dial::positive(name, lot)),
    }
}

/// Adds the deliveries at these shares of the horizon, each in stock for its share of a cycle.
fn with_schedule(
    scenario: &Scenario,
    policy: Policy,
    mut later: Vec<f64>,
    stocked: &[f64],
) -> Policy {
    let horizon = given(scenario, &policy, "horizon", Value::low);
    later.sort_by(f64::total_cmp);
    let deliveries: Vec<f64> = [0.0].iter().chain(&later).map(|share| share * horizon).collect();
    let stockout = |(order, ends): (usize, &[f64])| match stocked.get(order) {
        Some(share) if *share < 1.0 => ends[0] + share * (ends[1] - ends[0]),
        _ => ends[1],
    };
    let stockouts: Vec<f64> =
        deliveries.windows(2).enumerate().map(stockout).chain([horizon]).collect();
    policy.with_list(DELIVERIES, &deliveries).with_list(STOCKOUTS, &stockouts)
}

/// The least orders that meet all demand, if only the periods that are switched on have one.
fn covering_lots(scenario: &Scenario, policy: &Policy, switches: &[f64]) -> Vec<f64> {
    let demands = serde_json::to_value(&scenario.options["demands"]).unwrap();
    let survival = 1.0 - given(scenario, policy, "deterioration", Value::high);
    let mut stock = given(scenario, policy, "opening_stock", Value::low);
    let mut lots = vec![0.0; switches.len()];
    let mut latest = 0;
    for (period, switch) in switches.iter().enumerate() {
        if *switch > 0.0 {
            latest = period;
        }
        let demand = demands[period].as_f64().unwrap();
        lots[latest] += (demand - stock).max(0.0) / survival.powi((period - latest) as i32);
        stock = (stock - demand).max(0.0) * survival;
    }
    lots
}

/// A free schedule with one order fewer and with one more, dense and sparse where it is.
pub fn other_counts(policy: &Policy) -> Vec<Policy> {
    let (Some(starts), Some(stockouts)) = (policy.times(DELIVERIES), policy.times(STOCKOUTS))
    else {
        return Vec::new();
    };
    let horizon = stockouts[stockouts.len() - 1];
    let end = |order: usize| starts.get(order + 1).copied().unwrap_or(horizon);
    let stocked = ((stockouts[0] - starts[0]) / (end(0) - starts[0])).min(1.0);
    let with_count = |count: usize| {
        let start = |order: usize| {
            let rank = (order * starts.len()) as f64 / count as f64;
            let before = starts[rank as usize];
            before + rank.fract() * (end(rank as usize) - before)
        };
        let stockout = |order: usize| match start(order) {
            _ if order + 1 == count => horizon,
            from if stocked < 1.0 => from + stocked * (start(order + 1) - from),
            _ => start(order + 1),
        };
        (policy.clone().with("orders", count as f64))
            .with_list(DELIVERIES, &(0..count).map(start).collect::<Vec<_>>())
            .with_list(STOCKOUTS, &(0..count).map(stockout).collect::<Vec<_>>())
    };
    [starts.len() - 1, starts.len() + 1]
        .into_iter()
        .filter(|count| *count > 0)
        .map(with_count)
        .collect()
}
