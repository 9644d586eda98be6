"""Prints the closing line of a CI run from the test runner's result files.

    count.py RESULTS_FOLDER BROKEN_STEPS

A skipped test counts as failed, unless it needs a peer that no package provides. So does a broken step that no failed test accounts for.
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

results = [result for file in Path(sys.argv[1]).glob("*.trx") for result in ElementTree.parse(file).findall(".//{*}UnitTestResult")]
unpackaged = [result for result in results if result.get("outcome") == "NotExecuted" and "needs storm-dft" in "".join(result.itertext())]
for result in unpackaged:
    print(f"Skipped for want of Storm: {result.get('testName')}")
    results.remove(result)
others = [result for result in results if result.get("outcome") != "Passed"]
for result in others:
    print(f"{result.get('outcome')}: {result.get('testName')}")
failed = max(len(others), int(sys.argv[2]))
print(f"{len(results) - len(others)} passed, {failed} failed")
sys.exit(1 if failed or not results else 0)
