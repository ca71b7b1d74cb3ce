"""Finds and reads the files of a rule pack, without leaving its folder."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

from pydantic import ValidationError

from ..casefile import validation
from ..casefile.errors import InputError
from ..casefile.files import check_file, unreadable
from ..casefile.yamlio import Document, read_document
from .limits import MAX_ENTRIES, MAX_FILES, MAX_PACK_BYTES, MAX_PACK_VALUES
from .problems import Place, Problem
from .schema import FORMAT, RuleFile

BUILT_IN = Path(__file__).parent / "data"
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Source:
    """A rule file that has the right shape."""

    document: Document
    content: RuleFile

    def place(self, *path: str | int) -> Place:
        """Where the entry at that path stands."""
        return _place(self.document, path)


def _place(document: Document, path: validation.KeyPath) -> Place:
    return Place(document.source, document.line(path) or 0)


@lru_cache(maxsize=1)
def read_built_in() -> tuple[list[Source], list[Problem]]:
    """The files that come with shaftwise. Installers may make them links."""
    return _read(sorted(BUILT_IN.rglob("*.yaml")), trusted=True)


def is_built_in(place: Place) -> bool:
    """Whether a place lies in a file that comes with shaftwise."""
    return Path(place.file).is_relative_to(BUILT_IN)


def read_pack(pack: Path) -> tuple[list[Source], list[Problem]]:
    """The files of a pack, which is a folder or one file, and what is wrong with their shape."""
    try:
        if not pack.exists():
            raise InputError(pack, "there is no such rule pack", "Name a folder of YAML files; `rules new` makes one.")
        files = sorted(_rule_files(pack)) if pack.is_dir() else [pack]
    except OSError as error:
        raise unreadable(pack, error) from None
    if not files:
        raise InputError(pack, "the folder holds no .yaml file", "Name a rule pack; `rules new` makes one.")
    if len(files) > MAX_FILES or sum(check_file(file, MAX_PACK_BYTES) for file in files) > MAX_PACK_BYTES:
        cause = f"a pack may have at most {MAX_FILES} files and {MAX_PACK_BYTES >> 20} MiB"
        raise InputError(pack, cause, "Keep only rule files in its folder.")
    return _read(files)


def _rule_files(pack: Path) -> Iterator[Path]:
    folders, left = [pack], MAX_ENTRIES
    while folders:
        entries = list(islice(folders.pop().iterdir(), left + 1))
        left -= len(entries)
        if left < 0:
            raise InputError(pack, f"the folder has more than {MAX_ENTRIES:,} entries", "Name the pack's own folder.")
        for entry in entries:
            wanted = entry.suffix.lower() in _SUFFIXES
            if entry.name.startswith(".") or not (wanted or entry.is_dir()):
                continue
            if entry.is_symlink():
                raise InputError(entry, "a rule pack may not hold symbolic links", "Copy the file into the pack.")
            if entry.is_dir():
                folders.append(entry)
            else:
                yield entry


def _read(files: list[Path], *, trusted: bool = False) -> tuple[list[Source], list[Problem]]:
    sources, problems = [], []
    size = 0
    for file in files:
        try:
            document = read_document(file, text_keys=("id",))
            if isinstance(document.data, list):
                raise document.error((), "this is a bare list", f"Put `format: {FORMAT}` and `rules:` above the rules.")
            document.check_format(FORMAT)
        except InputError as error:
            problems.append(Problem.of(error))
            continue
        size += 0 if trusted else _size(document.data, MAX_PACK_VALUES - size)
        if size > MAX_PACK_VALUES:
            cause = f"with aliases written out, the pack is larger than {MAX_PACK_VALUES:,} values"
            return [], [Problem(Place(str(file)), cause, "Remove some rules or rows.")]
        try:
            sources.append(Source(document, RuleFile.model_validate(document.data)))
        except ValidationError as error:
            problems += [
                Problem(_place(document, each.path), f"{validation.field_name(each.path)}: {each.cause}", each.remedy)
                for each in validation.problems(error, RuleFile, document.data)
            ]
    return sources, problems


def _size(data: object, limit: int) -> int:
    """The values in the data, counted no further than the limit. A long text counts as one for each ten letters."""
    size, ahead = 0, [data]
    while ahead and size <= limit:
        value = ahead.pop()
        size += 1 + len(value) // 10 if isinstance(value, str) else 1
        if isinstance(value, dict):
            ahead += [*value, *value.values()]
        elif isinstance(value, list):
            ahead += value
    return size
