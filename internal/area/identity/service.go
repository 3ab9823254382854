// Package identity keeps users, their addresses and their tokens.
//
// The methods of [Service] check the caller and own their write. Functions such as
// [Register], [Save] and [IssueToken] do the same work inside another area's write,
// once that area has checked the caller. Proving an address is package signin's job.
package identity

import (
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// The events of this area. Each has the user as its subject.
var (
	UserCreated = store.DefineEvent("user.created", store.ChangesSubject)
	UserUpdated = store.DefineEvent("user.updated", store.ChangesSubject)
	// UserDeleted has as its Aside the external ID that they had, a store.Key.
	UserDeleted = store.DefineEvent("user.deleted", store.ChangesSubject)
	// AddressChanged says that the user gained, changed or lost a verified address.
	AddressChanged = store.DefineEvent("user.address_changed", store.ChangesSubject)
	TokenCreated   = store.DefineEvent("token.created", store.ChangesNothing)
	TokenRevoked   = store.DefineEvent("token.revoked", store.ChangesSubject)
	UserSuspended  = store.DefineEvent("user.suspended", store.ChangesSubject)
	UserRestored   = store.DefineEvent("user.restored", store.ChangesSubject)
	// UserMerged has the intoID, which names the user who remains.
	UserMerged = store.DefineEvent("user.merged", store.ChangesSubject)
	// botAdded says that the user has one more bot to act for, and botRemoved that one has gone to another owner.
	botRemoved = store.DefineEvent("user.bot_removed", store.ChangesSubject)
	botAdded   = store.DefineEvent("user.bot_added", store.ChangesSubject)
)

// A Service manages users and tokens. Its hooks are set at start-up only.
type Service struct {
	Erasers   []Eraser
	Mergers   []Merger
	Followers []Follower
	Awaiters  []Awaiter
	// AskForProof asks for the proof of an address that a user has just given. It
	// is nil if the server has no way to ask.
	AskForProof func(*write.Tx, *store.User) error

	writer *write.Writer
}

// An Eraser clears what an area holds of a user who is being deleted. It runs
// while the user's row still has their name and address, and may refuse.
type Eraser func(*write.Tx, *store.User) error

// New returns the service.
func New(writer *write.Writer) *Service { return &Service{writer: writer} }

// ParseAddress returns the normal form of an address, or BAD_USER_INPUT for the field.
func ParseAddress(field, typed string) (store.Key, error) {
	key, err := address.Normalize(typed)
	if err != nil {
		return "", fault.Input(field, "%s is not a usable email address: %v.", field, err)
	}
	return store.Key(key), nil
}

// Manageable returns a copy of a user's row, if the caller is that user, owns
// that bot, or acts as platform admin. An empty ID means the caller.
func Manageable(v *engine.View, id store.ID) (*store.User, error) {
	caller := v.Caller()
	if id == "" {
		id = caller.UserID
	}
	user, err := v.Facts.User(id)
	switch {
	case err != nil:
		return nil, err
	case user == nil:
		return nil, fault.Missing("user")
	case !Manages(v, user):
		return nil, v.Caller().RequireAdmin("see to another user's account")
	}
	return new(*user), nil
}

// Manages reports whether the caller is the user, owns that bot, or acts as platform admin.
func Manages(v *engine.View, user *store.User) bool {
	caller := v.Caller()
	return caller.Admin || caller.UserID != "" && (user.ID == caller.UserID || user.BotOwnerID == caller.UserID)
}

// addressLock names the lock of a write that looks for an address's user, and makes one if there is none.
func addressLock(address store.Key) store.ID {
	if address == "" {
		return ""
	}
	return store.ID("address " + address)
}

// nameLock names the lock of a write that makes up a nameID from a base.
func nameLock(base string) store.ID { return store.ID("name " + base) }
