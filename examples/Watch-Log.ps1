#Requires -Modules PSJmes

<#
.SYNOPSIS
Shows the errors and the slow requests of a JSON Lines log.

.DESCRIPTION
Each line is a document, queried as soon as it arrives. The ternary has null for the other lines, and null writes nothing.

.EXAMPLE
./Watch-Log.ps1 -SlowMs 500

.EXAMPLE
./Watch-Log.ps1 service.jsonl -Wait
Follows the log as it grows, until Ctrl+C.
#>
[CmdletBinding()]
param(
    # The log.
    [string] $Path = "$PSScriptRoot/data/service.jsonl",

    # A request that takes this many milliseconds is slow.
    [int] $SlowMs = 1000,

    # Keep reading as lines are added.
    [switch] $Wait
)

$alert = @'
level == 'error' || request.ms >= $slow
    ? {Time: time, Problem: error.message ?? f'took {request.ms} ms', Path: request.path}
    : $null
'@
Get-Content -LiteralPath $Path -Encoding UTF8 -Wait:$Wait | Select-Jmes $alert -Variable @{ slow = $SlowMs }
