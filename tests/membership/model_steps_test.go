package membership

import (
	"maps"
	"slices"
	"time"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// A move is who does something, to whom, and where. Each step uses what it needs.
type move struct {
	by, to, place, rank, hours int
	// willing is whether the rules that are owed get accepted.
	willing, flag bool
}

var rankNames = map[int]string{rankGuest: "Guest", rankMember: "Member", rankModerator: "Moderator", rankAdmin: "Admin", rankOwner: "Owner"}

func (r *modelRun) draw(t *rapid.T) move {
	ranks := slices.Sorted(maps.Keys(rankNames))
	mv := move{
		by: rapid.IntRange(0, modelUsers-1).Draw(t, "by"), to: rapid.SampledFrom([]int{3, 1, 4, 2, 0}).Draw(t, "to"),
		place: rapid.IntRange(0, modelPlaces-1).Draw(t, "place"), rank: rapid.SampledFrom(ranks).Draw(t, "rank"),
		hours: rapid.SampledFrom([]int{0, 0, 1, longestGift}).Draw(t, "hours"), willing: rapid.IntRange(0, 4).Draw(t, "willing") < 4, flag: rapid.Bool().Draw(t, "flag"),
	}
	if mv.rank == rankOwner {
		mv.hours = 0
	}
	// Most moves drawn blindly stop at the first check, so half are by someone
	// with GRANT, upon a member, where that check is passed and the later ones count.
	var pointed []move
	for by := range modelUsers {
		for to := range modelUsers {
			if by != to && r.can(by, mv.place, "GRANT") && r.rankAt(to, mv.place) != 0 {
				mv := mv
				mv.by, mv.to = by, to
				pointed = append(pointed, mv)
			}
		}
	}
	if len(pointed) > 0 && rapid.Bool().Draw(t, "pointed") {
		// Rapid favours small numbers, and so would favour the Owner.
		return pointed[rapid.Uint32().Draw(t, "pair")*7919%uint32(len(pointed))]
	}
	return mv
}

func (r *modelRun) steps() map[string]func(*rapid.T) {
	actions := map[string]func(*rapid.T){"": r.check}
	for name, step := range map[string]func(*rapid.T, move){
		"prefer": r.prefer, "publish": r.publish, "join": r.join, "apply": r.apply, "invite": r.invite, "assign": r.assign,
		"accept": r.accept, "accept too": r.accept, "refuse": r.refuse, "remove": r.remove, "remove too": r.remove, "leave": r.leave,
		"assign role": r.assignRole, "remove role": r.removeRole, "wait": r.wait, "webhook": r.keepWebhook,
		"link": r.link, "auto-join": r.proveDomain, "meet": r.meet, "meet too": r.meet, "wait too": r.wait,
		"sync": r.sync, "merge": r.merge, "suspend": r.suspend, "unlist": r.unlist, "serve": r.serve,
		"connect": r.connect, "deactivate": r.deactivate,
	} {
		actions[name] = func(t *rapid.T) {
			step(t, r.draw(t))
			r.resumeEnrolment()
		}
	}
	return actions
}

// expect fails unless the server did what the model says, and returns whether that was to succeed.
func expect(t *rapid.T, result kithtest.Result, succeeds bool) bool {
	t.Helper()
	if code := result.Code(); (code == "") != succeeds || code == "INTERNAL" {
		t.Fatalf("the model says success is %v, and the server said %s", succeeds, result.Body)
	}
	return succeeds
}

func (r *modelRun) ends(hours int) (int, any) {
	if hours == 0 {
		return never, nil
	}
	return r.hour + hours, r.world.In(time.Duration(hours) * time.Hour)
}

// offer returns the rules that someone accepts on the way in, and whether that is all they owe.
func (r *modelRun) offer(mv move, user, place int) ([]string, bool) {
	if owed := r.owed(user, place); mv.willing || len(owed) == 0 {
		return owed, true
	}
	return nil, false
}

func (r *modelRun) prefer(t *rapid.T, mv move) {
	name := rapid.SampledFrom([]string{
		"MEMBERSHIP_JOIN_FROM_ANYONE", "MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES", "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS",
		"MEMBERSHIP_APPLICATIONS_ALLOWED", "VISIBILITY_ANONYMOUS_READ_ACCESS",
	}).Draw(t, "preference")
	var value any = !r.on[name]
	if name == "MEMBERSHIP_JOIN_FROM_ORGANIZATIONS" {
		value = r.places[atOrganization:]
		if r.on[name] {
			value = []string{}
		}
	}
	if expect(t, r.users[mv.by].Prefer(r.places[atHub], name, value), r.can(mv.by, atHub, "UPDATE")) {
		r.on[name] = !r.on[name]
		r.tookPart(mv.by, atHub)
	}
}

func (r *modelRun) publish(t *rapid.T, mv move) {
	result := r.users[mv.by].Do(kithtest.Mutation(`it: publishCommunityRules(communityID: %q, text: "After %s") { id }`, r.places[mv.place], r.rules[mv.place]))
	if expect(t, result, r.can(mv.by, mv.place, "UPDATE")) {
		r.rules[mv.place] = result.Get("it.id").String()
		r.tookPart(mv.by, mv.place)
	}
}

// pick chooses one of the latest requests, and more often than not someone on the wanted side of it.
func (r *modelRun) pick(t *rapid.T, mv move, asked bool) (q *modelRequest, by int, onThatSide bool) {
	if len(r.requests) == 0 {
		t.Skip("there is no request yet")
	}
	q, by = r.requests[len(r.requests)-1-rapid.IntRange(0, min(3, len(r.requests)-1)).Draw(t, "request")], mv.by
	if q.invitation != asked {
		return q, by, r.can(by, q.place, "GRANT")
	}
	if mv.hours == 0 {
		by = q.user
	}
	return q, by, by == q.user
}

func (r *modelRun) accept(t *rapid.T, mv move) {
	q, by, may := r.pick(t, mv, true)
	giver, enough := by, true
	var rules []string
	if q.invitation {
		giver = q.sender
		rules, enough = r.offer(mv, q.user, q.place)
	}
	member := r.seats[q.user][q.place] != nil
	ends, works := r.lends(giver, q.user, q.place, q.rank, q.membershipEnds)
	if expect(t, r.users[by].Accept(q.id, rules...), may && (q.status == "ACCEPTED" || q.status == "OPEN" && works && (enough || member))) && q.status == "OPEN" {
		r.accepted[q.user] = append(r.accepted[q.user], rules...)
		r.close(q, "ACCEPTED")
		r.enter(modelEntry{user: q.user, place: q.place, rank: q.rank, ends: ends, giver: giver})
		r.tookPart(by, q.place)
		if q.invitation && !member {
			r.owesNothing(t, q.user, q.place)
		}
	}
}

func (r *modelRun) refuse(t *rapid.T, mv move) {
	q, by, may := r.pick(t, mv, mv.flag)
	status, send := "CANCELLED", func(id string) kithtest.Result { return steps.CancelRequest(r.users[by], id) }
	if mv.flag {
		status, send = "DENIED", func(id string) kithtest.Result { return steps.DenyRequest(r.users[by], id, "No.") }
	}
	if expect(t, send(q.id), may && (q.status == "OPEN" || q.status == status)) && q.status == "OPEN" {
		r.close(q, status)
	}
}

func (r *modelRun) leave(t *rapid.T, mv move) {
	mv.to = mv.by
	r.depart(t, mv, r.users[mv.by].Leave(r.places[mv.place]))
}

func (r *modelRun) remove(t *rapid.T, mv move) {
	r.depart(t, mv, steps.RemoveMember(r.users[mv.by], r.places[mv.place], r.users[mv.to].ID))
}

func (r *modelRun) depart(t *rapid.T, mv move, result kithtest.Result) {
	theirs := func(q *modelRequest) bool {
		return q.user == mv.to && !q.byAddress && slices.Contains(modelAbove[q.place], mv.place)
	}
	may := r.can(mv.by, mv.place, "COMMUNITY_LEAVE") && (mv.by == mv.to || r.outranks(mv.by, mv.to, mv.place))
	inside := r.inside(mv.to, mv.place)
	if !expect(t, result, may && !r.onlyOwner(mv.to, mv.place) && (inside || len(r.openRequests(theirs)) > 0)) {
		return
	}
	r.departed[mv.to][mv.place] = true
	r.closeRequests("CANCELLED", theirs)
	if inside {
		r.exit(mv.to, mv.place, mv.by != mv.to && r.seesAddress(mv.by, mv.to))
	}
}

func (r *modelRun) changeRole(name string, mv move) kithtest.Result {
	return r.users[mv.by].Mutate(name, "MemberRoleInput", kithtest.V{"communityID": r.places[mv.place], "contributorID": r.users[mv.to].ID, "roleID": r.role(mv)}, "{ id }")
}

func (r *modelRun) assignRole(t *rapid.T, mv move) {
	result, seat := r.changeRole("assignRole", mv), r.seats[mv.to][mv.place]
	if seat == nil || !r.gives(mv.by, mv.place, mv.rank) {
		expect(t, result, false)
		return
	}
	has, held := seat.ranks[mv.rank]
	ends, may := r.lends(mv.by, mv.to, mv.place, mv.rank, never)
	if has == never || may && has == ends {
		expect(t, result, true)
	} else if expect(t, result, may && (!held || mv.by == mv.to || r.outranks(mv.by, mv.to, mv.place))) {
		r.grant(mv.to, mv.place, mv.rank, ends)
		r.tookPart(mv.by, mv.place)
	}
}

func (r *modelRun) removeRole(t *rapid.T, mv move) {
	seat := r.seats[mv.to][mv.place]
	if seat != nil && mv.willing {
		mv.rank = r.rankAt(mv.to, mv.place)
	}
	result := r.changeRole("removeRole", mv)
	may := seat != nil && r.can(mv.by, mv.place, "GRANT") && (mv.by == mv.to || r.outranks(mv.by, mv.to, mv.place))
	if !may || seat.ranks[mv.rank] == 0 {
		expect(t, result, may)
		return
	}
	left, ends := maps.Clone(seat.ranks), seat.ranks[mv.rank]
	delete(left, mv.rank)
	if len(left) == 0 { // Member stands in, and for oneself no longer than the role.
		if mv.by != mv.to {
			ends = never
		}
		left[rankMember], may = r.lends(mv.by, mv.to, mv.place, rankMember, ends)
		may = may && mv.rank > rankMember
	} else if ends > slices.Max(slices.Collect(maps.Values(left))) { // They become a Guest sooner.
		_, may = r.lends(mv.by, mv.to, mv.place, rankGuest, ends)
	}
	if expect(t, result, may && (mv.rank != rankOwner || !r.onlyOwner(mv.to, mv.place))) {
		seat.ranks = left
		r.withdraw()
	}
}

func (r *modelRun) wait(t *rapid.T, _ move) {
	r.world.Advance(time.Hour)
	r.pass(1)
	r.checkPrivileges(t) // Before any sweep.
	r.world.RunChores()
}
