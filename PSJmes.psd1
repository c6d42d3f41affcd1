@{
    ModuleVersion          = '0.1.0'
    GUID                   = '4405cd78-ab7f-4c23-9a29-b039d72ed673'
    Author                 = 'PSJmes contributors'
    Copyright              = '(c) PSJmes contributors. MIT licence.'
    Description            = 'Query JSON and live PowerShell objects with JMESPath, including the ternary conditional.'

    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'
    DotNetFrameworkVersion = '4.7.2'

    # There is no RootModule, because PowerShell would load it before the loader has run.
    NestedModules          = @(
        'PSJmes.Loader.dll'
        # `e is an escape only since PowerShell 6. With $PSEdition here, versions before 5.1 would
        # fail on an unknown variable instead of reporting that PowerShellVersion is not met.
        if ("`e" -eq 'e') { 'netstandard2.0/PSJmes.dll' } else { 'net8.0/PSJmes.dll' }
    )

    CmdletsToExport        = 'Select-Jmes', 'Test-JmesExpression', 'Get-JmesFunction'
    AliasesToExport        = @('jmes')
    FunctionsToExport      = @()
    VariablesToExport      = @()

    PrivateData            = @{
        PSData = @{
            LicenseUri = 'https://opensource.org/license/mit'
            Tags       = 'JMESPath', 'JSON', 'Query', 'Filter', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
        }
    }
}
