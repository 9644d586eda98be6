namespace GalileoTools.Parser.Tests;

public class CorpusTests
{
    /// <summary>What Storm accepts is read, without a guess, and is not said to be refused; what its parser refuses is found out.</summary>
    [FactNeeding("shared")]
    public void TheVerdictOnEachGalileoFileIsStorms()
    {
        var rows = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Select(line => line.Split('\t')).Where(row => row[0].EndsWith(".dft", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var content = File.ReadAllBytes(Places.InShared($"corpus/{row[0]}"));
            var result = TreeReader.Read(content);

            Assert.Equal(row[1] == "refused", result.Tree is null || !StormSpelling.Find(content, result.Text, Dialect.Storm).IsEmpty);
            if (result.Tree is not null)
            {
                FormatterTests.AssertFaithful(result, new ReadOptions());
            }
        });
    }
}
