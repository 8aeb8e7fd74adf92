import datetime

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geyserdesigner.common.errors import InputError
from geyserdesigner.tables.questions import AmbiguousInput
from geyserdesigner.tables.reading import find_table, read_table
from geyserdesigner.tables.sheets import Sheet
from geyserdesigner.tables.times import read_times


@pytest.fixture
def read(tmp_path):
    def read_content(content, **options):
        path = tmp_path / "roof.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, limit_mb=1, **options)

    return read_content


def numbers(table):
    return np.column_stack([table.numbers(column) for column in table.columns])


def times(table, **options):
    return read_times(table, table.columns[0], **options).times.astype(str).tolist()


@given(
    hundredths=st.lists(st.tuples(*[st.integers(-90_000, 10**7)] * 3), min_size=3, max_size=20),
    marks=st.sampled_from([",.", ";,", ";.", "\t,", "\t.", "|.", " .", " ,"]),
    titles=st.lists(st.sampled_from(["", "Roof test 3", "# 2024-01-31", "Area: 2.5"]), max_size=3),
    footer=st.sampled_from(["", "End of export", "Total"]),
)
def test_any_numbers_come_back_under_any_separator_and_titles(hundredths, marks, titles, footer):
    separator, decimal = marks
    values = np.array(hundredths) / 100
    body = [separator.join(f"{v:.2f}".replace(".", decimal) for v in row) for row in values]
    header = separator.join(["Flow", "Inlet", "Outlet"])
    table = find_table(Sheet("roof.csv", [*titles, header, *body, footer]))
    assert [column.name for column in table.columns] == ["Flow", "Inlet", "Outlet"]
    np.testing.assert_allclose(numbers(table), values)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(read, encoding):
    table = read("Durée (s);Température (°C)\r\n1;2,5\r\n2;3,5\r\n".encode(encoding))
    assert [(c.name, c.unit) for c in table.columns] == [("Durée", "s"), ("Température", "°C")]
    assert numbers(table).tolist() == [[1, 2.5], [2, 3.5]]


@pytest.mark.parametrize(
    "header",
    [
        "Sun (W/m2),Air (C)",
        "Sun [W/m²],Air [C]",
        "Sun,Air\nW/m2,C",
        "Sun,Air\n[W/m2],[C]",
        '"Sun\n(W/m2)","Air\n(C)"',
        "sep=,\n# Sun (W/m2),Air (C)",
    ],
)
def test_units_are_parted_from_names(read, header):
    table = read(f"{header}\n800,21.5\n810,22\n")
    assert [(c.name, c.unit) for c in table.columns] == [("Sun", "W/m2"), ("Air", "C")]


@pytest.mark.parametrize("notes", ["", "Latitude: 40.4\nLongitude: -3.7\n"])
@pytest.mark.parametrize("comma", [",", " , "])
def test_the_space_in_a_time_is_not_taken_for_the_separator(read, notes, comma):
    body = "".join(f"2019-01-01 {hour:02}:00,0.0,2.8\n" for hour in range(24))
    table = read(notes + f"Time,GHI,Air\n{body}".replace(",", comma))
    assert [column.name for column in table.columns] == ["Time", "GHI", "Air"]


def test_units_typed_beside_every_number_become_the_columns(read):
    body = "Sun,Air\n800 W/m²,21.5 °C\n810 W/m²,22°C\n820 W/m²,-3 °C\n"
    table = read(body)
    assert [column.unit for column in table.columns] == ["W/m2", "°C"]
    assert numbers(table).tolist() == [[800, 21.5], [810, 22], [820, -3]]
    with pytest.raises(InputError, match='line 4: "71 °F"'):
        numbers(read(body.replace("-3 °C", "71 °F") + "830 W/m²,4 °C"))


def test_a_table_without_a_header_keeps_its_first_row(read):
    assert numbers(read("300  0.5\n310\t 0.6\n320  0.7\n")).tolist()[0] == [300, 0.5]


def test_blanks_comments_repeated_headers_and_totals_are_not_data(read):
    table = read("a,b\n1,2\n\n,\n# pump off\n3,4\na,b\n5,6\nTotal,12\n")
    assert numbers(table).tolist() == [[1, 2], [3, 4], [5, 6]]
    assert list(table.line_numbers) == [2, 6, 8]


def test_empty_rows_around_a_table_keep_its_line_numbers(read):
    table = read(",\n" * 1000 + "a,b\n1,2\n" + ",\n" * 400_000)
    assert list(table.line_numbers) == [1002]


def test_a_credit_below_the_table_is_not_data(read):
    table = read("a,b,c,note\n1,2,3,x\n4,5,6,x\n\n(c) The Agency,2001-2025,,x\n")
    assert table.numbers(table.columns[1]).tolist() == [2, 5]


@pytest.mark.parametrize(
    "code", ["", "NA", "n/a", "NaN", "--", "#DIV/0!", "-999", "-9999.0", "inf"]
)
def test_missing_values_are_nan(read, code):
    np.testing.assert_array_equal(numbers(read(f"a,b\n1,2\n3,{code}\n5,6"))[:, 1], [2, np.nan, 6])


