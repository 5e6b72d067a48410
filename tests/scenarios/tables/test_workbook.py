import datetime
import io
import zipfile

import openpyxl

ROWS = [["id", "x", "y", "demand"], [10, 0, 0, 0], [11.0, 1.125, "2,5", 0.1 + 0.2]]


def workbook(hidden=(), **sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes", "about", "nothing"])
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def edited(data, old, new):
    """As another program would have saved it."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(file, "w") as target:
        assert any(old in source.read(name) for name in source.namelist())
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


def test_the_sheet_with_the_customers_is_found(opened):
    scenario = opened(workbook(Prices=[[1, 2, 3]], Old=ROWS, Orders=ROWS, hidden=["Old"]), capacity=9)
    assert (scenario.customers, scenario.warnings) == ((("11", 1.125, 2.5, 0.3, ""),), ())


def test_two_such_sheets_are_asked_about(opened, refusal):
    data = workbook(Monday=ROWS, Tuesday=[*ROWS, [12, 1, 1, 1]])
    assert "Monday, Tuesday" in str(refusal(data, capacity=9))
    assert refusal(data, capacity=9).option == refusal(data, capacity=9, sheet="Friday").option == "sheet"
    assert [len(opened(data, capacity=9, sheet=sheet).customers) for sheet in ("tuesday", "2")] == [2, 1]


def test_a_formula_counts_by_its_saved_value(opened, refusal):
    data = workbook(A=[*ROWS, [12, 1, 1, "=2*3"]])
    assert "sheet 'A': row 4, demand: this formula has no saved value" in str(refusal(data, capacity=9))
    assert opened(edited(data, b"</f><v />", b"</f><v>6</v>"), capacity=9).customers[1].demand == 6


def test_a_number_that_became_a_date_is_refused(refusal):
    assert "row 4, demand: '2024-05-07" in str(
        refusal(workbook(A=[*ROWS, [12, 1, 1, datetime.date(2024, 5, 7)]]))
    )


def test_a_wrong_declared_size_loses_no_rows(opened):
    assert len(opened(edited(workbook(A=ROWS), b"A1:D3", b"A1:A1"), capacity=9).customers) == 1


def test_a_cell_is_what_the_spreadsheet_shows(opened):
    data = edited(workbook(Orders=ROWS), b"<v>0.3</v>", b"<v>0.30000000000000004</v>")
    scenario = opened(data, capacity=9)
    assert (scenario.customers[0].demand, scenario.warnings) == (0.3, ())
