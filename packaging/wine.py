"""Build and try the Windows version on Linux. Needs the internet, and on Debian:

    apt-get install wine wine64 xvfb xauth nsis fonts-dejavu-core
    python3 packaging/wine.py                  build, install, try and uninstall
    python3 packaging/wine.py check            install, try and uninstall the last build
    python3 packaging/wine.py test [OPTIONS]   run pytest with the Windows wheels

It works on the last commit. What it builds is for trials: a release is built on Windows.
"""

import argparse
import os
import shutil
import sys
from pathlib import Path

import build
import project
from wine_prefix import Prefix, overrides, windows_path

_TOOLS = ("wine", "wineserver", "xvfb-run", "makensis", "git")
_SCREEN = "-screen 0 1366x768x24"
_ON_OWN_SCREEN = "GEYSER_ON_OWN_SCREEN"
# Wine has C++ run-times of its own, which would hide a build that lacks Microsoft's.
_NOT_WINES = ("msvcp140", "msvcp140_1", "msvcp140_2", "vcruntime140", "vcruntime140_1", "vcomp140")
# pdfplumber imports it, and later versions need bcryptprimitives.dll, which Wine 8 lacks.
_FOR_TESTS = ["cryptography==42.0.5"]


def freeze(prefix: Prefix, source: Path, work: Path, out: Path) -> None:
    project.say("Freezing")
    if prefix.python(*build.freezing(source, work), cwd=work):
        sys.exit("Freezing failed, as PyInstaller says above.")
    out.mkdir(parents=True, exist_ok=True)
    build.make_archive(source, work, out, "windows")
    build.make_installer(source, work, out)


def check(prefix: Prefix, source: Path, out: Path) -> int:
    stem = f"{project.FOLDER}-{project.version(source)}"
    paths = [out / f"{stem}-windows.zip", out / "trial", out / f"{stem}-setup.exe"]
    words = ["-c", "import prepare_wine, check_build; check_build.main()", *paths]
    scripts = [source / "packaging", source / "packaging" / "frozen"]
    return prefix.python(*words, cwd=source, path=scripts, WINEDLLOVERRIDES=overrides(*_NOT_WINES))


def test(prefix: Prefix, source: Path, options: list[str]) -> int:
    wanted = [*project.dependencies(source, "test"), *_FOR_TESTS]
    path = [prefix.install("for-tests", wanted), source, source / "packaging" / "frozen"]
    variables = {"WINEQT_QPA_PLATFORM": "offscreen"}
    if real_data := os.environ.get("GEYSER_REAL_DATA"):
        variables["GEYSER_REAL_DATA"] = windows_path(Path(real_data))
    words = ["-m", "pytest", "-p", "prepare_wine", *options]
    return prefix.python(*words, cwd=source, path=path, **variables)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("--work", type=Path, default=project.ROOT / "build" / "wine")
    parser.add_argument("--commit", default="HEAD")
    parser.add_argument("job", nargs="?", choices=["build", "check", "test"], default="build")
    parser.add_argument("options", nargs=argparse.REMAINDER, help="for pytest")
    arguments = parser.parse_args()
    if missing := [tool for tool in _TOOLS if not shutil.which(tool)]:
        sys.exit(f"Not installed: {', '.join(missing)}.\n\n{__doc__}")
    if _ON_OWN_SCREEN not in os.environ:
        os.environ[_ON_OWN_SCREEN] = "1"
        os.execvp("xvfb-run", ["xvfb-run", "-a", "-s", _SCREEN, sys.executable, *sys.argv])
    work = arguments.work.resolve()
    source, out = work / "source", work / "dist"
    project.export_commit(source, arguments.commit)
    prefix = Prefix(work)
    try:
        prefix.prepare(source)
        if arguments.job == "test":
            return test(prefix, source, arguments.options)
        if arguments.job == "build":
            freeze(prefix, source, work, out)
        return check(prefix, source, out)
    finally:
        prefix.stop()


if __name__ == "__main__":
    sys.exit(main())
