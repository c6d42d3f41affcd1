BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $scripts = Get-ChildItem -LiteralPath "$RepositoryRoot/examples" -Filter *.ps1
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $examples = Join-Path $RepositoryRoot 'examples'
}

Describe 'The example scripts' {
    It 'include help with an example in <_.Name>' -ForEach $scripts {
        $tree = [Management.Automation.Language.Parser]::ParseFile($_.FullName, [ref] $null, [ref] $null)
        $help = $tree.GetHelpContent()
        $help.Synopsis | Should -Not -BeNullOrEmpty
        $help.Examples | Should -Not -BeNullOrEmpty
    }
}

Describe 'Export-InventoryReport.ps1' {
    It 'lists the running instances, the busiest first' {
        $rows = & "$examples/Export-InventoryReport.ps1" | ConvertFrom-Csv
        $rows.Name | Should -Be 'db-01', 'web-01', 'test-07'
        $rows.Region | Should -Be 'eu-west-1', 'eu-west-1', 'eu-west-1'
        $rows.Owner | Should -Be "donn$([char] 0xE9)es", 'web', 'nobody'
        $rows.Load | Should -Be 'high', 'normal', 'normal'
        $rows.DiskGb | Should -Be '576', '64', '8'
    }

    It 'writes a file when given a destination' {
        & "$examples/Export-InventoryReport.ps1" -State Stopped -Destination "$TestDrive/report.csv" | Should -BeNullOrEmpty
        Get-Content -LiteralPath "$TestDrive/report.csv" | Should -BeExactly @(
            '"Region","Name","Owner","Cpu","Load","DiskGb"'
            '"eu-west-1","batch-01","billing","0","normal","8"')
    }

    It 'gives nothing when no instance has the state' {
        & "$examples/Export-InventoryReport.ps1" -State terminated -ErrorAction Stop | Should -BeNullOrEmpty
    }
}

Describe 'Watch-Log.ps1' {
    It 'shows the errors and the slow requests' {
        $alerts = & "$examples/Watch-Log.ps1"
        $alerts.Time | Should -BeExactly '2026-03-02T08:01:17Z', '2026-03-02T08:02:09Z'
        $alerts.Problem | Should -BeExactly 'took 2350 ms', 'the database refused the connection'
    }

    It 'takes another limit for slow' {
        (& "$examples/Watch-Log.ps1" -SlowMs 640).Path | Should -Be '/reports/monthly', '/orders', '/orders/1042'
    }

    It 'shows a line that is added while it waits' {
        $log = Join-Path $TestDrive 'growing.jsonl'
        Set-Content -LiteralPath $log -Value '{"level":"error","error":{"message":"first"}}'

        # In another process, which is ended if the script waits for ever.
        $run = Invoke-ChildProcess -ArgumentList "$examples/Watch-Log.ps1", $log {
            param([string] $Example, [string] $Log)
            & $Example $Log -Wait | ForEach-Object {
                $_.Problem
                Add-Content -LiteralPath $Log -Value '{"level":"error","error":{"message":"second"}}'
            } | Select-Object -First 2
        }
        $run.Output | Should -Be 'first', 'second'
    }
}

Describe 'Update-Settings.ps1' {
    BeforeEach {
        $settings = Join-Path $TestDrive 'settings.json'
        $original = [IO.File]::ReadAllText("$examples/data/settings.json")
        [IO.File]::WriteAllText($settings, $original)
    }

    It 'changes the three settings and no other text' {
        $expected = $original.Replace('"Level": "Debug"', '"Level": "Error"') -replace '("web",\s+"Tls": )false', '$1true' -replace ',\s+"Debug": \{[^}]+\}'
        (& "$examples/Update-Settings.ps1" -LogLevel Error) | Should -BeExactly $expected
    }

    It 'keeps the Debug section outside production' {
        [IO.File]::WriteAllText($settings, $original.Replace('production', 'test'))
        (& "$examples/Update-Settings.ps1" $settings | ConvertFrom-Json).Debug.ShowStackTraces | Should -BeTrue
    }

    It 'writes the file only when asked' {
        $printed = & "$examples/Update-Settings.ps1" $settings
        [IO.File]::ReadAllText($settings) | Should -BeExactly $original

        & "$examples/Update-Settings.ps1" $settings -InPlace
        [IO.File]::ReadAllText($settings) | Should -BeExactly $printed
    }

    It 'keeps the comments of the file' {
        [IO.File]::WriteAllText($settings, $original.Replace('"Debug",', '"Debug", // for now'))
        & "$examples/Update-Settings.ps1" $settings -InPlace
        $settings | Should -FileContentMatchExactly '"Level": "Warning", // for now'
    }

    It 'leaves a broken file as it is' {
        [IO.File]::WriteAllText($settings, '{"Logging": ')
        { & "$examples/Update-Settings.ps1" $settings -InPlace } | Should -Throw -ErrorId 'InvalidJson*'
        [IO.File]::ReadAllText($settings) | Should -BeExactly '{"Logging": '
    }
}

Describe 'Find-LargeFile.ps1' {
    BeforeAll {
        $folder = (New-Item -ItemType Directory "$TestDrive/files/deeper").Parent.FullName
        $sizes = @{ 'small' = 10; 'deeper/medium' = 2000; 'large' = 3000 }
        foreach ($name in $sizes.Keys) {
            [IO.File]::WriteAllBytes("$folder/$name", [byte[]]::new($sizes[$name]))
            [IO.File]::SetLastWriteTime("$folder/$name", [datetime] '2020-06-01')
        }
        [IO.File]::SetLastWriteTime("$folder/small", [datetime] '2019-06-01')
    }

    It 'gives the files themselves, the largest first' {
        $files = & "$examples/Find-LargeFile.ps1" $folder -MinimumSize 1KB
        $files.Name | Should -Be 'large', 'medium'
        $files | Should -BeOfType IO.FileInfo
    }

    It 'leaves out files that changed later' {
        (& "$examples/Find-LargeFile.ps1" $folder -ChangedBefore '2020-01-01').Name | Should -Be 'small'
    }

    It 'searches the sample data by default' {
        (& "$examples/Find-LargeFile.ps1" -Top 1).Name | Should -Be 'eu-west-1.json'
    }
}

Describe 'Measure-Region.ps1' -Skip:($PSEdition -ne 'Core') {
    It 'sums up each file' {
        $regions = & "$examples/Measure-Region.ps1" -ThrottleLimit 3
        $regions.Region | Should -Be 'ap-south-1', 'eu-west-1', 'us-east-2'
        $regions.Instances | Should -Be 2, 4, 2
        $regions.Running | Should -Be 1, 3, 2
        $regions.UnencryptedGb | Should -Be 64, 520, 0
    }
}
