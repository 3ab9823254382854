package admission

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/address"
	"github.com/kith-server/kith/internal/feed"
	"github.com/kith-server/kith/internal/gate"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

const warnBatch = 20

// A reminder tells of one of a membership's times, once for each value it takes.
type reminder struct {
	// due is the column of the time, and told that of the one last told of.
	due, told string
	at        func(*store.Membership) store.Instant
	ahead     time.Duration
	event     store.EventType
	what      string
	// kind is the notification's type. Its sentence goes on from "Your" or "{subject}'s".
	kind, sentence string
}

func restrictedAt(m *store.Membership) store.Instant { return m.RestrictedAt }

var reminders = []reminder{
	{
		due: "expires_at", told: "warned_expiry", at: func(m *store.Membership) store.Instant { return m.ExpiresAt }, ahead: gate.Notice,
		event: Warned, what: "MEMBERSHIP", kind: "membership.expiring", sentence: "membership of {community} ends on %s.",
	},
	{
		due: "restricted_at", told: "warned_restriction", at: restrictedAt, ahead: gate.Notice,
		event: Warned, what: "WRITE_ACCESS", kind: "membership.restricting", sentence: "access to {community} turns read-only on %s.",
	},
	{
		due: "restricted_at", told: "noted_restriction", at: restrictedAt,
		event: Restricted, what: "WRITE_ACCESS", kind: "membership.restricted", sentence: "access to {community} has been read-only since %s.",
	},
	{
		due: "review_at", told: "noted_review", at: func(m *store.Membership) store.Instant { return m.ReviewAt },
		event: ReviewDue, what: "MEMBERSHIP", kind: "membership.review_due", sentence: "membership of {community} came up for review on %s.",
	},
}

var roleReminder = reminder{
	due: "expires_at", told: "warned_expiry", ahead: gate.Notice,
	event: Warned, what: "ROLE", kind: "role.expiring", sentence: "temporary role in {community} ends on %s.",
}

// pending selects the rows that have yet to be told of. Its first condition is
// word for word that of an index.
func (r reminder) pending(v *privileges.View) *gorm.DB {
	return v.DB().Where(fmt.Sprintf("%[1]s <> COALESCE(%[2]s, 0) AND %[1]s <= ?", r.due, r.told), v.Now().Add(r.ahead)).Limit(warnBatch)
}

// Remind warns the member, the admins and whoever invited them a week before a
// membership or a role ends or turns read-only. It also tells them when a
// RESTRICT or NOTIFY rule has fallen due.
func (s *Service) Remind(ctx context.Context) error {
	var errs []error
	for _, r := range reminders {
		errs = append(errs, privileges.Drain(ctx, s.Engine, r.pending, func(tx *privileges.Tx, m *store.Membership) error {
			if err := tx.DB().Model(m).Update(r.told, r.at(m)).Error; err != nil {
				return err
			}
			return s.remind(tx, r, m, r.at(m), store.Data{})
		}))
	}
	return errors.Join(append(errs, privileges.Drain(ctx, s.Engine, roleReminder.pending, s.remindOfRole))...)
}

func (s *Service) remindOfRole(tx *privileges.Tx, grant *store.RoleGrant) error {
	if err := tx.DB().Model(grant).Update(roleReminder.told, grant.ExpiresAt).Error; err != nil {
		return err
	}
	m, err := store.Find[store.Membership](tx.DB(), grant.MembershipID)
	if m == nil {
		return err
	}
	return s.remind(tx, roleReminder, m, grant.ExpiresAt, store.Data{"roleID": grant.RoleID})
}

func (s *Service) remind(tx *privileges.Tx, r reminder, m *store.Membership, at store.Instant, data store.Data) error {
	member, err := standingOf(tx.View, m.ContributorID, m.CommunityID)
	// It may be too late to warn, or the membership may end first.
	if err != nil || member.Seat == nil || r.ahead > 0 && at.Passed(tx.Now()) || at.Outlasts(m.ExpiresAt) {
		return err
	}
	data["membershipID"], data["what"], data["endsAt"] = m.ID, r.what, at
	tx.Emit(r.event, m.Location, m.ContributorID, data)

	sentence := fmt.Sprintf(r.sentence, at.Time().Format("2 January 2006 at 15:04 MST"))
	about := func(whose string, needs authz.Action) feed.Notice {
		return feed.Notice{Type: r.kind, Sentence: whose + " " + sentence, CommunityID: m.CommunityID, SubjectID: m.ContributorID, Needs: needs, Mail: true}
	}
	admins, err := feed.Deciders(tx.View, m.CommunityID, authz.Grant)
	if err != nil {
		return err
	}
	others := append([]store.ID{m.SponsorID}, admins...)
	if m.Route == store.ByInviteLink { // After an approval, the sponsor is whoever approved.
		link, err := store.Find[store.InviteLink](tx.DB(), store.ID(m.Via))
		if err != nil {
			return err
		}
		if link != nil {
			others = append(others, link.CreatorID)
		}
	}
	others = slices.DeleteFunc(others, func(id store.ID) bool { return id == m.ContributorID })
	if err := s.Feed.Notify(tx, about("{subject}'s", authz.Read), others...); err != nil {
		return err
	}
	return s.Feed.Notify(tx, about("Your", ""), m.ContributorID)
}

func (s *Service) tellOfLapse(tx *privileges.Tx, d *store.Domain) error {
	admins, err := feed.Deciders(tx.View, d.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.Feed.Notify(tx, feed.Notice{
		Type: "domain.lapsed", CommunityID: d.CommunityID, Needs: authz.Update, Mail: true,
		Sentence: fmt.Sprintf("The TXT record that proved %s for {community} is gone. Put it back, and verify the domain again.", address.Display(d.Name)),
	}, admins...)
}
