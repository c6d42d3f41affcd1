@{
    ModuleVersion        = '0.1.0'
    GUID                 = '4405cd78-ab7f-4c23-9a29-b039d72ed673'
    Author               = 'PSJmes contributors'
    Copyright            = '(c) PSJmes contributors. MIT licence.'
    Description          = 'Query JSON and live PowerShell objects with JMESPath, including the ternary conditional.'

    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    RootModule           = if ($PSEdition -eq 'Core') { 'net8.0/PSJmes.dll' } else { 'netstandard2.0/PSJmes.dll' }

    CmdletsToExport      = 'Select-Jmes', 'Test-JmesExpression', 'Get-JmesFunction'
    AliasesToExport      = @('jmes')
    FunctionsToExport    = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags = 'JMESPath', 'JSON', 'Query', 'Filter', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
        }
    }
}
