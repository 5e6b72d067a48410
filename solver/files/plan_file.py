"""Opening and saving a plan, whatever its format."""

import json
from pathlib import Path

from scenarios.errors import InputError, naming
from scenarios.scenario import Scenario
from scenarios.writing import write_text
from solver.files import json_plan
from solver.files.stated import Verdict, judge
from solver.plan import Plan

SUFFIXES = (".json",)


def check_file(scenario: Scenario, path: Path, max_routes: int | None = None) -> Verdict:
    with naming(path):
        try:
            text = path.read_text(encoding="utf-8-sig", errors="replace")
        except OSError as error:
            raise InputError(f"{error.strerror}. Give a plan file.") from error
        return judge(scenario, json_plan.read(text), max_routes)


def save_plan(plan: Plan, path: Path, lang: str = "en") -> None:
    """The suffix chooses the format. `lang` chooses a CSV file's separators."""
    write_text(path, json.dumps(json_plan.document(plan), indent=2, ensure_ascii=False) + "\n")
