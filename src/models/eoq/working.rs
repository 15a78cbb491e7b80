//! The economic order quantity, worked out as a textbook does.

use super::Values;
use crate::digits::brief;
use crate::models::kit::lots::describe_limits;
use crate::numeric::axis::Axis;
use crate::sheet::Sheet;

const RATE: &str = "{money}/{time}";

pub fn write(item: &Values, orders: &Axis, point: &[f64], sheet: &mut Sheet) {
    sheet.section("How much to order");
    let h = if item.holding_rate.is_some() { "H" } else { "h" };
    if item.holding_rate.is_some() {
        let formula = [sheet.if_known("h", "h + "), "i c"].concat();
        sheet.step("Cost of holding one unit", h, &formula, "{money}/unit/{time}");
    }
    if item.production_rate.is_some() {
        sheet.step("Share of a lot that builds up as stock", "rho", "1 - D/P", "");
    }
    let rho = sheet.if_known("rho", "rho ");
    let formula = match item.shortage_cost {
        Some(_) => format!("sqrt(2 K D/({rho}{h}) * (({h} + p)/p))"),
        None => format!("sqrt(2 K D/({rho}{h}))"),
    };
    let is_limited = !orders.open || orders.upper.is_finite();
    let label = if is_limited { "Best order without limits" } else { "Best order" };
    let free = sheet.step(label, "Q", &formula, "units");
    if is_limited {
        keep_to_limits(orders, free, point[0], [h, rho], sheet);
    }
    if item.shortage_cost.is_some() {
        sheet.step("Largest backlog", "B", &format!("{rho}Q {h}/({h} + p)"), "units");
    }
    let swing = [rho, "Q", sheet.if_known("B", " - B")].concat();
    let safety = sheet.if_known("S", " + S");
    if swing != "Q" || !safety.is_empty() {
        sheet.step("Peak stock", "M", &format!("{swing}{safety}"), "units");
    }
    let average = match item.shortage_cost {
        Some(_) => format!("({swing})^2/(2 {rho}Q){safety}"),
        None => format!("{swing}/2{safety}"),
    };
    sheet.step("Average stock", "A", &average, "units");
    item.supply(point).work_out(sheet);

    sheet.section("What it costs");
    sheet.step("Ordering", "C_o", "K D/Q", RATE);
    sheet.step("Holding", "C_h", &format!("{h} A"), RATE);
    if item.shortage_cost.is_some() {
        sheet.step("Shortage", "C_s", &format!("p B^2/(2 {rho}Q)"), RATE);
    }
    sheet.step("Together", "C", &["C_o + C_h", sheet.if_known("C_s", " + C_s")].concat(), RATE);
    if item.unit_cost.is_some() {
        sheet.step("Purchases", "C_p", "c D", RATE);
        sheet.step("Total with purchases", "TC", "C + C_p", RATE);
    }
}

fn keep_to_limits(orders: &Axis, free: f64, chosen: f64, [h, rho]: [&str; 2], sheet: &mut Sheet) {
    sheet.say(describe_limits(orders));
    let [below, above] = orders.around(free);
    if below < above {
        sheet.say(
            "The cost rises on both sides, so only the packs next below and above can be best.",
        );
        let holding = match sheet.if_known("p", "p") {
            "" => format!("{rho}{h} Q/2"),
            _ => format!("{rho}{h} p Q/(2 ({h} + p))"),
        };
        let cost = format!("K D/Q + {holding}{}", sheet.if_known("S", &format!(" + {h} S")));
        for lot in [below, above] {
            sheet.bind("Q", lot);
            sheet.step(&format!("Cost of ordering {}", brief(lot)), "C", &cost, RATE);
        }
    }
    sheet.state("Best order that is allowed", "Q", chosen, "units");
}
