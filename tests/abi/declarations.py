#!/usr/bin/env python3
"""Today's headers declare all that a release's did, with the same types and layouts: declarations.py OLD NEW

OLD and NEW are folders that hold kan/kan.h.
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

STRUCT = re.compile(r"typedef struct \w* ?\{([^{}]*)\} (Kan\w+);")
# Callers hold these by value, or Kan keeps pointers to theirs, so no size can be passed along.
FIXED = ["KanScope", "KanNativeClass"]


def compiler(include: Path, source: str, *options: str) -> str:
    glib = subprocess.check_output(["pkg-config", "--cflags", "glib-2.0"], text=True).split()
    command = ["cc", "-std=gnu17", f"-I{include}", *glib, *options, "-x", "c", "-"]
    done = subprocess.run(command, input=f"#include <kan/kan.h>\n{source}\n", stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"What the release declared does not fit the headers in {include}.")
    return done.stdout


def own_text(include: Path) -> str:
    """Kan's part of the preprocessed headers, on one line."""
    parts = re.split(r'^# \d+ "(.*)".*$', compiler(include, "", "-E"), flags=re.MULTILINE)
    own = [text for file, text in zip(parts[1::2], parts[2::2]) if file.startswith(f"{include}/kan/")]
    return " ".join(" ".join(own).split())


def members(text: str) -> dict[str, dict[str, str]]:
    """For each struct, the declaration of each member by its name."""
    structs: dict[str, dict[str, str]] = {}
    for body, struct in STRUCT.findall(text):
        structs[struct] = {}
        for declaration in body.split(";"):
            if name := re.search(r"\(\*(\w+)\)|(\w+)(?:\[\w+\])?$", declaration.strip()):
                if ":" not in declaration:
                    structs[struct][name[1] or name[2]] = declaration
    return structs


def numbers(include: Path, expressions: list[str]) -> dict[str, int]:
    prints = "".join(f'printf("%ld\\n", (long)({expression}));' for expression in expressions)
    with tempfile.TemporaryDirectory() as folder:
        compiler(include, f"int main(void) {{ {prints} }}", "-o", f"{folder}/print")
        return dict(zip(expressions, map(int, subprocess.check_output(f"{folder}/print").split())))


def restated(old: Path, text: str) -> Iterator[str]:
    """C that compiles only where each header, macro, function, type and member is as it was."""
    for header in sorted(old.glob("kan/*.h")):
        yield f"#include <kan/{header.name}>"
        for macro in re.findall(r"^#define (\w+)[ (]", header.read_text(encoding="utf-8"), re.MULTILINE):
            if not re.search(r"_\d*$", macro):
                yield f"#ifndef {macro}\n#error {macro} is gone\n#endif"
    exported = re.findall(r'visibility\("default"\)\)\) ([^;]*?\b(kan_\w+)\([^;]*;)', text)
    inline = re.findall(r"static inline ([^{;]*?\b(kan_\w+)\([^{;]*)\{", text)
    for prototype, name in exported + inline:
        yield f"typedef __typeof__({name}) *still_{name};\n{prototype.rstrip(';')};"
    yield from re.findall(r"typedef [^;{]*\(\*Kan\w+\)[^;]*;", text)
    for struct, declarations in members(text).items():
        for name, declaration in declarations.items():
            yield f"extern __typeof__((({struct} *)0)->{name}) {struct}_{name};"
            yield "extern " + re.sub(rf"\b{name}\b", f"{struct}_{name}", declaration, count=1) + ";"


def faults(old: Path, new: Path) -> Iterator[str]:
    text = own_text(old)
    compiler(new, "\n".join(restated(old, text)), "-fsyntax-only")

    before, after = members(text), members(own_text(new))
    fixed = re.findall(r"\bKAN_\w+", " ".join(re.findall(r"typedef enum \{[^}]*\}", text)))
    fixed += [f"offsetof({struct}, {name})" for struct in before for name in before[struct]]
    fixed += [f"sizeof({struct})" for struct in [*FIXED, "KanAny"]]
    added = {f"offsetof({struct}, {name})": f"sizeof({struct})"
             for struct in before for name in after[struct] if name not in before[struct]}
    was, now = numbers(old, [*fixed, *added.values()]), numbers(new, [*fixed, *added])
    yield from (f"{each} was {was[each]}, and is {now[each]}" for each in fixed if was[each] != now[each])
    for offset, size in added.items():
        if now[offset] < was[size]:
            yield f"{offset} lies in what was padding, where a compiled plugin may have left anything"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]), Path(sys.argv[2]))) or None if len(sys.argv) == 3 else __doc__)
