"""Clock times, time windows and durations in a cell, as people and spreadsheets write them."""

import re
from datetime import date

from scenarios.tables.cells import NOTHING, Cell, is_number, text_of
from scenarios.text.vocabulary import OTHER_TIME_UNITS, TIMES, WINDOW_ENDS, words_of
from scenarios.times import MINUTES_A_DAY

NOON = MINUTES_A_DAY // 2
CLOCK = re.compile(
    r"(?:(?P<days>\d) days?,? "
    r"|(?P<date>\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}),?[ t])?(?P<early>上午|下午)?"
    r"(?P<hour>\d\d?)(?: ?(?P<mark>[:：.h点时]) ?"
    r"(?:(?P<minute>[0-5]\d)分?(?::(?P<second>[0-5]\d(?:\.\d+)?))?)?)?"
    r" ?(?P<word>[ap]\.? ?m\.?|uhr|h|hs|hrs|ч\.?|wib|z)?"
    r"(?(date)(?:[-+]\d\d:?\d\d)?)"  # a time zone: the local clock is the one that counts
)
DASHED = r"(2[0-4]|[01]?\d)-([0-5][05])"  # 8-00, as it is written in Russian; but 9-15 may be a window
CLOCK_WORDS = {"noon": NOON, "midday": NOON, "midnight": MINUTES_A_DAY}
BETWEEN = re.compile(r"\s*[-–—−~～…至]\s*|\s*\.\.+\s*|\s*[;/]\s+|,\s+|\s+[^\W\d]{1,6}\s+(?=\d|noon|mid)")


def clock_in(cell: Cell) -> float | None:
    """The minutes after midnight. None for a bare number, which might be minutes or hours."""
    text = text_of(cell).casefold()
    match = CLOCK.fullmatch(text)
    if match is None or not (match["word"] or match["mark"] not in (None, ".")):
        return CLOCK_WORDS.get(text)
    hour, half = int(match["hour"]), {"上午": "a", "下午": "p"}.get(match["early"], (match["word"] or " ")[0])
    if hour > 48 or (half == "a" and hour > 12):
        return None
    if half in "ap":
        hour = hour % 12 + 12 * (half == "p")
    # A spreadsheet keeps 24:00 as the first day of its calendar.
    days = int(match["days"] or match["date"] == "1900-01-01")
    seconds = round(float(match["second"] or 0))
    return days * MINUTES_A_DAY + 60 * hour + int(match["minute"] or 0) + (seconds / 60 if seconds else 0)


def with_colon(cell: Cell) -> Cell:
    """`8-00` as `8:00`, for a cell that is known to be one time."""
    match = re.fullmatch(DASHED, cell) if isinstance(cell, str) else None
    return f"{match[1]}:{match[2]}" if match else cell


def date_in(cell: Cell) -> str | None:
    """The date before a clock time, unless it is only the start of a spreadsheet's calendar."""
    match = CLOCK.fullmatch(text_of(cell).casefold())
    text = match["date"] if match else None
    return None if text is None or text[:4] in ("1899", "1900", "1904") else text


def days_between(first: str, second: str) -> int | None:
    """None unless both are written year first: 01/02/2024 may be in either of two months."""
    try:
        return 0 if first == second else (date.fromisoformat(second) - date.fromisoformat(first)).days
    except ValueError:
        return None


def is_time(cell: Cell) -> bool:
    """A clock time or a bare number. A date alone, which a workbook gives as its midnight, is neither."""
    if is_number(cell):
        return True
    return clock_in(cell) is not None and not (date_in(cell) and str(cell).endswith(" 00:00:00"))


def duration_in(cell: Cell) -> float | None:
    """The minutes of `0:15`, `15 min` or `1 h 30 min`. None for a bare number."""
    if not isinstance(cell, str) or len(cell) > 40 or not cell[:1].isdecimal():
        return None
    if ":" in cell:
        return None if date_in(cell) else clock_in(cell)
    match = re.fullmatch(
        r"(?:(\d+(?:[.,]\d+)?) ?(?:h|hrs?|hours?|ч|std)\.? ?)?(?:([\d.,]+) ?(\D*))?", cell.lower()
    )
    if match is None or not (match[1] or match[3]) or not is_number(match[2] or "0"):
        return None
    unit = set(words_of(match[3] or ""))
    if (match[3] and not unit and match[3] != "'") or not unit <= TIMES - OTHER_TIME_UNITS:
        return None
    hours, minutes = ((part or "0").replace(",", ".") for part in match.group(1, 2))
    return 60 * float(hours) + float(minutes) if minutes.count(".") < 2 else None


def window_in(cell: Cell) -> tuple[Cell, Cell] | None:
    """The two ends of `9:00-12:00`, `from 9 to 12`, `[0, 90]` or `before noon`. One may be blank."""
    text = text_of(cell).casefold().strip("()[] ")
    if len(text) > 80 or is_number(cell) or clock_in(cell) is not None:
        return None
    # In `9-10 14-15` or `9-15, 18-00` the pairs are likelier to be two windows.
    if re.fullmatch(rf"\D*{DASHED}[^\d,;/]+{DASHED}", text) and re.search("-[03]0", text):
        text = re.sub(DASHED, r"\1:\2", text)
    word, _, rest = text.partition(" ")
    for end, (perhaps, surely) in WINDOW_ENDS.items():
        if word.isalpha() and set(words_of(word)) <= perhaps | surely and is_time(rest):
            return (rest, "") if end == "opens" else ("", rest)
    if word.isalpha() and not is_time(word):  # "from" in any language
        text = rest
    splits = [(text[: gap.start()], text[gap.end() :]) for gap in BETWEEN.finditer(text)]
    if text != text_of(cell).casefold() or ":" in text:  # in brackets, or too plain to be one number
        splits += [(text[: gap.start()], text[gap.end() :]) for gap in re.finditer("[,;/ ]", text)]
    for opens, closes in splits:
        if (opens or closes) and all(end in NOTHING or is_time(end) for end in (opens, closes)):
            return _with_half_day(opens, closes), closes
    return None


def _with_half_day(opens: str, closes: str) -> str:
    """In `1-3 pm` the afternoon is meant twice, and in `9-3 pm` once."""
    if not re.search(r"[ap]\.? ?m\.?$", closes) or not re.fullmatch(r"\d\d?([:.]\d\d)?", opens):
        return opens
    afternoon, last = clock_in(f"{opens} pm"), clock_in(closes)
    return f"{opens} pm" if afternoon and last and afternoon < last else f"{opens} am"
