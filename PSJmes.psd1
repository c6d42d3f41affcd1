@{
    ModuleVersion          = '0.2.0'
    GUID                   = '4405cd78-ab7f-4c23-9a29-b039d72ed673'
    Author                 = 'PSJmes contributors'
    Copyright              = '(c) PSJmes contributors. MIT licence.'
    Description            = 'Query JSON and live PowerShell objects with JMESPath, including the ternary conditional.'

    PowerShellVersion      = '5.1'
    CompatiblePSEditions   = 'Core', 'Desktop'
    DotNetFrameworkVersion = '4.7.2'

    # There is no RootModule, because PowerShell would load it before the loader has run.
    NestedModules          = 'PSJmes.Loader.dll', 'edition/PSJmes.Edition.psd1'

    CmdletsToExport        = @(
        'Find-JmesPath'
        'Get-JmesFunction'
        'Get-JmesShape'
        'Select-Jmes'
        'Test-JmesExpression'
        'Trace-Jmes'
        'Update-Jmes'
    )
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
