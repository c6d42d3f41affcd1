BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    $json = '{"region": "eu", "hosts": [{"name": "a", "state": {"code": 1}, "tags": [{"key": "k"}]}, {"cost-centre": 1}]}'
    $null = New-TestFile hosts.json $json
    Push-Location $TestDrive

    # The cursor stands at the caret, or else at the end. File names, which PowerShell falls back on, are left out.
    function Get-Completion([string] $Line) {
        $cursor = if ($Line.Contains('^')) { $Line.IndexOf('^') } else { $Line.Length }
        (TabExpansion2 $Line.Replace('^', '') $cursor).CompletionMatches | Where-Object ResultType -NotLike 'Provider*'
    }
}

AfterAll {
    Pop-Location
}

Describe 'Tab' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'Select-Jmes a -Dialect C'; Expected = 'Classic', 'Community' }
        @{ Line = 'Select-Jmes a x.json -Encoding uni'; Expected = 'unicode' }
        @{ Line = 'Get-JmesFunction sor'; Expected = 'sort', 'sort_by' }
        @{ Line = "Test-JmesExpression 'a | leng"; Expected = "'a | length('" }
        @{ Line = "Select-Jmes 'uniq^'"; Expected = "'unique('", "'unique_by('" }
        @{ Line = 'Select-Jmes -Path hosts.json regi'; Expected = "'region'" }
        @{ Line = "Select-Jmes 'regi^' hosts.json"; Expected = "'region'" }
        @{ Line = "jmes -LiteralPath hosts.json -Expression 'REGI"; Expected = "'region'" }
        @{ Line = "Get-Content hosts.json | Select-Jmes 'regi^'"; Expected = "'region'" }
        @{ Line = "jmes 'hosts[?name == ''a''].cos^' hosts.json"; Expected = "'hosts[?name == ''a''].`"cost-centre`"'" }
        @{ Line = "jmes `"hosts[?name == 'a'].cos^`" hosts.json"; Expected = "`"hosts[?name == 'a'].```"cost-centre```"`"" }
        @{ Line = "jmes 'length(hosts[?state.cod^])' hosts.json"; Expected = "'length(hosts[?state.code])'" }
        @{ Line = 'jmes "hosts[?tag^]" hosts.json'; Expected = '"hosts[?tags]"' }
        @{ Line = 'jmes "hosts[$i].tag^" hosts.json'; Expected = '"hosts[$i].tags"' }
    ) {
        (Get-Completion $Line).CompletionText | Should -BeExactly $Expected
    }

    It 'offers only the functions of the dialect' {
        Get-Completion "Select-Jmes 'uniq^' -Dialect Classic" | Should -BeNullOrEmpty
    }

    It 'offers the keys at the end of <Expression>' -ForEach @(
        @{ Expression = ''; Keys = 'region', 'hosts' }
        @{ Expression = 'hosts[*].'; Keys = 'name', 'state', 'tags', '"cost-centre"' }
        @{ Expression = 'hosts[0].state.'; Keys = 'code' }
        @{ Expression = 'hosts[?state.code > 1 && na'; Keys = 'name' }
        @{ Expression = 'hosts[?name and not st'; Keys = 'state' }
        @{ Expression = 'hosts[?tags[?'; Keys = 'key' }
        @{ Expression = 'hosts[?name == $.'; Keys = 'region', 'hosts' }
        @{ Expression = 'hosts[*].{n: name, s: state.'; Keys = 'code' }
        @{ Expression = 'hosts[*].[name, ta'; Keys = 'tags' }
        @{ Expression = 'hosts | [0].tags[].'; Keys = 'key' }
        @{ Expression = 'sort_by(hosts, &na'; Keys = 'name' }
        @{ Expression = 'max_by(hosts, &name).sta'; Keys = 'state' }
        @{ Expression = 'hosts.filter(na'; Keys = 'name' }
        @{ Expression = 'region ? ho'; Keys = 'hosts' }
        @{ Expression = 'hosts[0]."cos'; Keys = '"cost-centre"' }
        @{ Expression = 'hosts.'; Keys = $null }
        @{ Expression = 'hosts[*].{na'; Keys = $null }
        @{ Expression = "region == ''re"; Keys = $null }
        @{ Expression = 'unknown.'; Keys = $null }
    ) {
        (Get-Completion "Select-Jmes '$Expression^' -Path hosts.json" | Where-Object ResultType -EQ Property).ListItemText | Should -Be $Keys
    }

    It 'reads JSON Lines, comments, UTF-16 and gzip' {
        $path = Compress-TestFile (New-TestFile log.jsonl "// log`n{`"a`": 1}`n{`"b`": 2}" ([Text.Encoding]::Unicode))
        (Get-Completion "Select-Jmes '^' -Path '$path'").ListItemText | Should -Be a, b
    }

    It 'reads only the start of a file' {
        $null = New-TestFile large.json "{`"first`": `"$('x' * 1MB)`", `"last`": 1}"
        (Get-Completion "Select-Jmes '^' -Path large.json").ListItemText | Should -Be first
    }

    It 'still offers functions for <_>' -ForEach 'missing.json', 'Env:/PATH', 'NoSuchDrive:/x', '.' {
        (Get-Completion "Select-Jmes 'leng^' -Path $_").ListItemText | Should -Be length
    }

    It 'runs none of the command line' {
        $null = Get-Completion "Select-Jmes '^' -Path (New-Item ran.json -Value '{}')"
        $null = Get-Completion "Get-Content `$(New-Item ran.json -Value '{}') | Select-Jmes '^'"
        "$TestDrive/ran.json" | Should -Not -Exist
    }

    It 'quotes a key so that PowerShell and the query both take it as a name, in <_> quotes' -ForEach "'", '"' {
        $key = "k'$([char]0x2019)$([char]0x201D)`"``\`$(throw)`n"
        $null = New-TestFile odd.json (@{ $key = 7 } | Select-Jmes '@' -AsJson)
        $argument = (Get-Completion "Select-Jmes ${_}k^$_ odd.json" | Where-Object ResultType -EQ Property).CompletionText
        & ([scriptblock]::Create("Select-Jmes $argument odd.json")) | Should -Be 7
    }
}
