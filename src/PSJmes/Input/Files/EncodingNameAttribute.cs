using System.Globalization;
using System.Management.Automation;
using System.Text;
using JmesEngine.Errors;
using PSJmes.Input.Live;

namespace PSJmes.Input.Files;

/// <summary>
/// Takes for -Encoding what Get-Content takes: its own names, those of .NET, a code page, or an Encoding.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        var argument = inputData is PSObject wrapper ? wrapper.BaseObject : inputData;
        if (argument is null or Encoding)
        {
            return argument;
        }

        var name = Scalars.Format(argument);
        return Find(name) ?? throw new ArgumentTransformationMetadataException(
            $"'{ErrorText.Excerpt(name)}' is no encoding. "
            + "Use a name such as utf8, unicode or windows-1252, or a code page such as 1252.");
    }

    public static Encoding? Find(string name)
    {
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Encoding.UTF8,
                "UNICODE" or "STRING" or "UNKNOWN" => Encoding.Unicode,
                "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
                "UTF32" => Encoding.UTF32,
                "BIGENDIANUTF32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
#pragma warning disable SYSLIB0001 // Only for whoever asks for it by name.
                "UTF7" => Encoding.UTF7,
#pragma warning restore SYSLIB0001
                "DEFAULT" => Encoding.Default,
                "ANSI" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "OEM" => Encoding.GetEncoding(SystemCodePages.Oem),
                _ when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var codePage) =>
                    Encoding.GetEncoding(codePage),
                _ => Encoding.GetEncoding(name),
            };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
