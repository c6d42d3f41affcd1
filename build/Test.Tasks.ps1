# Runs the test frameworks. Each run leaves its counts in artifacts/results.

$ResultsFolder = Join-Path $ArtifactsFolder 'results'

# Runs every step, also after one has failed.
function Invoke-TestStep([scriptblock[]] $Step) {
    $failures = foreach ($current in $Step) {
        try { & $current } catch { $_.Exception.Message }
    }
    if (-not (Test-Path -LiteralPath "$RepositoryRoot/../shared/suites")) {
        Write-Warning 'The public suites were skipped: there is no ../shared/suites. See docs/development.md.'
    }
    if ($failures) {
        throw $failures -join [Environment]::NewLine
    }
}

function Invoke-UnitTest([string[]] $Name) {
    $filter = if ($Name) { '--filter', ($Name -join '|') }
    Invoke-MSBuild test 'tests/Unit/PSJmes.Tests.Unit.csproj' (@(
            '--results-directory', $ResultsFolder,
            '--logger', 'trx;LogFileName=unit.trx',
            '--logger', 'console;verbosity=minimal') + $filter)
}

function Invoke-PesterTest([string[]] $Name) {
    $files = foreach ($pattern in $Name ? $Name : '*') {
        $found = (Test-Path -LiteralPath $pattern) ? (Get-Item -LiteralPath $pattern) :
            (Get-ChildItem -LiteralPath "$RepositoryRoot/tests/Pester" -Recurse -Filter "$pattern.Tests.ps1")
        $found ? $found.FullName : $(throw "No Pester file matches '$pattern'.")
    }
    Invoke-Program ((Get-HostCommand) + '-File', "$PSScriptRoot/Invoke-Pester.ps1", '-PesterFolder', (Restore-Pester) + $files)
}

function Restore-Pester {
    $folder = dotnet msbuild "$PSScriptRoot/Pester/Pester.csproj" -restore -target:FindPester -verbosity:quiet -getProperty:PesterFolder
    if ($LASTEXITCODE -ne 0) {
        throw "Pester could not be restored: $folder"
    }
    $folder
}
