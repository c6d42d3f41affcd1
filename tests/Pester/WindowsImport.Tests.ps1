BeforeDiscovery {
    $isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
}

BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
}

Describe 'The import on Windows' -Skip:$isUnix {
    It 'works, with its views and for later imports, under the policy <_>' -ForEach 'Restricted', 'AllSigned' {
        $script = New-TestFile unsigned.ps1 "'The policy let it run.'"
        $later = New-TestFile later.psd1 "@{ ModuleVersion = '1.0' }"
        $run = Invoke-ChildProcess -NoImport -ArgumentList $_, $ModuleManifest, $script, $later {
            param([string] $Policy, [string] $Manifest, [string] $Unsigned, [string] $Later)
            Set-ExecutionPolicy $Policy -Scope Process -Force
            try { & $Unsigned } catch { 'refused' }
            Import-Module $Manifest
            '{"a": 7}' | Select-Jmes a
            (Get-JmesFunction abs | Out-String) -match 'Signature +Summary'
            Import-Module $Later
            Remove-Module PSJmes
        }
        $run.Error | Should -BeNullOrEmpty
        $run.Output | Should -Be refused, '7', True
    }

    It 'takes the code that is precompiled for Windows' -Skip:($PSEdition -ne 'Core') {
        $expected = "*\net8.0\net$([Environment]::Version.Major)-win-*\*"
        (Get-Command Select-Jmes).ImplementingType.Assembly.Location | Should -BeLike $expected
        [JmesEngine.JmesException].Assembly.Location | Should -BeLike $expected
    }

    It 'finds the release of .NET Framework where Windows keeps it' {
        $key = Get-ItemProperty 'HKLM:\SOFTWARE\Microsoft\NET Framework Setup\NDP\v4\Full' -ErrorAction Ignore
        [PSJmes.Loader.ModuleLoader].Assembly.GetType('PSJmes.Loader.FrameworkVersion')::Installed().Release | Should -Be $key.Release
    }
}
