import pytest


@pytest.fixture
def example(root):
    """The files of an example case as the parts of an upload."""

    def example(name):
        return [("files", (path.name, path.read_bytes())) for path in sorted((root / "cases" / name).iterdir())]

    return example
