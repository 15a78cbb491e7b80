//! Adaptive Gauss–Legendre quadrature that marches along a span.
//!
//! The cycle's integrals are nested: decay inside holding inside demand. A panel here gives the
//! running integral at each of its nodes, so all three cost one pass. Quadrature crates give only
//! the total, hence this module.

use std::array::from_fn;
use std::sync::LazyLock;

pub const NODES: usize = 16;
/// A function's values at the nodes of a panel.
pub type Samples = [f64; NODES];

/// Bounds on the last two Legendre coefficients, as a share of the integral. A smooth total is
/// right to about the square of its bound. At a pole, or between the nodes, that does not hold.
pub const FOR_TOTALS: f64 = 1e-7;
pub const FOR_LOOK_UPS: f64 = 1e-11;
/// The bound at a pole, where the error is not squared.
const AT_A_POLE: f64 = 1e-9;
/// A march gives up after trying this many panels.
const MOST_PANELS: usize = 4096;
/// The most halvings of a span. The nodes of a narrower panel would run together in rounding.
const DEEPEST: u32 = 44;
/// After more halvings than this, a panel holds so little that the loosest bound will do.
const FINEST_AFTER: u32 = 30;
/// A small panel's error is judged beside this share of the largest one.
const SCALE_SHARE: f64 = 1e-2;
/// An error this small passes, since floats lose digits not far below it.
const NEGLIGIBLE: f64 = 1e-290;
/// Newton's method finds a node to rounding in half as many steps.
const ROOT_STEPS: usize = 8;
/// Stands in for a distance of zero, so that one knot gets all the weight.
const ON_A_KNOT: f64 = 1e-100;
/// No node lies closer to a pole, where the integrand may be infinite.
const LEAST_OFFSET: f64 = 1e-300;
/// The exponent of a span at a root. At a pole it is at least as high, so what is smooth stays
/// smooth enough.
const SMOOTHING: f64 = 5.0;
/// A pole's power is measured, and its error must not round an exponent up.
const POWER_SLACK: f64 = 1e-6;

/// The rule on [0, 1].
struct Rule {
    nodes: Samples,
    /// `running[j][i]` weighs sample `j` in the integral from 0 to node `i`.
    running: [Samples; NODES],
    weights: Samples,
    /// The weights of the two highest Legendre coefficients.
    tails: [Samples; 2],
    /// The nodes and then both ends.
    knots: [Knot; NODES + 2],
}

/// A place in a panel, with its weight in barycentric interpolation.
struct Knot {
    at: f64,
    factor: f64,
}

static RULE: LazyLock<Rule> = LazyLock::new(gauss_legendre);

/// The nodes are the roots of a Legendre polynomial, and the samples fix a series of the lower ones.
fn gauss_legendre() -> Rule {
    let count = NODES as f64;
    let slope =
        |x: f64, p: &[f64; NODES + 1]| count * (x * p[NODES] - p[NODES - 1]) / (x * x - 1.0);
    let points: Samples = from_fn(|index| {
        let start = -libm::cos(std::f64::consts::PI * (index as f64 + 0.75) / (count + 0.5));
        (0..ROOT_STEPS).fold(start, |x, _| x - legendre(x)[NODES] / slope(x, &legendre(x)))
    });
    let values = points.map(legendre);
    let weights: Samples = from_fn(|node| {
        1.0 / ((1.0 - points[node].powi(2)) * slope(points[node], &values[node]).powi(2))
    });
    let coefficient =
        |degree: usize, node: usize| (2 * degree + 1) as f64 * weights[node] * values[node][degree];
    let integral = |degree: usize, node: usize| match degree {
        0 => 0.5 * (points[node] + 1.0),
        _ => (values[node][degree + 1] - values[node][degree - 1]) / (4 * degree + 2) as f64,
    };
    let nodes = points.map(|x| 0.5 * (x + 1.0));
    let knots: [f64; NODES + 2] = from_fn(|index| match index {
        NODES => 0.0,
        index if index > NODES => 1.0,
        node => nodes[node],
    });
    let gaps = |knot: f64| {
        knots.iter().map(|other| knot - other).filter(|gap| *gap != 0.0).product::<f64>()
    };
    Rule {
        nodes,
        running: from_fn(|j| {
            from_fn(|i| (0..NODES).map(|degree| coefficient(degree, j) * integral(degree, i)).sum())
        }),
        weights,
        tails: [NODES - 2, NODES - 1].map(|degree| from_fn(|node| coefficient(degree, node))),
        knots: knots.map(|knot| Knot { at: knot, factor: 1.0 / gaps(knot) }),
    }
}

/// The Legendre polynomials at `x`, by rising degree.
fn legendre(x: f64) -> [f64; NODES + 1] {
    let mut values = [1.0; NODES + 1];
    values[1] = x;
    for degree in 1..NODES {
        let n = degree as f64;
        values[degree + 1] =
            ((2.0 * n + 1.0) * x * values[degree] - n * values[degree - 1]) / (n + 1.0);
    }
    values
}

