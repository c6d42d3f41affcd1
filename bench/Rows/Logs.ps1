# Large logs, against DuckDB. It finds the columns by itself, as PSJmes does, and both have all cores.

# -Sql gives the JSON that -Query gives with -Slurp. The Path of -Log is a file, or a folder of files.
function Compare-WithDuckDB([pscustomobject] $Log, [string] $Query, [string] $Sql, [double] $AtMost = 1) {
    $duck = [scriptblock]::Create("[PSJmes.Bench.Duck]::Run('$($Sql.Replace("'", "''"))', `$files)")
    $ours, $peer = Measure-InTurn DuckDB { Select-Jmes $Query $files -Slurp -AsJson } $duck $Log.Path $Query -Setup {
        $files = [IO.Directory]::Exists($Path) ? "$Path/*" : $Path
    }
    Compare-Time $ours $peer -AtMost $AtMost

    $memory = Measure-PeakMemory PSJmes '-Query', $Query, '-Slurp', '-Path', $Log.Path
    Assert-SameAnswer $memory $peer
    Compare-Memory $memory (Measure-IdleMemory) -AtMostBytes 100e6
}

function Compare-FilterOfFiles([pscustomobject] $Folder) {
    Compare-WithDuckDB $Folder "[?$Busy].name" "select to_json(list(name order by name)) from input where $SqlBusy"
}

$SqlBusy = "state.name = 'running' and cpu > 90"

$Rows['LogCount'] = {
    Compare-WithDuckDB (Get-Inventory 1000000 Lines) $CountLinesQuery "select count(*) from input where $SqlBusy" -AtMost 0.8
}

$Rows['LogGroups'] = {
    Compare-WithDuckDB (Get-Inventory 1000000 Lines) 'map_values(group_by(@, &type), &sum([*].memoryMb))' `
        'select json_group_object(type, memory) from (select type, sum(memoryMb)::bigint memory from input group by type)'
}

# No two instances share an id, so the two must agree on the five.
$Rows['LogTopFive'] = {
    Compare-WithDuckDB (Get-Inventory 1000000 Lines) 'sort_by(@, &id)[-5:].name' `
        'select to_json(list(name order by id)) from (select id, name from input order by id desc limit 5)'
}

$Rows['SmallFiles'] = { Compare-FilterOfFiles (Get-InventoryFiles 5000 -LinesEach 20) }

$Rows['GzipFiles'] = { Compare-FilterOfFiles (Get-InventoryFiles 500 -LinesEach 500 -Gzip) }
