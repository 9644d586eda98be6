using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Transforms;

namespace GalileoTools.Exporters;

/// <summary>Writes the top event's failure probability, or its structure function, as text, LaTeX or Python.</summary>
internal static class FormulaWriter
{
    /// <summary>Writes nothing if it throws.</summary>
    public static void Write(TextWriter writer, FaultTree tree, FormulaOptions options, Budget budget)
    {
        // As an OR, a common cause moves up and frees the modules that it tied together.
        if (!options.KeepsGates && !tree.IsRepairable && tree.Elements.Any(element => element.Kind is ElementKind.Dependency))
        {
            tree = Reducer.Reduce(tree, new ReduceOptions { Level = ReduceLevel.Logic, Keep = [tree.TopEvent] }, budget).Tree;
        }

        try
        {
            writer.Write(options.Syntax is FormulaSyntax.Python ? Program(tree, options.Form, budget) : Document(tree, options, budget));
        }
        catch (OverflowException tooLong)
        {
            throw new BudgetExceededException($"the formula of \"{tree.TopEvent}\" is too large: {tooLong.Message}; give parameters values with --set");
        }
    }

    private static string Document(FaultTree tree, FormulaOptions options, Budget budget)
    {
        ReadingNotation notation = options.Syntax is FormulaSyntax.Latex ? new LatexNotation(tree.Parameters) : new TextNotation(tree.Parameters);
        if (options.Form is FormulaForm.Structure)
        {
            new StructureSection(notation).Write(tree.TopEvent, StructureFunction.Of(tree, budget));
            return notation.Finish();
        }

        var derivation = new Derivation(tree, budget);
        var sections = new ProbabilitySections(notation, tree.TopEvent);
        var general = options.Form is FormulaForm.Explicit ? null : derivation.Derive(Generality.AnyDistribution);
        if (general is not null)
        {
            sections.General(general);
        }

        if (general is null || (options.Form is FormulaForm.Automatic && general.IsExponential))
        {
            if ((general is null ? derivation.Derive(Generality.Explicit) : Affordable(() => derivation.Derive(Generality.Explicit), tree, budget)) is { } form)
            {
                sections.Explicit(form, MeanTime(form, tree, budget));
            }
            else
            {
                sections.ExplicitTooLarge();
            }
        }

        return notation.Finish();
    }

    private static string Program(FaultTree tree, FormulaForm wanted, Budget budget)
    {
        if (wanted is FormulaForm.Structure)
        {
            return StructureProgram.Of(tree.TopEvent, StructureFunction.Of(tree, budget));
        }

        var derivation = new Derivation(tree, budget);
        var form = derivation.Derive(wanted switch
        {
            FormulaForm.General => Generality.AnyDistribution,
            FormulaForm.Explicit => Generality.Explicit,
            _ => Generality.GivenDistributions,
        });
        var solved = wanted is FormulaForm.Explicit ? form
            : wanted is FormulaForm.Automatic && form.IsExponential ? Affordable(() => derivation.Derive(Generality.Explicit), tree, budget)
            : null;
        return solved is null ? GeneralProgram.Of(form, tree.Parameters) : ExplicitProgram.Of(solved, MeanTime(solved, tree, budget), tree.Parameters);
    }

    /// <summary>The mean time has a term for each way to pick one term from each module, so it can be far larger than the rest.</summary>
    private static MeanTimeFormula? MeanTime(ClosedForm form, FaultTree tree, Budget budget) =>
        form.CanRecover || (form.MayNeverFail && tree.Parameters.IsEmpty) ? null : Affordable(() => form.MeanTime(budget with { MaxStates = budget.MaxStates / 10 }), tree, budget);

    /// <summary>Null if the result is too large, unless time is up as well.</summary>
    private static T? Affordable<T>(Func<T> work, FaultTree tree, Budget budget)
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
