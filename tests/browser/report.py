#!/usr/bin/env python3
"""Uses the HTML report in headless Chromium, as a reader would: report.py KAN"""

import html
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

MARKUP = "<img src=x onerror='document.title=1'></script><b>&amp;"
# It runs after the page's own script, and leaves what it saw in the page.
READER = """<script>
(async () => {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
  const follow = (link) => new Promise((done) => {
    window.addEventListener("hashchange", done, { once: true });
    link.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  const search = (words) => {
    document.getElementById("search").value = words;
    document.getElementById("search").dispatchEvent(new Event("input", { bubbles: true }));
    return texts("#list .row span:first-child");
  };
  const seen = { name: texts("#name")[0], title: document.title, injected: texts("img, b").length };
  seen.nothing = search("no such words");
  seen.found = search("postcompose");
  await follow(document.querySelector('#list a[href="#PostCompose"]'));
  seen.first = texts("#story h2")[0];
  await follow(document.querySelector('#story svg a[href="#PreCompose"]'));
  seen.second = texts("#story h2")[0];
  document.body.replaceChildren(Object.assign(document.createElement("output"), { textContent: JSON.stringify(seen) }));
})();
</script></body>"""


def browse(page: Path) -> str:
    chromium = shutil.which("chromium") or sys.exit("chromium is not on the PATH")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
             "--disable-component-update", "--disable-sync", f"--user-data-dir={page.parent / 'profile'}",
             "--virtual-time-budget=10000", "--dump-dom"]
    # Chromium does not start as root with its sandbox on.
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []
    return subprocess.run([chromium, *flags, page.as_uri()], capture_output=True, text=True, timeout=120, check=True).stdout


def main(kan: str) -> None:
    declaration = json.dumps({"name": MARKUP, "primitives": ["IdentityMorphism", "PreCompose"]})
    report = subprocess.run([kan, "report", "-", "--format", "html"], input=declaration, capture_output=True, text=True,
                            check=True).stdout
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page = Path(folder) / "report.html"
        before, _, after = report.rpartition("</body>")
        page.write_text(before + READER + after, encoding="utf-8")
        shown = re.search("<output>(.*)</output>", browse(page))
    assert shown, "the reader did not get to its end"
    seen = json.loads(html.unescape(shown.group(1)))
    assert seen["name"] == MARKUP and seen["title"].startswith(MARKUP) and seen["injected"] == 0, seen
    assert seen["nothing"] == [] and "PostCompose" in seen["found"] and "KernelObject" not in seen["found"], seen
    assert seen["first"] == "PostCompose derived 101" and seen["second"] == "PreCompose primitive 100", seen


if __name__ == "__main__":
    main(sys.argv[1])
