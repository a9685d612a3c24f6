namespace Itex.Preview.Messages;

/// <summary>A list that equals another with the same items, so that an unchanged section is recognised and not sent again.</summary>
internal sealed class ValueList<T> : List<T>
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
