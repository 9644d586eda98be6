using System.Text;
using GalileoTools.Exporters;

namespace GalileoTools.Reports;

/// <summary>Collects a formula, and gives up on one that nobody would read on a page.</summary>
internal sealed class FormulaText : TextWriter
{
    private const int MostCharacters = 20_000;

    /// <summary>An explicit form that needs more than this is far too long.</summary>
    private const int FewStates = 50_000;

    private readonly StringBuilder _text = new();

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>The general and the explicit form, or just the general one if both are too much.</summary>
    public static string Of(FaultTree tree, Budget budget)
    {
        try
        {
            return Of(tree, FormulaForm.Automatic, budget with { MaxStates = Math.Min(budget.MaxStates, FewStates) });
        }
        catch (BudgetExceededException)
        {
            return Of(tree, FormulaForm.General, budget);
        }
    }

    public override void Write(char value)
    {
        if (_text.Append(value).Length > MostCharacters)
        {
            throw new BudgetExceededException($"it has more than {MostCharacters} characters; galileo formula writes all of it");
        }
    }

    private static string Of(FaultTree tree, FormulaForm form, Budget budget)
    {
        using var text = new FormulaText();
        FormulaWriter.Write(text, tree, new FormulaOptions { Syntax = FormulaSyntax.Text, Form = form }, budget);
        return text._text.ToString().ReplaceLineEndings("\n");
    }
}
