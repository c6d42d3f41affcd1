namespace JmesEngine.Json.Scanning;

/// <summary>A sink that takes a document's tokens from a scanner for as long as that can go on.</summary>
internal interface IScanningSink : ITokenSink
{
    /// <summary>Calls <see cref="Scanner.Scan"/> with its own <see cref="ITokens"/>.</summary>
    ScanStop Scan(Scanner scanner, ReadOnlySpan<byte> text, ref int position);
}
