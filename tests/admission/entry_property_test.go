package admission

import (
	"cmp"
	"fmt"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

const entryFields = "{ outcome role { name } endsAt restrictsAt }"

// terms are what an entry comes to, whether it is announced or has happened.
type terms struct {
	outcome, role, endsAt, restrictsAt string
	// undecided is set for an application that still waits, of which only the outcome has happened.
	undecided bool
	// turnedAway is set for an attempt that failed and changed nothing, which a member or an applicant can meet too.
	turnedAway bool
}

func (got terms) bearsOut(said terms) bool {
	if said.outcome == "REFUSED" {
		return got.turnedAway
	}
	got.turnedAway = false
	return got == said || got.undecided && got.outcome == said.outcome
}

func announced(result kithtest.Result, path string) terms {
	field := func(name string) string { return result.OK().Get(path + "." + name).String() }
	return terms{outcome: field("outcome"), role: field("role.name"), endsAt: field("endsAt"), restrictsAt: field("restrictsAt")}
}

// A door is a hub with random admission settings.
type door struct {
	world *kithtest.World
	owner *kithtest.Actor
	hub   string
	roles []string
	links []doorLink
}

type doorLink struct{ id, code string }

func TestRandomEntriesHappenAsAnnounced(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		owner, runs, seen := w.User("owner@fir.example"), 0, map[string]int{}
		rapid.Check(t, func(t *rapid.T) {
			runs++
			d := newDoor(t, w, owner, runs)
			for i := range 6 {
				local := rapid.SampledFrom([]string{"staff", "temp", "prof"}).Draw(t, "local")
				domain := rapid.SampledFrom([]string{"oak", "lab.oak", "elm", "ash"}).Draw(t, "domain")
				person := w.User(fmt.Sprintf("%s-%d-%d@%s.example", local, runs, i, domain))
				if rapid.Bool().Draw(t, "listed") {
					steps.ListEmails(owner, d.hub, person.Email).OK()
				}
				seen[d.arriveNew(t, person)]++
				d.meddle(t, person)
				seen[d.arriveAgain(t, person)]++
			}
		})
		for _, outcome := range []string{"JOINS", "APPLIES", "REFUSED", "ALREADY_MEMBER", "ALREADY_APPLIED"} {
			if seen[outcome] == 0 {
				t.Errorf("no entry came to %s, among %v", outcome, seen)
			}
		}
	})
}

