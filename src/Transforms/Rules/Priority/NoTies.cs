namespace GalileoTools.Transforms;

/// <summary>BEFORE(a, b) → POR(a, b); SIMULT(a, b) → AND(a, b, NEVER), where a and b have no cause in common.</summary>
/// <remarks>A step is the failure of one event, with its dependents only under the simultaneous reading. A tie needs it below both inputs.</remarks>
/// <proof>Rules/NoTies.v: before_is_por, simult_never_fails, one_input</proof>
internal sealed class NoTies : ITreeRule
{
    public string Name => "no-ties";

    public string Summary => "Where its inputs cannot fail in one step, a BEFORE is a POR and a SIMULT never fails.";

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        if (TieGates.In(tree) is not [_, ..] gates)
        {
            return null;
        }

        var coincidences = TieGates.CoincidencesIn(tree);
        var editor = new TreeEditor(tree, context.Names);
        List<RewriteStep> steps = [];
        Dictionary<string, ImmutableArray<string>> origins = [];
        foreach (var gate in gates.Where(gate => Provided(!coincidences.CanTie(tree[gate]))))
        {
            var name = tree[gate].Name;
            editor.Untie(gate);
            foreach (var added in editor[gate].Inputs.Skip(tree[gate].Inputs.Length))
            {
                origins[editor[added].Name] = [name];
            }

            steps.Add(new RewriteStep(Name, $"\"{name}\" {Outcome(editor[gate].Kind)}", [name]));
        }

        return steps.Count == 0 ? null : new Reduction(editor.Tree, [.. steps], origins);
    }

    private static string Outcome(ElementKind kind) => kind switch
    {
        ElementKind.Or => "fails with its only input",
        ElementKind.Por => "becomes a POR, since its first input ties with no other",
        _ => "never fails, since its inputs have no cause in common",
    };
}
