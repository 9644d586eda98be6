namespace GalileoTools.Storm.Tests;

public sealed class SuspectTests
{
    /// <summary>A large tree is judged by its suspects alone, so a fault without one would go unseen there.</summary>
    [Fact]
    public void StormsStepsGoWrongOnlyOnATreeWithASuspect()
    {
        var (clean, wrong) = (0, 0);
        foreach (var (text, tree) in TangledTrees.Valid(2500).Where(each => Loader.Obstacle(each.Tree) is null && !each.Tree.Elements.Any(element => element.Details.IsTransient)))
        {
            var survey = Survey.Of(tree, Budget.Default)!;
            if (survey.Suspects.TrueForAll(suspect => suspect.Shape is Shape.DecisiveRace))
            {
                Assert.True(survey.Rehearsal.With(survey.Switches) is not Outcome.Wrong, text);
                clean++;
            }
            else
            {
                wrong += survey.Outcome is Outcome.Wrong ? 1 : 0;
            }
        }

        Assert.True(clean > 500 && wrong > 10, $"{clean} trees without a suspect, and {wrong} on which Storm is wrong");
    }
}
