using JmesEngine.Json;
using JmesEngine.Json.Reading;

namespace PSJmes.Input;

/// <summary>A consumer that only queries its input, so that files can be read before their turn.</summary>
internal interface IQueryConsumer : IInputConsumer
{
    FilesAhead ReadAhead(FileList files, ReadOptions options);
}
