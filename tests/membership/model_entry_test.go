package membership

import "slices"

// This part of the model is what happens on the way in, where two ways may meet.

// A modelEntry is someone coming in with a rank, until some hour.
type modelEntry struct {
	user, place, rank, ends int
	// giver hands out the rank, and added says that they do so unasked.
	giver int
	added bool
}

// enter makes or widens a membership, and then meets the requests that are open there.
func (m *model) enter(e modelEntry) {
	if m.seats[e.user][e.place] == nil {
		m.seats[e.user][e.place] = &modelSeat{ranks: map[int]int{e.rank: never}, ends: e.ends, added: e.added, confirmed: !e.added}
		if e.added && e.rank != rankOwner {
			m.seats[e.user][e.place].assignedUntil = e.ends
		}
	} else {
		m.widen(e)
	}
	for _, q := range m.openRequests(func(q *modelRequest) bool { return q.user == e.user && q.place == e.place }) {
		if !q.invitation {
			m.close(q, "ACCEPTED")
			continue
		}
		if e.added && q.byAddress && (!m.seesAddress(e.giver, e.user) || !m.seesAddress(q.sender, e.user)) {
			continue
		}
		if ends, works := m.lends(q.sender, q.user, q.place, q.rank, q.membershipEnds); works {
			m.widen(modelEntry{user: q.user, place: q.place, rank: q.rank, ends: ends, giver: q.sender})
			m.close(q, "ACCEPTED")
		} else {
			m.close(q, "CANCELLED")
		}
	}
}

// widen gives a member a rank too. The seat gets the later end, and each rank keeps its own.
func (m *model) widen(e modelEntry) {
	seat := m.seats[e.user][e.place]
	old := seat.ends
	if e.ends > old {
		m.keepEndsBelow(e, old)
		for rank, ends := range seat.ranks {
			if rank > e.rank {
				seat.ranks[rank] = min(ends, old)
			}
		}
		seat.ends = e.ends
	}
	if ends, held := seat.ranks[e.rank]; held && min(ends, old) >= e.ends {
		return
	}
	if e.ends == seat.ends {
		e.ends = never
	}
	m.grant(e.user, e.place, e.rank, e.ends)
}

// grant sets a rank's end. Nothing automatic removes an Owner, so a new one's seats in the tree lose theirs.
func (m *model) grant(user, place, rank, ends int) {
	m.seats[user][place].ranks[rank] = ends
	for below, seat := range m.seats[user] {
		if rank == rankOwner && seat != nil && modelAbove[below][0] == place {
			seat.ends, seat.assignedUntil = never, 0
		}
	}
}

// keepEndsBelow keeps a longer seat from prolonging those below it past what its giver could give.
func (m *model) keepEndsBelow(e modelEntry, old int) {
	limits := map[*modelSeat]int{}
	for below, seat := range m.seats[e.user] {
		if seat == nil || below == e.place || !slices.Contains(modelAbove[below], e.place) {
			continue
		}
		if until, may := m.lends(e.giver, e.user, below, m.rankAt(e.user, below), e.ends); !may {
			limits[seat] = old
		} else if until < e.ends {
			limits[seat] = max(until, old)
		}
	}
	for seat, limit := range limits {
		seat.ends, seat.assignedUntil = min(seat.ends, limit), min(seat.assignedUntil, limit)
	}
}

// gains reports whether an entry adds anything to someone's seat, whatever ends above it.
func (m *model) gains(e modelEntry) bool {
	then := m.at(e.ends - 1)
	then.seats[e.user] = [modelPlaces]*modelSeat{}
	then.seats[e.user][e.place] = m.seats[e.user][e.place]
	return then.rankAt(e.user, e.place) < e.rank
}

// enrol is auto-join. It leaves alone whoever is invited, has declined or has departed.
func (m *model) enrol(user, place int) {
	invited := slices.ContainsFunc(m.requests, func(q *modelRequest) bool {
		return q.invitation && q.user == user && q.place == place && (q.status == "OPEN" || q.status == "DENIED")
	})
	departed := slices.ContainsFunc(modelAbove[place], func(above int) bool { return m.departed[user][above] && m.seats[user][above] == nil })
	if m.autoJoin[place] && inDomain(user) && m.seats[user][place] == nil && len(m.owed(user, place)) == 0 && !invited && !departed {
		m.enter(modelEntry{user: user, place: place, rank: rankMember, ends: never})
	}
}

// resumeEnrolment takes in those who were passed over for an invitation that has lapsed.
func (m *model) resumeEnrolment() {
	for _, q := range m.lapsed {
		m.enrol(q.user, q.place)
	}
	m.lapsed = nil
}
