//! The unit of time in which a lead time is worked out: the one that the student typed.
//!
//! A deviation of 7 a day over 9 days is 7 × √9. By the year it would be 133.735 × √0.0246575, which
//! is the same, but which nobody could follow.

use crate::input::field::Context;
use crate::model::Role;
use crate::present::study::Solved;
use crate::units::{Calendar, TimeUnit, Unit};

const DEVIATION: Role = Role::Deviation(&Role::Demand);

#[derive(Clone, Copy)]
pub struct Pace {
    pub unit: TimeUnit,
    /// How many of the scenario's units it lasts.
    length: f64,
}

impl Pace {
    /// The unit of the deviation, which is the hardest to convert, or else that of the demand. There
    /// is none without a lead time, or if it is the scenario's own.
    pub fn of(
        best: &Solved,
        calendar: &Calendar,
        typed_unit: impl Fn(Role) -> Option<TimeUnit>,
    ) -> Option<Self> {
        best.spec().value(best.model().parameter_playing(Role::LeadTime)?.name)?;
        let own = calendar.unit?;
        let demand_unit = typed_unit(Role::Demand).or(Some(own));
        let unit = typed_unit(DEVIATION).or(demand_unit).filter(|unit| *unit != own)?;
        let context = Context { demand_unit, ..Context::new("en", *calendar) };
        Some(Self { unit, length: context.length_of(unit, true) })
    }

    /// Whether a parameter bears on the demand over the lead time.
    pub fn applies_to(role: Role) -> bool {
        role == Role::Demand || role == DEVIATION || role.is_time_to_cover()
    }

    /// A value in the scenario's unit of time, in this one.
    pub fn convert(self, value: f64, unit: Unit) -> f64 {
        value / libm::pow(self.length, unit.time_power())
    }
}
