package admission

import (
	"context"
	"maps"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// One write looks through at most enrolWindow users, and enrols at most enrolBatch of them.
const (
	enrolWindow = 2000
	enrolBatch  = 50
)

// FollowAddress is the reaction to a user's change of address. It ends the memberships
// that came by an address they no longer have, and starts those that the new one brings.
func FollowAddress(tx *write.Tx, event store.Event) error {
	user, err := tx.Facts.User(event.SubjectID)
	if user == nil {
		return err
	}
	byAddress, err := store.All[store.Membership](tx.DB().Where("contributor_id = ?", user.ID).
		Where(store.In("route", []store.Route{store.ByEmailList, store.ByDomain, store.ByPass, store.ByConnection})).Order("community_id"))
	if err != nil {
		return err
	}
	for _, m := range byAddress {
		if err := endUnlessAdmitted(tx, m, event.FormerAddress); err != nil {
			return err
		}
	}
	names := address.DomainsOf(string(user.Address))
	var communities []store.ID
	enrolling := enrollingAmong(names)
	if err := tx.DB().Model(&store.Domain{}).Where(enrolling).Order("community_id").Pluck("community_id", &communities).Error; err != nil {
		return err
	}
	// If a domain begins to enrol meanwhile, its chore may pass this user before they have the address.
	tx.Unless("?", tx.DB().Table("domains").Select("1").Where("? AND NOT (?)", enrolling, store.In("community_id", communities)))
	for _, community := range slices.Compact(communities) {
		if err := enrol(tx, user.ID, community); err != nil {
			return err
		}
	}
	return nil
}

func endUnlessAdmitted(tx *write.Tx, m *store.Membership, former store.Key) error {
	s, err := standingIn(tx.View, m.ContributorID, m.CommunityID)
	if err != nil || s.Seat == nil || s.IsOwner() || s.Admission.Admitted {
		return err
	}
	if m.Route == store.ByConnection && s.Place.Tree.Gate(m.CommunityID).ProvenFor(s.Actor.User.Address) != nil {
		return nil
	}
	if m.Route == store.ByPass {
		if lost, err := lostWhatThePassNeeded(tx.View, s, m, former); !lost {
			return err
		}
	}
	return membership.End(tx, s.Actor, m.Location, membership.AddressLost)
}

// lostWhatThePassNeeded reports whether a member by a pass was admitted with their former address.
// They may be refused for other reasons, as when they also brought a link, which change nothing.
func lostWhatThePassNeeded(v *engine.View, s *decide.Standing, m *store.Membership, former store.Key) (bool, error) {
	listed, err := store.Exists(listOf(v, m.CommunityID).Where("address = ?", former))
	if err != nil || m.Extended || m.HeldUntil > v.Now() {
		return false, err
	}
	before := verdict.Candidate{Address: former, Listed: listed, Passes: s.Actor.Passes}
	return s.Place.Tree.Gate(m.CommunityID).Judge(before, v.Now()).Admitted, nil
}

// enrol is TakeIn for a proven domain.
func enrol(tx *write.Tx, user, community store.ID) error {
	s, err := standingIn(tx.View, user, community)
	if err != nil {
		return err
	}
	return TakeIn(tx, s, membership.AutoJoining)
}

// TakeIn makes someone a member unasked, if a way lets them in. It passes over those
// who are invited or declined to come, and who once left or were removed there or above.
func TakeIn(tx *write.Tx, s *decide.Standing, way membership.Way) error {
	prospect, err := membership.Foresee(tx.View, membership.Approach{Who: s, Way: way})
	if err != nil || !prospect.Outcome.Enters() {
		return err
	}
	tx.Share(s.Place.RootID)
	var outside []store.ID
	for _, c := range s.Place.Path {
		if s.Actor.Seat(c.ID, tx.Now()) == nil {
			outside = append(outside, c.ID)
		}
	}
	// An expiry that the sweep has yet to record is a departure too.
	if slices.ContainsFunc(s.Actor.Lapsed(s.Place.RootID, tx.Now()), func(at store.Location) bool { return slices.Contains(outside, at.CommunityID) }) {
		return nil
	}
	departed, err := store.Exists(tx.DB().Model(&store.Departure{}).Where("contributor_id = ?", s.Actor.ID).Where(store.In("community_id", outside)))
	if err != nil || departed {
		return err
	}
	if invited, err := isOrWasInvited(tx, s); invited || err != nil {
		return err
	}
	_, _, err = prospect.Enter(tx, nil, nil)
	return err
}

// isOrWasInvited reports whether someone has an invitation to answer, or has said no to one.
func isOrWasInvited(tx *write.Tx, s *decide.Standing) (bool, error) {
	declined, err := store.Exists(tx.DB().Model(&store.Request{}).Where(store.AddressedTo(s.Actor.ID, s.Actor.Address())).
		Where("community_id = ? AND kind = ? AND state = ?", s.Place.ID, store.Invitation, store.Denied))
	if declined || err != nil {
		return declined, err
	}
	return membership.AwaitsAnswer(tx, s.Actor, s.Place)
}

// ResumeEnrolment is the reaction to requests that were cancelled or have expired.
// Auto-join passes over someone who has an invitation, so this takes them in now.
func ResumeEnrolment(tx *write.Tx, events []store.Event) error {
	var ended []store.ID
	for _, event := range events {
		if event.Details.String("kind") != string(store.Invitation) {
			continue
		}
		tree, err := fault.Optional(tx.Facts.Tree(event.RootID))
		if err != nil {
			return err
		}
		if tree != nil && slices.ContainsFunc(tree.Gate(event.CommunityID).Domains, func(d *store.Domain) bool { return d.AutoJoin }) {
			ended = append(ended, event.Details.ID("requestID"))
		}
	}
	if len(ended) == 0 {
		return nil
	}
	var invitees []struct{ UserID, CommunityID store.ID }
	err := tx.DB().Raw(`SELECT u.id AS user_id, r.community_id FROM requests r
		JOIN users u ON u.id = COALESCE(r.contributor_id, (SELECT id FROM users WHERE address = r.address))
		WHERE ? AND u.deleted_at IS NULL ORDER BY r.id`, store.In("r.id", ended)).Scan(&invitees).Error
	if err != nil {
		return err
	}
	for _, invitee := range invitees {
		tx.Facts.ExpectActors(invitee.UserID)
	}
	for _, invitee := range invitees {
		if err := enrol(tx, invitee.UserID, invitee.CommunityID); err != nil {
			return err
		}
	}
	return nil
}

// Enrol brings in the users who were there before their domain began to take
// people in unasked.
func (s *Service) Enrol(ctx context.Context) error {
	return write.Drain(ctx, s.Writer, func(v *engine.View) *gorm.DB {
		return v.DB().Where("enrol_after IS NOT NULL").Limit(1)
	}, enrolSome)
}

// enrolSome enrols the next batch of users, and notes how far it got. Past the last
// user it notes no ID, which ends the chore.
func enrolSome(tx *write.Tx, row *store.Admission) error {
	tree, err := tx.Facts.Tree(row.RootID)
	if err != nil {
		return err
	}
	var id, reached store.ID
	var key store.Key
	var ids []store.ID
	g := tree.Gate(row.CommunityID)
	users := tx.DB().Table("users").Select("id", "address").Where("id > ?", row.EnrolAfter).Order("id").Limit(enrolWindow)
	err = store.Each(users, func() {
		if len(ids) == enrolBatch {
			return
		}
		reached = id
		if g.Covers(key) {
			ids = append(ids, id)
		}
	}, &id, &key)
	if err != nil {
		return err
	}
	tx.Facts.ExpectActors(ids...)
	for _, user := range ids {
		if err := enrol(tx, user, row.CommunityID); err != nil {
			return err
		}
	}
	return tx.DB().Model(row).Update("enrol_after", reached).Error
}

// AwaitedByDomains is the identity.Awaiter for the addresses in a domain that takes people in unasked.
func AwaitedByDomains(tx *write.Tx, addresses []store.Key) (awaited []store.Key, err error) {
	within := map[string][]store.Key{}
	for _, key := range addresses {
		for _, name := range address.DomainsOf(string(key)) {
			within[name] = append(within[name], key)
		}
	}
	var names []string
	enrolling := enrollingAmong(slices.Collect(maps.Keys(within)))
	if err := tx.DB().Model(&store.Domain{}).Where(enrolling).Distinct().Pluck("name", &names).Error; err != nil {
		return nil, err
	}
	tx.Unless("?", tx.DB().Table("domains").Select("1").Where("? AND NOT (?)", enrolling, store.In("name", names))) // As in FollowAddress.
	for _, name := range names {
		awaited = append(awaited, within[name]...)
	}
	return awaited, nil
}

// enrollingAmong is the condition that a row of domains has one of the names, and takes people in unasked.
func enrollingAmong(names []string) clause.Expression {
	return gorm.Expr("? AND auto_join AND proven_by <> ''", store.In("name", names))
}
