using JmesEngine.Errors;
using JmesEngine.Functions;
using JmesEngine.Tallying;
using JmesEngine.Values;

namespace JmesEngine.Evaluation.Evidence;

/// <summary>
/// Watches a call: a test that never holds, a key that is never there, and a null that swallows data.
/// </summary>
/// <param name="step">The place of its tally.</param>
/// <param name="isSubjectData">False if the first argument is the constant one.</param>
/// <param name="hasConstant">Whether either of the first two arguments is constant.</param>
internal sealed class CallWatch(int step, bool isSubjectData, bool hasConstant)
{
    public int Step => step;

    /// <summary>The places of the tallies for a list of keys to sort by.</summary>
    public int[] KeyParts { get; init; } = [];

    /// <summary>For a call that gives null because this argument was.</summary>
    public void NoteNull(Call call, FunctionDefinition function, int index)
    {
        var wanted = function.ParameterAt(index).Types;
        var isBesideData = Enumerable.Range(0, call.Count)
            .Any(other => !function.ParameterAt(other).IsExpression && call[other].IsContainer);
        if (wanted is Types.Array or Types.Object && isBesideData)
        {
            var clue = wanted == Types.Array ? Clue.NullBesideList : Clue.NullBesideObject;
            call.Context.Tallies[step].Note(clue, ErrorText.Count(index));
        }
    }

    public void NoteResult(Call call, FunctionDefinition function, in Value result)
    {
        ref var tally = ref call.Context.Tallies[step];
        if (function.Name == "has" && !function.IsOwn && !call[0].IsContainer)
        {
            NoteSingleValue(call, ref tally);
            return;
        }

        if (tally.HasHit || function.IsOwn)
        {
            return;
        }

        try
        {
            if (function.Name == "get")
            {
                NoteLookUp(call, ref tally);
            }
            else if (function.IsTest || function.Name == "has")
            {
                tally.HasHit = result.GetBoolean();
                NoteTest(call, function.Name, ref tally);
            }
        }
        catch (JmesException)
        {
            // What cannot be read a second time is no evidence.
        }
    }

    // PowerShell makes one value of a list of one, and so do formats such as the policies of AWS.
    private static void NoteSingleValue(Call call, ref StepTally tally)
    {
        if (!call[0].IsNull && call[0].Kind == call[1].Kind && !tally.Has(Clue.SingleItem)
            && Casts.ToText(call[0], WalkRules.Plain) == Casts.ToText(call[1], WalkRules.Plain))
        {
            tally.Note(Clue.SingleItem);
        }
    }

    // The piece of the subject that the search would have met.
    private static string? OtherCase(string function, string subject, string search)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var at = function switch
        {
            "starts_with" => subject.StartsWith(search, AnyCase) ? 0 : -1,
            "ends_with" => subject.EndsWith(search, AnyCase) ? subject.Length - search.Length : -1,
            "contains" or "includes" => subject.IndexOf(search, AnyCase),
            _ => -1,
        };
        if (at >= 0)
        {
            return subject.Substring(at, search.Length);
        }

        // A pattern with a set or an option of its own may be about case on purpose.
        var isPlainPattern = function == "matches" && !search.Contains("[") && !search.Contains("(?")
            && !search.Contains(@"\p");
        return isPlainPattern ? Pattern.Compile(search, ignoreCase: true).MatchAtAGlance(subject) : null;
    }

    private void NoteLookUp(Call call, ref StepTally tally)
    {
        if (call[0].Kind != ValueKind.Object || !hasConstant || !isSubjectData)
        {
            return;
        }

        tally.HasHit = call[0].HasKey(new Key(call.Text(1)), call.Context.IgnoreCase);
        tally.Note(Clue.MissingKey, call.Text(1));
        NoteKeyInOtherCase(call, ref tally);
    }

    private void NoteTest(Call call, string function, ref StepTally tally)
    {
        if (tally.HasHit || (function == "matches" && call[0].Kind != ValueKind.String))
        {
            return;
        }

        if ((call[0].View as StableArray)?.ByValue(call.Context.Equality) is { } lookup)
        {
            lookup.NearMatches.Note(call[1], hasMatch: false, ref tally, isListLeft: true, isSubjectData);
        }
        else if (call[0].Kind == ValueKind.Array && Peek.CanReadItems(call[0]))
        {
            foreach (var item in call[0].Items)
            {
                Mismatches.Note(item, call[1], ref tally, isSubjectData);
            }
        }
        else if (hasConstant && call[1].Kind == ValueKind.String && call[0].Kind == ValueKind.Object)
        {
            NoteKeyInOtherCase(call, ref tally);
        }
        else if (hasConstant && call[1].Kind == ValueKind.String && call[0].Kind == ValueKind.String
            && !tally.Has(Clue.OtherCase) && (function == "matches" || AsciiCase.MayContain(call[0], call[1]))
            && OtherCase(function, call.Text(0), call.Text(1)) is { } piece)
        {
            tally.Note(Clue.OtherCase, isSubjectData ? piece : call.Text(1));
        }
    }

    private void NoteKeyInOtherCase(Call call, ref StepTally tally)
    {
        if (!tally.HasHit && !tally.Has(Clue.OtherCase) && call[0].HasKey(new Key(call.Text(1)), ignoreCase: true))
        {
            tally.Note(Clue.OtherCase, (isSubjectData ? call[0].SpellingOf(call[1], true) : call[1]).GetString());
        }
    }
}
