"""A custom scenario as a researcher would solve it in SciPy: solve_ivp, inside a local search.

Reads a scenario and a first guess as JSON, and prints the objective and the time taken.
"""
import itertools
import json
import math
import sys
import time

from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, minimize

scenario, guess = json.load(sys.stdin)
NAMES = {"exp": math.exp, "choose": lambda test, one, other: one if test else other}
CODE = {
    name: compile(text.replace("^", "**").replace("if(", "choose("), name, "eval")
    for name, text in scenario["formulas"].items()
}
SHORTAGES = scenario.get("options", {}).get("shortages", True)


def loss(values, policy):
    def rate(name, otherwise=0.0):
        if name not in CODE:
            return lambda t=0.0, stock=0.0: otherwise
        names = {**NAMES, **values}
        return lambda t=0.0, stock=0.0: eval(CODE[name], {"t": t, "w": t, "I": max(stock, 0), **names})

    demand, decay, holding, price, making, rent = map(
        rate, ["demand", "deterioration", "holding_cost", "price", "production_rate", "rented_holding_cost"]
    )
    stay, rented_decay = rate("backlog", 1.0), rate("rented_deterioration") if "rented_deterioration" in CODE else decay
    r, due, deferred, earned, charged, kept = (
        rate(name)()
        for name in ["discount_rate", "credit_period", "customer_credit", "interest_earned", "interest_charged", "end_stock"]
    )
    cost = values["unit_cost"]
    bought = cost if "price" in CODE or "discount_rate" in CODE else 0.0

    def follow(slope, start, end, state):
        kinks = [time for time in (due, due - deferred) if min(start, end) < time < max(start, end)]
        times = sorted({start, end, *kinks}, reverse=bool(end < start))
        for span in zip(times, times[1:]):
            state = solve_ivp(slope, span, state, method="DOP853", rtol=1e-10, atol=1e-12).y[:, -1]
        return state

    def per_sale(t, age):
        interest = charged * cost * max(0, age + deferred - max(age, due))
        return interest - earned * (price(t) or cost) * max(0, due - deferred - age) - price(t)

    def phase(produces=0, rents=0, sells=1):
        def slope(t, state):
            own, rented, _ = state
            sold, made = sells * demand(t, own), produces * making(t, own)
            spoiled = decay(t) * own + rented_decay(t) * rented
            paid = holding(t, own) * own + rent(t) * rented + (cost - bought) * spoiled + bought * made
            paid += sold * per_sale(t, t) + charged * cost * (own + rented) * (t > due)
            return [made - (1 - rents) * sold - decay(t) * own, -rents * sold - rented_decay(t) * rented, paid * math.exp(-r * t)]

        return slope

    def cycle(start, stockout, end):
        last = [kept or 1e-14, 0, 0]
        back = lambda t: follow(phase(), stockout, t, last)
        if "production_rate" in CODE:
            ahead = lambda t: follow(phase(produces=1), start, t, last)
            stop = brentq(lambda t: ahead(t)[0] - back(t)[0], start, stockout)
            total = ahead(stop)[2] - back(stop)[2]
        else:
            own, rented, paid = back(start)
            if "capacity" in CODE and own > rate("capacity")():
                idle = lambda t: follow(phase(sells=0), start, t, [rate("capacity")(), 0, 0])[0]
                emptied = brentq(lambda t: idle(t) - back(t)[0], start, stockout)
                own, rented, paid = follow(phase(rents=1), emptied, start, back(emptied))
            total = bought * (own + rented - kept) * math.exp(-r * start) - paid
        total += rate("ordering_cost")() * math.exp(-r * start)
        if end <= stockout:
            return total

        def buyer(t):
            share, wait = stay(end - t), (math.exp(-r * t) - math.exp(-r * end)) / r if r else end - t
            filled = (bought + per_sale(end, 0)) * math.exp(-r * end)
            lost = values.get("lost_sale_cost", 0) * math.exp(-r * t)
            return demand(t) * (share * (values["shortage_cost"] * wait + filled) + (1 - share) * lost)

        if "production_rate" in CODE:
            restart = brentq(lambda t: quad(making, t, end)[0] - quad(demand, stockout, end)[0], stockout, end)
            total -= values["shortage_cost"] * quad(lambda t: making(t) * (end - t), restart, end)[0]
        return total + quad(buyer, stockout, end)[0]

    share = policy.get("share", 1.0)
    if "horizon" in values:
        count = int(policy["orders"])
        length = values["horizon"] / count
        return sum(cycle(k * length, (k + (share if k + 1 < count else 1)) * length, (k + 1) * length) for k in range(count))
    length = policy["cycle_time"]
    return cycle(0, share * length, length) / (-math.expm1(-r * length) / r if r else length) + rate("running_cost")()


def objective(policy):
    given = {name: policy.get(name, value) for name, value in scenario["params"].items()}
    ends = [{name: value["interval"][end] if isinstance(value, dict) else value for name, value in given.items()} for end in (0, 1)]
    if ends[0] == ends[1]:
        return loss(ends[0], policy)
    best, worst = sorted(loss(values, policy) for values in ends)
    weight = scenario["options"]["weight"]
    return weight * best + (1 - weight) * worst


started = time.perf_counter()
chosen = {name: value for name, value in scenario["params"].items() if isinstance(value, dict) and "decide" in value}
# Whole numbers are tried beside the right one alone, and the rest start 20% off.
counts = {name: [guess[name] + step for step in (-1, 0, 1)] for name in guess if name == "orders" or chosen.get(name, {}).get("whole")}
bounds = {name: value["decide"] for name, value in chosen.items() if name not in counts}
start = {name: min(max(0.8 * guess[name], low), high) for name, (low, high) in bounds.items()}
if "cycle_time" in guess:
    start["cycle_time"], bounds["cycle_time"] = 0.8 * guess["cycle_time"], [1e-3, 5 * guess["cycle_time"]]
if SHORTAGES:
    start["share"], bounds["share"] = 0.7, [0.01, 1]
best = min(
    minimize(
        lambda x: objective({**dict(zip(counts, whole)), **{name: factor * start[name] for name, factor in zip(start, x)}}),
        [1.0] * len(start),
        method="L-BFGS-B",
        bounds=[[end / start[name] for end in bounds[name]] for name in start],
        options={"eps": 1e-6, "ftol": 1e-11},
    ).fun
    for whole in itertools.product(*counts.values())
)
print(json.dumps({"objective": abs(best), "milliseconds": 1000 * (time.perf_counter() - started)}))
