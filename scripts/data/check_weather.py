#!/usr/bin/env python3
"""Runs one home on each region's generated weather and on its full test reference year, and prints both.

Usage: check_weather.py FOLDER PROGRAM

FOLDER is as for derive_weather.py. PROGRAM is the native program, such as build/native/wattwhen.
"""

import json
import subprocess
import sys
from pathlib import Path

from derive_weather import read_hours, read_table

HOME = {
    "extra_sunlight": 0,
    "electricity_kwh": 5000,
    "heating": {"kwh": 20000},
    "roofs": [{"kwp": 10}],
    "battery_kwh": 9,
}
FIGURES = [
    ("pv", "pv_kwh"),
    ("pv", "self_sufficiency"),
    ("pv_battery", "self_sufficiency"),
    ("heat_pump", "seasonal_factor"),
    ("heat_pump_pv_battery", "self_sufficiency"),
]


def figures(program: str, place: dict[str, object]) -> list[float]:
    request = {"format": 1, "analysis": "home", "advice": False, "simulation": {"paths": 1}, "home": HOME | place}
    answer = subprocess.run([program, "-"], input=json.dumps(request), capture_output=True, text=True, check=True)
    flows = json.loads(answer.stdout)["flows"]
    return [flows[system][name] for system, name in FIGURES]


def main(folder: Path, program: str) -> None:
    prefixes = {int(row["try_region"]): row["plz3"] for row in read_table(folder / "postcode-regions.csv")}
    print("region, then generated / reference for:", ", ".join(".".join(figure) for figure in FIGURES))
    for region in read_table(folder / "regions.csv"):
        number = int(region["region"])
        if number not in prefixes:
            continue
        hours = read_hours(folder, number)
        weather = {
            "latitude": float(region["lat"]),
            "longitude": float(region["lon"]),
            "utc_offset_hours": 1,
            "temperature_c": [hour.temperature for hour in hours],
            "global_w_m2": [hour.direct + hour.diffuse for hour in hours],
            "diffuse_w_m2": [hour.diffuse for hour in hours],
        }
        pairs = zip(figures(program, {"postcode": prefixes[number] + "00"}), figures(program, {"weather": weather}))
        print(f"{number:2}", *(f"{ours:8.5g} /{theirs:8.5g}" for ours, theirs in pairs), sep="   ")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2])
