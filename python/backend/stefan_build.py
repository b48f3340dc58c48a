"""The package's build backend (PEP 517 and 660): Maven makes the jars, and this packs them.

It uses the standard library alone, so that pip's isolated build has nothing to download.
"""

from __future__ import annotations

import base64
import hashlib
import io
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Dict

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

Files = Dict[str, bytes]

PROJECT = Path(__file__).resolve().parent.parent
CHECKOUT = PROJECT.parent
PACKAGE = PROJECT / "src" / "stefan"
IS_SDIST = (PROJECT / "PKG-INFO").exists()
VERSION = re.findall(r'__version__ = "(.*)"', (PACKAGE / "__init__.py").read_text("utf-8"))[0]
STEM = f"stefan-{VERSION}"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None,
) -> str:
    return _wheel(Path(wheel_directory), _under("stefan/", _package()))


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None,
) -> str:
    engine = _engine()
    shutil.rmtree(PACKAGE / "engine", ignore_errors=True)
    for name, content in engine.items():
        file = PACKAGE / "engine" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
    return _wheel(Path(wheel_directory), {"stefan.pth": f"{PACKAGE.parent}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The archive holds the jars, since their sources are outside this folder."""
    files = {**_under("src/stefan/", _package()), **_licences(), "PKG-INFO": _metadata()}
    for name in ("pyproject.toml", "backend/stefan_build.py"):
        files[name] = (PROJECT / name).read_bytes()
    with tarfile.open(Path(sdist_directory, f"{STEM}.tar.gz"), "w:gz") as archive:
        for name, content in _under(f"{STEM}/", files).items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{STEM}.tar.gz"


def _package() -> Files:
    sources = [*sorted(PACKAGE.glob("*.py")), PACKAGE / "py.typed"]
    return {**{file.name: file.read_bytes() for file in sources}, **_under("engine/", _engine())}


def _engine() -> Files:
    if IS_SDIST:
        return _read(PACKAGE / "engine")
    if not (CHECKOUT / "bridge" / "pom.xml").exists():
        sys.exit("stefan: build the package inside a whole checkout, with pip 21.3 or later")
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("stefan: building the package needs Maven, and mvn is not on the PATH")
    with tempfile.TemporaryDirectory() as scratch:
        engine = Path(scratch, "engine")
        # In a build folder of its own, so that it never mixes with the launcher or `mvn verify`.
        command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-Dbuild.folder=target/wheel",
                   f"-Dwheel.engine={engine}", "-pl", "bridge", "-am", "package"]
        if subprocess.run(command, cwd=CHECKOUT).returncode:
            sys.exit("stefan: Maven could not build the engine; it needs JDK 17 or later")
        if not (engine / "lib" / f"bridge-{VERSION}.jar").exists():
            sys.exit(f"stefan: __version__ is {VERSION}, which is not the version in pom.xml")
        shutil.copy(CHECKOUT / "config" / "jvm.options", engine)
        return _read(engine)


def _read(folder: Path) -> Files:
    return {file.relative_to(folder).as_posix(): file.read_bytes()
            for file in sorted(folder.rglob("*")) if file.is_file()}


def _under(folder: str, files: Files) -> Files:
    return {folder + name: content for name, content in files.items()}


def _licences() -> Files:
    return {"LICENSE": ((PROJECT if IS_SDIST else CHECKOUT) / "LICENSE").read_bytes(),
            "NOTICE": (PROJECT / "NOTICE").read_bytes()}


def _metadata() -> bytes:
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = ["Metadata-Version: 2.2", f"Name: {project['name']}", f"Version: {VERSION}",
             f"Summary: {project['description']}", f"License: {project['license']['text']}",
             f"Requires-Python: {project['requires-python']}"]
    lines += [f"Requires-Dist: {needed}" for needed in project["dependencies"]]
    for extra, packages in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {needed}; extra == "{extra}"' for needed in packages]
    return "".join(line + "\n" for line in lines).encode()


def _wheel(folder: Path, content: Files) -> str:
    wheel = b"Wheel-Version: 1.0\nGenerator: stefan\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    about = f"{STEM}.dist-info/"
    files = {**content, **_under(about, {**_licences(), "METADATA": _metadata(), "WHEEL": wheel})}
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{about}RECORD"] = "".join([*record, f"{about}RECORD,,\n"]).encode()
    target = folder / f"{STEM}-py3-none-any.whl"
    with zipfile.ZipFile(target, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # With a fixed date, so equal sources give equal wheels.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return target.name


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
