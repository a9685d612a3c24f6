using System.Drawing;
using System.Text;
using Itex.Language.Text;
using Itex.Runtime.Data;

namespace Itex.Runtime.Scenarios;

/// <summary>Does to a simulator what a step says. The preview's inputs go through it too, so that a recording replays as it ran.</summary>
public sealed class ScenarioActor(Simulator simulator)
{
    private TouchTarget? pressed;

    public bool IsPressing => pressed is not null;

    /// <summary>The program deals with the step at its next advance.</summary>
    /// <exception cref="SimulatorException">The step cannot be done now.</exception>
    public void Act(ScenarioStep step, CancellationToken cancellation = default)
    {
        switch (step)
        {
            case TapStep tap:
                Act(new HoldStep(tap.Target, 0), cancellation);
                break;
            case HoldStep hold:
                Press(hold.Target);
                simulator.Advance(hold.Milliseconds, cancellation: cancellation);
                Release(null);
                break;
            case PressStep press:
                Press(press.Target);
                break;
            case DragStep drag:
                RequirePress();
                RequireOnScreen(drag.To);
                simulator.TouchMove(drag.To.X, drag.To.Y);
                break;
            case ReleaseStep release:
                Release(release.Key);
                break;
            case WaitStep wait:
                simulator.Advance(wait.Milliseconds, cancellation: cancellation);
                break;
            case SendStep send:
                foreach (var (port, bytes, _) in send.Ports)
                {
                    simulator.Send(port, Encoding.Latin1.GetBytes(bytes));
                }

                break;
            case SetStep set:
                foreach (var (name, value, _) in set.Values)
                {
                    simulator.Write(name, ValueOf(value));
                }

                break;
            case ClockStep clock:
                simulator.Clock = clock.Time;
                break;
            case PowerCycleStep:
                pressed = null;
                simulator.PowerCycle();
                break;
            case ShowPageStep show:
                simulator.ShowPage(show.Page);
                break;
            case CommandStep commands:
                simulator.RunCommands(commands.Text);
                break;
            default:
                throw new ArgumentException($"{step.GetType().Name} cannot be played.", nameof(step));
        }
    }

    private static Value ValueOf(ScenarioValue value) => value.Number switch
    {
        null => Value.Of(value.Text),
        { } number when double.IsInteger(number) && Math.Abs(number) < long.MaxValue => Value.Of((long)number),
        { } number => Value.Of(number),
    };

    private void Press(TouchTarget target)
    {
        if (target.Key is { } key)
        {
            simulator.PressKey(key);
        }
        else
        {
            RequireOnScreen(target.Point);
            simulator.TouchDown(target.Point.X, target.Point.Y);
        }

        pressed = target;
    }

    private void Release(string? key)
    {
        RequirePress();
        if (key is not null && key != pressed?.Key)
        {
            throw new SimulatorException($"{Wording.Quote(key)} is not the key that was pressed.");
        }

        pressed = null;
        simulator.Release();
    }

    private void RequirePress()
    {
        if (pressed is null)
        {
            throw new SimulatorException("Nothing is pressed. Put a 'press' step before this one.");
        }
    }

    private void RequireOnScreen(Point point)
    {
        var module = simulator.Project.Module;
        if (point.X >= module.Width || point.Y >= module.Height)
        {
            throw new SimulatorException($"The point lies off the {module.Width}x{module.Height} screen.");
        }
    }
}
