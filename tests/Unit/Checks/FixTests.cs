using JmesEngine;
using JmesEngine.Checks;

namespace PSJmes.Tests.Unit.Checks;

/// <summary>Each mistake gets one warning, whose fix gives the wanted result and no warning.</summary>
public class FixTests
{
    private const string Json = """
        {
          "vms": [
            {"name": "a", "size": "20", "cpu": 4, "on": true, "state": "Running", "tags": {"env": "prod"},
             "disks": [{"gb": 1}, {"gb": 9}], "v": "9.5.0", "roles": ["Web"], "id": 1},
            {"name": "b", "size": "3", "cpu": 8, "on": false, "state": "Stopped", "tags": {"env": "dev"},
             "disks": [{"gb": 2}], "v": "16.6.1", "roles": [], "id": 2}
          ],
          "labels": {"app": "shop", "app.kubernetes.io/name": "web", "eth-0": 5, "a-host": 6},
          "editor.fontSize": 12, "ratios": ["0.5", "10.25", "9"], "ids": ["1", "7"], "flag": "True",
          "owners": [{"id": "2", "team": "hr"}],
          "packages": {"p": {"dev": true}, "q": {"dev": false}},
          "policy": "{\"Statement\":[1]}", "list": "[3]", "Statement": {"Sid": "s"},
          "rules": [{"do": [{"x": 1}]}, {"do": {"x": 2}}],
          "host": "h", "ports": [80], "Level": "Info", "note": "a\tb"
        }
        """;

