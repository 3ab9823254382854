package admission

import (
	"context"
	"errors"
	"fmt"
	"time"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const warnBatch = 20

// A Reminder is the Aside of the events Warned, Restricted and ReviewDue.
type Reminder struct {
	Kind ReminderKind
	// At is the time that it is about. Earlier is what that time was at the last reminder, if there was one.
	At, Earlier store.Instant
	Membership  store.Membership
}

// A ReminderKind says which of a membership's times is near, or has come.
type ReminderKind int

// The kinds of reminder.
const (
	MembershipWillEnd ReminderKind = iota
	WillBeRestricted
	WasRestricted
	CameUpForReview
	RoleWillEnd
)

// A watchedTime is one of a membership's times. It gets a reminder once for each value that it takes.
type watchedTime struct {
	kind ReminderKind
	// due is the column that holds the time. told is the column that holds the value
	// it had at the last reminder.
	due, told string
	// times reads those two columns.
	times func(*store.Membership) (due, told store.Instant)
	// ahead is how long before the time the reminder comes.
	ahead time.Duration
	event store.EventType
	// what names the thing that ends, in the event's data.
	what string
}

var membershipTimes = []watchedTime{
	{
		kind: MembershipWillEnd, due: "expires_at", told: "warned_expiry", ahead: verdict.Notice, event: Warned, what: "MEMBERSHIP",
		times: func(m *store.Membership) (due, told store.Instant) { return m.ExpiresAt, m.WarnedExpiry },
	},
	{
		kind: WillBeRestricted, due: "restricted_at", told: "warned_restriction", ahead: verdict.Notice, event: Warned, what: "WRITE_ACCESS",
		times: func(m *store.Membership) (due, told store.Instant) { return m.RestrictedAt, m.WarnedRestriction },
	},
	{
		kind: WasRestricted, due: "restricted_at", told: "noted_restriction", event: Restricted, what: "WRITE_ACCESS",
		times: func(m *store.Membership) (due, told store.Instant) { return m.RestrictedAt, m.NotedRestriction },
	},
	{
		kind: CameUpForReview, due: "review_at", told: "noted_review", event: ReviewDue, what: "MEMBERSHIP",
		times: func(m *store.Membership) (due, told store.Instant) { return m.ReviewAt, m.NotedReview },
	},
}

var roleEnd = watchedTime{kind: RoleWillEnd, due: "expires_at", told: "warned_expiry", ahead: verdict.Notice, event: Warned, what: "ROLE"}

// pending selects the rows that have yet to be told of. Its first condition is
// word for word that of an index.
func (r watchedTime) pending(v *engine.View) *gorm.DB {
	query := v.DB().Where(fmt.Sprintf("%[1]s <> COALESCE(%[2]s, 0) AND %[1]s <= ?", r.due, r.told), v.Now().Add(r.ahead))
	if r.ahead == 0 {
		query = query.Where(store.NoVisitAwaited(r.due, v.Now()))
	}
	return query.Limit(warnBatch)
}

// Remind emits an event a week before a membership or a role ends or turns
// read-only, and when a RESTRICT or NOTIFY rule has fallen due. The feed tells people of it.
func (s *Service) Remind(ctx context.Context) error {
	var errs []error
	for _, r := range membershipTimes {
		errs = append(errs, write.Drain(ctx, s.Writer, r.pending, func(tx *write.Tx, m *store.Membership) error {
			at, told := r.times(m)
			if err := tx.DB().Model(m).Update(r.told, at).Error; err != nil {
				return err
			}
			return remind(tx, r, m, at, told, store.Data{})
		}))
	}
	pendingRoles := func(v *engine.View) *gorm.DB { return store.GrantsWithRoots(roleEnd.pending(v)) }
	errs = append(errs, write.Drain(ctx, s.Writer, pendingRoles, remindOfRole))
	return errors.Join(errs...)
}

func remindOfRole(tx *write.Tx, grant *store.RoleGrant) error {
	told := grant.WarnedExpiry
	if err := tx.DB().Model(grant).Update(roleEnd.told, grant.ExpiresAt).Error; err != nil {
		return err
	}
	m, err := store.Find[store.Membership](tx.DB(), grant.MembershipID)
	if m == nil {
		return err
	}
	return remind(tx, roleEnd, m, grant.ExpiresAt, told, store.Data{"roleID": grant.RoleID})
}

// remind emits the reminder about a time, unless the member will be gone by then or it
// is too late to warn them. Told is what that time was at the last reminder, if any.
func remind(tx *write.Tx, r watchedTime, m *store.Membership, at, told store.Instant, data store.Data) error {
	member, err := standingIn(tx.View, m.ContributorID, m.CommunityID)
	if err != nil {
		return err
	}
	tooLateToWarn := r.ahead > 0 && at.Passed(tx.Now())
	if member.Seat == nil || tooLateToWarn || at.Outlasts(m.ExpiresAt) || needsNoWarning(member, r.kind, m, at) {
		return nil
	}
	data["membershipID"], data["what"], data["endsAt"] = m.ID, r.what, at
	event := tx.Emit(r.event, m.Location, m.ContributorID, data)
	event.Aside = Reminder{Kind: r.kind, At: at, Earlier: told, Membership: *m}
	return nil
}

// needsNoWarning reports whether an end is that of a pass which is expected to be renewed,
// or is that of a role which goes with a membership by a pass, and so has that one's warning.
func needsNoWarning(member *decide.Standing, kind ReminderKind, m *store.Membership, at store.Instant) bool {
	if kind != MembershipWillEnd && kind != RoleWillEnd {
		return false
	}
	g := member.Place.Tree.Gate(m.CommunityID)
	return kind == RoleWillEnd && m.FollowsPasses() && at == m.ExpiresAt ||
		g.RenewsAt(member.Actor.Passes, at, member.At) != 0
}

// WarnAgain has a member warned of an end that they were spared, because their pass was to be renewed.
func WarnAgain(tx *write.Tx, pass *store.Pass) error {
	own := tx.DB().Model(&store.Membership{}).Where("contributor_id = ? AND community_id = ?", pass.HolderID, pass.CommunityID).Session(&gorm.Session{})
	err := tx.DB().Model(&store.RoleGrant{}).Where("membership_id IN (?) AND expires_at = ?", own.Select("id"), pass.ExpiresAt).Update("warned_expiry", nil).Error
	if err != nil {
		return err
	}
	return own.Where("expires_at = ?", pass.ExpiresAt).Update("warned_expiry", nil).Error
}
