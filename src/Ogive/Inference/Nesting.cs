namespace Ogive.Inference;

/// <summary>One model is another with some parameters held.</summary>
/// <param name="Simple">The name of the smaller model.</param>
/// <param name="Full">The name of the larger one.</param>
/// <param name="OnBoundary">Whether the held value is at the edge of its range, which halves the p-value.</param>
internal sealed record Nesting(string Simple, string Full, bool OnBoundary);
