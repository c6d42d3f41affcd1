#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests and packs PSJmes. docs/development.md describes the tasks.

.EXAMPLE
./build.ps1 Pester Help Output*
Builds the module and runs Help.Tests.ps1 and the test files whose names start with Output.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Example', 'Test', 'Unit', 'Pester', 'Lint', 'Docs', 'Pack', 'Publish', 'PackageTest', 'Mono',
        'Suites', 'Fuzz', 'Bench')]
    [string] $Task = 'Build',

    # For Pester: test files, by path or by name without .Tests.ps1. For Unit: parts of test names.
    # For Fuzz: names of targets. For Bench: names of rows, with wildcards.
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Name = @(),

    # For Pester: where the tests run.
    [ValidateSet('Current', 'PowerShell74', 'NetStandard', 'Wine', 'WindowsPowerShell')]
    [string] $On = 'Current',

    # For Publish: the name of a registered PSResourceGet repository, and its key.
    [string] $Repository,
    [string] $ApiKey = $env:PSJMES_API_KEY,

    # For Fuzz: how long each target runs.
    [int] $Minutes = 10,

    # For Bench: multiplies the size of the data. 0.01 is a quick try.
    [double] $Scale = 1,

    # Use the module and the packages that are already in out/.
    [switch] $NoBuild
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/build/Common.ps1"
foreach ($file in Get-ChildItem -LiteralPath "$PSScriptRoot/build" -Filter *.Tasks.ps1) {
    . $file.FullName
}

if (-not $NoBuild) {
    if ($Task -notin 'Unit', 'Lint', 'Suites', 'Fuzz') { Build-Module }
    if ($Task -in 'Pack', 'Publish', 'PackageTest', 'Mono') { New-Package }
    elseif ($On -eq 'Wine') { Add-CodeForPackage }
}

switch ($Task) {
    'Example' { Invoke-Example }
    'Test' { Write-TestSummary (Invoke-AllTest) }
    'Unit' { Write-TestSummary (Invoke-UnitTest $Name) }
    'Pester' { Write-TestSummary (Invoke-PesterTest $Name $On) }
    'Lint' { Invoke-Lint }
    'Docs' { Update-FunctionReference }
    'Publish' { Publish-Package $Repository $ApiKey }
    'PackageTest' { Write-TestSummary (Invoke-PackageTest) }
    'Mono' { Invoke-MonoTest }
    'Fuzz' { Invoke-Fuzz $Name $Minutes }
    'Bench' { Invoke-Benchmark $Name $Scale }
    'Suites' { Save-PublicSuite }
}
