package membership

import (
	"slices"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// An Intake is Admit for many people in one tree, which it must have locked. It enforces the
// same things, with a few statements for them all.
type Intake struct {
	tx       *write.Tx
	accepted map[acceptanceKey]bool
	// open has the kind of a request that is open, or of an application if there is one.
	open map[seatKey]store.RequestKind

	acceptances []*store.Acceptance
	newcomers   []newcomer
}

type acceptanceKey struct{ contributor, rules store.ID }

// A newcomer is an entry, with the roles that come beside its own.
type newcomer struct {
	Entry
	further []HeldRole
}

// NewIntake reads what bears on letting any of the actors into any of the places.
func NewIntake(tx *write.Tx, actors []*facts.Actor, places []*facts.Place) (*Intake, error) {
	in := &Intake{tx: tx, accepted: map[acceptanceKey]bool{}, open: map[seatKey]store.RequestKind{}}
	if err := settleAll(tx, actors, places[0].RootID); err != nil {
		return nil, err
	}
	var ids, rules []store.ID
	for _, actor := range actors {
		ids = append(ids, actor.ID)
	}
	for _, place := range places {
		rules = append(rules, currentRules(place)...)
	}
	if len(rules) > 0 {
		var key acceptanceKey
		query := tx.DB().Raw("SELECT contributor_id, rules_id FROM acceptances WHERE ? AND ?", store.In("contributor_id", ids), store.In("rules_id", rules))
		if err := store.Each(query, func() { in.accepted[key] = true }, &key.contributor, &key.rules); err != nil {
			return nil, err
		}
	}
	return in, in.loadRequests(ids, places[0].RootID)
}

func (in *Intake) loadRequests(ids []store.ID, root store.ID) error {
	var key seatKey
	var kind store.RequestKind
	query := in.tx.DB().Raw(`SELECT contributor_id, community_id, kind FROM requests WHERE ? AND state = 'OPEN'
		UNION ALL SELECT u.id, r.community_id, r.kind FROM requests r CROSS JOIN users u
		WHERE r.root_id = ? AND r.state = 'OPEN' AND r.kind = 'INVITATION' AND r.contributor_id IS NULL AND u.address = r.address AND ?`,
		store.In("contributor_id", ids), root, store.In("u.id", ids))
	return store.Each(query, func() {
		if in.open[key] != store.Application {
			in.open[key] = kind
		}
	}, &key.contributor, &key.community, &kind)
}

// Attest records, as imported, that an actor accepted a place's rules at some time. That does not
// count for a later version which was published since. It reports whether anything was recorded.
func (in *Intake) Attest(actor *facts.Actor, place *facts.Place, at store.Instant) (recorded bool, err error) {
	for _, community := range place.Path {
		key := acceptanceKey{actor.ID, community.RulesID}
		if community.RulesID == "" || in.accepted[key] {
			continue
		}
		rules, err := in.tx.Facts.CommunityRules(community.RulesID)
		if err != nil {
			return false, err
		}
		if rules.Version > 1 && at < rules.PublishedAt {
			continue
		}
		in.accepted[key], recorded = true, true
		in.acceptances = append(in.acceptances, &store.Acceptance{ContributorID: actor.ID, RulesID: rules.ID, UserID: actor.ID, AcceptedAt: at, Imported: true})
		in.tx.Emit(RulesAccepted, community.Location(), actor.ID, store.Data{"rulesID": rules.ID, "imported": true, "acceptedAt": at})
	}
	return recorded, nil
}

// MustBeInvited reports whether an actor owes rules at a place, and has not applied there.
func (in *Intake) MustBeInvited(actor *facts.Actor, place *facts.Place) bool {
	owes := slices.ContainsFunc(currentRules(place), func(rules store.ID) bool { return !in.accepted[acceptanceKey{actor.ID, rules}] })
	return owes && in.open[seatKey{actor.ID, place.ID}] != store.Application
}

// Check refuses roles that the giver may not give to someone who is no member at their place. It changes nothing.
func (in *Intake) Check(giver *decide.Standing, actor *facts.Actor, roles []*store.Role, end store.Instant) error {
	target, err := decide.Ask(in.tx.View).On(decide.Terms{Actor: actor}).At(giver.Place).Standing()
	if err != nil {
		return err
	}
	for _, role := range roles {
		entry := Entry{Actor: actor, Place: giver.Place, Role: role}
		var refusal validation.Form
		refusal.Fail(entry.check(in.tx.View))
		refusal.Fail(ceiling.MayGive(in.tx.View, giver, role))
		refusal.Fail(MayHold(actor, role, end))
		refusal.Fail(MayDeny(giver, target, role))
		if refusal.Err != nil {
			return refusal.Err
		}
	}
	return nil
}

// Add takes in an entry that has been checked, with further roles, for Store to carry out.
// The ceiling may cut the end of each.
func (in *Intake) Add(entry Entry, further []*store.Role) error {
	if in.MustBeInvited(entry.Actor, entry.Place) {
		return fault.New(fault.RulesNotAccepted, "The rules must be accepted first. Invite them instead.")
	}
	if err := entry.Lend(in.tx.View, entry.ExpiresAt); err != nil {
		return err
	}
	added := newcomer{Entry: entry}
	for _, role := range further {
		end, err := lend(in.tx.View, entry.Giver, entry.Actor, role, entry.ExpiresAt)
		if err != nil {
			return err
		}
		if end == entry.ExpiresAt && !entry.Role.IsOwner() { // It lasts while the membership does.
			end = 0
		}
		added.further = append(added.further, HeldRole{Role: role, ExpiresAt: end})
	}
	in.newcomers = append(in.newcomers, added)
	return nil
}

// Store stores what has been attested and added.
func (in *Intake) Store() error {
	tx := in.tx
	if err := store.InsertAll(tx.DB(), in.acceptances); err != nil {
		return err
	}
	var memberships []*store.Membership
	var grants []*store.RoleGrant
	var asking []newcomer
	for _, n := range in.newcomers {
		if in.open[seatKey{n.Actor.ID, n.Place.ID}] != "" {
			asking = append(asking, n)
			continue
		}
		m, grant := n.rows(tx)
		memberships, grants = append(memberships, m), append(grants, grant)
		for _, held := range n.further {
			tx.Emit(RoleAssigned, m.Location, m.ContributorID, store.Data{"roleID": held.Role.ID, "expiresAt": held.ExpiresAt})
			grants = append(grants, &store.RoleGrant{MembershipID: m.ID, RoleID: held.Role.ID, GrantedAt: tx.Now(), ExpiresAt: held.ExpiresAt})
		}
	}
	if err := store.InsertAll(tx.DB(), memberships); err != nil {
		return err
	}
	if err := store.InsertAll(tx.DB(), grants); err != nil {
		return err
	}
	for _, n := range asking {
		if err := n.admitAlone(tx); err != nil {
			return err
		}
	}
	return nil
}

// admitAlone is for a newcomer with a request open, which Admit settles. An application is thereby approved.
func (n newcomer) admitAlone(tx *write.Tx) error {
	open, err := OpenRequests(tx, n.Actor, n.Place)
	if err != nil {
		return err
	}
	n.Request = Approach{Open: open}.waitingApplication()
	m, err := Admit(tx, n.Entry)
	if err != nil {
		return err
	}
	for _, held := range n.further {
		if err := Grant(tx, m, &facts.Seat{}, held.Role, held.ExpiresAt); err != nil {
			return err
		}
	}
	return nil
}

// Backdate gives a membership the day on which it began in another system, for a caller who has
// been found to have the right. It leaves alone one whose cleanup rules count from that day.
func Backdate(tx *write.Tx, m *store.Membership, joinedAt store.Instant) error {
	if m.JoinedAt == joinedAt || underCleanupRules(m) {
		return nil
	}
	tx.Emit(Backdated, m.Location, m.ContributorID, store.Data{"membershipID": m.ID, "joinedAt": joinedAt})
	return tx.DB().Exec("UPDATE memberships SET joined_at = ? WHERE id = ?", joinedAt, m.ID).Error
}
