using System.Text;

namespace JmesEngine.Json.Reading;

/// <summary>Files that will be read one after the other.</summary>
/// <param name="Paths">In their order.</param>
/// <param name="Encoding">The one that was asked for, if any.</param>
/// <param name="OpenAhead">Opens a file on any thread, or gives null if it must wait for its turn.</param>
internal sealed record FileList(IReadOnlyList<string> Paths, Encoding? Encoding, Func<string, Stream?> OpenAhead);
