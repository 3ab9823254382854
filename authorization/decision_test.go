package authorization

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"
)

var (
	noon   = time.Date(2030, time.January, 7, 12, 0, 0, 0, time.UTC)
	holder = Credential{Kind: RoleHolder, ID: "role"}
)

func allow(actions ...Action) Rule { return Rule{Effect: Allow, Actions: Of(actions...)} }
func deny(actions ...Action) Rule  { return Rule{Effect: Deny, Actions: Of(actions...)} }

// ask gives the rules to a role held at "hub". In the path, a name that ends in
// ! is private and one that ends in # is archived.
func ask(path string, rules ...Rule) *Question {
	rules = slices.Clone(rules)
	for i := range rules {
		rules[i].Credential = holder
	}
	q := &Question{Rules: NewRules(rules...), Holdings: []Holding{{Credential: holder, At: "hub"}}, Now: noon}
	for name := range strings.FieldsSeq(path) {
		q.Path = append(q.Path, Level{ID: strings.TrimRight(name, "!#"), Private: strings.HasSuffix(name, "!"), Archived: strings.HasSuffix(name, "#")})
	}
	q.Evaluate = func(condition string) (bool, error) {
		if condition == "fails" {
			return true, errors.New("no such key")
		}
		return condition == "holds", nil
	}
	return q
}

func TestWhereAndWhenARuleApplies(t *testing.T) {
	for name, c := range map[string]struct {
		rule           Rule
		path           string
		allows, denies bool
	}{
		"where it is held":                {Rule{}, "hub", true, true},
		"two levels down":                 {Rule{}, "hub a b", true, true},
		"in another tree":                 {Rule{}, "other", false, false},
		"here only, here":                 {Rule{Reach: HereOnly}, "hub", true, true},
		"here only, below":                {Rule{Reach: HereOnly}, "hub a", false, false},
		"below only, here":                {Rule{Reach: BelowOnly}, "hub", false, false},
		"below only, below":               {Rule{Reach: BelowOnly}, "hub a", true, true},
		"above where it is set":           {Rule{Community: "a"}, "hub", false, false},
		"beside where it is set":          {Rule{Community: "a"}, "hub c", false, false},
		"in a private one":                {Rule{}, "hub a!", false, true},
		"below a private one":             {Rule{}, "hub a! b", false, true},
		"set on a private one":            {Rule{Community: "a"}, "hub a! b", true, true},
		"entering private ones":           {Rule{EntersPrivate: true}, "hub a! b!", true, true},
		"above its scope":                 {Rule{Scope: []string{"a"}}, "hub", false, false},
		"below its scope":                 {Rule{Scope: []string{"c", "a"}}, "hub a b", true, true},
		"with an empty scope":             {Rule{Scope: []string{}}, "hub", false, false},
		"scoped above where it is set":    {Rule{Community: "a", Scope: []string{"hub"}}, "hub a", false, false},
		"naming a private one":            {Rule{Scope: []string{"a"}}, "hub a! b", true, true},
		"naming one below a private one":  {Rule{Scope: []string{"b"}}, "hub a! b", true, true},
		"in a private one below its name": {Rule{Scope: []string{"a"}}, "hub a b!", false, true},
		"just before its end":             {Rule{Until: noon.Add(time.Nanosecond)}, "hub", true, true},
		"at its end":                      {Rule{Until: noon}, "hub", false, false},
		"for insiders, to an outsider":    {Rule{InsidersOnly: true}, "hub", false, false},
		"when its condition holds":        {Rule{Condition: "holds"}, "hub", true, true},
		"when its condition does not":     {Rule{Condition: "does not"}, "hub", false, false},
		"when its condition fails":        {Rule{Condition: "fails"}, "hub", false, true},
	} {
		for _, action := range []Action{Read, "edit"} {
			c.rule.Actions, c.rule.Effect = Of(action), Allow
			if got := ask(c.path, c.rule).Decide(action).Allowed; got != c.allows {
				t.Errorf("%s: allows %s is %t", name, action, got)
			}
			c.rule.Effect = Deny
			q := ask(c.path, c.rule)
			everywhere := Rule{Effect: Allow, Actions: Of(All), EntersPrivate: true, Community: q.Path[0].ID}
			if got := !ask(c.path, everywhere, c.rule).Decide(action).Allowed; got != c.denies {
				t.Errorf("%s: denies %s is %t", name, action, got)
			}
		}
	}
}

