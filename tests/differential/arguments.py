"""Seeded arguments of each kind, as the text of GAP expressions."""

from collections.abc import Callable
from random import Random

Maker = Callable[[Random], str]


def one_of(*choices: str | Maker) -> Maker:
    def make(random: Random) -> str:
        choice = random.choice(choices)
        return choice if isinstance(choice, str) else choice(random)

    return make


def between(low: int, high: int) -> Maker:
    return lambda random: str(random.randint(low, high))


def inside(template: str, *parts: Maker) -> Maker:
    return lambda random: template.format(*(part(random) for part in parts))


def list_of(entry: Maker, shortest: int = 0, longest: int = 5) -> Maker:
    return lambda random: f"[{','.join(entry(random) for _ in range(random.randint(shortest, longest)))}]"


def text_of(*pieces: str) -> Maker:
    return lambda random: f'"{"".join(random.choices(pieces, k=random.randint(0, 5)))}"'


def range_from(*starts: int, longest: int) -> Maker:
    def make(random: Random) -> str:
        first, step = random.choice(starts), random.choice([1, 1, 1, -1, 2, -2, 3, 6])
        return f"[{first},{first + step}..{first + step * random.randint(-1, longest)}]"

    return make


def matrix(random: Random, square: bool = False) -> str:
    rows = random.randint(1, 3)
    columns = rows if square else random.randint(1, 3)
    return list_of(list_of(one_of(small, small, "0", "1/2"), columns, columns), rows, rows)(random)


def permutation(random: Random) -> str:
    return f"PermList({random.sample(range(1, 6), 5)})"


small = between(-4, 9)
natural = between(0, 5)
prime_power = inside("({})^{}", one_of("2", "-2", "3", "-3", "6", "1009", "-1009"), between(1, 6))
edge = inside("({}2^{}+{})", one_of("", "-"), one_of("28", "31", "32", "60", "62", "63", "64"), between(-1, 1))
integer = one_of(small, small, between(-300, 300), prime_power, edge)
rational = one_of(integer, inside("({}/{})", integer, between(1, 12)))
string = text_of("a", "b", "ab", "B", " ", ",", "\\n", "\\r", "\\t", "1", "\\000", "\\303")
character = one_of("'a'", "'b'", "'Z'", "' '", "','", "'1'", "'\\n'", "'\\300'")
short_range = range_from(-3, 0, 1, 1, 2, 5, longest=5)
integers = one_of(list_of(between(0, 4)), list_of(small), short_range, inside("Set({})", list_of(small)))
nested = list_of(list_of(between(1, 3), longest=2), longest=4)
mixed = list_of(one_of(small, "1/2", "true", "fail", character, string, "[]", "[1]", "rec()", "rec(a:=[1])"))
holes = one_of("[,2]", "[3,,1]", "[1,,,1,2]", "[[1],,[0]]")
plain = one_of(integers, integers, integers, nested, mixed, holes, string, list_of(string), list_of(permutation))
any_list = one_of(plain, plain, plain, plain, plain, inside("Immutable({})", plain))
record = one_of("rec()", inside("rec(a:={},b:={})", small, integers), inside("rec(a:={})", small))
predicate = one_of("IsInt", "ReturnTrue", "ReturnFalse", "x->x>1", "x->x=[1]", "IsList")
mapping = one_of("IdFunc", "x->[x]", "x->-x", "x->x mod 2", "x->1", "Length")
value = one_of(small, small, natural, "1/2", "infinity", "true", "fail", character, any_list, any_list, record)

KINDS: dict[str, Maker] = {
    "any": one_of(value, value, value, value, permutation, matrix, mapping),
    "char": character,
    "collection": one_of(any_list, any_list, any_list, any_list, inside("Iterator({})", integers)),
    "combiner": one_of("\\+", "{x,y}->[x,y]", "\\-"),
    "element": one_of(natural, natural, small, character, "[1]", "[]", string, "1/2"),
    "format": text_of("{}", "{}", "{1}", "{2}", "{a}", "{b!v}", "{!s}", "{1!v}", "{{", "}}", "x", "{", "}"),
    "group": inside("Group({})", list_of(permutation, 1, 2)),
    "int": integer,
    "ints": integers,
    "iterator": inside("Iterator({})", any_list),
    "list": any_list,
    "lists": list_of(one_of(integers, integers, plain), longest=3),
    "longrange": range_from(-(2**40), 0, 1, 2**39, longest=2**40),
    "map": mapping,
    "matrix": matrix,
    "natural": natural,
    "nested": nested,
    "number": one_of(rational, rational, rational, "infinity", "-infinity"),
    "numeral": text_of("1", "0", "25", "7", "-", "/", ".", " ", "+"),
    "order": one_of("\\<", "{x,y}->x>y"),
    "perm": one_of(permutation, "()", "(1,2)"),
    "positions": one_of(list_of(between(1, 3), longest=3), "[1..2]", "[3,2..1]"),
    "predicate": predicate,
    "range": short_range,
    "rat": rational,
    "record": record,
    "set": one_of(inside("Set({})", one_of(integers, integers, nested, string)), integers),
    "small": small,
    "square": lambda random: matrix(random, square=True),
    "steps": list_of(between(1, 13), 3, 8),
    "string": one_of(string, string, string, list_of(character)),
    "strings": list_of(one_of(string, string, small)),
}
