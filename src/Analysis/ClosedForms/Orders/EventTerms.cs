namespace GalileoTools.Analysis.ClosedForms;

/// <summary>How an event of a dynamic module, or an independent module below it, enters the integrals.</summary>
/// <param name="Event">The element.</param>
/// <param name="Active">Its functions if it is active from time 0 on.</param>
/// <param name="Dormant">Its functions if it stays dormant.</param>
/// <param name="Rate">Its failure rate, if the formula may rely on its being constant; then its age does not matter.</param>
internal sealed record EventTerms(Element Event, LifeFormulas Active, LifeFormulas Dormant, Quantity? Rate);
