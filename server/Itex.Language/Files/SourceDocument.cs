using System.Collections.Concurrent;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Files;

public enum DocumentProblemKind
{
    Unreadable,
    NotText,
    TooLarge,
}

/// <summary>Why a document's text is empty.</summary>
public sealed record DocumentProblem(DocumentProblemKind Kind, string Message);

/// <summary>One version of one text file. It is parsed once, when first asked.</summary>
public sealed class SourceDocument
{
    private readonly Lazy<SyntaxTree> syntax;
    private ConcurrentDictionary<FilePath, SourceDocument>? atOtherPaths;

    public SourceDocument(FilePath path, SourceText text, SourceEncoding encoding = default, DocumentProblem? problem = null)
    {
        Path = path;
        RealPath = path;
        Problem = problem ?? (text.Length > Limits.SourceFileBytes ? TooLarge : null);
        Text = ItexText.Of(text);
        Encoding = encoding;
        syntax = new(() => Problem is null ? SyntaxTree.Parse(Text) : SyntaxTree.Parse(""));
    }

    /// <summary>Takes a link and its target for one file, unless an editor holds a different text for each.</summary>
    public static IEqualityComparer<SourceDocument> SameFile { get; } = EqualityComparer<SourceDocument>.Create(
        (first, second) => first?.RealPath == second?.RealPath && first?.Text.ToString() == second?.Text.ToString(),
        document => document.RealPath.GetHashCode());

    public FilePath Path { get; }

    /// <summary><see cref="Path"/> with every link in it followed.</summary>
    public FilePath RealPath { get; internal init; }

    public SourceText Text { get; }

    /// <summary>How it is saved. Unsaved text has the encoding of its file on the disk.</summary>
    public SourceEncoding Encoding { get; }

    /// <summary>With a problem, the tree is that of an empty text.</summary>
    public DocumentProblem? Problem { get; }

    public SyntaxTree Syntax => syntax.Value;

    private static DocumentProblem TooLarge =>
        new(
            DocumentProblemKind.TooLarge,
            $"This file is larger than {Limits.SourceFileBytes / (1024 * 1024)} MB, the limit for a source file.");

    public Location LocationOf(TextSpan span) => Location.Create(Path.Value, span, Text.Lines.GetLinePositionSpan(span));

    /// <summary>The line of a position, counted from 1 as in messages.</summary>
    public int LineOf(int position) => Text.Lines.IndexOf(position) + 1;

    public override string ToString() => Path.Name;

    internal static SourceDocument Read(IFileStore store, FilePath path)
    {
        var realPath = store.RealPathOf(path);
        try
        {
            using var stream = store.OpenRead(path);
            if (stream.Length > Limits.SourceFileBytes)
            {
                return WithProblem(TooLarge);
            }

            var bytes = new byte[stream.Length];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            var decoded = SourceDecoder.Decode(bytes.AsSpan(0, length));
            return decoded.Problem is { } problem
                ? WithProblem(new(DocumentProblemKind.NotText, problem))
                : new(path, ItexText.Of(decoded.Text), decoded.Encoding) { RealPath = realPath };
        }
        catch (IOException e)
        {
            var reason = e is FileNotFoundException or DirectoryNotFoundException ? "It no longer exists." : e.Message;
            return WithProblem(new(DocumentProblemKind.Unreadable, $"This file cannot be read. {reason}"));
        }

        SourceDocument WithProblem(DocumentProblem problem) => new(path, ItexText.Of(""), default, problem) { RealPath = realPath };
    }

    /// <summary>The same text, under another path that leads to the same file.</summary>
    internal SourceDocument At(FilePath path) =>
        LazyInitializer.EnsureInitialized(ref atOtherPaths).GetOrAdd(path, _ => new(path, Text, Encoding) { RealPath = RealPath });
}
