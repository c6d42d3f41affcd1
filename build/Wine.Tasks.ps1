# Runs Pester in the Windows build of PowerShell, on Linux. It needs wine, script and timeout.

$WineMinutes = 20

function Start-WinePester([string[]] $Path) {
    $program = Join-Path (Publish-PowerShell 'PowerShellForWindows' 'win/lib/net10.0') 'pwsh.exe'
    $arguments = Get-PesterArgument 'pester-wine' $Path $ModuleManifest | ForEach-Object { ConvertTo-WinePath $_ }

    # A new Windows for each run. It holds a link to the root folder, and so does not belong in the checkout.
    $prefix = [IO.Directory]::CreateTempSubdirectory('psjmes-wine-').FullName
    $environment = @(
        'env', "WINEPREFIX=$prefix", 'WINEDEBUG=-all', 'LC_ALL=C.UTF-8', 'SHELL=/bin/sh', 'NO_COLOR=1'
        'POWERSHELL_TELEMETRY_OPTOUT=1'
        # Without it, .NET crashes under Wine.
        'DOTNET_EnableWriteXorExecute=0'
    )
    try {
        Measure-TestRun 'pester-wine' {
            # Without these two libraries, Wine does not offer to download its Mono and its browser.
            Invoke-Program ($environment + 'WINEDLLOVERRIDES=mscoree,mshtml=' + (Get-TimeLimit) + 'wine', 'winecfg', '-v', 'win10')
            Invoke-InTerminal ($environment + 'WINEDLLOVERRIDES=winedbg.exe=d') (
                'wine', $program, '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass' + $arguments)
        }
    }
    finally {
        foreach ($option in '--kill', '--wait') {
            env "WINEPREFIX=$prefix" wineserver $option
        }
        [IO.Directory]::Delete($prefix, $true)
    }
}

function Get-TimeLimit {
    'timeout', '--foreground', '--verbose', '--kill-after=10', "${WineMinutes}m"
}

function ConvertTo-WinePath([string] $Argument) {
    $Argument.StartsWith('/') ? 'Z:' + $Argument.Replace('/', '\') : $Argument
}

# PowerShell for Windows does not start without a terminal. Wine draws on it, so the text has to be picked out.
function Invoke-InTerminal([string[]] $Environment, [string[]] $CommandLine) {
    $quoted = $CommandLine | ForEach-Object { "'" + $_.Replace("'", "'\''") + "'" }
    $program, [string[]] $arguments = $Environment + (Get-TimeLimit) +
        'script', '--quiet', '--return', '--command', "stty cols 250 rows 50; $quoted", '/dev/null'
    '' | & $program @arguments | ForEach-Object { ConvertFrom-TerminalLine $_ } | Where-Object { $_ } | Out-Host
    if ($LASTEXITCODE -ne 0) {
        throw "Exit code $LASTEXITCODE from Wine."
    }
}

function ConvertFrom-TerminalLine([string] $Line) {
    $moveRight, $otherControl, $title = '\e\[\d*C', '\e\[[\d;?]*[a-zA-Z]', '\e\].*?\a'
    $noticeOfEachProcess = 'wine: Read access denied for device .*'
    ($Line -replace $moveRight, ' ' -replace "$otherControl|$title|$noticeOfEachProcess").TrimEnd()
}
