#Requires -Version 7.4
#Requires -Modules PSJmes

<#
.SYNOPSIS
Sums up many inventory files, several at a time.

.DESCRIPTION
It shows the module in several runspaces, which pays when each file needs other slow work too.
For the query alone, give the wildcard to Select-Jmes -Path, which uses every core by itself.

.EXAMPLE
./Measure-Region.ps1 | Format-Table

.EXAMPLE
./Measure-Region.ps1 exports/*.json -ThrottleLimit 8
#>
[CmdletBinding()]
param(
    # The inventories, with wildcards.
    [string[]] $Path = "$([WildcardPattern]::Escape($PSScriptRoot))/data/regions/*.json",

    # How many files are read at once.
    [int] $ThrottleLimit = [Environment]::ProcessorCount
)

$summary = @'
{
    Region: region,
    Instances: length(instances),
    Running: length(instances[?state.name == 'running']),
    UnencryptedGb: sum(instances[].disks[] | [?!encrypted].sizeGb)
}
'@
# Each thread has its own runspace, which finds only installed modules by itself.
$manifest = Join-Path (Get-Module PSJmes).ModuleBase 'PSJmes.psd1'

Get-ChildItem -Path $Path -File |
    ForEach-Object -ThrottleLimit $ThrottleLimit -Parallel {
        Import-Module $using:manifest
        Select-Jmes $using:summary -LiteralPath $_.FullName
    } |
    Sort-Object Region
