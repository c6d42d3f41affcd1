BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType
}

Describe 'An object' {
    It 'is queried as <Kind>' -ForEach @(
        @{ Kind = 'a hashtable'; Item = @{ foo = 1; bar = 2 } }
        @{ Kind = 'an ordered dictionary'; Item = [ordered]@{ foo = 1; bar = 2 } }
        @{ Kind = 'a PSCustomObject'; Item = [pscustomobject]@{ foo = 1; bar = 2 } }
    ) {
        $Item | Select-Jmes 'foo ? bar : baz' | Should -Be 2
        $Item | Select-Jmes 'BAR' | Should -Be 2
        $Item | Select-Jmes 'BAR' -Dialect Community -WarningAction Ignore | Should -BeNullOrEmpty
        $Item | Select-Jmes 'BAR' -Dialect Community -IgnoreCase | Should -Be 2
        $Item | Select-Jmes '["", psobject, pstypenames, Count, Keys, ToString]' -AsJson -Compress -WarningAction Ignore |
            Should -Be '[null,null,null,null,null,null]'
    }

    It 'has its alias, script and note properties' {
        $item = Get-Item (New-TestFile extended.txt 'abc') |
            Add-Member Note 1 -PassThru | Add-Member AliasProperty Bytes Length -PassThru |
            Add-Member ScriptProperty Twice { 2 * $this.Length } -PassThru
        $item | Select-Jmes '[BaseName, Note, Bytes, Twice]' | Should -Be extended, 1, 3, 6
    }

    It 'has only the named properties read' {
        $item = [PSJmesTests.Faulty]::new()
        $item | Select-Jmes '[?Name].Name' | Should -Be faulty
        $item | Select-Jmes 'keys(@)' | Should -Contain Counted
        $item.Reads | Should -Be 0
    }

    It 'has null for a getter that throws, which -Verbose reports once' {
        $items = [PSJmesTests.Faulty]::new(), [PSJmesTests.Faulty]::new()
        $run = Invoke-Captured { $items | Select-Jmes 'type(Broken)' -Verbose }
        $run.Output | Should -Be null, null
        $run.Errors | Should -HaveCount 0
        $run.Verbose | Should -HaveCount 1
        $run.Verbose[0] | Should -Match 'Broken.*Access is denied'
    }

    It 'has null for a script property that throws' {
        [pscustomobject]@{ a = 1 } | Add-Member ScriptProperty b { throw 'no' } -PassThru |
            Select-Jmes '@' -AsJson -Compress | Should -Be '{"a":1,"b":null}'
    }

    It 'has no script block or method run' {
        $calls = [Collections.Generic.List[int]]::new()
        $item = [pscustomobject]@{ block = { $calls.Add(1) }; inner = [PSJmesTests.Chain]::new() } |
            Add-Member ScriptMethod Remove { $calls.Add(2) } -PassThru
        $item.inner | Add-Member ScriptMethod ToString { $calls.Add(3) } -Force
        $item | Select-Jmes '[type(Remove), type(block), type(to_string(inner))]' -Depth 0 -WarningAction Ignore |
            Should -Be null, object, string
        $calls | Should -HaveCount 0
    }

    It 'may be a row of Import-Csv' {
        Import-Csv (New-TestFile rows.csv "Name,Size,Enabled`na,10,True`nb,4,True`nc,20,False") |
            Select-Jmes '[?Size as int > 5 && Enabled as bool].Name' | Should -Be a
    }
}

Describe 'A dictionary' {
    It 'may have keys named like its own properties' {
        ConvertTo-SeenJson ([ordered]@{ Keys = 1; Count = 2; Values = 3 }) | Should -Be '{"Keys":1,"Count":2,"Values":3}'
    }

    It 'prefers the exact key' {
        $table = [hashtable]::new([StringComparer]::Ordinal)
        $table['Env'], $table['env'], $table['ENV'] = 1, 2, $null
        $table | Select-Jmes '[Env, env, ENV]' -AsJson -Compress | Should -Be '[1,2,null]'
    }

    It 'may have keys that are no strings' {
        $table = [Collections.Generic.SortedList[int, string]]::new()
        $table[404] = 'missing'
        $table | Select-Jmes '"404"' | Should -Be missing
        @{ [DayOfWeek]::Friday = 1 } | Select-Jmes Friday | Should -Be 1
        ConvertTo-SeenJson @{ 1.5 = 1 } | Should -Be '{"1.5":1}'
    }

    It 'with keys that collide as text gives the string for a name, and an error where one would be lost' {
        $table = @{ 1 = 'number' } + @{ '1' = 'string' }
        $table | Select-Jmes '"1"' -Dialect Community | Should -Be string
        (Invoke-Captured { $table | Select-Jmes 'values(@)' }).Ids | Should -Be InvalidValue
        (Invoke-Captured { @{ 1 = 'a' } + @{ 1L = 'b' } | Select-Jmes '"1"' }).Ids | Should -Be InvalidValue
    }

    It 'may be generic only, or of the old specialised kinds' {
        ConvertTo-SeenJson ([PSJmesTests.ReadOnlyPairs]::new()) | Should -Be '{"a":1,"Count":7}'
        $expando = [Dynamic.ExpandoObject]::new()
        $expando.a = 'x'
        $names = [Collections.Specialized.NameValueCollection]::new()
        $names.Add('a', 'x')
        $strings = [Collections.Specialized.StringDictionary]::new()
        $strings.Add('a', 'x')
        ConvertTo-SeenJson @($expando, $names, $strings) | Should -Be '[{"a":"x"},{"a":"x"},{"a":"x"}]'
    }

    It 'is read afresh each time that it is piped' {
        $table = @{}
        1..40 | ForEach-Object { $table["k$_"] = $_; $table } | Select-Jmes '[*].length(@)' | Should -Be (1..40)
    }
}

