#!/usr/bin/env python3
"""The runner of the manual's examples must notice a wrong one."""

import tempfile
import unittest
from pathlib import Path

from examples import check_page


def verdicts(*blocks: tuple[str, str]) -> list[bool]:
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder) / "page.md"
        page.write_text("".join(f"Text.\n\n```{opening}\n{text}\n```\n" for opening, text in blocks))
        return [outcome is None for outcome in check_page(Path("kan").resolve(), page)]


class Examples(unittest.TestCase):
    def test_scripts_share_variables_and_must_print_what_is_shown(self) -> None:
        show = ("gap", "Print( x );")
        found = verdicts(("gap", "x := 6;"), show, ("output", "6"), show, ("output", "7"), show)
        self.assertEqual(found, [True, True, False, False])

    def test_errors_must_happen_where_shown_and_nowhere_else(self) -> None:
        fails = ("gap", 'Error( "no way" );')
        found = verdicts(fails, ("error", "no way"), fails, ("error", "other"), fails, ("gap", ""), ("error", ""))
        self.assertEqual(found, [True, False, False, False])

    def test_commands_see_files_and_earlier_commands(self) -> None:
        found = verdicts(
            ("text file=a/b", "1\n2"),
            ("text append=a/b", "3 4"),
            ("console", "$ cd a\n$ export NAME=b"),
            ("console", "$ cat $NAME\n...\n3 ..."),
            ("console", "$ cat $NAME\n1\n2"),
            ("console", "$ false"),
        )
        self.assertEqual(found, [True, True, False, False])


if __name__ == "__main__":
    unittest.main()
