BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"

    function Copy-ThroughClixml([object] $Value) {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value, 3))
    }
}

Describe 'A live scalar' {
    It '<Code> is seen as <Json>' -ForEach @(
        @{ Code = '[byte] 200'; Json = '200' }
        @{ Code = '[sbyte] -5'; Json = '-5' }
        @{ Code = '[int16] 7'; Json = '7' }
        @{ Code = '[uint32]::MaxValue'; Json = '4294967295' }
        @{ Code = '[uint64]::MaxValue'; Json = '18446744073709551615' }
        @{ Code = '[single] 0.1'; Json = '0.1' }
        @{ Code = '[single] 1e20'; Json = '1e+20' }
        @{ Code = '1.10d'; Json = '1.10' }
        @{ Code = '[bigint]::Pow(10, 22)'; Json = '10000000000000000000000' }
        @{ Code = '[IntPtr] 12'; Json = '12' }
        @{ Code = '[double]::NaN'; Json = 'null' }
        @{ Code = '[single]::NegativeInfinity'; Json = 'null' }
        @{ Code = '[DBNull]::Value'; Json = 'null' }
        @{ Code = '[DayOfWeek]::Friday'; Json = '"Friday"' }
        @{ Code = '[IO.FileAttributes] "Hidden, System"'; Json = '"Hidden, System"' }
        @{ Code = '[char] "x"'; Json = '"x"' }
        @{ Code = '[guid]::Empty'; Json = '"00000000-0000-0000-0000-000000000000"' }
        @{ Code = '[uri] "https://example.com/a%20b"'; Json = '"https://example.com/a%20b"' }
        @{ Code = '[version] "1.2.3"'; Json = '"1.2.3"' }
        @{ Code = '[ipaddress]::Loopback'; Json = '"127.0.0.1"' }
        @{ Code = '[timespan] "1.02:03:04"'; Json = '"1.02:03:04"' }
        @{ Code = '[datetime]::new(2026, 1, 2, 3, 4, 5, [DateTimeKind]::Utc)'; Json = '"2026-01-02T03:04:05Z"' }
        @{ Code = '[DateTimeOffset] "2026-01-02T03:04:05.5+01:00"'; Json = '"2026-01-02T03:04:05.5+01:00"' }
        @{ Code = '[psobject] "text" | Add-Member Note 1 -PassThru'; Json = '"text"' }
        @{ Code = '[psobject] 5 | Add-Member Value 1 -PassThru'; Json = '5' }
        @{ Code = '[switch] $true'; Json = 'true' }
        @{ Code = '[Security.SecureString]::new()'; Json = 'null' }
    ) {
        ConvertTo-SeenJson (& ([scriptblock]::Create($Code))) | Should -BeExactly $Json
    }

    It '<Code> of newer .NET is seen as <Json>' -Skip:($PSEdition -ne 'Core') -ForEach @(
        @{ Code = '[Half]::Parse("0.1", [cultureinfo]::InvariantCulture)'; Json = '0.1' }
        @{ Code = '[Half]::NaN'; Json = 'null' }
        @{ Code = '[Int128]::MaxValue'; Json = '170141183460469231731687303715884105727' }
        @{ Code = '[DateOnly]::new(2026, 1, 2)'; Json = '"2026-01-02"' }
        @{ Code = '[TimeOnly]::new(3, 4)'; Json = '"03:04:00"' }
        @{ Code = '[semver] "1.2.3-rc"'; Json = '"1.2.3-rc"' }
        @{ Code = 'Copy-ThroughClixml ([DateOnly]::new(2026, 1, 2))'; Json = '"2026-01-02"' }
    ) {
        ConvertTo-SeenJson (& ([scriptblock]::Create($Code))) | Should -BeExactly $Json
    }

    It 'is null if it is the output of a command that wrote nothing' {
        @{ v = & {} } | Select-Jmes 'type(v)' | Should -Be null
    }

    It 'equals the literal with its digits, whatever its precision' {
        @{ f = [single] 0.1; d = 0.1d; big = 9007199254740993.00d } |
            Select-Jmes 'f == 0.1 && d == 0.1 && big == 9007199254740993 && big != 9007199254740992' | Should -BeTrue
    }

    It 'is seen alike in every culture' {
        $thread = [Threading.Thread]::CurrentThread
        $original, $thread.CurrentCulture = $thread.CurrentCulture, [cultureinfo] 'de-DE'
        try { ConvertTo-SeenJson @([single] 1.5, 2.5d, [timespan] '00:00:01.5') | Should -Be '[1.5,2.5,"00:00:01.5000000"]' }
        finally { $thread.CurrentCulture = $original }
    }

    It 'never reveals a secret' {
        $secret = [Security.SecureString]::new()
        $secret.AppendChar('s')
        [pscredential]::new('me', $secret) | Select-Jmes '@' -AsJson -Compress | Should -Be '{"UserName":"me","Password":null}'
    }
}

