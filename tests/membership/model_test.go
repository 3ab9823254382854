package membership

import (
	"maps"
	"math"
	"slices"
)

// The model is membership as the manual tells it, in plain maps. It shares no
// code with Kith.

const (
	atHub = iota
	atChallenge
	atOpportunity
	atPrivate
	atOrganization
	modelPlaces
)

const modelUsers = 5

var modelAbove = [modelPlaces][]int{
	atHub: {atHub}, atChallenge: {atHub, atChallenge}, atOpportunity: {atHub, atChallenge, atOpportunity},
	atPrivate: {atHub, atPrivate}, atOrganization: {atOrganization},
}

const rankGuest, rankMember, rankModerator, rankAdmin, rankOwner = 10, 20, 60, 80, 100

// Ends count hours. A gift lasts for good, or at most longestGift.
const never, longestGift = math.MaxInt, 2

// anybody is a receiver who is not yet known.
const anybody = -1

type modelSeat struct {
	// ranks has each role's own end, which is never if it lasts while the seat does.
	ranks map[int]int
	ends  int
	// assignedUntil is the end that they were added with, if any.
	assignedUntil int
	// added says that another put them here, and confirmed that they came or took part themselves.
	added, confirmed bool
}

type modelRequest struct {
	id                          string
	invitation, byAddress       bool
	user, place, rank, sender   int
	membershipEnds, invitedTill int
	status                      string
}

type model struct {
	hour     int
	seats    [modelUsers][modelPlaces]*modelSeat
	rules    [modelPlaces]string
	accepted [modelUsers][]string
	requests []*modelRequest
	on       map[string]bool
	// autoJoin says where the domain of some users takes them in.
	autoJoin [modelPlaces]bool
	departed [modelUsers][modelPlaces]bool
	// deactivated are those whom the organization's directory has put out.
	deactivated [modelUsers]bool
	// lapsed are the invitations that were cancelled, or expired, in this step.
	lapsed []*modelRequest
}

func inDomain(user int) bool { return user >= 3 }

// at returns the model as it will be at some hour, if nothing else happens.
func (m *model) at(hour int) *model {
	later := *m
	later.hour = hour
	return &later
}

func isRoot(place int) bool { return len(modelAbove[place]) == 1 }

func (m *model) rankAt(user, place int) int {
	for _, above := range modelAbove[place] {
		if seat := m.seats[user][above]; seat != nil && seat.ends <= m.hour || seat == nil && above == place {
			return 0
		}
	}
	highest := rankGuest
	for rank, ends := range m.seats[user][place].ranks {
		if ends > m.hour {
			highest = max(highest, rank)
		}
	}
	return highest
}

func (m *model) position(user, place int) (highest int) {
	for _, above := range modelAbove[place] {
		highest = max(highest, m.rankAt(user, above))
	}
	return highest
}

func (m *model) privileges(user, place int) []string {
	held := []string{}
	give := func(condition bool, privileges ...string) {
		if condition {
			held = append(held, privileges...)
		}
	}
	open := place != atPrivate && place != atOrganization
	for _, above := range modelAbove[place] {
		rank, here := m.rankAt(user, above), above == place
		give(here && rank >= rankGuest, "READ", "COMMUNITY_LEAVE")
		give(here && rank >= rankMember, "SEND_MESSAGES")
		give(open && rank >= rankMember, "READ")
		give(rank >= rankModerator, "READ", "SEND_MESSAGES", "CREATE", "GRANT", "COMMUNITY_INVITE", "MANAGE_MESSAGES", "COMMUNITY_JOIN", "COMMUNITY_LEAVE")
		give(rank >= rankAdmin || !here && rank >= rankModerator, "UPDATE")
		give(rank >= rankAdmin, "MANAGE_ROLES")
		give(rank == rankOwner || !here && rank >= rankAdmin, "DELETE")
	}
	inHub := open && m.rankAt(user, atHub) >= rankMember
	give(place == atOrganization || m.on["MEMBERSHIP_APPLICATIONS_ALLOWED"] && (place == atHub || inHub), "COMMUNITY_APPLY")
	give(m.isWelcome(user, place), "COMMUNITY_JOIN")
	give(open && m.on["VISIBILITY_ANONYMOUS_READ_ACCESS"], "READ")
	slices.Sort(held)
	return slices.Compact(held)
}

// isWelcome reports whether someone may join without holding GRANT.
func (m *model) isWelcome(user, place int) bool {
	switch {
	case place == atOrganization && m.deactivated[user]:
		return false
	case m.autoJoin[place] && inDomain(user):
		return true
	case place == atHub && (m.on["MEMBERSHIP_JOIN_FROM_ANYONE"] || m.on["MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"] && m.rankAt(user, atOrganization) >= rankMember):
		return true
	}
	return place != atPrivate && place != atOrganization && m.rankAt(user, atHub) >= rankMember && m.on["MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"]
}

func (m *model) can(user, place int, privilege string) bool {
	return slices.Contains(m.privileges(user, place), privilege)
}

func (m *model) gives(user, place, rank int) bool {
	return m.can(user, place, "GRANT") && rank <= m.position(user, place) && (rank < rankOwner || isRoot(place))
}

// until returns the hour at which something stops holding, if nothing else happens.
func (m *model) until(holds func(*model) bool) int {
	for hour := m.hour + 1; hour <= m.hour+longestGift; hour++ {
		if !holds(m.at(hour)) {
			return hour
		}
	}
	return never
}