func TestHowRulesCombineInAnyOrder(t *testing.T) {
	firm := Rule{Effect: Allow, Actions: Of(Create), Firm: true}
	for name, c := range map[string]struct {
		path  string
		rules []Rule
		also  Kind
		want  []Action
	}{
		"nothing by default":          {"hub", nil, 0, nil},
		"allows add up":               {"hub", []Rule{allow(Read), allow(Read, Update), allow("edit")}, 0, []Action{Read, Update, "edit"}},
		"a deny beats an allow":       {"hub", []Rule{allow(Read, Update, "edit"), deny(Update, "edit"), allow(Update)}, 0, []Action{Read}},
		"GRANT brings two":            {"hub", []Rule{allow(Grant)}, 0, []Action{Grant, Join, Leave}},
		"a denied GRANT brings none":  {"hub", []Rule{allow(Grant), deny(Grant), allow(Leave)}, 0, []Action{Leave}},
		"what GRANT brings is denied": {"hub", []Rule{allow(Grant), deny(Join)}, 0, []Action{Grant, Leave}},
		"a firm allow beats a deny":   {"hub", []Rule{allow(Create), firm, deny(All)}, 0, []Action{Create}},
		"archived above":              {"hub a# b", []Rule{allow(All)}, 0, []Action{Read, Update, Delete, Leave}},
		"a firm allow in an archive":  {"hub a#", []Rule{allow(Create), firm}, 0, []Action{Create}},
		"a member may always leave":   {"hub", []Rule{deny(All)}, Belonging, []Action{Leave}},
		"admitted":                    {"hub", nil, Admitted, []Action{Join}},
		"admitted above":              {"hub a", nil, Admitted, nil},
		"restricted":                  {"hub a", []Rule{allow(All)}, Restricted, []Action{Read, Leave}},
		"silenced":                    {"hub a", []Rule{allow(All)}, Silenced, []Action{Leave}},
		"banned":                      {"hub a", []Rule{allow(All)}, Banned, nil},
		"a platform admin":            {"hub a! b#", []Rule{deny(All)}, PlatformAdmin, append(Privileges(), "edit")},
	} {
		for rules := range orders(c.rules) {
			q := ask(c.path, rules...)
			if c.also != 0 {
				q.Holdings = append(q.Holdings, Holding{Credential: Credential{Kind: c.also}, At: "hub"})
			}
			for _, action := range append(Privileges(), "edit") {
				want := slices.Contains(c.want, action)
				if q.Decide(action).Allowed != want || action.IsPrivilege() && q.Allowed().Has(action) != want {
					t.Errorf("%s: %s should be %t under %v", name, action, want, rules)
				}
			}
		}
	}
}

// orders yields every order of the rules.
func orders(rules []Rule) func(func([]Rule) bool) {
	return func(yield func([]Rule) bool) {
		if len(rules) == 0 {
			yield(nil)
		}
		for i, last := range rules {
			for rest := range orders(slices.Concat(rules[:i], rules[i+1:])) {
				if !yield(append(rest, last)) {
					return
				}
			}
		}
	}
}

func TestADecisionGivesItsReason(t *testing.T) {
	named := func(name string, rule Rule) Rule {
		rule.Source.Name = name
		return rule
	}
	rules := []Rule{named("host", allow(Grant, Create, "edit")), named("door", allow(Leave)), named("lock", deny(Create))}
	type reason struct {
		allowed            bool
		source             string
		viaGrant, archived bool
		matches            int
	}
	for _, c := range []struct {
		path   string
		action Action
		want   reason
	}{
		{"hub", "edit", reason{allowed: true, source: "host", matches: 1}},
		{"hub", Join, reason{allowed: true, source: "host", viaGrant: true, matches: 1}},
		{"hub", Leave, reason{allowed: true, source: "door", matches: 2}},
		{"hub", Create, reason{source: "lock", matches: 2}},
		{"hub", Delete, reason{}},
		{"hub a#", "edit", reason{source: "host", archived: true, matches: 1}},
	} {
		for rules := range orders(rules) {
			q := ask(c.path, rules...)
			d := q.Decide(c.action)
			got := reason{allowed: d.Allowed, viaGrant: d.ViaGrant, archived: d.Archived, matches: len(q.Matches(c.action))}
			if d.Rule != nil {
				got.source = d.Rule.Source.Name
			}
			if got != c.want {
				t.Errorf("%s at %s: got %+v, want %+v", c.action, c.path, got, c.want)
			}
		}
	}
}

