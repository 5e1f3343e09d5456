#!/usr/bin/env python3
"""What a release offered, Kan still offers.

    offers.py check KAN LIST    fails if the program KAN lacks an entry of the list
    offers.py write KAN LIST    freezes what KAN offers as the list

The list's name is its topic: symbols.txt, names.txt, flags.txt, fields.txt or computed.txt. It has an entry on each
line, under a "# heading". withdrawn.tsv excuses the entries that gave wrong results.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

Entry = tuple[str, str]

CATEGORIES = [
    "CapCat",
    "CategoryOfRows( Integers )",
    "CategoryOfRows( Rationals )",
    "Divisibility",
    "FreydCategory( CategoryOfRows( Integers ) )",
    "FreydCategory( MatrixCategory( Rationals ) )",
    "FreydCategory( Opposite( FreydCategory( CategoryOfRows( Integers ) ) ) )",
    "GroupAsCategory( SymmetricGroup( 3 ) )",
    "MatrixCategory( GF( 5 ) )",
    "MatrixCategory( Rationals )",
    "Opposite( MatrixCategory( Rationals ) )",
    "Opposite( SkeletalFinSets )",
    "ProductCategory( [ SkeletalFinSets, Divisibility ] )",
    "SkeletalFinSets",
    "SubgroupCategory( SymmetricGroup( 3 ) )",
    "TerminalCategory( )",
    "WrapperCategory( MatrixCategory( Rationals ) )",
]
PACKAGES = ["CAP", "AdditiveClosuresForCAP", "FinSetsForCAP", "FreydCategoriesForCAP", "LinearAlgebraForCAP",
            "MatricesForHomalg", "MonoidalCategories"]
DECLARATION = {
    "name": "Mine",
    "description": "It has each key of a declaration.",
    "properties": ["IsAdditiveCategory"],
    "primitives": {"IdentityMorphism": 100, "PreCompose": 50, "HomomorphismStructureOnMorphisms": 100,
                   "InterpretMorphismAsMorphismFromDistinguishedObjectToHomomorphismStructure": 100,
                   "InterpretMorphismFromDistinguishedObjectToHomomorphismStructureAsMorphism": 100},
    "range_category": {"primitives": ["IdentityMorphism", "PreCompose", "Lift"], "range_category": "self"},
}
# Each is run among the files mine.json and empty.g. The help alone would not show that a flag still works.
CALLS = [
    "--version", "--help", "-h", "unknown", "new demo", "repl", "run -", "run missing.g", "run empty.g empty.g",
    "run -e 1 -e 2", "run --eval 1", "run -e 1/0", "run --profile empty.g", "run --trace empty.g",
    "run --load empty.g --load empty.g -e 1", "run --plugin missing.so -e 1",
    "report mine.json", "report mine.json PostCompose", "report mine.json -a", "report mine.json --all",
    *(f"report mine.json {flag} {form}" for flag in ("-f", "--format") for form in ("text", "json", "dot", "html")),
    *(f"plan mine.json PostCompose {flag} {form}" for flag in ("-f", "--format") for form in ("text", "json")),
    "check Divisibility --seed 7 --cases 2 --only PreCompose --all",
    *(f"list {topic}" for topic in ("operations", "properties", "categories", "prepare-functions")),
    "list operations -f text", "list operations --format markdown",
]


def output(*command: str | Path, given: str = "") -> str:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def symbols(kan: Path) -> Iterator[Entry]:
    beside = kan.with_name("libkan.so.0")
    library = beside if beside.exists() else kan.parent.parent / "lib" / beside.name
    for line in output("nm", "--dynamic", "--defined-only", library).splitlines():
        yield library.name, line.split()[-1]


def names(kan: Path) -> Iterator[Entry]:
    def printed(code: str) -> list[str]:
        return output(kan, "run", "-e", code).splitlines()

    # Reading every name loads every plugin, and these define more: HasX, SetX and AddX.
    read_all = "for n in NamesGVars( ) do IsBoundGlobal( n ); od;"
    each = 'for n in NamesGVars( ) do if {} then Print( n, "\\n" ); fi; od;'
    yield from (("known before a plugin is loaded", name) for name in printed(each.format("true")))
    for heading, test in ("functions", "IsFunction"), ("other values", "not IsFunction"):
        condition = f'n <> "n" and IsBoundGlobal( n ) and {test}( ValueGlobal( n ) )'
        yield from ((heading, name) for name in printed(read_all + each.format(condition)))
    for name in "AddWeakKernelObject", "AddBraiding", "HasDimension", "SetIsCyclic", "HasIsMonoidalCategory":
        if printed(f"IsBound( {name} )") == ["true"]:
            yield "load their plugin", name
    for package in PACKAGES:
        if printed(f'LoadPackage( "{package}" )') == ["true"]:
            yield "packages", package
    for topic in "operations", "properties", "categories", "prepare-functions":
        for line in output(kan, "list", topic, "--load", "/dev/stdin", given=read_all).splitlines():
            yield f"kan list {topic}", line.split()[0]


def flags(kan: Path) -> Iterator[Entry]:
    for command in re.findall(r"^  ([a-z]+)  ", output(kan, "--help"), re.MULTILINE):
        for line in output(kan, command, "--help").splitlines():
            if line.startswith("  -"):
                yield from ((f"kan {command} --help", flag) for flag in re.findall(r"-[-\w]+", line.split("  ")[1]))
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "mine.json").write_text(json.dumps(DECLARATION), encoding="utf-8")
        Path(folder, "empty.g").touch()
        for call in CALLS:
            done = subprocess.run([kan, *call.split()], cwd=folder, input=b"", capture_output=True, check=False)
            yield f"exit status {done.returncode}", call


def shapes(value: object, path: str) -> Iterator[str]:
    """The path and the type of each part of a JSON value. The name of an operation, as a key, is *."""
    yield f"{path or '.'} {type(value).__name__}"
    if isinstance(value, dict):
        for key, part in value.items():
            yield from shapes(part, f"{path}.{'*' if key[0].isupper() else key}")
    elif isinstance(value, list):
        for part in value:
            yield from shapes(part, f"{path}[]")
    elif path.endswith(".kind"):
        yield f"{path} = {value}"


def fields(kan: Path) -> Iterator[Entry]:
    for command, *arguments in (
        ["report", "-", "KernelObject"],
        ["report", "-", "--all"],
        ["report", "Divisibility"],
        ["report", "MatrixCategory( Rationals )", "--all"],
        ["plan", "-", "KernelObject"],
        ["plan", "-", "IsPreAbelianCategory"],
    ):
        answer = json.loads(output(kan, command, *arguments, "--format", "json", given=json.dumps(DECLARATION)))
        yield from ((f"kan {command}", shape) for shape in shapes(answer, ""))
    components = 'for n in RecNames( CheckLaws( Divisibility, 1, 1 ) ) do Print( n, "\\n" ); od;'
    yield from (("CheckLaws", name) for name in output(kan, "run", "-e", components).splitlines())


def computed(kan: Path) -> Iterator[Entry]:
    for category in CATEGORIES:
        report = json.loads(output(kan, "report", category, "--format", "json"))
        yield from ((category, name) for name in [*report["operations"], *report["properties"]])


def read_list(path: Path) -> Iterator[Entry]:
    heading = ""
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("# "):
            heading = line[2:]
        else:
            yield heading, line


def write_list(path: Path, entries: set[Entry]) -> None:
    with path.open("w", encoding="utf-8") as file:
        for heading, group in groupby(sorted(entries), lambda entry: entry[0]):
            print(f"# {heading}", *(name for _, name in group), sep="\n", file=file)


def withdrawn() -> Iterator[Entry]:
    for line in Path(__file__).with_name("withdrawn.tsv").read_text(encoding="utf-8").splitlines()[1:]:
        heading, name, _counterexample = line.split("\t")
        yield heading, name


def main() -> None:
    if len(sys.argv) != 4 or sys.argv[1] not in ("check", "write"):
        sys.exit(__doc__)
    kan, path = Path(sys.argv[2]).absolute(), Path(sys.argv[3])
    topics = {topic.__name__: topic for topic in (symbols, names, flags, fields, computed)}
    offered = set(topics[path.stem](kan))
    if sys.argv[1] == "write":
        write_list(path, offered)
        return
    promised = set(read_list(path))
    if not promised:
        sys.exit(f"{path} is empty")
    if lost := sorted(promised - offered - set(withdrawn())):
        sys.exit("\n".join([f"Gone, though {path} promises it:", *(f"{heading}\t{name}" for heading, name in lost)]))


if __name__ == "__main__":
    main()
