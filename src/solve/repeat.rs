//! One scenario solved again and again for other known values, where its model has a formula.
//!
//! A result is then just a row of numbers, with none of the checking and naming that rows share.

use super::{Problem, Solution};
use crate::model::{Goal, Inputs, Line};
use crate::spec::{Scenario, Value};

pub struct Repeat<'a> {
    inputs: Inputs<'a>,
    blend: [(f64, Vec<f64>); 1],
    goal: Goal,
    lines: Vec<Line>,
    has_flows: bool,
    /// The index of the order quantity, if it is a decision.
    lot: Option<usize>,
    /// The keys of the policy, the breakdown and the quantities, in the order of their numbers.
    pub keys: [Vec<String>; 3],
}

impl<'a> Repeat<'a> {
    /// For a scenario that has this result, if nothing but its formula went into that.
    pub fn of(scenario: &'a Scenario, result: &Solution) -> Option<Self> {
        let problem = Problem::new(scenario)
            .ok()
            .filter(|problem| !problem.is_listed() && problem.inputs.chosen.is_empty())?;
        let (case, point) = (&problem.first, problem.point(&result.policy).ok()?);
        let is_bounded = case.mechanics.bounded().is_some();
        case.mechanics.algorithm().filter(|_| result.range.is_none() && !is_bounded)?;
        let flows = case
            .ledger(&case.centre, &point)
            .ok()?
            .flows
            .quantities()
            .filter(|_| case.outline.has_flows);
        let quantities = flows.chain(case.mechanics.remarks(&case.centre, &point).ok()?.quantities);
        let keys = [
            problem.decisions.iter().map(|decision| decision.name.to_string()).collect(),
            problem.lines().iter().map(|line| line.key.into()).collect(),
            quantities.map(|quantity| quantity.0.to_string()).collect::<Vec<_>>(),
        ];
        result.quantities.keys().all(|key| keys[2].contains(key)).then(|| Self {
            inputs: problem.inputs.clone(),
            blend: [(1.0, case.centre.clone())],
            goal: problem.goal(),
            lines: problem.lines().into(),
            has_flows: case.outline.has_flows,
            lot: keys[0].iter().position(|name| name == "order_quantity"),
            keys,
        })
    }

    /// Sets the parameter of this index, unless the number is not valid for it.
    pub fn set(&mut self, index: usize, number: f64) -> Option<()> {
        let value = Value::Number(number);
        self.inputs.parameter(index).check("", &value).ok()?;
        (self.inputs.values[index], self.blend[0].1[index]) = (value, number);
        Some(())
    }

    /// Appends the objective, the order quantity, and a number for each key. Whatever is out of the
    /// ordinary gives `None`, and is for [`super::solve`].
    pub fn solve(&self, numbers: &mut Vec<f64>) -> Option<()> {
        let (mechanics, values) =
            ((self.inputs.model.prepare)(&self.inputs).ok()?, &self.blend[0].1);
        let point = mechanics.algorithm()?.optimum(&self.blend, None).ok()??;
        let (ledger, remarks) =
            (mechanics.ledger(values, &point).ok()?, mechanics.remarks(values, &point).ok()?);
        let (start, mut keys, mut is_alike) =
            (numbers.len(), self.keys[2].iter(), remarks.warnings.is_empty());
        numbers.extend([
            self.goal.signed(ledger.loss()),
            self.lot.map_or(ledger.flows.ordered(), |lot| point[lot]),
        ]);
        numbers.extend(point);
        numbers.extend(self.lines.iter().map(|line| self.goal.signed(ledger[*line])));
        for (key, number) in
            ledger.flows.quantities().filter(|_| self.has_flows).chain(remarks.quantities)
        {
            is_alike &= keys.next().is_some_and(|known| known == key);
            numbers.push(number);
        }
        is_alike &=
            keys.next().is_none() && numbers[start..].iter().all(|number| number.is_finite());
        numbers.truncate(if is_alike { numbers.len() } else { start });
        is_alike.then_some(())
    }
}
