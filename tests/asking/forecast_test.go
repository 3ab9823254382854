package asking

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func forecast(by *kithtest.Actor, mutation string, input any) kithtest.Result {
	return by.Do(`query($input: ProposedChange!) { it: previewChange(input: $input) {
		complete
		ranks { role { name } rank others { name } }
		access { gained actions card audience communityCount communities { id } people { count first { id } } }
	} }`, kithtest.V{"input": kithtest.V{mutation: input}})
}

// noticed returns what each person may do and which cards they see, less joining where they belong already.
func (s *accessScene) noticed() []string {
	held := s.actions()
	for _, community := range s.communities() {
		members := s.owner.Community(community, `members { nodes { contributor { id } } }`).Body
		for _, person := range s.people {
			if person.Community(community, "id").Get("community.id").Exists() {
				held = append(held, community+" card "+person.ID)
			}
			unnamed := kithtest.Query(`it: checkPermission(input: {communityID: %q, user: %q, action: "unnamed"})`, community, person.ID)
			if s.owner.Do(unnamed).OK().Get("it").Bool() {
				held = append(held, community+" * "+person.ID)
			}
			if strings.Contains(members, person.ID) {
				held = slices.DeleteFunc(held, func(one string) bool {
					return one == community+" COMMUNITY_JOIN "+person.ID || one == community+" COMMUNITY_APPLY "+person.ID
				})
			}
		}
	}
	return held
}

// comesTrue checks that a forecast stores nothing, and equals what the change then does.
func (s *accessScene) comesTrue(t *testing.T, mutation string, input any, change func() kithtest.Result) kithtest.Result {
	t.Helper()
	before, log := s.noticed(), kithtest.Head(t, s.owner.World)
	previewed := forecast(s.owner, mutation, input).Is("it.complete", true)
	if kithtest.Head(t, s.owner.World) != log || !slices.Equal(before, s.noticed()) {
		t.Errorf("the preview of %s changed something", mutation)
	}
	var foretold, happened []string
	for _, line := range previewed.Get("it.access").Array() {
		actions := line.Get("actions").Value().([]any)
		if line.Get("card").Bool() {
			actions = append(actions, "card")
		}
		for _, community := range line.Get("communities.#.id").Array() {
			for _, person := range line.Get("people.first.#.id").Array() {
				for _, action := range actions {
					foretold = append(foretold, fmt.Sprint(line.Get("gained"), " ", community, " ", action, " ", person))
				}
			}
		}
	}
	change().OK()
	after := s.noticed()
	for _, held := range slices.Concat(before, after) {
		if has := slices.Contains(after, held); has != slices.Contains(before, held) {
			happened = append(happened, fmt.Sprint(has, " ", held))
		}
	}
	if happened == nil {
		t.Errorf("%s changed nothing, and so proves nothing", mutation)
	}
	kithtest.Same(t, foretold, happened...)
	return previewed
}

func TestForecastOfAPreferenceSaysWhoSeesWhichCards(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		prefer := func(preference string, value any) kithtest.Result {
			input := kithtest.V{"hubID": s.hub, "type": preference, "value": value}
			previewed := s.comesTrue(t, "updateHubPreference", input, func() kithtest.Result { return s.owner.Prefer(s.hub, preference, value) })
			forecast(s.owner, "updateHubPreference", input).Is("it.access", []string{})
			return previewed
		}
		outsider := w.User("out")
		for _, shown := range []bool{true, false} {
			prefer("VISIBILITY_NON_MEMBERS_SEE_CHALLENGES", shown).
				Is("it.access.0.card", true).Is("it.access.0.gained", shown).Is("it.access.0.actions", []string{}).
				Is("it.access.0.audience", "anyone signed in").Is("it.access.0.communities.0.id", s.open)
			if outsider.Community(s.open, "id").Get("community.id").Exists() != shown {
				t.Errorf("an outsider sees the challenge: want %t", shown)
			}
		}
		prefer("MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true)
		prefer("VISIBILITY_ANONYMOUS_READ_ACCESS", true).Is("it.access.0.audience", "everyone, signed in or not")
	})
}

func TestForecastOfPrivacyAndArchiving(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		for _, step := range []struct {
			kind, id, field string
			value           bool
		}{
			{"Challenge", s.open, "private", true},
			{"Challenge", s.open, "private", false},
			{"Challenge", s.vault, "private", false},
			{"Opportunity", s.deep, "private", true},
			{"Challenge", s.open, "archived", true},
			{"Challenge", s.open, "archived", false},
		} {
			input, mutation := kithtest.V{"id": step.id, step.field: step.value}, "update"+step.kind
			s.comesTrue(t, mutation, input, func() kithtest.Result { return s.owner.Mutate(mutation, "Update"+step.kind+"Input", input, "{ id }") })
		}
		forecast(s.owner, "updateChallenge", kithtest.V{"id": s.open, "description": "New"}).Is("it.access", []string{}).Is("it.complete", true)
	})
}

func TestForecastOfRoles(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		promoted := kithtest.V{"id": s.editor, "inheritsID": s.owner.Role(s.hub, "Admin"), "position": 85}
		s.comesTrue(t, "updateRole", promoted, func() kithtest.Result { return steps.UpdateRole(s.owner, promoted) }).
			Is("it.ranks.0.role.name", "Editor").Is("it.ranks.0.rank", "ABOVE").Is("it.ranks.0.others.#.name", []string{"Moderator", "Admin"})

		permissions := []kithtest.V{kithtest.When(fmt.Sprintf("user.id == %q", s.people[6].ID), kithtest.Deny("SEND_MESSAGES"))}
		s.comesTrue(t, "updatePermissions", kithtest.V{"roleID": s.editor, "permissions": permissions}, func() kithtest.Result {
			return steps.SetPermissions(s.owner, s.editor, permissions...)
		})
		s.comesTrue(t, "deleteRole", s.editor, func() kithtest.Result { return steps.DeleteRole(s.owner, s.editor) })
	})
}

