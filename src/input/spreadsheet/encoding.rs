//! Bytes as text, in the encodings that spreadsheet programs save.

/// Windows-1252 from 0x80 to 0x9f, with `?` where it has no character. The rest of it is Latin-1.
const WINDOWS_EXTRAS: [char; 32] = [
    '€', '?', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '?', 'Ž', '?', '?', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '?', 'ž', 'Ÿ',
];

/// Text in UTF-8 or UTF-16, with or without a byte-order mark. The mark is kept.
pub fn decoded(bytes: &[u8]) -> Option<String> {
    // Text mostly starts with an ASCII character, so a zero byte gives away unmarked UTF-16.
    match bytes {
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => from_utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    }
}

fn from_utf16(bytes: &[u8], code_unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, _odd_byte) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(code_unit)).map(Result::ok).collect()
}

/// Any bytes can be read this way, so it is the last resort.
pub fn from_windows_1252(bytes: &[u8]) -> String {
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_EXTRAS[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(character).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_is_read_in_either_order_with_or_without_a_mark() {
        assert_eq!(decoded(b"a\0\xac\x20").unwrap(), "a€");
        assert_eq!(decoded(b"\0a\x20\xac").unwrap(), "a€");
        assert_eq!(decoded(b"\xff\xfe\xac\x20").unwrap(), "\u{feff}€");
        assert_eq!(decoded(b"\xfe\xff\x20\xac").unwrap(), "\u{feff}€");
    }

    #[test]
    fn broken_unicode_is_not_read() {
        assert_eq!(decoded(b"caf\xe9"), None);
        assert_eq!(decoded(b"a\0\x00\xd8"), None);
    }

    #[test]
    fn windows_1252_is_latin_1_with_some_extras() {
        assert_eq!(from_windows_1252(b"caf\xe9 \x80 \x93\x9c\x94 \x9f"), "café € “œ” Ÿ");
    }
}
