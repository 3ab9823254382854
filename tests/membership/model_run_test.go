package membership

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/callers"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// A modelRun is one random sequence, on its own people and places.
type modelRun struct {
	model
	world, replica *kithtest.World
	users          [modelUsers]*kithtest.Actor
	places         [modelPlaces]string
	roles          map[string]string
	domain         string
	unlisted       bool
	directory      *kithtest.Actor
	webhooks       [modelPlaces]*modelWebhook
}

func TestRandomMembershipMutationsAgreeWithTheModel(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		replica, runs := w.Replica(), 0
		rapid.Check(t, func(t *rapid.T) {
			runs++
			t.Repeat(newModelRun(w, replica, runs).steps())
		})
	})
}

func newModelRun(w, replica *kithtest.World, n int) *modelRun {
	r := &modelRun{world: w, replica: replica, roles: map[string]string{}, domain: fmt.Sprintf("run%d.example", n)}
	r.on = map[string]bool{"MEMBERSHIP_APPLICATIONS_ALLOWED": true}
	for i := range r.users {
		name := fmt.Sprintf("user%d-%d", n, i)
		if inDomain(i) {
			name += "@" + r.domain
		}
		r.users[i] = w.User(name)
	}
	founder, name := r.users[0], fmt.Sprint("run", n)
	hub := founder.Hub(name)
	challenge := founder.Challenge(hub, "open", false)
	r.places = [...]string{hub, challenge, founder.Opportunity(challenge, "below", false), founder.Challenge(hub, "private", true), r.users[1].Organization(name)}
	for _, place := range []int{atHub, atOrganization} {
		for _, role := range w.Admin().Community(r.places[place], "roles { id name }").Get("community.roles").Array() {
			r.roles[fmt.Sprint(place, role.Get("name").String())] = role.Get("id").String()
		}
	}
	r.enter(modelEntry{user: 0, place: atHub, rank: rankOwner, ends: never})
	r.enter(modelEntry{user: 1, place: atOrganization, rank: rankOwner, ends: never})
	// A head start, so that short sequences reach the checks between ranks.
	for i, rank := range []int{rankAdmin, rankModerator, rankMember} {
		founder.Bring(hub, r.users[i+1], rankNames[rank])
		r.enter(modelEntry{user: i + 1, place: atHub, rank: rank, ends: never})
	}
	founder.Bring(challenge, r.users[3], "Admin")
	r.enter(modelEntry{user: 3, place: atChallenge, rank: rankAdmin, ends: never})
	return r
}

func (r *modelRun) role(mv move) string {
	return r.roles[fmt.Sprint(modelAbove[mv.place][0], rankNames[mv.rank])]
}

func (r *modelRun) everyPlace(selection string) string {
	var all strings.Builder
	for place, id := range r.places {
		fmt.Fprintf(&all, "p%d: community(id: %q) { %s } ", place, id, selection)
	}
	return "{" + all.String() + "}"
}

// owesNothing asks the server's own record of acceptances about someone who has just come in.
func (r *modelRun) owesNothing(t *rapid.T, user, place int) {
	if owed := r.users[user].Community(r.places[place], "rulesToAccept { id }").Get("community.rulesToAccept.#"); owed.Raw != "0" {
		t.Fatalf("user %d came into place %d owing %s rules", user, place, owed.Raw)
	}
}

func (r *modelRun) check(t *rapid.T) {
	r.checkPrivileges(t)
	r.checkMembers(t)
	r.checkInvitations(t)
	r.checkAddresses(t)
	r.checkWebhooks(t)
}

