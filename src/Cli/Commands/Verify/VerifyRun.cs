using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>What <c>verify</c> does with each pair of files.</summary>
internal sealed record VerifyRun(Reading Reading, ReadOptions SecondReading, VerifyOptions Options, Limits Limits, bool IsJson)
{
    public int On(Job job, InputFile partner)
    {
        var one = job.Read(Reading.Options);
        var other = job.ReadAlso(partner, SecondReading);
        if (one is null || other is null)
        {
            return ExitCode.BadInput;
        }

        // A parameter that is set need only be in one of the two.
        if (!job.InFolder && Reading.Settings.Keys.Except(one.Parameters).Except(other.Parameters).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException($"neither tree has a parameter \"{unknown}\"");
        }

        (one, other) = (Reading.Assign(one, inFolder: true), Reading.Assign(other, inFolder: true));
        var verdict = one.Verify(other, Options, Limits.Start());
        Print(job, partner, verdict);
        if (job.Target is { } target)
        {
            if (OutputPaths.AreSame(job.File.Path, target) || OutputPaths.AreSame(partner.Path, target))
            {
                throw new UsageException($"the certificate would overwrite the tree in {target}");
            }

            job.WriteResult(one.CertificateFor(other));
        }

        return ExitCode.Of(verdict.AreEquivalent);
    }

    private void Print(Job job, InputFile partner, Comparison verdict)
    {
        if (IsJson)
        {
            job.Output.WriteJsonLine(job.File.DisplayName, json =>
            {
                json.WriteString("other", partner.DisplayName);
                VerdictJson.Write(json, verdict);
            });
        }
        else
        {
            job.Output.WriteLine(VisibleText.Of(job.InFolder ? $"{job.File.RelativePath}: {verdict.Explanation}" : verdict.Explanation));
        }
    }
}
