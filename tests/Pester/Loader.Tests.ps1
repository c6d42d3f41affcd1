# No old PowerShell and no .NET Framework is at hand on every platform, so these call the loader's parts directly.

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $loader = [PSJmes.Loader.ModuleLoader].Assembly
}

Describe 'The version check' {
    BeforeAll {
        function Confirm-Version([version] $Version) {
            [Activator]::CreateInstance($loader.GetType('PSJmes.Loader.PowerShellVersion'), $Version).ThrowIfUnsupported()
        }
    }

    It 'refuses PowerShell <_> in one sentence' -ForEach '6.0', '6.2', '7.0', '7.3' {
        $version = $_
        { Confirm-Version "$version.1.500" } |
            Should -Throw "*PSJmes needs PowerShell 7.4 or later, or Windows PowerShell 5.1, but this is PowerShell $version.*"
    }

    It 'accepts the assembly version <_>' -ForEach '3.0.0.0', '7.4.0.0', '7.10.0.0', '8.0.0.0' {
        $version = $_
        { Confirm-Version $version } | Should -Not -Throw
    }
}

Describe 'The check of .NET Framework' {
    BeforeAll {
        $framework = $loader.GetType('PSJmes.Loader.FrameworkVersion')

        function Confirm-Release([object] $Release) {
            $framework.GetConstructors()[0].Invoke(@(, $Release)).ThrowIfUnsupported()
        }
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = '4.5.2'; Release = 379893 }, @{ Name = '4.6.2'; Release = 394802 }, @{ Name = '4.7.1'; Release = 461310 }
    ) {
        { Confirm-Release $Release } | Should -Throw '*PSJmes needs .NET Framework 4.7.2 or later*'
    }

    It 'accepts <Name>' -ForEach @(
        @{ Name = '4.7.2'; Release = 461808 }, @{ Name = '4.8.1'; Release = 533320 }, @{ Name = 'no answer'; Release = $null }
    ) {
        { Confirm-Release $Release } | Should -Not -Throw
    }

    It 'can run on the oldest that Windows PowerShell 5.1 runs on' {
        $loader.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false).FrameworkName |
            Should -Be '.NETFramework,Version=v4.5.2'
    }
}

Describe 'Precompiled code' -Skip:($PSEdition -ne 'Core') {
    It 'is used where the module has it for this platform, and plain assemblies elsewhere' {
        $root = Split-Path $ModuleManifest
        $target = "net$([Environment]::Version.Major)-$([AppContext]::GetData('RUNTIME_IDENTIFIER'))"
        $candidates = [IO.Path]::Combine($root, 'net8.0', $target), (Join-Path $root 'net8.0'), (Join-Path $root 'netstandard2.0')
        $expected = $candidates.Where({ Test-Path -LiteralPath $_ }, 'First')[0]

        Split-Path (Get-Command Select-Jmes).ImplementingType.Assembly.Location | Should -Be $expected
        Split-Path ([JmesEngine.JmesException].Assembly.Location) | Should -Be $expected
    }

    # The runtime passes over code that does not suit it, without a word.
    It 'spares the first query most of its compiling' {
        if ([JmesEngine.JmesException].Assembly.Location -notmatch 'net\d+-') {
            Set-ItResult -Skipped -Because 'the module has none for this host'
        }
        Copy-Item -LiteralPath (Split-Path $ModuleManifest) -Destination "$TestDrive/plain" -Recurse
        Get-ChildItem -LiteralPath "$TestDrive/plain/net8.0" -Directory | Remove-Item -Recurse

        # Otherwise a second thread compiles ahead what the last PowerShell used, as far as it gets.
        $oneThread = @{ DOTNET_MultiCoreJitMinNumCpus = 'FFFF' }
        $withIt, $withoutIt = foreach ($manifest in $ModuleManifest, "$TestDrive/plain/PSJmes.psd1") {
            (Invoke-ChildProcess -NoImport -Environment $oneThread -ArgumentList $manifest {
                Import-Module $args[0]
                $before = [Runtime.JitInfo]::GetCompiledMethodCount($true)
                $null = '[{"a": 1}]' | Select-Jmes '[?a > 0].a'
                [Runtime.JitInfo]::GetCompiledMethodCount($true) - $before
            }).Output
        }
        [int] $withIt | Should -BeLessThan ($withoutIt / 2)
    }
}

