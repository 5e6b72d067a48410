"""OR-Library's form: customer count, capacity, route limit and service time; the depot; `x y demand`."""

from itertools import islice

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.benchmark_times import take_benchmark_times
from scenarios.text.numerals import numerals, worded_lines

NO_LIMIT = 999_999


def read(text: str, options: ReadOptions) -> Draft:
    lines = worded_lines(text)
    heading, (x, y) = (numerals(*line) for line in islice(lines, 2))
    count, capacity, route_limit, service_time = [*heading, 0, 0][:4]
    if not isinstance(count, int) or count < 0:
        raise InputError("an OR-Library file starts with the number of customers. Correct the first line.")
    limits.refuse_above(limits.CUSTOMERS, count, "customers")
    places = [Place("", x, y)]
    for line, words in islice(lines, count + 1):
        if len(words) != 3:
            raise InputError(f"line {line}: a customer is three numbers. Give x, y and the demand.")
        x, y, demand = numerals(line, words)
        places.append(Place("", x, y, demand))
    if len(places) != count + 1:
        found = len(places) - 1 if len(places) <= count else "more"
        raise InputError(f"the first line says {count} customers, and {found} follow. Make the two agree.")
    draft = Draft(places, [0], capacity, "exact", has_ids=False)
    limit = route_limit if 0 < route_limit < NO_LIMIT else None
    if limit and not options.timed:
        draft.unused_times.append("the limit on a route's length")
    service_times = dict.fromkeys(range(len(places)), service_time)
    take_benchmark_times(draft, options, {}, service_times, limit)
    return draft