/// Samples from a function of the node.
#[inline(always)]
pub fn each_node(value: impl Fn(usize) -> f64) -> Samples {
    from_fn(value)
}

/// Where each node lies in a panel, from 0 to 1.
pub fn node_shares() -> Samples {
    RULE.nodes
}

/// The product of two functions, node by node.
pub fn times(one: &Samples, other: &Samples) -> Samples {
    each_node(|node| one[node] * other[node])
}

/// What the values at the nodes, the start and the end weigh in their polynomial at a share of a
/// panel (Berrut and Trefethen, "Barycentric Lagrange Interpolation").
pub fn interpolation_weights(share: f64) -> [f64; NODES + 2] {
    let (mut weights, mut total) = ([0.0; NODES + 2], 0.0);
    for (weight, Knot { at, factor }) in weights.iter_mut().zip(&RULE.knots) {
        *weight = factor / if share == *at { ON_A_KNOT } else { share - at };
        total += *weight;
    }
    let scale = 1.0 / total;
    weights.iter_mut().for_each(|weight| *weight *= scale);
    weights
}

/// A time near which the integrand behaves like the distance to a power above -1.
#[derive(Clone, Copy, Debug)]
pub struct Pole {
    pub at: f64,
    pub power: f64,
}

/// A stretch of time, in a coordinate `y` with `time = anchor ± |y|^exponent`. At a pole the
/// exponent is chosen to turn its power into a polynomial. A span may run backward.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    anchor: f64,
    exponent: f64,
    from: f64,
    to: f64,
}

impl Span {
    pub fn new([start, end]: [f64; 2], pole: Option<Pole>) -> Self {
        let Some(Pole { at, power }) = pole else {
            return Self { anchor: start, exponent: 1.0, from: 0.0, to: end - start };
        };
        let order = (power + 1.0).min(1.0);
        let exponent = (SMOOTHING * order - POWER_SLACK).ceil().max(2.0) / order;
        let span = Self { anchor: at, exponent, from: 0.0, to: 0.0 };
        Self { from: span.coordinate(start), to: span.coordinate(end), ..span }
    }

    fn coordinate(&self, time: f64) -> f64 {
        raised(time - self.anchor, 1.0 / self.exponent)
    }

    /// How far along the span a time lies, from 0 to 1.
    pub fn share(&self, time: f64) -> f64 {
        (self.coordinate(time) - self.from) / (self.to - self.from)
    }

    pub fn time(&self, share: f64) -> f64 {
        self.anchor + raised(self.from + share * (self.to - self.from), self.exponent)
    }

    /// The stretch between two shares of this one.
    pub fn part(&self, first: f64, last: f64) -> Self {
        let at = |share: f64| {
            if share == 1.0 { self.to } else { self.from + share * (self.to - self.from) }
        };
        Self { from: at(first), to: at(last), ..*self }
    }

    pub fn panel(&self) -> Panel {
        let (width, nodes) = (self.to - self.from, &RULE.nodes);
        let mut offsets = each_node(|node| self.from + width * nodes[node]);
        let mut stretch = [width; NODES];
        if self.exponent != 1.0 {
            for (offset, stretch) in offsets.iter_mut().zip(&mut stretch) {
                // Every positive power has the exponent 5, and `pow` is slow.
                let fourth = (*offset * *offset) * (*offset * *offset);
                let slope = if self.exponent == SMOOTHING {
                    fourth
                } else {
                    libm::pow(offset.abs(), self.exponent - 1.0)
                };
                *stretch *= self.exponent * slope;
                *offset = (offset.abs() * slope).max(LEAST_OFFSET).copysign(*offset);
            }
        }
        Panel { span: *self, anchor: self.anchor, offsets, stretch, is_finest: false }
    }
}

fn raised(base: f64, exponent: f64) -> f64 {
    if exponent == 1.0 { base } else { libm::pow(base.abs(), exponent).copysign(base) }
}

/// One step of a march. Its nodes lie at the times `anchor + offsets`.
#[derive(Clone)]
pub struct Panel {
    pub span: Span,
    pub anchor: f64,
    pub offsets: Samples,
    /// The length that each node stands for, before its weight.
    stretch: Samples,
    is_finest: bool,
}

impl Panel {
    pub fn times(&self) -> Samples {
        each_node(|node| self.anchor + self.offsets[node])
    }

    /// The weight of each node in the panel's integral.
    pub fn weights(&self) -> Samples {
        times(&RULE.weights, &self.stretch)
    }

    pub fn integral(&self, samples: &Samples) -> f64 {
        let weights = &RULE.weights;
        (0..NODES).map(|node| weights[node] * samples[node] * self.stretch[node]).sum()
    }

    /// The integral from the panel's start to each node.
    pub fn running(&self, samples: &Samples) -> Samples {
        let mut integrals = [0.0; NODES];
        for (weights, sample) in RULE.running.iter().zip(times(samples, &self.stretch)) {
            for (integral, weight) in integrals.iter_mut().zip(weights) {
                *integral += weight * sample;
            }
        }
        integrals
    }
}

