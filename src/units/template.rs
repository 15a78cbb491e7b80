//! Phrases with places to fill, written `{key}`.

/// Replaces each `{key}` that `lookup` knows. What it puts in is never read again.
pub fn substitute(template: &str, lookup: &dyn Fn(&str) -> Option<String>) -> String {
    let mut parts = template.split('{');
    let mut text = parts.next().unwrap_or_default().to_string();
    for part in parts {
        match part.split_once('}').and_then(|(key, rest)| Some(lookup(key)? + rest)) {
            Some(filled) => text += &filled,
            None => text += &format!("{{{part}"),
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fills_known_keys_once_and_leaves_the_rest() {
        let lookup = |key: &str| (key == "a").then(|| "{a}!".to_string());
        assert_eq!(substitute("{a} {b} {", &lookup), "{a}! {b} {");
    }
}
