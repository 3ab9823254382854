package verdict_test

import (
	"strings"
	"testing"
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

// What these tests expect is from docs/admission.md.

const (
	byList   = store.ByEmailList
	byDomain = store.ByDomain
	byLink   = store.ByInviteLink
	// refused is the route of someone who is not admitted.
	refused store.Route = ""
)

var now = store.At(time.Date(2031, time.March, 3, 12, 0, 0, 0, time.UTC))

var roles = []*store.Role{
	{ID: "guest", Name: "Guest", Position: authz.GuestPosition},
	{ID: "member", Name: "Member", Position: authz.MemberPosition},
	{ID: "student", Name: "Student", Position: 30, IsCustom: true},
	{ID: "speaker", Name: "Speaker", Position: 40, IsCustom: true},
	{ID: "faculty", Name: "Faculty", Position: 50, IsCustom: true},
}

// A setup is the default settings and the proven domain oak.example, for a test to change.
type setup struct {
	store.AdmissionSettings
	oak          *store.Domain
	otherDomains []*store.Domain
}

type change func(*setup)

func gate(changes ...change) *verdict.Gate {
	s := &setup{AdmissionSettings: verdict.Defaults(), oak: &store.Domain{Name: "oak.example", ProvenBy: store.ProvenByDNS}}
	for _, change := range changes {
		change(s)
	}
	return verdict.New(store.Admission{Settings: s.AdmissionSettings, Listed: 1}, append([]*store.Domain{s.oak}, s.otherDomains...), nil, roles)
}

func listOff(s *setup)        { s.List.Enabled = false }
func listExpired(s *setup)    { s.List.ExpiresAt = now }
func listExpiring(s *setup)   { s.List.ExpiresAt = now + 1 }
func domainsOff(s *setup)     { s.Domains.Enabled = false }
func linksOff(s *setup)       { s.Invites.Enabled = false }
func subdomains(s *setup)     { s.oak.AllowSubdomains = true }
func unproven(s *setup)       { s.oak.ProvenBy = "" }
func noProofNeeded(s *setup)  { s.Domains.RequireVerification = false }
func autoJoin(s *setup)       { s.oak.AutoJoin = true }
func onlyEng(s *setup)        { s.oak.AllowedPaths = []string{"eng-*"} }
func denyAna(s *setup)        { s.oak.DeniedPaths = []string{"ana"} }
func linkNeedsMatch(s *setup) { s.Invites.RequireEmailMatch = true }
func emailOverride(s *setup)  { s.Domains.AllowEmailOverride = true }
func domainOverride(s *setup) { s.List.AllowDomainOverride = true }
func all(s *setup)            { s.Combine = store.CombineAll }

func pattern(text string) change { return func(s *setup) { s.List.PatternKeys = []string{text} } }

func priority(order ...store.Route) change { return func(s *setup) { s.Priority = order } }

func logic(text string) change {
	return func(s *setup) {
		s.Combine = store.CombineCustom
		s.Logic = text
	}
}

func at(address store.Key) verdict.Candidate { return verdict.Candidate{Address: address} }

func listed(c verdict.Candidate) verdict.Candidate {
	c.Listed = true
	return c
}

func withLink(c verdict.Candidate) verdict.Candidate {
	c.Link = &store.InviteLink{RoleID: "member"}
	return c
}

// Ana is in the domain, and Zed is not.
var (
	ana = at("ana@oak.example")
	zed = at("zed@elm.example")
)

var admissions = []struct {
	name      string
	changes   []change
	candidate verdict.Candidate
	want      store.Route
	// because is part of what Explain must say.
	because string
}{
	{"nothing matches", nil, zed, refused, "No method matches"},
	{"no verified address", []change{pattern("*")}, at(""), refused, "No method matches"},

	{"listed", nil, listed(zed), byList, "is on the list"},
	{"the list is off", []change{listOff}, listed(zed), refused, "list is switched off"},
	{"the list is about to expire", []change{listExpiring}, listed(zed), byList, "is on the list"},
	{"the list has expired", []change{listExpired}, listed(zed), refused, "has expired"},
	{"a pattern needs no proof", []change{pattern("z*@elm.example")}, zed, byList, "fits the pattern z*@elm.example"},
	{"another pattern", []change{pattern("eng-*@elm.example")}, zed, refused, "fits none of its patterns"},
	{"patterns expire with the list", []change{pattern("*@elm.example"), listExpired}, zed, refused, "has expired"},

	{"in the domain", nil, ana, byDomain, "is in oak.example"},
	{"domains are off", []change{domainsOff}, ana, refused, "Domains are switched off"},
	{"a subdomain", nil, at("ana@lab.oak.example"), refused, "does not allow subdomains"},
	{"an allowed subdomain", []change{subdomains}, at("ana@lab.oak.example"), byDomain, "is in oak.example"},
	{"a name that only ends alike", []change{subdomains}, at("ana@notoak.example"), refused, "none of the domains"},
	{"an unproven domain", []change{unproven}, ana, refused, "not proven"},
	{"no proof is needed", []change{unproven, noProofNeeded}, ana, byDomain, "is in oak.example"},
	{
		"a public suffix always needs its proof",
		[]change{unproven, noProofNeeded, func(s *setup) { s.oak.Name = "nhs.uk" }}, at("ana@nhs.uk"), refused, "not proven",
	},
	{"an allowed path", []change{onlyEng}, at("eng-ana@oak.example"), byDomain, "is in oak.example"},
	{"another path", []change{onlyEng}, ana, refused, "none of its allowed paths"},

	{"a denied path", []change{denyAna}, ana, refused, "fits a denied path"},
	{"a denied path holds under every method", []change{denyAna}, withLink(listed(ana)), refused, "under every method"},
	{"a denied path needs no proof", []change{denyAna, unproven}, listed(ana), refused, "under every method"},
	{"a denied path does not cover a tag", []change{denyAna}, at("ana+x@oak.example"), byDomain, "is in oak.example"},
	{"a denied path while domains are off", []change{denyAna, domainsOff}, listed(ana), byList, "is on the list"},
	{"the override takes the listed past a denied path", []change{denyAna, emailOverride}, listed(ana), byList, "is on the list"},
	{"it takes nobody else past", []change{denyAna, emailOverride}, withLink(ana), refused, "under every method"},

	{"a link", nil, withLink(at("")), byLink, "bring a usable link"},
	{"links are off", []change{linksOff}, withLink(zed), refused, "links are switched off"},
	{"a link that needs a match has none", []change{linkNeedsMatch}, withLink(zed), refused, "works only with"},
	{"it has the list", []change{linkNeedsMatch}, withLink(listed(zed)), byLink, "bring a usable link"},
	{"it has a domain", []change{linkNeedsMatch}, withLink(ana), byLink, "bring a usable link"},

	{"a link is the route whatever else matches", nil, withLink(listed(ana)), byLink, "One matching method"},
	{"else the priority names it", nil, listed(ana), byList, "One matching method"},
	{"in its own order", []change{priority(byDomain, byList, byLink)}, listed(ana), byDomain, "One matching method"},

	{"ALL with all three", []change{all}, withLink(listed(ana)), byLink, "Every enabled method matches"},
	{"ALL with two of three", []change{all}, listed(ana), refused, "one does not"},
	{"ALL with the third off", []change{all, linksOff}, listed(ana), byList, "Every enabled method matches"},
	{"ALL with everything off", []change{all, listOff, domainsOff, linksOff}, listed(ana), refused, "No method matches"},
	{"ALL with only the domain", []change{all, linksOff}, ana, refused, "one does not"},
	{"a domain counts as the list", []change{all, linksOff, domainOverride}, ana, byDomain, "counts as being on the list"},
	{"but not as an expired list", []change{all, linksOff, domainOverride, listExpired}, ana, refused, "has expired"},
	{"the list counts as a domain", []change{all, linksOff, emailOverride}, listed(zed), byList, "counts as a domain match"},

	{"logic holds by one side", []change{logic("DOMAIN OR (INVITE AND EMAIL_LIST)")}, ana, byDomain, "holds"},
	{"logic holds by the other", []change{logic("DOMAIN OR (INVITE AND EMAIL_LIST)")}, withLink(listed(zed)), byLink, "holds"},
	{"logic does not hold", []change{logic("DOMAIN OR (INVITE AND EMAIL_LIST)")}, listed(zed), refused, "does not hold"},
	{"NOT lets in", []change{logic("DOMAIN AND NOT EMAIL_LIST")}, ana, byDomain, "holds"},
	{"NOT keeps out", []change{logic("DOMAIN AND NOT EMAIL_LIST")}, listed(ana), refused, "does not hold"},
	{"no logic admits one who matches nothing", []change{logic("NOT DOMAIN")}, zed, refused, "No method matches"},

	{"a date to remove is ahead", []change{cleanup(onDate(remove, now+1))}, ana, byDomain, "One matching method"},
	{"a date to remove has closed the method", []change{cleanup(onDate(remove, now))}, ana, refused, "cleanup rule"},
	{"it closes no other", []change{cleanup(onDate(remove, now))}, listed(ana), byList, "One matching method"},
	{"a date to restrict closes nothing", []change{cleanup(onDate(restrict, now))}, ana, byDomain, "One matching method"},
}

func TestJudge(t *testing.T) {
	for _, c := range admissions {
		t.Run(c.name, func(t *testing.T) {
			got := gate(c.changes...).Judge(c.candidate, now)
			admitted := c.want != refused
			if got.Admitted != admitted || got.Route != c.want || (got.Role != nil) != admitted {
				t.Errorf("got %+v, want the route %q", got, c.want)
			}
		})
	}
}

func TestExplainAgreesWithJudge(t *testing.T) {
	for _, c := range admissions {
		t.Run(c.name, func(t *testing.T) {
			g := gate(c.changes...)
			want := g.Judge(c.candidate, now)
			got, findings := g.Explain(c.candidate, now)
			if got != want {
				t.Errorf("got %+v, and Judge says %+v", got, want)
			}
			speaksFor := map[string]bool{}
			var text strings.Builder
			for _, finding := range findings {
				speaksFor[finding.Subject] = finding.For
				text.WriteString(finding.Text + " ")
			}
			for subject, want := range map[string]bool{
				"logic": want.Admitted, "role": want.Admitted,
				"email list": want.Matched.Has(byList), "domains": want.Matched.Has(byDomain), "invite links": want.Matched.Has(byLink),
			} {
				if speaksFor[subject] != want {
					t.Errorf("the finding on %s has For = %t", subject, !want)
				}
			}
			if !strings.Contains(text.String(), c.because) {
				t.Errorf("%q does not say %q", text.String(), c.because)
			}
		})
	}
}

func TestLogicThatDoesNotParseAdmitsNobody(t *testing.T) {
	if gate(logic("DOMAIN OR")).Judge(ana, now).Admitted {
		t.Error("Ana is admitted")
	}
}

func TestOnlyAProvenDomainAutoJoins(t *testing.T) {
	for _, c := range []struct {
		name    string
		changes []change
		want    bool
	}{
		{"not asked for", nil, false},
		{"proven", []change{autoJoin}, true},
		{"unproven, though it admits", []change{autoJoin, unproven, noProofNeeded}, false},
		{"a denied path", []change{autoJoin, denyAna}, false},
	} {
		if got := gate(c.changes...).Judge(ana, now).AutoJoin; got != c.want {
			t.Errorf("%s: AutoJoin is %t", c.name, got)
		}
	}
}

func TestTheNearestDomainAdmits(t *testing.T) {
	lab := func(s *setup) {
		s.otherDomains = []*store.Domain{{Name: "lab.oak.example", ProvenBy: store.Attested, RoleID: "faculty"}}
	}
	got := gate(subdomains, lab).Judge(at("ana@lab.oak.example"), now)
	if got.Via() != "lab.oak.example" || got.Role.ID != "faculty" {
		t.Errorf("admitted via %q as %s", got.Via(), got.Role.Name)
	}
	if gate(subdomains, lab, denyAna).Judge(at("ana@lab.oak.example"), now).Admitted {
		t.Error("the nearer domain got Ana past a denied path of the one above")
	}
}

func TestJudgeDoesNotAllocate(t *testing.T) {
	g := gate(logic("DOMAIN AND EMAIL_LIST"), pattern("*@oak.example"), roleRules(ruleFor(byDomain, "a*", "faculty")))
	if allocations := testing.AllocsPerRun(10, func() { g.Judge(ana, now) }); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}
