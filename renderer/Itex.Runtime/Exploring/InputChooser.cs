using System.Drawing;
using Itex.Runtime.Display;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Time;

namespace Itex.Runtime.Exploring;

/// <summary>Goes on with a trial by inputs that it draws from those that are possible at each moment.</summary>
internal sealed class InputChooser(Trial trial, ProgramSurvey survey, Random random)
{
    private const long WorkInUsualWait = 10_000;
    private const long WorkInLongWait = 300_000;

    // Each trial leaves out some kinds of input and prefers others, since one kind often undoes what another has built up.
    private static readonly int[] Likings = [0, 1, 1, 1, 4];

    private readonly int[] liking = random.GetItems(Likings, 6);
    private readonly MessageMaker messages = new(survey.Vocabulary, random);

    public MessageMaker Messages => messages;

    public void Play(int count)
    {
        for (var i = 0; i < count && !trial.IsOver; i++)
        {
            var keys = trial.Machine.Keys.Live.ToList();
            var hasPort = OutsideSteps.ReceivingPorts(trial.Machine).Any();
            var hasKeypad = !survey.Vocabulary.Codes.IsEmpty && keys.Exists(key => survey.Vocabulary.KeyLabels.ContainsKey(key.Name));
            random.DoOne(
                (keys.Count > 0 ? 5 + (45 * liking[0]) : 0, () => UseKey(random.Among(keys))),
                (hasPort ? 3 + (30 * liking[1]) : 0, () => Send(messages.Content())),
                (1 + (10 * liking[2]), Wait),
                (HasHardware ? 10 * liking[3] : 0, UseHardware),
                (survey.ReadsClock ? 4 * liking[4] : 0, SetClock),
                (2 * liking[5], () => trial.Play(new PowerCycleStep())),
                (survey.ReadsTouch ? 4 : 0, TouchScreen),
                (hasKeypad ? 10 : 0, EnterCode),
                (trial.IsPressing ? 30 : 0, () => trial.Play(new ReleaseStep())),
                (trial.Steps.Count > 0 ? 3 : 0, () => RepeatLastSteps(random.UpTo(32))));
        }
    }

    /// <summary>Inputs of the same kinds, but with nothing taken from the program's text, and no edges or repeats.</summary>
    public void PlayPlain(int count)
    {
        for (var i = 0; i < count && !trial.IsOver; i++)
        {
            var keys = trial.Machine.Keys.Live.ToList();
            var hasPort = OutsideSteps.ReceivingPorts(trial.Machine).Any();
            random.DoOne(
                (keys.Count > 0 ? 50 : 0, () => UseKey(random.Among(keys))),
                (hasPort ? 30 : 0, () => Send(messages.Letters())),
                (10, Wait),
                (HasHardware ? 10 : 0, UseHardware),
                (survey.ReadsClock ? 4 : 0, () => trial.Play(new ClockStep(new DateTime(2000, 1, 1).AddSeconds(random.Next())))),
                (2, () => trial.Play(new PowerCycleStep())));
        }
    }

    /// <summary>Takes the last step, or the last few, again and again.</summary>
    public void RepeatLastSteps(int times)
    {
        var length = Math.Min(trial.Steps.Count, random.OneIn(2) ? 1 : random.Next(2, 7));
        var cycle = trial.Steps.TakeLast(length).ToArray();
        var mostWork = trial.Work + (random.OneIn(10) ? WorkInLongWait : 4 * WorkInUsualWait);
        for (var i = 0; i < times && !trial.IsOver && trial.Work < mostWork; i++)
        {
            trial.PlayAll(cycle);
        }
    }

    /// <summary>Taps the keys that seem to type these characters, where there are such keys.</summary>
    public void Type(string text)
    {
        foreach (var character in text)
        {
            var key = trial.Machine.Keys.Live.FirstOrDefault(key => LabelOf(key) == character);
            if (key is not null)
            {
                trial.Play(new TapStep(new(key.Name)));
            }
        }
    }

    public DateTime Date()
    {
        int[] years = [2000, 2023, 2024, 2027, 2099, random.Next(2000, DateText.LastYear + 1)];
        int[] months = [2, 12, random.Next(1, 13)];
        var (year, month) = (random.Among(years), random.Among(months));
        var lastDay = DateTime.DaysInMonth(year, month);
        var day = new DateTime(year, month, random.OneIn(3) ? random.Next(1, lastDay + 1) : lastDay);
        var hour = random.OneIn(3) ? random.Next(24) : 23;
        var minute = random.OneIn(4) ? random.Next(60) : 59;
        return day + new TimeSpan(hour, minute, 58);
    }

