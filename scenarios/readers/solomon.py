"""Solomon's form: a name, the vehicles' number and capacity, then a line for each place from the depot on."""

from scenarios import limits
from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.benchmark_times import take_benchmark_times
from scenarios.text.numerals import is_numeral, numerals, worded_lines


def read(text: str, options: ReadOptions) -> Draft:
    name, capacity, in_vehicles = "", None, False
    places: list[Place] = []
    windows, service_times = {}, {}
    for line, words in worded_lines(text):
        if not in_vehicles and capacity is None:
            in_vehicles = words[-1].upper() == "CAPACITY"
            if not name and not in_vehicles and not words[0].upper().startswith("VEHICLE"):
                name = " ".join(words)
        elif capacity is None:
            if len(words) != 2:
                raise InputError(f"line {line}: give the number of vehicles and their capacity here.")
            capacity = numerals(line, words)[1]
        elif (places or any(map(is_numeral, words))) and words != ["EOF"]:
            if len(words) != 7:
                pickups = " Pickups are not modelled." if len(words) == 9 else ""
                raise InputError(
                    f"line {line}: a Solomon place is 7 numbers, and this has {len(words)}.{pickups} "
                    "Give its number, x, y, demand, ready time, due date and service time."
                )
            number, x, y, demand, ready, due, service_time = numerals(line, words)
            windows[len(places)], service_times[len(places)] = (ready, due), service_time
            places.append(Place(str(number), x, y, demand))
            limits.refuse_above(limits.CUSTOMERS, len(places) - 1, "customers or more")
    if not places:
        raise InputError("this Solomon file is cut short before its depot. Get the whole file.")
    draft = Draft(places, [] if places[0].demand else [0], capacity, "exact", name=name)
    if not options.timed:
        draft.unused_times.append(TIME_WINDOWS)
    take_benchmark_times(draft, options, windows, service_times)
    return draft
