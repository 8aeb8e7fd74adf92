import contextlib
import csv

import numpy as np
import openpyxl
import pytest

from geyserdesigner.common.errors import InputError
from geyserdesigner.surfaces import reading
from geyserdesigner.surfaces.files.binary import chosen_channel
from geyserdesigner.surfaces.fractal import fit_fractal
from geyserdesigner.surfaces.power import power_spectrum
from geyserdesigner.surfaces.reading import read_scan
from geyserdesigner.tables.questions import AmbiguousInput
from tests.surfaces import makers

STEP_UM = 0.15625
LINE = makers.fractal_line(1.5, 0.1, 300)[None]
AREA = 100 * makers.fractal_area(1.5, 32)[:20, :30]
AREA[3, 4:9] = np.nan
FILES = [(write, LINE) for write in makers.LINES] + [(write, AREA) for write in makers.AREAS]


@pytest.fixture
def read(tmp_path):
    def read(data, **answers):
        path = tmp_path / "scan"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        return read_scan(path, **answers)

    return read


def test_every_real_file_gives_its_listed_rms_height(real_data):
    with (real_data / "surfaces" / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in rows:
        scan = read_scan(real_data / "surfaces" / row["file"])
        assert scan.heights_um.size == np.prod([int(n) for n in row["points"].split("x")])
        assert scan.raw_rms_um == pytest.approx(float(row["rms_um"]), rel=1e-4)
        assert scan.rms_um == pytest.approx(float(row["rms_detrended_um"]), rel=1e-4)
        assert scan.x_um[-1] == pytest.approx(float(row["x_max"]), rel=0.005)


@pytest.mark.parametrize(("write", "z_um"), FILES)
def test_each_format_gives_the_heights_and_step_that_were_written(read, write, z_um):
    scan = read(write(z_um, STEP_UM))
    assert scan.heights_um == pytest.approx(z_um, abs=1e-5, nan_ok=True)
    assert scan.step_um == pytest.approx(STEP_UM, rel=0.002)
    assert np.ptp(np.diff(scan.x_um)) < 1e-9
    if scan.is_area:
        assert scan.row_step_um == pytest.approx(STEP_UM, rel=0.002)
        assert [notice.code for notice in scan.notices] == ["missing_points"]


@pytest.mark.parametrize(("write", "z_um"), FILES)
def test_a_mutated_file_is_read_or_refused_but_never_crashes(read, write, z_um):
    clean, random = write(z_um, STEP_UM), np.random.default_rng(7)
    for _ in range(25):
        data = bytearray(clean)
        for _ in range(random.integers(1, 4)):
            at = random.integers(min(len(data), random.choice([300, 10**6])) or 1)
            junk = [random.bytes(2), b"", b"\n", b"-", b"1e308", b"nan", b",", b"\0\0\0\0", b"9999"]
            data[at : at + random.choice([0, 1, 4, 40, 10**6])] = junk[random.integers(len(junk))]
        with contextlib.suppress(InputError):
            scan = read(bytes(data))
            assert np.isfinite(scan.rms_um)
            fit_fractal(power_spectrum(scan))


def test_a_plane_is_removed_around_missing_points(read):
    tilt = np.add.outer(np.arange(20) * 0.3, np.arange(30) * -0.2)
    level, tilted = (read(makers.gwyddion_text(z, 1)) for z in (AREA, AREA + tilt))
    assert tilted.rms_um == pytest.approx(level.rms_um, rel=1e-5)
    assert read(makers.gwyddion_text(0 * AREA + tilt, 1)).rms_um < 1e-7


def rows(form, count=40):
    return "".join(form.format(i=i, x=i / 2, z=np.sin(i), w=np.cos(i)) + "\n" for i in range(count))


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        (rows("{x} {z}"), {"x_unit": "um", "height_unit": "micron"}),
        ("x (µm),z\n" + rows("{x},{z}"), {"height_unit": "um"}),
        ("Height (um)\n" + rows("{z}"), {"step_um": "0.5"}),
        ("x um,Left um,Right um\n" + rows("{x},{w},{z}"), {"column": "Right um"}),
        (rows("{x} {w} {z}"), {"column": "3", "x_unit": "um", "height_unit": "um"}),
        ("Step: 500 nm\nZ unit: um\n\n" + rows("{z}"), {}),
        ("Lateral(µm),Waviness Profile(µm),Total Profile(µm)\n" + rows("{x},{w},{z}"), {}),
        ("Profile 1\nx      y\n[µm]   [µm]\n" + rows("{x}  {z}"), {}),
        ("Profile 1;\nx;y;\n[µm];[µm];\n" + rows("{x};{z};"), {}),
        ("x  y  x  y\n[µm]  [µm]  [µm]  [µm]\n" + rows("{i} {w} {x} {z}"), {"column": "4"}),
        ("X;Y;valid\n[um];[um];[1/0]\n" + rows("{x};{z};1"), {}),
        ("z (um),x (um)\n" + rows("{z},{x}"), {}),
        ("x\tz\n[µm]\t[µm]\n" + rows("{x}\t{z}"), {}),
        ("X (um),Y (um),Z (um)\n" + rows("7.0,{x},{z}"), {}),
        ("x_um,z_um\n" + "".join(rows("{x},{z}").splitlines(True)[::-1]), {}),
    ],
)
def test_a_table_is_read_after_just_the_questions_that_it_raises(read, text, answers):
    given = {}
    for _ in answers:
        with pytest.raises(AmbiguousInput) as raised:
            read(text, **given)
        option = raised.value.question.option
        given[option] = answers[option]
    scan = read(text, **given)
    assert scan.heights_um[0] == pytest.approx(np.sin(np.arange(40)))
    assert scan.step_um == pytest.approx(0.5)


