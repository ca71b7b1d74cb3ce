"""A script that hands over the cells of an xls or ods workbook.

Their sizes cannot be told beforehand, and the library aborts its process when memory runs out.
"""

import contextlib
import pickle
import sys
from pathlib import Path


def main(path: str, most_bytes: int, most_cells: int) -> None:
    """Write each sheet's rows, by its name, to standard output; or exit with a status other than 0."""
    from python_calamine import CalamineWorkbook

    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with contextlib.suppress(ValueError, OSError):  # a lower cap is in force, or the system has none
            resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
    sheets = {}
    with Path(path).open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            row, column = sheet.end or (0, 0)
            if (most_cells := most_cells - (row + 1) * (column + 1)) < 0:
                sys.exit(1)
            sheets[name] = sheet.to_python(skip_empty_area=False)
    pickle.dump(sheets, sys.stdout.buffer)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
