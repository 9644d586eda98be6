namespace GalileoTools.Cli;

/// <summary>Spells the command that makes a report again. It names no folder and no output, so the page is the same wherever it is made.</summary>
internal sealed class Invocation(ParseResult parsed, Option output)
{
    /// <param name="file">The input.</param>
    /// <param name="tree">As it was read. In a folder, <c>--set</c> may name parameters that only other trees have.</param>
    public string For(InputFile file, FaultTree tree)
    {
        var command = parsed.CommandResult.Command;
        var options =
            from option in command.Options
            where option != output
            from token in parsed.GetResult(option)?.Tokens ?? []
            where option.Name != "--set" || tree.Parameters.Contains(token.Value.Split('=')[0].Trim())
            select $" {option.Name} {Quoted(token.Value)}";
        var name = Path.GetFileName(file.Path) is ['-', _, ..] dashed ? $"./{dashed}" : Path.GetFileName(file.Path);
        return $"galileo {command.Name} {Quoted(name)}{string.Concat(options)}";
    }

    private static string Quoted(string word) =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "_-+=.,/".Contains(c)) ? word : $"'{word.Replace("'", "'\\''")}'";
}
