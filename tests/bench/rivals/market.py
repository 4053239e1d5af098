"""Prices and cash flows of a fixed_life case with yearly dates and independent factors, as the two studies have them."""

from typing import Any

import numpy as np

Json = dict[str, Any]
Array = np.ndarray
QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95]


def estimate(values: Array) -> Json:
    """The mean and its standard error. Path i and path i + paths / 2 are an antithetic pair."""
    pairs = values.reshape(2, -1).mean(axis=0)
    return {"mean": pairs.mean(), "stderr": pairs.std() / np.sqrt(pairs.size)}


def distribution(values: Array) -> Json:
    return {
        "std": values.std(),
        "quantiles": np.quantile(values, QUANTILES),
        "loss_probability": np.mean(values < 0),
        "histogram": np.histogram(values, 40)[0],
    }


def trend_at(trend: Json, years: Array) -> Array:
    if "points" in trend:
        return np.interp(years, *np.transpose(trend["points"]))
    if "learning_rate" in trend:
        made = np.interp(years, *np.transpose(trend["cumulative"]))
        return (made / made[0]) ** np.log2(1 - trend["learning_rate"])
    rates = np.zeros(years.size)
    for since, rate in trend.get("growth", []):
        rates[years > since] = rate
    return trend["start"] * np.exp(np.cumsum(rates))


class Case:
    def __init__(self, request: Json):
        self.request = request
        self.paths = request["simulation"]["paths"]
        self.dates = request["finance"]["max_wait_years"] + 1
        self.life = request["finance"]["lifetime_years"]
        self.years = np.arange(self.dates + self.life)
        self.discount = (1 + request["finance"]["discount_rate"]) ** -self.years
        self.factors = request["market"]["factors"]
        self.trends = {name: trend_at(f["trend"], self.years) for name, f in self.factors.items() if "trend" in f}
        self.random = np.random.default_rng(request["simulation"]["seed"])
        self.terms = {name: self.terms_of(system) for name, system in request["systems"].items()}

    def terms_of(self, system: Json) -> tuple[Array, dict[str, Array]]:
        """Today's value of investing on each date: a constant, plus for each uncertain factor a [date, year] matrix
        that multiplies its prices."""
        on_date = np.eye(self.dates, self.years.size) * self.discount
        since = self.years - np.arange(self.dates)[:, None]
        each_year = ((since >= 1) & (since <= self.life)) * self.discount
        constant = np.zeros(self.dates)
        weights: dict[str, Array] = {}

        def add(factor: str | None, weight: Array) -> None:
            spec = self.factors.get(factor, {})
            if factor is None:
                constant[:] += weight.sum(axis=1)
            elif "follows" in spec:
                add(None, weight * spec["offset"])
                add(spec["follows"], weight)
            elif "process" not in spec:
                add(None, weight * self.trends[factor])
            else:
                weights[factor] = weights.get(factor, 0) + weight

        for sign, owned in ((1, system), (-1, self.request["reference"])):
            for name in owned["components"]:
                component = self.request["components"][name]
                add(component.get("cost_factor"), -sign * component["cost"] * on_date)
                add(None, -sign * component.get("maintenance", 0) * each_year)
            for kind, direction in (("purchases", -sign), ("sales", sign)):
                for factor, kwh in owned.get(kind, {}).items():
                    add(factor, direction * kwh * each_year)
        return constant, {factor: weight for factor, weight in weights.items() if weight.any()}

    def simulate(self, to_the_end: bool) -> dict[str, Array]:
        """[year, path] for each uncertain factor, no further ahead than is needed."""
        needed: dict[str, int] = {}
        for _, weights in self.terms.values():
            for factor, weight in weights.items():
                needed[factor] = self.years.size if to_the_end and weight[:, self.dates :].any() else self.dates
        prices = {}
        for factor, years in needed.items():
            volatility = self.factors[factor]["volatility"]
            medians = self.trends[factor] * np.exp(-(volatility**2) / 2 * self.years)
            rows = np.empty((years, 2, self.paths // 2))
            walk = np.zeros(self.paths // 2)
            # Year by year: several times as fast as a cumsum down the columns.
            for year, (up, down) in enumerate(rows):
                if year > 0:
                    walk += self.random.standard_normal(walk.size)
                moves = np.exp(volatility * walk)
                np.multiply(medians[year], moves, out=up)
                np.divide(medians[year], moves, out=down)
            prices[factor] = rows.reshape(years, self.paths)
        return prices

    def expected(self, system: str, prices: dict[str, Array]) -> Array:
        """[date, path]: the value of investing, as known on that date."""
        constant, weights = self.terms[system]
        values = np.empty((self.dates, self.paths))
        for date, row in enumerate(values):
            row[:] = constant[date]
            for factor, weight in weights.items():
                row += weight[date] @ self.trends[factor] / self.trends[factor][date] * prices[factor][date]
        return values

    def realised(self, system: str, prices: dict[str, Array]) -> Array:
        """[date, path]: the value of investing, at the prices that came true."""
        constant, weights = self.terms[system]
        values = np.repeat(constant[:, None], self.paths, axis=1)
        for factor, weight in weights.items():
            rows = prices[factor]
            if np.count_nonzero(weight) > self.dates:
                values += weight[:, : len(rows)] @ rows
            else:  # A cost, paid on the date itself.
                values += weight.diagonal()[:, None] * rows[: self.dates]
        return values

    def fans(self, prices: dict[str, Array]) -> dict[str, Array]:
        """From a sample of the paths, which is ample for a chart."""
        return {factor: np.quantile(rows[:, :2048], QUANTILES, axis=1) for factor, rows in prices.items()}


def first_value(invests: Array, values: Array) -> tuple[Array, Array]:
    """For each path the value on the first date that invests, and that date. Never is 0, one date after the last."""
    dates = np.where(invests.any(axis=0), invests.argmax(axis=0), len(invests))
    chosen = np.take_along_axis(values, np.minimum(dates, len(invests) - 1)[None], axis=0)[0]
    return np.where(dates < len(invests), chosen, 0), dates
