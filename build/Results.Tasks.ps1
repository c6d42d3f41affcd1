# What a run of tests leaves in artifacts/results, and the lines that a task ends with. <run>.count holds
# "passed failed skipped", with the public suites apart in <run>.public.count. <run>.failed names the failed tests.

$ResultsFolder = Join-Path $ArtifactsFolder 'results'

function Get-ResultFile([string] $Name) {
    Join-Path ([IO.Directory]::CreateDirectory($ResultsFolder).FullName) $Name
}

# Starts a test framework, and returns the counts and the names that it leaves in the files of the run.
function Measure-TestRun([string] $Run, [scriptblock] $Start) {
    $countFiles = (Get-ResultFile "$Run.count"), (Get-ResultFile "$Run.public.count")
    $failureFile = Get-ResultFile "$Run.failed"
    Remove-Item -LiteralPath ($countFiles + $failureFile) -ErrorAction Ignore

    $fault = $null
    try { & $Start } catch { $fault = $_.Exception.Message }

    $result = [pscustomobject]@{
        Passed   = 0
        Skipped  = 0
        Failures = @(Get-Content -LiteralPath $failureFile -ErrorAction Ignore)
    }
    foreach ($line in Get-Content -LiteralPath $countFiles -ErrorAction Ignore) {
        $passed, $null, $skipped = -split $line
        $result.Passed += $passed
        $result.Skipped += $skipped
    }
    if ($fault -and -not $result.Failures) {
        $result.Failures = @("The run '$Run' did not finish. $fault")
    }
    $result
}

# Exits instead of throwing, so that nothing comes after the counts.
function Write-TestSummary([pscustomobject[]] $Result) {
    $failures = @($Result | ForEach-Object Failures)
    Write-Host
    foreach ($failure in $failures) {
        Write-Host "Failed: $failure" -ForegroundColor Red
    }
    $passed, $skipped = ($Result | Measure-Object Passed, Skipped -Sum).Sum
    Write-Host "$passed passed, $($failures.Count) failed, $skipped skipped"
    if ($failures) {
        exit 1
    }
}
