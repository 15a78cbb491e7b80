//! Walks through a part's XML without building a tree. Names come without their prefixes.

use super::archive::damaged;
use crate::error::Result;
use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

/// How Excel writes a carriage return in a cell's text.
const CARRIAGE_RETURN: &str = "_x000D_";

struct Attribute<'a> {
    name: &'a str,
    value: &'a str,
}

/// An element that has started and not yet ended.
struct OpenElement<'a> {
    name: &'a str,
    /// Where its attributes start among those of all the open elements.
    first_attribute: usize,
}

/// An element, once it has ended.
pub struct Element<'a> {
    pub name: &'a str,
    pub parent: &'a str,
    /// Still escaped.
    pub text: &'a str,
    attributes: &'a [Attribute<'a>],
}

impl Element<'_> {
    /// Still escaped, and empty if it is missing.
    pub fn attribute(&self, name: &str) -> &str {
        let found = self.attributes.iter().find(|attribute| attribute.name == name);
        found.map_or("", |attribute| attribute.value)
    }

    pub fn has_flag(&self, name: &str) -> bool {
        matches!(self.attribute(name), "1" | "true")
    }

    /// Whether it is a run of a cell's text, and no guide to pronunciation.
    pub fn is_text_run(&self) -> bool {
        self.name == "t" && self.parent != "rPh"
    }
}

/// Visits each element as it ends, so children come before their parent.
pub fn each_element(xml: &str, mut visit: impl FnMut(&Element) -> Result<()>) -> Result<()> {
    let mut open = Vec::new();
    let mut attributes = Vec::new();
    let mut text = "";
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| damaged())? {
            Token::ElementStart { local, .. } => {
                open.push(OpenElement { name: local.as_str(), first_attribute: attributes.len() });
                text = "";
            }
            Token::Attribute { local, value, .. } => {
                attributes.push(Attribute { name: local.as_str(), value: value.as_str() });
            }
            Token::Text { text: inner } | Token::Cdata { text: inner, .. } => text = inner.as_str(),
            Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => {
                let OpenElement { name, first_attribute } = open.pop().ok_or_else(damaged)?;
                let parent = open.last().map_or("", |parent| parent.name);
                visit(&Element { name, parent, text, attributes: &attributes[first_attribute..] })?;
                attributes.truncate(first_attribute);
            }
            _ => {}
        }
    }
    if open.is_empty() { Ok(()) } else { Err(damaged()) }
}

/// The text with references such as `&amp;` replaced, and without carriage returns.
pub fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some(start) = rest.find('&') {
        let mut stream = Stream::from(&rest[start..]);
        let Ok(Reference::Char(character)) = stream.consume_reference() else { break };
        plain.push_str(&rest[..start]);
        plain.push(character);
        rest = &rest[start + stream.pos()..];
    }
    (plain + rest).replace(CARRIAGE_RETURN, "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn children_come_first_and_keep_their_own_attributes() {
        let mut seen = Vec::new();
        each_element(r#"<x:a r="1"><b r="2"/><c/></x:a>"#, |element| {
            seen.push(format!("{}/{}{}", element.parent, element.name, element.attribute("r")));
            Ok(())
        })
        .unwrap();
        assert_eq!(seen, ["a/b2", "a/c", "/a1"]);
    }

    #[test]
    fn a_part_that_is_cut_short_is_damaged() {
        assert_eq!(each_element("<a><b/>", |_| Ok(())), Err(damaged()));
    }

    #[test]
    fn references_become_characters() {
        assert_eq!(unescaped("R&amp;D_x000D_ &#x20AC;5 &amp;lt;"), "R&D €5 &lt;");
    }
}
