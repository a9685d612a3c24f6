using System.Globalization;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Debugging;

/// <summary>A variable, or a row or an element of one. It holds in any run of the program.</summary>
public sealed record VariablePart(string Name, ImmutableArray<int> Indices)
{
    /// <summary>Reads <c>count</c> or <c>samples.3</c>. Null for anything else.</summary>
    public static VariablePart? Parse(string path)
    {
        var parts = path.Trim().Split('.');
        var indices = ImmutableArray.CreateBuilder<int>();
        foreach (var part in parts.Skip(1))
        {
            if (!int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
            {
                return null;
            }

            indices.Add(index);
        }

        return parts[0].Length > 0 ? new(parts[0], indices.ToImmutable()) : null;
    }

    public override string ToString() => string.Join('.', [Name, .. Indices.Select(index => index.ToString(CultureInfo.InvariantCulture))]);

    /// <param name="depth">How many indices it has.</param>
    internal static VariablePart Of(Variable variable, int offset, int depth)
    {
        var indices = new int[variable.Dimensions.Length];
        for (var i = indices.Length - 1; i >= 0; i--)
        {
            offset = Math.DivRem(offset, variable.Dimensions[i], out indices[i]);
        }

        return new(variable.Name, [.. indices[..depth]]);
    }

    internal bool Overlaps(in VariableWrite write)
    {
        var variable = write.Variable;
        if (variable.Name != Name || Indices.Length > variable.Dimensions.Length)
        {
            return false;
        }

        var start = 0;
        var count = variable.Count;
        for (var i = 0; i < Indices.Length; i++)
        {
            if (Indices[i] >= variable.Dimensions[i])
            {
                return false;
            }

            count /= variable.Dimensions[i];
            start += Indices[i] * count;
        }

        return write.Start < start + count && start < write.End;
    }
}
