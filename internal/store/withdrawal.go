package store

// An Offer is what many invitations have in common. Their sender can stand behind all of them, or none.
type Offer struct {
	RootID, SenderID, CommunityID, RoleID ID
	SentAsAdmin                           bool
}

// A Withdrawal cancels the open invitations of an offer, however many there are.
// It stays until the last of their rows has been closed.
type Withdrawal struct {
	ID ID
	Offer
	// Round is the last Request.Round that it covers.
	Round int64
	Act
}

// An Act says who made a mark, and when, for the events that a chore writes later.
type Act struct {
	At           Instant `json:"at"`
	ActorID      ID      `json:"actorID"`
	ActedAsAdmin bool    `json:"actedAsAdmin"`
	ServiceID    ID      `json:"serviceID,omitempty"`
}

// Sign names the act's actor as an event's.
func (a Act) Sign(event *Event) {
	event.ActorID, event.ActedAsAdmin, event.ServiceID = a.ActorID, a.ActedAsAdmin, a.ServiceID
}

// OpenInvitation is word for word the condition of the index requests_open_offers.
const OpenInvitation = "requests.state = 'OPEN' AND requests.kind = 'INVITATION'"

// Withdraws is the condition that a row of withdrawals, under the name w, cancels a row
// of requests. An invitation that had expired before stays expired, and one whose role
// has since been deleted stays cancelled.
const Withdraws = OpenInvitation + ` AND w.root_id = requests.root_id AND w.sender_id = requests.sender_id
	AND w.community_id = requests.community_id AND (w.role_id = requests.role_id OR requests.role_id IS NULL)
	AND w.sent_as_admin = requests.sent_as_admin AND w.round >= requests.round AND COALESCE(requests.expires_at > w.at, TRUE)`

// Withdrawn is the condition that some withdrawal cancels a row of requests.
const Withdrawn = "EXISTS (SELECT 1 FROM withdrawals w WHERE " + Withdraws + ")"

// A NoteErasure says that the deleted user with its ID still has notes on requests that they sent.
type NoteErasure struct{ ID ID }
