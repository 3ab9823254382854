package roster

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// match finds the account that each row names, by external ID or by verified address. To a
// caller who is bound by the rule against prying, anyone outside the tree has none.
func (b *batch) match() error {
	byRef, byAddress, err := b.lookUp()
	if err != nil {
		return err
	}
	seats := b.unsettled()
	for _, s := range seats {
		b.tx.Facts.ExpectActors(b.rememberedID(s), byRef[s.who.ref], byAddress[s.who.address])
	}
	taken := map[seatKey]int{}
	for _, s := range seats {
		withRef, err := b.known(cmp.Or(b.rememberedID(s), byRef[s.who.ref]))
		if err != nil {
			return err
		}
		withAddress, err := b.known(byAddress[s.who.address])
		if err != nil {
			return err
		}
		if err := b.choose(s, withRef, withAddress); err != nil {
			return err
		}
		if s.actor == nil {
			continue
		}
		s.UserID = s.actor.ID
		key := seatKey{s.UserID, s.community}
		if line := cmp.Or(b.lines[key], taken[key]); line != 0 {
			s.skip(fmt.Sprintf("line %d names the same account", line))
		} else {
			taken[key] = s.line
		}
	}
	return nil
}

// rememberedID is that of the account which an earlier batch has found or made for the row's person.
func (b *batch) rememberedID(s *seat) store.ID {
	if b.DryRun && s.who.isNew {
		return ""
	}
	return s.who.userID
}

func (b *batch) lookUp() (byRef, byAddress map[store.Key]store.ID, err error) {
	var refs, addresses []store.Key
	for _, s := range b.unsettled() {
		if b.rememberedID(s) == "" {
			refs, addresses = append(refs, s.who.ref), append(addresses, s.who.address)
		}
	}
	byRef, byAddress = map[store.Key]store.ID{}, map[store.Key]store.ID{}
	if len(refs) == 0 {
		return byRef, byAddress, nil
	}
	var id store.ID
	var ref, address store.Key
	query := b.tx.DB().Raw(`SELECT id, external_ref, NULL FROM users WHERE ? UNION ALL SELECT id, NULL, address FROM users WHERE ?`,
		store.In("external_ref", refs), store.In("address", addresses))
	err = store.Each(query, func() {
		if ref != "" {
			byRef[ref] = id
		} else {
			byAddress[address] = id
		}
	}, &id, &ref, &address)
	return byRef, byAddress, err
}

// known returns the user with an ID, or nil if there is none or the caller may not know whose row it is.
func (b *batch) known(id store.ID) (*facts.Actor, error) {
	id, err := b.tx.Facts.AfterMerges(id)
	if err != nil {
		return nil, err
	}
	actor, err := fault.Optional(b.tx.Facts.Actor(id))
	if actor == nil || b.tx.Caller().Operates() {
		return actor, err
	}
	if acquaintance, err := decide.AcquaintanceWith(b.tx.View, actor, b.root); acquaintance != decide.Known {
		return nil, err
	}
	return actor, nil
}

// choose settles on a row's account, and on what the row adds to it. Nothing of an account is ever replaced.
func (b *batch) choose(s *seat, withRef, withAddress *facts.Actor) error {
	actor := cmp.Or(withRef, withAddress)
	switch {
	case actor == nil && b.rememberedID(s) != "":
		s.skip("its account was deleted while the list was being run")
		return nil
	case actor == nil:
		return nil
	case withAddress != nil && withAddress.ID != actor.ID:
		s.skip("its external ID is that of one account, and its address that of another; merge the two, or correct the row")
		return nil
	case withRef == nil && s.who.ref != "" && actor.User.ExternalRef != "":
		s.skip("the account with its address has another external ID, which a list never replaces")
		return nil
	}
	s.actor = actor
	if !b.tx.Caller().Operates() || b.rememberedID(s) != "" {
		return nil
	}
	completed := *actor.User
	completed.ExternalRef = cmp.Or(completed.ExternalRef, s.who.ref)
	switch {
	case s.who.address == "" || s.who.address == completed.Address || !actor.IsPerson():
	case completed.Address != "":
		s.Notes = append(s.Notes, "The account of line %d has another address, which a list never replaces.")
	default:
		if err := identity.Verify(&completed, s.who.typed); err != nil {
			return err
		}
	}
	if completed == *actor.User {
		return nil
	}
	err := identity.MayChange(b.tx.View, actor.User, &completed)
	if refusal := fault.As(err); refusal != nil {
		s.Notes = append(s.Notes, "The account of line %d was not given the address or external ID that it lacks. "+refusal.Message)
		return nil
	}
	s.completed = &completed
	return err
}

// createUsers makes the accounts that are missing, for a caller who may, and completes those that lack something.
func (b *batch) createUsers() error {
	if !b.tx.Caller().Operates() {
		return nil
	}
	made := map[*person]*store.User{}
	var users []*store.User
	var waiting []*seat
	for _, s := range b.unsettled() {
		if s.completed != nil {
			s.changed = true
			if err := identity.Save(b.tx, s.completed); err != nil {
				return s.undo(err)
			}
		}
		if s.actor == nil {
			waiting = append(waiting, s)
		}
	}
	if err := b.skipUnwelcome(waiting); err != nil {
		return err
	}
	waiting = slices.DeleteFunc(waiting, func(s *seat) bool { return s.Result != "" })
	for _, s := range waiting {
		if made[s.who] != nil {
			continue
		}
		user, err := identity.CreateInput{Email: s.who.typed, ExternalID: string(s.who.ref), DisplayName: s.who.name}.Draft()
		if err != nil {
			return err
		}
		made[s.who], users = user, append(users, user)
	}
	if err := b.users.InsertAll(b.tx, users); err != nil {
		return err
	}
	for _, s := range waiting {
		user := made[s.who]
		s.actor, s.UserID, s.Created = &facts.Actor{ID: user.ID, User: user}, user.ID, true
	}
	return nil
}

// skipUnwelcome skips the rows of people with no account who could not come in, so that none is made for them.
func (b *batch) skipUnwelcome(seats []*seat) error {
	byPlace := map[store.Location][]*seat{}
	for _, s := range seats {
		if err := s.skipIfRefused(s.mayInvite(b.tx.View)); err != nil {
			return err
		}
		at := s.caller.Place.Location()
		byPlace[at] = append(byPlace[at], s)
	}
	if len(seats) == 0 {
		return nil
	}
	if key, err := identity.FindAddressKey(b.tx.View); key == "" { // Nobody has ever given up an address.
		return err
	}
	for at, there := range byPlace {
		addresses := make([]store.Key, len(there))
		for i, s := range there {
			addresses[i] = s.who.address
		}
		barred, err := membership.Barred(b.tx.View, at, addresses...)
		if err != nil {
			return err
		}
		for _, s := range there {
			if barred[s.who.address] {
				s.skip("its address was that of someone who is banned here")
			}
		}
	}
	return nil
}

// mayInvite refuses a row whose roles the caller could give to nobody.
func (s *seat) mayInvite(v *engine.View) error {
	for _, role := range s.rolesOfNewcomer() {
		if err := ceiling.MayGive(v, s.caller, role); err != nil {
			return err
		}
		if err := membership.MayHold(nil, role, s.expiresAt); err != nil {
			return err
		}
	}
	return nil
}