Describe 'A date' {
    BeforeAll {
        $dates = @{ early = [DateTimeOffset] '2026-01-01T12:00:00+05:00'; late = [DateTimeOffset] '2026-01-01T08:00:00Z' }
    }

    It 'is compared and sorted by its instant' {
        $dates | Select-Jmes "early < late && early == '2026-01-01T07:00:00Z' && sort([late, early])[0] == early" | Should -BeTrue
    }

    It 'has no order against text that is not ISO 8601, bar the start of such a date' {
        @{ d = [datetime] '2026-06-15' } | Select-Jmes "[d > '12/31/2030', d > '', d > '2026-06', d < '2026']" -AsJson -Compress -WarningAction Ignore |
            Should -BeExactly '[null,null,true,false]'
    }

    It 'finds the same FileInfo objects by -Variable' {
        $null = New-TestFile files/new.txt 'new'
        (Get-Item (New-TestFile files/old.txt 'old')).LastWriteTime = (Get-Date).AddDays(-2)
        $files = Get-ChildItem "$TestDrive/files" | Sort-Object Name
        $found = @($files | Select-Jmes '[?LastWriteTime > $since]' -Variable @{ since = (Get-Date).AddDays(-1) })
        $found | Should -HaveCount 1
        [object]::ReferenceEquals($found[0], $files[0]) | Should -BeTrue
    }
}

Describe 'After serialization' {
    It 'an enum from Import-Clixml matches its name' {
        [pscustomobject]@{ Day = [DayOfWeek]::Friday; n = 1 }, [pscustomobject]@{ Day = [DayOfWeek]::Monday; n = 2 } |
            Export-Clixml "$TestDrive/days.xml"
        Import-Clixml "$TestDrive/days.xml" | Select-Jmes "[?Day == 'Friday'].n" | Should -Be 1
    }

    It 'an enum from Start-Job matches its name' {
        # As a .NET tool, PowerShell may have no executable of its own to start a job with.
        $job = try { Start-Job { [pscustomobject]@{ Day = [DayOfWeek]::Friday; n = 1 } } -ErrorAction Stop } catch { $null }
        if (-not $job) {
            Set-ItResult -Skipped -Because 'this host cannot start jobs'
        }
        Receive-Job $job -Wait -AutoRemoveJob | Select-Jmes "[?Day == 'Friday'].n" | Should -Be 1
    }

    It 'values are seen as they were before' {
        $data = [ordered]@{
            flags = [IO.FileAttributes] 'Hidden, System'
            days  = @([DayOfWeek]::Friday)
            when  = [DateTimeOffset] '2026-01-02T03:04:05+01:00'
            big   = [bigint]::Pow(10, 22)
            none  = [DBNull]::Value
            inner = [pscustomobject]@{ a = 1 }
        }
        ConvertTo-SeenJson (Copy-ThroughClixml $data) | Should -Be (ConvertTo-SeenJson $data)
    }

    It 'a null among objects is still null' {
        $rows = [pscustomobject]@{ v = [pscustomobject]@{ a = 1 } }, [pscustomobject]@{ v = [DBNull]::Value }
        $copies = Copy-ThroughClixml ($rows + $rows)
        $copies | Select-Jmes '[*].[v.a, type(v)]' -AsJson -Compress |
            Should -Be '[[1,"object"],[null,"null"],[1,"object"],[null,"null"]]'
    }

    It 'a .NET object keeps its properties' {
        Copy-ThroughClixml (Get-Item (New-TestFile kept.txt 'abc')) | Select-Jmes '[name, Length]' | Should -Be kept.txt, 3
    }
}

Describe 'A Version or TimeSpan' {
    It 'is ordered by its value, against its own type and against text' {
        $values = @{ new = [version] '10.0'; old = [version] '9.0'; long = [timespan] '100.00:00'; short = [timespan] '5.00:00' }
        $values | Select-Jmes "[new > old, new > '9.1', long > short, short < '30.00:00:00', max([new, old])]" -AsJson -Compress |
            Should -BeExactly '[true,true,true,true,"10.0"]'
    }

    It 'is ordered by its value as a SemanticVersion too' -Skip:($PSVersionTable.PSVersion.Major -lt 6) {
        $values = @{ new = '10.0.0' -as 'semver'; old = '9.0.0' -as 'semver' }
        $values | Select-Jmes "new > old && new > '10.0.0-rc1'" | Should -BeTrue
    }
}
