//! The symbols that the form shows. Its tests hold every model to one meaning for each symbol.

use crate::model::{Model, own_symbol};
use crate::spec::Spec;
use std::collections::BTreeMap;

/// How each of a model's own parameters is written beside the names in a scenario's formulas.
pub fn parameter_symbols(model: &Model, spec: &Spec) -> BTreeMap<&'static str, String> {
    model.parameters.iter().map(|own| (own.name, own_symbol(spec, own.symbol).into())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::look_of;
    use crate::models::MODELS;
    use crate::models::custom::{self, FORMULAS, INGREDIENTS, as_formulas, with_shape};
    use crate::solve::Problem;
    use crate::stock_cycle::Rate;

    /// What a plain or a TeX equation defines: "C" for `C(Q) = …`, and "Q" for `Q^* = …`.
    fn defined_by(equation: &str) -> String {
        let left = equation.split(['=', '(', '^', '\'']).next().unwrap_or_default();
        look_of(left.replace(['\\', '{', '}'], "").trim())
    }

    /// Each symbol of a scenario, with the key or the label of what it stands for.
    fn meanings(problem: &Problem) -> Vec<(String, String)> {
        let Problem { model, inputs, decisions, .. } = problem;
        let mut meanings = Vec::new();
        let mut add =
            |symbol: &str, meaning: &str| meanings.push((look_of(symbol), meaning.into()));
        for (index, name) in inputs.names.iter().enumerate() {
            add(&inputs.symbol(index), name);
        }
        decisions.iter().for_each(|decision| add(&decision.symbol, &decision.name));
        let typed = (model.display.typed_equations)(inputs.spec, &problem.first.outline).unwrap();
        if typed.is_empty() {
            problem.lines().iter().for_each(|line| add(line.symbol, line.label));
        }
        for equation in &typed {
            let [_, _, text] = &equation.equation;
            let symbol = defined_by(text);
            // The stock and the backlog have an equation for each phase.
            match symbol.strip_prefix('d').and_then(|rest| rest.strip_suffix("/dt")) {
                Some(level) => add(level, "a level"),
                None => add(&symbol, &equation.label),
            }
        }
        meanings
    }

    fn assert_one_meaning_each(spec: &Spec) {
        let problem = Problem::new(spec).unwrap_or_else(|error| panic!("{error}: {spec:?}"));
        let mut known = BTreeMap::new();
        for (symbol, meaning) in meanings(&problem).into_iter().filter(|(one, _)| !one.is_empty()) {
            let first = known.entry(symbol.clone()).or_insert(meaning.clone());
            assert_eq!(*first, meaning, "{symbol} in {} {:?}", spec.model, spec.formulas);
        }
    }

    fn in_shape(mut spec: Spec, name: &str, label: &str) -> Spec {
        let changes = with_shape(&spec, Rate::named(name).unwrap(), label, &[]).unwrap();
        spec.formulas.extend(changes.formulas.into_iter().map(|(key, text)| (key.into(), text)));
        changes.values.iter().for_each(|(name, value)| spec.set(name, (*value).into()));
        let words =
            spec.formulas.values().flat_map(|text| text.split(|c: char| !c.is_alphanumeric()));
        let words: Vec<String> = words.map(String::from).collect();
        spec.parameters
            .retain(|name, _| words.contains(name) || custom::MODEL.parameter(name).is_some());
        spec
    }

    #[test]
    fn in_every_example_and_in_its_formulas() {
        for model in MODELS {
            for spec in model.examples.iter().map(|example| model.spec_of(example)) {
                assert_one_meaning_each(&spec);
                as_formulas(&spec).iter().for_each(assert_one_meaning_each);
            }
        }
    }

    #[test]
    fn in_every_shape_beside_every_ingredient() {
        let mut mixes = 0;
        for start in ["empty", "weibull", "seasonal-horizon"] {
            let mut start = custom::MODEL.example(start).unwrap();
            start.options.remove("schedule");
            for ingredient in &INGREDIENTS {
                let mix = ingredient.formulas.iter().fold(start.clone(), |spec, name| {
                    let field = FORMULAS.iter().find(|field| field.name == *name).unwrap();
                    in_shape(spec, name, field.shapes[field.starting_shape].label)
                });
                for field in &FORMULAS {
                    let shaped = field
                        .shapes
                        .iter()
                        .map(|shape| in_shape(mix.clone(), field.name, shape.label));
                    for spec in shaped.filter(|spec| Problem::new(spec).is_ok()) {
                        assert_one_meaning_each(&spec);
                        mixes += 1;
                    }
                }
            }
        }
        assert!(mixes > 500, "{mixes}");
    }

    #[test]
    fn whatever_letters_a_formula_takes() {
        let letters = ('A'..='Z').chain('a'..='z').filter(|letter| !matches!(letter, 't' | 'w'));
        let names: Vec<String> =
            letters.map(String::from).chain(["theta", "beta", "C_h"].map(String::from)).collect();
        for example in custom::MODEL.examples {
            for some in names.chunks(1).chain([&names[..]]) {
                let mut spec = custom::MODEL.spec_of(example);
                for name in some {
                    *spec.formulas.get_mut("ordering_cost").unwrap() += &format!("+{name}");
                    spec.set(name, 1.0.into());
                }
                assert_one_meaning_each(&spec);
            }
        }
    }

    #[test]
    fn no_fixed_equation_redefines_a_parameter_that_must_be_given() {
        for model in MODELS {
            let needed = model.parameters.iter().filter(|parameter| !parameter.optional);
            let symbols: Vec<String> = needed.map(|parameter| look_of(parameter.symbol)).collect();
            for (label, tex) in model.equations {
                for part in tex.split(r"\quad") {
                    assert!(!symbols.contains(&defined_by(part)), "{}: {label}", model.id);
                }
            }
        }
    }

    #[test]
    fn the_shortage_cost_gives_way_to_a_price_called_p() {
        let spec = custom::MODEL.example("simple").unwrap();
        assert_eq!(parameter_symbols(&custom::MODEL, &spec)["shortage_cost"], "p");
        assert_eq!(parameter_symbols(&custom::MODEL, &spec.with("p", 12.0))["shortage_cost"], "z");
    }
}
