package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

func TestRolesPoliciesAndBansAreLoggedBeforeAndAfter(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		hana, ana := g.hana, g.ana
		logged := func(change kithtest.Result, event, field string, before, after any) {
			t.Helper()
			change.OK()
			log := hana.Community(g.hub, "auditLog { nodes { type actor { id } data } }").OK()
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
		created := hana.CreateRole(g.hub, "Editor", 30, "", kithtest.Allow("edit"))
		role := created.Str("it.id")
		logged(created, "role.created", "name", nil, "Editor")
		logged(updateRole(hana, kithtest.V{"id": role, "position": 40}), "role.updated", "position", 30, 40)
		logged(hana.SetPermissions(role, kithtest.When(`user.email == "`+ana.Email+`"`, kithtest.Deny("edit"))), "role.updated", "permissions.0.effect", "ALLOW", "DENY")
		logged(hana.DeleteRole(role), "role.deleted", "permissions.0.condition", `user.email == "…@oak.example"`, nil)

		created = hana.CreatePolicy(g.open, forUsers(ana), kithtest.Allow("edit"))
		policy := created.Str("it.id")
		logged(created, "policy.created", "permissions.0.actions", nil, []string{"edit"})
		logged(updatePolicy(hana, kithtest.V{"id": policy, "userIDs": []string{g.ben.ID}}), "policy.updated", "userIDs.0", ana.ID, g.ben.ID)
		logged(hana.DeletePolicy(policy), "policy.deleted", "name", "A policy", nil)

		hana.SetVariables(g.hub, ana.ID, kithtest.V{"level": 1}).OK()
		logged(hana.SetVariables(g.hub, ana.ID, kithtest.V{"level": 2, "contact": ana.Email}), "member.variables_set", "level", 1, 2)

		ban := func(reason string) kithtest.Result {
			return hana.Do(mutation(`banMember(input: {communityID: %q, contributorID: %q}, reason: %q)`, g.hub, ana.ID, reason))
		}
		logged(ban("Spam"), "member.banned", "reason", nil, "Spam")
		logged(ban("Spam from "+ana.Email), "member.banned", "reason", "Spam", "Spam from …@oak.example")
		logged(hana.Unban(g.hub, ana.ID), "member.unbanned", "reason", "Spam from …@oak.example", nil)
	})
}

func TestRefusedMutationsAreLoggedAndCounted(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		g.ana.CreateRole(g.hub, "Mine", 10, "").Fails("FORBIDDEN")
		g.ana.Ban(g.hub, g.ben.ID).Fails("FORBIDDEN")
		g.ana.Community(g.hub, "bans { totalCount }").Fails("FORBIDDEN")
		if counts := g.App.Refusals.Counts(); len(counts) != 1 || counts["FORBIDDEN"] != 2 {
			t.Errorf("the counts are %v", counts)
		}
		if log := g.Log(); !strings.Contains(log, `msg="mutation refused" mutation=banMember code=FORBIDDEN user=`+g.ana.ID) || strings.Contains(log, "msg=decision") {
			t.Errorf("the log should have the refusal, and no decision:\n%s", log)
		}
	})
}

func TestDecisionsAreLoggedOnRequest(t *testing.T) {
	inGrove(t, func(t *testing.T, g *grove) {
		role := g.give(g.ana, "Editor", 30, kithtest.Allow("edit"))
		g.ana.Check(g.hub, "edit").Is("it", true)
		g.ana.Check(g.hub, "print").Is("it", false)
		g.ana.Explain(g.hub, "export").Is("it.allowed", false)
		g.ana.Privileges(g.hub)
		g.ana.Ban(g.hub, g.ben.ID).Fails("FORBIDDEN")
		for _, want := range []string{
			"action=edit allowed=true source=role sourceID=" + role, "action=print allowed=false", "action=export allowed=false",
			"action=GRANT allowed=false", `privileges="[READ`,
		} {
			if want = fmt.Sprintf("msg=decision actor=%s community=%s %s", g.ana.ID, g.hub, want); !strings.Contains(g.Log(), want) {
				t.Errorf("the log lacks %s", want)
			}
		}
	}, func(o *kithtest.Options) { o.App.LogDecisions = true })
}
