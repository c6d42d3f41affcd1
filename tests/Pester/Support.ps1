# Dot-source this in BeforeAll, and in BeforeDiscovery where test cases need it. It imports the built module and sets:
#   $RepositoryRoot   the checkout
#   $ModuleManifest   the module under test: $env:PSJMES_MODULE, or the one in out/
#   $SuitesFolder     the public suites, or $null where they are absent

$RepositoryRoot = Split-Path (Split-Path $PSScriptRoot)

$ModuleManifest = $env:PSJMES_MODULE
if (-not $ModuleManifest) {
    $ModuleManifest = [IO.Path]::Combine($RepositoryRoot, 'out', 'PSJmes', 'PSJmes.psd1')
}

$SuitesFolder = [IO.Path]::Combine((Split-Path $RepositoryRoot), 'shared', 'suites')
if (-not (Test-Path -LiteralPath $SuitesFolder)) {
    $SuitesFolder = $null
}

Import-Module $ModuleManifest -ErrorAction Stop
. (Join-Path $RepositoryRoot 'build/HostCommand.ps1')

# Runs a script in a new process of this PowerShell, with the module imported unless -NoImport is given.
# The script gets -ArgumentList as strings. Returns ExitCode, Output (the lines of stdout) and Error (stderr).
function Invoke-ChildProcess {
    param(
        [Parameter(Mandatory)]
        [scriptblock] $Script,

        [string[]] $ArgumentList = @(),

        [hashtable] $Environment = @{},

        [switch] $NoImport,

        # Only keeps a hang from stalling the run.
        [int] $TimeoutSeconds = 300
    )

    $quote = { param([string] $Text) "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text) + "'" }
    $lines = @(
        '[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)'
        if (-not $NoImport) { "Import-Module $(& $quote $ModuleManifest) -ErrorAction Stop" }
        "& {$Script} $(foreach ($argument in $ArgumentList) { & $quote $argument })"
    )
    $scriptFile = Join-Path ([IO.Path]::GetTempPath()) "psjmes-$([guid]::NewGuid()).ps1"
    [IO.File]::WriteAllLines($scriptFile, [string[]] $lines, [Text.Encoding]::UTF8)

    $program, $arguments = @(Get-HostCommand) + '-File', $scriptFile
    $start = [Diagnostics.ProcessStartInfo]::new($program, '"' + ($arguments -join '" "') + '"')
    $start.UseShellExecute = $false
    $start.WorkingDirectory = (Get-Location -PSProvider FileSystem).ProviderPath
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $start.StandardOutputEncoding = $start.StandardErrorEncoding = [Text.Encoding]::UTF8
    $start.EnvironmentVariables['NO_COLOR'] = '1'
    # Telemetry is sent from a timer, which would end a process whose heap a test has just filled.
    $start.EnvironmentVariables['POWERSHELL_TELEMETRY_OPTOUT'] = '1'
    foreach ($name in $Environment.Keys) {
        $start.EnvironmentVariables[$name] = $Environment[$name]
    }

    $process = [Diagnostics.Process]::Start($start)
    try {
        $process.StandardInput.Close()
        $outputText = $process.StandardOutput.ReadToEndAsync()
        $errorText = $process.StandardError.ReadToEndAsync()
        if (-not $process.WaitForExit($TimeoutSeconds * 1000)) {
            $process.Kill()
            throw "The child process was still running after $TimeoutSeconds seconds."
        }
        [pscustomobject]@{
            ExitCode = $process.ExitCode
            Output   = @(if ($outputText.Result) { $outputText.Result.TrimEnd() -split '\r?\n' })
            Error    = $errorText.Result
        }
    }
    finally {
        $process.Dispose()
        Remove-Item -LiteralPath $scriptFile
    }
}
