namespace GalileoTools.Model;

/// <summary>How grave a <see cref="Diagnostic"/> is.</summary>
public enum Severity
{
    /// <summary>There is a result, but it may not be what the author meant.</summary>
    Warning,

    /// <summary>There is no result.</summary>
    Error,
}

/// <summary>Something wrong or doubtful in a tree.</summary>
/// <param name="Severity">How grave it is.</param>
/// <param name="Code">A stable code such as <c>GAL0203</c>.</param>
/// <param name="Message">The cause.</param>
/// <param name="Span">Where in the file.</param>
/// <param name="Hint">A way to mend it, if one is known.</param>
public sealed record Diagnostic(Severity Severity, string Code, string Message, SourceSpan Span = default, string? Hint = null);
