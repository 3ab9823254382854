package asking

import (
	"fmt"
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// foretells checks that a preview writes nothing, and equals what the change then does.
func (s *accessScene) foretells(t *testing.T, preview, change func() kithtest.Result) kithtest.Result {
	t.Helper()
	before, log := s.actions(), kithtest.Head(t, s.owner.World)
	previewed := preview().OK()
	if kithtest.Head(t, s.owner.World) != log {
		t.Error("the preview wrote an event")
	}
	var foretold, happened []string
	for _, c := range previewed.Get("it").Array() {
		for _, id := range c.Get("contributors.nodes.#.id").Array() {
			foretold = append(foretold, fmt.Sprint(c.Get("gained"), " ", c.Get("community.id"), " ", c.Get("action"), " ", id))
		}
	}
	change().OK()
	after := s.actions()
	for _, held := range slices.Concat(before, after) {
		if has := slices.Contains(after, held); has != slices.Contains(before, held) {
			happened = append(happened, fmt.Sprint(has, " ", held))
		}
	}
	if happened == nil {
		t.Error("the change changed nothing, and so proves nothing")
	}
	kithtest.Same(t, foretold, happened...)
	return previewed
}

func TestAccessPreviewsAPreference(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		for _, step := range []struct {
			preference      string
			value, audience any
		}{
			{"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", true, nil},
			{"MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", []string{s.oak}, nil},
			{"MEMBERSHIP_JOIN_FROM_ANYONE", true, "anyone signed in"},
			{"MEMBERSHIP_APPLICATIONS_ALLOWED", false, "anyone signed in"},
			{"VISIBILITY_ANONYMOUS_READ_ACCESS", true, "everyone, signed in or not"},
		} {
			preview := func() kithtest.Result { return steps.PreviewPreference(s.owner, s.hub, step.preference, step.value) }
			s.foretells(t, preview, func() kithtest.Result { return s.owner.Prefer(s.hub, step.preference, step.value) }).Is("it.0.audience", step.audience)
			preview().Is("it", []string{})
		}
		steps.PreviewPreference(s.owner, s.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", []string{s.oak}).Fails("BAD_USER_INPUT")
	})
}

func TestAccessPreviewsPermissions(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		s := newAccessScene(w)
		// Cy and Gus hold the same roles, so only the condition below tells them apart.
		steps.AssignRole(s.owner, s.hub, s.people[2].ID, "Editor").OK()
		steps.AssignRole(s.owner, s.hub, s.people[6].ID, "Member").OK()
		// A name that no rule has yet is in nobody's list of actions, though an Owner holds it already.
		newPolicy(s.owner, s.hub, "Names", kithtest.V{"userIDs": []string{s.owner.ID}}, permissionOf("ALLOW", "", "publish"))
		preview := func(variables kithtest.V) kithtest.Result {
			return s.owner.Do(`query($id: ID!, $permissions: [PermissionInput!]!) { it: previewPermissions(roleID: $id, permissions: $permissions) {
				community { id } action gained audience contributors { nodes { id } } } }`, variables)
		}
		for _, permissions := range [][]kithtest.V{
			{permissionOf("ALLOW", "", "edit"), permissionOf("ALLOW", fmt.Sprintf("user.id == %q", s.people[6].ID), "publish")},
			{permissionOf("ALLOW", "", "GRANT"), permissionOf("DENY", "", "SEND_MESSAGES")},
		} {
			variables := kithtest.V{"id": s.editor, "permissions": permissions}
			s.foretells(t, func() kithtest.Result { return preview(variables) }, func() kithtest.Result {
				return s.owner.Do(`mutation($id: ID!, $permissions: [PermissionInput!]!) { updatePermissions(roleID: $id, permissions: $permissions) { id } }`, variables)
			})
		}
		preview(kithtest.V{"id": s.editor, "permissions": []kithtest.V{permissionOf("ALLOW", "1 +", "edit")}}).Fails("BAD_USER_INPUT")
	})
}
