using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Time;

namespace Itex.Runtime.Hardware;

/// <summary>RTC, its alarm RTA, and their fields. The alarm rings when the clock comes to match every field that was set.</summary>
internal sealed class ClockRegisters
{
    private const int Weekday = 6;

    private static readonly string[] Fields = ["YEARS", "MONTHS", "DAYS", "HOURS", "MINS", "SECS", "WEEKDAY"];

    // A leap year's January, in which any day that an alarm may name exists.
    private static readonly DateTime Unset = new(2000, 1, 1);

    private readonly VirtualClock clock;
    private readonly RealTimeClock rtc;
    private readonly VirtualClock.Alarm tick;
    private readonly int?[] alarm = new int?[Fields.Length];
    private bool matched;

    public ClockRegisters(VirtualClock clock, RealTimeClock rtc, Action raise)
    {
        (this.clock, this.rtc) = (clock, rtc);
        tick = clock.NewAlarm(() =>
        {
            var matchedBefore = matched;
            Watch();
            if (matched && !matchedBefore)
            {
                raise();
            }
        });
    }

    public DateTime Now
    {
        get => rtc.At(clock.Now);
        set
        {
            rtc.Set(value, clock.Now);
            Watch();
        }
    }

    private static string DefaultFormat => Catalogue.StyleTypes.Find("Data")!.Parameters.Find("format")!.Default!.Trim('"');

    private DateTime AlarmTime => DateText.FromFields([.. DateText.FieldsOf(Unset).Select((unset, i) => alarm[i] ?? unset)]) ?? Unset;

    /// <summary>Null if the name is not one of the clock's.</summary>
    public Register? Find(BuiltIn name) => name.Name switch
    {
        "RTC" => new DateRegister(name, format => Print(Now, format), values => SetClock(Value.Join(values).ToString())),
        "RTA" => new DateRegister(name, format => Print(AlarmTime, format), values => SetAlarm(Value.Join(values).ToString())),
        ['R', 'T', 'C', .. var rest] when Array.IndexOf(Fields, rest) is >= 0 and var field =>
            new Register(name, () => Value.Of(FieldOf(Now, field)), values => SetField(name, field, Value.Join(values).ToCount())),
        ['R', 'T', 'A', .. var rest] when Array.IndexOf(Fields, rest) is >= 0 and var field =>
            new Register(name, () => Value.Of(alarm[field] ?? 0), values =>
            {
                alarm[field] = Value.Join(values).ToCount();
                Watch();
            }),
        _ => null,
    };

    private static Value Print(DateTime time, string? format) => Value.Of(DateText.Format(time, format ?? DefaultFormat));

    // Monday is 1 and Sunday 7.
    private static int FieldOf(DateTime time, int field) =>
        field == Weekday ? (((int)time.DayOfWeek + 6) % 7) + 1 : DateText.FieldsOf(time)[field];

    private void SetClock(string text) => Now = DateText.Parse(text, Now) ?? throw ProgramFaultException.Documented(
        DocumentedFact.ClockRange,
        $"\"{text}\" is no date and time. Write it as \"YYYY:MM:DD:hh:mm:ss\", "
        + $"with a year from {DateText.FirstYear} to {DateText.LastYear}.");

    private void SetField(BuiltIn name, int field, int value)
    {
        // The weekday follows from the date.
        if (field != Weekday)
        {
            var fields = DateText.FieldsOf(Now);
            fields[field] = value;
            Now = DateText.FromFields(fields)
                ?? throw new NotSimulatedException($"Loading {name.Name} with {value}, which is out of range,");
        }
    }

    private void SetAlarm(string text)
    {
        if (!text.Contains(':', StringComparison.Ordinal))
        {
            throw new NotSimulatedException("Loading RTA with anything but a date and time");
        }

        var fields = DateText.FieldsOf(
            DateText.Parse(text, Unset) ?? throw new NotSimulatedException("Loading RTA with a time that is out of range"));
        var parts = text.Split(':', StringSplitOptions.TrimEntries);
        for (var i = 0; i < alarm.Length; i++)
        {
            alarm[i] = i < parts.Length && parts[i].Length > 0 ? fields[i] : null;
        }

        Watch();
    }

    private void Watch()
    {
        var now = Now;
        matched = Enumerable.Range(0, alarm.Length).All(field => alarm[field] is not { } wanted || wanted == FieldOf(now, field));
        tick.Cancel();
        if (alarm.Any(field => field is not null))
        {
            tick.SetAfter(TimeSpan.MillisecondsPerSecond - now.Millisecond);
        }
    }
}
