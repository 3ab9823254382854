package asking

import (
	"net/http"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func (p *pdp) finds(part string, body kithtest.V, want ...string) {
	p.t.Helper()
	found := p.ask("search/"+part, body).Is("page.next_token", "").Is("page.count", len(want))
	if part == "action" {
		kithtest.Same(p.t, found.Strs("results.#.name"), want...)
		return
	}
	kithtest.Same(p.t, found.Strs("results.#.id"), want...)
	for _, sort := range found.Strs("results.#.type") {
		if sort != body[part].(kithtest.V)["type"] {
			p.t.Errorf("a search for %v found a %s", body[part], sort)
		}
	}
}

func TestAccessAuthZENSearch(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		p := newPDP(t, w)
		hana, admin := p.owner.ID, V{"role": "admin"}
		p.finds("subject", pdpAsks("", "read", "record-1", "subject.id", nil), hana, "alice", "bob")
		p.finds("subject", pdpAsks("alice", "read", "record-1", "context", V{"ip": "192.0.2.1"}), hana, "alice", "bob")
		p.finds("subject", pdpAsks("", "write", "record-2", "resource.properties", V{"status": "archived"}), hana, "bob")
		p.finds("subject", pdpAsks("", "read", "record-1", "subject.type", "robot"))
		p.finds("resource", pdpAsks("alice", "read", "", "resource.id", nil), "record-1", "record-2")
		p.finds("resource", pdpAsks("alice", "write", "record-2"), "record-1")
		p.finds("resource", pdpAsks("bob", "write", "", "subject.properties", admin), "record-2")
		p.finds("resource", pdpAsks("alice", "read", "", "resource.type", "invoice"))
		p.finds("resource", pdpAsks("nobody", "read", ""))
		p.finds("action", pdpAsks("alice", "", "record-1", "action", nil), "read", "write")
		p.finds("action", pdpAsks("alice", "", "record-1", "context", V{"floor": 7}), "print", "read", "write")
		p.finds("action", pdpAsks("bob", "", "record-2", "subject.properties", admin), "read", "write")
		p.finds("action", pdpAsks("nobody", "", "record-1"))
		p.finds("action", pdpAsks("bob", "", p.hub, "resource.type", "community"),
			p.bob.Community(p.hub, "authorization { myActions }").Strs("community.authorization.myActions")...)
		for part, needed := range map[string][]string{
			"subject": {"subject.type", "action", "resource.id"}, "resource": {"subject", "subject.id", "action", "resource.type"}, "action": {"resource", "subject.id", "resource.id"},
		} {
			for _, path := range needed {
				p.wants(http.StatusBadRequest, p.send("search/"+part, pdpAsks("alice", "read", "record-1", path, nil)))
			}
		}

		for part, total := range map[string]int{"subject": 3, "resource": 2, "action": 2} {
			search := func(page V) V { return pdpAsks("alice", "read", "record-1", "page", page) }
			first := p.ask("search/"+part, search(V{"limit": 1}))
			seen, token := first.Strs("results"), first.Str("page.next_token")
			p.wants(http.StatusBadRequest, p.send("search/"+part, search(V{"token": token, "limit": 2})))
			p.wants(http.StatusBadRequest, p.send("search/"+part, pdpAsks("bob", "write", "record-1", "page", V{"token": token})))
			for token != "" && len(seen) <= total {
				next := p.ask("search/"+part, search(V{"token": token})).Is("page.count", 1)
				seen, token = append(seen, next.Strs("results")...), next.Str("page.next_token")
			}
			kithtest.Same(t, seen, p.ask("search/"+part, search(V{"limit": 100_000})).Is("page.count", total).Strs("results")...)
			for _, page := range []V{{"limit": -1}, {"limit": 1.5}, {"limit": "1"}, {"token": "made up"}} {
				p.wants(http.StatusBadRequest, p.send("search/"+part, search(page)))
			}
		}
	})
}

