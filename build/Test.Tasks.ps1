# Runs the test frameworks. Each run leaves "passed failed skipped" in a file of artifacts/results for .ci/run,
# with the tests of the public suites apart, as <run>.public.count.

$ResultsFolder = Join-Path $ArtifactsFolder 'results'

function Get-CountFile([string] $Run) {
    Join-Path ([IO.Directory]::CreateDirectory($ResultsFolder).FullName) "$Run.count"
}

function Invoke-AllTest {
    $failures = foreach ($step in 'Invoke-UnitTest', 'Invoke-PesterTest') {
        try { & $step } catch { $_.Exception.Message }
    }
    if (-not (Test-Path -LiteralPath $SuitesFolder)) {
        Write-Warning "The public suites were skipped, as there is no $SuitesFolder. The Suites task fetches them."
    }
    if ($failures) {
        throw $failures -join [Environment]::NewLine
    }
}

function Invoke-UnitTest([string[]] $Name) {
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

function Invoke-Xunit([string] $Run, [string] $Filter, [string[]] $Option = @()) {
    $report = Join-Path $ResultsFolder "$Run.trx"
    Remove-Item -LiteralPath $report -ErrorAction Ignore
    try {
        Invoke-MSBuild test 'tests/Unit/PSJmes.Tests.Unit.csproj' (
            $Option + '--filter', $Filter, '--logger', "trx;LogFileName=$report", '--logger', 'console;verbosity=minimal')
    }
    finally {
        if (Test-Path -LiteralPath $report) {
            $count = ([xml][IO.File]::ReadAllText($report)).TestRun.ResultSummary.Counters
            "$($count.passed) $($count.executed - $count.passed) $($count.total - $count.executed)" |
                Set-Content -LiteralPath (Get-CountFile $Run)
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
        'WindowsPowerShell' { Start-Pester 'pester-5.1' 'powershell.exe', '-NoProfile', '-NonInteractive' $files }
    }
}

function Invoke-PackageTest {
    Start-Pester 'package' (Get-HostCommand) (Join-Path $RepositoryRoot 'tests' 'Package')
}

function Start-Pester([string] $Run, [string[]] $HostCommand, [string[]] $Path, [string] $Manifest = $ModuleManifest) {
    $pester = Join-Path (Restore-Package 'Pester' '5.9.1') 'tools'
    Invoke-Program ($HostCommand + @(
            '-File', "$PSScriptRoot/Invoke-Pester.ps1", '-PesterFolder', $pester, '-Manifest', $Manifest,
            '-CountFile', (Get-CountFile $Run), '-PublicCountFile', (Get-CountFile "$Run.public")) + $Path)
}
