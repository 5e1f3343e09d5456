#!/usr/bin/env python3
"""Print the man page, made from the program's own help so that the two agree: man_page.py KAN"""

import re
import subprocess
import sys

CLOSING = r""".SH EXIT STATUS
.TP
0
Done.
.TP
1
The script failed, or a law is broken.
.TP
2
The call or an input file is wrong.
.SH ENVIRONMENT
.TP
.B KAN_PLUGIN_PATH
Folders, separated by colons, whose plugins load when one of their names is used.
They come before the shipped plugins.
.TP
.B NO_COLOR
Turns colour off.
.SH SEE ALSO
The manual is in
.I share/doc/kan
under the prefix that Kan is installed in."""


def ask(*arguments: str) -> list[str]:
    """The paragraphs that kan prints."""
    done = subprocess.run([sys.argv[1], *arguments], check=True, capture_output=True, encoding="utf-8")
    return done.stdout.strip().split("\n\n")


def roff(text: str) -> str:
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq").replace("^", r"\(ha")
    return re.sub(r"^\.", r"\\&.", escaped, flags=re.MULTILINE)


def rows(paragraph: str) -> list[list[str]]:
    return [re.split(r"  +", line.strip(), maxsplit=1) for line in paragraph.splitlines()[1:]]


def print_options(options: list[list[str]]) -> None:
    for form, meaning in options:
        print(f".TP\n.B {roff(form)}\n{roff(meaning)}")


def print_paragraph(paragraph: str) -> None:
    laid_out = "\n " in paragraph or paragraph.startswith(" ")
    print(f".PP\n.nf\n{roff(paragraph)}\n.fi" if laid_out else f".PP\n{roff(paragraph)}")


def print_command(name: str, common_options: list[list[str]]) -> None:
    usage, summary, options, *details = ask(name, "--help")
    print(f".SS {roff(usage.removeprefix('Usage: '))}\n{roff(summary)}")
    print_options([option for option in rows(options) if option not in common_options])
    for paragraph in details:
        print_paragraph(paragraph)


def main() -> None:
    usage, description, commands, options, *_ = ask("--help")
    print(f'.TH KAN 1 "" "Kan {ask("--version")[0].split()[1]}" "User Commands"')
    print(".SH NAME\nkan \\- compute in categories")
    print(f".SH SYNOPSIS\n{roff(usage.removeprefix('Usage: '))}\n.SH DESCRIPTION\n{roff(description)}")
    print(".SH OPTIONS")
    print_options(rows(options))
    print(".SH COMMANDS")
    for name, _summary in rows(commands):
        print_command(name, rows(options))
    print(CLOSING)


if __name__ == "__main__":
    main()
