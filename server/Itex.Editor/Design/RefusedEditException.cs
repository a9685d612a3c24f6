using System.Diagnostics.CodeAnalysis;

namespace Itex.Editor.Design;

/// <summary>The source cannot say what was asked for. The message tells the user why.</summary>
[SuppressMessage("Design", "CA1032", Justification = "A refusal always has a reason, and no cause.")]
public sealed class RefusedEditException(string reason) : Exception(reason);
