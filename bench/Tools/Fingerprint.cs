using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;

namespace PSJmes.Bench;

/// <summary>
/// A short text that is the same for equal JSON values, whatever their spacing, escapes, key order and spelling
/// of numbers. A number stands for itself.
/// </summary>
public static class Fingerprint
{
    public static string OfText(string json)
    {
        using var document = JsonDocument.Parse(json);
        return Of(document.RootElement);
    }

    public static string OfStream(Stream json)
    {
        using var document = JsonDocument.Parse(json);
        return Of(document.RootElement);
    }

    private static string Of(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Number)
        {
            return value.GetDouble().ToString(CultureInfo.InvariantCulture);
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write(value, writer);
        bytes.Position = 0;
        return $"{value.ValueKind} {Convert.ToHexString(SHA256.HashData(bytes), 0, 8)}";
    }

    private static void Write(JsonElement value, BinaryWriter writer)
    {
        writer.Write((byte)value.ValueKind);
        switch (value.ValueKind)
        {
            case JsonValueKind.Number:
                writer.Write(value.GetDouble());
                break;
            case JsonValueKind.String:
                writer.Write(value.GetString()!);
                break;
            case JsonValueKind.Array:
                writer.Write(value.GetArrayLength());
                foreach (var item in value.EnumerateArray())
                {
                    Write(item, writer);
                }

                break;
            case JsonValueKind.Object:
                writer.Write(value.GetPropertyCount());
                foreach (var member in value.EnumerateObject().OrderBy(member => member.Name, StringComparer.Ordinal))
                {
                    writer.Write(member.Name);
                    Write(member.Value, writer);
                }

                break;
        }
    }
}
