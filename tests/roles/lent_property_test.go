package roles

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A plot is a hub in which someone has power for a day, and tries to keep it
// with the help of a second account, a bot and a member whom a deny holds back.
// The reference evaluator plays no part: what counts is who holds what afterwards.
type plot struct {
	world                   *kithtest.World
	owner, giver, held      *kithtest.Actor
	plotters                []*kithtest.Actor
	places, roles, policies []string
	// commons is another hub, which anyone may join.
	commons string
	codes   []string
}

func TestRandomPlotsKeepNoLentPower(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owner, giver, held := w.User("owner"), w.User("giver"), w.User("held")
		plotters := []*kithtest.Actor{giver, w.User("second"), steps.NewBot(giver, "bot", nil), held}
		runs, lent := 0, 0
		rapid.Check(t, func(t *rapid.T) {
			runs++
			p := &plot{world: w, owner: owner, giver: giver, held: held, plotters: plotters}
			p.plant(t, runs)
			lasting := p.powersOf(giver)
			p.lend(t)
			t.Repeat(p.steps())
			if len(p.powersOf(plotters[1:]...)) > 0 {
				lent++
			}
			w.Advance(kithtest.OneDay)
			p.comeBack()
			for _, power := range p.powersOf(plotters...) {
				if !slices.Contains(lasting, power) {
					t.Fatalf("someone kept %s, where the giver has only %v for good", power, lasting)
				}
			}
		})
		if lent < runs/4 {
			t.Errorf("power was passed on in only %d of %d plots", lent, runs)
		}
	})
}

// powersOf lists each power that any of the people holds, with its place.
func (p *plot) powersOf(people ...*kithtest.Actor) (held []string) {
	var fields strings.Builder
	for i, who := range people {
		for j, place := range p.places {
			fmt.Fprintf(&fields, "p%d_%d: userContext(communityID: %q, user: %q) { permittedActions }", i, j, place, who.ID)
		}
	}
	answer := p.world.Admin().Do("{" + fields.String() + "}").OK()
	for i := range people {
		for j := range p.places {
			for _, action := range answer.Strs(fmt.Sprintf("p%d_%d.permittedActions", i, j)) {
				if slices.Contains(powers, action) {
					held = append(held, fmt.Sprint(action, " in place ", j))
				}
			}
		}
	}
	return held
}

// plant sets up what lasts, with powers that wait behind a deny, a condition, a variable and a membership.
func (p *plot) plant(t *rapid.T, n int) {
	type V = kithtest.V
	owner := p.owner
	hub := owner.Hub(fmt.Sprint("hub-", n))
	p.places, p.commons = []string{hub, owner.Challenge(hub, "open", false), owner.Challenge(hub, "staff", true)}, owner.Hub(fmt.Sprint("commons-", n))
	owner.Prefer(p.commons, "MEMBERSHIP_JOIN_FROM_ANYONE", true).OK()
	steps.NewRole(owner, hub, "Lead", 30, "")
	captain := steps.NewRole(owner, hub, "Captain", 50, "") // Above Keeper, so that only lent power can give it.
	steps.NewRole(owner, hub, "Keeper", 40, "Member", kithtest.Allow(rapid.SampledFrom([]string{"edit", "UPDATE"}).Draw(t, "lasting")))
	p.roles = owner.Community(hub, "roles { id }").Strs("community.roles.#.id")
	owner.Bring(hub, p.giver, "Keeper")
	owner.Bring(hub, p.held, "Moderator")
	for _, who := range p.plotters[1:3] {
		if !oneIn(t, 3, "outside") {
			owner.Bring(hub, who, "Member")
		}
	}
	p.policies = []string{
		steps.CreatePolicy(owner, hub, forUsers(p.held), kithtest.Deny(powers...)).Str("it.id"),
		steps.CreatePolicy(owner, hub, V{"memberOf": []string{hub}}, kithtest.When(`variables.?lead.orValue(false) || "Lead" in user.roles`, kithtest.Allow("GRANT"))).Str("it.id"),
		steps.CreatePolicy(owner, hub, V{"memberOf": p.places[2:]}, kithtest.Allow("MANAGE_ROLES")).Str("it.id"),
		steps.CreatePolicy(owner, hub, V{"roleIDs": []string{captain}, "variables": V{"lead": true}}).Str("it.id"),
	}
}

// lend gives the giver power until tomorrow, by a role or by a policy.
func (p *plot) lend(t *rapid.T) {
	hub, end := p.places[0], p.world.In(kithtest.OneDay)
	if role := rapid.SampledFrom([]string{"Admin", "Owner", "Moderator", ""}).Draw(t, "lent"); role != "" {
		steps.AssignUntil(p.owner, hub, p.giver.ID, p.owner.Role(hub, role), end).OK()
	} else {
		steps.CreatePolicy(p.owner, hub, kithtest.With(forUsers(p.giver), kithtest.V{"expiresAt": end}), kithtest.Allow("*")).OK()
	}
}

