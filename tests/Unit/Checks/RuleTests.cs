using JmesEngine.Checks;
using JmesEngine.Planning;

namespace PSJmes.Tests.Unit.Checks;

/// <summary>Where each rule begins and ends. In the documents, ' stands for ".</summary>
public class RuleTests
{
    private const string Envs = "[{'env':'prod','n':1},{'env':'Prod','n':2},{'env':'dev','n':3}]";
    private const string Tagged = "[{'n':1,'Tags':[{'Key':'Env','Value':'prod'}]},"
        + "{'n':2,'Tags':[{'Key':'env','Value':'prod'}]},{'n':3,'Tags':[]}]";

    [Theory]
    [InlineData(Envs, "[?env != 'prod'].n", "Case")]
    [InlineData(Envs, "[?!(env == 'prod')].n", "Case")]
    [InlineData(Envs, "[?!(['prod', 'qa'] has env)].n", "Case")]
    [InlineData(Envs, "[?!starts_with(env, 'pro')].n", "Case")]
    [InlineData(Envs, "[?!(env ~= '^prod$')].n", "Case")]
    [InlineData(Envs, "filter(@, x => x.env != 'prod')", "Case")]
    [InlineData(Envs, "[*].[env == 'prod' ? 'keep' : 'delete']", "Case")]
    [InlineData(Envs, "[*].n - [?env == 'prod'].n", "Case")]
    [InlineData(Envs, "let $keep = [?env == 'prod'].n in [?!($keep has n)]", "Case")]
    [InlineData(Envs, "[?!($[?env == 'prod'].n has n)]", "Case")]
    [InlineData(Envs, "[*].env - ['prod', 'qa']", "Case")]
    [InlineData(Envs, "..[?env && env != 'prod']", "Case")]
    [InlineData(Envs, "{all: [*].n, keep: [?env == 'prod'].n} | all - keep", "Case")]
    [InlineData(Envs, "[?env == 'prod'].n | $[*].n - @", "Case")]
    [InlineData(Envs, "patch @ {[?env == 'prod'].keep = $true, [?!keep] = DELETE}", "Case")]
    [InlineData(Envs, "[?env ~= '^(?!prod)'].n", "Case")]
    [InlineData(Envs, "[?!get({prod: $true}, env)].n", "Case")]
    [InlineData(Envs, "[?not env == 'prod' or not env == 'dev']", "Constant")]
    [InlineData(Envs, "[?n > 1 || 3 > n]", "Constant")]
    [InlineData(Envs, "[?n > 2 && n < 1]", "Constant")]
    [InlineData(Envs, "[?{a: n == 1}]", "Constant")]
    [InlineData(Envs, "[?!contains(['a', 'b'], 'env')]", "Constant")]
    [InlineData(Envs, "let $e = 'dev' in [?env != '$e']", "Constant")]
    [InlineData(Envs, "[?filter([n], &@ == 1) is not null]", "Constant")]
    [InlineData(Envs, "[?env != 'dav']", "Similar")]
    [InlineData(Envs, "[?env != 'de?']", "Similar")]
    [InlineData(Envs, "[*].[env == 'dve' ? 'keep' : 'delete']", "Similar")]
    [InlineData(Envs, "[?n < 2 || n > 2]", null)]
    [InlineData(Envs, "[?n >= 2 && n <= 2]", null)]
    [InlineData(Envs, "[*].env - ['prod'] - ['Prod']", null)]
    [InlineData(Envs, "patch @ {[?env == 'prod'].a = 1, [?env == 'dev'].a = 2}", null)]
    [InlineData(Envs, "[?env == 'prod'].n", null)]
    [InlineData(Envs, "sum([?env == 'prod'].n)", null)]
    [InlineData(Envs, "[?env != 'prod' && n > 2].n", null)]
    [InlineData(Envs, "[?env != 'prod' || n == 2].n", null)]
    [InlineData(Envs, "[?env != 'prod'] | [?env != 'Prod']", null)]
    [InlineData(Envs, "[?lower(env) != 'prod'].n", null)]
    [InlineData(Envs, "[?!like(env, 'prod')].n", null)]
    [InlineData(Tagged, "[?!Tags[?Key == 'Env' && Value == 'prod']].n", "Case")]
    [InlineData(Tagged, "[?length(Tags[?Key == 'Env']) == 0].n", "Case")]
    [InlineData(Tagged, "[?(Tags[?Key == 'Env'].Value | [0]) != 'prod'].n", "Case")]
    [InlineData(Tagged, "[*].{n, e: Tags[?Key == 'Env'].Value | [0]} | [?e != 'prod']", "Case")]
    [InlineData(Tagged, "[?from_items(Tags).Env != 'prod'].n", "Name")]
    [InlineData(Tagged, "[?!Tags[?Key == 'Env' && Value == 'test']].n", null)]
    [InlineData(Tagged, "[?Tags[?Key == 'Env']].n", null)]
    [InlineData("[{'t':{'env':'prod'}},{'t':{'Env':'prod'}}]", "[?t.env != 'prod']", "Name")]
    [InlineData("[{'t':{'env':'prod'}},{'T':{'env':'prod'}}]", "[?t.env != 'prod']", "Name")]
    [InlineData("[{'env':'prod'},{'evn':'prod'}]", "[?env != 'prod']", "Name")]
    [InlineData("[{'env':'prod'},{'Env':'dev'}]", "[?env != 'prod']", null)]
    [InlineData("[{'date':1},{'data':2}]", "[?!date]", null)]
    [InlineData("[{'n':0},{'n':null},{'n':2}]", "[?n]", "Truth")]
    [InlineData("[{'n':0},{'n':null},{'n':2}]", "[?!n]", null)]
    [InlineData("[{'tags':{'keep':''}},{'tags':{}}]", "[?!tags.keep]", "Truth")]
    [InlineData("[{'tags':{'by':''}},{'tags':{'by':'ann'}}]", "[?!tags.by]", null)]
    [InlineData("[{'on':true},{}]", "[?on == $false]", "Truth")]
    [InlineData("[{'on':true},{}]", "[?on != $false]", null)]
    [InlineData("[{'on':true}]", "[?on == $false]", null)]
    [InlineData("[{'a':'1','b':'2'},{'a':'1','b':'x'}]", "map(&(a + b), @)", null)]
    [InlineData("[{'x':''},{'x':'a'}]", "[?x != null && length(x) > 0]", null)]
    [InlineData("[{'x':null},{'x':'a'}]", "[?x != '' && x != null]", null)]
    [InlineData("[{'x':null},{'x':5}]", "[?x == 0]", null)]
    [InlineData("[{'x':0},{'x':22},{}]", "[?x && x <= 22]", null)]
    [InlineData("[{'s':'on','ip':1},{'s':'off'}]", "[?s == 'off' && !ip]", null)]
    [InlineData("[{'s':{'p':'on','ip':1}},{'s':{'p':'off'}}]", "[?s.p == 'off'].s.ip", null)]
    [InlineData("[{'s':'on','t':{'ip':1}},{'s':'off'}]", "[?s == 'off' && !ip]", "Missing")]
    [InlineData("[{'nics':[1]}]", "[?nics[1]]", null)]
    [InlineData("['non-prod','dev']", "[?@ != 'prod']", null)]
    [InlineData("['m5.large']", "[?@ != 'c5.large']", null)]
    [InlineData("['prod']", "[?@ != 'rod']", "Similar")]
    [InlineData("['Enabled','Disabled']", "[?@]", "Truth")]
    [InlineData("['Manual','Disabled']", "[?@]", null)]
    [InlineData("[{'x':'Bob'}]", "[?x != x.lower()]", null)]
    [InlineData("[{'x':'a'},{'x':'A'}]", "[?x != max($[*].x)]", "Case")]
    [InlineData("[{'a':'1e999','b':'1'}]", "map(&(a + b), @)", null)]
    [InlineData("['C']", "[?@ == 'C#']", null)]
    [InlineData("['Bob ','Al']", "[?@ != trim(@) || lower(@) == @]", null)]
    [InlineData("['Lee, Bob','Lee']", "[?@ != 'Lee, Bob']", null)]
    [InlineData("[{'a':'k','b':2},{'a':'k','b':2}]", "from_items([*].[a, b])", null)]
    [InlineData("[{'a':'02134','b':'1'}]", "map(&(a + b), @)", null)]
    [InlineData("[{'n':0},{'n':9}]", "[?n && n > 5]", null)]
    [InlineData("[{'t':{'env':'prod'}},{'t':{'Env':'prod'}}]", "[?get(t, 'env') != 'prod']", "Case")]
    [InlineData("[{'a':'1,200'}]", "sum(map(&(a as float ?? replace(a, ',', '') as float), @))", null)]
    [InlineData("[{'Tags':null}]", "[?!Tags[?Key == 'keep']]", "Missing")]
    [InlineData("[{'tags':null}]", "[?tags.env != 'prod']", "Missing")]
    [InlineData("[{'a':1}]", "[?!(a == 2 || locked)]", "Missing")]
    [InlineData("[{'a':1}]", "[?b || c]", "Missing")]
    [InlineData("[{'a':1}]", "[?b == null]", "Missing")]
    [InlineData("[{'a':1}]", "[?b == 2 || a == 2]", null)]
    [InlineData("[{'a':1}]", "[?!(b == 2 || a == 2)]", null)]
    [InlineData("[{'a':null}]", "[*].[a ?? b, not_null(b, a)]", null)]
    [InlineData("[]", "[max_by(@, &a).b, [0].c, [?d].e]", null)]
    [InlineData("['production']", "[?@ != 'prod']", "Similar")]
    [InlineData("['web-01']", "[?@ != 'web-*']", "Similar")]
    [InlineData("['rg-prod']", "[?!contains(@, 'prd')]", "Similar")]
    [InlineData("['kube-system','prod']", "[?!(['kube-sytem', 'prod'] has @)]", "Similar")]
    [InlineData("['kube-system']", "[?@ == 'kube_system']", "Similar")]
    [InlineData("['production']", "[?@ == 'prod']", null)]
    [InlineData("['prod','production']", "[?@ != 'prod']", null)]
    [InlineData("['john','joan']", "[?!(['john', 'ann'] has @)]", null)]
    [InlineData("['web10','web2','us-east-1a','gp3','us-west']", "@ - ['web1', 'us-east-1b', 'gp2', 'test']", null)]
    [InlineData("['10.0.0.15','110.0.0.1']", "[?@ != '10.0.0.1']", null)]
    [InlineData("[{'a':'250m'},{'a':'1'}]", "[*].a as float | sum(@)", "Lost")]
    [InlineData("[{'a':'250m'},{'a':'1'}]", "[?(a as float ?? 0) > 5]", "Lost")]
    [InlineData("[{'a':'250m'},{'a':'1'}]", "[?a as float != $null]", null)]
    [InlineData("[{'a':'250m'},{'a':'1'}]", "[*].{n: a as float, one: a == '1'}", null)]
    [InlineData("[{'a':'n/a'},{'a':'1'}]", "sum([*].a as float)", null)]
    [InlineData("[{'a':1,'b':2},{'a':3}]", "zip([*].a, [*].b)", "Lost")]
    [InlineData("[{'a':'k','b':2},{'a':'k','b':3}]", "from_items([*].[a, b])", "Lost")]
    [InlineData("[{'a':1,'p':2}]", "[?a == 0 && p == 1 || p == 2]", "Habit")]
    [InlineData("[{'a':1,'p':2}]", "[?(a == 0 || a == 5) && p == 1 || p == 2]", "Habit")]
    [InlineData("[{'a':1,'p':2}]", "[?(a == 0 && p == 1) || p == 2]", null)]
    [InlineData("[{'d':['2023-11-14T22:13:20Z']}]", "[?d has to_epoch('2023-11-14T22:13:20Z')]", "Type")]
    [InlineData("[{'a':1,'p':2}]", "[?p == 2 || p == 1 && a == 0]", "Habit")]
    [InlineData("[{'a':1,'p':2}]", "[?p == 2 || (p == 1 && a == 0)]", null)]
    [InlineData("[{'d':[]},{'d':[1]}]", "[?d == null]", "Truth")]
    [InlineData("[{'d':''},{'d':'x'}]", "[?$null != d]", "Truth")]
    [InlineData("[{'d':''},{'d':'x'}]", "[?d is not null]", "Truth")]
    [InlineData("[{'d':''},{'d':null}]", "[?d is null]", null)]
    [InlineData("[{'d':0},{'d':false}]", "[?d != null]", null)]
    [InlineData("[{'tags':{'keep':''}}]", "[?tags.keep != null]", null)]
    [InlineData("[{'n':2},{}]", "[?n != 0]", "Truth")]
    [InlineData("[{'d':[1]},{}]", "[?length(d) == 0]", "Truth")]
    [InlineData("[{'n':0},{}]", "[?n == 0]", null)]
    [InlineData("[{'d':[]},{'d':[{'old':true}]}]", "[?all(d, &old)]", "Truth")]
    [InlineData("[{'d':[]},{'d':[{'old':true}]}]", "[?!d || all(d, &old)]", null)]
    [InlineData("[{'d':[]},{'d':[{'old':true}]}]", "[?!all(d, &old)]", null)]
    [InlineData("[{'d':[]},{'d':[{'s':'a'}]}]", "[?all(d, &s != 'b')]", null)]
    [InlineData("[{'t':['latest','v1']}]", "[?t[?@ != 'latest']]", "Shape")]
    [InlineData("['Standard_GRS']", "[?contains('GRS', @)]", "Similar")]
    [InlineData("['Standard_GRS']", "[?contains('LRS', @)]", null)]
    [InlineData("['test-1']", "[?starts_with(@, 'test-*')]", "Similar")]
    [InlineData("['s3:GetObject']", "[?@ == 's3:*']", null)]
    [InlineData("['a.shop.lan.']", "[?ends_with(@, '.shop.lan')]", "Similar")]
    [InlineData("['2026-03-31T10:00:00Z']", "[?@ == '2026-03-31']", "Similar")]
    [InlineData("['2026-03-31T10:00:00Z']", "[?'2026-03-31' >= @]", "Type")]
    [InlineData("['2026-03-31T00:00:00Z','2026-04-01T10:00:00Z']", "[?@ <= '2026-03-31']", null)]
    [InlineData("[{'up':1,'wanted':1}]", "[?up != 'wanted']", "Quotes")]
    [InlineData("[{'kind':'a','status':1}]", "[?kind == 'status']", null)]
    [InlineData("['a/b']", "[*].split(@, '/')[2]", "Missing")]
    [InlineData("[['a'],['a','b']]", "[*][1]", null)]
    [InlineData("['[ALERT] Disk','RE: Lunch']", "[?@ ~= '[ALERT]']", "Pattern")]
    [InlineData("['[ALERT] Disk']", "[?like(@, '[ALERT]*')]", "Pattern")]
    [InlineData("['ALERT','lunch']", "[?@ ~= '[ALERT]']", null)]
    [InlineData("['10.1.0.4','10.12.0.4']", "[?starts_with(@, '10.1')]", "Pattern")]
    [InlineData("['web01','web02','500']", "[?starts_with(@, 'web0') || starts_with(@, '5')]", null)]
    [InlineData("[{'size':1600000000000}]", "[?size > 1073741824]", null)]
    public void With_Checked(string json, string expression, string? rule)
    {
        var run = Reviewed.Checked(expression, json.Replace('\'', '"'));
        Assert.True(rule == run.Warnings.FirstOrDefault()?.RuleId, run.Report);
    }

