using Itex.Language.Files;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenes;

/// <summary>The command that made a page or component.</summary>
public sealed record SourceLocation(FilePath File, TextSpan Span);