// checkPrivileges compares the model with a warm cache, one that learns of
// writes only from the log, and a cold one.
func (r *modelRun) checkPrivileges(t *rapid.T) {
	cold := engine.New(r.world.App.Store, engine.Options{Clock: r.world.Now})
	ask := r.everyPlace("authorization { myPrivileges }")
	for user, actor := range r.users {
		warm, elsewhere := actor.Do(ask), actor.On(r.replica).Do(ask)
		if warm.Code() != "" || warm.Body != elsewhere.Body {
			t.Fatalf("user %d is told %s, and by a replica %s", user, warm.Body, elsewhere.Body)
		}
		ctx, err := cold.Begin(t.Context(), callers.Credentials{Token: actor.Token})
		if err != nil {
			t.Fatal(err)
		}
		for place, id := range r.places {
			var got, afresh []string
			for _, privilege := range warm.Get(fmt.Sprintf("p%d.authorization.myPrivileges", place)).Array() {
				got = append(got, privilege.String())
			}
			if standing, err := decide.Ask(engine.From(ctx)).In(store.ID(id)).Standing(); err == nil {
				for _, privilege := range standing.Privileges() {
					afresh = append(afresh, string(privilege))
				}
			}
			if want := r.privileges(user, place); !slices.Equal(got, afresh) || !slices.Equal(slices.Sorted(slices.Values(got)), want) {
				t.Fatalf("user %d at place %d has %v, with a cold cache %v, and in the model %v", user, place, got, afresh, want)
			}
		}
	}
}

func (r *modelRun) checkMembers(t *rapid.T) {
	admin := r.world.Admin()
	lists := admin.Do(r.everyPlace("members { nodes { id contributor { id } roles { position } } }"))
	for place, id := range r.places {
		members := lists.Get(fmt.Sprintf("p%d.members.nodes", place))
		if isRoot(place) && !strings.Contains(members.Raw, `"position":100`) {
			t.Fatalf("place %d has no Owner: %s", place, members.Raw)
		}
		for user, actor := range r.users {
			if got := members.Get(fmt.Sprintf("#(contributor.id==%q).roles.0.position", actor.ID)).Int(); int(got) != r.rankAt(user, place) {
				t.Fatalf("user %d at place %d has rank %d, and in the model %d", user, place, got, r.rankAt(user, place))
			}
		}
		var logged []string
		events, err := store.All[store.Event](r.world.App.Store.Read(t.Context()).
			Where("root_id = ? AND community_id = ? AND type IN ('member.joined', 'member.left')", r.places[modelAbove[place][0]], id).Order("seq"))
		for _, event := range events {
			membership := event.Details.String("membershipID")
			if event.Details.String("cause") == "MERGED" || event.Details["merged"] == true { // It leaves one account and joins another, and keeps its place.
				continue
			}
			logged = slices.DeleteFunc(logged, func(other string) bool { return other == membership })
			if event.Type == "member.joined" {
				logged = append(logged, membership)
			}
		}
		var listed []string
		for _, membership := range members.Get("#.id").Array() {
			listed = append(listed, membership.String())
		}
		if err != nil || !slices.Equal(logged, listed) {
			t.Fatalf("at place %d the log accounts for %v, and the members are %v (%v)", place, logged, listed, err)
		}
	}
}

// checkInvitations takes CANCELLED and EXPIRED alike, since both may fall due in one hour.
func (r *modelRun) checkInvitations(t *rapid.T) {
	alike := strings.NewReplacer("EXPIRED", "CANCELLED").Replace
	lists := r.world.Admin().Do(r.everyPlace("invitations { nodes { id status } }"))
	for _, q := range r.requests {
		if got := lists.Get(fmt.Sprintf("p%d.invitations.nodes.#(id==%q).status", q.place, q.id)).String(); q.invitation && alike(got) != alike(q.status) {
			t.Fatalf("the invitation of user %d to place %d is %s, and in the model %s", q.user, q.place, got, q.status)
		}
	}
}

// checkAddresses asks each holder of GRANT for the address of each member whom another added.
func (r *modelRun) checkAddresses(t *rapid.T) {
	for user, member := range r.users {
		for place, seat := range r.seats[user] {
			for viewer, actor := range r.users {
				if seat == nil || !seat.added || !r.can(viewer, place, "GRANT") {
					continue
				}
				found := actor.Community(r.places[place], fmt.Sprintf("all: members { nodes { email } } some: members(search: %q) { totalCount }", member.Email))
				shown := r.seesAddress(viewer, user)
				if strings.Contains(found.Body, member.Email) != shown || (found.Get("community.some.totalCount").Int() == 1) != shown {
					t.Fatalf("in the model user %d sees the address of user %d: %v; at place %d they are told %s", viewer, user, shown, place, found.Body)
				}
			}
		}
	}
}
