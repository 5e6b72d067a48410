"""The built-in scenarios."""

from pathlib import Path

FOLDER = Path(__file__).with_name("builtin")
DEFAULT = "town"


def builtin_names() -> list[str]:
    """From the smallest to the largest, which is the order to teach them in."""
    return [path.stem for path in sorted(FOLDER.glob("*.toml"), key=lambda path: path.stat().st_size)]


def source_path(source: str | Path) -> Path:
    """The file behind a built-in name or a path. A built-in name wins; `./town` is the user's own file."""
    if isinstance(source, str) and source in builtin_names():
        return FOLDER / f"{source}.toml"
    return Path(source)