func TestForecastOfPolicies(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		var id string
		made := kithtest.V{
			"communityID": s.open, "name": "Keep out", "roleIDs": []string{s.owner.Role(s.hub, "Member")},
			"permissions": []kithtest.V{kithtest.When("variables.closed", kithtest.Deny("*"))}, "variables": kithtest.V{"closed": true},
		}
		s.comesTrue(t, "createPolicy", made, func() kithtest.Result {
			result := s.owner.Mutate("createPolicy", "CreatePolicyInput", made, "{ id }")
			id = result.Str("it.id")
			return result
		})
		for _, closed := range []bool{false, true} {
			changed := kithtest.V{"id": id, "variables": kithtest.V{"closed": closed}}
			s.comesTrue(t, "updatePolicy", changed, func() kithtest.Result { return steps.UpdatePolicy(s.owner, changed) })
		}
		s.comesTrue(t, "deletePolicy", id, func() kithtest.Result { return steps.DeletePolicy(s.owner, id) })
	})
}

func TestForecastIsRefusedAsItsChangeWouldBe(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		cy := s.people[2]
		forecast(w.Anonymous(), "deleteRole", s.editor).Fails("UNAUTHENTICATED")
		forecast(cy, "updateChallenge", kithtest.V{"id": s.open, "private": true}).Fails("FORBIDDEN")
		forecast(cy, "updateChallenge", kithtest.V{"id": s.vault, "private": false}).Fails("NOT_FOUND")
		kithtest.RefusedFor(t, forecast(s.owner, "updateRole", kithtest.V{"id": s.editor, "inheritsID": s.editor}), "BAD_USER_INPUT", "inheritsID")
		forecast(s.owner, "deleteRole", nil).Fails("BAD_USER_INPUT")
		s.owner.Do(kithtest.Query(`previewChange(input: {deleteRole: %q, deletePolicy: %[1]q}) { complete }`, s.editor)).Fails("BAD_USER_INPUT")
		field := fmt.Sprintf(`previewChange(input: {deleteRole: %q}) { complete }`, s.editor)
		s.owner.Do(kithtest.Query("%s", kithtest.Aliased(5, field))).Fails("LIMIT_EXCEEDED")
	})
}

func TestForecastNamesNothingHidden(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		clerk, dee := w.User("clerk"), s.people[3]
		steps.NewRole(s.owner, s.hub, "Clerk", 40, "Member", kithtest.Allow("UPDATE", "MANAGE_ROLES"))
		s.owner.Bring(s.hub, clerk, "Clerk")

		// Dee belongs only to the vault, which the clerk cannot see. Nor may the clerk ask about anyone.
		previewed := forecast(clerk, "updateChallenge", kithtest.V{"id": s.open, "archived": true}).Is("it.access.0.people", nil)
		all := previewed.Body + forecast(clerk, "updateHubPreference", kithtest.V{"hubID": s.hub, "type": "VISIBILITY_ANONYMOUS_READ_ACCESS", "value": true}).OK().Body
		if strings.Contains(all, s.vault) || strings.Contains(all, dee.ID) || !strings.Contains(all, s.open) {
			t.Errorf("the previews show the wrong things: %s", all)
		}
	})
}

func TestForecastOfALargeHubSaysThatItIsPartial(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		mass := fixture.MassIn(w, s.hub)
		mass.Seat(mass.People(5100, "example.com"), []string{s.hub}, 0)
		previewed := forecast(s.owner, "updateChallenge", kithtest.V{"id": s.open, "archived": true}).Is("it.complete", false)
		// The few who stand out are found among the many.
		if !strings.Contains(previewed.Body, "MANAGE_MESSAGES") || !strings.Contains(previewed.Body, s.people[1].ID) {
			t.Errorf("the challenge's moderator is missing: %s", previewed.Body)
		}
	})
}

func TestAPolicySaysWhetherItAppliesToAnybody(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owner, ben := w.User("hana"), w.User("ben")
		hub := owner.Hub("grove")
		pilot := steps.NewRole(owner, hub, "Pilot", 30, "Member")
		forBen, later := kithtest.V{"userIDs": []string{ben.ID}}, fmt.Sprintf("now > timestamp(%q)", w.In(time.Hour))
		newPolicy(owner, hub, "Unbound", kithtest.V{}, kithtest.Allow("fly"))
		newPolicy(owner, hub, "Pilots", kithtest.V{"roleIDs": []string{pilot}}, kithtest.Allow("fly"))
		newPolicy(owner, hub, "Later", forBen, kithtest.When(later, kithtest.Allow("fly")))
		newPolicy(owner, hub, "Outsiders", forBen, kithtest.When("user.external", kithtest.Allow("fly")))
		owner.Mutate("createPolicy", "CreatePolicyInput", kithtest.With(forBen, kithtest.V{"communityID": hub, "name": "Blank", "permissions": []any{}}), "{ id }").OK()
		states := func(want ...string) {
			t.Helper()
			owner.Community(hub, "policies { nodes { state } }").Is("community.policies.nodes.#.state", want)
		}
		states("FOR_NOBODY", "FOR_NOBODY", "NOT_NOW", "IN_FORCE", "EMPTY")
		owner.Bring(hub, ben, "Pilot")
		w.Advance(2 * time.Hour)
		states("FOR_NOBODY", "IN_FORCE", "IN_FORCE", "IN_FORCE", "EMPTY")
		ben.Do(kithtest.Query(`it: userContext(communityID: %q) { policies { state } }`, hub)).Is("it.policies.0.state", nil)
	})
}
