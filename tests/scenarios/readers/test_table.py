import pytest

PLACES = [(0, 0, 0), (1.5, -2, 7.5), (3, 4, 12)]
BODY = "Depot,0,0,0\nOld Mill,1.5,-2,7.5\nFarm,3,4,12\n"
CLEAN = "name,x,y,demand\n" + BODY


def numbers(scenario):
    return [place[1:4] for place in scenario.places]


@pytest.mark.parametrize(
    "header",
    [
        "CUSTOMER,XCOORD.,YCOORD.,DEMAND",
        "Store Name,x_coord,y_coord,q",
        "Who,X (km),Y (km),Total order weight in kg",
        "Shop,X,Y,Demand per day",
        "label,PosX,PosY,OrderQty",
        'Название,"Координата Х, км","Координата У, км","Кол-во, шт"',
        "Nom,Coordonnée X,Coordonnée Y,Quantité livrée",
        "Kunde,X-Koordinate,Y-Koordinate,Menge [t]",
        "Nombre y apellido,x,y,Demanda",
        "Site,Easting,Northing,Load",
    ],
)
def test_headers(opened, header):
    scenario = opened(f"{header}\n{BODY}", capacity=9)
    assert (numbers(scenario), scenario.customers[0].name, scenario.warnings) == (PLACES, "Old Mill", ())


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " | "),
        CLEAN.replace(",", " "),
        CLEAN.replace(",", "   ").replace(".", ","),
        CLEAN.replace(",", " ").replace(".", ","),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace("\n", ",,\r"),
        CLEAN.replace("1.5", '"1,5"').replace("7.5", ' "7,5" '),
        CLEAN.replace("Old Mill", '"Old\nMill"'),
        CLEAN.replace("Farm", "name,x,y,demand\nFarm"),
        CLEAN.replace("0,0,0", "0,0"),
        CLEAN + ",,,19.5",
        CLEAN + "Grand total:,,,19.5",
        "2024\n" + CLEAN,
        CLEAN.replace(",", " ") + "Total 19.5",
        "Orders,2024,week,12\nx, y, demand are in km and t\n" + CLEAN,
        "# " + CLEAN.replace(",", " "),
        "name\t\tx\ty\tdemand\nDepot\t\t0\t0\t0\nOld Mill\t1.5\t-2\t7.5\nFarm\t\t3\t4\t12",
        "| name | x | y | demand |\n|---|---|---|---|\n|Depot|0|0|0|\n|Old Mill|1.5|-2|7.5|\n|Farm|3|4|12|",
        "q,Order number,Phone,Y,X,Name\n0,,1 2,0,0,Depot\n7.5,81,3 4,-2,1.5,Old Mill\n12,,5,4,3,Farm",
    ],
)
def test_ways_of_laying_a_table_out(opened, text):
    scenario = opened(text, capacity=9)
    assert (numbers(scenario), scenario.customers[0].name, scenario.warnings) == (PLACES, "Old Mill", ())


@pytest.mark.parametrize(
    ("text", "order"),
    [
        (BODY, "name, x, y, demand"),
        ("0 0 0\n1,5 -2 7,5\n3 4 12", "x, y, demand"),
        ("0 0\n1.5 -2 7.5\n3 4 12", "x, y, demand"),
        ("1 0 0 0\n2 1.5 -2 7.5\n3 3 4 12", "id, x, y, demand"),
        ("My own orders today\n0 0 0\n1.5 -2 7.5\n3 4 12", "x, y, demand"),
    ],
)
def test_with_no_header_the_reading_is_stated(opened, text, order):
    scenario = opened(text, capacity=9)
    assert numbers(scenario) == PLACES
    assert f"read as {order}." in scenario.warnings[0]


@pytest.mark.parametrize(
    "header", ["lat;lng", "Latitude (°N);Long", "Широта;Долгота", "Breite;Länge", "Y (lat);X (lon)"]
)
def test_latitude_and_longitude(opened, header):
    scenario = opened(f"{header};demand\n56,326;44.005;0\n12.5° S;3.25W;7,5", capacity=9)
    assert (numbers(scenario), scenario.distance_rule) == ([(44.005, 56.326, 0), (-3.25, -12.5, 7.5)], "geo")


