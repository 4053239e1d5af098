"""python3 run.py RIVAL RUNS < request.json: prints the time of each run, and the figures of the last.

Figures are named by their JSON Pointer in the engine's result. Each rival also works out the distributions and fans that
the engine reports, so that both do the same job.
"""

import json
import sys
import time

import numpy
import QuantLib
from energy import hub, revenue
from lsmc import lsmc
from put import put
from thresholds import thresholds_by_running_extremes, thresholds_cell_by_cell

RIVALS = [put, lsmc, thresholds_cell_by_cell, thresholds_by_running_extremes, hub, revenue]

rival = {each.__name__: each for each in RIVALS}[sys.argv[1]]
request = json.load(sys.stdin)
times_ms = []
for _ in range(int(sys.argv[2])):
    started = time.perf_counter()
    figures = rival(request)
    times_ms.append(1000 * (time.perf_counter() - started))
library = QuantLib if rival is put else numpy
print(json.dumps({"timesMs": times_ms, "figures": figures, "version": library.__version__}))
