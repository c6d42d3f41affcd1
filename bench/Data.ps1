# The generated inventories.

function Get-ScaledCount([int] $Count) {
    [int] [Math]::Ceiling($Count * $Scale)
}

# Returns the file's Path, and as Answer its number of busy instances, which the generator knows without a query.
function Get-Inventory([int] $Count, [PSJmes.Bench.InventoryLayout] $Layout = 'Compact') {
    $Count = Get-ScaledCount $Count
    $path = Join-Path ([IO.Directory]::CreateDirectory($DataFolder).FullName) "inventory-$Count-$Layout.json"
    # Written last, so that a file that was cut off has none.
    $answerPath = "$path.answer"

    $isCurrent = [IO.File]::Exists($path) -and
        [IO.File]::GetLastWriteTimeUtc($answerPath) -gt (Get-GeneratorTime)
    if (-not $isCurrent) {
        [IO.File]::Delete($answerPath)
        $busyCount = [PSJmes.Bench.Inventory]::Write($path, $Count, $Layout)
        [IO.File]::WriteAllText($answerPath, $busyCount)
    }
    [pscustomobject]@{ Name = 'the generator'; Path = $path; Answer = [IO.File]::ReadAllText($answerPath) }
}

function Get-GeneratorTime {
    $sources = Get-Item -LiteralPath "$PSScriptRoot/Tools/Inventory.cs", "$PSScriptRoot/Tools/InstanceWriter.cs"
    ($sources | Measure-Object LastWriteTimeUtc -Maximum).Maximum
}

function Remove-Inventory([pscustomobject] $Inventory) {
    Remove-Item -LiteralPath $Inventory.Path, "$($Inventory.Path).answer"
}
