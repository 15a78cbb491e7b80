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
const AT_A_POLE: f64 = 1e-9;
const MOST_PANELS: usize = 4096;
const DEEPEST: u32 = 44;

/// The rule on [0, 1].
struct Rule {
    nodes: Samples,
    /// `running[j][i]` weighs sample `j` in the integral from 0 to node `i`.
    running: [Samples; NODES],
    weights: Samples,
    /// The weights of the two highest Legendre coefficients.
    tails: [Samples; 2],
    /// The nodes and then both ends, each with its weight in barycentric interpolation.
    knots: [[f64; 2]; NODES + 2],
}

static RULE: LazyLock<Rule> = LazyLock::new(|| {
    let count = NODES as f64;
    let slope =
        |x: f64, p: &[f64; NODES + 1]| count * (x * p[NODES] - p[NODES - 1]) / (x * x - 1.0);
    let points: Samples = from_fn(|index| {
        let start = -libm::cos(std::f64::consts::PI * (index as f64 + 0.75) / (count + 0.5));
        (0..8).fold(start, |x, _| x - legendre(x)[NODES] / slope(x, &legendre(x)))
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
    let knots: [f64; NODES + 2] =
        from_fn(|at| nodes.get(at).copied().unwrap_or_else(|| (at - NODES) as f64));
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
        knots: knots.map(|knot| [knot, 1.0 / gaps(knot)]),
    }
});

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

/// Samples from a function of the node. A build for size would not inline `from_fn`.
#[inline(always)]
pub fn each_node(value: impl Fn(usize) -> f64) -> Samples {
    let mut samples = [0.0; NODES];
    for (node, sample) in samples.iter_mut().enumerate() {
        *sample = value(node);
    }
    samples
}

/// The product of two functions, node by node.
pub fn times(one: &Samples, other: &Samples) -> Samples {
    each_node(|node| one[node] * other[node])
}

/// What the values at the nodes, the start and the end weigh in their polynomial at a share of a
/// panel (Berrut and Trefethen, "Barycentric Lagrange Interpolation").
pub fn interpolation_weights(share: f64) -> [f64; NODES + 2] {
    let (mut weights, mut total) = ([0.0; NODES + 2], 0.0);
    for (weight, [knot, factor]) in weights.iter_mut().zip(&RULE.knots) {
        *weight = factor / if share == *knot { 1e-100 } else { share - knot };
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
        let exponent = (5.0 * order - 1e-6).ceil().max(2.0) / order;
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
                let slope = if self.exponent == 5.0 {
                    fourth
                } else {
                    libm::pow(offset.abs(), self.exponent - 1.0)
                };
                *stretch *= self.exponent * slope;
                *offset = (offset.abs() * slope).max(1e-300).copysign(*offset);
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
        let (rule, stretched) = (&*RULE, times(samples, &self.stretch));
        let mut integrals = [0.0; NODES];
        // Eight nodes at a time, since a build for size unrolls no loop by itself.
        for (block, sums) in integrals.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            *sums = rule.running.iter().zip(&stretched).fold([0.0; 8], |sums, (column, sample)| {
                let weights = &column.as_chunks::<8>().0[block];
                let add = |lane: usize| sums[lane] + weights[lane] * sample;
                [add(0), add(1), add(2), add(3), add(4), add(5), add(6), add(7)]
            });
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
        let tolerance = match () {
            () if panel.is_finest => FOR_TOTALS,
            () if is_at_pole => tolerance.min(AT_A_POLE),
            () => tolerance,
        };
        let size = integral.abs() + 1e-2 * self.scale;
        lower_tail.abs() + upper_tail.abs() <= tolerance * size + 1e-290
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
            panel.is_finest = self.depth > DEEPEST - 14;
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
}