/// An integral that grows panel by panel.
#[derive(Clone, Copy, Default)]
pub struct Sum {
    pub total: f64,
    pub pending: f64,
    /// The size beside which an error is judged: the largest panel so far, or a first look at a
    /// span with a pole, whose first panels are tiny.
    scale: f64,
}

impl Sum {
    /// A sum that goes on from an earlier total.
    pub fn after(total: f64) -> Self {
        Self { total, pending: 0.0, scale: total.abs() }
    }

    /// Integrates one panel, and tells whether that met the tolerance. [`Sum::accept`] then adds it.
    pub fn offer(&mut self, panel: &Panel, samples: &Samples, tolerance: f64) -> bool {
        let Rule { weights, tails, .. } = &*RULE;
        let (mut integral, mut lower_tail, mut upper_tail) = (0.0, 0.0, 0.0);
        for node in 0..NODES {
            let sample = samples[node] * panel.stretch[node];
            integral += weights[node] * sample;
            lower_tail += tails[0][node] * sample;
            upper_tail += tails[1][node] * sample;
        }
        self.pending = integral;
        let is_at_pole = panel.span.exponent != 1.0;
        if is_at_pole && integral.is_finite() {
            self.scale = self.scale.max(integral.abs());
        }
        let tolerance = if panel.is_finest {
            FOR_TOTALS
        } else if is_at_pole {
            tolerance.min(AT_A_POLE)
        } else {
            tolerance
        };
        let size = integral.abs() + SCALE_SHARE * self.scale;
        lower_tail.abs() + upper_tail.abs() <= tolerance * size + NEGLIGIBLE
    }

    pub fn accept(&mut self) {
        self.total += self.pending;
        self.scale = self.scale.max(self.pending.abs());
    }
}

/// The integrand could not be resolved within the limit on panels.
#[derive(Debug)]
pub struct Unresolved;

/// A span being covered with panels, from its start on.
pub struct March {
    span: Span,
    done: f64,
    depth: u32,
    tries: usize,
}

impl March {
    pub fn new(span: Span) -> Self {
        Self { span, done: 0.0, depth: 0, tries: 0 }
    }

    pub fn is_finished(&self) -> bool {
        self.done >= 1.0
    }

    /// Moves on by one panel, halving it until `accepts` agrees.
    pub fn step<E: From<Unresolved>>(
        &mut self,
        accepts: &mut dyn FnMut(&Panel) -> Result<bool, E>,
    ) -> Result<(), E> {
        while self.tries < MOST_PANELS && self.depth <= DEEPEST {
            self.tries += 1;
            let width = 1.0 / (1_u64 << self.depth) as f64;
            let mut panel = self.span.part(self.done, self.done + width).panel();
            panel.is_finest = self.depth > FINEST_AFTER;
            if accepts(&panel)? {
                self.done += width;
                // Widen again once the march is back on a coarser grid line.
                if (self.done / (2.0 * width)).fract() == 0.0 {
                    self.depth -= 1;
                }
                return Ok(());
            }
            self.depth += 1;
        }
        Err(Unresolved.into())
    }
}

/// Covers a whole span with panels that `accepts` agrees to.
pub fn march<E: From<Unresolved>>(
    span: Span,
    accepts: &mut dyn FnMut(&Panel) -> Result<bool, E>,
) -> Result<(), E> {
    let mut march = March::new(span);
    while !march.is_finished() {
        march.step(accepts)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn integral(ends: [f64; 2], pole: Option<Pole>, function: impl Fn(f64) -> f64) -> f64 {
        let mut sum = Sum::default();
        march::<Unresolved>(Span::new(ends, pole), &mut |panel| {
            let accurate = sum.offer(panel, &panel.offsets.map(&function), FOR_TOTALS);
            if accurate {
                sum.accept();
            }
            Ok(accurate)
        })
        .unwrap();
        sum.total
    }

    #[test]
    fn smooth_and_singular_integrands_keep_their_digits() {
        assert!((integral([0.0, 20.0], None, f64::sin) - (1.0 - 20.0_f64.cos())).abs() < 1e-13);
        for shape in [0.02, 0.3, 0.5, 0.9, 1.5] {
            let weibull = |x: f64| 1.0 + shape * x.abs().powf(shape - 1.0);
            let pole = Some(Pole { at: 7.0, power: shape - 1.0 });
            for (ends, expected) in [([7.0, 8.0], 2.0), ([6.0, 7.0], 2.0), ([8.0, 7.0], -2.0)] {
                assert!((integral(ends, pole, weibull) - expected).abs() < 1e-11, "{shape}");
            }
        }
    }

    #[test]
    fn a_panel_gives_the_running_integral_at_each_node() {
        let panel = Span::new([1.0, 3.0], None).panel();
        let running = panel.running(&panel.times().map(|time| 3.0 * time * time));
        for (time, integral) in panel.times().into_iter().zip(running) {
            assert!((integral - (time.powi(3) - 1.0)).abs() < 1e-12);
        }
    }

    #[test]
    fn a_march_that_is_never_accepted_gives_up() {
        assert!(march::<Unresolved>(Span::new([0.0, 1.0], None), &mut |_| Ok(false)).is_err());
    }
}
