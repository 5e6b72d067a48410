import json
from pathlib import Path

import pytest

from splitfleet.cli.main import main
from splitfleet.cli.parser import COMMANDS, parse

HAND_PLAN = [[("1", 60), ("2", 40)], [("3", 60), ("2", 20)]]
HAND_DAY = "simulate intro --plan plan.json --speed 60 --load-time 10 --unload-time 20 --stop-time 0"


def write_plan(routes, **more):
    routes = [{"stops": [{"customer": c, "quantity": q} for c, q in route]} for route in routes]
    Path("plan.json").write_text(json.dumps({"format": 1, "routes": routes, **more}), encoding="utf-8")


@pytest.fixture
def call(tmp_path, monkeypatch, capsys):
    """Gives the standard output, as a document where it is JSON, and then the standard error."""
    monkeypatch.chdir(tmp_path)

    def call(line, status=0):
        assert main(line.split()) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in line and out else out, err

    return call


def test_solve_gives_the_worked_example(call):
    plan, err = call("solve intro --json --explain")
    assert (plan["format"], plan["distance"], plan["optimal"], plan["max_routes"], err) == (
        1,
        245,
        False,
        2,
        "",
    )
    assert plan["routes"][0]["stops"] == [
        {"customer": "1", "quantity": 40, "leg": 50},
        {"customer": "2", "quantity": 60, "leg": 15},
    ]
    assert [route["proved"] for route in plan["routes"]] == [True, True]
    steps = [(step["step"], step["room"], step["threshold"]) for step in plan["steps"]]
    assert steps == [("1", 40, 10), ("2e", 0, 10), ("1", 80, 20), ("2f", 20, 20)]


def test_solve_says_what_it_read_and_explains(call):
    out, _ = call("solve intro --explain")
    assert "3 customers, total demand 180, capacity 100, depot 0 at 0, 0, rounded distances" in out
    assert "Neither 1 (60) nor 3 (60) fits in 40, so 1 gets 40 and the route closes: step 2e" in out
    assert "Distance 245, 2 routes, 1 split customer" in out


@pytest.mark.parametrize("suffix", ["json", "txt", "csv", "xlsx"])
def test_what_solve_writes_passes_check(call, suffix):
    plan, _ = call(f"solve region --json -o plan.{suffix} --lang ru")
    verdict, _ = call(f"check region plan.{suffix} --json")
    assert (verdict["feasible"], verdict["violations"], verdict["distance"]) == (True, [], plan["distance"])


def test_check_reports_every_violation_and_a_wrong_cost(call):
    write_plan([[("1", 60), ("2", 50)], [("9", 60)]], distance=100)
    verdict, err = call("check intro plan.json --json", status=1)
    assert {(each["kind"], each["route"], each["customer"]) for each in verdict["violations"]} == {
        ("unknown_customer", 2, "9"),
        ("over_capacity", 1, None),
        ("unmet_demand", None, "2"),
        ("unmet_demand", None, "3"),
    }
    assert verdict["feasible"] is False and "warning" in err


@pytest.mark.parametrize(("flags", "finish"), [("", 149), ("--docks 1", 151), ("--fleet 1", 288)])
def test_the_days_worked_by_hand(call, flags, finish):
    write_plan(HAND_PLAN)
    day, _ = call(f"{HAND_DAY} {flags} --json --events day.csv")
    assert (day["format"], day["distance"], day["delivered"], day["finish_time"]) == (1, 234, 180, finish)
    rows = Path("day.csv").read_text(encoding="utf-8-sig").splitlines()
    assert rows[0] == "time,vehicle,route,event,customer,quantity" and rows[-1].startswith(f"{finish},")


def test_town_teaches_what_it_says(call):
    plan, _ = call("solve town --json")
    day, _ = call("simulate town --json")
    assert len(plan["routes"]) == 6 and plan["splits"] >= 3
    assert sum(vehicle["waiting"] > 0 for vehicle in day["vehicles"]) == 1


def test_scenarios_and_generate(call):
    listing, _ = call("scenarios --json")
    about = {each["name"]: each["about"] for each in listing["scenarios"] if each["about"]}
    assert about.keys() == {"intro", "town", "oversize", "rings", "city", "region", "riverside", "morning"}
    call("generate clusters --customers 12 --capacity 50 --demand 10-10 --seed 4 -o a.toml")
    assert "12 customers, total demand 120, capacity 50" in call("solve a.toml")[0]


def test_a_depot_may_start_with_a_minus(call):
    Path("t.csv").write_text("x,y,demand\n0,9,1\n", encoding="utf-8")
    assert call("solve t.csv --capacity 2,5 --depot -3,5 --json")[0]["distance"] == 10


