#!/usr/bin/env python3
"""Shows that every side condition of every rule is tested: with any one of them deleted, some snapshot changes.

    mutate_side_conditions.py        after `dotnet build tests/Transforms.Tests`; exits with 1 if a mutant survives, or if too few are found

A side condition is a call of Provided(...) in src/Transforms. One instrumented copy of the sources, in which each
call can be made to return true, is built once. It then runs the comparison of the snapshot tests for each mutant.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CALL = re.compile(r"(?<!bool )\bProvided\(")

# With fewer calls than this, the pattern above has lost sight of the side conditions.
FEWEST_SITES = 100

# Named like a test project, so that it sees the internals of the others.
PROJECT = """<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <OutputType>Exe</OutputType>
    <AssemblyName>GalileoTools.Transforms.Tests</AssemblyName>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>annotations</Nullable>
    <RunAnalyzers>false</RunAnalyzers>
    <GenerateDependencyFile>false</GenerateDependencyFile>
    <_FindDependencies>false</_FindDependencies>
    <InvariantGlobalization>true</InvariantGlobalization>
  </PropertyGroup>
  <ItemGroup>
    <Using Include="System.Collections.Immutable;System.Globalization;System.Numerics;System.Text;GalileoTools.Model" />
    <Reference Include="{built}/GalileoTools.*.dll;{built}/Antlr4*.dll;{built}/MathNet*.dll" Exclude="{built}/GalileoTools.Transforms*.dll" />
  </ItemGroup>
</Project>
"""

RUNNER = """
using GalileoTools.Transforms.Tests;

// Only the snapshots in which a condition is false can notice its deletion.
var refusing = new List<(int Site, RuleSnapshot Snapshot)>();
foreach (var snapshot in RuleSnapshot.NamesIn(args[0]).Select(name => new RuleSnapshot(Path.Combine(args[0], name))))
{
    Mutant.Refusing.Clear();
    if (!Passes(snapshot))
    {
        Console.Error.WriteLine($"{snapshot.InputPath} fails without any mutation");
        return 1;
    }

    refusing.AddRange(Mutant.Refusing.Select(site => (site, snapshot)));
}

foreach (var site in refusing.ToLookup(entry => entry.Site, entry => entry.Snapshot))
{
    Mutant.Deleted = site.Key;
    if (!site.All(Passes))
    {
        Console.WriteLine(site.Key);
    }
}

return 0;

static bool Passes(RuleSnapshot snapshot)
{
    try
    {
        return snapshot.Spell(snapshot.Reduce(Budget.Default.Within(TimeSpan.FromSeconds(20)))).Trim() == File.ReadAllText(snapshot.VerifiedPath).Trim();
    }
    catch (Exception)
    {
        return false;
    }
}

internal static class Mutant
{
    public static int Deleted = -1;
    public static readonly HashSet<int> Refusing = [];

    public static bool Provided(int site, bool condition)
    {
        if (!condition)
        {
            Refusing.Add(site);
        }

        return condition || site == Deleted;
    }
}
"""


def instrument(folder: Path) -> list[str]:
    """Copies the sources with a number in each call, and returns where each call stands."""
    sites = []
    for number, source in enumerate(sorted((ROOT / "src/Transforms").rglob("*.cs"))):
        text = source.read_text(encoding="utf-8")

        def numbered(call: re.Match) -> str:
            line = text.count("\n", 0, call.start()) + 1
            sites.append(f"{source.relative_to(ROOT)}:{line}: {text[call.start():].splitlines()[0][:100]}")
            return f"Mutant.Provided({len(sites) - 1}, "

        (folder / f"{number}-{source.name}").write_text(CALL.sub(numbered, text), encoding="utf-8")
    return sites


def main() -> int:
    builds = sorted(ROOT.glob("artifacts/bin/Transforms.Tests/*/GalileoTools.Exporters.dll"), key=lambda path: path.stat().st_mtime)
    if len(sys.argv) > 1 or not builds:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        sites = instrument(folder)
        if len(sites) < FEWEST_SITES:
            sys.exit(f"found only {len(sites)} side conditions, and expected at least {FEWEST_SITES}")
        (folder / "Mutants.csproj").write_text(PROJECT.format(built=builds[-1].parent))
        (folder / "Runner.cs").write_text(RUNNER)
        (folder / "RuleSnapshot.cs").write_bytes((ROOT / "tests/Transforms.Tests/Rules/RuleSnapshot.cs").read_bytes())
        build = subprocess.run(["dotnet", "build", folder, "-o", folder / "out", "-v", "q"], capture_output=True, text=True)
        if build.returncode:
            sys.exit(build.stdout)
        run = subprocess.run(["dotnet", folder / "out/GalileoTools.Transforms.Tests.dll", ROOT / "tests/snapshots"], stdout=subprocess.PIPE, text=True, check=True)
    killed = set(map(int, run.stdout.split()))
    for number, site in enumerate(sites):
        if number not in killed:
            print(f"survives: {site}")
    print(f"{len(killed)} of {len(sites)} mutants are killed")
    return int(len(killed) < len(sites))


if __name__ == "__main__":
    sys.exit(main())
