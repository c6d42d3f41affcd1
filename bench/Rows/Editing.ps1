# Update-Jmes changes one value in a copy of the inventory, and saves it. jq only has to print the changed document.

$EditQuery = 'instances[-1].memoryMb += 1'

function Use-InventoryCopy([scriptblock] $Measure) {
    $inventory = (Get-Inventory 100000).Path
    $copy = (Copy-Item -LiteralPath $inventory -Destination "$inventory.edited" -PassThru).FullName
    try {
        & $Measure $copy $inventory
    }
    finally {
        Remove-Item -LiteralPath $copy
    }
}

$Rows['Edit'] = {
    Use-InventoryCopy {
        param([string] $Copy, [string] $Inventory)
        $runs = 3
        $ours = Measure-Time PSJmes { Update-Jmes $Query -LiteralPath $Path } $Copy $EditQuery -Runs $runs -Seconds 0
        $ours.Answer = (Measure-Time 'the file' { [IO.File]::ReadAllText($Path) } $Copy -Runs 1 -Seconds 0).Answer
        $jq = New-Measurement jq $null
        if ($HasJq) {
            $filter = ".instances[-1].memoryMb += $runs"
            $jq = Measure-Time jq { [PSJmes.Bench.Jq]::Run('-c', $Query, $Path) } $Inventory $filter -Runs 2 -Seconds 0
        }
        Compare-Time $ours $jq -AtMost 1
    }
}

$Rows['EditMemory'] = {
    Use-InventoryCopy {
        param([string] $Copy)
        $edit = 'Import-Module $args[0]; Update-Jmes $args[1] -LiteralPath $args[2] -ErrorAction Stop'
        $peaks = foreach ($process in 1..3) {
            [long] (Invoke-NewShell '-CommandWithArgs', "$edit; [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64", $Manifest, $EditQuery, $Copy)
        }
        $ours = New-Measurement PSJmes ($peaks | Sort-Object)[1]
        Compare-Memory $ours (Measure-PeakMemory 'an idle shell') -AtMostBytes (5 * [IO.FileInfo]::new($Copy).Length)
    }
}
