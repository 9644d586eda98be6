using System.Xml.Linq;

namespace GalileoTools.Model.Tests;

public class ProjectOrderTests
{
    private static readonly string[] Order = ["Model", "Parser", "Diagrams", "Markov", "Storm", "DftCalc", "Transforms", "Analysis", "Prover", "Exporters", "Reports", "Library", "Cli"];

    [Fact]
    public void AProjectRefersOnlyToProjectsBeforeIt()
    {
        foreach (var project in Directory.GetDirectories(Places.InRoot("src")).Select(folder => Path.GetFileName(folder)))
        {
            Assert.Contains(project, Order);
            Assert.All(References(project), reference => Assert.Contains(reference, Order.TakeWhile(earlier => earlier != project)));
        }
    }

    [Fact]
    public void TheCheckerSharesNoCodeWithTheRewriter() => Assert.DoesNotContain("Transforms", References("Prover").Concat(References("Analysis")));

    [Fact]
    public void DiagramsKnowNothingOfFaultTrees() => Assert.Empty(References("Diagrams"));

    private static IEnumerable<string> References(string project) =>
        XDocument.Load(Places.InRoot($"src/{project}/{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));
}
