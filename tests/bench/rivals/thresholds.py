"""Whole grids of trigger prices, in two ways: as the method is defined, and with the engine's own short cut."""

from collections.abc import Callable
from itertools import product

import numpy as np
from market import Array, Case, Json, distribution, estimate, first_value

# A trigger as "price at or above level", both negated for at_or_below, with its levels rising.
Axis = tuple[Array, Array]


def axis(case: Case, prices: dict[str, Array], trigger: Json) -> Axis:
    sign = 1 if trigger["when"] == "at_or_above" else -1
    levels = np.arange(trigger["from"], trigger["to"] + trigger["step"] / 2, trigger["step"])
    # The margin keeps today's price at its own level, whichever way both were rounded.
    return sign * prices[trigger["factor"]][: case.dates], np.sort(sign * levels) - 1e-9


def grid_cell_by_cell(axes: list[Axis], values: Array) -> Array:
    """[cell, sum]: the sums of the value, its square, the paths that invest and their wait."""
    # By path, so that the search for the first date runs along memory.
    holds = [[np.ascontiguousarray((prices >= level).T) for level in levels] for prices, levels in axes]
    by_path = np.ascontiguousarray(values.T)
    paths = np.arange(len(by_path))
    sums = []
    for cell in product(*holds):
        met = cell[0] if len(cell) == 1 else cell[0] & cell[1]
        dates = met.argmax(axis=1)
        invests = met[paths, dates]
        outcome = by_path[paths, dates] * invests
        sums.append([outcome.sum(), outcome @ outcome, np.count_nonzero(invests), dates.sum()])
    return np.array(sums)


def grid_by_running_extremes(axes: list[Axis], values: Array) -> Array:
    """The same sums. A date is the first for just those levels by which it raises the path's running maximum."""
    (prices, levels), *others = axes
    reached = np.searchsorted(levels, prices, side="right").astype(np.int16)
    allowed = [other >= level for other, other_levels in others for level in other_levels] or [True]
    sums = []
    for mask in allowed:
        best = np.zeros(values.shape[1], np.int16)
        steps = np.zeros((4, levels.size + 1))
        for date, row in enumerate(reached * mask):
            raising = np.flatnonzero(row > best)
            low, high, outcome = best[raising], row[raising], values[date, raising]
            best[raising] = high
            total, squares, count = (
                np.bincount(low, weights, levels.size + 1) - np.bincount(high, weights, levels.size + 1)
                for weights in (outcome, outcome * outcome, None)
            )
            steps += [total, squares, count, count * date]
        sums.append(np.cumsum(steps, axis=1)[:, :-1])
    return np.transpose(sums, (2, 0, 1)).reshape(-1, 4)


def best_cells(request: Json, grid: Callable[[list[Axis], Array], Array]) -> Json:
    case = Case(request)
    prices = case.simulate(to_the_end=True)
    figures, charts = {}, [case.fans(prices)]
    for name, system in request["systems"].items():
        values = case.realised(name, prices)
        axes = [axis(case, prices, trigger) for trigger in system["trigger"]]
        cell = np.unravel_index(grid(axes, values)[:, 0].argmax(), [levels.size for _, levels in axes])
        invests = np.logical_and.reduce([rows >= levels[index] for (rows, levels), index in zip(axes, cell)])
        best, dates = first_value(invests, values)
        charts += [np.bincount(dates), distribution(values[0]), distribution(best)]
        figures[f"/systems/{name}/best/mean"] = estimate(best)
    return figures


def thresholds_cell_by_cell(request: Json) -> Json:
    return best_cells(request, grid_cell_by_cell)


def thresholds_by_running_extremes(request: Json) -> Json:
    return best_cells(request, grid_by_running_extremes)