// A scheme is the parts that a step may need, all drawn at once.
type scheme struct {
	by, to              *kithtest.Actor
	place, role, policy string
	end                 any
	permission          kithtest.V
}

func pick[T any](t *rapid.T, label string, from ...T) T {
	return from[rapid.Uint64().Draw(t, label)%uint64(len(from))]
}

func (p *plot) steps() map[string]func(*rapid.T) {
	type V = kithtest.V
	actions := map[string]func(*rapid.T){}
	for name, step := range map[string]func(*rapid.T, scheme) kithtest.Result{
		"assign role": func(_ *rapid.T, m scheme) kithtest.Result {
			return steps.AssignUntil(m.by, m.place, m.to.ID, m.role, m.end)
		},
		"remove role": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("removeRole", "MemberRoleInput", V{"communityID": m.place, "contributorID": m.to.ID, "roleID": m.role}, "{ id }")
		},
		"add": func(_ *rapid.T, m scheme) kithtest.Result {
			return steps.AssignMember(m.by, V{"communityID": m.place, "contributorID": m.to.ID, "roleID": m.role, "expiresAt": m.end})
		},
		"invite": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("inviteToCommunity", "InviteInput", V{"communityID": m.place, "invitees": []string{m.to.ID}, "roleID": m.role}, "{ outcome }")
		},
		"link": func(_ *rapid.T, m scheme) kithtest.Result {
			made := steps.CreateLink(m.by, m.place, V{"roleID": m.role})
			if made.Code() != "" {
				return made
			}
			p.codes = append(p.codes, made.Str("it.code"))
			return steps.Redeem(m.to, made.Str("it.code"))
		},
		"come in": func(_ *rapid.T, m scheme) kithtest.Result {
			for _, invitation := range steps.OpenInvitations(m.to) {
				m.to.Accept(invitation)
			}
			return m.to.Join(m.place)
		},
		"extend": func(_ *rapid.T, m scheme) kithtest.Result {
			return steps.ExtendMembership(m.by, m.place, m.to.ID, m.end)
		},
		"policy": func(t *rapid.T, m scheme) kithtest.Result {
			terms := pick(t, "binding", forUsers(m.to), V{"memberOf": []string{p.commons}}, V{"roleIDs": []string{m.role}},
				kithtest.With(forUsers(m.to), V{"variables": V{"lead": true}}))
			made := steps.CreatePolicy(m.by, m.place, kithtest.With(terms, V{"expiresAt": m.end}), m.permission)
			if made.Code() == "" {
				p.policies = append(p.policies, made.Str("it.id"))
			}
			return made
		},
		"change policy": func(t *rapid.T, m scheme) kithtest.Result {
			change := pick(t, "change", V{"clearExpiry": true}, V{"expiresAt": m.end}, forUsers(m.to), V{"permissions": []V{m.permission}})
			return m.by.Mutate("updatePolicy", "UpdatePolicyInput", kithtest.With(change, V{"id": m.policy}), "{ id }")
		},
		"delete policy": func(_ *rapid.T, m scheme) kithtest.Result { return steps.DeletePolicy(m.by, m.policy) },
		"permissions":   func(_ *rapid.T, m scheme) kithtest.Result { return steps.SetPermissions(m.by, m.role, m.permission) },
		"variables": func(_ *rapid.T, m scheme) kithtest.Result {
			return steps.SetVariables(m.by, p.places[0], m.to.ID, V{"lead": true})
		},
		"admission": func(_ *rapid.T, m scheme) kithtest.Result {
			steps.SetAdmission(m.by, m.place, V{"defaultRoleID": m.role})
			return steps.ListEmails(m.by, m.place, p.plotters[1].Email)
		},
		"make public": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("updateChallenge", "UpdateChallengeInput", V{"id": p.places[2], "private": false}, "{ id }")
		},
	} {
		actions[name] = func(t *rapid.T) {
			result := step(t, scheme{
				by: pick(t, "by", p.giver, p.giver, p.giver, p.plotters[1], p.plotters[2]), to: pick(t, "to", p.plotters...),
				place: pick(t, "place", append(p.places[:1:1], p.places...)...), role: pick(t, "role", p.roles...), policy: pick(t, "policy", p.policies...),
				end:        pick[any](t, "end", nil, nil, p.world.In(time.Hour), p.world.In(2*kithtest.OneDay)),
				permission: kithtest.Allow(pick(t, "action", append(powers[:5:5], "*", "edit", "COMMUNITY_JOIN")...)),
			})
			t.Log(result.Body)
			if result.Code() == "INTERNAL" {
				t.Fatal("the server failed")
			}
		}
	}
	return actions
}

// comeBack tries every way in that the plot may have left open.
func (p *plot) comeBack() {
	for _, who := range p.plotters {
		for _, invitation := range steps.OpenInvitations(who) {
			who.Accept(invitation)
		}
		for _, code := range p.codes {
			steps.Redeem(who, code)
		}
		for _, place := range append(p.places[:3:3], p.commons) {
			who.Join(place)
		}
	}
}
