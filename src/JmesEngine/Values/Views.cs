using JmesEngine.Values.Containers;

namespace JmesEngine.Values;

/// <summary>What a host implements to have its own objects queried in place.</summary>
internal abstract class View
{
    /// <summary>The host's object, given back to it when the value comes out of a query unchanged.</summary>
    public virtual object? Origin => null;

    /// <summary>The object that is viewed, compared by reference to detect cycles.</summary>
    public virtual object? Identity => Origin;
}

internal abstract class ArrayView : View
{
    public abstract int Count { get; }

    /// <summary>Whether it is a lazy sequence: it may be infinite, and reading an item may have side effects.</summary>
    public virtual bool MayBeEndless => false;

    /// <summary>Whether its items are slow to reach, and any thread may read them.</summary>
    public virtual bool SuitsThreads => false;

    /// <summary>False past the end. A lazy source need only be read as far as the index.</summary>
    public abstract bool TryGetItem(int index, out Value item);
}

internal abstract class ObjectView : View
{
    /// <summary>The number of keys, which are distinct.</summary>
    public abstract int Count { get; }

    /// <summary>Whether every look-up in this object falls back on ignoring case.</summary>
    public virtual bool IgnoresCase => false;

    /// <summary>
    /// Whether this is an arbitrary .NET object, whose properties may lead on for ever, as <c>DirectoryInfo.Root</c>
    /// does.
    /// </summary>
    public virtual bool IsOpenEnded => false;

    public abstract string KeyAt(int index);

    public abstract Value ValueAt(int index);

    /// <summary>Looks a key up exactly and then, if asked, ignoring case.</summary>
    public abstract bool TryGetMember(string key, bool ignoreCase, out Value member);

    /// <summary>The look-up that a query makes, with a key that is prepared for tapes too.</summary>
    public virtual bool TryGetMember(Key key, bool ignoreCase, out Value member) =>
        TryGetMember(key.Text, ignoreCase || IgnoresCase, out member);

    /// <summary>Whether a key is there, which is found out without reading its value.</summary>
    public virtual bool HasKey(string key, bool ignoreCase)
    {
        var comparison = ignoreCase || IgnoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        for (var i = 0; i < Count; i++)
        {
            if (string.Equals(KeyAt(i), key, comparison))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text that stands for an open-ended object where a walk stops.</summary>
    public virtual string Summarize() => string.Empty;
}

/// <summary>A host's object that is seen as a string.</summary>
internal class TextView(string text, object? origin) : View
{
    public string Text => text;

    /// <summary>The object's own properties, where a query can still name them, as in <c>State.Value</c>.</summary>
    public ObjectView? Members { get; init; }

    public override object? Origin => origin;

    /// <summary>
    /// Whether the object's type reads a text as this value, as a <c>Guid</c> does with braces around it. <c>==</c>
    /// goes by <see cref="Text"/> alone, so this is evidence for a warning.
    /// </summary>
    public virtual bool IsSpelledBy(string other) => false;
}

/// <summary>The code of a function that the host supplies.</summary>
internal delegate Value HostFunctionBody(Value[] arguments);
