package asking

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A pdp is the hub "tenant", asked by its owner. Alice writes records that are
// not archived and deletes softly. Bob reads, and as an admin writes archived ones.
type pdp struct {
	t                 *testing.T
	owner, alice, bob *kithtest.Actor
	hub               string
}

func newPDP(t *testing.T, w *kithtest.World) *pdp {
	p := &pdp{t: t, owner: w.User("hana"), alice: w.User("a.smith"), bob: w.User("b.jones")}
	p.hub = p.owner.Hub("tenant")
	const archived = `resource.properties.?status.orValue("") == "archived"`
	newRole(p.owner, p.hub, "Writer", permissionOf("ALLOW", "", "read"), permissionOf("ALLOW", "!("+archived+")", "write"),
		permissionOf("ALLOW", "action.properties.soft", "delete"), permissionOf("ALLOW", "environment.floor > 6", "print"))
	newRole(p.owner, p.hub, "Reader", permissionOf("ALLOW", "", "read"),
		permissionOf("ALLOW", archived+` && subject.properties.?role.orValue(variables.role) == "admin"`, "write"))
	p.owner.Bring(p.hub, p.alice, "Writer")
	p.owner.Bring(p.hub, p.bob, "Reader")
	p.owner.Do(kithtest.Mutation(`setMemberVariables(input: {communityID: %q, contributorID: %q}, variables: {role: "admin"}) { id }`, p.hub, p.bob.ID)).OK()
	p.mirror(p.alice, "alice")
	p.mirror(p.bob, "bob")
	steps.MirrorRecord(w, "record-1", kithtest.V{"status": "active"}, p.hub)
	steps.MirrorRecord(w, "record-2", kithtest.V{"status": "archived"}, p.hub)
	return p
}

func (p *pdp) mirror(user *kithtest.Actor, externalID string) {
	steps.EditAccount(p.owner.World.Admin(), user.ID, kithtest.V{"externalID": externalID}).OK()
}

func (p *pdp) send(endpoint string, body kithtest.V) kithtest.Result {
	p.t.Helper()
	encoded, err := json.Marshal(body)
	if err != nil {
		p.t.Fatal(err)
	}
	return steps.PostJSON(p.owner, "/authzen/tenant/access/v1/"+endpoint, string(encoded))
}

// ask wants 200 and JSON, which it puts where a Result's paths look.
func (p *pdp) ask(endpoint string, body kithtest.V) kithtest.Result {
	p.t.Helper()
	result := p.send(endpoint, body)
	if result.Status != http.StatusOK || result.Header.Get("Content-Type") != "application/json" {
		p.t.Fatalf("%s of %v gave %d %s", endpoint, body, result.Status, result.Body)
	}
	result.Body = `{"data":` + result.Body + "}"
	return result
}

func (p *pdp) wants(status int, result kithtest.Result) {
	p.t.Helper()
	if result.Status != status || result.Body == "" {
		p.t.Errorf("wanted %d and a message, got %d %s", status, result.Status, result.Body)
	}
}

// pdpAsks builds a request about a user and a record. Each pair of edits sets a
// value at a path such as "resource.id", or removes it if the value is nil.
func pdpAsks(user, action, record string, edits ...any) kithtest.V {
	body := kithtest.V{"subject": kithtest.V{"type": "user", "id": user}, "action": kithtest.V{"name": action}, "resource": kithtest.V{"type": "record", "id": record}}
	for edit := range slices.Chunk(edits, 2) {
		in, key := body, edit[0].(string)
		if outer, inner, nested := strings.Cut(key, "."); nested {
			in, key = body[outer].(kithtest.V), inner
		}
		in[key] = edit[1]
		if edit[1] == nil {
			delete(in, key)
		}
	}
	return body
}

