namespace JmesEngine.Json;

// When the second thread is set to work, and how its values are taken over.
internal sealed partial class DocumentSplitter
{
    private readonly ReadAhead _ahead = new(input, options.BlockSize);

    // The depth of the array whose items are being read ahead; 0 for lines.
    private int _aheadDepth;

    /// <summary>At the start of a document: takes all of it from the second thread, if that has read it.</summary>
    private bool TryTakeDocument()
    {
        if (_aheadDepth == 0 && _ahead.Take(Position, builder.Root) is { } document)
        {
            Adopt(document);
            Hold(builder.Document);
            return true;
        }

        if (Position > 0 && _lines.MayBeLines && _ahead.IsWorthStarting(Position))
        {
            _aheadDepth = 0;
            _ahead.StartOnLines(Position, builder.Root, ReaderOptions(depth: 0));
        }

        return false;
    }

    /// <summary>Where reading must stop, to see whether an item ends there.</summary>
    private long? ItemSplit => _aheadDepth > 0 ? _ahead.Split : null;

    // False if the builder has stopped for lack of text, not at an item.
    private bool TryReadItemsAhead()
    {
        if (!builder.PausesAtItem || builder.NextItem is not { } selector)
        {
            return false;
        }

        _aheadDepth = builder.Depth;
        _ahead.StartOnItems(Position, selector, ReaderOptions(_aheadDepth));
        return true;
    }

    // The reader's state is the same after any item, so it can go on from after the last of these.
    private bool TakeItems()
    {
        while (builder.Depth == _aheadDepth && _ahead.Take(Position, builder.NextItem) is { } item)
        {
            Adopt(item);
        }

        _ahead.Stop();
        return true;
    }

    private void Adopt(in ReadAhead.Parsed value)
    {
        builder.Adopt(value.Rows, value.First, value.Last);
        NoteLines(value.End);
        Position = value.End;
    }
}
