//! Reads the texts of a policy being tried, each in the unit of its decision.

use super::draft::Draft;
use super::reading::{Reading, Understood, one_number};
use crate::error::Result;
use crate::input::field::{self, Expected};
use crate::model::{Decision, Role};
use crate::solve::Problem;
use crate::spec::{Decided, FieldKey};
use crate::units::Dimension;

pub(super) fn read(reading: &mut Reading, draft: &Draft) {
    if !draft.texts.keys().any(|key| matches!(key, FieldKey::Trial { .. })) {
        return;
    }
    let Ok(decisions) = Problem::new(&reading.spec).map(|problem| problem.settable()) else {
        return;
    };
    for (key, text) in &draft.texts {
        let FieldKey::Trial { name } = key else { continue };
        if let Some(decision) = decisions.iter().find(|decision| decision.name == *name) {
            let outcome = understand(reading, decision, text);
            reading.fields.push((key.clone(), outcome));
        }
    }
}

fn understand(reading: &mut Reading, decision: &Decision, text: &str) -> Result<Understood> {
    let expected = match (decision.role, reading.demand_rate()) {
        (Some(Role::OrderQuantity), Some(demand)) => Expected::Order { demand },
        // "12 orders" counts things.
        (Some(Role::OrderCount), _) => Expected::Value(Dimension::GOODS),
        _ => Expected::Value(decision.unit.dimension()),
    };
    let entry = field::read(text, expected, &reading.through_demand())?;
    let number = one_number(&entry)?;
    let understood = reading.accept(entry, decision.unit)?;
    reading.trial.0.insert(decision.name.to_string(), Decided::Number(number));
    Ok(understood)
}
