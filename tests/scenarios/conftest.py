import pytest

from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions


@pytest.fixture(scope="session")
def opened(tmp_path_factory):
    """Load text or bytes, from a file whose suffix tells nothing."""
    path = tmp_path_factory.mktemp("opened") / "data.dat"

    def opened(content, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load(path, ReadOptions(**options))

    return opened


@pytest.fixture(scope="session")
def refusal(opened):
    """The error that loading ends in. It always names the file first."""

    def refusal(content, **options):
        with pytest.raises(InputError, match=r"^.*data\.dat: ") as caught:
            opened(content, **options)
        return caught.value

    return refusal