@pytest.mark.parametrize(
    ("header", "first", "ids"),
    [
        ("ID", "007", ["007", "20"]),
        ("order_id", "5", ["5", "20"]),
        ("id", "5.0", ["5", "20"]),
        ("№ п/п", "5", ["5", "20"]),
        ("Customer", "5", ["5", "20"]),
        ("Zip", "5", ["1", "2"]),
    ],
)
def test_ids_come_from_an_id_column(opened, header, first, ids):
    scenario = opened(f"{header},x,y,q\n1,0,0,0\n{first},1,1,1\n20,2,2,2", capacity=9)
    assert [customer.id for customer in scenario.customers] == ids


@pytest.mark.parametrize(
    ("separator", "cells", "demands", "warned"),
    [
        (";", ["1 200", "1\u00a0200,5"], [1200, 1200.5], False),
        (";", ["1'200", "1.200.000"], [1200, 1200000], False),
        (";", ["1,200", "7,5"], [1.2, 7.5], False),
        (";", ["1.200", "2.000,5"], [1200, 2000.5], True),
        (";", ["1.200", "7"], [1.2, 7], True),
        (",", ['"1,200"', '"2,000.5"'], [1200, 2000.5], True),
        (",", ["1.200", "1.5e2"], [1.2, 150], False),
    ],
)
def test_thousands_and_decimals(opened, separator, cells, demands, warned):
    text = "x|y|demand\n0|0|0\n" + "".join(f"1|1|{cell}\n" for cell in cells)
    scenario = opened(text.replace("|", separator), capacity=10**6)
    assert ([c.demand for c in scenario.customers], bool(scenario.warnings)) == (demands, warned)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('x,y,demand\n0,0,0\n1,1,"1,200"', "row 3: '1,200' is ambiguous: it could be 1200 or 1.2"),
        (CLEAN.replace(",12", ",1,200"), "row 4 has 5 cells"),
        ("x,y,demand,note\n0,0,0,\n1,1,5,\n1,1,1,200,", "row 4 has 5 cells"),
        ("x y demand floor\n0 0 0 1\n1 1 5 1\n1 5 2", "row 4 has 3 cells"),
        ("shop name x y demand floor\nA 0 0 0 1\nB 1 1 5 1", "the header has 6 words"),
        (CLEAN.replace("Old", '"Old') + '"Inn",5,5,5', "row 3: a quotation mark is never closed"),
        (CLEAN + "Inn,,,5", "row 5, x: the cell is empty"),
        (CLEAN + "Total Lyon,5,,5", "row 5, y: the cell is empty"),
        (CLEAN + "Inn,5,5,5 kg", "row 5 has '5 kg' and row 3 has '7.5'"),
        ("Depot,0,zero,\n" + BODY, "row 1, y: 'zero'"),
        ("lat,lon,demand\n0,0,0\n95,1,1", "row 3, lat: 95 is out of range"),
        ("id,x,y,demand\n1,0,0,0\n,1,1,1", "row 3: the id is missing"),
        ("x,y,delivery,pickup\n0,0,0,0\n1,1,1,2", "row 3 has a pickup"),
        ("id,x,y,demand\n1,0,0,0\n2,1,1,5\n3,,,5", "row 4, x: the cell is empty"),
        ("name x y demand\nDepot 0 0 0\nShop 1 3 4 5\nShop 2 3 4 5", "row 3 has 5 cells"),
        ("x,y,demand\n", "a header and no rows"),
    ],
)
def test_what_could_be_misread_is_refused(refusal, text, cause):
    assert cause in str(refusal(text, capacity=9))


