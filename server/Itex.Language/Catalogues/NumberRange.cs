namespace Itex.Language.Catalogues;

public enum BoundUnit
{
    Plain,
    ScreenWidth,
    ScreenHeight,
}

/// <summary>One end of a range: a plain number, or a multiple of the screen's size.</summary>
public readonly record struct RangeBound(double Amount, BoundUnit Unit = BoundUnit.Plain)
{
    public double On(ModuleDefinition module) => Unit switch
    {
        BoundUnit.ScreenWidth => Amount * module.Width,
        BoundUnit.ScreenHeight => Amount * module.Height,
        _ => Amount,
    };
}

/// <summary>The numbers that a parameter or argument takes. The range may rest on weaker evidence than its owner.</summary>
public sealed record NumberRange(RangeBound? Min, RangeBound? Max, double? Step, Evidence Evidence);
