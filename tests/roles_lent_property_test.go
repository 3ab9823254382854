package tests

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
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
		plotters := []*kithtest.Actor{giver, w.User("second"), giver.Bot("bot", nil), held}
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
			w.Advance(oneDay)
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
	newRole(owner, hub, "Lead", 30, "")
	captain := newRole(owner, hub, "Captain", 50, "") // Above Keeper, so that only lent power can give it.
	newRole(owner, hub, "Keeper", 40, "Member", kithtest.Allow(rapid.SampledFrom([]string{"edit", "UPDATE"}).Draw(t, "lasting")))
	p.roles = owner.Community(hub, "roles { id }").Strs("community.roles.#.id")
	owner.Bring(hub, p.giver, "Keeper")
	owner.Bring(hub, p.held, "Moderator")
	for _, who := range p.plotters[1:3] {
		if !oneIn(t, 3, "outside") {
			owner.Bring(hub, who, "Member")
		}
	}
	p.policies = []string{
		owner.CreatePolicy(hub, forUsers(p.held), kithtest.Deny(powers...)).Str("it.id"),
		owner.CreatePolicy(hub, V{"memberOf": []string{hub}}, kithtest.When(`variables.?lead.orValue(false) || "Lead" in user.roles`, kithtest.Allow("GRANT"))).Str("it.id"),
		owner.CreatePolicy(hub, V{"memberOf": p.places[2:]}, kithtest.Allow("MANAGE_ROLES")).Str("it.id"),
		owner.CreatePolicy(hub, V{"roleIDs": []string{captain}, "variables": V{"lead": true}}).Str("it.id"),
	}
}

// lend gives the giver power until tomorrow, by a role or by a policy.
func (p *plot) lend(t *rapid.T) {
	hub, end := p.places[0], p.world.In(oneDay)
	if role := rapid.SampledFrom([]string{"Admin", "Owner", "Moderator", ""}).Draw(t, "lent"); role != "" {
		assignUntil(p.owner, hub, p.giver.ID, p.owner.Role(hub, role), end).OK()
	} else {
		p.owner.CreatePolicy(hub, kithtest.With(forUsers(p.giver), kithtest.V{"expiresAt": end}), kithtest.Allow("*")).OK()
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
	steps := map[string]func(*rapid.T){}
	for name, step := range map[string]func(*rapid.T, scheme) kithtest.Result{
		"assign role": func(_ *rapid.T, m scheme) kithtest.Result { return assignUntil(m.by, m.place, m.to.ID, m.role, m.end) },
		"remove role": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("removeRole", "MemberRoleInput", V{"communityID": m.place, "contributorID": m.to.ID, "roleID": m.role}, "{ id }")
		},
		"add": func(_ *rapid.T, m scheme) kithtest.Result {
			return assignMember(m.by, V{"communityID": m.place, "contributorID": m.to.ID, "roleID": m.role, "expiresAt": m.end})
		},
		"invite": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("inviteToCommunity", "InviteInput", V{"communityID": m.place, "invitees": []string{m.to.ID}, "roleID": m.role}, "{ outcome }")
		},
		"link": func(_ *rapid.T, m scheme) kithtest.Result {
			made := m.by.CreateLink(m.place, V{"roleID": m.role})
			if made.Code() != "" {
				return made
			}
			p.codes = append(p.codes, made.Str("it.code"))
			return m.to.Redeem(made.Str("it.code"))
		},
		"come in": func(_ *rapid.T, m scheme) kithtest.Result {
			for _, invitation := range openInvitations(m.to) {
				m.to.Accept(invitation)
			}
			return m.to.Join(m.place)
		},
		"extend": func(_ *rapid.T, m scheme) kithtest.Result { return m.by.Extend(m.place, m.to.ID, m.end) },
		"policy": func(t *rapid.T, m scheme) kithtest.Result {
			terms := pick(t, "binding", forUsers(m.to), V{"memberOf": []string{p.commons}}, V{"roleIDs": []string{m.role}},
				kithtest.With(forUsers(m.to), V{"variables": V{"lead": true}}))
			made := m.by.CreatePolicy(m.place, kithtest.With(terms, V{"expiresAt": m.end}), m.permission)
			if made.Code() == "" {
				p.policies = append(p.policies, made.Str("it.id"))
			}
			return made
		},
		"change policy": func(t *rapid.T, m scheme) kithtest.Result {
			change := pick(t, "change", V{"clearExpiry": true}, V{"expiresAt": m.end}, forUsers(m.to), V{"permissions": []V{m.permission}})
			return m.by.Mutate("updatePolicy", "UpdatePolicyInput", kithtest.With(change, V{"id": m.policy}), "{ id }")
		},
		"delete policy": func(_ *rapid.T, m scheme) kithtest.Result { return m.by.DeletePolicy(m.policy) },
		"permissions":   func(_ *rapid.T, m scheme) kithtest.Result { return m.by.SetPermissions(m.role, m.permission) },
		"variables": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.SetVariables(p.places[0], m.to.ID, V{"lead": true})
		},
		"admission": func(_ *rapid.T, m scheme) kithtest.Result {
			m.by.SetAdmission(m.place, V{"defaultRoleID": m.role})
			return m.by.ListEmails(m.place, p.plotters[1].Email)
		},
		"make public": func(_ *rapid.T, m scheme) kithtest.Result {
			return m.by.Mutate("updateChallenge", "UpdateChallengeInput", V{"id": p.places[2], "private": false}, "{ id }")
		},
	} {
		steps[name] = func(t *rapid.T) {
			result := step(t, scheme{
				by: pick(t, "by", p.giver, p.giver, p.giver, p.plotters[1], p.plotters[2]), to: pick(t, "to", p.plotters...),
				place: pick(t, "place", append(p.places[:1:1], p.places...)...), role: pick(t, "role", p.roles...), policy: pick(t, "policy", p.policies...),
				end:        pick[any](t, "end", nil, nil, p.world.In(time.Hour), p.world.In(2*oneDay)),
				permission: kithtest.Allow(pick(t, "action", append(powers[:5:5], "*", "edit", "COMMUNITY_JOIN")...)),
			})
			if t.Log(result.Body); result.Code() == "INTERNAL" {
				t.Fatal("the server failed")
			}
		}
	}
	return steps
}

// comeBack tries every way in that the plot may have left open.
func (p *plot) comeBack() {
	for _, who := range p.plotters {
		for _, invitation := range openInvitations(who) {
			who.Accept(invitation)
		}
		for _, code := range p.codes {
			who.Redeem(code)
		}
		for _, place := range append(p.places[:3:3], p.commons) {
			who.Join(place)
		}
	}
}
