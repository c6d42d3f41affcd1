# Times work in this process, which does nothing else. Prints the best time and the answer, as a line of JSON.
param(
    [Parameter(Mandatory)]
    [string] $Manifest,

    [Parameter(Mandatory)]
    [string] $Tools,

    # Script that runs once and is not timed. Its variables reach -Work.
    [string] $Setup,

    # Script that is timed. It gives JSON, as text or a stream, or else objects.
    [Parameter(Mandatory)]
    [string] $Work,

    # A second script, timed in turns with the first and printed on a second line.
    [string] $PeerWork,

    # For the scripts.
    [string] $Path,
    [string] $Query,
    [int] $Count,

    # At least this many runs are made, and more until the time is spent: the JIT needs it to finish optimising.
    [int] $Runs,
    [double] $Seconds
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest, $Tools
. ([scriptblock]::Create($Setup))

function Get-Answer([object] $Result) {
    if ($Result -is [IO.Stream]) {
        return [PSJmes.Bench.Fingerprint]::OfStream($Result)
    }
    [PSJmes.Bench.Fingerprint]::OfText($Result -is [string] ? $Result : (ConvertTo-Json $Result -Depth 20 -Compress))
}

$contestants = foreach ($script in $Work, $PeerWork -ne '') {
    @{ Script = [scriptblock]::Create($script); Best = [double]::MaxValue; Answer = $null }
}
$total = [Diagnostics.Stopwatch]::StartNew()
for ($run = 0; $run -lt $Runs -or $total.Elapsed.TotalSeconds -lt $Seconds; $run++) {
    foreach ($contestant in $contestants) {
        $result = $null
        [GC]::Collect()
        [GC]::WaitForPendingFinalizers()
        $watch = [Diagnostics.Stopwatch]::StartNew()
        $result = & $contestant.Script
        $contestant.Best = [Math]::Min($contestant.Best, $watch.Elapsed.TotalSeconds)
        if ($run -eq $Runs - 1) {
            $contestant.Answer = Get-Answer $result
        }
    }
}
$contestants | ForEach-Object { @{ Value = $_.Best; Answer = $_.Answer } | ConvertTo-Json -Compress }
