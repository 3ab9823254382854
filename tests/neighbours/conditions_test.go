package neighbours

import (
	"fmt"
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

const (
	permissionsPerRole = 50
	twenty             = "[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19]"
)

// costlyPermissions returns n denials whose conditions all differ, and are false only after
// 400 rounds. A decision has to try every one, where it could stop at the first that allows.
func costlyPermissions(n int) []kithtest.V {
	permissions := make([]kithtest.V, n)
	for i := range permissions {
		condition := fmt.Sprintf("%[1]s.exists(a, %[1]s.exists(b, a + b + now.getHours(%[3]q) == -%[2]d))", twenty, i+1, "Europe/Paris")
		permissions[i] = kithtest.V{"effect": "DENY", "actions": []string{"*"}, "condition": condition}
	}
	return permissions
}

// BenchmarkAssignUnderCostlyConditions has Hana make a chain of roles with 1,000 costly
// conditions, take the last, and give a role to five people. A refusal at any step is
// as good as a quick answer, so the slowest step is reported, and whether one was refused.
func BenchmarkAssignUnderCostlyConditions(b *testing.B) {
	run(b, func(s *scene) {
		var five []string
		for i := range 5 {
			five = append(five, s.member(fmt.Sprint("member-", i)).ID)
		}
		admin := s.hana.Role(s.hub, "Admin")
		s.begin()
		defer s.runChores()

		role := s.hana.Role(s.hub, "Member")
		for permissions := range slices.Chunk(costlyPermissions(scaled(1000)), permissionsPerRole) {
			created, refused := s.try("createRole", "CreateRoleInput",
				kithtest.V{"name": "Heir of " + role, "position": 30, "inheritsID": role, "permissions": permissions})
			if refused {
				return
			}
			role = created.Str("it.id")
		}
		if _, refused := s.try("assignRole", "MemberRoleInput", kithtest.V{"contributorID": s.hana.ID, "roleID": role}); !refused {
			s.try("assignRoleToMany", "AssignRoleToManyInput", kithtest.V{"contributorIDs": five, "roleID": admin})
		}
	})
}

// try times one of Hana's mutations in her hub, which may be refused for its cost and for nothing else.
func (s *scene) try(name, inputType string, input kithtest.V) (result kithtest.Result, refused bool) {
	input["communityID"] = s.hub
	s.answer(func() { result = s.hana.Mutate(name, inputType, input, "{ id }") })
	if result.Code() == "LIMIT_EXCEEDED" {
		s.b.ReportMetric(1, "refused")
		return result, true
	}
	s.b.ReportMetric(0, "refused")
	return result.OK(), false
}
