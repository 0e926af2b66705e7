"""Which files of a workspace are sources."""

from pathlib import Path


def source_files(folder: Path) -> list[Path]:
    """A file whose name starts with _ is shared code."""
    return sorted(path for path in folder.glob("*.py") if path.name[0] not in "_.")
