"""A case of the chapter, or a table of items, as stockpyl solves it. Prints its objective and its time."""
import csv
import json
import sys
import time
from statistics import median

from stockpyl import eoq, newsvendor, rq, wagner_whitin


def reorder_point(p, options):
    if options.get("distribution") == "poisson":
        costs = p["holding_cost"], p["shortage_cost"], p["ordering_cost"]
        return rq.r_q_poisson_exact(*costs, p["demand"], p["lead_time"])[2]
    costs = p["holding_cost"], p["stockout_cost"], p["ordering_cost"]
    return rq.r_q_eil_approximation(*costs, p["demand"], p["demand_sd"], p["lead_time"], tol=1e-9)[2]


def season(p, options):
    costs = p["overage_cost"], p["underage_cost"]
    if options.get("distribution") == "poisson":
        return newsvendor.newsvendor_poisson(*costs, p["demand"])[1]
    return newsvendor.newsvendor_normal(*costs, p["demand"], p["demand_sd"])[1]


def lot_sizing(p, options):
    demands = options["demands"]
    return wagner_whitin.wagner_whitin(len(demands), p["holding_cost"], p["ordering_cost"], demands)[1]


def items(p, options):
    lists = ([item[key] for item in options["items"]] for key in ("ordering_cost", "holding_cost", "demand"))
    return eoq.joint_replenishment_problem_silver_heuristic(p["shared_ordering_cost"], *lists)[3]


def table(path):
    with open(path, newline="", encoding="utf-8") as file:
        rows = [
            (row["item"], *eoq.economic_order_quantity(float(row["ordering_cost"]), float(row["holding_cost"]), float(row["demand"])))
            for row in csv.DictReader(file)
        ]
    return rows[-1][2]


def solve(given):
    if isinstance(given, str):
        return table(given)
    solver = {"reorder-point": reorder_point, "newsvendor": season, "lot-sizing": lot_sizing, "items": items}
    return solver[given["model"]](given["params"], given.get("options", {}))


def timed(given):
    started = time.perf_counter()
    objective = float(solve(given))
    return 1000 * (time.perf_counter() - started), objective


case = json.load(sys.stdin)
runs = [timed(case) for _ in range(7)]
print(json.dumps({"objective": runs[0][1], "milliseconds": median(run[0] for run in runs)}))
