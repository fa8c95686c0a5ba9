"""Downloads that are kept for later runs. A digest names each file, so that the cache holds no credential."""

import atexit
import contextlib
import hashlib
import shutil
import tempfile
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

from ...errors import InputError
from ...settings.weather import OnlineSettings


def kept_reply(address: str, settings: OnlineSettings) -> bytes | None:
    """The reply that the address gave, if that is still fresh."""
    path = _downloads() / _digest(address)
    with contextlib.suppress(OSError):
        return path.read_bytes() if _is_fresh(path, settings) else None
    return None


def keep_reply(address: str, content: bytes, settings: OnlineSettings) -> None:
    """A full disk or a read-only cache costs only a later download."""
    if settings.cache_days <= 0:
        return
    with contextlib.suppress(OSError):
        folder = _folder(settings)
        for old in folder.iterdir():
            if old.is_file() and _age_days(old) > max(settings.cache_days, 30):
                old.unlink()
        _write_whole(folder / _digest(address), lambda path: path.write_bytes(content))


def kept_file(key: str, settings: OnlineSettings, write: Callable[[Path], object]) -> str:
    """The path of a GeoTIFF that `write` makes, unless the cache has a fresh one."""
    try:
        path = _folder(settings) / f"{_digest(key)}.tif"
        if not _is_fresh(path, settings):
            _write_whole(path, write)
    except OSError as error:
        raise InputError(f"A downloaded raster cannot be saved: {error}. Free some disk space.") from None
    return str(path)


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def _age_days(path: Path) -> float:
    return (time.time() - path.stat().st_mtime) / 86_400


def _is_fresh(path: Path, settings: OnlineSettings) -> bool:
    return path.exists() and 0 <= _age_days(path) < settings.cache_days


def _write_whole(path: Path, write: Callable[[Path], object]) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        write(Path(folder, path.name))
        Path(folder, path.name).replace(path)


def _downloads() -> Path:
    return user_cache_path("sunspread", appauthor=False) / "downloads"


def _folder(settings: OnlineSettings) -> Path:
    if settings.cache_days <= 0:
        return _folder_until_exit()
    folder = _downloads()
    folder.mkdir(parents=True, exist_ok=True)
    return folder


@cache
def _folder_until_exit() -> Path:
    folder = tempfile.mkdtemp(prefix="sunspread-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)
