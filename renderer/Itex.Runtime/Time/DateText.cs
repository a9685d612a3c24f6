using System.Globalization;
using System.Text;
using Itex.Language.Catalogues;

namespace Itex.Runtime.Time;

/// <summary>Dates as the real-time clock reads and prints them.</summary>
internal static class DateText
{
    public static readonly int FirstYear = Catalogue.Limit("firstYear").Value;
    public static readonly int LastYear = Catalogue.Limit("lastYear").Value;

    /// <summary>
    /// Reads <c>YYYY:MM:DD:hh:mm:ss</c>. A field that is empty or left off keeps its value in <paramref name="current"/>.
    /// Null if a field is out of range.
    /// </summary>
    public static DateTime? Parse(string text, DateTime current)
    {
        var fields = FieldsOf(current);
        var parts = text.Split(':', StringSplitOptions.TrimEntries);
        var isValid = parts.Length <= fields.Length;
        for (var i = 0; isValid && i < parts.Length; i++)
        {
            isValid = parts[i].Length == 0 || int.TryParse(parts[i], NumberStyles.None, CultureInfo.InvariantCulture, out fields[i]);
        }

        if (!isValid)
        {
            throw new NotSimulatedException($"The time \"{text}\", which is not written as \"YYYY:MM:DD:hh:mm:ss\",");
        }

        var time = FromFields(fields);
        var givesWholeDate = parts is [not "", not "", not "", ..];
        return givesWholeDate && time?.Day != fields[2] ? null : time;
    }

    public static int[] FieldsOf(DateTime time) => [time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second];

    /// <summary>
    /// Null if a field is out of range. A day past the month's end becomes its last day, so fields can be set one by one.
    /// </summary>
    public static DateTime? FromFields(int[] fields) =>
        fields is [var year, >= 1 and <= 12, >= 1 and <= 31, >= 0 and < 24, >= 0 and < 60, >= 0 and < 60] && year >= FirstYear
            && year <= LastYear
            ? new(fields[0], fields[1], Math.Min(fields[2], DateTime.DaysInMonth(fields[0], fields[1])), fields[3], fields[4], fields[5])
            : null;

    /// <summary>Prints with the letters of PHP's <c>date</c>; any other character stands for itself.</summary>
    public static string Format(DateTime time, string format)
    {
        var text = new StringBuilder();
        foreach (var letter in format)
        {
            _ = letter switch
            {
                'S' => text.Append(time.Day switch { 1 or 21 or 31 => "st", 2 or 22 => "nd", 3 or 23 => "rd", _ => "th" }),
                'a' => text.Append(time.Hour < 12 ? "am" : "pm"),
                _ when PatternOf(letter) is { } pattern => text.Append(time.ToString(pattern, CultureInfo.InvariantCulture)),
                _ => text.Append(letter),
            };
        }

        return text.ToString();
    }

    private static string? PatternOf(char letter) => letter switch
    {
        'd' => "dd",
        'j' => "%d",
        'F' => "MMMM",
        'M' => "MMM",
        'm' => "MM",
        'n' => "%M",
        'Y' => "yyyy",
        'y' => "yy",
        'A' => "tt",
        'g' => "%h",
        'G' => "%H",
        'h' => "hh",
        'H' => "HH",
        'i' => "mm",
        's' => "ss",
        _ => null,
    };
}
