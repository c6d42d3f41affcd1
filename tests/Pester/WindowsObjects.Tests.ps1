BeforeDiscovery {
    $isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
}

BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
}

Describe 'Services' -Skip:$isUnix {
    It 'are filtered by the name of their status, and come out as themselves' {
        # Each reads its status once, and keeps it.
        $services = @(Get-Service -ErrorAction Ignore)
        $running = $services.Where{ $_.Status -eq 'Running' }
        $running | Should -Not -BeNullOrEmpty

        $found = @($services | Select-Jmes "[?Status == 'Running']")
        $found.Name | Should -Be $running.Name
        [object]::ReferenceEquals($found[0].psobject.BaseObject, $running[0].psobject.BaseObject) | Should -BeTrue
    }
}

Describe 'The registry' -Skip:$isUnix {
    BeforeAll {
        $key = New-Item TestRegistry:\Shop
        $null = New-Item TestRegistry:\Shop\Web, TestRegistry:\Shop\Jobs
        $values = @{ String = 'text'; DWord = 7; QWord = 5GB; MultiString = 'a', 'b'; Binary = [byte[]] (1, 2) }
        foreach ($kind in $values.Keys) {
            $null = New-ItemProperty $key.PSPath -Name $kind -PropertyType $kind -Value $values[$kind]
        }
    }

    It 'gives each kind of value as its JSON' {
        Get-ItemProperty $key.PSPath | Select-Jmes '[String, DWord, QWord, MultiString, Binary]' -AsJson -Compress |
            Should -BeExactly '["text",7,5368709120,["a","b"],[1,2]]'
    }

    It 'gives keys as objects' {
        Get-ChildItem $key.PSPath | Select-Jmes 'sort([?SubKeyCount == 0].PSChildName)' | Should -Be Jobs, Web
    }
}

Describe 'COM' -Skip:$isUnix {
    BeforeAll {
        $null = (New-TestFile com/a.txt '1'), (New-TestFile com/b.txt '12345')
        $folder = (New-Object -ComObject Scripting.FileSystemObject).GetFolder("$TestDrive\com")
    }

    It 'gives an object its properties' {
        $folder | Select-Jmes '[type(@), Name]' | Should -Be object, com
    }

    It 'gives a collection as an array, <Name>' -ForEach @(
        @{ Name = 'in a COM object'; Query = { $folder | Select-Jmes 'Files[?Size > 1].Name' } }
        @{ Name = 'in a table'; Query = { @{ all = $folder.Files } | Select-Jmes 'all[?Size > 1].Name' } }
        @{ Name = 'in -InputObject'; Query = { Select-Jmes '[?Size > 1].Name' -InputObject $folder.Files } }
        @{ Name = 'in a variable'; Query = { '1' | Select-Jmes '$all[?Size > 1].Name' -Variable @{ all = $folder.Files } } }
        @{ Name = 'or piped'; Query = { $folder.Files | Select-Jmes '[?Size > 1].Name' } }
    ) {
        & $Query | Should -Be b.txt
    }

    It 'tells objects and collections apart in one query, and counts none as none' {
        $folder | Select-Jmes '[type(Files), type(Files[0]), type(@), length(Files), length(SubFolders)]' |
            Should -Be array, object, object, 2, 0
    }
}
