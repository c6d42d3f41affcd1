# Runs Pester in the process that it is started in, which may be Windows PowerShell 5.1.
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Mandatory)]
    [string] $PesterFolder,

    [Parameter(Mandatory)]
    [string] $Manifest,

    [Parameter(Mandatory)]
    [string] $CountFile,

    [Parameter(Mandatory)]
    [string] $PublicCountFile,

    [Parameter(Mandatory, ValueFromRemainingArguments)]
    [string[]] $Path
)

function Write-Count([object[]] $Test, [string] $File) {
    $passed = @($Test | Where-Object Result -EQ 'Passed').Count
    $failed = @($Test | Where-Object Result -EQ 'Failed').Count
    Set-Content -LiteralPath $File -Value "$passed $failed $($Test.Count - $passed - $failed)"
}

function Test-PublicSuite([object] $TestOrBlock, [object] $Parent) {
    $TestOrBlock.Tag -contains 'PublicSuite' -or ($Parent -and (Test-PublicSuite $Parent $Parent.Parent))
}

$env:PSJMES_MODULE = $Manifest
# The path is inherited from the PowerShell that runs the build, whose own modules may be of another version.
$env:PSModulePath = Join-Path $PSHOME 'Modules'
Import-Module (Join-Path $PesterFolder 'Pester.psd1') -ErrorAction Stop
Write-Host "PowerShell $($PSVersionTable.PSVersion), $Manifest"

$configuration = New-PesterConfiguration
$configuration.Run.Path = $Path
$configuration.Run.PassThru = $true
if ([Console]::IsOutputRedirected) {
    $configuration.Output.RenderMode = 'Plaintext'
}
$run = Invoke-Pester -Configuration $configuration

$public, $others = @($run.Tests).Where({ Test-PublicSuite $_ $_.Block }, 'Split')
Write-Count $public $PublicCountFile
Write-Count $others $CountFile
exit [int]($run.Result -ne 'Passed')
