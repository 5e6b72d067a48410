"""From a path to bytes, and from bytes to lines of text. Every reader's input comes through here."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from scenarios import limits
from scenarios.errors import InputError

ZIP = b"PK\x03\x04"
OLE = b"\xd0\xcf\x11\xe0"  # an .xls workbook, or any with a password
HEAD = 65_536  # how much of a file is looked at to tell what it is
PICTURE = "a picture. Give a text file or an .xlsx workbook"
MAP = "an OpenStreetMap extract, with no orders. Give a table of them, and this with --roads"
NOT_TEXT = {
    rb"....\x0a\x09OSMHeader": MAP,
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\x00|MM\x00\*|BM....\x00{4}": PICTURE,
    rb"%PDF-": "a PDF document. Copy its table into a spreadsheet, and save that as .xlsx or CSV",
    rb"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a": "an archive. Unpack it, and give the file inside",
    rb"\{\\rtf": "rich text. Save it as plain text",
    rb"(?i)(\xef\xbb\xbf)?\s{0,99}<(!doctype|html|svg)": "a web page or a drawing. Give the raw data file",
}
# UTF-32's mark begins with UTF-16's, so it is tried first.
MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", codecs.BOM_UTF8: "utf-8-sig"}
MARKS |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}


def read_bytes(path: Path, remedy: str) -> bytes:
    """`remedy` says what to give in place of a file that cannot be opened."""
    try:
        if path.is_dir():
            raise InputError(f"this is a folder. {remedy}")
        limits.refuse_above(limits.FILE_BYTES, path.stat().st_size, "bytes")
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)  # a pipe does not know its size
    except OSError as error:
        raise InputError(f"{error.strerror}. {remedy}") from error
    limits.refuse_above(limits.FILE_BYTES, len(data), "bytes")
    return data


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP, OLE))


def decode(
    data: bytes, encoding: str | None = None, warnings: list[str] | None = None, alone: bool = False
) -> str:
    """The text of a file, with `\\n` for every kind of line end. A guessed code page is put in `warnings`.

    `encoding` outweighs valid UTF-8 only if the file comes `alone`, as it may be meant for the other of two.
    """
    for signature, kind in NOT_TEXT.items():
        if re.match(signature, data, re.DOTALL):
            raise InputError(f"this is {kind}.")
    encoding = _chosen_encoding(data, encoding, [] if warnings is None else warnings, alone)
    text = data.decode(encoding, errors="replace").rstrip("\x1a\x00")  # DOS ended files with ^Z
    if re.search("[\x00-\x08]", text[:HEAD]):
        raise InputError("this is not text. Give a text file or an .xlsx workbook.")
    for old, new in (("\r\n", "\n"), ("\r", "\n"), ("\ufeff", ""), ("\u200b", "")):
        text = text.replace(old, new)
    if not text or text.isspace():
        raise InputError("the file is empty. Check that it was saved.")
    return text


def numbered_lines(text: str, first: int = 1) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, one at a time, so that a huge file is refused before it is split."""
    number, position = first, 0
    for match in re.finditer(r"\S.*", text):
        number += text.count("\n", position, match.start())
        position = text.rfind("\n", 0, match.start()) + 1
        yield number, text[position : match.end()]


def _chosen_encoding(data: bytes, given: str | None, warnings: list[str], alone: bool) -> str:
    try:
        b"a, b".decode(given or "ascii", errors="replace")
    except (LookupError, ValueError):
        raise InputError(
            f"--encoding {str(given)[:40]} is no code page. Give one such as utf-8, cp1250, cp1251 or gbk."
        ) from None
    unicode = _unicode_encoding(data)
    if given and (unicode is None or (unicode == "utf-8" and "\ufffd" in data.decode(errors="replace"))):
        return given
    if given and alone and unicode and unicode != "ascii" and not codecs.lookup(given).name.startswith("utf"):
        if unicode == "utf-8":  # a few Chinese or Russian letters can be that by chance
            warnings.append(
                f"this is valid UTF-8, but is read as {given}. If names look wrong, drop --encoding"
            )
            return given
        warnings.append("--encoding is ignored, as the file marks itself as Unicode")
    if unicode:
        return unicode
    from scenarios.text.code_pages import guess_code_page

    guess = guess_code_page(data)
    odd = re.search(r"\w{0,15}[^\x00-\x7f]\w{0,15}", data[:HEAD].decode(guess, errors="replace"))
    example = f", which gives '{odd[0]}'" if odd else ""
    warnings.append(f"the code page is guessed to be {guess}{example}. --encoding changes that")
    return guess


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:HEAD]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 + 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    if data.isascii():
        return "ascii"
    start = re.search(rb"[\x80-\xff]", data)
    sample = data[max(0, start.start() - 1 if start else 0) :][:HEAD]
    as_utf8 = sample.decode("utf-8", errors="replace")
    if 4 * as_utf8.count("\ufffd") <= len(re.findall("[^\x00-\x7f]", as_utf8)):
        return "utf-8"
    return None
