BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'One expression in many runspaces at once' {
    It 'gives each its own results, on text and on objects' {
        $work = {
            param([hashtable] $Data, [string] $Json, [Threading.Barrier] $Barrier, [int] $Id)
            $ErrorActionPreference = 'Stop'
            $Barrier.SignalAndWait()
            foreach ($round in 1..20) {
                # A new text for each round, so that the runspaces also race to make and to first use its plan.
                $expression = 'let $big = items[?n > $id && name ~= ''^r\d''] in ' +
                "[length(`$big), sort_by(`$big, &-n)[-1].name, sum(..owner), ``$round``]"
                $Json, $Data | Select-Jmes $expression -Variable @{ id = $Id } -AsJson -Compress
            }
        }
        $ids = 1..8
        $barrier = [Threading.Barrier]::new($ids.Count)
        $runs = foreach ($id in $ids) {
            $data = @{ items = foreach ($n in 1..200) { @{ n = $n; name = "r$id-$n"; tags = @{ owner = $id } } } }
            $json = ConvertTo-Json $data -Depth 4

            # Only the queries are to race, not PowerShell's own finding and loading of modules.
            $shell = [powershell]::Create()
            $null = $shell.AddCommand('Import-Module').AddArgument($ModuleManifest).Invoke()
            $shell.Commands.Clear()
            $null = $shell.AddScript($work).AddParameters(@($data, $json, $barrier, $id))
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
