"""From a path to bytes, and from bytes to lines of text. Every reader's input comes through here."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from scenarios import limits
from scenarios.errors import InputError

ZIP = b"PK\x03\x04"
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


def decode(data: bytes) -> str:
    """The text of a file in any usual encoding, with `\\n` for every kind of line end."""
    for signature, kind in NOT_TEXT.items():
        if re.match(signature, data, re.DOTALL):
            raise InputError(f"this is {kind}.")
    text = data.decode(_encoding(data), errors="replace").rstrip("\x1a\x00")  # DOS ended files with ^Z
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


def _encoding(data: bytes) -> str:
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
    # Russian words are made of high bytes alone, where a Western word has one among plain letters.
    russian = re.findall(rb"[\xc0-\xff]{2}|(?<!\w)[\xb9\xd3\xd5\xf3\xf5](?!\w)", sample)
    western = re.findall(rb"[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]", sample)
    return "cp1251" if len(russian) > len(western) else "cp1252"
