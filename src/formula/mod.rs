//! Formulas as a textbook writes them: read, evaluated, studied and typeset.
//!
//! The parser is LotLab's own because exmex reads `-2^2` as 4 and rejects `1e-3*x`, and because
//! quadrature needs to know where a formula has its kinks.

mod evaluate;
mod features;
pub mod notation;
mod parse;
mod token;
mod trend;
mod typeset;
mod units;

pub use parse::Meaning;
pub use token::with_names_replaced;
pub use trend::Trend;
pub use typeset::Shown;
pub use units::Powers;

/// A parsed formula in one variable and any number of parameters.
#[derive(Clone, Debug)]
pub struct Formula {
    root: Node,
    features: features::Features,
    /// The number of tokens, as a measure of the work in one evaluation.
    pub size: usize,
}

#[derive(Clone, Debug)]
enum Node {
    Number(f64),
    Constant(&'static str, f64),
    Variable,
    Parameter(usize),
    Negative(Box<Node>),
    Binary(Operator, Box<[Node; 2]>),
    Call(Function, Box<Node>),
    /// The first branch where the comparison holds, and the second elsewhere.
    If(Box<Comparison>, Box<[Node; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Function {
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

    /// Calls `visit` on every node, children first.
    fn walk(&self, visit: &mut dyn FnMut(&Node)) {
        match self {
            Node::Negative(inner) | Node::Call(_, inner) => inner.walk(visit),
            Node::Binary(_, sides) => sides.iter().for_each(|side| side.walk(visit)),
            Node::If(test, branches) => {
                test.sides.iter().chain(branches.iter()).for_each(|part| part.walk(visit));
            }
            _ => {}
        }
        visit(self);
    }

    fn contains(&self, wanted: &dyn Fn(&Node) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| found |= wanted(node));
        found
    }

    fn varies(&self) -> bool {
        self.contains(&|node| matches!(node, Node::Variable))
    }
}