func newDoor(t *rapid.T, w *kithtest.World, owner *kithtest.Actor, run int) *door {
	d := &door{world: w, owner: owner, hub: owner.Hub(fmt.Sprintf("hub-%d", run))}
	d.roles = []string{owner.Role(d.hub, "Guest"), owner.Role(d.hub, "Member"), steps.NewRole(owner, d.hub, "Investor", 30, "Member")}
	flag := func(name string) bool { return rapid.Bool().Draw(t, name) }
	rarely := func(name string) bool { return rapid.IntRange(0, 5).Draw(t, name) == 5 }
	owner.Prefer(d.hub, "MEMBERSHIP_APPLICATIONS_ALLOWED", flag("applications")).OK()
	owner.Prefer(d.hub, "MEMBERSHIP_JOIN_FROM_ANYONE", rarely("open")).OK()
	for _, domain := range []string{"oak.example", "elm.example"} {
		steps.AddDomain(owner, d.hub, domain, kithtest.V{"autoRoleID": d.anyRole(t), "allowSubdomains": flag("subdomains"), "deniedPaths": []string{"temp-*"}}).OK()
		if !rarely("unproven") {
			steps.VerifyDomain(w.Admin(), d.hub, domain).OK()
		}
	}
	for range 3 {
		link := steps.CreateLink(owner, d.hub, kithtest.V{
			"roleID":            d.anyRole(t),
			"maxUses":           rapid.SampledFrom([]any{nil, nil, 2}).Draw(t, "uses"),
			"membershipSeconds": rapid.SampledFrom([]any{nil, days(3), days(90)}).Draw(t, "length"),
		}).OK()
		d.links = append(d.links, doorLink{link.Str("it.link.id"), link.Str("it.code")})
	}
	method := rapid.SampledFrom([]string{"EMAIL_LIST", "DOMAIN", "INVITE"})
	roleRule := rapid.Custom(func(t *rapid.T) kithtest.V {
		return kithtest.V{
			"method": method.Draw(t, "method"), "roleID": rapid.SampledFrom(d.roles).Draw(t, "role"),
			"emailPattern": rapid.SampledFrom([]any{nil, "prof-*"}).Draw(t, "pattern"), "priority": rapid.IntRange(1, 3).Draw(t, "priority"),
		}
	})
	cleanupRule := rapid.Custom(func(t *rapid.T) kithtest.V {
		timing := rapid.SampledFrom([]kithtest.V{{"afterSeconds": days(5)}, {"afterInactiveSeconds": days(30)}, {"atDate": w.In(20 * kithtest.OneDay)}})
		action := rapid.SampledFrom([]string{"REMOVE", "RESTRICT", "NOTIFY"})
		return kithtest.With(timing.Draw(t, "timing"), kithtest.V{"method": method.Draw(t, "method"), "action": action.Draw(t, "action")})
	})
	steps.SetAdmission(owner, d.hub, kithtest.V{
		"emailList":          kithtest.V{"enabled": !rarely("no list"), "autoRoleID": d.anyRole(t), "allowDomainOverride": rarely("domain override")},
		"domains":            kithtest.V{"enabled": !rarely("no domains"), "allowEmailOverride": rarely("list override")},
		"invites":            kithtest.V{"enabled": !rarely("no links"), "requireEmailMatch": flag("match"), "requireApproval": flag("approval")},
		"combineMethod":      rapid.SampledFrom([]string{"ANY", "ANY", "ALL", "CUSTOM"}).Draw(t, "combine"),
		"customLogic":        rapid.SampledFrom([]string{"DOMAIN OR (INVITE AND EMAIL_LIST)", "INVITE AND NOT DOMAIN", "EMAIL_LIST OR INVITE"}).Draw(t, "logic"),
		"conflictResolution": rapid.SampledFrom([]string{"MOST_PERMISSIVE", "LEAST_PERMISSIVE", "PRIORITY_ORDER"}).Draw(t, "conflicts"),
		"roleRules":          rapid.SliceOfN(roleRule, 0, 2).Draw(t, "role rules"),
		"cleanupRules":       rapid.SliceOfN(cleanupRule, 0, 3).Draw(t, "cleanup rules"),
		"cleanupEnabled":     !rarely("no cleanup"),
	}).OK()
	return d
}

func days(n int) int { return kithtest.Seconds(time.Duration(n) * kithtest.OneDay) }

// anyRole draws a role's ID, or nil.
func (d *door) anyRole(t *rapid.T) any {
	if rapid.Bool().Draw(t, "names a role") {
		return rapid.SampledFrom(d.roles).Draw(t, "role")
	}
	return nil
}

// arriveNew has a newcomer try to get in, holds the tester to what happens, and returns the outcome.
func (d *door) arriveNew(t *rapid.T, person *kithtest.Actor) string {
	link := rapid.SampledFrom(append([]doorLink{{}}, d.links...)).Draw(t, "link")
	variables := kithtest.V{"id": d.hub, "email": person.Email}
	if link.id != "" {
		variables["link"] = link.id
	}
	said := announced(d.owner.Do(`query($id: ID!, $email: String!, $link: ID) {
		it: testAdmission(communityID: $id, email: $email, linkID: $link) { entry `+entryFields+` } }`, variables), "it.entry")
	var got terms
	if link.id != "" {
		got = d.useLink(t, person, link)
	} else {
		got = d.observe(t, person, func() bool { return person.Join(d.hub).Code() == "" || person.Apply(d.hub).Code() == "" })
	}
	if !got.bearsOut(said) {
		t.Fatalf("the tester said %+v of %s, and what happened was %+v", said, person.Email, got)
	}
	return got.outcome
}