Describe 'A record' {
    It 'of a DataTable has its columns and what was added to it' {
        $table = [Data.DataTable]::new()
        'Table', 'Size' | ForEach-Object { $null = $table.Columns.Add($_) }
        $null = $table.Rows.Add('t', [DBNull]::Value)
        ConvertTo-SeenJson $table | Should -Be '[{"Table":"t","Size":null}]'
        ConvertTo-SeenJson $table.DefaultView | Should -Be '[{"Table":"t","Size":null}]'
        $table | Add-Member Note 1 -PassThru | Select-Jmes '[keys(@), table, note, RowState]' -AsJson -Compress |
            Should -Be '[["Table","Size","Note"],"t",1,null]'
    }

    It 'of XML has its attributes and children' {
        $xml = [xml] '<?xml version="1.0"?><r xmlns="u" id="1"><!-- c --><a>x</a><a><![CDATA[y]]></a><b k="v">t</b><c/></r>'
        $xml | Select-Jmes '@' -AsJson -Compress | Should -Be '{"r":{"id":"1","a":["x","y"],"b":{"k":"v","#text":"t"},"c":""}}'
        $xml.r | Select-Jmes b | Should -BeOfType Xml.XmlElement
        $xml.r | Select-Jmes 'type(OuterXml)' | Should -Be null
    }

    # Under Wine, making one ends the process.
    It 'of CIM has its CIM properties' -Skip:([bool] $env:WINEPREFIX) {
        $instance = try { [ciminstance]::new('Disk') } catch { $null }
        if (-not $instance) {
            Set-ItResult -Skipped -Because 'this host has no CIM library'
        }
        $instance.CimInstanceProperties.Add([Microsoft.Management.Infrastructure.CimProperty]::Create('Size', 5, 'Property'))
        ConvertTo-SeenJson $instance | Should -Be '{"Size":5}'
    }
}

Describe 'An enumerable' {
    It '<Code> is seen as <Json>' -ForEach @(
        @{ Code = '[byte[]] (1, 2)'; Json = '[1,2]' }
        @{ Code = '[Collections.Generic.List[string]] ("a", "b")'; Json = '["a","b"]' }
        @{ Code = '[Collections.Generic.HashSet[int]] (1, 2)'; Json = '[1,2]' }
        @{ Code = '[Collections.Queue] (1, 2)'; Json = '[1,2]' }
        @{ Code = '[int[,]]::new(2, 2)'; Json = '[0,0,0,0]' }
        @{ Code = '[Linq.Enumerable]::Range(1, 2)'; Json = '[1,2]' }
        @{ Code = '(1, 2).GetEnumerator()'; Json = '[1,2]' }
    ) {
        $holder = & ([scriptblock]::Create("@{ v = $Code }"))
        $holder | Select-Jmes v -AsJson -Compress | Should -Be $Json
    }

    It 'is enumerated once, however often it is named' {
        $numbers = [PSJmesTests.Numbers]@{ Limit = 3 }
        @{ v = $numbers } | Select-Jmes '[length(v), sum(v), v[0]]' | Should -Be 3, 3, 0
        $numbers.Started | Should -Be 1
    }

    It 'is enumerated once in a variable, however many documents there are' {
        1, 2, 9 | Select-Jmes 'contains($v.ids, @)' -Variable @{ v = @{ ids = (1, 2).GetEnumerator() } } | Should -Be $true, $true, $false
    }

    It 'is read no further than needed, and then closed' {
        $endless = [PSJmesTests.Numbers]::new()
        Select-Jmes '[2]' -InputObject $endless | Should -Be 2
        $endless.Read, $endless.Closed | Should -Be 3, 1
    }

    It 'that is the result, and endless, is stopped by Select-Object -First' {
        $endless = [PSJmesTests.Numbers]@{ PauseMilliseconds = 1 }
        @{ v = $endless } | Select-Jmes 'v' | Select-Object -First 2 | Should -Be 0, 1
        $endless.Closed | Should -Be 1
    }

    It 'that throws halfway is an error for <_>, not a short array' -ForEach '@', 'length(@)', '[*]', '{v: @}.v[5]' {
        $expression = $_
        $failing = [PSJmesTests.Numbers]@{ Limit = 2; FailsAtLimit = $true }
        $run = Invoke-InNoTime { Invoke-Captured { Select-Jmes $expression -InputObject $failing } }
        $run.Ids | Should -Be InvalidValue
        $run.Output | Should -HaveCount 0
    }

    It 'that was used up comes out as its items' {
        $result = @{ v = (1, 2).GetEnumerator() } | Select-Jmes '{n: length(v), items: v}'
        $result.items | Should -Be 1, 2
    }

    It 'that was not touched comes out as itself' {
        $numbers = [PSJmesTests.Numbers]::new()
        $result = @{ v = $numbers } | Select-Jmes '{items: v}'
        [object]::ReferenceEquals($result.items, $numbers) | Should -BeTrue
        $numbers.Started | Should -Be 0
    }
}