    private bool HasHardware => survey.Pins.Length + survey.Adcs.Length + survey.Encoders.Length > 0;

    private char? LabelOf(KeyComponent key) => survey.Vocabulary.KeyLabels.TryGetValue(key.Name, out var label) ? label : null;

    private void EnterCode()
    {
        Type(random.OneIn(3) ? MessageMaker.Write(messages.Value()) : random.Among(survey.Vocabulary.Codes));
        var others = trial.Machine.Keys.Live.Where(key => LabelOf(key) is not { } label || !char.IsLetterOrDigit(label)).ToList();
        if (others.Count > 0)
        {
            trial.Play(new TapStep(new(random.Among(others).Name)));
        }
    }

    private void UseKey(KeyComponent key)
    {
        var target = survey.ReadsTouch && !key.IsMatrix && random.OneIn(2) ? PointIn(trial.Machine.Keys.AreaOf(key)) : new(key.Name);
        var repeats = key.State.Style.Current.Whole("delay") > 0;
        if (random.OneIn(repeats ? 3 : 15))
        {
            trial.Play(new HoldStep(target, 250 * random.UpTo(256)), WorkInUsualWait);
        }
        else
        {
            trial.Play(random.OneIn(40) ? new PressStep(target) : new TapStep(target));
        }
    }

    private void TouchScreen()
    {
        var module = trial.Machine.Module;
        var screen = new Rectangle(0, 0, module.Width, module.Height);
        if (!trial.IsPressing)
        {
            trial.Play(new PressStep(PointIn(screen)));
        }

        trial.Play(new DragStep(PointIn(screen).Point));
    }

    private TouchTarget PointIn(Rectangle area) => TouchTarget.At(Between(area.Left, area.Right - 1), Between(area.Top, area.Bottom - 1));

    // Each end is as likely as all that lies between.
    private int Between(int low, int high)
    {
        int[] choices = [low, high, random.Next(low, Math.Max(low, high) + 1)];
        return Math.Max(0, random.Among(choices));
    }

    private void Send(string content) =>
        trial.Play(MessageFraming.Frame(random.Among([.. OutsideSteps.ReceivingPorts(trial.Machine)]), content));

    private void Wait()
    {
        var milliseconds = random.Next(10) switch
        {
            < 2 => random.UpTo(1_000),
            < 7 => 1_000 * random.UpTo(8),
            < 9 => 1_000 * random.UpTo(600),
            _ => 60_000 * random.UpTo(2 * 24 * 60),
        };
        trial.Play(new WaitStep(milliseconds), random.OneIn(60) ? WorkInLongWait : WorkInUsualWait);
    }

    private void UseHardware() => random.DoOne(
        (survey.Pins.IsEmpty ? 0 : 2, TogglePin),
        (survey.Adcs.IsEmpty ? 0 : 1, SetReading),
        (survey.Encoders.IsEmpty ? 0 : 1, TurnEncoder));

    private void TogglePin()
    {
        var pin = random.Among(survey.Pins);
        var first = random.Next(2);
        Set(pin, first);
        if (random.OneIn(2))
        {
            Set(pin, 1 - first);
        }
    }

    private void SetReading()
    {
        var reading = random.OneIn(3) ? Math.Round(messages.Value()) : Between(0, survey.HighestReading);
        Set(random.Among(survey.Adcs), Math.Clamp(reading, 0, survey.HighestReading));
        LetProgramLook();
    }

    private void TurnEncoder()
    {
        var encoder = random.Among(survey.Encoders);
        var count = trial.Machine.BuiltIns.EncoderCounts.GetValueOrDefault(encoder.Number);
        Set(encoder.Name, count + (random.Sign() * random.UpTo(256)));
    }

    private void SetClock()
    {
        trial.Play(new ClockStep(Date()));
        LetProgramLook();
    }

    // A reading or a time raises no interrupt, so a program most often sees it at its next tick.
    private void LetProgramLook()
    {
        if (!random.OneIn(4))
        {
            trial.Play(new WaitStep(1_000 * random.UpTo(3)), WorkInUsualWait);
        }
    }

    private void Set(string input, double value) => trial.Play(new SetStep([new(input, ScenarioValue.Of(value))]));
}
