import re
from pathlib import Path

from solver.files.plan_file import check_file

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
SCENARIOS, PLANS = (re.findall(r"```\w+\n(.*?)```", half, re.DOTALL) for half in PAGE.split("\n## Plans"))


def test_the_example_scenario_opens(opened):
    """The tables are opened by the page's own commands."""
    assert opened(SCENARIOS[-1]).total_demand == 19.5


def test_the_example_plans_are_feasible(intro, tmp_path):
    for text, length in zip(PLANS, [234, 234, 234, 304], strict=True):
        (tmp_path / "plan").write_text(text, encoding="utf-8")
        plan, violations, warnings = check_file(intro, tmp_path / "plan")
        assert (plan.distance, violations, warnings) == (length, [], [])