@pytest.mark.parametrize(
    ("text", "customers", "warning"),
    [
        (CLEAN + "Inn,5,5,", 3, "a blank demand is read as 0, in rows 5"),
        (CLEAN + "Total,4.5,2,19.5", 2, "row 5 is taken for a total"),
        (CLEAN.replace("Farm", "Ферма").encode() + b"\xff,1,1,1", 3, "could not be read"),
        (CLEAN + "Prepared on 1 May", 2, "left out: 5 'Prepared on 1 May'"),
        (CLEAN + "Итого,,,25", 2, "a total of 25, but the rows above it add up to 19.5"),
        (CLEAN.replace("0,0,0", "0,0,19"), 2, "its demand of 19 is ignored"),
        ("x,y,demand,ready time,due date\n0,0,0,0,9\n1,1,1,0,9", 1, "time windows"),
    ],
)
def test_nothing_is_left_out_silently(opened, text, customers, warning):
    scenario = opened(text, capacity=9)
    assert (len(scenario.customers), [warning in message for message in scenario.warnings]) == (
        customers,
        [True],
    )


def test_a_total_may_stand_under_a_coordinate(opened):
    assert numbers(opened("x,y,demand\n0,0,0\n1.5,-2,7.5\n3,4,12\nTotal,,19.5", capacity=9)) == PLACES


def test_a_customer_may_be_called_total(opened):
    scenario = opened(CLEAN + "Total,5,5,19.5\nTotal,6,6,2", capacity=9)
    assert [customer.name for customer in scenario.customers[2:]] == ["Total", "Total"]


def test_one_service_time_is_the_stop_time(opened):
    assert opened("x,y,demand,Service time (min)\n0,0,0,0\n1,1,1,8", capacity=9).fleet.stop_time == 8


@pytest.mark.parametrize(
    ("header", "cause", "columns"),
    [
        ("x,y,Weight,Volume,a", "columns 3 'Weight', 4 'Volume' could each be the demand", "demand=weight"),
        ("x,y,a,Invoice amount,b", "no header says which column is the demand", "demand=a"),
        ("a,b,c,d,e", "The columns are 1 'a', 2 'b', 3 'c'", "x=1, y=b, demand=3"),
        ('x,y,"Weight, kg",lat,lon', "both x and y, and latitude", "demand=Weight, kg,x=1"),
        ("", "there is no header", "x=1,y=2,demand=3"),
    ],
)
def test_doubtful_columns_are_listed_and_asked_for(opened, refusal, header, cause, columns):
    text = f"{header}\n0,0,0,9,9\n1.5,-2,7.5,9,9\n3,4,12,9,9"
    error = refusal(text, capacity=9)
    assert (error.option, cause in str(error)) == ("columns", True)
    assert numbers(opened(text, capacity=9, columns=columns)) == PLACES


@pytest.mark.parametrize("columns", ["z=1", "x", "x=9", "x=nothing", "x=2,y=2", "x=2,lat=3", "x=2,x=3"])
def test_bad_columns(refusal, columns):
    assert refusal(CLEAN, capacity=9, columns=columns).option == "columns"


def test_the_capacity_is_asked_for(refusal):
    assert refusal(CLEAN).option == "capacity"


def test_each_subtotal_covers_the_rows_since_the_last(opened):
    rows = "Subtotal,,,19.5\nInn,5,5,1\nPub,6,6,2\nSubtotal,,,3\nTotal,,,22.5"
    scenario = opened(CLEAN + rows, capacity=9)
    assert (scenario.total_demand, scenario.warnings) == (22.5, ())


def test_a_warehouse_that_orders_is_a_customer_beside_a_depot_that_does_not(opened):
    scenario = opened("name,x,y,demand\nWarehouse,1,1,5\nDepot,0,0,0", capacity=9)
    assert (scenario.depot.name, scenario.total_demand) == ("Depot", 5)


def test_the_remedy_names_only_the_column_that_is_unknown(refusal):
    assert str(refusal("name,x,y,Bags\nDepot,0,0,0\nInn,3,4,5", capacity=9)).endswith("such as demand=4.")