// meddle changes where someone stands, or leaves it.
func (d *door) meddle(t *rapid.T, person *kithtest.Actor) {
	switch rapid.IntRange(0, 5).Draw(t, "meddling") {
	case 3:
		steps.Ban(d.owner, d.hub, person.ID).OK()
	case 4:
		person.Leave(d.hub)
	case 5:
		d.world.Advance(time.Hour)
	}
}

func (d *door) arriveAgain(t *rapid.T, person *kithtest.Actor) string {
	return d.useLink(t, person, rapid.SampledFrom(d.links).Draw(t, "second link")).outcome
}

// useLink holds the link's own page to what happens.
func (d *door) useLink(t *rapid.T, person *kithtest.Actor, link doorLink) terms {
	said := announced(person.Do(kithtest.Query(`inviteLink(code: %q) { entry `+entryFields+` }`, link.code)), "inviteLink.entry")
	got := d.observe(t, person, func() bool { return steps.Redeem(person, link.code).Code() == "" })
	if !got.bearsOut(said) {
		t.Fatalf("the link's page told %s %+v, and what happened was %+v", person.Email, said, got)
	}
	return got
}

// A footing is what is stored of someone at the door.
type footing struct {
	// roles has when each ends, at the latest with the membership.
	roles               map[string]string
	endsAt, restrictsAt string
	application         string
}

func (d *door) footingOf(person *kithtest.Actor) footing {
	m := person.Community(d.hub, "myMembership { heldRoles { role { name } expiresAt } expiresAt restrictsAt }").OK()
	f := footing{roles: map[string]string{}, endsAt: m.Get("community.myMembership.expiresAt").String(), restrictsAt: m.Get("community.myMembership.restrictsAt").String()}
	if f.endsAt != "" && f.restrictsAt >= f.endsAt { // It would be over before it turned read-only.
		f.restrictsAt = ""
	}
	for _, held := range m.Get("community.myMembership.heldRoles").Array() {
		f.roles[held.Get("role.name").String()] = cmp.Or(held.Get("expiresAt").String(), f.endsAt, "never")
	}
	open := d.owner.Community(d.hub, "applications(status: OPEN) { nodes { id contributor { id } } }").OK()
	f.application = open.Get(fmt.Sprintf(`community.applications.nodes.#(contributor.id==%q).id`, person.ID)).String()
	return f
}

// observe works out what came of an attempt from what is stored before and after it.
func (d *door) observe(t *rapid.T, person *kithtest.Actor, attempt func() (succeeded bool)) terms {
	before := d.footingOf(person)
	succeeded := attempt()
	after := d.footingOf(person)
	t.Logf("from %+v to %+v", before, after)
	outcome := "JOINS"
	if after.application != "" && before.application == "" {
		outcome = "APPLIES"
		if rapid.Bool().Draw(t, "left waiting") {
			return terms{outcome: outcome, undecided: true}
		}
		d.owner.Accept(after.application).OK()
		after = d.footingOf(person)
	}
	got := terms{outcome: outcome, endsAt: after.endsAt, restrictsAt: after.restrictsAt}
	// A role that the new one includes may last longer with it, so the highest counts.
	for _, role := range []string{"Guest", "Member", "Investor"} {
		if after.roles[role] > before.roles[role] {
			got.role = role
		}
	}
	switch {
	case got.role != "" || got.endsAt != before.endsAt || got.restrictsAt != before.restrictsAt || outcome == "APPLIES":
		return got
	case after.application != "":
		return terms{outcome: "ALREADY_APPLIED", undecided: true, turnedAway: !succeeded}
	case len(after.roles) > 0:
		got.outcome, got.turnedAway = "ALREADY_MEMBER", !succeeded
		return got
	case succeeded:
		t.Fatalf("%s was not refused, and yet got nothing", person.Email)
	}
	return terms{outcome: "REFUSED", turnedAway: true}
}
