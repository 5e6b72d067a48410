import csv
from pathlib import Path

import openpyxl
import pytest

from solver.marking import Answer, ranked
from tests.splitfleet.test_commands import call  # noqa: F401

ANSWERS = {
    "a.txt": "0 - 1 (40) - 2 (60) - 0\n0 - 3 (60) - 1 (20) - 0",
    "best.txt": "0 - 1 (60) - 2 (40) - 0\n0 - 3 (60) - 2 (20) - 0",
    "group/copy.csv": "route,customer,quantity\n1,2,20\n1,3,60\n2,1,60\n2,2,40",
    "heavy.txt": "0 - 1 (60) - 2 (60) - 3 (60) - 0",
    "=1+1.txt": "Sorry, I was ill.",
    ".DS_Store": "",
}


@pytest.fixture
def command(call):  # noqa: F811
    Path("answers/group").mkdir(parents=True)
    for name, text in ANSWERS.items():
        Path("answers", name).write_text(text, encoding="utf-8")
    return call


def test_answers_are_ranked(command):
    marks, _ = command("mark intro answers --best 234 --json")
    keys = ("rank", "file", "feasible", "distance", "gap", "same_as")
    assert (marks["format"], marks["best"]) == (1, 234)
    assert [tuple(answer[key] for key in keys) for answer in marks["answers"]] == [
        (1, "best.txt", True, 234, 0, None),
        (1, "group/copy.csv", True, 234, 0, "best.txt"),
        (3, "a.txt", True, 245, 4.7, None),
        (None, "heavy.txt", False, 130, None, None),
        (None, "=1+1.txt", False, None, None, None),
    ]
    *_, heavy, ill = marks["answers"]
    assert (heavy["violations"][0]["kind"], heavy["error"]) == ("over_capacity", None)
    assert ill["violations"] == [] and ill["error"].startswith("there are no routes here")


def test_a_shorter_answer_becomes_the_best(command):
    out, _ = command("mark intro answers --best 245")
    assert "The best is 234, from best.txt, which beats the 245 of --best." in out
    assert "Identical plans: best.txt, group/copy.csv." in out
    assert "route 1 carries 180, more than the capacity of 100" in out


def test_the_search_gives_the_best(command):
    marks, _ = command("mark intro answers/a.txt answers/missing.txt --iterations 300 --json")
    assert (marks["best"], [answer["gap"] for answer in marks["answers"]]) == (234, [4.7, None])


def test_rules_count(command):
    marks, _ = command("mark intro answers --best 304 --max-visits 1 --json")
    assert (marks["best"], any(answer["feasible"] for answer in marks["answers"])) == (304, False)


def test_the_limit_on_routes_counts(command):
    Path("three.txt").write_text("0 - 1 (60) - 0\n0 - 2 (60) - 0\n0 - 3 (60) - 0", encoding="utf-8")
    [answer] = command("mark intro three.txt --best 234 --max-routes 2 --json")[0]["answers"]
    assert [violation["kind"] for violation in answer["violations"]] == ["too_many_routes"]


def test_lengths_that_differ_by_rounding_share_a_rank():
    lengths = {"a": 0.1 + 0.2 + 0.3, "b": 0.3 + 0.2 + 0.1, "c": 0.60001}
    marks = ranked([Answer(file, True, length) for file, length in lengths.items()], best=0.6)
    assert [(answer.file, answer.rank) for answer in marks.answers] == [("a", 1), ("b", 1), ("c", 3)]


@pytest.mark.parametrize("flags", ["--shift 1000", "--matrix one-way.csv"])
def test_a_reversed_route_is_another_plan_where_direction_matters(command, flags):
    Path("one-way.csv").write_text("0,5,5,5\n5,0,1,2\n5,3,0,1\n5,2,1,0", encoding="utf-8")
    marks, _ = command(f"mark intro answers/best.txt answers/group --best 1 {flags} --json")
    assert [answer["same_as"] for answer in marks["answers"]] == [None, None]


def test_a_file_name_stays_text_and_the_marks_are_no_answer(command):
    for _ in range(2):
        command("mark intro answers --best 234 -o answers/marks.csv")
    rows = list(csv.reader(Path("answers/marks.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (len(rows), rows[3][:5], rows[-1][1]) == (6, ["3", "a.txt", "yes", "245", "4.7"], "'=1+1.txt")
    command("mark intro answers/=1+1.txt --best 234 -o marks.xlsx")
    cell = openpyxl.load_workbook("marks.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1.txt", "s")


@pytest.mark.parametrize(
    ("more", "cause"), [("-o answers/group/copy.csv", "would be overwritten"), ("--best -1", "--best is -1")]
)
def test_bad_input(command, more, cause):
    assert cause in command(f"mark intro answers {more}", status=2)[1]
