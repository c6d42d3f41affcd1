using System.Globalization;
using System.Text;
using JmesEngine.Json.Text;
using JmesEngine.Values;
using static JmesEngine.JmesDialect;

namespace JmesEngine.Functions;

/// <summary>Functions that turn a value into another type or notation.</summary>
internal static class ConversionFunctions
{
    private const long EpochTicks = 621_355_968_000_000_000;

    private static UTF8Encoding StrictUtf8 => new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static FunctionDefinition[] Define()
    {
        Parameter[] value = [new("value", Types.Any)];
        Parameter[] text = [new("text", Types.String)];
        return
        [
            new("to_array", Classic, value, "An array as it is; anything else as an array of one.", "to_array('a')")
            {
                Body = call => call[0].Kind == ValueKind.Array ? call[0] : Value.From([call[0]]),
            },
            new("to_string", Classic, value, "A string as it is; anything else as compact JSON.", "to_string(`[1, 2]`)")
            {
                Body = call => Value.From(Casts.ToText(call[0], call.Context.Rules)),
            },
            new("to_number", Classic, value,
                "A number as it is, the number that a string spells, or null.", "to_number('1.5')")
            {
                Body = call => Casts.ToNumber(call[0], isJsonOnly: call.Dialect != Classic),
                Reads = Reads.Surface,
            },
            new("from_json", Extended, text, "The value that a string of JSON holds.", "from_json('[1, 2]')")
            {
                Body = call => JsonText.TryParse(call.Text(0), out var parsed) ? parsed : throw call.Invalid(0, "JSON"),
            },
            new("from_base64", Extended, text, "The UTF-8 text that Base64 holds.", "from_base64('YWRtaW4=')")
            {
                Body = FromBase64,
            },
            new("to_base64", Extended, text, "The text as Base64 of its UTF-8.", "to_base64('admin')")
            {
                Body = call => CodePoints.IsWellFormed(call.Text(0))
                    ? Value.From(Convert.ToBase64String(Encoding.UTF8.GetBytes(call.Text(0))))
                    : throw call.Invalid(0, "text without half a surrogate pair"),
            },
            new("to_epoch", Extended, [new("date", Types.String)],
                "The seconds from 1970 to an ISO 8601 date, which is UTC if it has no offset.",
                "to_epoch('1970-01-02')")
            {
                Body = call => DateView.TryGetUtcTicks(call[0], out var ticks)
                    ? Arithmetic.Divide(Value.From(ticks - EpochTicks), Value.From(TimeSpan.TicksPerSecond))
                    : throw call.Invalid(0, "an ISO 8601 date"),
            },
            new("from_epoch", Extended, [new("seconds", Types.Number)],
                "The ISO 8601 date, in UTC, that many seconds from 1970.", "from_epoch(86400)")
            {
                Body = FromEpoch,
            },
        ];
    }

    // The error leaves the text out, as it is often a secret.
    private static Value FromBase64(Call call)
    {
        try
        {
            return Value.From(StrictUtf8.GetString(Convert.FromBase64String(call.Text(0))));
        }
        catch (Exception fault) when (fault is FormatException or DecoderFallbackException)
        {
            var why = fault is FormatException ? "is not Base64" : "holds bytes that are not UTF-8 text";
            throw new JmesException(JmesErrorKind.InvalidValue, $"The argument of from_base64() {why}.");
        }
    }

    private static Value FromEpoch(Call call)
    {
        const double FirstSecond = -62_135_596_800;
        const double SecondsToYear10000 = 253_402_300_800;
        const long TicksPerMicrosecond = 10;
        if (Numbers.Compare(call[0], Value.From(FirstSecond)) < 0
            || Numbers.Compare(call[0], Value.From(SecondsToYear10000)) >= 0)
        {
            throw call.Invalid(0, "seconds within the years 1 to 9999", "Divide milliseconds by 1000.");
        }

        // A double holds today's date to the microsecond, and further digits would be noise.
        var seconds = call[0].GetDouble();
        var whole = Math.Floor(seconds);
        var microseconds = (long)Math.Round((seconds - whole) * 1e6);
        var ticks = EpochTicks + ((long)whole * TimeSpan.TicksPerSecond) + (microseconds * TicksPerMicrosecond);
        return Value.From(new DateTime(ticks).ToString(DateView.WallClockFormat + "'Z'", CultureInfo.InvariantCulture));
    }
}
