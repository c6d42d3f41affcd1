BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'One expression in many runspaces at once' {
    It 'gives each its own results, on text and on objects' {
        $work = {
            param([string] $Manifest, [Threading.Barrier] $Barrier, [int] $Id)
            Import-Module $Manifest
            $ErrorActionPreference = 'Stop'
            $items = foreach ($n in 1..200) { @{ n = $n; name = "r$Id-$n"; tags = @{ owner = $Id } } }
            $json = ConvertTo-Json @{ items = $items } -Depth 4
            $null = $Barrier.SignalAndWait(60000)
            foreach ($round in 1..20) {
                # A new text for each round, so that the runspaces also race to make and to first use its plan.
                $expression = 'let $big = items[?n > $id && name ~= ''^r\d''] in ' +
                "[length(`$big), sort_by(`$big, &-n)[-1].name, sum(..owner), ``$round``]"
                $json, @{ items = $items } | Select-Jmes $expression -Variable @{ id = $Id } -AsJson -Compress
            }
        }
        $ids = 1..8
        $barrier = [Threading.Barrier]::new($ids.Count)
        $runs = foreach ($id in $ids) {
            $shell = [powershell]::Create().AddScript($work).AddParameters(@($ModuleManifest, $barrier, $id))
            @{ Id = $id; Shell = $shell; Handle = $shell.BeginInvoke() }
        }

        try {
            foreach ($run in $runs) {
                $id = $run.Id
                $expected = foreach ($round in 1..20) {
                    , "[$(200 - $id),`"r$id-$($id + 1)`",$(200 * $id),$round]" * 2
                }
                $run.Shell.EndInvoke($run.Handle) -join "`n" | Should -BeExactly ($expected -join "`n")
            }
        }
        finally {
            $runs | ForEach-Object { $_.Shell.Dispose() }
            $barrier.Dispose()
        }
    }
}
