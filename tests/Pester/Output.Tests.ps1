BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType
}

Describe 'A live value that is unchanged' {
    It 'is that very object' {
        $process = Get-Process -Id $PID
        [object]::ReferenceEquals(($process | Select-Jmes '[?Id > 0]'), $process) | Should -BeTrue
        [object]::ReferenceEquals(($process | Select-Jmes '{p: @}' -AsHashtable).p, $process) | Should -BeTrue
    }

    It 'keeps its type: <_.GetType().Name>' -ForEach @(
        [datetime] '2026-01-02', [DayOfWeek]::Friday, [int] 1, [byte] 1, 1.5d, [single] 1.5, [uint64] 1, [guid]::Empty, [version] '1.0'
    ) {
        @{ v = $_ } | Select-Jmes v | Should -BeOfType $_.GetType()
    }

    It 'may be a list that the next command changes' {
        $list = [Collections.Generic.List[int]] (1, 2, 3)
        Select-Jmes '@' -InputObject $list | ForEach-Object { $null = $list.Remove($_); $_ } | Should -Be 1, 2, 3
    }
}

Describe 'An object' {
    It 'is a PSCustomObject in key order' {
        $result = '{"z": 1, "a": {"Count": 2}, "PSTypeName": "x"}' | Select-Jmes '@'
        $result, $result.a | Should -BeOfType Management.Automation.PSCustomObject
        $result.psobject.Properties.Name | Should -Be z, a, PSTypeName
        $result.a.Count | Should -Be 2
    }

    It 'is an ordered, case-sensitive dictionary if it has the key "<_>"' -ForEach @(
        'KEY', '', 'psobject', 'PSBase', 'psadapted', 'psextended', 'pstypenames', 'PSStandardMembers'
    ) {
        $result = "{`"key`": 1, `"$_`": 2}" | Select-Jmes '@'
        $result | Should -BeOfType Collections.Specialized.OrderedDictionary
        $result['key'], $result[$_] | Should -Be 1, 2
    }

    It 'loses no key on a round trip' {
        $json = '{"Env":"a","env":"b","":"c","psobject":"d"}'
        $json | Select-Jmes '@' | Select-Jmes '@' -AsJson -Compress | Should -BeExactly $json
    }

    It 'is a dictionary at every depth with -AsHashtable' {
        $result = '{"b": [{"c": 1}], "a": 2}' | Select-Jmes '@' -AsHashtable
        $result, $result.b[0] | Should -BeOfType Collections.Specialized.OrderedDictionary
        $result.Keys | Should -Be b, a
        $result.Contains('A') | Should -BeFalse
    }

    It 'can be changed and extended like any other' {
        $result = '{"a": 1}' | Select-Jmes '@'
        $result.a = 2
        $result | Add-Member b 3
        $result | ConvertTo-Json -Compress | Should -Be '{"a":2,"b":3}'
    }
}

Describe 'A number' {
    It '<Json> is a <Type>' -ForEach @(
        @{ Json = '1'; Type = [long] }
        @{ Json = '-9223372036854775808'; Type = [long] }
        @{ Json = '9223372036854775808'; Type = [bigint] }
        @{ Json = '1.0'; Type = [double] }
        @{ Json = '1e2'; Type = [double] }
    ) {
        $Json | Select-Jmes '@' | Should -BeOfType $Type
    }

    It 'that cannot be converted costs the whole result' {
        $run = Invoke-Captured { '[1, {"a": 1e999}]', "[2, $('9' * 10001)]" | Select-Jmes '@' }
        $run.Ids | Should -Be NotANumber, LimitExceeded
        $run.Output | Should -HaveCount 0
    }
}

Describe 'Enumeration' {
    It 'writes an array element by element, and keeps the arrays and nulls inside it' {
        $items = (Invoke-Captured { '[[1], [], null, 2]' | Select-Jmes '@' }).Output
        ConvertTo-Json $items -Compress | Should -Be '[[1],[],null,2]'
    }

    It 'writes nothing for null or an empty array' {
        (Invoke-Captured { 'null', '[]' | Select-Jmes '@' }).Output | Should -HaveCount 0
    }

    It 'writes exactly one item for each document with -NoEnumerate' {
        $items = (Invoke-Captured { '[]', '[7]', 'null', '1' | Select-Jmes '@' -NoEnumerate }).Output
        ConvertTo-SeenJson $items | Should -Be '[[],[7],null,1]'
    }
}

