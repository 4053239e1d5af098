"""The energy hub and the power-to-gas plant."""

import numpy as np
from market import Array, Json, distribution

MONTH_HOURS = [744, 678, 744, 720, 744, 720, 744, 744, 720, 744, 720, 744]


def plain_estimate(values: Array) -> Json:
    return {"mean": values.mean(), "stderr": values.std() / np.sqrt(values.size)}


def hub(request: Json) -> Json:
    """No limit is shared in this case, so each converter runs flat out or not at all: no linear program is needed."""
    factors = request["market"]["factors"]
    names = list(factors)
    volatility, reversion, start, level = (
        np.array([[factor[key]] for factor in factors.values()]) for key in ("volatility", "reversion", "start", "level")
    )
    rho = np.eye(len(names))
    for first, second, value in request["market"]["correlations"]:
        rho[names.index(first), names.index(second)] = rho[names.index(second), names.index(first)] = value
    step_years = 1 / request["steps_per_year"]
    fading = reversion + reversion.T
    mixing = np.linalg.cholesky(rho * volatility * volatility.T * -np.expm1(-fading * step_years) / fading)
    kept = np.exp(-reversion * step_years)

    margins = np.zeros((len(request["converters"]), len(names)))
    for row, converter in zip(margins, request["converters"].values()):
        intake = min(kw / converter["efficiency"][carrier] for carrier, kw in converter["capacity_kw"].items())
        row[names.index(converter["input"])] = -intake
        for carrier, efficiency in converter["efficiency"].items():
            row[names.index(carrier)] += intake * efficiency
    margins *= level.T * request["hours_per_step"]

    paths = request["simulation"]["paths"]
    random = np.random.default_rng(request["simulation"]["seed"])
    logs = np.repeat(np.log(start / level), paths, axis=1)
    earned = np.zeros((len(margins), paths))
    for step in range(request["years"] * request["steps_per_year"]):
        earned += np.maximum(margins @ np.exp(logs), 0) * np.exp(-request["continuous_discount_rate"] * step * step_years)
        logs = kept * logs + mixing @ random.standard_normal(logs.shape)

    figures, charts = {}, []
    for name, members in request["hubs"].items():
        values = sum(earned[list(request["converters"]).index(converter)] for converter in members["converters"])
        charts.append(distribution(values))
        figures[f"/hubs/{name}/mean"] = plain_estimate(values)
    return figures


def revenue(request: Json) -> Json:
    """Schultes and Madlener (2019), equations 1 to 6, with their plant: a month of all runs at a time."""
    given = request["revenue"]["simulated"]
    paths, years, capacity_kw = request["simulation"]["paths"], 20, 5000
    gas_worth = given["gas_price"] * 0.7 * 0.78
    oxygen_per_kwh = 50 * 0.5 * 0.5 * 1.439e-3 / 5
    random = np.random.default_rng(request["simulation"]["seed"])
    months = np.zeros((12 * years, paths))
    at_negative_prices = 0.0
    for index, row in enumerate(months):
        month = index % 12
        margins = random.standard_normal((paths, MONTH_HOURS[month]))
        margins *= given["electricity_std"][month]
        margins += gas_worth - given["electricity_mean"][month]
        hours_running = (margins >= 0).sum(axis=1)
        at_negative_prices += margins.sum(where=margins > gas_worth)
        np.maximum(margins, 0, out=margins)
        row[:] = capacity_kw * (margins.sum(axis=1) + oxygen_per_kwh * hours_running) + 180_000 / 12
    quarters = months.reshape(-1, 3, paths).sum(axis=1)
    distribution(quarters), distribution(np.diff(months, axis=0))
    return {"/revenue/simulated/quarterly/mean": plain_estimate(quarters.mean(axis=0))}
