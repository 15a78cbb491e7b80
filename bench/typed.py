"""One typed model as a researcher would solve it in SciPy: quadrature, in a local search from a good
guess. Demand is 80 + 20t, decay is Weibull, and the share who wait is exp(-0.6w).
"""
import json
import time
from math import exp
from statistics import median

from scipy.integrate import quad
from scipy.optimize import minimize


def demand(t):
    return 80 + 20 * t


def cost_per_time(lengths):
    stockout, cycle = lengths[0], sum(lengths)

    def stock(t):
        return quad(lambda sale: demand(sale) * exp(0.1 * (sale**1.6 - t**1.6)), t, stockout)[0]

    def buyer(t):
        stays = exp(-0.6 * (cycle - t))
        return demand(t) * (9 * (cycle - t) * stays + 12 * (1 - stays))

    spoiled = stock(0) - stockout * demand(stockout / 2)
    return (60 + 2 * quad(stock, 0, stockout)[0] + 6 * spoiled + quad(buyer, stockout, cycle)[0]) / cycle


def timed():
    started = time.perf_counter()
    best = minimize(cost_per_time, [0.7, 0.1], method="L-BFGS-B", bounds=[(1e-6, None), (0, None)])
    return 1000 * (time.perf_counter() - started), best.fun


runs = [timed() for _ in range(9)]
print(json.dumps({"objective": runs[0][1], "milliseconds": median(run[0] for run in runs)}))
