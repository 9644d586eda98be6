#!/usr/bin/env python3
"""Records what a release of galileo offers and writes, for ReleaseTests to hold later builds to.

    record.py EXECUTABLE FOLDER

FOLDER gets options.tsv, runs.jsonl and the written files, less what a folder beside it already holds. README.md describes them.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
FORMATS = ["galileo", "storm", "dftcalc", "json", "openpsa", "rbd", "rbd-json"]
STRUCTURED = {"--json", "--sarif", "--csv", "--format"}
REPORT = "out/report.json"


class Release:
    """Runs in a folder of its own with a copy of the trees, so that no recorded path names a machine."""

    def __init__(self, executable: Path, folder: Path) -> None:
        self.executable, self.folder = executable, folder
        shutil.copytree(HERE / "trees", folder / "trees")

    def run(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([self.executable, *arguments], cwd=self.folder, capture_output=True, encoding="utf-8", check=False)

    def section(self, heading: str, *command: str) -> list[str]:
        """The first column of a section of the help."""
        rows = self.run(*command, "--help").stdout.split(f"{heading}:\n")[1].split("\n\n")[0]
        return [re.split(r"\s{2,}", row.strip())[0] for row in rows.splitlines()]

    def choices(self, line: str) -> list[str]:
        return [word for word in self.run(f"[suggest:{len(line) + 1}]", f"{line} ").stdout.split() if word[0] not in "-/"]

    def options(self) -> Iterator[str]:
        commands: list[list[str]] = [[], *(row.split()[:1] for row in self.section("Commands"))]
        for command in commands:
            for row in self.section("Options", *command):
                names, _, value = row.partition(" <")
                spellings = names.split(", ")
                choices = self.choices(" ".join([*command, spellings[-1]])) if value else []
                yield "\t".join(["".join(command), " ".join(spellings), "value" if value else "switch", " ".join(choices)])

    def runs(self) -> Iterator[str]:
        for line in (HERE / "runs.txt").read_text(encoding="utf-8").splitlines():
            if not line or line.startswith("#"):
                continue
            arguments = line.split()
            done = self.run(*arguments)
            record: dict[str, object] = {"line": line, "exitCode": done.returncode}
            if REPORT in arguments:
                record["output"] = (self.folder / REPORT).read_text(encoding="utf-8")
            elif STRUCTURED.intersection(arguments) and done.stdout:
                record["output"] = done.stdout
            yield json.dumps(record, ensure_ascii=False)

    def write_files(self, target: Path) -> None:
        """A tree that a format cannot express is refused, and so has no file."""
        for name in FORMATS:
            self.run("convert", "trees/sources", "--to", name, "-o", str(target / name))
        self.run("reduce", "trees/sources", "-o", str(target / "reduced"))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    executable, target = (Path(argument).resolve() for argument in sys.argv[1:])
    earlier = [path.parent for path in target.parent.glob("*/options.tsv")]
    target.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        release = Release(executable, Path(scratch))
        for name, lines in (("options.tsv", release.options()), ("runs.jsonl", release.runs())):
            known = {line for folder in earlier for line in (folder / name).read_text(encoding="utf-8").splitlines()}
            (target / name).write_text("".join(f"{line}\n" for line in lines if line not in known), encoding="utf-8")
        release.write_files(target / "files")
    for path in list(target.glob("files/*/*")):
        namesakes = [folder / path.relative_to(target) for folder in earlier]
        if any(other.exists() and other.read_bytes() == path.read_bytes() for other in namesakes):
            path.unlink()


if __name__ == "__main__":
    main()
