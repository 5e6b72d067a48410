"""A program that takes a workbook on its input, and gives each sheet's title, visibility and rows as JSON.

calamine sets memory aside for all the cells that a file spans or claims, and ends the process if it cannot.
So it runs in a process of its own, where a small damaged file cannot take the window with it.
"""

import io
import json
import sys
from contextlib import suppress

MOST_BYTES = 280_000_000
MOST_CELLS, TALLEST = 4_200_000, 200_000


def main() -> None:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    except PasswordError:
        print('"password"')
        return
    sheets = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            height, width = sheet.end or (0, 0)
            if height > TALLEST or height * width > MOST_CELLS:
                print('"large"')
                return
            rows = sheet.to_python(skip_empty_area=False)
            sheets.append((about.name, about.visible == SheetVisibleEnum.Visible, rows))
    print(json.dumps(sheets, default=str))


if __name__ == "__main__":
    main()
