using JmesEngine.Json.Building;
using JmesEngine.Json.Decoding;

namespace JmesEngine.Json.Splitting;

/// <summary>Sets <see cref="ReadAhead"/> to work, and hands what it has read to the first thread's builder.</summary>
internal sealed class SecondThread(InputBuffer input, DocumentBuilder builder, ReadOptions options)
{
    private readonly ReadAhead _ahead = new(input, options.BlockSize);

    // The depth of the array whose items are being read ahead; 0 for lines.
    private int _depth;

    /// <summary>Where reading must stop, to see whether an item ends there.</summary>
    public long? ItemSplit => _depth > 0 ? _ahead.Split : null;

    /// <summary>Builds the document that starts here, if it has been read ahead, and returns its end.</summary>
    public long? TakeDocument(long position, bool mayBeLines)
    {
        if (_depth == 0 && _ahead.Take(position, builder.Root) is { } document)
        {
            builder.Adopt(document.Rows, document.First, document.Last);
            return document.End;
        }

        if (position > 0 && mayBeLines && _ahead.IsWorthStarting(position))
        {
            _depth = 0;
            _ahead.StartOnLines(position, builder.Root, options.ForReader(depth: 0));
        }

        return null;
    }

    /// <summary>Has the builder pause after an item, if enough text lies ahead to be shared.</summary>
    public void AskForPause(long position, bool isLast) =>
        builder.PausesAtItem = !isLast && _ahead.IsWorthStarting(position);

    /// <summary>False if the builder has stopped for lack of text, not at an item.</summary>
    public bool TryStartOnItems(long position)
    {
        if (!builder.PausesAtItem || builder.NextItem is not { } selector)
        {
            return false;
        }

        _depth = builder.Depth;
        _ahead.StartOnItems(position, selector, options.ForReader(_depth));
        return true;
    }

    /// <summary>Returns the end of the last item taken. A reader's state is the same after any item.</summary>
    public long TakeItems(long position)
    {
        while (builder.Depth == _depth && _ahead.Take(position, builder.NextItem) is { } item)
        {
            builder.Adopt(item.Rows, item.First, item.Last);
            position = item.End;
        }

        _ahead.Stop();
        return position;
    }

    public void Stop() => _ahead.Stop();
}
