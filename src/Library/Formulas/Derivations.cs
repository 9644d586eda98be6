using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Exporters;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Derives the forms that a formula needs, and has them written as text, LaTeX or Python.</summary>
internal sealed class Derivations(FaultTree tree, Budget budget)
{
    private Derivation Derivation => field ??= new Derivation(tree, budget);

    public static string Of(FaultTree tree, FormulaOptions options, Budget budget)
    {
        // As an OR, a common cause moves up and frees the modules that it tied together.
        if (options.Reduce && !tree.IsRepairable && tree.Elements.Any(element => element.Kind is ElementKind.Dependency))
        {
            tree = Reducer.Reduce(tree, new ReduceOptions { Level = ReduceLevel.Logic, Keep = [tree.TopEvent] }, budget).Tree;
        }

        try
        {
            var derivations = new Derivations(tree, budget);
            return options.Syntax switch
            {
                FormulaSyntax.Python => derivations.Program(options.Form),
                FormulaSyntax.Latex => derivations.Document(new LatexNotation(tree.Parameters), options.Form),
                _ => derivations.Document(new TextNotation(tree.Parameters), options.Form),
            };
        }
        catch (OverflowException tooLong)
        {
            throw new BudgetExceededException(
                $"the formula of \"{tree.TopEvent}\" is too large: {tooLong.Message}; give parameters values with --set");
        }
    }

    private string Document(ReadingNotation notation, FormulaForm wanted)
    {
        if (wanted is FormulaForm.Structure)
        {
            new StructureSection(notation).Write(tree.TopEvent, StructureFunction.Of(tree, budget));
            return notation.Finish();
        }

        var sections = new ProbabilitySections(notation, tree.TopEvent);
        var form = Derivation.Derive(wanted is FormulaForm.Explicit ? Generality.Explicit : Generality.AnyDistribution);
        if (wanted is not FormulaForm.Explicit)
        {
            sections.General(form);
        }

        if (Solved(form, wanted) is { } solved)
        {
            sections.Explicit(solved, MeanTime(solved));
        }
        else if (wanted is FormulaForm.Automatic && form.IsExponential)
        {
            sections.ExplicitTooLarge();
        }

        return notation.Finish();
    }

    private string Program(FormulaForm wanted)
    {
        if (wanted is FormulaForm.Structure)
        {
            return StructureProgram.Of(tree.TopEvent, StructureFunction.Of(tree, budget));
        }

        var form = Derivation.Derive(wanted switch
        {
            FormulaForm.General => Generality.AnyDistribution,
            FormulaForm.Explicit => Generality.Explicit,
            _ => Generality.GivenDistributions,
        });
        return Solved(form, wanted) is { } solved
            ? ExplicitProgram.Of(solved, MeanTime(solved), tree.Parameters)
            : GeneralProgram.Of(form, tree.Parameters);
    }

    /// <summary>The explicit form, if it is wanted, exists and is not too large.</summary>
    private ClosedForm? Solved(ClosedForm form, FormulaForm wanted) => wanted switch
    {
        FormulaForm.Explicit => form,
        FormulaForm.Automatic when form.IsExponential => Affordable(() => Derivation.Derive(Generality.Explicit)),
        _ => null,
    };

    /// <summary>The mean time has a term for each way to pick one term from each module, so it can be far larger than the rest.</summary>
    private MeanTimeFormula? MeanTime(ClosedForm form) => form.CanRecover || (form.MayNeverFail && tree.Parameters.IsEmpty)
        ? null
        : Affordable(() => form.MeanTime(budget with { MaxStates = budget.MaxStates / 10 }));

    /// <summary>Null if the result is too large, unless time is up as well.</summary>
    private T? Affordable<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is BudgetExceededException or OverflowException)
        {
            budget.Check(tree.TopEvent);
            return null;
        }
    }
}