    [Theory]
    [InlineData("vms[?tags.Env != 'prod'].name", "vms[?tags.env != 'prod'].name", "['b']")]
    [InlineData("vms[*].nmae", "vms[*].name", "['a','b']")]
    [InlineData("vms[*].[nmae, nmae] | [0]", "vms[*].[name, name] | [0]", "['a','a']")]
    [InlineData("vms[*].pcu", "vms[*].cpu", "[4,8]")]
    [InlineData("ids as int", "ids[*] as int", "[1,7]")]
    [InlineData("max((vms[*].v) as version)", "max((vms[*].v)[*] as version)", "'16.6.1'")]
    [InlineData("patch $ {h = $.host, Host = DELETE} | h", "patch $ {h = $.host, host = DELETE} | h", "'h'")]
    [InlineData("vm[0].name", "vms[0].name", "'a'")]
    [InlineData("vms[0].tag.env", "vms[0].tags.env", "'prod'")]
    [InlineData("..GB", "..gb", "[1,9,2]")]
    [InlineData("get(labels, 'App')", "get(labels, 'app')", "'shop'")]
    [InlineData("editor.fontSize", "\"editor.fontSize\"", "12")]
    [InlineData("labels.app.kubernetes.io/name", "labels.\"app.kubernetes.io/name\"", "'web'")]
    [InlineData("labels.eth-0", "labels.\"eth-0\"", "5")]
    [InlineData("vms.name", "vms[*].name", "['a','b']")]
    [InlineData("vms | Name", "vms | [*].name", "['a','b']")]
    [InlineData("vms[?disks.gb > 5].name", "vms[?disks[?gb > 5]].name", "['a']")]
    [InlineData("vms[?disks.gb != 9].name", "vms[?!(disks[?gb == 9])].name", "['b']")]
    [InlineData("vms.*.name", "vms[*].name", "['a','b']")]
    [InlineData("policy.Statement", "from_json(policy).Statement", "[1]")]
    [InlineData("list[0]", "from_json(list)[0]", "3")]
    [InlineData("packages[?dev]", "packages.* | [?dev]", "[{'dev':true}]")]
    [InlineData("packages[*].dev", "packages.*.dev", "[true,false]")]
    [InlineData("packages.*[?dev]", "packages.* | [?dev]", "[{'dev':true}]")]
    [InlineData("vms[].disks[][?gb > 1].gb", "vms[].disks[] | [?gb > 1].gb", "[9,2]")]
    [InlineData("vms[].name[0]", "vms[].name | [0]", "'a'")]
    [InlineData("vms[].name[0] == 'a'", "(vms[].name | [0]) == 'a'", "true")]
    [InlineData("Statement[].Sid", "(Statement as array)[].Sid", "['s']")]
    [InlineData("Statement[].[$parent.host]", "(Statement as array)[].[$parent.host]", "[['h']]")]
    [InlineData("Statement[0].Sid", "(Statement as array)[0].Sid", "'s'")]
    [InlineData("rules[*].do[*].x", "rules[*].do.to_array(@)[*].x", "[[1],[2]]")]
    [InlineData("[?host == 'h'].host", "(@ as array)[?host == 'h'].host", "['h']")]
    [InlineData("vms[1].disks[*].{vm: name}", "vms[1].disks[*].{vm: $parent.name}", "[{'vm':'b'}]")]
    [InlineData("vms[].disks[].[name] | []", "vms[].disks[].[$parent.name] | []", "['a','a','b']")]
    [InlineData("vms[?size > 5].name", "vms[?size as int > 5].name", "['a']")]
    [InlineData("ratios[?@ > 1]", "ratios[?@ as float > 1]", "['10.25','9']")]
    [InlineData("vms[?cpu == '4'].name", "vms[?cpu == 4].name", "['a']")]
    [InlineData("vms[?cpu >= '5'].name", "vms[?cpu >= 5].name", "['b']")]
    [InlineData("vms[?on != 'true'].name", "vms[?on != $true].name", "['b']")]
    [InlineData("flag == $true", "flag as bool == $true", "true")]
    [InlineData("vms[?!($.ids has id)].name", "vms[?!($.ids[*] as int has id)].name", "['b']")]
    [InlineData("vms[?['4'] has cpu].name", "vms[?@(4) has cpu].name", "['a']")]
    [InlineData("ids - vms[*].id", "ids - vms[*].id as string", "['7']")]
    [InlineData("inner_join(vms, owners, &id)[*].team", "inner_join(vms, owners, &id as int)[*].team", "['hr']")]
    [InlineData("vms[?state != 'running'].name", "vms[?state != 'Running'].name", "['b']")]
    [InlineData("vms[?roles has 'web'].name", "vms[?roles has 'Web'].name", "['a']")]
    [InlineData("vms[?['running', 'x'] has state].name", "vms[?['Running', 'x'] has state].name", "['a']")]
    [InlineData("vms[?starts_with(state, 'stop')].name", "vms[?starts_with(state, 'Stop')].name", "['b']")]
    [InlineData("vms[?state ~= '^run'].name", "vms[?state ~= '(?i)^run'].name", "['a']")]
    [InlineData("labels has 'APP'", "labels has 'app'", "true")]
    [InlineData("note == 'A\tB'", "note == `\"a\\tb\"`", "true")]
    [InlineData("max(vms[*].size)", "max(vms[*].size as float)", "20")]
    [InlineData("sort(ratios)", "sort(ratios[*] as float)", "[0.5,9,10.25]")]
    [InlineData("sort_by(vms, &size)[0].name", "sort_by(vms, &size as float)[0].name", "'b'")]
    [InlineData("max(vms[*].v)", "max(vms[*].v as version)", "'16.6.1'")]
    [InlineData("vms[?v > '10.0.0'].name", "vms[?v as version > '10.0.0'].name", "['b']")]
    [InlineData("vms[?size > '5'].name", "vms[?size as float > 5].name", "['a']")]
    [InlineData("vms[?'name' == 'a'].id", "vms[?\"name\" == 'a'].id", "[1]")]
    [InlineData("vms[?contains('name', 'b')].id", "vms[?contains(\"name\", 'b')].id", "[2]")]
    [InlineData("merge(Statement, missing)", "merge(Statement, missing ?? {})", "{'Sid':'s'}")]
    [InlineData("ports + missing", "ports + (missing ?? @())", "[80]")]
    [InlineData("missing - ports", "(missing ?? @()) - ports", "[]")]
    [InlineData("{ports: [443]}", "{ports: @(443)}", "{'ports':[443]}")]
    [InlineData("missing ?? []", "missing ?? @()", "[]")]
    [InlineData("ports[?[80] has @]", "ports[?@(80) has @]", "[80]")]
    [InlineData("patch $ {ports: @ + [443]} | ports", "patch $ {ports: @ + @(443)} | ports", "[80,443]")]
    [InlineData("patch $ {ports = []} | ports", "patch $ {ports = @()} | ports", "[]")]
    [InlineData("patch $ {ports = [0]} | ports", "patch $ {ports = @(0)} | ports", "[0]")]
    [InlineData("patch $ {url: host + '/x'} | url", "patch $ {url: $parent.host + '/x'} | url", "'h/x'")]
    [InlineData("patch $ {allow: @ + ['x']} | allow", "patch $ {allow += ['x']} | allow", "['x']")]
    [InlineData("patch $ {runs = @ + 1} | runs", "patch $ {runs += 1} | runs", "1")]
    [InlineData("patch $ {host = $.gone} | host", "patch $ {host = $.gone ?? @} | host", "'h'")]
    [InlineData("patch $ {made = $.gone} | made", "patch $ {made = $.gone ?? $null} | made", "null")]
    [InlineData("patch $ {Levl: 'W'} | Level", "patch $ {Level: 'W'} | Level", "'W'")]
    [InlineData("patch $ {level = DELETE} | @ has 'Level'", "patch $ {Level = DELETE} | @ has 'Level'", "false")]
    [InlineData("patch Statment {Sid = 1}", "patch Statement {Sid = 1}", "{'Sid':1}")]
    [InlineData("patch $ {editor.fontSize = 1} | length(@)", "patch $ {\"editor.fontSize\" = 1} | length(@)", "16")]
    [InlineData("Statement | keys", "Statement | keys(@)", "['Sid']")]
    [InlineData("vms[?!(name has 'a')].name", "vms[?!(name as array has 'a')].name", "['b']")]
    [InlineData("vms[?roles != 'Web'].name", "vms[?!contains(roles, 'Web')].name", "['b']")]
    [InlineData("vms[?disks[*].gb == 9].name", "vms[?contains(disks[*].gb, 9)].name", "['a']")]
    [InlineData("max_by(vms, &[size, name]).name", "max_by(vms, &[size as float, name]).name", "'a'")]
    [InlineData("min_by(vms, &[$.host, desc(v)]).name", "min_by(vms, &[$.host, desc(v as version)]).name", "'b'")]
    [InlineData("max(['3.9', '3.10'])", "max(['3.9', '3.10'][*] as version)", "'3.10'")]
    [InlineData("vms[?v as version > 9.10].name", "vms[?v as version > '9.10'].name", "['b']")]
    [InlineData("now() > 1700000000", "to_epoch(now()) > 1700000000", "true")]
    [InlineData("patch $ {labels.u = f'{host}/'} | labels.u", "patch $ {labels.u = f'{$.host}/'} | labels.u", "'h/'")]
    [InlineData("patch $ {editor.tabs = 1} | length(@)", "patch $ {\"editor.tabs\" = 1} | length(@)", "17")]
    [InlineData("labels.a-host", "labels.\"a-host\"", "6")]
    [InlineData(@"length('\\srv\c$')", @"length('\\\\srv\c$')", "8")]
    [InlineData(
        "vms[?['running', 'stopped'] has state].id", "vms[?['Running', 'Stopped'] has state].id", "[1,2]")]
    [InlineData("Statement | items", "Statement | items(@)", "[['Sid','s']]")]
    [InlineData("vms.Count", "vms.length(@)", "2")]
    public void In_Extended(string written, string mended, string result) =>
        AssertMends(Assert.Single(Reviewed.Of(written, Json).Warnings), mended, result, JmesDialect.Extended);

