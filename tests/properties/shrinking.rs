//! Makes a failing scenario plainer, one parameter at a time, for as long as it still fails.

use crate::scenarios::{Case, Dice, model_of};
use lotlab::{Scenario, Value};
use proptest::prelude::*;
use proptest::strategy::{NewTree, ValueTree};
use proptest::test_runner::TestRunner;

/// Cases from a function of the dice. A smaller seed is no simpler, so the scenario itself shrinks.
pub struct Cases<Make>(pub Make);

impl<Make> std::fmt::Debug for Cases<Make> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("Cases")
    }
}

impl<Make: Fn(&mut Dice) -> Scenario> Strategy for Cases<Make> {
    type Tree = Shrinking;
    type Value = Case;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let mut dice = Dice::seeded(any::<u64>().new_tree(runner)?.current());
        let scenario = self.0(&mut dice);
        let each = |step| scenario.params.keys().map(move |name| (step, name.clone()));
        let steps = STEPS.into_iter().rev().flat_map(each).collect();
        Ok(Shrinking { failing: scenario.clone(), tried: scenario, dice, steps })
    }
}

#[derive(Clone, Copy)]
enum Step {
    /// An uncertain value becomes its centre, unless it is the last such.
    Known,
    /// A known value becomes the declared one.
    Typical,
    Digits(usize),
}

const STEPS: [Step; 4] = [Step::Known, Step::Typical, Step::Digits(3), Step::Digits(1)];

impl Step {
    fn apply(self, scenario: &Scenario, name: &str) -> Option<Value> {
        let value = scenario.params[name];
        match self {
            Step::Known => {
                let uncertain = scenario.params.values().filter(|value| value.is_uncertain());
                (uncertain.count() > 1).then(|| value.centre().into())
            }
            Step::Typical => {
                let declared = model_of(scenario).parameters.iter().find(|own| own.name == name)?;
                (!value.is_uncertain()).then(|| declared.typical.into())
            }
            Step::Digits(digits) => {
                let round = |number: f64| format!("{number:.*e}", digits - 1).parse().unwrap();
                let is_typical = Step::Typical.apply(scenario, name) == Some(value);
                let rounded = value.map(round);
                (!is_typical && rounded.is_uncertain() == value.is_uncertain()).then_some(rounded)
            }
        }
    }
}

pub struct Shrinking {
    /// The plainest scenario that is known to fail.
    failing: Scenario,
    tried: Scenario,
    dice: Dice,
    /// What is still to be tried, from the last to the first.
    steps: Vec<(Step, String)>,
}

impl Shrinking {
    /// Tries the next step that changes anything. With none left, the failing scenario stands.
    fn try_next(&mut self) -> bool {
        self.tried = self.failing.clone();
        while let Some((step, name)) = self.steps.pop() {
            let plainer = step.apply(&self.failing, &name);
            if let Some(value) = plainer.filter(|value| *value != self.failing.params[&name]) {
                self.tried.params.insert(name, value);
                return true;
            }
        }
        false
    }
}

impl ValueTree for Shrinking {
    type Value = Case;

    fn current(&self) -> Case {
        Case(self.tried.clone(), self.dice.clone())
    }

    fn simplify(&mut self) -> bool {
        self.failing = self.tried.clone();
        self.try_next()
    }

    fn complicate(&mut self) -> bool {
        self.try_next()
    }
}

#[test]
fn a_failure_keeps_only_the_value_that_causes_it() {
    use proptest::test_runner::TestError;
    let odd = Scenario::new("eoq").with("demand", 7234.567).with("ordering_cost", 3.21987);
    let outcome = TestRunner::deterministic().run(&Cases(|_: &mut Dice| odd.clone()), |case| {
        prop_assert!(case.0.params["demand"].low() < 5000.0);
        Ok(())
    });
    let Err(TestError::Fail(_, Case(plainest, _))) = outcome else { panic!("it did not fail") };
    assert_eq!(plainest, Scenario::new("eoq").with("demand", 7000.0).with("ordering_cost", 8.0));
}
