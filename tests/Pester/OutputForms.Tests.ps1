BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType

    function Get-RowText([object[]] $Row) {
        $Row.ForEach{ $_.psobject.Properties.ForEach{ "$($_.Name)=$($_.Value)" } -join ';' }
    }
}

Describe '-Flatten' {
    It 'makes <Rows> of <Json>' -ForEach @(
        @{ Json = '[{"a": {"b": 1}}, {"c": [{"d": 2}, 3], "a": {"b": 4}}]'; Rows = 'a.b=1;c[0].d=;c[1]=', 'a.b=4;c[0].d=2;c[1]=3' }
        @{ Json = '{"l": ["x", 1.10, true, null], "e": [], "o": {}, "a.b": 1}'; Rows = 'l=x, 1.10, true, ;e=;o=;"a.b"=1' }
        @{ Json = '["x", null, [1, [2, 3]]]'; Rows = 'Value=x;[0]=;[1]=', 'Value=;[0]=;[1]=', 'Value=;[0]=1;[1]=2, 3' }
        @{ Json = '{"a": 1} {"b": "x"} null [{"c": 3}]'; Rows = 'a=1;b=;c=', 'a=;b=x;c=', 'a=;b=;c=3' }
        @{ Json = '[{"Env": 1, "psobject": 2, "": 3}, {"env": 4}]'; Rows = 'Env=1;"psobject"=2;""=3;env (2)=', 'Env=;"psobject"=;""=;env (2)=4' }
    ) {
        Get-RowText ($Json | Select-Jmes '@' -Flatten) | Should -BeExactly $Rows
    }

    It 'gives Export-Csv every column of every file' {
        $files = (New-TestFile one.json '[{"n": "a", "t": ["x", "y"]}]'), (New-TestFile two.json '[{"n": "b", "d": [{"gb": 8}]}]')
        Select-Jmes '@' $files -Flatten | Export-Csv "$TestDrive/rows.csv" -NoTypeInformation
        Get-RowText (Import-Csv "$TestDrive/rows.csv") | Should -Be 'n=a;t=x, y;d[0].gb=', 'n=b;t=;d[0].gb=8'
    }

    It 'takes piped objects with <_>, and keeps the types of cells' -ForEach '@', '[?n > 0]', 'sort_by(@, &n)' {
        $rows = [pscustomobject]@{ n = 1 }, [ordered]@{ n = 2; on = @{ day = [datetime] '2026-01-02' } } | Select-Jmes $_ -Flatten
        $rows[0].psobject.Properties.Name | Should -Be n, on.day
        $rows[1].'on.day' | Should -BeOfType datetime
    }

    It 'keeps the cells of many documents whose memory is reused' {
        $rows = (1..3000).ForEach{ "{`"s`": `"text$_`", `"n`": $_}" } | Select-Jmes '@' -Flatten
        $rows.Where{ $_.s -ne "text$($_.n)" } | Should -BeNullOrEmpty
        $rows[0].n, $rows[-1].n | Should -Be 1, 3000
    }

    It 'goes with <Option>' -ForEach @(
        @{ Option = '-JsonLines'; Expected = '{"b.x":1,"B.x":null}', '{"b.x":null,"B.x":2}' }
        @{ Option = '-AsJson -Compress -SortKeys'; Expected = '[{"B.x":null,"b.x":1}]', '{"B.x":2,"b.x":null}' }
        @{ Option = '-AsHashtable | ForEach-Object { $_.Keys -join "," }'; Expected = 'b.x,B.x', 'b.x,B.x' }
        @{ Option = '-NoEnumerate | ForEach-Object { $_ -is [array] }'; Expected = $true, $false }
        @{ Option = '-Checked | ForEach-Object { $_."b.x" }'; Expected = 1, $null }
    ) {
        $json = '[{"b": {"x": 1}}] {"B": {"x": 2}}'
        & ([scriptblock]::Create("`$json | Select-Jmes '@' -Flatten $Option")) | Should -BeExactly $Expected
    }

    It 'takes no column from a result that fails' {
        $loop = [ordered]@{ lost = 1 }
        $loop.self = $loop
        $run = Invoke-Captured { @{ a = 1 }, $loop, @{ b = 2 } | Select-Jmes '@' -Flatten }
        $run.Ids | Should -Be CircularReference
        Get-RowText $run.Output | Should -Be 'a=1;b=', 'a=;b=2'
    }
}

