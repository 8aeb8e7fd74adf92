import io
import os
import subprocess
import sys
import warnings

import pytest

import geyserdesigner
from geyserdesigner.cli import climate
from geyserdesigner.cli.main import main

COMMAND = [sys.executable, "-m", "geyserdesigner.cli"]


def test_version_and_the_list_of_commands(geyser):
    assert geyser("--version") == (0, f"{geyserdesigner.__version__}\n", "")
    assert "simulate" in geyser().out
    assert "invalid choice" in geyser.refusal("simulat")


@pytest.mark.parametrize("words", [["--help"], ["simulate", "--help"]])
def test_help_loads_no_heavy_library(words):
    command = [sys.executable, "-X", "importtime", *COMMAND[1:], *words]
    ended = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in ended.stderr.splitlines()}
    assert "argparse" in loaded
    assert not loaded & {"pandas", "scipy", "numba", "pvlib", "PySide6"}


def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    ended = subprocess.run([*COMMAND, "--help"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_an_old_code_page_gets_the_nearest_letters(monkeypatch, encoding):
    out = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", out)
    assert main(["simulate", "--set", "name=Győr −5 家"]) == 0
    assert out.buffer.getvalue().startswith(b"Gyor -5 ? - Islamabad")


def test_a_name_cannot_steer_the_terminal_but_stays_whole_in_json(geyser):
    setting = ("--set", "name=\x1b[2J<b>100%</b>")
    assert geyser("simulate", *setting).out.startswith(" [2J<b>100%</b>")
    assert geyser.json("simulate", *setting)["name"] == "\x1b[2J<b>100%</b>"


def test_progress_shows_on_a_terminal_only(geyser, monkeypatch):
    assert geyser("simulate").err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    shown = geyser("simulate").err
    assert "first run takes longer" in shown
    assert shown.endswith(" \r")


def test_a_library_s_warning_never_reaches_the_user(geyser, monkeypatch, recwarn):
    def noisy(arguments):
        warnings.simplefilter("always")
        warnings.warn("overflow", RuntimeWarning, stacklevel=1)

    monkeypatch.setattr(climate, "run", noisy)
    assert geyser("climate", "a.epw") == (0, "", "")
    assert not recwarn


def test_ctrl_c_ends_without_a_traceback(geyser, monkeypatch):
    def interrupted(arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(climate, "run", interrupted)
    assert geyser("climate", "a.epw") == (130, "", "")
