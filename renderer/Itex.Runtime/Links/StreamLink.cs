namespace Itex.Runtime.Links;

/// <summary>A pair of streams that the caller owns, such as stdin and stdout.</summary>
internal sealed class StreamLink(Stream input, Stream output, string description) : PortLink
{
    public override string Description => description;

    protected override int Read(byte[] buffer) => input.Read(buffer);

    protected override void Write(byte[] bytes)
    {
        output.Write(bytes);
        output.Flush();
    }

    protected override void Close()
    {
    }
}
