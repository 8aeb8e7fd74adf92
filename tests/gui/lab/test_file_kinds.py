import io
import zipfile

import openpyxl
import pytest

from geyserdesigner.gui.lab.file_kinds import CONSTANTS, LOG, SCAN, SPECTRUM, WEATHER, kinds_of

HEADERS = {
    "Wavelength (nm);%R": SPECTRUM,
    "nm\tSample 1": SPECTRUM,
    "wavelength,n,k": CONSTANTS,
    "k;n;Wavelength (µm)": CONSTANTS,
    "wl,n": CONSTANTS,
    "Time,Inlet (°C),Outlet (°C),GHI,Air": LOG,
    "Month,GHI,Air": WEATHER,
    "Stylus,Radius: 2.5 µm": SCAN,
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("header", HEADERS)
def test_a_table_is_known_by_its_header(header, encoding, tmp_path):
    (tmp_path / "a.txt").write_text(f"{header}\r\n1,2,3\r\n", encoding, newline="")
    assert kinds_of(tmp_path / "a.txt") == [HEADERS[header]]


@pytest.mark.parametrize("header", ["Wavelength,%R", "Wavelength,n,k", "Month,GHI"])
def test_a_workbook_is_known_as_its_text_would_be(header, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(header.split(","))
    book.save(tmp_path / "a.xlsx")
    (tmp_path / "a.csv").write_text(header)
    assert kinds_of(tmp_path / "a.xlsx") == kinds_of(tmp_path / "a.csv")
    assert len(kinds_of(tmp_path / "a.xlsx")) == 1


@pytest.mark.parametrize(("folder", "kind"), [("weather", WEATHER), ("spectra", SPECTRUM)])
def test_real_files_need_no_question(real_data, folder, kind):
    paths = [path for path in (real_data / folder).iterdir() if path.suffix != ".tsv"]
    assert paths and all(kinds_of(path) == [kind] for path in paths)


def test_bare_numbers_are_asked_about(engineer, user, tmp_path):
    (tmp_path / "a.csv").write_text("".join(f"{nm},5.5\n" for nm in range(300, 2501, 10)))
    user.will_answer("Cancel")
    engineer.drop(tmp_path / "a.csv")
    assert user.told == ['What does "a.csv" hold?'] and engineer.lab is None


def test_bare_numbers_dropped_on_a_page_are_read_by_that_page(engineer, user, tmp_path):
    (tmp_path / "a.csv").write_text("".join(f"{nm},5.5\n" for nm in range(300, 2501, 10)))
    page = engineer.open("Spectrum")
    user.will_answer("OK")  # that it is reflectance
    engineer.drop(tmp_path / "a.csv")
    assert page.solar.figure.text() == "0.945" and not user.told


def x3p():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("bindata/data.bin", bytes(64))
        archive.writestr("main.xml", "<ISO5436_2/>")
    return data.getvalue()


UNREAD = {
    "a.x3p": x3p(),
    "a.sdf": b"aISO-1.0\nNumPoints = 3\n*\n1 2 3\n4 5 6\n*\n",
    "b.SDF": b"bBCR-1.0" + bytes(range(99)),
    "a.sur": b"DIGITAL SURF" + bytes(range(99)),
    "a.datx": b"\x89HDF" + bytes(range(99)),
    "a.sp": b"PEPE2D constant interval DataSet file" + bytes(range(99)),
    "a.spc": b"\x00K" + bytes(range(99)),
    "a.spa": b"Spectral Data File" + bytes(range(99)),
}


def test_a_format_that_is_not_read_is_not_offered_and_a_drop_says_how_to_export_it(
    engineer, user, tmp_path
):
    for name, data in UNREAD.items():
        (path := tmp_path / name).write_bytes(data)
        (kind,) = kinds_of(path)
        assert path.suffix.lower() not in kind.filter
        user.will_answer("OK")
        engineer.drop(path)
        user.wait_until(lambda: not user.answers)
        assert user.told[-1].startswith(f"{name} is ") and "xport it" in user.told[-1]
