param([hashtable[]] $Groups)

$Groups.cases.expression | Where-Object Length