func TestAccessAuthZENEvaluation(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		p := newPDP(t, w)
		for want, requests := range map[bool][]V{true: {
			pdpAsks("alice", "read", "record-1"), pdpAsks("alice", "write", "record-1"), pdpAsks("bob", "read", "record-1"),
			pdpAsks(p.alice.ID, "write", "record-1"), pdpAsks("A.Smith@oak.example", "write", "record-1"),
			pdpAsks(p.alice.Do(`{ me { nameID } }`).Str("me.nameID"), "write", "record-1"),
			pdpAsks("alice", "read", "record-1", "context", V{"ip": "192.0.2.1"}, "later", V{"x": 1}, "Subject", 7, "subject.properties", V{"team": "north"}),
			pdpAsks("bob", "write", "record-2", "subject.properties", V{"role": "admin"}),
			pdpAsks("alice", "write", "record-2", "resource.properties", V{"status": "active"}),
			pdpAsks("alice", "delete", "record-1", "action.properties", V{"soft": true}),
			pdpAsks("alice", "print", "record-1", "context", V{"floor": 7}),
			pdpAsks("alice", "write", "unmirrored"),
			pdpAsks("alice", "VIEW_CHANNELS", p.hub, "resource.type", "community"),
		}, false: {
			pdpAsks("bob", "write", "record-1"), pdpAsks("alice", "write", "record-2"), pdpAsks("nobody", "read", "record-1"),
			pdpAsks("alice", "write", "record-2", "resource.properties", V{"owner": "alice"}),
			pdpAsks("alice", "write", "unmirrored", "resource.properties", V{"status": "archived"}),
			pdpAsks("bob", "write", "record-2", "subject.properties", V{"role": "intern"}),
			pdpAsks("alice", "delete", "record-1", "action.properties", V{"soft": false}),
			pdpAsks("alice", "print", "record-1"),
			pdpAsks("alice", "read", "record-1", "subject.type", "robot"),
			pdpAsks("alice", "COMMUNITY_APPLY", p.owner.Hub("other"), "resource.type", "community"),
		}} {
			for _, request := range requests {
				for _, endpoint := range []string{"evaluation", "evaluations"} {
					if got := p.ask(endpoint, request).Get("decision"); !got.IsBool() || got.Bool() != want {
						t.Errorf("%s of %v gave %s", endpoint, request, got.Raw)
					}
				}
			}
		}

		for _, path := range strings.Fields("subject action resource subject.type subject.id action.name resource.type resource.id") {
			for _, value := range []any{nil, 12, "", "a\x00b"} {
				p.wants(http.StatusBadRequest, p.send("evaluation", pdpAsks("alice", "read", "record-1", path, value)))
			}
		}
		p.wants(http.StatusBadRequest, p.send("evaluation", pdpAsks("alice", "see card", "record-1")))
		p.wants(http.StatusBadRequest, p.send("evaluation", pdpAsks("alice", "read", "record-1", "context", "now")))
	})
}

func TestAccessAuthZENBatch(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		p := newPDP(t, w)
		record := func(id string) V { return V{"resource": V{"type": "record", "id": id}} }
		batch := func(semantic any, items ...any) V {
			return pdpAsks("alice", "write", "record-1", "evaluations", items, "options", V{"evaluations_semantic": semantic})
		}
		decides := func(body V, want ...bool) kithtest.Result {
			t.Helper()
			return p.ask("evaluations", body).Is("evaluations.#.decision", want)
		}
		decides(batch(nil, V{}, record("record-2"), V{"subject": V{"type": "user", "id": "bob"}}, pdpAsks("bob", "read", "record-1")), true, false, false, true)
		decides(batch("execute_all", record("record-2"), V{}), false, true)
		decides(batch("deny_on_first_deny", V{}, record("record-2"), V{}), true, false)
		decides(batch("permit_on_first_permit", record("record-2"), V{}, V{}), false, true)
		decides(V{"evaluations": []V{pdpAsks("alice", "read", "record-1"), pdpAsks("bob", "write", "record-1")}}, true, false)

		// An item replaces a default whole, and is never merged into it.
		decides(pdpAsks("alice", "write", "record-1", "resource.properties", V{"status": "archived"}, "evaluations", []V{{}, record("record-1")}), false, true)
		decides(pdpAsks("alice", "print", "record-1", "context", V{"floor": 7}, "evaluations", []V{{}, {"context": V{"wing": "east"}}}), true, false)

		decides(pdpAsks("alice", "read", "", "resource", nil, "evaluations", []any{V{}, record("record-1"), 5}), false, true, false).
			Is("evaluations.0.context.error.status", 400)
		decides(batch("deny_on_first_deny", V{"action": V{}}, V{}), false)
		p.ask("evaluations", pdpAsks("alice", "read", "record-1", "evaluations", []V{})).Is("decision", true)
		p.wants(http.StatusBadRequest, p.send("evaluations", batch("first_past_the_post", V{})))
		p.wants(http.StatusBadRequest, p.send("evaluations", V{"evaluations": "all"}))
		p.wants(http.StatusBadRequest, p.send("evaluations", V{"evaluations": []V{}}))
		p.wants(http.StatusRequestEntityTooLarge, p.send("evaluations", batch(nil, slices.Repeat([]any{V{}}, 501)...)))
	})
}

