package admission

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const warnBatch = 20

// A reminder tells of one of a membership's times, once for each value it takes.
type reminder struct {
	// due is the column of the time, and told that of the one last told of.
	due, told string
	// times reads those two columns.
	times func(*store.Membership) (due, told store.Instant)
	ahead time.Duration
	event store.EventType
	what  string
	// kind is the notification's type. Its sentence goes on from "Your" or "{subject}'s".
	kind, sentence string
	// several is the sentence for many members at once.
	several string
}

var reminders = []reminder{
	{
		due: "expires_at", told: "warned_expiry", ahead: verdict.Notice,
		times: func(m *store.Membership) (due, told store.Instant) { return m.ExpiresAt, m.WarnedExpiry },
		event: Warned, what: "MEMBERSHIP", kind: "membership.expiring", sentence: "membership of {community} ends on %s.",
		several: "{count} memberships of {community} end on {day}, among them {subject}'s.",
	},
	{
		due: "restricted_at", told: "warned_restriction", ahead: verdict.Notice,
		times: func(m *store.Membership) (due, told store.Instant) { return m.RestrictedAt, m.WarnedRestriction },
		event: Warned, what: "WRITE_ACCESS", kind: "membership.restricting", sentence: "access to {community} turns read-only on %s.",
		several: "{count} members' access to {community} turns read-only on {day}, among them {subject}'s.",
	},
	{
		due: "restricted_at", told: "noted_restriction",
		times: func(m *store.Membership) (due, told store.Instant) { return m.RestrictedAt, m.NotedRestriction },
		event: Restricted, what: "WRITE_ACCESS", kind: "membership.restricted", sentence: "access to {community} has been read-only since %s.",
		several: "{count} members' access to {community} has turned read-only, among them {subject}'s.",
	},
	{
		due: "review_at", told: "noted_review",
		times: func(m *store.Membership) (due, told store.Instant) { return m.ReviewAt, m.NotedReview },
		event: ReviewDue, what: "MEMBERSHIP", kind: "membership.review_due", sentence: "membership of {community} came up for review on %s.",
		several: "{count} memberships of {community} came up for review, among them {subject}'s.",
	},
}

var roleReminder = reminder{
	due: "expires_at", told: "warned_expiry", ahead: verdict.Notice,
	event: Warned, what: "ROLE", kind: "role.expiring", sentence: "temporary role in {community} ends on %s.",
	several: "{count} temporary roles in {community} end on {day}, among them {subject}'s.",
}

// pending selects the rows that have yet to be told of. Its first condition is
// word for word that of an index.
func (r reminder) pending(v *engine.View) *gorm.DB {
	return v.DB().Where(fmt.Sprintf("%[1]s <> COALESCE(%[2]s, 0) AND %[1]s <= ?", r.due, r.told), v.Now().Add(r.ahead)).Limit(warnBatch)
}

// Remind warns the member, the admins and whoever invited them a week before a
// membership or a role ends or turns read-only. It also tells them when a
// RESTRICT or NOTIFY rule has fallen due. All but the member get one notice for
// everyone whom that concerns on one day.
func (s *Service) Remind(ctx context.Context) error {
	var errs []error
	for _, r := range reminders {
		errs = append(errs, write.Drain(ctx, s.Writer, r.pending, func(tx *write.Tx, m *store.Membership) error {
			at, told := r.times(m)
			if err := tx.DB().Model(m).Update(r.told, at).Error; err != nil {
				return err
			}
			return s.remind(tx, r, m, at, told, store.Data{})
		}))
	}
	return errors.Join(append(errs, write.Drain(ctx, s.Writer, roleReminder.pending, s.remindOfRole))...)
}

func (s *Service) remindOfRole(tx *write.Tx, grant *store.RoleGrant) error {
	told := grant.WarnedExpiry
	if err := tx.DB().Model(grant).Update(roleReminder.told, grant.ExpiresAt).Error; err != nil {
		return err
	}
	m, err := store.Find[store.Membership](tx.DB(), grant.MembershipID)
	if m == nil {
		return err
	}
	return s.remind(tx, roleReminder, m, grant.ExpiresAt, told, store.Data{"roleID": grant.RoleID})
}

// remind tells of the time at. Told is the one that it told of before, if any.
func (s *Service) remind(tx *write.Tx, r reminder, m *store.Membership, at, told store.Instant, data store.Data) error {
	member, err := standingOf(tx.View, m.ContributorID, m.CommunityID)
	// It may be too late to warn, or the membership may end first.
	if err != nil || member.Seat == nil || r.ahead > 0 && at.Passed(tx.Now()) || at.Outlasts(m.ExpiresAt) {
		return err
	}
	data["membershipID"], data["what"], data["endsAt"] = m.ID, r.what, at
	tx.Emit(r.event, m.Location, m.ContributorID, data)

	sentence := fmt.Sprintf(r.sentence, at.Time().Format(store.SentenceLayout))
	about := func(whose string, needs authz.Action) feed.Notice {
		return feed.Notice{Type: r.kind, Sentence: whose + " " + sentence, CommunityID: m.CommunityID, SubjectID: m.ContributorID, Needs: needs, Mail: true}
	}
	if err := s.Feed.Notify(tx, about("Your", ""), m.ContributorID); err != nil {
		return err
	}
	if dayOf(at) == dayOf(told) { // The others' notice counts this member already.
		return nil
	}
	others, err := overseers(tx.View, m)
	if err != nil {
		return err
	}
	notice := about("{subject}'s", authz.Read)
	// What lies ahead is gathered by its own day, and what has happened by the day of telling.
	notice.Series = feed.Series{Day: max(at, tx.Now()), Sentence: strings.ReplaceAll(r.several, "{day}", dayOf(at))}
	return s.Feed.Notify(tx, notice, others...)
}

func dayOf(at store.Instant) string { return at.Time().Format("2 January 2006 (MST)") }

// overseers returns the admins and whoever invited a member, less the member.
func overseers(v *engine.View, m *store.Membership) ([]store.ID, error) {
	admins, err := feed.Deciders(v, m.CommunityID, authz.Grant)
	if err != nil {
		return nil, err
	}
	others := append([]store.ID{m.SponsorID}, admins...)
	if m.Route == store.ByInviteLink { // After an approval, the sponsor is whoever approved.
		link, err := store.Find[store.InviteLink](v.DB(), store.ID(m.Via))
		if err != nil {
			return nil, err
		}
		if link != nil {
			others = append(others, link.CreatorID)
		}
	}
	return slices.DeleteFunc(others, func(id store.ID) bool { return id == m.ContributorID }), nil
}

func (s *Service) tellOfLapse(tx *write.Tx, d *store.Domain) error {
	admins, err := feed.Deciders(tx.View, d.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.Feed.Notify(tx, feed.Notice{
		Type: "domain.lapsed", CommunityID: d.CommunityID, Needs: authz.Update, Mail: true,
		Sentence: fmt.Sprintf("The TXT record that proved %s for {community} is gone. Put it back, and verify the domain again.", address.Display(d.Name)),
	}, admins...)
}
