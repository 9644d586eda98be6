using GalileoTools.Storm;

namespace GalileoTools.Parser.Tests;

public class CorpusTests
{
    /// <summary>What Storm accepts is read, without a guess, and is not said to be refused; what its parser refuses is found out.</summary>
    [FactNeeding("shared")]
    public void TheVerdictOnEachGalileoFileIsStorms()
    {
        var rows = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Select(line => line.Split('\t')).Where(row => row[0].EndsWith(".dft", StringComparison.Ordinal)).ToList();

        Assert.All(rows.AtLeast(400), row =>
        {
            var content = File.ReadAllBytes(Places.InShared($"corpus/{row[0]}"));
            var result = TreeReader.Read(content);

            var overlaps = result.Diagnostics.Any(each => each.Code == Codes.SharedHotElements);
            Assert.Equal(row[1] == "refused", result.Tree is null || overlaps || !StormSpelling.Find(content, result.Text, Dialect.Storm).IsEmpty);
            if (result.Tree is not null)
            {
                FormatterTests.AssertFaithful(result, new ReadOptions());
            }
        });
    }
}
