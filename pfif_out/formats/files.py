"""Output that appears whole or not at all."""

import gzip
import io
import os
import secrets
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, BinaryIO, cast

from pfif_out.model.errors import HarvestError
from pfif_out.model.text import printable

PARTIAL = ".partial"

# Where output goes. None is standard output.
Target = Path | IO[Any] | None


def path_or_file(given: object, method: str) -> Path | IO[Any]:
    """Checks a caller's argument: a path, or a file object that has the method."""
    if isinstance(given, str | os.PathLike):
        return Path(os.fsdecode(given))
    if not callable(getattr(given, method, None)):
        raise HarvestError(f"Give a path, or a file that is open to {method}, and not {type(given).__name__}.")
    is_able = getattr(given, "readable" if method == "read" else "writable", lambda: True)
    if getattr(given, "closed", False) or not is_able():
        raise HarvestError(f"The file is not open to {method}.")
    return cast(IO[Any], given)


def _copy_into(file: IO[Any], written: IO[bytes]) -> None:
    if not isinstance(file, io.TextIOBase):
        shutil.copyfileobj(written, file)
    elif hasattr(file, "buffer"):
        # The document says that it is UTF-8, whatever encoding the file was opened in.
        file.flush()
        shutil.copyfileobj(written, file.buffer)
    else:
        file.writelines(line.decode() for line in written)


def _show(source: BinaryIO, terminal: BinaryIO) -> None:
    """A clone's text is kept as it came, and may hold characters that a terminal would obey."""
    for line in source:
        terminal.write(printable(line.decode(errors="replace").replace("\r\n", "\n")).encode())


@contextmanager
def whole_file(path: Target, *, durable: bool = True) -> Iterator[BinaryIO]:
    """A file that takes the place of `path`, or goes to standard output, once the block ends without an error.

    A name that ends in `.gz` is gzipped. `durable` waits for the disk; leave it off only for what can be made again.
    """
    if path is not None and not isinstance(path, Path):
        with tempfile.TemporaryFile() as spool:
            yield spool
            spool.seek(0)
            _copy_into(path, spool)
        return
    if path is None or (path.exists() and not path.is_file() and not path.is_dir()):
        with tempfile.TemporaryFile() as spool:
            yield spool
            spool.seek(0)
            with path.open("wb") if path else open(sys.stdout.fileno(), "wb", closefd=False) as stream:
                if stream.isatty():
                    _show(spool, stream)
                else:
                    shutil.copyfileobj(spool, stream)
        return
    target = path.resolve() if path.is_symlink() else path
    partial = target.with_name(f".{target.name}.{secrets.token_hex(4)}{PARTIAL}")
    try:
        with partial.open("wb") as file:
            if target.suffix == ".gz":
                with gzip.GzipFile(filename="", fileobj=file, mode="wb", compresslevel=6) as packed:
                    yield cast(BinaryIO, packed)
            else:
                yield file
            if durable:
                file.flush()
                os.fsync(file.fileno())
        if target.is_file():
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        raise HarvestError(f"{path} could not be written: {error.strerror}.") from error
    finally:
        partial.unlink(missing_ok=True)
