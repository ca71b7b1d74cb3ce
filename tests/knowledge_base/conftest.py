import textwrap

import pytest


@pytest.fixture
def pack(tmp_path):
    """Writes a rule file, after `format: 1`, and returns its pack."""

    def pack(text, name="pack/rules.yaml"):
        file = tmp_path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text("format: 1\n" + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return file.parent

    return pack