Describe '-AsJson' {
    It 'writes one string for each document, indented by two spaces' {
        $texts = '{"a":[1]}', 'null', '[]' | Select-Jmes '@' -AsJson
        $texts -replace '\r' | Should -Be "{`n  `"a`": [`n    1`n  ]`n}", 'null', '[]'
    }

    It 'keeps the text of numbers and dates' {
        $json = '{"t":"2024-03-01T10:00:00.50+01:00","n":12345678901234567890123,"p":1.10}'
        $json | Select-Jmes '@' -AsJson -Compress | Should -BeExactly $json
    }

    It 'escapes only what JSON requires' {
        $plain = "<&'+/$([char]0xFC)$([char]::ConvertFromUtf32(0x1F600))"
        ConvertTo-SeenJson "$plain`"\`n" | Should -BeExactly "`"$plain\`"\\\n`""
    }
}

Describe '-Depth' {
    It 'never cuts data off' {
        $data = 1
        1..20 | ForEach-Object { $data = @{ a = , [pscustomobject]@{ b = $data } } }
        $run = Invoke-Captured { $data | Select-Jmes '@' -AsJson -Compress -Depth 0 }
        $run.Output | Should -Be ('{"a":[{"b":' * 20 + '1' + '}]}' * 20)
        $run.Warnings | Should -HaveCount 0
    }

    It '<_> follows .NET objects as far as ConvertTo-Json does, with one warning' -ForEach 0, 1, 2 {
        $chain, $depth = [PSJmesTests.Chain]::new(), $_
        $expected = ConvertTo-Json $chain -Depth $depth -Compress -WarningAction Ignore
        $run = Invoke-Captured { $chain, $chain | Select-Jmes '@' -AsJson -Compress -Depth $depth }
        $run.Output | Should -Be $expected, $expected
        $run.Warnings | Should -HaveCount 1
    }

    It 'ends the walk of <_>' -ForEach 'to_string(@)', '..Level', 'Next == [Next][0]' {
        $expression = $_
        (Invoke-Captured { [PSJmesTests.Chain]::new() | Select-Jmes $expression }).Warnings | Should -Match '-Depth 2'
    }

    It 'does not limit a path' {
        [PSJmesTests.Chain]::new() | Select-Jmes 'Next.Next.Next.Next.Level' -Depth 0 | Should -Be 4
    }

    It 'ends the walk of a directory' {
        $run = Invoke-Captured { Get-Item $TestDrive | Select-Jmes '@' -AsJson }
        $run.Output | Should -HaveCount 1
        $run.Errors | Should -HaveCount 0
        $run.Warnings | Should -HaveCount 1
    }

    It 'shows the type, not the exception, where ToString throws' {
        [PSJmesTests.Secretive]::new() | Select-Jmes '@' -AsJson -Compress -Depth 0 -WarningAction Ignore |
            Should -Be '{"Inner":"PSJmesTests.Faulty"}'
    }
}

Describe 'Data that contains itself' {
    It 'can be queried but not walked, as <Kind>' -ForEach @(
        @{ Kind = 'a hashtable'; Item = @{ name = 'loop'; self = $null } }
        @{ Kind = 'a PSCustomObject'; Item = [pscustomobject]@{ name = 'loop'; self = $null } }
    ) {
        $Item.self = , $Item
        $Item | Select-Jmes 'self[0].name' | Should -Be loop
        $run = Invoke-Captured { $Item | Select-Jmes '@' -AsJson }
        $Item.self = $null
        $run.Ids | Should -Be CircularReference
        $run.Errors[0].Exception.Message | Should -BeLike '*self`[0`]*'
    }

    It 'is not the same object met twice' {
        $shared = [pscustomobject]@{ a = [pscustomobject]@{} }
        ConvertTo-SeenJson @($shared, $shared) | Should -Be '[{"a":{}},{"a":{}}]'
    }
}