func TestAccessAuthZENFollowsTheTreeAndDoesNotPry(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		p, eve := newPDP(t, w), w.User("eve")
		open, vault := p.owner.Challenge(p.hub, "open", false), p.owner.Challenge(p.hub, "vault", true)
		p.owner.Bring(vault, p.bob, "Reader")
		steps.MirrorRecord(w, "plans", nil, vault)
		steps.MirrorRecord(w, "notes", nil, vault, open)
		p.finds("subject", pdpAsks("", "read", "plans"), p.owner.ID, "bob")
		p.finds("resource", pdpAsks("alice", "read", ""), "record-1", "record-2", "notes")
		p.finds("resource", pdpAsks("alice", "READ", "", "resource.type", "community"), p.hub, open)
		p.ask("evaluation", pdpAsks("alice", "read", "plans")).Is("decision", false)

		// Another hub's record is denied here, whatever its properties.
		steps.MirrorRecord(w, "foreign", kithtest.V{"status": "active"}, eve.Hub("elsewhere"))
		p.ask("evaluation", pdpAsks("alice", "write", "foreign")).Is("decision", false)

		p.mirror(eve, "E-42")
		newPolicy(p.owner, p.hub, "Auditor", kithtest.V{"userIDs": []string{eve.ID}}, permissionOf("ALLOW", "", "audit"))
		for reference, want := range map[string]bool{eve.ID: true, "E-42": false, eve.Email: false} {
			p.ask("evaluation", pdpAsks(reference, "audit", "record-1")).Is("decision", want)
		}
		p.finds("subject", pdpAsks("", "audit", "record-1"), p.owner.ID, eve.ID)
		p.owner.Bring(p.hub, eve, "Guest")
		p.finds("subject", pdpAsks("", "audit", "record-1"), p.owner.ID, "E-42")
	})
}

// A policy's GRANT does not reach into a private challenge, as a Moderator's does.
func TestAHiddenMemberIsAStrangerToWhoeverHoldsGrantByAPolicy(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, pat, hidden, asked, shown := w.User("hana"), w.User("pat"), w.User("hidden"), w.User("asked"), w.User("shown")
		hub := hana.Hub("tenant")
		vault := hana.Challenge(hub, "vault", true)
		hana.Bring(hub, pat, "Member")
		hana.Bring(hub, shown, "Guest")
		hana.Bring(vault, hidden, "Member")
		invitation := steps.InviteAs(hana, vault, asked.ID, "Member")
		hana.Prefer(hub, "VISIBILITY_ANONYMOUS_READ_ACCESS", true).OK()
		steps.CreatePolicy(hana, hub, kithtest.V{"userIDs": []string{pat.ID}}, kithtest.Allow("GRANT")).OK()
		p := &pdp{t: t, owner: pat, hub: hub}
		p.mirror(hidden, "H-1")
		p.mirror(shown, "S-1")
		reads := func(user string) kithtest.V { return pdpAsks(user, "READ", hub, "resource.type", "community") }
		for reference, found := range map[string]bool{hidden.ID: true, hidden.Email: false, "H-1": false, shown.Email: true, "S-1": true} {
			p.ask("evaluation", reads(reference)).Is("decision", found)
		}
		p.finds("subject", reads(""), hana.ID, pat.ID, "S-1")
		steps.RemoveMember(pat, hub, hidden.ID).Fails("NOT_A_MEMBER")
		steps.RemoveMember(pat, hub, asked.ID).Fails("NOT_A_MEMBER")
		steps.HasRoles(w, vault, hidden.ID, "Member")
		steps.HasStatus(w, invitation, "OPEN")
		steps.RemoveMember(pat, hub, shown.ID).OK()
		steps.RemoveMember(hana, hub, hidden.ID).OK()

		// Banning them does not tell whose an invited address is.
		hana.Bring(vault, hidden, "Member")
		guess := steps.InviteAs(hana, hub, hidden.Email, "Member")
		steps.Ban(pat, hub, hidden.ID).OK()
		steps.HasStatus(w, guess, "OPEN")
	})
}
