using System.Collections;
using System.Management.Automation;
using System.Text;
using JmesEngine;
using JmesEngine.Evaluation;
using JmesEngine.Values;
using PSJmes.Completion;
using PSJmes.Input;
using PSJmes.Input.Files;
using PSJmes.Output;

namespace PSJmes.Commands;

/// <summary>Queries JSON text, JSON files and live objects.</summary>
/// <remarks>
/// It has no default parameter set: with one, PowerShell searches the parameters twice for each piped item.
/// </remarks>
[Cmdlet(VerbsCommon.Select, "Jmes")]
[Alias("jmes")]
[OutputType(typeof(PSObject), typeof(string))]
public sealed class SelectJmesCommand : PSCmdlet, IDisposable
{
    private readonly StopSignal _stop = new();
    private QueryRun? _run;
    private PipelineInput? _pipeline;

    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(ExpressionCompleter))]
    public string Expression { get; set; } = string.Empty;

    [Parameter(ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    // In every set, or the '*:Encoding' that many have in $PSDefaultParameterValues would rule piped input out.
    [Parameter]
    [EncodingName]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Slurp { get; set; }

    [Parameter]
    public SwitchParameter PerItem { get; set; }

    [Parameter]
    public SwitchParameter RawInput { get; set; }

    [Parameter]
    public SwitchParameter StrictJson { get; set; }

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public JmesDialect Dialect { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter]
    public SwitchParameter NoEnumerate { get; set; }

    [Parameter]
    public SwitchParameter AsHashtable { get; set; }

    [Parameter]
    public SwitchParameter AsJson { get; set; }

    [Parameter]
    public SwitchParameter Compress { get; set; }

    [Parameter]
    [ValidateRange(0, Limits.DataNesting)]
    public int Depth { get; set; } = WalkRules.DefaultDepth;

    private bool HasInput => InputObject is not null || MyInvocation.ExpectingInput
        || MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));

    public void Dispose()
    {
        _run?.Dispose();
        _stop.Dispose();
    }

    protected override void BeginProcessing()
    {
        if (FindConflict() is { } conflict)
        {
            ThrowTerminatingError(ErrorRecords.ConflictingParameters(conflict));
        }

        try
        {
            var variables = Variables.From(Variable);
            _run = new QueryRun(
                this,
                Plan.Get(Expression, Dialect, IgnoreCase, variables.Names),
                variables,
                new InputForm(Slurp, PerItem, RawInput, StrictJson, IgnoresCase: Dialect == JmesDialect.Extended),
                new OutputForm(AsJson, Compress, AsHashtable, NoEnumerate),
                new WalkRules(Depth, _stop.Token));
        }
        catch (JmesException error)
        {
            ThrowTerminatingError(ErrorRecords.From(error));
        }

        _pipeline = (Path ?? LiteralPath) is null ? new PipelineInput(_run!, MyInvocation.ExpectingInput) : null;
    }

    protected override void ProcessRecord()
    {
        try
        {
            if (_pipeline is null)
            {
                new FileInput(_run!, Encoding).Read(Path ?? LiteralPath!, isLiteral: Path is null);
            }
            else if (HasInput)
            {
                _pipeline.Add(InputObject);
            }
            else
            {
                WriteWarning(Warnings.NoInput);
            }
        }
        catch (OperationCanceledException) when (_stop.IsSet)
        {
            throw new PipelineStoppedException();
        }
    }

    protected override void EndProcessing()
    {
        try
        {
            _pipeline?.Complete();
        }
        catch (OperationCanceledException) when (_stop.IsSet)
        {
            throw new PipelineStoppedException();
        }
    }

    protected override void StopProcessing() => _stop.Set();

    // As parameter sets these would make eighteen lines of syntax, and slow the binding of each piped object.
    private string? FindConflict() =>
        Slurp && PerItem ? "-Slurp and -PerItem cannot be used together."
        : RawInput && StrictJson ? "-RawInput and -StrictJson cannot be used together."
        : AsJson && AsHashtable ? "-AsJson and -AsHashtable cannot be used together."
        : Compress && !AsJson ? "-Compress needs -AsJson."
        : null;
}