// lends is gives, for a gift with an end, and returns the end that it gets. A rank
// with powers is cut to the giver's own, or to what the receiver has already. Any
// rank for oneself must not outlast the right to give it.
func (m *model) lends(giver, receiver, place, rank, ends int) (int, bool) {
	if rank >= rankModerator {
		ends = min(ends, m.until(func(then *model) bool {
			return then.position(giver, place) >= rank || receiver != anybody && then.holds(receiver, place, rank)
		}))
	}
	if may := m.gives(giver, place, rank); !may || giver != receiver {
		return ends, may
	}
	last := ends
	if root := m.seats[giver][modelAbove[place][0]]; root != nil {
		last = min(last, root.ends)
	}
	return ends, m.keeps(giver, place, rank, last)
}

// keeps says whether someone has all that a rank gives until an end, without being given it.
func (m *model) keeps(user, place, rank, ends int) bool {
	then := m.at(ends - 1)
	return then.position(user, place) >= rank && then.can(user, place, "READ") && (rank == rankGuest || then.can(user, place, "SEND_MESSAGES"))
}

func (m *model) holds(user, place, rank int) bool {
	return m.rankAt(user, place) != 0 && m.seats[user][place].ranks[rank] > m.hour
}

// joinsUntil is the end of a membership that someone takes by a GRANT that ends.
func (m *model) joinsUntil(user, place int) int {
	if m.isWelcome(user, place) {
		return never
	}
	return m.until(func(then *model) bool { return then.can(user, place, "COMMUNITY_JOIN") })
}

func (m *model) outranks(user, other, place int) bool {
	mine := m.position(user, place)
	return m.can(user, place, "GRANT") && (mine > m.position(other, place) || mine == rankOwner)
}

func (m *model) owed(user, place int) (ids []string) {
	for _, above := range modelAbove[place] {
		if id := m.rules[above]; id != "" && !slices.Contains(m.accepted[user], id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func (m *model) onlyOwner(user, place int) bool {
	for other := range modelUsers {
		if other != user && m.rankAt(other, place) == rankOwner {
			return false
		}
	}
	return m.rankAt(user, place) == rankOwner
}

func (m *model) inside(user, place int) bool {
	for below := range modelPlaces {
		if m.seats[user][below] != nil && slices.Contains(modelAbove[below], place) {
			return true
		}
	}
	return false
}

// sees reports whether someone has a membership in a place's tree that the viewer may learn of.
func (m *model) sees(viewer, user, place int) bool {
	for other, seat := range m.seats[user] {
		if seat != nil && modelAbove[other][0] == modelAbove[place][0] && m.seesWhoIsIn(viewer, other) {
			return true
		}
	}
	return false
}

func (m *model) seesWhoIsIn(viewer, place int) bool {
	return isRoot(place) || m.inside(viewer, place) || m.can(viewer, place, "READ")
}

func (m *model) seesAddress(viewer, user int) bool {
	for place, seat := range m.seats[user] {
		if seat != nil && seat.confirmed && m.can(viewer, place, "GRANT") {
			return true
		}
	}
	return viewer == user
}

func (m *model) tookPart(user, place int) {
	for _, above := range modelAbove[place] {
		if seat := m.seats[user][above]; seat != nil {
			seat.confirmed = true
		}
	}
}

func (m *model) openRequests(keep func(*modelRequest) bool) []*modelRequest {
	return slices.DeleteFunc(slices.Clone(m.requests), func(r *modelRequest) bool { return r.status != "OPEN" || !keep(r) })
}

func (m *model) closeRequests(status string, keep func(*modelRequest) bool) {
	for _, request := range m.openRequests(keep) {
		m.close(request, status)
	}
}

func (m *model) close(request *modelRequest, status string) {
	request.status = status
	if request.invitation && (status == "CANCELLED" || status == "EXPIRED") {
		m.lapsed = append(m.lapsed, request)
	}
}

// exit spares invitations by address unless the user was known by it, there or to whoever removes them.
func (m *model) exit(user, place int, known bool) {
	for below, seat := range m.seats[user] {
		known = known || seat != nil && seat.confirmed && slices.Contains(modelAbove[below], place)
	}
	for below := range modelPlaces {
		if slices.Contains(modelAbove[below], place) {
			m.departed[user][below] = m.departed[user][below] || m.seats[user][below] != nil
			m.seats[user][below] = nil
			m.closeRequests("CANCELLED", func(r *modelRequest) bool { return r.user == user && r.place == below && (known || !r.byAddress) })
		}
	}
	m.withdraw()
}

// withdraw cancels the invitations that their senders could no longer send.
func (m *model) withdraw() {
	m.closeRequests("CANCELLED", func(r *modelRequest) bool { return r.invitation && !m.gives(r.sender, r.place, r.rank) })
}

func (m *model) pass(hours int) {
	m.hour += hours
	m.closeRequests("EXPIRED", func(r *modelRequest) bool { return r.invitation && r.invitedTill <= m.hour })
	for user := range modelUsers {
		for place, seat := range m.seats[user] {
			if seat == nil || m.seats[user][place] == nil {
				continue
			}
			maps.DeleteFunc(seat.ranks, func(_, ends int) bool { return ends <= m.hour })
			if seat.ends <= m.hour {
				m.exit(user, place, false)
			}
		}
	}
	m.withdraw()
}
