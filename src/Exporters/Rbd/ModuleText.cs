namespace GalileoTools.Exporters;

/// <summary>The subtree of a dynamic block in Galileo. Its names and parameters stay those of the rest of the diagram.</summary>
internal static class ModuleText
{
    /// <summary>A file of its own.</summary>
    public static string Of(FaultTree module)
    {
        var lowering = new Lowering(StageRounding.Apply(module), "a block diagram");
        lowering.WithRoundedNumbers(NumberSpelling.IsWrittenExactly);
        lowering.Replace(_ => true, element => element with { Name = BlockSpelling.Escaped(element.Name) });
        using var writer = new StringWriter();
        GalileoLines.Write(lowering.Tree, writer);
        return writer.ToString();
    }

    /// <summary>The lines that define elements. The diagram's own lines give the parameters and the top event.</summary>
    public static IEnumerable<string> Definitions(FaultTree module) =>
        Of(new FaultTree(module.Elements, module.Top)).Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1);
}
