# Runs the test frameworks. Each function returns results for Write-TestSummary.

function Invoke-AllTest {
    Invoke-UnitTest
    Invoke-PesterTest
    if (-not (Test-Path -LiteralPath $SuitesFolder)) {
        Write-Warning "The public suites were skipped, as there is no $SuitesFolder. The Suites task fetches them."
    }
}

function Invoke-UnitTest([string[]] $Name) {
    Measure-TestRun 'unit' {
        if ($Name) {
            return Invoke-Xunit 'unit' ($Name -join '|')
        }
        try {
            Invoke-Xunit 'unit' 'Category!=PublicSuite'
        }
        finally {
            Invoke-Xunit 'unit.public' 'Category=PublicSuite' '--no-build'
        }
    }
}

function Invoke-Xunit([string] $Part, [string] $Filter, [string[]] $Option = @()) {
    $report = Get-ResultFile "$Part.trx"
    Remove-Item -LiteralPath $report -ErrorAction Ignore
    try {
        Invoke-MSBuild test 'tests/Unit/PSJmes.Tests.Unit.csproj' (
            $Option + '--filter', $Filter, '--logger', "trx;LogFileName=$report", '--logger', 'console;verbosity=minimal')
    }
    finally {
        if (Test-Path -LiteralPath $report) {
            $testRun = ([xml][IO.File]::ReadAllText($report)).TestRun
            $count = $testRun.ResultSummary.Counters
            "$($count.passed) $($count.executed - $count.passed) $($count.total - $count.executed)" |
                Set-Content -LiteralPath (Get-ResultFile "$Part.count")
            $testRun.Results.UnitTestResult | Where-Object outcome -EQ 'Failed' | ForEach-Object testName |
                Add-Content -LiteralPath (Get-ResultFile 'unit.failed')
        }
    }
}

function Invoke-PesterTest([string[]] $Name, [string] $On = 'Current') {
    $files = foreach ($pattern in $Name ? $Name : '*') {
        $found = (Test-Path -LiteralPath $pattern -PathType Leaf) ? (Get-Item -LiteralPath $pattern) :
            (Get-ChildItem -LiteralPath "$RepositoryRoot/tests/Pester" -Recurse -Filter "$pattern.Tests.ps1")
        $found ? $found.FullName : $(throw "No Pester file matches '$pattern'.")
    }
    switch ($On) {
        'Current' { Start-Pester 'pester' (Get-HostCommand) $files }
        'NetStandard' { Start-Pester 'pester-netstandard' (Get-HostCommand) $files (New-NetStandardModule) }
        'PowerShell74' { Start-Pester 'pester-7.4' (Get-PowerShell74Command) $files }
        'Wine' { Start-WinePester $files }
        'WindowsPowerShell' { Start-Pester 'pester-5.1' (Get-WindowsPowerShellCommand) $files }
    }
}

function Invoke-PackageTest {
    Start-Pester 'package' (Get-HostCommand) (Join-Path $RepositoryRoot 'tests' 'Package')
}

function Start-Pester([string] $Run, [string[]] $HostCommand, [string[]] $Path, [string] $Manifest = $ModuleManifest) {
    Measure-TestRun $Run { Invoke-Program ($HostCommand + (Get-PesterArgument $Run $Path $Manifest)) }
}

function Get-PesterArgument([string] $Run, [string[]] $Path, [string] $Manifest) {
    '-File', "$PSScriptRoot/Invoke-Pester.ps1"
    '-PesterFolder', (Join-Path (Restore-Package 'Pester' '5.9.1') 'tools')
    '-Manifest', $Manifest
    '-ResultPrefix', (Get-ResultFile $Run)
    if ($Path -like '*SdkObjects.Tests.ps1') { '-SdkFolder', (Restore-Sdk $Run) }
    $Path
}

# Returns a folder with the libraries whose objects SdkObjects.Tests.ps1 pipes. Runs overlap, so each has its own.
function Restore-Sdk([string] $Run) {
    $versions = @{
        'AWSSDK.Core' = '4.1.1.1'; 'AWSSDK.EC2' = '4.1.4'; 'Azure.Core' = '1.44.1'
        'Microsoft.Graph' = '5.105.0'; 'Microsoft.Kiota.Abstractions' = '1.22.2'
    }
    $folder = Reset-Folder (Join-Path $ArtifactsFolder 'sdk' $Run)
    foreach ($id in $versions.Keys) {
        Copy-Item -LiteralPath (Join-Path (Restore-Package $id $versions[$id]) 'lib' 'netstandard2.0' "$id.dll") $folder
    }
    $folder
}
