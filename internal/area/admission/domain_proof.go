package admission

import (
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	recordPrefix = "_kith-challenge."
	proofLife    = 24 * time.Hour
	outageRetry  = time.Hour
	checkBatch   = 100
	checksAtOnce = 8
	recordsShown = 10
)

// VerifyDomain proves a domain by its TXT record or, for an acting platform
// admin, attests it. It needs UPDATE and obeys the ceiling. A missing record is
// BAD_USER_INPUT, and an outage of DNS is UNAVAILABLE.
func (s *Service) VerifyDomain(ctx context.Context, community store.ID, domain string) (*DomainAccess, error) {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return nil, err
	}
	if _, err := decide.Ask(v).In(community).Require(authz.Update); err != nil {
		return nil, err
	}
	asked, err := findDomain(v, community, domain)
	if err != nil {
		return nil, err
	}
	proof := store.Attested
	if !v.Caller().Admin {
		if err := s.requireRecord(ctx, asked); err != nil {
			return nil, err
		}
		proof = store.ProvenByDNS
	}
	return runEdit(ctx, s, community, func(e *edit) (*DomainAccess, error) {
		// The domain is found by ID, not by name: if it was removed and added again during
		// the look-up, it has another token, which has not been proven.
		d, err := store.Find[store.Domain](e.tx.DB(), asked.ID)
		if err != nil {
			return nil, err
		}
		if d == nil {
			return nil, fault.Missing("domain")
		}
		if d.ProvenBy != proof {
			d.ProvenBy = proof
			d.VerifiedAt = e.tx.Now()
			e.emit(DomainVerified, store.Data{"domainID": d.ID, "proof": proof})
		}
		d.CheckDueAt = 0
		if proof == store.ProvenByDNS {
			d.CheckedAt = e.tx.Now()
			d.CheckDueAt = e.tx.Now().Add(proofLife)
		}
		return &DomainAccess{d, e.gate.Role(d.RoleID)}, store.Update(e.tx.DB(), d)
	})
}

// requireRecord looks in DNS for the domain's TXT record. It is BAD_USER_INPUT if the
// record is not there, and UNAVAILABLE if DNS does not answer.
func (s *Service) requireRecord(ctx context.Context, row *store.Domain) error {
	d := DomainAccess{Row: row}
	name, value := d.RecordName(), d.RecordValue()
	answer, err := s.Resolver.Check(ctx, name, value)
	if err != nil {
		return fault.New(fault.Unavailable, "%v. Nothing was changed. Try again in a moment.", err)
	}
	if answer.Proven {
		return nil
	}
	records := append([]string{}, answer.Found[:min(len(answer.Found), recordsShown)]...)
	found := "no TXT record"
	if len(records) > 0 {
		found = fmt.Sprintf("%.200q", records)
	}
	return fault.Input("domain", "Looked for a TXT record at %s with the value %s, and found %s. Add it, give DNS time to spread, and try again.", name, value, found).
		With("recordName", name).With("recordValue", value).With("found", records)
}

// CheckProofs looks again for each TXT record that was last seen a day ago. One
// that is gone ends its proof; an outage of DNS ends nothing.
func (s *Service) CheckProofs(ctx context.Context) error {
	v := engine.From(ctx)
	for {
		due, err := store.All[store.Domain](v.DB().Where("check_due_at <= ?", v.Now()).Limit(checkBatch))
		if err != nil || len(due) == 0 {
			return err
		}
		var checks errgroup.Group
		checks.SetLimit(checksAtOnce)
		for _, d := range due {
			checks.Go(func() error {
				outcome := s.requireRecord(ctx, d)
				return s.Writer.InRoot(d.CommunityID).Write(ctx, func(tx *write.Tx) error { return s.recordCheck(tx, d, outcome) })
			})
		}
		if err := checks.Wait(); err != nil {
			return err
		}
	}
}

func (s *Service) recordCheck(tx *write.Tx, checked *store.Domain, outcome error) error {
	d, err := store.Find[store.Domain](tx.DB(), checked.ID)
	if d == nil || d.CheckDueAt != checked.CheckDueAt { // Someone else got there first.
		return err
	}
	switch {
	case outcome == nil:
		d.CheckedAt = tx.Now()
		d.CheckDueAt = tx.Now().Add(proofLife)
	case fault.Is(outcome, fault.Unavailable):
		d.CheckDueAt = tx.Now().Add(outageRetry)
	default:
		d.ProvenBy = ""
		d.CheckedAt = tx.Now()
		d.VerifiedAt, d.CheckDueAt = 0, 0
	}
	if err := store.Update(tx.DB(), d); err != nil || d.Verified() {
		return err
	}
	place, err := tx.Facts.Place(d.CommunityID)
	if err != nil {
		return err
	}
	tx.Emit(DomainLapsed, place.Location(), "", store.Data{"domainID": d.ID})
	return nil
}
