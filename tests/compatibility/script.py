"""Commands and API calls whose results every release must keep.

`released/` holds what release 0.1.0 gave, and the files that it saved. To record them, run this file with
that release first on the path:

    PYTHONPATH=RELEASE python -P tests/compatibility/script.py

It uses only the command's entry point and `splitfleet.__all__`, so that it runs on any release.
"""

import dataclasses
import io
import json
import re
import shutil
import tempfile
import warnings
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path

import splitfleet as sf
from splitfleet.cli.main import main

HERE = Path(__file__).resolve().parent
RELEASED = HERE / "released"
BY_HAND = "intro --plan intro-plan.json --speed 60 --load-time 10 --unload-time 20 --stop-time 0"
ORDERS = "orders.csv --capacity 10"

# Each is run as it stands, and again with --json.
COMMANDS = [
    "solve intro",
    "solve town",
    "solve oversize",
    "solve rings",
    "solve region",
    "solve town --start nearest --threshold none --next any --max-routes 9",
    "solve town --start random --seed 5",
    f"solve {ORDERS}",
    f"solve {ORDERS} --distances rounded --depot Farm",
    f"solve {ORDERS} --columns id=1,name=2,x=4,y=3,demand=5",
    "solve degrees.csv --capacity 10",
    "solve one-way.vrp",
    "solve solomon.txt",
    "solve intro.txt",
    "solve intro-timed.csv --capacity 100",
    "solve intro --plan intro-plan.json",
    "check intro intro-plan.json",
    "check intro intro-plan.json --max-routes 1",
    "check intro bad-plan.json",
    f"simulate {BY_HAND}",
    f"simulate {BY_HAND} --breakdown B@87+45 --breakdown A@20+5",
    "simulate town --fleet 3 --docks 1",
    "simulate town --variability 0.2 --seed 7",
    "simulate degrees.csv --capacity 10",
    "simulate one-way.vrp",
    "simulate solomon.txt",
    "simulate intro-timed.csv --capacity 100",
    f"simulate {ORDERS} --fleet 2",
    "experiment intro --vary fleet=1,2 --vary docks=1,default --variability 0.2 --runs 4 --seed 3",
    "experiment intro --vary capacity=60,100 --vary breakdown=none,A@10+20 --runs 1",
]
# The text of these may be reworded, or depends on the machine.
JSON_ONLY = [
    "solve intro --explain",
    "solve intro --method variants",
    "bench intro one-way.vrp --method paper --method variants",
    "export intro --at 60 --size 1024x640 --theme dark --lang ru --large-text -o day.png",
]
# Each ends with the file that it writes.
WRITERS = [
    *(f"solve {ORDERS} -o plan.{suffix}" for suffix in ("json", "csv", "xlsx")),
    "solve town -o town-plan.txt",
    f"solve {ORDERS} --lang ru -o plan-ru.csv",
    "generate clusters --customers 12 --demand 10-30 --seed 7 -o clusters.toml",
    "generate random --customers 6 --capacity 50 -o random.txt",
    "generate rings --customers 8 -o rings.toml",
    f"simulate {BY_HAND} --docks 1 --breakdown B@87+45 --events day.csv",
    "experiment intro --vary fleet=1,2 --variability 0.2 --runs 3 -o runs.csv",
]
# Only the length is kept: which of several best plans a method finds is its own affair.
BEST_PLANS = [
    "solve intro --method exact --time-limit 30",
    "solve intro --method search --iterations 3000 --max-routes 2 --workers 1",
    "solve intro --no-split --iterations 3000",
    "solve one-way.vrp --method exact --pass-through",
]
REFUSED = [
    "solve lost.csv",
    "solve orders.csv",
    "solve intro --max-routes 1",
    "solve intro --method best",
    "simulate intro --plan bad-plan.json",
    "simulate intro --fleet 0",
    "simulate intro --breakdown Z@1+1",
    "experiment intro --vary colour=red",
]
SUBCOMMANDS = ("run", "solve", "check", "simulate", "export", "experiment", "bench", "scenarios", "generate")
CHANGEABLE = ("seconds", "sentence", "message", "warnings")  # times on this machine, and wording