    [Theory]
    [InlineData("[?env != $v]", "null", "Empty")]
    [InlineData("[?n < $v]", "null", "Empty")]
    [InlineData("[?!starts_with(env, $v)]", "''", "Empty")]
    [InlineData("[?like(env, $v + '*')]", "''", "Empty")]
    [InlineData("[?env ~= $v]", "''", "Empty")]
    [InlineData("[?!env == $v]", "'dev'", "Constant")]
    [InlineData("[?env != 'x-$v']", "'dev'", "Constant")]
    [InlineData("sort_by(@, &$v)", "'n'", "Constant")]
    [InlineData("[*].n - $v", "null", "Null")]
    [InlineData("[?!contains($v, env)]", "'development,qa'", "Shape")]
    [InlineData("[?!$v.includes(env)]", "null", "Empty")]
    [InlineData("[?!($v as array has env)]", "null", "Empty")]
    [InlineData("[?env != f'{$v}']", "null", "Empty")]
    [InlineData("[*].env - [$v]", "null", "Empty")]
    [InlineData("let $w = $v in [?env != $w]", "null", "Empty")]
    [InlineData("filter(@, i => !any($v, k => k == i.env))", "null", "Empty")]
    [InlineData("filter(@, i => !any($v, k => k == i.env))", "['prod']", "Case")]
    [InlineData("filter(@, i => !any($v, k => i.env == k))", "['dve']", "Similar")]
    [InlineData("[*].env - ['${v}']", "'dev'", "Constant")]
    [InlineData("[?env == $v || $v == $null]", "null", null)]
    [InlineData("[?!$v || $v.includes(env)]", "null", null)]
    [InlineData("[?env != $v]", "''", null)]
    [InlineData("[?!($v has env)]", "[]", null)]
    [InlineData("[?$v == $null || env == $v]", "null", null)]
    [InlineData("[?env == ($v ?? 'dev')]", "null", null)]
    [InlineData("[?!($v has env)]", "['prod','Prod']", null)]
    [InlineData("[?env != $v[0] && env != $v[1]]", "['prod','Prod']", null)]
    public void With_a_variable(string expression, string value, string? rule)
    {
        var run = Reviewed.Checked(expression, Envs.Replace('\'', '"'), $"{{\"v\": {value.Replace('\'', '"')}}}");
        Assert.True(rule == run.Warnings.FirstOrDefault()?.RuleId, run.Report);
    }

    [Theory]
    [InlineData("[{'S':{'Name':'on'}},{'S':{'Name':'off'}}]", "[?S != 'On'].S.Name", "['off']")]
    [InlineData("[{'n':'a'},{'n':'c'}]", "[?n != ['a', 'b']].n", "['c']")]
    [InlineData("[{'A':'x'},{'A':['y']}]", "length([?A != 'y'])", "1")]
    [InlineData("[{'m':['CN=Admins,DC=x']},{'m':[]}]", "length([?m ~= 'Admins'])", "1")]
    [InlineData("[{'m':[['a']]},{'m':[]}]", "length([?m has 'a'])", "1")]
    [InlineData("[{'t':1600000000000}]", "length([?!(t > ago('30d'))])", "1")]
    [InlineData("[{'t':132444736000000000}]", "length([?ago('30d') > t])", "1")]
    [InlineData("[{'tags':{'env':'prod'}},{}]", "[?tags.env ?? 'prod' != 'prod']", "[]")]
    [InlineData("[{'tags':{'env':'prod'}}]", "[?(tags.Env ?? '') != 'prod']", "[]")]
    [InlineData("[{'x':'prod','n':1}]", "[?x ?? 'prod' != 'prod' && n > 0]", "[]")]
    [InlineData("[{'x':null,'y':'prod'},{'x':'prod'}]", "[?x ?? y ?? 'prod' != 'prod']", "[]")]
    [InlineData("['3389','80-90']", "[?@ == 3389]", "['3389']")]
    [InlineData("[{'T':[{'Key':'e','Value':'p'},{'Key':'n'}]}]", "[?T[?Key != 'e' || Value != 'p']]", "[]")]
    [InlineData("['test-1','Latest']", "[?@ ~= 'test-*']", "['test-1']")]
    [InlineData("['10','10.7']", "[?contains([10, 20], @)]", "['10']")]
    [InlineData("{'next':'x','value':[{'id':1},{'id':2}]}", "[?id == 1].id", "[1]")]
    [InlineData("[{'I':[{'id':1},{'id':2}]},{'I':[{'id':3}]}]", "length([*].I.id)", "3")]
    [InlineData("[0,133000000000000000,160000000000000000]", "length([?@ > ago('1d')])", "1")]
    [InlineData("['80','http']", "@ - [80, 81]", "['http']")]
    [InlineData("[{'d':[]},{'d':[{'old':true}]}]", "length([?all(d, &old)])", "1")]
    [InlineData("['[ALERT] Disk','RE: Lunch']", "[?@ ~= '[ALERT]']", "['[ALERT] Disk']")]
    [InlineData("[{'up':1,'wanted':1}]", "[?up != 'wanted']", "[]")]
    [InlineData("[{'a':'125','b':'12'}]", "map(&(a + b), @)", "[137]")]
    [InlineData("['a.bak','b.log']", "[?ends_with(@, 'bak') || ends_with(@, 'log') && @ > 'b']", "['b.log']")]
    [InlineData("[{'Tags':[{'Key':'Env','Value':'prod'}]}]", "[?Tags.env != 'prod']", "[]")]
    [InlineData("[{'AdditionalProperties':{'mail':'a'}}]", "[*].mail", "['a']")]
    [InlineData("[{'k':'false'},{'k':'true'}]", "[?!k].k", "['false']")]
    [InlineData("[{'l':[{'p':[]}]},{'l':[{'p':[1]}]}]", "length([?l[*].p])", "1")]
    [InlineData("[{'c':[{'ok':false}]},{'c':[{'ok':true}]}]", "length([?c[*].ok])", "1")]
    [InlineData("[{'a':'1,200.00'},{'a':'5'}]", "sum([*].a as float)", "1205")]
    [InlineData("[{'a':'4.5'},{'a':'4'}]", "[?a == 4].a", "['4']")]
    [InlineData("[{'a':4},{'a':'4'}]", "length([?a == '4'])", "2")]
    [InlineData("[{'e':'prod\\r'},{'e':'dev\\r'}]", "length([?e != 'prod'])", "1")]
    [InlineData("[{'e':'a'},{'e':'b'},{'e':'c'}]", "[?e != 'a' || e != 'b'].e", "['c']")]
    [InlineData("[{'e':'a'},{'e':'b'},{'e':'c'}]", "[?e == 'a' || 'b' || 'x'].e", "['a','b']")]
    [InlineData("[{'e':'a'},{'e':'b'},{'e':'c'}]", "[?e != 'a' && 'b'].e", "['c']")]
    [InlineData("[{'e':'a'},{'e':'b'}]", "[?!e != 'a'].e", "['a']")]
    [InlineData("[{'l':[{'b':1}]},{'l':[]}]", "length([?l[?b == 1] != null])", "1")]
    [InlineData("[{'l':[{'t':'2020-01-01'}]},{'l':[]}]", "length([?l.t < now()])", "1")]
    [InlineData("{'x':{'a':'p','b':[1]}}", "items(x)[].{k: [0]}", "[{'k':'a'},{'k':'b'}]")]
    [InlineData("{'a':{'on':true},'b':{'on':false}}", "*[?on].[$key]", "[['a']]")]
    [InlineData("{'m':{'a':{'on':true},'b':{'on':false}}}", "m[?on].[$key]", "[['a']]")]
    [InlineData("[{'e':'a'},{'e':'b'},{'e':'c'}]", "[?(e ?? 'c') == 'a' || 'b'].e", "['a','b']")]
    [InlineData("[{'l':[{'on':false}]},{'l':[{'on':true}]}]", "[?l.on].l", "[[{'on':true}]]")]
    [InlineData("[{'l':[{'on':false}]},{'l':[{'on':true}]}]", "[?!l.on].l", "[[{'on':false}]]")]
    [InlineData("[{'l':[{'n':'a'}]},{'l':[{'n':'b'}]}]", "[?!(l.n has 'a')].l", "[[{'n':'b'}]]")]
    [InlineData("[{'n':9007199254740993}]", "[?n == '9007199254740993'].n", "[9007199254740993]")]
    public void The_fix_passes_Checked_and_gives_what_was_meant(string json, string expression, string result)
    {
        json = json.Replace('\'', '"');
        var run = Reviewed.Checked(expression, json);
        Assert.True(run.Warnings is [{ Fixed: not null }], run.Report);
        Assert.Equal(result.Replace('\'', '"'), Reviewed.Checked(run.Warnings[0].Fixed, json).Report);
    }

    [Theory]
    [InlineData("['80','http']", "[?!([80, 'http'] has @)]")]
    [InlineData("[['db'],[{'Name':'db'}]]", "[?!(@ has 'db')]")]
    [InlineData("['2099-01-01',4070908800]", "[?!(@ > ago('30d'))]")]
    [InlineData("[20240105]", "[?@ < '2025-01-01']")]
    [InlineData("['admin']", "[?@ != 'Administrator']")]
    [InlineData("[{'d':[{'gb':10}]}]", "[?d > 1]")]
    public void No_fix_is_given_that_may_be_wrong(string json, string expression) =>
        Assert.Null(Assert.Single(Reviewed.Checked(expression, json.Replace('\'', '"')).Warnings).Fixed);

    [Theory]
    [InlineData("$v - value[*].id")]
    [InlineData("let $k = value[*].id in $v[?!($k has @)]")]
    [InlineData("filter($v, o => !$.value[?id == o])")]
    [InlineData("$v[?!($.value[*].id has @)]")]
    [InlineData("left_join([{id: 1}], value, &id)")]
    public void No_default_is_suggested_for_a_keep_list(string expression)
    {
        var run = Reviewed.Checked(expression, """{"error": "denied"}""", """{"v": ["a"]}""");
        Assert.DoesNotContain("??", run.Warnings[0].Message);
    }

    [Theory]
    [InlineData("[?n != '$($e.name)-${env}']", "[?n != f'{$e.name}-{$env}']")]
    [InlineData("[?n != '$e-$env']", "[?n != f'{$e}-{$env}']")]
    [InlineData("[?n != '$env/$e costs $5']", "[?n != f'{$env}/{$e} costs $5']")]
    [InlineData("[?n != '$env']", "[?n != $env]")]
    public void The_fix_expands_every_variable_in_a_text(string expression, string mended) => Assert.Equal(
        mended, Assert.Single(Reviewed.Checked(expression, "[]", """{"e": "a", "env": "b"}""").Warnings).Fixed);

    [Fact]
    public void A_bound_beyond_any_double_is_no_error() =>
        Assert.Equal("[1]", Reviewed.Checked($"[?@ > {new string('9', 400)} || @ < 2]", "[1]").Report);

    [Fact]
    public void A_fix_hides_no_other_mistake() => Assert.Equal(
        "[?@ as int != 80 && @ != 443]", Reviewed.Checked("[?@ != 80 || @ != 443]", """["80"]""").Warnings[0].Fixed);

    [Fact]
    public void A_key_with_the_name_of_a_variable_is_mended_to_that() => Assert.Equal(
        "[?x != $k]", Reviewed.Checked("[?x != k]", """[{"x": "a"}]""", """{"k": "a"}""").Warnings[0].Fixed);

    [Fact]
    public void The_fix_mends_every_connective_of_a_long_chain()
    {
        var tests = Enumerable.Range(0, 30).Select(i => $"n != {i}").ToList();
        var run = Reviewed.Of($"[?{string.Join(" || ", tests)}]", "[]");
        Assert.Equal($"[?{string.Join(" && ", tests)}]", Assert.Single(run.Warnings).Fixed);
    }

    [Theory]
    [InlineData("n == \"a text that is too long to be shown in a message\"", "write it in single quotes")]
    [InlineData("n == \"a\\tb\"", "write it in single quotes")]
    [InlineData("n as version < '1.9.x'", "Write one such as '1.9.0'")]
    [InlineData("1 == 1", "Put a key on one side")]
    [InlineData("l[?a] != $null", "Compare its length() with 0")]
    [InlineData("sort_by(l, &gone)", "Use a key that the items have")]
    public void A_message_says_what_to_write(string expression, string advice) => Assert.Contains(
        advice, Assert.Single(Reviewed.Of(expression, """{"n": "1", "l": [{"a": 1}]}""").Warnings).Message);

    [Fact]
    public void A_fix_that_brings_in_a_dollar_says_so() => Assert.Contains(
        "backtick before each $", Assert.Single(Reviewed.Of("[?on == 'true']", """[{"on": true}]""").Warnings).Message);

    [Fact]
    public void A_fix_in_a_long_expression_is_not_cut_inside_a_literal()
    {
        var others = string.Concat(Enumerable.Repeat(" && n != 'a text that is rather long'", 10));
        var message = Assert.Single(Reviewed.Of($"[?e != 'prod'{others}]", """[{"e": "Prod", "n": ""}]""").Warnings)
            .Message;
        Assert.EndsWith(": ... e != 'Prod' ...", message);
    }

    [Theory]
    [InlineData("disks[?!($.vms[*].id has by)]")]
    [InlineData("disks.filter(d => !$.vms[?id == d.by])")]
    [InlineData("disks[*].by - vms[*].id")]
    [InlineData("left_join(disks, vms, &by, &id)")]
    public void An_index_hides_no_near_miss(string expression)
    {
        var ids = Enumerable.Range(0, 200).Select(i => $"vm{i}").ToList();
        var vms = string.Join(",", ids.Select(id => $$"""{"id": "{{id}}"}"""));
        var gone = Enumerable.Range(0, 40).Select(i => $"gone{i}");
        var disks = string.Join(",", ids.Concat(gone).Select(id => $$"""{"by": "{{id}}"}"""));
        string Json(string last) => $$"""{"vms": [{{vms}}], "disks": [{{disks}}, {"by": "{{last}}"}]}""";

        Assert.Equal("Case", Assert.Single(Reviewed.Checked(expression, Json("VM150")).Warnings).RuleId);
        Assert.Empty(Reviewed.Checked(expression, Json("vm150")).Warnings);
    }

    [Fact]
    public void An_allowed_rule_does_not_hide_another()
    {
        var request = new PlanRequest("[?a != 'x']") { Checks = CheckLevel.Checked, Allowed = ["Case"] };
        Assert.Empty(Reviewed.Of(request, """[{"a": "X"}]""").Warnings);
        Assert.Equal("Shape", Assert.Single(Reviewed.Of(request, """[{"a": "X"}, {"a": ["x"]}]""").Warnings).RuleId);
    }
}
