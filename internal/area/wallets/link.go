package wallets

import (
	"context"
	"crypto/rand"
	"encoding/hex"
	"strings"
	"time"

	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/passes"
	"github.com/kith-server/kith/internal/base/ethereum"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/delivery/outside"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxWallets    = 5 // of one user
	challengeLife = 10 * time.Minute
	// maxSignature, in bytes, leaves room for a contract that wants many.
	maxSignature = 8 << 10
)

// Challenge returns the message by which a wallet is linked to the caller, in place of any earlier one.
func (s *Service) Challenge(ctx context.Context, address string, chainID int) (string, error) {
	return write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (string, error) {
		user, err := s.linker(tx.View)
		if err != nil {
			return "", err
		}
		parsed, err := ethereum.ParseAddress(address)
		if err != nil {
			return "", fault.Input("address", "address is not usable: %v.", err)
		}
		if chainID < 1 {
			return "", fault.Input("chainID", "chainID must be more than zero.")
		}
		c := &store.WalletChallenge{ID: user.ID, Address: store.Key(parsed.String()), Chain: chainID, ExpiresAt: tx.Now().Add(challengeLife)}
		c.Message = ethereum.SignIn{
			Origin: s.publicURL, Address: parsed, Statement: "Link this wallet to the account @" + user.NameID + ". This costs nothing, and moves nothing.",
			Chain: chainID, Nonce: rand.Text(), IssuedAt: tx.Now().Time(), ExpiresAt: c.ExpiresAt.Time(),
		}.String()
		return c.Message, tx.DB().Clauses(clause.OnConflict{UpdateAll: true}).Create(c).Error
	})
}

func (s *Service) linker(v *engine.View) (*store.User, error) {
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	viewer, err := v.Viewer()
	switch {
	case err != nil:
		return nil, err
	case !viewer.IsPerson():
		return nil, fault.New(fault.Forbidden, "Only a person links a wallet.")
	case !s.Offered():
		return nil, fault.New(fault.Forbidden, "This server checks no wallets. Its operator can name a chain, or Guild.xyz.")
	}
	return viewer.User, nil
}

// Link gives the caller the wallet that has signed their challenge, which works once. A
// wallet that another account has is ALREADY_EXISTS.
func (s *Service) Link(ctx context.Context, message, signature string) (*store.Wallet, error) {
	v := engine.From(ctx)
	if _, err := s.linker(v); err != nil {
		return nil, err
	}
	// The write gives any refusal, since a request that is sent again has spent its challenge.
	onlyChain, unproven := s.verify(ctx, message, signature)
	return write.Change(ctx, s.writer.On(""), func(tx *write.Tx) (*store.Wallet, error) {
		c, err := challengeWith(tx.View, message)
		if err != nil {
			return nil, err
		}
		if unproven != nil {
			return nil, unproven
		}
		if err := tx.DB().Delete(c).Error; err != nil {
			return nil, err
		}
		return keep(tx, &store.Wallet{ID: store.NewID(), UserID: c.ID, Address: c.Address, OnlyChain: onlyChain, LinkedAt: tx.Now(), CheckDueAt: tx.Now()})
	})
}

// challengeWith returns the caller's challenge, if it is that very message. So nothing in a message need be parsed, or believed.
func challengeWith(v *engine.View, message string) (*store.WalletChallenge, error) {
	c, err := store.Find[store.WalletChallenge](v.DB(), v.Caller().UserID)
	if err == nil && (c == nil || c.Message != message || c.ExpiresAt.Passed(v.Now())) {
		return nil, fault.Input("message", "That is not the message that this site last gave you, or it has been used or has expired. Ask for a new one, and sign that.")
	}
	return c, err
}

