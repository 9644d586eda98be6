namespace GalileoTools.Cli;

/// <summary>The scripts ask the program itself, through the parser's <c>[suggest]</c> directive, so they never go out of date.</summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _galileo() {
          local line=${COMP_LINE:0:COMP_POINT} word=${COMP_WORDS[COMP_CWORD]} candidate
          COMPREPLY=()
          while IFS= read -r candidate; do
            # Options are offered once a dash is typed, so that file names come first.
            [[ $candidate == "$word"* && ( $candidate != [-/]* || $word == -* ) ]] && COMPREPLY+=("$candidate")
          done < <(galileo "[suggest:${#line}]" "$line" 2>/dev/null)
          return 0
        }
        complete -o default -F _galileo galileo
        """;

    private const string Zsh = """
        _galileo() {
          local line="${words[1,CURRENT]}"
          local -a candidates=(${(f)"$(galileo "[suggest:${#line}]" "$line" 2>/dev/null)"})
          [[ $PREFIX == -* ]] || candidates=(${candidates:#[-/]*})
          compadd -a candidates || _files
        }
        compdef _galileo galileo
        """;

    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "completion", "Prints a script that completes commands and options in a shell.", "source <(galileo completion bash)");
        var shell = new Argument<string>("SHELL") { Description = "bash or zsh." }.AcceptOnlyFromAmong("bash", "zsh");
        command.Arguments.Add(shell);
        command.SetAction(parsed => terminal.Output.WriteLine(parsed.GetValue(shell) == "bash" ? Bash : Zsh));
        return command;
    }
}
