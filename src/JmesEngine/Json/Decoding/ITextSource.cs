namespace JmesEngine.Json.Decoding;

/// <summary>Text as UTF-8, which may have bytes that are not valid.</summary>
internal interface ITextSource
{
    /// <summary>Returns 0 only at the end.</summary>
    int Read(byte[] buffer, int offset, int count);
}
