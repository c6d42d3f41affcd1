using JmesEngine.Evaluation;
using JmesEngine.Values;

namespace JmesEngine.Functions;

internal delegate Value FunctionBody(Call call);

/// <summary>Which parts of its arguments a function reads. What it does not read need not be kept from a document.</summary>
internal enum Reads
{
    /// <summary>All of every argument. Always right.</summary>
    Everything,

    /// <summary>The type and, of a scalar, the value.</summary>
    Surface,

    /// <summary>The keys of an object or the number of items, but no value in them.</summary>
    Outline,

    /// <summary>What its expression needs of each item. The result holds nothing of the items.</summary>
    ItemsForKeys,

    /// <summary>The same, and the result is one of the items.</summary>
    OneItem,

    /// <summary>The same, and the result is an array of some of the items.</summary>
    SomeItems,

    /// <summary>The same, and the result is an object of arrays of the items.</summary>
    GroupedItems,

    /// <summary>The result is an array of what its expression makes of each item.</summary>
    MappedItems,

    /// <summary>The result is an array of the object's values.</summary>
    MemberValues,
}

/// <summary>All there is to say about a function. Checks, completion and the reference are made from this.</summary>
/// <param name="Name">The name that calls it.</param>
/// <param name="Since">The smallest dialect that has it.</param>
/// <param name="Parameters">Its parameters, in order.</param>
/// <param name="Summary">One sentence on what it gives.</param>
/// <param name="Example">A call that needs no input, written so that every dialect with the function takes it.</param>
internal sealed record FunctionDefinition(
    string Name, JmesDialect Since, Parameter[] Parameters, string Summary, string Example)
{
    /// <summary>Computes the result from checked arguments. With <see cref="Fold"/>, only for what is no array.</summary>
    public FunctionBody? Body { get; init; }

    /// <summary>Computes the result from the items of its one array as they come, so that they need not be kept.</summary>
    public Func<Call, Accumulator>? Fold { get; init; }

    public Reads Reads { get; init; }

    /// <summary>Whether a null that it cannot take gives false, not null.</summary>
    public bool IsTest { get; init; }

    /// <summary>Compiles the second argument, which is a pattern. The flag is the query's wish to ignore case.</summary>
    public Func<string, bool, Pattern>? CompilePattern { get; init; }

    public int MinArguments
    {
        get
        {
            var count = 0;
            foreach (var parameter in Parameters)
            {
                count += parameter.Occurs is Occurs.Once or Occurs.OneOrMore ? 1 : 0;
            }

            return count;
        }
    }

    public int MaxArguments => Parameters[Parameters.Length - 1].Occurs is Occurs.OneOrMore or Occurs.ZeroOrMore
        ? int.MaxValue
        : Parameters.Length;

    public string Signature => $"{Name}({string.Join(", ", Parameters.Select(parameter => parameter.Describe()))})";

    public bool IsIn(JmesDialect dialect) =>
        Since == JmesDialect.Classic || dialect == Since || dialect == JmesDialect.Extended;

    public Parameter ParameterAt(int index) => Parameters[Math.Min(index, Parameters.Length - 1)];
}
