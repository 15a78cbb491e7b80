//! Outside the models and the stock cycle, the code asks a model's declaration, and does not know
//! what its parameters, options, decisions and figures are called.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Room for the few names that every model has, such as the weight and the objective.
const MOST_LITERALS: usize = 10;
const MAY_KNOW_NAMES: [&str; 2] = ["src/models", "src/stock_cycle"];
/// One model has a figure of this name, but everywhere else it is the format of the input.
const HOMONYM: &str = "scenario";

fn declared_names() -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for model in lotlab::models() {
        names.extend(model.parameters.iter().map(|parameter| parameter.name.to_string()));
        names.extend(model.options.iter().map(|option| option.name.to_string()));
        names.extend(model.formulas.iter().map(|formula| formula.name.to_string()));
        for example in &model.examples {
            let result = lotlab::solve(&example.scenario).unwrap();
            // A chosen parameter of a formula has the user's own name.
            let is_own = |name: &String| example.scenario.choice_of(name).is_none();
            names.extend(result.policy.0.into_keys().filter(is_own));
            names.extend(result.quantities.into_keys().chain(result.breakdown.into_keys()));
        }
    }
    names.remove(HOMONYM);
    names
}

fn source_files(path: &Path) -> Vec<PathBuf> {
    let name = path.to_string_lossy();
    if MAY_KNOW_NAMES.iter().any(|folder| path == Path::new(folder)) || name.ends_with(".test.ts") {
        Vec::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| source_files(&entry.unwrap().path())).collect()
    } else if name.ends_with(".rs") || name.ends_with(".ts") {
        vec![path.into()]
    } else {
        Vec::new()
    }
}

/// The names that stand in quotation marks, alone or as the end of a field's key.
fn literals<'a>(source: &str, names: &'a BTreeSet<String>) -> Vec<&'a str> {
    let before_tests = source.split("#[cfg(test)]\nmod tests").next().unwrap();
    let lines = before_tests.lines().filter(|line| !line.trim_start().starts_with("//"));
    let code = lines.collect::<Vec<_>>().join("\n");
    let count = |name: &str| -> usize {
        let spellings = [format!("\"{name}\""), format!(".{name}\""), format!("`{name}`")];
        spellings.iter().map(|spelling| code.matches(spelling).count()).sum()
    };
    names.iter().flat_map(|name| vec![name.as_str(); count(name)]).collect()
}

#[test]
fn few_literals_outside_the_models_name_their_parts() {
    let names = declared_names();
    let mut found = Vec::new();
    for file in ["src", "www"].iter().flat_map(|folder| source_files(Path::new(folder))) {
        let source = fs::read_to_string(&file).unwrap();
        found.extend(
            literals(&source, &names).iter().map(|name| format!("{}: {name}", file.display())),
        );
    }
    assert!(found.len() <= MOST_LITERALS, "Ask the declaration for a role instead: {found:#?}");
}

#[test]
fn a_literal_is_found_but_not_in_a_comment_or_a_test() {
    let names = BTreeSet::from(["demand".to_string()]);
    let source = "get(\"demand\");\nkey(\"params.demand\");\n// \"demand\"\n#[cfg(test)]\nmod tests { \"demand\" }";
    assert_eq!(literals(source, &names), ["demand", "demand"]);
}
