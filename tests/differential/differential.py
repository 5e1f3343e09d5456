#!/usr/bin/env python3
"""Calls each script name that GAP also has in both programs, on seeded arguments. Kan must agree or refuse.

data/calls.txt says which arguments suit a name, and data/excused.txt what is left out, and why.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

sys.path.insert(0, str(Path(__file__).parent))
from arguments import KINDS

DATA = Path(__file__).parent / "data"
ANY_FORMS = [["any"], ["any"], ["any", "any"], ["any", "any", "any"]]
LOST = "crashed or hung"


class Call(NamedTuple):
    function: str
    arguments: list[str]
    twice: bool  # the first argument is the second too

    def __str__(self) -> str:
        return f"{self.function}( {', '.join(self.arguments)} ){' with one list twice' if self.twice else ''}"

    def statement(self, number: int) -> str:
        arguments = f"[ {', '.join(self.arguments)} ]"
        if self.twice:
            arguments += f"{{{[1, 1, *range(3, len(self.arguments) + 1)]}}}"
        return f"Case( {number}, {{ }} -> {arguments}, {self.function} );\n"


def lines_of(name: str) -> list[str]:
    lines = (DATA / name).read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def forms_by_function() -> dict[str, list[list[str]]]:
    forms: dict[str, list[list[str]]] = {}
    for line in lines_of("calls.txt"):
        functions, _, kinds = line.partition(" : ")
        for function in functions.split():
            forms.setdefault(function, []).extend(form.split() for form in kinds.split("|"))
    return forms


def generate(function: str, forms: list[list[str]], count: int, seed: int) -> Iterator[Call]:
    random = Random(f"{seed} {function}")
    for kinds in forms:
        for _ in range(count):
            arguments = [KINDS[kind](random) for kind in kinds]
            twice = len(kinds) > 1 and kinds[0] == kinds[1] and random.randrange(6) == 0
            yield Call(function, arguments[:1] * 2 + arguments[2:] if twice else arguments, twice)


class Program(NamedTuple):
    command: list[str]
    prelude: str
    seconds: float

    def run(self, code: str) -> str:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "cases.g").write_text(f"{self.prelude}{code}\nQUIT;\n", "utf-8")
            with subprocess.Popen(
                [*self.command, "cases.g"],
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
            ) as process:
                try:
                    return process.communicate(timeout=self.seconds)[0].decode("latin-1")
                except subprocess.TimeoutExpired:
                    process.kill()
                    return process.communicate()[0].decode("latin-1")

    def outcomes(self, calls: list[Call]) -> list[str]:
        """Starts again after a call that ends the program."""
        found: list[str] = []
        while len(found) < len(calls):
            cases = "".join(calls[number].statement(number) for number in range(len(found), len(calls)))
            output = self.run((DATA / "driver.g").read_text("utf-8") + cases)
            for number, outcome in re.findall(r"^@(\d+) (.*)\n", output, re.MULTILINE):
                assert int(number) == len(found), f"no outcome for {calls[len(found)]}"
                found.append(outcome)
            assert found, f"{self.command[0]} cannot run the driver"
            if len(found) < len(calls):
                found.append(LOST)
        return found


def kan_names(kan: Program) -> list[str]:
    names = kan.run('for name in NamesGVars( ) do Print( name, "\\n" ); od;').split()
    return [re.sub(r"(\W|^(?=in$|mod$))", r"\\\1", name) for name in names]


def all_calls(kan: Program, gap: Program, options: argparse.Namespace) -> list[Call]:
    tests = (f'if IsBound( {name} ) and IsFunction( {name} ) then Print( """{name}""", "\\n" ); fi;' for name in kan_names(kan))
    shared = gap.run("\n".join(tests)).split()
    assert "Concatenation" in shared, "the names of the two programs could not be read"
    forms = forms_by_function()
    calls: list[Call] = []
    for function in sorted({*shared, *forms}):
        if re.search(options.only, function):
            calls += generate(function, forms.get(function, []), options.count, options.seed)
            calls += generate(function, ANY_FORMS, max(1, options.count // 8), options.seed)
    excused = re.compile("|".join(f"(?:{line})" for line in lines_of("excused.txt")))
    return [call for call in calls if not excused.match(str(call))]


def fault(ours: str, theirs: str) -> bool:
    if ours.startswith("refused"):
        return "NULL" in ours
    return ours == LOST or (ours != theirs and theirs not in ("refused", LOST))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kan", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=8, help="calls for each form of a function")
    parser.add_argument("--only", default="", help="a pattern for the functions to call")
    parser.add_argument("--seconds", type=float, default=100, help="after this long, a program counts as hung")
    parser.add_argument("--refusals", action="store_true", help="also list what only one program answers")
    options = parser.parse_args()
    if shutil.which("gap") is None:
        print("Skipped: GAP is not installed.")
        return 0
    kan = Program([str(options.kan.absolute()), "run"], "", options.seconds)
    quiet = 'SetPrintFormattingStatus( "*stdout*", false );\n'
    gap = Program(["gap", "-q", "-A", "-T", "-r", "-K", "1g"], quiet, options.seconds)
    calls = all_calls(kan, gap, options)
    agreed = faults = 0
    for call, ours, theirs in zip(calls, kan.outcomes(calls), gap.outcomes(calls)):
        agreed += ours == theirs
        faults += fault(ours, theirs)
        if fault(ours, theirs) or (options.refusals and ours.startswith("refused") != (theirs == "refused")):
            print(f"{'FAULT' if fault(ours, theirs) else 'note'} {call}\n  Kan: {ours}\n  GAP: {theirs}")
    print(f"{len(calls)} calls of {len({call.function for call in calls})} functions: {agreed} agree, {faults} faults")
    # Refusing everything must not pass.
    return 1 if faults or agreed * 4 < len(calls) else 0


if __name__ == "__main__":
    sys.exit(main())
