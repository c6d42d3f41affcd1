# Runs Pester in the process that it is started in, which may be Windows PowerShell 5.1.
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Mandatory)]
    [string] $PesterFolder,

    [Parameter(Mandatory, ValueFromRemainingArguments)]
    [string[]] $Path
)

Import-Module (Join-Path $PesterFolder 'Pester.psd1') -ErrorAction Stop

$configuration = New-PesterConfiguration
$configuration.Run.Path = $Path
$configuration.Run.PassThru = $true
$run = Invoke-Pester -Configuration $configuration

exit [int]($run.Result -ne 'Passed')
