# Times one piece of work in this process, which does nothing else. Prints the best time and the answer, as JSON.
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

    # For the two scripts.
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

$timed = [scriptblock]::Create($Work)
$best = [double]::MaxValue
$total = [Diagnostics.Stopwatch]::StartNew()
for ($run = 0; $run -lt $Runs -or $total.Elapsed.TotalSeconds -lt $Seconds; $run++) {
    $result = $null
    [GC]::Collect()
    [GC]::WaitForPendingFinalizers()
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $result = & $timed
    $watch.Stop()
    $best = [Math]::Min($best, $watch.Elapsed.TotalSeconds)
}

$answer = if ($result -is [IO.Stream]) {
    [PSJmes.Bench.Fingerprint]::OfStream($result)
}
else {
    [PSJmes.Bench.Fingerprint]::OfText($result -is [string] ? $result : (ConvertTo-Json $result -Depth 20 -Compress))
}
@{ Value = $best; Answer = $answer } | ConvertTo-Json -Compress
