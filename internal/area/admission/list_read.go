package admission

import (
	"context"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// ListEmails pages through the list, in the order of the addresses.
func (p *Panel) ListEmails(search string, args paging.Args) (*paging.Page[string], error) {
	if p.refusal != nil {
		return nil, p.refusal
	}
	query := listOf(p.v, p.gate.CommunityID)
	if search != "" {
		query = query.Where(store.Search(search, store.Addresses("listings")))
	}
	page, err := paging.Query(query, args, paging.Order[*store.Listing]{Column: "address", Key: func(l *store.Listing) string { return string(l.Address) }})
	if err != nil {
		return nil, err
	}
	return paging.Map(page, func(l *store.Listing) string { return address.Display(string(l.Address)) }), nil
}

// EmailsExportURL returns where ExportEmails is served.
func (p *Panel) EmailsExportURL() (string, error) {
	return forUpdaters(p, p.publicURL+"/export/"+string(p.gate.CommunityID)+"/emails.csv")
}

// ExportEmails hands a community's whole list to send, a batch at a time and at
// least once. It needs UPDATE.
func (s *Service) ExportEmails(ctx context.Context, community store.ID, send func([]string) error) error {
	v := engine.From(ctx)
	if err := v.Caller().RequireSignIn(); err != nil {
		return err
	}
	if _, err := decide.Ask(v).In(community).Require(authz.Update); err != nil {
		return err
	}
	after := ""
	for {
		var batch []string
		if err := listOf(v, community).Where("address > ?", after).Order("address").Limit(listBatch).Pluck("address", &batch).Error; err != nil {
			return err
		}
		for i, key := range batch {
			after = key
			batch[i] = address.Display(key)
		}
		if err := send(batch); err != nil || len(batch) < listBatch {
			return err
		}
	}
}
