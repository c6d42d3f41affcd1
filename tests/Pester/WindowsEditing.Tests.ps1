BeforeDiscovery {
    $isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
}

BeforeAll {
    . "$PSScriptRoot/WindowsSupport.ps1"
}

Describe 'Update-Jmes on Windows' -Skip:$isUnix {
    BeforeEach {
        $file = New-TestFile "$([guid]::NewGuid())/Settings.json" '{"n": 0}'
    }

    AfterEach {
        [IO.Directory]::GetFiles((Split-Path $file)) | Should -BeExactly $file
    }

    It 'changes a file once under all spellings of its name, which keeps its case' {
        Update-Jmes 'n += 1' -LiteralPath $file.ToLowerInvariant(), $file.Replace('\', '/'), "\\?\$file" -ErrorAction Stop
        Select-Jmes n $file | Should -Be 1
    }

    It 'keeps the attributes <_>' -ForEach 'Hidden', 'ReadOnly, Hidden' {
        [IO.File]::SetAttributes($file, $_)
        Update-Jmes 'n = 1' -LiteralPath $file -Force -ErrorAction Stop
        Select-Jmes n -LiteralPath $file | Should -Be 1
        [IO.File]::GetAttributes($file).HasFlag([IO.FileAttributes] $_) | Should -BeTrue
        [IO.File]::SetAttributes($file, 'Normal')
    }

    It 'keeps the owner and the access list' {
        $before = (Get-Acl -LiteralPath $file).Sddl
        Update-Jmes 'n = 1' $file -ErrorAction Stop
        (Get-Acl -LiteralPath $file).Sddl | Should -BeExactly $before
    }

    It 'gives <Expected> while another process has the file open to <Access> and shares <Share>' -ForEach @(
        @{ Access = 'Read'; Share = 'ReadWrite'; Expected = 1; Id = $null }
        @{ Access = 'Read'; Share = 'Read'; Expected = 0; Id = 'FileWriteError' }
        @{ Access = 'Write'; Share = 'ReadWrite'; Expected = 0; Id = 'FileWriteError' }
        @{ Access = 'Read'; Share = 'None'; Expected = 0; Id = 'FileReadError' }
    ) {
        $run = Invoke-WhileOpen $file $Access $Share { Invoke-Captured { Update-Jmes 'n = 1' $file } }
        $run.Ids | Should -Be $Id
        Select-Jmes n $file | Should -Be $Expected
    }
}
