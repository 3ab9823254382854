package tests

import "slices"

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

type modelSeat struct {
	ranks []int
	// ends counts hours, and zero is never.
	ends int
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
}

func isRoot(place int) bool { return len(modelAbove[place]) == 1 }

func (m *model) rankAt(user, place int) int {
	if seat := m.seats[user][place]; seat != nil {
		return slices.Max(seat.ranks)
	}
	return 0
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
	give(place == atHub && (m.on["MEMBERSHIP_JOIN_FROM_ANYONE"] || m.on["MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"] && m.rankAt(user, atOrganization) >= rankMember), "COMMUNITY_JOIN")
	give(inHub && m.on["MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"], "COMMUNITY_JOIN")
	give(open && m.on["VISIBILITY_ANONYMOUS_READ_ACCESS"], "READ")
	slices.Sort(held)
	return slices.Compact(held)
}

func (m *model) can(user, place int, privilege string) bool {
	return slices.Contains(m.privileges(user, place), privilege)
}

func (m *model) gives(user, place, rank int) bool {
	return m.can(user, place, "GRANT") && rank <= m.position(user, place) && (rank < rankOwner || isRoot(place))
}

// givesForGood is gives, for someone's gift to themselves, which must not outlast their own rank.
func (m *model) givesForGood(user, place, rank, ends int) bool {
	root := m.seats[user][modelAbove[place][0]]
	if root != nil && root.ends != 0 && (ends == 0 || ends > root.ends) {
		ends = root.ends
	}
	for _, above := range modelAbove[place] {
		seat := m.seats[user][above]
		if seat != nil && seat.ends != 0 && (ends == 0 || seat.ends < ends) {
			return false
		}
		if m.rankAt(user, above) >= rank {
			return true
		}
	}
	return false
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

func (m *model) openRequests(keep func(*modelRequest) bool) []*modelRequest {
	return slices.DeleteFunc(slices.Clone(m.requests), func(r *modelRequest) bool { return r.status != "OPEN" || !keep(r) })
}

func (m *model) closeRequests(status string, keep func(*modelRequest) bool) {
	for _, request := range m.openRequests(keep) {
		request.status = status
	}
}

func (m *model) enter(user, place, rank, ends int) {
	m.seats[user][place] = &modelSeat{ranks: []int{rank}, ends: ends}
	m.closeRequests("ACCEPTED", func(r *modelRequest) bool { return r.user == user && r.place == place })
}

func (m *model) exit(user, place int) {
	for below := range modelPlaces {
		if slices.Contains(modelAbove[below], place) {
			m.seats[user][below] = nil
			m.closeRequests("CANCELLED", func(r *modelRequest) bool { return r.user == user && r.place == below })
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
			if seat != nil && seat.ends != 0 && seat.ends <= m.hour {
				m.exit(user, place)
			}
		}
	}
}
