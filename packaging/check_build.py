"""Try a frozen build. Screenshots and reports are left in TRIAL, which is emptied first.

    python packaging/check_build.py ARCHIVE TRIAL [INSTALLER]

An installer is run for the current user, who must not have the program installed already.
"""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from unittest.mock import patch

import platformdirs
import project
from check_program import PATIENCE_S, expect, simulate_town, use_commands, window_with_results

_EXE = ".exe" if sys.platform == "win32" else ""
_LISTING = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\GeyserDesigner"
_TYPE = r"Software\Classes\.geyser"


def files_in(folder: Path) -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


def kept_loops() -> dict[Path, int]:
    files = files_in(platformdirs.user_cache_path(project.NAME, appauthor=False) / "compiled")
    return {path: time_ns for path, time_ns in files.items() if "run_periods" in path.name}


def registered(key: str, name: str = "") -> str | None:
    import winreg

    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except FileNotFoundError:
        return None


def silently(program: Path) -> int:
    return subprocess.call([program, "/S"], timeout=PATIENCE_S)


def check_installer(installer: Path, desk: Path) -> None:
    project.say("Installing")
    expect(registered(_LISTING, "DisplayName") is None, "the program is not installed yet")
    expect(silently(installer) == 0, "the installer runs")
    folder = Path(registered(_LISTING, "InstallLocation"))
    shortcut = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs")
    shortcut /= f"{project.NAME}.lnk"
    expect(folder.is_relative_to(os.environ["LOCALAPPDATA"]), "it is in the user's own folder")
    expect(registered(_LISTING, "DisplayVersion") == project.version(), "its version is listed")
    expect(shortcut.exists(), "it is in the Start menu")
    expect(loops := kept_loops(), "the installer has compiled the year's loop")

    geyser = folder / f"{project.COMMAND}.exe"
    simulate_town(geyser, desk)
    design = use_commands(geyser, desk)
    double_click = registered(rf"Software\Classes\{registered(_TYPE)}\shell\open\command")
    double_click = double_click.replace("%1", str(design))
    with window_with_results(double_click, desk.parent, desk.parent / "installed.png"):
        expect(kept_loops() == loops, "commands and window use that loop, from any folder")
        before = files_in(folder)
        refused = silently(installer) != 0 and files_in(folder) == before
        expect(refused, "an upgrade changes nothing while the program runs")

    project.say("Upgrading")
    own = platformdirs.user_data_path(project.NAME, appauthor=False) / "trial.toml"
    users = [own, folder / "saved here.geyser"]
    leftovers = [folder / project.CONTENTS / "old.dll", next(iter(loops)).with_name("old.nbc")]
    for path in users + leftovers:
        path.touch()
    expect(silently(installer) == 0, "the installer runs again")
    expect(not any(path.exists() for path in leftovers), "no old library or loop is left")
    simulate_town(geyser, desk)

    project.say("Uninstalling")
    silently(folder / "uninstall.exe")
    # It hands over to a copy of itself, and returns at once.
    deadline = time.monotonic() + PATIENCE_S
    while registered(_LISTING, "DisplayName") and time.monotonic() < deadline:
        time.sleep(0.5)
    expect(list(folder.iterdir()) == users[1:], "only the user's design is left in its folder")
    expect(own.exists() and design.exists(), "the user's catalogue and designs are kept")
    traces = shortcut.exists() or registered(_TYPE) or kept_loops()
    expect(not traces, "the Start menu entry, the association and the compiled loops are gone")
    for path in users:
        path.unlink()
    folder.rmdir()


def check_portable(archive: Path, desk: Path, *, every_command: bool) -> None:
    project.say("Trying the portable folder")
    shutil.unpack_archive(archive, desk)
    folder = desk / project.FOLDER
    geyser, window = (folder / f"{name}{_EXE}" for name in (project.COMMAND, project.WINDOW))
    unpacked = files_in(folder)
    with window_with_results([window], desk, desk.parent / "portable.png"):
        expect(loops := kept_loops(), "the year's loop is kept")
    share = simulate_town(geyser, desk)
    if every_command:
        use_commands(geyser, desk)
    with window_with_results([window], desk.parent, desk.parent / "portable.png"):
        expect(kept_loops() == loops, "later starts use that loop, from any folder")
    expect(files_in(folder) == unpacked, "nothing is written in the program's folder")

    name = f"trial-{time.time_ns()}"
    (folder / project.CONTENTS / "build-name.txt").write_text(name)
    # Cheap laptops have no AVX, and there the loop calls library functions that a build may lack.
    with patch.dict(os.environ, NUMBA_CPU_NAME="generic"):
        expect(abs(simulate_town(geyser, desk) - share) < 1e-3, "the plainest processor agrees")
    own = [path for path in kept_loops() if name in path.parts]
    expect(own, "another build compiles a loop of its own")
    shutil.rmtree(own[0].parents[1])
    shutil.rmtree(folder)


def main() -> None:
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    archive, trial, *installer = (Path(word).resolve() for word in sys.argv[1:])
    desk = trial / "Quotes لاہور 设计"
    if trial.exists() and not desk.exists():
        sys.exit(f"{trial} is not from an earlier trial. Name a new folder.")
    shutil.rmtree(trial, ignore_errors=True)
    desk.mkdir(parents=True)
    # On Linux this keeps the trial out of the user's own settings.
    for kind in ("CACHE", "CONFIG", "DATA", "STATE"):
        os.environ[f"XDG_{kind}_HOME"] = str(trial / "home" / kind)
    if installer:
        check_installer(installer[0], desk)
    check_portable(archive, desk, every_command=not installer)
    project.say("All is well")


if __name__ == "__main__":
    main()
