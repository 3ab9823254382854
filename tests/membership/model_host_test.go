package membership

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// sync has a platform admin's list add someone who has no dealings with the place.
func (r *modelRun) sync(t *rapid.T, mv move) {
	pending := r.openRequests(func(q *modelRequest) bool { return q.user == mv.to && q.place == mv.place })
	if r.seats[mv.to][mv.place] != nil || len(pending) > 0 || len(r.owed(mv.to, mv.place)) > 0 || mv.rank == rankOwner {
		t.Skip("the list would do more than add them")
	}
	rows := []kithtest.V{{"email": r.users[mv.to].Email, "roles": []string{rankNames[mv.rank]}}}
	for _, want := range []string{"added", "unchanged"} {
		if result := steps.Sync(r.world.Admin(), r.places[mv.place], rows); result.Get("it."+want).Int() != 1 {
			t.Fatalf("the row should be %s: %s", want, result.Body)
		}
	}
	r.enter(modelEntry{user: mv.to, place: mv.place, rank: mv.rank, ends: never})
}

// merge moves someone into a blank account, which then stands for them. Only their first invitation to a place, or else their application, stays open.
func (r *modelRun) merge(t *rapid.T, mv move) {
	admin, old := r.world.Admin(), r.users[mv.to]
	blank := admin.Mutate("createUser", "CreateUserInput", kithtest.V{"externalID": "after-" + old.ID}, "{ id }").Str("it.id")
	expect(t, steps.Merge(admin, old.ID, blank), true)
	expect(t, old.Do(`{ me { id } }`), false)
	old.ID = blank
	steps.Restore(old)
	var taken [modelPlaces]bool
	for _, invitation := range []bool{true, false} {
		for _, q := range r.openRequests(func(q *modelRequest) bool { return q.user == mv.to && q.invitation == invitation }) {
			if taken[q.place] {
				r.close(q, "CANCELLED")
			}
			taken[q.place] = true
		}
	}
}

// suspend leaves someone nothing, and then gives back all but the invitations that they sent.
func (r *modelRun) suspend(t *rapid.T, mv move) {
	user := r.users[mv.to]
	expect(t, steps.Suspend(r.users[mv.by], user.ID), false)
	expect(t, steps.Suspend(r.world.Admin(), user.ID), true)
	if result := steps.Check(r.world.Admin(), r.places[mv.place], "READ", kithtest.V{"user": user.ID}); !strings.Contains(result.Body, ":false") {
		t.Fatalf("user %d is suspended, and a check says %s", mv.to, result.Body)
	}
	steps.Restore(user)
	r.closeRequests("CANCELLED", func(q *modelRequest) bool { return q.invitation && q.sender == mv.to })
}

// unlist changes nobody's privileges.
func (r *modelRun) unlist(t *rapid.T, mv move) {
	r.unlisted = !r.unlisted
	value := map[bool]string{true: "UNLISTED", false: "LISTED"}[r.unlisted]
	if expect(t, steps.SetDiscoverability(r.users[mv.by], r.places[atHub], value), r.can(mv.by, atHub, "UPDATE")) {
		r.tookPart(mv.by, atHub)
	} else {
		r.unlisted = !r.unlisted
	}
}

// serve has an Owner make a service account, which must then know what the model does of the hub's members.
func (r *modelRun) serve(t *rapid.T, mv move) {
	by := r.users[mv.by]
	made := by.Mutate("createServiceAccount", "CreateServiceAccountInput",
		kithtest.V{"name": "checker", "scopes": []string{"CHECK"}, "communityID": r.places[atHub]}, "{ account { id } token { secret } }")
	if !expect(t, made, r.until(func(then *model) bool { return then.rankAt(mv.by, atHub) == rankOwner }) == never) {
		return
	}
	r.tookPart(mv.by, atHub)
	id := made.Get("it.account.id").String()
	second := by.Do(kithtest.Mutation(`it: createServiceToken(serviceID: %q, name: "second") { secret }`, id))
	service := &kithtest.Actor{World: r.world, Token: second.Get("it.secret").String()}
	result := steps.Check(service, r.places[atHub], "GRANT", kithtest.V{"user": r.users[mv.to].ID})
	if !strings.Contains(result.Body, fmt.Sprint(":", r.can(mv.to, atHub, "GRANT"))) {
		t.Fatalf("of user %d the service is told %s", mv.to, result.Body)
	}
	expect(t, by.Do(kithtest.Mutation(`deleteServiceAccount(id: %q)`, id)), true)
	expect(t, service.Do(`{ myServiceAccount { id } }`), false)
}
