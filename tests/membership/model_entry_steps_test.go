package membership

import (
	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// These steps of the model are the ways in.

func (r *modelRun) join(t *rapid.T, mv move) {
	rules, enough := r.offer(mv, mv.by, mv.place)
	member := r.seats[mv.by][mv.place] != nil
	if !expect(t, r.users[mv.by].Join(r.places[mv.place], rules...), r.can(mv.by, mv.place, "COMMUNITY_JOIN") && (enough || member)) {
		return
	}
	r.tookPart(mv.by, mv.place)
	if !member {
		r.accepted[mv.by] = append(r.accepted[mv.by], rules...)
		r.enter(modelEntry{user: mv.by, place: mv.place, rank: rankMember, ends: r.joinsUntil(mv.by, mv.place)})
		r.owesNothing(t, mv.by, mv.place)
	}
}

func (r *modelRun) apply(t *rapid.T, mv move) {
	rules, enough := r.offer(mv, mv.by, mv.place)
	open := r.openRequests(func(q *modelRequest) bool { return q.user == mv.by && q.place == mv.place })
	result := r.users[mv.by].Apply(r.places[mv.place], rules...)
	if expect(t, result, r.can(mv.by, mv.place, "COMMUNITY_APPLY") && enough && len(open) == 0 && r.seats[mv.by][mv.place] == nil) {
		r.accepted[mv.by] = append(r.accepted[mv.by], rules...)
		r.requests = append(r.requests, &modelRequest{
			id: result.Get("it.id").String(), user: mv.by, place: mv.place, rank: rankMember, membershipEnds: never, status: "OPEN",
		})
		r.tookPart(mv.by, mv.place)
		r.owesNothing(t, mv.by, mv.place)
	}
}

func (r *modelRun) invited(id string, mv move, byAddress bool, ends int) {
	r.requests = append(r.requests, &modelRequest{
		id: id, invitation: true, byAddress: byAddress, user: mv.to, place: mv.place, rank: mv.rank, sender: mv.by,
		membershipEnds: ends, invitedTill: min(ends, r.hour+14*24), status: "OPEN",
	})
	r.tookPart(mv.by, mv.place)
}

func (r *modelRun) invite(t *rapid.T, mv move) {
	invitee := r.users[mv.to].ID
	if mv.flag {
		invitee = r.users[mv.to].Email
	}
	ends, at := r.ends(mv.hours)
	result := r.users[mv.by].Mutate("inviteToCommunity", "InviteInput", kithtest.V{
		"communityID": r.places[mv.place], "invitees": []string{invitee}, "roleID": r.role(mv), "membershipExpiresAt": at,
	}, "{ outcome invitation { id } }")
	ends, may := r.lends(mv.by, anybody, mv.place, mv.rank, ends)
	if !expect(t, result, may) {
		return
	}
	open := r.openRequests(func(q *modelRequest) bool { return q.user == mv.to && q.place == mv.place && q.byAddress == mv.flag })
	isNew := len(open) == 0 && (r.seats[mv.to][mv.place] == nil || mv.flag && !r.seesAddress(mv.by, mv.to))
	if isNew != (result.Get("it.0.outcome").String() == "INVITED") {
		t.Fatalf("the model says a new invitation is %v, and the server said %s", isNew, result.Body)
	}
	if isNew {
		r.invited(result.Get("it.0.invitation.id").String(), mv, mv.flag, ends)
	}
}

func (r *modelRun) assign(t *rapid.T, mv move) {
	ends, at := r.ends(mv.hours)
	result := steps.AssignMember(r.users[mv.by], kithtest.V{"communityID": r.places[mv.place], "contributorID": r.users[mv.to].ID, "roleID": r.role(mv), "expiresAt": at})
	seat, owes, asked := r.seats[mv.to][mv.place], len(r.owed(mv.to, mv.place)) > 0, ends
	ends, may := r.lends(mv.by, mv.to, mv.place, mv.rank, ends)
	if mv.by == mv.to {
		ends, may = min(ends, r.joinsUntil(mv.by, mv.place)), may && (!owes || seat != nil)
	}
	if seat != nil { // Only a repeat succeeds.
		has, held := seat.ranks[mv.rank]
		has = min(has, seat.ends)
		expect(t, result, may && held && (has == asked || has == ends || has > ends && seat.assignedUntil == ends))
		return
	}
	if !expect(t, result, may) {
		return
	}
	entry := modelEntry{user: mv.to, place: mv.place, rank: mv.rank, ends: ends, giver: mv.by}
	theirs := func(q *modelRequest) bool { return q.user == mv.to && q.place == mv.place && !q.byAddress }
	switch open := r.openRequests(theirs); {
	case len(open) > 0 && !open[0].invitation:
		r.enter(entry)
		r.tookPart(mv.by, mv.place)
	case !owes && r.sees(mv.by, mv.to, mv.place):
		entry.added = mv.by != mv.to
		r.enter(entry)
		r.tookPart(mv.by, mv.place)
		r.owesNothing(t, mv.to, mv.place)
	case len(open) == 0 || open[0].rank != mv.rank || open[0].membershipEnds != ends:
		r.closeRequests("CANCELLED", theirs)
		r.invited(result.Get("it.invitation.id").String(), mv, false, ends)
	}
}

// link has one make a link, and the other use it.
func (r *modelRun) link(t *rapid.T, mv move) {
	terms := kithtest.V{"roleID": r.role(mv)}
	if mv.hours != 0 {
		terms["membershipSeconds"] = mv.hours * 3600
	}
	made := steps.CreateLink(r.users[mv.by], r.places[mv.place], terms)
	if !expect(t, made, r.gives(mv.by, mv.place, mv.rank) && mv.rank != rankOwner) {
		return
	}
	r.tookPart(mv.by, mv.place)
	asked, _ := r.ends(mv.hours)
	ends, may := r.lends(mv.by, mv.to, mv.place, mv.rank, asked)
	if mv.by == mv.to && isRoot(mv.place) { // A link would lengthen the membership itself, so that end is no bound.
		may = may && r.keeps(mv.by, mv.place, mv.rank, ends)
	}
	if ends != never && r.position(mv.to, mv.place) == rankOwner {
		return // A link's end waits while they are Owner, which the cleanup tests cover.
	}
	entry := modelEntry{user: mv.to, place: mv.place, rank: mv.rank, ends: ends, giver: mv.by}
	rules, enough := r.offer(mv, mv.to, mv.place)
	gains := r.gains(entry)
	if expect(t, steps.Redeem(r.users[mv.to], made.Get("it.code").String(), rules...), !gains || may && enough) && gains {
		r.accepted[mv.to] = append(r.accepted[mv.to], rules...)
		r.enter(entry)
		r.tookPart(mv.to, mv.place)
		r.owesNothing(t, mv.to, mv.place)
	}
}

// proveDomain switches auto-join on.
func (r *modelRun) proveDomain(_ *rapid.T, mv move) {
	if r.autoJoin[mv.place] {
		return
	}
	steps.AttestedDomain(r.world.Admin(), r.places[mv.place], r.domain, kithtest.V{"autoJoin": true})
	r.world.RunChores()
	r.autoJoin[mv.place] = true
	for user := range modelUsers {
		r.enrol(user, mv.place)
	}
}

// meet invites an outsider, who then comes by another route, on other terms.
// Steps drawn one by one seldom line up so.
func (r *modelRun) meet(t *rapid.T, first move) {
	second := r.draw(t)
	for _, mv := range []*move{&first, &second} {
		mv.to, mv.place = first.to, first.place
		for range modelUsers {
			if r.seats[mv.to][mv.place] != nil {
				mv.to = (mv.to + 1) % modelUsers
			}
			if !r.can(mv.by, mv.place, "GRANT") {
				mv.by = (mv.by + 1) % modelUsers
			}
		}
		mv.rank = max(rankGuest, min(mv.rank, r.position(mv.by, mv.place)))
	}
	r.invite(t, first)
	switch rapid.SampledFrom([]string{"link", "auto-join", "assign", "join"}).Draw(t, "route") {
	case "link":
		r.link(t, second)
	case "auto-join":
		r.proveDomain(t, second)
	case "assign":
		r.assign(t, second)
	case "join":
		second.by = second.to
		r.join(t, second)
	}
}
