//! The range of one axis after a change. It stays as it was until the curve would leave it or
//! become too small. It depends on nothing between the start of the gesture and now, so typing 5200
//! ends as if 5, 52 and 520 had not been there.

/// A curve is too small once a range of its own would take less than this share of the axis.
const LEAST_SHARE: f64 = 0.3;
/// It may be as small as this for the sake of showing where it was.
const LEAST_SHARE_BESIDE_A_TRACE: f64 = 0.125;
/// An end moves out in steps of this factor, so that it is still for most of a drag.
const GROWTH: f64 = 1.5;
/// An end at or near zero takes its steps from this share of the axis.
const LEAST_REACH: f64 = 0.1;
/// What lies outside by no more than this share of the axis does so only by rounding.
const ROUNDING: f64 = 1e-9;

type Range = [f64; 2];

/// All that decides one axis.
pub struct Claims {
    /// The range that the chart would have by itself.
    pub fitted: Range,
    /// The part of that which must be in view.
    pub needed: Range,
    /// The range before the gesture.
    pub held: Option<Range>,
    /// The range that the trace would have by itself.
    pub traced: Option<Range>,
    /// An axis never closes in under the hand, which may be pointing at a place on it.
    pub is_dragged: bool,
}

impl Claims {
    pub fn range(&self) -> Range {
        let share_of = |range: &Range| width(self.fitted) / width(*range);
        let kept = self.held.and_then(|held| {
            let grown = grown(held, self.needed);
            (share_of(&grown) >= LEAST_SHARE || (self.is_dragged && grown == held)).then_some(grown)
        });
        let beside_the_trace = self
            .traced
            .map(|[low, high]| [low.min(self.fitted[0]), high.max(self.fitted[1])])
            .filter(|both| share_of(both) >= LEAST_SHARE_BESIDE_A_TRACE);
        kept.or(beside_the_trace).unwrap_or(self.fitted)
    }
}

fn width([low, high]: Range) -> f64 {
    high - low
}

/// `held`, with each end moved out as far as `needed` asks. Steps are measured from zero where the
/// axis has it, and otherwise from the other end. No end passes zero without need.
fn grown(held: Range, needed: Range) -> Range {
    let [low, high] = held;
    let has_zero = low <= 0.0 && 0.0 <= high;
    // For the upper end. The lower one is its mirror image.
    let raised = |end: f64, other_end: f64, needed: f64| {
        if needed <= end + ROUNDING * width(held) {
            return end;
        }
        let origin = if has_zero { 0.0 } else { other_end };
        let reach = (end - origin).max(LEAST_REACH * width(held));
        let steps = (libm::log((needed - origin) / reach) / libm::log(GROWTH)).ceil().max(0.0);
        let end = origin + reach * libm::pow(GROWTH, steps);
        if needed <= 0.0 { end.min(0.0) } else { end }
    };
    [-raised(-low, -high, -needed[0]), raised(high, low, needed[1])]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A curve that filled `before`, and now fills `now`.
    fn change(before: Range, now: Range) -> Claims {
        Claims {
            fitted: now,
            needed: now,
            held: Some(before),
            traced: Some(before),
            is_dragged: false,
        }
    }

    #[test]
    fn an_axis_stays_while_the_curve_fits_it() {
        assert_eq!(change([0.0, 100.0], [0.0, 50.0]).range(), [0.0, 100.0]);
        let with_room = Claims { needed: [0.0, 90.0], ..change([0.0, 100.0], [0.0, 180.0]) };
        assert_eq!(with_room.range(), [0.0, 100.0]);
    }

    #[test]
    fn it_grows_in_steps_and_keeps_what_it_showed() {
        for top in [101.0, 125.0, 149.0] {
            assert_eq!(change([0.0, 100.0], [0.0, top]).range(), [0.0, 150.0]);
        }
        assert_eq!(change([0.0, 100.0], [0.0, 200.0]).range(), [0.0, 225.0]);
        assert_eq!(change([20.0, 30.0], [24.0, 34.0]).range(), [20.0, 35.0]);
        assert_eq!(change([20.0, 30.0], [16.0, 26.0]).range(), [15.0, 30.0]);
    }

    #[test]
    fn the_part_below_zero_grows_by_its_own_size() {
        assert_eq!(change([-20.0, 100.0], [-25.0, 90.0]).range(), [-30.0, 100.0]);
        assert_eq!(change([0.0, 100.0], [-4.0, 90.0]).range(), [-10.0, 100.0]);
    }

    #[test]
    fn it_does_not_pass_zero_without_need() {
        assert_eq!(change([2.0, 12.0], [1.0, 11.0]).range(), [0.0, 12.0]);
    }

    #[test]
    fn it_closes_in_on_a_small_curve_but_not_under_the_hand() {
        let tiny = || change([0.0, 100.0], [0.0, 5.0]);
        assert_eq!(tiny().range(), [0.0, 5.0]);
        assert_eq!(Claims { is_dragged: true, ..tiny() }.range(), [0.0, 100.0]);
    }

    #[test]
    fn closing_in_keeps_the_trace_if_the_curve_can_be_seen_beside_it() {
        let smaller = Claims { held: Some([0.0, 100.0]), ..change([0.0, 40.0], [0.0, 10.0]) };
        assert_eq!(smaller.range(), [0.0, 40.0]);
    }

    #[test]
    fn a_narrow_curve_that_goes_far_leaves_its_trace_behind() {
        assert_eq!(change([100.0, 110.0], [150.0, 160.0]).range(), [100.0, 160.0]);
        let far = || change([100.0, 110.0], [400.0, 410.0]);
        assert_eq!(far().range(), [400.0, 410.0]);
        assert_eq!(Claims { is_dragged: true, ..far() }.range(), [400.0, 410.0]);
    }
}
