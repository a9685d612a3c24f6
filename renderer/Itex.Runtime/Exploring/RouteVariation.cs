using Itex.Runtime.Scenarios;

namespace Itex.Runtime.Exploring;

/// <summary>Plays a route with one change, in the hope of coming nearer to its goal or of finding something beyond it.</summary>
internal sealed class RouteVariation
{
    private const int MostRepeats = 600;

    private readonly Trial trial;
    private readonly Nearness nearness;
    private readonly ScenarioStep[] steps;
    private readonly Vocabulary vocabulary;
    private readonly InputChooser chooser;
    private readonly StepEditor editor;
    private readonly Random random;

    public RouteVariation(Trial trial, Route route, ProgramSurvey survey, InputChooser chooser, Random random)
    {
        this.trial = trial;
        this.chooser = chooser;
        this.random = random;
        nearness = route.Approach.Nearness;
        steps = route.Steps.ToArray();
        vocabulary = survey.Vocabulary;
        editor = new(nearness, survey, chooser, random);
    }

    public void Play()
    {
        if (steps.Length == 0)
        {
            chooser.Play(random.UpTo(32));
            return;
        }

        var isOpen = !nearness.IsMet;
        var canEdit = steps.Any(editor.CanEdit);
        random.DoOne(
            (isOpen ? 2 : 12, GoOn),
            (isOpen ? 3 : 2, RepeatEnd),
            (isOpen ? 2 : 1, RepeatPart),
            (canEdit ? EditWeight(isOpen) : 0, EditStep),
            (isOpen ? 2 : 1, InsertInputs),
            (steps.Length > 1 ? 2 : 0, RemovePart),
            (isOpen && vocabulary.KeyLabels.Count > 0 ? 2 : 0, TypeWanted));
    }

    private static int EditWeight(bool isOpen) => isOpen ? 8 : 2;

    private void GoOn()
    {
        trial.PlayAll(steps);
        chooser.Play(random.UpTo(32));
    }

    private void RepeatEnd()
    {
        trial.PlayAll(steps);
        chooser.RepeatLastSteps(Repeats());
    }

    private void RepeatPart()
    {
        var end = PlaceNearEnd(steps.Length) + 1;
        trial.PlayAll(steps.AsSpan(0, end));
        chooser.RepeatLastSteps(Repeats());
        trial.PlayAll(steps.AsSpan(end));
    }

    private void EditStep()
    {
        var editable = Enumerable.Range(0, steps.Length).Where(index => editor.CanEdit(steps[index])).ToList();
        var chosen = editable[PlaceNearEnd(editable.Count)];
        trial.PlayAll(steps.AsSpan(0, chosen));
        trial.Play(editor.Edit(steps[chosen], trial.Machine));
        trial.PlayAll(steps.AsSpan(chosen + 1));

        // The last step can often be tried with other values in the same run, which saves a start-up for each.
        var retries = chosen == steps.Length - 1 && steps[chosen] is SendStep or TapStep ? random.UpTo(16) : 0;
        for (var i = 0; i < retries; i++)
        {
            trial.Play(editor.Edit(steps[chosen], trial.Machine));
        }
    }

    private void InsertInputs()
    {
        var place = PlaceNearEnd(steps.Length);
        trial.PlayAll(steps.AsSpan(0, place));
        chooser.Play(random.UpTo(4));
        trial.PlayAll(steps.AsSpan(place));
    }

    private void RemovePart()
    {
        var length = random.OneIn(2) ? random.UpTo(steps.Length - 1) : random.Next(1, steps.Length);
        var start = random.OneIn(3) ? 0 : random.Next(steps.Length - length);
        trial.PlayAll(steps.AsSpan(0, start));
        trial.PlayAll(steps.AsSpan(start + length));
    }

    // Types one side of the goal in place of what the route typed last.
    private void TypeWanted()
    {
        var end = PlaceNearEnd(steps.Length);
        var start = end;
        while (start > 0 && IsTyping(steps[start - 1]))
        {
            start--;
        }

        var wanted = random.OneIn(3) ? nearness.Left : nearness.Right;
        trial.PlayAll(steps.AsSpan(0, random.OneIn(4) ? random.Next(start + 1) : start));
        chooser.Type(wanted.IsNumber && random.OneIn(2) ? MessageMaker.Write(wanted.ToDouble() + random.Sign()) : wanted.ToString());
        trial.PlayAll(steps.AsSpan(end));
    }

    private bool IsTyping(ScenarioStep step) => step is TapStep { Target.Key: { } key } && vocabulary.KeyLabels.ContainsKey(key);

    // If each repeat brings the goal one nearer, the distance says how many are needed.
    private int Repeats() =>
        !nearness.IsMet && random.OneIn(2) ? (int)Math.Min(nearness.Distance + 1, MostRepeats) : random.UpTo(MostRepeats / 2);

    // The last steps are the most likely to matter.
    private int PlaceNearEnd(int count) => random.OneIn(3) ? count - 1 : count - random.UpTo(count);
}
