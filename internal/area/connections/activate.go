package connections

import (
	"context"
	"slices"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// NeedsApproval reports whether a platform admin must approve a connection's draft.
func (s *Service) NeedsApproval(c *store.Connection) bool {
	return s.Policy == Approved && c.Draft != nil && trustsMore(c.Live, c.Draft)
}

// trustsMore reports whether some settings take the word of anyone whose word the earlier ones did not.
func trustsMore(before, after *store.ConnectionSettings) bool {
	return !sameProvider(before, after) || before.SignInURL != after.SignInURL ||
		slices.ContainsFunc(after.Certificates, func(certificate string) bool { return !slices.Contains(before.Certificates, certificate) })
}

// AsksPeopleAgain reports whether everyone will have to confirm their account anew once the draft is live.
// They must if it is another provider, or if it trusts a key that no platform admin will have looked at.
func (s *Service) AsksPeopleAgain(c *store.Connection) bool {
	return c.Live != nil && c.Draft != nil && (!sameProvider(c.Live, c.Draft) || s.Policy == Anyone && trustsMore(c.Live, c.Draft))
}

// Activate makes a draft that has passed its test live, or submits it if it needs approval.
func (s *Service) Activate(ctx context.Context, id store.ID, revision int) (*store.Connection, error) {
	return s.editThenSignOut(ctx, id, func(tx *write.Tx, caller *decide.Standing, c *store.Connection) error {
		if isLive(c, revision) {
			return nil
		}
		if err := s.requireReady(tx, caller.Place, c, revision); err != nil {
			return err
		}
		if !s.NeedsApproval(c) {
			return s.makeLive(tx, c, false)
		}
		if c.SubmittedAt == 0 {
			c.SubmittedAt, c.Declined = tx.Now(), false
			Emit(tx, Submitted, c, "")
		}
		return nil
	})
}

// isLive reports whether the draft of a revision has been made live, as when a call is sent twice.
func isLive(c *store.Connection, revision int) bool {
	return c.Live != nil && c.Live.Revision == revision
}

// Review approves a submitted draft, which makes it live, or declines it. Only an acting platform admin may.
func (s *Service) Review(ctx context.Context, id store.ID, revision int, approve bool) (*store.Connection, error) {
	if caller := engine.From(ctx).Caller(); !caller.Anonymous() && !caller.Admin { // The write checks that an admin still is one.
		return nil, caller.RequireAdmin("approve or decline a connection")
	}
	return s.editThenSignOut(ctx, id, func(tx *write.Tx, caller *decide.Standing, c *store.Connection) error {
		switch {
		case approve && isLive(c, revision), !approve && c.Declined && c.Revision == revision:
			return nil
		case c.Revision != revision || c.SubmittedAt == 0:
			return fault.New(fault.Conflict, "These settings no longer wait for approval. Read the connection again.").With("field", "revision")
		case !approve:
			c.SubmittedAt, c.Declined = 0, true
			Emit(tx, Declined, c, "")
			return nil
		}
		if err := s.requireReady(tx, caller.Place, c, revision); err != nil {
			return err
		}
		return s.makeLive(tx, c, true)
	})
}

// Awaiting pages through the connections that wait for approval, oldest first. Only an acting platform admin may.
func (s *Service) Awaiting(ctx context.Context, args paging.Args) (*paging.Page[*store.Connection], error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireAdmin("see the connections that wait for approval"); err != nil {
		return nil, err
	}
	return paging.Query(v.DB().Model(&store.Connection{}).Where("submitted_at IS NOT NULL"), args,
		paging.Order[*store.Connection]{Column: "id", Key: func(c *store.Connection) string { return string(c.ID) }})
}

// requireReady refuses a draft that is not the one meant, has not passed its test, or cannot have its domains.
func (s *Service) requireReady(tx *write.Tx, organization *facts.Place, c *store.Connection, revision int) error {
	if err := s.requireAllowed(); err != nil {
		return err
	}
	if err := conflict.Check(conflict.Value("revision", c.Revision, &revision, nil)); err != nil {
		return err
	}
	if c.Draft == nil || c.Test == nil || c.Test.Problem != "" {
		return fault.Input("id", "These settings have not passed a test. Save them, and test them, first.")
	}
	if _, err := provenDomains(organization, c.Draft.Domains); err != nil {
		return err
	}
	tx.Lock("connected domains")
	claims, err := store.All[store.ConnectedDomain](tx.DB().Where(store.In("name", c.Draft.Domains)).Where("connection_id <> ?", c.ID))
	if err != nil {
		return err
	}
	for _, claim := range claims { // A domain that has changed hands is not held by its former owner's connection.
		if _, proven, err := behind(tx.View, claim); err != nil {
			return err
		} else if proven != nil {
			return fault.New(fault.AlreadyExists, "%s signs in through another connection. That must be removed, or lose its proof, first.",
				address.Display(claim.Name)).With("field", "domains")
		}
	}
	return nil
}

func (s *Service) makeLive(tx *write.Tx, c *store.Connection, approved bool) error {
	if s.AsksPeopleAgain(c) {
		if err := forgetSubjects(tx, c); err != nil {
			return err
		}
		c.WorkedAt = 0
	}
	c.Live, c.LiveSecret = c.Draft, c.DraftSecret
	dropDraft(c)
	Emit(tx, Activated, c, "").Details["approved"] = approved

	if err := tx.DB().Where("connection_id = ? OR ?", c.ID, store.In("name", c.Live.Domains)).Delete(&store.ConnectedDomain{}).Error; err != nil {
		return err
	}
	claims := make([]*store.ConnectedDomain, len(c.Live.Domains))
	for i, name := range c.Live.Domains {
		claims[i] = &store.ConnectedDomain{Name: name, ConnectionID: c.ID}
	}
	return store.InsertAll(tx.DB(), claims)
}

// forgetSubjects unties every account from a connection.
func forgetSubjects(tx *write.Tx, c *store.Connection) error {
	return tx.DB().Where("issuer = ?", c.ID).Delete(&store.ProviderAccount{}).Error
}