func TestAccessAuthZENTransportAndDiscovery(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		p := newPDP(t, w)
		const path = "/authzen/tenant/access/v1/evaluation"
		const good = `{"subject": {"type": "user", "id": "alice"}, "action": {"name": "read"}, "resource": {"type": "record", "id": "record-1"}}`
		for _, body := range []string{"", "{", "[]", "null", good + "}", good + good, "\xff"} {
			p.wants(http.StatusBadRequest, steps.PostJSON(p.owner, path, body))
		}
		p.wants(http.StatusRequestEntityTooLarge, steps.PostJSON(p.owner, path, good+strings.Repeat(" ", 1<<20)))
		p.wants(http.StatusMethodNotAllowed, p.owner.Send(http.MethodGet, path, nil, nil))
		p.wants(http.StatusForbidden, steps.PostJSON(p.alice, path, good))
		for _, hub := range []string{"nowhere", "%00", p.owner.Organization("oak")} {
			p.wants(http.StatusNotFound, steps.PostJSON(p.owner, "/authzen/"+hub+"/access/v1/evaluation", good))
		}
		for _, caller := range []*kithtest.Actor{w.Anonymous(), {World: w, Token: "wrong"}} {
			refused := steps.PostJSON(caller, path, good)
			p.wants(http.StatusUnauthorized, refused)
			if refused.Header.Get("WWW-Authenticate") != "Bearer" {
				t.Errorf("401 came with %v", refused.Header)
			}
		}
		for contentType, status := range map[string]int{"application/json; charset=utf-8": http.StatusOK, "text/plain": http.StatusBadRequest} {
			result := p.owner.Send(http.MethodPost, path, http.Header{"Content-Type": {contentType}, "X-Request-ID": {"r-17"}}, strings.NewReader(good))
			p.wants(status, result)
			if result.Header.Get("X-Request-ID") != "r-17" {
				t.Errorf("the request's ID was not echoed: %v", result.Header)
			}
		}

		const wellKnown = "/.well-known/authzen-configuration/authzen/"
		p.wants(http.StatusNotFound, w.Anonymous().Send(http.MethodGet, wellKnown+"nowhere", nil, nil))
		for _, hub := range []string{"tenant", p.hub} {
			var metadata map[string]string
			if err := json.Unmarshal([]byte(w.Anonymous().Send(http.MethodGet, wellKnown+hub, nil, nil).Body), &metadata); err != nil {
				t.Fatal(err)
			}
			if got := metadata["policy_decision_point"]; got != w.URL+"/authzen/"+hub {
				t.Errorf("the decision point of %s is %s", hub, got)
			}
			for _, name := range strings.Fields("access_evaluation access_evaluations search_subject search_resource search_action") {
				p.wants(http.StatusOK, steps.PostJSON(p.owner, strings.TrimPrefix(metadata[name+"_endpoint"], w.URL), good))
			}
		}
	})
}

func TestAccessAuthZENDiscoveryIsRateLimited(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		w.User("hana").Hub("grove")
		discover := func() kithtest.Result {
			return w.Anonymous().Send(http.MethodGet, "/.well-known/authzen-configuration/authzen/grove", http.Header{}, nil)
		}
		for range 1200 {
			discover()
		}
		discover().Fails("RATE_LIMITED")
	}, fixture.WithRateLimits)
}
