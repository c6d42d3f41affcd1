# Users' scripts depend on all of this. Add to it freely; change or remove only with a new major version.

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-ParameterLine([string] $Command) {
        foreach ($parameter in (Get-Command $Command).Parameters.Values) {
            if ($parameter.Name -in [Management.Automation.Cmdlet]::CommonParameters) { continue }
            $traits = foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                if ($set.Key -ne '__AllParameterSets') { "set=$($set.Key)" }
                if ($set.Value.IsMandatory) { 'mandatory' }
                if ($set.Value.Position -ge 0) { "position=$($set.Value.Position)" }
                if ($set.Value.ValueFromPipeline) { 'pipeline' }
                if ($set.Value.ValueFromPipelineByPropertyName) { 'by-name' }
            }
            $aliases = foreach ($alias in $parameter.Aliases) { "alias=$alias" }
            (@($parameter.Name; $parameter.ParameterType.Name; @($traits; $aliases) | Sort-Object) -ne $null) -join ' '
        }
    }
}

Describe 'The public surface' {
    It 'has the parameters of <Command>' -ForEach @(
        @{
            Command    = 'Select-Jmes'
            Parameters = @(
                'Expression String mandatory position=0'
                'InputObject PSObject pipeline set=InputObject'
                'Path String[] mandatory position=1 set=Path'
                'LiteralPath String[] alias=LP alias=PSPath mandatory set=LiteralPath'
                'Encoding Encoding set=LiteralPath set=Path'
                'Slurp SwitchParameter'
                'PerItem SwitchParameter'
                'RawInput SwitchParameter'
                'StrictJson SwitchParameter'
                'Variable IDictionary'
                'Dialect JmesDialect'
                'IgnoreCase SwitchParameter'
                'NoEnumerate SwitchParameter'
                'AsHashtable SwitchParameter'
                'AsJson SwitchParameter'
                'Compress SwitchParameter'
                'Depth Int32'
            )
        }
        @{
            Command    = 'Test-JmesExpression'
            Parameters = @(
                'Expression String mandatory pipeline position=0'
                'Dialect JmesDialect'
                'Variable IDictionary'
                'Detailed SwitchParameter'
            )
        }
        @{ Command = 'Get-JmesFunction'; Parameters = 'Name String position=0', 'Dialect JmesDialect' }
    ) {
        Get-ParameterLine $Command | Sort-Object | Should -BeExactly ($Parameters | Sort-Object)
    }

    It 'has <Command> declare that it writes <Type>' -ForEach @(
        @{ Command = 'Test-JmesExpression'; Type = 'PSJmes.JmesExpressionInfo' }
        @{ Command = 'Get-JmesFunction'; Type = 'PSJmes.JmesFunctionInfo' }
    ) {
        (Get-Command $Command).OutputType.Name | Should -Contain $Type
    }

    It 'has the properties of <Type>' -ForEach @(
        @{ Type = 'PSJmes.JmesExpressionInfo'; Properties = -split 'Expression IsValid ErrorKind Message Position Normalized Warnings Dialects' }
        @{ Type = 'PSJmes.JmesFunctionInfo'; Properties = -split 'Name Signature Summary Example Dialects' }
    ) {
        ([type] $Type).GetProperties().Name | Should -BeExactly $Properties
    }
}
