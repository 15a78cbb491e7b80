//! Formulas as a textbook writes them: read, evaluated, studied and typeset.
//!
//! The parser is LotLab's own because exmex reads `-2^2` as 4 and rejects `1e-3*x`. A formula is
//! compiled to a tape, which runs on any `Number`: read that trait first.

mod compile;
pub mod notation;
mod number;
mod parse;
mod pieces;
mod tape;
#[cfg(test)]
mod testing;
mod token;
mod typeset;
mod units;

pub use number::{Enclosure, Number};
pub use parse::Meaning;
pub use pieces::{Period, Studied};
pub use tape::{Place, Tape};
pub use token::with_names_replaced;
pub use typeset::Shown;

/// A parsed formula in a time, the stock, and any number of parameters.
#[derive(Clone, Debug)]
pub struct Formula {
    root: Node,
}

#[derive(Clone, Debug)]
enum Node {
    Number(f64),
    Constant(&'static str, f64),
    Variable,
    Stock,
    Parameter(usize),
    Negative(Box<Node>),
    Binary(Operator, Box<[Node; 2]>),
    Call(Function, Box<Node>),
    /// The first branch where the comparison holds, and the second elsewhere.
    If(Box<Comparison>, Box<[Node; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Ln,
    Sqrt,
    Sin,
    Cos,
    Abs,
}

/// A chain such as `0.2 < t ≤ 0.5`, with one more side than relations.
#[derive(Clone, Debug)]
struct Comparison {
    sides: Vec<Node>,
    relations: Vec<Relation>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
}

const FUNCTIONS: [(&str, Function); 6] = [
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("sqrt", Function::Sqrt),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("abs", Function::Abs),
];

impl Node {
    fn binary(operator: Operator, left: Node, right: Node) -> Node {
        Node::Binary(operator, Box::new([left, right]))
    }
}
