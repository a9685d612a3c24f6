namespace Itex.Language.Images;

public enum ImageFault
{
    None,
    CutShort,
    Damaged,

    /// <summary>It may be a valid file, but of a variant that the simulator cannot draw.</summary>
    Unsupported,
}

/// <summary>What an image file's structure shows, without decoding it. The linter and the renderer both describe a file by it.</summary>
/// <param name="Variant">For an unsupported file, what it is, such as "a 12-bit JPEG".</param>
/// <param name="Orientation">The EXIF orientation, from 1 to 8. With 1, a viewer shows the pixels as they are stored.</param>
public sealed record ImageCondition(ImageFault Fault, string? Variant = null, int Orientation = ExifOrientation.AsStored)
{
    internal static ImageCondition Whole { get; } = new(ImageFault.None);

    internal static ImageCondition CutShort { get; } = new(ImageFault.CutShort);

    internal static ImageCondition Damaged { get; } = new(ImageFault.Damaged);

    /// <summary>A file that is no BMP, JPEG or PNG, or is past the limits, is not looked at and has no fault.</summary>
    public static ImageCondition Read(Stream stream)
    {
        var header = ImageHeader.Read(stream);
        if (header is null || !ImageLimits.Allows(header.Size) || stream.Length > ImageLimits.MaxFileBytes)
        {
            return Whole;
        }

        stream.Position = 0;
        return header.Format switch
        {
            ImageFormat.Bmp => BmpStructure.Check(stream, header),
            ImageFormat.Jpeg => JpegStructure.Check(ReadAll(stream)),
            ImageFormat.Png => PngStructure.Check(ReadAll(stream)),
            _ => Whole,
        };
    }

    internal static ImageCondition Unsupported(FormattableString variant) =>
        new(ImageFault.Unsupported, FormattableString.Invariant(variant));

    private static byte[] ReadAll(Stream stream)
    {
        var bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }
}
