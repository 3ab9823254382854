package identity

import (
	"context"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// TokenInput describes a new access token.
type TokenInput struct {
	Name string
	// UserID defaults to the caller.
	UserID    store.ID
	ExpiresAt store.Instant
	// Origin is for a sign-in, which may seal something in it with its secret.
	Origin func(secret string) (store.Origin, error)
}

// A NewToken holds the secret, which cannot be had again.
type NewToken struct {
	ID     store.ID
	Secret string
}

// CreateToken makes a token for the caller or their bot, or as acting admin for anyone.
// One that would outlast the caller's own bearer token is FORBIDDEN.
func (s *Service) CreateToken(ctx context.Context, in TokenInput) (*NewToken, error) {
	return write.Change(ctx, s.writer.On(in.UserID), func(tx *write.Tx) (*NewToken, error) {
		user, err := Manageable(tx.View, in.UserID)
		if err != nil {
			return nil, err
		}
		in.UserID = user.ID
		return IssueToken(tx, store.BearerToken, in)
	})
}

// Enrol returns a new token for whoever has verified an address, and creates
// that user if there is none. With admin it also makes them a platform admin.
// Only an acting admin may.
func (s *Service) Enrol(ctx context.Context, email string, admin bool) (*NewToken, error) {
	return write.Change(ctx, s.writer.Unlocked(), func(tx *write.Tx) (*NewToken, error) {
		if err := tx.Caller().RequireAdmin("make a token for an address"); err != nil {
			return nil, err
		}
		user, err := ByAddress(tx.View, email)
		if err != nil {
			return nil, err
		}
		if user == nil {
			user, err = Register(tx, CreateInput{Email: email})
			if err != nil {
				return nil, err
			}
		}
		user.PlatformAdmin = user.PlatformAdmin || admin
		if err := Save(tx, user); err != nil {
			return nil, err
		}
		return IssueToken(tx, store.BearerToken, TokenInput{Name: "Command line", UserID: user.ID})
	})
}

// ErrSuspended is the refusal of a token, and so of a sign-in, to someone who is suspended.
var ErrSuspended = fault.New(fault.Forbidden, "This account is suspended. Ask the people who run this server.")

// IssueToken is CreateToken for a caller who has already been found to have the right.
// No service account has that right, so that none can outlive its own tokens.
func IssueToken(tx *write.Tx, kind store.TokenKind, in TokenInput) (*NewToken, error) {
	if err := tx.Caller().RequireNoService("make a token"); err != nil {
		return nil, err
	}
	tx.Lock(in.UserID)
	holder, err := tx.Facts.Agent(in.UserID)
	if err != nil {
		return nil, err
	}
	if holder.Suspended {
		return nil, ErrSuspended
	}
	var form validation.Form
	token := &store.AccessToken{
		ID: store.NewID(), UserID: in.UserID, Kind: kind, Name: form.Name("name", in.Name),
		CreatedAt: tx.Now(), ExpiresAt: in.ExpiresAt,
	}
	if form.Err != nil {
		return nil, form.Err
	}
	if err := tx.RequireFuture("expiresAt", in.ExpiresAt); err != nil {
		return nil, err
	}
	if err := requireNoLongerThanCaller(tx.View, in.ExpiresAt); err != nil {
		return nil, err
	}
	issued := &NewToken{ID: token.ID}
	issued.Secret, token.Hash = secret.New("kith_")
	if in.Origin != nil {
		if token.Origin, err = in.Origin(issued.Secret); err != nil {
			return nil, err
		}
	}
	tx.Emit(TokenCreated, store.Location{}, in.UserID, store.Data{"tokenID": token.ID})
	return issued, tx.DB().Create(token).Error
}

// bearerEnd returns when the caller's bearer token expires, be that Kith's or a
// provider's, or zero if it never does. A browser's sign-in counts as lasting: it
// is where people get their lasting tokens.
func bearerEnd(v *engine.View) (store.Instant, error) {
	caller := v.Caller()
	if caller.ProvenUntil() == 0 {
		return 0, nil
	}
	own, err := store.Find[store.AccessToken](v.DB(), caller.TokenID)
	if err != nil || own != nil && own.Kind == store.CookieToken {
		return 0, err
	}
	return caller.ProvenUntil(), nil
}

// requireNoLongerThanCaller refuses a token that would outlast the bearer token which asks for it.
func requireNoLongerThanCaller(v *engine.View, until store.Instant) error {
	end, err := bearerEnd(v)
	if err != nil || !until.Outlasts(end) {
		return err
	}
	return fault.New(fault.Forbidden,
		"Your token expires at %s, and cannot make one that lasts longer. For a lasting token, as a bot's first or rotated one is, sign in with a browser or use a token with no expiry.",
		end.Time().Format(time.RFC3339Nano))
}

// requireLasting refuses a bearer token that expires, for an act by which its
// holder could get in again afterwards. Act finishes the sentence "Your token cannot".
func requireLasting(v *engine.View, act string) error {
	end, err := bearerEnd(v)
	if err != nil || end == 0 {
		return err
	}
	return fault.New(fault.Forbidden, "Your token expires at %s, and so cannot %s. Sign in with a browser, or use a token with no expiry.",
		end.Time().Format(time.RFC3339Nano), act)
}

// RevokeToken ends a token at once, on every replica. One that the caller may
// not manage is NOT_FOUND.
func (s *Service) RevokeToken(ctx context.Context, id store.ID) error {
	return s.writer.On("").Write(ctx, func(tx *write.Tx) error {
		token, err := store.Find[store.AccessToken](tx.DB(), id)
		if err != nil {
			return err
		}
		if token == nil {
			return fault.Missing("token")
		}
		err = mayRevokeTokensOf(tx.View, token.UserID)
		if fault.As(err) != nil { // A refusal would give away that the token exists.
			return fault.Missing("token")
		}
		if err != nil {
			return err
		}
		return Revoke(tx, token)
	})
}

func mayRevokeTokensOf(v *engine.View, holder store.ID) error {
	service, err := v.Facts.Service(holder)
	if err != nil {
		return err
	}
	if service != nil {
		return decide.KeepsServices(v, service.ServiceRootID)
	}
	user, err := Manageable(v, holder)
	if err == nil && user.PlatformAdmin && v.Caller().Service != nil {
		return adminsOnly()
	}
	return err
}

// RevokeAll ends every token and sign-in of a user, for a caller who has already been found to have the right.
func RevokeAll(tx *write.Tx, user store.ID) error {
	tx.Lock(user)
	return RevokeWhere(tx, gorm.Expr("user_id = ?", user))
}

// RevokeWhere is RevokeAll for the tokens that meet a condition.
func RevokeWhere(tx *write.Tx, condition clause.Expression) error {
	tokens, err := store.All[store.AccessToken](tx.DB().Where(condition).Order("id"))
	if err != nil {
		return err
	}
	for _, token := range tokens {
		if err := Revoke(tx, token); err != nil {
			return err
		}
	}
	return nil
}

// Revoke is RevokeToken for a caller who has already been found to have the right.
func Revoke(tx *write.Tx, token *store.AccessToken) error {
	tx.Lock(token.UserID)
	tx.Emit(TokenRevoked, store.Location{}, token.UserID, store.Data{"tokenID": token.ID})
	return tx.DB().Delete(token).Error
}

// Tokens lists a user's tokens of one kind that have not expired, newest first,
// to whoever manages that user.
func (s *Service) Tokens(ctx context.Context, user *store.User, kind store.TokenKind, args paging.Args) (*paging.Page[*store.AccessToken], error) {
	v := engine.From(ctx)
	if !Manages(v, user) {
		return nil, v.Caller().RequireAdmin("see another user's tokens")
	}
	return ListTokens(v, user.ID, kind, args)
}

// ListTokens is Tokens for a caller who has already been found to have the right.
func ListTokens(v *engine.View, user store.ID, kind store.TokenKind, args paging.Args) (*paging.Page[*store.AccessToken], error) {
	query := v.DB().Model(&store.AccessToken{}).
		Where("user_id = ? AND kind = ? AND (expires_at IS NULL OR expires_at > ?)", user, kind, v.Now())
	return paging.Query(query, args, paging.Order[*store.AccessToken]{
		Column: "id", Descending: true, Key: func(t *store.AccessToken) string { return string(t.ID) },
	})
}
