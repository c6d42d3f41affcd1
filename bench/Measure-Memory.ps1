# Prints the peak working set of this process in bytes, then the query's result as JSON. Without a query it is an idle shell.
param(
    [string] $Manifest,
    [string] $Query,
    [string] $Path,
    [switch] $Slurp
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$result = if ($Query) {
    Import-Module $Manifest
    Select-Jmes $Query ([IO.Directory]::Exists($Path) ? "$Path/*" : $Path) -Slurp:$Slurp -AsJson -Compress
}
[Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64
"$result"
