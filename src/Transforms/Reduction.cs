namespace GalileoTools.Transforms;

/// <summary>A rewritten tree, and how it came about.</summary>
/// <param name="Tree">The tree after the last step.</param>
/// <param name="Steps">The rewrites in their order, if they were asked for.</param>
/// <param name="Origins">For each new or merged element of <paramref name="Tree"/>, the elements of the tree before that it stands for.</param>
internal sealed record Reduction(FaultTree Tree, ImmutableArray<RewriteStep> Steps, IReadOnlyDictionary<string, ImmutableArray<string>> Origins);

/// <summary>One application of a rule.</summary>
/// <param name="Rule">The rule's name.</param>
/// <param name="Description">What it did.</param>
/// <param name="Elements">The names of the elements that it touched.</param>
internal sealed record RewriteStep(string Rule, string Description, ImmutableArray<string> Elements);
