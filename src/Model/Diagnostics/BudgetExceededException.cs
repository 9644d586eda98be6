namespace GalileoTools.Model;

/// <summary>There is no answer within the <see cref="Budget"/>.</summary>
/// <param name="message">Names the module that was too large, and the limit.</param>
public sealed class BudgetExceededException(string message) : Exception(message);
