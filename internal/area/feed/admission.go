package feed

import (
	"fmt"
	"slices"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A reminderWording is how one sort of reminder is told.
type reminderWording struct {
	// noticeType is part of the API.
	noticeType string
	// one is the sentence for one member, less its first word, which is "Your" or
	// "{subject}'s". Its %s stands for the time.
	one string
	// several is the sentence for many members at once.
	several string
}

var reminderWordings = map[admission.ReminderKind]reminderWording{
	admission.MembershipWillEnd: {
		"membership.expiring", "membership of {community} ends on %s.",
		"{count} memberships of {community} end on {day}, among them {subject}'s.",
	},
	admission.WillBeRestricted: {
		"membership.restricting", "access to {community} turns read-only on %s.",
		"{count} members' access to {community} turns read-only on {day}, among them {subject}'s.",
	},
	admission.WasRestricted: {
		"membership.restricted", "access to {community} has been read-only since %s.",
		"{count} members' access to {community} has turned read-only, among them {subject}'s.",
	},
	admission.CameUpForReview: {
		"membership.review_due", "membership of {community} came up for review on %s.",
		"{count} memberships of {community} came up for review, among them {subject}'s.",
	},
	admission.RoleWillEnd: {
		"role.expiring", "temporary role in {community} ends on %s.",
		"{count} temporary roles in {community} end on {day}, among them {subject}'s.",
	},
}

// TellOfReminder tells a member, the admins and whoever invited them of a time
// that is near or has come. All but the member get one notice for everyone whom
// that concerns on one day.
func (s *Service) TellOfReminder(tx *write.Tx, event store.Event) error {
	reminder, ok := event.Aside.(admission.Reminder)
	if !ok {
		return fmt.Errorf("%s came without its reminder", event.Type)
	}
	wording := reminderWordings[reminder.Kind]
	sentence := fmt.Sprintf(wording.one, reminder.At.Time().Format(store.SentenceLayout))
	notice := Notice{Type: wording.noticeType, Sentence: "Your " + sentence, CommunityID: event.CommunityID, SubjectID: event.SubjectID, Mail: true}
	if err := s.tellMember(tx, &reminder.Membership, notice, "{subject}'s "+sentence); err != nil {
		return err
	}
	if dayOf(reminder.At) == dayOf(reminder.Earlier) { // The others' notice counts this member already.
		return nil
	}
	others, err := overseers(tx.View, &reminder.Membership)
	if err != nil {
		return err
	}
	notice.Sentence = "{subject}'s " + sentence
	notice.Needs = authz.Read
	// What lies ahead is gathered by its own day, and what has happened by the day of telling.
	notice.Series = Series{Day: max(reminder.At, tx.Now()), Sentence: strings.ReplaceAll(wording.several, "{day}", dayOf(reminder.At))}
	return s.Notify(tx, notice, others...)
}

// tellMember gives a member their own notice. An organization's admins get it only for a pass, which is theirs to renew.
func (s *Service) tellMember(tx *write.Tx, m *store.Membership, notice Notice, toAdmins string) error {
	if m.Route != store.ByPass {
		return s.Notify(tx, notice, m.ContributorID)
	}
	holder, err := tx.Facts.Actor(m.ContributorID)
	if err != nil {
		return err
	}
	return s.tellHolder(tx, holder, notice, notice.Sentence, toAdmins)
}

func dayOf(at store.Instant) string { return at.Time().Format("2 January 2006 (MST)") }

// overseers returns the admins and whoever invited a member, less the member.
func overseers(v *engine.View, m *store.Membership) ([]store.ID, error) {
	admins, err := holdersOf(v, m.CommunityID, authz.Grant)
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

// TellOfLapsedProof tells those who manage a domain that its TXT record is gone.
func (s *Service) TellOfLapsedProof(tx *write.Tx, event store.Event) error {
	domain, err := store.Find[store.Domain](tx.DB(), event.Details.ID("domainID"))
	if domain == nil {
		return err
	}
	admins, err := Deciders(tx.View, event.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.Notify(tx, Notice{
		Type: "domain.lapsed", CommunityID: event.CommunityID, Needs: authz.Update, Mail: true,
		Sentence: fmt.Sprintf("The TXT record that proved %s for {community} is gone. Put it back, and verify the domain again.", address.Display(domain.Name)),
	}, admins...)
}

// TellOfOrphanedLinks tells the Owners that so many of a community's invite links have stopped working.
func (s *Service) TellOfOrphanedLinks(tx *write.Tx, community store.ID, count int64) error {
	owners, err := Owners(tx.View, community)
	if err != nil {
		return err
	}
	sentence := "An invite link to {community} has stopped working, because whoever made it cannot grant its role. Make a new one."
	if count > 1 {
		sentence = fmt.Sprintf("%d invite links to {community} have stopped working, because whoever made them cannot grant their roles. Make new ones.", count)
	}
	return s.Notify(tx, Notice{
		Type: "link.orphaned", Sentence: sentence, CommunityID: community, Needs: authz.Invite,
		Mail: true, Path: communityPage(community) + "/admin/admission/links",
	}, owners...)
}
