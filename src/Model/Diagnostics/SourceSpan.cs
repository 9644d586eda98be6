namespace GalileoTools.Model;

/// <summary>A stretch of one line of a file. The default value stands for the file as a whole.</summary>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The first character, from 1.</param>
/// <param name="Length">The number of characters.</param>
public readonly record struct SourceSpan(int Line, int Column, int Length);