@pytest.mark.parametrize("corner", ["", "0", "y/x"])
def test_a_grid_with_its_positions_around_it_does_not_take_them_for_heights(read, corner):
    lines = [[corner, *np.arange(30) * 2.0], *([3.0 * n, *row] for n, row in enumerate(AREA))]
    text = "\n".join(",".join(map(str, line)) for line in lines)
    scan = read(text, x_unit="um", height_unit="um")
    assert scan.heights_um == pytest.approx(AREA, nan_ok=True)
    assert (scan.step_um, scan.row_step_um) == pytest.approx((2, 3))


def test_a_narrow_grid_is_not_taken_for_named_columns(read):
    text = makers.gwyddion_text(AREA[:3, :4], 1).replace(b"\t", b" ")
    assert read(text).heights_um == pytest.approx(AREA[:3, :4])


def test_uneven_points_keep_their_places(read):
    x_um = np.cumsum(np.random.default_rng(0).uniform(0.1, 1, 60))
    scan = read("x um,z um\n" + "".join(f"{x},{3 * x}\n" for x in x_um))
    assert scan.rms_um < 1e-9
    assert [notice.code for notice in scan.notices] == ["uneven_points"]


def test_two_height_channels_raise_a_question(read):
    data = makers.gwyddion_native(AREA, 1, units=("m", "m"))
    with pytest.raises(AmbiguousInput, match="several channels"):
        read(data)
    assert read(data, column="2").is_area


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"Dear colleague,\nhere is the scan.", "no rows of numbers"),
        (b"\x89HDF\r\n\x1a\n", "as .dat or .xyz"),
        (makers.zygo_binary(AREA, 1)[:-9], "cut short"),
        (makers.zygo_xyz(AREA, 1)[:-900], "cut short"),
        (makers.zygo_binary(AREA, 0), "how far apart"),
        (makers.zygo_binary(AREA * np.nan, 1), "too few"),
        (makers.gwyddion_text(AREA, 1).replace(b"units: m", b"units: V"), "not heights"),
        (makers.gwyddion_text(AREA, 1)[:3000], "cut short"),
        ("x um,z um\n" + 2 * rows("{x},{z}"), "more than once"),
        ("x um,z um\n" + rows("{x},{z}") + "20,oops\n21,1\n", "line 42"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_bad_file_is_refused_with_its_cause(read, data, words):
    with pytest.raises(InputError, match=words):
        read(data)


def test_a_file_over_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(reading, "SIZE_LIMIT_MB", 1)
    with pytest.raises(InputError, match="limit"):
        read(b"0 1\n" * 300_000)


@pytest.mark.parametrize("titles", [["", "Height"], ["2", "1"]])
def test_each_channel_that_is_offered_is_the_one_read_whatever_its_title(titles):
    with pytest.raises(AmbiguousInput) as raised:
        chosen_channel("scan.gwy", titles, None)
    offered = [choice.value for choice in raised.value.question.choices]
    assert [chosen_channel("scan.gwy", titles, value) for value in offered] == [0, 1]


def test_a_channel_may_be_chosen_by_its_title():
    assert chosen_channel("scan.gwy", ["Trace", "Retrace"], "retrace") == 1


def test_metres_are_inferred_with_the_warning_that_other_readers_give(read):
    scan = read("".join(f"{n}e-6,{n % 3}e-8\n" for n in range(20)).encode())
    assert scan.step_um == pytest.approx(1)
    assert [notice.code for notice in scan.notices] == ["assumed_unit"]


def test_cells_that_are_only_formatted_do_not_make_a_sheet_the_scan(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the sample"])
    for row in range(2, 100):
        book.active.cell(row, 26).number_format = "0.00"
    sheet = book.create_sheet("Scan")
    for row in (["x (um)", "z (um)"], *([2 * n, n % 3] for n in range(20))):
        sheet.append(row)
    book.save(path := tmp_path / "scan.xlsx")
    assert read_scan(path).step_um == pytest.approx(2)
