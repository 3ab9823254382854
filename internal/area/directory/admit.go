package directory

import (
	"slices"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/admission"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// admit makes someone a member as far as the organization's rules allow, and else says what stands in the way.
func admit(tx *write.Tx, who *decide.Standing, route store.Route) (obstacle string, err error) {
	switch {
	case who.Seat != nil:
		return "", nil
	case who.Banned:
		return "They are not let in, since they are banned from the organization.", nil
	}
	tx.Share(who.Place.RootID)
	owes, err := membership.OwesRules(tx.View, who)
	if err != nil {
		return "", err
	}
	if owes {
		return "They are invited, since the organization has rules that they must accept first.", invite(tx, who.Place, string(who.Actor.ID))
	}
	// A domain that adds people by itself gives its own role and terms, whichever of the two comes first.
	if err := admission.TakeIn(tx, who, membership.AutoJoining); err != nil {
		return "", err
	}
	actor, err := tx.Facts.Actor(who.Actor.ID)
	if err != nil {
		return "", err
	}
	_, err = membership.Admit(tx, membership.Entry{Actor: actor, Place: who.Place, Route: route})
	return "", err
}

// invite sends an invitation from the caller, who is the directory's service account or Kith itself.
func invite(tx *write.Tx, organization *facts.Place, invitee string) error {
	tx.Lock(organization.RootID)
	sender, err := decide.Ask(tx.View).At(organization).Standing()
	if err != nil {
		return err
	}
	if err := sender.Require(authz.Invite); err != nil {
		return err
	}
	tx.Quiet = false
	return membership.InviteOne(tx, sender, invitee)
}

// Welcome implements signin.Directory.
func (s *Service) Welcome(tx *write.Tx, organization, user store.ID, key store.Key) (string, error) {
	if err := claim(tx, user); err != nil { // Their account may have been made this instant.
		return "", err
	}
	row, err := rowFor(tx, organization, key)
	if err != nil {
		return "", err
	}
	if err := followTwin(tx, row, user); err != nil {
		return "", err
	}
	if obstacle, err := admitArrival(tx, organization, user); obstacle != "" || err != nil {
		return obstacle, err
	}
	return s.warnIfUnlisted(tx, organization, user, row)
}

// warnIfUnlisted has a sentence for an account that a directory in use knows nothing of. Row is the person with their address, if any.
func (s *Service) warnIfUnlisted(tx *write.Tx, organization, user store.ID, row *store.DirectoryUser) (string, error) {
	if listed, err := store.Exists(rowsOf(tx, user, organization)); listed || err != nil {
		return "", err
	}
	if row != nil && row.Linked {
		return "The directory knows them by another account, which gets their groups' passes. A platform admin can merge the two.", nil
	}
	directory := Directory{OrganizationID: organization, service: s}
	if inUse, err := store.Exists(directory.users(tx.View)); !inUse || row != nil {
		return "", err
	}
	return "The directory has nobody with this address, and so will not put them out.", nil
}

func admitArrival(tx *write.Tx, organization, user store.ID) (string, error) {
	place, err := tx.Facts.Place(organization)
	if err != nil {
		return "", err
	}
	who, err := decide.Ask(tx.View).About(user).At(place).Standing()
	switch {
	case err != nil || who.Seat != nil:
		return "", err
	case slices.Contains(who.Actor.DeactivatedIn, organization):
		return "They are not let in, since the directory has deactivated them.", nil
	case who.Admission.DeniedPath && !who.Admission.Admitted:
		return "They are not let in, since a denied path of their domain names them.", nil
	}
	return admit(tx, who, store.ByConnection)
}

// AccountFor implements signin.Directory. An account is in use once it has had a token, another provider
// or a host product knows it, or it has come into a community by anything but its address or a pass.
func (s *Service) AccountFor(tx *write.Tx, organization store.ID, key store.Key) (user *store.User, unused bool, err error) {
	row, err := rowFor(tx, organization, key)
	if row == nil || !row.Linked {
		return nil, false, err
	}
	if user, err = ownAccount(tx, organization, row.UserID); user == nil || !row.Unclaimed || user.ExternalRef != "" {
		return user, false, err
	}
	unasked := []store.Route{store.ByDirectory, store.ByDomain, store.ByPass}
	for _, sign := range []*gorm.DB{
		tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ?", user.ID),
		tx.DB().Model(&store.Membership{}).Where("contributor_id = ? AND community_id <> ? AND NOT (?)", user.ID, organization, store.In("route", unasked)),
	} {
		if used, err := store.Exists(sign); used || err != nil {
			return user, false, err
		}
	}
	return user, true, nil
}
