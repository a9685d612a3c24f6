using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Images;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.UsedFiles;

/// <summary>The size of an image once it is loaded, where the text and its file say.</summary>
internal static class ImageSizes
{
    /// <summary>For the source of an IMG: a path, or a library image with one definition.</summary>
    public static Size? Of(AnalysisContext context, BoundCommand command, ExpressionSyntax? source)
    {
        var file = command.ReferenceOf(source)?.Symbol is { Kinds: EntityKinds.LibraryImage, Declarations: [var only] }
            ? only.Command.Argument("file")
            : source;
        if (file is not StringSyntax path)
        {
            return null;
        }

        if (!context.ImageSizes.TryGetValue(path, out var size))
        {
            size = Of(context, CardPath.Parse(path));
            context.ImageSizes[path] = size;
        }

        return size;
    }

    public static Size? Of(AnalysisContext context, CardPath path)
    {
        if (context.Project.Resolve(path).Path is not { } file || context.Project.Files.Read(file, ImageHeader.Read) is not { } header)
        {
            return null;
        }

        var transform = new ImageTransform
        {
            Mode = ImageTransform.ModeOf(path.Option("scale")),
            Percent = NumberOf("scale") ?? ImageTransform.None.Percent,
            Width = NumberOf("width"),
            Height = NumberOf("height"),
            Rotation = NumberOf("rotate") ?? 0,
        };
        return transform.Apply(header.Size, new(context.Project.Module.Width, context.Project.Module.Height));

        int? NumberOf(string option) => (int?)ParameterUse.NumberIn(path.Option(option) ?? "")?.Value;
    }
}
