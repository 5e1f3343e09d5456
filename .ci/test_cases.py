#!/usr/bin/env python3
"""Print "passed NAME" or "failed NAME" for each test case of a Bazel run: test_cases.py BUILD_EVENT_FILE"""

import json
import sys
from collections.abc import Iterator
from urllib.parse import unquote, urlparse
from xml.etree import ElementTree


def cases(report_uri: str) -> Iterator[tuple[str, bool]]:
    for case in ElementTree.parse(unquote(urlparse(report_uri).path)).iter("testcase"):
        if case.find("skipped") is None and case.get("status") != "notrun":
            name = f"{case.get('classname', '')}.{case.get('name')}"
            yield name, case.find("failure") is None and case.find("error") is None


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as events:
        results = [event for event in map(json.loads, events) if "testResult" in event]
    for event in results:
        label, result = event["id"]["testResult"]["label"], event["testResult"]
        reports = [file["uri"] for file in result.get("testActionOutput", []) if file["name"] == "test.xml"]
        outcomes = [outcome for report in reports for outcome in cases(report)]
        for name, passed in outcomes:
            print("passed" if passed else "failed", label, name)
        # A leak, for one, is found only after the last case has passed.
        if result["status"] != "PASSED" and all(passed for _, passed in outcomes):
            print("failed", label)


if __name__ == "__main__":
    main()
