package passes

import (
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/area/references"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A namedHolder is whom an issuer has named: by ID, or by an address that somebody may have verified.
type namedHolder struct {
	id          store.ID
	address     store.Key
	addressText string
}

func nameHolder(tx *write.Tx, text string) (h namedHolder, err error) {
	text = strings.TrimSpace(text)
	if !validation.IsID(text) && !strings.HasPrefix(text, facts.ExternalPrefix) {
		return nameByAddress(tx, text)
	}
	id, err := references.Resolve(tx.View, references.Contributor, text)
	if err != nil {
		return h, err
	}
	actor, err := tx.Facts.Actor(store.ID(id))
	if refusal := fault.As(err); refusal != nil {
		return h, refusal.With("field", "holder")
	}
	if err != nil {
		return h, err
	}
	return namedHolder{id: actor.ID}, nil
}

func nameByAddress(tx *write.Tx, text string) (h namedHolder, err error) {
	if h.address, err = identity.ParseAddress("holder", text); err != nil {
		return h, err
	}
	h.addressText = text
	user, err := store.First[store.User](tx.DB().Where("address = ?", h.address))
	if user == nil {
		tx.Unless("SELECT 1 FROM users WHERE address = ?", h.address) // Whoever verifies it meanwhile would not find this pass.
		return h, err
	}
	h.id = user.ID
	return h, nil
}

// giveNew makes them the holder of a pass that is yet to be stored.
func (h namedHolder) giveNew(v *engine.View, c *Change) error {
	if c.Type.Closed {
		return fault.Input("typeID", "The type %q is closed, so nobody new gets such a pass. Open it again, or choose another.", c.Type.Name)
	}
	held := ofType(v, c.Type).Where(store.LivePasses(v.Now()))
	if h.address == "" {
		held = held.Where("holder_id = ? AND address IS NULL", h.id)
	} else {
		held = held.Where("address = ?", h.address)
	}
	var count int64
	if err := held.Count(&count).Error; err != nil {
		return err
	}
	if count >= maxHeld {
		return fault.Limit("holder", "They hold %d passes of this type already. Renew one instead.", maxHeld)
	}
	c.After.HolderID, c.After.Address, c.After.AddressText = h.id, h.address, h.addressText
	return nil
}

// requireHolds refuses to renew somebody else's pass. It matches an ID with an address only for a caller who knows both.
func (h namedHolder) requireHolds(v *engine.View, p *store.Pass) error {
	if h.address == p.Address && (h.address != "" || h.id == p.HolderID) {
		return nil
	}
	shown, err := ShownHolder(v, p)
	if err != nil {
		return err
	}
	if shown != "" && shown == h.id {
		holder, err := v.Facts.Actor(shown)
		if err != nil {
			return err
		}
		if known, err := decide.SeesAddress(v, holder); known || err != nil {
			return err
		}
	}
	return fault.New(fault.AlreadyExists, "That reference is of a pass that was issued to someone else. Name its holder as before, or use another reference.").
		With("field", "reference").With("id", p.ID)
}

// Claim is the reaction to a newly verified address. The passes that waited for it are that user's from here on.
func Claim(tx *write.Tx, event store.Event) error {
	user, err := tx.Facts.User(event.SubjectID)
	if user == nil || user.Address == "" {
		return err
	}
	const waiting = "SELECT 1 FROM passes WHERE address = ? AND holder_id IS NULL"
	tx.Unless(waiting, user.Address)
	if found, err := tx.Rarely(waiting, user.Address); !found {
		return err
	}
	return handOver(tx, gorm.Expr("address = ? AND holder_id IS NULL", user.Address), user.ID)
}

// AwaitedByPasses is the identity.Awaiter for the addresses that passes wait for.
func AwaitedByPasses(tx *write.Tx, addresses []store.Key) (awaited []store.Key, err error) {
	waiting := gorm.Expr("? AND holder_id IS NULL", store.In("address", addresses))
	tx.Unless("SELECT 1 FROM passes WHERE ?", waiting) // Claim takes all that are found here.
	return awaited, tx.DB().Unscoped().Model(&store.Pass{}).Where(waiting).Distinct().Pluck("address", &awaited).Error
}

// handOver gives some passes to a user, with what they bring.
func handOver(tx *write.Tx, which clause.Expression, user store.ID) error {
	moved, err := store.All[store.Pass](tx.DB().Where(which).Order("id"))
	if err != nil {
		return err
	}
	for _, p := range moved {
		tx.Share(p.RootID)
	}
	if err := tx.DB().Model(&store.Pass{}).Where(which).Update("holder_id", user).Error; err != nil || len(moved) == 0 {
		return err
	}
	tx.Emit(changedUnseen, store.Location{}, user, nil)
	for _, p := range moved {
		p.HolderID = user
		if err := carry(tx, p, Unasked); err != nil {
			return err
		}
	}
	return nil
}

// MergeUser is the identity.Merger for passes. It comes after that of memberships.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return handOver(tx, gorm.Expr("holder_id = ?", from.ID), into.ID)
}

// EraseUser is the eraser for a user who is being deleted. It deletes their passes.
func EraseUser(tx *write.Tx, user *store.User) error {
	return tx.DB().Where("holder_id = ?", user.ID).Delete(&store.Pass{}).Error
}
