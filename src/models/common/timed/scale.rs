//! Finds a typical length of a cycle, whatever the unit of time. It only guides the search.

use crate::numeric::quadrature::{NODES, Samples};

/// Earlier than any time in a sensible unit.
const EARLIEST: f64 = 1e-32;
/// The ratio between the times of the first scan, whose nodes then span over fifty decades.
const COARSE_RATIO: f64 = 1e4;
/// That of the second: about 10^¼, so that its nodes cover one step of the first.
const FINE_RATIO: f64 = 1.78;
/// A time within the first coarse step means that the pressure was never below 1.
const TOO_EARLY: f64 = 1e-28;

/// About the time at which `pressure` first reaches 1. Where that is a power of the time, it is
/// exact, so a search takes the same steps in any unit.
pub fn first_time(pressure: &dyn Fn(&Samples) -> Samples) -> Option<f64> {
    let mut low = EARLIEST;
    let mut ends = [f64::NAN; 2];
    for ratio in [COARSE_RATIO, FINE_RATIO] {
        let mut times = [low * ratio; NODES];
        for node in 1..NODES {
            times[node] = times[node - 1] * ratio;
        }
        let pressures = pressure(&times);
        // Where a rate stops making sense, cycles must end too.
        let node = pressures.iter().position(|pressure| !(0.0..1.0).contains(pressure))?;
        low = times[node] / ratio;
        ends = [node.checked_sub(1).map_or(ends[0], |before| pressures[before]), pressures[node]];
    }
    let [below, above] = ends.map(libm::log);
    let share = Some(below / (below - above)).filter(|share| *share > 0.0 && *share <= 1.0);
    (low > TOO_EARLY).then(|| low * libm::pow(FINE_RATIO, share.unwrap_or(0.5)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_is_found_in_any_unit() {
        for expected in [3e-9, 0.7, 5e11] {
            let found = first_time(&|times| times.map(|time| time / expected)).unwrap();
            assert!((found / expected - 1.0).abs() < 1e-12, "{found} for {expected}");
        }
    }

    #[test]
    fn a_level_pressure_gives_no_time() {
        assert_eq!(first_time(&|_| [0.5; NODES]), None);
        assert_eq!(first_time(&|_| [2.0; NODES]), None);
    }
}
