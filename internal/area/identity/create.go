package identity

import (
	"cmp"
	"context"
	"crypto/rand"
	"strings"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// CreateInput describes a new user. Missing names are made from the address.
type CreateInput struct {
	// Email may be empty if there is an ExternalID.
	Email string
	// EmailVerified defaults to true.
	EmailVerified *bool
	NameID        string
	DisplayName   string
	ExternalID    string
	// SigningUp says that the person is there to be asked for a name that is missing.
	SigningUp bool
}

// Create adds a user. Only an acting platform admin and the installation's MANAGE may. A verified address, a
// nameID or an externalID that is taken is ALREADY_EXISTS.
func (s *Service) Create(ctx context.Context, in CreateInput) (*store.User, error) {
	return write.Change(ctx, s.writer.Unlocked(), func(tx *write.Tx) (*store.User, error) {
		if err := tx.Caller().RequireOperator("create a user"); err != nil {
			return nil, err
		}
		return Register(tx, in)
	})
}

// Unnamed is the name of a user of whom nothing is known that could be shown.
const Unnamed = "New user"

// Register is Create for a caller who has already been found to have the right.
func Register(tx *write.Tx, in CreateInput) (*store.User, error) {
	user, err := in.Draft()
	if err != nil {
		return nil, err
	}
	return user, Insert(tx, user)
}

// ExpectToRegister takes the locks that Register will need, so that a write which reads first need not start again.
func ExpectToRegister(tx *write.Tx, in CreateInput) {
	if user, err := in.Draft(); err == nil { // Register reports a bad input.
		tx.Lock(addressLock(user.Address), nameLock(plainNameID(user.DisplayName)))
	}
}

// Draft returns the user whom the input describes, with no ID.
func (in CreateInput) Draft() (*store.User, error) {
	user := &store.User{NameID: in.NameID, ExternalRef: store.Key(in.ExternalID)}
	name := strings.TrimSpace(in.DisplayName)
	if in.Email == "" && in.ExternalID != "" {
		user.DisplayName, user.NameIsMadeUp = cmp.Or(name, in.NameID, Unnamed), name == "" && in.NameID == ""
		return user, nil
	}
	key, err := ParseAddress("email", in.Email)
	if err != nil {
		return nil, err
	}
	if in.EmailVerified == nil || *in.EmailVerified {
		user.Address, user.AddressText = key, strings.TrimSpace(in.Email)
	} else {
		user.UnprovenAddress = strings.TrimSpace(in.Email)
	}
	local, _ := address.Split(string(key))
	user.DisplayName, user.NameIsMadeUp = cmp.Or(name, in.NameID, local), in.SigningUp && name == ""
	return user, nil
}

// Insert checks and stores a new user or bot, and gives it its ID. Without a
// nameID it gets a free one, made from its display name.
func Insert(tx *write.Tx, user *store.User) (err error) {
	user.ID, user.CreatedAt = store.NewID(), tx.Now()
	tx.Made(user.ID)
	tx.Lock(addressLock(user.Address))
	if user.NameID == "" {
		user.NameID, err = freeNameID(tx, user.DisplayName)
		if err != nil {
			return err
		}
	}
	if err := check(tx, user, &store.User{}); err != nil {
		return err
	}
	if err := tx.DB().Create(&store.ContributorRow{ID: user.ID}).Error; err != nil {
		return err
	}
	if err := tx.DB().Create(user).Error; err != nil {
		return err
	}
	tx.Emit(UserCreated, store.Location{}, user.ID, nil)
	if user.IsBot() {
		tx.Emit(botAdded, store.Location{}, user.BotOwnerID, nil)
	}
	if user.Address != "" {
		tx.Emit(AddressChanged, store.Location{}, user.ID, nil)
	}
	return nil
}

// tidy tidies a user's texts, and refuses those that are malformed.
func tidy(user, before *store.User) error {
	var form validation.Form
	user.NameID = form.NameID("nameID", user.NameID)
	if rest, marked := strings.CutPrefix(user.NameID, deletedPrefix); marked && validation.IsID(rest) {
		form.Fail(fault.Input("nameID", "That nameID is kept for a deleted user. Choose a readable name."))
	}
	user.DisplayName = form.Rename("displayName", user.DisplayName, before.DisplayName)
	if user.ExternalRef != "" {
		user.ExternalRef = store.Key(form.Rename("externalID", string(user.ExternalRef), string(before.ExternalRef)))
	}
	user.SearchText = spelling.Fold(user.DisplayName + "\n" + user.NameID)
	return form.Err
}

// check is tidy, and also refuses texts that are taken.
func check(tx *write.Tx, user, before *store.User) error {
	if err := tidy(user, before); err != nil {
		return err
	}
	for _, unique := range []struct {
		field, column string
		value         store.Key
	}{
		{"email", "address", user.Address},
		{"nameID", "name_id", store.Key(user.NameID)},
		{"externalID", "external_ref", user.ExternalRef},
	} {
		if unique.value == "" {
			continue
		}
		taken, err := store.Exists(tx.DB().Model(&store.User{}).Where(unique.column+" = ? AND id <> ?", unique.value, user.ID))
		if err != nil {
			return err
		}
		if taken {
			return fault.New(fault.AlreadyExists, "Another user has that %s. Choose a different one.", unique.field).With("field", unique.field)
		}
	}
	return nil
}

// maxMadeNameID is too short for an ID's shape, and leaves room for a suffix.
const maxMadeNameID = 35

// plainNameID is the nameID that a name gives, if that is free.
func plainNameID(name string) string {
	if slug := spelling.Slug(name, maxMadeNameID); len(slug) >= 2 {
		return slug
	}
	return "user"
}

func withSuffix(nameID string) string { return nameID + "-" + strings.ToLower(rand.Text()[:5]) }

func freeNameID(tx *write.Tx, name string) (string, error) {
	base := plainNameID(name)
	tx.Lock(nameLock(base))
	for candidate := base; ; candidate = withSuffix(base) {
		taken, err := store.Exists(tx.DB().Model(&store.User{}).Where("name_id = ?", candidate))
		if err != nil || !taken {
			return candidate, err
		}
	}
}
