BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    $json = '{"vms": [{"name": "a", "on": true, "tags": {"env": "prod"}}, {"name": "b", "tags": null}, {"name": "c", "tags": {"env": "dev"}}]}'

    function Format-Count([Parameter(ValueFromPipeline)] [object] $Row) {
        process { "$($Row.Step) $($Row.In) $($Row.Out) $($Row.Types)".Trim() }
    }
}

Describe 'Trace-Jmes' {
    It 'gives each step with its counts, its place and its warning' {
        $run = Invoke-Captured { $json | Trace-Jmes "vms[?tags.Env == 'prod']" }
        $run.Output | Format-Count | Should -Be 'vms 1 1 array', 'tags 3 2 object', 'Env 2 0', "tags.Env == 'prod' 3 0"
        $run.Output.Position | Should -Be 0, 5, 10, 5
        $run.Output[2].Note | Should -BeLike 'The key is env*'
        $run.Warnings | Should -HaveCount 0
    }

    It 'counts <Expression>' -ForEach @(
        @{ Expression = 'vms[?on].name'; Rows = 'vms 1 1 array', 'on 3 1 boolean', '[?on] 3 1 boolean', 'name 1 1 string' }
        @{ Expression = 'length(vms[*].tags)'; Rows = 'vms 1 1 array', '[*] 1 3 object', 'tags 3 2 object', 'length(vms[*].tags) 1 1 number' }
        @{ Expression = 'vms[5]'; Rows = 'vms 1 1 array', '[5] 1 0' }
        @{ Expression = '..env'; Rows = '..env 1 2 string' }
        @{ Expression = 'x ?? vms[0].*'; Rows = 'x 1 0', 'vms 1 1 array', '[0] 1 1 object', '* 1 3 boolean|string|object', 'x ?? vms[0].* 1 1 array' }
    ) {
        $json | Trace-Jmes $Expression | Format-Count | Should -Be $Rows
    }

    It 'counts alike in a large file, in JSON Lines and in piped objects' {
        $lines = 1..30000 | ForEach-Object { '{"n": ' + $_ + ', "pad": "................................"}' }
        $expected = 'n 30000 30000 number', 'n > 29990 30000 10 boolean', 'm 10 0'
        $array = Trace-Jmes '[?n > 29990].m' (New-TestFile array.json "[$($lines -join ',')]")
        $array | Format-Count | Should -Be $expected
        $array[2].Note | Should -Be 'The keys there: n, pad.'
        Trace-Jmes '[?n > 29990].m' (New-TestFile lines.jsonl ($lines -join "`n")) -Slurp | Format-Count | Should -Be $expected
        $lines | Select-Jmes '@' | Trace-Jmes '[?n > 29990].m' | Format-Count | Should -Be $expected
    }

    It 'takes variables and functions' {
        $rows = '[1, 5]' | Trace-Jmes '[?twice(@) > $min]' -Variable @{ min = 3 } -Function @{ twice = { param([int] $N) 2 * $N } }
        $rows | Format-Count | Should -Be 'twice(@) 2 2 number', 'twice(@) > $min 2 1 boolean'
    }

    It 'still shows the steps before an error' {
        $run = Invoke-Captured { $json | Trace-Jmes 'abs(vms)' }
        $run.Ids | Should -Be InvalidType
        $run.Output | Format-Count | Should -Be 'vms 1 1 array', 'abs(vms) 1 0'
    }

    It 'completes the keys of its file' {
        $line = "Trace-Jmes -Path '$(New-TestFile keys.json $json)' -Expression 'vms[0].ta"
        (TabExpansion2 $line $line.Length).CompletionMatches.ListItemText | Should -Be tags
    }
}