func TestWithNoEvaluatorAConditionFails(t *testing.T) {
	q := ask("hub", allow(Read), Rule{Effect: Deny, Actions: Of(Read), Condition: "does not"}, Rule{Effect: Allow, Actions: Of(Update), Condition: "holds"})
	q.Evaluate = nil
	if got := q.Allowed(); !got.Empty() {
		t.Errorf("got %v", got.Privileges())
	}
}

// admin is an Admin of a hub, before one of its opportunities.
func admin() *Question {
	var rules []Rule
	for _, role := range BuiltInRoles()[:4] {
		rules = append(rules, role.Adds...)
	}
	q := ask("hub a b", rules...)
	q.Holdings = append(q.Holdings, Holding{Credential: Credential{Kind: Anyone}}, Holding{Credential: Credential{Kind: RegisteredUser}},
		Holding{Credential: Credential{Kind: HubMember, ID: "hub"}}, Holding{Credential: Credential{Kind: Belonging}, At: "b"})
	return q
}

func TestDecidingAllocatesNothing(t *testing.T) {
	q := admin()
	if n := testing.AllocsPerRun(10, func() { q.Decide(Join); q.Decide("edit"); q.Allowed() }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func BenchmarkDecide(b *testing.B) {
	q := admin()
	for _, action := range []Action{Read, Join, "edit"} {
		b.Run(string(action), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if !q.Decide(action).Allowed {
					b.Fatal("refused")
				}
			}
		})
	}
}

func BenchmarkAllowed(b *testing.B) {
	q := admin()
	b.ReportAllocs()
	for b.Loop() {
		if !q.Allowed().Has(Delete) {
			b.Fatal("refused")
		}
	}
}

func TestAnUnnamedKindOfCredentialGetsOnlyItsOwnRules(t *testing.T) {
	badge := Credential{Kind: 255}
	rules := NewRules(Rule{Credential: badge, Effect: Allow, Actions: Of(Read)})
	if own, other := rules.For(badge), rules.For(Credential{Kind: 254}); len(own) != 1 || len(other) != 0 {
		t.Errorf("got %d and %d rules, want 1 and 0", len(own), len(other))
	}
}

func TestASharedSetAnswersUnderEachAttachmentsSource(t *testing.T) {
	set := NewRuleSet(Rule{Effect: Allow, Actions: Of(Read, Update), Community: "hub"})
	frozen := NewRuleSet(Rule{Effect: Deny, Actions: Of(Update), Community: "hub", Source: Source{Name: "freeze"}})
	ana, ben := Credential{Kind: Individual, ID: "ana"}, Credential{Kind: Individual, ID: "ben"}
	rules := Attach(Attachment{ben, set, &Source{Name: "ben's"}}, Attachment{ana, set, &Source{Name: "ana's"}}, Attachment{ben, frozen, nil})
	for _, c := range []struct {
		who     Credential
		action  Action
		allowed bool
		source  string
	}{{ana, Update, true, "ana's"}, {ben, Read, true, "ben's"}, {ben, Update, false, "freeze"}} {
		q := Question{Rules: rules, Holdings: []Holding{{Credential: c.who}}, Path: []Level{{ID: "hub"}}}
		if d := q.Decide(c.action); d.Allowed != c.allowed || d.Source.Name != c.source || q.Matches(c.action)[0].Source != d.Source {
			t.Errorf("%s, %s: got %+v", c.who.ID, c.action, d)
		}
	}
	if own := rules.For(ben); len(own) != 2 || own[0].Effect != Deny || own[1].Credential != ben || own[1].Source.Name != "ben's" {
		t.Errorf("Ben's rules are %+v", own)
	}
}
