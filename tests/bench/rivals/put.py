"""QuantLib's native MCAmericanEngine on the put, with the request's paths and dates."""

import math

import QuantLib as ql
from market import Json


def put(request: Json) -> Json:
    finance, paths = request["finance"], request["simulation"]["paths"]
    today = ql.Date(4, 1, 2027)
    ql.Settings.instance().evaluationDate = today
    days = ql.Actual365Fixed()
    volatility = request["market"]["factors"]["stock"]["volatility"]
    process = ql.BlackScholesProcess(
        ql.QuoteHandle(ql.SimpleQuote(request["components"]["share"]["cost"])),
        ql.YieldTermStructureHandle(ql.FlatForward(today, math.log1p(finance["discount_rate"]), days)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), volatility, days)),
    )
    option = ql.VanillaOption(
        ql.PlainVanillaPayoff(ql.Option.Put, request["components"]["strike"]["cost"]),
        ql.AmericanExercise(today, today + 365 * finance["max_wait_years"]),
    )
    # An antithetic sample is two paths.
    engine = ql.MCAmericanEngine(
        process,
        "pseudorandom",
        timeSteps=finance["max_wait_years"] * finance["decisions_per_year"],
        antitheticVariate=True,
        requiredSamples=paths // 2,
        nCalibrationSamples=paths // 2,
        seed=request["simulation"]["seed"],
    )
    option.setPricingEngine(engine)
    return {"/systems/put/enpv": {"mean": option.NPV(), "stderr": option.errorEstimate()}}
