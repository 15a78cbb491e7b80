//! Finds the parameter in which a refused text belongs.

use crate::input::field::{self, Context, Expected};
use crate::model::{Model, Parameter};

/// The other parameter that a text fits, if its own refuses it and it says enough to tell.
pub(super) fn home_of(
    text: &str,
    refused_by: &str,
    model: &Model,
    context: &Context,
) -> Option<&'static Parameter> {
    let own = model.parameter(refused_by)?;
    let others = model.parameters.iter().filter(|other| other.name != own.name);
    // Those whose names start alike, such as the two kinds of holding cost, are easiest to mix up.
    let first_word = |parameter: &Parameter| parameter.name.split('_').next();
    let kin = others.clone().filter(|other| first_word(other) == first_word(own));
    let with_dimension = |other: &'static Parameter| (other, other.unit.dimension());
    let home = field::best_fit(text, kin.map(with_dimension), context)
        .or_else(|| field::best_fit(text, others.map(with_dimension), context))?;
    let takes = |parameter: &Parameter| {
        field::read(text, Expected::Value(parameter.unit.dimension()), context).is_ok()
    };
    (takes(home) && !takes(own)).then_some(home)
}
