//! Splits a heading or a date into words, however they are joined.

/// The runs of digits and the runs of letters, in lower case. `leadTime` is two words.
pub fn words(text: &str) -> Vec<String> {
    let mut words = Vec::<String>::new();
    let mut previous = ' ';
    for character in text.chars() {
        if character.is_alphanumeric() {
            match words.last_mut() {
                Some(word) if !starts_word(previous, character) => word.push(character),
                _ => words.push(character.into()),
            }
        }
        previous = character;
    }
    words.iter().map(|word| word.to_lowercase()).collect()
}

fn starts_word(previous: char, character: char) -> bool {
    !previous.is_alphanumeric()
        || previous.is_ascii_digit() != character.is_ascii_digit()
        || (previous.is_ascii_lowercase() && character.is_ascii_uppercase())
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_part_at_digits_capitals_and_signs() {
        assert_eq!(words("dueDate_2026Q1 (MÄRZ)"), ["due", "date", "2026", "q", "1", "märz"]);
    }
}
