namespace GalileoTools.Support;

/// <summary>A test that shows as skipped unless all of its needs are present: "shared", a path in the checkout, or a program's name.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] needs) => Skip = Places.Missing(needs);
}
