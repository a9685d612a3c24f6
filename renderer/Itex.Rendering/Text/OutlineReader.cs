using System.Numerics;

namespace Itex.Rendering.Text;

/// <summary>A point of a glyph, in design units with y upward. One that is off the curve controls a quadratic curve.</summary>
internal readonly record struct OutlinePoint(Vector2 Position, bool IsOnCurve, bool EndsContour);

/// <summary>Reads the points of one glyph from a font's <c>glyf</c> table, with those of the glyphs that it is composed of.</summary>
internal sealed class OutlineReader
{
    // A damaged or hostile glyph can contain itself, or contain others many times over.
    private const int MostPoints = 1 << 16, MostComponents = 256;

    private const int HeaderSize = 10;

    private readonly TrueTypeFont font;
    private readonly List<OutlinePoint> points = [];
    private int componentCount;

    private OutlineReader(TrueTypeFont font) => this.font = font;

    [Flags]
    private enum PointFlags : byte
    {
        OnCurve = 0x01,
        ShortX = 0x02,
        ShortY = 0x04,
        Repeats = 0x08,
        SameOrPositiveX = 0x10,
        SameOrPositiveY = 0x20,
    }

    [Flags]
    private enum ComponentFlags : ushort
    {
        LongArguments = 0x0001,
        ArgumentsAreOffset = 0x0002,
        HasScale = 0x0008,
        HasMore = 0x0020,
        HasTwoScales = 0x0040,
        HasMatrix = 0x0080,
        GivesMetrics = 0x0200,
        OffsetIsScaled = 0x0800,
    }

    /// <summary>The points, measured from the pen.</summary>
    /// <exception cref="InvalidDataException">The glyph is damaged.</exception>
    public static List<OutlinePoint> Read(TrueTypeFont font, int glyph)
    {
        var reader = new OutlineReader(font);
        var pen = reader.Add(glyph);
        reader.Transform(0, Matrix3x2.CreateTranslation(-pen, 0));
        return reader.points;
    }

    private static InvalidDataException Damaged() => new("A character of the font is damaged.");

    private static PointFlags[] ReadFlags(FontCursor cursor, int count)
    {
        var flags = new PointFlags[count];
        for (var index = 0; index < count;)
        {
            var flag = (PointFlags)cursor.ReadByte();
            var copies = flag.HasFlag(PointFlags.Repeats) ? 1 + cursor.ReadByte() : 1;
            flags.AsSpan(index, Math.Min(copies, count - index)).Fill(flag);
            index += copies;
        }

        return flags;
    }

    private static long[] ReadCoordinates(FontCursor cursor, PointFlags[] flags, PointFlags isShort, PointFlags isSameOrPositive)
    {
        var coordinates = new long[flags.Length];
        var coordinate = 0L;
        for (var index = 0; index < flags.Length; index++)
        {
            if (flags[index].HasFlag(isShort))
            {
                coordinate += flags[index].HasFlag(isSameOrPositive) ? cursor.ReadByte() : -cursor.ReadByte();
            }
            else if (!flags[index].HasFlag(isSameOrPositive))
            {
                coordinate += cursor.ReadInt16();
            }

            coordinates[index] = coordinate;
        }

        return coordinates;
    }

    private static int ReadArgument(FontCursor cursor, ComponentFlags flags)
    {
        var isSigned = flags.HasFlag(ComponentFlags.ArgumentsAreOffset);
        if (flags.HasFlag(ComponentFlags.LongArguments))
        {
            return isSigned ? cursor.ReadInt16() : cursor.ReadUInt16();
        }

        return isSigned ? (sbyte)cursor.ReadByte() : cursor.ReadByte();
    }

    private static Matrix3x2 ReadMatrix(FontCursor cursor, ComponentFlags flags)
    {
        if (flags.HasFlag(ComponentFlags.HasScale))
        {
            return Matrix3x2.CreateScale(cursor.ReadFactor());
        }

        if (flags.HasFlag(ComponentFlags.HasTwoScales))
        {
            return Matrix3x2.CreateScale(cursor.ReadFactor(), cursor.ReadFactor());
        }

        return flags.HasFlag(ComponentFlags.HasMatrix)
            ? new(cursor.ReadFactor(), cursor.ReadFactor(), cursor.ReadFactor(), cursor.ReadFactor(), 0, 0)
            : Matrix3x2.Identity;
    }

