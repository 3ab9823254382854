package verdict_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/store"
)

func ownRoles(s *setup) {
	s.List.RoleID = "speaker"
	s.oak.RoleID = "student"
}

func defaultRole(id store.ID) change { return func(s *setup) { s.DefaultRoleID = id } }

func conflicts(how store.ConflictResolution) change { return func(s *setup) { s.Conflicts = how } }

// roleRules takes the rules in order of priority, highest first.
func roleRules(rules ...*store.RoleRule) change { return func(s *setup) { s.RoleRules = rules } }

func ruleFor(method store.Route, pattern string, role store.ID) *store.RoleRule {
	rule := &store.RoleRule{Method: method, RoleID: role}
	if pattern != "" {
		rule.EmailPattern = &pattern
	}
	return rule
}

func withFacultyLink(c verdict.Candidate) verdict.Candidate {
	c.Link = &store.InviteLink{RoleID: "faculty", NamesRole: true}
	return c
}

func TestRole(t *testing.T) {
	prof := at("prof.uma@oak.example")
	everyMethod := withFacultyLink(listed(ana))
	for _, c := range []struct {
		name      string
		changes   []change
		candidate verdict.Candidate
		want      string
	}{
		{"nothing names one", nil, ana, "Member"},
		{"the default", []change{defaultRole("guest")}, ana, "Guest"},
		{"the list's own", []change{ownRoles, defaultRole("guest")}, listed(zed), "Speaker"},
		{"the domain's own", []change{ownRoles, defaultRole("guest")}, ana, "Student"},
		{"the link's own", []change{ownRoles, defaultRole("guest")}, withFacultyLink(zed), "Faculty"},
		{"a link that names none yields", []change{ownRoles, conflicts(store.LeastPermissive)}, withLink(ana), "Student"},

		{"the highest by default", []change{ownRoles}, everyMethod, "Faculty"},
		{"the lowest", []change{ownRoles, conflicts(store.LeastPermissive)}, everyMethod, "Student"},
		{"by priority", []change{ownRoles, conflicts(store.PriorityOrder)}, everyMethod, "Speaker"},
		{"by another priority", []change{ownRoles, conflicts(store.PriorityOrder), priority(byDomain, byLink, byList)}, everyMethod, "Student"},

		{"a rule beats own roles", []change{ownRoles, roleRules(ruleFor(byDomain, "", "guest"))}, everyMethod, "Guest"},
		{"a rule for another method", []change{roleRules(ruleFor(byList, "", "faculty"))}, ana, "Member"},
		{"a rule's pattern fits", []change{ownRoles, roleRules(ruleFor(byDomain, "prof.*", "faculty"))}, prof, "Faculty"},
		{"it does not fit", []change{ownRoles, roleRules(ruleFor(byDomain, "prof.*", "faculty"))}, ana, "Student"},
		{"a pattern for a whole address", []change{roleRules(ruleFor(byList, "*@elm.example", "speaker"))}, listed(zed), "Speaker"},
		{"no pattern fits no address", []change{roleRules(ruleFor(byLink, "*", "speaker"))}, withLink(at("")), "Member"},
		{"the first of two rules", []change{roleRules(ruleFor(byDomain, "", "guest"), ruleFor(byDomain, "prof.*", "faculty"))}, prof, "Guest"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, findings := gate(c.changes...).Explain(c.candidate, now)
			if !got.Admitted || got.Role.Name != c.want {
				t.Fatalf("got the role %+v, want %s", got.Role, c.want)
			}
			if last := findings[len(findings)-1]; !strings.Contains(last.Text, c.want) {
				t.Errorf("the explanation %q does not name it", last.Text)
			}
		})
	}
}

func TestGivesByAddressListsOnlyWhatIsInForce(t *testing.T) {
	linkRule := roleRules(ruleFor(byLink, "", "faculty"))
	wantRoles := func(name string, roles []*store.Role, want ...store.ID) {
		t.Helper()
		var got []store.ID
		for _, role := range roles {
			got = append(got, role.ID)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
	wantRoles("by any method", gate(ownRoles, linkRule, listExpired).Gives(), "member", "student", "speaker", "faculty")
	wantRoles("both in force", gate(ownRoles, linkRule).GivesByAddress(now), "member", "student", "speaker")
	wantRoles("an expired list", gate(ownRoles, listExpired).GivesByAddress(now), "member", "student")
	wantRoles("an unproven domain", gate(ownRoles, unproven).GivesByAddress(now), "member", "speaker")
	wantRoles("neither", gate(ownRoles, listOff, domainsOff).GivesByAddress(now))
}
