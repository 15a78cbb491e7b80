//! A formula as it was parsed.

/// A parsed formula in a time, the stock, and any number of parameters.
#[derive(Clone, Debug)]
pub struct Formula {
    pub(super) root: Node,
}

#[derive(Clone, Debug)]
pub(super) enum Node {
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
pub(super) struct Comparison {
    pub sides: Vec<Node>,
    pub relations: Vec<Relation>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
}

pub(super) const FUNCTIONS: [(&str, Function); 6] = [
    ("exp", Function::Exp),
    ("ln", Function::Ln),
    ("sqrt", Function::Sqrt),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("abs", Function::Abs),
];

impl Node {
    pub fn binary(operator: Operator, left: Node, right: Node) -> Node {
        Node::Binary(operator, Box::new([left, right]))
    }

    /// Whether it, or any part of it, is wanted.
    pub fn has(&self, is_wanted: &dyn Fn(&Node) -> bool) -> bool {
        let any = |parts: &[Node]| parts.iter().any(|part| part.has(is_wanted));
        is_wanted(self)
            || match self {
                Node::Negative(inner) | Node::Call(_, inner) => inner.has(is_wanted),
                Node::Binary(_, sides) => any(&**sides),
                Node::If(test, branches) => any(&test.sides) || any(&**branches),
                _ => false,
            }
    }
}
