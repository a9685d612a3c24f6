using System.Runtime.InteropServices;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Fuzz.Tests.Rewrites;

/// <summary>The bytes that a program sends and the frames that it draws while some of its keys are pressed.</summary>
internal sealed class Behaviour
{
    private const int Presses = 4;
    private const int StepBudget = 50_000;

    private readonly List<string?> keys = [];
    private List<string> events = [];

    /// <summary>What a program should do after a rewrite. Null if it does not run even before.</summary>
    public static Behaviour? Of(Project project, Rewrite rewrite, Random random)
    {
        var expected = new Behaviour();
        expected.events = Run(project, rewrite.ExpectedScene, ChooseKey, out var hasRun);
        return hasRun ? expected : null;

        string? ChooseKey(Scene scene)
        {
            var shown = scene.Pages.TakeLast(1).SelectMany(page => page.Items).OfType<KeyItem>().ToList();
            var name = shown.Count == 0 ? null : random.Pick(shown).Name;
            expected.keys.Add(name is null ? null : rewrite.NewNameOf(name));
            return name;
        }
    }

    /// <summary>Null if the program does the same.</summary>
    public string? DifferenceIn(Project project)
    {
        var pending = new Queue<string?>(keys);
        var actual = Run(project, scene => scene, _ => pending.Dequeue(), out _);
        return actual.SequenceEqual(events) ? null : $"Expected: {string.Join(", ", events)}\nBut was:  {string.Join(", ", actual)}";
    }

    private static List<string> Run(Project project, Func<Scene, Scene> adjust, Func<Scene, string?> nextKey, out bool hasRun)
    {
        var events = new List<string>();
        using var renderer = new SceneRenderer(DiskFileStore.Instance);
        var simulator = new Simulator(project, new() { Metrics = renderer });
        simulator.Traffic += traffic => events.Add($"{traffic.Port} {Convert.ToHexString(traffic.Bytes)} at {traffic.Time}");
        hasRun = Advance(2_000);
        for (var press = 0; press < Presses && hasRun; press++)
        {
            Press(nextKey(simulator.Scene));
            hasRun = Advance(50);
            simulator.Release();
            hasRun = hasRun && Advance(200);
        }

        events.Add(simulator.Error?.Message ?? "no error");
        return events;

        bool Advance(int milliseconds)
        {
            var state = simulator.Advance(milliseconds, StepBudget);
            using var frame = renderer.Render(adjust(simulator.Scene));
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(frame.Pixels));
            events.Add($"frame {hash.ToHashCode():X8}");
            return state == RunState.Reached;
        }

        void Press(string? key)
        {
            try
            {
                if (key is not null)
                {
                    simulator.PressKey(key);
                }
            }
            catch (SimulatorException)
            {
                events.Add("key out of reach");
            }
        }
    }
}