def command(line):
    out = io.StringIO()
    with redirect_stdout(out), redirect_stderr(io.StringIO()):
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
    if "--json" not in line:
        return {"status": status, "text": out.getvalue()}
    return {"status": status, "json": json.loads(out.getvalue(), object_hook=_without_wording)}


def _without_wording(fields):
    return {name: type(value).__name__ if name in CHANGEABLE else value for name, value in fields.items()}


def written(line):
    return {"status": command(line)["status"], "file": content(Path(line.split()[-1]))}


def content(path):
    if path.suffix == ".xlsx":
        from openpyxl import load_workbook

        return {"text": "\n".join(" ".join(map(str, row)) for row in load_workbook(path).active.values)}
    text = path.read_text(encoding="utf-8")
    return json.loads(text) if path.suffix == ".json" else {"text": text}


def best_length(line):
    return command(f"{line} --json")["json"]["distance"]


def flags(name):
    found = re.findall(r"(?<![\w-])--?[a-z][a-z-]*", command(f"{name} --help")["text"])
    return dict.fromkeys(sorted(found), True)


def builtin_scenarios():
    return {each["name"]: each["customers"] for each in command("scenarios --json")["json"]["scenarios"]}


def fields_of(thing, names):
    return {name: getattr(thing, name) for name in names.split()}


def public_names():
    return {name: callable(getattr(sf, name)) for name in sf.__all__}


def order_of_fields():
    """New fields of a dataclass go last, so each old one keeps its position."""
    kinds = (sf.Fleet, sf.Scenario, sf.Plan, sf.Record)
    return {kind.__name__: {f.name: n for n, f in enumerate(dataclasses.fields(kind))} for kind in kinds}


def named_tuples():
    plan = sf.solve(sf.load("intro"), "variants")
    day = sf.simulate(plan)
    samples = {
        "place": plan.scenario.depot,
        "route": plan.routes[0],
        "stop": plan.routes[0].stops[0],
        "delivery": plan.deliveries[0],
        "ranked": plan.ranking[0],
        "variant": plan.variant,
        "violation": sf.check(plan.scenario, plan, 1)[0]._replace(message=""),
        "event": day.events[0],
        "vehicle": day.vehicles[0],
        "span": day.spans[0][0],
        "state": day.at(30),
        "vehicle state": day.at(30).vehicles[0],
    }
    return {name: [sample._fields, [*sample]] for name, sample in samples.items()}


def own_scenario():
    customers = (sf.Place("a", 3, 4, 5.5, "Mill"), sf.Place(2, -6, 8, 7), sf.Place("c", 0, -9, demand=4.5))
    return sf.Scenario("mine", 10, sf.Place("0", 0, 0), customers, "exact", None, False, "Three shops")


def scenario_fields(source=None, **options):
    scenario = sf.load(source, **options) if source else own_scenario()
    return fields_of(
        scenario,
        "name capacity depot customers places distance_rule schematic geographic node_of total_demand "
        "fewest_routes capacity_quanta demand_quanta total_quanta",
    ) | {"leg": scenario.distances.leg(1, 2), "amount": scenario.quantum.amount(55)}


def plan_fields():
    plan = sf.solve(own_scenario(), "paper", start="largest", threshold="all", next="first", max_routes=3)
    names = "routes method variant max_routes optimal bound legs lengths distance splits deliveries"
    return fields_of(plan, names) | {
        "routes again": [[route.load, route.path] for route in plan.routes],
        "rebuilt": sf.Plan(plan.scenario, plan.routes) == plan,
    }


