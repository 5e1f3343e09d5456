#!/usr/bin/env python3
"""Turns the table of operations into C: generate_operations.py HEADER IDS SOURCE ORDER THEORY...

HEADER gets the typed functions, IDS a constant for each operation, SOURCE the records and the functions'
bodies. Of a signature, only what decides a C type is read here; cap/table/signature.c reads the rest.
"""
import json
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

OPTIONS = {"dual", "given", "functorial", "requires", "cheap", "random", "raw", "implies", "needs"}
NOTICE = "/* Generated from the table of operations. Do not edit. */"


@dataclass
class Entry:
    name: str
    signature: str  # empty for a property
    topic: str
    description: str = ""
    options: dict[str, str] = field(default_factory=dict)


@dataclass
class Function:
    name: str
    comment: str
    parameters: list[tuple[str, str]]  # C type and name
    result: str

    @property
    def words(self) -> str:
        return re.sub(r"(?<=[a-z])(?=[A-Z])", "_", self.name).lower()

    @property
    def constant(self) -> str:
        return "KAN_OP_" + self.words.upper()

    def declarator(self, name: str) -> str:
        parameters = ["KanCategory *cat"] + [join(kind, parameter) for kind, parameter in self.parameters]
        return f"{join(self.result, name)}({', '.join(parameters)})"


def join(c_type: str, name: str) -> str:
    return c_type + name if c_type.endswith("*") else f"{c_type} {name}"


@dataclass
class Section:
    path: Path
    kind: str
    condition: str | None
    text: str


def read_sections(order: Path, paths: list[str]) -> dict[str, list[Section]]:
    ranks = {kind: names.split() for kind, names in re.findall(r"^(\w+)\n((?: .*\n)+)", order.read_text(), re.M)}
    sections: dict[str, list[Section]] = {kind: [] for kind in ranks}
    for path in map(Path, sorted(paths)):
        for number, line in enumerate(path.read_text().splitlines(), 1):
            heading = re.fullmatch(r"\[(\w+)(?: if (\w+))?\]", line)
            if heading:
                current = Section(path, heading[1], heading[2], "\n" * number)
                sections[current.kind].append(current)
            elif any(section.path == path for kind in sections.values() for section in kind):
                current.text += line + "\n"
    for kind, names in ranks.items():
        sections[kind].sort(key=lambda section: [*names, section.path.stem].index(section.path.stem))
    return sections


def read_entries(section: Section) -> list[Entry]:
    path = section.path
    entries: list[Entry] = []
    topic = ""
    for number, line in enumerate(section.text.splitlines(), 1):
        word, _, rest = line.strip().partition(" ")
        if not word or word.startswith("#"):
            continue
        if word == "topic":
            topic = rest
        elif word == "property":
            entries.append(Entry(rest, "", topic))
        elif not line.startswith(" "):
            entries.append(Entry(line[: line.index("(")], line[line.index("(") :], topic))
        elif not entries[-1].description:
            entries[-1].description = line.strip()
        elif word in OPTIONS:
            entries[-1].options[word] = f"{entries[-1].options.get(word, '')} {rest}".strip()
        else:
            sys.exit(f"{path}:{number}: unknown option {word}")
    return entries


def split_outside_brackets(text: str, separator: str) -> list[str]:
    parts = [""]
    depth = 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        if character == separator and depth == 0:
            parts.append("")
        else:
            parts[-1] += character
    return [part.strip() for part in parts if part.strip()]


def c_type_of(sort: str) -> str:
    word = sort.removeprefix("hom ").split()[0]
    if word in ("[", "list", "path", "backward"):
        return "KanList *"
    named = {"object": "KanObject *", "twocell": "KanTwoCell *", "bool": "KanTruth", "integer": "int64_t", "position": "int64_t"}
    if word in named:
        return named[word]
    return "KanMorphism *" if word == "morphism" or "->" in sort else "KanValue *"


def functions_of(entry: Entry) -> list[Function]:
    """The operation's own function, and that of its WithGiven partner."""
    arguments, result = split_outside_brackets(entry.signature, ":")
    pairs = [split_outside_brackets(text, ":") for text in split_outside_brackets(arguments[1:-1], ",")]
    parameters = [(c_type_of(sort), name) for name, sort in pairs]
    comment = entry.description
    if result.endswith("or fail"):
        comment += " fail is (KanMorphism *)kan_fail()."
    functions = [Function(entry.name, f"{entry.signature}\n * {comment}", parameters, c_type_of(result))]
    if "given" in entry.options:
        first, second = ("KanObject *", "P"), ("KanObject *", "Pp")
        both = all("(" in end for end in result.split("->"))
        given = [first, *parameters, second] if both else [*parameters, first]
        comment = f"{entry.name} where " + ("source P and range Pp are" if both else "the universal object P is") + " known."
        functions.append(Function(entry.options["given"], comment, given, c_type_of(result)))
    return functions


def adder(function: Function) -> str:
    return f"bool kan_add_{function.words}_with(KanCategory *cat, {function.declarator('(*function)')}, const KanAddOptions *options)"


