namespace JmesEngine.Json;

/// <summary>
/// A key may have come twice in an object that is being folded. The later value counts and the earlier cannot be taken
/// back, so the reader starts again and stores the object.
/// </summary>
internal sealed class RepeatedKeyException : Exception;
