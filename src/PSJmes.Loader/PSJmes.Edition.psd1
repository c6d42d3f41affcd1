# Chooses the build. It is apart from PSJmes.psd1, which publishing tools can read only if it is plain data, and it is
# no script, which an execution policy could refuse. In the module's root, those tools would take it for the manifest.
@{
    ModuleVersion = '1.0'
    NestedModules = if ($PSEdition -eq 'Core') { '../net8.0/PSJmes.dll' } else { '../netstandard2.0/PSJmes.dll' }
}
