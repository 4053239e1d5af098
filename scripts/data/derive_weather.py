#!/usr/bin/env python3
"""Derives core/energy/house/normals_table.cpp from the Deutscher Wetterdienst's test reference years 2015.

Usage: derive_weather.py FOLDER > core/energy/house/normals_table.cpp

FOLDER holds try2015-region-01.txt.gz to -15.txt.gz, regions.csv (columns region, lat, lon) and
postcode-regions.csv (columns plz3, try_region).
"""

import csv
import gzip
import math
import sys
from dataclasses import dataclass, field
from pathlib import Path
from statistics import correlation, fmean, pstdev


@dataclass
class Hour:
    month: int
    temperature: float
    direct: float
    diffuse: float


@dataclass
class Day:
    month: int
    top_of_air_wh: float
    temperatures: list[float] = field(default_factory=list)
    global_wh: float = 0
    diffuse_wh: float = 0

    @property
    def temperature(self) -> float:
        return fmean(self.temperatures)

    @property
    def clearness(self) -> float:
        return self.global_wh / self.top_of_air_wh


def top_of_air_wh(day: int, latitude: float) -> float:
    """A day's light on a level surface above the atmosphere (Duffie and Beckman, equation 1.10.3)."""
    phi = math.radians(latitude)
    delta = math.radians(23.45) * math.sin(2 * math.pi * (285 + day) / 365)
    sunset = math.acos(-math.tan(phi) * math.tan(delta))
    normal = 1361 * (1 + 0.033 * math.cos(2 * math.pi * day / 365))
    arc = math.cos(phi) * math.cos(delta) * math.sin(sunset) + sunset * math.sin(phi) * math.sin(delta)
    return 24 / math.pi * normal * arc


def read_hours(folder: Path, region: int) -> list[Hour]:
    with gzip.open(folder / f"try2015-region-{region:02}.txt.gz", "rt", encoding="latin-1") as file:
        rows = [line.split() for line in file.read().split("***")[-1].strip().splitlines()]
    return [Hour(int(row[2]) - 1, float(row[5]), float(row[12]), float(row[13])) for row in rows]


def to_days(hours: list[Hour], latitude: float) -> list[Day]:
    days: list[Day] = []
    for index, hour in enumerate(hours):
        if index % 24 == 0:
            days.append(Day(hour.month, top_of_air_wh(index // 24, latitude)))
        days[-1].temperatures.append(hour.temperature)
        days[-1].global_wh += hour.direct + hour.diffuse
        days[-1].diffuse_wh += hour.diffuse
    return days


def by_month(days: list[Day]) -> list[list[Day]]:
    return [[day for day in days if day.month == month] for month in range(12)]


def month_row(days: list[Day]) -> str:
    temperatures = [day.temperature for day in days]
    cycle = [fmean(day.temperatures[hour] for day in days) for hour in range(24)]
    light = sum(day.global_wh for day in days)
    diffuse = sum(day.diffuse_wh for day in days) / light
    spread = pstdev(day.clearness for day in days)
    return (
        f"{{{fmean(temperatures):.1f}, {pstdev(temperatures):.1f}, {max(cycle) - min(cycle):.1f}, "
        f"{light / 1000:.1f}, {diffuse:.2f}, {spread:.2f}}}"
    )


def standardised(values: list[float]) -> list[float]:
    mean, spread = fmean(values), pstdev(values)
    return [(value - mean) / spread for value in values]


def persistence_row(years: list[list[Day]]) -> str:
    """Correlations of the days' departures from their month, pooled over the regions."""
    warmth = [[standardised([day.temperature for day in month]) for month in by_month(year)] for year in years]
    clear = [[standardised([day.clearness for day in month]) for month in by_month(year)] for year in years]

    def lagged(series: list[list[list[float]]]) -> float:
        return fmean(correlation(month[1:], month[:-1]) for year in series for month in year)

    links = [fmean(correlation(w[month], c[month]) for w, c in zip(warmth, clear)) for month in range(12)]
    return f"{{{lagged(warmth):.2f}, {lagged(clear):.2f}, {{{', '.join(f'{link:.2f}' for link in links)}}}}}"


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def main(folder: Path) -> None:
    regions = read_table(folder / "regions.csv")
    years = [to_days(read_hours(folder, int(row["region"])), float(row["lat"])) for row in regions]
    letters = ["."] * 1000
    for row in read_table(folder / "postcode-regions.csv"):
        letters[int(row["plz3"])] = chr(ord("a") + int(row["try_region"]) - 1)

    print("// Written by scripts/data/derive_weather.py.")
    print("// Data basis: Deutscher Wetterdienst, values processed (test reference years 2015).")
    print("// Postcode areas: derived from WZB's postcode positions (Apache-2.0) and oemof's region outlines (MIT).")
    print('#include "energy/house/normals.h"\n\nnamespace wattwhen {\n\n// clang-format off')
    print("const std::array<RegionNormals, kRegionCount> kRegionNormals{{")
    for region, year in zip(regions, years):
        rows = [month_row(month) for month in by_month(year)]
        lines = ",\n      ".join(", ".join(rows[first : first + 3]) for first in range(0, 12, 3))
        print(f"    {{{region['lat']}, {region['lon']}, {{{{\n      {lines}}}}}}},")
    print(f"}}}};\n\nconst Persistence kPersistence\n    {persistence_row(years)};")
    print("\nconst std::string_view kRegionByPostcode =")
    print("\n".join(f'    "{"".join(letters[first : first + 100])}"' for first in range(0, 1000, 100)) + ";")
    print("// clang-format on\n\n}  // namespace wattwhen")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
