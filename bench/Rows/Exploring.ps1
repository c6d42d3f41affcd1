# Get-JmesShape, Find-JmesPath and the joins.

# The work answers with the number of instances.
function Compare-WithCount([scriptblock] $Work, [string] $Query) {
    $path = (Get-Inventory 1000000).Path
    $ours = Measure-Time PSJmes $Work $path $Query -Runs 3 -Seconds 0
    Assert-SameAnswer $ours (New-Measurement 'the generator' $null (Get-ScaledCount 1000000))
    Compare-Time $ours (Measure-Time 'the count' $QueryFile $path $CountQuery -Runs 3 -Seconds 0) -AtMost 3 -Baseline

    $script = "param(`$Manifest, `$Path, `$Query) Import-Module `$Manifest; `$null = & {$Work}; (Get-Process -Id `$PID).PeakWorkingSet64"
    $peak = [long] (Invoke-NewShell '-CommandWithArgs', $script, $Manifest, $path, $Query)
    Compare-Memory (New-Measurement PSJmes $peak) (Measure-PeakMemory 'an idle shell') -AtMostBytes 100e6
}

$Rows['Shape'] = {
    Compare-WithCount -Work {
        Get-JmesShape -LiteralPath $Path | Where-Object Path -EQ 'instances[*]' | ForEach-Object Count
    }
}

# The last host's name is found, and its path says which instance it is.
$Rows['Find'] = {
    $pattern = '^host-{0:d7}$' -f ((Get-ScaledCount 1000000) - 1)
    Compare-WithCount -Query $pattern -Work {
        1 + ((Find-JmesPath $Query -LiteralPath $Path).Path -replace '\D')
    }
}

$Rows['JoinGrowth'] = {
    foreach ($join in 'inner_join', 'left_join') {
        $query = "length($join(instances[*].{id: id, cpu: cpu}, reverse(instances[*].{id: id, name: name}), &id))"
        $large, $small = Measure-Growth $QueryFile (Get-Inventory 100000).Path (Get-Inventory 1000000).Path $query
        Assert-SameAnswer $small (New-Measurement 'the generator' $null (Get-ScaledCount 100000))
        Assert-SameAnswer $large (New-Measurement 'the generator' $null (Get-ScaledCount 1000000))
        $small.Name = "$join on a tenth of the data"
        Compare-Time $large $small -AtMost 15 -Baseline
    }
}
