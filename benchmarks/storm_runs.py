"""Runs an installed `storm-dft` with its default options, within a cap, and remembers the outcome for each text."""
import dataclasses
import hashlib
import json
import math
import os
import pathlib
import re
import resource
import signal
import subprocess
import tempfile
from typing import Optional

MEMORY = 6 << 30


@dataclasses.dataclass(frozen=True)
class Run:
    """`ending` is "solved", "refused" (the tree is not read or not well-formed), "capped" or "aborted"."""

    ending: str
    seconds: float
    states: int = 0
    has_choices: bool = False
    values: tuple[float, ...] = ()


def run_capped(command: list[str], cap: float) -> tuple[int, str, float]:
    """The exit status, the output and the CPU seconds of a process that is stopped after `cap` of them."""
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as output:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)
        resource.prlimit(process.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))
        resource.prlimit(process.pid, resource.RLIMIT_CPU, (math.ceil(cap), math.ceil(cap)))
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        return process.returncode, output.read(), usage.ru_utime + usage.ru_stime


class Storm:
    def __init__(self, program: str, cap: float, cache: Optional[pathlib.Path]) -> None:
        self.program, self.cap, self.cache = program, cap, cache
        self.known: dict[str, Run] = {}
        for line in cache.read_text(encoding="utf-8").splitlines() if cache and cache.exists() else []:
            key, run = json.loads(line)
            self.known[key] = Run(**run)

    def run(self, tree: pathlib.Path, flags: list[str], again: bool = False) -> Run:
        """With `again`, the faster of a new run and the one before."""
        key = hashlib.sha256(f"{flags} {self.cap}".encode() + tree.read_bytes()).hexdigest()
        if key not in self.known or again:
            run = self.run_once(tree, flags)
            self.known[key] = min(run, self.known.get(key, run), key=lambda each: each.seconds)
            if self.cache:
                with self.cache.open("a", encoding="utf-8") as file:
                    file.write(json.dumps([key, dataclasses.asdict(self.known[key])]) + "\n")
        return self.known[key]

    def run_once(self, tree: pathlib.Path, flags: list[str]) -> Run:
        status, output, seconds = run_capped([self.program, "-dftjson" if tree.suffix == ".json" else "-dft", str(tree), *flags], self.cap)
        result, states = re.search(r"^Result: \[(.*)\]", output, re.M), re.search(r"^States:\s*(\d+)", output, re.M)
        if seconds > self.cap or status == -signal.SIGKILL or "bad_alloc" in output:
            return Run("capped", self.cap)
        if status == 0 and result and states:
            return Run("solved", seconds, int(states[1]), "Markov Automaton" in output, tuple(map(float, result[1].split(","))))
        is_refused = status == 1 and re.search("parsing|not well-formed|WrongFormat", output)
        return Run("refused" if is_refused else "aborted", seconds)
