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
    [ValidateSet('Build', 'Example', 'Test', 'Unit', 'Pester', 'Lint')]
    [string] $Task = 'Build',

    # For Pester: test files, by path or by name without .Tests.ps1. For Unit: parts of test names.
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Name = @(),

    # Use the module that is already in out/.
    [switch] $NoBuild
)

$ErrorActionPreference = 'Stop'
foreach ($file in Get-ChildItem -LiteralPath "$PSScriptRoot/build" -Filter *.Tasks.ps1) {
    . $file.FullName
}

if (-not $NoBuild -and $Task -notin 'Unit', 'Lint') {
    Build-Module
}

switch ($Task) {
    'Example' { Invoke-Example }
    'Unit' { Invoke-TestStep { Invoke-UnitTest $Name } }
    'Pester' { Invoke-TestStep { Invoke-PesterTest $Name } }
    'Test' { Invoke-TestStep { Invoke-UnitTest }, { Invoke-PesterTest } }
    'Lint' { Invoke-Lint }
}