Describe 'The dependency resolver' {
    BeforeAll {
        $ours = (Get-Command Select-Jmes).ImplementingType.Assembly

        function Resolve-Request([string] $Name, [Reflection.Assembly] $Requester) {
            $resolve = $loader.GetType('PSJmes.Loader.DependencyResolver').GetMethod('Resolve', [Reflection.BindingFlags]'Static, NonPublic')
            $resolve.Invoke($null, @($null, [ResolveEventArgs]::new($Name, $Requester)))
        }
    }

    It 'ignores a request from another assembly' {
        Resolve-Request 'JmesEngine' ([psobject].Assembly) | Should -BeNullOrEmpty
    }

    It 'ignores a request for <_>, which is not bundled' -ForEach 'Newtonsoft.Json', 'PSJmes.resources' {
        Resolve-Request $_ $ours | Should -BeNullOrEmpty
    }

    It 'ignores an anonymous request for a version that none of our assemblies refers to' {
        Resolve-Request 'JmesEngine, Version=0.0.0.1, Culture=neutral, PublicKeyToken=null' | Should -BeNullOrEmpty
    }

    # One process cannot hold both builds of the engine, so the child starts without the module.
    It 'serves our own requests, named or anonymous, from the bundled files' {
        $run = Invoke-ChildProcess -NoImport -ArgumentList (Split-Path $ModuleManifest) {
            param([string] $Folder)
            $resolver = [Reflection.Assembly]::LoadFrom("$Folder/PSJmes.Loader.dll").GetType('PSJmes.Loader.DependencyResolver')
            $resolve = $resolver.GetMethod('Resolve', [Reflection.BindingFlags]'Static, NonPublic')
            $ours = [Reflection.Assembly]::LoadFrom("$Folder/netstandard2.0/PSJmes.dll")
            $reference = $ours.GetReferencedAssemblies().Where{ $_.Name -eq 'JmesEngine' }[0]
            $resolve.Invoke($null, @($null, [ResolveEventArgs]::new('JmesEngine, Version=0.0.0.1', $ours))).Location
            $resolve.Invoke($null, @($null, [ResolveEventArgs]::new($reference.FullName))).Location
        }
        $bundled = [IO.Path]::Combine((Split-Path $ModuleManifest), 'netstandard2.0', 'JmesEngine.dll')
        $run.Output | Should -Be $bundled, $bundled
    }

    It 'stays while any runspace has the module, and goes with the last' {
        $run = Invoke-ChildProcess -ArgumentList $ModuleManifest {
            param([string] $Manifest)
            $resolver = [PSJmes.Loader.ModuleLoader].Assembly.GetType('PSJmes.Loader.DependencyResolver')
            function Test-Attached {
                $type, $target, $field = [AppDomain], [AppDomain]::CurrentDomain, '_AssemblyResolve'
                if ($PSEdition -eq 'Core') {
                    $type, $target, $field = [Runtime.Loader.AssemblyLoadContext], $null, 'AssemblyResolve'
                }
                $handlers = $type.GetField($field, [Reflection.BindingFlags]'Static, Instance, NonPublic').GetValue($target)
                [bool] $handlers -and $handlers.GetInvocationList().Method.DeclaringType -contains $resolver
            }

            if ($PSEdition -eq 'Core') { $resolver::Attach() }
            $resolver::Attach()
            Remove-Module PSJmes
            Test-Attached
            $resolver::Detach()
            Test-Attached
        }
        $run.Output | Should -Be 'True', 'False'
    }
}
