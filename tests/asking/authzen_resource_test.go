package asking

import (
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestAuthZENDeniesAKnownResourceThatTheHubDoesNotHave(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		type V = kithtest.V
		p := newPDP(t, w)
		vault, doomed := p.owner.Challenge(p.hub, "vault", true), p.owner.Challenge(p.hub, "doomed", true)
		ids := map[string]string{
			"hidden":    steps.MirrorRecord(w, "hidden", nil, vault),
			"detached":  steps.MirrorRecord(w, "detached", nil, vault),
			"orphaned":  steps.MirrorRecord(w, "orphaned", nil, doomed),
			"elsewhere": steps.MirrorRecord(w, "elsewhere", nil, w.User("olga").Hub("other")),
			"unshared":  steps.MirrorRecord(w, "unshared", nil),
		}
		steps.Detach(p.owner, vault, ids["detached"]).OK()
		p.owner.Do(kithtest.Mutation("deleteChallenge(id: %q)", doomed)).OK()

		for name, id := range ids {
			for _, resource := range []V{{"type": "record", "id": name}, {"type": "record", "id": id}, {"type": "file", "id": id}} {
				request := pdpAsks("alice", "read", "", "resource", resource)
				if answer := p.ask("evaluation", request); answer.Get("decision").Bool() || answer.Get("context").Exists() {
					t.Errorf("%s as %v gave %s", name, resource, answer.Body)
				}
				p.ask("evaluations", pdpAsks("alice", "read", "record-1", "evaluations", []V{{}, {"resource": resource}})).
					Is("evaluations.#.decision", []bool{true, false})
				p.ask("search/action", request).Is("results", []V{})
				if name != "hidden" { // The Owner may read that one.
					p.ask("search/subject", request).Is("results", []V{})
				}
			}
			steps.Check(p.alice, p.hub, "read", V{"resourceID": id}).Is("it", false)
		}
		p.ask("search/resource", pdpAsks("alice", "read", "")).Is("results.#.id", []string{"record-1", "record-2"})

		// An external ID names a resource only within its type.
		p.ask("evaluation", pdpAsks("alice", "read", "detached", "resource.type", "file")).Is("decision", true)
		steps.Attach(w.Admin(), p.hub, ids["detached"]).OK()
		p.ask("evaluation", pdpAsks("alice", "read", "detached")).Is("decision", true)
	})
}
