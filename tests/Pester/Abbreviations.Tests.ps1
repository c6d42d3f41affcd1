# A script may shorten a parameter's name as far as it is unambiguous, so a new parameter can break it.
# These functions have the parameters of version 0.1.0, and are never to change.

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Select-JmesAsReleased {
        [CmdletBinding()]
        param(
            [string] $Expression, [psobject] $InputObject, [string[]] $Path, [Alias('PSPath', 'LP')] [string[]] $LiteralPath,
            [object] $Encoding, [switch] $Slurp, [switch] $PerItem, [switch] $RawInput, [switch] $StrictJson, [hashtable] $Variable,
            [string] $Dialect, [switch] $IgnoreCase, [switch] $NoEnumerate, [switch] $AsHashtable, [switch] $AsJson,
            [switch] $Compress, [int] $Depth
        )
    }

    function Test-JmesExpressionAsReleased {
        [CmdletBinding()]
        param([string] $Expression, [string] $Dialect, [hashtable] $Variable, [switch] $Detailed)
    }

    function Get-JmesFunctionAsReleased {
        [CmdletBinding()]
        param([string] $Name, [string] $Dialect)
    }

    # The parameter that PowerShell binds, or nothing.
    function Get-Meaning([string] $Command, [string] $Prefix) {
        $call = [scriptblock]::Create("$Command -${Prefix}:`$value").Ast.EndBlock.Statements[0].PipelineElements[0]
        try {
            $binding = [Management.Automation.Language.StaticParameterBinder]::BindCommand($call)
        }
        catch [Collections.Generic.KeyNotFoundException] {
            # How the static binder fails on an ambiguous name.
            return
        }
        if ($binding.BindingExceptions.Count -eq 0) { $binding.BoundParameters.Keys }
    }
}

Describe 'Each abbreviation of a released parameter' {
    It 'keeps its meaning in <_>' -ForEach 'Select-Jmes', 'Test-JmesExpression', 'Get-JmesFunction' {
        $command, $released = $_, "${_}AsReleased"
        $names = (Get-Command $released).Parameters.Values.ForEach{ $_.Name; $_.Aliases }
        $prefixes = $names.ForEach{ for ($length = 1; $length -le $_.Length; $length++) { $_.Substring(0, $length) } } | Sort-Object -Unique
        $working = $prefixes.Where{ Get-Meaning $released $_ }

        $working | Should -Contain Dia
        $working.ForEach{ "$_ $(Get-Meaning $command $_)" } | Should -Be $working.ForEach{ "$_ $(Get-Meaning $released $_)" }
    }

    It 'works in a call' {
        Select-Jmes a -in '{"a": [1]}' -AsJ -c | Should -Be '[1]'
    }
}
