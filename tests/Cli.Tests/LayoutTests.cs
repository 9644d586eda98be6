using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GalileoTools.Cli.Tests;

/// <summary>Holds the source to docs/architecture.md.</summary>
public class LayoutTests
{
    /// <summary>The projects, in the order of the page's table.</summary>
    private static readonly string[] Order =
        [.. Regex.Matches(File.ReadAllText(Places.InRoot("docs/architecture.md")), @"^\| `src/(\w+)`", RegexOptions.Multiline).Select(row => row.Groups[1].Value)];

    [Fact]
    public void AProjectRefersOnlyToProjectsBeforeIt()
    {
        Assert.Equal(Directory.GetDirectories(Places.InRoot("src")).Select(Path.GetFileName).Order(), Order.Order());
        Assert.All(Order, project => Assert.Empty(Declared(project).Except(Order.TakeWhile(earlier => earlier != project))));
    }

    [Theory]
    [InlineData("Diagrams", "Model")]
    [InlineData("Prover", "Transforms Storm DftCalc")]
    [InlineData("Exporters", "Transforms Prover")]
    public void AProjectCannotReachWhatItMustNotKnow(string project, string others) => Assert.Empty(Reached(project).Intersect(others.Split(' ')));

    /// <summary>The command sees only the model's, to spell names and numbers. So whatever it computes, the public API offers.</summary>
    [Fact]
    public void AProjectShowsItsInternalsOnlyToThoseThatUseIt() => Assert.All(Order.SkipLast(1), project =>
    {
        var users = Order.Where(user => Uses(user).Contains(project) && (user != "Cli" || project == "Model")).Select(user => Load(user).GetName().Name);
        var friends = Load(project).GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName);
        Assert.Equal(users.Order(), friends.Where(friend => !friend.EndsWith(".Tests", StringComparison.Ordinal) && friend != "GalileoTools.Support").Order());
    });

    [Fact]
    public void WritersAndReportsRunNoEngine()
    {
        string[] engines =
        [
            "Transforms.Reducer", "Prover.Equivalence", "Analysis.ReliabilityAnalysis", "Analysis.CutSearch", "Analysis.Derivation",
            "Analysis.StructureFunction", "Storm.StormStates",
        ];

        Assert.Empty(engines.Except(TypesUsedBy("Library")));
        Assert.Empty(engines.Intersect(TypesUsedBy("Exporters", "Reports")));

        static IEnumerable<string> TypesUsedBy(params string[] projects) => CompiledTypes.ReferencesIn(projects).SelectMany(used => used);
    }

    [Fact]
    public void NoTwoTypesShareAName()
    {
        var types = Order.SelectMany(project => Load(project).GetTypes())
            .Where(type => !type.IsNested && type.Namespace?.StartsWith("GalileoTools", StringComparison.Ordinal) == true).ToList();

        Assert.InRange(types.Count, 500, int.MaxValue);
        Assert.Empty(types.CountBy(type => type.Name.Split('`')[0]).Where(name => name.Value > 1).Select(name => name.Key));
    }

    [Theory]
    [InlineData("src", "^.{151}", "")]
    [InlineData("src", "\"GAL[0-9]{4}\"", "Codes.cs")]
    [InlineData("src/Model", "[ \"]--[a-z]", "")]
    public void NoLongLineNoStrayCodeAndNoFlagInTheModel(string folder, string pattern, string allowed)
    {
        var files = Directory.GetFiles(Places.InRoot(folder), "*.cs", SearchOption.AllDirectories).Where(file => !file.Contains("Generated")).ToList();

        Assert.InRange(files.Count, 40, int.MaxValue);
        Assert.Equal(allowed, string.Join(' ', files.Where(file => File.ReadLines(file).Any(new Regex(pattern).IsMatch)).Select(Path.GetFileName)));
    }

    private static Assembly Load(string project) => Assembly.Load(project == "Cli" ? "galileo" : $"GalileoTools.{project}");

    private static IEnumerable<string> Uses(string project) => Load(project).GetReferencedAssemblies().Select(name => name.Name!.Replace("GalileoTools.", ""));

    private static IEnumerable<string> Reached(string project) => Declared(project).SelectMany(other => Reached(other).Append(other));

    private static IEnumerable<string> Declared(string project) =>
        XDocument.Load(Places.InRoot($"src/{project}/{project}.csproj")).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));
}