// verify checks a signature by the wallet's key or, failing that, by its contract. Then it returns the contract's chain.
func (s *Service) verify(ctx context.Context, message, signature string) (onlyChain int, err error) {
	c, err := challengeWith(engine.From(ctx), message)
	if err != nil {
		return 0, err
	}
	signed, err := hex.DecodeString(strings.TrimPrefix(signature, "0x"))
	if err != nil || len(signed) > maxSignature {
		return 0, fault.Input("signature", "signature must be hexadecimal, and at most %d bytes.", maxSignature)
	}
	address, hash := stored(c.Address), ethereum.HashMessage(message)
	if ethereum.SignedBy(address, hash, signed) {
		return 0, nil
	}
	on := s.chains[c.Chain]
	if on == nil {
		return 0, fault.Input("signature", "That wallet did not sign this message. If it is a contract, switch it to a chain that this server reads.")
	}
	ctx, cancel := context.WithTimeout(ctx, outside.Patience)
	defer cancel()
	accepted, err := on.AcceptsSignature(ctx, address, hash, signed)
	if err != nil {
		return 0, unreachable("The chain", err)
	}
	if !accepted {
		return 0, fault.Input("signature", "That wallet did not sign this message.")
	}
	return c.Chain, nil
}

func keep(tx *write.Tx, wallet *store.Wallet) (*store.Wallet, error) {
	tx.Lock("wallet " + store.ID(wallet.Address))
	known, err := store.First[store.Wallet](tx.DB().Where("address = ?", wallet.Address))
	switch {
	case err != nil:
		return nil, err
	case known != nil && known.UserID == wallet.UserID:
		return known, nil
	case known != nil:
		return nil, fault.New(fault.AlreadyExists, "That wallet is linked to another account. Unlink it there first.")
	}
	own, err := walletsOf(tx.View, wallet.UserID)
	if err != nil {
		return nil, err
	}
	if len(own) >= maxWallets {
		return nil, fault.New(fault.LimitExceeded, "An account has at most %d wallets. Unlink one first.", maxWallets)
	}
	tx.Emit(Linked, store.Location{}, wallet.UserID, store.Data{"walletID": wallet.ID})
	return wallet, tx.DB().Create(wallet).Error
}

// Own lists the caller's wallets, oldest first.
func (s *Service) Own(ctx context.Context) ([]*store.Wallet, error) {
	v := engine.From(ctx)
	return walletsOf(v, v.Caller().UserID)
}

func walletsOf(v *engine.View, user store.ID) ([]*store.Wallet, error) {
	return store.All[store.Wallet](v.DB().Where("user_id = ?", user).Order("id"))
}

// Unlink takes one of the caller's wallets from their account, and ends its passes at
// once, or it could earn them again for another. Anyone else's is NOT_FOUND.
func (s *Service) Unlink(ctx context.Context, id store.ID) error {
	return s.writer.On("").Write(ctx, func(tx *write.Tx) error {
		wallet, err := store.Find[store.Wallet](tx.DB().Where("user_id = ?", tx.Caller().UserID), id)
		if err != nil {
			return err
		}
		if wallet == nil {
			return fault.Missing("wallet")
		}
		earned, err := PassesOf(tx.View, wallet)
		if err != nil {
			return err
		}
		for _, p := range earned {
			if err := matchPass(tx, wallet, p.Location, p.TypeID, NotHeld, passes.Unasked); err != nil {
				return err
			}
		}
		tx.Emit(Unlinked, store.Location{}, wallet.UserID, store.Data{"walletID": wallet.ID})
		return tx.DB().Delete(wallet).Error
	})
}

// PassesOf returns the passes in force that a wallet in hand has earned. Their reference is its ID.
func PassesOf(v *engine.View, wallet *store.Wallet) ([]*store.Pass, error) {
	return store.All[store.Pass](v.DB().Where("reference = ? AND check_due_at IS NOT NULL", wallet.ID).Order("id"))
}

// EraseUser is the eraser for a user who is being deleted. It forgets their wallets.
func EraseUser(tx *write.Tx, user *store.User) error {
	if err := tx.DB().Delete(&store.WalletChallenge{ID: user.ID}).Error; err != nil {
		return err
	}
	return tx.DB().Where("user_id = ?", user.ID).Delete(&store.Wallet{}).Error
}

// MergeUser is the identity.Merger for wallets.
func MergeUser(tx *write.Tx, from, into *store.User) error {
	return tx.DB().Model(&store.Wallet{}).Where("user_id = ?", from.ID).Update("user_id", into.ID).Error
}