def record_fields():
    plan = sf.load_plan(sf.load("intro"), "intro-plan.json")
    day = sf.simulate(plan, sf.Fleet(2, 1, 60, 10, 20, 1, 0.1, ["B@87+45", ("A", 5, 2)]), 4)
    states = [day.at(minute) for minute in (0, 6, 65.5, 100, 999)]
    return fields_of(day, "seed names finish_time waiting utilisation delivered vehicles events") | {
        "fleet": fields_of(day.fleet, "vehicles docks speed load_time unload_time stop_time breakdowns"),
        "goods": [[state.at_depot, state.on_board, state.delivered] for state in states],
        "states": [[fields_of(v, "name activity broken cargo") for v in state.vehicles] for state in states],
        "defaults": fields_of(
            sf.simulate(plan).fleet, "vehicles docks speed load_time stop_time variability"
        ),
    }


def violations():
    intro = sf.load("intro")
    found = (sf.check(intro, "bad-plan.json"), sf.check(intro, sf.solve(intro), max_routes=2))
    return [[(kind, route, customer) for kind, route, customer, _ in each] for each in found]


def saved(name):
    scenario = sf.load("one-way.vrp") if name == "matrix.toml" else own_scenario()
    plan = sf.solve(scenario=scenario, method=None, seed=1)
    what = {"mine-plan.csv": plan, "mine-day.csv": sf.simulate(plan=plan, fleet=None, seed=0)}
    sf.save(what.get(name, scenario), name, "en")
    return content(Path(name))


def picture():
    from PIL import Image

    day = sf.simulate(sf.solve(sf.load("intro")))
    sf.export(day, "build.png", None, None, view="build", at=2, size=(1024, 640), theme="light", lang="en")
    with Image.open("build.png") as image:
        return [image.format, image.size]


def refusals():
    def raised(call):
        try:
            call()
        except (sf.InputError, TypeError) as error:
            return type(error).__name__

    intro = sf.load("intro")
    calls = (
        lambda: sf.load("lost.csv"),
        lambda: sf.load_plan(intro, "bad-plan.json"),
        lambda: sf.solve(intro, "best"),
        lambda: sf.solve("intro"),
        lambda: sf.Fleet(vehicles=0),
    )
    return [raised(call) for call in calls]


CASES = {
    **{line: partial(command, line) for line in (*COMMANDS, *REFUSED)},
    **{f"{line} --json": partial(command, f"{line} --json") for line in (*COMMANDS, *JSON_ONLY)},
    **{line: partial(written, line) for line in WRITERS},
    **{line: partial(best_length, line) for line in BEST_PLANS},
    **{f"{name} --help": partial(flags, name) for name in SUBCOMMANDS},
    **{
        f"save {name}": partial(saved, name)
        for name in ("mine.toml", "matrix.toml", "mine-plan.csv", "mine-day.csv")
    },
    "load town": partial(scenario_fields, "town"),
    "load orders.csv": partial(
        scenario_fields, Path("orders.csv"), capacity=10, depot="a", distances="rounded"
    ),
    **{
        call.__name__: call
        for call in (
            builtin_scenarios,
            public_names,
            order_of_fields,
            named_tuples,
            scenario_fields,
            plan_fields,
            record_fields,
            violations,
            picture,
            refusals,
        )
    },
}
# Files that the release saved, which every later one must open.
KEPT_FILES = (
    *("plan.json", "plan.csv", "plan.xlsx", "plan-ru.csv", "town-plan.txt", "mine-plan.csv"),
    *("mine.toml", "matrix.toml", "clusters.toml", "random.txt"),
)


def result(case, folder):
    """What a case gives, as JSON would hold it, when it is run in `folder` beside the inputs."""
    shutil.copytree(HERE / "inputs", folder, dirs_exist_ok=True)
    with chdir(folder), warnings.catch_warnings(action="ignore"):
        return json.loads(json.dumps(CASES[case]()))


def record():
    RELEASED.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        lines = [f"{json.dumps(case)}: {json.dumps(result(case, folder))}" for case in CASES]
        for name in KEPT_FILES:
            shutil.copy(Path(folder, name), RELEASED)
    (RELEASED / "results.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record()
