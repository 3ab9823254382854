package roles

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestRolesPoliciesAndBansAreLoggedBeforeAndAfter(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		hana, ana := g.Hana, g.Ana
		logged := func(change kithtest.Result, event, field string, before, after any) {
			t.Helper()
			change.OK()
			log := hana.Community(g.Hub, "auditLog { nodes { type actor { id } data } }").OK()
			latest := fmt.Sprintf("community.auditLog.nodes.#(type==%q).", event)
			log.Is(latest+"actor.id", hana.ID)
			for side, want := range map[string]any{"data.before": before, "data.after": after} {
				if want != nil {
					side += "." + field
				}
				log.Is(latest+side, want)
			}
			if strings.Contains(log.Body, ana.Email) {
				t.Errorf("the log holds an address: %s", log.Body)
			}
		}
		created := steps.CreateRole(hana, g.Hub, "Editor", 30, "", kithtest.Allow("edit"))
		role := created.Str("it.id")
		logged(created, "role.created", "name", nil, "Editor")
		logged(steps.UpdateRole(hana, kithtest.V{"id": role, "position": 40}), "role.updated", "position", 30, 40)
		logged(steps.SetPermissions(hana, role, kithtest.When(`user.email == "`+ana.Email+`"`, kithtest.Deny("edit"))), "role.updated", "permissions.0.effect", "ALLOW", "DENY")
		logged(steps.DeleteRole(hana, role), "role.deleted", "permissions.0.condition", `user.email == "…@oak.example"`, nil)

		created = steps.CreatePolicy(hana, g.Open, forUsers(ana), kithtest.Allow("edit"))
		policy := created.Str("it.id")
		logged(created, "policy.created", "permissions.0.actions", nil, []string{"edit"})
		logged(steps.UpdatePolicy(hana, kithtest.V{"id": policy, "userIDs": []string{g.Ben.ID}}), "policy.updated", "userIDs.0", ana.ID, g.Ben.ID)
		logged(steps.DeletePolicy(hana, policy), "policy.deleted", "name", "A policy", nil)

		steps.SetVariables(hana, g.Hub, ana.ID, kithtest.V{"level": 1}).OK()
		logged(steps.SetVariables(hana, g.Hub, ana.ID, kithtest.V{"level": 2, "contact": ana.Email}), "member.variables_set", "level", 1, 2)

		ban := func(reason string) kithtest.Result {
			return hana.Do(kithtest.Mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: %q)`, g.Hub, ana.ID, reason))
		}
		logged(ban("Spam"), "member.banned", "reason", nil, "Spam")
		logged(ban("Spam from "+ana.Email), "member.banned", "reason", "Spam", "Spam from …@oak.example")
		logged(steps.Unban(hana, g.Hub, ana.ID), "member.unbanned", "reason", "Spam from …@oak.example", nil)
	})
}

func TestRefusedMutationsAreLoggedAndCounted(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		steps.CreateRole(g.Ana, g.Hub, "Mine", 10, "").Fails("FORBIDDEN")
		steps.Ban(g.Ana, g.Hub, g.Ben.ID).Fails("FORBIDDEN")
		g.Ana.Community(g.Hub, "bans { totalCount }").Fails("FORBIDDEN")
		if counts := g.App.Refusals.Counts(); len(counts) != 1 || counts["FORBIDDEN"] != 2 {
			t.Errorf("the counts are %v", counts)
		}
		if log := g.Log(); !strings.Contains(log, `msg="mutation refused" mutation=banMember code=FORBIDDEN user=`+g.Ana.ID) || strings.Contains(log, "msg=decision") {
			t.Errorf("the log should have the refusal, and no decision:\n%s", log)
		}
	})
}

func TestDecisionsAreLoggedOnRequest(t *testing.T) {
	fixture.InGrove(t, func(t *testing.T, g *fixture.Grove) {
		role := g.Give(g.Ana, "Editor", 30, kithtest.Allow("edit"))
		steps.Check(g.Ana, g.Hub, "edit").Is("it", true)
		steps.Check(g.Ana, g.Hub, "print").Is("it", false)
		steps.Explain(g.Ana, g.Hub, "export").Is("it.allowed", false)
		steps.Privileges(g.Ana, g.Hub)
		steps.Ban(g.Ana, g.Hub, g.Ben.ID).Fails("FORBIDDEN")
		for _, want := range []string{
			"action=edit allowed=true source=role sourceID=" + role, "action=print allowed=false", "action=export allowed=false",
			"action=GRANT allowed=false", `privileges="[READ`,
		} {
			want = fmt.Sprintf("msg=decision actor=%s community=%s %s", g.Ana.ID, g.Hub, want)
			if !strings.Contains(g.Log(), want) {
				t.Errorf("the log lacks %s", want)
			}
		}
	}, func(o *kithtest.Options) { o.App.LogDecisions = true })
}
