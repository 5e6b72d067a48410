"""The rows of a sheet that a filter or its author hid. Neither of our workbook libraries tells them."""

import io
import re
import zipfile
import zlib
from html import unescape
from xml.etree import ElementTree

from scenarios.tables.sheets import MOST_ROWS


def hidden_rows(data: bytes, title: str) -> set[int]:
    """None are found in an .xls or .xlsb workbook."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "content.xml" in archive.namelist():
                return _in_ods(archive.read("content.xml"), title)
            return _in_xlsx(archive.read(_part_of(archive, title)))
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, LookupError, ValueError):
        return set()


def _part_of(archive: zipfile.ZipFile, title: str) -> str:
    """The name of the archive's member that holds the sheet."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    sheet = {each.get("name"): each for each in book.iterfind(".//{*}sheet")}[title]
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    attributes = {name.rpartition("}")[2]: value for name, value in sheet.attrib.items()}
    target = {link.get("Id"): link.get("Target", "") for link in links}[attributes["id"]]
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _in_xlsx(xml: bytes) -> set[int]:
    tags = re.findall(rb'<(?:\w{1,9}:)?row [^<>]*?hidden="(?:1|true)"[^<>]*', xml)
    return {int(number[1]) for tag in tags if (number := re.search(rb' r="(\d+)"', tag))}


def _in_ods(xml: bytes, title: str) -> set[int]:
    hidden: set[int] = set()
    number, inside = 1, False
    for kind, attributes in re.findall(rb"<table:(table|table-row)( [^<>]*)?>", xml):
        if kind == b"table":
            name = re.search(rb'table:name="([^"]*)"', attributes)
            number, inside = 1, name is not None and unescape(name[1].decode()) == title
            continue
        repeated = re.search(rb'number-rows-repeated="(\d+)"', attributes)
        after = number + (int(repeated[1]) if repeated else 1)
        if inside and re.search(rb'visibility="(collapse|filter)"', attributes):
            hidden.update(range(number, min(after, 2 * MOST_ROWS)))
        number = after
    return hidden
