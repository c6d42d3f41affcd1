using JmesEngine.Compatibility;
using JmesEngine.Json.Decoding;

namespace JmesEngine.Exploring;

/// <summary>Gives the lines of positions, counting on from the one that was last asked for.</summary>
internal sealed class LineCounter(InputBuffer input)
{
    private long _position;
    private long _line = 1;

    public long LineOf(long position)
    {
        var canCountOn = _position >= input.Start && _position <= position;
        _line = canCountOn
            ? _line + input.Between(_position, position).Count((byte)'\n')
            : input.PlaceOf(position).Line;
        _position = position;
        return _line;
    }
}
