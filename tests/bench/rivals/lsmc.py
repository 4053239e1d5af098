"""Longstaff and Schwartz (2001): fitted on one set of paths, valued on another."""

from itertools import combinations_with_replacement

import numpy as np
from market import Array, Case, Json, distribution, estimate, first_value


def basis(case: Case, system: str, prices: dict[str, Array], date: int, paths: Array) -> Array:
    """All terms up to the second degree in the factors that the system depends on."""
    moves = [prices[factor][date, paths] / case.trends[factor][date] - 1 for factor in case.terms[system][1]]
    return np.array([np.ones(paths.size), *moves, *(a * b for a, b in combinations_with_replacement(moves, 2))])


def fit(case: Case, system: str, prices: dict[str, Array]) -> tuple[dict[int, Array], bool]:
    """The coefficients of the value of waiting by date, and whether to invest today."""
    payoffs = case.expected(system, prices)
    values = np.maximum(payoffs[-1], 0)
    coefficients = {}
    for date in range(case.dates - 2, 0, -1):
        paying = np.flatnonzero(payoffs[date] > 0)
        if paying.size < 100:
            continue
        terms = basis(case, system, prices, date, paying)
        coefficients[date] = np.linalg.solve(terms @ terms.T, terms @ values[paying])
        investing = paying[payoffs[date, paying] > coefficients[date] @ terms]
        values[investing] = payoffs[date, investing]
    return coefficients, payoffs[0, 0] > values.mean()


def lsmc(request: Json) -> Json:
    case = Case(request)
    training, fresh = case.simulate(to_the_end=False), case.simulate(to_the_end=True)
    figures, charts = {}, [case.fans(fresh)]
    for system in request["systems"]:
        coefficients, today = fit(case, system, training)
        payoffs = case.expected(system, fresh)
        invests = np.zeros(payoffs.shape, bool)
        invests[0], invests[-1] = today, payoffs[-1] > 0
        waiting = ~invests[0]
        for date in sorted(coefficients):
            paying = np.flatnonzero(waiting & (payoffs[date] > 0))
            invests[date, paying] = payoffs[date, paying] > coefficients[date] @ basis(case, system, fresh, date, paying)
            waiting &= ~invests[date]
        realised = case.realised(system, fresh)
        policy, dates = first_value(invests, realised)
        charts += [np.bincount(dates), *map(distribution, (realised[0], policy, policy - realised[0]))]
        figures[f"/systems/{system}/enpv"] = estimate(policy)
    return figures
