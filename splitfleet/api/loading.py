"""From a file to a scenario."""

import warnings
from pathlib import Path
from typing import Any

import scenarios.load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario


def load(source: str | Path, **options: Any) -> Scenario:
    """A built-in scenario, or one from a file. Options: capacity, depot, distances, columns, sheet."""
    scenario = scenarios.load.load(source, ReadOptions(**options))
    for message in scenario.warnings:
        warnings.warn(message, stacklevel=2)
    return scenario
