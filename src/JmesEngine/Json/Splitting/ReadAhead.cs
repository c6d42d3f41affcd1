using System.Text.Json;
using JmesEngine.Json.Building;
using JmesEngine.Json.Decoding;
using JmesEngine.Json.Recovery;
using JmesEngine.Values;

namespace JmesEngine.Json.Splitting;

/// <summary>
/// Reads the later half of a block on a second thread: items of a large array, or lines of JSON Lines. Where a value
/// begins there is a guess. What was read counts only if the first thread arrives at that very place, ready for such
/// a value. Anything unusual, errors too, just ends the reading ahead: the first thread will come to it.
/// </summary>
internal sealed class ReadAhead(InputBuffer input, int blockSize)
{
    private const int LongestSeam = 96;

    private readonly List<Parsed> _values = [];
    private Lazy<List<Parsed>>? _job;
    private int _taken;
    private long _triedUpTo;
    private DocumentBuilder? _builder;
    private int _percentForFirstThread = 50;

    /// <summary>Where the second thread began, until the first has got there.</summary>
    public long? Split { get; private set; }

    public bool IsWorthStarting(long position) =>
        input.End > _triedUpTo && input.End - position >= blockSize / 4 && Environment.ProcessorCount > 1;

    /// <summary>Reads ahead from the start of a later line.</summary>
    public void StartOnLines(long position, Selector selector, JsonReaderOptions options) =>
        Start(position, "\n"u8, selector, options, areItems: false);

    /// <summary>
    /// Reads ahead from the end of a later item, which is guessed to look like the end of the item before the position:
    /// the same bracket, comma and white space, and the same first key after them.
    /// </summary>
    public void StartOnItems(long position, Selector selector, JsonReaderOptions options)
    {
        var seam = input.Between(position - 1, Math.Min(input.End, position + LongestSeam));
        var opening = SkipSeparator(seam, 1, areItems: true);
        if (opening > 0)
        {
            var colon = seam[opening] == '{' ? seam.Slice(opening).IndexOf((byte)':') : 0;
            var hasKey = colon > 0 && Find(position, seam.Slice(0, opening + colon)) >= 0;
            Start(position, seam.Slice(0, opening + (hasKey ? colon : 1)), selector, options, areItems: true);
        }
    }

    /// <summary>The value that was read from this position, with this selector, if there is one.</summary>
    public Parsed? Take(long position, Selector? selector)
    {
        if (_job is null || position < Split)
        {
            return null;
        }

        if (Split is not null)
        {
            Split = null;
            Rebalance(mustWait: !_job.IsValueCreated);
        }

        var values = _job.Value;
        if (_taken < values.Count && values[_taken].Start == position && selector == _builder!.Root)
        {
            return values[_taken++];
        }

        _job = null;
        return null;
    }

    /// <summary>Waits for the second thread, and forgets what it read. The buffer may only change after this.</summary>
    public void Stop()
    {
        _ = _job?.Value;
        (_job, Split) = (null, null);
    }

    // The offset of the bracket that opens the next value, or -1 if something else comes first.
    private static int SkipSeparator(ReadOnlySpan<byte> text, int offset, bool areItems)
    {
        for (var needsComma = areItems; offset < text.Length; offset++)
        {
            if (needsComma && text[offset] == ',')
            {
                needsComma = false;
            }
            else if (!LineShape.IsSpace(text[offset]))
            {
                return !needsComma && text[offset] is (byte)'{' or (byte)'[' ? offset : -1;
            }
        }

        return -1;
    }

    // Cores differ, and so does the work. Waiting costs a sleep and a wake, so the shares lean away from it.
    private void Rebalance(bool mustWait) =>
        _percentForFirstThread = Math.Max(20, Math.Min(90, _percentForFirstThread + (mustWait ? 5 : -2)));

    // The position after the first byte of the seam, where that first stands in the later part of the block.
    private long Find(long position, ReadOnlySpan<byte> seam)
    {
        var from = position + ((input.End - position) * _percentForFirstThread / 100);
        return input.From(from).IndexOf(seam) is >= 0 and var distance ? from + distance + 1 : -1;
    }

    private void Start(
        long position, ReadOnlySpan<byte> seam, Selector selector, JsonReaderOptions options, bool areItems)
    {
        Stop();
        _triedUpTo = input.End;
        var split = Find(position, seam);
        if (split >= 0)
        {
            // Whichever thread asks first does the work, so a busy thread pool holds nothing up.
            var job = new Lazy<List<Parsed>>(() => Read(split, selector, options, areItems));
            (_job, Split, _taken) = (job, split, 0);
            _ = Task.Run(() => job.Value);
        }
    }

    private List<Parsed> Read(long start, Selector selector, JsonReaderOptions options, bool areItems)
    {
        _builder = _builder?.Root == selector ? _builder : new DocumentBuilder(selector, sinks: null, int.MaxValue / 2);
        var rows = _builder.Rows;
        rows.Truncate(default);
        _values.Clear();
        var text = input.From(start);
        try
        {
            for (var end = 0; SkipSeparator(text, end, areItems) is >= 0 and var opening;)
            {
                var reader = new Utf8JsonReader(text.Slice(opening), isFinalBlock: false, new JsonReaderState(options));
                var first = rows.End;
                _builder.Start();

                // A value too large for one stretch is left to the first thread, which can spill it.
                if (!_builder.Feed(ref reader) || rows.End.Size - first.Size > ReadOptions.DefaultStretchSize)
                {
                    break;
                }

                var from = areItems ? end : opening;
                end = opening + (int)reader.BytesConsumed;
                _values.Add(new Parsed(start + from, start + end, rows, first, rows.End));
            }
        }
        catch (JsonException)
        {
            // The first thread will meet the fault itself, and report it.
        }

        return _values;
    }

    /// <summary>A value's place in the text, an item's comma included, and its rows.</summary>
    public readonly record struct Parsed(
        long Start, long End, JsonRows Rows, JsonRows.Place First, JsonRows.Place Last);
}
