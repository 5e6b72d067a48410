"""One table of distances, in each shape that coursework has. A `|` ends a line."""

LENGTHS = [[0, 17, 15, 12], [17, 0, 25, 23], [15, 25, 0, 30], [12, 23, 30, 0]]
DEMANDS = "id,name,demand\n0,Depot,0\n1,Inn,4\n2,Mill,7\n3,Farm,3\n"
SQUARE = ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,17,0,25,23|Mill,15,25,0,30|Farm,12,23,30,0"
NUMBERED = ",0,1,2,3|0,0,17,15,12|1,17,0,25,23|2,15,25,0,30|3,12,23,30,0"
BARE = "0,17,15,12|17,0,25,23|15,25,0,30|12,23,30,0"
LEGS = "Depot,Inn,17|Depot,Mill,15|Depot,Farm,12|Inn,Mill,25|Inn,Farm,23|Mill,Farm,30"
SHAPES = {
    "name": [
        SQUARE,
        SQUARE[1:],
        "From / To" + SQUARE,
        "Distances in km||" + SQUARE + "||Source: an atlas",
        SQUARE.replace("|", "||"),
        ",," + SQUARE.replace("|", "|,,"),
        ",,To|,"
        + SQUARE.replace("|", "|From,", 1).replace("|I", "|,I").replace("|M", "|,M").replace("|Fa", "|,Fa"),
        SQUARE.replace(",0", ",-"),
        SQUARE.replace(",0", ","),
        SQUARE.replace(",0", ",X"),
        SQUARE.replace(",0", ",9999"),
        SQUARE.replace(",0", ",1"),
        SQUARE.replace("17", "17 km"),
        SQUARE.replace("Inn", "INN ").replace("Mill", "Míll"),
        SQUARE.replace("Inn", "The inn", 1),
        SQUARE.replace("Depot,Inn,Mill,Farm", "A,B,C,E"),
        SQUARE.replace("Depot,Inn,Mill,Farm", "1,2,3,4"),
        SQUARE + "|Total,44,65,70,65",
        ",Depot,Inn,Mill,Farm,Total|Depot,0,17,15,12,44|Inn,17,0,25,23,65|Mill,15,25,0,30,70|Farm,12,23,30,0,65",
        ",,1,2,3,4|1,Depot,0,17,15,12|2,Inn,17,0,25,23|3,Mill,15,25,0,30|4,Farm,12,23,30,0",
        "Depot,Inn,Mill,Farm|" + BARE,
        SQUARE.partition("|")[2],
        ",Depot,Inn,Mill,Farm|Depot,0|Inn,17,0|Mill,15,25,0|Farm,12,23,30,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,,0,25,23|Mill,,,0,30|Farm,,,,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,0,0,25,23|Mill,0,0,0,30|Farm,0,0,0,0",
        ",Depot,Inn,Mill,Farm|Depot,0,17,15,12|Inn,0,25,23|Mill,0,30|Farm,0",
        ",Depot,Inn,Mill|Inn,17|Mill,15,25|Farm,12,23,30",
        ",Inn,Mill,Farm|Depot,17,15,12|Inn,,25,23|Mill,,,30",
        "Depot|Inn,17|Mill,15,25|Farm,12,23,30",
        "Depot|17,Inn|15,25,Mill|12,23,30,Farm",
        LEGS,
        "from,to,distance|" + LEGS,
        "Origin,Destination,km|" + LEGS + "|Total,,122",
        "source,target,weight|" + LEGS,
        "City 1,City 2,Distance|" + LEGS,
        "起点,终点,距离|" + LEGS,
        "lat,lon,From,To,Distance|1,1," + LEGS.replace("|", "|1,1,"),
        "Duration,From,To,Distance|9," + LEGS.replace("|", "|9,"),
    ],
    "id": [
        NUMBERED,
        NUMBERED[1:],
        "0" + NUMBERED,
        NUMBERED.replace(",0,1,2,3", "i/j,0.0,1.0,2.0,3.0"),
        "0,1,2,3|" + BARE,
        NUMBERED.partition("|")[2],
        ",Depot,1,2,3|Depot,0,17,15,12|1,17,0,25,23|2,15,25,0,30|3,12,23,30,0",
        ",DC,C1,C2,C3|DC,0,17,15,12|C1,17,0,25,23|C2,15,25,0,30|C3,12,23,30,0",
        ",0,1,2|1,17|2,15,25|3,12,23,30",
        '"","V0","V1","V2","V3"|"0",0,17,15,12|"1",17,0,25,23|"2",15,25,0,30|"3",12,23,30,0',
        "i,j,d|0,1,17|0,2,15|0,3,12|1,2,25|1,3,23|2,3,30",
        "0,1,17|0,2,15|0,3,12|1,2,25|1,3,23|2,3,30",
    ],
    "order": [
        BARE,
        "4|" + BARE,
        "Distances|" + BARE,
        BARE.replace("0,17", "-,17").replace(",0", ",-"),
        "0|17,0|15,25,0|12,23,30,0",
        "17|15,25|12,23,30",
        "0,17,15,12|0,25,23|0,30|0",
        "17,15,12|25,23|30",
        ",17,15,12|,,25,23|,,,30",
        "[[0, 17, 15, 12],| [17, 0, 25, 23], [15, 25, 0, 30],| [12, 23, 30, 0]]",
    ],
}


def lines(text):
    return text.replace("|", "\n")


def lengths(scenario):
    return scenario.matrix.cells.tolist()
