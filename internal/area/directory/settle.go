package directory

import (
	"cmp"

	"github.com/kith-server/kith/internal/area/connections"
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/verdict"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A settling is one change to one person, on its way to their account, their membership and their passes.
type settling struct {
	Saved
	before       *store.DirectoryUser
	service      *Service
	tx           *write.Tx
	organization *facts.Place
	noInvitation error
	// returning says that the row takes the place of a deleted one.
	returning bool
	// registered says that their account has been made for this change.
	registered bool
}

func (s *Service) begin(tx *write.Tx, before *store.DirectoryUser) (*settling, error) {
	organization, err := tx.Facts.Place(before.CommunityID)
	return &settling{Saved: Saved{DirectoryUser: new(*before)}, before: before, service: s, tx: tx, organization: organization}, err
}

func (s *settling) gate() *verdict.Gate { return s.organization.Tree.Gate(s.organization.ID) }

// isOwn reports whether an address is the organization's to speak for.
func isOwn(g *verdict.Gate, key store.Key, typed string) bool {
	return g.ProvenFor(key) != nil && !address.Ambiguous(typed)
}

// settle stores the row, and acts on it. Only a change lets someone in, so that the directory's
// repeating itself does not undo what an admin, or the person, has done since. Name is for a new account.
func (s *settling) settle(name string) error {
	if err := s.findAccount(name); err != nil {
		return err
	}
	if err := s.store(); err != nil {
		return err
	}
	isNew, moved := s.before.ID == "", s.Address != s.before.Address
	s.tellCache()
	var err error
	switch {
	case !s.Active:
		err = s.putOut()
	case isNew || !s.before.Active || s.Linked != s.before.Linked || moved && !s.Linked:
		err = s.letIn()
	}
	if err != nil {
		return err
	}
	if s.Active && s.Linked && moved && !isNew {
		if err := s.proposeAddress(); err != nil {
			return err
		}
	}
	if isNew || holderOf(s.before) == holderOf(s.DirectoryUser) {
		return nil
	}
	return followPerson(s.tx, s.DirectoryUser)
}

// findAccount links the row to its person's account, if the organization may know which that is. For an address of its own it makes one.
func (s *settling) findAccount(name string) error {
	if s.Linked {
		s.tx.Lock(s.UserID)
		return nil
	}
	accounts, err := s.accounts()
	if err != nil {
		return err
	}
	if len(accounts) > 0 {
		s.tx.Lock(accounts[0])
		s.UserID, s.Linked = accounts[0], true
		return nil
	}
	user, err := identity.ByAddress(s.tx.View, s.AddressText)
	if err != nil {
		return err
	}
	s.UserID = ""
	own := isOwn(s.gate(), s.Address, s.AddressText)
	switch {
	case user != nil && own:
		return s.refuseAccount(user.ID)
	case user != nil:
		s.tx.Lock(user.ID)
		s.UserID = user.ID
		s.Linked, err = hasComeIn(s.tx, user.ID, s.CommunityID)
		return err
	case own && s.Active && (s.ID == "" || !s.before.Active || s.Address != s.before.Address):
		return s.register(name)
	}
	s.tx.Unless("SELECT 1 FROM users WHERE address = ?", s.Address) // Whoever verifies it meanwhile would not find this row.
	return nil
}

// refuseAccount keeps an active person from the account of another, who would get their passes.
func (s *settling) refuseAccount(user store.ID) error {
	other, err := s.otherWith(user)
	if other == nil || !s.Active {
		return err
	}
	return fault.New(fault.AlreadyExists, "The account of the user %s still has that address. If this is the same person, change or delete that user. "+
		"If not, that account must take another address first, which a platform admin can give it.", other.ID).With("field", "emails")
}

func (s *settling) newAccount(name string) identity.CreateInput {
	return identity.CreateInput{Email: s.AddressText, DisplayName: name, SigningUp: true}
}

func (s *settling) register(name string) error {
	user, err := identity.Register(s.tx, s.newAccount(name))
	if err != nil {
		return err
	}
	s.UserID, s.Linked, s.Unclaimed, s.registered = user.ID, true, true, true
	return nil
}

// hasComeIn reports whether a user is a member by an act of their own.
func hasComeIn(tx *write.Tx, user, organization store.ID) (bool, error) {
	actor, err := fault.Optional(tx.Facts.Actor(user))
	if actor == nil {
		return false, err
	}
	seat := actor.Seat(organization, tx.Now())
	return seat != nil && !seat.Unconfirmed, nil
}

func (s *settling) store() error {
	s.ModifiedAt = s.tx.Now()
	if s.ID != "" {
		return store.Update(s.tx.DB(), s.DirectoryUser)
	}
	s.ID, s.CreatedAt = store.NewID(), s.tx.Now()
	return s.tx.DB().Create(s.DirectoryUser).Error
}

// tellCache emits the events by which the gate learns who is deactivated.
func (s *settling) tellCache() {
	wasOff := !s.before.Active || s.returning
	if wasOff && s.before.UserID != "" && s.before.UserID != s.UserID {
		s.tx.Emit(changedUnseen, store.Location{}, s.before.UserID, nil)
	}
	switch {
	case s.UserID == "" || wasOff != s.Active && s.UserID == s.before.UserID || !wasOff && s.Active:
	case !s.Linked:
		s.tx.Emit(changedUnseen, store.Location{}, s.UserID, nil)
	case s.Active:
		s.tx.Emit(Reactivated, s.organization.Location(), s.UserID, nil)
	default:
		s.tx.Emit(Deactivated, s.organization.Location(), s.UserID, nil)
	}
}

// putOut ends a person's membership, their invitations, and the sign-ins that came by the organization.
// It does so each time that it is told, so a deactivation holds whatever has happened since.
func (s *settling) putOut() error {
	s.Outcome = "Deactivated."
	if err := s.uninvite(s.Address); err != nil {
		return err
	}
	accounts, err := s.accounts()
	if err != nil {
		return err
	}
	for _, user := range accounts {
		if err := keepOut(s.tx, user, s.CommunityID); err != nil {
			return err
		}
		if err := s.putOutAccount(user); err != nil {
			return err
		}
	}
	return nil
}

func (s *settling) putOutAccount(user store.ID) error {
	if err := connections.EndSignInsOf(s.tx, user, s.CommunityID); err != nil {
		return err
	}
	actor, err := s.tx.Facts.Actor(user)
	if err != nil {
		return err
	}
	if err := membership.Settle(s.tx, actor, s.CommunityID); err != nil {
		return err
	}
	return membership.End(s.tx, actor, s.organization.Location(), membership.Removed)
}

func (s *settling) uninvite(key store.Key) error {
	return consent.CancelAll(s.tx, s.tx.DB().Where("address = ? AND community_id = ? AND kind = ?", key, s.CommunityID, store.Invitation))
}

// letIn makes someone a member if their account has an address of the organization's own, and else invites them.
func (s *settling) letIn() error {
	if s.before.Address != "" && s.before.Address != s.Address && !s.before.Linked {
		if err := s.uninvite(s.before.Address); err != nil {
			return err
		}
	}
	if !s.Linked {
		return s.inviteOutsider(s.AddressText)
	}
	if !s.registered {
		if err := s.stopKeepingOut(); err != nil {
			return err
		}
	}
	who, err := decide.Ask(s.tx.View).About(s.UserID).At(s.organization).Standing()
	if err != nil {
		return err
	}
	if user := who.Actor.User; who.Seat == nil && !isOwn(s.gate(), user.Address, user.AddressText) {
		return s.inviteOutsider(string(user.ID))
	}
	obstacle, err := admit(s.tx, who, store.ByDirectory)
	s.Outcome = cmp.Or(obstacle, "They are a member.")
	return err
}

func (s *settling) inviteOutsider(invitee string) error {
	if s.noInvitation != nil {
		return s.noInvitation
	}
	s.Outcome, s.InvitedOutsider = "They are invited, since their address is in no proven domain of the organization.", true
	return invite(s.tx, s.organization, invitee)
}

// proposeAddress asks a person to take the new address that the directory has for them. It
// leaves alone an account that has gone its own way, and never leads one out of the organization's domains.
func (s *settling) proposeAddress() error {
	user, err := s.tx.Facts.User(s.UserID)
	if user == nil || user.Address == s.Address {
		return err
	}
	if user.PlatformAdmin || !isOwn(s.gate(), user.Address, user.AddressText) || !isOwn(s.gate(), s.Address, s.AddressText) {
		s.Outcome = "Their account keeps its address, since a directory proposes a new one only within its proven domains."
		return nil
	}
	s.Outcome = "The new address is proposed. Their account keeps the old one until they confirm it, or sign in with it through a connection."
	return s.service.users.Propose(s.tx, new(*user), s.AddressText)
}
