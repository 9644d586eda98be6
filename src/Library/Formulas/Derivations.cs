using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Exporters;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Derives the forms that a formula needs, and has them written as text, LaTeX or Python.</summary>
internal sealed class Derivations(FaultTree tree, FormulaOptions options, WeighedEvents? weighed, Budget budget)
{
    private Derivation Derivation => field ??= new Derivation(tree, budget, weighed);

    public static string Of(FaultTree tree, FormulaOptions options, Budget budget)
    {
        if (options is { ImportanceOf: not null, Form: FormulaForm.Structure or FormulaForm.InclusionExclusion })
        {
            throw new ArgumentException("importance goes with the automatic, the general and the explicit form", nameof(options));
        }

        var weighed = options.ImportanceOf is { } names ? new WeighedEvents(tree, names) : null;

        // As an OR, a common cause moves up and frees the modules that it tied together.
        // But the rules also fold constant events, and with them what would follow if they were otherwise.
        if (options.Reduce && !tree.IsRepairable && tree.Elements.Any(element => element.Kind is ElementKind.Dependency)
            && weighed?.Events.Any(WeighedEvents.IsConstant) != true)
        {
            tree = Reducer.Reduce(tree, new ReduceOptions { Level = ReduceLevel.Logic, Keep = [tree.TopEvent] }, budget).Tree;
        }

        try
        {
            var derivations = new Derivations(tree, options, weighed, budget);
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
            new StructureSection(notation).Write(tree.TopEvent, Structure());
            return notation.Finish();
        }

        var form = Derive(wanted is FormulaForm.Explicit ? Generality.Explicit : Generality.ForReading);
        var sections = new ProbabilitySections(notation, form) { WritesLongMeanTime = options.Mttf };
        if (wanted is not FormulaForm.Explicit)
        {
            sections.General(form);
        }

        if (Solved(form, wanted) is { } solved)
        {
            sections.Explicit(solved, weighed is null ? MeanTime(solved) : null);
        }
        else if (wanted is not FormulaForm.General && form.IsExponential)
        {
            sections.ExplicitTooLarge();
        }

        return notation.Finish();
    }

    private string Program(FormulaForm wanted)
    {
        if (wanted is FormulaForm.Structure)
        {
            return StructureProgram.Of(tree.TopEvent, Structure().Term);
        }

        var form = Derive(wanted switch
        {
            FormulaForm.General => Generality.AnyDistribution,
            FormulaForm.Explicit => Generality.Explicit,
            _ => Generality.GivenDistributions,
        });
        return Solved(form, wanted) is { } solved
            ? ExplicitProgram.Of(solved, MeanTime(solved), tree.Parameters)
            : GeneralProgram.Of(form, tree.Parameters);
    }

    private ClosedForm Derive(Generality generality) =>
        options.Form is FormulaForm.InclusionExclusion ? Derivation.ByInclusionExclusion(generality) : Derivation.Derive(generality);

    private SimplifiedStructure Structure() => SequenceSum.Of(tree, StructureFunction.Of(tree, budget), budget);

    /// <summary>The explicit form, if it is wanted, exists and is not too large.</summary>
    private ClosedForm? Solved(ClosedForm form, FormulaForm wanted) => wanted switch
    {
        FormulaForm.Explicit => form,
        not FormulaForm.General when form.IsExponential => Affordable(() => Derive(Generality.Explicit)),
        _ => null,
    };

    /// <summary>The mean time has a term for each way to pick one term from each module, so it can be far larger than the rest.</summary>
    private MeanTimeFormula? MeanTime(ClosedForm form) => form.CanRecover || (form.MayNeverFail && tree.Parameters.IsEmpty)
        ? null
        : Affordable(() => form.MeanTime(options.Mttf ? budget : budget with { MaxStates = budget.MaxStates / 10 }));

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
