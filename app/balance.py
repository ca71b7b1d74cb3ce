"""Balancing jobs, solved with the knowledge base's thresholds."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import yaml

from ..casefile.balance_job import BalanceJob
from ..casefile.errors import InputError
from ..rotor.balance_result import BalanceResult
from ..rotor.balancing import balance, saved_coefficients
from .pipeline import knowledge

_HEADING = "# Influence coefficients. A trim job names this file in `coefficients`.\n"


def solve(job: BalanceJob, source: str = "balance job", packs: Iterable[Path] = ()) -> BalanceResult:
    """The corrections and limits of a job; `source` names it in messages."""
    kb = knowledge(packs)
    return balance(job, kb.thresholds, kb.tables["rotor_classes"], source)


def write_coefficients(job: BalanceJob, result: BalanceResult, path: Path) -> None:
    """Save a job's coefficients. The only file that they may replace is one of saved coefficients."""
    if not result.influence:
        raise InputError(path, "the job has no readings, so there are no coefficients to save", "Add its trial runs.")
    text = yaml.safe_dump(saved_coefficients(job, result), default_flow_style=None, sort_keys=False, allow_unicode=True)
    try:
        if path.is_file() and path.stat().st_size and not path.read_bytes().startswith(_HEADING.strip().encode()):
            raise InputError(path, "the file exists and holds something else than coefficients", "Choose another name.")
        path.write_text(_HEADING + text, encoding="utf-8")
    except OSError as error:
        raise InputError(path, f"the file cannot be written ({error.strerror})", "Choose another place.") from None
