namespace GalileoTools.Prover;

/// <summary>A plain check contradicts code that the prover shares with the reducer. No method may go on after that.</summary>
internal sealed class ProverFaultException(string message) : Exception(message);
