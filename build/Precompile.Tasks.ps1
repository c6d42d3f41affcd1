# Adds ReadyToRun code for the platform and the .NET that run the build. PrecompiledCode.cs loads it.
function Add-PrecompiledCode {
    $runtime = [Environment]::Version
    $platform = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier
    $folder = "$ModuleFolder/net8.0/net$($runtime.Major)-$platform"
    try {
        $tools = Join-Path (Restore-Package "Microsoft.NETCore.App.Crossgen2.$platform" $runtime) 'tools'
        $null = Reset-Folder $folder
        foreach ($assembly in 'JmesEngine.dll', 'PSJmes.dll') {
            Invoke-Program @(
                Join-Path $tools ($IsWindows ? 'crossgen2.exe' : 'crossgen2')
                "$ModuleFolder/net8.0/$assembly", '--out', "$folder/$assembly", '--optimize'
                '--reference', "$ModuleFolder/net8.0/JmesEngine.dll"
                '--reference', [Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory()
                '--reference', [psobject].Assembly.Location
            )
        }
    }
    catch {
        Remove-Item -LiteralPath $folder -Recurse -ErrorAction Ignore
        Write-Warning "The module will start a little slower, as it could not be precompiled. $($_.Exception.Message)"
    }
}
