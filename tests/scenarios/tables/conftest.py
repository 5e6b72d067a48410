import pytest


@pytest.fixture
def saved(tmp_path):
    """Write a second file, and give its path."""

    def saved(content, name="m.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return str(tmp_path / name)

    return saved
