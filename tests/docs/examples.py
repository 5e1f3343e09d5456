#!/usr/bin/env python3
"""Run the examples of the manual: examples.py KAN PAGE...

Each page runs in an empty folder of its own. What a fenced block does depends on its opening line:
  gap            is run by `kan run`, after the page's earlier gap blocks. The `output` block that follows is
                 what it prints; or an `error` block follows with part of the message that it fails with.
  console        holds `$ command` lines for bash, each followed by what it prints. A command that is shown
                 without output must succeed. A backslash continues a command.
  c file=NAME    is saved as NAME, whatever its language. With `append=NAME` it is added to that file.
A table cell that reads `CODE` gives `TEXT` is an example too: TEXT is how the value of CODE is shown.
In expected text, a line `...` stands for any lines, and `...` within a line for any part of it.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

FENCE = re.compile(r"^( *)```(.*)\n((?:.*\n)*?) *```$", re.MULTILINE)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
GIVES = re.compile(r"\| `([^`]+)` gives `([^`]*)` \|$", re.MULTILINE)
MARK = "-- the example begins --"


@dataclass
class Block:
    line: int
    language: str
    settings: dict[str, str]
    text: str


class Mismatch(Exception):
    pass


def read_blocks(page: str) -> Iterator[Block]:
    for fence in FENCE.finditer(page):
        indent, opening, text = fence.groups()
        language, *words = opening.split() or [""]
        settings = dict(word.split("=", 1) for word in words if "=" in word)
        line = page.count("\n", 0, fence.start()) + 1
        yield Block(line, language, settings, re.sub(f"(?m)^{indent}", "", text))


def trimmed_lines(text: str) -> list[str]:
    return [line.rstrip() for line in text.rstrip().splitlines()]


def matches(expected: str, printed: str, whole: bool = True) -> bool:
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line).replace(re.escape("..."), ".*") + "\n"
        for line in trimmed_lines(expected)
    )
    text = "".join(line + "\n" for line in trimmed_lines(printed))
    return bool(re.fullmatch(pattern, text) if whole else re.search(pattern.removesuffix("\n"), text))


def require(holds: bool, what: str, expected: str, printed: str) -> None:
    if not holds:
        raise Mismatch(f"{what}\n--- the page shows\n{expected}--- but it gives\n{printed}")


class Session:
    """The state that the examples of one page share."""

    def __init__(self, kan: Path, folder: Path) -> None:
        self.kan, self.private, self.folder = kan, folder, folder / "page"
        self.folder.mkdir()
        self.scripts: list[str] = []
        (folder / "mark.g").write_text(f'Print( "{MARK}" );')
        (folder / "shell").touch()

    def execute(self, command: list[str]) -> subprocess.CompletedProcess[str]:
        environment = os.environ | {
            "PATH": f"{self.kan.parent}:{os.environ['PATH']}",
            "PKG_CONFIG_PATH": str(self.kan.parent / "pkgconfig"),
            "HOME": str(self.private),
        }
        return subprocess.run(command, cwd=self.folder, env=environment, stdin=subprocess.DEVNULL,
                              capture_output=True, encoding="utf-8", errors="replace", timeout=240, check=False)

    def save(self, name: str, text: str, mode: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        with open(self.folder / name, mode, encoding="utf-8") as file:
            file.write(text)

    def run_script(self, block: Block, following: Block | None) -> None:
        script = self.private / f"line{block.line}.g"
        script.write_text(block.text, encoding="utf-8")
        done = self.execute([str(self.kan), "run", *self.scripts, "../mark.g", str(script)])
        printed = done.stdout.rpartition(MARK)[2]
        if following and following.language == "error":
            failed = done.returncode == 1 and matches(following.text, done.stderr, whole=False)
            require(failed, "the script must fail", following.text, printed + done.stderr)
            return
        expected = following.text if following and following.language == "output" else ""
        if done.returncode == 0:
            self.scripts.append(str(script))
        require(done.returncode == 0 and matches(expected, printed), "the script", expected, printed + done.stderr)

    def run_commands(self, block: Block) -> None:
        # The folder and the exported variables pass from one command to the next.
        state = self.private / "shell"
        keep_state = f"""trap '{{ export -p; printf "cd %q" "$PWD"; }} >{state}' EXIT"""
        for command, expected in COMMAND.findall(block.text):
            done = self.execute(["bash", "-c", f"exec 2>&1; source {state}; {keep_state}\n{command}"])
            succeeded = done.returncode == 0 or (done.returncode in (1, 2) and expected.strip() != "")
            require(succeeded and matches(expected, done.stdout), f"$ {command} (status {done.returncode})",
                    expected, done.stdout)

    def run_cell(self, code: str, expected: str) -> None:
        done = self.execute([str(self.kan), "run", "-e", code.replace("\\|", "|")])
        shown = " ".join(done.stdout.split())
        require(done.returncode == 0 and matches(expected.replace("\\|", "|"), shown), code, expected + "\n", shown + done.stderr)

    def run_block(self, block: Block, following: Block | None) -> bool:
        """Returns whether the block is an example that runs."""
        if "file" in block.settings:
            self.save(block.settings["file"], block.text, "w")
        elif "append" in block.settings:
            self.save(block.settings["append"], block.text, "a")
        elif block.language == "gap":
            self.run_script(block, following)
            return True
        elif block.language == "console":
            self.run_commands(block)
            return True
        return False


def check_page(kan: Path, page: Path) -> list[str | None]:
    """For each example, None or what is wrong with it."""
    text = page.read_text(encoding="utf-8")
    blocks = list(read_blocks(text))
    outcomes: list[str | None] = []
    with tempfile.TemporaryDirectory(dir=os.environ.get("TEST_TMPDIR")) as folder:
        session = Session(kan, Path(folder))
        for index, block in enumerate(blocks):
            try:
                if session.run_block(block, next(iter(blocks[index + 1 :]), None)):
                    outcomes.append(None)
            except (Mismatch, subprocess.TimeoutExpired) as fault:
                outcomes.append(f"{page}:{block.line}: {fault}")
        for code, expected in GIVES.findall(text):
            try:
                session.run_cell(code, expected)
                outcomes.append(None)
            except (Mismatch, subprocess.TimeoutExpired) as fault:
                outcomes.append(f"{page}: {fault}")
    return outcomes


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    kan = Path(sys.argv[1]).resolve()
    pages = [Path(name) for name in sys.argv[2:] if name.endswith(".md")]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = [outcome for page in pool.map(lambda page: check_page(kan, page), pages) for outcome in page]
    faults = [outcome for outcome in outcomes if outcome]
    print(*faults, f"{len(outcomes) - len(faults)} examples hold, {len(faults)} do not", sep="\n")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
