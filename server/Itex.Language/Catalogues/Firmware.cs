using System.Globalization;

namespace Itex.Language.Catalogues;

/// <summary>A firmware version such as 49.37.</summary>
public readonly record struct Firmware(int Major, int Minor)
{
    /// <summary>The vendor seems to have a second numbering, whose versions lie below this.</summary>
    internal const int FirstComparableMajor = 30;

    public bool IsNewerThan(Firmware other) => Major != other.Major ? Major > other.Major : Minor > other.Minor;

    /// <summary>Reads <c>49.37</c>, <c>v49.37</c> or <c>00.49.37</c>; null for anything else.</summary>
    public static Firmware? Parse(string text)
    {
        var parts = text.TrimStart('v', 'V').Split('.');
        return parts is [_, _] or ["00", _, _]
            && int.TryParse(parts[^2], NumberStyles.None, CultureInfo.InvariantCulture, out var major)
            && int.TryParse(parts[^1], NumberStyles.None, CultureInfo.InvariantCulture, out var minor)
            ? new Firmware(major, minor)
            : null;
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Major}.{Minor:00}");
}
