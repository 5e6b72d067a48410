"""What many runs say about a measure."""

import math
import statistics
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np


class Estimate(NamedTuple):
    mean: float
    ci_low: float | None  # the 95% confidence interval of the mean; one run gives none
    ci_high: float | None
    p5: float  # nine days in ten fall between these two
    p95: float

    @property
    def margin(self) -> float:
        return 0.0 if self.ci_high is None else self.ci_high - self.mean


def estimate(sample: Sequence[float]) -> Estimate:
    """The interval is Student's. Percentiles are interpolated, as by a spreadsheet's PERCENTILE."""
    from scipy.special import stdtrit

    mean, count = statistics.mean(sample), len(sample)
    p5, p95 = np.percentile(sample, (5, 95)).tolist()
    if count == 1:
        return Estimate(mean, None, None, p5, p95)
    margin = float(stdtrit(count - 1, 0.975)) * statistics.stdev(sample) / math.sqrt(count)
    return Estimate(mean, mean - margin, mean + margin, p5, p95)


def unseen_risk(runs: int) -> float:
    """The upper 95% confidence limit of the chance of something that happened in none of the runs."""
    return 1 - math.pow(0.05, 1 / runs)
