//! Finds a typical length of a cycle, whatever the unit of time. It only guides the search.

use crate::numeric::Sample;
use crate::numeric::quadrature::{NODES, Samples};

/// Earlier than any time in a sensible unit.
const EARLIEST: f64 = 1e-32;
/// The ratio between the times of the first scan, whose nodes then span over fifty decades.
const COARSE_RATIO: f64 = 1e4;
/// That of a second: about 10^¼, so that its nodes cover one step of the first.
const FINE_RATIO: f64 = 1.778_28;

/// About the time at which `pressure` first reaches 1, or else at which it peaks. Where it is a
/// power of the time, that is exact, so a search takes the same steps in any unit.
pub fn first_time(pressure: &dyn Fn(&Samples) -> Samples) -> Option<f64> {
    let coarse = Scan::after(EARLIEST, COARSE_RATIO, pressure);
    // A demand that dies away may lift the pressure only between two coarse times.
    let peak = coarse.peak();
    let reached = coarse.reached();
    let last = reached.or(peak.map(|peak| peak + 1).filter(|after| *after < NODES))?;
    let first = if reached.is_some() { last.checked_sub(1)? } else { last.checked_sub(2)? };
    let mut highest = Sample { at: f64::NAN, value: 0.0 };
    for node in first..last {
        let fine = Scan::after(coarse.times[node], FINE_RATIO, pressure);
        if let Some(reached) = fine.reached() {
            let before =
                reached.checked_sub(1).map_or(coarse.pressures[node], |at| fine.pressures[at]);
            let [below, above] = [before, fine.pressures[reached]].map(libm::log);
            let back = Some(above / (above - below)).filter(|share| (0.0..1.0).contains(share));
            return Some(fine.times[reached] / libm::pow(FINE_RATIO, back.unwrap_or(0.5)));
        }
        if let Some(peak) = fine.peak().filter(|peak| fine.pressures[*peak] > highest.value) {
            highest = Sample { at: fine.times[peak], value: fine.pressures[peak] };
        }
    }
    (highest.value > 0.0).then_some(highest.at)
}

/// The pressure at times that grow by one ratio.
struct Scan {
    times: Samples,
    pressures: Samples,
}

impl Scan {
    fn after(start: f64, ratio: f64, pressure: &dyn Fn(&Samples) -> Samples) -> Self {
        let mut times = [start * ratio; NODES];
        for node in 1..NODES {
            times[node] = times[node - 1] * ratio;
        }
        Self { pressures: pressure(&times), times }
    }

    /// Where a rate stops making sense, cycles must end too.
    fn reached(&self) -> Option<usize> {
        self.pressures.iter().position(|pressure| !(0.0..1.0).contains(pressure))
    }

    fn peak(&self) -> Option<usize> {
        let nodes = (0..NODES).filter(|node| self.pressures[*node] > 0.0);
        nodes.max_by(|one, other| self.pressures[*one].total_cmp(&self.pressures[*other]))
    }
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
    fn a_pressure_that_fades_is_found_between_the_coarse_times() {
        let bump =
            |height: f64| move |times: &Samples| times.map(|t| (height * t * (400.0 - t)).max(0.0));
        assert!((100.0..150.0).contains(&first_time(&bump(1.0 / 33_600.0)).unwrap()));
        assert!((140.0..260.0).contains(&first_time(&bump(1e-9)).unwrap()));
    }

    #[test]
    fn a_level_pressure_gives_no_time() {
        assert_eq!(first_time(&|_| [0.5; NODES]), None);
        assert_eq!(first_time(&|_| [2.0; NODES]), None);
    }
}
