package signin

import (
	"regexp"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A return path may hold the code of an invite link, which must not be stored.
// Nor can the mail carry it, since the job that sends it knows only what is
// stored. So the path keeps the code's hash, and whoever signs in gets a pass in
// its place. A pass is no secret: it works for that user alone.

const (
	passLife = 24 * time.Hour
	// hashMark stands on both sides of the hash. No return path has one of its
	// own, so knowing a hash does not earn a pass.
	hashMark = `\`
)

// inviteInPath also finds an invite page that is itself a return path, in a query.
var inviteInPath = regexp.MustCompile(`(?i)(?:/|%2F)invite(?:/|%2F)([a-z0-9]{26,})`)

// hideInvite returns a checked return path as it may be stored.
func hideInvite(path string) string {
	at := inviteInPath.FindStringSubmatchIndex(path)
	if at == nil {
		return path
	}
	code := path[at[2]:at[3]]
	return path[:at[2]] + hashMark + secret.HashTyped(code) + hashMark + inviteInPath.ReplaceAllString(path[at[3]:], "")
}

// inviteHashIn returns the hash that hideInvite has put in a path, if any.
func inviteHashIn(path string) string {
	if parts := strings.Split(path, hashMark); len(parts) == 3 {
		return parts[1]
	}
	return ""
}

// landingPath returns where a user goes who has signed in by a link.
func landingPath(tx *write.Tx, link *store.SignInLink, user store.ID) (string, error) {
	parts := strings.Split(link.ReturnTo, hashMark)
	if len(parts) != 3 {
		return link.ReturnTo, nil
	}
	pass := &store.SignInLink{ID: store.NewID(), Address: link.Address, UserID: user, ReturnTo: parts[1], ExpiresAt: tx.Now().Add(passLife)}
	return parts[0] + string(pass.ID) + parts[2], tx.DB().Create(pass).Error
}

// InviteHash returns the hash by which to find the invite link that a code
// names: the code's own, unless it is a pass of the caller's.
func InviteHash(v *engine.View, code string) (string, error) {
	if uuid.Validate(code) != nil || v.Caller().Anonymous() {
		return secret.HashTyped(code), nil
	}
	pass, err := store.First[store.SignInLink](v.DB().
		Where("id = ? AND user_id = ? AND address_text = '' AND expires_at > ?", code, v.Caller().UserID, v.Now()))
	if pass == nil {
		return secret.HashTyped(code), err
	}
	return pass.ReturnTo, nil
}
