"""Tables as people type them: pairs, units, minutes of arc, and shapes that are not ours."""

import pytest

ON_EARTH = [(44.005, 56.325, 0), (-3.7, 40.41, 12)]
FLAT = [(0, 0, 0), (3, -4.5, 12)]


def numbers(scenario):
    return [place[1:4] for place in scenario.places]


@pytest.mark.parametrize(
    ("text", "places"),
    [
        ('name,"lat, lon",demand\nDepot,"56.325, 44.005",0\nInn,"40.41,-3.7",12', ON_EARTH),
        ("name\tLng/Lat\tdemand\nDepot\t44.005 56.325\t\nInn\t−3.7 40.41\t12\nTotal\t\t12", ON_EARTH),
        ("Имя;Спрос;Широта, долгота\nСклад;0;56,325, 44,005\nInn;12;40,41 -3,7", ON_EARTH),
        ('name,"(x, y)",demand,note\nDepot,"(0,0)",0,\nInn,(3; -4.5),12,late', FLAT),
        ("name;x;y;demand;hours\nDepot;0;0;0;8 18\nInn;3;-4,5;12;9 17", FLAT),
        ("name,x,y,demand\nDepot,0,0 km,0\nInn,3km,-4.5 KM,12 kg\nTotal,,,12 kgs", FLAT),
        ("Имя\tX\tY\tСпрос\nСклад\t0 км\t0 км\t-\nInn\t3 км\t-4,5 км\t12 шт.", FLAT),
        ("name,lat,lon,demand\nDepot,56°19′30″N,44° 0.3' E,0\nInn,N40°24'36\",3°42'W,12", ON_EARTH),
        ("name,Coordinates,,demand\n,Y,X,\nDepot,0,0,0\nInn,-4.5,3,12", FLAT),
        ("Имя;Координаты;;Спрос\n;широта;долгота;\nСклад;56,325;44,005;0\nInn;40,41;-3,7;12", ON_EARTH),
    ],
)
def test_read_with_no_doubt(opened, text, places):
    scenario = opened(text, capacity=9)
    assert (numbers(scenario), scenario.customers[0].name, scenario.warnings) == (places, "Inn", ())
    assert scenario.geographic == (places is ON_EARTH)


@pytest.mark.parametrize(
    ("pair", "reading", "place"),
    [
        ("40.415, -3.7", "lat, lon", (-3.7, 40.415)),
        ("3, 4.5", "x, y", (3, 4.5)),
        ("91.125 4", "x, y", (91.125, 4)),
    ],
)
def test_a_pair_that_no_header_explains_gets_a_warning(opened, pair, reading, place):
    scenario = opened(f"Name;Location;Boxes\nDepot;0, 0;0\nInn;{pair};12", capacity=9)
    assert scenario.customers[0][1:] == (*place, 12, "Inn")
    assert f"column 2 'Location' is read as {reading}." in scenario.warnings[0]


def test_columns_give_the_order_of_a_pair(opened):
    text = "Name;Location;Boxes\nDepot;44.005, 56.325;0\nInn;-3.7, 40.41;12"
    scenario = opened(text, capacity=9, columns="lon=2,lat=Location")
    assert (numbers(scenario), scenario.warnings) == (ON_EARTH, ())


def test_a_capacity_under_the_table_is_a_note(opened):
    scenario = opened("name,x,y,demand\nDepot,0,0,0\nInn,3,-4.5,12\n\nTruck capacity,20", capacity=9)
    assert numbers(scenario) == FLAT and "5 'Truck capacity'" in scenario.warnings[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x,y,demand\n0,0,0\n1,1,500 kg\n2,2,1 t", "row 3 has '500 kg' and row 4 has '1 t'"),
        ("x,y,demand\n0,0,0\n1 km,500 m,5", "row 3 has '1 km' and row 3 has '500 m'"),
        ("x,y,demand\n0,0,0\n1,1,12k", "'12k' is not a number"),
        ("name;lat, lon;demand\nDepot;1, 2;0\nA;3, 4;5\nB;56.3;5", "row 4: '56.3' is not a position"),
        ("name;lat, lon;demand\nDepot;1, 2;0\nA;3, 4;5\nB;;5", "row 4, lon: the cell is empty"),
        ("name,lat,lon,demand\nDepot,56°60′N,44,0", "is not a number"),
        ("x,0,3,6\ny,0,4,8\ndemand,0,12,7", "runs sideways"),
        (",Depot,A,B\nDepot,0,5,9\nA,5,0,5\nB,9,5,0", "a table of distances"),
        ("Name,Address,Demand\nDepot,1 High St,0\nInn,5 Low Rd,12", "has addresses"),
    ],
)
def test_refused(refusal, text, cause):
    assert cause in str(refusal(text, capacity=9))


@pytest.mark.parametrize("latitude", ["33°52′12″S", "-33°52.2'", "S 33° 52' 12''"])
def test_minutes_south_of_the_equator(opened, latitude):
    assert opened(f"name,lat,lon,demand\nDepot,{latitude},151,0", capacity=9).depot.y == -33.87
