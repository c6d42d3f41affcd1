#Requires -Version 7.6

<#
.SYNOPSIS
Measures PSJmes and its peers, and prints a Markdown table. Run it through ./build.ps1 Bench.

.DESCRIPTION
A missed target is only reported. A wrong answer, or a row that cannot run, fails the benchmark after the other rows.
#>
param(
    [Parameter(Mandatory)]
    [string] $Manifest,

    # The built Tools project.
    [Parameter(Mandatory)]
    [string] $Tools,

    # Where generated files are kept between runs.
    [Parameter(Mandatory)]
    [string] $DataFolder,

    # Multiplies the size of all data.
    [ValidateRange(0.001, 10)]
    [double] $Scale = 1,

    # Names of rows, with wildcards, separated by commas.
    [string] $Name = '*'
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version 3
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture

Add-Type -LiteralPath $Tools
. "$PSScriptRoot/../build/HostCommand.ps1"
foreach ($part in 'Data', 'Measurements', 'Comparisons', 'Report') {
    . "$PSScriptRoot/$part.ps1"
}

# Each file adds rows: what is measured, against whom, and the target. A block given to a Measure- function runs in
# another process, where it sees $Path, $Query and $Count.
$Rows = [ordered]@{}
foreach ($file in Get-ChildItem -LiteralPath "$PSScriptRoot/Rows" -Filter *.ps1 | Sort-Object Name) {
    . $file.FullName
}

$patterns = $Name -split ','
foreach ($pattern in $patterns) {
    if (-not (@($Rows.Keys) -like $pattern)) {
        throw "No row matches '$pattern'. The rows are: $($Rows.Keys -join ', ')."
    }
}

Format-Heading
$failedRows = [Collections.Generic.List[string]]::new()
foreach ($row in $Rows.Keys) {
    if ($patterns.Where({ $row -like $_ })) {
        try {
            & $Rows[$row] | ForEach-Object { Format-Comparison $row $_ }
        }
        catch {
            $failedRows.Add($row)
            Format-Failure $row $_.Exception.Message
        }
    }
}
if ($failedRows) {
    throw "These rows failed: $($failedRows -join ', ')."
}
