"""Saving a scenario, in the format that the file's suffix names."""

from pathlib import Path

from scenarios.errors import InputError
from scenarios.readers import dimacs, native_writer
from scenarios.scenario import Scenario

SAVERS = {".toml": native_writer.save, ".txt": dimacs.save, ".sd": dimacs.save, ".cri": dimacs.save}
SUFFIXES = tuple(SAVERS)


def save_scenario(scenario: Scenario, path: Path) -> None:
    if path.suffix.lower() not in SAVERS:
        raise InputError(f"{path}: the name does not say what to write. End it with {', '.join(SUFFIXES)}.")
    if path.suffix.lower() != ".toml" and (scenario.has_times or scenario.has_rules):
        raise InputError(f"{path}: DIMACS has no place for times and rules. Save it as .toml.")
    SAVERS[path.suffix.lower()](scenario, path)