Describe 'A JSON document of another library' -Skip:($PSEdition -ne 'Core') {
    BeforeAll {
        $json = '{"a":[1,2.5,"x",true,null],"A":{"b":{}}}'
        $null = '1' | ConvertFrom-Json
    }

    It 'is seen as its JSON: <_>' -ForEach @(
        '[Text.Json.JsonDocument]::Parse($json)'
        '[Text.Json.JsonDocument]::Parse($json).RootElement'
        '[Text.Json.Nodes.JsonNode]::Parse($json)'
        '[Newtonsoft.Json.Linq.JToken]::Parse($json)'
    ) {
        $holder = & ([scriptblock]::Create("@{ v = $_ }"))
        $holder | Select-Jmes v -AsJson -Compress | Should -BeExactly $json
        $holder | Select-Jmes 'v.a[0]' | Should -BeOfType long
        $holder | Select-Jmes 'v.A' | Should -BeOfType Management.Automation.PSCustomObject
        $holder | Select-Jmes 'type(v.A.B)' -WarningAction Ignore | Should -Be null
    }

    It 'gets one warning where the pipeline has taken it apart: <_>' -ForEach 'Text.Json.Nodes.JsonNode', 'Newtonsoft.Json.Linq.JToken' {
        $document = & ([scriptblock]::Create(", [$_]::Parse(`$json)"))
        $run = Invoke-Captured { $document | Select-Jmes 'a[0]' }
        $run.Warnings | Should -HaveCount 1
        $run.Warnings[0] | Should -Match '-InputObject'
        Select-Jmes 'a[0]' -InputObject $document | Should -Be 1
    }
}

Describe '-Variable' {
    It 'binds values that are never parsed' {
        '1' | Select-Jmes '[$a, $b]' -Variable @{ a = '{"x": 1}'; b = "' || @" } | Should -BeExactly '{"x": 1}', "' || @"
    }

    It 'takes live objects, and names such as Keys' {
        '1' | Select-Jmes '[$Keys, $Count.n]' -Variable @{ Keys = 1; Count = [pscustomobject]@{ n = 2 } } | Should -Be 1, 2
    }

    It 'keeps no value from an earlier call' {
        1, 2 | ForEach-Object { '0' | Select-Jmes '$v' -Variable @{ v = $_ } } | Should -Be 1, 2
    }
}

Describe '-IgnoreCase' {
    It 'applies to keys, equality, membership and the string tests' {
        $expression = "[NAME == 'web', contains(TAGS, 'prod'), starts_with(NAME, 'we'), ends_with(NAME, 'eb')]"
        '{"name": "WEB", "tags": ["PROD"]}', @{ name = 'WEB'; tags = , 'PROD' } |
            Select-Jmes $expression -IgnoreCase | Should -Be (@($true) * 8)
        '{"name": "WEB"}' | Select-Jmes "[NAME, name == 'web']" -AsJson -Compress -WarningAction Ignore | Should -Be '[null,false]'
    }
}

Describe 'Keys and groups of live objects' {
    It 'sees the groups of a match as a list' {
        [regex]::Match('abc', 'a(b)') | Select-Jmes 'Groups[1].Value' | Should -Be b
    }

    It 'merges keys that differ only in case' {
        $base, $override = [pscustomobject]@{ Port = 1 }, [pscustomobject]@{ port = 2 }
        $base, $override | Select-Jmes 'deep_merge(@) | [port, length(@)]' -Slurp | Should -Be 2, 1
    }
}

Describe 'A variable that a command downstream changes' {
    It 'is read anew if it is an object' {
        $state = @{ max = 0 }
        '1', '1' | Select-Jmes '@ > $state.max' -Variable @{ state = $state } | ForEach-Object { $_; $state.max = 5 } |
            Should -Be $true, $false
    }

    It 'is read anew if it is a list that grows' {
        $seen = [Collections.Generic.List[int]] (1..20)
        30, 31, 30, 32, 31 | Select-Jmes '[?!($seen has @)]' -Variable @{ seen = $seen } | ForEach-Object { $_; $seen.Add($_) } |
            Should -Be 30, 31, 32
    }
}
