BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType

    # Several blocks long, so that most of it is read ahead.
    $padding = 'x' * 1000
    $lines = foreach ($number in 1..4000) { "{`"n`": $number, `"env`": `"prod`", `"text`": `"$padding`"}" }
    $log = New-TestFile log.jsonl ($lines -join "`n")
    $many = foreach ($number in 100..299) { New-TestFile "many/$number.json" "{`"n`": $number}" }
}

Describe 'Many files' {
    It 'give results and errors in their order' {
        $bad = New-TestFile bad.json '{"n": '
        $wrong = New-TestFile wrong.json '{"n": "text"}'
        $paths = $many[0], $many[1], $bad, $many[2], $wrong, "$TestDrive/none.json", $many[3], (Compress-TestFile $many[4])
        $events = Select-Jmes 'abs(n)' -LiteralPath $paths -ErrorAction Continue 2>&1 | ForEach-Object {
            if ($_ -is [Management.Automation.ErrorRecord]) { $_.FullyQualifiedErrorId.Split(',')[0] } else { $_ }
        }
        $events | Should -Be 100, 101, InvalidJson, 102, InvalidType, PathNotFound, 103, 104
    }

    It 'each have their own $file, with <Name>' -ForEach @(
        @{ Name = 'no variables'; Variable = @{} }, @{ Name = 'a list among the variables'; Variable = @{ list = 1, 2 } }
    ) {
        Select-Jmes '$file' -LiteralPath $many -Variable $Variable | Should -Be $many
    }

    It 'are all closed when the pipeline ends early' {
        Select-Jmes n -LiteralPath $many | Select-Object -First 3 | Should -Be 100, 101, 102
        $many[0..50].Where{ -not (Test-FileIsClosed $_) } | Should -BeNullOrEmpty
    }

    It 'are each closed before their result is written' {
        Select-Jmes n -LiteralPath $many | Where-Object { -not (Test-FileIsClosed $many[$_ - 100]) } | Should -BeNullOrEmpty
    }

    It 'are those that PowerShell finds for <_>, in its order' -ForEach '*.json', '*', './?*1.JSON', '../odd/*.js*' {
        $names = 'B.json', 'a.json', '_a.json', 'a-1.json', 'a 1.json', "$([char]0xE4).json", 'z.JSON', 'c.jsonl', '.h.json'
        foreach ($name in $names + (1..120).ForEach{ "${_}1.json" }) {
            $null = New-TestFile "odd/$name" "`"$name`""
        }
        $null = New-TestFile 'odd/folder.json/inner.json' '0'
        Push-Location "$TestDrive/odd"
        try {
            $hidden = [IO.FileInfo] (New-TestFile 'odd/hidden.json' '"hidden.json"')
            try { $hidden.Attributes = 'Hidden' } catch { Write-Verbose 'This system hides by name alone.' }
            $expected = (Resolve-Path $_).ProviderPath.Where{ [IO.File]::Exists($_) }.ForEach{ [IO.Path]::GetFileName($_) }
            Select-Jmes '@' $_ | Should -BeExactly $expected
        }
        finally {
            [IO.File]::Delete("$TestDrive/odd/hidden.json")
            Pop-Location
        }
    }
}

Describe 'A long log' {
    It 'has the getters of a variable called on the thread of the pipeline' {
        $threads = @{}
        $limit = [pscustomobject]@{} | Add-Member -PassThru ScriptProperty n { $threads[[Environment]::CurrentManagedThreadId] = 1; 3990 }
        Select-Jmes 'length([?n > $limit.n])' $log, $log -Slurp -Variable @{ limit = $limit } | Should -Be 20
        $threads.Keys | Should -Be ([Environment]::CurrentManagedThreadId)
    }

    It 'with -Slurp gives what a filter finds before the rest is read' {
        $broken = New-TestFile broken.jsonl (($lines + '{"n": ') -join "`n")
        $run = Invoke-Captured { Select-Jmes '[?n > 2000].n' $broken -Slurp | Select-Object -First 1 }
        $run.Output | Should -Be 2001
        $run.Errors | Should -HaveCount 0
        Test-FileIsClosed $broken | Should -BeTrue
    }

    It 'with -Slurp gives each result once' {
        Select-Jmes '[?n % 1000 == 0].n' $log, $log -Slurp | Should -Be 1000, 2000, 3000, 4000, 1000, 2000, 3000, 4000
    }

    It 'with -Slurp still has a warning come before the results' {
        $first = Select-Jmes '[?Env != 0].n' $log -Slurp 3>&1 | Select-Object -First 1
        $first | Should -BeOfType Management.Automation.WarningRecord
    }
}
