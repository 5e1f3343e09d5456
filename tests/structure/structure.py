#!/usr/bin/env python3
"""Checks the shape of the C sources, from the project's root: structure.py folders|types|state.

folders  Within a layer, a folder includes only itself and those before it in tests/structure/LAYER.order.
types    One type name means one struct, in all layers and plugins.
state    A file of a layer that has an order keeps its mutable globals in one variable.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

Sources = dict[Path, str]
Orders = dict[str, list[str]]

ROOTS = ["core", "logic", "cap", "categories"]
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)
COMMENT_OR_TEXT = re.compile(r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""", re.DOTALL)
STRUCT = re.compile(r"\b(typedef\s+)?(?:struct|union)\s+(\w+\s*)?\{")
STATIC = re.compile(r"^\s*static\s+([^;=()]*?)\s*(?:=|;)", re.MULTILINE)


def misplaced_includes(sources: Sources, orders: Orders) -> Iterator[str]:
    for path, text in sources.items():
        layer, folder = path.parts[0], "/".join(path.parts[1:-1])
        order = orders.get(layer)
        # The files at the top of a layer start it, and so may include all of it.
        if order is None or folder == "" or folder.startswith("include/"):
            continue
        if folder not in order:
            yield f"{path}: its folder is missing from {layer}.order"
            continue
        for included in map(Path, INCLUDE.findall(text)):
            target = "/".join(included.parts[1:-1])
            if included.parts[0] == layer and target not in ["", *order[: order.index(folder) + 1]]:
                yield f"{path} includes {included}, which does not come before it in {layer}.order"


def end_of_braces(code: str, start: int) -> int:
    """The position after the brace that closes the one before `start`."""
    depth = 1
    for brace in re.finditer("[{}]", code[start:]):
        depth += 1 if brace.group() == "{" else -1
        if depth == 0:
            return start + brace.end()
    return len(code)


def struct_names(text: str) -> set[str]:
    code = COMMENT_OR_TEXT.sub("", text)
    names = set()
    for struct in STRUCT.finditer(code):
        if struct.group(2):
            names.add(struct.group(2).strip())
        alias = re.match(r"\s*(\w+)\s*;", code[end_of_braces(code, struct.end()) :])
        if struct.group(1) and alias:
            names.add(alias.group(1))
    return names


def repeated_types(sources: Sources, _: Orders) -> Iterator[str]:
    homes: dict[str, list[str]] = defaultdict(list)
    for path, text in sources.items():
        for name in struct_names(text):
            homes[name].append(str(path))
    for name, paths in sorted(homes.items()):
        if len(paths) > 1:
            yield f"{name} names a different struct in each of {', '.join(paths)}"


def mutable_statics(text: str) -> list[str]:
    code = COMMENT_OR_TEXT.sub("", text)
    while struct := STRUCT.search(code):
        code = code[: struct.start()] + "Struct" + code[end_of_braces(code, struct.end()) :]
    # What follows the last star decides whether the variable itself is constant.
    declarations = [found for found in STATIC.findall(code) if not re.search(r"\bconst\b", found.split("*")[-1])]
    return [re.findall(r"\w+", part.split("[")[0])[-1] for found in declarations for part in found.split(",")]


def loose_state(sources: Sources, orders: Orders) -> Iterator[str]:
    for path, text in sources.items():
        if path.parts[0] in orders and len(names := mutable_statics(text)) > 1:
            yield f"{path}: gather {', '.join(names)} in one struct"


Check = Callable[[Sources, Orders], Iterator[str]]
# Each check comes with sources that it must object to.
CHECKS: dict[str, tuple[Check, Sources]] = {
    "folders": (misplaced_includes, {Path("a/low/x.c"): '#include "a/high/y.h"'}),
    "types": (repeated_types, {Path("a/x.c"): "typedef struct { int i; } T;", Path("b/y.h"): "struct T { };"}),
    "state": (loose_state, {Path("a/x.c"): "static const char *x;\nstatic struct { int i; } y = {0};"}),
}


def main(name: str) -> int:
    check, faulty = CHECKS[name]
    assert list(check(faulty, {"a": ["low", "high"]})), "the check misses a planted fault"
    paths = sorted(path for root in ROOTS for path in Path(root).rglob("*.[ch]"))
    assert {path.parts[0] for path in paths} == set(ROOTS), "run this from the project's root"
    orders = {
        path.stem: re.sub("#.*", "", path.read_text("utf-8")).split()
        for path in Path("tests/structure").glob("*.order")
    }
    faults = list(check({path: path.read_text("utf-8") for path in paths}, orders))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