    /// <summary>In doubles, where these products are exact, so that every processor gives the same result.</summary>
    private static Vector2 Apply(Matrix3x2 matrix, Vector2 point) => new(
        (float)(((double)point.X * matrix.M11) + ((double)point.Y * matrix.M21) + matrix.M31),
        (float)(((double)point.X * matrix.M12) + ((double)point.Y * matrix.M22) + matrix.M32));

    /// <summary>Adds a glyph's points, and returns the x of its pen among them, which is nearly always 0.</summary>
    private int Add(int glyph)
    {
        var data = font.DataOf(glyph);
        if (data.Length == 0)
        {
            return 0;
        }

        var contourCount = data.Int16At(0);
        var pen = data.Int16At(2) - font.LeftBearingOf(glyph);
        var cursor = new FontCursor(data.From(HeaderSize));
        if (contourCount < 0)
        {
            return AddComponents(cursor) ?? pen;
        }

        if (contourCount > 0)
        {
            AddContours(cursor, contourCount);
        }

        return pen;
    }

    private void AddContours(FontCursor cursor, int contourCount)
    {
        var ends = new HashSet<int>();
        var count = 0;
        for (var contour = 0; contour < contourCount; contour++)
        {
            var end = cursor.ReadUInt16();
            if (end < count || points.Count + end >= MostPoints)
            {
                throw Damaged();
            }

            ends.Add(end);
            count = end + 1;
        }

        var hintLength = cursor.ReadUInt16();
        cursor.Skip(hintLength);
        var flags = ReadFlags(cursor, count);
        var xs = ReadCoordinates(cursor, flags, PointFlags.ShortX, PointFlags.SameOrPositiveX);
        var ys = ReadCoordinates(cursor, flags, PointFlags.ShortY, PointFlags.SameOrPositiveY);
        for (var index = 0; index < count; index++)
        {
            points.Add(new(new(xs[index], ys[index]), flags[index].HasFlag(PointFlags.OnCurve), ends.Contains(index)));
        }
    }

    /// <summary>Returns the pen of the component that gives the whole glyph its metrics, if one does.</summary>
    private int? AddComponents(FontCursor cursor)
    {
        var glyphStart = points.Count;
        int? pen = null;
        ComponentFlags flags;
        do
        {
            flags = (ComponentFlags)cursor.ReadUInt16();
            var component = cursor.ReadUInt16();
            if (++componentCount > MostComponents)
            {
                throw Damaged();
            }

            var componentStart = points.Count;
            var componentPen = Add(component);
            PlaceComponent(cursor, flags, glyphStart, componentStart);
            pen = flags.HasFlag(ComponentFlags.GivesMetrics) ? componentPen : pen;
        }
        while (flags.HasFlag(ComponentFlags.HasMore));

        return pen;
    }

    private void PlaceComponent(FontCursor cursor, ComponentFlags flags, int glyphStart, int componentStart)
    {
        var first = ReadArgument(cursor, flags);
        var second = ReadArgument(cursor, flags);
        var matrix = ReadMatrix(cursor, flags);
        Transform(componentStart, matrix);

        var offset = new Vector2(first, second);
        if (!flags.HasFlag(ComponentFlags.ArgumentsAreOffset))
        {
            // The arguments number a point of the glyph so far, and the point of the component that must lie on it.
            var bothExist = glyphStart + first < componentStart && componentStart + second < points.Count;
            offset = bothExist ? points[glyphStart + first].Position - points[componentStart + second].Position : throw Damaged();
        }
        else if (flags.HasFlag(ComponentFlags.OffsetIsScaled))
        {
            offset = Apply(matrix, offset);
        }

        Transform(componentStart, Matrix3x2.CreateTranslation(offset));
    }

    /// <summary>
    /// Points are rounded to 1/64 pixel at 64 pixels to the em, as FreeType gave them to the screenshots that users have stored.
    /// </summary>
    private void Transform(int start, Matrix3x2 matrix)
    {
        var stepsPerUnit = 64f * 64 / font.UnitsPerEm;
        for (var index = start; index < points.Count && !matrix.IsIdentity; index++)
        {
            var steps = Vector2.Round(Apply(matrix, points[index].Position) * stepsPerUnit, MidpointRounding.AwayFromZero);
            points[index] = points[index] with { Position = steps / stepsPerUnit };
        }
    }
}
