using System.Text;
using GalileoTools.Model;

namespace GalileoTools.Exporters;

/// <summary>Collects a formula, and gives up on one that nobody would read on a page.</summary>
internal sealed class FormulaText : TextWriter
{
    private const int MostCharacters = 20_000;

    private readonly StringBuilder _text = new();

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value)
    {
        if (_text.Append(value).Length > MostCharacters)
        {
            throw new BudgetExceededException($"it has more than {MostCharacters} characters; galileo formula writes all of it");
        }
    }

    public override string ToString() => _text.ToString().ReplaceLineEndings("\n");
}