Describe '<_>' -ForEach '-Flatten', '-SortKeys', '-JsonLines' {
    BeforeAll {
        $option = @{ $_.Substring(1) = $true }
    }

    It 'follows .NET objects to -Depth, with one warning' {
        $failure = [Exception]::new('outer', [Exception]::new('inner'))
        $run = Invoke-Captured { $failure, $failure | Select-Jmes '[?Message]' -Depth 0 @option }
        $run.Warnings | Should -BeLike '*-Depth 0*'
        $run.Warnings | Should -HaveCount 1
        $run.Output.ForEach{ if ($_ -is [string]) { $_ | Select-Jmes InnerException } else { $_.InnerException } } |
            Should -Be 'System.Exception: inner', 'System.Exception: inner'
    }

    It 'writes nothing of a result that contains itself' {
        $loop = @{}
        $loop.self = $loop
        $run = Invoke-Captured { Select-Jmes '@' -InputObject @(@{ a = 1 }, $loop) @option }
        $run.Ids | Should -Be CircularReference
        $run.Output | Should -HaveCount 0
    }

    It 'writes nothing with -Checked if a later document is bad' {
        $run = Invoke-Captured { '{"a": 1}', '{"a": ?}' | Select-Jmes '@' -Checked @option }
        $run.IsTerminating | Should -BeTrue
        $run.Output | Should -HaveCount 0
    }
}

Describe '-JsonLines' {
    It 'writes <Lines> for <Json>' -ForEach @(
        @{ Json = '[{"a": [1.10]}, null, "x\n", [1]]'; Lines = '{"a":[1.10]}', 'null', '"x\n"', '[1]' }
        @{ Json = '{"a": 1} null [] 2'; Lines = '{"a":1}', 'null', '2' }
    ) {
        $Json | Select-Jmes '@' -JsonLines | Should -BeExactly $Lines
    }

    It 'writes an array as one line with -NoEnumerate' {
        '[1, 2] []' | Select-Jmes '@' -JsonLines -NoEnumerate | Should -Be '[1,2]', '[]'
    }

    It 'writes piped objects as they come' {
        & { while ($true) { @{ a = 1 } } } | Select-Jmes '[?a]' -JsonLines | Select-Object -First 2 | Should -Be '{"a":1}', '{"a":1}'
    }
}

Describe '-SortKeys' {
    It 'orders by code point at every depth, and leaves arrays alone' {
        '{"b": [{"y": 2, "x": 1.0}, 0], "\ud834\udd1e": 1, "\uffee": 2, "B": 3}' | Select-Jmes '@' -SortKeys -AsJson -Compress -EscapeNonAscii |
            Should -BeExactly '{"B":3,"b":[{"x":1.0,"y":2},0],"\uffee":2,"\ud834\udd1e":1}'
    }

    It 'sorts copies of live objects' {
        $item = [pscustomobject]@{ z = [datetime] '2026-01-02'; a = [ordered]@{ y = 1; x = 2 } }
        $sorted = $item | Select-Jmes '[?z]' -SortKeys
        $sorted.psobject.Properties.Name + $sorted.a.psobject.Properties.Name | Should -Be a, z, x, y
        $sorted.z | Should -BeOfType datetime
        $item.psobject.Properties.Name | Should -Be z, a
    }
}

Describe '-Indent' {
    It 'sets <_> spaces, and leaves those in strings' -ForEach 0, 1, 2, 4 {
        $expected = '{|>"a": [|>>1.5,|>>"  x\n  y",|>>{}|>]|}'.Replace('|', "`n").Replace('>', ' ' * $_)
        '{"a": [1.5, "  x\n  y", {}]}' | Select-Jmes '@' -AsJson -Indent $_ | Should -BeExactly $expected
    }
}

Describe '-EscapeNonAscii' {
    It 'escapes keys and values, whole pairs and halves' {
        $json = '{"\u00e9":"\\\u89e3\ud834\udd1e\ud800<"}'
        $json | Select-Jmes '@' -JsonLines -EscapeNonAscii | Should -BeExactly $json
    }
}
