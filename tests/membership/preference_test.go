package membership

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// chosen is one combination of the six preferences.
type chosen struct{ applications, fromOak, membersJoin, anyone, readable, cards bool }

func when(condition bool, privileges string) string {
	if condition {
		return " " + privileges
	}
	return ""
}

// The expected privileges, by level: hub, challenge, opportunity, private
// challenge, and the opportunity below that. "card" is seen with no privilege.
type levels [5]string

func everyoneGets(p chosen) levels {
	read := when(p.readable, "READ")
	return levels{"card" + read, read, read}
}

func signedInGets(p chosen) levels {
	card := when(p.cards, "card")
	return everyoneGets(p).and(levels{when(p.applications, "APPLY") + when(p.anyone, "JOIN"), card, card})
}

func hubMemberGets(p chosen) levels {
	inherited := "READ" + when(p.applications, "APPLY") + when(p.membersJoin, "JOIN")
	return signedInGets(p).and(levels{inherited + " LEAVE SEND_MESSAGES", inherited, inherited})
}

func (l levels) and(more levels) levels {
	for i := range l {
		l[i] += " " + more[i]
	}
	return l
}

const (
	moderates   = "READ SEND_MESSAGES CREATE GRANT INVITE MANAGE_MESSAGES JOIN LEAVE"
	updates     = moderates + " UPDATE"
	administers = updates + " MANAGE_ROLES"
	deletes     = administers + " DELETE"
)

func TestEveryCombinationOfPreferences(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owner, ben := w.User("owner"), w.User("ben")
		hub, oak := owner.Hub("harbour"), ben.Organization("oak")
		challenge, private := owner.Challenge(hub, "open", false), owner.Challenge(hub, "private", true)
		places := []string{hub, challenge, owner.Opportunity(challenge, "below", false), private, owner.Opportunity(private, "below", false)}
		in := func(by *kithtest.Actor, community, role string) *kithtest.Actor {
			who := w.User(strings.ToLower(role) + "-" + community)
			by.Bring(community, who, role)
			return who
		}
		actors := []struct {
			name  string
			actor *kithtest.Actor
			gets  func(chosen) levels
		}{
			{"anonymous", w.Anonymous(), everyoneGets},
			{"stranger", w.User("stranger"), signedInGets},
			{"guest of the organization", in(ben, oak, "Guest"), signedInGets},
			{"member of the organization", in(ben, oak, "Member"), func(p chosen) levels { return signedInGets(p).and(levels{when(p.fromOak, "JOIN")}) }},
			{"owner of the organization", ben, func(p chosen) levels { return signedInGets(p).and(levels{when(p.fromOak, "JOIN")}) }},
			{"guest", in(owner, hub, "Guest"), func(p chosen) levels { return signedInGets(p).and(levels{"READ LEAVE"}) }},
			{"member", in(owner, hub, "Member"), hubMemberGets},
			{"moderator", in(owner, hub, "Moderator"), func(p chosen) levels {
				return hubMemberGets(p).and(levels{moderates, updates, updates, updates, updates})
			}},
			{"admin", in(owner, hub, "Admin"), func(p chosen) levels {
				return hubMemberGets(p).and(levels{administers, deletes, deletes, deletes, deletes})
			}},
			{"owner", owner, func(p chosen) levels {
				return hubMemberGets(p).and(levels{deletes, deletes, deletes, deletes, deletes})
			}},
			{"member of the challenge alone", in(owner, challenge, "Member"), func(p chosen) levels {
				return signedInGets(p).and(levels{1: "READ LEAVE SEND_MESSAGES", 2: "READ"})
			}},
			{"admin of the private challenge alone", in(owner, private, "Admin"), func(p chosen) levels {
				return signedInGets(p).and(levels{3: administers, 4: deletes})
			}},
			{"member of the private opportunity alone", in(owner, places[4], "Member"), func(p chosen) levels {
				return signedInGets(p).and(levels{3: "card", 4: "READ LEAVE SEND_MESSAGES"})
			}},
		}
		var ask strings.Builder
		for level, id := range places {
			fmt.Fprintf(&ask, "level%d: community(id: %q) { authorization { myPrivileges } } ", level, id)
		}
		for n := range 64 {
			gray := n ^ n>>1 // Each step changes one preference.
			p := chosen{gray&1 != 0, gray&2 != 0, gray&4 != 0, gray&8 != 0, gray&16 != 0, gray&32 != 0}
			choose(owner, hub, oak, p)
			for _, a := range actors {
				answer := a.actor.Do("{" + ask.String() + "}").OK()
				for level, want := range a.gets(p) {
					if got := tidy(heldAt(answer, level)); got != tidy(want) {
						t.Errorf("%+v: the %s at level %d has [%s], wanted [%s]", p, a.name, level, got, tidy(want))
					}
				}
			}
		}
	})
}

func choose(owner *kithtest.Actor, hub, oak string, p chosen) {
	var all strings.Builder
	for name, value := range map[string]any{
		"MEMBERSHIP_APPLICATIONS_ALLOWED": p.applications, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS": "[" + when(p.fromOak, `"`+oak+`"`) + "]",
		"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES": p.membersJoin, "MEMBERSHIP_JOIN_FROM_ANYONE": p.anyone,
		"VISIBILITY_ANONYMOUS_READ_ACCESS": p.readable, "VISIBILITY_NON_MEMBERS_SEE_CHALLENGES": p.cards,
	} {
		fmt.Fprintf(&all, "%s: updateHubPreference(input: {hubID: %q, type: %[1]s, value: %[3]v}) { value } ", name, hub, value)
	}
	owner.Do("mutation {" + all.String() + "}").OK()
}

func heldAt(answer kithtest.Result, level int) string {
	community := answer.Get(fmt.Sprint("level", level))
	held := when(community.IsObject(), "card")
	for _, privilege := range community.Get("authorization.myPrivileges").Array() {
		held += " " + strings.TrimPrefix(privilege.String(), "COMMUNITY_")
	}
	return held
}

// tidy sorts a list of privileges, any of which shows the card.
func tidy(privileges string) string {
	list := strings.Fields(privileges + when(strings.TrimSpace(privileges) != "", "card"))
	slices.Sort(list)
	return strings.Join(slices.Compact(list), " ")
}

func TestAFalsePreferenceSurvivesARestart(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		hana.Prefer(hub, "MEMBERSHIP_APPLICATIONS_ALLOWED", false).OK()
		w.Stop()
		restarted := w.Replica()
		hana.On(restarted).Do(`{ hub(id: "harbour") { preferences { value definition { type defaultValue } } } }`).OK().
			Is("hub.preferences.0", kithtest.V{"value": false, "definition": kithtest.V{"type": "MEMBERSHIP_APPLICATIONS_ALLOWED", "defaultValue": true}})
		kithtest.Same(t, steps.Privileges(ana.On(restarted), hub))
		ana.On(restarted).Apply(hub).Fails("FORBIDDEN")
	})
}

func TestAPreferenceRefusesTheWrongValue(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for _, value := range []any{"true", 1, []string{}} {
			hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ANYONE", value).Fails("BAD_USER_INPUT")
		}
		for _, value := range []any{true, []string{hub}, []string{"oak"}, []int{1}, []string{"\x00"}} {
			hana.Prefer(hub, "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS", value).Fails("BAD_USER_INPUT")
		}
	})
}