def test_a_user_s_text_cannot_steer_the_terminal(call):
    Path("t.csv").write_text("id,x,y,demand\ndepot,0,0,0\n[red]\x1b[2J,3,4,1\n", encoding="utf-8")
    main(["solve", "t.csv", "--capacity", "5"])
    Path("t.toml").write_text(
        'format = 1\nname = "[red]\\u001b[2J"\ncapacity = 5\ndepot = {x = 0, y = 0}\n', encoding="utf-8"
    )
    out, err = call("solve t.toml")
    assert "[red] [2J" in out and "\x1b" not in out + err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve cut.txt", "cut.txt"),
        ("solve intro --capacity 0", "capacity"),
        ("solve intro --capacity 1,200", "ambiguous"),
        ("solve intro --max-routes 1", "at least 2 routes"),
        ("simulate intro --plan plan.json", "infeasible"),
        ("solve intro --plan plan.json --method exact", "either"),
        ("solve intro --plan plan.json -o plan.json", "would be overwritten"),
        ("solve cut.txt -o ./cut.txt", "would be overwritten"),
        ("solve intro -o plan.doc", ".json"),
        ("solve intro -o nowhere/plan.json", "no folder"),
        ("simulate intro --speed 0", "speed"),
        ("simulate intro --fleet two", "whole number"),
        ("simulate intro --breakdown C@1+1", "A to B"),
        ("simulate intro --breakdown C", "B@90+45"),
        ("export intro -o a.png --size 5", "WxH"),
        ("export intro -o a.png --at nan", "--at"),
        ("solve", "required"),
        ("nosuch", "nosuch"),
        ("slove intro", "Did you mean `splitfleet solve`?"),
        ("help", "Did you mean `splitfleet --help`?"),
        ("--lang ru solve intro", "Start with `splitfleet solve`"),
        (
            "solve intro --fleet 2",
            "`splitfleet solve` does not take --fleet 2. See `splitfleet solve --help`",
        ),
    ],
)
def test_bad_input_gets_one_message(call, line, cause):
    Path("cut.txt").write_text("3 100\n60 60 60\n0 0\n1 1\n", encoding="utf-8")
    write_plan(HAND_PLAN[:1])
    out, err = call(line, status=2)
    assert out == "" and cause in err and err.count("\n") == 1


def test_a_flag_that_a_plan_file_makes_idle_is_named(call):
    write_plan(HAND_PLAN)
    assert "--start is ignored" in call("solve intro --plan plan.json --start nearest")[1]
    assert call("solve intro --plan plan.json")[1] == ""


@pytest.mark.parametrize(
    ("line", "idle"),
    [
        ("solve intro", True),
        ("export intro -o a.png --size 320x200", True),
        ("export intro -o a.png --size 320x200 --view compare", False),
        ("run intro --size 320x200", False),
    ],
)
def test_a_limit_is_called_ignored_only_where_no_search_can_follow(call, monkeypatch, line, idle):
    monkeypatch.setenv("SDL_VIDEODRIVER", "dummy")
    assert ("--iterations is ignored" in call(f"{line} --iterations 50")[1]) == idle


def test_export_says_what_it_read(call):
    assert call("export intro -o a.png --size 320x200")[0].startswith("intro: 3 customers, total demand 180")


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_defaults_and_an_example_that_parses(name, capsys):
    with pytest.raises(SystemExit):
        main([name, "--help"])
    out = capsys.readouterr().out
    assert "(default:" in out
    assert parse(out.splitlines()[-1].split()[1:]).command == name


def test_the_table_of_routes_names_the_customers(call):
    assert "    1        99   100  4 Mill (35), 1 Farm (10), 5 Dairy (55)\n" in call("solve town")[0]
    Path("bare.csv").write_text("id,name,x,y,demand\n0,,0,0,0\n7,,3,4,1\nMill,Mill,6,8,2\n", encoding="utf-8")
    assert "  7 (1), Mill (2)\n" in call("solve bare.csv --capacity 3")[0]


@pytest.mark.parametrize(("on_screen", "gap"), [(True, "\n" + " " * 23), (False, " ")])
def test_a_long_route_goes_on_under_its_first_stop_only_on_a_screen(call, monkeypatch, on_screen, gap):
    monkeypatch.setenv("COLUMNS", "50")
    monkeypatch.setattr("sys.stdout.isatty", lambda: on_screen)
    assert f"    1        99   100  4 Mill (35), 1 Farm (10),{gap}5 Dairy (55)\n" in call("solve town")[0]


def test_a_violation_has_the_customer_s_name_and_the_clock(call):
    Path("shop.csv").write_text(
        "name,x,y,demand,opens,closes\nDepot,0,0,0,7:00,8:30\nMill,60,0,5,7:00,7:45\n", encoding="utf-8"
    )
    write_plan([[("1", 4)]])
    times = "--timed --speed 60 --load-time 0 --unload-time 0 --stop-time 10"
    assert call(f"check shop.csv plan.json --capacity 5 {times}", status=1)[0].splitlines()[-3:] == [
        "- customer 1 wants 5 and gets 4 (Mill)",
        "- route 1 reaches customer 1 at minute 60, after its window closes at 45 (Mill, open until 07:45)",
        "- route 1 is home at minute 130, after the shift ends at 90 (home at 09:10)",
    ]
