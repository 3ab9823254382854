package admission

import (
	"cmp"
	"context"
	"crypto/rand"

	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

const (
	maxDomains = 100
	maxPaths   = 100
)

// DomainInput is a domain with its options.
type DomainInput struct {
	CommunityID               store.ID
	Domain                    string
	AllowSubdomains, AutoJoin bool
	AutoRoleID                store.ID
	AllowedPaths, DeniedPaths []string
	Expected[DomainInput]
}

// A DomainAccess is a domain as a holder of UPDATE sees it.
type DomainAccess struct {
	*Row
	AutoRole *store.Role
}

// Row lets DomainAccess have both a domain's fields and a method named Domain.
type Row = store.Domain

// Domain returns the name as people write it.
func (d *DomainAccess) Domain() string { return address.Display(d.Name) }

// Proof says how the domain was proven, or is nil.
func (d *DomainAccess) Proof() *store.Proof {
	if !d.Verified() {
		return nil
	}
	return &d.ProvenBy
}

// RecordName is where the TXT record that proves the domain belongs.
func (d *DomainAccess) RecordName() string { return recordPrefix + d.Name }

// RecordValue is what that record must say.
func (d *DomainAccess) RecordValue() string { return "kith-verification=" + d.Token }

// MemberCount counts the members whose verified address is in the domain, apart
// from those whom another added and whose address is still kept from the caller.
func (d *DomainAccess) MemberCount(ctx context.Context) (int, error) {
	v := engine.From(ctx)
	// A domain holds no character that LIKE gives a meaning to.
	exact := "%@" + d.Name
	below := exact
	if d.AllowSubdomains {
		below = "%@%." + d.Name
	}
	known, err := membership.KnownByAddress(v, d.CommunityID)
	if err != nil {
		return 0, err
	}
	var count int64
	err = v.DB().Model(&store.Membership{}).Joins("JOIN users u ON u.id = memberships.contributor_id").
		Where("memberships.community_id = ? AND (u.address LIKE ? OR u.address LIKE ?)", d.CommunityID, exact, below).
		Where(known).Where(store.LiveMemberships(v.Now())).Count(&count).Error
	return int(count), err
}

// Domains lists the domains by name.
func (p *Panel) Domains() ([]*DomainAccess, error) {
	if p.refusal != nil {
		return nil, p.refusal
	}
	// The daily checks of proofs emit no event, so the gate's cached rows lack their times.
	rows, err := store.All[store.Domain](p.v.DB().Where("community_id = ?", p.gate.CommunityID).Order("name"))
	if err != nil {
		return nil, err
	}
	domains := make([]*DomainAccess, len(rows))
	for i, row := range rows {
		domains[i] = &DomainAccess{row, p.gate.Role(row.RoleID)}
	}
	return domains, nil
}

// findDomain returns a community's domain. If there is none of that name, it returns
// NOT_FOUND together with a new, unsaved row, which AddDomain goes on with.
func findDomain(v *engine.View, community store.ID, typed string) (*store.Domain, error) {
	name, err := address.NormalizeDomain(typed)
	if err != nil {
		return nil, fault.Input("domain", "domain is not usable: %v. Give a name such as oak.example.", err)
	}
	row, err := store.First[store.Domain](v.DB().Where("community_id = ? AND name = ?", community, name))
	if row != nil || err != nil {
		return row, err
	}
	return &store.Domain{CommunityID: community, Name: name},
		fault.New(fault.NotFound, "This community has no such domain. It may have just been removed.").With("field", "domain")
}

// AddDomain adds a domain, or replaces its options and keeps its proof. It needs
// UPDATE and obeys the ceiling. An ending such as co.uk is BAD_USER_INPUT, and so is
// any other public suffix with its subdomains.
func (s *Service) AddDomain(ctx context.Context, in DomainInput) (*DomainAccess, error) {
	return runEdit(ctx, s, in.CommunityID, func(e *edit) (*DomainAccess, error) {
		d, err := findDomain(e.tx.View, in.CommunityID, in.Domain)
		if d == nil {
			return nil, err
		}
		if err := in.checkConflict(d); err != nil {
			return nil, err
		}
		f := form{gate: e.gate}
		shown := address.Display(d.Name)
		switch {
		case address.IsEnding(d.Name):
			f.Fail(fault.Input("domain", "Anyone can register a name under %s. Give your own domain, such as oak.example.", shown))
		case address.IsPublicSuffix(d.Name) && in.AllowSubdomains:
			f.Fail(fault.Input("allowSubdomains", "The names under %s belong to unrelated owners. Add it without subdomains, and add each of yours by itself.", shown))
		}
		if len(recordPrefix+d.Name) >= address.MaxLength {
			f.Fail(fault.Limit("domain", "The domain is too long to hold the record that proves it."))
		}
		f.role("autoRoleID", in.AutoRoleID)
		d.AllowSubdomains = in.AllowSubdomains
		d.AutoJoin = in.AutoJoin
		d.RoleID = in.AutoRoleID
		d.AllowedPaths = f.patterns("allowedPaths", in.AllowedPaths, maxPaths, address.NormalizePathPattern)
		d.DeniedPaths = f.patterns("deniedPaths", in.DeniedPaths, maxPaths, address.NormalizePathPattern)
		isNew := d.ID == ""
		if isNew && len(e.gate.Domains) >= maxDomains {
			f.Fail(fault.Limit("domain", "A community has at most %d domains. Use patterns on the email list for more.", maxDomains))
		}
		if f.Err != nil {
			return nil, f.Err
		}
		d.ID = cmp.Or(d.ID, store.NewID())
		d.Token = cmp.Or(d.Token, rand.Text())
		e.emit(DomainSaved, store.Data{"domainID": d.ID, "roleID": d.RoleID, "autoJoin": d.AutoJoin})
		result := &DomainAccess{d, e.gate.Role(d.RoleID)}
		if isNew {
			return result, e.tx.DB().Create(d).Error
		}
		return result, store.Update(e.tx.DB(), d)
	})
}

// RemoveDomain removes a domain and returns its ID. Members stay. It needs
// UPDATE and obeys the ceiling.
func (s *Service) RemoveDomain(ctx context.Context, community store.ID, domain string) (store.ID, error) {
	return runEdit(ctx, s, community, func(e *edit) (store.ID, error) {
		d, err := findDomain(e.tx.View, community, domain)
		if err != nil {
			return "", err
		}
		e.emit(DomainRemoved, store.Data{"domainID": d.ID})
		return d.ID, e.tx.DB().Delete(d).Error
	})
}