def header(functions: list[Function]) -> list[str]:
    lines = [
        NOTICE,
        "/* For each operation: a function that computes it, and two that add a primitive of the same type to a",
        " * category, with or without options. Ownership and failure are as <kan/value.h> states. */",
        "#ifndef KAN_OPERATIONS_H\n#define KAN_OPERATIONS_H\n\n#include <kan/ops.h>\n\nG_BEGIN_DECLS\n",
    ]
    for function in functions:
        lines += [
            f"/* {function.name}{'' if function.comment.startswith('(') else ': '}{function.comment} */",
            f"KAN_API {function.declarator('kan_' + function.words)};",
            f"static inline {adder(function)} {{",
            f'    return kan_add_typed_sized(cat, "{function.name}", (void (*)(void))function, options, sizeof *options);\n}}',
            f"static inline bool kan_add_{function.words}(KanCategory *cat, {function.declarator('(*function)')}) {{",
            f"    return kan_add_{function.words}_with(cat, function, NULL);\n}}\n",
        ]
    return lines + ["G_END_DECLS\n\n#endif"]


def ids(functions: list[Function]) -> list[str]:
    constants = [f"    {function.constant}," for function in functions]
    guard = "KAN_CAP_TABLE_OP_IDS_H"
    return [NOTICE, f"#ifndef {guard}\n#define {guard}\n\nenum {{", *constants, "    KAN_BUILTIN_OP_COUNT\n};\n\n#endif"]


def boxed(c_type: str, expression: str) -> str:
    return {"int64_t": "kan_int", "KanTruth": "kan_from_truth"}.get(c_type, "(KanValue *)") + f"({expression})"


def unboxed(c_type: str, expression: str) -> str:
    return {"int64_t": "kan_small_of", "KanTruth": "kan_to_truth"}.get(c_type, f"({c_type})") + f"({expression})"


def thunk(name: str, function: Function) -> str:
    arguments = ["cat"] + [unboxed(kind, f"args[{i}]") for i, (kind, _) in enumerate(function.parameters)]
    call = f"(({function.declarator('(*)')})function)({', '.join(arguments)})"
    return (
        f"static KanValue *{name}(KanTypedFunction function, KanCategory *cat, G_GNUC_UNUSED KanValue *const *args) {{\n"
        f"    return {boxed(function.result, call)};\n}}"
    )


def bodies(function: Function) -> str:
    arguments = ", ".join(boxed(kind, name) for kind, name in function.parameters) or "NULL"
    call = f"kan_run_op(cat, kan_builtin_ops[{function.constant}], (KanValue *const[]){{{arguments}}})"
    return f"{function.declarator('kan_' + function.words)} {{\n    return {unboxed(function.result, call)};\n}}"


def initializer(fields: dict[str, str | bool | None]) -> str:
    return "    {" + ", ".join(f".{name} = {json.dumps(value)}" for name, value in fields.items() if value) + "},"


def record(entry: Entry) -> str:
    options = entry.options
    if not entry.signature:
        return initializer({
            "name": entry.name, "description": entry.description, "dual": options.get("dual"),
            "implies": options.get("implies"), "defining_operations": options.get("needs"),
        })
    return initializer({
        "function_name": entry.name, "description": entry.description, "topic": entry.topic,
        "signature": entry.signature, "with_given": options.get("given"), "dual_operation": options.get("dual"),
        "functorial": options.get("functorial"), "precondition": options.get("requires"),
        "cheap": "cheap" in options, "random": "random" in options,
        "no_well_defined_todo": "raw" in options or "requires" in options,
    })


def source(entries: list[Entry], functions: list[Function]) -> list[str]:
    lines = [NOTICE, '#include "cap/install/pipeline.h"', '#include "cap/table/builtin.h"', "#include <kan/data.h>", "#include <kan/operations.h>"]
    thunks: dict[tuple[str, ...], str] = {}
    used = []
    for function in functions:
        shape = (function.result, *(kind for kind, _ in function.parameters))
        if shape not in thunks:
            thunks[shape] = f"thunk_{len(thunks)}"
            lines.append(thunk(thunks[shape], function))
        used.append(thunks[shape])
        lines.append(bodies(function))
    lines.append(f"const KanThunk kan_builtin_thunks[] = {{{', '.join(used)}}};")
    for kind, name, wanted in (("KanOpRecord", "record", True), ("KanPropertyRecord", "property_record", False)):
        records = [record(entry) for entry in entries if bool(entry.signature) == wanted]
        lines += [f"const {kind} kan_builtin_{name}s[] = {{", *records, "};", f"const size_t kan_builtin_{name}_count = {len(records)};"]
    return lines


def main() -> None:
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    sections = read_sections(Path(sys.argv[4]), sys.argv[5:])
    entries = [entry for section in sections["operations"] + sections["properties"] for entry in read_entries(section)]
    texts = ['#include "cap/table/sections.h"']
    for kind in ("formulas", "laws", "theorems"):
        rows = [initializer({"origin": str(s.path), "text": s.text, "condition": s.condition}) for s in sections[kind]]
        texts += [f"const KanBuiltinSection kan_builtin_{kind}[] = {{", *rows, "{0}};"]
    functions = [function for entry in entries if entry.signature for function in functions_of(entry)]
    for path, lines in zip(sys.argv[1:4], (header(functions), ids(functions), source(entries, functions) + texts)):
        Path(path).write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
