using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

public partial class DocumentationTests
{
    /// <summary>The pages whose dotnet commands <c>.ci/run</c> and <c>.ci/packages</c> run.</summary>
    private static readonly string[] BuildPages = ["README.md", "docs/install.md", "docs/library.md"];

    private static readonly string[] AllPages =
        [.. Directory.GetFiles(Places.InRoot("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}").Order().Prepend("README.md")];

    public enum Need
    {
        Python,
        OutsidePrograms,
        Corpus,
    }

    public static TheoryData<string> CommandNames => [.. Subcommands().Select(command => command.Name)];

    public static TheoryData<string> PagesNeeding(Need need) => [.. AllPages.Where(page => Commands(page).Any() && NeedOf(page) == need)];

    [TheoryNeeding("bash", "python3")]
    [MemberData(nameof(PagesNeeding), Need.Python)]
    public void EveryCommandOnAPageSucceeds(string page) => RunCommands(page);

    [TheoryNeeding("bash", "python3", "parallel", "z3", "cvc5", "dot")]
    [MemberData(nameof(PagesNeeding), Need.OutsidePrograms)]
    public void EveryCommandOnAPageWithOutsideProgramsSucceeds(string page) => RunCommands(page);

    [TheoryNeeding("shared", "bash", "python3", "scram")]
    [MemberData(nameof(PagesNeeding), Need.Corpus)]
    public void EveryCommandOnAPageWithTheCorpusSucceeds(string page) => RunCommands(page);

    [TheoryNeeding("bash")]
    [MemberData(nameof(CommandNames))]
    public void EveryExampleInTheHelpSucceeds(string name)
    {
        var examples = Galileo.Run(name, "--help").Succeeded().Split("Examples:\n")[1];
        Assert.Contains($"galileo {name}", examples);
        using var shell = new Shell();
        shell.Run(examples).Succeeded();
    }

    [Fact]
    public void OnlyThePagesThatCiBuildsFromShowDotnetCommands() =>
        Assert.Equal(BuildPages, AllPages.Where(page => Blocks(page).Any(IsBuildCommand)));

    [Fact]
    public void EveryLinkLeadsToAFileAndTheReadmeListsEveryPage()
    {
        var links = AllPages.ToDictionary(page => page, page => Link().Matches(File.ReadAllText(Places.InRoot(page)))
            .Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(Places.InRoot(page))!)).ToList());
        Assert.All(links.Values.SelectMany(targets => targets).AtLeast(40), target => Assert.True(Path.Exists(target), target));
        Assert.All(AllPages.Skip(1), page => Assert.Contains(Places.InRoot(page), links["README.md"]));
    }

    [FactNeeding("bash", "git")]
    public void TheHookAndTheWorkflowPassUntilAReducedTreeIsStale()
    {
        using var shell = new Shell();
        const string Workflow = "sed -n 's/^ *- run: galileo/galileo/p' docs/recipes/fault-trees.yml | bash -e";
        shell.Run("git init -q; mkdir trees; cp examples/hcas.dft trees; galileo reduce trees -o reduced; git add trees reduced").Succeeded();
        shell.Run($"docs/recipes/pre-commit; {Workflow}").Succeeded();
        shell.Run("cp examples/mcs.dft trees/hcas.dft; docs/recipes/pre-commit; git add trees").Succeeded();
        Assert.Equal([1, 1], [shell.Run("docs/recipes/pre-commit").ExitCode, shell.Run(Workflow).ExitCode]);
    }

    [TheoryNeeding("bash", "zsh")]
    [InlineData("galileo re", "reduce report")]
    [InlineData("galileo reduce a.dft --lev", "--level")]
    [InlineData("galileo reduce a.dft --collapse a", "always auto")]
    [InlineData("galileo reduce exam", "")]
    public void ShellsCompleteCommandsOptionsAndValues(string line, string offered)
    {
        using var shell = new Shell();
        var bash = $$"""
            source <(galileo completion bash)
            COMP_LINE='{{line}}' COMP_POINT={{line.Length}} COMP_WORDS=({{line}}) COMP_CWORD={{line.Count(letter => letter == ' ')}}
            set +e; _galileo; echo "${COMPREPLY[*]}"
            """;
        var zsh = $$"""
            compdef() { :; }; compadd() { echo ${(MP)2:#$PREFIX*}; }
            source <(galileo completion zsh)
            words=({{line}}); CURRENT=$#words; PREFIX=$words[-1]; _galileo
            """;
        Assert.Equal([offered, offered], [shell.Run(bash).Succeeded().Trim(), shell.Run(zsh, "zsh").Succeeded().Trim()]);
    }

    private static void RunCommands(string page)
    {
        using var shell = new Shell();
        shell.Run(string.Join('\n', Commands(page))).Succeeded();
    }

    private static Need NeedOf(string page)
    {
        var commands = string.Concat(Commands(page));
        if (commands.Contains("GALILEO_SHARED", StringComparison.Ordinal))
        {
            return Need.Corpus;
        }

        return OutsideProgram().IsMatch(commands) ? Need.OutsidePrograms : Need.Python;
    }

    private static IEnumerable<System.CommandLine.Command> Subcommands() => Program.Commands(new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null)).Subcommands;

    private static IEnumerable<string> Blocks(string page) => ShellBlock().Matches(File.ReadAllText(Places.InRoot(page))).Select(block => block.Groups[1].Value);

    private static IEnumerable<string> Commands(string page) => Blocks(page).Where(block => !IsBuildCommand(block));

    private static bool IsBuildCommand(string block) => block.StartsWith("dotnet ", StringComparison.Ordinal);

    [GeneratedRegex("^```sh\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"\b(parallel|z3|cvc5|dot)\b")]
    private static partial Regex OutsideProgram();

    [GeneratedRegex(@"\]\(([^)#:]+)(?:#[^)]*)?\)")]
    private static partial Regex Link();
}
