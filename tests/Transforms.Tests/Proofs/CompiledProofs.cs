using System.Diagnostics;

namespace GalileoTools.Transforms.Tests;

/// <summary>The folder proofs, compiled and audited once for all tests that need it.</summary>
public sealed class CompiledProofs : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Lazy<Outcome> _check;

    public CompiledProofs() => _check = new(() => Outside.Run(Places.InRoot("proofs/check"), _scratch.Folder));

    /// <summary>What proofs/check has printed.</summary>
    public string Report => _check.Value.Succeeded();

    /// <summary>Compiles one more file, which may use the proofs, and returns what Coq prints.</summary>
    public string Compile(string file, string text)
    {
        _check.Value.Succeeded();
        _scratch.Write(file, text);
        var coq = new ProcessStartInfo("coqc", ["-q", "-noglob", "-R", ".", "Galileo", file]) { WorkingDirectory = _scratch.Folder };
        return Outside.Run(coq).Succeeded();
    }

    /// <summary>Audits one more file, which must compile.</summary>
    public Outcome Audit(string text)
    {
        Compile("Extra.v", text);
        return Outside.Run(Places.InRoot("proofs/audit"), _scratch.Folder, "Extra.v");
    }

    public void Dispose() => _scratch.Dispose();
}