    [Theory]
    [InlineData("vms[?size > `5`].name", "vms[?to_number(size) > `5`].name", "['a']")]
    [InlineData("vms[?cpu == '4'].name", "vms[?cpu == `4`].name", "['a']")]
    [InlineData("vms[?on == 'true'].name", "vms[?on == `true`].name", "['a']")]
    [InlineData("max(vms[*].size)", "max(map(&to_number(@), vms[*].size))", "20")]
    [InlineData("Statement[].Sid", "to_array(Statement)[].Sid", "['s']")]
    [InlineData("{ports: [443]}", "{ports: `[443]`}", "{'ports':[443]}")]
    [InlineData("packages[?dev]", "packages.* | [?dev]", "[{'dev':true}]")]
    public void In_the_other_dialects(string written, string mended, string result)
    {
        foreach (var dialect in new[] { JmesDialect.Classic, JmesDialect.Community })
        {
            AssertMends(Assert.Single(Reviewed.Of(written, Json, dialect).Warnings), mended, result, dialect);
        }
    }

    [Theory]
    [InlineData("t > '11/22/2026 00:00:00'", "ago('30d')", "t > ago('30d')", "false")]
    [InlineData("t > '11/22/2026 00:00:00'", "'2026-11-22T00:00:00Z'", "t < '2026-11-22T00:00:00Z'", "true")]
    [InlineData(
        "a.map($.b[?id == @.id])", "a.map(r => $.b[?id == r.id])", "a.map(r => $.b[?id == r.id])", "[[{'id':1}]]")]
    [InlineData("patch a {[1] = 2}", "+= @(item)", "patch a {@ += @(2)}", "[{'id':1},2]")]
    [InlineData("b[*].id > 1", "max()", "max(b[*].id) > 1", "true")]
    [InlineData("'1.10' as version < '1.9.x'", "is no version", "'1.10' as version < '1.9.0'", "false")]
    [InlineData("sort_by(b, &[id, gone])", "gone was null for every item", "sort_by(b, &[id, id])[0].id", "1")]
    [InlineData("a.map(row => Row.id)", "The item is named row", "a.map(row => row.id)", "[1]")]
    [InlineData("a.map(row => r.id)", "The item is named row", "a.map(row => row.id)", "[1]")]
    [InlineData("sort_by(b, &nosuch)", "nosuch was null for every item", "sort_by(b, &id)[0].id", "1")]
    public void A_fix_that_takes_a_choice_is_named(string written, string named, string mended, string result)
    {
        const string Data = """{"t": "2020-01-01T00:00:00Z", "a": [{"id": 1}], "b": [{"id": 2}, {"id": 1}]}""";
        Assert.Contains(named, Assert.Single(Reviewed.Of(written, Data).Warnings).Message);
        Assert.Equal(result.Replace('\'', '"'), Reviewed.Of(mended, Data).Report);
    }

    [Fact]
    public void Data_in_a_warning_is_cut_short_and_its_control_characters_are_escaped()
    {
        var tail = new string('x', 5000);
        var run = Reviewed.Of($"k == `\"a\\u001b{tail}\"`", $$"""{"k": "A\u001b{{tail}}"}""");
        var message = Assert.Single(run.Warnings).Message;
        Assert.Contains(@"A\u001bxx", message);
        Assert.DoesNotContain(message, char.IsControl);
        Assert.InRange(message.Length, 0, 400);
    }

    [Fact]
    public void Evidence_late_in_a_large_array_is_found()
    {
        var early = string.Concat(Enumerable.Repeat("""{"tags": {"x": 1}},""", 50_000));
        var json = "[" + early + """{"tags": {"env": 1}}]""";
        Assert.Equal("length([?tags.env])", Assert.Single(Reviewed.Of("length([?tags.Env])", json).Warnings).Fixed);
    }

    private static void AssertMends(Warning warning, string mended, string result, JmesDialect dialect)
    {
        Assert.Equal(mended, warning.Fixed);
        Assert.EndsWith(": " + mended, warning.Message);
        Assert.Equal(result.Replace('\'', '"'), Reviewed.Of(mended, Json, dialect).Report);
    }
}
