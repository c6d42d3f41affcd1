using System.Globalization;
using System.Runtime.CompilerServices;
using JmesEngine.Syntax.Tree;

namespace JmesEngine.Syntax.Printing;

internal sealed partial class Printer
{
    private void WritePath(PathSyntax path)
    {
        var first = 0;
        if (path.Head is CurrentSyntax && path.Steps[0] is ValuesStep values && !NeedsDotBeforeStar(path))
        {
            _text.Append('*');
            WriteThen(values);
            first = 1;
        }
        else if (path.Head is not CurrentSyntax || path.Steps[0] is DotStep or MethodStep or ValuesStep or KeyStep)
        {
            WriteHead(path);
        }

        WriteSteps(path.Steps, first);
    }

    // In Classic, @.*.a.b ends its projection before .b, while *.a.b does not.
    private static bool NeedsDotBeforeStar(PathSyntax path) => path.Steps.Count > 1 && path.Steps[1] is not FlattenStep;

    private void WriteHead(PathSyntax path)
    {
        if (IsNumber(path.Head))
        {
            WriteInBackticks(path.Head);
        }
        else if (_dialect == JmesDialect.Classic && path.Head is UnarySyntax not && !IsBracket(path.Steps[0]))
        {
            WriteUnary(not, isBeforeSteps: true);
        }
        else
        {
            WriteOperand(path.Head, Precedence.Primary);
        }
    }

    /// <summary>Whether Classic's <c>!</c> takes in all of a path, and no step after it.</summary>
    private static bool IsHeldByClassicNot(PathSyntax path, bool isBeforeSteps) =>
        path.Head is not CurrentSyntax
        && path.Steps.All(IsBracket)
        && !(isBeforeSteps && path.Steps[path.Steps.Count - 1] is ProjectionStep);

    private static bool IsBracket(PathStep step) => step is IndexStep or ItemsStep or SliceStep;

    private void WriteSteps(IReadOnlyList<PathStep> steps, int first)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var i = first; i < steps.Count; i++)
        {
            WriteStep(steps[i]);
            if (steps[i] is ProjectionStep projection)
            {
                WriteThen(projection);
            }
        }
    }

    private void WriteThen(ProjectionStep projection)
    {
        // In Classic, a projection goes on after a list only if the list has no dot.
        if (_dialect == JmesDialect.Classic && projection.Then is [DotStep { Right: ListSyntax list }, _, ..])
        {
            WriteList(list, isAfterDot: false);
            WriteSteps(projection.Then, 1);
            return;
        }

        WriteSteps(projection.Then, 0);
    }

    private void WriteStep(PathStep step)
    {
        switch (step)
        {
            case DotStep { Right: ListSyntax list }:
                _text.Append('.');
                WriteList(list, isAfterDot: true);
                break;
            case DotStep { Right: not FieldSyntax } dot:
                _text.Append('.');
                Write(dot.Right);
                break;
            case MethodStep method:
                _text.Append('.');
                WriteCall(method.Call);
                break;
            case FilterStep filter:
                WriteInBrackets("[?", filter.Condition);
                break;
            case DescentStep { Test: { } test }:
                WriteInBrackets("..[?", test);
                break;
            case KeyStep computed:
                WriteInBrackets("[", computed.Key);
                break;
            default:
                _text.Append(PlainStep(step));
                break;
        }
    }

    private void WriteInBrackets(string opener, SyntaxNode content)
    {
        _text.Append(opener);
        Write(content);
        _text.Append(']');
    }

    private string PlainStep(PathStep step) => step switch
    {
        DotStep { Right: FieldSyntax field } => "." + Spelling.Field(field),
        IndexStep index => $"[{Digits(index.Index)}]",
        SliceStep { Step: null } slice => $"[{Digits(slice.Start)}:{Digits(slice.Stop)}]",
        SliceStep slice => $"[{Digits(slice.Start)}:{Digits(slice.Stop)}:{Digits(slice.Step)}]",
        SearchStep search => ".." + Spelling.Name(search.Name, _dialect),
        DescentStep => "..*",
        ItemsStep => "[*]",
        ValuesStep => ".*",
        _ => "[]",
    };

    private static string? Digits(long? number) => number?.ToString(CultureInfo.InvariantCulture);
}
