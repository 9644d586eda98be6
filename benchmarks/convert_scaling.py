#!/usr/bin/env python3
"""Times `galileo convert` into each format and back, on generated trees of two sizes, and prints the ratio of the CPU times.

    python3 benchmarks/convert_scaling.py DIR/galileo [--size 1000000]

The small tree has a tenth of the elements, so a linear cost gives a ratio of about 10.
"""
import argparse
import os
import pathlib
import subprocess
import tempfile

FORMATS = {"static": ["storm", "dftcalc", "json", "openpsa", "rbd", "rbd-json"], "dynamic": ["storm", "json", "rbd"]}
READ_BACK = {"json", "openpsa"}


def static(size):
    """A chain of alternating gates that share events with their neighbours."""
    count = size // 2
    yield "toplevel g0;"
    for n in range(count):
        yield f"g{n} {'and' if n % 2 else 'or'} e{n}" + (f" e{n + 1} g{n + 1};" if n + 1 < count else ";")
        yield f"e{n} lambda=0.00{n % 97 + 1};"


def dynamic(size):
    """Units that the writer must respell: twins with a shared spare, a dependency that may race, and a long SEQ."""
    count = size // 13
    yield "toplevel top; top or " + " ".join(f"u{n}" for n in range(count)) + ";"
    for n in range(count):
        yield f"u{n} or w{n} x{n} y{n} z{n}; w{n} and l{n} r{n}; l{n} wsp a{n} s{n}; r{n} wsp b{n} s{n};"
        yield f"d{n} fdep t{n} a{n} x{n} b{n}; q{n} seq x{n} y{n} z{n};"
        yield " ".join(f"{event}{n} lambda=1 dorm=0.5;" for event in "abstxyz")


def cost(*command):
    """CPU seconds and peak megabytes."""
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        raise SystemExit(f"failed: {' '.join(map(str, command))}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("galileo")
    parser.add_argument("--size", type=int, default=1_000_000)
    options = parser.parse_args()
    print(f"{'tree':8} {'conversion':18} {'seconds':>8} {'MB':>6} {'ratio':>6}")
    with tempfile.TemporaryDirectory() as scratch:
        for family in (static, dynamic):
            trees = [pathlib.Path(scratch, name) for name in ("small.dft", "large.dft")]
            for tree, size in zip(trees, (options.size // 10, options.size)):
                tree.write_text("\n".join(family(size)))

            def show(label, source, target, extension):
                (small, _), (large, memory) = (cost(options.galileo, "convert", tree.with_suffix(source), "--to", target, "-o", tree.with_suffix(extension)) for tree in trees)
                print(f"{family.__name__:8} {label:18} {large:8.2f} {memory:6.0f} {large / small:6.1f}", flush=True)

            for name in FORMATS[family.__name__]:
                show(f"to {name}", ".dft", name, ".out")
                if name in READ_BACK:
                    show(f"{name} to galileo", ".out", "galileo", ".back")


if __name__ == "__main__":
    main()