@pytest.mark.parametrize("cell", ["1.234,5", "1,234.5", "1 234,5", "1\u00a0234.5", "1'234.5"])
def test_thousands_separators(read, cell):
    assert numbers(read(f"a;b\n1;{cell}\n2;3"))[0, 1] == 1234.5


def test_a_number_that_reads_either_way_is_asked_about_unless_another_shows_the_mark(read):
    text = "a;b\n1;1,234\n2;5\n"
    with pytest.raises(AmbiguousInput, match=r'line 2: "1,234".*--decimal-mark') as caught:
        numbers(read(text))
    assert caught.value.question.preview == (("a", "b"), ("1", "1,234"), ("2", "5"))
    assert numbers(read(text, decimal_mark="point"))[0, 1] == 1234
    assert numbers(read(text, decimal_mark="comma"))[0, 1] == 1.234
    assert numbers(read(text + "3;0,5"))[0, 1] == 1.234


def test_a_bad_cell_is_named_with_its_line_and_column(read):
    with pytest.raises(InputError, match=r'roof.csv, line 5: "12,5 kW" in column "Sun" is not a'):
        numbers(read("Title\n\nHour;Sun\n1;3\n2;12,5 kW\n3;4\n"))


def test_unquoted_decimal_commas_between_commas_are_refused(read):
    with pytest.raises(InputError, match="line 3 has more cells"):
        read("a,b\n1,2\n2,3,5\n3,4\n4,5\n")


def test_a_column_is_chosen_by_name_in_any_case_or_by_number(read):
    table = read("Time,Air Temp (°C)\n1,2\n3,4")
    assert {table.column(name, "air").index for name in ("AIR_TEMP", "Air Temp (°C)", "2")} == {1}
    with pytest.raises(AmbiguousInput, match='--air with one of: "Time", "Air Temp'):
        table.column("Wind", "air")


@pytest.mark.parametrize("headers", ["Time,4,Air,Air", "Time,Air,Air,2 (°C)", "Time,Air,m²,m2"])
def test_each_column_offered_is_the_one_that_is_then_read(read, headers):
    table = read(f"{headers}\n1,2,3,4\n5,6,7,8")
    answers = [choice.value for choice in table.choices(table.columns)]
    assert [table.column(answer, "air").index for answer in answers] == [0, 1, 2, 3]


@pytest.mark.parametrize(
    "cell",
    [
        "2024-01-31T13:30:00.000", "31/01/2024 13:30", "1/31/24 1:30 PM", "31.01.2024 13:30:00,0",
        "31 janv. 2024 13:30", "Wed, 31 Jan 2024 13:30", "January 31, 2024, 1:30 p.m.",
        "31st January 2024 13:30", "2024/01/31 13:30", "20240131:1330", "202401311330",
        "45322.5625", "1706707800", "1706707800000", "2024年1月31日 13:30", "13:30 31/01/2024",
    ],
)  # fmt: skip
def test_spellings_of_one_moment(read, cell):
    assert times(read(f"When;x\n{cell};1\n{cell};2")) == ["2024-01-31T13:30:00"] * 2


def test_dates_that_read_either_way_are_asked_about_unless_the_header_says(read):
    body = ",x\n01/02/2024,1\n01/03/2024,2"
    with pytest.raises(AmbiguousInput, match="--date-order"):
        times(read("Date" + body))
    assert times(read("Date" + body), date_order="mdy")[0].startswith("2024-01-02")
    assert times(read("Date (DD/MM/YYYY)" + body))[0].startswith("2024-02-01")


def test_midnight_may_be_24_00_but_no_later(read):
    assert times(read("t,x\n2023-12-31 24:00,1")) == ["2024-01-01T00:00:00"]
    with pytest.raises(InputError, match="not a time of day"):
        times(read("t,x\n2023-12-31 25:00,1"))


def test_a_workbooks_longest_or_named_sheet_is_read(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Area", 2])
    sheet = book.create_sheet("Log")
    for row in (["Roof"], [], ["When", "Flow"], [datetime.datetime(2024, 2, 1, 13, 30), 1.234]):
        sheet.append(row)
    book.save(path := tmp_path / "log.bin")
    table = read_table(path, limit_mb=1)
    assert times(table) == ["2024-02-01T13:30:00"]
    assert table.numbers(table.columns[1]).tolist() == [1.234]
    with pytest.raises(InputError, match='Choose one of: "Sheet", "Log"'):
        read_table(path, limit_mb=1, sheet="Other")


def test_rows_that_are_only_formatted_do_not_make_a_sheet_the_longest(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the rig"])
    book.active["B1000"].number_format = "0.00"
    sheet = book.create_sheet("Log")
    for row in (["Inlet", "Outlet"], [20, 30], [21, 31]):
        sheet.append(row)
    book.save(path := tmp_path / "log.xlsx")
    assert numbers(read_table(path, limit_mb=1)).tolist() == [[20, 30], [21, 31]]
